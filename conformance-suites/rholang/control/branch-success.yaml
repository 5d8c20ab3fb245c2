# A VM may leave the condition on the stack, so only the cases of BRANCH_SUCCESS.4 count on its being popped.
machine: rholang

define:
  values-but-bool: &values-but-bool
    - [what, value]
    - [the Int 0, 0]
    - [the Int 1, 1]
    - [the least Int, -9223372036854775808]
    - [an odd Int above 53 bits, 9007199254740993]
    - [an empty Str, '']
    - [the Str true, 'true']
    - [the Str 1, '1']
    - [a Str that looks like a Name, '@3:q']
    - [a Name, {name: '@3:other'}]
    - [an empty List, []]
    - [a List of one item, [1]]
    - [a nested List, [true, [Nil, é], {name: '@3:q'}]]
    - [an empty Tuple, {tuple: []}]
    - [a Tuple, {tuple: [true, 1]}]
    - [an empty Map, {map: []}]
    - [a Map, {map: [[key, 1]]}]
    - [an empty Par, {par: []}]
    - [a Par, {par: [{ref: child, code: PUSH_INT 5}]}]
    - ['Nil', Nil]

cases:
  - name: BRANCH_SUCCESS on <condition> <goes>
    rules: [BRANCH_SUCCESS.1]
    code: |
      NOP
      PUSH_BOOL <condition>
      BRANCH_SUCCESS 5
      PUSH_INT 10
      HALT
      PUSH_INT 20
      HALT
      PUSH_INT 30
    expect: {result: <result>}
    table:
      - [condition, goes, result]
      - [true, goes to its absolute target, 20]
      - [false, goes on to the next instruction, 10]

  - name: BRANCH_SUCCESS looks at the <top> on top, not at the <deeper> under it
    rules: [BRANCH_SUCCESS.1]
    code: |
      PUSH_BOOL <deeper>
      PUSH_BOOL <top>
      BRANCH_SUCCESS taken
      PUSH_STR "passed"
      HALT
      taken:
      PUSH_STR "taken"
    expect: {result: <result>}
    table:
      - [deeper, top, result]
      - [false, true, taken]
      - [true, false, passed]

  - name: BRANCH_SUCCESS on <condition> keeps the values under its condition
    rules: [BRANCH_SUCCESS.1]
    tags: ['regardless:BRANCH_SUCCESS.4']
    code: |
      PUSH_INT 7
      PUSH_INT 8
      PUSH_BOOL <condition>
      BRANCH_SUCCESS gather
      NOP
      gather:
      CREATE_LIST 2
    expect: {result: {one_of: [[7, 8], [8, <condition>]]}}
    table:
      - [condition]
      - [true]
      - [false]

  - name: BRANCH_SUCCESS goes back to index 0 until its condition turns
    rules: [BRANCH_SUCCESS.1]
    code: |
      LOAD_LOCAL 0
      PUSH_INT 1
      ADD
      STORE_LOCAL 0
      LOAD_LOCAL 0
      PUSH_INT 300
      CMP_LT
      BRANCH_SUCCESS 0
      LOAD_LOCAL 0
    locals: [0]
    expect: {result: 300}

  - name: BRANCH_SUCCESS takes a condition that came from a local
    rules: [BRANCH_SUCCESS.1]
    code: |
      LOAD_LOCAL 0
      BRANCH_SUCCESS taken
      PUSH_INT 1
      HALT
      taken:
      PUSH_INT 2
    locals: [true]
    expect: {result: 2}

  - name: BRANCH_SUCCESS that is not taken may be the last instruction
    rules: [BRANCH_SUCCESS.1]
    code: |
      PUSH_INT 7
      PUSH_BOOL false
      BRANCH_SUCCESS 0
    expect: {result: {one_of: [7, false]}}

  - name: BRANCH_SUCCESS is taken after a TELL
    rules: [BRANCH_SUCCESS.1]
    code: |
      LOAD_LOCAL 0
      PUSH_BOOL false
      TELL 3
      BRANCH_SUCCESS sent
      PUSH_STR "lost"
      HALT
      sent:
      PUSH_STR "sent"
    locals: [{name: '@3:q'}]
    expect: {result: sent}

  - name: BRANCH_SUCCESS is not taken on false, though a TELL has just succeeded
    rules: [BRANCH_SUCCESS.1]
    code: |
      LOAD_LOCAL 0
      PUSH_INT 1
      TELL 3
      PUSH_BOOL false
      BRANCH_SUCCESS taken
      PUSH_STR "passed"
      HALT
      taken:
      PUSH_STR "taken"
    locals: [{name: '@3:q'}]
    expect: {result: passed}

  - name: BRANCH_SUCCESS to the end of the code ends the execution
    rules: [JUMP.2]
    code: |
      PUSH_INT 7
      PUSH_BOOL true
      BRANCH_SUCCESS 4
      PUSH_INT 8
    expect: {result: {one_of: [7, true]}}

  - name: BRANCH_SUCCESS <target> beyond the end of the code ends the execution
    rules: [JUMP.3]
    code: |
      PUSH_INT 7
      PUSH_BOOL true
      BRANCH_SUCCESS <target>
      PUSH_INT 8
    expect: {result: {one_of: [7, true]}}
    table:
      - [target]
      - [5]
      - [259]
      - [65535]

  - name: BRANCH_SUCCESS that is not taken ignores a target beyond the end
    rules: [JUMP.3]
    code: |
      PUSH_BOOL false
      BRANCH_SUCCESS 999
      PUSH_INT 8
    expect: {result: 8}

  - name: BRANCH_SUCCESS refuses <what>
    rules: [BRANCH_SUCCESS.2]
    code: |
      LOAD_LOCAL 0
      BRANCH_SUCCESS next
      next:
      PUSH_INT 1
    locals: [<value>]
    expect: {fault: TypeMismatch}
    table: *values-but-bool

  - name: BRANCH_SUCCESS does not look under a non-Bool for a Bool
    rules: [BRANCH_SUCCESS.2]
    code: |
      PUSH_BOOL true
      PUSH_NIL
      BRANCH_SUCCESS next
      next:
      PUSH_INT 1
    expect: {fault: TypeMismatch}

  - name: BRANCH_SUCCESS on an empty stack underflows
    rules: [BRANCH_SUCCESS.3]
    code: |
      BRANCH_SUCCESS next
      next:
      PUSH_INT 1
    expect: {fault: StackUnderflow}

  - name: BRANCH_SUCCESS pops the condition <condition>
    rules: [BRANCH_SUCCESS.4]
    code: |
      PUSH_INT 7
      PUSH_BOOL <condition>
      BRANCH_SUCCESS next
      NOP
      next:
      PUSH_INT 8
      CREATE_LIST 2
    expect: {result: [7, 8]}
    table:
      - [condition]
      - [true]
      - [false]

  # A VM that keeps the condition would loop for ever, so it is sent to the end first.
  - name: BRANCH_SUCCESS to itself pops one condition at each turn
    rules: [BRANCH_SUCCESS.4]
    code: |
      PUSH_INT 7
      PUSH_BOOL true
      BRANCH_SUCCESS taken
      taken:
      PUSH_INT 7
      CMP_EQ
      BRANCH_FALSE end
      PUSH_INT 7
      PUSH_BOOL false
      PUSH_BOOL true
      PUSH_BOOL true
      again:
      BRANCH_SUCCESS again
      end:
      NOP
    expect: {result: 7}
