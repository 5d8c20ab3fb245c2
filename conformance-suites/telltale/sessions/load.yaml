# Loading an image, and the configuration that it is loaded under.
machine: telltale

define:
  pair: &pair {A: '!B{m. end}', B: '?A{m. end}'}

cases:
  - name: each role gets a coroutine at pc 0 that owns its endpoint
    rules: [LOAD.1]
    steps:
      - do: set_up
        image: {A: '!B{m. end}', B: '?A{m. end}', C: end}
        expect:
          coroutines:
            0: {session: 0, role: A, pc: 0, registers: {r0: A@0}, owned: [{sid: 0, role: A}]}
            1: {session: 0, role: B, pc: 0, registers: {r0: B@0}, owned: [{sid: 0, role: B}]}
            2: {session: 0, role: C, pc: 0, registers: {r0: C@0}, owned: [{sid: 0, role: C}]}
          sessions:
            0: {status: Active, roles: {any_order: [A, B, C]}, buffers: [], types: {A: '!B{m. end}', B: '?A{m. end}', C: end}}

  - name: each role runs its own program
    rules: [LOAD.1]
    image:
      B:
        code: |
          Set r1, of B
          Halt
      A:
        code: |
          Set r1, of A
          Halt
    expect: {result: AllDone, coroutines: {0: {role: A, registers: {r1: of A}}, 1: {role: B, registers: {r1: of B}}}}

  - name: a later image has its own <what>
    from: 22
    rules: [LOAD.5]
    steps:
      - {do: set_up, image: *pair}
      - {do: set_up, image: <image>, expect: {sessions: {1: {roles: {any_order: <roles>}, types: <image>}}}}
    table:
      - [what, image, roles]
      - [roles, {C: end}, [C]]
      - [types, {A: '?B{n. end}', B: '!A{n. end}'}, [A, B]]
      - [third role, {A: '!B{m. end}', B: '?A{m. end}', C: end}, [A, B, C]]

  - name: a coroutine starts with Unit in its other registers, and the load is recorded
    rules: [LOAD.2]
    steps:
      - do: set_up
        config: {num_registers: 3}
        image: *pair
        expect:
          tick: 0
          trace: [{Opened: {tick: 0, session: 0, roles: [A, B]}}]
          statuses: [Ready, Ready]
          coroutines: {1: {registers: {r1: Unit, r2: Unit}, blocked_on: null, facts: [], ghost: null}}
          sessions: {0: {epoch: 0}}

  - name: <first> is numbered before <second>
    rules: [LOAD.2]
    steps:
      - do: set_up
        image: <image>
        expect:
          emitted: {Opened: [{roles: [<first>, <second>]}]}
          coroutines: {0: {role: <first>}, 1: {role: <second>}}
          sessions: {0: {roles: [<first>, <second>]}}
    table:
      - [first, second, image]
      - [Z, a, {a: end, Z: end}]
      - [P10, P9, {P9: end, P10: end}]
      - [A, AA, {AA: end, A: end}]
      - [z, é, {é: end, z: end}]
      - [Ａ, 𝐀, {𝐀: end, Ａ: end}]

  - name: a later image takes the next ids, at the present tick
    rules: [LOAD.2]
    steps:
      - {do: run, image: *pair, expect: {result: AllDone, tick: 6}}
      - do: set_up
        image: *pair
        expect:
          trace: [{Opened: {tick: 6, session: 1}}]
          statuses: [Done, Done, Ready, Ready]
          coroutines: {2: {session: 1, registers: {r0: A@1}}, 3: {session: 1, owned: [{sid: 1, role: B}]}}
      - {do: run, expect: {result: AllDone, tick: 12, emitted: {Sent: [{session: 1}], Received: [{session: 1}]}}}

  - name: an image with <what> is refused, and uses no id
    rules: [LOAD.3]
    steps:
      - do: set_up
        image: {local_types: <types>, programs: <programs>}
        expect: {fault: InvalidCodeImage, statuses: [], trace: []}
      - {do: set_up, image: {C: end}, expect: {coroutines: {0: {registers: {r0: C@0}}}}}
    table:
      - [what, types, programs]
      - [no roles, {}, {}]
      - [a type without a program, {A: End, B: End}, {A: [Halt]}]
      - [a program without a type, {A: End}, {A: [Halt], B: [Halt]}]
      - [as many programs as types but of other roles, {A: End}, {B: [Halt]}]

  - name: programs, partners and duality are not checked at loading
    rules: [LOAD.3]
    steps:
      - do: set_up
        image:
          A: {type: '!Nobody{m. x}', code: 'Jump 99'}
          B: {type: '!A{m. end}', code: 'Receive r999, r999'}
        expect: {statuses: [Ready, Ready]}

  - name: a session past max_sessions is refused, though the others have run to their end
    rules: [LOAD.4]
    steps:
      - {do: set_up, config: {max_sessions: 2}, image: *pair}
      - {do: run, image: *pair, expect: {result: AllDone}}
      - {do: set_up, image: *pair, expect: {fault: TooManySessions, trace: [], statuses: [Done, Done, Done, Done]}}

  - name: a closed session makes room for another
    rules: [LOAD.4]
    steps:
      - {do: step, config: {max_sessions: 1}, image: {A: {code: 'Close r0'}}}
      - {do: set_up, image: *pair, expect: {emitted: {Opened: [{session: 1}]}}}
      - {do: set_up, image: *pair, expect: {fault: TooManySessions}}

  - name: an opened session counts against a later load
    rules: [LOAD.4]
    steps:
      - {do: step, config: {max_sessions: 2}, image: {A: {code: 'Open [A], {A: end}, all, {A: r1}'}}}
      - {do: set_up, image: *pair, expect: {fault: TooManySessions}}

  - name: the count of sessions is looked at before the image
    rules: [LOAD.4]
    steps:
      - {do: set_up, config: {max_sessions: 1}, image: *pair}
      - {do: set_up, image: {local_types: {}, programs: {}}, expect: {fault: TooManySessions}}

  - name: the session and the coroutines within max_coroutines stay, and run
    rules: [LOAD.4]
    steps:
      - do: set_up
        config: {max_coroutines: 1}
        image: *pair
        expect:
          fault: TooManyCoroutines
          statuses: [Ready]
          emitted: {Opened: [{session: 0, roles: [A, B]}]}
          sessions: {0: {status: Active, types: {B: '?A{m. end}'}}}
      - {do: run, expect: {result: AllDone, emitted: {Sent: [{to: B}], Received: []}}}

  - name: finished coroutines count against max_coroutines
    rules: [LOAD.4]
    steps:
      - {do: run, config: {max_coroutines: 2}, image: *pair, expect: {result: AllDone}}
      - {do: set_up, image: {C: end}, expect: {fault: TooManyCoroutines, statuses: [Done, Done]}}

  - name: by default r15 is the last register
    rules: [CONFIG.1]
    image:
      A:
        code: |
          Set r15, 1
          Set r16, 1
          Halt
    expect: {fault: OutOfRegisters, coroutines: {0: {pc: 1, registers: {r15: 1}}}}

  - name: by default the 65th value on an edge blocks its sender
    rules: [CONFIG.1]
    tags: [may-not-end]
    image:
      A:
        type: 'mu x. !B{m. x}'
        code: |
          Send r0, r1
          Jump 0
      B: end
    expect: {result: Stuck, tick: 131, coroutines: {0: {blocked_on: Send}}}

  - name: by default <what>
    rules: [CONFIG.1]
    config: {initial_cost_budget: 5}
    image:
      A:
        type: <type>
        code: |
          Set r1, 7
          <instruction>
          Halt
      B: end
    expect: {fault: <fault>, coroutines: {0: {budget: <budget>}}}
    table:
      - [what, type, instruction, fault, budget]
      - [the monitor is on, '?B{m. end}', 'Send r0, r1', TypeViolation, 4]
      - [annotations are checked, '!B{m:Bool. end}', 'Send r0, r1', TypeViolation, 3]
      - [there is no speculation, end, 'Fork r1', Speculation, 3]

  - name: a 0 for <key> is refused
    rules: [CONFIG.2]
    steps:
      - {do: set_up, config: <config>, expect: {fault: InvalidConfig}}
    table:
      - [key, config]
      - [num_registers, {num_registers: 0}]
      - [max_sessions, {max_sessions: 0}]
      - [max_coroutines, {max_coroutines: 0}]
      - [instruction_cost, {instruction_cost: 0}]
      - [max_payload_bytes, {max_payload_bytes: 0}]

  - name: a 1 for each of them will do
    rules: [CONFIG.2]
    config: {num_registers: 1, max_sessions: 1, max_coroutines: 1, instruction_cost: 1, max_payload_bytes: 1}
    image: {A: end}
    expect: {result: AllDone}
