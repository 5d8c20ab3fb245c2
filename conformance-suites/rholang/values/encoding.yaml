# The four bytes of an instruction. A `.word` gives them in wire order: opcode, flags, op1, op2.
machine: rholang

define:
  # A VM may refuse invalid bytes, flags, bad pool indexes and far targets before it runs anything.
  harmless: &harmless
    - [what, instruction, rules]
    - [an invalid opcode, '.word 07000000', [ENCODING.3, ENCODING.7]]
    - [an instruction of all ones, '.word ffffffff', [ENCODING.3, ENCODING.7]]
    - [an instruction with flags, '.word 00ff0000', [ENCODING.3, ENCODING.4]]
    - [a pool index out of range, PUSH_STR 9, [ENCODING.3, PUSH_STR.2]]
    - [a local index out of range, LOAD_LOCAL 9, [ENCODING.3]]
    - [a target out of range, JUMP 65535, [ENCODING.3, JUMP.3]]
    - [an underflow, CREATE_LIST 9, [ENCODING.3]]

cases:
  - name: the operand bytes <bytes> are the number <wanted>
    rules: [ENCODING.1]
    code: |
      .word 1000<bytes>  ; PUSH_INT
    expect: {result: <wanted>}
    table:
      - [bytes, wanted]
      - ['0300', 3]
      - ['0003', 768]
      - ['3512', 4661]
      - ['8100', 129]
      - [ff7e, 32511]

  - name: a program of pushes and POP runs from its bytes
    rules: [ENCODING.1]
    code: |
      .word 1000feff  ; PUSH_INT -2
      .word 11000100  ; PUSH_STR 1
      .word 12000000  ; PUSH_BOOL 0
      .word 12000100  ; PUSH_BOOL 1
      .word 15000000  ; PUSH_NIL
      .word 10000500  ; PUSH_INT 5
      .word 16000000  ; POP
      .word 00000000  ; NOP
      .word 60000500  ; CREATE_LIST 5
    strings: [a, b]
    expect: {result: [-2, b, false, true, null]}

  - name: a program of arithmetic runs from its bytes
    rules: [ENCODING.1]
    code: |
      .word 10001400  ; PUSH_INT 20
      .word 10000900  ; PUSH_INT 9
      .word 30000000  ; ADD
      .word 10000400  ; PUSH_INT 4
      .word 31000000  ; SUB
      .word 10000700  ; PUSH_INT 7
      .word 32000000  ; MUL
      .word 10000200  ; PUSH_INT 2
      .word 33000000  ; DIV
      .word 10003200  ; PUSH_INT 50
      .word 34000000  ; MOD
      .word 35000000  ; NEG
    expect: {result: -37}

  - name: a program of comparisons runs from its bytes
    rules: [ENCODING.1]
    code: |
      .word 10000200  ; PUSH_INT 2
      .word 10000200  ; PUSH_INT 2
      .word 40000000  ; CMP_EQ
      .word 10000200  ; PUSH_INT 2
      .word 10000200  ; PUSH_INT 2
      .word 41000000  ; CMP_NEQ
      .word 10000100  ; PUSH_INT 1
      .word 10000200  ; PUSH_INT 2
      .word 42000000  ; CMP_LT
      .word 10000300  ; PUSH_INT 3
      .word 10000200  ; PUSH_INT 2
      .word 43000000  ; CMP_LTE
      .word 10000300  ; PUSH_INT 3
      .word 10000200  ; PUSH_INT 2
      .word 44000000  ; CMP_GT
      .word 10000100  ; PUSH_INT 1
      .word 10000200  ; PUSH_INT 2
      .word 45000000  ; CMP_GTE
      .word 60000600  ; CREATE_LIST 6
    expect: {result: [true, false, true, false, true, false]}

  - name: a program of logic runs from its bytes
    rules: [ENCODING.1]
    code: |
      .word 12000100  ; PUSH_BOOL 1
      .word 12000000  ; PUSH_BOOL 0
      .word 51000000  ; AND
      .word 12000100  ; PUSH_BOOL 1
      .word 12000000  ; PUSH_BOOL 0
      .word 52000000  ; OR
      .word 12000100  ; PUSH_BOOL 1
      .word 50000000  ; NOT
      .word 60000300  ; CREATE_LIST 3
    expect: {result: [false, true, false]}

  - name: a program of collections runs from its bytes
    rules: [ENCODING.1]
    code: |
      .word 10000100  ; PUSH_INT 1
      .word 60000100  ; CREATE_LIST 1
      .word 21000000  ; LOAD_LOCAL 0
      .word 63000000  ; CONCAT
      .word 21000000  ; LOAD_LOCAL 0
      .word 64000000  ; DIFF
      .word 10000300  ; PUSH_INT 3
      .word 61000100  ; CREATE_TUPLE 1
      .word 62000100  ; CREATE_MAP 1
    locals: [[2]]
    expect: {result: {map: [[[1], {tuple: [3]}]]}}

  - name: a program of locals runs from its bytes
    rules: [ENCODING.1]
    code: |
      .word 23000000  ; ALLOC_LOCAL
      .word 10000600  ; PUSH_INT 6
      .word 22000100  ; STORE_LOCAL 1
      .word 21000100  ; LOAD_LOCAL 1
      .word 21000000  ; LOAD_LOCAL 0
      .word 60000200  ; CREATE_LIST 2
    locals: [5]
    expect: {result: [6, 5]}

  - name: a program of jumps and HALT runs from its bytes
    rules: [ENCODING.1]
    code: |
      .word 01000200  ; JUMP 2
      .word 06000000  ; HALT
      .word 12000100  ; PUSH_BOOL 1
      .word 02000500  ; BRANCH_TRUE 5
      .word 06000000  ; HALT
      .word 12000000  ; PUSH_BOOL 0
      .word 03000800  ; BRANCH_FALSE 8
      .word 06000000  ; HALT
      .word 12000100  ; PUSH_BOOL 1
      .word 04000b00  ; BRANCH_SUCCESS 11
      .word 06000000  ; HALT
      .word 10000700  ; PUSH_INT 7
      .word 06000000  ; HALT
      .word 10000800  ; PUSH_INT 8
    expect: {result: 7}

  - name: a program of channels runs from its bytes
    rules: [ENCODING.1]
    code: |
      .word 84000300  ; NAME_CREATE 3
      .word 22000000  ; STORE_LOCAL 0
      .word 21000000  ; LOAD_LOCAL 0
      .word 10000700  ; PUSH_INT 7
      .word 80000300  ; TELL 3
      .word 21000000  ; LOAD_LOCAL 0
      .word 83000300  ; PEEK 3
      .word 21000000  ; LOAD_LOCAL 0
      .word 81000300  ; ASK 3
      .word 21000000  ; LOAD_LOCAL 0
      .word 81000300  ; ASK 3
      .word 60000400  ; CREATE_LIST 4
    locals: [null]
    expect: {result: [true, 7, 7, null]}

  - name: a program of continuations runs from its bytes
    rules: [ENCODING.1]
    code: |
      .word 10006300  ; PUSH_INT 99
      .word 10000700  ; PUSH_INT 7
      .word 87000000  ; CONT_STORE
      .word 88000000  ; CONT_RESUME
      .word 60000200  ; CREATE_LIST 2
    expect: {result: [99, 7]}

  - name: a program of processes runs from its bytes
    rules: [ENCODING.1]
    code: |
      .word 10000700  ; PUSH_INT 7
      .word 71000000  ; EVAL
      .word 21000000  ; LOAD_LOCAL 0
      .word 70000100  ; SPAWN_ASYNC 1
      .word 60000200  ; CREATE_LIST 2
    locals: [{par: [{ref: child, code: PUSH_INT 1}]}]
    expect: {result: [7, {par: [{ref: child, state: ready}]}]}

  - name: a program of patterns runs from its bytes
    rules: [ENCODING.1]
    code: |
      .word 10006300  ; PUSH_INT 99
      .word 10000700  ; PUSH_INT 7
      .word 90000000  ; PATTERN
      .word 91000000  ; MATCH_TEST
      .word 90000000  ; PATTERN
      .word 92000000  ; EXTRACT_BINDINGS
      .word 60000400  ; CREATE_LIST 4
    expect: {result: [99, true, null, {map: []}]}

  # Two Ints lie ready, so a byte that is mistaken for an opcode does not fault for want of operands.
  - name: the byte 0x<byte> is an InvalidOpcode
    rules: [ENCODING.2]
    code: |
      PUSH_INT 6
      PUSH_INT 3
      .word <byte>000000
    expect: {fault: InvalidOpcode}
    table:
      - [byte]
      - ['07']
      - ['08']
      - ['09']
      - ['0a']
      - ['0b']
      - ['0c']
      - ['0d']
      - ['0e']
      - ['0f']
      - ['1a']
      - ['1b']
      - ['1c']
      - ['1d']
      - ['1e']
      - ['1f']
      - ['26']
      - ['27']
      - ['28']
      - ['29']
      - ['2a']
      - ['2b']
      - ['2c']
      - ['2d']
      - ['2e']
      - ['2f']
      - ['36']
      - ['37']
      - ['38']
      - ['39']
      - ['3a']
      - ['3b']
      - ['3c']
      - ['3d']
      - ['3e']
      - ['3f']
      - ['46']
      - ['47']
      - ['48']
      - ['49']
      - ['4a']
      - ['4b']
      - ['4c']
      - ['4d']
      - ['4e']
      - ['4f']
      - ['53']
      - ['54']
      - ['55']
      - ['56']
      - ['57']
      - ['58']
      - ['59']
      - ['5a']
      - ['5b']
      - ['5c']
      - ['5d']
      - ['5e']
      - ['5f']
      - ['66']
      - ['67']
      - ['68']
      - ['69']
      - ['6a']
      - ['6b']
      - ['6c']
      - ['6d']
      - ['6e']
      - ['6f']
      - ['76']
      - ['77']
      - ['78']
      - ['79']
      - ['7a']
      - ['7b']
      - ['7c']
      - ['7d']
      - ['7e']
      - ['7f']
      - ['8b']
      - ['8c']
      - ['8d']
      - ['8e']
      - ['8f']
      - ['93']
      - ['94']
      - ['95']
      - ['96']
      - ['97']
      - ['98']
      - ['99']
      - ['9a']
      - ['9b']
      - ['9c']
      - ['9d']
      - ['9e']
      - ['9f']
      - ['a3']
      - ['a4']
      - ['a5']
      - ['a6']
      - ['a7']
      - ['a8']
      - ['a9']
      - ['aa']
      - ['ab']
      - ['ac']
      - ['ad']
      - ['ae']
      - ['af']
      - ['b2']
      - ['b3']
      - ['b4']
      - ['b5']
      - ['b6']
      - ['b7']
      - ['b8']
      - ['b9']
      - ['ba']
      - ['bb']
      - ['bc']
      - ['bd']
      - ['be']
      - ['bf']
      - ['c0']
      - ['c1']
      - ['c2']
      - ['c3']
      - ['c4']
      - ['c5']
      - ['c6']
      - ['c7']
      - ['c8']
      - ['c9']
      - ['ca']
      - ['cb']
      - ['cc']
      - ['cd']
      - ['ce']
      - ['cf']
      - ['d0']
      - ['d1']
      - ['d2']
      - ['d3']
      - ['d4']
      - ['d5']
      - ['d6']
      - ['d7']
      - ['d8']
      - ['d9']
      - ['da']
      - ['db']
      - ['dc']
      - ['dd']
      - ['de']
      - ['df']
      - ['e0']
      - ['e1']
      - ['e2']
      - ['e3']
      - ['e4']
      - ['e5']
      - ['e6']
      - ['e7']
      - ['e8']
      - ['e9']
      - ['ea']
      - ['eb']
      - ['ec']
      - ['ed']
      - ['ee']
      - ['ef']
      - ['f0']
      - ['f1']
      - ['f2']
      - ['f3']
      - ['f4']
      - ['f5']
      - ['f6']
      - ['f7']
      - ['f8']
      - ['f9']
      - ['fa']
      - ['fb']
      - ['fc']
      - ['fd']
      - ['fe']
      - ['ff']

  - name: an invalid first instruction ends the process in Error
    rules: [ENCODING.2, ENCODING.7]
    code: |
      .word ff000000
      PUSH_INT 1
    expect: {fault: InvalidOpcode, state: error}

  - name: an instruction of all ones is an InvalidOpcode
    rules: [ENCODING.2]
    code: |
      .word ffffffff
    expect: {fault: InvalidOpcode}

  - name: an invalid byte faults when a jump lands on it
    rules: [ENCODING.2]
    code: |
      JUMP 2
      HALT
      .word 07000000
      PUSH_INT 1
    expect: {fault: InvalidOpcode}

  - name: <what> after HALT does no harm
    rules: <rules>
    code: |
      PUSH_INT 7
      HALT
      <instruction>
    expect: {result: 7}
    table: *harmless

  - name: <what> that is jumped over does no harm
    rules: <rules>
    code: |
      JUMP 2
      <instruction>
      PUSH_INT 7
    expect: {result: 7}
    table: *harmless

  - name: an invalid opcode behind a branch that is not taken does no harm
    rules: [ENCODING.3, ENCODING.7]
    code: |
      PUSH_BOOL false
      BRANCH_TRUE 4
      PUSH_INT 7
      HALT
      .word ff000000
    expect: {result: 7}

  - name: an invalid opcode that a branch passes over does no harm
    rules: [ENCODING.3, ENCODING.7]
    code: |
      PUSH_BOOL true
      BRANCH_TRUE 3
      .word ff000000
      PUSH_INT 7
    expect: {result: 7}

  - name: an invalid opcode in a Par that is never run does no harm
    rules: [ENCODING.7]
    code: |
      LOAD_LOCAL 0
    locals: [{par: [{ref: child, code: '.word ff000000'}]}]
    expect: {result: {par: [{ref: child, state: ready}]}}
