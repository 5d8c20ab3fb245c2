# Def, and when it takes effect.
machine: covm

cases:
  - name: Def runs nothing
    rules: [DEF.1]
    tags: [D20]
    code: |
      push 7
      def f(a):
          emit "never"
          push 1
          store x
          push 2
      # end
      emit "after"
    expect: {stack: [7], memory: {}, events: [after]}

  - name: a program may end with a Def
    rules: [DEF.1]
    code: |
      def f():
          emit "never"
          push 1
    expect: {stack: [], events: []}

  - name: each name has its own body
    rules: [DEF.1, CALL.1]
    code: |
      def f():
          push 1
      # end
      def ff():
          push 2
      # end
      def g():
          push 3
      # end
      call g
      call f
      call ff
    expect: {stack: [3, 1, 2]}

  - name: a body may name a function that is defined after it
    rules: [DEF.1, CALL.4]
    code: |
      def f():
          call g
          push 1
          add
      # end
      def g():
          push 5
      # end
      call f
    expect: {stack: [6]}

  - name: a function cannot be called before its Def
    rules: [DEF.2]
    code: |
      call f
      def f():
          push 1
    expect: {fault: FunctionNotFound}

  - name: a later Def replaces the body and the parameters
    rules: [DEF.2]
    code: |
      def f():
          push 1
      # end
      call f
      def f(a):
          load a
          push 10
          add
      # end
      push 5
      call f
    expect: {stack: [1, 15]}

  - name: one Call finds the latest Def in each of <n> rounds
    rules: [DEF.2]
    code: |
      def f():
          push 1
      # end
      loop <n>:
          call f
          def f():
              push 2
    expect: {stack: <stack>}
    table:
      - [n, stack]
      - [2, [1, 2]]
      - [6, [1, 2, 2, 2, 2, 2]]

  - name: a Def that runs again takes its name back
    rules: [DEF.2, DEF.3]
    code: |
      def reset():
          def f():
              push 1
      # end
      call reset
      def f():
          push 2
      # end
      call f
      call reset
      call f
    expect: {stack: [2, 1]}

  - name: a running function that is replaced goes on
    rules: [DEF.2]
    code: |
      def f():
          def f():
              push 2
          push 1
      # end
      call f
      call f
    expect: {stack: [1, 2]}

  - name: the branch for <a> chooses the Def
    rules: [DEF.2, DEF.3]
    code: |
      push <a>
      if:
          def f():
              push 10
      else:
          def f():
              push 20
      end
      call f
    expect: {stack: [<wanted>]}
    table:
      - [a, wanted]
      - [0, 10]
      - [1, 20]

  - name: a Def in a branch not taken defines nothing
    rules: [DEF.2]
    code: |
      push 1
      if:
          def f():
              push 1
      end
      call f
    expect: {fault: FunctionNotFound}

  - name: a Def in a Loop of no rounds defines nothing
    rules: [DEF.2]
    code: |
      loop 0:
          def f():
              push 1
      # end
      call f
    expect: {fault: FunctionNotFound}

  - name: a Def in a function never called defines nothing
    rules: [DEF.2]
    code: |
      def outer():
          def f():
              push 1
      # end
      call f
    expect: {fault: FunctionNotFound}
