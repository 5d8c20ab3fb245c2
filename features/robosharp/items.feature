@machine:robosharp
Feature: Carrying things
  The robot picks and drops on its own tile only.

  @MOVE.3
  Scenario: Items stay where the robot walks over them
    When this program runs:
      """
      CallBuiltin move
      CallBuiltin move
      CallBuiltin move
      Return
      """
    And its world is:
      """
      >KP.
      """
    Then the world is:
      """
      .KP>
      """

  @PICK.1 @CALL_BUILTIN.4
  Scenario: Sweeping a corridor
    When this program runs:
      """
      sweep:  CallBuiltin move
              CallBuiltin pick
              CallBuiltin frontIsClear
              JumpIfTrue sweep
              Return
      """
    And its world is:
      """
      >K.PK#
      ..K...
      """
    Then the robot is {x: 4, y: 0, inventory: 3}
    And the items are [{kind: Key, x: 2, y: 1}]

  @PICK.1 @CALL_BUILTIN.4
  Scenario: Nothing beside the robot is within reach
    When this program runs:
      """
      CallBuiltin pick
      Return
      """
    And its world is:
      """
      .K.
      P>K
      .P.
      """
    Then the world is:
      """
      .K.
      P>K
      .P.
      """

  @PICK.1 @DROP.1
  Scenario: A key is carried one tile
    Given the program:
      """
      CallBuiltin move
      CallBuiltin pick
      CallBuiltin move
      CallBuiltin drop
      CallBuiltin move
      Return
      """
    And its world is:
      """
      >K..
      """
    When it takes 3 steps
    Then the items are []
    And the robot is {x: 2, inventory: 1}
    When it runs to the end
    Then the world is:
      """
      ..K>
      """

  @DROP.1 @CALL_BUILTIN.4
  Scenario: Empty hands drop nothing
    When this program runs:
      """
      CallBuiltin drop
      CallBuiltin move
      Return
      """
    And its world is:
      """
      >.
      """
    Then the world is:
      """
      .>
      """

  @DROP.1 @DROP.3 @CALL_BUILTIN.4
  Scenario: A tile holds one item
    When this program runs:
      """
      CallBuiltin move
      CallBuiltin pick
      CallBuiltin move
      CallBuiltin drop
      CallBuiltin move
      Return
      """
    And its world is:
      """
      >KP.
      """
    Then the robot is {x: 3, inventory: 1}
    And the items are [{kind: PowerUp, x: 2, y: 0}]

  @DROP.2
  Scenario: A power-up is put down as a key
    When this program runs:
      """
      CallBuiltin move
      CallBuiltin pick
      CallBuiltin drop
      CallBuiltin move
      Return
      """
    And its world is:
      """
      >P.
      """
    Then the world is:
      """
      .K>
      """

  @LIST.1 @LIST.2
  Scenario: A list remembers the length of each leg
    When this program runs:
      """
      .slots 1
              PushInt 0
              NewIntArray
              StoreLocal 0
              LoadLocal 0
              Call leg
              CallBuiltin add
              CallBuiltin turnRight
              LoadLocal 0
              Call leg
              CallBuiltin add
              LoadLocal 0
              CallBuiltin count
              CallBuiltin print
              LoadLocal 0
              CallBuiltin takeLast
              CallBuiltin print
              LoadLocal 0
              CallBuiltin getLast
              CallBuiltin print
              Return
      .function leg, 0, 0, value
              PushInt 0
      look:   CallBuiltin frontIsClear
              JumpIfFalse done
              CallBuiltin move
              PushInt 1
              Add
              Jump look
      done:   Return
      """
    And its world is:
      """
      >...
      ....
      """
    Then the output is ['2', '1', '3']
    And the world is:
      """
      ....
      ...v
      """
