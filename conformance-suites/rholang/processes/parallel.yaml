# The order of effects within one parallel execution is open, so no case looks at it.
machine: rholang

define:
  pending: &pending
    - [what, state]
    - [Wait, wait]
    - [Value, {value: 9}]
    - [Value with Nil, {value: Nil}]
    - [Error, error]
  sender: &sender
    ref: sender
    code: |
      again:
      LOAD_LOCAL 1
      LOAD_LOCAL 0
      LOAD_LOCAL 2
      MUL
      TELL 3
      POP
      LOAD_LOCAL 0
      PUSH_INT 1
      SUB
      STORE_LOCAL 0
      LOAD_LOCAL 0
      PUSH_INT 0
      CMP_GT
      BRANCH_TRUE again
  mover: &mover
    ref: mover
    code: |
      again:
      LOAD_LOCAL 2
      LOAD_LOCAL 1
      ASK 3
      TELL 3
      POP
      LOAD_LOCAL 0
      PUSH_INT 1
      SUB
      STORE_LOCAL 0
      LOAD_LOCAL 0
      PUSH_INT 0
      CMP_GT
      BRANCH_TRUE again
    locals: [100, {name: '@3:in'}, {name: '@3:out'}]

cases:
  - name: the states come in the order of the refs, not of creation or of the alphabet
    rules: [PARALLEL.1]
    steps:
      - {do: create, ref: a, code: PUSH_INT 1}
      - {do: create, ref: b, code: PUSH_INT 2}
      - {do: create, ref: c, code: PUSH_INT 3}
      - {do: execute_ready, refs: [b, c, a], expect: {states: [{value: 2}, {value: 3}, {value: 1}]}}

  - name: the states come in the order of the refs, not of finishing
    rules: [PARALLEL.1]
    steps:
      - do: create
        ref: slow
        code: |
          again:
          LOAD_LOCAL 0
          PUSH_INT 1
          SUB
          STORE_LOCAL 0
          LOAD_LOCAL 0
          PUSH_INT 0
          CMP_GT
          BRANCH_TRUE again
          PUSH_INT 1
        locals: [5000]
      - {do: create, ref: quick, code: PUSH_INT 2}
      - {do: execute_ready, refs: [slow, quick], expect: {states: [{value: 1}, {value: 2}]}}

  - name: each process runs once
    rules: [PARALLEL.1]
    steps:
      - do: create
        ref: a
        code: |
          LOAD_LOCAL 0
          PUSH_INT 1
          TELL 3
        locals: [{name: '@3:log'}]
      - do: create
        ref: b
        code: |
          LOAD_LOCAL 0
          PUSH_INT 2
          TELL 3
        locals: [{name: '@3:log'}]
      - {do: execute_ready, refs: [a, b]}
      - {do: get_entry, name: '@3:log', expect: {entry: {channel: {any_order: [1, 2]}}}}

  - name: a process that is not listed does not run
    rules: [PARALLEL.1]
    steps:
      - {do: create, ref: a, code: PUSH_INT 1}
      - do: create
        ref: b
        code: |
          LOAD_LOCAL 0
          PUSH_INT 2
          TELL 3
        locals: [{name: '@3:log'}]
      - {do: execute_ready, refs: [a], expect: {states: [{value: 1}]}}
      - {do: peek, name: '@3:log', expect: {empty: true}}
      - {do: is_ready, ref: b, expect: {result: true}}

  - name: an empty list runs nothing
    rules: [PARALLEL.1]
    steps:
      - {do: create, ref: a, code: PUSH_INT 1}
      - {do: execute_ready, refs: [], expect: {states: [], events: []}}
      - {do: is_ready, ref: a, expect: {result: true}}

  - name: the new state stays with the process
    rules: [PARALLEL.1]
    steps:
      - do: create
        ref: a
        code: |
          LOAD_LOCAL 0
          PUSH_INT 1
          TELL 3
        locals: [{name: '@3:log'}]
      - {do: execute_ready, refs: [a]}
      - {do: is_ready, ref: a, expect: {result: false}}
      - {do: execute_ready, refs: [a], expect: {states: [{value: true}], events: []}}
      - {do: get_entry, name: '@3:log', expect: {entry: {channel: [1]}}}

  - name: nine processes all run
    rules: [PARALLEL.1]
    steps:
      - {do: create, ref: p1, code: PUSH_INT 1}
      - {do: create, ref: p2, code: PUSH_INT 2}
      - {do: create, ref: p3, code: PUSH_INT 3}
      - {do: create, ref: p4, code: PUSH_INT 4}
      - {do: create, ref: p5, code: PUSH_INT 5}
      - {do: create, ref: p6, code: PUSH_INT 6}
      - {do: create, ref: p7, code: PUSH_INT 7}
      - {do: create, ref: p8, code: PUSH_INT 8}
      - {do: create, ref: p9, code: PUSH_INT 9}
      - do: execute_ready
        refs: [p1, p2, p3, p4, p5, p6, p7, p8, p9]
        expect: {states: [{value: 1}, {value: 2}, {value: 3}, {value: 4}, {value: 5}, {value: 6}, {value: 7}, {value: 8}, {value: 9}]}

  - name: a process in <what> is passed over
    rules: [PARALLEL.2]
    steps:
      - do: create
        ref: p
        code: |
          LOAD_LOCAL 0
          PUSH_INT 1
          TELL 3
        locals: [{name: '@3:log'}]
        state: <state>
      - {do: execute_ready, refs: [p], expect: {states: [<state>], events: []}}
      - {do: peek, name: '@3:log', expect: {empty: true}}
    table: *pending

  - name: a process in <what> keeps its place between two that run
    rules: [PARALLEL.1, PARALLEL.2]
    steps:
      - {do: create, ref: a, code: PUSH_INT 1}
      - {do: create, ref: p, code: PUSH_INT 5, state: <state>}
      - {do: create, ref: b, code: PUSH_INT 2}
      - do: execute_ready
        refs: [a, p, b]
        expect: {states: [{value: 1}, <state>, {value: 2}], events: {any_order: [{value: a}, {value: b}]}}
    table: *pending

  - name: a process in Wait is passed over though its parameter is solved
    rules: [PARALLEL.2]
    steps:
      - {do: tell, name: go, value: 1}
      - {do: create, ref: p, code: PUSH_INT 5, parameters: [go], state: wait}
      - {do: execute_ready, refs: [p], expect: {states: [wait], events: []}}

  - name: a process whose <which> parameter is unsolved is passed over
    rules: [PARALLEL.3, PARALLEL.8]
    steps:
      - {do: tell, name: x, value: 1}
      - do: create
        ref: p
        code: |
          LOAD_LOCAL 0
          PUSH_INT 1
          TELL 3
        locals: [{name: '@3:log'}]
        parameters: <parameters>
      - {do: create, ref: a, code: PUSH_INT 1}
      - {do: execute_ready, refs: [p, a], expect: {states: [ready, {value: 1}], events: [{value: a}]}}
      - {do: peek, name: '@3:log', expect: {empty: true}}
    table:
      - [which, parameters]
      - [only, [go]]
      - [first, [go, x]]
      - [last, [x, go]]

  - name: a process that was passed over runs once its parameter is solved
    rules: [PARALLEL.3, PARALLEL.8]
    steps:
      - {do: create, ref: p, code: PUSH_INT 5, parameters: [go]}
      - {do: execute_ready, refs: [p], expect: {states: [ready]}}
      - {do: tell, name: go, value: false}
      - {do: execute_ready, refs: [p], expect: {states: [{value: 5}]}}

  - name: a process with an unsolved parameter gets no result, and does not hold back the next
    rules: [PARALLEL.3]
    steps:
      - {do: create, ref: p, code: PUSH_INT 5, parameters: [go]}
      - {do: create, ref: a, code: PUSH_INT 1}
      - {do: execute_ready, refs: [p, a], expect: {states: [{one_of: [ready, wait, error]}, {value: 1}]}}

  - name: a fault in the <which> process does not stop the others
    rules: [PARALLEL.4]
    steps:
      - {do: create, ref: a, code: PUSH_INT 1}
      - {do: create, ref: b, code: PUSH_INT 2}
      - do: create
        ref: bad
        code: |
          PUSH_INT 1
          PUSH_INT 0
          DIV
      - {do: execute_ready, refs: <refs>, expect: {states: <states>}}
    table:
      - [which, refs, states]
      - [first, [bad, a, b], [error, {value: 1}, {value: 2}]]
      - [middle, [a, bad, b], [{value: 1}, error, {value: 2}]]
      - [last, [a, b, bad], [{value: 1}, {value: 2}, error]]

  - name: the fault <class> puts its process in Error, and is no fault of the command
    rules: <rules>
    steps:
      - {do: create, ref: bad, code: <faulty>}
      - {do: create, ref: a, code: PUSH_INT 1}
      - {do: execute_ready, refs: [bad, a], expect: {states: [error, {value: 1}]}}
      - {do: is_ready, ref: bad, expect: {result: false}}
    table:
      - [class, faulty, rules]
      - [StackUnderflow, CREATE_LIST 9, [PARALLEL.4]]
      - [TypeMismatch, "PUSH_NIL\nNEG", [PARALLEL.4]]
      - [DivisionByZero, "PUSH_INT 1\nPUSH_INT 0\nDIV", [PARALLEL.4]]
      - [InvalidLocal, LOAD_LOCAL 9, [PARALLEL.4]]
      - [InvalidOpcode, .word c7000000, [PARALLEL.4, ENCODING.7]]
      - [KindMismatch, "NAME_CREATE 3\nASK 4", [PARALLEL.4]]

  - name: a fault does not undo what another process told
    rules: [PARALLEL.4]
    steps:
      - do: create
        ref: a
        code: |
          LOAD_LOCAL 0
          PUSH_INT 1
          TELL 3
        locals: [{name: '@3:log'}]
      - {do: create, ref: bad, code: ADD}
      - {do: execute_ready, refs: [a, bad]}
      - {do: get_entry, name: '@3:log', expect: {entry: {channel: [1]}}}

  - name: each process fires one event of its own sort
    rules: [PARALLEL.5]
    steps:
      - {do: create, ref: a, code: PUSH_INT 1}
      - {do: create, ref: bad, code: ADD}
      - {do: create, ref: b, code: NOP}
      - {do: execute_ready, refs: [a, bad, b], expect: {events: {any_order: [{value: a}, {error: bad}, {value: b}]}}}

  - name: events are not carried from one execution into the next
    rules: [PARALLEL.5]
    steps:
      - {do: run, ref: a, code: PUSH_INT 1}
      - {do: create, ref: b, code: PUSH_INT 2}
      - {do: create, ref: c, code: PUSH_INT 3}
      - {do: execute_ready, refs: [b], expect: {events: [{value: b}]}}
      - {do: execute, ref: c, expect: {events: [{value: c}]}}

  - name: two receivers of two values get one each
    rules: [PARALLEL.6]
    steps:
      - {do: tell, name: '@3:q', value: 1}
      - {do: tell, name: '@3:q', value: 2}
      - do: create
        ref: a
        code: |
          LOAD_LOCAL 0
          ASK 3
        locals: [{name: '@3:q'}]
      - do: create
        ref: b
        code: |
          LOAD_LOCAL 0
          ASK 3
        locals: [{name: '@3:q'}]
      - {do: execute_ready, refs: [a, b], expect: {states: {any_order: [{value: 1}, {value: 2}]}}}
      - {do: peek, name: '@3:q', expect: {empty: true}}

  - name: of two receivers of one value, only one gets it
    rules: [PARALLEL.6]
    steps:
      - {do: tell, name: '@3:q', value: 1}
      - do: create
        ref: a
        code: |
          LOAD_LOCAL 0
          ASK 3
        locals: [{name: '@3:q'}]
      - do: create
        ref: b
        code: |
          LOAD_LOCAL 0
          ASK 3
        locals: [{name: '@3:q'}]
      - {do: execute_ready, refs: [a, b], expect: {states: {any_order: [{value: 1}, {value: Nil}]}}}

  # One sender counts down from 200, the other up from -200. The reader follows both counts to 0.
  - name: the values of two senders all arrive, each sender's in order
    rules: [PARALLEL.6]
    steps:
      - {do: create, <<: *sender, ref: a, locals: [200, {name: '@3:q'}, 1]}
      - {do: create, <<: *sender, ref: b, locals: [200, {name: '@3:q'}, -1]}
      - {do: execute_ready, refs: [a, b]}
      - do: run
        ref: reader
        code: |
          again:
          LOAD_LOCAL 1
          ASK 3
          STORE_LOCAL 4
          LOAD_LOCAL 4
          LOAD_LOCAL 2
          CMP_EQ
          BRANCH_FALSE other
          LOAD_LOCAL 2
          PUSH_INT 1
          SUB
          STORE_LOCAL 2
          other:
          LOAD_LOCAL 4
          LOAD_LOCAL 3
          CMP_EQ
          BRANCH_FALSE next
          LOAD_LOCAL 3
          PUSH_INT 1
          ADD
          STORE_LOCAL 3
          next:
          LOAD_LOCAL 0
          PUSH_INT 1
          SUB
          STORE_LOCAL 0
          LOAD_LOCAL 0
          PUSH_INT 0
          CMP_GT
          BRANCH_TRUE again
          LOAD_LOCAL 2
          LOAD_LOCAL 3
          CREATE_LIST 2
        locals: [400, {name: '@3:q'}, 200, -200, Nil]
        expect: {result: [0, 0]}
      - {do: peek, name: '@3:q', expect: {empty: true}}

  - name: three movers neither lose nor double any of 300 values
    rules: [PARALLEL.6]
    steps:
      - {do: run, <<: *sender, locals: [300, {name: '@3:in'}, 1]}
      - {do: create, <<: *mover, ref: a}
      - {do: create, <<: *mover, ref: b}
      - {do: create, <<: *mover, ref: c}
      - {do: execute_ready, refs: [a, b, c]}
      - do: run
        ref: sum-of-squares
        code: |
          again:
          LOAD_LOCAL 1
          PEEK 3
          LOAD_LOCAL 1
          ASK 3
          MUL
          LOAD_LOCAL 2
          ADD
          STORE_LOCAL 2
          LOAD_LOCAL 0
          PUSH_INT 1
          SUB
          STORE_LOCAL 0
          LOAD_LOCAL 0
          PUSH_INT 0
          CMP_GT
          BRANCH_TRUE again
          LOAD_LOCAL 2
        locals: [300, {name: '@3:out'}, 0]
        expect: {result: 9045050}
      - {do: peek, name: '@3:in', expect: {empty: true}}
      - {do: peek, name: '@3:out', expect: {empty: true}}

  # Rust panics on this remainder, and a thread that panics is easily dropped with its process.
  - name: a batch does not lose the process that takes the least Int modulo -1
    rules: [PARALLEL.9, MOD.8]
    tags: ['regardless:MOD.6']
    steps:
      - {do: create, ref: a, code: PUSH_INT 1}
      - do: create
        ref: risky
        code: |
          LOAD_LOCAL 0
          LOAD_LOCAL 1
          MOD
          PUSH_INT 2
        locals: [-9223372036854775808, -1]
      - {do: create, ref: b, code: PUSH_INT 3}
      - do: execute_ready
        refs: [a, risky, b]
        expect: {states: [{value: 1}, {one_of: [{value: 2}, error]}, {value: 3}]}
