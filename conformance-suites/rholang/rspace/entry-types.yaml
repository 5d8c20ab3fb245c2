# A name has one entry of one type: every command against every entry that it must refuse or pass over.
machine: rholang

define:
  channel: &channel {do: tell, name: '@3:x', value: 1}
  nil-channel: &nil-channel {do: tell, name: '@3:x', value: Nil}
  value: &value {do: set_value, name: '@3:x', value: 1}
  nil-value: &nil-value {do: set_value, name: '@3:x', value: Nil}
  list-value: &list-value {do: set_value, name: '@3:x', value: [1]}
  ready: &ready {do: register_process, name: '@3:x', state: ready}
  wait: &wait {do: register_process, name: '@3:x', state: wait}
  finished: &finished {do: register_process, name: '@3:x', state: {value: 1}}
  error: &error {do: register_process, name: '@3:x', state: error}
  entries: &entries
    - [what, setup, entry]
    - [a channel, *channel, {channel: [1]}]
    - [a channel with Nil, *nil-channel, {channel: [Nil]}]
    - [a value entry, *value, {value: 1}]
    - [a value entry with Nil, *nil-value, {value: Nil}]
    - [a value entry with a List, *list-value, {value: [1]}]
    - [a process entry in Ready, *ready, {process: ready}]
    - [a process entry in Wait, *wait, {process: wait}]
    - [a process entry in Value, *finished, {process: {value: 1}}]
    - [a process entry in Error, *error, {process: error}]
  no-channels: &no-channels
    - [what, setup, entry]
    - [a value entry, *value, {value: 1}]
    - [a value entry with Nil, *nil-value, {value: Nil}]
    - [a value entry with a List, *list-value, {value: [1]}]
    - [a process entry in Ready, *ready, {process: ready}]
    - [a process entry in Wait, *wait, {process: wait}]
    - [a process entry in Value, *finished, {process: {value: 1}}]
    - [a process entry in Error, *error, {process: error}]
  no-processes: &no-processes
    - [what, setup, entry]
    - [a channel, *channel, {channel: [1]}]
    - [a channel with Nil, *nil-channel, {channel: [Nil]}]
    - [a value entry, *value, {value: 1}]
    - [a value entry with Nil, *nil-value, {value: Nil}]
    - [a value entry with a List, *list-value, {value: [1]}]
  no-values: &no-values
    - [what, setup, entry]
    - [a channel, *channel, {channel: [1]}]
    - [a channel with Nil, *nil-channel, {channel: [Nil]}]
    - [a process entry in Ready, *ready, {process: ready}]
    - [a process entry in Wait, *wait, {process: wait}]
    - [a process entry in Value, *finished, {process: {value: 1}}]
    - [a process entry in Error, *error, {process: error}]

