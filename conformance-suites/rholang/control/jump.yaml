machine: rholang

cases:
  - name: JUMP <target> goes on at that absolute index
    rules: [JUMP.1]
    code: |
      NOP
      NOP
      JUMP <target>
      PUSH_INT 30
      HALT
      PUSH_INT 50
      HALT
      PUSH_INT 70
      HALT
      PUSH_INT 90
    expect: {result: <result>}
    table:
      - [target, result]
      - [3, 30]
      - [4, Nil]
      - [5, 50]
      - [7, 70]
      - [9, 90]

  - name: JUMP leaves the stack as it is
    rules: [JUMP.1]
    code: |
      PUSH_INT 7
      PUSH_BOOL false
      JUMP over
      PUSH_INT 9
      over:
      CREATE_LIST 2
    expect: {result: [7, false]}

  - name: JUMP goes backward
    rules: [JUMP.1]
    code: |
      JUMP 3
      PUSH_INT 2
      JUMP 5
      PUSH_INT 1
      JUMP 1
      CREATE_LIST 2
    expect: {result: [1, 2]}

  - name: JUMP 0 starts the code again with the locals as they are
    rules: [JUMP.1]
    code: |
      LOAD_LOCAL 0
      PUSH_INT 1
      ADD
      STORE_LOCAL 0
      LOAD_LOCAL 0
      PUSH_INT 3
      CMP_EQ
      BRANCH_TRUE done
      JUMP 0
      done:
      LOAD_LOCAL 0
    locals: [0]
    expect: {result: 3}

  - name: JUMP may land on another JUMP
    rules: [JUMP.1]
    code: |
      JUMP 2
      JUMP 5
      JUMP 1
      PUSH_INT 1
      HALT
      PUSH_INT 2
    expect: {result: 2}

  - name: the instructions that JUMP passes over have no effect
    rules: [JUMP.1]
    steps:
      - do: run
        code: |
          JUMP over
          LOAD_LOCAL 0
          PUSH_INT 1
          TELL 3
          over:
          PUSH_INT 2
        locals: [{name: '@3:log'}]
        expect: {result: 2}
      - {do: peek, name: '@3:log', expect: {empty: true}}

  - name: a loop may jump back thousands of times
    rules: [JUMP.1]
    code: |
      again:
      LOAD_LOCAL 0
      PUSH_INT 0
      CMP_EQ
      BRANCH_TRUE done
      LOAD_LOCAL 1
      LOAD_LOCAL 0
      ADD
      STORE_LOCAL 1
      LOAD_LOCAL 0
      PUSH_INT 1
      SUB
      STORE_LOCAL 0
      JUMP again
      done:
      LOAD_LOCAL 1
    locals: [5000, 0]
    expect: {result: 12502500}

  - name: JUMP to the end of the code ends with the top value
    rules: [JUMP.2]
    code: |
      PUSH_INT 7
      JUMP 3
      PUSH_INT 8
    expect: {result: 7, state: {value: 7}}

  - name: JUMP to the end of the code may be the only instruction
    rules: [JUMP.2]
    code: JUMP 1
    expect: {result: Nil}

  - name: JUMP <target> beyond the end of the code ends with the top value
    rules: [JUMP.3]
    code: |
      PUSH_INT 7
      JUMP <target>
      PUSH_INT 8
    expect: {result: 7}
    table:
      - [target]
      - [4]
      - [255]
      - [258]
      - [32770]
      - [65535]
