# The stages of an instruction. The budget, the calls and the trace show how far it came.
machine: telltale

define:
  - &refused [Opened, {OutputConditionChecked: {passed: false}}, Faulted]
  - &unwritten [Opened, {OutputConditionChecked: {passed: true}}, Faulted]
  - &deny {output_condition_policy: DenyAll, speculation_enabled: true}
  - &fact [{register: 1, value: [A@0, secret]}]

cases:
  - name: a failed fetch is not paid for, with a budget of <budget>
    rules: [ORDER.1]
    config: {initial_cost_budget: <budget>}
    image: {A: {code: ''}}
    expect: {fault: PcOutOfBounds, coroutines: {0: {budget: <budget>}}}
    table: [[budget], [0], [5]]

  - name: what the monitor refuses is not paid for, with a budget of <budget>
    rules: [ORDER.1]
    config: {initial_cost_budget: <budget>}
    image: {A: {code: "Send r0, r1\nHalt"}}
    expect: {fault: TypeViolation, coroutines: {0: {budget: <budget>}}}
    table: [[budget], [0], [5]]

  - name: <op> is paid for before it faults
    rules: [ORDER.1]
    config: {initial_cost_budget: 5, instruction_cost: 2}
    image: {A: {code: "<op>\nHalt"}}
    expect: {fault: <class>, coroutines: {0: {budget: 3}}}
    table:
      - [op, class]
      - [Join, Speculation]
      - ['Set r16, 1', OutOfRegisters]
      - ['Tag r0, r1', Transfer]

  - name: the cost is checked before the operands
    rules: [ORDER.1]
    config: {initial_cost_budget: 0}
    image: {A: {code: "Move r16, r17\nHalt"}}
    expect: {fault: OutOfCredits}

  - name: <op> faults before it reaches the gate or the handler
    until: <until>
    rules: [ORDER.1]
    config: *deny
    image: {A: {code: "<op>\nHalt"}}
    expect: {fault: <class>, trace: [Opened, Faulted], calls: []}
    table:
      - [op, class, until]
      - [Abort, Speculation, '']
      - ['Invoke r16', OutOfRegisters, '']
      - ['Invoke go, r16', OutOfRegisters, 2]
      - ['Release db, r16', OutOfRegisters, '']
      - ['Tag r1, r16', Transfer, '']
      - ['Check r1, r1, r16', Transfer, '']

  - name: the gate comes before the write of dst
    rules: [ORDER.1]
    config: *deny
    image: {A: {code: "Acquire db, r16\nHalt"}}
    expect: {fault: OutputCondition, trace: *refused, calls: [{call: acquire}]}

  - name: an Acquire that is denied never comes to its bad dst
    rules: [ORDER.1]
    image: {A: {code: "Acquire db, r16\nHalt"}}
    handler: [{call: acquire, answer: block}]
    expect: {result: Stuck, statuses: [Blocked]}

  - name: a Receive that waits never comes to its bad dst
    rules: [ORDER.1]
    image: {A: {type: '?B{m. end}', code: "Receive r0, r16\nHalt"}, B: {code: Halt}}
    expect: {result: Stuck, statuses: [Blocked, Done]}

  - name: a message that the gate refuses stays in the buffer, by <op>
    rules: [ORDER.2]
    config: *deny
    image: {A: {type: '!B{m. end}', code: "<op>\nHalt"}, B: '?A{m. end}'}
    write: [{register: 1, value: 7}]
    expect:
      fault: OutputCondition
      trace: *refused
      coroutines: {0: {pc: 0}}
      sessions: {0: {types: {A: '!B{m. end}'}, buffers: [{sender: A, receiver: B, values: [<value>]}]}}
    table:
      - [op, value]
      - ['Send r0, r1', 7]
      - ['Offer r0, m', m]

  - name: the message is lost when <op> fails under <policy>
    until: <until>
    rules: [ORDER.2]
    config: {output_condition_policy: <policy>}
    image: {A: {type: '?B{m. end}', code: "<op>\nHalt"}, B: {code: Halt}}
    inject: [{sender: B, receiver: A, value: m}]
    expect:
      fault: <class>
      trace: <trace>
      calls: [{call: recv}]
      coroutines: {0: {pc: 0, registers: {r1: Unit}}}
      sessions: {0: {types: {A: '?B{m. end}'}, buffers: []}}
    table:
      - [op, policy, class, trace, until]
      - ['Receive r0, r1', DenyAll, OutputCondition, *refused, '']
      - ['Choose r0, {m: 1}', DenyAll, OutputCondition, *refused, '']
      - ['Receive r0, r16', AllowAll, OutOfRegisters, *unwritten, 2]

  - name: the fact stays when <op> fails under <policy>
    rules: [ORDER.2]
    config: {output_condition_policy: <policy>}
    image: {A: {code: "<op>\nHalt"}}
    write: *fact
    expect:
      fault: <class>
      trace: <trace>
      coroutines: {0: {pc: 0, registers: {r2: Unit}, facts: [{endpoint: A@0, fact: secret}]}}
    table:
      - [op, policy, class, trace]
      - ['Tag r1, r2', DenyAll, OutputCondition, *refused]
      - ['Tag r1, r16', AllowAll, OutOfRegisters, *unwritten]

  - name: <op> passes the gate and then loses its event
    rules: [ORDER.2]
    image: {A: {code: "Set r2, B\n<op>\nHalt"}}
    write: *fact
    expect: {fault: OutOfRegisters, trace: *unwritten, coroutines: {0: {pc: 1}}}
    table: [[op], ['Acquire db, r16'], ['Check r1, r2, r16']]

  - name: what the handler wrote stays after the gate refuses
    rules: [ORDER.2]
    config: *deny
    image: {A: {code: "Invoke go\nHalt"}}
    handler: [{call: step, write: [{register: 1, value: 7}]}]
    expect: {fault: OutputCondition, trace: *refused, coroutines: {0: {pc: 0, registers: {r1: 7}}}}

  - name: a Transfer that the gate refuses has moved the endpoint
    rules: [ORDER.2]
    config: *deny
    image: {A: {code: "Transfer r0, r1, r2\nHalt"}, B: {code: Halt}}
    write: [{register: 1, value: 1}]
    expect: {fault: OutputCondition, trace: *refused, coroutines: {0: {pc: 0, owned: []}, 1: {owned: [B@0, A@0]}}}

  - name: a Fork that the gate refuses has begun its speculation
    rules: [ORDER.2]
    config: *deny
    image: {A: {code: "Set r1, 4\nFork r1\nHalt"}}
    expect: {fault: OutputCondition, trace: *refused, coroutines: {0: {pc: 1, ghost: 4}}}

  - name: a Close that the gate refuses has closed the session, but keeps its type
    rules: [ORDER.2]
    config: *deny
    image: {A: {type: '!B{m. end}', code: "Close r0\nHalt"}, B: {code: Halt}}
    expect:
      fault: OutputCondition
      trace: *refused
      sessions: {0: {status: Closed, epoch: 1, types: {A: '!B{m. end}'}}}

  - name: an Open that the gate refuses has made its session
    rules: [ORDER.2]
    config: *deny
    image: {A: {code: "Open [X], {X: end}, all, {X: r1}\nHalt"}}
    expect: {fault: OutputCondition, trace: *refused, sessions: {1: {status: Active, roles: [X]}}}
