# LoadTrue, LoadFalse, LoadNull and LoadBool.
machine: rvm

cases:
  - name: LoadTrue writes true to a fresh register
    rules: [LOAD_TRUE.1]
    code: |
      LoadTrue r0
      Return r0
    expect: {result: true}

  - name: LoadTrue writes true over <old>
    rules: [LOAD_TRUE.1]
    code: |
      Load r5, <old>
      LoadTrue r5
      Return r5
    expect: {result: true}
    table:
      - [old]
      - [false]
      - [null]
      - [[1, 2]]

  - name: LoadFalse writes false to a fresh register
    rules: [LOAD_FALSE.1]
    code: |
      LoadFalse r0
      Return r0
    expect: {result: false}

  - name: LoadFalse writes false over <old>
    rules: [LOAD_FALSE.1]
    code: |
      Load r5, <old>
      LoadFalse r5
      Return r5
    expect: {result: false}
    table:
      - [old]
      - [true]
      - [null]
      - [[1, 2]]

  - name: LoadNull writes null to a fresh register
    rules: [LOAD_NULL.1]
    code: |
      LoadNull r0
      Return r0
    expect: {result: null}

  - name: LoadNull writes null over <old>
    rules: [LOAD_NULL.1]
    code: |
      Load r5, <old>
      LoadNull r5
      Return r5
    expect: {result: null}
    table:
      - [old]
      - [true]
      - [false]
      - [[1, 2]]

  - name: LoadBool writes <value> to a fresh register
    rules: [LOAD_BOOL.1]
    code: |
      LoadBool r0, <value>
      Return r0
    expect: {result: <value>}
    table:
      - [value]
      - [true]
      - [false]

  - name: LoadBool writes <value> over <old>
    rules: [LOAD_BOOL.1]
    code: |
      Load r5, <old>
      LoadBool r5, <value>
      Return r5
    expect: {result: <value>}
    table:
      - [value, old]
      - [true, false]
      - [false, true]
      - [true, tea]
      - [false, tea]
