# CREATE_TUPLE: gathers the top values into a Tuple, the deepest first.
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
  trues-17: &trues-17 "\
    PUSH_BOOL true\nPUSH_BOOL true\nPUSH_BOOL true\nPUSH_BOOL true\n\
    PUSH_BOOL true\nPUSH_BOOL true\nPUSH_BOOL true\nPUSH_BOOL true\n\
    PUSH_BOOL true\nPUSH_BOOL true\nPUSH_BOOL true\nPUSH_BOOL true\n\
    PUSH_BOOL true\nPUSH_BOOL true\nPUSH_BOOL true\nPUSH_BOOL true\n\
    PUSH_BOOL true\n"

cases:
  - name: CREATE_TUPLE 0 makes an empty Tuple on an empty stack
    rules: [CREATE_TUPLE.1]
    code: |
      CREATE_TUPLE 0
    expect: {result: {tuple: []}}

  - name: CREATE_TUPLE keeps two values in push order
    rules: [CREATE_TUPLE.1]
    code: |
      PUSH_INT 2
      PUSH_INT 1
      CREATE_TUPLE 2
    expect: {result: {tuple: [2, 1]}}

  - name: CREATE_TUPLE keeps three values in push order
    rules: [CREATE_TUPLE.1]
    code: |
      PUSH_INT 2
      PUSH_INT 3
      PUSH_INT 1
      CREATE_TUPLE 3
    expect: {result: {tuple: [2, 3, 1]}}

  - name: CREATE_TUPLE keeps twelve values in push order
    rules: [CREATE_TUPLE.1]
    code: |
      PUSH_INT 5
      PUSH_INT 12
      PUSH_INT 3
      PUSH_INT 8
      PUSH_INT 1
      PUSH_INT 10
      PUSH_INT 7
      PUSH_INT 2
      PUSH_INT 11
      PUSH_INT 4
      PUSH_INT 9
      PUSH_INT 6
      CREATE_TUPLE 12
    expect: {result: {tuple: [5, 12, 3, 8, 1, 10, 7, 2, 11, 4, 9, 6]}}

  - name: CREATE_TUPLE 1 wraps <type>
    rules: [CREATE_TUPLE.1]
    code: |
      LOAD_LOCAL 0
      CREATE_TUPLE 1
    locals: [<value>]
    expect: {result: {tuple: [<wanted>]}}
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

  - name: CREATE_TUPLE holds all nine types together
    rules: [CREATE_TUPLE.1]
    code: |
      LOAD_LOCAL 0
      LOAD_LOCAL 1
      LOAD_LOCAL 2
      LOAD_LOCAL 3
      LOAD_LOCAL 4
      LOAD_LOCAL 5
      LOAD_LOCAL 6
      LOAD_LOCAL 7
      LOAD_LOCAL 8
      CREATE_TUPLE 9
    locals: [*int, *bool, *str, *name, *list, *tuple, *map, *par, null]
    expect: {result: {tuple: [*int, *bool, *str, *name, *list, *tuple, *map, *par-answered, null]}}

  - name: CREATE_TUPLE keeps <what>
    rules: [CREATE_TUPLE.1]
    code: |
      LOAD_LOCAL 0
      LOAD_LOCAL 1
      LOAD_LOCAL 2
      CREATE_TUPLE 3
    locals: [<a>, <b>, <c>]
    expect: {result: {tuple: [<a>, <b>, <c>]}}
    table:
      - [what, a, b, c]
      - [repeated values, 4, 4, 4]
      - [Nil at both ends, null, 1, null]
      - [Nil in the middle, 1, null, 2]
      - [blank values, 0, false, '']
      - [empty collections, [], {tuple: []}, {map: []}]
      - [look-alikes apart, 1, true, '1']
      - [nested collections whole, [1, [2]], {tuple: [3, 4]}, [5]]
      - [Ints of 64 bits, 9223372036854775807, -9223372036854775808, 9007199254740993]

  - name: CREATE_TUPLE <count> takes just that many of three values
    rules: [CREATE_TUPLE.1]
    code: |
      PUSH_INT 99
      PUSH_INT 1
      PUSH_INT 2
      PUSH_INT 3
      CREATE_TUPLE <count>
      CREATE_LIST <left>
    expect: {result: <wanted>}
    table:
      - [count, left, wanted]
      - [0, 5, [99, 1, 2, 3, {tuple: []}]]
      - [1, 4, [99, 1, 2, {tuple: [3]}]]
      - [2, 3, [99, 1, {tuple: [2, 3]}]]
      - [3, 2, [99, {tuple: [1, 2, 3]}]]

  - name: CREATE_TUPLE nests what it made before
    rules: [CREATE_TUPLE.1]
    code: |
      PUSH_INT 1
      CREATE_TUPLE 0
      CREATE_TUPLE 1
      CREATE_TUPLE 2
      PUSH_INT 2
      CREATE_TUPLE 2
    expect: {result: {tuple: [{tuple: [1, {tuple: [{tuple: []}]}]}, 2]}}

  - name: a Tuple is not changed by later pushes
    rules: [CREATE_TUPLE.1]
    code: |
      PUSH_INT 1
      PUSH_INT 2
      CREATE_TUPLE 2
      STORE_LOCAL 0
      PUSH_INT 3
      PUSH_INT 4
      CREATE_TUPLE 2
      LOAD_LOCAL 0
    locals: [null]
    expect: {result: {tuple: [1, 2]}}

  # Whether or not a branch pops its condition, the loop and the POP leave enough copies of true on top.
  - name: CREATE_TUPLE takes a count above 255
    rules: [CREATE_TUPLE.1]
    tags: ['regardless:BRANCH_TRUE.4']
    code: |
      again:
      PUSH_BOOL true
      LOAD_LOCAL 0
      PUSH_INT 1
      SUB
      STORE_LOCAL 0
      LOAD_LOCAL 0
      PUSH_INT 0
      CMP_GT
      BRANCH_TRUE again
      POP
      PUSH_INT 1
      PUSH_INT 2
      CREATE_TUPLE 258
    locals: [257]
    expect: {result: {tuple: [true, true, true, true, true, true, true, true, true, true, true, true, true, true, true,
      true, true, true, true, true, true, true, true, true, true, true, true, true, true, true, true, true, true, true,
      true, true, true, true, true, true, true, true, true, true, true, true, true, true, true, true, true, true, true,
      true, true, true, true, true, true, true, true, true, true, true, true, true, true, true, true, true, true, true,
      true, true, true, true, true, true, true, true, true, true, true, true, true, true, true, true, true, true, true,
      true, true, true, true, true, true, true, true, true, true, true, true, true, true, true, true, true, true, true,
      true, true, true, true, true, true, true, true, true, true, true, true, true, true, true, true, true, true, true,
      true, true, true, true, true, true, true, true, true, true, true, true, true, true, true, true, true, true, true,
      true, true, true, true, true, true, true, true, true, true, true, true, true, true, true, true, true, true, true,
      true, true, true, true, true, true, true, true, true, true, true, true, true, true, true, true, true, true, true,
      true, true, true, true, true, true, true, true, true, true, true, true, true, true, true, true, true, true, true,
      true, true, true, true, true, true, true, true, true, true, true, true, true, true, true, true, true, true, true,
      true, true, true, true, true, true, true, true, true, true, true, true, true, true, true, true, true, true, true,
      true, true, true, true, true, true, true, true, true, true, true, true, true, 1, 2]}}

  # Each turn pushes 255 values. The Tuple is too long to spell, so this only sees that it has replaced true on top.
  - name: CREATE_TUPLE takes a count above 32767
    rules: [CREATE_TUPLE.1]
    tags: ['regardless:BRANCH_TRUE.4']
    code: |
      again:
      <trues><trues><trues><trues><trues><trues><trues><trues><trues><trues><trues><trues><trues><trues><trues>
      LOAD_LOCAL 0
      PUSH_INT 1
      SUB
      STORE_LOCAL 0
      LOAD_LOCAL 0
      PUSH_INT 0
      CMP_GT
      BRANCH_TRUE again
      POP
      CREATE_TUPLE 32768
      PUSH_BOOL true
      CMP_EQ
    locals: [129]
    expect: {result: false}
    table:
      - [trues]
      - [*trues-17]

  - name: CREATE_TUPLE <count> takes exactly that many values
    rules: [CREATE_TUPLE.1]
    code: |
      PUSH_INT -1
      <trues><trues><trues><trues><trues><trues><trues><trues><trues><trues><trues><trues><trues><trues><trues>
      <more>
      CREATE_TUPLE <count>
      POP
    expect: {result: -1}
    table:
      - [count, trues, more]
      - [255, *trues-17, NOP]
      - [256, *trues-17, PUSH_NIL]

  # Each turn pushes 255 values.
  - name: CREATE_TUPLE 65535 takes exactly that many values
    rules: [CREATE_TUPLE.1, BRANCH_TRUE.4]
    code: |
      PUSH_INT -1
      again:
      <trues><trues><trues><trues><trues><trues><trues><trues><trues><trues><trues><trues><trues><trues><trues>
      LOAD_LOCAL 0
      PUSH_INT 1
      SUB
      STORE_LOCAL 0
      LOAD_LOCAL 0
      PUSH_INT 0
      CMP_GT
      BRANCH_TRUE again
      CREATE_TUPLE 65535
      POP
    locals: [257]
    expect: {result: -1}
    table:
      - [trues]
      - [*trues-17]

  - name: CREATE_TUPLE <count> underflows on an empty stack
    rules: [CREATE_TUPLE.2]
    code: |
      CREATE_TUPLE <count>
    expect: {fault: StackUnderflow}
    table:
      - [count]
      - [1]
      - [2]
      - [255]
      - [256]
      - [32768]
      - [65535]

  - name: CREATE_TUPLE <count> underflows with only one value
    rules: [CREATE_TUPLE.2]
    code: |
      PUSH_INT 1
      CREATE_TUPLE <count>
    expect: {fault: StackUnderflow}
    table:
      - [count]
      - [2]
      - [257]

  - name: CREATE_TUPLE <count> underflows with only two values
    rules: [CREATE_TUPLE.2]
    code: |
      PUSH_INT 1
      PUSH_INT 2
      CREATE_TUPLE <count>
    expect: {fault: StackUnderflow}
    table:
      - [count]
      - [3]
      - [258]
      - [32770]
      - [65535]

  - name: CREATE_TUPLE does not reach a value that was popped
    rules: [CREATE_TUPLE.2]
    code: |
      PUSH_INT 1
      PUSH_INT 2
      POP
      CREATE_TUPLE 2
    expect: {fault: StackUnderflow}

  - name: CREATE_TUPLE does not take locals for the values it lacks
    rules: [CREATE_TUPLE.2]
    code: |
      PUSH_INT 1
      CREATE_TUPLE 2
    locals: [2, 3]
    expect: {fault: StackUnderflow}
