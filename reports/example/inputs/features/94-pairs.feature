# cs: Každá dvojice stavů
@states @long
Feature: Every pair of states

  # cs: Dva stavy současně; první skončí dříve
  @id:states/pairs @each:pair
  Scenario: Two states at once, of which the first ends first
    Given the crossing is at rest
    When <the state begins>
    And 5 s pass
    And <the second state begins>
    Then the safety rules hold
    When a railcar runs up at line speed and stops in the approach
    And the train has stopped
    And the crossing has had time to close
    And <the state ends>
    And the crossing has had time to close
    And the train runs on at line speed
    And the train has left
    And 5 s pass
    And <the second state ends>
    And the crossing has had time to open
    And a railcar runs down at line speed
    Then the safety rules hold
