# SWAP, of the feature stack-ops: exchanges the top two values.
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
  - name: SWAP exchanges the only two values
    rules: [SWAP.1]
    code: |
      PUSH_INT 1
      PUSH_INT 2
      SWAP
      CREATE_LIST 2
    expect: {result: [2, 1]}

  - name: SWAP leaves deeper values in place
    rules: [SWAP.1]
    code: |
      PUSH_INT 1
      PUSH_INT 2
      PUSH_INT 3
      PUSH_INT 4
      SWAP
      CREATE_LIST 4
    expect: {result: [1, 2, 4, 3]}

  - name: SWAP twice changes nothing
    rules: [SWAP.1]
    code: |
      PUSH_INT 1
      PUSH_INT 2
      PUSH_INT 3
      SWAP
      SWAP
      CREATE_LIST 3
    expect: {result: [1, 2, 3]}

  - name: SWAP turns the operands of SUB round
    rules: [SWAP.1]
    code: |
      PUSH_INT 10
      PUSH_INT 3
      SWAP
      SUB
    expect: {result: -7}

  - name: SWAP keeps both of two equal values
    rules: [SWAP.1]
    code: |
      PUSH_INT 99
      PUSH_INT 5
      PUSH_INT 5
      SWAP
      CREATE_LIST 3
    expect: {result: [99, 5, 5]}

  - name: SWAP moves <type> down
    rules: [SWAP.1]
    code: |
      PUSH_INT 99
      PUSH_INT 5
      LOAD_LOCAL 0
      SWAP
      CREATE_LIST 3
    locals: [<value>]
    expect: {result: [99, <wanted>, 5]}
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

  - name: SWAP moves <type> up
    rules: [SWAP.1]
    code: |
      PUSH_INT 99
      LOAD_LOCAL 0
      PUSH_INT 5
      SWAP
      CREATE_LIST 3
    locals: [<value>]
    expect: {result: [99, 5, <wanted>]}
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

  - name: SWAP leaves the locals that it took copies of
    rules: [SWAP.1]
    code: |
      LOAD_LOCAL 0
      LOAD_LOCAL 1
      SWAP
      LOAD_LOCAL 0
      LOAD_LOCAL 1
      CREATE_LIST 4
    locals: [[1], [2]]
    expect: {result: [[2], [1], [1], [2]]}

  - name: SWAP underflows on an empty stack
    rules: [SWAP.2]
    code: |
      SWAP
    expect: {fault: StackUnderflow}

  - name: SWAP underflows with only <what>
    rules: [SWAP.2]
    code: |
      LOAD_LOCAL 0
      SWAP
    locals: [<value>]
    expect: {fault: StackUnderflow}
    table:
      - [what, value]
      - [an Int, 5]
      - [Nil, null]

  - name: SWAP does not reach a value that was popped
    rules: [SWAP.2]
    code: |
      PUSH_INT 6
      PUSH_INT 3
      POP
      SWAP
    expect: {fault: StackUnderflow}
