# MUL: the product of two Ints.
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
  - name: MUL of <a> and <b> is <wanted>
    rules: [MUL.1]
    code: |
      LOAD_LOCAL 0
      LOAD_LOCAL 1
      MUL
    locals: [<a>, <b>]
    expect: {result: <wanted>}
    table:
      - [a, b, wanted]
      - [6, 7, 42]
      - [0, 0, 0]
      - [0, 5, 0]
      - [5, 0, 0]
      - [-5, 0, 0]
      - [0, -5, 0]
      - [1, 9, 9]
      - [9, 1, 9]
      - [-1, 9, -9]
      - [9, -1, -9]
      - [9, 2, 18]
      - [-6, 7, -42]
      - [6, -7, -42]
      - [-6, -7, 42]
      - [-1, -1, 1]
      - [16, 16, 256]
      - [128, 256, 32768]
      - [256, 256, 65536]
      - [-32768, -32768, 1073741824]
      - [46341, 46341, 2147488281]
      - [65536, 32768, 2147483648]
      - [65536, 65536, 4294967296]
      - [4294967297, 3, 12884901891]
      - [3, 4294967297, 12884901891]
      - [2147483647, 2147483647, 4611686014132420609]
      - [94906267, 94906267, 9007199515875289]
      - [9007199254740993, 1, 9007199254740993]
      - [9007199254740993, -3, -27021597764222979]
      - [3037000499, 3037000499, 9223372030926249001]
      - [9223372036854775807, 1, 9223372036854775807]
      - [9223372036854775807, -1, -9223372036854775807]
      - [9223372036854775807, 0, 0]
      - [-9223372036854775808, 1, -9223372036854775808]
      - [1, -9223372036854775808, -9223372036854775808]
      - [0, -9223372036854775808, 0]
      - [-4294967296, 2147483648, -9223372036854775808]
      - [4611686018427387904, -2, -9223372036854775808]
      - [1317624576693539401, 7, 9223372036854775807]

  - name: MUL of <what> replaces just its two operands
    rules: [MUL.1]
    code: |
      PUSH_INT 99
      LOAD_LOCAL 0
      LOAD_LOCAL 1
      MUL
      CREATE_LIST 2
    locals: [<a>, <b>]
    expect: {result: [99, <wanted>]}
    table:
      - [what, a, b, wanted]
      - [two Ints, 6, 7, 42]
      - [zero and an Int, 0, 3, 0]
      - [an Int and zero, 2, 0, 0]
      - [one and an Int, 1, 3, 3]
      - [an Int and one, 2, 1, 2]

  - name: MUL of two immediates goes beyond 16 bits
    rules: [MUL.1]
    code: |
      PUSH_INT 32767
      PUSH_INT 32767
      MUL
    expect: {result: 1073676289}

  - name: zero times a negative Int equals zero
    rules: [MUL.1]
    code: |
      PUSH_INT 0
      PUSH_INT -3
      MUL
      PUSH_INT 0
      CMP_EQ
    expect: {result: true}

  - name: MUL refuses <left> with <right>
    rules: [MUL.2]
    code: |
      LOAD_LOCAL 0
      LOAD_LOCAL 1
      MUL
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

  - name: MUL refuses <what>
    rules: [MUL.2]
    code: |
      LOAD_LOCAL 0
      LOAD_LOCAL 1
      MUL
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
      - [one with a Str, 1, tea]
      - [one with a List, 1, [6]]
      - [an empty Str with an Int, '', 3]
      - [an empty List with an Int, [], 3]

  - name: MUL underflows on an empty stack
    rules: [MUL.3]
    code: |
      MUL
    expect: {fault: StackUnderflow}

  - name: MUL underflows with only <what>
    rules: [MUL.3]
    code: |
      LOAD_LOCAL 0
      MUL
    locals: [<value>]
    expect: {fault: StackUnderflow}
    table:
      - [what, value]
      - [an Int, 5]
      - [a zero, 0]
      - [a one, 1]

  - name: MUL does not reach a value that was popped
    rules: [MUL.3]
    code: |
      PUSH_INT 6
      PUSH_INT 3
      POP
      MUL
    expect: {fault: StackUnderflow}

  - name: MUL of <a> and <b> wraps to <wanted>
    rules: [MUL.4]
    code: |
      LOAD_LOCAL 0
      LOAD_LOCAL 1
      MUL
    locals: [<a>, <b>]
    expect: {result: <wanted>}
    table:
      - [a, b, wanted]
      - [9223372036854775807, 2, -2]
      - [-9223372036854775808, 2, 0]
      - [-9223372036854775808, -1, -9223372036854775808]
      - [-1, -9223372036854775808, -9223372036854775808]
      - [4294967296, 4294967296, 0]
      - [4294967296, 2147483648, -9223372036854775808]
      - [9223372036854775807, 9223372036854775807, 1]
      - [-9223372036854775808, -9223372036854775808, 0]
      - [9223372036854775807, -9223372036854775808, -9223372036854775808]
      - [3037000500, 3037000500, -9223372036709301616]
      - [-3037000500, 3037000500, 9223372036709301616]
      - [1234567890123456789, 987654321, -4036030183309260923]

  - name: a wrapped product is negative to the next instruction
    rules: [MUL.4]
    code: |
      LOAD_LOCAL 0
      LOAD_LOCAL 1
      MUL
      PUSH_INT 0
      CMP_LT
    locals: [9223372036854775807, 2]
    expect: {result: true}