cases:
  - name: set_value refuses the name of <what>
    rules: [ENTRY.3]
    steps:
      - <setup>
      - {do: set_value, name: '@3:x', value: 2, expect: {fault: EntryExists}}
      - {do: get_entry, name: '@3:x', expect: {entry: <entry>}}
    table: *entries

  - name: set_value refuses even the value that is already there
    rules: [ENTRY.3, ENTRY.17]
    steps:
      - {do: set_value, name: x, value: 1}
      - {do: set_value, name: x, value: 1, expect: {fault: EntryExists}}

  - name: register_process refuses the name of <what>
    rules: <rules>
    steps:
      - <setup>
      - {do: register_process, name: '@3:x', state: {value: 2}, expect: {fault: EntryExists}}
      - {do: get_entry, name: '@3:x', expect: {entry: <entry>}}
    table:
      - [what, setup, entry, rules]
      - [a channel, *channel, {channel: [1]}, [ENTRY.5]]
      - [a channel with Nil, *nil-channel, {channel: [Nil]}, [ENTRY.5]]
      - [a value entry, *value, {value: 1}, [ENTRY.5]]
      - [a value entry with Nil, *nil-value, {value: Nil}, [ENTRY.5]]
      - [a value entry with a List, *list-value, {value: [1]}, [ENTRY.5]]
      - [a process entry in Ready, *ready, {process: ready}, [ENTRY.5, ENTRY.16]]
      - [a process entry in Wait, *wait, {process: wait}, [ENTRY.5, ENTRY.16]]
      - [a process entry in Value, *finished, {process: {value: 1}}, [ENTRY.5, ENTRY.16]]
      - [a process entry in Error, *error, {process: error}, [ENTRY.5, ENTRY.16]]

  - name: register_process refuses even the state that is already there
    rules: [ENTRY.5, ENTRY.16]
    steps:
      - {do: register_process, name: x, state: ready}
      - {do: register_process, name: x, state: ready, expect: {fault: EntryExists}}

  - name: tell refuses <what>
    rules: [ENTRY.7]
    steps:
      - <setup>
      - {do: tell, name: '@3:x', value: 2, expect: {fault: EntryTypeMismatch}}
      - {do: get_entry, name: '@3:x', expect: {entry: <entry>}}
    table: *no-channels

  - name: ask refuses <what>
    rules: [ENTRY.7]
    steps:
      - <setup>
      - {do: ask, name: '@3:x', expect: {fault: EntryTypeMismatch}}
      - {do: get_entry, name: '@3:x', expect: {entry: <entry>}}
    table: *no-channels

  - name: peek refuses <what>
    rules: [ENTRY.7]
    steps:
      - <setup>
      - {do: peek, name: '@3:x', expect: {fault: EntryTypeMismatch}}
      - {do: get_entry, name: '@3:x', expect: {entry: <entry>}}
    table: *no-channels

  - name: the right kind does not open an entry that is no channel to <command>
    rules: [ENTRY.7]
    steps:
      - *value
      - <step>
    table:
      - [command, step]
      - [tell, {do: tell, name: '@3:x', value: 2, kind: 3, expect: {fault: EntryTypeMismatch}}]
      - [ask, {do: ask, name: '@3:x', kind: 3, expect: {fault: EntryTypeMismatch}}]
      - [peek, {do: peek, name: '@3:x', kind: 3, expect: {fault: EntryTypeMismatch}}]

  - name: TELL refuses <what>
    rules: [ENTRY.7]
    steps:
      - <setup>
      - do: run
        code: |
          LOAD_LOCAL 0
          PUSH_INT 2
          TELL 3
        locals: [{name: '@3:x'}]
        expect: {fault: EntryTypeMismatch}
      - {do: get_entry, name: '@3:x', expect: {entry: <entry>}}
    table: *no-channels

  - name: ASK refuses <what>
    rules: [ENTRY.7]
    steps:
      - <setup>
      - do: run
        code: |
          LOAD_LOCAL 0
          ASK 3
        locals: [{name: '@3:x'}]
        expect: {fault: EntryTypeMismatch}
      - {do: get_entry, name: '@3:x', expect: {entry: <entry>}}
    table: *no-channels

  - name: PEEK refuses <what>
    rules: [ENTRY.7]
    steps:
      - <setup>
      - do: run
        code: |
          LOAD_LOCAL 0
          PEEK 3
        locals: [{name: '@3:x'}]
        expect: {fault: EntryTypeMismatch}
      - {do: get_entry, name: '@3:x', expect: {entry: <entry>}}
    table: *no-channels

  - name: update_process refuses <what>
    rules: [ENTRY.8]
    steps:
      - <setup>
      - {do: update_process, name: '@3:x', state: {value: 2}, expect: {fault: EntryTypeMismatch}}
      - {do: get_entry, name: '@3:x', expect: {entry: <entry>}}
    table: *no-processes

  - name: get_value finds nothing in <what>
    rules: [ENTRY.9]
    steps:
      - <setup>
      - {do: get_value, name: '@3:x', expect: {empty: true}}
      - {do: get_entry, name: '@3:x', expect: {entry: <entry>}}
    table: *no-values

  - name: get_process_state finds nothing in <what>
    rules: [ENTRY.9]
    steps:
      - <setup>
      - {do: get_process_state, name: '@3:x', expect: {empty: true}}
      - {do: get_entry, name: '@3:x', expect: {entry: <entry>}}
    table: *no-processes

  - name: <command> finds nothing under an unused name
    rules: [ENTRY.9]
    steps:
      - {do: <command>, name: x, expect: {empty: true}}
    table:
      - [command]
      - [get_value]
      - [get_process_state]
