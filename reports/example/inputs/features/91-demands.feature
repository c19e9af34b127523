# cs: Každý stav a požadavky lidí
@states @long
Feature: Every state under people's demands

  # cs: Požadavek v daném stavu
  @id:states/demands @each:state @each:demand
  Scenario: A demand is made in a state
    Given the crossing is at rest
    When <the state begins>
    And <the demand is made>
    And <the state ends>
    Then the safety rules hold

  # cs: Požadavek během anulace
  @id:states/demands/annulment @each:demand @each:direction
  Scenario: A demand is made during annulment
    Given the crossing is at rest
    When a railcar runs <direction> at line speed and stops in the departure section
    And the train has stopped
    And the crossing has had time to open
    And <the demand is made>
    And the first train runs on at line speed
    Then the safety rules hold
