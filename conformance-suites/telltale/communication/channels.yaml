# What the four instructions of communication share: the endpoint in chan, registers, the cost and the gate.
machine: telltale

define:
  plain: &plain {num_registers: 8, buffer_mode: Fifo, buffer_capacity: 16, payload_validation_mode: Structural}
  idle: &idle {code: "Yield\nJump 0"}
  four: &four
    - [instruction, way]
    - ['Send r2, r1', '!']
    - ['Receive r2, r1', '?']
    - ['Offer r2, m', '!']
    - ['Choose r2, {m: done}', '?']

cases:
  - name: <instruction> refuses a <kind> as its chan
    rules: [CHANNEL.1]
    config: *plain
    image:
      A:
        type: '<way>B{m. end}'
        code: |
          Set r1, 7
          <instruction>
          done:
          Halt
      B: *idle
    write: [{register: 2, value: <value>}]
    expect: {fault: TypeViolation, emitted: {Sent: [], Offered: []}}
    table:
      - [instruction, way, kind, value]
      - ['Send r2, r1', '!', Unit, Unit]
      - ['Send r2, r1', '!', Bool, true]
      - ['Send r2, r1', '!', Nat, 0]
      - ['Send r2, r1', '!', Str, A]
      - ['Send r2, r1', '!', Prod, [A@0, A@0]]
      - ['Receive r2, r1', '?', Unit, Unit]
      - ['Receive r2, r1', '?', Bool, true]
      - ['Receive r2, r1', '?', Nat, 0]
      - ['Receive r2, r1', '?', Str, A]
      - ['Receive r2, r1', '?', Prod, [A@0, A@0]]
      - ['Offer r2, m', '!', Unit, Unit]
      - ['Offer r2, m', '!', Bool, true]
      - ['Offer r2, m', '!', Nat, 0]
      - ['Offer r2, m', '!', Str, A]
      - ['Offer r2, m', '!', Prod, [A@0, A@0]]
      - ['Choose r2, {m: done}', '?', Unit, Unit]
      - ['Choose r2, {m: done}', '?', Bool, true]
      - ['Choose r2, {m: done}', '?', Nat, 0]
      - ['Choose r2, {m: done}', '?', Str, A]
      - ['Choose r2, {m: done}', '?', Prod, [A@0, A@0]]

  - name: <instruction> tells what it found in place of an endpoint
    rules: [FAULT.3]
    image:
      A:
        type: '<way>B{m. end}'
        code: |
          Set r2, 7
          <instruction>
          done:
          Halt
      B: *idle
    expect: {fault: TypeViolation, details: {expected: {Chan: {sid: 0, role: ''}}, actual: Nat}, calls: []}
    table: *four

  - name: <instruction> refuses the endpoint of another coroutine
    rules: [CHANNEL.2]
    config: *plain
    image:
      A:
        type: '<way>C{m. end}'
        code: |
          Set r1, 7
          <instruction>
          done:
          Halt
      B: {type: '<way>C{m. end}', code: "Yield\nJump 0"}
      C: *idle
    write: [{register: 2, value: B@0}]
    expect: {fault: ChannelClosed, emitted: {Sent: [], Offered: []}}
    table: *four

  - name: <instruction> refuses an endpoint that was given away
    rules: [CHANNEL.2]
    config: *plain
    image:
      A:
        type: '<way>B{m. end}'
        code: |
          Move r2, r0
          Set r1, 1
          Set r3, Unit
          Transfer r0, r1, r3
          <instruction>
          done:
          Halt
      B: *idle
    expect: {fault: ChannelClosed, emitted: {Sent: [], Offered: []}}
    table: *four

  - name: <instruction> refuses, and names, the endpoint of its role in another session
    rules: [CHANNEL.2, FAULT.3]
    steps:
      - do: set_up
        image:
          A:
            type: '<way>B{m. end}'
            code: |
              <instruction>
              done:
              Halt
          B: *idle
      - do: run
        image: {A: '<way>B{m. end}', B: end}
        write: [{register: 2, value: A@1}]
        expect: {fault: ChannelClosed, details: {endpoint: {sid: 1, role: A}}, tick: 1, calls: []}
    table: *four

  # The endpoint is of another session, and of the same role as the coroutine.
  - name: <instruction> uses the edge of the coroutine's role, and the type of the endpoint
    rules: [CHANNEL.3, HANDLER.1]
    steps:
      - do: step
        image:
          A:
            code: |
              Open [A, B, C], {A: '<way>C{m. ?B{n. end}}', B: end, C: '!A{m. !B{m. end}}'}, all, {A: r2, B: r1, C: r3}
              <instruction>
              Halt
      - do: step
        inject: [{sid: 1, sender: C, receiver: A, value: m}, {sid: 1, sender: C, receiver: B, value: other}]
        expect:
          events: <events>
          calls: [<call>]
          sessions: {1: {types: {A: '?B{n. end}', B: end}}}
    table:
      - [instruction, way, call, events]
      - - 'Send r2, r4'
        - '!'
        - &asked {call: send, sid: 1, role: A, partner: C}
        - [&sent {Sent: {edge: &out {sid: 1, sender: A, receiver: C}, session: 1, from: A, to: C}}]
      - ['Offer r2, m', '!', *asked, [*sent, {Offered: {edge: *out}}]]
      - - 'Receive r2, r4'
        - '?'
        - &told {call: recv, role: A, partner: C, value: m}
        - [&received {Received: {edge: &in {sid: 1, sender: C, receiver: A}, session: 1, from: C, to: A}}]
      - ['Choose r2, {m: 2}', '?', *told, [*received, {Chose: {edge: *in}}]]

  - name: the opener of a session speaks as each of its roles, by <send>
    rules: [CHANNEL.3, OPEN.1]
    config: *plain
    image:
      A:
        code: |
          Open [P, Q], {P: '!Q{m. end}', Q: '?P{m. end}'}, all, {P: r1, Q: r2}
          Set r3, 7
          Set r4, untouched
          <send>
          <receive>
          Halt
    expect: {result: AllDone, coroutines: {0: {registers: {r4: <got>}}}, sessions: {1: {buffers: []}}}
    table:
      - [send, receive, got]
      - ['Send r1, r3', 'Receive r2, r4', 7]
      - ['Offer r1, m', 'Choose r2, {m: 5}', untouched]

  # B waits for a word from the host, which comes once the Transfer is made.
  - name: the new owner of an endpoint <does> in the place of the old one
    rules: [CHANNEL.3, TRANSFER.1]
    steps:
      - do: run
        config: *plain
        image:
          A: {type: <a>, code: "Set r1, 1\nTransfer r0, r1, r1\nYield\nJump 2"}
          B: {type: '?A{go. end}', code: "Receive r0, r1\n<instruction>\nYield\nJump 2"}
          C: {type: <c>, code: "Set r1, 7\n<partner>\nYield\nJump 2"}
        write: [{coroutine: 1, register: 2, value: A@0}]
      - do: run
        inject: [{sender: A, receiver: B, value: 9}]
        expect: {coroutines: <coroutines>, sessions: {0: {buffers: []}}}
    table:
      - [does, a, c, instruction, partner, coroutines]
      - [sends, '!C{m. end}', '?A{m. end}', 'Send r2, r1', 'Receive r0, r1', {2: {registers: {r1: 9}}}]
      - [receives, '?C{m. end}', '!A{m. end}', 'Receive r2, r1', 'Send r0, r1', {1: {registers: {r1: 7}}}]

  - name: <instruction> is past the last of four registers
    rules: [<rule>]
    config: {<<: *plain, num_registers: 4}
    image:
      A:
        type: '<way>B{m. end}'
        code: |
          Set r1, 7
          <instruction>
          done:
          Halt
      B: <partner>
    expect: {fault: OutOfRegisters}
    table:
      - [instruction, way, partner, rule]
      - ['Send r0, r4', '!', *idle, REGISTER.1]
      - ['Send r0, r256', '!', *idle, REGISTER.1]
      - ['Receive r0, r4', '?', '!A{m. end}', REGISTER.1]
      - ['Receive r0, r65535', '?', '!A{m. end}', REGISTER.1]
      - ['Send r4, r1', '!', *idle, REGISTER.2]
      - ['Receive r4, r1', '?', *idle, REGISTER.2]
      - ['Offer r4, m', '!', *idle, REGISTER.2]
      - ['Choose r4, {m: done}', '?', *idle, REGISTER.2]

  - name: <instruction> does nothing if it cannot be paid for
    rules: [COST.1]
    config: {initial_cost_budget: 1}
    image:
      A:
        type: '<way>B{m. end}'
        code: |
          Move r2, r0
          <instruction>
          done:
          Halt
      B: {type: '!A{m. end}', code: Halt}
    inject: [{sender: B, receiver: A, value: m}]
    expect:
      fault: OutOfCredits
      calls: []
      coroutines: {0: {pc: 1}}
      sessions: {0: {buffers: [{sender: B, receiver: A, values: [m]}]}}
    table: *four

  - name: when the gate refuses <instruction>, the buffer has changed and the type has not
    rules: [GATE.3, ORDER.2]
    config: {output_condition_policy: DenyAll}
    image:
      A:
        type: '<way>B{m. end}'
        code: |
          <instruction>
          Halt
      B: end
    inject: <before>
    expect:
      fault: OutputCondition
      events: [Opened, Faulted]
      coroutines: {0: {pc: 0, registers: {r1: Unit}}}
      sessions: {0: {buffers: <after>, types: {A: '<way>B{m. end}'}}}
    table:
      - [instruction, way, before, after]
      - ['Send r0, r1', '!', [], [{sender: A, receiver: B, values: [Unit]}]]
      - ['Offer r0, m', '!', [], [{sender: A, receiver: B, values: [m]}]]
      - ['Receive r0, r1', '?', [{sender: B, receiver: A, value: m}], []]
      - ['Choose r0, {m: 1}', '?', [{sender: B, receiver: A, value: m}], []]
