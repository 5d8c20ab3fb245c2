# CREATE_LIST: gathers the top values into a List, the deepest first.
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
  - name: CREATE_LIST 0 makes an empty List on an empty stack
    rules: [CREATE_LIST.1]
    code: |
      CREATE_LIST 0
    expect: {result: []}

  - name: CREATE_LIST keeps two values in push order
    rules: [CREATE_LIST.1]
    code: |
      PUSH_INT 2
      PUSH_INT 1
      CREATE_LIST 2
    expect: {result: [2, 1]}

  - name: CREATE_LIST keeps three values in push order
    rules: [CREATE_LIST.1]
    code: |
      PUSH_INT 2
      PUSH_INT 3
      PUSH_INT 1
      CREATE_LIST 3
    expect: {result: [2, 3, 1]}

  - name: CREATE_LIST keeps twelve values in push order
    rules: [CREATE_LIST.1]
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
      CREATE_LIST 12
    expect: {result: [5, 12, 3, 8, 1, 10, 7, 2, 11, 4, 9, 6]}

  - name: CREATE_LIST 1 wraps <type>
    rules: [CREATE_LIST.1]
    code: |
      LOAD_LOCAL 0
      CREATE_LIST 1
    locals: [<value>]
    expect: {result: [<wanted>]}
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

  - name: CREATE_LIST holds all nine types together
    rules: [CREATE_LIST.1]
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
      CREATE_LIST 9
    locals: [*int, *bool, *str, *name, *list, *tuple, *map, *par, null]
    expect: {result: [*int, *bool, *str, *name, *list, *tuple, *map, *par-answered, null]}

  - name: CREATE_LIST keeps <what>
    rules: [CREATE_LIST.1]
    code: |
      LOAD_LOCAL 0
      LOAD_LOCAL 1
      LOAD_LOCAL 2
      CREATE_LIST 3
    locals: [<a>, <b>, <c>]
    expect: {result: [<a>, <b>, <c>]}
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

  - name: CREATE_LIST <count> takes just that many of three values
    rules: [CREATE_LIST.1]
    code: |
      PUSH_INT 99
      PUSH_INT 1
      PUSH_INT 2
      PUSH_INT 3
      CREATE_LIST <count>
      CREATE_LIST <left>
    expect: {result: <wanted>}
    table:
      - [count, left, wanted]
      - [0, 5, [99, 1, 2, 3, []]]
      - [1, 4, [99, 1, 2, [3]]]
      - [2, 3, [99, 1, [2, 3]]]
      - [3, 2, [99, [1, 2, 3]]]

  - name: CREATE_LIST nests what it made before
    rules: [CREATE_LIST.1]
    code: |
      PUSH_INT 1
      CREATE_LIST 0
      CREATE_LIST 1
      CREATE_LIST 2
      PUSH_INT 2
      CREATE_LIST 2
    expect: {result: [[1, [[]]], 2]}

  - name: a List is not changed by later pushes
    rules: [CREATE_LIST.1]
    code: |
      PUSH_INT 1
      PUSH_INT 2
      CREATE_LIST 2
      STORE_LOCAL 0
      PUSH_INT 3
      PUSH_INT 4
      CREATE_LIST 2
      LOAD_LOCAL 0
    locals: [null]
    expect: {result: [1, 2]}

  # Whether or not a branch pops its condition, the loop and the POP leave enough copies of true on top.
  - name: CREATE_LIST takes a count above 255
    rules: [CREATE_LIST.1]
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
      CREATE_LIST 258
    locals: [257]
    expect: {result: [true, true, true, true, true, true, true, true, true, true, true, true, true, true, true, true,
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
      true, true, true, true, true, true, true, true, true, true, true, true, 1, 2]}

  # The first loop pushes 255 values at a turn. The second doubles [true] into the 32768 items to compare with.
  - name: CREATE_LIST takes a count above 32767
    rules: [CREATE_LIST.1]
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
      PUSH_INT 1
      CREATE_LIST 32769
      STORE_LOCAL 0
      twice:
      LOAD_LOCAL 1
      LOAD_LOCAL 1
      CONCAT
      STORE_LOCAL 1
      LOAD_LOCAL 2
      PUSH_INT 1
      SUB
      STORE_LOCAL 2
      LOAD_LOCAL 2
      PUSH_INT 0
      CMP_GT
      BRANCH_TRUE twice
      LOAD_LOCAL 1
      PUSH_INT 1
      CREATE_LIST 1
      CONCAT
      LOAD_LOCAL 0
      CMP_EQ
      PUSH_NIL  ; so that the reply does not carry the long Lists
      STORE_LOCAL 0
      PUSH_NIL
      STORE_LOCAL 1
    locals: [129, [true], 15]
    expect: {result: true}
    table:
      - [trues]
      - [*trues-17]

  - name: CREATE_LIST <count> takes exactly that many values
    rules: [CREATE_LIST.1]
    code: |
      PUSH_INT -1
      <trues><trues><trues><trues><trues><trues><trues><trues><trues><trues><trues><trues><trues><trues><trues>
      <more>
      CREATE_LIST <count>
      POP
    expect: {result: -1}
    table:
      - [count, trues, more]
      - [255, *trues-17, NOP]
      - [256, *trues-17, PUSH_NIL]

  # Each turn pushes 255 values.
  - name: CREATE_LIST 65535 takes exactly that many values
    rules: [CREATE_LIST.1, BRANCH_TRUE.4]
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
      CREATE_LIST 65535
      POP
    locals: [257]
    expect: {result: -1}
    table:
      - [trues]
      - [*trues-17]

  - name: CREATE_LIST <count> underflows on an empty stack
    rules: [CREATE_LIST.2]
    code: |
      CREATE_LIST <count>
    expect: {fault: StackUnderflow}
    table:
      - [count]
      - [1]
      - [2]
      - [255]
      - [256]
      - [32768]
      - [65535]

  - name: CREATE_LIST <count> underflows with only one value
    rules: [CREATE_LIST.2]
    code: |
      PUSH_INT 1
      CREATE_LIST <count>
    expect: {fault: StackUnderflow}
    table:
      - [count]
      - [2]
      - [257]

  - name: CREATE_LIST <count> underflows with only two values
    rules: [CREATE_LIST.2]
    code: |
      PUSH_INT 1
      PUSH_INT 2
      CREATE_LIST <count>
    expect: {fault: StackUnderflow}
    table:
      - [count]
      - [3]
      - [258]
      - [32770]
      - [65535]

  - name: CREATE_LIST does not reach a value that was popped
    rules: [CREATE_LIST.2]
    code: |
      PUSH_INT 1
      PUSH_INT 2
      POP
      CREATE_LIST 2
    expect: {fault: StackUnderflow}

  - name: CREATE_LIST does not take locals for the values it lacks
    rules: [CREATE_LIST.2]
    code: |
      PUSH_INT 1
      CREATE_LIST 2
    locals: [2, 3]
    expect: {fault: StackUnderflow}
