# Each loop allocates 17 locals at a turn, after the one that counts the turns.
machine: rholang

cases:
  - name: local <index> is apart from local <twin>
    rules: [STORE_LOCAL.1, LOAD_LOCAL.1]
    code: |
      again:
      ALLOC_LOCAL
      ALLOC_LOCAL
      ALLOC_LOCAL
      ALLOC_LOCAL
      ALLOC_LOCAL
      ALLOC_LOCAL
      ALLOC_LOCAL
      ALLOC_LOCAL
      ALLOC_LOCAL
      ALLOC_LOCAL
      ALLOC_LOCAL
      ALLOC_LOCAL
      ALLOC_LOCAL
      ALLOC_LOCAL
      ALLOC_LOCAL
      ALLOC_LOCAL
      ALLOC_LOCAL
      LOAD_LOCAL 0
      PUSH_INT 1
      SUB
      STORE_LOCAL 0
      LOAD_LOCAL 0
      PUSH_INT 0
      CMP_GT
      BRANCH_TRUE again
      PUSH_INT 1
      STORE_LOCAL <twin>
      PUSH_INT 2
      STORE_LOCAL <index>
      LOAD_LOCAL <twin>
      LOAD_LOCAL <index>
      CREATE_LIST 2
    locals: [<turns>]
    expect: {result: [1, 2]}
    table:
      - [index, twin, turns]
      - [128, 127, 8]
      - [255, 127, 15]
      - [256, 0, 16]
      - [257, 1, 16]
      - [513, 258, 31]
      - [32768, 0, 1928]
      - [65535, 255, 3855]

  - name: <opcode> 301 is beyond 301 locals
    rules: [<rule>]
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
      PUSH_INT 7
      <opcode> 301
    locals: [300]
    expect: {fault: InvalidLocal}
    table:
      - [rule, opcode]
      - [LOAD_LOCAL.2, LOAD_LOCAL]
      - [STORE_LOCAL.2, STORE_LOCAL]
