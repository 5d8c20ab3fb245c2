# PATTERN: a placeholder that pushes Nil and pops nothing.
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
  - name: PATTERN pushes Nil on an empty stack
    rules: [PATTERN.1]
    code: |
      PATTERN
      CREATE_LIST 1
    expect: {result: [null]}

  - name: PATTERN leaves <type> beneath it
    rules: [PATTERN.1]
    code: |
      PUSH_INT 99
      LOAD_LOCAL 0
      PATTERN
      CREATE_LIST 3
    locals: [<value>]
    expect: {result: [99, <wanted>, null]}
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

  - name: PATTERN pushes once each time
    rules: [PATTERN.1]
    code: |
      PUSH_INT 99
      PATTERN
      PATTERN
      CREATE_LIST 3
    expect: {result: [99, null, null]}

  - name: PATTERN pushes Nil whatever the pool holds
    rules: [PATTERN.1]
    code: |
      PATTERN
      CREATE_LIST 1
    strings: [x]
    expect: {result: [null]}
