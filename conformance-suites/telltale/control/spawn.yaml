# Spawn. A required case passes r0, r1 and so on, which arrive there whether a VM packs its arguments or keeps their numbers.
machine: telltale

define:
  - &on {speculation_enabled: true}

cases:
  - name: the child starts at its target, and the parent goes on
    rules: [SPAWN.1]
    image:
      A:
        code: |
          Spawn child, []
          Set r1, parent
          Halt
          Invoke skipped
          child:
          Invoke go
          Halt
    expect:
      result: AllDone
      statuses: [Done, Done]
      calls: [{call: step}]
      coroutines: {0: {registers: {r1: parent}}}

  - name: the arguments <args> fill the first registers in their order
    rules: [SPAWN.1, SPAWN.4]
    config: {<<: *on, num_registers: 8}
    image:
      A:
        code: |
          Set r1, 11
          Set r2, 22
          Set r5, 55
          Spawn child, <args>
          Halt
          child:
          Fork r0
          Join
          Fork r1
          Join
          Fork r2
          Join
          Halt
    expect: {result: AllDone, emitted: {Forked: [{ghost: <a>}, {ghost: <b>}, {ghost: <c>}]}}
    table:
      - [args, a, b, c]
      - ['[r1, r2, r5]', 11, 22, 55]
      - ['[r5, r2, r1]', 55, 22, 11]
      - ['[r2, r2, r1]', 22, 22, 11]

  - name: the child has copies of its arguments
    rules: [SPAWN.1]
    config: {num_registers: 8}
    image: {A: {code: "Set r1, one\nSet r2, 2\nSpawn 3, [r0, r1, r2]\nHalt"}}
    expect: {result: AllDone, coroutines: {1: {registers: {r0: A@0, r1: one, r2: 2}}}}

  - name: the arguments are copied at the Spawn, and may fill every register
    rules: [SPAWN.1]
    config: {num_registers: 2}
    image:
      A:
        code: |
          Set r1, 1
          Spawn child, [r0, r1]
          Set r1, 2
          Halt
          child:
          Yield
          Yield
          Halt
    expect: {result: AllDone, coroutines: {0: {registers: {r0: A@0, r1: 2}}, 1: {registers: {r1: 1}}}}

  - name: the child runs the program of its parent, from a target before the Spawn
    rules: [SPAWN.1]
    config: {num_registers: 8}
    image:
      A: {code: Halt}
      B: {code: "Jump 3\nMove r2, r1\nHalt\nSet r1, 6\nSpawn 1, [r0, r1]\nHalt"}
    expect: {result: AllDone, statuses: [Done, Done, Done], coroutines: {2: {registers: {r2: 6}}}}

  - name: a child may spawn, and outlive its parent
    rules: [SPAWN.1]
    config: {num_registers: 8}
    image:
      A:
        code: |
          Set r1, 8
          Spawn child, [r0, r1]
          Halt
          child:
          Spawn grandchild, [r0, r1]
          Halt
          grandchild:
          Move r2, r1
          Halt
    expect: {result: AllDone, statuses: [Done, Done, Done], coroutines: {2: {registers: {r2: 8}}}}

  - name: a child begins with nothing but its arguments
    rules: [SPAWN.2, LOAD.5]
    tags: [may-not-end]
    steps:
      - do: run
        config: {speculation_enabled: true, num_registers: 5, initial_cost_budget: 50}
        image: {A: {code: Halt}, B: {code: Halt}}
      - do: run
        image: {C: {code: "Set r1, 3\nTag r2, r3\nFork r1\nSpawn 5, [r2, r0]\nJump 4\nHalt"}}
        write: [{coroutine: 2, register: 2, value: [C@1, secret]}, {coroutine: 2, register: 4, value: last}]
        rounds: 4
        expect:
          events: [Opened, Tagged, Forked]
          coroutines:
            2: {pc: 4, budget: 46, ghost: 3, owned: [C@1], facts: [{endpoint: C@1, fact: secret}]}
            3:
              session: 1
              role: C
              pc: 5
              status: Ready
              budget: 50
              ghost: null
              owned: []
              facts: []
              registers: {r0: [C@1, secret], r1: C@1, r2: Unit, r3: Unit, r4: Unit}

  - name: without arguments even r0 is Unit
    rules: [SPAWN.2]
    image: {A: {code: "Spawn 1, []\nHalt"}}
    expect: {coroutines: {1: {registers: {r0: Unit}}}}

  - name: children take ids in turn, and a later load goes on from there
    rules: [SPAWN.2, LOAD.5]
    steps:
      - do: run
        image: {A: {code: "Set r1, one\nSpawn 4, [r1]\nSet r1, two\nSpawn 4, [r1]\nHalt"}, B: {code: Halt}}
        expect: {coroutines: {2: {role: A, registers: {r0: one}}, 3: {role: A, registers: {r0: two}}}}
      - {do: set_up, image: {C: {code: Halt}}, expect: {coroutines: {4: {role: C}}}}

  - name: a child cannot use the endpoint that it has a copy of
    rules: [SPAWN.2]
    tags: [may-not-end]
    image:
      A: {type: '!B{m. end}', code: "Spawn 2, [r0]\nJump 1\nSend r0, r1\nHalt"}
      B: '?A{m. end}'
    expect: {fault: ChannelClosed, emitted: {Sent: [], Faulted: [{coro_id: 2}]}}

  - name: arguments past the last register are ignored
    rules: [SPAWN.2]
    config: {num_registers: 2}
    image: {A: {code: "Set r1, 5\nSpawn 2, [r1, r0, r0, r1]\nHalt"}}
    expect: {result: AllDone, coroutines: {1: {registers: {r0: 5, r1: A@0}}}}

  - name: a limit of <limit> coroutines stops a loop of Spawns, though the children have halted
    rules: [SPAWN.3]
    tags: [may-not-end]
    config: {max_coroutines: <limit>}
    image: {A: {code: "Spawn 2, []\nJump 0\nHalt"}}
    expect: {fault: Speculation, statuses: <statuses>, coroutines: {0: {pc: 0}}}
    table:
      - [limit, statuses]
      - [1, [Faulted]]
      - [2, [Faulted, Done]]
      - [4, [Faulted, Done, Done, Done]]

  - name: the coroutines of other sessions count towards the limit
    rules: [SPAWN.3, LOAD.5]
    steps:
      - {do: run, config: {max_coroutines: 2}, image: {A: {code: Halt}}}
      - {do: run, image: {B: {code: "Spawn 1, []\nHalt"}}, expect: {fault: Speculation, statuses: [Done, Faulted]}}
