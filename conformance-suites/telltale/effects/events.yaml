# The events that the document does not name. Its own are those of Send, Offer and Close.
machine: telltale

cases:
  - name: <op> records its event, and no other
    rules: [EVENT.1]
    config: {speculation_enabled: true, flow_policy: {AllowRoles: [A]}}
    image:
      A: {type: '?B{never. end}', code: "Receive r0, r1\nHalt"}
      B: {code: "Acquire db, r4\nTag r2, r5\nFork r1\n<op>\nHalt"}
    write:
      - {coroutine: 1, register: 1, value: 0}
      - {coroutine: 1, register: 2, value: [B@0, ' Größe 😀 ']}
      - {coroutine: 1, register: 3, value: A}
      - {coroutine: 1, register: 6, value: B}
      - {coroutine: 1, register: 7, value: 18446744073709551615}
    expect: {events: [Opened, Acquired, Tagged, Forked, <event>, Halted]}
    table:
      - [op, event]
      - [Invoke go, {Invoked: {coro_id: 1, role: B}}]
      - ['Acquire db, r5', {Acquired: {session: 0, role: B, layer: db}}]
      - ['Release db, r4', {Released: {session: 0, role: B, layer: db}}]
      - [Fork r7, {Forked: {session: 0, ghost: 18446744073709551615}}]
      - [Join, {Joined: {session: 0}}]
      - [Abort, {Aborted: {session: 0}}]
      - ['Transfer r0, r1, r1', {Transferred: {session: 0, role: B, from: 1, to: 0}}]
      - ['Tag r2, r5', {Tagged: {session: 0, role: B, fact: ' Größe 😀 '}}]
      - ['Check r2, r3, r5', {Checked: {session: 0, role: B, target: A, permitted: true}}]
      - ['Check r2, r6, r5', {Checked: {session: 0, role: B, target: B, permitted: false}}]

  - name: Chose names the edge from its sender, and the label
    rules: [EVENT.1]
    image: {A: '!B{b. end, a. end}', B: '?A{a. end, b. end}'}
    expect: {emitted: {Chose: [{edge: {sid: 0, sender: A, receiver: B}, label: b}]}}

  - name: Close records that its session has ended
    rules: [EVENT.2]
    image: {A: {code: "Open [X], {X: end}, all, {X: r1}\nClose r1\nClose r0\nHalt"}}
    expect: {emitted: {SessionTerminal: [{tick: 2, session: 1}, {tick: 3, session: 0}], FailureBranchEntered: []}}

  - name: neither Halt nor a Close that the gate refuses ends a session
    from: 22
    rules: [ORDER.2]
    config: {output_condition_policy: DenyAll}
    image: {A: {code: Halt}, B: {code: "Close r0\nHalt"}}
    expect: {fault: OutputCondition, emitted: {SessionTerminal: []}}

  - name: the fault of <op> is recorded as a failure branch of the home session
    rules: [EVENT.3]
    steps:
      - {do: run, image: &faulty {A: {code: Halt}, B: {code: "Open [X], {X: end}, all, {X: r0}\n<op>"}}, rounds: 0}
      - {do: run, image: *faulty, expect: {fault: <class>, emitted: {FailureBranchEntered: [{tick: 5, session: 0, coro_id: 1}]}}}
      - {do: run, expect: {fault: <class>, emitted: {FailureBranchEntered: [{tick: 6, session: 1, coro_id: 3}]}}}
    table:
      - [op, class]
      - [Join, Speculation]
      - ['Send r0, r1', TypeViolation]
