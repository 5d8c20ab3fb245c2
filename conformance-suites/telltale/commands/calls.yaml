# DeclareCommand and NominalCommand. They exist from edition 22, as all their rules do.
machine: telltale

define:
  plain: &plain {num_registers: 8, buffer_mode: Fifo, buffer_capacity: 16, payload_validation_mode: Structural}
  hears: &hears
    type: '?A{done. end, failed. end}'
    code: |
      Choose r0, {done: 1, failed: 1}
      Halt
  calls: &calls
    A:
      type: &tells '!B{done. end, failed. end}'
      code: |
        DeclareCommand Store, put, false
        DeclareCommand Store, sync, true
        Set r1, old
        NominalCommand Store.<command>, save, A, 1000000, r1, ok, err
        err: Offer r0, failed
        Halt
        ok: Offer r0, done
        Halt
    B: *hears
  alone: &alone
    A:
      type: '!B{done. end, failed. end}'
      code: |
        DeclareCommand Store, sync, true
        <before>
        NominalCommand Store.sync, save, A, <budget>, r1, ok, err
        ok: Offer r0, done
        Halt
        err: Offer r0, failed
        Halt
    B: end

cases:
  - name: a declaration that is never called does nothing
    rules: [DECLARE_COMMAND.1]
    image: {A: {code: "DeclareCommand Store, put, false\nDeclareCommand Clock, put, true\nSet r1, after\nHalt"}}
    expect: {result: AllDone, calls: [], coroutines: {0: {registers: {r0: A@0, r1: after}}}}

  - name: a declaration is paid for, and passes no gate
    rules: [DECLARE_COMMAND.1, COST.1]
    config: {initial_cost_budget: 1, output_condition_policy: DenyAll}
    image: {A: {code: "DeclareCommand Store, put, false\nDeclareCommand Store, get, false\nHalt"}}
    expect: {fault: OutOfCredits, trace: [Opened, Faulted], coroutines: {0: {pc: 1, budget: 0}}}

  - name: the answer <answer> to <command> is written, and leads to the label <label>
    rules: [<rule>]
    config: *plain
    image: *calls
    handler: [{call: command, label: Store.<command>, value: <answer>}, {call: step, answer: fail}]
    expect: {result: AllDone, emitted: {Offered: [{label: <label>}]}, coroutines: {0: {registers: {r0: A@0, r1: <answer>}}}}
    table:
      - [command, answer, label, rule]
      - [put, true, done, NOMINAL_COMMAND.1]
      - [put, false, done, NOMINAL_COMMAND.1]
      - [sync, false, done, NOMINAL_COMMAND.1]
      - [put, no room, failed, NOMINAL_COMMAND.2]
      - [put, {Str: ''}, failed, NOMINAL_COMMAND.2]
      - [sync, ' Größe 😀 ', failed, NOMINAL_COMMAND.2]

  - name: each role has its own commands and answers
    rules: [NOMINAL_COMMAND.1, NOMINAL_COMMAND.2]
    config: *plain
    image:
      A:
        type: &reports '!C{done. end, failed. end}'
        code: |
          DeclareCommand Store, put, false
          NominalCommand Store.put, save, A, 1000000, r2, 2, 4
          Offer r0, done
          Halt
          Offer r0, failed
          Halt
      B:
        type: *reports
        code: |
          DeclareCommand Store, put, true
          NominalCommand Store.put, save, B, 1000000, r3, 2, 4
          Offer r0, done
          Halt
          Offer r0, failed
          Halt
      C:
        type: '?A{done. ?B{failed. end}}'
        code: |
          Choose r0, {done: 1}
          Choose r0, {failed: 2}
          Halt
    handler: [{call: command, role: A, value: false}, {call: command, role: B, value: busy}]
    expect: {result: AllDone, coroutines: {0: {registers: {r2: false}}, 1: {registers: {r3: busy}}}}

  - name: a command that was pending <times> times goes on with the answer <answer>
    rules: [NOMINAL_COMMAND.3]
    config: *plain
    image: *calls
    handler: [{call: command, answer: block, times: <times>}, {call: command, value: <answer>}]
    expect: {result: AllDone, emitted: {Offered: [{label: <label>}]}, coroutines: {0: {registers: {r1: <answer>}}}}
    table:
      - [command, times, answer, label]
      - [sync, 1, false, done]
      - [sync, 5, false, done]
      - [sync, 2, gone, failed]

  - name: a command that stays pending writes nothing, and takes no branch
    rules: [NOMINAL_COMMAND.3]
    config: *plain
    image: *calls
    handler: [{call: command, answer: block}]
    rounds: 40
    expect: {emitted: {Offered: []}, coroutines: {0: {status: {one_of: [Ready, Blocked]}}}}
    table: [[command], [sync]]

  - name: <command> is a fault when the handler answers <answer>
    rules: [<rule>]
    config: *plain
    image: *calls
    handler: [{call: command, answer: <answer>, times: 1}]
    expect: {fault: Invoke, emitted: {Offered: []}, coroutines: {0: {registers: {r1: old}}}}
    table:
      - [command, answer, rule]
      - [put, block, NOMINAL_COMMAND.4]
      - [put, fail, NOMINAL_COMMAND.5]
      - [sync, fail, NOMINAL_COMMAND.5]

  - name: a handler that fails after a wait is a fault too
    rules: [NOMINAL_COMMAND.5, NOMINAL_COMMAND.3]
    config: *plain
    image: *calls
    handler: [{call: command, answer: block, times: 2}, {call: command, answer: fail}]
    expect: {fault: Invoke, emitted: {Offered: []}, coroutines: {0: {registers: {r1: old}}}}
    table: [[command], [sync]]

  - name: the result <result> of eight registers is <what>
    rules: [REGISTER.4]
    config: *plain
    image:
      A:
        type: *tells
        code: |
          DeclareCommand Store, put, false
          NominalCommand Store.put, save, A, 1000000, <result>, 2, 4
          Offer r0, done
          Halt
          Offer r0, failed
          Halt
      B: *hears
    expect: <expected>
    table:
      - [result, what, expected]
      - [r7, the last, {result: AllDone, coroutines: {0: {registers: {r7: true}}}}]
      - [r8, out of range, &past {fault: {one_of: [OutOfRegisters, Invoke]}, emitted: {Offered: []}}]
      - [r257, out of range, *past]

  - name: a result out of range is noticed before the handler is asked
    rules: [REGISTER.4, ORDER.1]
    config: {num_registers: 1}
    image: *alone
    expect: {fault: {one_of: [OutOfRegisters, Invoke]}, calls: []}
    table: [[before, budget], ['', 9]]

  - name: a pending command asks and pays in each turn, and its answer is recorded
    rules: [NOMINAL_COMMAND.8, HANDLER.1]
    steps:
      - do: run
        config: {initial_cost_budget: 10}
        image: *alone
        handler: [{call: command, answer: block, times: 2}]
        rounds: 4
        expect:
          trace: [Opened, Halted]
          calls: [&asked {call: command, sid: 0, role: A, label: Store.sync}, *asked]
          coroutines: {0: {pc: 1, status: Ready, blocked_on: null, budget: 7, registers: {r1: Unit}}}
      - do: step
        expect:
          trace: [OutputConditionChecked, {Invoked: {tick: 5, coro_id: 0, role: A}}]
          calls: [*asked]
          coroutines: {0: {pc: 2, budget: 6, registers: {r1: true}}}
    table: [[before, budget], ['', 1000000]]

  - name: with a budget of <budget> ticks, a command that is pending <times> times <ends>
    rules: [NOMINAL_COMMAND.9]
    image: *alone
    handler: [{call: command, answer: block, times: <times>}]
    expect: <expected>
    table:
      - [before, budget, times, ends, expected]
      - [Yield, 1, 1, succeeds, {result: AllDone, emitted: {Invoked: [{tick: 5}]}}]
      - [Yield, 1, 2, faults, {fault: Invoke, tick: 6, calls: [{call: command}, {call: command}]}]
      - [Yield, 4, 4, succeeds, {result: AllDone, emitted: {Invoked: [{tick: 8}]}}]
      - [Yield, 4, 5, faults, {fault: Invoke, tick: 9, emitted: {Invoked: []}}]

    from: 22
  - name: a command that <why> writes nothing
    from: 22
    rules: [<rule>]
    config: <config>
    image: *alone
    expect: {fault: <fault>, calls: <calls>, coroutines: {0: {pc: 1, registers: {r1: Unit}}}}
    table:
      - [why, rule, config, fault, calls, before, budget]
      - [cannot be paid for, COST.1, {initial_cost_budget: 1}, OutOfCredits, [], '', 9]
      - [the gate refuses, GATE.3, {output_condition_policy: DenyAll}, OutputCondition, [{call: command}], '', 9]

  - name: <who> cannot call a command
    rules: [NOMINAL_COMMAND.10]
    image: *alone
    expect: {fault: Invoke, calls: [], statuses: <statuses>}
    table:
      - [who, before, budget, statuses]
      - [a coroutine that gave its endpoint away, "Set r1, 1\nTransfer r0, r1, r1", 9, [Faulted, Done]]
      - [a child, "Spawn 3, [r0]\nHalt", 9, [Ready, Done, Faulted]]
      - [a child that was given the endpoint, "Set r1, 2\nSpawn 5, [r0]\nTransfer r0, r1, r1\nHalt\nYield\nYield", 9, [Done, Done, Faulted]]

  - name: an Acquire beside a pending command is granted or refused
    rules: [GUARD.4]
    image:
      A: {type: *tells, code: "DeclareCommand Store, sync, true\nNominalCommand Store.sync, save, A, 9, r1, 2, 4\nOffer r0, done\nHalt\nOffer r0, failed\nHalt"}
      B: {code: "Yield\nAcquire db, r1\nHalt"}
    handler: [{call: command, answer: block, times: 2}]
    expect: {fault: {one_of: [Acquire, none]}, result: AllDone}
