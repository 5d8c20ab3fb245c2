# OperationLifecycle. It exists from edition 22, as all its rules do.
machine: telltale

define:
  plain: &plain {num_registers: 8, buffer_mode: Fifo, buffer_capacity: 16, payload_validation_mode: Structural}
  hears: &hears {type: '?A{done. end, failed. end}', code: "Choose r0, {done: 1, failed: 1}\nHalt"}
  encloses: &encloses
    A:
      type: &tells '!B{done. end, failed. end}'
      code: |
        DeclareCommand Store, sync, true
        <before>
        OperationLifecycle Begin, save, A, <budget>, [call]
        within: <within>
        call: NominalCommand Store.sync, save, A, <budget>, r1, ok, err
        ok: Offer r0, done
        await: OperationLifecycle Await, save
        resolve: OperationLifecycle Resolve, save, Success, r1
        Halt
        err: Offer r0, failed
        OperationLifecycle Await, save
        OperationLifecycle Resolve, save, Failure, r1
        Halt
        invalidate: OperationLifecycle Invalidate, save
        Halt
    B: *hears

cases:
  - name: an operation is ended by <end>
    rules: [OPERATION_LIFECYCLE.1]
    config: *plain
    image:
      A:
        code: |
          Set r1, 7
          OperationLifecycle Begin, save, A, 1000000, []
          Set r2, within
          OperationLifecycle <end>
          Set r3, after
          Halt
    expect: {result: AllDone, calls: [], coroutines: {0: {registers: {r0: A@0, r1: 7, r2: within, r3: after}}}}
    table:
      - [end]
      - ['Resolve, save, Success']
      - ['Resolve, save, Success, r1']
      - ['Resolve, save, Failure']
      - ['Resolve, save, Failure, r1']
      - ['Resolve, save, Cancelled']
      - ['Invalidate, save']

  - name: after <end> another operation may begin
    rules: [OPERATION_LIFECYCLE.1]
    image:
      A:
        code: |
          OperationLifecycle Begin, save, A, 1000000, []
          OperationLifecycle <end>
          OperationLifecycle Begin, <next>, A, 1000000, []
          OperationLifecycle Resolve, <next>, Success
          Halt
    expect: {result: AllDone}
    table:
      - [end, next]
      - ['Resolve, save, Success', save]
      - ['Invalidate, save', load]

  - name: the operation of one role does not keep another from halting or beginning
    rules: [OPERATION_LIFECYCLE.1]
    config: *plain
    image:
      A:
        type: '!B{go. ?B{done. end}}'
        code: |
          OperationLifecycle Begin, save, A, 1000000, []
          Offer r0, go
          Choose r0, {done: 3}
          OperationLifecycle Resolve, save, Success
          Halt
      B:
        type: '?A{go. !A{done. end}}'
        code: |
          Choose r0, {go: 1}
          OperationLifecycle Begin, save, B, 1000000, []
          OperationLifecycle Invalidate, save
          Offer r0, done
          Halt
      C: end
    expect: {result: AllDone}

  - name: an operation whose child answers <answer> is resolved
    rules: [OPERATION_LIFECYCLE.2, OPERATION_LIFECYCLE.5]
    config: *plain
    image: *encloses
    handler: [{call: command, answer: block, times: <waits>}, {call: command, value: <answer>}]
    expect: {result: AllDone, emitted: {Offered: [{label: <label>}]}, coroutines: {0: {registers: {r1: <answer>}}}}
    table:
      - [answer, waits, label, before, within, budget]
      - [true, 0, done, '', '', 1000000]
      - [false, 3, done, '', '', 1000000]
      - [no room, 1, failed, '', '', 1000000]

  - name: Await without children goes on, as often as it runs
    rules: [OPERATION_LIFECYCLE.2]
    image:
      A:
        code: |
          OperationLifecycle Begin, save, A, 1000000, []
          OperationLifecycle Await, save
          OperationLifecycle Await, save
          OperationLifecycle Resolve, save, Success
          Halt
    expect: {result: AllDone, calls: []}

  - name: Halt is a fault after <what>
    rules: [OPERATION_LIFECYCLE.3]
    image:
      A:
        code: |
          OperationLifecycle Begin, save, A, 1000000, []
          <then>
          Halt
          OperationLifecycle Resolve, save, Success
          Halt
    expect: {fault: Invoke}
    table:
      - [what, then]
      - [Begin, '']
      - [Await, 'OperationLifecycle Await, save']

  - name: <transition> is a fault <when>
    rules: [OPERATION_LIFECYCLE.4]
    image:
      A:
        code: |
          Set r1, old
          Jump start
          OperationLifecycle Begin, load, A, 1000000, []
          start: <first>
          OperationLifecycle Begin, save, A, 1000000, []
          <second>
          test: OperationLifecycle <transition>
          Set r1, after
          Halt
          OperationLifecycle Invalidate, save
          OperationLifecycle Invalidate, load
          Halt
    expect: {fault: Invoke, coroutines: {0: {registers: {r1: old}}}}
    table:
      - [transition, when, first, second]
      - ['Await, save', before any Begin, Jump test, '']
      - ['Resolve, save, Success', before any Begin, Jump test, '']
      - ['Invalidate, save', before any Begin, Jump test, '']
      - ['Await, load', within another operation, '', '']
      - ['Resolve, load, Success', within another operation, '', '']
      - ['Invalidate, load', within another operation, '', '']
      - ['Await, save', after Resolve, '', &resolved 'OperationLifecycle Resolve, save, Success']
      - ['Resolve, save, Success', after Resolve, '', *resolved]
      - ['Invalidate, save', after Resolve, '', *resolved]
      - ['Await, save', after Invalidate, '', &invalidated 'OperationLifecycle Invalidate, save']
      - ['Resolve, save, Cancelled', after Invalidate, '', *invalidated]
      - ['Invalidate, save', after Invalidate, '', *invalidated]

  - name: <transition> is a fault when the child was passed over
    rules: [OPERATION_LIFECYCLE.5]
    config: *plain
    image:
      A:
        type: *tells
        code: |
          DeclareCommand Store, put, false
          Set r2, old
          OperationLifecycle Begin, save, A, 1000000, [call]
          OperationLifecycle <transition>
          Set r2, after
          Halt
          call: NominalCommand Store.put, save, A, 1000000, r1, ok, err
          ok: Offer r0, done
          OperationLifecycle Resolve, save, Success
          Halt
          err: Offer r0, failed
          Halt
      B: *hears
    expect: {fault: Invoke, coroutines: {0: {registers: {r2: old}}}}
    table: [[transition], ['Await, save'], ['Resolve, save, Success'], ['Resolve, save, Cancelled']]

  - name: one of two children is not enough
    rules: [OPERATION_LIFECYCLE.5]
    config: *plain
    image:
      A:
        type: *tells
        code: |
          DeclareCommand Store, put, false
          OperationLifecycle Begin, save, A, 1000000, [2, 3]
          NominalCommand Store.put, save, A, 1000000, r1, ok, err
          NominalCommand Store.put, save, A, 1000000, r1, ok, err
          ok: Offer r0, done
          OperationLifecycle Resolve, save, Success
          Halt
          err: Offer r0, failed
          Halt
      B: *hears
    expect: {fault: Invoke, coroutines: {0: {registers: {r1: true}}}}

  - name: Invalidate needs no child
    rules: [OPERATION_LIFECYCLE.1]
    image:
      A:
        code: |
          DeclareCommand Store, put, false
          OperationLifecycle Begin, save, A, 1000000, [call]
          OperationLifecycle Invalidate, save
          Halt
          call: NominalCommand Store.put, save, A, 1000000, r1, ok, err
          ok: Offer r0, done
          Halt
          err: Offer r0, failed
          Halt
    expect: {result: AllDone, calls: []}

  - name: the payload <payload> of eight registers is <what>
    rules: [REGISTER.4]
    config: *plain
    image: {A: {code: "Set r1, old\nOperationLifecycle Begin, save, A, 1000000, []\nOperationLifecycle Resolve, save, <payload>\nSet r1, after\nHalt"}}
    expect: <expected>
    table:
      - [payload, what, expected]
      - ['Success, r7', the last, {result: AllDone}]
      - ['Success, r8', out of range, &past {fault: {one_of: [OutOfRegisters, Invoke]}, coroutines: {0: {registers: {r1: old}}}}]
      - ['Failure, r256', out of range, *past]

  - name: <what> is a fault
    rules: [<rule>]
    config: {num_registers: 4}
    image: *encloses
    expect: {fault: Invoke, calls: [], coroutines: {0: {pc: <pc>}}}
    table:
      - [what, rule, before, within, budget, pc]
      - [a Begin within its own operation, OPERATION_LIFECYCLE.6, '', 'OperationLifecycle Begin, save, A, 1000000, [call]', 1000000, 2]
      - [a Begin in a closed session, OPERATION_LIFECYCLE.6, Close r0, '', 1000000, 2]
      - [a child in a closed session, OPERATION_LIFECYCLE.6, '', Close r0, 1000000, 3]
      - [an Invalidate in a closed session, OPERATION_LIFECYCLE.6, '', "Close r0\nJump invalidate", 1000000, 13]
      - [a Begin without the home endpoint, NOMINAL_COMMAND.10, "Set r1, 1\nTransfer r0, r1, r1", '', 1000000, 3]
      - [a child before its Begin, OPERATION_LIFECYCLE.8, Jump call, '', 1000000, 3]
      - [a child after its Invalidate, OPERATION_LIFECYCLE.8, '', *invalidated, 1000000, 3]
      - [a child past the budget, OPERATION_LIFECYCLE.7, '', "Yield\nYield", 2, 4]

  - name: a Begin in a child is a fault
    rules: [NOMINAL_COMMAND.10]
    image: {A: {code: "Spawn 2, [r0]\nHalt\nOperationLifecycle Begin, save, A, 9, []\nOperationLifecycle Invalidate, save\nHalt"}}
    expect: {fault: Invoke, coroutines: {1: {status: Faulted, pc: 2}}}

  - name: <transition> three ticks after a Begin with a budget of <budget> <ends>
    rules: [OPERATION_LIFECYCLE.7]
    image:
      A:
        code: |
          Yield
          OperationLifecycle Begin, save, A, <budget>, []
          Yield
          Yield
          OperationLifecycle <transition>
          Yield
          OperationLifecycle Invalidate, save
    rounds: 5
    expect: {fault: <fault>, trace: <trace>, coroutines: {0: {pc: <pc>}}}
    table:
      - [transition, budget, ends, fault, pc, trace]
      - ['Await, save', 3, goes on, none, 5, [Opened]]
      - ['Await, save', 2, faults, Invoke, 4, [Opened, Faulted]]
      - ['Resolve, save, Success', 3, goes on, none, 5, [Opened]]
      - ['Resolve, save, Cancelled', 2, faults, Invoke, 4, [Opened, Faulted]]
      - ['Invalidate, save', 1, goes on, none, 5, [Opened]]

  - name: a command of no operation <ends> <when>
    rules: [OPERATION_LIFECYCLE.8]
    image:
      A:
        type: *tells
        code: |
          DeclareCommand Store, put, false
          OperationLifecycle Begin, other, A, 1000000, []
          <between>
          NominalCommand Store.put, save, A, 1000000, r1, ok, err
          ok: Offer r0, done
          Halt
          err: Offer r0, failed
          Halt
          OperationLifecycle Invalidate, other
      B: *hears
    expect: {fault: <fault>, coroutines: {0: {registers: {r1: <result>}}}}
    table:
      - [ends, when, between, fault, result]
      - [faults, within one, '', Invoke, Unit]
      - [faults, after an Invalidate, &dropped 'OperationLifecycle Invalidate, other', Invoke, Unit]
      - [works, after a Resolve, 'OperationLifecycle Resolve, other, Failure', none, true]
      - - works
        - after an Invalidate and then a whole operation
        - "OperationLifecycle Invalidate, other\nOperationLifecycle Begin, other, A, 9, []\nOperationLifecycle Resolve, other, Success"
        - none
        - true

  - name: each transition is paid for, and passes no gate
    from: 22
    rules: [COST.1]
    config: {initial_cost_budget: 5, output_condition_policy: DenyAll}
    image:
      A:
        code: |
          OperationLifecycle Begin, save, A, 9, []
          OperationLifecycle Await, save
          OperationLifecycle Resolve, save, Success
          OperationLifecycle Begin, save, A, 9, []
          OperationLifecycle Invalidate, save
          OperationLifecycle Begin, save, A, 9, []
          OperationLifecycle Invalidate, save
    expect: {fault: OutOfCredits, trace: [Opened, Faulted], coroutines: {0: {pc: 5}}}
