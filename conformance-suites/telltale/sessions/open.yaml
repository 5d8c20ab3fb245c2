# Open: a new session from within a program.
machine: telltale

cases:
  - name: Open makes a session with its types and handlers, and writes the endpoints
    rules: [OPEN.1]
    config: {num_registers: 4}
    image:
      A:
        code: |
          Set r2, untouched
          Open [P, Q], {P: '!Q{m:Nat. ?Q{n. end}}', Q: '?P{m:Nat. !P{n. end}}'}, [[[P, P], pp], [[P, Q], pq], [[Q, P], qp], [[Q, Q], qq]], {P: r3, Q: r1}
          Yield
          Jump 2
    expect:
      result: MaxRoundsExceeded
      coroutines: {0: {registers: {r0: A@0, r1: Q@1, r2: untouched, r3: P@1}}}
      sessions:
        0: {status: Active, roles: [A]}
        1:
          status: Active
          roles: {any_order: [P, Q]}
          types: {P: '!Q{m:Nat. ?Q{n. end}}', Q: '?P{m:Nat. !P{n. end}}'}
          handlers:
            one_of:
              - [[[P, Q], pq], [[Q, P], qp]]
              - [[[P, P], pp], [[P, Q], pq], [[Q, P], qp], [[Q, Q], qq]]
          buffers: []

  - name: Open may overwrite r0, and reuse the names of roles
    rules: [OPEN.1]
    config: {num_registers: 2}
    image:
      A:
        code: |
          Open [A, B], {A: end, B: end}, all, {A: r0, B: r1}
          Halt
    expect: {result: AllDone, coroutines: {0: {registers: {r0: A@1, r1: B@1}}}}

  - name: every Open makes another session
    rules: [OPEN.1]
    config: {num_registers: 4}
    image:
      A:
        code: |
          Open [A], {A: end}, all, {A: r1}
          Open [A], {A: end}, all, {A: r2}
          Halt
    expect: {result: AllDone, coroutines: {0: {registers: {r1: A@1, r2: A@2}}}}

  - name: Open cannot write to <first> and <second> of four registers
    rules: [REGISTER.1]
    config: {num_registers: 4}
    image:
      A:
        code: |
          Open [P, Q], {P: end, Q: end}, all, {P: <first>, Q: <second>}
          Halt
    expect: {fault: OutOfRegisters}
    table:
      - [first, second]
      - [r4, r1]
      - [r1, r4]

  - name: the caller owns the new endpoints in their order, and no coroutine starts
    rules: [OPEN.2]
    steps:
      - do: step
        config: {max_sessions: 1, max_coroutines: 1}
        image: {A: {code: 'Open [Q, P], {Q: end, P: end}, all, {Q: r2, P: r1}'}}
        expect:
          result: Continue
          statuses: [Ready]
          events: [{Opened: {session: 0}}, {Opened: {tick: 1, session: 1, roles: [Q, P]}}]
          calls: []
          coroutines: {0: {session: 0, role: A, pc: 1, owned: [{sid: 0, role: A}, {sid: 1, role: Q}, {sid: 1, role: P}]}}
          sessions: {1: {roles: [Q, P], epoch: 0}}

  - name: two endpoints for one register are both owned, and the last stays there
    rules: [OPEN.2]
    image: {A: {code: 'Open [P, Q], {P: end, Q: end}, all, {P: r1, Q: r1}'}}
    rounds: 1
    expect: {coroutines: {0: {registers: {r1: Q@1}, owned: [{sid: 0, role: A}, {sid: 1, role: P}, {sid: 1, role: Q}]}}}

  - name: a new session carries a message once an endpoint is handed over
    until: 2
    rules: [OPEN.2]
    image:
      A:
        type: '!B{endpoint. end}'
        code: |
          Open [A, B], {A: 'mu x. !B{m. x}', B: 'mu x. ?A{m. x}'}, all, {A: r1, B: r2}
          Set r3, 1
          Transfer r2, r3, r4
          Send r0, r2
          Send r1, r3
          Halt
      B:
        type: '?A{endpoint. end}'
        code: |
          Receive r0, r1
          Receive r1, r2
          Halt
    expect:
      result: AllDone
      emitted: {Received: [{session: 0}, {session: 1}]}
      coroutines: {1: {registers: {r1: B@1, r2: 1}}}

  - name: Open and loading draw on the same ids
    rules: [LOAD.2, LOAD.5]
    steps:
      - {do: step, image: {A: {code: 'Open [A], {A: end}, all, {A: r1}'}}}
      - {do: set_up, image: {B: end}, expect: {coroutines: {1: {session: 2, registers: {r0: B@2}}}}}

  - name: Open refuses <what>
    rules: [<rule>]
    steps:
      - do: run
        image:
          A:
            code: |
              Open <operands>
              Halt
        expect: {fault: <fault>, coroutines: {0: {registers: {r1: Unit}, owned: [{sid: 0, role: A}]}}}
      - {do: set_up, image: {B: end}, expect: {emitted: {Opened: [{session: 1}]}}}
    table:
      - [what, operands, fault, rule]
      - [dsts in another order, '[P, Q], {P: end, Q: end}, all, {Q: r1, P: r2}', Close, OPEN.3]
      - [dsts of another role, '[P, Q], {P: end, Q: end}, all, {P: r1, R: r2}', Close, OPEN.3]
      - [more types than dsts, '[P], {P: end, Q: end}, [[[P, P], h], [[P, Q], h], [[Q, P], h], [[Q, Q], h]], {P: r1}', Close, OPEN.3]
      - [fewer types than dsts, '[P, Q], {P: end}, all, {P: r1, Q: r2}', Close, OPEN.3]
      - [no roles, '[], {}, [], {}', Speculation, OPEN.3]
      - [a role twice, '[P, P], [[P, end], [P, end]], [[[P, P], h]], [[P, r1], [P, r2]]', Speculation, OPEN.3]
      - [a lone role with no handler, '[P], {P: end}, [], {P: r1}', Speculation, OPEN.3]
      - [no handler from P to P, '[P, Q], {P: end, Q: end}, [[[P, Q], h], [[Q, P], h], [[Q, Q], h]], {P: r1, Q: r2}', Speculation, OPEN.3]
      - [no handler from P to Q, '[P, Q], {P: end, Q: end}, [[[P, P], h], [[Q, P], h], [[Q, Q], h]], {P: r1, Q: r2}', Speculation, OPEN.3]
      - [no handler from Q to P, '[P, Q], {P: end, Q: end}, [[[P, P], h], [[P, Q], h], [[Q, Q], h]], {P: r1, Q: r2}', Speculation, OPEN.3]
      - [no handler from Q to Q, '[P, Q], {P: end, Q: end}, [[[P, P], h], [[P, Q], h], [[Q, P], h]], {P: r1, Q: r2}', Speculation, OPEN.3]
      - [a handler for another role alone, '[P], {P: end}, [[[R, R], h]], {P: r1}', Speculation, OPEN.3]
      - [dsts in another order, '[P, Q], {P: end, Q: end}, [], {Q: r1, P: r2}', Close, OPEN.5]
      - [fewer types than dsts, '[P, Q], {P: end}, [], {P: r1, Q: r2}', Close, OPEN.5]
      - [no roles, '[], {}, [], {}', Speculation, OPEN.5]
      - [a role twice, '[P, P], [[P, end], [P, end]], [], [[P, r1], [P, r2]]', Speculation, OPEN.5]
      - [no handler for what P sends, "[P, Q], {P: '!Q{m. end}', Q: end}, [[[Q, P], h]], {P: r1, Q: r2}", Speculation, OPEN.5]
      - [no handler for what P receives later, "[P, Q], {P: '!Q{m. ?Q{n. end}}', Q: end}, [[[P, Q], h]], {P: r1, Q: r2}", Speculation, OPEN.5]

  - name: Open needs and keeps only the handlers of the edges in <type>
    rules: [OPEN.5]
    image: {A: {code: "Open [P, Q], {P: '<type>', Q: end}, <given>, {P: r1, Q: r2}\nHalt"}}
    expect: {result: AllDone, sessions: {1: {handlers: <kept>}}}
    table:
      - [type, given, kept]
      - [end, '[]', []]
      - ['!P{m. ?Nobody{m. end}}', '[]', []]
      - ['?Q{m. end}', '[[[Q, P], h]]', [[[Q, P], h]]]
      - ['!Q{m. end}', '[[[P, P], own], [[Q, P], back], [[P, Q], first], [[P, Q], second], [[R, P], other]]', [[[P, Q], first]]]

  - name: a handler more than is needed does no harm
    rules: [OPEN.3]
    image:
      A:
        code: |
          Open [P], {P: end}, [[[R, P], h], [[P, P], h]], {P: r1}
          Halt
    expect: {result: AllDone, coroutines: {0: {registers: {r1: P@1}}}}

  - name: the monitor refuses the roles <roles> for two dsts
    rules: [MONITOR.2]
    config: {initial_cost_budget: 5}
    image: &named
      A:
        code: |
          Open <roles>, {P: end, Q: end}, [[[P, P], h], [[P, Q], h], [[Q, P], h], [[Q, Q], h]], {P: r1, Q: r2}
          Halt
    expect: {fault: Speculation, coroutines: {0: {budget: 5}}}
    table:
      - [roles]
      - ['[]']
      - ['[P]']
      - ['[P, Q, R]']

  - name: under <mode> the roles <roles> count for the event alone
    rules: [OPEN.4]
    config: {monitor_mode: <mode>}
    image: *named
    expect:
      result: AllDone
      emitted: {Opened: [{session: 0}, {session: 1, roles: <listed>}]}
      coroutines: {0: {registers: {r1: P@1, r2: Q@1}}}
      sessions: {1: {roles: [P, Q]}}
    table:
      - [mode, roles, listed]
      - [SessionTypePrecheck, '[Y, X]', [Y, X]]
      - ['Off', '[X]', [X]]
      - ['Off', '[]', [P, Q]]

  - name: after a bad register the session stays, and nothing is written or owned
    rules: [OPEN.4]
    image:
      A:
        code: |
          Open [P, Q], {P: end, Q: end}, all, {P: r1, Q: r16}
          Halt
    expect:
      fault: OutOfRegisters
      trace: [{Opened: {session: 0}}, Faulted]
      coroutines: {0: {registers: {r1: Unit}, owned: [{sid: 0, role: A}]}}
      sessions: {1: {status: Active, roles: [P, Q]}}

  - name: an Open that cannot be paid for makes no session
    rules: [COST.1]
    steps:
      - do: run
        config: {initial_cost_budget: 0}
        image: &opens
          A:
            code: |
              Open [P], {P: end}, all, {P: r1}
              Halt
        expect: {fault: OutOfCredits, coroutines: {0: {pc: 0, registers: {r1: Unit}}}}
      - {do: set_up, image: {B: end}, expect: {emitted: {Opened: [{session: 1}]}}}

  - name: when the gate refuses Open, the session stays without its event
    rules: [GATE.3, ORDER.2]
    config: {output_condition_policy: DenyAll}
    image: *opens
    expect:
      fault: OutputCondition
      events: [{Opened: {session: 0}}, Faulted]
      coroutines: {0: {pc: 0}}
      sessions: {1: {status: Active}}
