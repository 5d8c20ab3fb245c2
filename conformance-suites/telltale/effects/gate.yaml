# The output condition, which stands before the events of an instruction.
machine: telltale

define:
  - &G OutputConditionChecked
  - &program
    A:
      code: |
        Acquire db, r4
        Fork r1
        <op>
        Halt
  - &usual
    - [rule, usual]
    - [GATE.2, vm.observable_output]
    - [GATE.4, protocol_machine.observable_output]
  - &operands
    - {register: 1, value: 0}
    - {register: 2, value: [A@0, secret]}
    - {register: 3, value: B}

cases:
  - name: one check goes before <event>
    rules: [GATE.1]
    config: {speculation_enabled: true}
    image: *program
    write: *operands
    expect:
      trace: [Opened, *G, Acquired, *G, Forked, {OutputConditionChecked: {tick: 3, passed: true}}, <event>, Halted]
    table:
      - [op, event]
      - [Invoke go, Invoked]
      - ['Acquire db, r5', Acquired]
      - ['Release db, r4', Released]
      - [Fork r1, Forked]
      - [Join, Joined]
      - [Abort, Aborted]
      - ['Transfer r0, r1, r1', Transferred]
      - ['Tag r2, r5', Tagged]
      - ['Check r2, r3, r5', Checked]
      - ['Open [X], {X: end}, all, {X: r5}', Opened]

  - name: an instruction with two events has one check
    rules: [GATE.1]
    image:
      A: {type: '!B{l. end, r. end}', code: "Offer r0, l\nHalt"}
      B: {type: '?A{l. end, r. end}', code: "Choose r0, {l: 1, r: 1}\nClose r0\nHalt"}
    expect: {trace: [Opened, *G, Sent, Offered, *G, Received, Chose, Halted, *G, Closed, EpochAdvanced, Halted]}

  - name: the check is recorded and passed under <what>
    rules: [GATE.1]
    config: {output_condition_policy: <policy>}
    image: {A: {code: "Invoke go\nHalt"}}
    expect: {result: AllDone, trace: [Opened, {OutputConditionChecked: {tick: 1, passed: true}}, Invoked, Halted]}
    table:
      - [what, policy]
      - [Disabled, Disabled]
      - [AllowAll, AllowAll]
      - [a list with the predicate, {PredicateAllowList: [other, vm.observable_output, protocol_machine.observable_output]}]

  - name: control instructions and waiting pass no gate
    rules: [GATE.1]
    config: {output_condition_policy: DenyAll}
    image:
      A: {code: "Set r1, 1\nMove r2, r1\nJump 3\nYield\nSpawn 5, []\nHalt"}
      B: '?A{m. end}'
    expect: {result: Stuck, trace: [Opened, Halted, Halted]}

  - name: the check bears <what>
    rules: [<rule>]
    image: {A: {code: "Invoke go\nHalt"}}
    handler: <handler>
    expect:
      emitted:
        OutputConditionChecked:
          - {predicate_ref: <predicate>, witness_ref: <witness>, output_digest: <digest>.output_digest.unspecified}
    table:
      - [what, handler, predicate, witness, rule, digest]
      - [the usual predicate without a hint, [], vm.observable_output, null, GATE.2, vm]
      - [a hint without a witness, [{call: hint, predicate_ref: audit}], audit, null, GATE.2, vm]
      - [a hint with a witness, [{call: hint, predicate_ref: audit, witness_ref: w1}], audit, w1, GATE.2, vm]
      - [the usual predicate without a hint, [], protocol_machine.observable_output, null, GATE.4, machine]
      - [a hint with a witness, [{call: hint, predicate_ref: audit, witness_ref: w1}], audit, w1, GATE.4, machine]

  - name: a hint is asked for at each check, and at no other time
    rules: [<rule>]
    image: {A: {code: "Set r1, 1\nInvoke go\nInvoke go\nHalt"}}
    handler: [{call: hint, times: 1, predicate_ref: audit, witness_ref: w1}]
    expect:
      emitted:
        OutputConditionChecked:
          - {predicate_ref: audit, witness_ref: w1}
          - {predicate_ref: <usual>, witness_ref: null}
    table: *usual

  - name: a hint is asked for under the role of the coroutine
    rules: [<rule>]
    image: {A: {code: "Invoke go\nHalt"}, B: {code: "Invoke go\nHalt"}}
    handler: [{call: hint, role: B, predicate_ref: audit}]
    expect: {emitted: {OutputConditionChecked: [{predicate_ref: <usual>}, {predicate_ref: audit}]}}
    table: *usual

  - name: <op> fails a list that lacks its predicate
    rules: [GATE.3]
    config: {speculation_enabled: true, output_condition_policy: {PredicateAllowList: [early]}}
    image: *program
    write: *operands
    handler: [{call: hint, times: 2, predicate_ref: early}, {call: hint, predicate_ref: late, witness_ref: w}]
    expect:
      fault: OutputCondition
      details: {name: late}
      trace:
        - Opened
        - *G
        - Acquired
        - *G
        - Forked
        - OutputConditionChecked: {tick: 3, predicate_ref: late, witness_ref: w, passed: false}
        - Faulted
      coroutines: {0: {pc: 2, registers: {r5: Unit}}}
    table:
      - [op]
      - [Invoke go]
      - ['Acquire db, r5']
      - ['Release db, r4']
      - [Fork r1]
      - [Join]
      - [Abort]
      - ['Transfer r0, r1, r1']
      - ['Tag r2, r5']
      - ['Check r2, r3, r5']

  - name: the predicate audit fails <what>
    rules: [GATE.3]
    config: {output_condition_policy: <policy>}
    image: {A: {code: "Invoke go\nHalt"}}
    handler: [{call: hint, predicate_ref: audit, witness_ref: w}]
    expect: {fault: OutputCondition, trace: [Opened, {OutputConditionChecked: {passed: false}}, Faulted]}
    table:
      - [what, policy]
      - [DenyAll, DenyAll]
      - [an empty list, {PredicateAllowList: []}]
      - [a list of near misses, {PredicateAllowList: [aud, audits, Audit]}]
      - [a list of its witness, {PredicateAllowList: [w]}]
      - [a list of the usual predicate, {PredicateAllowList: [vm.observable_output]}]
