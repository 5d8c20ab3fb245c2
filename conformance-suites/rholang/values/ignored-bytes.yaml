# The flags byte and unused operand bytes have no effect. A `.word` reads: opcode, flags, op1, op2.
machine: rholang

define:
  flags: &flags
    - [flags]
    - ['01']
    - ['80']
    - ['ff']
  operands: &operands
    - [bytes]
    - ['0100']
    - ['0200']
    - ['0001']
    - ['ffff']

cases:
  - name: the flag bit 0x<flags> does not change PUSH_INT
    rules: [ENCODING.4]
    code: |
      .word 10<flags>0700  ; PUSH_INT 7
    expect: {result: 7}
    table:
      - [flags]
      - ['01']
      - ['02']
      - ['04']
      - ['08']
      - ['10']
      - ['20']
      - ['40']
      - ['80']

  - name: the flags 0x<flags> do not change pushes and POP
    rules: [ENCODING.4]
    code: |
      .word 10<flags>feff  ; PUSH_INT -2
      .word 11<flags>0100  ; PUSH_STR 1
      .word 12<flags>0000  ; PUSH_BOOL 0
      .word 12<flags>0100  ; PUSH_BOOL 1
      .word 15<flags>0000  ; PUSH_NIL
      .word 10<flags>0500  ; PUSH_INT 5
      .word 16<flags>0000  ; POP
      .word 00<flags>0000  ; NOP
      .word 60<flags>0500  ; CREATE_LIST 5
    strings: [a, b]
    expect: {result: [-2, b, false, true, null]}
    table: *flags

  - name: the flags 0x<flags> do not change arithmetic
    rules: [ENCODING.4]
    code: |
      .word 10<flags>1400  ; PUSH_INT 20
      .word 10<flags>0900  ; PUSH_INT 9
      .word 30<flags>0000  ; ADD
      .word 10<flags>0400  ; PUSH_INT 4
      .word 31<flags>0000  ; SUB
      .word 10<flags>0700  ; PUSH_INT 7
      .word 32<flags>0000  ; MUL
      .word 10<flags>0200  ; PUSH_INT 2
      .word 33<flags>0000  ; DIV
      .word 10<flags>3200  ; PUSH_INT 50
      .word 34<flags>0000  ; MOD
      .word 35<flags>0000  ; NEG
    expect: {result: -37}
    table: *flags

  - name: the flags 0x<flags> do not change comparisons
    rules: [ENCODING.4]
    code: |
      .word 10<flags>0200  ; PUSH_INT 2
      .word 10<flags>0200  ; PUSH_INT 2
      .word 40<flags>0000  ; CMP_EQ
      .word 10<flags>0200  ; PUSH_INT 2
      .word 10<flags>0200  ; PUSH_INT 2
      .word 41<flags>0000  ; CMP_NEQ
      .word 10<flags>0100  ; PUSH_INT 1
      .word 10<flags>0200  ; PUSH_INT 2
      .word 42<flags>0000  ; CMP_LT
      .word 10<flags>0300  ; PUSH_INT 3
      .word 10<flags>0200  ; PUSH_INT 2
      .word 43<flags>0000  ; CMP_LTE
      .word 10<flags>0300  ; PUSH_INT 3
      .word 10<flags>0200  ; PUSH_INT 2
      .word 44<flags>0000  ; CMP_GT
      .word 10<flags>0100  ; PUSH_INT 1
      .word 10<flags>0200  ; PUSH_INT 2
      .word 45<flags>0000  ; CMP_GTE
      .word 60<flags>0600  ; CREATE_LIST 6
    expect: {result: [true, false, true, false, true, false]}
    table: *flags

  - name: the flags 0x<flags> do not change logic
    rules: [ENCODING.4]
    code: |
      .word 12<flags>0100  ; PUSH_BOOL 1
      .word 12<flags>0000  ; PUSH_BOOL 0
      .word 51<flags>0000  ; AND
      .word 12<flags>0100  ; PUSH_BOOL 1
      .word 12<flags>0000  ; PUSH_BOOL 0
      .word 52<flags>0000  ; OR
      .word 12<flags>0100  ; PUSH_BOOL 1
      .word 50<flags>0000  ; NOT
      .word 60<flags>0300  ; CREATE_LIST 3
    expect: {result: [false, true, false]}
    table: *flags

  - name: the flags 0x<flags> do not change collections
    rules: [ENCODING.4]
    code: |
      .word 10<flags>0100  ; PUSH_INT 1
      .word 60<flags>0100  ; CREATE_LIST 1
      .word 21<flags>0000  ; LOAD_LOCAL 0
      .word 63<flags>0000  ; CONCAT
      .word 21<flags>0000  ; LOAD_LOCAL 0
      .word 64<flags>0000  ; DIFF
      .word 10<flags>0300  ; PUSH_INT 3
      .word 61<flags>0100  ; CREATE_TUPLE 1
      .word 62<flags>0100  ; CREATE_MAP 1
    locals: [[2]]
    expect: {result: {map: [[[1], {tuple: [3]}]]}}
    table: *flags

  - name: the flags 0x<flags> do not change locals
    rules: [ENCODING.4]
    code: |
      .word 23<flags>0000  ; ALLOC_LOCAL
      .word 10<flags>0600  ; PUSH_INT 6
      .word 22<flags>0100  ; STORE_LOCAL 1
      .word 21<flags>0100  ; LOAD_LOCAL 1
      .word 21<flags>0000  ; LOAD_LOCAL 0
      .word 60<flags>0200  ; CREATE_LIST 2
    locals: [5]
    expect: {result: [6, 5]}
    table: *flags

  # A VM that gives the flags a meaning may jump elsewhere.
  - name: the flags 0x<flags> do not change jumps and HALT
    rules: [ENCODING.4]
    tags: [may-not-end]
    code: |
      .word 01<flags>0200  ; JUMP 2
      .word 06<flags>0000  ; HALT
      .word 12<flags>0100  ; PUSH_BOOL 1
      .word 02<flags>0500  ; BRANCH_TRUE 5
      .word 06<flags>0000  ; HALT
      .word 12<flags>0000  ; PUSH_BOOL 0
      .word 03<flags>0800  ; BRANCH_FALSE 8
      .word 06<flags>0000  ; HALT
      .word 12<flags>0100  ; PUSH_BOOL 1
      .word 04<flags>0b00  ; BRANCH_SUCCESS 11
      .word 06<flags>0000  ; HALT
      .word 10<flags>0700  ; PUSH_INT 7
      .word 06<flags>0000  ; HALT
      .word 10<flags>0800  ; PUSH_INT 8
    expect: {result: 7}
    table: *flags

  - name: the flags 0x<flags> do not change channels
    rules: [ENCODING.4]
    code: |
      .word 84<flags>0300  ; NAME_CREATE 3
      .word 22<flags>0000  ; STORE_LOCAL 0
      .word 21<flags>0000  ; LOAD_LOCAL 0
      .word 10<flags>0700  ; PUSH_INT 7
      .word 80<flags>0300  ; TELL 3
      .word 21<flags>0000  ; LOAD_LOCAL 0
      .word 83<flags>0300  ; PEEK 3
      .word 21<flags>0000  ; LOAD_LOCAL 0
      .word 81<flags>0300  ; ASK 3
      .word 21<flags>0000  ; LOAD_LOCAL 0
      .word 81<flags>0300  ; ASK 3
      .word 60<flags>0400  ; CREATE_LIST 4
    locals: [null]
    expect: {result: [true, 7, 7, null]}
    table: *flags

  - name: the flags 0x<flags> do not change continuations
    rules: [ENCODING.4]
    code: |
      .word 10<flags>6300  ; PUSH_INT 99
      .word 10<flags>0700  ; PUSH_INT 7
      .word 87<flags>0000  ; CONT_STORE
      .word 88<flags>0000  ; CONT_RESUME
      .word 60<flags>0200  ; CREATE_LIST 2
    expect: {result: [99, 7]}
    table: *flags

  - name: the flags 0x<flags> do not change processes
    rules: [ENCODING.4]
    code: |
      .word 10<flags>0700  ; PUSH_INT 7
      .word 71<flags>0000  ; EVAL
      .word 21<flags>0000  ; LOAD_LOCAL 0
      .word 70<flags>0100  ; SPAWN_ASYNC 1
      .word 60<flags>0200  ; CREATE_LIST 2
    locals: [{par: [{ref: child, code: PUSH_INT 1}]}]
    expect: {result: [7, {par: [{ref: child, state: ready}]}]}
    table: *flags

  - name: the flags 0x<flags> do not change patterns
    rules: [ENCODING.4]
    code: |
      .word 10<flags>6300  ; PUSH_INT 99
      .word 10<flags>0700  ; PUSH_INT 7
      .word 90<flags>0000  ; PATTERN
      .word 91<flags>0000  ; MATCH_TEST
      .word 90<flags>0000  ; PATTERN
      .word 92<flags>0000  ; EXTRACT_BINDINGS
      .word 60<flags>0400  ; CREATE_LIST 4
    expect: {result: [99, true, null, {map: []}]}
    table: *flags

  - name: the flags 0x<flags> do not change DUP and SWAP
    rules: [ENCODING.4]
    code: |
      .word 10<flags>0100  ; PUSH_INT 1
      .word 10<flags>0200  ; PUSH_INT 2
      .word 18<flags>0000  ; SWAP
      .word 17<flags>0000  ; DUP
      .word 60<flags>0300  ; CREATE_LIST 3
    expect: {result: [2, 1, 1]}
    table: *flags

  - name: the flags 0x<flags> do not change PUSH_CONST
    rules: [ENCODING.4]
    code: |
      .word 19<flags>0100  ; PUSH_CONST 1
    constants: [5, 6]
    expect: {result: 6}
    table: *flags

  - name: the unused operand bytes <bytes> do not change PUSH_NIL, POP and NOP
    rules: [ENCODING.5]
    code: |
      PUSH_INT -2
      PUSH_STR 1
      PUSH_BOOL 0
      PUSH_BOOL 1
      .word 1500<bytes>  ; PUSH_NIL
      PUSH_INT 5
      .word 1600<bytes>  ; POP
      .word 0000<bytes>  ; NOP
      CREATE_LIST 5
    strings: [a, b]
    expect: {result: [-2, b, false, true, null]}
    table: *operands

  - name: the unused operand bytes <bytes> do not change arithmetic
    rules: [ENCODING.5]
    code: |
      PUSH_INT 20
      PUSH_INT 9
      .word 3000<bytes>  ; ADD
      PUSH_INT 4
      .word 3100<bytes>  ; SUB
      PUSH_INT 7
      .word 3200<bytes>  ; MUL
      PUSH_INT 2
      .word 3300<bytes>  ; DIV
      PUSH_INT 50
      .word 3400<bytes>  ; MOD
      .word 3500<bytes>  ; NEG
    expect: {result: -37}
    table: *operands

  - name: the unused operand bytes <bytes> do not change comparisons
    rules: [ENCODING.5]
    code: |
      PUSH_INT 2
      PUSH_INT 2
      .word 4000<bytes>  ; CMP_EQ
      PUSH_INT 2
      PUSH_INT 2
      .word 4100<bytes>  ; CMP_NEQ
      PUSH_INT 1
      PUSH_INT 2
      .word 4200<bytes>  ; CMP_LT
      PUSH_INT 3
      PUSH_INT 2
      .word 4300<bytes>  ; CMP_LTE
      PUSH_INT 3
      PUSH_INT 2
      .word 4400<bytes>  ; CMP_GT
      PUSH_INT 1
      PUSH_INT 2
      .word 4500<bytes>  ; CMP_GTE
      CREATE_LIST 6
    expect: {result: [true, false, true, false, true, false]}
    table: *operands

  - name: the unused operand bytes <bytes> do not change logic
    rules: [ENCODING.5]
    code: |
      PUSH_BOOL 1
      PUSH_BOOL 0
      .word 5100<bytes>  ; AND
      PUSH_BOOL 1
      PUSH_BOOL 0
      .word 5200<bytes>  ; OR
      PUSH_BOOL 1
      .word 5000<bytes>  ; NOT
      CREATE_LIST 3
    expect: {result: [false, true, false]}
    table: *operands

  - name: the unused operand bytes <bytes> do not change CONCAT and DIFF
    rules: [ENCODING.5]
    code: |
      PUSH_INT 1
      CREATE_LIST 1
      LOAD_LOCAL 0
      .word 6300<bytes>  ; CONCAT
      LOAD_LOCAL 0
      .word 6400<bytes>  ; DIFF
      PUSH_INT 3
      CREATE_TUPLE 1
      CREATE_MAP 1
    locals: [[2]]
    expect: {result: {map: [[[1], {tuple: [3]}]]}}
    table: *operands

  - name: the unused operand bytes <bytes> do not change HALT
    rules: [ENCODING.5]
    code: |
      JUMP 2
      .word 0600<bytes>  ; HALT
      PUSH_BOOL 1
      BRANCH_TRUE 5
      .word 0600<bytes>  ; HALT
      PUSH_BOOL 0
      BRANCH_FALSE 8
      .word 0600<bytes>  ; HALT
      PUSH_BOOL 1
      BRANCH_SUCCESS 11
      .word 0600<bytes>  ; HALT
      PUSH_INT 7
      .word 0600<bytes>  ; HALT
      PUSH_INT 8
    expect: {result: 7}
    table: *operands

  - name: the unused operand bytes <bytes> do not change continuations
    rules: [ENCODING.5]
    code: |
      PUSH_INT 99
      PUSH_INT 7
      .word 8700<bytes>  ; CONT_STORE
      .word 8800<bytes>  ; CONT_RESUME
      CREATE_LIST 2
    expect: {result: [99, 7]}
    table: *operands

  - name: the unused operand bytes <bytes> do not change EVAL
    rules: [ENCODING.5]
    code: |
      PUSH_INT 7
      .word 7100<bytes>  ; EVAL
      LOAD_LOCAL 0
      SPAWN_ASYNC 1
      CREATE_LIST 2
    locals: [{par: [{ref: child, code: PUSH_INT 1}]}]
    expect: {result: [7, {par: [{ref: child, state: ready}]}]}
    table: *operands

  - name: the unused operand bytes <bytes> do not change patterns
    rules: [ENCODING.5]
    code: |
      PUSH_INT 99
      PUSH_INT 7
      .word 9000<bytes>  ; PATTERN
      .word 9100<bytes>  ; MATCH_TEST
      .word 9000<bytes>  ; PATTERN
      .word 9200<bytes>  ; EXTRACT_BINDINGS
      CREATE_LIST 4
    expect: {result: [99, true, null, {map: []}]}
    table: *operands

  - name: the unused operand bytes <bytes> do not change DUP and SWAP
    rules: [ENCODING.5]
    code: |
      PUSH_INT 1
      PUSH_INT 2
      .word 1800<bytes>  ; SWAP
      .word 1700<bytes>  ; DUP
      CREATE_LIST 3
    expect: {result: [2, 1, 1]}
    table: *operands

  - name: PUSH_BOOL <op1> with <op2> in op2 pushes <wanted>
    rules: [ENCODING.5]
    code: |
      PUSH_BOOL <op1>, <op2>
    expect: {result: <wanted>}
    table:
      - [op1, op2, wanted]
      - [0, 1, false]
      - [0, 255, false]
      - [1, 1, true]
      - [1, 255, true]
