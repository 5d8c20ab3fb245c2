# The shape and order of the results are conventions, so the other cases take them in a List or a Tuple, in any
# order, and also a single result bare and none as Nil.
machine: rholang

define:
  one: &one
    ref: one
    code: PUSH_INT 1
  two: &two
    ref: two
    code: PUSH_INT 2
  three: &three
    ref: three
    code: PUSH_INT 3
  witness: &witness
    ref: witness
    code: |
      LOAD_LOCAL 0
      PUSH_INT 1
      TELL 3
    locals: [{name: '@3:log'}]
  second-witness: &second-witness
    ref: second-witness
    code: |
      LOAD_LOCAL 0
      PUSH_INT 2
      TELL 3
    locals: [{name: '@3:log'}]
  third-witness: &third-witness
    ref: third-witness
    code: |
      LOAD_LOCAL 0
      PUSH_INT 3
      TELL 3
    locals: [{name: '@3:log'}]
  counter: &counter
    ref: counter
    code: |
      LOAD_LOCAL 0
      PUSH_INT 1
      ADD
      STORE_LOCAL 0
      LOAD_LOCAL 1
      LOAD_LOCAL 0
      TELL 3
    locals: [0, {name: '@3:log'}]
  taker: &taker
    ref: taker
    code: |
      LOAD_LOCAL 0
      ASK 3
    locals: [{name: '@3:log'}]
  failing: &failing
    ref: failing
    code: |
      PUSH_INT 1
      PUSH_INT 0
      DIV
  evaluator: &evaluator
    ref: evaluator
    code: |
      LOAD_LOCAL 0
      EVAL
    locals: [{par: [*witness]}]
  failing-evaluator: &failing-evaluator
    ref: failing-evaluator
    code: |
      LOAD_LOCAL 0
      EVAL
    locals: [{par: [*failing]}]
  countdown: &countdown
    ref: countdown
    code: |
      LOAD_LOCAL 0
      ASK 3
      STORE_LOCAL 2
      LOAD_LOCAL 2
      PUSH_INT 0
      CMP_EQ
      BRANCH_TRUE done
      LOAD_LOCAL 0
      LOAD_LOCAL 2
      PUSH_INT 1
      SUB
      TELL 3
      LOAD_LOCAL 1
      PEEK 3
      EVAL
      done:
      LOAD_LOCAL 3
      LOAD_LOCAL 2
      TELL 3
    locals: [{name: '@3:depth'}, {name: '@3:self'}, Nil, {name: '@3:log'}]
  nothing: &nothing {one_of: [[], {tuple: []}, Nil]}
  result-1: &result-1 {one_of: [1, [1], {tuple: [1]}]}
  results-1-2: &results-1-2 {one_of: [{any_order: [1, 2]}, {tuple: {any_order: [1, 2]}}]}
  results-2-3: &results-2-3 {one_of: [{any_order: [2, 3]}, {tuple: {any_order: [2, 3]}}]}
  inner-and-2: &inner-and-2 {any_order: [{one_of: [true, [true], {tuple: [true]}]}, 2]}
  values-but-par: &values-but-par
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
    - ['Nil', Nil]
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
  faults: &faults
    - [class, faulty]
    - [StackUnderflow, CREATE_LIST 9]
    - [TypeMismatch, "PUSH_NIL\nNEG"]
    - [DivisionByZero, "PUSH_INT 1\nPUSH_INT 0\nDIV"]
    - [InvalidLocal, LOAD_LOCAL 9]
    - [InvalidOpcode, .word c7000000]
    - [KindMismatch, "NAME_CREATE 3\nASK 4"]

