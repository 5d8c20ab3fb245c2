# Nobody starves, and a run tells how it ended. A scheduler may wait for a Yield, so a loop without one rests on SCHEDULE.1.
machine: telltale

define:
  plain: &plain {num_registers: 8, buffer_mode: Fifo, buffer_capacity: 16, payload_validation_mode: Structural}
  spins: &spins {code: 'Jump 0'}
  yields: &yields
    code: |
      Yield
      Jump 0
  works: &works
    code: |
      Set r1, 1
      Yield
      Set r1, 2
      Halt

cases:
  - name: a coroutine ends <where>
    rules: [FAIRNESS.1]
    image: <image>
    expect: {result: MaxRoundsExceeded, coroutines: <coroutines>}
    table:
      - [where, image, coroutines]
      - [after two that yield for ever, {A: *yields, B: *yields, C: *works}, {2: &done {status: Done, registers: {r1: 2}}}]
      - [before one that yields for ever, {A: *works, B: *yields}, {0: *done}]

  - name: a coroutine ends <where>
    rules: [FAIRNESS.1, SCHEDULE.1]
    tags: [may-not-end]
    image: <image>
    expect: {result: MaxRoundsExceeded, coroutines: <coroutines>}
    table:
      - [where, image, coroutines]
      - [after one that spins, {A: *spins, B: *works}, {1: *done}]
      - [before one that spins, {A: *works, B: *spins}, {0: *done}]
      - [between two that spin, {A: *spins, B: *works, C: *spins}, {1: *done}]

  - name: a receiver is woken beside one that spins, under <policy>
    rules: [FAIRNESS.1, SCHEDULE.1]
    tags: [may-not-end]
    config: {<<: *plain, sched_policy: <policy>}
    image: {A: *spins, B: '?C{a. !C{b. end}}', C: '!B{a. ?B{b. end}}'}
    expect: {result: MaxRoundsExceeded, coroutines: {1: {status: Done}, 2: {status: Done}}}
    table:
      - [policy]
      - [Cooperative]
      - [RoundRobin]

  - name: a receiver is woken beside one that yields for ever
    rules: [FAIRNESS.1]
    config: *plain
    image: {A: *yields, B: '?C{a. !C{b. end}}', C: '!B{a. ?B{b. end}}'}
    expect: {result: MaxRoundsExceeded, coroutines: {1: {status: Done}, 2: {status: Done}}}

  - name: a later session runs beside one that talks for ever
    rules: [FAIRNESS.1, LOAD.5]
    steps:
      - do: run
        config: *plain
        image: {A: 'mu x. !B{ping. ?B{pong. x}}', B: 'mu x. ?A{ping. !A{pong. x}}'}
        rounds: 200
        expect: {result: MaxRoundsExceeded}
      - {do: run, image: {C: *works}, expect: {result: MaxRoundsExceeded, coroutines: {2: *done}}}

  - name: a child runs beside a parent that spins
    rules: [FAIRNESS.1, SCHEDULE.1]
    tags: [may-not-end]
    image:
      A:
        code: |
          Spawn 2, []
          Jump 1
          Set r1, 2
          Halt
    expect: {result: MaxRoundsExceeded, statuses: [{one_of: [Ready, Blocked]}, Done]}

  - name: a child runs beside a parent that yields for ever
    rules: [FAIRNESS.1]
    image: {A: {code: "Spawn 3, []\nYield\nJump 1\nHalt"}}
    expect: {result: MaxRoundsExceeded, statuses: [{one_of: [Ready, Blocked]}, Done]}

  - name: an endless loop uses up the rounds of every run
    rules: [RUN.1]
    steps:
      - {do: run, image: {A: *yields}, rounds: 8, expect: {result: MaxRoundsExceeded}}
      - {do: run, rounds: 8, expect: {result: MaxRoundsExceeded}}

  # C waits for the host, so the first run is not over however much a round holds.
  - name: a run that was cut short is resumed where it stopped
    rules: [RUN.1]
    tags: ['regardless:SCHEDULE.1']
    steps:
      - do: run
        config: *plain
        image:
          A:
            type: '!B{a. ?B{b. !B{c. ?B{d. end}}}}'
            code: |
              Set r1, 7
              Send r0, r1
              Receive r0, r2
              Send r0, r2
              Receive r0, r3
              Halt
          B:
            type: '?A{a. !A{b. ?A{c. !A{d. end}}}}'
            code: |
              Receive r0, r1
              Send r0, r1
              Receive r0, r2
              Send r0, r2
              Halt
          C: {type: '?A{go. end}', code: "Receive r0, r1\nHalt"}
        rounds: 2
        expect: {result: {one_of: [MaxRoundsExceeded, Stuck]}}
      - do: run
        inject: [{sender: A, receiver: C, value: 1}]
        expect: {result: AllDone, coroutines: {0: {registers: {r3: 7}}}, sessions: {0: {buffers: []}}}

  - name: the run is Stuck when <what>
    rules: [RUN.1, RUN.2]
    image: <image>
    expect: {result: Stuck, emitted: {Received: [], Chose: []}}
    table: &deadlocks
      - [what, image]
      - [two wait for each other, {A: '?B{m. !B{n. end}}', B: '?A{n. !A{m. end}}'}]
      - [three wait in a ring, {A: '?C{m. !B{m. end}}', B: '?A{m. !C{m. end}}', C: '?B{m. !A{m. end}}'}]
      - [two wait for a label, {A: '?B{m. end, n. end}', B: '?A{m. end, n. end}'}]
      - [the partner has ended, {A: '?B{m. end}', B: end}]

  - name: the run is never done when <what>
    rules: [RUN.1]
    image: <image>
    expect: {result: {one_of: [Stuck, MaxRoundsExceeded]}, emitted: {Sent: [], Received: [], Chose: []}}
    table: *deadlocks

  - name: one who waits for a role that the session lacks is Stuck
    rules: [RUN.1, LOAD.3]
    image: {A: {type: '?B{m. end}', code: 'Receive r0, r1'}}
    rounds: 8
    expect: {result: Stuck, tick: 2, statuses: [Blocked]}
