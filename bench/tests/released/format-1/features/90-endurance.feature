# cs: Provoz na baterii
@supply @long @with:supply
Feature: Working on the battery

  # cs: Osm hodin výstrahy na baterii
  @id:supply/endurance @req:battery-endurance
  Scenario: Eight hours of warning on the battery
    Given the crossing is at rest
    When a railcar runs up at line speed and stops on the road
    Then the crossing closes
    When the mains is lost
    Then the warning lasts for the battery's required time
    And the crossing stays closed
    And each red flashes at the red rate
    When the mains returns
    And the train runs on at line speed
    Then the crossing returns to rest
