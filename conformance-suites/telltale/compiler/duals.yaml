# Programs that are compiled from types which fit each other, and run.
machine: telltale

define:
  plain: &plain {num_registers: 8, buffer_mode: Fifo, buffer_capacity: 16, payload_validation_mode: Structural}

cases:
  - name: <what> runs to its end
    rules: [COMPILE.11]
    config: *plain
    image: <image>
    expect: {result: AllDone, emitted: <emitted>, sessions: {0: {buffers: []}}}
    table:
      - [what, image, emitted]
      - - one message
        - {A: '!B{m. end}', B: '?A{m. end}'}
        - {Sent: [{from: A, label: m}]}
      - - a question and its answer
        - {A: '?B{ask. !B{tell. end}}', B: '!A{ask. ?A{tell. end}}'}
        - {Sent: [{to: A, label: ask}, {to: B, label: tell}]}
      - - a choice
        - {A: '!B{yes. end, no. end}', B: '?A{yes. end, no. end}'}
        - {Offered: [{label: yes}]}
      - - a choice whose branches are listed in another order
        - {A: '!B{b. ?B{c. end, d. end}, a. end}', B: '?A{a. end, b. !A{d. end, c. end}}'}
        - {Offered: [{label: b}, {label: d}]}
      - - a loop that is left at once
        - {A: 'mu x. !B{stop. end, more. x}', B: 'mu y. ?A{more. y, stop. end}'}
        - {Offered: [{label: stop}]}
      - - a ring of three
        - {A: '!B{a. ?C{c. end}}', B: '?A{a. !C{b. end}}', C: '?B{b. !A{c. end}}'}
        - {Sent: [{label: a}, {label: b}, {label: c}]}
      - - an exchange in which both send first
        - {A: '!B{a. ?B{b. end}}', B: '!A{b. ?A{a. end}}'}
        - {Sent: {any_order: [{to: B, label: a}, {to: A, label: b}]}}

  - name: a compiled loop follows a partner that goes round twice
    rules: [COMPILE.4, COMPILE.5, TYPE.2]
    config: *plain
    image:
      A:
        type: '!B{hello. mu x. !B{more. !B{item. x}, stop. end}}'
        code: |
          Set r1, 7
          Send r0, r1
          Offer r0, more
          Send r0, r1
          Offer r0, more
          Send r0, r1
          Offer r0, stop
          Halt
      B: '?A{hello. mu x. ?A{more. ?A{item. x}, stop. end}}'
    expect: {result: AllDone, sessions: {0: {buffers: []}}}

  - name: compiled code passes on what it received
    rules: [COMPILE.8]
    image: {A: '!B{m. end}', B: '?A{m. !C{m. end}}', C: '?B{m. end}'}
    write: [{register: 1, value: parcel}]
    expect: {result: AllDone, coroutines: {2: {registers: {r1: parcel}}}}
