# NOT: the opposite of a Bool.
machine: rholang

define:
  int: &int 7
  str: &str tea
  name: &name {name: '@3:1'}
  list: &list [1, 2]
  tuple: &tuple {tuple: [1, 2]}
  map: &map {map: [[1, 2]]}
  par: &par {par: [{ref: child, code: PUSH_INT 1}]}
  truth: &truth
    - [a, wanted]
    - [true, false]
    - [false, true]

cases:
  - name: NOT of <a> is <wanted>
    rules: [NOT.1]
    code: |
      PUSH_BOOL <a>
      NOT
    expect: {result: <wanted>}
    table: *truth

  - name: NOT of <a> replaces just its operand
    rules: [NOT.1]
    code: |
      PUSH_INT 99
      LOAD_LOCAL 0
      NOT
      CREATE_LIST 2
    locals: [<a>]
    expect: {result: [99, <wanted>]}
    table: *truth

  - name: NOT of <a> equals a pushed <wanted>
    rules: [NOT.1]
    code: |
      PUSH_BOOL <a>
      NOT
      PUSH_BOOL <wanted>
      CMP_EQ
    expect: {result: true}
    table: *truth

  - name: NOT twice gives <a> back
    rules: [NOT.1]
    code: |
      PUSH_BOOL <a>
      NOT
      NOT
    expect: {result: <a>}
    table:
      - [a]
      - [true]
      - [false]

  - name: NOT turns the answer of a comparison round
    rules: [NOT.1]
    code: |
      PUSH_INT 2
      PUSH_INT 2
      CMP_LT
      NOT
    expect: {result: true}

  - name: NOT refuses <what>
    rules: [NOT.2]
    code: |
      LOAD_LOCAL 0
      NOT
    locals: [<value>]
    expect: {fault: TypeMismatch}
    table:
      - [what, value]
      - [an Int, *int]
      - [a Str, *str]
      - [a Name, *name]
      - [a List, *list]
      - [a Tuple, *tuple]
      - [a Map, *map]
      - [a Par, *par]
      - [Nil, null]
      - [zero, 0]
      - [one, 1]
      - [an empty Str, '']
      - [the Str true, 'true']
      - [an empty List, []]
      - [a List of one Bool, [true]]
      - [an empty Par, {par: []}]

  - name: NOT twice still refuses an Int
    rules: [NOT.2]
    code: |
      PUSH_INT 1
      NOT
      NOT
    expect: {fault: TypeMismatch}

  - name: NOT underflows on an empty stack
    rules: [NOT.3]
    code: |
      NOT
    expect: {fault: StackUnderflow}

  - name: NOT does not reach a value that was popped
    rules: [NOT.3]
    code: |
      PUSH_BOOL true
      POP
      NOT
    expect: {fault: StackUnderflow}

  - name: NOT does not take a local for its operand
    rules: [NOT.3]
    code: |
      NOT
    locals: [true]
    expect: {fault: StackUnderflow}
