# A comprehension's registers: what they hold, what writing to them does, and which exist.
machine: rvm

cases:
  - name: a comprehension can be read while it is built (<mode>)
    rules: [COMPREHENSION_YIELD.5]
    code: |2
              LoadInput r1
              ComprehensionBegin Array, r1, r4, r2, r3, body, end
      body:   ComprehensionYield r4
      end:    ComprehensionEnd
              Return r4
    mode: <mode>
    input: [a, b, c]
    expect: {result: [[], [[]], [[], [[]]]]}
    table:
      - [mode]
      - [run-to-completion]
      - [suspendable]

  - name: a yield adds to whatever <kind> its register holds now (<mode>)
    rules: [COMPREHENSION_YIELD.5]
    code: |2
              Load r1, a
              Load r5, b
              ComprehensionBegin <kind>, r4, r4, r2, r3, body, done
      body:   ComprehensionYield r1, r1
              Load r4, <other>
              ComprehensionYield r5, r5
              ComprehensionEnd
      done:   Return r4
    mode: <mode>
    expect: {result: <wanted>}
    table:
      - [mode, kind, other, wanted]
      - [run-to-completion, Array, [x], [x, b]]
      - [run-to-completion, Set, {set: [x]}, {set: [b, x]}]
      - [run-to-completion, Object, {x: 1}, {b: b, x: 1}]
      - [suspendable, Array, [x], [x, b]]
      - [suspendable, Set, {set: [x]}, {set: [b, x]}]
      - [suspendable, Object, {x: 1}, {b: b, x: 1}]

  - name: a yield to the kind <kind> faults once its register holds <what>
    rules: [COMPREHENSION_YIELD.5]
    code: |2
              Load r1, a
              Load r5, b
              ComprehensionBegin <kind>, r4, r4, r2, r3, body, done
      body:   Load r4, <value>
              ComprehensionYield r1, r5
              ComprehensionEnd
      done:   Return r4
    expect: {fault: InvalidIteration}
    table:
      - [kind, what, value]
      - [Array, 'null', null]
      - [Array, 'false', false]
      - [Array, a number, 7]
      - [Array, a string, tea]
      - [Array, a set, {set: [1, 2]}]
      - [Array, an object, {a: 1}]
      - [Array, Undefined, Undefined]
      - [Set, 'null', null]
      - [Set, 'false', false]
      - [Set, a number, 7]
      - [Set, a string, tea]
      - [Set, an array, [1, [2]]]
      - [Set, an object, {a: 1}]
      - [Set, Undefined, Undefined]
      - [Object, 'null', null]
      - [Object, 'false', false]
      - [Object, a number, 7]
      - [Object, a string, tea]
      - [Object, an array, [1, [2]]]
      - [Object, a set, {set: [1, 2]}]
      - [Object, Undefined, Undefined]

  - name: a yield faults when suspendable too, once its register holds another kind
    rules: [COMPREHENSION_YIELD.5]
    code: |2
              LoadInput r1
              ComprehensionBegin Set, r1, r4, r2, r3, body, end
      body:   ArrayNew r4
              ComprehensionYield r3
      end:    ComprehensionEnd
              Return r4
    mode: suspendable
    input: [a]
    expect: {fault: InvalidIteration}

  - name: writing to the <which> register of a comprehension over <what> <effect> (<mode>)
    rules: [COMPREHENSION_YIELD.6]
    code: |2
              LoadInput r1
              Load r6, 1
              ComprehensionBegin Array, r1, r4, r2, r3, body, end
      body:   Move r5, r3
              Add <register>, <register>, r6
              ComprehensionYield r5
      end:    ComprehensionEnd
              Return r4
    mode: <mode>
    input: <items>
    expect: {result: <wanted>}
    table:
      - [mode, which, register, what, effect, items, wanted]
      - [run-to-completion, key, r2, an object, moves it, {object: [[1, 10], [2, 20], [3, 30], [4, 40]]}, {one_of: [[10, 20, 30, 40], [10, 30]]}]
      - [run-to-completion, value, r3, an object, changes nothing, {object: [[1, 1], [2, 2], [3, 3]]}, [1, 2, 3]]
      - [run-to-completion, value, r3, a set, moves it, {set: [1, 2, 3, 4, 5]}, {one_of: [[1, 2, 3, 4, 5], [1, 3, 5]]}]
      - [run-to-completion, key, r2, a set, changes nothing, {set: [1, 2, 3]}, [1, 2, 3]]
      - [run-to-completion, key, r2, an array, changes nothing, [1, 2, 3], [1, 2, 3]]
      - [suspendable, key, r2, an object, moves it, {object: [[1, 10], [2, 20], [3, 30], [4, 40]]}, {one_of: [[10, 20, 30, 40], [10, 30]]}]
      - [suspendable, value, r3, an object, changes nothing, {object: [[1, 1], [2, 2], [3, 3]]}, [1, 2, 3]]
      - [suspendable, value, r3, a set, moves it, {set: [1, 2, 3, 4, 5]}, {one_of: [[1, 2, 3, 4, 5], [1, 3, 5]]}]
      - [suspendable, key, r2, a set, changes nothing, {set: [1, 2, 3]}, [1, 2, 3]]
      - [suspendable, key, r2, an array, changes nothing, [1, 2, 3], [1, 2, 3]]

  - name: with one register for key and value, a comprehension over <items> goes on above each value (<mode>)
    rules: [COMPREHENSION_YIELD.6]
    code: |2
              LoadInput r1
              ComprehensionBegin Array, r1, r4, r3, r3, body, end
      body:   ComprehensionYield r3
      end:    ComprehensionEnd
              Return r4
    mode: <mode>
    input: <items>
    expect: {result: <wanted>}
    table:
      - [mode, items, wanted]
      - [run-to-completion, {a: a, b: b, c: c}, [a, b, c]]
      - [run-to-completion, {a: b, b: x, c: z, d: y}, {one_of: [[b, x, z, y], [b, z]]}]
      - [suspendable, {a: a, b: b, c: c}, [a, b, c]]
      - [suspendable, {a: b, b: x, c: z, d: y}, {one_of: [[b, x, z, y], [b, z]]}]

  - name: a failed assertion moves a comprehension by its register too (<mode>)
    rules: [COMPREHENSION_YIELD.6]
    code: |2
              Load r1, {set: [1, 2, 3, 6, 7]}
              ArrayNew r5
              ComprehensionBegin Array, r1, r4, r2, r3, body, end
      body:   ArrayPush r5, r3
              Add r3, r3, r3
              AssertCondition r9
              ComprehensionYield r3
      end:    ComprehensionEnd
              Return r5
    mode: <mode>
    expect: {result: {one_of: [[1, 2, 3, 6, 7], [1, 3, 7]]}}
    table:
      - [mode]
      - [run-to-completion]
      - [suspendable]

  - name: a yield cannot read a <which> beyond the window (<mode>)
    rules: [REGISTER.3]
    code: |
      .window 5
              Load r1, a
              ComprehensionBegin <kind>, r4, r4, r2, r3, body, done
      body:   ComprehensionYield <operands>
              ComprehensionEnd
      done:   Return r4
    mode: <mode>
    expect: {fault: RegisterIndexOutOfBounds}
    table:
      - [mode, which, kind, operands]
      - [run-to-completion, value for an array, Array, r5]
      - [run-to-completion, value for a set, Set, r255]
      - [run-to-completion, value for an object, Object, 'r5, r1']
      - [run-to-completion, key, Object, 'r1, r5']
      - [suspendable, value for an array, Array, r5]
      - [suspendable, value for a set, Set, r255]
      - [suspendable, value for an object, Object, 'r5, r1']
      - [suspendable, key, Object, 'r1, r5']

  - name: a yield without a key cannot read its comprehension's key register beyond the window (<mode>)
    rules: [REGISTER.3, COMPREHENSION_YIELD.4]
    code: |
      .window 5
              Load r1, a
              ComprehensionBegin Object, r4, r4, r5, r3, body, done
      body:   ComprehensionYield r1
              ComprehensionEnd
      done:   Return r4
    mode: <mode>
    expect: {fault: RegisterIndexOutOfBounds}
    table:
      - [mode]
      - [run-to-completion]
      - [suspendable]

  - name: a comprehension over a set keeps its place when its value register is written (<mode>)
    rules: [COMPREHENSION_YIELD.6]
    code: |2
              Load r1, {set: [1, 2]}
              ComprehensionBegin Set, r1, r4, r2, r3, body, end
      body:   Add r3, r3, r3
              ComprehensionYield r3
      end:    ComprehensionEnd
              Return r4
    mode: <mode>
    expect: {result: {set: [2, 4]}}
    table:
      - [mode]
      - [run-to-completion]
      - [suspendable]
