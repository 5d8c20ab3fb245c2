# DUP, of the feature stack-ops: pushes a copy of the top value.
machine: rholang

define:
  int: &int 7
  bool: &bool true
  str: &str tea
  name: &name {name: '@3:1'}
  list: &list [1, 2]
  tuple: &tuple {tuple: [1, 2]}
  map: &map {map: [[1, 2]]}
  par: &par {par: [{ref: child, code: PUSH_INT 1}]}
  par-answered: &par-answered {par: [{ref: child, state: ready}]}

cases:
  - name: DUP copies <type>
    rules: [DUP.1]
    code: |
      PUSH_INT 99
      LOAD_LOCAL 0
      DUP
      CREATE_LIST 3
    locals: [<value>]
    expect: {result: [99, <wanted>, <wanted>]}
    table:
      - [type, value, wanted]
      - [an Int, *int, *int]
      - [a Bool, *bool, *bool]
      - [a Str, *str, *str]
      - [a Name, *name, *name]
      - [a List, *list, *list]
      - [a Tuple, *tuple, *tuple]
      - [a Map, *map, *map]
      - [a Par, *par, *par-answered]
      - [Nil, null, null]

  - name: DUP copies <what> that is alone on the stack
    rules: [DUP.1]
    code: |
      LOAD_LOCAL 0
      DUP
      CREATE_LIST 2
    locals: [<value>]
    expect: {result: [<value>, <value>]}
    table:
      - [what, value]
      - [a Nil, null]
      - [a zero, 0]
      - [a false, false]
      - [an Int of 64 bits, 9223372036854775807]
      - [a nested collection, [{tuple: [1, [2]]}, {map: [[3, [4]]]}]]

  - name: DUP copies the top of three values
    rules: [DUP.1]
    code: |
      PUSH_INT 1
      PUSH_INT 2
      PUSH_INT 3
      DUP
      DUP
      CREATE_LIST 5
    expect: {result: [1, 2, 3, 3, 3]}

  - name: <op> on the copy of <type> leaves the original as it is
    rules: [DUP.1]
    code: |
      LOAD_LOCAL 0
      DUP
      LOAD_LOCAL 1
      <op>
      CREATE_LIST 2
    locals: [<a>, <b>]
    expect: {result: [<a>, <wanted>]}
    table:
      - [op, type, a, b, wanted]
      - [CONCAT, a List, [1], [2], [1, 2]]
      - [ADD, a List, [1], [2], [1, 2]]
      - [DIFF, a List, [1, 2], [2], [1]]
      - [CONCAT, a Str, a, b, ab]
      - [ADD, an Int, 1, 2, 3]

  - name: CONCAT on the original leaves the copy as it is
    rules: [DUP.1]
    code: |
      LOAD_LOCAL 0
      DUP
      STORE_LOCAL 0
      LOAD_LOCAL 1
      CONCAT
      LOAD_LOCAL 0
      CREATE_LIST 2
    locals: [[1], [2]]
    expect: {result: [[1, 2], [1]]}

  - name: CONCAT on the copy of a created List leaves the original as it is
    rules: [DUP.1]
    code: |
      PUSH_INT 1
      CREATE_LIST 1
      DUP
      PUSH_INT 2
      CREATE_LIST 1
      CONCAT
      CREATE_LIST 2
    expect: {result: [[1], [1, 2]]}

  - name: <op> on the copy leaves the original as it is
    rules: [DUP.1]
    code: |
      LOAD_LOCAL 0
      DUP
      <op>
      CREATE_LIST 2
    locals: [<a>]
    expect: {result: [<a>, <wanted>]}
    table:
      - [op, a, wanted]
      - [NEG, 5, -5]
      - [NOT, true, false]

  - name: <op> takes a List and its copy
    rules: [DUP.1]
    code: |
      LOAD_LOCAL 0
      DUP
      <op>
    locals: [[1, 2, 3]]
    expect: {result: <wanted>}
    table:
      - [op, wanted]
      - [CONCAT, [1, 2, 3, 1, 2, 3]]
      - [DIFF, []]
      - [CMP_EQ, true]

  - name: EVAL on the copy of a Par leaves the original ready
    rules: [DUP.1]
    code: |
      LOAD_LOCAL 0
      DUP
      EVAL
      POP
    locals: [*par]
    expect: {result: *par-answered}

  - name: DUP underflows on an empty stack
    rules: [DUP.2]
    code: |
      DUP
    expect: {fault: StackUnderflow}

  - name: DUP does not reach a value that was popped
    rules: [DUP.2]
    code: |
      PUSH_INT 5
      POP
      DUP
    expect: {fault: StackUnderflow}

  - name: DUP does not take a local for its operand
    rules: [DUP.2]
    code: |
      DUP
    locals: [5]
    expect: {fault: StackUnderflow}
