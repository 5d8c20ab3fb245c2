machine: rholang

define:
  states: &states
    - [what, state]
    - [Ready, ready]
    - [Wait, wait]
    - [Error, error]
    - [Value, {value: [9, text]}]
    - [Value with Nil, {value: Nil}]
    - [Value with false, {value: false}]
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
  - name: reading <what> shows it and leaves it
    rules: [ENTRY.1]
    steps:
      - <setup>
      - {do: get_entry, name: x, expect: {entry: <entry>}}
      - {do: get_entry, name: x, expect: {entry: <entry>}}
    table:
      - [what, setup, entry]
      - [a channel, {do: tell, name: x, value: 1}, {channel: [1]}]
      - [a value entry, {do: set_value, name: x, value: 1}, {value: 1}]
      - [a value entry with a List, {do: set_value, name: x, value: [1]}, {value: [1]}]
      - [a value entry with Nil, {do: set_value, name: x, value: Nil}, {value: Nil}]
      - [a process entry in Ready, {do: register_process, name: x, state: ready}, {process: ready}]
      - [a process entry in Wait, {do: register_process, name: x, state: wait}, {process: wait}]
      - [a process entry in Error, {do: register_process, name: x, state: error}, {process: error}]
      - [a process entry in Value, {do: register_process, name: x, state: {value: 1}}, {process: {value: 1}}]

  - name: reading a channel shows its values oldest first
    rules: [ENTRY.1]
    steps:
      - {do: tell, name: x, value: 2}
      - {do: tell, name: x, value: 3}
      - {do: tell, name: x, value: 1}
      - {do: get_entry, name: x, expect: {entry: {channel: [2, 3, 1]}}}

  - name: <command> on an unused name leaves it unused
    rules: [ENTRY.1]
    steps:
      - {do: <command>, name: x}
      - {do: get_entry, name: x, expect: {empty: true}}
      - {do: set_value, name: x, value: 1}
    table:
      - [command]
      - [get_entry]
      - [get_value]
      - [get_process_state]
      - [is_solved]

  - name: a value entry gives back <what> again and again
    rules: [ENTRY.2]
    steps:
      - {do: set_value, name: x, value: <value>}
      - {do: get_value, name: x, expect: {result: <shown>}}
      - {do: get_value, name: x, expect: {result: <shown>}}
    table: *values-in-and-out

  - name: a process that is registered in <what> is in that state
    rules: [ENTRY.4]
    steps:
      - {do: register_process, name: x, state: <state>}
      - {do: get_process_state, name: x, expect: {state: <state>}}
      - {do: get_process_state, name: x, expect: {state: <state>}}
    table: *states

  - name: a process entry in Ready can be updated to <what>
    rules: [ENTRY.6]
    steps:
      - {do: register_process, name: x, state: ready}
      - {do: update_process, name: x, state: <state>}
      - {do: get_process_state, name: x, expect: {state: <state>}}
    table: *states

  - name: a process entry in Wait can be updated to <what>
    rules: [ENTRY.6]
    steps:
      - {do: register_process, name: x, state: wait}
      - {do: update_process, name: x, state: <state>}
      - {do: get_entry, name: x, expect: {entry: {process: <state>}}}
    table: *states

  - name: an update changes only the entry that it names
    rules: [ENTRY.6]
    steps:
      - {do: register_process, name: x, state: ready}
      - {do: register_process, name: other, state: ready}
      - {do: update_process, name: x, state: wait}
      - {do: get_process_state, name: other, expect: {state: ready}}

  - name: a reset removes entries of every type
    rules: [ENTRY.10]
    steps:
      - {do: tell, name: a, value: 1}
      - {do: set_value, name: b, value: 2}
      - {do: register_process, name: c, state: {value: 3}}
      - {do: register_process, name: d, state: wait}
      - {do: tell, name: '@3:e/f', value: 4}
      - {do: tell, name: '', value: 5}
      - {do: reset}
      - {do: get_entry, name: a, expect: {empty: true}}
      - {do: get_entry, name: b, expect: {empty: true}}
      - {do: get_entry, name: c, expect: {empty: true}}
      - {do: get_entry, name: d, expect: {empty: true}}
      - {do: get_entry, name: '@3:e/f', expect: {empty: true}}
      - {do: get_entry, name: '', expect: {empty: true}}

  - name: after a reset the name of <what> is unsolved and free for any use
    rules: [ENTRY.10]
    steps:
      - <setup>
      - {do: is_solved, name: x, expect: {result: true}}
      - {do: reset}
      - {do: is_solved, name: x, expect: {result: false}}
      - {do: set_value, name: x, value: 2}
      - {do: get_value, name: x, expect: {result: 2}}
      - {do: reset}
      - {do: register_process, name: x, state: wait}
      - {do: get_process_state, name: x, expect: {state: wait}}
      - {do: reset}
      - {do: tell, name: x, value: 3}
      - {do: get_entry, name: x, expect: {entry: {channel: [3]}}}
    table:
      - [what, setup]
      - [a channel, {do: tell, name: x, value: 1}]
      - [a value entry, {do: set_value, name: x, value: 1}]
      - [a process entry, {do: register_process, name: x, state: {value: 1}}]

  - name: a channel starts anew after a reset
    rules: [ENTRY.10]
    steps:
      - {do: tell, name: x, value: 1}
      - {do: tell, name: x, value: 2}
      - {do: ask, name: x}
      - {do: reset}
      - {do: tell, name: x, value: 3}
      - {do: ask, name: x, expect: {result: 3}}
      - {do: ask, name: x, expect: {empty: true}}

  - name: a reset removes an emptied channel
    rules: [ENTRY.10]
    steps:
      - {do: tell, name: x, value: 1}
      - {do: ask, name: x}
      - {do: reset}
      - {do: get_entry, name: x, expect: {empty: true}}

  - name: a reset removes what bytecode told
    rules: [ENTRY.10]
    steps:
      - do: run
        code: |
          LOAD_LOCAL 0
          PUSH_INT 1
          TELL 3
        locals: [{name: '@3:q'}]
      - {do: reset}
      - do: run
        code: |
          LOAD_LOCAL 0
          PEEK 3
        locals: [{name: '@3:q'}]
        expect: {result: Nil}

  - name: an empty RSpace can be reset
    rules: [ENTRY.10]
    steps:
      - {do: reset}
      - {do: get_entry, name: x, expect: {empty: true}}

  - name: a process entry in Value can be updated to <what>
    rules: [ENTRY.12]
    steps:
      - {do: register_process, name: x, state: {value: 1}}
      - {do: update_process, name: x, state: <state>}
      - {do: get_process_state, name: x, expect: {state: <state>}}
    table: *states

  - name: a process entry in Error can be updated to <what>
    rules: [ENTRY.12]
    steps:
      - {do: register_process, name: x, state: error}
      - {do: update_process, name: x, state: <state>}
      - {do: get_process_state, name: x, expect: {state: <state>}}
    table: *states

  - name: an unused name cannot be updated to <what>
    rules: [ENTRY.13]
    steps:
      - {do: update_process, name: x, state: <state>, expect: {fault: NoSuchEntry}}
      - {do: get_entry, name: x, expect: {empty: true}}
    table: *states

  - name: <what> writes no entry under the ref
    rules: [ENTRY.14]
    steps:
      - {do: create, ref: p, code: <code>}
      - {do: get_entry, name: p, expect: {empty: true}}
      - <step>
      - {do: get_entry, name: p, expect: {empty: true}}
    table:
      - [what, code, step]
      - [an execution, PUSH_INT 1, {do: execute, ref: p}]
      - [a fault, ADD, {do: execute, ref: p, expect: {fault: StackUnderflow}}]
      - [a parallel execution, PUSH_INT 1, {do: execute_ready, refs: [p]}]
      - [a change of state, PUSH_INT 1, {do: set_state, ref: p, state: {value: 1}}]

  - name: <what> leaves the process entry under the ref as it is
    rules: [ENTRY.14]
    steps:
      - {do: register_process, name: p, state: ready}
      - {do: create, ref: p, code: <code>}
      - <step>
      - {do: get_process_state, name: p, expect: {state: ready}}
    table:
      - [what, code, step]
      - [an execution, PUSH_INT 1, {do: execute, ref: p}]
      - [a fault, ADD, {do: execute, ref: p, expect: {fault: StackUnderflow}}]
      - [a parallel execution, PUSH_INT 1, {do: execute_ready, refs: [p]}]

  - name: EVAL writes no entry under the ref of an evaluated process
    rules: [ENTRY.14]
    steps:
      - do: run
        code: |
          LOAD_LOCAL 0
          EVAL
        locals: [{par: [{ref: p, code: NOP}]}]
      - {do: get_entry, name: p, expect: {empty: true}}

  - name: a process that has finished does not solve a parameter that names its ref
    rules: [ENTRY.14]
    steps:
      - {do: create, ref: reader, code: NOP, parameters: [worker]}
      - {do: run, ref: worker, code: PUSH_INT 1}
      - {do: is_ready, ref: reader, expect: {result: false}}
