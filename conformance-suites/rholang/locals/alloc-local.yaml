machine: rholang

cases:
  - name: a new local holds Nil
    rules: [ALLOC_LOCAL.1]
    code: |
      ALLOC_LOCAL
      PUSH_INT 7
      LOAD_LOCAL 0
      CREATE_LIST 2
    expect: {result: [7, Nil], locals: [Nil]}

  - name: ALLOC_LOCAL neither takes from the stack nor adds to it
    rules: [ALLOC_LOCAL.1]
    code: |
      PUSH_INT 7
      PUSH_INT 8
      ALLOC_LOCAL
      LOAD_LOCAL 0
      CREATE_LIST 3
    expect: {result: [7, 8, Nil]}

  - name: a new local comes after those that the process began with
    rules: [ALLOC_LOCAL.1]
    code: |
      ALLOC_LOCAL
      LOAD_LOCAL 0
      LOAD_LOCAL 1
      LOAD_LOCAL 2
      CREATE_LIST 3
    locals: [a, b]
    expect: {result: [a, b, Nil]}

  - name: a new local comes after one that was allocated and stored
    rules: [ALLOC_LOCAL.1]
    code: |
      ALLOC_LOCAL
      PUSH_INT 5
      STORE_LOCAL 0
      ALLOC_LOCAL
      LOAD_LOCAL 0
      LOAD_LOCAL 1
      CREATE_LIST 2
    expect: {result: [5, Nil]}

  - name: a local that holds Nil is not taken for a free one
    rules: [ALLOC_LOCAL.1]
    code: |
      ALLOC_LOCAL
      PUSH_INT 5
      STORE_LOCAL 1
      LOAD_LOCAL 0
      LOAD_LOCAL 1
      CREATE_LIST 2
    locals: [Nil]
    expect: {result: [Nil, 5]}

  - name: new locals are apart from each other
    rules: [ALLOC_LOCAL.1]
    code: |
      ALLOC_LOCAL
      ALLOC_LOCAL
      ALLOC_LOCAL
      PUSH_INT 5
      STORE_LOCAL 1
      LOAD_LOCAL 0
      LOAD_LOCAL 1
      LOAD_LOCAL 2
      CREATE_LIST 3
    expect: {result: [Nil, 5, Nil]}

  - name: ALLOC_LOCAL adds no second local
    rules: [ALLOC_LOCAL.1]
    code: |
      ALLOC_LOCAL
      LOAD_LOCAL 1
    expect: {fault: InvalidLocal}

  - name: one ALLOC_LOCAL in a loop adds a local at each turn
    rules: [ALLOC_LOCAL.1]
    code: |
      again:
      ALLOC_LOCAL
      LOAD_LOCAL 0
      PUSH_INT 1
      SUB
      STORE_LOCAL 0
      LOAD_LOCAL 0
      PUSH_INT 0
      CMP_GT
      BRANCH_TRUE again
      LOAD_LOCAL 300
    locals: [300]
    expect: {result: Nil}

  - name: an ALLOC_LOCAL that is jumped over adds nothing
    rules: [JUMP.1]
    code: |
      JUMP over
      ALLOC_LOCAL
      over:
      LOAD_LOCAL 0
    expect: {fault: InvalidLocal}

  - name: ALLOC_LOCAL <operand> adds a local that holds Nil
    rules: [ALLOC_LOCAL.2]
    code: |
      ALLOC_LOCAL <operand>
      LOAD_LOCAL 0
      LOAD_LOCAL 1
      CREATE_LIST 2
    locals: [a]
    expect: {result: [a, Nil]}
    table:
      - [operand]
      - [1]
      - [2]
      - [65535]

  - name: ALLOC_LOCAL <operand> adds no second local
    rules: [ALLOC_LOCAL.2]
    code: |
      ALLOC_LOCAL <operand>
      LOAD_LOCAL 1
    expect: {fault: InvalidLocal}
    table:
      - [operand]
      - [1]
      - [2]
      - [256]
