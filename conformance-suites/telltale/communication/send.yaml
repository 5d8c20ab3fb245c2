# Send: what arrives, where, and what the handler may make of it.
machine: telltale

define:
  plain: &plain {num_registers: 8, buffer_mode: Fifo, buffer_capacity: 16, payload_validation_mode: Structural}
  sender: &sender
    type: '!B{m. end}'
    code: |
      Set r1, 7
      Send r0, r1
      Halt
  receiver: &receiver
    type: '?A{m. end}'
    code: |
      Set r2, untouched
      Receive r0, r2
      Halt

cases:
  - name: Send passes <what> on, and keeps it
    rules: [SEND.1, RECEIVE.1]
    config: *plain
    image:
      A:
        type: '!B{m. end}'
        code: |
          Send r0, r3
          Halt
      B: *receiver
    write: [{register: 3, value: <value>}]
    expect:
      result: AllDone
      coroutines: {0: {registers: {r0: A@0, r3: <value>}}, 1: {registers: {r0: B@0, r2: <value>}}}
      sessions: {0: {buffers: []}}
    table:
      - [what, value]
      - [Unit, Unit]
      - ['true', true]
      - ['false', false]
      - [zero, 0]
      - [a Nat past 32 bits, 4294967296]
      - [a Nat that no double holds, 9007199254740993]
      - [the largest Nat, 18446744073709551615]
      - [an empty Str, '']
      - [a Str beyond ASCII, 'żółw 🐢']
      - [a Prod, [1, two]]
      - [a nested Prod, [[Unit, false], [A@0, 3]]]
      - [an Endpoint, B@0]

  - name: Sent names the edge from <from> to <to> and the label
    rules: [SEND.1]
    config: *plain
    image: <image>
    expect:
      result: AllDone
      emitted:
        Sent: [{edge: {sid: 0, sender: <from>, receiver: <to>}, session: 0, from: <from>, to: <to>, label: m}]
        Offered: []
    table:
      - [from, to, image]
      - [A, B, {A: *sender, B: *receiver}]
      - [C, B, {A: end, B: '?C{m. end}', C: *sender}]

  - name: the value is copied when it is sent
    rules: [SEND.1]
    config: *plain
    image:
      A:
        type: '!B{m. end}'
        code: |
          Set r1, 7
          Send r0, r1
          Set r1, 8
          Halt
      B: *receiver
    expect: {result: AllDone, coroutines: {1: {registers: {r2: 7}}}}

  - name: each Send goes to the partner that the type names then
    rules: [SEND.1, TYPE.2]
    config: *plain
    image:
      A:
        type: '!C{m. !B{m. end}}'
        code: |
          Set r1, first
          Send r0, r1
          Set r1, second
          Send r0, r1
          Halt
      B: *receiver
      C: *receiver
    expect:
      result: AllDone
      coroutines: {1: {registers: {r2: second}}, 2: {registers: {r2: first}}}

  - name: the endpoint is taken from chan, whichever register that is
    rules: [SEND.1, RECEIVE.1]
    config: *plain
    image:
      A:
        type: '!B{m. end}'
        code: |
          Move r7, r0
          Set r0, 7
          Send r7, r0
          Halt
      B:
        type: '?A{m. end}'
        code: |
          Move r6, r0
          Set r0, 0
          Receive r6, r7
          Halt
    expect: {result: AllDone, coroutines: {1: {registers: {r0: 0, r6: B@0, r7: 7}}}}

  - name: the handler delivers <value> in place of the value
    rules: [SEND.2]
    config: *plain
    image: {A: *sender, B: *receiver}
    handler: [{call: send, value: <value>}]
    expect: {result: AllDone, coroutines: {0: {registers: {r1: 7}}, 1: {registers: {r2: <value>}}}}
    table:
      - [value]
      - [8]
      - [Unit]
      - [other]

  - name: the handler is asked for each Send anew
    rules: [SEND.2]
    config: *plain
    image:
      A:
        type: '!B{a. !B{b. !B{c. end}}}'
        code: |
          Set r1, 7
          Send r0, r1
          Send r0, r1
          Send r0, r1
          Halt
      B:
        type: '?A{a. ?A{b. ?A{c. end}}}'
        code: |
          Receive r0, r1
          Receive r0, r2
          Receive r0, r3
          Halt
    handler: [{call: send, value: 8, times: 1}, {call: send, value: 9, times: 1}]
    expect: {result: AllDone, coroutines: {1: {registers: {r1: 8, r2: 9, r3: 7}}}}

  - name: after <answer> the value of <instruction> never arrives, yet the sender goes on
    rules: [SEND.3]
    image:
      A:
        type: '!B{m. ?B{n. end}}'
        code: |
          <instruction>
          Receive r0, r1
      B: *receiver
    handler: [{call: send, answer: <answer>}]
    expect:
      result: Stuck
      events: <events>
      coroutines: {0: {pc: 1}, 1: {pc: 1, registers: {r2: untouched}}}
      sessions: {0: {buffers: [], types: {A: '?B{n. end}', B: '?A{m. end}'}}}
    table:
      - [answer, instruction, events]
      - [drop, 'Send r0, r1', [Opened, {Sent: {label: m}}]]
      - [defer, 'Send r0, r1', [Opened, {Sent: {label: m}}]]
      - [drop, 'Offer r0, m', [Opened, {Sent: {label: m}}, Offered]]
      - [defer, 'Offer r0, m', [Opened, {Sent: {label: m}}, Offered]]

  - name: after <answer>, <instruction> minds neither the annotation, the size nor the partner
    rules: [SEND.3]
    config: {max_payload_bytes: 1}
    image:
      A:
        type: '!Nobody{m:Bool. end}'
        code: |
          Set r1, 7
          <instruction>
          Halt
    handler: [{call: send, answer: <answer>}]
    expect: {result: AllDone, emitted: {Sent: [{to: Nobody}]}}
    table:
      - [answer, instruction]
      - [drop, 'Send r0, r1']
      - [defer, 'Send r0, r1']
      - [drop, 'Offer r0, m']
      - [defer, 'Offer r0, m']

  - name: Send takes the first of several branches, whatever the value says
    rules: [SEND.4]
    rounds: 1
    image:
      A: {type: '!B{a. ?B{x. end}, b:Nat. end}', code: 'Send r0, r1'}
      B: end
    write: [{register: 1, value: b}]
    expect: {emitted: {Sent: [{label: a}]}, sessions: {0: {types: {A: '?B{x. end}'}}}}

  - name: <instruction> needs a branch
    rules: [SEND.4]
    image:
      A:
        type: <type>
        code: |
          <instruction>
          Halt
      B: end
    expect: {fault: TypeViolation, details: {expected: Unit, actual: Unit}, calls: [], statuses: [Faulted, Ready]}
    table:
      - [instruction, type]
      - ['Send r0, r1', '!B{}']
      - ['Receive r0, r1', '?B{}']

  - name: <instruction> cannot deliver to <whom>
    rules: [SEND.5]
    image:
      A:
        type: '!<partner>{m. end}'
        code: |
          <instruction>
          Halt
      B: end
    expect:
      fault: Invoke
      calls: [{call: send, partner: <partner>}]
      emitted: {Sent: []}
      sessions: {0: {buffers: [], types: {A: '!<partner>{m. end}'}}}
    table:
      - [instruction, whom, partner]
      - ['Send r0, r1', a role that the session lacks, C]
      - ['Send r0, r1', its own role, A]
      - ['Offer r0, m', a role that the session lacks, C]
      - ['Offer r0, m', its own role, A]

  - name: <instruction> cannot deliver in a session that the partner closed
    rules: [SEND.5]
    image:
      A:
        code: |
          Close r0
          Halt
      B:
        type: '!A{m. end}'
        code: |
          <instruction>
          Halt
    expect: {fault: Invoke, statuses: [Ready, Faulted], sessions: {0: {buffers: []}}}
    table:
      - [instruction]
      - ['Send r0, r1']
      - ['Offer r0, m']

  - name: when the handler fails, <instruction> sends nothing
    rules: [HANDLER.2]
    image:
      A:
        type: '!B{m. end}'
        code: |
          <instruction>
          Halt
      B: *receiver
    handler: [{call: send, answer: fail}]
    expect: {fault: Invoke, emitted: {Sent: []}, sessions: {0: {buffers: [], types: {A: '!B{m. end}'}}}}
    table:
      - [instruction]
      - ['Send r0, r1']
      - ['Offer r0, m']
