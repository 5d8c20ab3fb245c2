# MATCH_TEST: a placeholder that replaces any two values with true.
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
  - name: MATCH_TEST replaces <left> and <right> with true
    rules: [MATCH_TEST.1]
    code: |
      PUSH_INT 99
      LOAD_LOCAL 0
      LOAD_LOCAL 1
      MATCH_TEST
      CREATE_LIST 2
    locals: [<a>, <b>]
    expect: {result: [99, true]}
    table:
      - [left, right, a, b]
      - [an Int, an Int, *int, *int]
      - [an Int, a Bool, *int, *bool]
      - [an Int, a Str, *int, *str]
      - [an Int, a Name, *int, *name]
      - [an Int, a List, *int, *list]
      - [an Int, a Tuple, *int, *tuple]
      - [an Int, a Map, *int, *map]
      - [an Int, a Par, *int, *par]
      - [an Int, Nil, *int, null]
      - [a Bool, an Int, *bool, *int]
      - [a Bool, a Bool, *bool, *bool]
      - [a Bool, a Str, *bool, *str]
      - [a Bool, a Name, *bool, *name]
      - [a Bool, a List, *bool, *list]
      - [a Bool, a Tuple, *bool, *tuple]
      - [a Bool, a Map, *bool, *map]
      - [a Bool, a Par, *bool, *par]
      - [a Bool, Nil, *bool, null]
      - [a Str, an Int, *str, *int]
      - [a Str, a Bool, *str, *bool]
      - [a Str, a Str, *str, *str]
      - [a Str, a Name, *str, *name]
      - [a Str, a List, *str, *list]
      - [a Str, a Tuple, *str, *tuple]
      - [a Str, a Map, *str, *map]
      - [a Str, a Par, *str, *par]
      - [a Str, Nil, *str, null]
      - [a Name, an Int, *name, *int]
      - [a Name, a Bool, *name, *bool]
      - [a Name, a Str, *name, *str]
      - [a Name, a Name, *name, *name]
      - [a Name, a List, *name, *list]
      - [a Name, a Tuple, *name, *tuple]
      - [a Name, a Map, *name, *map]
      - [a Name, a Par, *name, *par]
      - [a Name, Nil, *name, null]
      - [a List, an Int, *list, *int]
      - [a List, a Bool, *list, *bool]
      - [a List, a Str, *list, *str]
      - [a List, a Name, *list, *name]
      - [a List, a List, *list, *list]
      - [a List, a Tuple, *list, *tuple]
      - [a List, a Map, *list, *map]
      - [a List, a Par, *list, *par]
      - [a List, Nil, *list, null]
      - [a Tuple, an Int, *tuple, *int]
      - [a Tuple, a Bool, *tuple, *bool]
      - [a Tuple, a Str, *tuple, *str]
      - [a Tuple, a Name, *tuple, *name]
      - [a Tuple, a List, *tuple, *list]
      - [a Tuple, a Tuple, *tuple, *tuple]
      - [a Tuple, a Map, *tuple, *map]
      - [a Tuple, a Par, *tuple, *par]
      - [a Tuple, Nil, *tuple, null]
      - [a Map, an Int, *map, *int]
      - [a Map, a Bool, *map, *bool]
      - [a Map, a Str, *map, *str]
      - [a Map, a Name, *map, *name]
      - [a Map, a List, *map, *list]
      - [a Map, a Tuple, *map, *tuple]
      - [a Map, a Map, *map, *map]
      - [a Map, a Par, *map, *par]
      - [a Map, Nil, *map, null]
      - [a Par, an Int, *par, *int]
      - [a Par, a Bool, *par, *bool]
      - [a Par, a Str, *par, *str]
      - [a Par, a Name, *par, *name]
      - [a Par, a List, *par, *list]
      - [a Par, a Tuple, *par, *tuple]
      - [a Par, a Map, *par, *map]
      - [a Par, a Par, *par, *par]
      - [a Par, Nil, *par, null]
      - [Nil, an Int, null, *int]
      - [Nil, a Bool, null, *bool]
      - [Nil, a Str, null, *str]
      - [Nil, a Name, null, *name]
      - [Nil, a List, null, *list]
      - [Nil, a Tuple, null, *tuple]
      - [Nil, a Map, null, *map]
      - [Nil, a Par, null, *par]
      - [Nil, Nil, null, null]

  - name: MATCH_TEST of <what> is true
    rules: [MATCH_TEST.1]
    code: |
      LOAD_LOCAL 0
      LOAD_LOCAL 1
      MATCH_TEST
    locals: [<a>, <b>]
    expect: {result: true}
    table:
      - [what, a, b]
      - [unequal Ints, 1, 2]
      - [unequal Strs, a, b]
      - [false twice, false, false]
      - [true and false, true, false]
      - [zero and Nil, 0, null]
      - [Lists of different lengths, [1, 2], []]
      - [unequal Tuples, {tuple: [1]}, {tuple: [2]}]

  - name: MATCH_TEST takes what PATTERN pushed
    rules: [MATCH_TEST.1]
    code: |
      PUSH_INT 5
      PATTERN
      MATCH_TEST
    expect: {result: true}

  - name: MATCH_TEST underflows on an empty stack
    rules: [MATCH_TEST.2]
    code: |
      MATCH_TEST
    expect: {fault: StackUnderflow}

  - name: MATCH_TEST underflows with only <what>
    rules: [MATCH_TEST.2]
    code: |
      LOAD_LOCAL 0
      MATCH_TEST
    locals: [<value>]
    expect: {fault: StackUnderflow}
    table:
      - [what, value]
      - [an Int, 5]
      - [Nil, null]
      - ['true', true]

  - name: MATCH_TEST does not reach a value that was popped
    rules: [MATCH_TEST.2]
    code: |
      PUSH_INT 6
      PUSH_INT 3
      POP
      MATCH_TEST
    expect: {fault: StackUnderflow}
