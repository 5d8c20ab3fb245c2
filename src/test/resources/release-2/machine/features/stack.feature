Feature: The stack

  @STACK.1
  Scenario: the stack lasts until it is cleared
    When the command run is sent
    And its code is PUSH 1
    And the command run is sent
    And its code is:
      """
      PUSH 2
      """
    Then the reply's stack is [1, 2]
    When the command clear is sent
    And the command run is sent
    And its code is PUSH 3
    Then the reply's stack is [3]
