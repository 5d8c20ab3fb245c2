# Undefined inside a collection.
machine: rvm

cases:
  - name: <instruction> stores Undefined in <old>
    rules: [VALUE.4]
    code: |
      Load r1, <old>
      Load r2, a
      Load r3, Undefined
      <instruction>
      Return r1
    expect: {result: <wanted>}
    table:
      - [instruction, old, wanted]
      - ['ArrayPush r1, r3', [1], [1, Undefined]]
      - ['ArrayPush r1, r3', '[Undefined]', [Undefined, Undefined]]
      - ['SetAdd r1, r3', {set: [1]}, {one_of: [{set: [1]}, {set: [1, Undefined]}]}]
      - ['SetAdd r1, r3', '{set: [Undefined]}', {set: [Undefined]}]
      - ['ObjectSet r1, r2, r3', {}, {a: Undefined}]
      - ['ObjectSet r1, r2, r3', {a: 1}, {a: Undefined}]
      - ['ObjectSet r1, r3, r2', {}, {object: [[Undefined, a]]}]
      - ['ObjectSet r1, r3, r3', '{object: [[Undefined, 1]]}', {object: [[Undefined, Undefined]]}]

  - name: a literal carries <value>
    rules: [VALUE.4]
    code: |
      Load r0, <value>
      Return r0
    expect: {result: <wanted>}
    table:
      - [value, wanted]
      - ['[Undefined, 1]', [Undefined, 1]]
      - ['{set: [Undefined]}', {set: [Undefined]}]
      - ['{a: Undefined}', {a: Undefined}]

  - name: <op> of <a> and <b> is <wanted>
    rules: [VALUE.4]
    code: |
      Load r1, <a>
      Load r2, <b>
      <op> r0, r1, r2
      Return r0
    expect: {result: <wanted>}
    table:
      - [op, a, b, wanted]
      - [Eq, '[Undefined]', '[Undefined]', true]
      - [Eq, '[Undefined]', [null], false]
      - [Eq, '{a: Undefined}', {}, false]
      - [Ne, '{set: [Undefined]}', '{set: [Undefined]}', false]
      - [Ne, '[Undefined]', [], true]
      - [Le, '[Undefined]', '[Undefined]', true]
      - [Lt, '[Undefined]', '[Undefined]', false]
      - [Sub, '{set: [1, Undefined]}', '{set: [Undefined]}', {set: [1]}]
      - [Contains, '[1, Undefined]', Undefined, true]
      - [Contains, '{set: [Undefined]}', Undefined, true]
      - [Contains, '{a: Undefined}', Undefined, true]
      - [Index, '{object: [[Undefined, found]]}', Undefined, found]
      - [Index, '[Undefined, 1]', 0, Undefined]
      - [Index, '[Undefined, 1]', 1, 1]

  - name: Count counts the Undefined in <a>
    rules: [VALUE.4]
    code: |
      Load r1, <a>
      Count r0, r1
      Return r0
    expect: {result: 2}
    table:
      - [a]
      - ['[Undefined, Undefined]']
      - ['{set: [1, Undefined]}']
      - ['{a: Undefined, b: 1}']

  - name: <instruction> takes a collection that holds Undefined
    rules: [VALUE.4]
    code: |
      Load r1, [Undefined]
      <instruction>
      Return r0
    expect: {result: <wanted>}
    table:
      - [instruction, wanted]
      - ['ArrayCreate r0, [r1]', [[Undefined]]]
      - ['SetCreate r0, [r1]', {set: [[Undefined]]}]
      - ['ObjectCreate r0, {}, [[a, r1]], []', {a: [Undefined]}]
      - ['BuiltinCall r0, count, [r1]', 1]

  - name: ObjectCreate fills one Undefined of its template and keeps the other
    rules: [VALUE.4]
    code: |
      Load r1, 1
      ObjectCreate r0, {a: Undefined, b: Undefined}, [[a, r1]], []
      Return r0
    expect: {result: {a: 1, b: Undefined}}

  - name: ChainedIndex follows a key that is Undefined
    rules: [VALUE.4]
    code: |
      Load r1, {object: [[Undefined, {a: found}]]}
      ChainedIndex r0, r1, [r2, a]
      Return r0
    expect: {result: found}

  - &added
    name: SetAdd passes over Undefined
    rules: [VALUE.5]
    code: |
      SetNew r0
      Load r1, Undefined
      SetAdd r0, r1
      Return r0
    expect: {result: {set: []}}

  - {<<: *added, rules: [SET_ADD.3]}

  - &yielded
    name: a yield of <operands> adds nothing to a comprehension of the kind <kind>
    rules: [VALUE.5]
    code: |2
              Load r1, Undefined
              Load r5, a
              ComprehensionBegin <kind>, r4, r4, r2, r3, body, done
      body:   ComprehensionYield <registers>
              ComprehensionEnd
      done:   Return r4
    expect: {result: <wanted>}
    table:
      - [kind, operands, registers, wanted]
      - [Array, Undefined, r1, []]
      - [Set, Undefined, r1, {set: []}]
      - [Object, an Undefined value, 'r1, r5', {}]
      - [Object, an Undefined key, 'r5, r1', {}]

  - {<<: *yielded, rules: [COMPREHENSION_YIELD.7]}
