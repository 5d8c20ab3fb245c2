# MOD: the remainder of the deeper Int by the upper one.
# Its sign is a convention, so a required case has a negative operand only when it holds for every rounding.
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
  - name: MOD of <a> by <b> is <wanted>
    rules: [MOD.1]
    code: |
      LOAD_LOCAL 0
      LOAD_LOCAL 1
      MOD
    locals: [<a>, <b>]
    expect: {result: <wanted>}
    table:
      - [a, b, wanted]
      - [12, 4, 0]
      - [7, 2, 1]
      - [2, 7, 2]
      - [0, 5, 0]
      - [5, 1, 0]
      - [5, 5, 0]
      - [1, 1, 0]
      - [1, 2, 1]
      - [5, 3, 2]
      - [99, 100, 99]
      - [101, 100, 1]
      - [255, 16, 15]
      - [1000, 256, 232]
      - [65536, 255, 1]
      - [100000, 65536, 34464]
      - [2147483648, 3, 2]
      - [4294967303, 10, 3]
      - [4294967303, 4294967296, 7]
      - [7, 4294967296, 7]
      - [7, 4294967298, 7]
      - [9007199254740993, 1, 0]
      - [9007199254740995, 2, 1]
      - [9223372036854775807, 1, 0]
      - [9223372036854775807, 2, 1]
      - [9223372036854775807, 10, 7]
      - [9223372036854775807, 9223372036854775807, 0]
      - [9223372036854775806, 9223372036854775807, 9223372036854775806]
      - [9223372036854775807, 9223372036854775806, 1]
      - [9223372036854775807, 4294967297, 2147483648]
      - [1, 9223372036854775807, 1]
      - [-12, 4, 0]
      - [12, -4, 0]
      - [-12, -4, 0]
      - [0, -5, 0]
      - [5, -1, 0]
      - [-5, -1, 0]
      - [-5, 1, 0]
      - [-5, -5, 0]
      - [-32768, -1, 0]
      - [-2147483648, -1, 0]
      - [9223372036854775807, -1, 0]
      - [-9223372036854775807, -1, 0]
      - [-9223372036854775808, 1, 0]
      - [-9223372036854775808, 2, 0]
      - [-9223372036854775808, -2, 0]
      - [-9223372036854775808, -9223372036854775808, 0]
      - [0, -9223372036854775808, 0]

  - name: MOD of <what> replaces just its two operands
    rules: [MOD.1]
    code: |
      PUSH_INT 99
      LOAD_LOCAL 0
      LOAD_LOCAL 1
      MOD
      CREATE_LIST 2
    locals: [<a>, <b>]
    expect: {result: [99, <wanted>]}
    table:
      - [what, a, b, wanted]
      - [two Ints, 14, 4, 2]
      - [zero and an Int, 0, 3, 0]
      - [an Int and one, 2, 1, 0]
      - [an Int and minus one, 2, -1, 0]
      - [an Int and a greater one, 2, 5, 2]

  - name: MOD of <a> by <b> is smaller than the divisor, with either sign
    rules: [MOD.1]
    tags: ['regardless:MOD.3']
    code: |
      LOAD_LOCAL 0
      LOAD_LOCAL 1
      MOD
    locals: [<a>, <b>]
    expect: {result: {one_of: [<negative>, <positive>]}}
    table:
      - [a, b, negative, positive]
      - [-22, 5, -2, 3]
      - [22, -5, -3, 2]
      - [-22, -5, -2, 3]
      - [-9223372036854775806, 7, -6, 1]

  - name: the remainder of an exact negative division equals zero
    rules: [MOD.1]
    code: |
      PUSH_INT -6
      PUSH_INT 3
      MOD
      PUSH_INT 0
      CMP_EQ
    expect: {result: true}

  - name: MOD of <a> by <b> is <wanted>, with the sign of the dividend
    rules: [MOD.3]
    code: |
      LOAD_LOCAL 0
      LOAD_LOCAL 1
      MOD
    locals: [<a>, <b>]
    expect: {result: <wanted>}
    table:
      - [a, b, wanted]
      - [-7, 2, -1]
      - [7, -2, 1]
      - [-7, -2, -1]
      - [-1, 2, -1]
      - [1, -2, 1]
      - [-1, -2, -1]
      - [-5, 3, -2]
      - [5, -3, 2]
      - [-5, -3, -2]
      - [-9, 4, -1]
      - [-257, 256, -1]
      - [-4294967297, 4294967296, -1]
      - [-9007199254740995, 2, -1]
      - [-9223372036854775807, 2, -1]
      - [-9223372036854775808, 3, -2]
      - [-9223372036854775808, -3, -2]
      - [9223372036854775807, -2, 1]
      - [-9223372036854775808, 9223372036854775807, -1]
      - [9223372036854775807, -9223372036854775808, 9223372036854775807]
      - [-1, -9223372036854775808, -1]
      - [-1, 9223372036854775807, -1]

  - name: MOD of <a> by zero is a DivisionByZero
    rules: [MOD.2]
    code: |
      LOAD_LOCAL 0
      PUSH_INT 0
      MOD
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

  - name: MOD by a computed zero faults, though its result is never used
    rules: [MOD.2]
    code: |
      PUSH_INT 7
      PUSH_INT 3
      PUSH_INT 3
      SUB
      MOD
      POP
      PUSH_INT 1
    expect: {fault: DivisionByZero, state: error}

  - name: MOD refuses <left> with <right>
    rules: [MOD.4]
    code: |
      LOAD_LOCAL 0
      LOAD_LOCAL 1
      MOD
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

  - name: MOD refuses <what>
    rules: [MOD.4]
    code: |
      LOAD_LOCAL 0
      LOAD_LOCAL 1
      MOD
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

  - name: MOD refuses <what>, for either reason
    rules: [MOD.4]
    code: |
      LOAD_LOCAL 0
      LOAD_LOCAL 1
      MOD
    locals: [<a>, <b>]
    expect: {fault: {one_of: [TypeMismatch, DivisionByZero]}}
    table:
      - [what, a, b]
      - [a Str with zero, tea, 0]
      - [a List with zero, [6], 0]
      - [Nil with zero, null, 0]
      - [false with zero, false, 0]

  - name: MOD underflows on an empty stack
    rules: [MOD.5]
    code: |
      MOD
    expect: {fault: StackUnderflow}

  - name: MOD underflows with only <what>
    rules: [MOD.5]
    code: |
      LOAD_LOCAL 0
      MOD
    locals: [<value>]
    expect: {fault: StackUnderflow}
    table:
      - [what, value]
      - [an Int, 5]
      - [a one, 1]

  - name: MOD does not reach a value that was popped
    rules: [MOD.5]
    code: |
      PUSH_INT 6
      PUSH_INT 3
      POP
      MOD
    expect: {fault: StackUnderflow}

  - name: MOD with only a zero faults, for either reason
    rules: [MOD.5]
    code: |
      PUSH_INT 0
      MOD
    expect: {fault: {one_of: [StackUnderflow, DivisionByZero]}}

  - name: MOD of the least Int by -1 is 0
    rules: [MOD.6]
    code: |
      LOAD_LOCAL 0
      LOAD_LOCAL 1
      MOD
    locals: [-9223372036854775808, -1]
    expect: {result: 0}

  - name: the quotient and remainder of <a> by <b> give the dividend back
    rules: [MOD.7]
    tags: ['regardless:DIV.3', 'regardless:MOD.3']
    code: |
      LOAD_LOCAL 0
      LOAD_LOCAL 1
      DIV
      LOAD_LOCAL 1
      MUL
      LOAD_LOCAL 0
      LOAD_LOCAL 1
      MOD
      ADD
    locals: [<a>, <b>]
    expect: {result: <a>}
    table:
      - [a, b]
      - [7, 2]
      - [-7, 2]
      - [7, -2]
      - [-7, -2]
      - [-1, 5]
      - [1, -5]
      - [-1, -5]
      - [-9, 4]
      - [-4294967297, 65536]
      - [9007199254740993, -10]
      - [-4611686018427387905, 7]
      - [-4611686018427387905, -4294967297]

  - name: the host outlives MOD of the least Int by -1
    rules: [MOD.8]
    tags: ['regardless:MOD.6']
    steps:
      - do: run
        code: |
          LOAD_LOCAL 0
          LOAD_LOCAL 1
          MOD
        locals: [-9223372036854775808, -1]
        expect: {fault: maybe}
      - do: run
        ref: next
        code: |
          PUSH_INT 1
        expect: {result: 1}
