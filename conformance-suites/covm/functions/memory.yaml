# The memory of a call.
machine: covm

cases:
  - name: a function cannot read a global variable
    rules: [MEMORY.1]
    tags: [D5]
    code: |
      push 1
      store x
      def f():
          load x
      # end
      call f
    expect: {fault: VariableNotFound}

  - name: a function cannot read its caller's <name>
    rules: [MEMORY.1]
    tags: [D5]
    code: |
      def inner():
          load <name>
      # end
      def outer(given):
          push 2
          store local
          call inner
      # end
      push 1
      call outer
    expect: {fault: VariableNotFound}
    table:
      - [name]
      - [given]
      - [local]

  - name: a second call does not find the locals of the first
    rules: [MEMORY.1]
    code: |
      def f(a):
          load a
          if:
              push 5
              store x
          load x
      # end
      push 0
      call f
      emit "between"
      push 1
      call f
    expect: {fault: VariableNotFound, events: [between]}

  - name: a recursive call does not find its caller's locals
    rules: [MEMORY.1]
    tags: [D5]
    code: |
      def f(a):
          load a
          if:
              load x
          else:
              push 5
              store x
              push 0
              call f
      # end
      push 1
      call f
    expect: {fault: VariableNotFound}

  - name: a parameter hides a global variable, which comes back
    rules: [MEMORY.1, MEMORY.2]
    code: |
      push 1
      store x
      def f(x):
          load x
      # end
      push 2
      call f
      load x
    expect: {stack: [2, 1], memory: {x: 1}}

  - name: writes of a call are discarded
    rules: [MEMORY.2]
    code: |
      push 1
      store x
      def f(a):
          push 2
          store x
          push 3
          store y
          push 4
          store a
          load x
          load y
          add
          load a
          add
      # end
      push 0
      call f
    expect: {stack: [9], memory: {x: 1}}

  - name: the caller cannot read the callee's <name>
    rules: [MEMORY.2]
    code: |
      def f(given):
          push 2
          store local
          push 3
      # end
      push 1
      call f
      load <name>
    expect: {fault: VariableNotFound, memory: {}}
    table:
      - [name]
      - [given]
      - [local]

  - name: each level gets its own memory back
    rules: [MEMORY.2]
    code: |
      def inner(x):
          push 30
          store x
          load x
      # end
      def outer(x):
          push 200
          store y
          push 9
          call inner
          load x
          add
          load y
          add
      # end
      push 1
      store x
      push 4
      call outer
      load x
    expect: {stack: [234, 1], memory: {x: 1}}

  - name: a Return from blocks brings the memory back
    rules: [MEMORY.2, RETURN.2]
    code: |
      push 1
      store x
      def f(x):
          loop 6:
              push 0
              if:
                  load x
                  return
      # end
      push 2
      call f
      push 3
      store y
    expect: {stack: [2], memory: {x: 1, y: 3}}

  - name: a fault in nested calls brings the global memory back
    rules: [MEMORY.3]
    steps:
      - do: run
        code: |
          push 1
          store x
          def inner(x):
              push 4
              store z
              load missing
          # end
          def outer(y):
              push 3
              call inner
          # end
          push 2
          call outer
        expect: {fault: VariableNotFound, memory: {x: 1}}
      - do: run
        code: |
          load x
          store w
        expect: {memory: {x: 1, w: 1}}
      - do: run
        code: load z
        expect: {fault: VariableNotFound}

  - name: a call that lacks arguments leaves the global memory
    rules: [MEMORY.3]
    steps:
      - do: run
        code: |
          push 1
          store x
          def f(x, y):
              push 3
          # end
          push 2
          call f
        expect: {fault: StackUnderflow, memory: {x: 1}}
      - do: run
        code: |
          load x
          store w
        expect: {memory: {x: 1, w: 1}}

  - name: a Return after a fault does not resume the failed call
    rules: [MEMORY.3, RETURN.3]
    steps:
      - do: run
        code: |
          def f():
              load missing
          # end
          call f
          emit "never"
        expect: {fault: VariableNotFound}
      - do: run
        code: |
          emit "before"
          return
          emit "never"
        expect: {events: [before]}
