# SUB: the deeper Int minus the upper one.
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
  - name: SUB of <a> and <b> is <wanted>
    rules: [SUB.1]
    code: |
      LOAD_LOCAL 0
      LOAD_LOCAL 1
      SUB
    locals: [<a>, <b>]
    expect: {result: <wanted>}
    table:
      - [a, b, wanted]
      - [9, 4, 5]
      - [4, 9, -5]
      - [0, 0, 0]
      - [5, 0, 5]
      - [0, 5, -5]
      - [0, 1, -1]
      - [6, 6, 0]
      - [-2, -3, 1]
      - [7, -10, 17]
      - [-7, 10, -17]
      - [-128, 1, -129]
      - [256, 1, 255]
      - [-32768, 1, -32769]
      - [32767, -1, 32768]
      - [65536, 1, 65535]
      - [-2147483648, 1, -2147483649]
      - [2147483647, -1, 2147483648]
      - [4294967296, 1, 4294967295]
      - [4294967301, 5, 4294967296]
      - [9007199254740994, 1, 9007199254740993]
      - [9007199254740993, 9007199254740992, 1]
      - [-9007199254740992, 1, -9007199254740993]
      - [9223372036854775807, 1, 9223372036854775806]
      - [9223372036854775807, 9223372036854775806, 1]
      - [9223372036854775807, 9223372036854775807, 0]
      - [-9223372036854775808, -9223372036854775808, 0]
      - [-9223372036854775807, 1, -9223372036854775808]
      - [-9223372036854775808, -1, -9223372036854775807]
      - [-9223372036854775808, 0, -9223372036854775808]
      - [0, 9223372036854775807, -9223372036854775807]
      - [-1, 9223372036854775807, -9223372036854775808]
      - [-1, -9223372036854775808, 9223372036854775807]
      - [9223372036854775806, -1, 9223372036854775807]

  - name: SUB of <what> replaces just its two operands
    rules: [SUB.1]
    code: |
      PUSH_INT 99
      LOAD_LOCAL 0
      LOAD_LOCAL 1
      SUB
      CREATE_LIST 2
    locals: [<a>, <b>]
    expect: {result: [99, <wanted>]}
    table:
      - [what, a, b, wanted]
      - [two Ints, 9, 4, 5]
      - [zero and an Int, 0, 3, -3]
      - [an Int and zero, 2, 0, 2]
      - [equal Ints, 3, 3, 0]

  - name: SUB refuses <left> with <right>
    rules: [SUB.2]
    code: |
      LOAD_LOCAL 0
      LOAD_LOCAL 1
      SUB
    locals: [<a>, <b>]
    expect: {fault: TypeMismatch}
    table:
      - [left, right, a, b]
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

  - name: SUB refuses <what>
    rules: [SUB.2]
    code: |
      LOAD_LOCAL 0
      LOAD_LOCAL 1
      SUB
    locals: [<a>, <b>]
    expect: {fault: TypeMismatch}
    table:
      - [what, a, b]
      - [true with one, true, 1]
      - [one with true, 1, true]
      - [zero with true, 0, true]
      - [one with false, 1, false]
      - [Nil with one, null, 1]
      - [zero with Nil, 0, null]
      - [a numeric Str with an Int, '6', 3]
      - [an Int with a numeric Str, 6, '3']
      - [zero with a Str, 0, tea]
      - [a Str with one, tea, 1]
      - [a List with one, [6], 1]
      - [zero with an empty List, 0, []]
      - [an Int with a List of one Int, 6, [3]]
      - [a Str with zero, tea, 0]
      - [a List with zero, [6], 0]
      - [Nil with zero, null, 0]
      - [false with zero, false, 0]
      - [two numeric Strs, '6', '3']
      - [two empty Strs, '', '']
      - [two empty Lists, [], []]
      - [a List with a part of it, [1, 2], [2]]
      - [a List with an empty List, [1, 2], []]
      - [a Str with its ending, teapot, pot]

  - name: SUB underflows on an empty stack
    rules: [SUB.3]
    code: |
      SUB
    expect: {fault: StackUnderflow}

  - name: SUB underflows with only <what>
    rules: [SUB.3]
    code: |
      LOAD_LOCAL 0
      SUB
    locals: [<value>]
    expect: {fault: StackUnderflow}
    table:
      - [what, value]
      - [an Int, 5]
      - [a zero, 0]

  - name: SUB does not reach a value that was popped
    rules: [SUB.3]
    code: |
      PUSH_INT 6
      PUSH_INT 3
      POP
      SUB
    expect: {fault: StackUnderflow}

  - name: SUB of <a> and <b> wraps to <wanted>
    rules: [SUB.4]
    code: |
      LOAD_LOCAL 0
      LOAD_LOCAL 1
      SUB
    locals: [<a>, <b>]
    expect: {result: <wanted>}
    table:
      - [a, b, wanted]
      - [-9223372036854775808, 1, 9223372036854775807]
      - [9223372036854775807, -1, -9223372036854775808]
      - [0, -9223372036854775808, -9223372036854775808]
      - [9223372036854775807, -9223372036854775808, -1]
      - [-9223372036854775808, 9223372036854775807, 1]
      - [-2, 9223372036854775807, 9223372036854775807]
      - [100, -9223372036854775803, -9223372036854775713]

  - name: a wrapped difference is positive to the next instruction
    rules: [SUB.4]
    code: |
      LOAD_LOCAL 0
      LOAD_LOCAL 1
      SUB
      PUSH_INT 0
      CMP_GT
    locals: [-9223372036854775808, 1]
    expect: {result: true}
