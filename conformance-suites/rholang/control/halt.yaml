machine: rholang

cases:
  # A VM may take its result off the stack.
  - name: HALT ends the execution with the top value
    rules: [HALT.1]
    code: |
      PUSH_INT 1
      PUSH_INT 2
      HALT
      PUSH_INT 3
    expect: {result: 2, stack: {one_of: [[1, 2], [1]]}}

  - name: HALT as the first instruction ends with Nil
    rules: [HALT.1]
    code: |
      HALT
      PUSH_INT 3
    expect: {result: Nil, stack: []}

  - name: nothing is told after HALT
    rules: [HALT.1]
    steps:
      - do: run
        code: |
          LOAD_LOCAL 0
          PUSH_INT 1
          HALT
          TELL 3
        locals: [{name: '@3:log'}]
        expect: {result: 1}
      - {do: peek, name: '@3:log', expect: {empty: true}}

  - name: an instruction after HALT cannot fault
    rules: [HALT.1]
    code: |
      PUSH_INT 1
      PUSH_INT 0
      HALT
      DIV
    expect: {result: 0}

  - name: the first HALT that is reached ends the execution
    rules: [HALT.1]
    code: |
      PUSH_INT 1
      HALT
      PUSH_INT 2
      HALT
    expect: {result: 1}

  - name: HALT breaks out of a loop
    rules: [HALT.1]
    code: |
      again:
      LOAD_LOCAL 0
      PUSH_INT 3
      CMP_LT
      BRANCH_TRUE more
      LOAD_LOCAL 0
      HALT
      more:
      LOAD_LOCAL 0
      PUSH_INT 1
      ADD
      STORE_LOCAL 0
      JUMP again
    locals: [0]
    expect: {result: 3}

  - name: HALT is a success
    rules: [HALT.1]
    code: |
      PUSH_INT 4
      HALT
      PUSH_INT 5
    expect: {state: {value: 4}, events: [{value: main}]}
