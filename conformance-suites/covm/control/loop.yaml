# Loop, and its hidden count.
machine: covm

cases:
  - name: Loop runs <n> times
    rules: [LOOP.1]
    tags: [D21, D22]
    code: |
      push 0
      loop <n>:
          push 1
          add
      # end
      emit "after"
    expect: {stack: [<n>], memory: {}, events: [after]}
    table:
      - [n]
      - [0]
      - [1]
      - [2]
      - [4]
      - [5]
      - [6]
      - [7]
      - [256]
      - [999]
      - [1000]
      - [1001]
      - [70000]

  - name: a long body runs <n> times
    rules: [LOOP.1, LOOP.2]
    tags: [D21]
    code: |
      push 0
      store x
      loop <n>:
          load x
          push 3
          add
          push 1
          sub
          store x
    expect: {stack: [], memory: {x: <wanted>}}
    table:
      - [n, wanted]
      - [5, 10]
      - [6, 12]
      - [1000, 2000]

  - name: a body of <n> rounds finds the stack empty
    rules: [LOOP.2]
    tags: [D22]
    code: |
      loop <n>:
          pop
          emit "after"
    expect: {fault: StackUnderflow, events: []}
    table:
      - [n]
      - [1]
      - [6]
      - [1000]

  - name: what each round pushes stays
    rules: [LOOP.1, LOOP.2]
    tags: [D21]
    code: |
      push 1
      loop 6:
          dup
          push 2
          mul
    expect: {stack: [1, 2, 4, 8, 16, 32, 64], memory: {}}

  - name: a body of <n> rounds may swap the top values
    rules: [LOOP.2]
    tags: [D22]
    code: |
      push 1
      push 2
      loop <n>:
          swap
    expect: {stack: <stack>}
    table:
      - [n, stack]
      - [5, [2, 1]]
      - [6, [1, 2]]
      - [1000, [1, 2]]

  - name: <m> rounds inside <n> make <wanted>
    rules: [LOOP.2]
    tags: [D21, D22]
    code: |
      push 0
      loop <n>:
          loop <m>:
              push 1
              add
    expect: {stack: [<wanted>], memory: {}}
    table:
      - [n, m, wanted]
      - [2, 3, 6]
      - [5, 6, 30]
      - [6, 5, 30]
      - [6, 6, 36]
      - [7, 0, 0]
      - [0, 7, 0]
      - [1000, 6, 6000]
      - [6, 1000, 6000]

  - name: three Loops nest, and others follow them
    rules: [LOOP.2]
    tags: [D21]
    code: |
      push 0
      loop 6:
          loop 7:
              loop 8:
                  push 1
                  add
          loop 9:
              push 1000
              add
      # end
      loop 6:
          push 100000
          add
    expect: {stack: [654336], memory: {}}

  - name: each of <n> rounds takes its own branch
    rules: [LOOP.1, IF.1]
    code: |
      push 0
      loop <n>:
          push 1
          add
          dup
          push 2
          mod
          if:
              push 10
              add
          else:
              push 100
              add
    expect: {stack: [<wanted>]}
    table:
      - [n, wanted]
      - [2, 112]
      - [5, 325]
      - [6, 336]

  - name: a called function has a Loop of <n> of its own
    rules: [LOOP.2]
    code: |
      def f(x):
          load x
          loop <n>:
              push 1
              add
      # end
      push 0
      loop <n>:
          call f
    expect: {stack: [<wanted>], memory: {}}
    table:
      - [n, wanted]
      - [2, 4]
      - [6, 36]

  - name: each recursive call has its own count of <n>
    rules: [LOOP.2, CALL.4]
    code: |
      def leaves(depth):
          load depth
          if:
              push 1
          else:
              push 0
              loop <n>:
                  load depth
                  push 1
                  sub
                  call leaves
                  add
      # end
      push 3
      call leaves
    expect: {stack: [<wanted>], memory: {}}
    table:
      - [n, wanted]
      - [2, 8]
      - [5, 125]
      - [6, 216]

  - name: a Loop inside a While starts afresh
    rules: [LOOP.2]
    code: |
      push 0
      push 0
      store i
      while:
          condition:
              load i
              push 3
              lt
          load i
          push 1
          add
          store i
          loop 6:
              push 1
              add
    expect: {stack: [18], memory: {i: 3}}

  - name: a While inside a Loop of <n> runs in each round
    rules: [LOOP.1, WHILE.1]
    code: |
      push 0
      loop <n>:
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
              push 1
              add
    expect: {stack: [<wanted>], memory: {i: 2}}
    table:
      - [n, wanted]
      - [3, 6]
      - [6, 12]

  - name: the variable <name> is not the count
    rules: [LOOP.2]
    code: |
      push 0
      loop 6:
          push 1
          add
          push 40
          store <name>
    expect: {stack: [6], memory: [{name: <name>, value: 40}]}
    table:
      - [name]
      - [i]
      - [counter]
      - [__loop_counter_0]
      - [__loop_counter_1]

  - name: a fault in a Loop of <n> leaves no count in memory
    rules: [LOOP.2]
    tags: [D21, D22]
    code: |
      loop <n>:
          emit "round"
          load missing
    expect: {fault: VariableNotFound, memory: {}, events: [round]}
    table:
      - [n]
      - [6]
      - [1000]

  - name: a dump in a Loop of <n> shows no count
    rules: [LOOP.2, DUMP_STATE.1, BREAK.1]
    code: |
      loop <n>:
          dumpstate
          break
    expect: {events: [{tag: vm_state, message: "Stack: []\nMemory: {}\nFunctions: 0"}]}
    table:
      - [n]
      - [2]
      - [6]
      - [1000]

  - name: an empty Loop of <n> does nothing
    rules: [LOOP.1, DSL.7]
    code: |
      push 7
      loop <n>:
      # end
      push 8
    expect: {stack: [7, 8], memory: {}}
    table:
      - [n]
      - [0]
      - [6]

  # A fault ends the loop, since a VM whose Break does nothing would run out of time.
  - name: a count of <n> is not cut short
    rules: [LOOP.1, DSL.9]
    code: |
      push 0
      loop <n>:
          emit "round"
          push 1
          add
          dup
          push 3
          eq
          if:
              load missing
    expect: {fault: VariableNotFound, events: [round, round, round]}
    table:
      - [n]
      - [2147483647]
      - [2147483648]
      - [4294967296]
      - [4294967297]
