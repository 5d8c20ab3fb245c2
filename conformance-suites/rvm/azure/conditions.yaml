# PolicyCondition on operands of the kinds that each operator is for. A case tries an operator and its opposite.
machine: rvm

cases:
  - name: Equals of <a> and <b> is <wanted>
    rules: [POLICY_CONDITION.1]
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
      - [westus, WestUS, true, false]
      - [westus, eastus, false, true]
      - [west, westus, false, true]
      - ['""', '""', true, false]
      - ['""', a, false, true]
      - [7, 7, true, false]
      - [7, 7.0, true, false]
      - [7, 8, false, true]
      - [true, true, true, false]
      - [false, false, true, false]
      - [true, false, false, true]
      - ['"7"', '"07"', false, true]

  - name: <a> is <relation> <b>
    rules: [POLICY_CONDITION.2]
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
      - [1, before, 2, [true, true, false, false]]
      - [2, level with, 2.0, [false, true, true, false]]
      - [10, after, 9, [false, false, true, true]]
      - [-1.5, before, -1, [true, true, false, false]]
      - [apple, before, Banana, [true, true, false, false]]
      - [Banana, after, apple, [false, false, true, true]]
      - [Tea, level with, tEA, [false, true, true, false]]
      - [tea, before, teapot, [true, true, false, false]]
      - ['"10"', before, '"9"', [true, true, false, false]]

  - name: In of <a> and <b> is <wanted>
    rules: [POLICY_CONDITION.3]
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
      - [b, [a, B, c], true, false]
      - [c, [a, B, c], true, false]
      - [d, [a, B, c], false, true]
      - [a, [], false, true]
      - [a, [ab], false, true]
      - [2, [1, 2], true, false]
      - [3, [1, 2], false, true]
      - [A, {set: [a, b]}, true, false]
      - [c, {set: [a, b]}, false, true]

  - name: Contains of <a> and <b> is <wanted>
    rules: [POLICY_CONDITION.4]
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
      - [Teapot, APO, true, false]
      - [teapot, tea, true, false]
      - [teapot, pot, true, false]
      - [tea, teapot, false, true]
      - [tea, '""', true, false]
      - ['""', a, false, true]
      - [[a, Bc], bC, true, false]
      - [[a, Bc], b, false, true]
      - [[], a, false, true]
      - [{set: [1, 2]}, 2, true, false]
      - [{set: [1, 2]}, 3, false, true]

  - name: ContainsKey of <a> and <b> is <wanted>
    rules: [POLICY_CONDITION.5]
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
      - [{Env: prod, b: 1}, env, true, false]
      - [{a: 1, b: null}, b, true, false]
      - [{env: prod}, prod, false, true]
      - [{env: prod}, en, false, true]
      - [{}, a, false, true]

  - name: Like of <a> and <b> is <wanted>
    rules: [POLICY_CONDITION.6]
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
      - ['"Storage"', '"sTORAGE"', true, false]
      - ['"storage"', '"stor"', false, true]
      - ['"stor"', '"storage"', false, true]
      - ['"storage"', '"stor*"', true, false]
      - ['"stor"', '"stor*"', true, false]
      - ['"storage"', '"*AGE"', true, false]
      - ['"storages"', '"*age"', false, true]
      - ['"a-b-c"', '"a*c"', true, false]
      - ['"a-b-d"', '"a*c"', false, true]
      - ['"aab"', '"*ab"', true, false]
      - ['"abcbcd"', '"a*bcd"', true, false]
      - ['"abab"', '"*a*b*"', true, false]
      - ['"ba"', '"*a*b*"', false, true]
      - ['"ab"', '"a*ab"', false, true]
      - ['"a"', '"a**"', true, false]
      - ['""', '"*"', true, false]
      - ['""', '""', true, false]
      - ['"a"', '""', false, true]
      - ['"abc"', '"a.c"', false, true]
      - ['"a1"', '"a#"', false, true]

  - name: Match of <a> and <b> is <wanted>
    rules: [POLICY_CONDITION.7]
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
      - ['"vm-09"', '"??-##"', true, false]
      - ['"Az"', '"??"', true, false]
      - ['"aZ"', '"??"', true, false]
      - ['"vm-0x"', '"??-##"', false, true]
      - ['"v1-09"', '"??-##"', false, true]
      - ['"_"', '"?"', false, true]
      - ['":"', '"#"', false, true]
      - ['"a-1"', '"..."', true, false]
      - ['"ab"', '"..."', false, true]
      - ['"abcd"', '"..."', false, true]
      - ['"abc"', '"ABC"', false, true]
      - ['"abc"', '"abc"', true, false]
      - ['"abc"', '"a*"', false, true]
      - ['""', '""', true, false]

  - name: MatchInsensitively of <a> and <b> is <wanted>
    rules: [POLICY_CONDITION.7]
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
      - ['"VM-09"', '"vm-##"', true, false]
      - ['"vm-09"', '"VM-.#"', true, false]
      - ['"vm-0x"', '"VM-##"', false, true]
      - ['"vn-09"', '"VM-##"', false, true]
      - ['"vm"', '"V"', false, true]

  - name: Exists of <a> and <b> is <wanted>
    rules: [POLICY_CONDITION.8]
    code: |
      Load r1, <a>
      Load r2, <b>
      PolicyCondition r0, r1, r2, Exists
      Return r0
    expect: {result: <wanted>}
    table:
      - [a, b, wanted]
      - [tea, true, true]
      - [tea, false, false]
      - [false, true, true]
      - [false, false, false]
      - ['""', true, true]
      - ['""', false, false]
      - [[], true, true]
      - [[], false, false]
      - [Undefined, true, false]
      - [Undefined, false, true]

  - name: the destination of a PolicyCondition may be its <side> operand
    rules: [POLICY_CONDITION.2, REGISTER.2]
    code: |
      Load r1, 1
      Load r2, 2
      PolicyCondition <dest>, r1, r2, Less
      Return <dest>
    expect: {result: true}
    table:
      - [side, dest]
      - [left, r1]
      - [right, r2]

  - name: a false PolicyCondition fails nothing (<mode>)
    rules: [POLICY_CONDITION.1]
    code: |2
              Load r1, [a, b]
              Load r5, c
              LoopStart Every, r1, r2, r3, r4, body, done
      body:   PolicyCondition r6, r3, r5, Equals
              LoopNext body, done
      done:   Return r4
    mode: <mode>
    expect: {result: true}
    table:
      - [mode]
      - [run-to-completion]
      - [suspendable]

  - name: <instruction> is outside the window
    rules: [REGISTER.3]
    from: 0.15
    code: |
      .window 4
      LoadTrue r1
      ArrayNew r2
      <instruction>
      Return r1
    expect: {fault: RegisterIndexOutOfBounds}
    table:
      - [instruction]
      - ['PolicyCondition r4, r1, r1, Equals']
      - ['PolicyCondition r0, r4, r1, Equals']
      - ['PolicyCondition r0, r1, r4, Equals']
