# Which loop a Continue is about, if any.
machine: covm

cases:
  - name: Continue in a Loop of <m> inside <n> is about the inner one
    rules: [CONTINUE.1]
    tags: [D8]
    code: |
      push 0
      loop <n>:
          loop <m>:
              push 1
              add
              continue
              emit "never"
          push 100
          add
    expect: {stack: [<wanted>], events: []}
    table:
      - [n, m, wanted]
      - [2, 3, 206]
      - [6, 7, 642]
      - [3, 1000, 3300]
      - [1000, 2, 102000]

  - name: Continue in a While inside a Loop is about the While
    rules: [CONTINUE.1]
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
              continue
              emit "never"
          push 9
    expect: {stack: [1, 2, 9, 1, 2, 9], events: []}

  - name: Continue in a Loop inside a While is about the Loop
    rules: [CONTINUE.1]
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
              continue
              emit "never"
          push 9
    expect: {stack: [1, 1, 9, 2, 2, 9], events: []}

  - name: Continue after inner loops is about the outer one
    rules: [CONTINUE.1]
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
          continue
          emit "never"
    expect: {stack: [42], events: []}

  - name: Continue works in a function that a loop calls
    rules: [CONTINUE.1]
    tags: [D8]
    code: |
      def f(x):
          load x
          loop 7:
              push 1
              add
              continue
              emit "never"
      # end
      push 0
      loop 6:
          call f
    expect: {stack: [42], events: []}

  - name: Continue outside a loop does nothing
    rules: [CONTINUE.2]
    code: |
      push 1
      continue
      push 0
      if:
          continue
          push 2
      end
      loop 2:
          push 3
      # end
      continue
      push 4
    expect: {stack: [1, 2, 3, 3, 4]}

  - name: Continue does not reach the caller's loop
    rules: [CONTINUE.2]
    code: |
      def f():
          continue
          push 1
      # end
      loop 2:
          call f
          push 2
    expect: {stack: [1, 2, 1, 2]}

  - name: Continue does not reach the loop around its Def
    rules: [CONTINUE.2, DEF.3]
    code: |
      loop 2:
          def f():
              continue
              push 1
          call f
          push 2
      # end
      call f
    expect: {stack: [1, 2, 1, 2, 1]}

  - name: Continue after a Def and a call still finds its loop
    rules: [CONTINUE.1, DEF.3]
    tags: [D8]
    code: |
      loop 2:
          def f():
              push 1
          call f
          continue
          push 2
    expect: {stack: [1, 1]}

  - name: Continue does not reach a loop that a fault ended
    rules: [CONTINUE.2]
    steps:
      - do: run
        code: |
          loop 6:
              load missing
        expect: {fault: VariableNotFound}
      - do: run
        code: |
          continue
          emit "after"
        expect: {events: [after]}
