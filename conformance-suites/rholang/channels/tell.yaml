# Kinds are in rspace/kind.yaml, and entries that are no channels in rspace/entry-types.yaml.
machine: rholang

define:
  par: &par {par: [{ref: child, code: PUSH_INT 5}]}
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
  - name: TELL queues <what>
    rules: [TELL.1]
    steps:
      - do: run
        code: |
          LOAD_LOCAL 0
          LOAD_LOCAL 1
          TELL 3
        locals: [{name: '@3:q'}, <value>]
      - {do: get_entry, name: '@3:q', expect: {entry: {channel: [<shown>]}}}
    table: *values-in-and-out

  - name: of two Names the deeper one is the channel
    rules: [TELL.1]
    steps:
      - do: run
        code: |
          LOAD_LOCAL 0
          LOAD_LOCAL 1
          TELL 3
        locals: [{name: '@3:deeper'}, {name: '@3:upper'}]
      - {do: peek, name: '@3:upper', expect: {empty: true}}
      - {do: peek, name: '@3:deeper', expect: {result: {name: '@3:upper'}}}

  - name: a Name can be told on itself
    rules: [TELL.1]
    steps:
      - do: run
        code: |
          LOAD_LOCAL 0
          LOAD_LOCAL 0
          TELL 3
        locals: [{name: '@3:q'}]
      - {do: get_entry, name: '@3:q', expect: {entry: {channel: [{name: '@3:q'}]}}}

  - name: TELL adds behind what the host told
    rules: [TELL.1]
    steps:
      - {do: tell, name: '@3:q', value: 1}
      - {do: tell, name: '@3:q', value: 2}
      - do: run
        code: |
          LOAD_LOCAL 0
          PUSH_INT 3
          TELL 3
        locals: [{name: '@3:q'}]
      - {do: get_entry, name: '@3:q', expect: {entry: {channel: [1, 2, 3]}}}

  - name: TELL queues an equal value again
    rules: [TELL.1]
    steps:
      - do: run
        code: |
          LOAD_LOCAL 0
          PUSH_INT 1
          TELL 3
          LOAD_LOCAL 0
          PUSH_INT 1
          TELL 3
        locals: [{name: '@3:q'}]
      - {do: get_entry, name: '@3:q', expect: {entry: {channel: [1, 1]}}}

  - name: a told List is not changed through the local that it came from
    rules: [TELL.1]
    steps:
      - do: run
        code: |
          LOAD_LOCAL 0
          LOAD_LOCAL 1
          TELL 3
          LOAD_LOCAL 1
          LOAD_LOCAL 1
          CONCAT
          STORE_LOCAL 1
        locals: [{name: '@3:q'}, [1]]
      - {do: get_entry, name: '@3:q', expect: {entry: {channel: [[1]]}}}

  - name: TELL does not run the processes of a Par
    rules: [TELL.1]
    steps:
      - do: run
        code: |
          LOAD_LOCAL 0
          LOAD_LOCAL 1
          TELL 3
        locals: [{name: '@3:q'}, {par: [{ref: child, code: "LOAD_LOCAL 0\nPUSH_INT 1\nTELL 3", locals: [{name: '@3:log'}]}]}]
      - {do: peek, name: '@3:log', expect: {empty: true}}

  - name: TELL of <what> leaves true in place of both operands
    rules: [TELL.2]
    code: |
      PUSH_INT 7
      LOAD_LOCAL 0
      LOAD_LOCAL 1
      TELL 3
      CREATE_LIST 2
    locals: [{name: '@3:q'}, <value>]
    expect: {result: [7, true]}
    table:
      - [what, value]
      - [an Int, 5]
      - ['false', false]
      - ['Nil', Nil]
      - [a Par, *par]

  - name: TELL pushes true on a channel that already holds a value
    rules: [TELL.2]
    steps:
      - {do: tell, name: '@3:q', value: 5}
      - do: run
        code: |
          PUSH_INT 7
          LOAD_LOCAL 0
          PUSH_INT 5
          TELL 3
          CREATE_LIST 2
        locals: [{name: '@3:q'}]
        expect: {result: [7, true]}

  - name: TELL refuses <this> as the channel for <that>
    rules: [TELL.3]
    code: |
      LOAD_LOCAL 0
      LOAD_LOCAL 1
      TELL 3
    locals: [<channel>, <value>]
    expect: {fault: TypeMismatch}
    table:
      - [this, that, channel, value]
      - [an Int, an Int, 1, 1]
      - [an Int, a Bool, 1, true]
      - [an Int, a Str, 1, '@3:q']
      - [an Int, a Name, 1, {name: '@3:q'}]
      - [an Int, a List, 1, [{name: '@3:q'}]]
      - [an Int, a Tuple, 1, {tuple: [{name: '@3:q'}]}]
      - [an Int, a Map, 1, {map: []}]
      - [an Int, a Par, 1, *par]
      - [an Int, 'Nil', 1, Nil]
      - [a Bool, an Int, true, 1]
      - [a Bool, a Bool, true, true]
      - [a Bool, a Str, true, '@3:q']
      - [a Bool, a Name, true, {name: '@3:q'}]
      - [a Bool, a List, true, [{name: '@3:q'}]]
      - [a Bool, a Tuple, true, {tuple: [{name: '@3:q'}]}]
      - [a Bool, a Map, true, {map: []}]
      - [a Bool, a Par, true, *par]
      - [a Bool, 'Nil', true, Nil]
      - [a Str, an Int, '@3:q', 1]
      - [a Str, a Bool, '@3:q', true]
      - [a Str, a Str, '@3:q', '@3:q']
      - [a Str, a Name, '@3:q', {name: '@3:q'}]
      - [a Str, a List, '@3:q', [{name: '@3:q'}]]
      - [a Str, a Tuple, '@3:q', {tuple: [{name: '@3:q'}]}]
      - [a Str, a Map, '@3:q', {map: []}]
      - [a Str, a Par, '@3:q', *par]
      - [a Str, 'Nil', '@3:q', Nil]
      - [a List, an Int, [{name: '@3:q'}], 1]
      - [a List, a Bool, [{name: '@3:q'}], true]
      - [a List, a Str, [{name: '@3:q'}], '@3:q']
      - [a List, a Name, [{name: '@3:q'}], {name: '@3:q'}]
      - [a List, a List, [{name: '@3:q'}], [{name: '@3:q'}]]
      - [a List, a Tuple, [{name: '@3:q'}], {tuple: [{name: '@3:q'}]}]
      - [a List, a Map, [{name: '@3:q'}], {map: []}]
      - [a List, a Par, [{name: '@3:q'}], *par]
      - [a List, 'Nil', [{name: '@3:q'}], Nil]
      - [a Tuple, an Int, {tuple: [{name: '@3:q'}]}, 1]
      - [a Tuple, a Bool, {tuple: [{name: '@3:q'}]}, true]
      - [a Tuple, a Str, {tuple: [{name: '@3:q'}]}, '@3:q']
      - [a Tuple, a Name, {tuple: [{name: '@3:q'}]}, {name: '@3:q'}]
      - [a Tuple, a List, {tuple: [{name: '@3:q'}]}, [{name: '@3:q'}]]
      - [a Tuple, a Tuple, {tuple: [{name: '@3:q'}]}, {tuple: [{name: '@3:q'}]}]
      - [a Tuple, a Map, {tuple: [{name: '@3:q'}]}, {map: []}]
      - [a Tuple, a Par, {tuple: [{name: '@3:q'}]}, *par]
      - [a Tuple, 'Nil', {tuple: [{name: '@3:q'}]}, Nil]
      - [a Map, an Int, {map: []}, 1]
      - [a Map, a Bool, {map: []}, true]
      - [a Map, a Str, {map: []}, '@3:q']
      - [a Map, a Name, {map: []}, {name: '@3:q'}]
      - [a Map, a List, {map: []}, [{name: '@3:q'}]]
      - [a Map, a Tuple, {map: []}, {tuple: [{name: '@3:q'}]}]
      - [a Map, a Map, {map: []}, {map: []}]
      - [a Map, a Par, {map: []}, *par]
      - [a Map, 'Nil', {map: []}, Nil]
      - [a Par, an Int, *par, 1]
      - [a Par, a Bool, *par, true]
      - [a Par, a Str, *par, '@3:q']
      - [a Par, a Name, *par, {name: '@3:q'}]
      - [a Par, a List, *par, [{name: '@3:q'}]]
      - [a Par, a Tuple, *par, {tuple: [{name: '@3:q'}]}]
      - [a Par, a Map, *par, {map: []}]
      - [a Par, a Par, *par, *par]
      - [a Par, 'Nil', *par, Nil]
      - ['Nil', an Int, Nil, 1]
      - ['Nil', a Bool, Nil, true]
      - ['Nil', a Str, Nil, '@3:q']
      - ['Nil', a Name, Nil, {name: '@3:q'}]
      - ['Nil', a List, Nil, [{name: '@3:q'}]]
      - ['Nil', a Tuple, Nil, {tuple: [{name: '@3:q'}]}]
      - ['Nil', a Map, Nil, {map: []}]
      - ['Nil', a Par, Nil, *par]
      - ['Nil', 'Nil', Nil, Nil]

  - name: TELL on a Str that looks like a Name queues nothing
    rules: [TELL.3]
    steps:
      - {do: tell, name: '@3:q', value: 1}
      - do: run
        code: |
          PUSH_STR "@3:q"
          PUSH_INT 2
          TELL 3
        expect: {fault: TypeMismatch}
      - {do: get_entry, name: '@3:q', expect: {entry: {channel: [1]}}}

  - name: TELL does not look further down for a Name
    rules: [TELL.3]
    steps:
      - do: run
        code: |
          LOAD_LOCAL 0
          PUSH_NIL
          PUSH_INT 1
          TELL 3
        locals: [{name: '@3:q'}]
        expect: {fault: TypeMismatch}
      - {do: peek, name: '@3:q', expect: {empty: true}}

  - name: TELL on an empty stack underflows
    rules: [TELL.4]
    code: TELL 3
    expect: {fault: StackUnderflow}

  - name: TELL with only a Name underflows and queues nothing
    rules: [TELL.4]
    steps:
      - do: run
        code: |
          LOAD_LOCAL 0
          TELL 3
        locals: [{name: '@3:q'}]
        expect: {fault: StackUnderflow}
      - {do: peek, name: '@3:q', expect: {empty: true}}

  - name: TELL with only a value faults
    rules: [TELL.4]
    code: |
      PUSH_INT 1
      TELL 3
    expect: {fault: {one_of: [StackUnderflow, TypeMismatch]}}
