@machine:covm
Feature: Calls and isolation
  A function gets its arguments from the stack, and keeps its variables to itself.

  @CALL.2 @D4
  Scenario: The last value pushed is the first argument
    When this program runs:
      """
      def share(total, parts):
          load total
          load parts
          div
          return
      # end
      push 4
      push 900
      call share
      """
    Then the stack is [225]

  @DEF.1 @CALL.1
  Scenario: A function speaks only when it is called
    When this program runs:
      """
      def ring():
          emit "bell"
          push 0
      # end
      emit "doors open"
      call ring
      emit "seats taken"
      call ring
      """
    Then the events are [doors open, bell, seats taken, bell]

  @MEMORY.2
  Scenario: A fee is worked out without harm to the caller's variables
    When this program runs:
      """
      def fee(amount):
          push 10
          store rate
          load amount
          load rate
          div
      # end
      push 3
      store rate
      push 1
      store amount
      push 250
      call fee
      """
    Then the stack is [25]
    And the memory is {rate: 3, amount: 1}

  @MEMORY.1 @D5
  Scenario: A function cannot see the treasury
    When this program runs:
      """
      def peek():
          load treasury
      # end
      push 500
      store treasury
      call peek
      """
    Then it faults with VariableNotFound

  @MEMORY.1
  Scenario: A function remembers nothing from its last call
    When this program runs:
      """
      def visit(first):
          load first
          if:
              push 1
              store seen
              push 0
          else:
              load seen
      # end
      push 0
      call visit
      emit "once"
      push 1
      call visit
      """
    Then it faults with VariableNotFound
    And the events are [once]

  @CALL.4 @MEMORY.2
  Scenario: Each level of a recursion has its own parameter
    When this program runs:
      """
      def orders(n):
          load n
          push 2
          lt
          if:
              push 1
          else:
              load n
              push 1
              sub
              call orders
              load n
              mul
      # end
      push 5
      call orders
      """
    Then the stack is [120]
    And the memory is {}

  @RETURN.2 @D6
  Scenario: A search returns from inside its loop
    When this program runs:
      """
      def divisor(n):
          push 2
          store d
          loop 20:
              load n
              load d
              mod
              if:
                  load d
                  return
              load d
              push 1
              add
              store d
          emit "none found"
      # end
      push 91
      call divisor
      """
    Then the stack is [7]
    And the events are []

  @CALL.3 @ERROR.2
  Scenario: A missing function ends every call that is open
    When this program runs:
      """
      def meet():
          emit "opened"
          call adjourn
          emit "closed"
      # end
      call meet
      emit "home"
      """
    Then it faults with FunctionNotFound
    And the events are [opened]

  @MEMORY.3 @STATE.1
  Scenario: The global memory is back after an error in a call
    When this program runs:
      """
      def split(fund):
          load fund
          push 0
          div
      # end
      push 80
      store fund
      push 5
      call split
      """
    Then it faults with DivisionByZero
    When this program runs:
      """
      load fund
      store copy
      """
    Then the memory is {fund: 80, copy: 80}

  @STATE.1 @DEF.2
  Scenario: A rule that is amended in a later run replaces the old one
    When this program runs:
      """
      def dues():
          push 10
      # end
      """
    And this program runs:
      """
      call dues
      def dues():
          push 12
      # end
      call dues
      """
    Then the stack is [10, 12]

  @CALL.5
  Scenario: A function rearranges its caller's values
    When this program runs:
      """
      def gap():
          over
          over
          sub
          negate
          swap
          pop
      # end
      push 3
      push 10
      call gap
      """
    Then the stack is [3, 7]

  @CALL.6 @D17 @may-crash
  Scenario: A committee that refers to itself too often is stopped
    When this program runs:
      """
      def refer(patience):
          load patience
          if:
              emit "decided"
          else:
              load patience
              push 1
              sub
              call refer
      # end
      push 1100
      call refer
      """
    Then it faults with MaxRecursionDepth

  @DUMP_MEMORY.1 @DUMP_STACK.1 @MEMORY.1
  Scenario: A dump inside a call shows the shared stack and the local memory
    When this program runs:
      """
      def audit(sum):
          dumpstack
          dumpmemory
      # end
      push 9
      store secret
      push 1
      push 2.5
      call audit
      """
    Then the events are [{tag: stack, message: '[1.0]'}, {tag: memory, message: '{"sum": 2.5}'}]

  @DUMP.1 @MEMORY.2
  Scenario: A dump of the state disturbs no call
    When this program runs:
      """
      def twice(n):
          load n
          dumpstate
          load n
          add
      # end
      push 4
      store n
      push 21
      call twice
      """
    Then the stack is [42]
    And the memory is {n: 4}

  @ASSERT_TOP.1 @ASSERT_MEMORY.1 @NOP.1 @JSON.1
  Scenario: A program checks its own call
    When this JSON program runs:
      """
      [
          {"Def": {"name": "double", "params": ["x"], "body": [{"Load": "x"}, "Dup", "Add", "Nop"]}},
          {"Push": 1}, {"Store": "x"},
          {"Push": 21}, {"Call": "double"}, {"AssertTop": 42},
          {"AssertMemory": {"key": "x", "expected": 1}}
      ]
      """
    Then the stack is []

  @STDLIB.1 @PARAM.1
  Scenario: The library caps a claim
    When this program runs:
      """
      load claim
      call abs
      push 100
      call min
      """
    And its parameters are [claim=-130]
    And it has the standard library
    Then the stack is [100]
