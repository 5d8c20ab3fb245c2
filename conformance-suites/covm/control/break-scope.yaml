# Which loop a Break is about, if any.
machine: covm

cases:
  - name: Break in a Loop of <m> inside <n> is about the inner one
    rules: [BREAK.1]
    tags: [D8]
    code: |
      push 0
      loop <n>:
          loop <m>:
              push 1
              add
              break
              emit "never"
          push 100
          add
    expect: {stack: [<wanted>], events: []}
    table:
      - [n, m, wanted]
      - [2, 3, 202]
      - [6, 7, 606]
      - [3, 1000, 303]
      - [1000, 2, 101000]

  - name: Break in a While inside a Loop is about the While
    rules: [BREAK.1]
    tags: [D8]
    code: |
      loop 2:
          push 0
          store i
          while:
              condition:
                  load i
                  push 2
                  lt
              load i
              push 1
              add
              store i
              load i
              break
              emit "never"
          push 9
    expect: {stack: [1, 9, 1, 9], events: []}

  - name: Break in a Loop inside a While is about the Loop
    rules: [BREAK.1]
    tags: [D8]
    code: |
      push 0
      store i
      while:
          condition:
              load i
              push 2
              lt
          load i
          push 1
          add
          store i
          loop 2:
              load i
              break
              emit "never"
          push 9
    expect: {stack: [1, 9, 2, 9], events: []}

  - name: Break after inner loops is about the outer one
    rules: [BREAK.1]
    tags: [D8]
    code: |
      push 0
      loop 6:
          loop 7:
              push 1
              add
          while:
              condition:
                  push 1
              emit "never"
          break
          emit "never"
    expect: {stack: [7], events: []}

  - name: Break works in a function that a loop calls
    rules: [BREAK.1]
    tags: [D8]
    code: |
      def f(x):
          load x
          loop 7:
              push 1
              add
              break
              emit "never"
      # end
      push 0
      loop 6:
          call f
    expect: {stack: [6], events: []}

  - name: Break outside a loop does nothing
    rules: [BREAK.2]
    code: |
      push 1
      break
      push 0
      if:
          break
          push 2
      end
      loop 2:
          push 3
      # end
      break
      push 4
    expect: {stack: [1, 2, 3, 3, 4]}

  - name: Break does not reach the caller's loop
    rules: [BREAK.2]
    code: |
      def f():
          break
          push 1
      # end
      loop 2:
          call f
          push 2
    expect: {stack: [1, 2, 1, 2]}

  - name: Break does not reach the loop around its Def
    rules: [BREAK.2, DEF.3]
    code: |
      loop 2:
          def f():
              break
              push 1
          call f
          push 2
      # end
      call f
    expect: {stack: [1, 2, 1, 2, 1]}

  - name: Break after a Def and a call still finds its loop
    rules: [BREAK.1, DEF.3]
    tags: [D8]
    code: |
      loop 2:
          def f():
              push 1
          call f
          break
          push 2
    expect: {stack: [1]}

  - name: Break does not reach a loop that a fault ended
    rules: [BREAK.2]
    steps:
      - do: run
        code: |
          loop 6:
              load missing
        expect: {fault: VariableNotFound}
      - do: run
        code: |
          break
          emit "after"
        expect: {events: [after]}
