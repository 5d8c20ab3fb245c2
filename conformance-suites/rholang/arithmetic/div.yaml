# DIV: the whole quotient of the deeper Int by the upper one.
# Rounding is a convention, so a required case has a negative operand only when the division is exact.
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
  - name: DIV of <a> by <b> is <wanted>
    rules: [DIV.1]
    code: |
      LOAD_LOCAL 0
      LOAD_LOCAL 1
      DIV
    locals: [<a>, <b>]
    expect: {result: <wanted>}
    table:
      - [a, b, wanted]
      - [12, 4, 3]
      - [7, 2, 3]
      - [2, 7, 0]
      - [0, 5, 0]
      - [5, 1, 5]
      - [5, 5, 1]
      - [1, 1, 1]
      - [1, 2, 0]
      - [5, 3, 1]
      - [99, 100, 0]
      - [101, 100, 1]
      - [255, 16, 15]
      - [1000, 256, 3]
      - [65536, 255, 257]
      - [100000, 65536, 1]
      - [2147483648, 3, 715827882]
      - [4294967303, 10, 429496730]
      - [4294967303, 4294967296, 1]
      - [7, 4294967296, 0]
      - [7, 4294967298, 0]
      - [9007199254740993, 1, 9007199254740993]
      - [9007199254740995, 2, 4503599627370497]
      - [9223372036854775807, 1, 9223372036854775807]
      - [9223372036854775807, 2, 4611686018427387903]
      - [9223372036854775807, 10, 922337203685477580]
      - [9223372036854775807, 9223372036854775807, 1]
      - [9223372036854775806, 9223372036854775807, 0]
      - [9223372036854775807, 9223372036854775806, 1]
      - [9223372036854775807, 4294967297, 2147483647]
      - [1, 9223372036854775807, 0]
      - [-12, 4, -3]
      - [12, -4, -3]
      - [-12, -4, 3]
      - [0, -5, 0]
      - [5, -1, -5]
      - [-5, -1, 5]
      - [-5, 1, -5]
      - [-5, -5, 1]
      - [-32768, -1, 32768]
      - [-2147483648, -1, 2147483648]
      - [9223372036854775807, -1, -9223372036854775807]
      - [-9223372036854775807, -1, 9223372036854775807]
      - [-9223372036854775808, 1, -9223372036854775808]
      - [-9223372036854775808, 2, -4611686018427387904]
      - [-9223372036854775808, -2, 4611686018427387904]
      - [-9223372036854775808, -9223372036854775808, 1]
      - [0, -9223372036854775808, 0]

  - name: DIV of <what> replaces just its two operands
    rules: [DIV.1]
    code: |
      PUSH_INT 99
      LOAD_LOCAL 0
      LOAD_LOCAL 1
      DIV
      CREATE_LIST 2
    locals: [<a>, <b>]
    expect: {result: [99, <wanted>]}
    table:
      - [what, a, b, wanted]
      - [two Ints, 13, 4, 3]
      - [zero and an Int, 0, 3, 0]
      - [an Int and one, 2, 1, 2]
      - [an Int and minus one, 2, -1, -2]

  - name: DIV of <a> by <b> is one of the two nearest whole numbers
    rules: [DIV.1]
    tags: ['regardless:DIV.3']
    code: |
      LOAD_LOCAL 0
      LOAD_LOCAL 1
      DIV
    locals: [<a>, <b>]
    expect: {result: {one_of: [<below>, <above>]}}
    table:
      - [a, b, below, above]
      - [-22, 5, -5, -4]
      - [22, -5, -5, -4]
      - [-22, -5, 4, 5]
      - [-9223372036854775806, 7, -1317624576693539401, -1317624576693539400]

  - name: a quotient keeps no fraction for the next instruction
    rules: [DIV.1]
    code: |
      PUSH_INT 7
      PUSH_INT 2
      DIV
      PUSH_INT 2
      MUL
    expect: {result: 6}

  - name: DIV of <a> by <b> rounds toward zero, to <wanted>
    rules: [DIV.3]
    code: |
      LOAD_LOCAL 0
      LOAD_LOCAL 1
      DIV
    locals: [<a>, <b>]
    expect: {result: <wanted>}
    table:
      - [a, b, wanted]
      - [-7, 2, -3]
      - [7, -2, -3]
      - [-7, -2, 3]
      - [-1, 2, 0]
      - [1, -2, 0]
      - [-1, -2, 0]
      - [-5, 3, -1]
      - [5, -3, -1]
      - [-5, -3, 1]
      - [-9, 4, -2]
      - [-257, 256, -1]
      - [-4294967297, 4294967296, -1]
      - [-9007199254740995, 2, -4503599627370497]
      - [-9223372036854775807, 2, -4611686018427387903]
      - [-9223372036854775808, 3, -3074457345618258602]
      - [-9223372036854775808, -3, 3074457345618258602]
      - [9223372036854775807, -2, -4611686018427387903]
      - [-9223372036854775808, 9223372036854775807, -1]
      - [9223372036854775807, -9223372036854775808, 0]
      - [-1, -9223372036854775808, 0]
      - [-1, 9223372036854775807, 0]

  - name: DIV of <a> by zero is a DivisionByZero
    rules: [DIV.2]
    code: |
      LOAD_LOCAL 0
      PUSH_INT 0
      DIV
    locals: [<a>]
    expect: {fault: DivisionByZero}
    table:
      - [a]
      - [7]
      - [0]
      - [1]
      - [-1]
      - [4294967296]
      - [9223372036854775807]
      - [-9223372036854775808]

  - name: DIV by a computed zero faults, though its result is never used
    rules: [DIV.2]
    code: |
      PUSH_INT 7
      PUSH_INT 3
      PUSH_INT 3
      SUB
      DIV
      POP
      PUSH_INT 1
    expect: {fault: DivisionByZero, state: error}

  - name: DIV refuses <left> with <right>
    rules: [DIV.4]
    code: |
      LOAD_LOCAL 0
      LOAD_LOCAL 1
      DIV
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

  - name: DIV refuses <what>
    rules: [DIV.4]
    code: |
      LOAD_LOCAL 0
      LOAD_LOCAL 1
      DIV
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
      - [two numeric Strs, '6', '3']
      - [two empty Strs, '', '']
      - [two empty Lists, [], []]
      - [a format Str with an Int, '%d', 3]
      - [a Str with minus one, tea, -1]
      - [an Int with the Str 0, 6, '0']

  - name: DIV refuses <what>, for either reason
    rules: [DIV.4]
    code: |
      LOAD_LOCAL 0
      LOAD_LOCAL 1
      DIV
    locals: [<a>, <b>]
    expect: {fault: {one_of: [TypeMismatch, DivisionByZero]}}
    table:
      - [what, a, b]
      - [a Str with zero, tea, 0]
      - [a List with zero, [6], 0]
      - [Nil with zero, null, 0]
      - [false with zero, false, 0]

  - name: DIV underflows on an empty stack
    rules: [DIV.5]
    code: |
      DIV
    expect: {fault: StackUnderflow}

  - name: DIV underflows with only <what>
    rules: [DIV.5]
    code: |
      LOAD_LOCAL 0
      DIV
    locals: [<value>]
    expect: {fault: StackUnderflow}
    table:
      - [what, value]
      - [an Int, 5]
      - [a one, 1]

  - name: DIV does not reach a value that was popped
    rules: [DIV.5]
    code: |
      PUSH_INT 6
      PUSH_INT 3
      POP
      DIV
    expect: {fault: StackUnderflow}

  - name: DIV with only a zero faults, for either reason
    rules: [DIV.5]
    code: |
      PUSH_INT 0
      DIV
    expect: {fault: {one_of: [StackUnderflow, DivisionByZero]}}

  - name: DIV of the least Int by -1 wraps to the least Int
    rules: [DIV.6]
    code: |
      LOAD_LOCAL 0
      LOAD_LOCAL 1
      DIV
    locals: [-9223372036854775808, -1]
    expect: {result: -9223372036854775808}

  - name: a wrapped quotient is negative to the next instruction
    rules: [DIV.6]
    code: |
      LOAD_LOCAL 0
      LOAD_LOCAL 1
      DIV
      PUSH_INT 0
      CMP_LT
    locals: [-9223372036854775808, -1]
    expect: {result: true}
