machine: rholang

define:
  entries: &entries
    - [what, setup, ready]
    - [a channel with a value, {do: tell, name: x, value: 1}, true]
    - [a channel with Nil, {do: tell, name: x, value: Nil}, true]
    - [a channel with false, {do: tell, name: x, value: false}, true]
    - [a value entry, {do: set_value, name: x, value: 1}, true]
    - [a value entry with Nil, {do: set_value, name: x, value: Nil}, true]
    - [a value entry with false, {do: set_value, name: x, value: false}, true]
    - [a process entry in Value, {do: register_process, name: x, state: {value: 1}}, true]
    - [a process entry in Value with Nil, {do: register_process, name: x, state: {value: Nil}}, true]
    - [a process entry in Value with false, {do: register_process, name: x, state: {value: false}}, true]
    - [a process entry in Ready, {do: register_process, name: x, state: ready}, false]
    - [a process entry in Wait, {do: register_process, name: x, state: wait}, false]
    - [a process entry in Error, {do: register_process, name: x, state: error}, false]
    - [a missing entry, {do: tell, name: other, value: 1}, false]
  one-unsolved: &one-unsolved
    - [which, parameters]
    - [only, [missing]]
    - [first, [missing, a, b]]
    - [middle, [a, missing, b]]
    - [last, [a, b, missing]]
  solved-entries: &solved-entries
    - [what, setup, entry]
    - [a channel, {do: tell, name: x, value: 5}, {channel: [5]}]
    - [a value entry, {do: set_value, name: x, value: 5}, {value: 5}]
    - [a process entry, {do: register_process, name: x, state: {value: 5}}, {process: {value: 5}}]
  # Each case first tells one value on the channel `full`.
  awaited: &awaited
    - [what, setup, parameters, runs]
    - [a value entry, {do: set_value, name: x, value: Nil}, [x], true]
    - [a process entry in Value, {do: register_process, name: x, state: {value: Nil}}, [x], true]
    - [a process entry in Ready, {do: register_process, name: x, state: ready}, [x], false]
    - [a process entry in Wait, {do: register_process, name: x, state: wait}, [x], false]
    - [a process entry in Error, {do: register_process, name: x, state: error}, [x], false]
    - [an emptied channel, {do: ask, name: full}, [full], false]
    - [a full channel and a missing entry, {do: peek, name: full}, [full, x], false]
    - [a missing entry and a full channel, {do: peek, name: full}, [x, full], false]
    - [a full channel and a value entry, {do: set_value, name: x, value: 1}, [full, x], true]
  witness: &witness
    ref: p
    code: |
      LOAD_LOCAL 0
      PUSH_INT 1
      TELL 3
    locals: [{name: '@3:log'}]

