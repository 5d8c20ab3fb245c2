# A process with two paths takes its second once the host has told true on @3:again. A VM may leave that true on the stack.
machine: rholang

define:
  relay: &relay
    ref: relay
    code: |
      LOAD_LOCAL 1
      LOAD_LOCAL 0
      ASK 3
      TELL 3
    locals: [{name: '@3:in'}, {name: '@3:out'}]
  resumer: &resumer
    code: |
      LOAD_LOCAL 0
      PEEK 3
      PUSH_NIL
      CMP_EQ
      BRANCH_TRUE store
      LOAD_LOCAL 1
      LOAD_LOCAL 0
      PEEK 3
      CONT_RESUME
      TELL 3
      HALT
      store:
      LOAD_LOCAL 0
      PUSH_INT 5
      CONT_STORE
      TELL 3
    locals: [{name: '@3:id'}, {name: '@3:out'}]
  counters: &counters
    - [counter, make]
    - [name, NAME_CREATE 3]
    - [continuation, "PUSH_NIL\nCONT_STORE"]

cases:
  - name: an execution does not see the stack of <what>
    rules: [ISOLATION.1]
    steps:
      - do: run
        code: |
          LOAD_LOCAL 0
          ASK 3
          PUSH_BOOL true
          CMP_EQ
          BRANCH_TRUE second
          PUSH_INT 7
          PUSH_INT 8
          <ending>
          second:
          NOP
        locals: [{name: '@3:again'}]
        expect: <outcome>
      - {do: tell, name: '@3:again', value: true}
      - {do: set_state, ref: main, state: ready}
      - {do: execute, ref: main, expect: {result: {one_of: [Nil, true]}}}
    table:
      - [what, ending, outcome]
      - [one that halted, HALT, {result: 8}]
      - [one that ran off its end, NOP, {result: 8}]
      - [one that faulted, NOT, {fault: TypeMismatch}]

  - name: values left by an earlier execution cannot be popped
    rules: [ISOLATION.1]
    steps:
      - do: run
        code: |
          LOAD_LOCAL 0
          ASK 3
          PUSH_BOOL true
          CMP_EQ
          BRANCH_TRUE second
          PUSH_INT 7
          PUSH_INT 8
          PUSH_INT 9
          HALT
          second:
          CREATE_LIST 2
        locals: [{name: '@3:again'}]
      - {do: tell, name: '@3:again', value: true}
      - {do: set_state, ref: main, state: ready}
      - {do: execute, ref: main, expect: {fault: StackUnderflow}}

  - name: a parallel execution starts with an empty stack too
    rules: [ISOLATION.1]
    steps:
      - do: create
        ref: p
        code: |
          LOAD_LOCAL 0
          ASK 3
          PUSH_BOOL true
          CMP_EQ
          BRANCH_TRUE second
          PUSH_INT 7
          PUSH_INT 8
          second:
          NOP
        locals: [{name: '@3:again'}]
      - {do: execute_ready, refs: [p], expect: {states: [{value: 8}]}}
      - {do: tell, name: '@3:again', value: true}
      - {do: set_state, ref: p, state: ready}
      - {do: execute_ready, refs: [p], expect: {states: [{value: {one_of: [Nil, true]}}]}}

  - name: a stored local is there at the next execution
    rules: [ISOLATION.2]
    steps:
      - do: run
        code: |
          LOAD_LOCAL 0
          PUSH_INT 1
          ADD
          STORE_LOCAL 0
          LOAD_LOCAL 0
        locals: [0]
        expect: {result: 1}
      - {do: set_state, ref: main, state: ready}
      - {do: execute, ref: main, expect: {result: 2}}
      - {do: set_state, ref: main, state: ready}
      - {do: execute, ref: main, expect: {result: 3}}

  - name: an allocated local is there at the next execution, and the next comes after it
    rules: [ISOLATION.2]
    steps:
      - do: run
        code: |
          ALLOC_LOCAL
          LOAD_LOCAL 0
          ASK 3
          PUSH_BOOL true
          CMP_EQ
          BRANCH_TRUE second
          PUSH_INT 5
          STORE_LOCAL 1
          HALT
          second:
          LOAD_LOCAL 1
          LOAD_LOCAL 2
          CREATE_LIST 2
        locals: [{name: '@3:again'}]
      - {do: tell, name: '@3:again', value: true}
      - {do: set_state, ref: main, state: ready}
      - {do: execute, ref: main, expect: {result: [5, Nil]}}

  - name: locals outlive a parallel execution
    rules: [ISOLATION.2]
    steps:
      - do: create
        ref: p
        code: |
          LOAD_LOCAL 0
          PUSH_INT 1
          ADD
          STORE_LOCAL 0
          LOAD_LOCAL 0
        locals: [0]
      - {do: execute_ready, refs: [p]}
      - {do: set_state, ref: p, state: ready}
      - {do: execute, ref: p, expect: {result: 2}}

  - name: locals outlive a spell in <state>
    rules: [ISOLATION.2]
    steps:
      - do: run
        code: |
          LOAD_LOCAL 0
          PUSH_INT 1
          ADD
          STORE_LOCAL 0
          LOAD_LOCAL 0
        locals: [0]
      - {do: set_state, ref: main, state: <state>}
      - {do: set_state, ref: main, state: ready}
      - {do: execute, ref: main, expect: {result: 2}}
    table:
      - [state]
      - [wait]
      - [error]

  - name: a continuation can be resumed after <what>
    rules: [ISOLATION.3]
    steps:
      - do: create
        ref: main
        code: |
          LOAD_LOCAL 0
          ASK 3
          PUSH_BOOL true
          CMP_EQ
          BRANCH_TRUE second
          PUSH_STR "kept"
          CONT_STORE
          STORE_LOCAL 1
          HALT
          second:
          LOAD_LOCAL 1
          CONT_RESUME
        locals: [{name: '@3:again'}, Nil]
      - <first>
      - {do: tell, name: '@3:again', value: true}
      - {do: set_state, ref: main, state: ready}
      - {do: execute, ref: main, expect: {result: kept}}
    table:
      - [what, first]
      - [an execution, {do: execute, ref: main}]
      - [a parallel execution, {do: execute_ready, refs: [main]}]

  - name: the next execution makes a different name after <what>
    rules: [ISOLATION.4]
    steps:
      - do: create
        ref: main
        code: |
          LOAD_LOCAL 0
          NAME_CREATE 3
          STORE_LOCAL 0
          LOAD_LOCAL 0
          CMP_EQ
        locals: [Nil]
      - <first>
      - {do: set_state, ref: main, state: ready}
      - {do: execute, ref: main, expect: {result: false}}
    table:
      - [what, first]
      - [an execution, {do: execute, ref: main}]
      - [a parallel execution, {do: execute_ready, refs: [main]}]

  - name: the next execution gives a greater continuation id after <what>
    rules: [ISOLATION.4]
    tags: ['regardless:CONT_STORE.5']
    steps:
      - do: create
        ref: main
        code: |
          LOAD_LOCAL 0
          PUSH_NIL
          CONT_STORE
          STORE_LOCAL 0
          LOAD_LOCAL 0
          CMP_LT
        locals: [-1]
      - <first>
      - {do: set_state, ref: main, state: ready}
      - {do: execute, ref: main, expect: {result: true}}
    table:
      - [what, first]
      - [an execution, {do: execute, ref: main}]
      - [a parallel execution, {do: execute_ready, refs: [main]}]

  # The second execution faults before it changes anything, so it leaves a VM nothing to undo.
  - name: a later fault does not cost a process its <what>
    rules: [<rule>]
    steps:
      - {do: tell, name: '@3:again', value: false}
      - do: run
        code: |
          LOAD_LOCAL 0
          PEEK 3
          NOT
          BRANCH_FALSE last
          <first>
          STORE_LOCAL 1
          HALT
          last:
          LOAD_LOCAL 1
          <last>
        locals: [{name: '@3:again'}, Nil]
      - {do: ask, name: '@3:again'}
      - {do: set_state, ref: main, state: ready}
      - {do: execute, ref: main, expect: {fault: TypeMismatch}}
      - {do: tell, name: '@3:again', value: true}
      - {do: set_state, ref: main, state: ready}
      - {do: execute, ref: main, expect: {result: <result>}}
    table:
      - [rule, what, first, last, result]
      - [ISOLATION.2, locals, PUSH_INT 5, NOP, 5]
      - [ISOLATION.3, continuation, "PUSH_INT 5\nCONT_STORE", CONT_RESUME, 5]
      - [ISOLATION.4, name counter, NAME_CREATE 3, "NAME_CREATE 3\nCMP_EQ", false]
      - [ISOLATION.4, continuation counter, "PUSH_NIL\nCONT_STORE", "PUSH_NIL\nCONT_STORE\nCMP_LT", true]

  - name: a process does not see the stack of another
    rules: [ISOLATION.5]
    steps:
      - do: run
        ref: a
        code: |
          PUSH_INT 7
          PUSH_INT 8
      - {do: run, ref: b, code: CREATE_LIST 1, expect: {fault: StackUnderflow}}

  - name: a process does not see the locals of another
    rules: [ISOLATION.5]
    steps:
      - {do: run, ref: a, code: ALLOC_LOCAL}
      - {do: run, ref: b, code: LOAD_LOCAL 0, expect: {fault: InvalidLocal}}

  - name: processes with the same code have their own locals and strings
    rules: [ISOLATION.5]
    steps:
      - do: create
        ref: a
        code: |
          LOAD_LOCAL 0
          PUSH_STR 0
          CONCAT
          STORE_LOCAL 0
          LOAD_LOCAL 0
        locals: [x]
        strings: [a]
      - do: create
        ref: b
        code: |
          LOAD_LOCAL 0
          PUSH_STR 0
          CONCAT
          STORE_LOCAL 0
          LOAD_LOCAL 0
        locals: [x]
        strings: [b]
      - {do: execute, ref: a, expect: {result: xa}}
      - {do: execute, ref: b, expect: {result: xb}}

  - name: a process cannot resume the continuation of another
    rules: [ISOLATION.5]
    steps:
      - do: run
        ref: a
        code: |
          LOAD_LOCAL 0
          PUSH_INT 5
          CONT_STORE
          TELL 3
        locals: [{name: '@3:id'}]
      - do: run
        ref: b
        code: |
          LOAD_LOCAL 0
          ASK 3
          CONT_RESUME
        locals: [{name: '@3:id'}]
        expect: {result: Nil}

  - name: a process does not drop the continuation of another
    rules: [ISOLATION.5]
    steps:
      - do: run
        ref: a
        code: |
          LOAD_LOCAL 0
          ASK 3
          PUSH_BOOL true
          CMP_EQ
          BRANCH_TRUE second
          PUSH_STR "kept"
          CONT_STORE
          STORE_LOCAL 1
          HALT
          second:
          LOAD_LOCAL 1
          CONT_RESUME
        locals: [{name: '@3:again'}, Nil]
      - do: run
        ref: b
        code: |
          PUSH_INT 6
          CONT_STORE
      - {do: tell, name: '@3:again', value: true}
      - {do: set_state, ref: a, state: ready}
      - {do: execute, ref: a, expect: {result: kept}}

  - name: two processes start from the same <counter> counter
    rules: [ISOLATION.5, ISOLATION.8]
    steps:
      - do: run
        ref: a
        code: |
          LOAD_LOCAL 0
          <make>
          TELL 3
        locals: [{name: '@3:q'}]
      - do: run
        ref: b
        code: |
          LOAD_LOCAL 0
          ASK 3
          <make>
          CMP_EQ
        locals: [{name: '@3:q'}]
        expect: {result: true}
    table: *counters

  - name: two processes of one parallel execution start from the same <counter> counter
    rules: [ISOLATION.5, ISOLATION.8]
    steps:
      - do: create
        ref: a
        code: |
          LOAD_LOCAL 0
          <make>
          TELL 3
        locals: [{name: '@3:q'}]
      - do: create
        ref: b
        code: |
          LOAD_LOCAL 0
          <make>
          TELL 3
        locals: [{name: '@3:q'}]
      - {do: execute_ready, refs: [a, b]}
      - do: run
        code: |
          LOAD_LOCAL 0
          ASK 3
          LOAD_LOCAL 0
          PEEK 3
          CMP_EQ
        locals: [{name: '@3:q'}]
        expect: {result: true}
    table: *counters

  - name: two processes of one EVAL start from the same <counter> counter
    rules: [ISOLATION.5, ISOLATION.8]
    code: |
      LOAD_LOCAL 0
      EVAL
      LOAD_LOCAL 1
      ASK 3
      LOAD_LOCAL 1
      ASK 3
      CMP_EQ
    locals:
      - par:
          - {ref: a, code: "LOAD_LOCAL 0\n<make>\nTELL 3", locals: [{name: '@3:q'}]}
          - {ref: b, code: "LOAD_LOCAL 0\n<make>\nTELL 3", locals: [{name: '@3:q'}]}
      - {name: '@3:q'}
    expect: {result: true}
    table: *counters

  - name: two processes of one drain start from the same <counter> counter
    rules: [ISOLATION.5, ISOLATION.8]
    steps:
      - do: tell
        name: '@3:work'
        value:
          par:
            - {ref: a, code: "LOAD_LOCAL 0\n<make>\nTELL 3", locals: [{name: '@3:q'}]}
            - {ref: b, code: "LOAD_LOCAL 0\nASK 3\n<make>\nCMP_EQ", locals: [{name: '@3:q'}]}
      - {do: drain, name: '@3:work', kind: 3}
      - {do: execute, ref: a}
      - {do: execute, ref: b, expect: {result: true}}
    table: *counters

  # A process that finds no id in the channel stores a continuation; one that finds an id tells what it resumes.
  - name: evaluated processes cannot resume each other's continuations
    rules: [ISOLATION.5]
    tags: ['regardless:EVAL.6']
    code: |
      LOAD_LOCAL 0
      EVAL
      LOAD_LOCAL 1
      ASK 3
    locals: [{par: [{<<: *resumer, ref: a}, {<<: *resumer, ref: b}]}, {name: '@3:out'}]
    expect: {result: Nil}

  - name: an evaluated process does not go on from the <counter> counter of the evaluating one
    rules: [ISOLATION.5, ISOLATION.8]
    code: |
      <make>
      LOAD_LOCAL 0
      EVAL
      POP
      LOAD_LOCAL 1
      ASK 3
      CMP_EQ
    locals: [{par: [{ref: p, code: "LOAD_LOCAL 0\n<make>\nTELL 3", locals: [{name: '@3:q'}]}]}, {name: '@3:q'}]
    expect: {result: true}
    table: *counters

  - name: an evaluated process does not move the <counter> counter of the evaluating one
    rules: [ISOLATION.5, ISOLATION.8]
    code: |
      LOAD_LOCAL 0
      EVAL
      <make>
      LOAD_LOCAL 1
      ASK 3
      CMP_EQ
    locals: [{par: [{ref: p, code: "LOAD_LOCAL 0\n<make>\nTELL 3", locals: [{name: '@3:q'}]}]}, {name: '@3:q'}]
    expect: {result: true}
    table: *counters

  - name: an evaluated process does not see the stack of the evaluating one
    rules: [ISOLATION.5]
    code: |
      PUSH_INT 7
      LOAD_LOCAL 0
      EVAL
    locals: [{par: [{ref: p, code: NOP}]}]
    expect: {result: {one_of: [Nil, [Nil], {tuple: [Nil]}]}}

  - name: what an evaluated process leaves under its result stays with it
    rules: [ISOLATION.5]
    code: |
      PUSH_INT 7
      LOAD_LOCAL 0
      EVAL
      CREATE_LIST 2
    locals: [{par: [{ref: p, code: "PUSH_INT 1\nPUSH_INT 2\nPUSH_INT 3"}]}]
    expect: {result: [7, {one_of: [3, [3], {tuple: [3]}]}]}

  - name: evaluated processes do not see each other's stacks
    rules: [ISOLATION.5]
    code: |
      LOAD_LOCAL 0
      EVAL
    locals: [{par: [{ref: p, code: NOP}, {ref: q, code: "PUSH_INT 1\nPUSH_INT 2"}, {ref: r, code: NOP}]}]
    expect: {result: {one_of: [{any_order: [Nil, 2, Nil]}, {tuple: {any_order: [Nil, 2, Nil]}}]}}

  - name: an evaluated process stores into its own locals
    rules: [ISOLATION.5]
    code: |
      LOAD_LOCAL 1
      EVAL
      LOAD_LOCAL 0
    locals: [outer, {par: [{ref: p, code: "PUSH_INT 5\nSTORE_LOCAL 0", locals: [inner]}]}]
    expect: {result: outer}

  - name: an evaluated process has its own string pool
    rules: [ISOLATION.5]
    code: |
      LOAD_LOCAL 0
      EVAL
      PUSH_STR 0
      CREATE_LIST 2
    locals: [{par: [{ref: p, code: PUSH_STR 0, strings: [inner]}]}]
    strings: [outer]
    expect: {result: [{one_of: [inner, [inner], {tuple: [inner]}]}, outer]}

  - name: an evaluated process does not drop the continuation of the evaluating one
    rules: [ISOLATION.5]
    code: |
      PUSH_STR "kept"
      CONT_STORE
      LOAD_LOCAL 0
      EVAL
      POP
      CONT_RESUME
    locals: [{par: [{ref: p, code: "PUSH_INT 6\nCONT_STORE"}]}]
    expect: {result: kept}

  - name: an evaluated process cannot resume the continuation of the evaluating one
    rules: [ISOLATION.5]
    code: |
      LOAD_LOCAL 1
      PUSH_INT 5
      CONT_STORE
      TELL 3
      LOAD_LOCAL 0
      EVAL
    locals: [{par: [{ref: p, code: "LOAD_LOCAL 0\nASK 3\nCONT_RESUME", locals: [{name: '@3:id'}]}]}, {name: '@3:id'}]
    expect: {result: {one_of: [Nil, [Nil], {tuple: [Nil]}]}}

  - name: a process sees what the host told after its creation
    rules: [ISOLATION.6]
    steps:
      - do: create
        ref: p
        code: |
          LOAD_LOCAL 0
          ASK 3
        locals: [{name: '@3:q'}]
      - {do: tell, name: '@3:q', value: 5}
      - {do: execute, ref: p, expect: {result: 5}}
      - {do: peek, name: '@3:q', expect: {empty: true}}

  - name: one process asks what another told
    rules: [ISOLATION.6]
    steps:
      - do: create
        ref: receiver
        code: |
          LOAD_LOCAL 0
          ASK 3
        locals: [{name: '@3:q'}]
      - do: run
        ref: sender
        code: |
          LOAD_LOCAL 0
          PUSH_INT 5
          TELL 3
        locals: [{name: '@3:q'}]
      - {do: execute, ref: receiver, expect: {result: 5}}

  - name: an evaluated process asks and tells in the RSpace of the host
    rules: [ISOLATION.6]
    steps:
      - {do: tell, name: '@3:in', value: 5}
      - do: run
        code: |
          LOAD_LOCAL 0
          EVAL
        locals: [{par: [*relay]}]
      - {do: peek, name: '@3:in', expect: {empty: true}}
      - {do: peek, name: '@3:out', expect: {result: 5}}

  - name: a process two evaluations down uses the RSpace of the host
    rules: [ISOLATION.6]
    steps:
      - {do: tell, name: '@3:in', value: 5}
      - do: run
        code: |
          LOAD_LOCAL 0
          EVAL
        locals: [{par: [{ref: middle, code: "LOAD_LOCAL 0\nEVAL", locals: [{par: [*relay]}]}]}]
      - {do: peek, name: '@3:out', expect: {result: 5}}

  - name: a drained process uses the RSpace of the host as it is now
    rules: [ISOLATION.6]
    steps:
      - {do: tell, name: '@3:q', value: {par: [*relay]}}
      - {do: drain, name: '@3:q', kind: 3}
      - {do: tell, name: '@3:in', value: 5}
      - {do: execute, ref: relay}
      - {do: peek, name: '@3:out', expect: {result: 5}}

  - name: a process in <what> keeps that state through a reset
    rules: [ISOLATION.7]
    steps:
      - {do: create, ref: p, code: PUSH_INT 1, state: <state>}
      - {do: reset}
      - {do: execute_ready, refs: [p], expect: {states: [<outcome>]}}
    table:
      - [what, state, outcome]
      - [Ready, ready, {value: 1}]
      - [Wait, wait, wait]
      - [Value, {value: 9}, {value: 9}]
      - [Error, error, error]

  - name: a reset keeps <what>
    rules: [ISOLATION.7]
    tags: ['regardless:CONT_STORE.5']
    steps:
      - {do: run, code: <code>, locals: [<start>]}
      - {do: reset}
      - {do: set_state, ref: main, state: ready}
      - {do: execute, ref: main, expect: {result: <result>}}
    table:
      - [what, code, start, result]
      - [the locals, "LOAD_LOCAL 0\nPUSH_INT 1\nADD\nSTORE_LOCAL 0\nLOAD_LOCAL 0", 0, 2]
      - [the name counter, "LOAD_LOCAL 0\nNAME_CREATE 3\nSTORE_LOCAL 0\nLOAD_LOCAL 0\nCMP_EQ", Nil, false]
      - [the continuation counter, "LOAD_LOCAL 0\nPUSH_NIL\nCONT_STORE\nSTORE_LOCAL 0\nLOAD_LOCAL 0\nCMP_LT", -1, true]

  - name: a reset keeps the continuation slot
    rules: [ISOLATION.7]
    steps:
      - do: run
        code: |
          LOAD_LOCAL 0
          ASK 3
          PUSH_BOOL true
          CMP_EQ
          BRANCH_TRUE second
          PUSH_STR "kept"
          CONT_STORE
          STORE_LOCAL 1
          HALT
          second:
          LOAD_LOCAL 1
          CONT_RESUME
        locals: [{name: '@3:again'}, Nil]
      - {do: reset}
      - {do: tell, name: '@3:again', value: true}
      - {do: set_state, ref: main, state: ready}
      - {do: execute, ref: main, expect: {result: kept}}

  - name: a process from before a reset shares the new RSpace with the host
    rules: [ISOLATION.7]
    steps:
      - {do: tell, name: '@3:in', value: old}
      - {do: create, <<: *relay}
      - {do: reset}
      - {do: tell, name: '@3:in', value: new}
      - {do: execute, ref: relay}
      - {do: peek, name: '@3:out', expect: {result: new}}
