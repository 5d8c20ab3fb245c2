# An error ends the run, and only where it is reached.
machine: covm

cases:
  - name: <fault> ends the run, and earlier effects stay
    rules: [ERROR.2]
    code: |
      emit "before"
      push 1
      store x
      push 6
      push 0
      <op>
      emit "after"
      push 2
      store x
    expect: {fault: <fault>, events: [before], memory: {x: 1}}
    table:
      - [fault, op]
      - [DivisionByZero, div]
      - [VariableNotFound, load y]
      - [FunctionNotFound, call f]
      - [AssertionFailed, assertequalstack 2]

  - name: a fault in a first branch ends the run
    rules: [ERROR.2]
    code: |
      push 0
      if:
          emit "before"
          pop
          emit "never"
      else:
          emit "never"
      end
      emit "never"
    expect: {fault: StackUnderflow, events: [before]}

  - name: a fault in an else branch ends the run
    rules: [ERROR.2]
    code: |
      push 1
      if:
          emit "never"
      else:
          emit "before"
          pop
          emit "never"
      end
      emit "never"
    expect: {fault: StackUnderflow, events: [before]}

  - name: a fault in a Loop ends the run
    rules: [ERROR.2]
    code: |
      loop 6:
          emit "before"
          pop
          emit "never"
      # end
      emit "never"
    expect: {fault: StackUnderflow, events: [before]}

  - name: a fault in a condition ends the run
    rules: [ERROR.2]
    code: |
      while:
          condition:
              emit "before"
              pop
              emit "never"
              push 1
          emit "never"
      # end
      emit "never"
    expect: {fault: StackUnderflow, events: [before]}

  - name: a fault in the body of a While ends the run
    rules: [ERROR.2]
    code: |
      while:
          condition:
              push 0
          emit "before"
          pop
          emit "never"
      # end
      emit "never"
    expect: {fault: StackUnderflow, events: [before]}

  - name: a fault in a case ends the run
    rules: [ERROR.2, MATCH.1]
    code: |
      match:
          value:
              push 1
          case 1:
              emit "before"
              pop
              emit "never"
      # end
      emit "never"
    expect: {fault: StackUnderflow, events: [before]}

  - name: a fault in a default ends the run
    rules: [ERROR.2, MATCH.2]
    code: |
      match:
          value:
              push 1
          default:
              emit "before"
              pop
              emit "never"
      # end
      emit "never"
    expect: {fault: StackUnderflow, events: [before]}

  - name: a fault in a value list ends the run
    rules: [ERROR.2, MATCH.1]
    code: |
      match:
          value:
              emit "before"
              pop
              emit "never"
              push 1
          default:
              emit "never"
      # end
      emit "never"
    expect: {fault: StackUnderflow, events: [before]}

  - name: a fault in blocks in nested calls ends the run
    rules: [ERROR.2]
    code: |
      def inner():
          loop 2:
              push 0
              if:
                  emit "before"
                  pop
                  emit "never"
          push 1
      # end
      def outer():
          call inner
          emit "never"
      # end
      call outer
      emit "never"
    expect: {fault: StackUnderflow, events: [before]}

  - name: the rounds before a fault keep their writes
    rules: [ERROR.2]
    code: |
      push 3
      store n
      loop 6:
          load n
          push 1
          sub
          store n
          push 6
          load n
          div
          store share
    expect: {fault: DivisionByZero, memory: {n: 0, share: 6}}

  - name: <op> is no fault where it is not reached
    rules: [ERROR.3]
    code: |
      def unused():
          <op>
      # end
      push 0
      if:
          emit "first"
      else:
          <op>
      end
      push 1
      if:
          <op>
      else:
          emit "second"
      end
      loop 0:
          <op>
    expect: {stack: [], events: [first, second]}
    table:
      - [op]
      - [pop]
      - [load missing]
      - [call missing]
      - [assertequalstack 2]

  - name: a division of constants is no fault where it is not reached
    rules: [ERROR.3]
    code: |
      push 1
      if:
          push 1
          push 0
          div
      else:
          emit "after"
    expect: {events: [after]}

  - name: nothing after a Return is a fault
    rules: [ERROR.3, RETURN.1]
    code: |
      def f():
          push 1
          return
          call missing
      # end
      call f
    expect: {stack: [1]}
