# The order of the processes is a convention, so the other cases take them in any order.
machine: rholang

define:
  a: &a {par: [{ref: a, code: PUSH_INT 1}]}
  b: &b {par: [{ref: b, code: PUSH_INT 2}]}
  dc: &dc {par: [{ref: d, code: PUSH_INT 4}, {ref: c, code: PUSH_INT 3}]}
  a-ready: &a-ready {ref: a, state: ready}
  b-ready: &b-ready {ref: b, state: ready}
  c-ready: &c-ready {ref: c, state: ready}
  d-ready: &d-ready {ref: d, state: ready}
  empty-pars-16: &empty-pars-16 "\
    LOAD_LOCAL 2\nLOAD_LOCAL 2\nLOAD_LOCAL 2\nLOAD_LOCAL 2\n\
    LOAD_LOCAL 2\nLOAD_LOCAL 2\nLOAD_LOCAL 2\nLOAD_LOCAL 2\n\
    LOAD_LOCAL 2\nLOAD_LOCAL 2\nLOAD_LOCAL 2\nLOAD_LOCAL 2\n\
    LOAD_LOCAL 2\nLOAD_LOCAL 2\nLOAD_LOCAL 2\nLOAD_LOCAL 2\n"
  witness: &witness
    ref: witness
    code: |
      LOAD_LOCAL 0
      PUSH_INT 1
      TELL 3
    locals: [{name: '@3:log'}]
  equipped: &equipped
    ref: equipped
    code: |
      PUSH_STR 0
      LOAD_LOCAL 0
      CREATE_LIST 2
    locals: [5]
    strings: [own]
    parameters: [go]
  values-but-par-and-nil: &values-but-par-and-nil
    - [what, value]
    - [the Int 0, 0]
    - [the Int 1, 1]
    - [the least Int, -9223372036854775808]
    - [an odd Int above 53 bits, 9007199254740993]
    - ['true', true]
    - ['false', false]
    - [an empty Str, '']
    - [the Str true, 'true']
    - [the Str 1, '1']
    - [a Str that looks like a Name, '@3:q']
    - [a Name, {name: '@3:other'}]
    - [an empty List, []]
    - [a List of one item, [1]]
    - [a nested List, [true, [Nil, é], {name: '@3:q'}]]
    - [an empty Tuple, {tuple: []}]
    - [a Tuple, {tuple: [true, 1]}]
    - [an empty Map, {map: []}]
    - [a Map, {map: [[key, 1]]}]

