# EXTRACT_BINDINGS: a placeholder that pushes an empty Map and pops nothing.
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
  - name: EXTRACT_BINDINGS pushes an empty Map on an empty stack
    rules: [EXTRACT_BINDINGS.1]
    code: |
      EXTRACT_BINDINGS
    expect: {result: {map: []}}

  - name: EXTRACT_BINDINGS leaves <type> beneath it
    rules: [EXTRACT_BINDINGS.1]
    code: |
      PUSH_INT 99
      LOAD_LOCAL 0
      EXTRACT_BINDINGS
      CREATE_LIST 3
    locals: [<value>]
    expect: {result: [99, <wanted>, {map: []}]}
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

  - name: EXTRACT_BINDINGS pushes once each time
    rules: [EXTRACT_BINDINGS.1]
    code: |
      PUSH_INT 99
      EXTRACT_BINDINGS
      EXTRACT_BINDINGS
      CREATE_LIST 3
    expect: {result: [99, {map: []}, {map: []}]}

  - name: EXTRACT_BINDINGS finds nothing after a match, and leaves its answer
    rules: [EXTRACT_BINDINGS.1]
    code: |
      PUSH_INT 99
      PUSH_INT 5
      PATTERN
      MATCH_TEST
      EXTRACT_BINDINGS
      CREATE_LIST 3
    expect: {result: [99, true, {map: []}]}

  - name: the Map from EXTRACT_BINDINGS equals a created empty one
    rules: [EXTRACT_BINDINGS.1]
    code: |
      EXTRACT_BINDINGS
      CREATE_MAP 0
      CMP_EQ
    expect: {result: true}
