# Call: arguments, nesting, and the shared stack.
machine: covm

cases:
  - name: the caller goes on after the body
    rules: [CALL.1]
    tags: [D20]
    code: |
      def f():
          emit "inside"
          push 5
      # end
      push 7
      emit "before"
      call f
      emit "after"
      push 8
    expect: {stack: [7, 5, 8], events: [before, inside, after]}

  - name: each call comes back to its own place
    rules: [CALL.1]
    code: |
      def twice(a):
          load a
          push 2
          mul
      # end
      push 1
      call twice
      push 1
      add
      call twice
      call twice
    expect: {stack: [12]}

  - name: Call pops just its argument
    rules: [CALL.2]
    code: |
      def f(a):
          push 9
      # end
      push 1
      push 2
      call f
    expect: {stack: [1, 9]}

  - name: the top value is the first of two parameters
    rules: [CALL.2]
    tags: [D4]
    code: |
      def f(a, b):
          load a
          load b
          sub
      # end
      push 99
      push 3
      push 10
      call f
    expect: {stack: [99, 7]}

  - name: parameters bind by place, and not by name
    rules: [CALL.2]
    tags: [D4]
    code: |
      def f(z, a, m):
          load z
          push 100
          mul
          load a
          push 10
          mul
          add
          load m
          add
      # end
      push 3
      push 2
      push 1
      call f
    expect: {stack: [123]}

  - name: an argument keeps its bits
    rules: [CALL.2, VALUE.1]
    code: |
      def f(a):
          load a
      # end
      push 0.30000000000000004
      call f
    expect: {stack: [0.30000000000000004]}

  - name: <params> is too many parameters for two values
    rules: [CALL.2, ERROR.1]
    code: |
      def f(<params>):
          emit "never"
          push 1
      # end
      push 1
      push 2
      call f
    expect: {fault: StackUnderflow, events: []}
    table:
      - [params]
      - ["a, b, c"]
      - ["a, b, c, d"]

  - name: a parameter with an empty stack is a fault
    rules: [CALL.2, ERROR.1]
    code: |
      def f(a):
          emit "never"
          push 1
      # end
      call f
    expect: {fault: StackUnderflow, events: []}

  - name: Call with no function defined is a fault
    rules: [CALL.3]
    code: |
      call f
      emit "never"
    expect: {fault: FunctionNotFound, events: []}

  - name: Call of <name> does not find tally
    rules: [CALL.3]
    code: |
      def tally():
          push 1
      # end
      call <name>
    expect: {fault: FunctionNotFound}
    table:
      - [name]
      - [tall]
      - [tally2]

  - name: a missing function inside a call is a fault
    rules: [CALL.3]
    code: |
      def f():
          emit "inside"
          call g
      # end
      call f
    expect: {fault: FunctionNotFound, events: [inside]}

  - name: calls nest and unwind in order
    rules: [CALL.4]
    code: |
      def c():
          emit "c"
          push 1
      # end
      def b():
          call c
          emit "b"
          push 2
          add
      # end
      def a():
          call b
          emit "a"
          push 4
          add
      # end
      call a
    expect: {stack: [7], events: [c, b, a]}

  - name: a recursive sum to <n> is <wanted>
    rules: <rules>
    code: |
      def total(n):
          load n
          if:
              push 0
          else:
              load n
              push 1
              sub
              call total
              load n
              add
      # end
      push <n>
      call total
    expect: {stack: [<wanted>], memory: {}}
    table:
      - [n, wanted, rules]
      - [0, 0, [CALL.1, MEMORY.2]]
      - [1, 1, [CALL.4, MEMORY.2]]
      - [4, 10, [CALL.4, MEMORY.2]]
      - [50, 1275, [CALL.4, MEMORY.2]]

  - name: two functions call each other from <n>
    rules: [CALL.4]
    code: |
      def even(n):
          load n
          if:
              push 0
          else:
              load n
              push 1
              sub
              call odd
      # end
      def odd(n):
          load n
          if:
              push 1
          else:
              load n
              push 1
              sub
              call even
      # end
      push <n>
      call even
    expect: {stack: [<wanted>]}
    table:
      - [n, wanted]
      - [6, 0]
      - [7, 1]

  - name: a function may take its caller's values
    rules: [CALL.5]
    code: |
      def f():
          add
      # end
      push 1
      push 2
      push 3
      call f
    expect: {stack: [1, 5]}

  - name: a function may empty its caller's stack
    rules: [CALL.5]
    code: |
      def f(a):
          pop
          return
      # end
      push 1
      push 2
      call f
    expect: {stack: []}

  - name: a function may leave many values, and end with <last>
    rules: [CALL.5]
    code: |
      def f():
          push 1
          push 2
          push 3
          <last>
      # end
      push 7
      call f
    expect: {stack: [7, 1, 2, 3]}
    table:
      - [last]
      - [return]
      - [emit "done"]

  - name: a function may leave no value
    rules: [CALL.5]
    code: |
      def f():
          emit "inside"
          return
      # end
      call f
      push 7
      call f
    expect: {stack: [7], events: [inside, inside]}

  - name: an empty function only pops its arguments
    rules: [CALL.5, DSL.7]
    code: |
      def f(a):
      # end
      push 1
      push 2
      call f
    expect: {stack: [1]}