cases:
  - name: EVAL leaves <what> as it is
    rules: [EVAL.1]
    code: |
      PUSH_INT 7
      LOAD_LOCAL 0
      EVAL
      CREATE_LIST 2
    locals: [<value>]
    expect: {result: [7, <value>]}
    table: *values-but-par

  - name: EVAL does not run a Par inside a <type>
    rules: [EVAL.1]
    steps:
      - do: run
        code: |
          LOAD_LOCAL 0
          EVAL
        locals: [<value>]
        expect: {result: <shown>}
      - {do: peek, name: '@3:log', expect: {empty: true}}
    table:
      - [type, value, shown]
      - [List, [{par: [*witness]}], [{par: [{ref: witness, state: ready}]}]]
      - [Tuple, {tuple: [{par: [*witness]}]}, {tuple: [{par: [{ref: witness, state: ready}]}]}]
      - [Map, {map: [[k, {par: [*witness]}]]}, {map: [[k, {par: [{ref: witness, state: ready}]}]]}]

  - name: EVAL does not follow a Name to its channel
    rules: [EVAL.1]
    steps:
      - {do: tell, name: '@3:q', value: {par: [*one]}}
      - do: run
        code: |
          LOAD_LOCAL 0
          EVAL
        locals: [{name: '@3:q'}]
        expect: {result: {name: '@3:q'}}
      - {do: get_entry, name: '@3:q', expect: {entry: {channel: [{par: [{ref: one, state: ready}]}]}}}

  - name: EVAL does not run a Par under the top value
    rules: [EVAL.1]
    steps:
      - do: run
        code: |
          LOAD_LOCAL 0
          PUSH_INT 5
          EVAL
        locals: [{par: [*witness]}]
        expect: {result: 5}
      - {do: peek, name: '@3:log', expect: {empty: true}}

  - name: EVAL puts a result that is <what> in place of the Par
    rules: [EVAL.2]
    code: |
      PUSH_INT 7
      LOAD_LOCAL 0
      EVAL
      CREATE_LIST 2
    locals: [{par: [{ref: p, code: LOAD_LOCAL 0, locals: [<value>]}]}]
    expect: {result: [7, {one_of: [<shown>, [<shown>], {tuple: [<shown>]}]}]}
    table: *values-in-and-out

  - name: EVAL gathers <what> in one value
    rules: [EVAL.2]
    code: |
      PUSH_INT 7
      LOAD_LOCAL 0
      EVAL
      CREATE_LIST 2
    locals: [{par: <processes>}]
    expect: {result: [7, {one_of: [{any_order: <results>}, {tuple: {any_order: <results>}}]}]}
    table:
      - [what, processes, results]
      - [two results, [*one, *two], [1, 2]]
      - [three results, [*three, *one, *two], [1, 2, 3]]
      - [the results of equal processes, [*one, *one], [1, 1]]
      - [the results of two processes with one ref, [*one, {ref: one, code: PUSH_INT 2}], [1, 2]]
      - [a Nil result among others, [*one, {ref: p, code: NOP}, *two], [1, Nil, 2]]
      - [results that are Lists, [{ref: p, code: CREATE_LIST 0}, {ref: q, code: "PUSH_INT 2\nCREATE_LIST 1"}], [[], [2]]]

  - name: EVAL of an empty Par leaves one value that holds no result
    rules: [EVAL.2]
    code: |
      PUSH_INT 7
      LOAD_LOCAL 0
      EVAL
      CREATE_LIST 2
    locals: [{par: []}]
    expect: {result: [7, *nothing]}

  - name: EVAL runs each process once
    rules: [EVAL.2]
    tags: ['regardless:EVAL.6']
    steps:
      - do: run
        code: |
          LOAD_LOCAL 0
          EVAL
        locals: [{par: [*witness, *second-witness]}]
      - {do: get_entry, name: '@3:log', expect: {entry: {channel: {any_order: [1, 2]}}}}

  - name: the processes have run before the instruction after EVAL
    rules: [EVAL.2]
    code: |
      LOAD_LOCAL 0
      EVAL
      LOAD_LOCAL 1
      ASK 3
    locals: [{par: [*witness]}, {name: '@3:log'}]
    expect: {result: 1}

  - name: <what> in an evaluated process does not steer the evaluating one
    rules: [EVAL.2]
    code: |
      LOAD_LOCAL 0
      EVAL
      PUSH_INT 8
      PUSH_INT 9
      CREATE_LIST 3
    locals: [{par: [{ref: p, code: <code>}]}]
    expect: {result: [{one_of: [5, [5], {tuple: [5]}]}, 8, 9]}
    table:
      - [what, code]
      - [HALT, "PUSH_INT 5\nHALT\nPUSH_INT 6"]
      - [JUMP, "JUMP 3\nPUSH_INT 6\nHALT\nPUSH_INT 5"]

  - name: a process whose parameter is solved is run
    rules: [EVAL.2]
    steps:
      - {do: tell, name: go, value: Nil}
      - do: run
        code: |
          LOAD_LOCAL 0
          EVAL
        locals: [{par: [{<<: *one, parameters: [go]}]}]
        expect: {result: *result-1}

  - name: a parameter counts when it was solved just before EVAL
    rules: [EVAL.2]
    code: |
      LOAD_LOCAL 1
      PUSH_INT 0
      TELL 3
      LOAD_LOCAL 0
      EVAL
    locals: [{par: [{<<: *one, parameters: ['@3:go']}]}, {name: '@3:go'}]
    expect: {result: *result-1}

  - name: EVAL runs a Par that was asked from a channel
    rules: [EVAL.2]
    steps:
      - {do: tell, name: '@3:q', value: {par: [*one, *two]}}
      - do: run
        code: |
          LOAD_LOCAL 0
          ASK 3
          EVAL
        locals: [{name: '@3:q'}]
        expect: {result: *results-1-2}

  - name: a second EVAL gives its own results only
    rules: [EVAL.2]
    code: |
      LOAD_LOCAL 0
      EVAL
      LOAD_LOCAL 1
      EVAL
      CREATE_LIST 2
    locals: [{par: [*one, *two]}, {par: [*two, *three]}]
    expect: {result: [*results-1-2, *results-2-3]}

  - name: an evaluated process may evaluate another
    rules: [EVAL.2]
    steps:
      - do: run
        code: |
          LOAD_LOCAL 0
          EVAL
        locals: [{par: [*evaluator, *two]}]
        expect: {result: {one_of: [*inner-and-2, {tuple: *inner-and-2}]}}
      - {do: get_entry, name: '@3:log', expect: {entry: {channel: [1]}}}

  - name: evaluations nest twelve deep and return from the innermost
    rules: [EVAL.2]
    steps:
      - {do: tell, name: '@3:depth', value: 11}
      - {do: tell, name: '@3:self', value: {par: [*countdown]}}
      - do: run
        code: |
          LOAD_LOCAL 0
          PEEK 3
          EVAL
        locals: [{name: '@3:self'}]
      - {do: get_entry, name: '@3:log', expect: {entry: {channel: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11]}}}

  - name: EVAL runs all of 512 processes
    rules: [EVAL.2]
    tags: ['regardless:EVAL.6']
    code: |
      double:
      LOAD_LOCAL 1
      LOAD_LOCAL 1
      SPAWN_ASYNC 2
      STORE_LOCAL 1
      LOAD_LOCAL 0
      PUSH_INT 1
      SUB
      STORE_LOCAL 0
      LOAD_LOCAL 0
      PUSH_INT 0
      CMP_GT
      BRANCH_TRUE double
      LOAD_LOCAL 1
      EVAL
      count:
      LOAD_LOCAL 2
      ASK 3
      PUSH_NIL
      CMP_EQ
      BRANCH_TRUE done
      LOAD_LOCAL 0
      PUSH_INT 1
      ADD
      STORE_LOCAL 0
      JUMP count
      done:
      LOAD_LOCAL 0
    locals: [9, {par: [*witness]}, {name: '@3:log'}]
    expect: {result: 512}

  - name: one EVAL after another is no nesting, 1100 times over
    rules: [EVAL.2]
    code: |
      again:
      LOAD_LOCAL 1
      EVAL
      POP
      LOAD_LOCAL 0
      PUSH_INT 1
      SUB
      STORE_LOCAL 0
      LOAD_LOCAL 0
      PUSH_INT 0
      CMP_GT
      BRANCH_TRUE again
      LOAD_LOCAL 1
      EVAL
    locals: [1100, {par: [*one, *two]}]
    expect: {result: *results-1-2}

  - name: EVAL does not run a process <what>
    rules: [EVAL.3]
    steps:
      - do: run
        code: |
          PUSH_INT 7
          LOAD_LOCAL 0
          EVAL
          CREATE_LIST 2
        locals: [{par: [<process>]}]
        expect: {result: [7, *nothing]}
      - {do: peek, name: '@3:log', expect: {empty: true}}
    table:
      - [what, process]
      - [in Wait, {<<: *witness, state: wait}]
      - [in Value, {<<: *witness, state: {value: 9}}]
      - [in Error, {<<: *witness, state: error}]
      - [with an unsolved parameter, {<<: *witness, parameters: [missing]}]

  - name: EVAL goes on past a process <what>
    rules: [EVAL.2, EVAL.3]
    code: |
      LOAD_LOCAL 0
      EVAL
    locals: [{par: [*one, <process>, *two]}]
    expect: {result: *results-1-2}
    table:
      - [what, process]
      - [in Wait, {<<: *three, state: wait}]
      - [in Value, {<<: *three, state: {value: 9}}]
      - [in Error, {<<: *three, state: error}]
      - [with an unsolved parameter, {<<: *three, parameters: [missing]}]

  - name: a solved parameter does not make EVAL run a process in Wait
    rules: [EVAL.3]
    steps:
      - {do: tell, name: go, value: 1}
      - do: run
        code: |
          LOAD_LOCAL 0
          EVAL
        locals: [{par: [{<<: *witness, state: wait, parameters: [go]}]}]
      - {do: peek, name: '@3:log', expect: {empty: true}}

  - name: a Par in a local can be evaluated twice, from the same locals each time
    rules: [EVAL.4]
    steps:
      - do: run
        code: |
          LOAD_LOCAL 0
          EVAL
          LOAD_LOCAL 0
          EVAL
        locals: [{par: [*counter]}]
      - {do: get_entry, name: '@3:log', expect: {entry: {channel: [1, 1]}}}

  - name: a Par in a local still holds a ready process after EVAL
    rules: [EVAL.4]
    code: |
      LOAD_LOCAL 0
      EVAL
      LOAD_LOCAL 0
    locals: [{par: [*one]}]
    expect: {result: {par: [{ref: one, state: ready}]}}

  - name: a copy of the Par on the stack still holds a ready process after EVAL
    rules: [EVAL.4]
    code: |
      LOAD_LOCAL 0
      LOAD_LOCAL 0
      EVAL
      POP
    locals: [{par: [*one]}]
    expect: {result: {par: [{ref: one, state: ready}]}}

  - name: a peeked Par stays ready in its channel, with its locals as they were
    rules: [EVAL.4]
    steps:
      - {do: tell, name: '@3:q', value: {par: [*counter]}}
      - do: run
        code: |
          LOAD_LOCAL 0
          PEEK 3
          EVAL
          LOAD_LOCAL 0
          PEEK 3
          EVAL
        locals: [{name: '@3:q'}]
      - {do: get_entry, name: '@3:q', expect: {entry: {channel: [{par: [{ref: counter, state: ready}]}]}}}
      - {do: get_entry, name: '@3:log', expect: {entry: {channel: [1, 1]}}}

  - name: a Par that was told is untouched by EVAL of its local
    rules: [EVAL.4]
    steps:
      - do: run
        code: |
          LOAD_LOCAL 1
          LOAD_LOCAL 0
          TELL 3
          LOAD_LOCAL 0
          EVAL
        locals: [{par: [*one]}, {name: '@3:q'}]
      - {do: peek, name: '@3:q', expect: {result: {par: [{ref: one, state: ready}]}}}

  - name: a Par in the continuation slot is untouched by EVAL of its local
    rules: [EVAL.4]
    code: |
      LOAD_LOCAL 0
      CONT_STORE
      LOAD_LOCAL 0
      EVAL
      POP
      CONT_RESUME
    locals: [{par: [*one]}]
    expect: {result: {par: [{ref: one, state: ready}]}}

  - name: a process that was joined with itself runs twice, from the same locals
    rules: [EVAL.4]
    tags: ['regardless:EVAL.6']
    steps:
      - do: run
        code: |
          LOAD_LOCAL 0
          LOAD_LOCAL 0
          SPAWN_ASYNC 2
          EVAL
        locals: [{par: [*counter]}]
      - {do: get_entry, name: '@3:log', expect: {entry: {channel: [1, 1]}}}

  - name: a Par inside an evaluated process can be evaluated again too
    rules: [EVAL.4]
    steps:
      - do: run
        code: |
          LOAD_LOCAL 0
          EVAL
          LOAD_LOCAL 0
          EVAL
        locals: [{par: [*evaluator]}]
      - {do: get_entry, name: '@3:log', expect: {entry: {channel: [1, 1]}}}

  - name: each evaluation starts from the same <counter> counter
    rules: [EVAL.4, ISOLATION.8]
    code: |
      LOAD_LOCAL 0
      EVAL
      LOAD_LOCAL 0
      EVAL
      CMP_EQ
    locals: [{par: [{ref: p, code: <code>}]}]
    expect: {result: true}
    table:
      - [counter, code]
      - [name, NAME_CREATE 3]
      - [continuation, "PUSH_NIL\nCONT_STORE"]

  - name: EVAL on an empty stack underflows
    rules: [EVAL.5]
    code: EVAL
    expect: {fault: StackUnderflow}

  - name: the processes run in the order of the Par
    rules: [EVAL.6]
    steps:
      - do: run
        code: |
          LOAD_LOCAL 0
          EVAL
        locals: [{par: [*second-witness, *third-witness, *witness]}]
      - {do: get_entry, name: '@3:log', expect: {entry: {channel: [2, 3, 1]}}}

  - name: the results come in the order of the Par
    rules: [EVAL.6]
    code: |
      LOAD_LOCAL 0
      EVAL
    locals: [{par: [*two, *three, *one]}]
    expect: {result: [2, 3, 1]}

  - name: a process runs when an earlier one has solved its parameter
    rules: [EVAL.6]
    steps:
      - do: run
        code: |
          LOAD_LOCAL 0
          EVAL
        locals: [{par: [*witness, {<<: *second-witness, parameters: ['@3:log']}]}]
      - {do: get_entry, name: '@3:log', expect: {entry: {channel: [1, 2]}}}

  - name: a process gets no second turn when a later one solves its parameter
    rules: [EVAL.6]
    steps:
      - do: run
        code: |
          LOAD_LOCAL 0
          EVAL
        locals: [{par: [{<<: *second-witness, parameters: ['@3:log']}, *witness]}]
      - {do: get_entry, name: '@3:log', expect: {entry: {channel: [1]}}}

  - name: a process does not run when an earlier one has emptied its parameter
    rules: [EVAL.6]
    steps:
      - {do: tell, name: '@3:log', value: 0}
      - do: run
        code: |
          LOAD_LOCAL 0
          EVAL
        locals: [{par: [*taker, {<<: *witness, parameters: ['@3:log']}]}]
      - {do: peek, name: '@3:log', expect: {empty: true}}

  - name: EVAL pushes <what>
    rules: [EVAL.7]
    code: |
      LOAD_LOCAL 0
      EVAL
    locals: [{par: <processes>}]
    expect: {result: <result>}
    table:
      - [what, processes, result]
      - [a single result bare, [*one], 1]
      - [a single Nil bare, [{ref: p, code: NOP}], Nil]
      - [a single List as it is, [{ref: p, code: "PUSH_INT 2\nCREATE_LIST 1"}], [2]]
      - [the result of the only ready process bare, [{<<: *two, state: wait}, *one], 1]
      - [an empty List for an empty Par, [], []]
      - [an empty List when no process is ready, [{<<: *two, state: wait}], []]
      - [a List for two Nils, [{ref: p, code: NOP}, {ref: q, code: NOP}], [Nil, Nil]]

  - name: only the evaluating process fires an event
    rules: [EVAL.8]
    code: |
      LOAD_LOCAL 0
      EVAL
    locals: [{par: [*one, *evaluator]}]
    expect: {events: [{value: main}]}

  - name: only the evaluating process fires an event for a fault
    rules: [EVAL.8, EVAL.9]
    code: |
      LOAD_LOCAL 0
      EVAL
    locals: [{par: [*one, *failing]}]
    expect: {fault: DivisionByZero, events: [{error: main}]}

  - name: evaluated processes fire no events in a parallel execution either
    rules: [EVAL.8]
    steps:
      - do: create
        ref: p
        code: |
          LOAD_LOCAL 0
          EVAL
        locals: [{par: [*one, *two]}]
      - {do: execute_ready, refs: [p], expect: {events: [{value: p}]}}

  - name: the fault <class> of an evaluated process is that of the evaluating one
    rules: [EVAL.9]
    code: |
      LOAD_LOCAL 0
      EVAL
    locals: [{par: [{ref: p, code: <faulty>}]}]
    expect: {fault: <class>, state: error}
    table: *faults

  - name: a fault comes up through two evaluations
    rules: [EVAL.9]
    code: |
      LOAD_LOCAL 0
      EVAL
    locals: [{par: [*failing-evaluator]}]
    expect: {fault: DivisionByZero, state: error}

  - name: a fault in the last process outweighs the earlier results
    rules: [EVAL.9]
    code: |
      LOAD_LOCAL 0
      EVAL
    locals: [{par: [*one, *two, *failing]}]
    expect: {fault: DivisionByZero}

  - name: no process runs after one that faults
    rules: [EVAL.9, EVAL.6]
    steps:
      - do: run
        code: |
          LOAD_LOCAL 0
          EVAL
        locals: [{par: [*failing, *witness]}]
        expect: {fault: DivisionByZero}
      - {do: peek, name: '@3:log', expect: {empty: true}}

  - name: the evaluating process runs no further after the fault
    rules: [EVAL.9]
    steps:
      - do: run
        code: |
          LOAD_LOCAL 0
          EVAL
          LOAD_LOCAL 1
          PUSH_INT 1
          TELL 3
        locals: [{par: [*failing]}, {name: '@3:log'}]
        expect: {fault: DivisionByZero}
      - {do: peek, name: '@3:log', expect: {empty: true}}

  - name: what an earlier process told stays after the fault
    rules: [EXECUTION.5, EVAL.6, EVAL.9]
    steps:
      - do: run
        code: |
          LOAD_LOCAL 0
          EVAL
        locals: [{par: [*witness, *failing]}]
        expect: {fault: DivisionByZero}
      - {do: get_entry, name: '@3:log', expect: {entry: {channel: [1]}}}

  - name: the evaluating process finishes after a fault <where>
    rules: [EVAL.10]
    tags: ['regardless:EVAL.9']
    steps:
      - do: run
        code: |
          LOAD_LOCAL 0
          EVAL
          PUSH_INT 7
        locals: [{par: [<process>]}]
        expect: {fault: maybe, state: {one_of: [error, {value: 7}]}}
      - {do: is_ready, ref: main, expect: {result: false}}
    table:
      - [where, process]
      - [one level down, *failing]
      - [two levels down, *failing-evaluator]

  - name: the evaluating process finishes in a parallel execution too
    rules: [EVAL.10]
    tags: ['regardless:EVAL.9']
    steps:
      - do: create
        ref: p
        code: |
          LOAD_LOCAL 0
          EVAL
          PUSH_INT 7
        locals: [{par: [*failing]}]
      - {do: execute_ready, refs: [p], expect: {states: [{one_of: [error, {value: 7}]}]}}

  - name: the evaluating process fires its one event after a fault below it
    rules: [EVAL.10, EVENT.2]
    code: |
      LOAD_LOCAL 0
      EVAL
      PUSH_INT 7
    locals: [{par: [*failing]}]
    expect:
      fault: maybe
      events:
        one_of:
          - [{error: main}]
          - [{value: main}]
          - {any_order: [{error: failing}, {error: main}]}
          - {any_order: [{error: failing}, {value: main}]}
