# Receive: order, waiting, and what the handler is told.
machine: telltale

define:
  plain: &plain {num_registers: 8, buffer_mode: Fifo, buffer_capacity: 16, payload_validation_mode: Structural}
  seven: &seven
    type: '!B{m. end}'
    code: |
      Set r1, 7
      Send r0, r1
      Halt
  receiver: &receiver
    type: '?A{m. end}'
    code: |
      Receive r0, r1
      Halt
  waits: &waits
    type: '?B{m. end}'
    code: |
      Set r1, untouched
      Receive r0, r1
      Halt

cases:
  - name: Received names the edge from its sender, and the label
    rules: [RECEIVE.1, EVENT.1]
    config: *plain
    image: {A: *seven, B: *receiver}
    expect:
      result: AllDone
      emitted:
        Received: [{edge: {sid: 0, sender: A, receiver: B}, session: 0, from: A, to: B, label: m}]
        Chose: []

  - name: Receive may overwrite its own chan
    rules: [RECEIVE.1]
    config: *plain
    image:
      A: *seven
      B:
        type: '?A{m. end}'
        code: |
          Set r1, untouched
          Receive r0, r0
          Halt
    expect: {result: AllDone, coroutines: {1: {registers: {r0: 7, r1: untouched}}}}

  - name: values that pile up arrive in order, equal ones too
    rules: [RECEIVE.2]
    config: *plain
    image:
      A:
        type: '!B{m. !B{m. !B{m. !B{m. !C{go. end}}}}}'
        code: |
          Set r1, 3
          Send r0, r1
          Set r1, 1
          Send r0, r1
          Send r0, r1
          Set r1, 2
          Send r0, r1
          Send r0, r1
          Halt
      B:
        type: '?C{go. ?A{m. ?A{m. ?A{m. ?A{m. end}}}}}'
        code: |
          Receive r0, r5
          Receive r0, r1
          Receive r0, r2
          Receive r0, r3
          Receive r0, r4
          Halt
      C:
        type: '?A{go. !B{go. end}}'
        code: |
          Receive r0, r1
          Set r1, go
          Send r0, r1
          Halt
    expect: {result: AllDone, coroutines: {1: {registers: {r1: 3, r2: 1, r3: 1, r4: 2, r5: go}}}}

  - name: a value is received once only
    rules: [RECEIVE.2]
    config: *plain
    image:
      A:
        type: '!B{m. ?B{n. end}}'
        code: |
          Set r1, 7
          Send r0, r1
          Receive r0, r1
          Halt
      B:
        type: '?A{m. ?A{m. end}}'
        code: |
          Set r2, untouched
          Receive r0, r1
          Receive r0, r2
          Halt
    expect: {result: {one_of: [Stuck, MaxRoundsExceeded]}, coroutines: {1: {registers: {r1: 7, r2: untouched}}}}

  - name: of two senders <first> is heard first, as the type says
    rules: [RECEIVE.2]
    config: *plain
    image:
      A:
        type: '!C{m. end}'
        code: |
          Set r1, A
          Send r0, r1
          Halt
      B:
        type: '!C{m. end}'
        code: |
          Set r1, B
          Send r0, r1
          Halt
      C:
        type: '?<first>{m. ?<second>{m. end}}'
        code: |
          Receive r0, r1
          Receive r0, r2
          Halt
    expect: {result: AllDone, coroutines: {2: {registers: {r1: <first>, r2: <second>}}}}
    table:
      - [first, second]
      - [A, B]
      - [B, A]

  - name: a sender does not get its own value back
    rules: [RECEIVE.2]
    config: *plain
    image:
      A:
        type: '!B{m. ?B{m. end}}'
        code: |
          Set r1, 7
          Set r2, untouched
          Send r0, r1
          Receive r0, r2
          Halt
      B: {type: '?A{m. !A{m. end}}', code: "Yield\nJump 0"}
    expect: {result: MaxRoundsExceeded, coroutines: {0: {registers: {r2: untouched}}}}

  - name: the same roles in another session have edges of their own
    rules: [RECEIVE.2]
    steps:
      - do: set_up
        config: *plain
        image: {A: {type: '!B{m. end}', code: "Yield\nJump 0"}, B: *receiver}
      - do: run
        image: {A: *seven, B: {type: '?A{m. end}', code: "Yield\nJump 0"}}
        expect:
          result: MaxRoundsExceeded
          emitted: {Sent: [{session: 1}], Received: []}
          sessions: {0: {buffers: []}, 1: {buffers: [{sender: A, receiver: B, values: [7]}]}}

  - name: with no message Receive waits and writes nothing
    rules: [RECEIVE.3]
    image: {A: *waits, B: {type: '!A{m. end}', code: "Yield\nJump 0"}}
    expect:
      result: MaxRoundsExceeded
      emitted: {Received: []}
      coroutines: {0: {registers: {r1: untouched}}}
      sessions: {0: {types: {A: '?B{m. end}'}}}

  - name: Receive goes on when a late message comes
    rules: [RECEIVE.3]
    config: *plain
    image:
      A: *waits
      B:
        type: '!A{m. end}'
        code: |
          Yield
          Yield
          Yield
          Set r1, 7
          Send r0, r1
          Halt
    expect: {result: AllDone, coroutines: {0: {registers: {r1: 7}}}}

  - name: <op> goes on when a late message comes in a second session
    rules: [RECEIVE.3, LOAD.5]
    steps:
      - {do: set_up, config: *plain, image: {A: {code: Halt}}}
      - do: run
        image:
          A: {type: '?B{m. end}', code: "<op>\nSet r2, after\nHalt"}
          B: {type: '!A{m. end}', code: "Yield\nYield\nYield\nSet r1, 7\n<answer>\nHalt"}
        expect: {result: AllDone, coroutines: {1: {registers: {r2: after}}}}
    table:
      - [op, answer]
      - ['Receive r0, r1', 'Send r0, r1']
      - ['Choose r0, {m: 1}', 'Offer r0, m']

  - name: a Receive that waits keeps its pc, and the handler hears nothing
    rules: [RECEIVE.4, SCHEDULE.3]
    image: {A: *waits, B: end}
    expect: {result: Stuck, calls: [], coroutines: {0: {pc: 1, status: Blocked, blocked_on: Recv}}}

  - name: Receive takes the first of several branches, whatever was sent
    rules: [SEND.4]
    image:
      A: '!B{b. end, a. end}'
      B:
        type: '?A{a. !A{x. end}, b:Nat. end}'
        code: |
          Receive r0, r1
          Yield
          Jump 1
    rounds: 4
    expect:
      emitted: {Sent: [{label: b}], Received: [{label: a}]}
      coroutines: {1: {registers: {r1: b}}}
      sessions: {0: {types: {B: '!A{x. end}'}}}

  - name: the handler is told of the message, and dst is written after its own writes
    rules: [RECEIVE.4]
    image: {A: *seven, B: *receiver}
    handler: [{call: recv, write: [{register: 1, value: lost}, {register: 2, value: kept}]}]
    expect:
      result: AllDone
      calls:
        - {call: send, sid: 0, role: A, partner: B, label: m, value: 7}
        - {call: recv, role: B, partner: A, label: m, value: 7}
      coroutines: {0: {registers: {r2: Unit}}, 1: {registers: {r1: 7, r2: kept}}}

  - name: when the handler fails, the message is gone and dst is not written
    rules: [RECEIVE.4, HANDLER.2]
    image: {A: *seven, B: *receiver}
    handler: [{call: recv, answer: fail}]
    expect:
      fault: Invoke
      emitted: {Received: []}
      coroutines: {1: {pc: 0, registers: {r1: Unit}}}
      sessions: {0: {buffers: [], types: {B: '?A{m. end}'}}}

  - name: a dst out of range is noticed only once a message has been taken
    rules: [<rule>]
    until: <until>
    steps:
      - do: run
        config: {num_registers: 4}
        image:
          A:
            type: '?B{m. end}'
            code: |
              Receive r0, r4
              Halt
          B: end
        expect: {result: Stuck}
      - do: run
        inject: [{sender: B, receiver: A, value: 7}]
        expect:
          fault: OutOfRegisters
          calls: <calls>
          trace: <trace>
          sessions: {0: {buffers: [], types: {A: '?B{m. end}'}}}
    table:
      - [rule, until, calls, trace]
      - [ORDER.2, 2, [{call: recv, value: 7}], [OutputConditionChecked, Faulted]]
      - [RECEIVE.5, '', [], [Faulted]]

  - name: the payload is checked before a dst out of range
    rules: [RECEIVE.5]
    image: {A: {type: '?B{m:Bool. end}', code: "Receive r0, r16\nHalt"}, B: end}
    inject: [{sender: B, receiver: A, value: 7}]
    expect: {fault: TypeViolation, sessions: {0: {buffers: []}}}
