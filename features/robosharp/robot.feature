@machine:robosharp
Feature: The robot on its grid
  Programs move, turn and look about, and the world shows what they did.

  @MOVE.1 @TURN.1
  Scenario: Round a corner
    When this program runs:
      """
      CallBuiltin move
      CallBuiltin move
      CallBuiltin turnRight
      CallBuiltin move
      Return
      """
    And its world is:
      """
      #####
      #>..#
      ###.#
      #####
      """
    Then it has completed
    And the world is:
      """
      #####
      #...#
      ###v#
      #####
      """

  @MOVE.1
  Scenario: North is up
    When this program runs:
      """
      CallBuiltin move
      CallBuiltin move
      Return
      """
    And its world is:
      """
      ..
      ..
      .^
      """
    Then the world is:
      """
      .^
      ..
      ..
      """

  @MOVE.2 @CALL_BUILTIN.4
  Scenario: A wall stops the robot, which turns and goes on
    When this program runs:
      """
      CallBuiltin move
      CallBuiltin turnLeft
      CallBuiltin move
      Return
      """
    And its world is:
      """
      ..
      >#
      """
    Then it has completed
    And the world is:
      """
      ^.
      .#
      """

  @MOVE.2 @CALL_BUILTIN.4
  Scenario: The grid does not wrap around
    When this program runs:
      """
      CallBuiltin move
      CallBuiltin move
      CallBuiltin move
      Return
      """
    And its world is:
      """
      ...
      .<.
      """
    Then it has completed
    And the world is:
      """
      ...
      <..
      """

  @MOVE.5 @CALL_BUILTIN.4
  Scenario: Two robots never share a tile
    When this program runs:
      """
      CallBuiltin move
      CallBuiltin move
      CallBuiltin move
      Return
      """
    And its world is:
      """
      >.R.
      """
    Then the world is:
      """
      .>R.
      """

  @MOVE.4
  Scenario: A block has to be walked around
    When this program runs:
      """
      CallBuiltin move
      CallBuiltin turnRight
      CallBuiltin move
      CallBuiltin turnLeft
      CallBuiltin move
      Return
      """
    And its world is:
      """
      >B.
      ...
      """
    Then the world is:
      """
      .B.
      .>.
      """

  @MOVE.3
  Scenario: A goal is no reason to stop
    When this program runs:
      """
      CallBuiltin move
      CallBuiltin move
      PushString beyond
      CallBuiltin print
      Return
      """
    And its world is:
      """
      >G.
      """
    Then the output is [beyond]
    And the world is:
      """
      .G>
      """

  @TURN.1
  Scenario: A left turn undoes a right turn
    Given the program:
      """
      CallBuiltin turnRight
      CallBuiltin turnLeft
      Return
      """
    And its world is:
      """
      .v.
      """
    When it takes a step
    Then the world is:
      """
      .<.
      """
    When it takes a step
    Then the world is:
      """
      .v.
      """

  @SENSE.1 @MOVE.1
  Scenario: Walking until the way is shut
    When this program runs:
      """
      look:   CallBuiltin frontIsClear
              JumpIfFalse done
              CallBuiltin move
              Jump look
      done:   Return
      """
    And its world is:
      """
      >....#.
      """
    Then the world is:
      """
      ....>#.
      """

  @SENSE.1 @AND.1
  Scenario: A corridor ends where a side opens
    When this program runs:
      """
      walk:   CallBuiltin move
              CallBuiltin leftIsClear
              Not
              CallBuiltin rightIsClear
              Not
              And
              JumpIfTrue walk
              Return
      """
    And its world is:
      """
      ######
      >.....
      ###.##
      """
    Then the world is:
      """
      ######
      ...>..
      ###.##
      """

  @SENSE.1 @OR.1
  Scenario: A side opening is told from a dead end
    When this program runs:
      """
      CallBuiltin leftIsClear
      CallBuiltin rightIsClear
      Or
      CallBuiltin print
      CallBuiltin move
      CallBuiltin leftIsClear
      CallBuiltin rightIsClear
      Or
      CallBuiltin print
      Return
      """
    And its world is:
      """
      #.#
      .^#
      """
    Then the output is [{matches: '(?i)true'}, {matches: '(?i)false'}]

  @SENSE.1 @TURN.1 @MOVE.1
  Scenario: Following a winding passage to its end
    When this program runs:
      """
      look:   CallBuiltin frontIsClear
              JumpIfTrue go
              CallBuiltin leftIsClear
              JumpIfTrue left
              CallBuiltin rightIsClear
              JumpIfFalse done
              CallBuiltin turnRight
              Jump go
      left:   CallBuiltin turnLeft
      go:     CallBuiltin move
              Jump look
      done:   Return
      """
    And its world is:
      """
      #######
      #>.#..#
      ##.#.##
      ##...##
      #######
      """
    Then it has completed
    And the world is:
      """
      #######
      #..#.>#
      ##.#.##
      ##...##
      #######
      """

  @WORLD.2
  Scenario: A layout starts the robot facing east
    Given the program:
      """
      CallBuiltin move
      Return
      """
    And its layout is:
      """
      ####
      #@G#
      ####
      """
    Then the robot is {x: 1, y: 1, direction: East}
    When it runs to the end
    Then the robot is {x: 2, y: 1, direction: East}

  @WORLD.4
  Scenario: A layout needs a robot
    Given the program:
      """
      Return
      """
    And its layout is:
      """
      ####
      #.G#
      ####
      """
    Then it faults with InvalidWorld
    And it is rejected

  @LOAD.8 @LOAD.14
  Scenario: The first lesson has no right turn
    Given the program:
      """
      CallBuiltin move
      CallBuiltin turnRight
      Return
      """
    And its profile is basic-movement
    Then it faults with InvalidBuiltin
    And it is rejected

  @LOAD.8 @TURN.1 @LOAD.14
  Scenario: Three left turns serve in the first lesson
    When this program runs:
      """
      CallBuiltin turnLeft
      CallBuiltin turnLeft
      CallBuiltin turnLeft
      CallBuiltin move
      Return
      """
    And its world is:
      """
      >.
      ..
      """
    And its profile is basic-movement
    Then the world is:
      """
      ..
      v.
      """
