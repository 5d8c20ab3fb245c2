# The checks of a payload: its annotation and its size, in each mode.
machine: telltale

define:
  sends: &sends
    type: '!B{m:<annotation>. end}'
    code: |
      Send r0, r1
      Halt
  misfits: &misfits
    - [what, annotation, value, details]
    - [a Bool, Nat, true, {expected: Nat, actual: Bool}]
    - [Unit, Nat, Unit, {expected: Nat, actual: Unit}]
    - [a Nat, Unit, 0, {expected: Unit, actual: Nat}]
    - [a Nat, Bool, 1, {expected: Bool, actual: Nat}]
    - [a Nat, String, 7, {expected: String, actual: Nat}]
    - [a Str, Nat, seven, {expected: Nat, actual: String}]
    - [swapped parts, 'Prod(Nat, Bool)', [true, 1], {expected: {Prod: [Nat, Bool]}, actual: {Prod: [Bool, Nat]}}]
    - [a wrong second part, 'Prod(Nat, Bool)', [1, 1], {actual: {Prod: [Nat, Nat]}}]
    - [a wrong first part, 'Prod(Nat, Bool)', [true, true], {actual: {Prod: [Bool, Bool]}}]
    - [another role, 'Chan(0, A)', B@0, {expected: {Chan: {sid: 0, role: A}}, actual: {Chan: {sid: 0, role: B}}}]
    - [another session, 'Chan(1, A)', A@0, {actual: {Chan: {sid: 0, role: A}}}]
  pair: &pair {A: '!B{m. end}', B: '?A{m. end}'}

