# A tell on @3:log shows whether the code of a process ran, and how often.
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
  - name: creating a process runs none of its code
    rules: [STATE.1]
    steps:
      - do: create
        ref: p
        code: |
          LOAD_LOCAL 0
          PUSH_INT 1
          TELL 3
        locals: [{name: '@3:log'}]
      - {do: is_ready, ref: p, expect: {result: true}}
      - {do: peek, name: '@3:log', expect: {empty: true}}

  - name: a process whose code would fault can be created
    rules: [STATE.1]
    steps:
      - {do: create, ref: p, code: ADD}
      - {do: is_ready, ref: p, expect: {result: true}}

  - name: a process that is created in <what> is in that state
    rules: [STATE.1]
    steps:
      - {do: create, ref: p, code: PUSH_INT 1, state: <state>}
      - {do: execute_ready, refs: [p], expect: {states: [<state>]}}
    table:
      - [what, state]
      - [Wait, wait]
      - [Error, error]
      - [Value, {value: [9, text]}]
      - [Value with Nil, {value: Nil}]

  - name: a process that is created in Ready runs
    rules: [STATE.1]
    code: PUSH_INT 1
    state: ready
    expect: {result: 1}

  - name: a process that ends with <what> holds it in the state Value
    rules: [STATE.2]
    ref: p
    code: LOAD_LOCAL 0
    locals: [<value>]
    expect: {state: {value: <shown>}}
    table: *values-in-and-out

  - name: a process that <ends> holds Nil in the state Value
    rules: [STATE.2]
    code: <code>
    expect: {state: {value: Nil}}
    table:
      - [ends, code]
      - [has no code, '']
      - [halts at once, HALT]
      - [jumps to its end at once, JUMP 1]

  - name: the state Value lasts after the execution
    rules: [STATE.2]
    steps:
      - do: run
        ref: p
        code: |
          PUSH_INT 1
          PUSH_INT 2
      - {do: execute_ready, refs: [p], expect: {states: [{value: 2}]}}

  - name: the fault <class> leaves the process in Error
    rules: <rules>
    steps:
      - do: run
        code: |
          PUSH_INT 7
          <faulty>
        expect: {fault: <class>, state: error}
      - {do: is_ready, ref: main, expect: {result: false}}
    table:
      - [class, faulty, rules]
      - [StackUnderflow, CREATE_LIST 9, [STATE.3]]
      - [TypeMismatch, "PUSH_NIL\nNEG", [STATE.3]]
      - [DivisionByZero, "PUSH_INT 1\nPUSH_INT 0\nDIV", [STATE.3]]
      - [InvalidLocal, LOAD_LOCAL 9, [STATE.3]]
      - [InvalidOpcode, .word c7000000, [STATE.3, ENCODING.7]]
      - [KindMismatch, "NAME_CREATE 3\nASK 4", [STATE.3]]

  - name: the fault EntryTypeMismatch leaves the process in Error
    rules: [STATE.3]
    steps:
      - {do: set_value, name: '@3:fixed', value: 1}
      - do: run
        code: |
          LOAD_LOCAL 0
          PEEK 3
        locals: [{name: '@3:fixed'}]
        expect: {fault: EntryTypeMismatch, state: error}

  - name: the state Error lasts after the execution
    rules: [STATE.3]
    steps:
      - do: run
        ref: p
        code: |
          PUSH_NIL
          NEG
        expect: {fault: TypeMismatch}
      - {do: execute_ready, refs: [p], expect: {states: [error]}}

  - name: a process that starts in <what> runs no code
    rules: [<rule>]
    steps:
      - do: run
        code: |
          LOAD_LOCAL 0
          PUSH_INT 1
          TELL 3
        locals: [{name: '@3:log'}]
        state: <state>
        expect: {fault: maybe}
      - {do: peek, name: '@3:log', expect: {empty: true}}
    table:
      - [rule, what, state]
      - [STATE.4, Wait, wait]
      - [STATE.5, Error, error]
      - [STATE.5, Value, {value: 9}]
      - [STATE.5, Value with Nil, {value: Nil}]
      - [STATE.5, Value with false, {value: false}]

  - name: a process in Wait runs no code though its parameters are solved
    rules: [STATE.4]
    steps:
      - {do: tell, name: go, value: 1}
      - do: run
        code: |
          LOAD_LOCAL 0
          PUSH_INT 1
          TELL 3
        locals: [{name: '@3:log'}]
        parameters: [go]
        state: wait
        expect: {fault: maybe}
      - {do: peek, name: '@3:log', expect: {empty: true}}

  - name: a process that ended with <what> does not run a second time
    rules: [STATE.5]
    steps:
      - do: run
        code: |
          LOAD_LOCAL 0
          PUSH_INT 1
          TELL 3
          <ending>
        locals: [{name: '@3:log'}]
      - {do: execute, ref: main, expect: {fault: maybe}}
      - {do: get_entry, name: '@3:log', expect: {entry: {channel: [1]}}}
    table:
      - [what, ending]
      - [a value, PUSH_INT 5]
      - [an empty stack, POP]
      - [HALT, HALT]

  - name: a process that faulted does not run again, though it would now succeed
    rules: [STATE.5]
    steps:
      - do: run
        code: |
          LOAD_LOCAL 0
          PEEK 3
          NEG
          LOAD_LOCAL 1
          PUSH_INT 1
          TELL 3
        locals: [{name: '@3:q'}, {name: '@3:log'}]
        expect: {fault: TypeMismatch}
      - {do: tell, name: '@3:q', value: 5}
      - {do: execute, ref: main, expect: {fault: maybe}}
      - {do: peek, name: '@3:log', expect: {empty: true}}

  - name: a process in <what> is not ready, with the parameters <label>
    rules: [STATE.6]
    steps:
      - {do: tell, name: go, value: 1}
      - {do: create, ref: p, code: NOP, parameters: <parameters>, state: <state>}
      - {do: is_ready, ref: p, expect: {result: false}}
    table:
      - [what, label, state, parameters]
      - [Wait, absent, wait, []]
      - [Wait, solved, wait, [go]]
      - [Value, absent, {value: 1}, []]
      - [Value, solved, {value: 1}, [go]]
      - [Error, absent, error, []]
      - [Error, solved, error, [go]]

  - name: a process is no longer ready once it has run
    rules: [STATE.6]
    steps:
      - {do: run, ref: p, code: NOP}
      - {do: is_ready, ref: p, expect: {result: false}}

  - name: a process can be put from <from> into <to>
    rules: [STATE.7]
    steps:
      - {do: create, ref: p, code: PUSH_INT 1, state: <before>}
      - {do: set_state, ref: p, state: <after>}
      - {do: execute_ready, refs: [p], expect: {states: [<outcome>]}}
    table:
      - [from, to, before, after, outcome]
      - [Ready, Wait, ready, wait, wait]
      - [Ready, Value, ready, {value: 9}, {value: 9}]
      - [Ready, Error, ready, error, error]
      - [Wait, Ready, wait, ready, {value: 1}]
      - [Wait, Value, wait, {value: Nil}, {value: Nil}]
      - [Wait, Error, wait, error, error]
      - [Value, Ready, {value: 9}, ready, {value: 1}]
      - [Value, Wait, {value: 9}, wait, wait]
      - [Value, another Value, {value: 9}, {value: 8}, {value: 8}]
      - [Value, Error, {value: 9}, error, error]
      - [Error, Ready, error, ready, {value: 1}]
      - [Error, Wait, error, wait, wait]
      - [Error, Value, error, {value: 9}, {value: 9}]

  - name: putting a process in Ready does not run it
    rules: [STATE.7]
    steps:
      - do: create
        ref: p
        code: |
          LOAD_LOCAL 0
          PUSH_INT 1
          TELL 3
        locals: [{name: '@3:log'}]
        state: wait
      - {do: set_state, ref: p, state: ready}
      - {do: peek, name: '@3:log', expect: {empty: true}}

  - name: a process that halted starts again from its first instruction
    rules: [STATE.7]
    steps:
      - do: run
        code: |
          LOAD_LOCAL 0
          PUSH_INT 1
          TELL 3
          HALT
          LOAD_LOCAL 0
          PUSH_INT 2
          TELL 3
        locals: [{name: '@3:log'}]
      - {do: set_state, ref: main, state: ready}
      - {do: execute, ref: main}
      - {do: get_entry, name: '@3:log', expect: {entry: {channel: [1, 1]}}}

  - name: a second execution gives a result of its own
    rules: [STATE.7]
    steps:
      - {do: tell, name: '@3:q', value: 1}
      - {do: tell, name: '@3:q', value: 2}
      - do: run
        code: |
          LOAD_LOCAL 0
          ASK 3
        locals: [{name: '@3:q'}]
        expect: {result: 1}
      - {do: set_state, ref: main, state: ready}
      - {do: execute, ref: main, expect: {result: 2, state: {value: 2}}}

  - name: a process that faulted starts again from its first instruction
    rules: [STATE.7]
    steps:
      - do: run
        code: |
          LOAD_LOCAL 0
          PEEK 3
          NEG
        locals: [{name: '@3:q'}]
        expect: {fault: TypeMismatch}
      - {do: tell, name: '@3:q', value: 5}
      - {do: set_state, ref: main, state: ready}
      - {do: execute, ref: main, expect: {result: -5, state: {value: -5}}}

  - name: changing the state of one process leaves another alone
    rules: [STATE.7]
    steps:
      - {do: create, ref: p, code: NOP}
      - {do: create, ref: q, code: NOP}
      - {do: set_state, ref: p, state: wait}
      - {do: is_ready, ref: q, expect: {result: true}}

  - name: executing a process in Value answers <what> again
    rules: [STATE.8]
    code: PUSH_INT 1
    state: {value: <value>}
    expect: {result: <value>, state: {value: <value>}, events: []}
    table:
      - [what, value]
      - [an Int, 9]
      - ['Nil', Nil]
      - ['false', false]
      - [a List, [1, 2]]

  - name: a finished process answers its result as often as it is executed
    rules: [STATE.8]
    steps:
      - do: run
        code: |
          PUSH_INT 3
          PUSH_INT 4
      - {do: execute, ref: main, expect: {result: 4, state: {value: 4}, events: []}}
      - {do: execute, ref: main, expect: {result: 4, state: {value: 4}, events: []}}

  - name: a process in Value answers it though a parameter is unsolved
    rules: [STATE.8]
    code: PUSH_INT 1
    parameters: [missing]
    state: {value: 9}
    expect: {result: 9}

  - name: a process <what> is not executable
    rules: [STATE.9]
    code: PUSH_INT 1
    parameters: <parameters>
    state: <state>
    expect: {fault: NotExecutable, state: <state>, events: []}
    table:
      - [what, state, parameters]
      - [in Wait, wait, []]
      - [in Error, error, []]
      - [with an unsolved parameter, ready, [missing]]

  - name: a process that faulted is not executable, and fires no second event
    rules: [STATE.9]
    steps:
      - {do: run, code: ADD, expect: {fault: StackUnderflow}}
      - {do: execute, ref: main, expect: {fault: NotExecutable, state: error, events: []}}

  - name: a process that was refused for its parameter runs once that is solved
    rules: [STATE.9]
    steps:
      - {do: run, code: PUSH_INT 1, parameters: [go], expect: {fault: NotExecutable}}
      - {do: tell, name: go, value: 0}
      - {do: execute, ref: main, expect: {result: 1}}
