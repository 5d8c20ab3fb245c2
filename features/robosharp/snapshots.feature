@machine:robosharp
Feature: Snapshots
  A snapshot is a full copy of one moment, which a debugger can keep.

  @SNAPSHOT.1
  Scenario: A snapshot tells how far the run has come
    Given the program:
      """
      PushString one
      CallBuiltin print
      PushString two
      CallBuiltin print
      Return
      """
    When it takes 3 steps
    And the snapshot "half" is taken
    Then 3 steps have run
    And the next instruction is [0, 3]
    And the output is [one]

  @SNAPSHOT.2
  Scenario: The stack is shown from the bottom
    Given the program:
      """
      PushInt 1
      PushBool 1
      PushString top
      Return
      """
    When it takes 3 steps
    And the snapshot "a" is taken
    Then the frames are [{function: 0, locals: [], stack: [1, true, top]}]

  @SNAPSHOT.2
  Scenario: An argument goes into a new frame, and the result comes back
    Given the program:
      """
      PushInt 9
      PushInt 4
      Call flip
      Return
      .function flip, 1, 1, value
      LoadLocal 0
      Neg
      Return
      """
    When it takes 3 steps
    And the snapshot "in" is taken
    Then the frames are [{function: 0, stack: [9]}, {function: 1, locals: [4], stack: []}]
    When it takes 3 steps
    And the snapshot "out" is taken
    Then the frames are [{function: 0, stack: [9, -4]}]

  @SNAPSHOT.2
  Scenario: Each level of a recursion has a frame
    Given the program:
      """
      PushInt 1
      Call up
      Return
      .function up, 1, 1, void
      LoadLocal 0
      Dup
      Add
      Call up
      Return
      """
    When it takes 10 steps
    And the snapshot "deep" is taken
    Then the frames are [{function: 0}, {function: 1, locals: [1]}, {function: 1, locals: [2]}, {function: 1, locals: [4]}]

  @SNAPSHOT.3
  Scenario: The heap shows a changed element
    Given the program:
      """
      PushInt 3
      NewIntArray
      Dup
      PushInt 0
      PushInt 8
      ArraySet
      Return
      """
    When it takes 6 steps
    And the snapshot "a" is taken
    Then the heap is [{items: [8, 0, 0]}]

  @SNAPSHOT.4
  Scenario: A snapshot after a fault tells where it was
    When this program runs:
      """
      CallBuiltin move
      PushInt 1
      PushInt 0
      Div
      Return
      """
    And its world is:
      """
      >.
      """
    Then it faults with ArithmeticError
    When the snapshot "wreck" is taken
    Then it has faulted
    And the fault is at [0, 3]

  @SNAPSHOT.3 @SNAPSHOT.5
  Scenario: Two snapshots keep two worlds
    Given the program:
      """
      CallBuiltin move
      CallBuiltin pick
      CallBuiltin turnLeft
      Return
      """
    And its world is:
      """
      >KP
      """
    When the snapshot "before" is taken
    And it runs to the end
    And the snapshot "after" is taken
    Then the world is:
      """
      .^P
      """
    When the snapshot "before" is looked at again
    Then the world is:
      """
      >KP
      """

  @SNAPSHOT.5
  Scenario: A later fault does not reach an earlier snapshot
    Given the program:
      """
      PushInt 1
      CallBuiltin print
      Pop
      Return
      """
    When it takes a step
    And the snapshot "well" is taken
    And it runs to the end
    Then it faults with StackUnderflow
    When the snapshot "well" is looked at again
    Then it is running
    And the output is []
    And the frames are [{function: 0, stack: [1]}]

  @SNAPSHOT.5
  Scenario: Looking at an old snapshot does not rewind the run
    Given the program:
      """
      CallBuiltin move
      CallBuiltin move
      Return
      """
    And its world is:
      """
      >..
      """
    When the snapshot "start" is taken
    And it takes a step
    And the snapshot "start" is looked at again
    And it takes a step
    Then 2 steps have run
    And the world is:
      """
      ..>
      """

  @SNAPSHOT.6
  Scenario: Copies of an array show the same number
    Given the program:
      """
      PushInt 1
      NewIntArray
      Dup
      PushInt 1
      NewIntArray
      Return
      """
    When it takes 5 steps
    And the snapshot "a" is taken
    Then the frames are [{stack: [{array: 1}, {array: 1}, {array: 2}]}]
