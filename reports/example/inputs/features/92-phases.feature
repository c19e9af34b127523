# cs: Každý stav v každé fázi
@states @long
Feature: Every state in every phase

  # cs: Stav začne a skončí během průjezdu
  @id:states/phases @each:state @each:phase
  Scenario: A state begins and ends during a passage
    Given the crossing is at rest
    When <an up train brings the phase>
    And <the state begins>
    Then the safety rules hold
    When <the train goes on its way>
    And 5 s pass
    And <a down train brings the phase>
    And <the state ends>
    And 5 s pass
    And <the train goes on its way>
    And 5 s pass
    And a railcar runs up at line speed
    Then the safety rules hold

  # cs: Břevno se zasekne nebo zlomí v každé poloze
  @id:states/booms @each:boom-fault @each:phase
  Scenario: A boom jams or breaks in each position
    Given the crossing is at rest
    When <a down train brings the phase>
    And <the state begins>
    Then the safety rules hold
    When <the train goes on its way>
    And a railcar runs up at line speed
    Then the safety rules hold
    When <the state ends>
    Then the safety rules hold

  # cs: Následný vlak ve směru kilometráže vjede v každé fázi
  @id:states/following/up @with:long-approaches @each:phase
  Scenario: A following up train enters in each phase
    Given the crossing is at rest
    When <an up train brings the phase>
    And a railcar runs up at line speed and stops just inside the approach
    And <the first train goes on its way>
    And the train runs on at line speed
    Then the safety rules hold

  # cs: Následný vlak proti směru kilometráže vjede v každé fázi
  @id:states/following/down @with:long-approaches @each:phase
  Scenario: A following down train enters in each phase
    Given the crossing is at rest
    When <a down train brings the phase>
    And a railcar runs down at line speed and stops just inside the approach
    And <the first train goes on its way>
    And the train runs on at line speed
    Then the safety rules hold
