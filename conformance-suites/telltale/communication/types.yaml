# How an endpoint is held to its local type, and what the monitor adds.
machine: telltale

define:
  plain: &plain {num_registers: 8, buffer_mode: Fifo, buffer_capacity: 16, payload_validation_mode: Structural}
  idle: &idle {code: "Yield\nJump 0"}
  wrong: &wrong
    - [instruction, type]
    - ['Send r0, r1', '?B{m. end}']
    - ['Send r0, r1', end]
    - ['Offer r0, m', '?B{m. end}']
    - ['Offer r0, m', end]
    - ['Receive r0, r1', '!B{m. end}']
    - ['Receive r0, r1', end]
    - ['Choose r0, {m: done}', '!B{m. end}']
    - ['Choose r0, {m: done}', end]
  misfit: &misfit
    type: <type>
    code: |
      Set r1, 7
      <instruction>
      done:
      Halt

cases:
  - name: <instruction> does not fit <type>
    rules: [TYPE.1]
    config: *plain
    image: {A: *misfit, B: *idle}
    expect: {fault: TypeViolation, emitted: {Sent: [], Offered: []}}
    table: *wrong

  - name: with the monitor off, <instruction> still does not fit <type>
    rules: [TYPE.1, MONITOR.1]
    config: {<<: *plain, monitor_mode: 'Off'}
    image: {A: *misfit, B: *idle}
    expect: {fault: TypeViolation, emitted: {Sent: [], Offered: []}}
    table: *wrong

  - name: a second <instruction> is one more than the type allows
    rules: [TYPE.1, TYPE.2]
    config: *plain
    image:
      A:
        type: '<way>B{m. end}'
        code: |
          Set r1, 7
          <instruction>
          Set r2, between
          <again>
          Halt
      B: <partner>
    expect: {fault: TypeViolation, emitted: <emitted>, coroutines: {0: {registers: {r2: between}}}}
    table:
      - [instruction, again, way, partner, emitted]
      - ['Send r0, r1', 'Send r0, r1', '!', *idle, {Sent: [{label: m}]}]
      - ['Offer r0, m', 'Offer r0, m', '!', *idle, {Offered: [{label: m}]}]
      - ['Receive r0, r1', 'Receive r0, r1', '?', '!A{m. !A{m. end}}', {}]
      - ['Choose r0, {m: 2}', 'Choose r0, {m: 4}', '?', '!A{m. !A{m. end, n. end}, n. end}', {}]

  - name: a message advances each side by one step
    rules: [TYPE.2]
    config: *plain
    image:
      A:
        type: '!B{a. !B{b. ?B{c. end}}}'
        code: |
          Set r1, 7
          Send r0, r1
          Yield
          Jump 2
      B:
        type: '?A{a. ?A{b. !A{c. end}}}'
        code: |
          Receive r0, r1
          Yield
          Jump 1
    expect: {sessions: {0: {types: {A: '!B{b. ?B{c. end}}', B: '?A{b. !A{c. end}}'}}}}

  - name: five messages along <type>
    rules: [TYPE.2]
    config: *plain
    image: &five
      A:
        type: <type>
        code: |
          Set r1, 7
          Send r0, r1
          Send r0, r1
          Send r0, r1
          Send r0, r1
          Send r0, r1
          Yield
          Jump 6
      B: *idle
    expect: &labels
      emitted: {Sent: [{label: a}, {label: <second>}, {label: <third>}, {label: <fourth>}, {label: <fifth>}]}
    table:
      - [type, second, third, fourth, fifth]
      - ['mu x. !B{a. x}', a, a, a, a]
      - ['mu x. !B{a. !B{b. x}}', b, a, b, a]
      - ['!B{a. mu x. !B{b. !B{c. x}}}', b, c, b, c]
      - ['mu x. !B{a. mu y. !B{b. !B{c. y}}}', b, c, b, c]
      - ['mu x. !B{a. mu x. !B{b. x}}', b, b, b, b]
      - ['mu x. mu y. !B{a. !B{b. x}}', b, a, b, a]
      - ['!B{a. mu x. mu y. !B{b. y}}', b, b, b, b]
      - ['mu x. !B{a. mu y. !B{b. x}}', b, a, b, a]
      - ['mu x. !B{a. mu y. x}', a, a, a, a]

  - name: an inner loop is left for the outer one, and entered again
    rules: [TYPE.2]
    config: *plain
    image:
      A:
        type: 'mu x. !B{open. mu y. !B{item. y, close. x}, stop. end}'
        code: "Offer r0, open\nOffer r0, item\nOffer r0, close\nOffer r0, open\nOffer r0, close\nOffer r0, stop\nHalt"
      B: 'mu x. ?A{open. mu y. ?A{item. y, close. x}, stop. end}'
    expect: {result: AllDone, sessions: {0: {buffers: []}}}

  - name: a variable's name does not count in <type>
    rules: [TYPE.3]
    image: *five
    expect: *labels
    table:
      - [type, second, third, fourth, fifth]
      - ['mu x. !B{a. !B{b. z}}', b, a, b, a]
      - ['!B{a. !B{b. !B{c. z}}}', b, c, a, b]

  # Only the Mu that binds it does, so the names can be swapped.
  - name: a variable's name does not count in mu x. !B{a. mu y. !B{b. x}}
    rules: [TYPE.2, CONFIG.1]
    steps:
      - do: run
        config: {}
        image: {A: {type: 'mu x. !B{a. mu y. !B{b. x}}', code: &three "Send r0, r1\nSend r0, r1\nSend r0, r1\nHalt"}, B: end}
        expect: &outer {emitted: {Sent: [{label: a}, {label: b}, {label: a}]}}
      - {do: run, config: {}, image: {A: {type: 'mu y. !B{a. mu x. !B{b. y}}', code: *three}, B: end}, expect: *outer}

  - name: a type is kept without its leading Mu, and nothing is substituted
    rules: [TYPE.3]
    tags: [may-not-end]
    steps:
      - do: set_up
        image: {A: 'mu x. mu y. !B{a. mu z. !B{b. !B{c. z}}}', B: end}
        expect: {sessions: {0: {types: {A: '!B{a. mu z. !B{b. !B{c. z}}}'}}}}
      - {do: step, pause: [B], expect: {sessions: {0: {types: {A: '!B{b. !B{c. z}}'}}}}}
      - {do: run, rounds: 2, expect: {sessions: {0: {types: {A: '!B{c. z}'}}}}}
      - {do: run, rounds: 2, expect: {sessions: {0: {types: {A: '!B{b. !B{c. z}}'}}}}}

  - name: a Mu of nothing but its variable allows no message
    rules: [TYPE.3]
    tags: [may-not-end]
    image:
      A:
        type: 'mu x. x'
        code: |
          Send r0, r1
          Halt
    expect: {fault: TypeViolation, sessions: {0: {types: {A: x}}}}

  - name: the monitor refuses <instruction> on <type> before it is paid for
    rules: [MONITOR.1]
    config: {initial_cost_budget: 5}
    image: {A: *misfit, B: *idle}
    expect: {fault: TypeViolation, details: {expected: Unit, actual: Unit}, coroutines: {0: {budget: 4}}}
    table: *wrong

  - name: with the monitor off, <instruction> on <type> is paid for
    rules: [MONITOR.1]
    config: {initial_cost_budget: 5, monitor_mode: 'Off'}
    image: {A: *misfit, B: *idle}
    expect: {fault: TypeViolation, details: {expected: Unit, actual: Unit}, coroutines: {0: {budget: 3}}}
    table: *wrong

  - name: under <mode>, a Send on <chan> with <own> as its own type and <other> as that of B
    rules: [MONITOR.1]
    config: {initial_cost_budget: 5, monitor_mode: <mode>}
    image:
      A:
        type: <own>
        code: |
          Send r2, r1
          Halt
      B: <other>
    write: [{register: 2, value: <chan>}]
    expect: {fault: <fault>, coroutines: {0: {status: Faulted, budget: <budget>}}}
    table:
      - [mode, chan, own, other, fault, budget]
      - [SessionTypePrecheck, B@0, '!B{m. end}', end, TypeViolation, 5]
      - [SessionTypePrecheck, B@0, end, '!A{m. end}', ChannelClosed, 4]
      - [SessionTypePrecheck, A@9, '!B{m. end}', end, TypeViolation, 5]
      - [SessionTypePrecheck, 7, end, '!A{m. end}', TypeViolation, 5]
      - [SessionTypePrecheck, 7, '!B{m. end}', end, TypeViolation, 4]
      - ['Off', B@0, '!B{m. end}', end, ChannelClosed, 4]
      - ['Off', 7, end, '!A{m. end}', TypeViolation, 4]

  - name: with no endpoint in chan, the monitor looks at the first one that is still owned
    rules: [MONITOR.1]
    config: {initial_cost_budget: 9}
    image:
      A:
        type: '!B{m. end}'
        code: |
          Open [C], {C: end}, all, {C: r2}
          Set r1, 1
          Transfer r0, r1, r3
          Send r1, r1
          Halt
      B: *idle
    expect: {fault: TypeViolation, details: {expected: Unit, actual: Unit}, coroutines: {0: {pc: 3, budget: 6}}}

  - name: the monitor refuses the table <table> without waiting for a label
    rules: [MONITOR.2]
    config: {initial_cost_budget: 5}
    image:
      A:
        type: <type>
        code: |
          Choose r0, <table>
          Halt
      B: end
    expect: {fault: Speculation, coroutines: {0: {budget: 5}}}
    table:
      - [table, type]
      - ['[[a, 1], [a, 1]]', '?B{a. end, b. end}']
      - ['[[a, 1], [b, 1], [a, 0]]', '?B{a. end, b. end}']
      - ['[[b, 1], [b, 1]]', end]

  - name: with the monitor off, a table may repeat a label
    rules: [MONITOR.1, MONITOR.2]
    config: {monitor_mode: 'Off'}
    image:
      A:
        type: '?B{a. end, b. end}'
        code: |
          Choose r0, [[a, 1], [a, 1]]
          Halt
      B: '!A{a. end, b. end}'
    expect: {result: AllDone, emitted: {Chose: [{label: a}]}}
