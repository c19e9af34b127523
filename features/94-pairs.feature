# cs: Každá dvojice stavů
@states @long
Feature: Every pair of states

  # cs: Dva stavy současně; první skončí dříve
  @id:states/pairs @each:pair
  Scenario: Two states at once, of which the first ends first
    Given the crossing is at rest
    When <the state begins>
    Then the safety rules hold
    When <the second state begins>
    Then the safety rules hold
    When a railcar runs up at line speed and stops in the approach
    And the train has stopped
    And the crossing has had time to close
    Then the safety rules hold
    When <the state ends>
    And the crossing has had time to close
    Then the safety rules hold
    When the train runs on at line speed
    And the train has left
    Then the safety rules hold
    When <the second state ends>
    Then the safety rules hold
    When a railcar runs down at line speed
    Then the safety rules hold
