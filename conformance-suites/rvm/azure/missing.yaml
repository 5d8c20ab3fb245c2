# PolicyCondition with Undefined, which stands for a field that is missing, and the two operators for compilers.
machine: rvm

cases:
  - name: Equals of <a> and <b> is <wanted>
    rules: [POLICY_CONDITION.10]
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
      - [Undefined, null, true, false]
      - [Undefined, true, false, true]
      - [Undefined, 7, false, true]
      - [Undefined, tea, false, true]
      - [Undefined, [1, 2], false, true]
      - [Undefined, {set: [1, 2]}, false, true]
      - [Undefined, {a: 1}, false, true]
      - [Undefined, Undefined, false, true]
      - [Undefined, '""', false, true]

  - name: Equals of <a> and <b> is <wanted>
    rules: [POLICY_CONDITION.11]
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
      - [null, Undefined, false, true]
      - [true, Undefined, false, true]
      - [7, Undefined, false, true]
      - [tea, Undefined, false, true]
      - [[1, 2], Undefined, false, true]
      - [{set: [1, 2]}, Undefined, false, true]
      - [{a: 1}, Undefined, false, true]
      - ['""', Undefined, false, true]

  - name: <a> is <relation> <b>
    rules: [POLICY_CONDITION.10]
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
      - [Undefined, in no order with, 1, [false, false, false, false]]
      - [Undefined, in no order with, Undefined, [false, false, false, false]]

  - name: <a> is <relation> <b>
    rules: [POLICY_CONDITION.11]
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
      - [1, in no order with, Undefined, [false, false, false, false]]
      - [a, in no order with, Undefined, [false, false, false, false]]

  - name: In of <a> and <b> is <wanted>
    rules: [POLICY_CONDITION.10]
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
      - [Undefined, [a, null], true, false]
      - [Undefined, {set: [null]}, true, false]
      - [Undefined, [a], false, true]
      - [Undefined, null, false, true]
      - [Undefined, {a: null}, false, true]
      - [Undefined, Undefined, false, true]

  - name: In of <a> and <b> is <wanted>
    rules: [POLICY_CONDITION.11]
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
      - [a, Undefined, false, true]

  - name: Contains of <a> and <b> is <wanted>
    rules: [POLICY_CONDITION.10]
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
      - [Undefined, a, false, true]
      - [Undefined, Undefined, false, true]

  - name: ContainsKey of <a> and <b> is <wanted>
    rules: [POLICY_CONDITION.10]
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
      - [Undefined, a, false, true]
      - [Undefined, Undefined, false, true]

  - name: Like of <a> and <b> is <wanted>
    rules: [POLICY_CONDITION.10]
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
      - [Undefined, '"*"', false, true]

  - name: Match of <a> and <b> is <wanted>
    rules: [POLICY_CONDITION.10]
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
      - [Undefined, '""', false, true]

  - name: MatchInsensitively of <a> and <b> is <wanted>
    rules: [POLICY_CONDITION.10]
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
      - [Undefined, '""', false, true]

  - name: Like of <a> and <b> is <wanted>
    rules: [POLICY_CONDITION.11]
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
      - [a, Undefined, false, true]

  - name: Match of <a> and <b> is <wanted>
    rules: [POLICY_CONDITION.11]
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
      - [a, Undefined, false, true]

  - name: MatchInsensitively of <a> and <b> is <wanted>
    rules: [POLICY_CONDITION.11]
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
      - [a, Undefined, false, true]

  - name: <op> of <a> and Undefined is false
    rules: [POLICY_CONDITION.11]
    code: |
      Load r1, <a>
      Load r2, Undefined
      PolicyCondition r0, r1, r2, <op>
      Return r0
    expect: {result: false}
    table:
      - [op, a]
      - [Contains, tea]
      - [NotContains, tea]
      - [NotContains, [a]]
      - [ContainsKey, {a: 1}]
      - [NotContainsKey, {a: 1}]

  - name: Not of <a> is <wanted>
    rules: [POLICY_CONDITION.9]
    code: |
      Load r1, <a>
      PolicyCondition r0, r1, r255, Not
      Return r0
    expect: {result: <wanted>}
    table:
      - [a, wanted]
      - [null, true]
      - [true, false]
      - [7, true]
      - [tea, true]
      - [[1, 2], true]
      - [{set: [1, 2]}, true]
      - [{a: 1}, true]
      - [Undefined, true]
      - [false, true]
      - ['"true"', true]

  - name: ValueConditionGuard of <a> and <b> is <wanted>
    rules: [POLICY_CONDITION.9]
    code: |
      Load r1, <a>
      Load r2, <b>
      PolicyCondition r0, r1, r2, ValueConditionGuard
      Return r0
    expect: {result: <wanted>}
    table:
      - [a, b, wanted]
      - [Undefined, true, false]
      - [null, true, true]
      - [false, true, true]
      - [a, false, false]
      - [a, tea, tea]
      - [a, Undefined, Undefined]
