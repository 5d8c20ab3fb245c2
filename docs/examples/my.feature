Feature: Waiting for input

  @PARAMETER.2 @SOLVED.2
  Scenario: A process becomes ready when its channel gets a value
    Given the process "reader":
      """
      LOAD_LOCAL 0
      ASK 3
      """
    And its locals are [{name: '@3:input'}]
    And its parameters are ['@3:input']
    Then "reader" is not ready
    When 42 is told on "@3:input"
    And "reader" is executed
    Then the result is 42