cases:
  - name: a process without parameters is ready, whatever its code would read
    rules: [PARAMETER.1]
    steps:
      - do: create
        ref: p
        code: |
          LOAD_LOCAL 0
          ASK 3
        locals: [{name: '@3:missing'}]
        parameters: []
      - {do: is_ready, ref: p, expect: {result: true}}

  - name: unsolved entries do not hold back a process that does not name them
    rules: [PARAMETER.1]
    steps:
      - {do: register_process, name: job, state: wait}
      - {do: create, ref: p, code: NOP}
      - {do: is_ready, ref: p, expect: {result: true}}

  - name: with <what> as its parameter, whether a process is ready is <ready>
    rules: [PARAMETER.2]
    steps:
      - <setup>
      - {do: create, ref: p, code: NOP, parameters: [x]}
      - {do: is_ready, ref: p, expect: {result: <ready>}}
    table: *entries

  - name: a process is not ready while its <which> parameter is unsolved
    rules: [PARAMETER.2]
    steps:
      - {do: tell, name: a, value: 1}
      - {do: tell, name: b, value: 1}
      - {do: create, ref: p, code: NOP, parameters: <parameters>}
      - {do: is_ready, ref: p, expect: {result: false}}
    table: *one-unsolved

  - name: a process is not ready while the last of <count> parameters is unsolved
    rules: [PARAMETER.2]
    steps:
      - {do: tell, name: a, value: 1}
      - {do: create, ref: p, code: NOP, parameters: <parameters>}
      - {do: is_ready, ref: p, expect: {result: false}}
    table:
      - [count, parameters]
      - [9, [a, a, a, a, a, a, a, a, missing]]
      - [17, [a, a, a, a, a, a, a, a, a, a, a, a, a, a, a, a, missing]]

  - name: a process runs when parameters of all three types are solved
    rules: [PARAMETER.2]
    steps:
      - {do: tell, name: a, value: 1}
      - {do: set_value, name: b, value: 2}
      - {do: register_process, name: c, state: {value: 3}}
      - {do: create, ref: p, code: PUSH_INT 7, parameters: [a, b, c]}
      - {do: is_ready, ref: p, expect: {result: true}}
      - {do: execute, ref: p, expect: {result: 7}}

  - name: one value solves a parameter that is named twice
    rules: [PARAMETER.2]
    steps:
      - {do: tell, name: a, value: 1}
      - {do: create, ref: p, code: PUSH_INT 7, parameters: [a, a]}
      - {do: is_ready, ref: p, expect: {result: true}}
      - {do: execute, ref: p, expect: {result: 7}}

  - name: two values on one parameter do not make up for another
    rules: [PARAMETER.2]
    steps:
      - {do: tell, name: a, value: 1}
      - {do: tell, name: a, value: 2}
      - {do: create, ref: p, code: NOP, parameters: [a, missing]}
      - {do: is_ready, ref: p, expect: {result: false}}

  - name: the parameter "<name>" is looked up like any other
    rules: [PARAMETER.2]
    steps:
      - {do: create, ref: p, code: NOP, parameters: [<name>]}
      - {do: is_ready, ref: p, expect: {result: false}}
      - {do: tell, name: <name>, value: 1}
      - {do: is_ready, ref: p, expect: {result: true}}
    table:
      - [name]
      - ['']
      - ['@3:q']
      - ['@65535:']
      - [a/b]
      - ['a,b']

  - name: no code runs while the <which> parameter is unsolved
    rules: [PARAMETER.3]
    steps:
      - {do: tell, name: a, value: 1}
      - {do: tell, name: b, value: 1}
      - do: run
        code: |
          LOAD_LOCAL 0
          PUSH_INT 1
          TELL 3
        locals: [{name: '@3:log'}]
        parameters: <parameters>
        expect: {fault: maybe}
      - {do: peek, name: '@3:log', expect: {empty: true}}
    table: *one-unsolved

  - name: no code runs while a parameter is a process entry in <state>
    rules: [PARAMETER.3]
    steps:
      - {do: register_process, name: job, state: <state>}
      - do: run
        code: |
          LOAD_LOCAL 0
          PUSH_INT 1
          TELL 3
        locals: [{name: '@3:log'}]
        parameters: [job]
        expect: {fault: maybe}
      - {do: peek, name: '@3:log', expect: {empty: true}}
    table:
      - [state]
      - [ready]
      - [wait]
      - [error]

  - name: no code runs when a parameter was emptied after the readiness test
    rules: [PARAMETER.3]
    steps:
      - {do: tell, name: a, value: 1}
      - do: create
        ref: p
        code: |
          LOAD_LOCAL 0
          PUSH_INT 1
          TELL 3
        locals: [{name: '@3:log'}]
        parameters: [a]
      - {do: is_ready, ref: p, expect: {result: true}}
      - {do: ask, name: a}
      - {do: execute, ref: p, expect: {fault: maybe}}
      - {do: peek, name: '@3:log', expect: {empty: true}}

  - name: a second execution needs its parameters as the first did
    rules: [PARAMETER.3]
    steps:
      - {do: tell, name: '@3:q', value: 1}
      - do: run
        code: |
          LOAD_LOCAL 1
          LOAD_LOCAL 0
          ASK 3
          TELL 3
        locals: [{name: '@3:q'}, {name: '@3:log'}]
        parameters: ['@3:q']
      - {do: set_state, ref: main, state: ready}
      - {do: execute, ref: main, expect: {fault: maybe}}
      - {do: get_entry, name: '@3:log', expect: {entry: {channel: [1]}}}

  - name: whether EVAL runs a process that awaits <what> is <runs>
    rules: [EVAL.3]
    steps:
      - {do: tell, name: full, value: 1}
      - <setup>
      - do: run
        code: |
          LOAD_LOCAL 0
          EVAL
        locals: [{par: [{<<: *witness, parameters: <parameters>}]}]
      - {do: is_solved, name: '@3:log', expect: {result: <runs>}}
    table: *awaited

  - name: whether a parallel execution runs a process that awaits <what> is <runs>
    rules: [PARALLEL.3]
    steps:
      - {do: tell, name: full, value: 1}
      - <setup>
      - {do: create, <<: *witness, parameters: <parameters>}
      - {do: execute_ready, refs: [p]}
      - {do: is_solved, name: '@3:log', expect: {result: <runs>}}
    table: *awaited

  - name: a drain <does> a process that awaits <what>
    rules: [DRAIN.3]
    steps:
      - <setup>
      - {do: tell, name: '@3:q', value: {par: [{<<: *witness, parameters: [x]}]}}
      - {do: drain, name: '@3:q', kind: 3, expect: {ready: <ready>}}
    table:
      - [does, what, setup, ready]
      - [hands over, a process entry in Value, {do: register_process, name: x, state: {value: Nil}}, [p]]
      - [keeps back, a process entry in Ready, {do: register_process, name: x, state: ready}, []]
      - [keeps back, a process entry in Wait, {do: register_process, name: x, state: wait}, []]
      - [keeps back, a process entry in Error, {do: register_process, name: x, state: error}, []]

  - name: a readiness test leaves <what> as it is
    rules: [PARAMETER.4]
    steps:
      - <setup>
      - {do: create, ref: p, code: NOP, parameters: [x]}
      - {do: is_ready, ref: p, expect: {result: true}}
      - {do: get_entry, name: x, expect: {entry: <entry>}}
    table: *solved-entries

  - name: an execution leaves <what> as it is
    rules: [PARAMETER.4]
    steps:
      - <setup>
      - {do: run, code: NOP, parameters: [x]}
      - {do: get_entry, name: x, expect: {entry: <entry>}}
    table: *solved-entries

  - name: a parallel execution consumes no parameter
    rules: [PARAMETER.4]
    steps:
      - {do: tell, name: x, value: 5}
      - {do: create, ref: p, code: PUSH_INT 1, parameters: [x]}
      - {do: create, ref: q, code: PUSH_INT 2, parameters: [x]}
      - {do: execute_ready, refs: [p, q], expect: {states: [{value: 1}, {value: 2}]}}
      - {do: get_entry, name: x, expect: {entry: {channel: [5]}}}

  - name: a drain consumes no parameter
    rules: [PARAMETER.4]
    steps:
      - {do: tell, name: x, value: 5}
      - {do: tell, name: '@3:q', value: {par: [{<<: *witness, parameters: [x]}]}}
      - {do: drain, name: '@3:q', kind: 3, expect: {ready: [p]}}
      - {do: get_entry, name: x, expect: {entry: {channel: [5]}}}

  - name: EVAL consumes no parameter
    rules: [PARAMETER.4]
    steps:
      - {do: tell, name: x, value: 5}
      - do: run
        code: |
          LOAD_LOCAL 0
          EVAL
        locals: [{par: [{<<: *witness, parameters: [x]}]}]
      - {do: get_entry, name: x, expect: {entry: {channel: [5]}}}

  - name: a failed readiness test consumes none of the solved parameters
    rules: [PARAMETER.4]
    steps:
      - {do: tell, name: x, value: 5}
      - {do: create, ref: p, code: NOP, parameters: [x, missing]}
      - {do: is_ready, ref: p, expect: {result: false}}
      - {do: get_entry, name: x, expect: {entry: {channel: [5]}}}

  - name: a parameter does not claim its name
    rules: [PARAMETER.4]
    steps:
      - {do: create, ref: p, code: NOP, parameters: [x]}
      - {do: is_ready, ref: p, expect: {result: false}}
      - {do: set_value, name: x, value: 5}
      - {do: is_ready, ref: p, expect: {result: true}}

  - name: a parameter adds no local
    rules: [PARAMETER.4]
    steps:
      - {do: tell, name: x, value: 5}
      - {do: run, code: LOAD_LOCAL 0, parameters: [x], expect: {fault: InvalidLocal}}

  - name: a parameter overwrites no local
    rules: [PARAMETER.4]
    steps:
      - {do: tell, name: x, value: 5}
      - do: run
        code: |
          LOAD_LOCAL 0
          LOAD_LOCAL 1
          CREATE_LIST 2
        locals: [Nil, own]
        parameters: [x]
        expect: {result: [Nil, own]}

  - name: a parameter is not pushed on the stack
    rules: [PARAMETER.4]
    steps:
      - {do: tell, name: x, value: 5}
      - {do: run, code: NOP, parameters: [x], expect: {result: Nil}}

  - name: readiness follows a channel as it fills and empties
    rules: [PARAMETER.5]
    steps:
      - {do: create, ref: p, code: NOP, parameters: [x]}
      - {do: is_ready, ref: p, expect: {result: false}}
      - {do: tell, name: x, value: 1}
      - {do: is_ready, ref: p, expect: {result: true}}
      - {do: ask, name: x}
      - {do: is_ready, ref: p, expect: {result: false}}
      - {do: tell, name: x, value: 2}
      - {do: is_ready, ref: p, expect: {result: true}}

  - name: readiness follows a process entry into Value
    rules: [PARAMETER.5]
    steps:
      - {do: register_process, name: job, state: wait}
      - {do: create, ref: p, code: NOP, parameters: [job]}
      - {do: update_process, name: job, state: ready}
      - {do: is_ready, ref: p, expect: {result: false}}
      - {do: update_process, name: job, state: {value: 1}}
      - {do: is_ready, ref: p, expect: {result: true}}

  - name: parameters must be solved at the same time, not in turn
    rules: [PARAMETER.5]
    steps:
      - {do: create, ref: p, code: NOP, parameters: [a, b]}
      - {do: tell, name: a, value: 1}
      - {do: is_ready, ref: p, expect: {result: false}}
      - {do: ask, name: a}
      - {do: tell, name: b, value: 1}
      - {do: is_ready, ref: p, expect: {result: false}}

  - name: a reset makes a solved parameter unsolved
    rules: [PARAMETER.5]
    steps:
      - {do: set_value, name: x, value: 1}
      - {do: create, ref: p, code: NOP, parameters: [x]}
      - {do: is_ready, ref: p, expect: {result: true}}
      - {do: reset}
      - {do: is_ready, ref: p, expect: {result: false}}

  - name: the TELL and ASK of other processes change readiness
    rules: [PARAMETER.5]
    steps:
      - {do: create, ref: p, code: NOP, parameters: ['@3:q']}
      - do: run
        ref: sender
        code: |
          LOAD_LOCAL 0
          PUSH_INT 1
          TELL 3
        locals: [{name: '@3:q'}]
      - {do: is_ready, ref: p, expect: {result: true}}
      - do: run
        ref: receiver
        code: |
          LOAD_LOCAL 0
          ASK 3
        locals: [{name: '@3:q'}]
      - {do: is_ready, ref: p, expect: {result: false}}

  - name: a process that empties its own parameter runs to its end
    rules: [PARAMETER.5]
    steps:
      - {do: tell, name: '@3:q', value: 5}
      - do: run
        code: |
          LOAD_LOCAL 0
          ASK 3
          PUSH_INT 1
          ADD
        locals: [{name: '@3:q'}]
        parameters: ['@3:q']
        expect: {result: 6}
