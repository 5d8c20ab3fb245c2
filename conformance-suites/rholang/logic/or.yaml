# OR: takes two Bools, and checks both even when one of them decides the answer.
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
  truth: &truth
    - [a, b, wanted]
    - [false, false, false]
    - [false, true, true]
    - [true, false, true]
    - [true, true, true]

cases:
  - name: OR of <a> and <b> is <wanted>
    rules: [OR.1]
    code: |
      PUSH_BOOL <a>
      PUSH_BOOL <b>
      OR
    expect: {result: <wanted>}
    table: *truth

  - name: OR of <a> and <b> replaces just its two operands
    rules: [OR.1]
    code: |
      PUSH_INT 99
      LOAD_LOCAL 0
      LOAD_LOCAL 1
      OR
      CREATE_LIST 2
    locals: [<a>, <b>]
    expect: {result: [99, <wanted>]}
    table: *truth

  - name: OR refuses <left> with <right>
    rules: [OR.2]
    code: |
      LOAD_LOCAL 0
      LOAD_LOCAL 1
      OR
    locals: [<a>, <b>]
    expect: {fault: TypeMismatch}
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

  - name: OR refuses <what>
    rules: [OR.2]
    code: |
      LOAD_LOCAL 0
      LOAD_LOCAL 1
      OR
    locals: [<a>, <b>]
    expect: {fault: TypeMismatch}
    table:
      - [what, a, b]
      - [false with an Int, false, *int]
      - [false with a Str, false, *str]
      - [false with a Name, false, *name]
      - [false with a List, false, *list]
      - [false with a Tuple, false, *tuple]
      - [false with a Map, false, *map]
      - [false with a Par, false, *par]
      - [false with Nil, false, null]
      - [an Int with false, *int, false]
      - [a Str with false, *str, false]
      - [a Name with false, *name, false]
      - [a List with false, *list, false]
      - [a Tuple with false, *tuple, false]
      - [a Map with false, *map, false]
      - [a Par with false, *par, false]
      - [Nil with false, null, false]
      - [one with one, 1, 1]
      - [zero with zero, 0, 0]
      - [zero with one, 0, 1]
      - [one with true, 1, true]
      - [true with one, true, 1]
      - [zero with false, 0, false]
      - [false with zero, false, 0]
      - [true with zero, true, 0]
      - [true with the Str true, true, 'true']
      - [an empty Str with true, '', true]
      - [an empty List with false, [], false]

  - name: OR underflows on an empty stack
    rules: [OR.3]
    code: |
      OR
    expect: {fault: StackUnderflow}

  - name: OR underflows with only <what>
    rules: [OR.3]
    code: |
      LOAD_LOCAL 0
      OR
    locals: [<value>]
    expect: {fault: StackUnderflow}
    table:
      - [what, value]
      - ['true', true]
      - ['false', false]

  - name: OR does not reach a value that was popped
    rules: [OR.3]
    code: |
      PUSH_BOOL true
      PUSH_BOOL false
      POP
      OR
    expect: {fault: StackUnderflow}
