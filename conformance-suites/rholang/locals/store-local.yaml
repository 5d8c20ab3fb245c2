machine: rholang

define:
  values-in-and-out: &values-in-and-out
    - [what, value, shown]
    - [the Int 0, 0, 0]
    - [the Int 1, 1, 1]
    - [the least Int, -9223372036854775808, -9223372036854775808]
    - [an odd Int above 53 bits, 9007199254740993, 9007199254740993]
    - ['true', true, true]
    - ['false', false, false]
    - [an empty Str, '', '']
    - [the Str true, 'true', 'true']
    - [the Str 1, '1', '1']
    - [a Str that looks like a Name, '@3:q', '@3:q']
    - [a Name, {name: '@3:other'}, {name: '@3:other'}]
    - [an empty List, [], []]
    - [a List of one item, [1], [1]]
    - [a nested List, [true, [Nil, é], {name: '@3:q'}], [true, [Nil, é], {name: '@3:q'}]]
    - [an empty Tuple, {tuple: []}, {tuple: []}]
    - [a Tuple, {tuple: [true, 1]}, {tuple: [true, 1]}]
    - [an empty Map, {map: []}, {map: []}]
    - [a Map, {map: [[key, 1]]}, {map: [[key, 1]]}]
    - [an empty Par, {par: []}, {par: []}]
    - [a Par, {par: [{ref: child, code: PUSH_INT 5}]}, {par: [{ref: child, state: ready}]}]
    - ['Nil', Nil, Nil]

cases:
  - name: STORE_LOCAL <index> changes that local alone
    rules: [STORE_LOCAL.1]
    code: |
      PUSH_INT 5
      STORE_LOCAL <index>
      LOAD_LOCAL 0
      LOAD_LOCAL 1
      LOAD_LOCAL 2
      CREATE_LIST 3
    locals: [a, b, c]
    expect: {result: <after>, locals: <after>}
    table:
      - [index, after]
      - [0, [5, b, c]]
      - [1, [a, 5, c]]
      - [2, [a, b, 5]]

  - name: STORE_LOCAL pops <what> over an earlier value
    rules: [STORE_LOCAL.1]
    code: |
      PUSH_INT 7
      LOAD_LOCAL 1
      STORE_LOCAL 0
      LOAD_LOCAL 0
      CREATE_LIST 2
    locals: [old, <value>]
    expect: {result: [7, <shown>]}
    table: *values-in-and-out

  - name: the last store wins
    rules: [STORE_LOCAL.1]
    code: |
      PUSH_INT 1
      STORE_LOCAL 0
      PUSH_INT 2
      STORE_LOCAL 0
      LOAD_LOCAL 0
    locals: [Nil]
    expect: {result: 2}

  - name: two locals can be exchanged through the stack
    rules: [STORE_LOCAL.1]
    code: |
      LOAD_LOCAL 0
      LOAD_LOCAL 1
      STORE_LOCAL 0
      STORE_LOCAL 1
      LOAD_LOCAL 0
      LOAD_LOCAL 1
      CREATE_LIST 2
    locals: [a, b]
    expect: {result: [b, a]}

  - name: a List that is stored replaces the List that was there
    rules: [STORE_LOCAL.1]
    code: |
      PUSH_INT 2
      CREATE_LIST 1
      STORE_LOCAL 0
      LOAD_LOCAL 0
    locals: [[1]]
    expect: {result: [2]}

  - name: a local that was copied from another goes its own way
    rules: [STORE_LOCAL.1]
    code: |
      LOAD_LOCAL 0
      STORE_LOCAL 1
      LOAD_LOCAL 1
      LOAD_LOCAL 1
      CONCAT
      STORE_LOCAL 1
      LOAD_LOCAL 0
      LOAD_LOCAL 1
      CREATE_LIST 2
    locals: [[1], Nil]
    expect: {result: [[1], [1, 1]]}

  - name: STORE_LOCAL leaves the string pool alone
    rules: [STORE_LOCAL.1]
    code: |
      PUSH_INT 5
      STORE_LOCAL 0
      PUSH_STR 0
      LOAD_LOCAL 0
      CREATE_LIST 2
    locals: [Nil]
    strings: [text]
    expect: {result: [text, 5]}

  - name: STORE_LOCAL <index> is beyond <what>
    rules: [STORE_LOCAL.2]
    code: |
      PUSH_INT 7
      STORE_LOCAL <index>
    locals: <locals>
    expect: {fault: InvalidLocal}
    table:
      - [index, what, locals]
      - [0, no locals, []]
      - [1, one local, [a]]
      - [2, two locals, [a, b]]
      - [3, two locals, [a, b]]
      - [255, two locals, [a, b]]
      - [256, two locals, [a, b]]
      - [257, two locals, [a, b]]
      - [32768, two locals, [a, b]]
      - [65535, two locals, [a, b]]

  - name: a refused STORE_LOCAL changes no local
    rules: [STORE_LOCAL.2]
    steps:
      - do: run
        code: |
          LOAD_LOCAL 0
          ASK 3
          PUSH_BOOL true
          CMP_EQ
          BRANCH_TRUE second
          PUSH_INT 5
          STORE_LOCAL 2
          HALT
          second:
          LOAD_LOCAL 1
        locals: [{name: '@3:again'}, kept]
        expect: {fault: InvalidLocal}
      - {do: tell, name: '@3:again', value: true}
      - {do: set_state, ref: main, state: ready}
      - {do: execute, ref: main, expect: {result: kept, locals: [{name: '@3:again'}, kept]}}

  - name: STORE_LOCAL on an empty stack underflows
    rules: [STORE_LOCAL.3]
    code: STORE_LOCAL 0
    locals: [kept]
    expect: {fault: StackUnderflow, locals: [kept]}

  - name: one value is not enough for two stores
    rules: [STORE_LOCAL.3]
    code: |
      PUSH_INT 1
      STORE_LOCAL 0
      STORE_LOCAL 1
    locals: [a, b]
    expect: {fault: StackUnderflow}
