# CMP_LT, CMP_LTE, CMP_GT and CMP_GTE, which take Ints only. The four opcodes share their tables.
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
  ascending: &ascending
    - [low, high]
    - [3, 5]
    - [0, 1]
    - [-1, 0]
    - [-1, 1]
    - [-5, -3]
    - [-5, 3]
    - [9, 10]
    - [127, 128]
    - [255, 256]
    - [-129, -128]
    - [32767, 32768]
    - [65535, 65536]
    - [-32769, -32768]
    - [2147483647, 2147483648]
    - [-2147483649, -2147483648]
    - [-2147483648, 2147483647]
    - [0, 4294967296]
    - [4294967295, 4294967296]
    - [5, 4294967297]
    - [9007199254740992, 9007199254740993]
    - [-9007199254740993, -9007199254740992]
    - [9223372036854775806, 9223372036854775807]
    - [-9223372036854775808, -9223372036854775807]
    - [-9223372036854775808, 9223372036854775807]
    - [-9223372036854775808, 0]
    - [-9223372036854775808, 1]
    - [-1, 9223372036854775807]
  levels: &levels
    - [a]
    - [0]
    - [1]
    - [-1]
    - [1000]
    - [4294967296]
    - [9007199254740993]
    - [9223372036854775807]
    - [-9223372036854775808]
  refused-types: &refused-types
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
  refused-values: &refused-values
    - [what, a, b]
    - [Strs in ascending order, a, b]
    - [Strs in descending order, b, a]
    - [two numeric Strs, '3', '5']
    - [two empty Strs, '', '']
    - [a numeric Str with an Int, '3', 5]
    - [an Int with a numeric Str, 3, '5']
    - [false with true, false, true]
    - [false with one, false, 1]
    - [zero with true, 0, true]
    - [Nil with zero, null, 0]
    - [zero with Nil, 0, null]
    - [Lists in ascending order, [1], [2]]
    - [two empty Lists, [], []]
    - [Tuples in ascending order, {tuple: [1]}, {tuple: [2]}]
    - [Names in ascending order, {name: '@3:1'}, {name: '@3:2'}]
    - [the least Int with a Str, -9223372036854775808, a]
    - [a Str with the greatest Int, a, 9223372036854775807]

