# PUSH_BOOL: pushes the Bool in op1.
machine: rholang

cases:
  - name: PUSH_BOOL <op1> pushes <wanted>
    rules: [PUSH_BOOL.1]
    code: |
      PUSH_BOOL <op1>
    expect: {result: <wanted>}
    table:
      - [op1, wanted]
      - [0, false]
      - [1, true]

  - name: PUSH_BOOL pushes once, on top of what is there
    rules: [PUSH_BOOL.1]
    code: |
      PUSH_INT 99
      PUSH_BOOL 1
      PUSH_BOOL 0
      PUSH_BOOL 0
      PUSH_BOOL 1
      CREATE_LIST 5
    expect: {result: [99, true, false, false, true]}

  - name: PUSH_BOOL <op1> pushes true
    rules: [PUSH_BOOL.2]
    code: |
      PUSH_BOOL <op1>
    expect: {result: true}
    table:
      - [op1]
      - [2]
      - [3]
      - [16]
      - [127]
      - [128]
      - [254]
      - [255]

  - name: the true of PUSH_BOOL 2 is like any other to <op>
    rules: [PUSH_BOOL.2]
    code: |
      PUSH_BOOL 2
      PUSH_BOOL 1
      <op>
    expect: {result: true}
    table:
      - [op]
      - [CMP_EQ]
      - [AND]

  - name: the true of PUSH_BOOL 2 is like any other to NOT
    rules: [PUSH_BOOL.2]
    code: |
      PUSH_BOOL 2
      NOT
    expect: {result: false}
