# PolicyCondition across kinds, and beyond ASCII.
machine: rvm

cases:
  - name: Equals of <a> and <b> is <wanted>
    rules: [POLICY_CONDITION.12]
    code: |
      Load r1, <a>
      Load r2, <b>
      PolicyCondition r3, r1, r2, Equals
      PolicyCondition r4, r1, r2, NotEquals
      ArrayCreate r0, [r3, r4]
      Return r0
    expect: {result: [<wanted>, <opposite>]}
    table:
      - [a, b, wanted, opposite]
      - [null, null, true, false]
      - [null, true, false, true]
      - [null, 7, false, true]
      - [null, tea, false, true]
      - [null, [1, 2], false, true]
      - [null, {set: [1, 2]}, false, true]
      - [null, {a: 1}, false, true]
      - [true, null, false, true]
      - [true, 7, false, true]
      - [true, tea, false, true]
      - [true, [1, 2], false, true]
      - [true, {set: [1, 2]}, false, true]
      - [true, {a: 1}, false, true]
      - [7, null, false, true]
      - [7, true, false, true]
      - [7, tea, false, true]
      - [7, [1, 2], false, true]
      - [7, {set: [1, 2]}, false, true]
      - [7, {a: 1}, false, true]
      - [tea, null, false, true]
      - [tea, true, false, true]
      - [tea, 7, false, true]
      - [tea, [1, 2], false, true]
      - [tea, {set: [1, 2]}, false, true]
      - [tea, {a: 1}, false, true]
      - [[1, 2], null, false, true]
      - [[1, 2], true, false, true]
      - [[1, 2], 7, false, true]
      - [[1, 2], tea, false, true]
      - [[1, 2], [1, 2], true, false]
      - [[1, 2], {set: [1, 2]}, false, true]
      - [[1, 2], {a: 1}, false, true]
      - [{set: [1, 2]}, null, false, true]
      - [{set: [1, 2]}, true, false, true]
      - [{set: [1, 2]}, 7, false, true]
      - [{set: [1, 2]}, tea, false, true]
      - [{set: [1, 2]}, [1, 2], false, true]
      - [{set: [1, 2]}, {set: [1, 2]}, true, false]
      - [{set: [1, 2]}, {a: 1}, false, true]
      - [{a: 1}, null, false, true]
      - [{a: 1}, true, false, true]
      - [{a: 1}, 7, false, true]
      - [{a: 1}, tea, false, true]
      - [{a: 1}, [1, 2], false, true]
      - [{a: 1}, {set: [1, 2]}, false, true]
      - [{a: 1}, {a: 1}, true, false]
      - ['"7"', 7, true, false]
      - [7, '"7"', true, false]
      - ['" +7 "', 7, true, false]
      - ['"7.0"', 7, true, false]
      - ['".5"', 0.5, true, false]
      - ['"5."', 5, true, false]
      - ['"-1E2"', -100, true, false]
      - ['"8"', 7, false, true]
      - ['"7x"', 7, false, true]
      - ['"0x7"', 7, false, true]
      - ['""', 0, false, true]
      - ['"9007199254740993"', 9007199254740993, true, false]
      - ['"9007199254740993"', 9007199254740992, false, true]
      - ['"TRUE"', true, true, false]
      - [false, '"False"', true, false]
      - ['"true"', false, false, true]
      - ['"yes"', false, false, true]
      - [1, true, false, true]
      - ['""', null, true, false]
      - [null, '""', true, false]
      - ['"null"', null, false, true]
      - [[a], [A], false, true]

  - name: <a> is <relation> <b>
    rules: [POLICY_CONDITION.12]
    code: |
      Load r1, <a>
      Load r2, <b>
      PolicyCondition r3, r1, r2, Less
      PolicyCondition r4, r1, r2, LessOrEquals
      PolicyCondition r5, r1, r2, GreaterOrEquals
      PolicyCondition r6, r1, r2, Greater
      ArrayCreate r0, [r3, r4, r5, r6]
      Return r0
    expect: {result: <wanted>}
    table:
      - [a, relation, b, wanted]
      - ['"10"', after, 9, [false, false, true, true]]
      - [9, before, '"10"', [true, true, false, false]]
      - ['"2.0"', level with, 2, [false, true, true, false]]
      - ['"1e999"', after, 9, [false, false, true, true]]
      - [9, after, '"-1e999"', [false, false, true, true]]
      - ['"-1e999"', before, -9, [true, true, false, false]]
      - [-9, before, '"1e999"', [true, true, false, false]]
      - ['"1e999"', after, 100000000000000000000, [false, false, true, true]]
      - [100000000000000000000, before, '"1e999"', [true, true, false, false]]
      - [ten, in no order with, 9, [false, false, false, false]]
      - [9, in no order with, ten, [false, false, false, false]]
      - [false, before, true, [true, true, false, false]]
      - [true, level with, true, [false, true, true, false]]
      - ['"true"', in no order with, true, [false, false, false, false]]
      - [0, in no order with, true, [false, false, false, false]]
      - [null, in no order with, null, [false, false, false, false]]
      - [[1], in no order with, [2], [false, false, false, false]]
      - ['""', in no order with, null, [false, false, false, false]]

  - name: In of <a> and <b> is <wanted>
    rules: [POLICY_CONDITION.12]
    code: |
      Load r1, <a>
      Load r2, <b>
      PolicyCondition r3, r1, r2, In
      PolicyCondition r4, r1, r2, NotIn
      ArrayCreate r0, [r3, r4]
      Return r0
    expect: {result: [<wanted>, <opposite>]}
    table:
      - [a, b, wanted, opposite]
      - ['"2"', [1, 2], true, false]
      - [true, [a, 'TRUE'], true, false]
      - [null, [null], false, true]
      - [null, [''], false, true]
      - ['""', [null], false, true]
      - [a, A, true, false]
      - [a, abc, false, true]
      - [a, {a: a}, false, true]
      - [[1], [[1]], true, false]
      - ['""', null, true, false]

  - name: Contains of <a> and <b> is <wanted>
    rules: [POLICY_CONDITION.12]
    code: |
      Load r1, <a>
      Load r2, <b>
      PolicyCondition r3, r1, r2, Contains
      PolicyCondition r4, r1, r2, NotContains
      ArrayCreate r0, [r3, r4]
      Return r0
    expect: {result: [<wanted>, <opposite>]}
    table:
      - [a, b, wanted, opposite]
      - [v12, 12, true, false]
      - [v12, 3, false, true]
      - ['"is TRUE"', true, true, false]
      - [1234, '"23"', true, false]
      - [1.5, '"."', true, false]
      - [true, RU, true, false]
      - [1234, 23, false, true]
      - [tea, null, false, true]
      - [null, '""', false, true]
      - [[1, 2], '"2"', true, false]
      - [[null], null, true, false]
      - [{Env: prod}, env, true, false]
      - [{env: prod}, prod, false, true]

  - name: ContainsKey of <a> and <b> is <wanted>
    rules: [POLICY_CONDITION.12]
    code: |
      Load r1, <a>
      Load r2, <b>
      PolicyCondition r3, r1, r2, ContainsKey
      PolicyCondition r4, r1, r2, NotContainsKey
      ArrayCreate r0, [r3, r4]
      Return r0
    expect: {result: [<wanted>, <opposite>]}
    table:
      - [a, b, wanted, opposite]
      - [{'1': a}, 1, true, false]
      - [[a], a, false, true]
      - [[a], 0, false, true]
      - [{set: [a]}, a, false, true]
      - [a, a, false, true]

  - name: Like of <a> and <b> is <wanted>
    rules: [POLICY_CONDITION.12]
    code: |
      Load r1, <a>
      Load r2, <b>
      PolicyCondition r3, r1, r2, Like
      PolicyCondition r4, r1, r2, NotLike
      ArrayCreate r0, [r3, r4]
      Return r0
    expect: {result: [<wanted>, <opposite>]}
    table:
      - [a, b, wanted, opposite]
      - [1234, '"1*4"', true, false]
      - [true, '"T*"', true, false]
      - ['"12"', 12, true, false]
      - [null, '"*"', false, true]
      - [[a], '"*"', false, true]
      - [a, null, false, true]

  - name: Match of <a> and <b> is <wanted>
    rules: [POLICY_CONDITION.12]
    code: |
      Load r1, <a>
      Load r2, <b>
      PolicyCondition r3, r1, r2, Match
      PolicyCondition r4, r1, r2, NotMatch
      ArrayCreate r0, [r3, r4]
      Return r0
    expect: {result: [<wanted>, <opposite>]}
    table:
      - [a, b, wanted, opposite]
      - [12, '"##"', true, false]
      - [1.5, '"#.#"', true, false]
      - [false, '"?????"', true, false]
      - [null, '""', false, true]
      - ['""', [], false, true]

  - name: Exists of <a> and <b> is <wanted>
    rules: [POLICY_CONDITION.12]
    code: |
      Load r1, <a>
      Load r2, <b>
      PolicyCondition r0, r1, r2, Exists
      Return r0
    expect: {result: <wanted>}
    table:
      - [a, b, wanted]
      - [null, true, false]
      - [null, false, true]
      - [a, '"TRUE"', true]
      - [a, '"false"', false]
      - [Undefined, '"False"', true]
      - [a, 1, false]
      - [Undefined, yes, true]
      - [Undefined, Undefined, true]

  - name: Equals of <a> and <b> is <wanted>
    rules: [POLICY_CONDITION.13]
    code: |
      Load r1, <a>
      Load r2, <b>
      PolicyCondition r3, r1, r2, Equals
      PolicyCondition r4, r1, r2, NotEquals
      ArrayCreate r0, [r3, r4]
      Return r0
    expect: {result: [<wanted>, <opposite>]}
    table:
      - [a, b, wanted, opposite]
      - [Äpfel, äPFEL, true, false]
      - [Straße, STRASSE, true, false]
      - [ẞ, ss, true, false]
      - [ΟΔΟΣ, οδος, true, false]
      - [ΟΔΟΣ, οδοσ, true, false]
      - [ı, I, false, true]
      - [ä, a, false, true]

  - name: <a> is <relation> <b>
    rules: [POLICY_CONDITION.13]
    code: |
      Load r1, <a>
      Load r2, <b>
      PolicyCondition r3, r1, r2, Less
      PolicyCondition r4, r1, r2, LessOrEquals
      PolicyCondition r5, r1, r2, GreaterOrEquals
      PolicyCondition r6, r1, r2, Greater
      ArrayCreate r0, [r3, r4, r5, r6]
      Return r0
    expect: {result: <wanted>}
    table:
      - [a, relation, b, wanted]
      - [_, before, A, [true, true, false, false]]
      - [É, after, z, [false, false, true, true]]
      - [É, level with, é, [false, true, true, false]]
      - [～, before, 🙂, [true, true, false, false]]

  - name: Contains of <a> and <b> is <wanted>
    rules: [POLICY_CONDITION.13]
    code: |
      Load r1, <a>
      Load r2, <b>
      PolicyCondition r3, r1, r2, Contains
      PolicyCondition r4, r1, r2, NotContains
      ArrayCreate r0, [r3, r4]
      Return r0
    expect: {result: [<wanted>, <opposite>]}
    table:
      - [a, b, wanted, opposite]
      - [Straße, SS, true, false]
      - [ΟΔΟΣΑ, ος, true, false]

  - name: Match of <a> and <b> is <wanted>
    rules: [POLICY_CONDITION.13]
    code: |
      Load r1, <a>
      Load r2, <b>
      PolicyCondition r3, r1, r2, Match
      PolicyCondition r4, r1, r2, NotMatch
      ArrayCreate r0, [r3, r4]
      Return r0
    expect: {result: [<wanted>, <opposite>]}
    table:
      - [a, b, wanted, opposite]
      - [ä, '"?"', false, true]
      - [٣, '"#"', false, true]
      - [🙂, '"."', true, false]

  - name: MatchInsensitively of <a> and <b> is <wanted>
    rules: [POLICY_CONDITION.13]
    code: |
      Load r1, <a>
      Load r2, <b>
      PolicyCondition r3, r1, r2, MatchInsensitively
      PolicyCondition r4, r1, r2, NotMatchInsensitively
      ArrayCreate r0, [r3, r4]
      Return r0
    expect: {result: [<wanted>, <opposite>]}
    table:
      - [a, b, wanted, opposite]
      - [ß, '"??"', true, false]
      - [Ä, ä, true, false]

  - name: Like of <a> and <b> is <wanted>
    rules: [POLICY_CONDITION.14]
    code: |
      Load r1, <a>
      Load r2, <b>
      PolicyCondition r3, r1, r2, Like
      PolicyCondition r4, r1, r2, NotLike
      ArrayCreate r0, [r3, r4]
      Return r0
    expect: {result: [<wanted>, <opposite>]}
    table:
      - [a, b, wanted, opposite]
      - [abc, '"a?c"', true, false]
      - [ac, '"a?c"', false, true]
      - [a🙂, '"a?"', true, false]
      - [a-1, '"*?1"', true, false]
      - ['""', '"?"', false, true]

  - name: Like of <a> and <b> is <wanted>
    rules: [POLICY_CONDITION.15]
    code: |
      Load r1, <a>
      Load r2, <b>
      PolicyCondition r3, r1, r2, Like
      PolicyCondition r4, r1, r2, NotLike
      ArrayCreate r0, [r3, r4]
      Return r0
    expect: {result: [<wanted>, <opposite>]}
    table:
      - [a, b, wanted, opposite]
      - ['"*.example"', '"*"', true, false]
      - ['"a*b"', '"a*"', true, false]
      - ['"*"', a, false, true]
