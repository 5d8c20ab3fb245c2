Feature: Stored with the first release

  @FIFO.1
  Scenario: A process reads what was told
    Given the process "reader":
      """
      LOAD_LOCAL 0
      ASK 3
      """
    And its locals are [{name: '@3:mail'}]
    When 5 is told on "@3:mail"
    And "reader" is executed
    Then the result is 5
