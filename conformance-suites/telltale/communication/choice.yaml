# Offer and Choose: a label picks a branch of the type, and an entry of the table.
machine: telltale

define:
  plain: &plain {num_registers: 8, buffer_mode: Fifo, buffer_capacity: 16, payload_validation_mode: Structural}
  offers: &offers
    type: '!B{a. end, b. end}'
    code: |
      Offer r0, b
      Halt
  chooses: &chooses
    type: '?B{a. end, b. end}'
    code: |
      Choose r0, {a: 1, b: 2}
      Halt
      Halt

cases:
  - name: the label <label> leads both sides along its branch
    rules: [OFFER.1, CHOOSE.1]
    config: *plain
    image:
      A:
        type: '!B{a. ?B{x. end}, ab. ?B{y. end}, Ab. ?B{z. end}}'
        code: |
          Offer r0, <label>
          Receive r0, r1
          Halt
      B:
        type: '?A{ab. !A{y. end}, Ab. !A{z. end}, a. !A{x. end}}'
        code: |
          Choose r0, {Ab: third, a: first, ab: second}
          Halt
          first:
          Set r1, 1
          Jump answer
          second:
          Set r1, 2
          Jump answer
          third:
          Set r1, 3
          answer:
          Send r0, r1
          Halt
    expect:
      result: AllDone
      coroutines: {0: {registers: {r1: <answer>}}}
      emitted:
        Offered: [{edge: {sid: 0, sender: A, receiver: B}, label: <label>}]
    table:
      - [label, answer]
      - [a, 1]
      - [ab, 2]
      - [Ab, 3]

  - name: after <label> the types are those of its branch
    rules: [OFFER.1, CHOOSE.1, TYPE.2]
    config: *plain
    image:
      A:
        type: '!B{a. !B{x. end}, b. ?B{y. end}, c. end}'
        code: |
          Offer r0, <label>
          Yield
          Jump 1
      B:
        type: '?A{c. end, a. ?A{x. end}, b. !A{y. end}}'
        code: |
          Choose r0, {a: 1, b: 1, c: 1}
          Yield
          Jump 1
    expect: {result: MaxRoundsExceeded, sessions: {0: {types: {A: <left>, B: <right>}}}}
    table:
      - [label, left, right]
      - [a, '!B{x. end}', '?A{x. end}']
      - [b, '?B{y. end}', '!A{y. end}']
      - [c, end, end]

  - name: a choice of one label, through a copy of the endpoint, writes no register
    rules: [OFFER.1, CHOOSE.1]
    config: *plain
    image:
      A:
        type: '!B{only. end}'
        code: |
          Move r7, r0
          Set r0, 1
          Set r1, 2
          Offer r7, only
          Halt
      B:
        type: '?A{only. end}'
        code: |
          Move r7, r0
          Set r0, 3
          Set r1, 4
          Choose r7, {only: done}
          Set r1, skipped
          done:
          Halt
    expect:
      result: AllDone
      coroutines: {0: {registers: {r0: 1, r1: 2, r7: A@0}}, 1: {registers: {r0: 3, r1: 4, r7: B@0}}}

  - name: labels arrive in order, and the table may lead back to pc 0
    rules: [CHOOSE.1, RECEIVE.2]
    config: *plain
    image:
      A:
        type: 'mu x. !B{a. x, b. x, stop. end}'
        code: |
          Offer r0, b
          Offer r0, a
          Offer r0, a
          Offer r0, stop
          Halt
      B:
        type: 'mu x. ?A{a. x, b. x, stop. end}'
        code: |
          Move r4, r3
          Move r3, r2
          Move r2, r1
          Set r1, a
          next:
          Choose r0, {a: 0, b: other, stop: over}
          other:
          Set r1, b
          Jump next
          over:
          Halt
    write: [{coroutine: 1, register: 1, value: start}]
    expect: {result: AllDone, coroutines: {1: {registers: {r4: start, r3: b, r2: a, r1: a}}}}

  - name: Choose waits for its partner, and leaves the label of another role
    rules: [RECEIVE.2, RECEIVE.3]
    config: *plain
    image:
      A: *offers
      B:
        type: '?C{a. ?A{a. end, b. end}, b. end}'
        code: |
          Set r1, wrong
          Choose r0, {a: 2, b: 4}
          Choose r0, {a: 4, b: 3}
          Set r1, right
          Halt
      C:
        type: '!B{a. ?A{never. end}, b. end}'
        code: |
          Yield
          Yield
          Yield
          Offer r0, a
          Yield
          Jump 4
    expect:
      statuses: [Done, Done, {one_of: [Ready, Blocked]}]
      coroutines: {1: {registers: {r1: right}}}

  - name: with no label Choose waits
    rules: [RECEIVE.3]
    image: {A: *chooses, B: {type: '!A{a. end, b. end}', code: "Yield\nJump 0"}}
    expect:
      result: MaxRoundsExceeded
      emitted: {Chose: []}
      sessions: {0: {types: {A: '?B{a. end, b. end}'}}}

  - name: Offer refuses <what>
    rules: [OFFER.2]
    config: *plain
    image:
      A:
        type: '!B{left. !B{later. end}, right. end}'
        code: |
          Offer r0, <label>
          Halt
      B: {type: '?A{left. ?A{later. end}, right. end}', code: "Yield\nJump 0"}
    expect: {fault: UnknownLabel, emitted: {Sent: [], Offered: []}, sessions: {0: {buffers: []}}}
    table:
      - [what, label]
      - [a label that is nowhere, middle]
      - [a label in other letter case, Left]
      - [the start of a label, lef]
      - [a label of a later step, later]

  - name: Choose refuses a label that <what>
    rules: [CHOOSE.2]
    config: *plain
    image:
      A: *offers
      B:
        type: <type>
        code: |
          Choose r0, <table>
          Halt
    expect: {fault: UnknownLabel, emitted: {Chose: []}}
    table:
      - [what, type, table]
      - [the table lacks, '?A{a. end, b. end}', '{a: 1}']
      - [the type lacks, '?A{a. end, c. end}', '{a: 1, b: 1}']
      - [both lack, '?A{a. end, c. end}', '{a: 1, c: 1}']
      - [the table has in other letter case, '?A{a. end, b. end}', '{a: 1, B: 1}']

  - name: <instruction> on <type> tells the unknown label, and the handler hears nothing
    rules: [FAULT.3]
    image:
      A:
        type: <type>
        code: |
          <instruction>
          Halt
      B: {type: '!A{m. end}', code: Halt}
    inject: [{sender: B, receiver: A, value: c}]
    expect: {fault: UnknownLabel, details: {name: c}, calls: [], sessions: {0: {types: {A: <type>}, buffers: <left>}}}
    table:
      - [instruction, type, left]
      - ['Offer r0, c', '!B{a. end}', [{sender: B, receiver: A, values: [c]}]]
      - ['Offer r0, c', '!B{}', [{sender: B, receiver: A, values: [c]}]]
      - ['Choose r0, {c: 1}', '?B{a. end}', []]
      - ['Choose r0, {c: 1}', '?B{}', []]
      - ['Choose r0, {}', '?B{c. end}', []]

  - name: the label travels as a Str, with two events on each side
    rules: [OFFER.3, CHOOSE.3, RECEIVE.4]
    steps:
      - do: step
        image: {A: *offers, B: '?A{a. end, b. end}'}
        expect:
          events: [Opened, {Sent: {tick: 1, session: 0, from: A, to: B, label: b}}, {Offered: {tick: 1, label: b}}]
          calls: [{call: send, sid: 0, role: A, partner: B, label: b, value: b}]
          sessions: {0: {buffers: [{sender: A, receiver: B, values: [b]}]}}
      - do: step
        handler: [{call: recv, write: [{register: 2, value: told}]}]
        expect:
          events: [{Received: {tick: 2, session: 0, from: A, to: B, label: b}}, {Chose: {tick: 2, label: b}}]
          calls: [{call: recv, role: B, partner: A, label: b, value: b}]
          coroutines: {1: {pc: 2, registers: {r1: Unit, r2: told}}}

  - name: the handler may deliver another label than the one offered
    rules: [OFFER.3]
    image: {A: *offers, B: '?A{a. end, b. end}'}
    handler: [{call: send, value: a}]
    expect:
      result: AllDone
      emitted: {Sent: [{label: b}], Offered: [{label: b}], Received: [{label: a}], Chose: [{label: a}]}

  - name: of two branches of one name Offer takes the first
    rules: [OFFER.3, OFFER.4]
    steps:
      - do: step
        image: {A: {type: '!B{a. end, b. ?B{x. end}, b:Nat. end}', code: 'Offer r0, b'}, B: end}
        expect: {sessions: {0: {types: {A: '?B{x. end}'}}}}

  - name: <type> runs along the first of two branches of one name
    from: 22
    rules: [OFFER.4]
    image: {A: {type: <type>, code: "<instruction>\nSend r0, r1\nHalt"}, B: {type: '!A{a. end}', code: Halt}}
    inject: [{sender: B, receiver: A, value: a}]
    expect: {result: AllDone}
    table:
      - [type, instruction]
      - ['!B{a. !B{m. end}, a. end}', 'Offer r0, a']
      - ['?B{a. !B{m. end}, a. end}', 'Choose r0, {a: 1}']

  - name: Choose refuses a <kind> under <mode>
    rules: [CHOOSE.3]
    config: {payload_validation_mode: <mode>}
    image: {A: *chooses, B: end}
    inject: [{sender: B, receiver: A, value: <value>}]
    expect: {fault: TypeViolation, details: {expected: String, actual: <actual>}, calls: [], sessions: {0: {buffers: []}}}
    table:
      - [kind, actual, mode, value]
      - [Unit, Unit, Structural, Unit]
      - [Bool, Bool, Structural, true]
      - [Nat, Nat, Structural, 0]
      - [Prod, {Prod: [String, String]}, Structural, [a, a]]
      - [Chan, {Chan: {sid: 0, role: A}}, Structural, A@0]
      - [Nat, Nat, 'Off', 0]
      - [Nat, Nat, StrictSchema, 0]

  - name: Choose minds no annotation under <mode>
    rules: [CHOOSE.3]
    config: {payload_validation_mode: <mode>}
    image: {A: '?B{a:Nat. end, b:Bool. end}', B: end}
    inject: [{sender: B, receiver: A, value: a}]
    expect: {result: AllDone, emitted: {Chose: [{label: a}]}}
    table:
      - [mode]
      - [Structural]
      - [StrictSchema]

  - name: when the handler fails, Choose does not jump
    rules: [RECEIVE.4, HANDLER.2]
    image: {A: *chooses, B: end}
    inject: [{sender: B, receiver: A, value: b}]
    handler: [{call: recv, answer: fail}]
    expect:
      fault: Invoke
      emitted: {Received: [], Chose: []}
      coroutines: {0: {pc: 0}}
      sessions: {0: {buffers: [], types: {A: '?B{a. end, b. end}'}}}
