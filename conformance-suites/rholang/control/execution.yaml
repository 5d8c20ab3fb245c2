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
  faults: &faults
    - [class, faulty]
    - [StackUnderflow, CREATE_LIST 9]
    - [TypeMismatch, "PUSH_NIL\nNEG"]
    - [DivisionByZero, "PUSH_INT 1\nPUSH_INT 0\nDIV"]
    - [InvalidLocal, LOAD_LOCAL 9]
    - [InvalidOpcode, .word c7000000]
    - [KindMismatch, "NAME_CREATE 3\nASK 4"]

cases:
  - name: the result is the top value, also when that is <what>
    rules: [EXECUTION.1]
    code: |
      PUSH_INT 7
      PUSH_INT 8
      LOAD_LOCAL 0
    locals: [<value>]
    expect: {result: <shown>}
    table: *values-in-and-out

  # A VM may take its result off the stack.
  - name: the result is what lies on top, not what was pushed last
    rules: [EXECUTION.1]
    code: |
      PUSH_INT 1
      PUSH_INT 2
      PUSH_INT 3
      POP
    expect: {result: 2, stack: {one_of: [[1, 2], [1]]}}

  - name: a process without code has the result Nil
    rules: [EXECUTION.2]
    code: ''
    expect: {result: Nil}

  - name: the result is Nil when <what>
    rules: [EXECUTION.2]
    code: <code>
    locals: [5]
    expect: {result: Nil, stack: []}
    table:
      - [what, code]
      - [nothing was pushed, NOP]
      - [the last value was popped, "PUSH_INT 1\nPOP"]
      - [the last value went into a local, "PUSH_INT 1\nSTORE_LOCAL 0"]

  - name: instructions run in order from the first to the last
    rules: [EXECUTION.3]
    steps:
      - do: run
        code: |
          LOAD_LOCAL 0
          PUSH_INT 1
          TELL 3
          LOAD_LOCAL 0
          PUSH_INT 2
          TELL 3
          LOAD_LOCAL 0
          PUSH_INT 3
          TELL 3
        locals: [{name: '@3:log'}]
      - {do: get_entry, name: '@3:log', expect: {entry: {channel: [1, 2, 3]}}}

  - name: running off the end is a success
    rules: [EXECUTION.3]
    code: PUSH_INT 6
    expect: {result: 6, state: {value: 6}, events: [{value: main}]}

  - name: nothing is told after the fault <class>
    rules: [EXECUTION.4]
    tags: ['regardless:ENCODING.7']
    steps:
      - do: run
        code: |
          <faulty>
          LOAD_LOCAL 0
          PUSH_INT 1
          TELL 3
        locals: [{name: '@3:log'}]
        expect: {fault: <class>}
      - {do: peek, name: '@3:log', expect: {empty: true}}
    table: *faults

  - name: nothing is told after the fault EntryTypeMismatch
    rules: [EXECUTION.4]
    steps:
      - {do: set_value, name: '@3:fixed', value: 1}
      - do: run
        code: |
          LOAD_LOCAL 1
          ASK 3
          LOAD_LOCAL 0
          PUSH_INT 1
          TELL 3
        locals: [{name: '@3:log'}, {name: '@3:fixed'}]
        expect: {fault: EntryTypeMismatch}
      - {do: peek, name: '@3:log', expect: {empty: true}}

  - name: nothing is asked after a fault
    rules: [EXECUTION.4]
    steps:
      - {do: tell, name: '@3:q', value: 1}
      - do: run
        code: |
          PUSH_NIL
          NEG
          LOAD_LOCAL 0
          ASK 3
        locals: [{name: '@3:q'}]
        expect: {fault: TypeMismatch}
      - {do: get_entry, name: '@3:q', expect: {entry: {channel: [1]}}}

  - name: what was told stays after the fault <class>
    rules: [EXECUTION.5]
    steps:
      - do: run
        code: |
          LOAD_LOCAL 0
          PUSH_INT 1
          TELL 3
          <faulty>
        locals: [{name: '@3:log'}]
        expect: {fault: <class>}
      - {do: get_entry, name: '@3:log', expect: {entry: {channel: [1]}}}
    table: *faults

  - name: what was asked stays gone after a fault
    rules: [EXECUTION.5]
    steps:
      - {do: tell, name: '@3:q', value: 0}
      - {do: tell, name: '@3:q', value: 1}
      - do: run
        code: |
          PUSH_INT 5
          LOAD_LOCAL 0
          ASK 3
          DIV
        locals: [{name: '@3:q'}]
        expect: {fault: DivisionByZero}
      - {do: get_entry, name: '@3:q', expect: {entry: {channel: [1]}}}

  # Each of these faults at first, and takes its second path once the host has told true on @3:again.
  - name: <what> stays after a fault
    rules: [EXECUTION.5]
    steps:
      - do: run
        code: |
          LOAD_LOCAL 0
          ASK 3
          PUSH_BOOL true
          CMP_EQ
          BRANCH_TRUE second
          <first>
          PUSH_NIL
          NEG
          second:
          <second>
        locals: [{name: '@3:again'}, 0]
        expect: {fault: TypeMismatch}
      - {do: tell, name: '@3:again', value: true}
      - {do: set_state, ref: main, state: ready}
      - {do: execute, ref: main, expect: {result: <result>}}
    table:
      - [what, first, second, result]
      - [a stored local, "PUSH_INT 5\nSTORE_LOCAL 1", LOAD_LOCAL 1, 5]
      - [an allocated local, ALLOC_LOCAL, LOAD_LOCAL 2, Nil]
      - [a stored continuation, "PUSH_INT 6\nCONT_STORE\nSTORE_LOCAL 1", "LOAD_LOCAL 1\nCONT_RESUME", 6]

  - name: a name that was made before a fault is not made again
    rules: [EXECUTION.5]
    steps:
      - do: run
        code: |
          LOAD_LOCAL 0
          ASK 3
          PUSH_BOOL true
          CMP_EQ
          BRANCH_TRUE second
          NAME_CREATE 3
          STORE_LOCAL 1
          PUSH_NIL
          NEG
          second:
          NAME_CREATE 3
          LOAD_LOCAL 1
          CMP_EQ
          LOAD_LOCAL 1
          CREATE_LIST 2
        locals: [{name: '@3:again'}, 0]
        expect: {fault: TypeMismatch}
      - {do: tell, name: '@3:again', value: true}
      - {do: set_state, ref: main, state: ready}
      - {do: execute, ref: main, expect: {result: [false, {name: {matches: '@3:.+'}}]}}
