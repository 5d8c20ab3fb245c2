@machine:robosharp
Feature: Stepping and running
  A host may run a program one instruction at a time, or to its end under a limit.

  @START.2
  Scenario: A loaded program waits
    Given the program:
      """
      CallBuiltin move
      Return
      """
    And its world is:
      """
      >.K
      """
    Then it is running
    And 0 steps have run
    And the output is []
    And the world is:
      """
      >.K
      """

  @START.1
  Scenario: The entry need not come first
    Given the program:
      """
      .function other, 0, 0, void
      CallBuiltin turnLeft
      Return
      .function begin, 0, 0, void
      CallBuiltin move
      Return
      .entry begin
      """
    And its world is:
      """
      >.
      """
    Then the next instruction is [1, 0]
    When it runs to the end
    Then the world is:
      """
      .>
      """

  @STEP.1
  Scenario: Each step shows in the world
    Given the program:
      """
      CallBuiltin move
      CallBuiltin turnRight
      CallBuiltin move
      Return
      """
    And its world is:
      """
      >.
      ..
      """
    When it takes a step
    Then the world is:
      """
      .>
      ..
      """
    When it takes a step
    Then the world is:
      """
      .v
      ..
      """
    When it takes a step
    Then the world is:
      """
      ..
      .v
      """

  @STEP.1
  Scenario: Stepping into a function and out
    Given the program:
      """
      Call hop
      Nop
      Return
      .function hop, 0, 0, void
      CallBuiltin move
      Return
      """
    And its world is:
      """
      >.
      """
    When it takes a step
    Then the next instruction is [1, 0]
    And the robot is {x: 0}
    When it takes 2 steps
    Then the next instruction is [0, 1]
    And the robot is {x: 1}

  @STEP.2
  Scenario: A loop counts each time round
    Given the program:
      """
      spin:   CallBuiltin turnLeft
              Jump spin
      """
    And its world is:
      """
      ^
      """
    When it takes 5 steps
    Then 5 steps have run
    And the next instruction is [0, 1]
    And the world is:
      """
      >
      """

  @STATUS.1
  Scenario: The last Return is a step of its own
    Given the program:
      """
      PushInt 3
      Pop
      Return
      """
    When it takes 2 steps
    Then it is running
    When it takes a step
    Then it has completed

  @STATUS.3 @STATUS.5
  Scenario: A finished robot stays put
    Given the program:
      """
      CallBuiltin move
      Return
      """
    And its world is:
      """
      >..
      """
    When it takes 2 steps
    And it takes 3 steps
    And it runs to the end
    Then it has completed
    And 2 steps have run
    And the world is:
      """
      .>.
      """

  @STATUS.2 @STATUS.4 @STATUS.5
  Scenario: A fault stops the robot for good
    Given the program:
      """
      CallBuiltin move
      Pop
      CallBuiltin move
      Return
      """
    And its world is:
      """
      >..
      """
    When it takes 2 steps
    Then it faults with StackUnderflow
    And it has faulted
    When it takes a step
    Then it faults with StackUnderflow
    And the fault is at [0, 1]
    And the world is:
      """
      .>.
      """

  @STEP.4
  Scenario: A forgotten Return shows one step late
    Given the program:
      """
      CallBuiltin move
      """
    And its world is:
      """
      >.
      """
    When it takes a step
    Then it is running
    When it takes a step
    Then it faults with InvalidInstruction
    And the fault is at [0, 1]

  @RUN.1 @STEP.3
  Scenario: A run takes over from single steps
    Given the program:
      """
      CallBuiltin move
      CallBuiltin move
      CallBuiltin move
      Return
      """
    And its world is:
      """
      >....
      """
    When it takes a step
    And it runs to the end
    Then 4 steps have run
    And the world is:
      """
      ...>.
      """

  @RUN.2
  Scenario: A limit halts a robot that would walk for ever
    When this program runs:
      """
      walk:   CallBuiltin move
              Jump walk
      """
    And its world is:
      """
      >.....
      """
    And its limit is 6 steps
    Then it faults with StepLimitExceeded
    And the world is:
      """
      ...>..
      """

  @RUN.2
  Scenario: A limit that just suffices
    When this program runs:
      """
      CallBuiltin move
      CallBuiltin move
      Return
      """
    And its world is:
      """
      >..
      """
    And its limit is 3 steps
    Then it has completed

  @RUN.3
  Scenario: The walk goes on after a limit
    When this program runs:
      """
      CallBuiltin move
      CallBuiltin move
      CallBuiltin move
      Return
      """
    And its world is:
      """
      >...
      """
    And its limit is 2 steps
    Then it faults with StepLimitExceeded
    And the fault is at [0, 2]
    When it runs to the end
    Then it has completed
    And the world is:
      """
      ...>
      """

  @START.3
  Scenario: Loading again puts the key back
    When this program runs:
      """
      CallBuiltin move
      CallBuiltin pick
      Return
      """
    And its world is:
      """
      >K
      """
    Then the items are []
    Given the program:
      """
      CallBuiltin move
      CallBuiltin pick
      Return
      """
    And its world is:
      """
      >K
      """
    Then the world is:
      """
      >K
      """
