# NEG: the negative of an Int.
machine: rholang

define:
  bool: &bool true
  str: &str tea
  name: &name {name: '@3:1'}
  list: &list [1, 2]
  tuple: &tuple {tuple: [1, 2]}
  map: &map {map: [[1, 2]]}
  par: &par {par: [{ref: child, code: PUSH_INT 1}]}

cases:
  - name: NEG of <a> is <wanted>
    rules: [NEG.1]
    code: |
      LOAD_LOCAL 0
      NEG
    locals: [<a>]
    expect: {result: <wanted>}
    table:
      - [a, wanted]
      - [0, 0]
      - [1, -1]
      - [-1, 1]
      - [42, -42]
      - [-42, 42]
      - [128, -128]
      - [-128, 128]
      - [32767, -32767]
      - [-32768, 32768]
      - [65536, -65536]
      - [2147483648, -2147483648]
      - [-2147483648, 2147483648]
      - [4294967296, -4294967296]
      - [9007199254740993, -9007199254740993]
      - [-9007199254740993, 9007199254740993]
      - [9223372036854775807, -9223372036854775807]
      - [-9223372036854775807, 9223372036854775807]

  - name: NEG of <a> replaces just its operand
    rules: [NEG.1]
    code: |
      PUSH_INT 99
      PUSH_INT <a>
      NEG
      CREATE_LIST 2
    expect: {result: [99, <wanted>]}
    table:
      - [a, wanted]
      - [5, -5]
      - [0, 0]

  - name: NEG of the least immediate goes beyond 16 bits
    rules: [NEG.1]
    code: |
      PUSH_INT -32768
      NEG
    expect: {result: 32768}

  - name: NEG twice gives the Int back
    rules: [NEG.1]
    code: |
      PUSH_INT 5
      NEG
      NEG
    expect: {result: 5}

  - name: the negative of zero equals zero
    rules: [NEG.1]
    code: |
      PUSH_INT 0
      NEG
      PUSH_INT 0
      CMP_EQ
    expect: {result: true}

  - name: NEG refuses <what>
    rules: [NEG.2]
    code: |
      LOAD_LOCAL 0
      NEG
    locals: [<value>]
    expect: {fault: TypeMismatch}
    table:
      - [what, value]
      - [a Bool, *bool]
      - [a Str, *str]
      - [a Name, *name]
      - [a List, *list]
      - [a Tuple, *tuple]
      - [a Map, *map]
      - [a Par, *par]
      - [Nil, null]
      - ['false', false]
      - [a numeric Str, '5']
      - [an empty Str, '']
      - [an empty List, []]
      - [a List of one Int, [5]]

  - name: NEG twice still refuses a Str
    rules: [NEG.2]
    code: |
      LOAD_LOCAL 0
      NEG
      NEG
    locals: [tea]
    expect: {fault: TypeMismatch}

  - name: NEG underflows on an empty stack
    rules: [NEG.3]
    code: |
      NEG
    expect: {fault: StackUnderflow}

  - name: NEG does not reach a value that was popped
    rules: [NEG.3]
    code: |
      PUSH_INT 5
      POP
      NEG
    expect: {fault: StackUnderflow}

  - name: NEG does not take a local for its operand
    rules: [NEG.3]
    code: |
      NEG
    locals: [5]
    expect: {fault: StackUnderflow}

  - name: NEG of the least Int wraps to the least Int
    rules: [NEG.4]
    code: |
      LOAD_LOCAL 0
      NEG
    locals: [-9223372036854775808]
    expect: {result: -9223372036854775808}

  - name: a wrapped negative is below zero to the next instruction
    rules: [NEG.4]
    code: |
      LOAD_LOCAL 0
      NEG
      PUSH_INT 0
      CMP_LT
    locals: [-9223372036854775808]
    expect: {result: true}
