# POP: discards the top value.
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

cases:
  - name: POP discards <what> and nothing else
    rules: [POP.1]
    code: |
      PUSH_INT 98
      PUSH_INT 99
      LOAD_LOCAL 0
      POP
      CREATE_LIST 2
    locals: [<value>]
    expect: {result: [98, 99]}
    table:
      - [what, value]
      - [an Int, *int]
      - [a Bool, *bool]
      - [a Str, *str]
      - [a Name, *name]
      - [a List, *list]
      - [a Tuple, *tuple]
      - [a Map, *map]
      - [a Par, *par]
      - [Nil, null]
      - [zero, 0]
      - ['false', false]
      - [an empty Str, '']
      - [an empty List, []]

  # A VM may take its result off the stack.
  - name: POP uncovers the value beneath
    rules: [POP.1]
    code: |
      PUSH_INT 1
      PUSH_INT 2
      POP
    expect: {result: 1, stack: {one_of: [[1], []]}}

  - name: POP of the only value leaves the result Nil
    rules: [POP.1]
    code: |
      PUSH_INT 1
      POP
    expect: {result: null, stack: []}

  - name: POP discards only one of two equal values
    rules: [POP.1]
    code: |
      PUSH_INT 99
      PUSH_INT 5
      PUSH_INT 5
      POP
      CREATE_LIST 2
    expect: {result: [99, 5]}

  - name: POP discards only one of two Nils
    rules: [POP.1]
    code: |
      PUSH_INT 99
      PUSH_NIL
      PUSH_NIL
      POP
      CREATE_LIST 2
    expect: {result: [99, null]}

  - name: POP takes a Nil that is the only value
    rules: [POP.1]
    code: |
      PUSH_NIL
      POP
      PUSH_INT 1
    expect: {result: 1}

  - name: two POPs discard two values
    rules: [POP.1]
    code: |
      PUSH_INT 1
      PUSH_INT 2
      PUSH_INT 3
      POP
      POP
    expect: {result: 1}

  - name: a push after POP takes the freed place
    rules: [POP.1]
    code: |
      PUSH_INT 1
      PUSH_INT 2
      POP
      PUSH_INT 3
      CREATE_LIST 2
    expect: {result: [1, 3]}

  - name: POP does not run the Par that it discards
    rules: [POP.1]
    steps:
      - do: run
        code: |
          LOAD_LOCAL 0
          POP
        locals: [{par: [{ref: child, code: "LOAD_LOCAL 0\nPUSH_INT 1\nTELL 3", locals: [{name: '@3:out'}]}]}]
      - {do: ask, name: '@3:out', expect: {empty: true}}

  - name: POP underflows on an empty stack
    rules: [POP.2]
    code: |
      POP
    expect: {fault: StackUnderflow}

  - name: POP does not reach a value that was popped
    rules: [POP.2]
    code: |
      PUSH_INT 5
      POP
      POP
    expect: {fault: StackUnderflow}

  - name: POP does not take a local for its operand
    rules: [POP.2]
    code: |
      POP
    locals: [5]
    expect: {fault: StackUnderflow}

  - name: POP on an empty stack faults though a push follows
    rules: [POP.2]
    code: |
      POP
      PUSH_INT 1
    expect: {fault: StackUnderflow}