cases:
  - name: a <annotation> passes both sides under <mode>
    rules: [PAYLOAD.1]
    config: {payload_validation_mode: <mode>}
    image: {A: *sends, B: '?A{m:<annotation>. end}'}
    write: [{register: 1, value: <value>}]
    expect: {result: AllDone, coroutines: {1: {registers: {r1: <value>}}}}
    table:
      - [annotation, value, mode]
      - [Unit, Unit, Structural]
      - [Bool, false, Structural]
      - [Nat, 7, Structural]
      - [String, seven, Structural]
      - ['Prod(Nat, Prod(Bool, String))', [1, [true, s]], Structural]
      - ['Chan(0, B)', B@0, Structural]
      - [Nat, 7, StrictSchema]

  - name: Send refuses <what> for a <annotation>
    rules: [PAYLOAD.1]
    image: {A: *sends, B: end}
    write: [{register: 1, value: <value>}]
    expect: {fault: TypeViolation, details: <details>, sessions: {0: {buffers: []}}}
    table: *misfits

  - name: Receive takes and refuses <what> for a <annotation>
    rules: [PAYLOAD.1]
    image: {A: '?B{m:<annotation>. end}', B: end}
    inject: [{sender: B, receiver: A, value: <value>}]
    expect:
      fault: TypeViolation
      details: <details>
      calls: []
      sessions: {0: {buffers: []}}
    table: *misfits

  - name: under <mode> a Bool that the handler delivers for a Nat is refused
    rules: [PAYLOAD.1]
    config: {payload_validation_mode: <mode>}
    image: &nats {A: '!B{m:Nat. end}', B: '?A{m:Nat. end}'}
    write: [{register: 1, value: 7}]
    handler: [{call: send, value: true}]
    expect: {fault: TypeViolation, details: {expected: Nat, actual: Bool}, tick: 1, statuses: [Faulted, Ready]}
    table:
      - [mode]
      - [Structural]
      - [StrictSchema]

  - name: the handler may mend a value that does not fit
    rules: [PAYLOAD.1]
    image: *nats
    handler: [{call: send, value: 7}]
    expect: {result: AllDone, coroutines: {1: {registers: {r1: 7}}}}

  - name: Offer is held to the annotation of the branch that it takes
    rules: [PAYLOAD.1]
    image:
      A:
        type: 'mu x. !B{a:Nat. x, b:String. x}'
        code: |
          Offer r0, b
          Offer r0, a
          Halt
      B: end
    expect:
      fault: TypeViolation
      details: {expected: Nat, actual: String}
      sessions: {0: {buffers: [{sender: A, receiver: B, values: [b]}]}}

  - name: <what> fits in <size> bytes, and not in <less>
    rules: [PAYLOAD.2]
    steps:
      - do: run
        config: {max_payload_bytes: <size>}
        image: *pair
        write: [{register: 1, value: <value>}]
        expect: {result: AllDone, coroutines: {1: {registers: {r1: <value>}}}}
      - do: run
        config: {max_payload_bytes: <less>}
        image: *pair
        write: [{register: 1, value: <value>}]
        expect: {fault: TypeViolation, statuses: [Faulted, Ready], sessions: {0: {buffers: []}}}
    table:
      - [what, value, size, less]
      - [a Nat, 0, 8, 7]
      - [an empty Str, '', 8, 7]
      - [a Str of ASCII, abc, 11, 10]
      - [a Str of wide characters, 'é€🐢', 17, 16]
      - [an Endpoint, A@0, 17, 16]
      - [an Endpoint of a wide role, {Endpoint: {sid: 3, role: 'Żuk'}}, 20, 19]
      - [a Prod of Unit and Bool, [Unit, true], 3, 2]
      - [a nested Prod, [[1, false], ab], 21, 20]

  - name: <value> fits in one byte
    rules: [PAYLOAD.2]
    config: {max_payload_bytes: 1}
    image: *pair
    write: [{register: 1, value: <value>}]
    expect: {result: AllDone}
    table:
      - [value]
      - [Unit]
      - [true]

  - name: the size is checked under <mode> along <type>
    rules: [PAYLOAD.2]
    config: {max_payload_bytes: 9, payload_validation_mode: <mode>}
    image: {A: <type>, B: {type: '!A{m. end}', code: Halt}}
    inject: [{sender: B, receiver: A, value: ab}]
    expect: {fault: TypeViolation, details: {expected: <expected>, actual: String}, tick: 1}
    table:
      - [type, mode, expected]
      - ['?B{ab. end}', Structural, String]
      - ['?B{ab:Nat. end}', Structural, Nat]
      - ['?B{ab:String. end}', StrictSchema, String]
      - ['?B{ab. end, c. end}', Structural, String]
      - ['!B{ab. end, c. end}', Structural, String]

  - name: StrictSchema wants an annotation in <type>
    rules: [PAYLOAD.3]
    config: {payload_validation_mode: StrictSchema}
    image: {A: <type>, B: {type: '!A{m. end}', code: Halt}}
    write: [{register: 1, value: 7}]
    inject: [{sender: B, receiver: A, value: 7}]
    expect: {fault: TypeViolation, details: {expected: Unit, actual: Nat}, tick: 1}
    table:
      - [type]
      - ['!B{m. end}']
      - ['?B{m. end}']

  - name: StrictSchema wants an annotation for Unit too
    rules: [PAYLOAD.3]
    config: {payload_validation_mode: StrictSchema}
    image: *pair
    expect: {fault: TypeViolation, tick: 1}

  - name: StrictSchema wants no annotation for a label
    rules: [PAYLOAD.3]
    config: {payload_validation_mode: StrictSchema}
    image: {A: '!B{a. end, b. end}', B: '?A{a. end, b. end}'}
    expect: {result: AllDone}

  - name: Off lets a Bool pass for a Nat
    rules: [PAYLOAD.3]
    config: {payload_validation_mode: 'Off'}
    image: *nats
    handler: [{call: send, value: true}]
    expect: {result: AllDone, coroutines: {1: {registers: {r1: true}}}}

  - name: Off lets values and labels of any size pass
    rules: [PAYLOAD.3]
    config: {payload_validation_mode: 'Off', max_payload_bytes: 1}
    image: {A: '!B{m. !B{a:Nat. end, b. end}}', B: '?A{m. ?A{a. end, b. end}}'}
    write: [{register: 1, value: 7}]
    expect: {result: AllDone, coroutines: {1: {registers: {r1: 7}}}}

  - name: the mode may be spelled <mode>, as the real VM does
    rules: [<rule>]
    config: {payload_validation_mode: <mode>}
    image: {A: <type>, B: end}
    write: [{register: 1, value: true}]
    expect: {fault: <fault>}
    table:
      - [mode, type, fault, rule]
      - ['off', '!B{m:Nat. end}', none, PAYLOAD.3]
      - [structural, '!B{m:Nat. end}', TypeViolation, PAYLOAD.1]
      - [strict_schema, '!B{m. end}', TypeViolation, PAYLOAD.3]
