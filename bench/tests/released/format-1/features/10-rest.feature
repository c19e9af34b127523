# cs: Základní stav
@rest
Feature: The state of rest

  # cs: Bez vlaku je přejezd otevřen
  @id:rest @req:rest @req:white-flash
  Scenario: With no train, the crossing is open
    Given the crossing is at rest
    Then the crossing stays open
    And each white flashes at the white rate
    And each white keeps its duty
    And the crossing signals show open
    And the covering signals are released
    And the signal for the blind is silent
