# Set, Move and Jump.
machine: telltale

cases:
  - name: Set writes <kind> over an older value
    rules: [SET.1]
    image: {A: {code: "Set r1, <text>\nHalt"}}
    write: [{register: 1, value: [old, 1]}]
    expect: {result: AllDone, coroutines: {0: {registers: {r1: <value>}}}}
    table:
      - [kind, text, value]
      - [Unit, Unit, Unit]
      - [a true Bool, 'true', true]
      - [a false Bool, 'false', false]
      - [zero, '0', 0]
      - [a Nat past 31 bits, '2147483648', 2147483648]
      - [a Nat that a double would round, '9007199254740993', 9007199254740993]
      - [the largest Nat, '18446744073709551615', 18446744073709551615]
      - [a Str, tea, tea]
      - [the empty Str, '""', '']
      - [a Str that spells a Bool, '{Str: "true"}', {Str: 'true'}]
      - [a Str outside ASCII, '"né 😀"', né 😀]

  - name: Set may write over r0, and the endpoint stays owned
    rules: [SET.1]
    image: {A: {code: "Set r0, 5\nYield\nJump 1"}}
    rounds: 50
    expect: {coroutines: {0: {owned: [A@0], registers: {r0: 5}}}}

  - name: Move copies <kind>
    rules: [MOVE.1]
    config: {num_registers: 8}
    image: {A: {code: "Set r1, old\nMove r1, r2\nHalt"}}
    write: [{register: 2, value: <value>}]
    expect: {result: AllDone, coroutines: {0: {registers: {r1: <value>, r2: <value>}}}}
    table:
      - [kind, value]
      - [Unit, Unit]
      - [a Bool, true]
      - [a Nat, 99]
      - [a Str, tea]
      - [a Prod, [1, [x, false]]]
      - [an Endpoint, A@0]

  - name: Move copies what Set wrote
    rules: [SET.1, MOVE.1]
    config: {num_registers: 8}
    image: {A: {code: "Set r1, 99\nMove r2, r1\nHalt"}}
    expect: {result: AllDone, coroutines: {0: {registers: {r1: 99, r2: 99}}}}

  - name: a copy does not follow its source
    rules: [MOVE.1]
    config: {num_registers: 8}
    image: {A: {code: "Set r1, 1\nSet r2, 2\nMove r3, r1\nMove r1, r2\nMove r2, r3\nHalt"}}
    expect: {coroutines: {0: {registers: {r1: 2, r2: 1, r3: 1}}}}

  - name: Move of a register to itself changes nothing
    rules: [MOVE.1]
    image: {A: {code: "Set r1, 4\nMove r1, r1\nHalt"}}
    expect: {result: AllDone, coroutines: {0: {registers: {r1: 4}}}}

  - name: Move neither gains an endpoint nor loses one
    rules: [MOVE.1]
    config: {num_registers: 8}
    image: {A: {code: "Move r2, r0\nMove r0, r1\nYield\nJump 2"}, B: {code: "Yield\nJump 0"}}
    write: [{register: 1, value: B@0}]
    rounds: 200
    expect: {coroutines: {0: {owned: [A@0], registers: {r0: B@0, r2: A@0}}, 1: {owned: [B@0]}}}

  - name: an endpoint and its copy are one channel
    rules: [MOVE.1]
    config: {num_registers: 8, payload_validation_mode: Structural, buffer_mode: Fifo, buffer_capacity: 4}
    image:
      A: {type: '!B{a. !B{b. end}}', code: "Move r2, r0\nSet r1, 1\nSend r2, r1\nSend r0, r1\nHalt"}
      B: {type: '?A{a. ?A{b. end}}', code: "Receive r0, r1\nReceive r0, r1\nHalt"}
    expect: {result: AllDone, emitted: {Sent: [{label: a}, {label: b}]}}

  - name: Jump to <target> skips what lies between
    rules: [JUMP.1]
    config: {num_registers: 8}
    image:
      A:
        code: |
          Set r1, 0
          Set r2, 0
          Jump <target>
          Set r1, 1
          Set r2, 1
          Halt
    expect: {result: AllDone, coroutines: {0: {registers: {r1: <r1>, r2: <r2>}}}}
    table:
      - [target, r1, r2]
      - [3, 1, 1]
      - [4, 0, 1]
      - [5, 0, 0]

  - name: Jump goes back
    rules: [JUMP.1]
    config: {num_registers: 8}
    image: {A: {code: "Jump 4\nSet r1, wrong\nMove r2, r1\nHalt\nSet r1, right\nJump 2"}}
    expect: {result: AllDone, coroutines: {0: {registers: {r2: right}}}}

  - name: Jump to 0 runs the program again
    rules: [JUMP.1]
    config: {num_registers: 8}
    image: {A: {code: "Move r3, r2\nMove r2, r1\nYield\nJump 0\nHalt"}}
    write: [{register: 1, value: 7}, {register: 2, value: 0}]
    rounds: 50
    expect: {result: MaxRoundsExceeded, coroutines: {0: {registers: {r3: 7}}}}

  - name: Jump to itself stays there
    rules: [JUMP.1, SCHEDULE.1]
    tags: [may-not-end]
    image: {A: {code: "Set r1, 0\nJump 1\nSet r1, 1\nHalt"}}
    rounds: 50
    expect: {result: MaxRoundsExceeded, coroutines: {0: {pc: 1, registers: {r1: 0}}}}

  - name: a register that a Jump skips keeps its first value
    rules: [JUMP.1, LOAD.2]
    image: {A: {code: "Jump 2\nSet r1, 999\nHalt"}}
    expect: {result: AllDone, trace: [Opened, Halted], coroutines: {0: {registers: {r1: Unit}}}}