cases:
  - name: CMP_LT of <low> and the greater <high> is true
    rules: [CMP_LT.1]
    code: |
      LOAD_LOCAL 0
      LOAD_LOCAL 1
      CMP_LT
    locals: [<low>, <high>]
    expect: {result: true}
    table: *ascending

  - name: CMP_LT of <high> and the lesser <low> is false
    rules: [CMP_LT.1]
    code: |
      LOAD_LOCAL 0
      LOAD_LOCAL 1
      CMP_LT
    locals: [<high>, <low>]
    expect: {result: false}
    table: *ascending

  - name: CMP_LT of <a> and an equal Int is false
    rules: [CMP_LT.1]
    code: |
      LOAD_LOCAL 0
      LOAD_LOCAL 1
      CMP_LT
    locals: [<a>, <a>]
    expect: {result: false}
    table: *levels

  - name: CMP_LT of <a> and <b> replaces just its two operands
    rules: [CMP_LT.1]
    code: |
      PUSH_INT 99
      PUSH_INT <a>
      PUSH_INT <b>
      CMP_LT
      CREATE_LIST 2
    expect: {result: [99, <wanted>]}
    table:
      - [a, b, wanted]
      - [1, 2, true]
      - [2, 2, false]
      - [2, 1, false]

  - name: CMP_LT refuses <left> with <right>
    rules: [CMP_LT.2]
    code: |
      LOAD_LOCAL 0
      LOAD_LOCAL 1
      CMP_LT
    locals: [<a>, <b>]
    expect: {fault: TypeMismatch}
    table: *refused-types

  - name: CMP_LT refuses <what>
    rules: [CMP_LT.2]
    code: |
      LOAD_LOCAL 0
      LOAD_LOCAL 1
      CMP_LT
    locals: [<a>, <b>]
    expect: {fault: TypeMismatch}
    table: *refused-values

  - name: CMP_LT refuses a Str with a copy of itself
    rules: [CMP_LT.2]
    code: |
      LOAD_LOCAL 0
      LOAD_LOCAL 0
      CMP_LT
    locals: [tea]
    expect: {fault: TypeMismatch}

  - name: CMP_LT underflows on an empty stack
    rules: [CMP_LT.3]
    code: |
      CMP_LT
    expect: {fault: StackUnderflow}

  - name: CMP_LT underflows with only <what>
    rules: [CMP_LT.3]
    code: |
      LOAD_LOCAL 0
      CMP_LT
    locals: [<value>]
    expect: {fault: StackUnderflow}
    table:
      - [what, value]
      - [an Int, 5]
      - [a zero, 0]

  - name: CMP_LT does not reach a value that was popped
    rules: [CMP_LT.3]
    code: |
      PUSH_INT 6
      PUSH_INT 3
      POP
      CMP_LT
    expect: {fault: StackUnderflow}

  - name: CMP_LTE of <low> and the greater <high> is true
    rules: [CMP_LTE.1]
    code: |
      LOAD_LOCAL 0
      LOAD_LOCAL 1
      CMP_LTE
    locals: [<low>, <high>]
    expect: {result: true}
    table: *ascending

  - name: CMP_LTE of <high> and the lesser <low> is false
    rules: [CMP_LTE.1]
    code: |
      LOAD_LOCAL 0
      LOAD_LOCAL 1
      CMP_LTE
    locals: [<high>, <low>]
    expect: {result: false}
    table: *ascending

  - name: CMP_LTE of <a> and an equal Int is true
    rules: [CMP_LTE.1]
    code: |
      LOAD_LOCAL 0
      LOAD_LOCAL 1
      CMP_LTE
    locals: [<a>, <a>]
    expect: {result: true}
    table: *levels

  - name: CMP_LTE of <a> and <b> replaces just its two operands
    rules: [CMP_LTE.1]
    code: |
      PUSH_INT 99
      PUSH_INT <a>
      PUSH_INT <b>
      CMP_LTE
      CREATE_LIST 2
    expect: {result: [99, <wanted>]}
    table:
      - [a, b, wanted]
      - [1, 2, true]
      - [2, 2, true]
      - [2, 1, false]

  - name: CMP_LTE refuses <left> with <right>
    rules: [CMP_LTE.2]
    code: |
      LOAD_LOCAL 0
      LOAD_LOCAL 1
      CMP_LTE
    locals: [<a>, <b>]
    expect: {fault: TypeMismatch}
    table: *refused-types

  - name: CMP_LTE refuses <what>
    rules: [CMP_LTE.2]
    code: |
      LOAD_LOCAL 0
      LOAD_LOCAL 1
      CMP_LTE
    locals: [<a>, <b>]
    expect: {fault: TypeMismatch}
    table: *refused-values

  - name: CMP_LTE refuses a Str with a copy of itself
    rules: [CMP_LTE.2]
    code: |
      LOAD_LOCAL 0
      LOAD_LOCAL 0
      CMP_LTE
    locals: [tea]
    expect: {fault: TypeMismatch}

  - name: CMP_LTE underflows on an empty stack
    rules: [CMP_LTE.3]
    code: |
      CMP_LTE
    expect: {fault: StackUnderflow}

  - name: CMP_LTE underflows with only <what>
    rules: [CMP_LTE.3]
    code: |
      LOAD_LOCAL 0
      CMP_LTE
    locals: [<value>]
    expect: {fault: StackUnderflow}
    table:
      - [what, value]
      - [an Int, 5]
      - [a zero, 0]

  - name: CMP_LTE does not reach a value that was popped
    rules: [CMP_LTE.3]
    code: |
      PUSH_INT 6
      PUSH_INT 3
      POP
      CMP_LTE
    expect: {fault: StackUnderflow}

  - name: CMP_GT of <low> and the greater <high> is false
    rules: [CMP_GT.1]
    code: |
      LOAD_LOCAL 0
      LOAD_LOCAL 1
      CMP_GT
    locals: [<low>, <high>]
    expect: {result: false}
    table: *ascending

  - name: CMP_GT of <high> and the lesser <low> is true
    rules: [CMP_GT.1]
    code: |
      LOAD_LOCAL 0
      LOAD_LOCAL 1
      CMP_GT
    locals: [<high>, <low>]
    expect: {result: true}
    table: *ascending

  - name: CMP_GT of <a> and an equal Int is false
    rules: [CMP_GT.1]
    code: |
      LOAD_LOCAL 0
      LOAD_LOCAL 1
      CMP_GT
    locals: [<a>, <a>]
    expect: {result: false}
    table: *levels

  - name: CMP_GT of <a> and <b> replaces just its two operands
    rules: [CMP_GT.1]
    code: |
      PUSH_INT 99
      PUSH_INT <a>
      PUSH_INT <b>
      CMP_GT
      CREATE_LIST 2
    expect: {result: [99, <wanted>]}
    table:
      - [a, b, wanted]
      - [1, 2, false]
      - [2, 2, false]
      - [2, 1, true]

  - name: CMP_GT refuses <left> with <right>
    rules: [CMP_GT.2]
    code: |
      LOAD_LOCAL 0
      LOAD_LOCAL 1
      CMP_GT
    locals: [<a>, <b>]
    expect: {fault: TypeMismatch}
    table: *refused-types

  - name: CMP_GT refuses <what>
    rules: [CMP_GT.2]
    code: |
      LOAD_LOCAL 0
      LOAD_LOCAL 1
      CMP_GT
    locals: [<a>, <b>]
    expect: {fault: TypeMismatch}
    table: *refused-values

  - name: CMP_GT refuses a Str with a copy of itself
    rules: [CMP_GT.2]
    code: |
      LOAD_LOCAL 0
      LOAD_LOCAL 0
      CMP_GT
    locals: [tea]
    expect: {fault: TypeMismatch}

  - name: CMP_GT underflows on an empty stack
    rules: [CMP_GT.3]
    code: |
      CMP_GT
    expect: {fault: StackUnderflow}

  - name: CMP_GT underflows with only <what>
    rules: [CMP_GT.3]
    code: |
      LOAD_LOCAL 0
      CMP_GT
    locals: [<value>]
    expect: {fault: StackUnderflow}
    table:
      - [what, value]
      - [an Int, 5]
      - [a zero, 0]

  - name: CMP_GT does not reach a value that was popped
    rules: [CMP_GT.3]
    code: |
      PUSH_INT 6
      PUSH_INT 3
      POP
      CMP_GT
    expect: {fault: StackUnderflow}

  - name: CMP_GTE of <low> and the greater <high> is false
    rules: [CMP_GTE.1]
    code: |
      LOAD_LOCAL 0
      LOAD_LOCAL 1
      CMP_GTE
    locals: [<low>, <high>]
    expect: {result: false}
    table: *ascending

  - name: CMP_GTE of <high> and the lesser <low> is true
    rules: [CMP_GTE.1]
    code: |
      LOAD_LOCAL 0
      LOAD_LOCAL 1
      CMP_GTE
    locals: [<high>, <low>]
    expect: {result: true}
    table: *ascending

  - name: CMP_GTE of <a> and an equal Int is true
    rules: [CMP_GTE.1]
    code: |
      LOAD_LOCAL 0
      LOAD_LOCAL 1
      CMP_GTE
    locals: [<a>, <a>]
    expect: {result: true}
    table: *levels

  - name: CMP_GTE of <a> and <b> replaces just its two operands
    rules: [CMP_GTE.1]
    code: |
      PUSH_INT 99
      PUSH_INT <a>
      PUSH_INT <b>
      CMP_GTE
      CREATE_LIST 2
    expect: {result: [99, <wanted>]}
    table:
      - [a, b, wanted]
      - [1, 2, false]
      - [2, 2, true]
      - [2, 1, true]

  - name: CMP_GTE refuses <left> with <right>
    rules: [CMP_GTE.2]
    code: |
      LOAD_LOCAL 0
      LOAD_LOCAL 1
      CMP_GTE
    locals: [<a>, <b>]
    expect: {fault: TypeMismatch}
    table: *refused-types

  - name: CMP_GTE refuses <what>
    rules: [CMP_GTE.2]
    code: |
      LOAD_LOCAL 0
      LOAD_LOCAL 1
      CMP_GTE
    locals: [<a>, <b>]
    expect: {fault: TypeMismatch}
    table: *refused-values

  - name: CMP_GTE refuses a Str with a copy of itself
    rules: [CMP_GTE.2]
    code: |
      LOAD_LOCAL 0
      LOAD_LOCAL 0
      CMP_GTE
    locals: [tea]
    expect: {fault: TypeMismatch}

  - name: CMP_GTE underflows on an empty stack
    rules: [CMP_GTE.3]
    code: |
      CMP_GTE
    expect: {fault: StackUnderflow}

  - name: CMP_GTE underflows with only <what>
    rules: [CMP_GTE.3]
    code: |
      LOAD_LOCAL 0
      CMP_GTE
    locals: [<value>]
    expect: {fault: StackUnderflow}
    table:
      - [what, value]
      - [an Int, 5]
      - [a zero, 0]

  - name: CMP_GTE does not reach a value that was popped
    rules: [CMP_GTE.3]
    code: |
      PUSH_INT 6
      PUSH_INT 3
      POP
      CMP_GTE
    expect: {fault: StackUnderflow}
