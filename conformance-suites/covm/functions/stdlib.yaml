# The standard library.
machine: covm

cases:
  - name: abs of <a> is <wanted>
    rules: [STDLIB.1]
    tags: [D18]
    stdlib: true
    code: |
      push 99
      push <a>
      call abs
    expect: {stack: [99, <wanted>], memory: {}, events: []}
    table:
      - [a, wanted]
      - [5, 5]
      - [-5, 5]
      - [0, 0]
      - [-0.25, 0.25]
      - ["-1e-20", "1e-20"]
      - ["-1e300", "1e+300"]
      - [-inf, Infinity]

  - name: max of <a> and <b> is <wanted>
    rules: [STDLIB.1]
    tags: [D18]
    stdlib: true
    code: |
      push 99
      push <a>
      push <b>
      call max
    expect: {stack: [99, <wanted>], memory: {}, events: []}
    table:
      - [a, b, wanted]
      - [3, 8, 8]
      - [8, 3, 8]
      - [4, 4, 4]
      - [-3, -8, -3]
      - [-8, 3, 3]
      - [0, -1, 0]
      - ["1e-20", "2e-20", "2e-20"]
      - ["2e-20", "1e-20", "2e-20"]
      - [inf, 1, Infinity]
      - [1, -inf, 1]

  - name: min of <a> and <b> is <wanted>
    rules: [STDLIB.1]
    tags: [D18]
    stdlib: true
    code: |
      push 99
      push <a>
      push <b>
      call min
    expect: {stack: [99, <wanted>], memory: {}, events: []}
    table:
      - [a, b, wanted]
      - [3, 8, 3]
      - [8, 3, 3]
      - [4, 4, 4]
      - [-3, -8, -8]
      - [-8, 3, -8]
      - [0, -1, -1]
      - ["1e-20", "2e-20", "1e-20"]
      - ["2e-20", "1e-20", "1e-20"]
      - [inf, 1, 1]
      - [1, -inf, -Infinity]

  - name: sum_n of <a> is <wanted>
    rules: [STDLIB.2]
    tags: [D18]
    stdlib: true
    code: |
      push 99
      push <a>
      call sum_n
    expect: {stack: [99, <wanted>], memory: {}, events: []}
    table:
      - [a, wanted]
      - [0, 0]
      - [1, 1]
      - [2, 3]
      - [10, 55]

  # A library may sum by recursion.
  - name: sum_n of <a> is <wanted>
    rules: [STDLIB.2]
    tags: [D18, may-crash]
    stdlib: true
    code: |
      push 99
      push <a>
      call sum_n
    expect: {stack: [99, <wanted>], memory: {}, events: []}
    table:
      - [a, wanted]
      - [2000, 2001000]

  - name: swap3 reverses three values
    rules: [STDLIB.2]
    tags: [D18]
    stdlib: true
    code: |
      push 99
      push 1
      push 2
      push 3
      call swap3
    expect: {stack: [99, 3, 2, 1], memory: {}}

  - name: dup2 copies two values in order
    rules: [STDLIB.2]
    tags: [D18]
    stdlib: true
    code: |
      push 99
      push 1
      push 2
      call dup2
    expect: {stack: [99, 1, 2, 1, 2], memory: {}}

  - name: xor of <a> and <b> is <wanted>
    rules: [STDLIB.2]
    tags: [D18]
    stdlib: true
    code: |
      push 99
      push <a>
      push <b>
      call xor
    expect: {stack: [99, <wanted>], memory: {}, events: []}
    table:
      - [a, b, wanted]
      - [0, 0, 1]
      - [0, 1, 0]
      - [1, 0, 0]
      - [1, 1, 1]
      - [2, 3, 1]
      - [0, -4, 0]
      - [0.5, 0, 0]
      - ["1e-20", 0, 0]
      - ["1e-20", 1, 1]

  - name: <name> on an empty stack is a fault
    rules: [STDLIB.1, ERROR.1]
    stdlib: true
    code: call <name>
    expect: {fault: StackUnderflow}
    table:
      - [name]
      - [abs]
      - [max]
      - [min]

  - name: <name> on one value is a fault
    rules: [STDLIB.2, ERROR.1]
    stdlib: true
    code: |
      push 1
      call <name>
    expect: {fault: StackUnderflow}
    table:
      - [name]
      - [swap3]
      - [dup2]
      - [xor]

  - name: the library leaves global variables alone
    rules: [STDLIB.2, MEMORY.2]
    stdlib: true
    code: |
      push 7
      store n
      push 8
      store a
      push 3
      call sum_n
      push 2
      call max
    expect: {stack: [6], memory: {n: 7, a: 8}}

  - name: <name> is not there unless it is asked for
    rules: [STDLIB.3]
    code: |
      push 1
      push 2
      push 3
      call <name>
    expect: {fault: FunctionNotFound}
    table:
      - [name]
      - [abs]
      - [max]
      - [min]
      - [sum_n]
      - [swap3]
      - [dup2]
      - [xor]

  - name: the library alone does nothing
    rules: [STDLIB.3]
    stdlib: true
    code: push 7
    expect: {stack: [7], memory: {}, events: []}

  - name: a program may define a name of the library anew
    rules: [STDLIB.3]
    stdlib: true
    code: |
      push -3
      call abs
      def abs(x):
          push 42
      # end
      push -3
      call abs
      push 2
      push 1
      call min
    expect: {stack: [3, 42, 1]}

  - name: a function may call the library
    rules: [STDLIB.1, CALL.4]
    stdlib: true
    code: |
      def distance(a, b):
          load a
          load b
          sub
          call abs
      # end
      push 9
      push 4
      call distance
    expect: {stack: [5]}
