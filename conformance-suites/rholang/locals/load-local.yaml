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
  - name: LOAD_LOCAL <index> pushes that local and nothing else
    rules: [LOAD_LOCAL.1]
    code: |
      PUSH_INT 7
      LOAD_LOCAL <index>
      CREATE_LIST 2
    locals: [a, b, c]
    expect: {result: [7, <local>]}
    table:
      - [index, local]
      - [0, a]
      - [1, b]
      - [2, c]

  - name: a local keeps <what> when it is loaded
    rules: [LOAD_LOCAL.1]
    code: |
      LOAD_LOCAL 0
      LOAD_LOCAL 0
      CREATE_LIST 2
    locals: [<value>]
    expect: {result: [<shown>, <shown>]}
    table: *values-in-and-out

  - name: loading a local does not move the later ones
    rules: [LOAD_LOCAL.1]
    code: |
      LOAD_LOCAL 0
      LOAD_LOCAL 1
      LOAD_LOCAL 2
      LOAD_LOCAL 1
      CREATE_LIST 4
    locals: [a, b, c]
    expect: {result: [a, b, c, b]}

  - name: a loaded value stays as it was when its local is overwritten
    rules: [LOAD_LOCAL.1]
    code: |
      LOAD_LOCAL 0
      PUSH_INT 2
      STORE_LOCAL 0
      LOAD_LOCAL 0
      CREATE_LIST 2
    locals: [[1]]
    expect: {result: [[1], 2]}

  - name: <opcode> on a loaded value leaves the local as it was
    rules: [LOAD_LOCAL.1]
    code: |
      LOAD_LOCAL 0
      LOAD_LOCAL 1
      <opcode>
      LOAD_LOCAL 0
      LOAD_LOCAL 1
      CREATE_LIST 3
    locals: [[1, 2], [2]]
    expect: {result: [<result>, [1, 2], [2]]}
    table:
      - [opcode, result]
      - [CONCAT, [1, 2, 2]]
      - [ADD, [1, 2, 2]]
      - [DIFF, [1]]

  - name: LOAD_LOCAL <index> is beyond <what>
    rules: [LOAD_LOCAL.2]
    code: |
      PUSH_INT 7
      LOAD_LOCAL <index>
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

  - name: LOAD_LOCAL does not fall back on the string pool
    rules: [LOAD_LOCAL.2]
    code: LOAD_LOCAL 0
    strings: [text]
    expect: {fault: InvalidLocal}

  - name: a local cannot be loaded before it is allocated
    rules: [LOAD_LOCAL.2]
    code: |
      LOAD_LOCAL 0
      ALLOC_LOCAL
    expect: {fault: InvalidLocal}
