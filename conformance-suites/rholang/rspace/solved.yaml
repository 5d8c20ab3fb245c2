machine: rholang

define:
  values: &values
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
    - [an empty Par, {par: []}]
    - [a Par, {par: [{ref: child, code: PUSH_INT 5}]}]
    - ['Nil', Nil]

cases:
  - name: a name without an entry is unsolved in an empty RSpace
    rules: [SOLVED.1]
    steps:
      - {do: is_solved, name: x, expect: {result: false}}

  - name: the empty name is unsolved while other names are solved
    rules: [SOLVED.1]
    steps:
      - {do: tell, name: x, value: 1}
      - {do: is_solved, name: '', expect: {result: false}}

  - name: the name <name> is unsolved, though every JavaScript object has such a member
    rules: [SOLVED.1]
    steps:
      - {do: is_solved, name: <name>, expect: {result: false}}
    table:
      - [name]
      - [constructor]
      - [toString]
      - [__proto__]

  - name: a name is unsolved after <command> found nothing there
    rules: [SOLVED.1]
    steps:
      - {do: <command>, name: x, expect: {empty: true}}
      - {do: is_solved, name: x, expect: {result: false}}
    table:
      - [command]
      - [ask]
      - [peek]
      - [get_value]

  - name: a channel that holds <what> is solved
    rules: [SOLVED.2]
    steps:
      - {do: tell, name: x, value: <value>}
      - {do: is_solved, name: x, expect: {result: true}}
    table: *values

  - name: a channel is solved until its last value is asked, and again after a tell
    rules: [SOLVED.2]
    steps:
      - {do: tell, name: x, value: 1}
      - {do: tell, name: x, value: 2}
      - {do: ask, name: x}
      - {do: is_solved, name: x, expect: {result: true}}
      - {do: ask, name: x}
      - {do: is_solved, name: x, expect: {result: false}}
      - {do: tell, name: x, value: 3}
      - {do: is_solved, name: x, expect: {result: true}}

  - name: neither the test nor a peek makes a channel unsolved
    rules: [SOLVED.2]
    steps:
      - {do: tell, name: x, value: 1}
      - {do: is_solved, name: x, expect: {result: true}}
      - {do: peek, name: x}
      - {do: is_solved, name: x, expect: {result: true}}
      - {do: get_entry, name: x, expect: {entry: {channel: [1]}}}

  - name: a channel that holds only a waiting process is solved
    rules: [SOLVED.2]
    steps:
      - {do: tell, name: x, value: {par: [{ref: p, code: NOP, state: wait}]}}
      - {do: is_solved, name: x, expect: {result: true}}

  - name: TELL solves a channel, and ASK makes it unsolved
    rules: [SOLVED.2]
    steps:
      - do: run
        code: |
          LOAD_LOCAL 0
          PUSH_NIL
          TELL 3
        locals: [{name: '@3:x'}]
      - {do: is_solved, name: '@3:x', expect: {result: true}}
      - do: run
        code: |
          LOAD_LOCAL 0
          ASK 3
        locals: [{name: '@3:x'}]
      - {do: is_solved, name: '@3:x', expect: {result: false}}

  - name: a process entry in Value with <what> is solved
    rules: [SOLVED.3]
    steps:
      - {do: register_process, name: x, state: {value: <value>}}
      - {do: is_solved, name: x, expect: {result: true}}
    table: *values

  - name: a process entry is solved once it goes from <state> to Value
    rules: [SOLVED.3]
    steps:
      - {do: register_process, name: x, state: <state>}
      - {do: is_solved, name: x, expect: {result: false}}
      - {do: update_process, name: x, state: {value: 1}}
      - {do: is_solved, name: x, expect: {result: true}}
    table:
      - [state]
      - [ready]
      - [wait]

  - name: a process entry that is registered in <state> is unsolved
    rules: [SOLVED.4]
    steps:
      - {do: register_process, name: x, state: <state>}
      - {do: is_solved, name: x, expect: {result: false}}
    table:
      - [state]
      - [ready]
      - [wait]
      - [error]

  - name: a process entry that goes from <before> to <after> is unsolved
    rules: [SOLVED.4]
    steps:
      - {do: register_process, name: x, state: <before>}
      - {do: update_process, name: x, state: <after>}
      - {do: is_solved, name: x, expect: {result: false}}
    table:
      - [before, after]
      - [ready, wait]
      - [wait, ready]
      - [ready, error]

  - name: a process entry that leaves Value for <state> is unsolved again
    rules: [SOLVED.4, ENTRY.12]
    steps:
      - {do: register_process, name: x, state: {value: 1}}
      - {do: is_solved, name: x, expect: {result: true}}
      - {do: update_process, name: x, state: <state>}
      - {do: is_solved, name: x, expect: {result: false}}
    table:
      - [state]
      - [ready]
      - [error]

  - name: a value entry with <what> is solved
    rules: [SOLVED.5]
    steps:
      - {do: set_value, name: x, value: <value>}
      - {do: is_solved, name: x, expect: {result: true}}
    table: *values

  - name: a value entry stays solved when it is read
    rules: [SOLVED.5]
    steps:
      - {do: set_value, name: x, value: 1}
      - {do: get_value, name: x}
      - {do: is_solved, name: x, expect: {result: true}}
      - {do: is_solved, name: x, expect: {result: true}}
