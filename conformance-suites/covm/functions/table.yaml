# The one table of functions: its names, and how long they last.
machine: covm

cases:
  - name: a Def outlives a call
    rules: [DEF.3]
    code: |
      def outer():
          def f():
              push 1
      # end
      call outer
      call f
    expect: {stack: [1]}

  - name: a Def outlives a Loop
    rules: [DEF.3]
    code: |
      loop 6:
          def f():
              push 1
      # end
      call f
    expect: {stack: [1]}

  - name: a Def outlives a case
    rules: [DEF.3]
    code: |
      match:
          value:
              push 2
          case 2:
              def f():
                  push 1
      # end
      call f
    expect: {stack: [1]}

  - name: a Def outlives a branch in a While
    rules: [DEF.3]
    code: |
      push 1
      push 0
      push 0
      while:
          condition:
              dup
              pop
          if:
              def f():
                  push 1
      # end
      call f
    expect: {stack: [1]}

  - name: an inner function does not capture the outer memory
    rules: [DEF.3, MEMORY.1]
    tags: [D5]
    code: |
      def outer(a):
          def inner():
              load a
          call inner
      # end
      push 1
      call outer
    expect: {fault: VariableNotFound}

  - name: a function, a variable and a parameter share a name
    rules: [DEF.4]
    code: |
      push 3
      store f
      def f(f):
          load f
          push 1
          add
      # end
      load f
      call f
      load f
    expect: {stack: [4, 3], memory: {f: 3}}

  - name: a function named <name> leaves the command alone
    rules: [DEF.4]
    code: |
      def <name>():
          push 9
      # end
      push 1
      push 2
      add
      store <name>
      call <name>
    expect: {stack: [9], memory: [{name: <name>, value: 3}]}
    table:
      - [name]
      - [add]
      - [push]
      - [if]
      - [end]
      - [def]

  - name: a function is no variable
    rules: [DEF.4, LOAD.2]
    code: |
      def f():
          push 1
      # end
      load f
    expect: {fault: VariableNotFound}

  - name: a variable is no function
    rules: [DEF.4, CALL.3]
    code: |
      push 1
      store f
      call f
    expect: {fault: FunctionNotFound}

  - name: a function is no command
    rules: [DEF.4, PARSE.2]
    code: |
      def f():
          push 1
      # end
      f
    expect: {fault: UnknownCommand}

  - name: a function of an earlier run keeps its branches and loops
    rules: [STATE.1]
    steps:
      - do: run
        code: |
          def f(a):
              load a
              if:
                  push 0
                  loop 6:
                      push 1
                      add
              else:
                  push 9
        expect: {stack: []}
      - do: run
        code: |
          push 0
          call f
          loop 2:
              push 1
              call f
        expect: {stack: [6, 9, 9]}
      - do: run
        code: |
          push 0
          call f
        expect: {stack: [6, 9, 9, 6], memory: {}}

  - name: an earlier function calls the latest of a name
    rules: [STATE.1, DEF.2]
    steps:
      - do: run
        code: |
          def f():
              call g
              push 1
              add
          # end
          def g():
              push 10
          # end
          call f
        expect: {stack: [11]}
      - do: run
        code: |
          def g():
              push 20
          # end
          call f
        expect: {stack: [11, 21]}

  - name: a fault keeps the Defs before it, and not those after
    rules: [STATE.1, DEF.2]
    steps:
      - do: run
        code: |
          def f():
              emit "kept"
          # end
          load missing
          def g():
              push 1
        expect: {fault: VariableNotFound}
      - do: run
        code: |
          call f
          call g
        expect: {fault: FunctionNotFound, events: [kept]}
