# What a register holds, and who may change it.
machine: telltale

cases:
  - name: a register keeps <kind>
    rules: [VALUE.1]
    config: {num_registers: 8}
    image: {A: {code: "Set r2, before\nMove r2, r1\nYield\nHalt"}}
    write: [{register: 1, value: <value>}]
    expect: {result: AllDone, coroutines: {0: {registers: {r1: <value>, r2: <value>}}}}
    table:
      - [kind, value]
      - [Unit, Unit]
      - [a false Bool, false]
      - [zero, 0]
      - [the first Nat past 32 bits, 4294967296]
      - [a Nat that a double would round, 9007199254740993]
      - [a Nat with its top bit set, 9223372036854775808]
      - [the largest Nat, 18446744073709551615]
      - [the empty Str, '']
      - [a Str that spells Unit, {Str: Unit}]
      - [a Str of digits, {Str: '007'}]
      - [a Str that looks like an endpoint, {Str: A@0}]
      - [a Str of quotes and control characters, "a\"b\\c\n\t\0d"]
      - [a Str beyond the basic plane, "é→😀"]
      - [a Str that is not in normal form, "e\u0301"]
      - [a Prod in its order, [1, true]]
      - [a Prod nested to the left, [[1, 2], 3]]
      - [a Prod nested to the right, [Unit, [A@0, [x, 18446744073709551615]]]]
      - [an endpoint, A@0]

  - name: a register keeps <kind>
    rules: [VALUE.1, VALUE.2]
    config: {num_registers: 8}
    image: {A: {code: "Set r2, before\nMove r2, r1\nYield\nHalt"}}
    write: [{register: 1, value: <value>}]
    expect: {result: AllDone, coroutines: {0: {registers: {r1: <value>, r2: <value>}}}}
    table:
      - [kind, value]
      - [an endpoint of no session, Nobody@7]

  - name: two roles have a register of the same number each
    rules: [REGISTER.3]
    config: {num_registers: 8, payload_validation_mode: Structural}
    image:
      A: {type: '!B{m. ?B{n. end}}', code: "Set r1, mine\nSend r0, r1\nReceive r0, r2\nHalt"}
      B: {type: '?A{m. !A{n. end}}', code: "Receive r0, r3\nSet r1, yours\nSend r0, r1\nHalt"}
    expect:
      result: AllDone
      coroutines:
        0: {registers: {r0: A@0, r1: mine, r2: yours}}
        1: {registers: {r0: B@0, r1: yours, r3: mine}}

  - name: a child does not write its parent's registers
    rules: [REGISTER.3]
    image:
      A:
        code: |
          Set r1, 1
          Spawn child, [r0, r1]
          Halt
          child:
          Set r0, 8
          Set r1, 9
          Halt
    expect: {result: AllDone, coroutines: {0: {registers: {r0: A@0, r1: 1}}}}

  - name: <what> writes only what it names
    rules: [REGISTER.3]
    config:
      num_registers: 6
      speculation_enabled: true
      guard_layers: [{id: db, active: true}]
      flow_policy: AllowAll
    image:
      A: {code: "<code>\nHalt"}
      B: {code: Halt}
    handler: [{call: acquire, value: key}]
    write:
      - {register: 1, value: 1}
      - {register: 2, value: [A@0, secret]}
      - {register: 3, value: B}
      - {register: 4, value: old}
      - {register: 5, value: last}
      - {coroutine: 1, register: 4, value: other}
    expect:
      result: AllDone
      coroutines:
        0: {registers: {r0: A@0, r1: 1, r2: [A@0, secret], r3: B, r4: <r4>, r5: last}}
        1: {registers: {r0: B@0, r4: other}}
    table:
      - [what, code, r4]
      - [Set, 'Set r4, 9', 9]
      - [Move, 'Move r4, r1', 1]
      - [Jump, 'Jump 1', old]
      - [Spawn, 'Spawn 1, [r5, r4, r3]', old]
      - [Invoke, 'Invoke go', old]
      - [Acquire, 'Acquire db, r4', key]
      - [Fork with Join, "Fork r1\nJoin", old]
      - [Tag, "Tag r2, r4\nSet r4, over", over]
      - [Check, "Tag r2, r4\nSet r4, 0\nCheck r2, r3, r4", true]
