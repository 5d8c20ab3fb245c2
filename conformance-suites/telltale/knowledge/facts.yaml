# Tag, and what Check makes of its operands.
machine: telltale

define:
  - &open {flow_policy: AllowAll}
  - &secret [{register: 1, value: [A@0, secret]}]
  - &not-facts
    - [kind, value]
    - [Unit, Unit]
    - [a Bool, true]
    - [a Nat, 1]
    - [a Str, secret]
    - [an Endpoint, A@0]
    - [a Prod turned round, [secret, A@0]]
    - [a Prod of two Strs, [A, secret]]
    - [a Prod of an Endpoint and a Nat, [A@0, 1]]
    - [a Prod that holds a fact, [A@0, [A@0, secret]]]

cases:
  - name: Tag records <what>
    rules: [TAG.1]
    config: {num_registers: 8}
    image: {A: {code: "Tag r1, r2\nHalt"}}
    write: [{register: 1, value: [A@0, <text>]}]
    expect:
      result: AllDone
      coroutines: {0: {facts: [{endpoint: A@0, fact: <text>}], registers: {r1: [A@0, <text>]}}}
    table:
      - [what, text]
      - [a word, secret]
      - [the empty text, '']
      - [text as it is, ' Größe 😀 ']

  # Whatever the result is, it is not the endpoint of another session.
  - name: Tag writes its result over what dst held
    rules: [TAG.1]
    config: {num_registers: 8}
    image: {A: {code: "Open [X], {X: end}, all, {X: r2}\nTag r1, r2\nHalt"}}
    write: *secret
    expect: {result: AllDone, coroutines: {0: {facts: [{endpoint: A@0, fact: secret}], registers: {r2: {none_of: [X@1]}}}}}

  - name: the result of Tag is true under <policy>
    rules: [TAG.3]
    config: {flow_policy: <policy>}
    image: {A: {code: "Set r2, false\nTag r1, r2\nHalt"}}
    write: *secret
    expect: {result: AllDone, coroutines: {0: {registers: {r2: true}}}}
    table: [[policy], [AllowAll], [DenyAll]]

  - name: Tag may write over its fact
    rules: [TAG.1, TAG.3]
    image: {A: {code: "Tag r1, r1\nHalt"}}
    write: *secret
    expect: {coroutines: {0: {facts: [{endpoint: A@0, fact: secret}], registers: {r1: true}}}}

  - name: a second fact about an endpoint joins the first, in the caller alone
    rules: [TAG.1]
    config: {num_registers: 8}
    image: {A: {code: Halt}, B: {code: "Tag r1, r3\nTag r2, r3\nHalt"}}
    write: [{coroutine: 1, register: 1, value: [B@0, one]}, {coroutine: 1, register: 2, value: [B@0, two]}]
    expect:
      coroutines:
        0: {facts: []}
        1: {facts: {any_order: [{endpoint: B@0, fact: one}, {endpoint: B@0, fact: two}]}}

  - name: Tag asks no flow policy
    rules: [TAG.1]
    config: {num_registers: 8, flow_policy: DenyAll}
    image: {A: {code: "Tag r1, r2\nHalt"}}
    write: *secret
    expect: {result: AllDone, coroutines: {0: {facts: [{endpoint: A@0, fact: secret}]}}}

  - name: Tag refuses <kind>
    rules: [TAG.2]
    image: {A: {code: "Tag r1, r2\nHalt"}}
    write: [{register: 1, value: <value>}]
    expect: {fault: Transfer, emitted: {Tagged: []}, coroutines: {0: {facts: [], registers: {r2: Unit}}}}
    table: *not-facts

  - name: a fact may be about <endpoint>, which the caller does not own
    rules: [TAG.2, LOAD.5]
    steps:
      - {do: set_up, image: {A: {code: "Tag r1, r2\nSet r3, C\nCheck r1, r3, r4\nHalt"}, B: {code: Halt}}}
      - &another {do: set_up, image: {Nobody: end}}
      - *another
      - *another
      - *another
      - *another
      - *another
      - *another
      - do: run
        write: [{register: 1, value: [<endpoint>, secret]}]
        expect:
          emitted:
            Tagged: [{session: <session>, role: A, fact: secret}]
            Checked: [{session: <session>, role: A, target: C, permitted: true}]
          coroutines: {0: {owned: [A@0], facts: [{endpoint: <endpoint>, fact: secret}], registers: {r2: true, r4: true}}}
    table: [[endpoint, session], [B@0, 0], [Nobody@7, 7]]

  - name: a fact that is tagged twice is held twice
    rules: [TAG.2]
    image: {A: {code: "Tag r1, r2\nTag r1, r3\nHalt"}}
    write: *secret
    expect: {coroutines: {0: {facts: [&held {endpoint: A@0, fact: secret}, *held], registers: {r3: true}}}}

  - name: Check answers <answer> under <policy>, goes on, and keeps the fact
    rules: [CHECK.1]
    config: {num_registers: 8, flow_policy: <policy>}
    image:
      A: {code: "Tag r1, r2\nSet r3, B\nSet r4, old\nCheck r1, r3, r4\nCheck r1, r3, r5\nHalt"}
      B: {code: Halt}
    write: *secret
    expect:
      result: AllDone
      coroutines: {0: {facts: [*held], registers: {r4: <answer>, r5: <answer>}}}
    table: [[policy, answer], [AllowAll, true], [DenyAll, false]]

  - name: Check may write over its operand <dst>
    rules: [CHECK.1]
    config: {num_registers: 8, flow_policy: {AllowRoles: [B]}}
    image: {A: {code: "Tag r1, r2\nSet r3, B\nCheck r1, r3, <dst>\nMove r4, <dst>\nHalt"}, B: {code: Halt}}
    write: *secret
    expect: {coroutines: {0: {registers: {r4: true}}}}
    table: [[dst], [r1], [r3]]

  - name: Check finds the first fact and the last
    rules: [CHECK.1]
    config: {<<: *open, num_registers: 8}
    image:
      A: {code: "Tag r1, r4\nTag r2, r4\nSet r3, B\nCheck r1, r3, r5\nCheck r2, r3, r6\nHalt"}
      B: {code: Halt}
    write: [{register: 1, value: [A@0, one]}, {register: 2, value: [A@0, two]}]
    expect: {coroutines: {0: {registers: {r5: true, r6: true}}}}

  - name: a fact that came in a message can be tagged and checked
    rules: [CHECK.1, TAG.2]
    image:
      A: {type: '!B{msg. end}', code: "Send r0, r1\nHalt"}
      B: {type: '?A{msg. end}', code: "Receive r0, r1\nTag r1, r2\nSet r3, Observer\nCheck r1, r3, r4\nHalt"}
    handler: [{call: send, value: [A@0, secret]}]
    expect:
      result: AllDone
      emitted:
        Tagged: [{tick: 4, session: 0, role: B, fact: secret}]
        Checked: [{tick: 6, session: 0, role: B, target: Observer, permitted: true}]
      coroutines: {1: {registers: {r4: true}}}

  - name: a fact that differs in <what> is not held
    rules: [CHECK.2]
    image: {A: {code: "Tag r1, r4\nSet r3, B\nCheck r2, r3, r4\nHalt"}, B: {code: Halt}}
    write: [{register: 1, value: [A@0, secret]}, {register: 2, value: <value>}]
    expect:
      result: AllDone
      emitted: {Checked: [{permitted: false}]}
      coroutines: {0: {facts: [*held], registers: {r4: false}}}
    table:
      - [what, value]
      - [its role, [B@0, secret]]
      - [its session, [A@1, secret]]
      - [case, [A@0, Secret]]
      - [being shorter, [A@0, sec]]
      - [being longer, [A@0, secrets]]
      - [being empty, [A@0, '']]

  - name: a fact that only another coroutine has tagged is not held
    rules: [CHECK.2]
    image:
      A: {type: '!B{m. end}', code: "Tag r1, r2\nSend r0, r1\nHalt"}
      B: {type: '?A{m. end}', code: "Receive r0, r1\nSet r3, A\nCheck r1, r3, r4\nHalt"}
    write: *secret
    expect: {result: AllDone, coroutines: {1: {facts: [], registers: {r4: false}}}}

  - name: Check refuses a knowledge that is <kind>
    rules: [CHECK.3]
    image: {A: {code: "Set r2, B\nCheck r1, r2, r3\nHalt"}}
    write: [{register: 1, value: <value>}]
    expect: {fault: Transfer, emitted: {Checked: []}, coroutines: {0: {registers: {r3: Unit}}}}
    table: *not-facts

  - name: Check refuses a target that is <kind>
    rules: [CHECK.3]
    image: {A: {code: "Tag r1, r4\nCheck r1, r2, r3\nHalt"}}
    write: [{register: 1, value: [A@0, secret]}, {register: 2, value: <value>}]
    expect: {fault: Transfer, emitted: {Checked: []}, coroutines: {0: {pc: 1, registers: {r3: Unit}}}}
    table:
      - [kind, value]
      - [Unit, Unit]
      - [a Bool, true]
      - [a Nat, 0]
      - [a Prod, [A, B]]
      - [an Endpoint, A@0]

  - name: a bad target is refused even for a fact that is not held
    rules: [CHECK.3]
    image: {A: {code: "Check r1, r2, r3\nHalt"}}
    write: *secret
    expect: {fault: Transfer}
