# cs: Více vlaků
@traffic
Feature: More than one train

  # cs: Následný vlak
  @id:traffic/following @each:direction @req:second-train
  Scenario: A following train
    Given the crossing is at rest
    When a railcar runs <direction> at line speed and stops in the departure section
    Then the crossing is open
    When a railcar runs <direction> at line speed and stops in the approach
    Then the warning starts within the reaction limit
    And the crossing closes
    When the first train runs on at line speed
    Then the crossing stays closed
    When the second train runs on at line speed
    Then the crossing opens within the release limit
    And the crossing returns to rest

  # cs: Protijedoucí vlak hned po prvním
  @id:traffic/opposing @each:direction @req:second-train
  Scenario: An opposing train right after the first
    Given the crossing is at rest
    When a railcar runs <direction> at line speed
    Then the crossing is open
    When a railcar runs <opposite> at line speed
    Then the warning starts within the reaction limit
    And the warning comes long enough before the train
    And the crossing opens within the release limit
    And the crossing returns to rest

  # cs: Vlak vjede při zvedání břeven
  @id:traffic/while-rising @with:barriers @each:direction @req:second-train @req:reclosing
  Scenario: A train enters while the booms rise
    Given the crossing is at rest
    When a railcar runs <direction> at line speed
    Then the crossing opens within the release limit
    When a railcar runs <direction> at line speed and stops in the approach
    Then the bells start within the reaction limit
    And the crossing closes
    When the second train runs on at line speed
    Then the crossing opens within the release limit
    And the crossing returns to rest

  # cs: Tři vlaky po sobě dostanou stejnou výstrahu
  @id:traffic/three-trains @req:second-train @req:pre-ring @req:bell
  Scenario: Three trains in a row get the same warning
    Given the crossing is at rest
    When a railcar runs up at line speed
    Then the crossing returns to rest
    When a locomotive runs up at line speed
    Then the warning starts within the reaction limit
    And the bells start within the reaction limit
    And each boom waits for its pre-ring
    And the crossing returns to rest
    When a railcar runs down at line speed
    Then the warning starts within the reaction limit
    And the bells start within the reaction limit
    And each boom waits for its pre-ring
    And the crossing returns to rest
