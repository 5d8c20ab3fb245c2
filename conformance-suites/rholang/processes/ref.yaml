machine: rholang

cases:
  - name: a process without a ref is called main
    rules: [HANDLE.1]
    steps:
      - {do: create, code: PUSH_INT 1}
      - {do: execute, ref: main, expect: {result: 1}}

  - name: a process that is created under a ref replaces one in <what>
    rules: [HANDLE.1]
    steps:
      - {do: create, ref: p, code: PUSH_INT 1, parameters: [missing], state: <state>}
      - {do: create, ref: p, code: PUSH_INT 2}
      - {do: execute, ref: p, expect: {result: 2}}
    table:
      - [what, state]
      - [Ready, ready]
      - [Wait, wait]
      - [Value, {value: 9}]
      - [Error, error]

  - name: a process that is run replaces the holder of its ref
    rules: [HANDLE.1]
    steps:
      - {do: create, ref: p, code: PUSH_INT 1}
      - {do: run, ref: p, code: PUSH_INT 2, expect: {result: 2}}
      - {do: set_state, ref: p, state: ready}
      - {do: execute, ref: p, expect: {result: 2}}

  - name: a drained process replaces the holder of its ref
    rules: [HANDLE.1]
    steps:
      - {do: run, ref: p, code: PUSH_INT 1}
      - {do: tell, name: '@3:q', value: {par: [{ref: p, code: PUSH_INT 2}]}}
      - {do: drain, name: '@3:q', kind: 3}
      - {do: execute, ref: p, expect: {result: 2}}

  - name: a process inside a Par replaces no holder while it is <what>
    rules: [HANDLE.1]
    steps:
      - {do: create, ref: p, code: PUSH_INT 1}
      - {do: tell, name: '@3:q', value: {par: [{ref: p, code: PUSH_INT 2, state: <state>}]}}
      - <step>
      - {do: execute, ref: p, expect: {result: 1}}
    table:
      - [what, state, step]
      - [peeked, ready, {do: peek, name: '@3:q'}]
      - [put back by a drain, wait, {do: drain, name: '@3:q', kind: 3}]
      - [evaluated, ready, {do: run, code: "LOAD_LOCAL 0\nASK 3\nEVAL", locals: [{name: '@3:q'}]}]

  - name: a new process inherits no locals from the last holder of its ref
    rules: [HANDLE.1]
    steps:
      - {do: run, ref: p, code: ALLOC_LOCAL}
      - {do: run, ref: p, code: LOAD_LOCAL 0, expect: {fault: InvalidLocal}}

  - name: a new process inherits no continuation from the last holder of its ref
    rules: [HANDLE.1]
    steps:
      - do: run
        ref: p
        code: |
          LOAD_LOCAL 0
          PUSH_INT 5
          CONT_STORE
          TELL 3
        locals: [{name: '@3:id'}]
      - do: run
        ref: p
        code: |
          LOAD_LOCAL 0
          ASK 3
          CONT_RESUME
        locals: [{name: '@3:id'}]
        expect: {result: Nil}

  - name: refs that differ in letter case name two processes
    rules: [HANDLE.1]
    steps:
      - {do: create, ref: p, code: PUSH_INT 1}
      - {do: create, ref: P, code: PUSH_INT 2}
      - {do: execute, ref: p, expect: {result: 1}}
      - {do: execute, ref: 'P', expect: {result: 2}}

  - name: <command> on an unknown ref is refused
    rules: [HANDLE.2]
    steps:
      - {do: create, ref: p, code: NOP}
      - <step>
    table:
      - [command, step]
      - [execute, {do: execute, ref: unknown, expect: {fault: NoSuchEntry}}]
      - [is_ready, {do: is_ready, ref: unknown, expect: {fault: NoSuchEntry}}]
      - [set_state, {do: set_state, ref: unknown, state: ready, expect: {fault: NoSuchEntry}}]
      - [execute_ready, {do: execute_ready, refs: [p, unknown], expect: {fault: NoSuchEntry}}]

  - name: a process inside a Par holds no ref while it is <what>
    rules: [HANDLE.2]
    steps:
      - {do: tell, name: '@3:q', value: {par: [{ref: p, code: NOP, state: <state>}]}}
      - <step>
      - {do: is_ready, ref: p, expect: {fault: NoSuchEntry}}
    table:
      - [what, state, step]
      - [asked, ready, {do: ask, name: '@3:q'}]
      - [put back by a drain, wait, {do: drain, name: '@3:q', kind: 3}]
      - [evaluated, ready, {do: run, code: "LOAD_LOCAL 0\nASK 3\nEVAL", locals: [{name: '@3:q'}]}]

  - name: a process entry is not a ref
    rules: [HANDLE.2]
    steps:
      - {do: register_process, name: job, state: ready}
      - {do: execute, ref: job, expect: {fault: NoSuchEntry}}

  # Each row leaves behind what the other must not find.
  - name: a case finds no entry of an earlier case, round <round>
    rules: [HANDLE.3]
    steps:
      - {do: get_entry, name: left-channel, expect: {empty: true}}
      - {do: get_entry, name: left-value, expect: {empty: true}}
      - {do: get_entry, name: left-process, expect: {empty: true}}
      - {do: tell, name: left-channel, value: <round>}
      - {do: set_value, name: left-value, value: <round>}
      - {do: register_process, name: left-process, state: ready}
    table:
      - [round]
      - [1]
      - [2]

  - name: a case finds no process of an earlier case, round <round>
    rules: [HANDLE.3]
    steps:
      - {do: is_ready, ref: left, expect: {fault: NoSuchEntry}}
      - {do: create, ref: left, code: PUSH_INT <round>}
    table:
      - [round]
      - [1]
      - [2]
