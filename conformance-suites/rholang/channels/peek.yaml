# Kinds are in rspace/kind.yaml, and entries that are no channels in rspace/entry-types.yaml.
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
  values-but-name: &values-but-name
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
    - [an empty List, []]
    - [a List of one item, [1]]
    - [a nested List, [true, [Nil, é], {name: '@3:q'}]]
    - [an empty Tuple, {tuple: []}]
    - [a Tuple, {tuple: [true, 1]}]
    - [an empty Map, {map: []}]
    - [a Map, {map: [[key, 1]]}]
    - [an empty Par, {par: []}]
    - [a Par, {par: [{ref: child, code: PUSH_INT 5}]}]
    - ['Nil', Nil]

cases:
  - name: PEEK puts <what> in place of the Name and leaves it in the queue
    rules: [PEEK.1]
    steps:
      - {do: tell, name: '@3:q', value: <value>}
      - {do: tell, name: '@3:q', value: next}
      - do: run
        code: |
          PUSH_INT 7
          LOAD_LOCAL 0
          PEEK 3
          CREATE_LIST 2
        locals: [{name: '@3:q'}]
        expect: {result: [7, <shown>]}
      - {do: get_entry, name: '@3:q', expect: {entry: {channel: [<shown>, next]}}}
    table: *values-in-and-out

  - name: PEEK leaves the only value of a channel
    rules: [PEEK.1]
    steps:
      - {do: tell, name: '@3:q', value: 1}
      - do: run
        code: |
          LOAD_LOCAL 0
          PEEK 3
        locals: [{name: '@3:q'}]
        expect: {result: 1}
      - {do: get_entry, name: '@3:q', expect: {entry: {channel: [1]}}}

  - name: each PEEK sees the same value
    rules: [PEEK.1]
    steps:
      - {do: tell, name: '@3:q', value: 2}
      - {do: tell, name: '@3:q', value: 3}
      - {do: tell, name: '@3:q', value: 1}
      - do: run
        code: |
          LOAD_LOCAL 0
          PEEK 3
          LOAD_LOCAL 0
          PEEK 3
          LOAD_LOCAL 0
          PEEK 3
          CREATE_LIST 3
        locals: [{name: '@3:q'}]
        expect: {result: [2, 2, 2]}

  - name: PEEK sees the next value once the oldest is asked
    rules: [PEEK.1]
    steps:
      - {do: tell, name: '@3:q', value: 1}
      - {do: tell, name: '@3:q', value: 2}
      - do: run
        code: |
          LOAD_LOCAL 0
          PEEK 3
          LOAD_LOCAL 0
          ASK 3
          LOAD_LOCAL 0
          PEEK 3
          CREATE_LIST 3
        locals: [{name: '@3:q'}]
        expect: {result: [1, 1, 2]}

  - name: <opcode> on a peeked List leaves the queued one as it was
    rules: [PEEK.1]
    steps:
      - {do: tell, name: '@3:q', value: [1, 2]}
      - do: run
        code: |
          LOAD_LOCAL 0
          PEEK 3
          LOAD_LOCAL 1
          <opcode>
        locals: [{name: '@3:q'}, [2]]
        expect: {result: <result>}
      - {do: get_entry, name: '@3:q', expect: {entry: {channel: [[1, 2]]}}}
    table:
      - [opcode, result]
      - [CONCAT, [1, 2, 2]]
      - [ADD, [1, 2, 2]]
      - [DIFF, [1]]

  - name: PEEK reads the channel on top, not the one under it
    rules: [PEEK.1]
    steps:
      - {do: tell, name: '@3:deeper', value: 1}
      - {do: tell, name: '@3:upper', value: 2}
      - do: run
        code: |
          LOAD_LOCAL 0
          LOAD_LOCAL 1
          PEEK 3
          CREATE_LIST 2
        locals: [{name: '@3:deeper'}, {name: '@3:upper'}]
        expect: {result: [{name: '@3:deeper'}, 2]}

  - name: PEEK sees what the same execution told
    rules: [PEEK.1]
    code: |
      LOAD_LOCAL 0
      PUSH_INT 5
      TELL 3
      LOAD_LOCAL 0
      PUSH_INT 6
      TELL 3
      LOAD_LOCAL 0
      PEEK 3
    locals: [{name: '@3:q'}]
    expect: {result: 5}

  - name: a Name that PEEK delivers can be read in its turn
    rules: [PEEK.1]
    steps:
      - {do: tell, name: '@3:q', value: {name: '@4:reply'}}
      - {do: tell, name: '@4:reply', value: 5}
      - do: run
        code: |
          LOAD_LOCAL 0
          PEEK 3
          PEEK 4
        locals: [{name: '@3:q'}]
        expect: {result: 5}

  - name: PEEK on a missing channel gives Nil and goes on
    rules: [PEEK.2]
    code: |
      PUSH_INT 7
      LOAD_LOCAL 0
      PEEK 3
      PUSH_INT 8
      CREATE_LIST 3
    locals: [{name: '@3:q'}]
    expect: {result: [7, Nil, 8]}

  - name: PEEK on an emptied channel gives Nil and goes on
    rules: [PEEK.2]
    steps:
      - {do: tell, name: '@3:q', value: 1}
      - {do: ask, name: '@3:q'}
      - do: run
        code: |
          PUSH_INT 7
          LOAD_LOCAL 0
          PEEK 3
          PUSH_INT 8
          CREATE_LIST 3
        locals: [{name: '@3:q'}]
        expect: {result: [7, Nil, 8]}

  - name: PEEK that found nothing does not wait for a later value
    rules: [PEEK.2]
    steps:
      - do: run
        code: |
          LOAD_LOCAL 0
          PEEK 3
        locals: [{name: '@3:q'}]
        expect: {result: Nil, state: {value: Nil}}
      - {do: tell, name: '@3:q', value: 1}
      - {do: get_entry, name: '@3:q', expect: {entry: {channel: [1]}}}

  - name: PEEK refuses <what>
    rules: [PEEK.3]
    code: |
      LOAD_LOCAL 0
      PEEK 3
    locals: [<value>]
    expect: {fault: TypeMismatch}
    table: *values-but-name

  - name: PEEK refuses a Str that spells a channel with a value
    rules: [PEEK.3]
    steps:
      - {do: tell, name: '@3:q', value: 1}
      - do: run
        code: |
          PUSH_STR "@3:q"
          PEEK 3
        expect: {fault: TypeMismatch}
      - {do: get_entry, name: '@3:q', expect: {entry: {channel: [1]}}}

  - name: PEEK does not look further down for a Name
    rules: [PEEK.3]
    code: |
      LOAD_LOCAL 0
      PUSH_NIL
      PEEK 3
    locals: [{name: '@3:q'}]
    expect: {fault: TypeMismatch}

  - name: PEEK on an empty stack underflows
    rules: [PEEK.4]
    code: PEEK 3
    expect: {fault: StackUnderflow}