cases:
  - name: SPAWN_ASYNC <count> joins that many Pars and leaves the rest
    rules: [SPAWN_ASYNC.1]
    code: |
      LOAD_LOCAL 0
      LOAD_LOCAL 1
      LOAD_LOCAL 2
      SPAWN_ASYNC <count>
      CREATE_LIST <left>
    locals: [*dc, *b, *a]
    expect: {result: <result>}
    table:
      - [count, left, result]
      - [1, 3, [{par: [*d-ready, *c-ready]}, {par: [*b-ready]}, {par: [*a-ready]}]]
      - [2, 2, [{par: [*d-ready, *c-ready]}, {par: {any_order: [*a-ready, *b-ready]}}]]
      - [3, 1, [{par: {any_order: [*a-ready, *b-ready, *c-ready, *d-ready]}}]]

  - name: SPAWN_ASYNC 0 pops nothing and pushes an empty Par
    rules: [SPAWN_ASYNC.1]
    code: |
      LOAD_LOCAL 0
      SPAWN_ASYNC 0
      CREATE_LIST 2
    locals: [*a]
    expect: {result: [{par: [*a-ready]}, {par: []}]}

  - name: SPAWN_ASYNC 0 works on an empty stack
    rules: [SPAWN_ASYNC.1]
    code: SPAWN_ASYNC 0
    expect: {result: {par: []}}

  - name: empty Pars join to an empty Par
    rules: [SPAWN_ASYNC.1]
    code: |
      PUSH_INT 7
      LOAD_LOCAL 0
      LOAD_LOCAL 0
      SPAWN_ASYNC 2
      CREATE_LIST 2
    locals: [{par: []}]
    expect: {result: [7, {par: []}]}

  - name: a Par joined with itself holds its process twice
    rules: [SPAWN_ASYNC.1]
    code: |
      LOAD_LOCAL 0
      LOAD_LOCAL 0
      SPAWN_ASYNC 2
    locals: [*a]
    expect: {result: {par: [*a-ready, *a-ready]}}

  - name: a joined Par can be joined again
    rules: [SPAWN_ASYNC.1]
    code: |
      LOAD_LOCAL 0
      LOAD_LOCAL 1
      SPAWN_ASYNC 2
      LOAD_LOCAL 2
      SPAWN_ASYNC 2
    locals: [*a, *b, *dc]
    expect: {result: {par: {any_order: [*a-ready, *b-ready, *c-ready, *d-ready]}}}

  - name: the Pars that were joined stay as they were in their locals
    rules: [VALUE.4]
    code: |
      LOAD_LOCAL 0
      LOAD_LOCAL 1
      SPAWN_ASYNC 2
      LOAD_LOCAL 0
      LOAD_LOCAL 1
      CREATE_LIST 2
    locals: [*a, *b]
    expect: {result: [{par: [*a-ready]}, {par: [*b-ready]}]}

  - name: a process in <what> is kept, in that state
    rules: [SPAWN_ASYNC.1]
    code: |
      LOAD_LOCAL 0
      LOAD_LOCAL 1
      SPAWN_ASYNC 2
    locals: [*a, {par: [{ref: p, code: NOP, state: <state>}]}]
    expect: {result: {par: {any_order: [*a-ready, {ref: p, state: <state>}]}}}
    table:
      - [what, state]
      - [Wait, wait]
      - [Value, {value: 9}]
      - [Error, error]

  - name: a joined process keeps its code, strings, locals and parameters
    rules: [SPAWN_ASYNC.1]
    steps:
      - do: run
        code: |
          LOAD_LOCAL 0
          LOAD_LOCAL 1
          SPAWN_ASYNC 1
          TELL 3
        locals: [{name: '@3:q'}, {par: [*equipped]}]
        strings: [other]
      - {do: drain, name: '@3:q', kind: 3, expect: {ready: []}}
      - {do: tell, name: go, value: 1}
      - {do: drain, name: '@3:q', kind: 3, expect: {ready: [equipped]}}
      - {do: execute, ref: equipped, expect: {result: [own, 5]}}

  - name: SPAWN_ASYNC 258 joins 258 Pars
    rules: [SPAWN_ASYNC.1]
    code: |
      PUSH_INT 7
      LOAD_LOCAL 0
      <pars><pars><pars><pars><pars><pars><pars><pars>
      <pars><pars><pars><pars><pars><pars><pars><pars>
      LOAD_LOCAL 1
      SPAWN_ASYNC 258
      CREATE_LIST 2
    locals: [*a, *b, {par: []}]
    expect: {result: [7, {par: {any_order: [*a-ready, *b-ready]}}]}
    table:
      - [pars]
      - [*empty-pars-16]

  - name: SPAWN_ASYNC <count> runs no process
    rules: [SPAWN_ASYNC.2]
    steps:
      - do: run
        code: |
          LOAD_LOCAL 0
          LOAD_LOCAL 0
          SPAWN_ASYNC <count>
          PUSH_INT 7
        locals: [{par: [*witness]}]
        expect: {result: 7, events: [{value: main}]}
      - {do: peek, name: '@3:log', expect: {empty: true}}
    table:
      - [count]
      - [1]
      - [2]

  - name: a process that would fault can be joined
    rules: [SPAWN_ASYNC.2]
    code: |
      LOAD_LOCAL 0
      SPAWN_ASYNC 1
    locals: [{par: [{ref: a, code: ADD}]}]
    expect: {result: {par: [*a-ready]}}

  - name: SPAWN_ASYNC <count> underflows on <what>
    rules: [SPAWN_ASYNC.3]
    code: |
      <pushes>
      SPAWN_ASYNC <count>
    locals: [*dc]
    expect: {fault: StackUnderflow}
    table:
      - [count, what, pushes]
      - [1, an empty stack, NOP]
      - [2, an empty stack, NOP]
      - [2, one Par of two processes, LOAD_LOCAL 0]
      - [3, two Pars, "LOAD_LOCAL 0\nLOAD_LOCAL 0"]
      - [256, one Par, LOAD_LOCAL 0]
      - [257, one Par, LOAD_LOCAL 0]
      - [32768, one Par, LOAD_LOCAL 0]
      - [65535, one Par, LOAD_LOCAL 0]

  - name: the processes stay in the order in which they were pushed
    rules: [SPAWN_ASYNC.4]
    code: |
      LOAD_LOCAL 0
      LOAD_LOCAL 1
      LOAD_LOCAL 2
      SPAWN_ASYNC 3
    locals: [*b, *dc, *a]
    expect: {result: {par: [*b-ready, *d-ready, *c-ready, *a-ready]}}

  - name: ready and pending processes are not sorted apart
    rules: [SPAWN_ASYNC.4]
    code: |
      LOAD_LOCAL 0
      LOAD_LOCAL 1
      SPAWN_ASYNC 2
    locals: [{par: [{ref: p, code: NOP, state: wait}]}, *a]
    expect: {result: {par: [{ref: p, state: wait}, *a-ready]}}

  - name: SPAWN_ASYNC passes over Nil <where>
    rules: [SPAWN_ASYNC.5]
    code: |
      PUSH_INT 7
      LOAD_LOCAL 0
      LOAD_LOCAL 1
      LOAD_LOCAL 2
      SPAWN_ASYNC 3
      CREATE_LIST 2
    locals: <operands>
    expect: {result: [7, {par: {any_order: [*a-ready, *b-ready]}}]}
    table:
      - [where, operands]
      - [at the bottom, [Nil, *a, *b]]
      - [in the middle, [*a, Nil, *b]]
      - [on top, [*a, *b, Nil]]

  - name: Nil alone makes an empty Par
    rules: [SPAWN_ASYNC.5]
    code: |
      PUSH_INT 7
      PUSH_NIL
      SPAWN_ASYNC 1
      CREATE_LIST 2
    expect: {result: [7, {par: []}]}

  - name: SPAWN_ASYNC refuses <what>
    rules: [SPAWN_ASYNC.6]
    code: |
      LOAD_LOCAL 0
      SPAWN_ASYNC 1
    locals: [<value>]
    expect: {fault: TypeMismatch}
    table: *values-but-par-and-nil

  - name: SPAWN_ASYNC refuses <what> among Pars
    rules: [SPAWN_ASYNC.6]
    code: |
      LOAD_LOCAL 0
      LOAD_LOCAL 1
      LOAD_LOCAL 2
      SPAWN_ASYNC 3
    locals: <operands>
    expect: {fault: TypeMismatch}
    table:
      - [what, operands]
      - [an Int at the bottom, [1, *a, *b]]
      - [an Int in the middle, [*a, 1, *b]]
      - [an Int on top, [*a, *b, 1]]
      - [a List of Pars, [*a, [*b], *dc]]
