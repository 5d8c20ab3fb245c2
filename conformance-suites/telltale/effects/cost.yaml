# The budget of a coroutine.
machine: telltale

define:
  - &program
    A:
      code: |
        Acquire db, r4
        Fork r1
        <op>
        Halt
  - &operands
    - {register: 1, value: 0}
    - {register: 2, value: [A@0, secret]}
    - {register: 3, value: B}
  - &ops
    - [op]
    - [Invoke go]
    - ['Acquire db, r5']
    - ['Release db, r4']
    - [Fork r1]
    - [Join]
    - [Abort]
    - ['Transfer r0, r1, r1']
    - ['Tag r2, r5']
    - ['Check r2, r3, r5']
    - ['Set r5, 1']
    - ['Move r5, r1']
    - [Jump 3]
    - ['Spawn 3, []']
    - [Yield]
    - [Halt]

cases:
  - name: <op> does nothing when it is one credit short
    rules: [COST.1]
    config: {speculation_enabled: true, instruction_cost: 3, initial_cost_budget: 8}
    image: *program
    write: *operands
    expect:
      fault: OutOfCredits
      statuses: [Faulted]
      events: [Opened, Acquired, Forked, Faulted]
      calls: [{call: acquire}]
      coroutines: {0: {pc: 2, budget: 2, ghost: 0, facts: [], registers: {r5: Unit}}}
    table: *ops

  - name: <op> may spend the last credits
    rules: [COST.1]
    config: {speculation_enabled: true, instruction_cost: 3, initial_cost_budget: 9}
    image: *program
    write: *operands
    rounds: 3
    expect: {coroutines: {0: {budget: 0}}}
    table: *ops

  - name: a budget of <budget> at a cost of <cost> leaves <left> after two instructions
    rules: [COST.1]
    config: {instruction_cost: <cost>, initial_cost_budget: <budget>}
    image: {A: {code: "Set r1, 1\nHalt"}}
    expect: {result: AllDone, coroutines: {0: {budget: <left>}}}
    table:
      - [budget, cost, left]
      - [2, 1, 0]
      - [4294967296, 1, 4294967294]
      - [9223372036854775808, 1, 9223372036854775806]
      - [18446744073709551615, 1, 18446744073709551613]
      - [18446744073709551615, 9223372036854775807, 1]

  - name: a budget of <budget> cannot meet a cost of <cost>
    rules: [COST.1]
    config: {instruction_cost: <cost>, initial_cost_budget: <budget>}
    image: {A: {code: Halt}}
    expect: {fault: OutOfCredits, coroutines: {0: {budget: <budget>}}}
    table:
      - [budget, cost]
      - [0, 1]
      - [5, 4294967297]
      - [5, 9223372036854775808]
      - [18446744073709551614, 18446744073709551615]

  - name: a budget ends an endless loop
    rules: [COST.1]
    tags: [may-not-end]
    config: {initial_cost_budget: 5}
    image: {A: {code: Jump 0}}
    expect: {fault: OutOfCredits, tick: 6, coroutines: {0: {budget: 0}}}

  - name: each coroutine pays from its own budget
    rules: [COST.1]
    config: {initial_cost_budget: 4}
    image: {A: {code: "Yield\nYield\nYield\nHalt"}, B: {code: "Yield\nHalt"}}
    expect: {result: AllDone, coroutines: {0: {budget: 0}, 1: {budget: 2}}}

  - name: a Receive that has to wait is paid for twice, and the wait is free
    rules: [COST.1]
    config: {initial_cost_budget: 10}
    image:
      A: {type: '?B{m. end}', code: "Receive r0, r1\nHalt"}
      B: {type: '!A{m. end}', code: "Yield\nYield\nYield\nSend r0, r1\nHalt"}
    expect: {result: AllDone, coroutines: {0: {budget: 7}, 1: {budget: 5}}}

  - name: an Acquire that is denied is paid for
    rules: [COST.1]
    config: {initial_cost_budget: 10}
    image: {A: {code: "Acquire db, r1\nHalt"}}
    handler: [{call: acquire, answer: block}]
    expect: {result: Stuck, coroutines: {0: {budget: 9}}}
