machine: rholang

cases:
  - name: NOP goes on to the very next instruction
    rules: [NOP.1]
    code: |
      NOP
      PUSH_INT 1
      NOP
      NOP
      PUSH_INT 2
      CREATE_LIST 2
    expect: {result: [1, 2]}

  - name: NOP needs no operand and pushes none
    rules: [NOP.1]
    code: |
      NOP
      CREATE_LIST 1
    expect: {fault: StackUnderflow}

  # A VM may take its result off the stack.
  - name: NOP at the end leaves the top value as the result
    rules: [NOP.1]
    code: |
      PUSH_INT 7
      PUSH_INT 8
      NOP
    expect: {result: 8, stack: {one_of: [[7, 8], [7]]}}

  - name: NOP changes no local
    rules: [NOP.1]
    code: |
      PUSH_INT 7
      NOP
      LOAD_LOCAL 0
      CREATE_LIST 2
    locals: [kept]
    expect: {result: [7, kept]}

  - name: NOP takes up an index like any instruction
    rules: [NOP.1]
    code: |
      NOP
      NOP
      JUMP 5
      PUSH_INT 1
      HALT
      PUSH_INT 2
      HALT
      PUSH_INT 3
    expect: {result: 2}
