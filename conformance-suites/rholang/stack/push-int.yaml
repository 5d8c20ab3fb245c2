# PUSH_INT: pushes its operand, a signed 16-bit number.
machine: rholang

cases:
  - name: PUSH_INT pushes <a>
    rules: [PUSH_INT.1]
    code: |
      PUSH_INT <a>
    expect: {result: <a>}
    table:
      - [a]
      - [0]
      - [1]
      - [42]
      - [127]
      - [128]
      - [255]
      - [256]
      - [257]
      - [384]
      - [4660]
      - [16384]
      - [32512]
      - [32767]

  - name: PUSH_INT pushes once, on top of what is there
    rules: [PUSH_INT.1]
    code: |
      PUSH_INT 99
      PUSH_INT 0
      PUSH_INT 7
      PUSH_INT 7
      CREATE_LIST 4
    expect: {result: [99, 0, 7, 7]}

  - name: PUSH_INT does not read a pool or a local
    rules: [PUSH_INT.1]
    code: |
      PUSH_INT 0
    strings: [tea]
    locals: [5]
    expect: {result: 0}

  - name: PUSH_INT reads <bits> as <wanted>
    rules: [PUSH_INT.2]
    code: |
      PUSH_INT <bits>
    expect: {result: <wanted>}
    table:
      - [bits, wanted]
      - ['0xFFFF', -1]
      - ['0xFFFE', -2]
      - ['0xFF80', -128]
      - ['0xFF7F', -129]
      - ['0xFF00', -256]
      - ['0xFEFF', -257]
      - ['0xC000', -16384]
      - ['0x80FF', -32513]
      - ['0x8001', -32767]
      - ['0x8000', -32768]

  - name: a negative immediate is below zero to the next instruction
    rules: [PUSH_INT.2]
    code: |
      PUSH_INT -1
      PUSH_INT 0
      CMP_LT
    expect: {result: true}

  - name: a negative immediate is extended to all 64 bits
    rules: [PUSH_INT.2]
    code: |
      PUSH_INT -1
      LOAD_LOCAL 0
      ADD
    locals: [4294967296]
    expect: {result: 4294967295}
