machine: rholang

cases:
  - name: one Value event fires when a process <ends>
    rules: [EVENT.1]
    ref: worker
    code: <code>
    expect: {events: [{value: worker}]}
    table:
      - [ends, code]
      - [runs off its end, PUSH_INT 1]
      - [halts, "PUSH_INT 1\nHALT\nPUSH_INT 2"]
      - [halts at its last instruction, "PUSH_INT 1\nHALT"]
      - [jumps to its end, JUMP 1]
      - [has no code, '']
      - [ends with Nil, PUSH_NIL]
      - [ends with false, PUSH_BOOL false]
      - [has told and asked, "NAME_CREATE 3\nPUSH_INT 1\nTELL 3\nNAME_CREATE 3\nASK 3"]
      - [has evaluated a plain value, "PUSH_INT 1\nEVAL"]

  - name: the event carries a ref <what> unchanged
    rules: [EVENT.1]
    ref: <ref>
    code: NOP
    expect: {events: [{value: <ref>}]}
    table:
      - [what, ref]
      - [with capitals and spaces, ' My Worker ']
      - [like a path, src/main.rho:12]
      - [like a channel, '@3:1']
      - [beyond ASCII, процесс-🙂]

  - name: an execution reports no event of an earlier one
    rules: [EVENT.1]
    steps:
      - {do: run, ref: first, code: NOP}
      - {do: run, ref: second, code: NOP, expect: {events: [{value: second}]}}

  - name: each execution of a process fires its own event
    rules: [EVENT.1]
    steps:
      - {do: run, ref: p, code: NOP}
      - {do: set_state, ref: p, state: ready}
      - {do: execute, ref: p, expect: {events: [{value: p}]}}

  - name: a change of state by the host adds no event
    rules: [EVENT.1]
    steps:
      - {do: create, ref: p, code: NOP}
      - {do: set_state, ref: p, state: {value: 1}}
      - {do: set_state, ref: p, state: error}
      - {do: set_state, ref: p, state: ready}
      - {do: execute, ref: p, expect: {events: [{value: p}]}}

  - name: a success after a fault fires only a Value event
    rules: [EVENT.1]
    steps:
      - do: run
        ref: p
        code: |
          LOAD_LOCAL 0
          PEEK 3
          NEG
        locals: [{name: '@3:q'}]
        expect: {fault: TypeMismatch}
      - {do: tell, name: '@3:q', value: 1}
      - {do: set_state, ref: p, state: ready}
      - {do: execute, ref: p, expect: {events: [{value: p}]}}

  - name: a drained process fires its event under its own ref
    rules: [EVENT.1]
    steps:
      - {do: tell, name: '@3:q', value: {par: [{ref: worker, code: NOP}]}}
      - {do: drain, name: '@3:q', kind: 3}
      - {do: execute, ref: worker, expect: {events: [{value: worker}]}}

  - name: the fault <class> fires one Error event
    rules: <rules>
    ref: worker
    code: <faulty>
    expect: {fault: <class>, events: [{error: worker}]}
    table:
      - [class, faulty, rules]
      - [StackUnderflow, CREATE_LIST 9, [EVENT.2]]
      - [TypeMismatch, "PUSH_NIL\nNEG", [EVENT.2]]
      - [DivisionByZero, "PUSH_INT 1\nPUSH_INT 0\nDIV", [EVENT.2]]
      - [InvalidLocal, LOAD_LOCAL 9, [EVENT.2]]
      - [InvalidOpcode, .word c7000000, [EVENT.2, ENCODING.7]]
      - [KindMismatch, "NAME_CREATE 3\nASK 4", [EVENT.2]]

  - name: the fault EntryTypeMismatch fires one Error event
    rules: [EVENT.2]
    steps:
      - {do: register_process, name: '@3:job', state: ready}
      - do: run
        ref: worker
        code: |
          LOAD_LOCAL 0
          ASK 3
        locals: [{name: '@3:job'}]
        expect: {fault: EntryTypeMismatch, events: [{error: worker}]}

  - name: a fault after a success fires only an Error event
    rules: [EVENT.2]
    steps:
      - {do: tell, name: '@3:q', value: 1}
      - do: run
        ref: p
        code: |
          LOAD_LOCAL 0
          ASK 3
          NEG
        locals: [{name: '@3:q'}]
      - {do: set_state, ref: p, state: ready}
      - {do: execute, ref: p, expect: {fault: TypeMismatch, events: [{error: p}]}}
