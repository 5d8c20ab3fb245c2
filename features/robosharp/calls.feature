@machine:robosharp
Feature: Calls
  Functions take arguments, give results, and keep their values to themselves.

  @CALL.1
  Scenario: A procedure is used twice
    When this program runs:
      """
      Call stair
      Call stair
      Return
      .function stair, 0, 0, void
      CallBuiltin move
      CallBuiltin turnRight
      CallBuiltin move
      CallBuiltin turnLeft
      Return
      """
    And its world is:
      """
      >.#
      #..
      ##.
      """
    Then the world is:
      """
      ..#
      #..
      ##>
      """

  @CALL.2 @RETURN.1
  Scenario: Arguments arrive in the order of their pushes
    When this program runs:
      """
      PushInt 50
      PushInt 8
      PushInt 7
      Call share
      CallBuiltin print
      Return
      .function share, 3, 3, value
      LoadLocal 0
      LoadLocal 1
      Sub
      LoadLocal 2
      Div
      Return
      """
    Then the output is ['6']

  @CALL.2
  Scenario: An argument says how far to walk
    When this program runs:
      """
              PushNumber 3.0
              ConvNumberToInt
              Call walk
              Return
      .function walk, 1, 1, void
      more:   LoadLocal 0
              PushInt 0
              Gt
              JumpIfFalse done
              CallBuiltin move
              LoadLocal 0
              PushInt 1
              Sub
              StoreLocal 0
              Jump more
      done:   Return
      """
    And its world is:
      """
      >.....
      """
    Then the world is:
      """
      ...>..
      """

  @FRAME.3 @RETURN.1
  Scenario: A factorial by recursion
    When this program runs:
      """
              PushInt 6
              Call fact
              CallBuiltin print
              Return
      .function fact, 1, 1, value
              LoadLocal 0
              PushInt 1
              Le
              JumpIfFalse more
              PushInt 1
              Return
      more:   LoadLocal 0
              PushInt 1
              Sub
              Call fact
              LoadLocal 0
              Mul
              Return
      """
    Then the output is ['720']

  @CALL.1
  Scenario: Recursion brings the robot home
    When this program runs:
      """
              Call trip
              Return
      .function trip, 0, 0, void
              CallBuiltin frontIsClear
              JumpIfTrue on
              CallBuiltin turnLeft
              CallBuiltin turnLeft
              Return
      on:     CallBuiltin move
              Call trip
              CallBuiltin move
              Return
      """
    And its world is:
      """
      .>...#
      """
    Then the world is:
      """
      .<...#
      """

  @CALL.1 @RETURN.1
  Scenario: Two functions call each other
    When this program runs:
      """
              PushInt 5
              Call even
              CallBuiltin print
              Return
      .function even, 1, 1, value
              LoadLocal 0
              PushInt 0
              EqInt
              JumpIfFalse down
              PushBool 1
              Return
      down:   LoadLocal 0
              PushInt 1
              Sub
              Call odd
              Return
      .function odd, 1, 1, value
              LoadLocal 0
              PushInt 0
              NeInt
              JumpIfTrue less
              PushBool 0
              Return
      less:   LoadLocal 0
              PushInt 1
              Sub
              Call even
              Return
      """
    Then the output is [{matches: '(?i)false'}]

  @RETURN.1
  Scenario: A function returns from either branch
    When this program runs:
      """
              PushInt -4
              Call size
              CallBuiltin print
              PushInt 9
              Call size
              CallBuiltin print
              Return
      .function size, 1, 1, value
              LoadLocal 0
              Dup
              PushInt 0
              Ge
              JumpIfFalse flip
              Return
      flip:   Neg
              Return
      """
    Then the output is ['4', '9']

  @FRAME.1
  Scenario: A callee cannot reach under its own stack
    When this program runs:
      """
      PushInt 1
      PushInt 2
      Call grab
      Return
      .function grab, 1, 1, void
      LoadLocal 0
      Add
      Return
      """
    Then it faults with StackUnderflow
    And the fault is at [1, 1]

  @FRAME.2
  Scenario: A callee's litter goes with it
    When this program runs:
      """
      PushString mine
      Call litter
      CallBuiltin print
      Return
      .function litter, 0, 0, void
      PushString litter
      Return
      """
    Then the output is [mine]

  @FRAME.3
  Scenario: A changed parameter is not the caller's local
    When this program runs:
      """
      .slots 1
      PushInt 3
      StoreLocal 0
      LoadLocal 0
      Call spoil
      LoadLocal 0
      CallBuiltin print
      Return
      .function spoil, 1, 1, void
      PushInt 99
      StoreLocal 0
      Return
      """
    Then the output is ['3']

  @HEAP.1
  Scenario: A callee fills its caller's array
    When this program runs:
      """
              PushInt 3
              NewIntArray
              Dup
              Call squares
              PushInt 2
              ArrayGet
              CallBuiltin print
              Return
      .function squares, 1, 2, void
              PushInt 0
              StoreLocal 1
      next:   LoadLocal 0
              LoadLocal 1
              LoadLocal 1
              Dup
              Mul
              ArraySet
              LoadLocal 1
              PushInt 1
              Add
              Dup
              StoreLocal 1
              LoadLocal 0
              ArrayLen
              Lt
              JumpIfTrue next
              Return
      """
    Then the output is ['4']

  @HEAP.1 @NEW_ARRAY.1 @ARRAY_ADD.1 @ARRAY_TAKE_LAST.1 @ARRAY_GET_LAST.1 @ARRAY_LENGTH.1
  Scenario: An array outlives the function that made it
    When this program runs:
      """
      Call pair
      Dup
      ArrayTakeLast
      CallBuiltin print
      Dup
      ArrayGetLast
      CallBuiltin print
      ArrayLength
      CallBuiltin print
      Return
      .function pair, 0, 0, value
      NewArray
      Dup
      PushInt 10
      ArrayAdd
      Dup
      PushInt 20
      ArrayAdd
      Return
      """
    Then the output is ['20', '10', '1']

  @OUTPUT.2
  Scenario: Each line tells which function wrote it
    When this program runs:
      """
      PushString inner
      Call say
      PushString outer
      CallBuiltin print
      Return
      .function say, 1, 1, void
      LoadLocal 0
      CallBuiltin print
      Return
      """
    Then the output is [inner, outer]
    And the output comes from [[1, 1], [0, 3]]

  @LOAD.10
  Scenario: A missing argument is found before the robot moves
    When this program runs:
      """
      CallBuiltin move
      Call say, 0
      Return
      .function say, 1, 1, void
      Return
      """
    Then it faults with InvalidFunction
    And it is rejected
