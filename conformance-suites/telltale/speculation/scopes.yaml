# Where a speculation begins and ends.
machine: telltale

define:
  - &on {num_registers: 8, speculation_enabled: true}

cases:
  - name: Fork begins a speculation under the ghost <ghost>
    rules: [FORK.1]
    config: *on
    image: {A: {code: "Set r2, <ghost>\nFork r2\nSet r1, after\nYield\nJump 3"}}
    rounds: 50
    expect:
      coroutines: {0: {ghost: <ghost>, registers: {r1: after, r2: <ghost>}}}
    table: [[ghost], [0], [9], [4294967297], [18446744073709551615]]

  - name: the ghost is the value at Fork, whatever its register holds later
    rules: [FORK.1]
    config: *on
    image: {A: {code: "Set r1, 3\nFork r1\nSet r1, 4\nYield\nJump 3"}, B: {code: "Yield\nJump 0"}}
    rounds: 200
    expect: {coroutines: {0: {ghost: 3, registers: {r1: 4}}, 1: {ghost: null}}}

  - name: Fork is refused <when>
    rules: [FORK.2]
    config: <config>
    image: {A: {code: "Set r1, 3\nFork r1\nHalt"}}
    expect: {fault: Speculation, trace: [Opened, {Faulted: {tick: 2}}], coroutines: {0: {ghost: null}}}
    table:
      - [when, config]
      - [by default, {}]
      - [with speculation off, {speculation_enabled: false}]

  - name: with speculation off, Fork does not look at its ghost
    rules: [FORK.2, ORDER.1]
    image: {A: {code: "Fork r0\nHalt"}}
    expect: {fault: Speculation}

  - name: <kind> is no ghost
    rules: [FORK.2]
    config: *on
    image: {A: {code: "Fork r1\nHalt"}}
    write: [{register: 1, value: <value>}]
    expect: {fault: TypeViolation, emitted: {Forked: []}, coroutines: {0: {ghost: null}}}
    table:
      - [kind, value]
      - [Unit, Unit]
      - [a Bool, true]
      - [a Str, {Str: '1'}]
      - [a Prod, [1, 2]]
      - [an Endpoint, A@0]

  - name: a second Fork replaces the ghost
    rules: [FORK.3]
    config: *on
    image: {A: {code: "Set r1, 1\nFork r1\nSet r1, 2\nFork r1\nHalt"}}
    rounds: 4
    expect: {emitted: {Forked: [{ghost: 1}, {ghost: 2}]}, coroutines: {0: {ghost: 2, status: Ready}}}

  - name: a second Fork replaces the checkpoint
    rules: [FORK.3, ABORT.2]
    config: *on
    image: {A: {code: "Set r1, 1\nFork r1\nSet r1, 2\nFork r1\nSet r1, 3\nAbort\nHalt"}}
    expect: {result: AllDone, coroutines: {0: {ghost: null, registers: {r1: 2}}}}

  - name: after two Forks, <first> leaves nothing for <second>
    rules: [FORK.3]
    config: *on
    image: {A: {code: "Set r1, 1\nFork r1\nFork r1\n<first>\n<second>\nHalt"}}
    expect: {fault: Speculation, coroutines: {0: {pc: 4}}}
    table: [[first, second], [Join, Join], [Join, Abort], [Abort, Join], [Abort, Abort]]

  - name: a message leaves a speculation before it is joined
    rules: [FORK.3]
    config: *on
    image:
      A: {type: '!B{m. end}', code: "Set r1, 7\nFork r1\nSend r0, r1\nYield\nJump 3"}
      B: {type: '?A{m. end}', code: "Receive r0, r1\nHalt"}
    rounds: 20
    expect: {coroutines: {0: {ghost: 7}, 1: {status: Done, registers: {r1: 7}}}}

  - name: a coroutine may halt within a speculation, and keeps what it wrote
    rules: [FORK.3]
    config: *on
    image: {A: {code: "Set r1, 7\nFork r1\nSet r1, 8\nInvoke go\nHalt"}}
    expect: {result: AllDone, events: [Opened, Forked, Invoked, Halted], coroutines: {0: {registers: {r1: 8}}}}

  - name: Join keeps what was written, and goes on
    rules: [JOIN.1]
    config: *on
    image: {A: {code: "Set r1, 5\nSet r2, old\nFork r1\nSet r2, new\nSet r1, 6\nJoin\nSet r3, after\nHalt"}}
    expect:
      result: AllDone
      coroutines: {0: {ghost: null, registers: {r1: 6, r2: new, r3: after}}}

  - name: Join ends a speculation under the ghost 0
    rules: [JOIN.1]
    config: *on
    image: {A: {code: "Set r1, 0\nFork r1\nJoin\nSet r2, after\nYield\nJump 4"}}
    rounds: 50
    expect: {coroutines: {0: {ghost: null, registers: {r2: after}}}}

  - name: Abort goes on with the instruction after it, and not after Fork
    rules: [ABORT.1]
    config: *on
    image: {A: {code: "Set r1, 0\nFork r1\nAbort\nSet r2, after\nYield\nJump 4"}}
    rounds: 50
    expect:
      coroutines: {0: {ghost: null, registers: {r2: after}}}

  - name: one ghost serves a Join and then an Abort
    rules: [FORK.1, JOIN.1, ABORT.1]
    config: *on
    image: {A: {code: "Set r1, 9\nFork r1\nJoin\nFork r1\nAbort\nHalt"}}
    expect: {result: AllDone, coroutines: {0: {ghost: null}}}

  # Whether the last Abort is a fault is a convention.
  - name: after <end> there is no checkpoint left to restore
    rules: [<rule>]
    tags: ['regardless:SPECULATION.1']
    config: *on
    image: {A: {code: "Set r1, 1\nFork r1\n<end>\nSet r1, 2\nAbort\nHalt"}}
    expect: {fault: maybe, coroutines: {0: {ghost: null, registers: {r1: 2}}}}
    table: [[end, rule], [Join, JOIN.1], [Abort, ABORT.1]]

  - name: the <op> of another role leaves a speculation as it is
    rules: [FORK.1]
    tags: ['regardless:SPECULATION.1']
    steps:
      - {do: run, config: *on, rounds: 50, image: {A: {code: "Set r1, 1\nFork r1\nSet r1, 2\nYield\nJump 3"}}}
      - do: run
        rounds: 50
        image: {B: {code: "<op>\nHalt"}}
        expect: {fault: maybe, coroutines: {0: {ghost: 1, registers: {r1: 2}}}}
    table: [[op], [Join], [Abort]]

  - name: the events of a speculation bear their tick and the home session
    rules: [FORK.1, JOIN.1, ABORT.1, SCHEDULE.2, LOAD.5]
    steps:
      - {do: run, config: *on, image: {Z: {code: Halt}}}
      - do: run
        image:
          A:
            code: |
              Set r1, 2
              Open [X], {X: end}, all, {X: r2}
              Transfer r0, r1, r1
              Fork r1
              Join
              Fork r1
              Abort
              Halt
          B: end
        expect:
          emitted:
            Forked: [{tick: 6, session: 1}, {tick: 8, session: 1}]
            Joined: [{tick: 7, session: 1}]
            Aborted: [{tick: 9, session: 1}]

  - name: <op> is refused <when>
    rules: [SPECULATION.1]
    config: *on
    image: {A: {code: "Set r1, 1\n<before>\n<op>\nHalt"}}
    expect: {fault: Speculation, emitted: {Joined: <joined>, Aborted: <aborted>}}
    table:
      - [op, when, before, joined, aborted]
      - [Join, before any Fork, '', [], []]
      - [Abort, before any Fork, '', [], []]
      - [Join, after a Join, "Fork r1\nJoin", [{}], []]
      - [Abort, after a Join, "Fork r1\nJoin", [{}], []]
      - [Join, after an Abort, "Fork r1\nAbort", [], [{}]]
      - [Abort, after an Abort, "Fork r1\nAbort", [], [{}]]

  - name: <op> is refused with speculation off
    rules: [SPECULATION.1]
    config: {speculation_enabled: false}
    image: {A: {code: "<op>\nHalt"}}
    expect: {fault: Speculation}
    table: [[op], [Join], [Abort]]

  - name: <op> cannot end the speculation of another role
    rules: [SPECULATION.1]
    config: *on
    image:
      A: {code: "Set r1, 1\nFork r1\nYield\nJump 2"}
      B: {code: "Yield\nYield\nYield\n<op>\nHalt"}
    expect: {fault: Speculation, emitted: {Joined: [], Aborted: []}}
    table: [[op], [Join], [Abort]]
