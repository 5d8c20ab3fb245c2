# ComprehensionBegin, with an iterator of its own and without.
machine: rvm

cases:
  - name: a comprehension of the kind <kind> starts empty, whatever its register held (<mode>)
    rules: [COMPREHENSION_BEGIN.1]
    code: |2
              Load r4, <stale>
              ComprehensionBegin <kind>, r4, r4, r2, r3, body, done
      body:   ComprehensionEnd
      done:   Return r4
    mode: <mode>
    expect: {result: <wanted>}
    table:
      - [mode, kind, wanted, stale]
      - [run-to-completion, Array, [], [1]]
      - [run-to-completion, Set, {set: []}, {set: [1]}]
      - [run-to-completion, Object, {}, {a: 1}]
      - [suspendable, Array, [], [1]]
      - [suspendable, Set, {set: []}, {set: [1]}]
      - [suspendable, Object, {}, {a: 1}]

  - name: a comprehension starts empty each time that it is reached (<mode>)
    rules: [COMPREHENSION_BEGIN.1]
    code: |2
              Load r1, [a, b]
              ArrayNew r0
              LoopStart ForEach, r1, r2, r3, r4, begin, done
      begin:  ComprehensionBegin Array, r5, r5, r6, r7, body, keep
      body:   ComprehensionYield r3
              ComprehensionEnd
      keep:   ArrayPush r0, r5
              LoopNext begin, done
      done:   Return r0
    mode: <mode>
    expect: {result: [[a], [b]]}
    table:
      - [mode]
      - [run-to-completion]
      - [suspendable]

  - name: a comprehension binds each index and item of <items> (<mode>)
    rules: [COMPREHENSION_BEGIN.2]
    code: |2
              LoadInput r1
              ComprehensionBegin Array, r1, r4, r2, r3, body, end
      body:   ArrayCreate r5, [r2, r3]
              ComprehensionYield r5
      end:    ComprehensionEnd
              Return r4
    mode: <mode>
    input: <items>
    expect: {result: <wanted>}
    table:
      - [mode, items, wanted]
      - [run-to-completion, [a], [[0, a]]]
      - [run-to-completion, [c, null, c, false], [[0, c], [1, null], [2, c], [3, false]]]
      - [suspendable, [a], [[0, a]]]
      - [suspendable, [c, null, c, false], [[0, c], [1, null], [2, c], [3, false]]]

  - name: a comprehension binds each key and value of <what> (<mode>)
    rules: [COMPREHENSION_BEGIN.2]
    tags: ['regardless:LOOP_START.5']
    code: |2
              LoadInput r1
              ComprehensionBegin Array, r1, r4, r2, r3, body, end
      body:   ArrayCreate r5, [r2, r3]
              ComprehensionYield r5
      end:    ComprehensionEnd
              Return r4
    mode: <mode>
    input: <items>
    expect: {result: {any_order: <wanted>}}
    table:
      - [mode, what, items, wanted]
      - [run-to-completion, an object of one entry, {a: 1}, [[a, 1]]]
      - [run-to-completion, an object, {c: 1, a: z, b: 1}, [[a, z], [b, 1], [c, 1]]]
      - [run-to-completion, a set of one member, {set: [a]}, [[a, a]]]
      - [run-to-completion, a set, {set: [b, 2, null]}, [[b, b], [2, 2], [null, null]]]
      - [suspendable, an object of one entry, {a: 1}, [[a, 1]]]
      - [suspendable, an object, {c: 1, a: z, b: 1}, [[a, z], [b, 1], [c, 1]]]
      - [suspendable, a set of one member, {set: [a]}, [[a, a]]]
      - [suspendable, a set, {set: [b, 2, null]}, [[b, b], [2, 2], [null, null]]]

  - name: a comprehension goes over its collection as it was at the start (<mode>)
    rules: [COMPREHENSION_BEGIN.2]
    code: |2
              LoadInput r1
              ComprehensionBegin Array, r1, r4, r2, r3, body, end
      body:   ArrayPush r1, r3
              ComprehensionYield r3
      end:    ComprehensionEnd
              ArrayCreate r0, [r4, r1]
              Return r0
    mode: <mode>
    input: [a, b]
    expect: {result: [[a, b], [a, b, a, b]]}
    table:
      - [mode]
      - [run-to-completion]
      - [suspendable]

  - name: a comprehension uses the last registers of the widest window (<mode>)
    rules: [COMPREHENSION_BEGIN.2]
    code: |
      .window 255
              Load r251, [a, b]
              ComprehensionBegin Object, r251, r252, r253, r254, body, end
      body:   ComprehensionYield r253, r254
      end:    ComprehensionEnd
              Return r252
    mode: <mode>
    expect: {result: {a: 0, b: 1}}
    table:
      - [mode]
      - [run-to-completion]
      - [suspendable]

  - name: a comprehension visits <items> in ascending order (<mode>)
    rules: [COMPREHENSION_BEGIN.2, LOOP_START.5]
    code: |2
              LoadInput r1
              ComprehensionBegin Array, r1, r4, r2, r3, body, end
      body:   ComprehensionYield r2
      end:    ComprehensionEnd
              Return r4
    mode: <mode>
    input: <items>
    expect: {result: <wanted>}
    table:
      - [mode, items, wanted]
      - [run-to-completion, {set: [b, 10, 9, null]}, [null, 9, 10, b]]
      - [run-to-completion, {c: 1, a: 3, b: 2}, [a, b, c]]
      - [suspendable, {set: [b, 10, 9, null]}, [null, 9, 10, b]]
      - [suspendable, {c: 1, a: 3, b: 2}, [a, b, c]]

  - name: a comprehension with one register for key and value gets the values of <items> (<mode>)
    rules: [COMPREHENSION_BEGIN.2, LOOP_START.7]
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
      - [run-to-completion, [b, a], [b, a]]
      - [run-to-completion, {set: [1, 2]}, [1, 2]]
      - [suspendable, [b, a], [b, a]]
      - [suspendable, {set: [1, 2]}, [1, 2]]

  - name: a comprehension does not iterate what its one register held (<mode>)
    rules: [COMPREHENSION_BEGIN.3]
    code: |2
              Load r4, [x, y, z]
              Load r2, key
              Load r3, value
              ComprehensionBegin Array, r4, r4, r2, r3, body, done
      body:   ComprehensionYield r2
              ComprehensionYield r3
              ComprehensionEnd
      done:   Return r4
    mode: <mode>
    expect: {result: [key, value]}
    table:
      - [mode]
      - [run-to-completion]
      - [suspendable]

  - name: a loop over <items> fills a comprehension of the kind <kind> (<mode>)
    rules: [COMPREHENSION_BEGIN.3]
    code: |2
              LoadInput r1
              ComprehensionBegin <kind>, r5, r5, r2, r3, loop, done
      loop:   LoopStart ForEach, r1, r2, r3, r4, body, end
      body:   ComprehensionYield <operands>
              LoopNext body, end
      end:    ComprehensionEnd
      done:   Return r5
    mode: <mode>
    input: <items>
    expect: {result: <wanted>}
    table:
      - [mode, kind, operands, items, wanted]
      - [run-to-completion, Array, r3, [b, a, b], [b, a, b]]
      - [run-to-completion, Set, r3, [b, a, b], {set: [a, b]}]
      - [run-to-completion, Object, 'r2, r3', {a: x, b: y}, {x: a, y: b}]
      - [run-to-completion, Array, r3, [], []]
      - [suspendable, Array, r3, [b, a, b], [b, a, b]]
      - [suspendable, Set, r3, [b, a, b], {set: [a, b]}]
      - [suspendable, Object, 'r2, r3', {a: x, b: y}, {x: a, y: b}]
      - [suspendable, Array, r3, [], []]

  - name: two nested loops fill one comprehension (<mode>)
    rules: [COMPREHENSION_BEGIN.3]
    code: |2
              Load r1, [[a, b], [], [c]]
              ComprehensionBegin Array, r5, r5, r2, r3, loop, done
      loop:   LoopStart ForEach, r1, r2, r3, r4, row, end
      row:    LoopStart ForEach, r3, r6, r7, r8, cell, next
      cell:   ComprehensionYield r7
              LoopNext cell, next
      next:   LoopNext row, end
      end:    ComprehensionEnd
      done:   Return r5
    mode: <mode>
    expect: {result: [a, b, c]}
    table:
      - [mode]
      - [run-to-completion]
      - [suspendable]

  - name: a comprehension of the kind <kind> over an empty <what> skips its body (<mode>)
    rules: [COMPREHENSION_BEGIN.4]
    code: |2
              LoadInput r1
              Load r4, stale
              Load r5, skipped
              ComprehensionBegin <kind>, r1, r4, r2, r3, body, end
      body:   Load r5, ran
              ComprehensionYield r5, r5
      end:    ComprehensionEnd
              ArrayCreate r0, [r4, r5]
              Return r0
    mode: <mode>
    input: <items>
    expect: {result: [<wanted>, skipped]}
    table:
      - [mode, kind, wanted, what, items]
      - [run-to-completion, Array, [], array, []]
      - [run-to-completion, Array, [], set, {set: []}]
      - [run-to-completion, Array, [], object, {}]
      - [run-to-completion, Set, {set: []}, array, []]
      - [run-to-completion, Set, {set: []}, set, {set: []}]
      - [run-to-completion, Set, {set: []}, object, {}]
      - [run-to-completion, Object, {}, array, []]
      - [run-to-completion, Object, {}, set, {set: []}]
      - [run-to-completion, Object, {}, object, {}]
      - [suspendable, Array, [], array, []]
      - [suspendable, Array, [], set, {set: []}]
      - [suspendable, Array, [], object, {}]
      - [suspendable, Set, {set: []}, array, []]
      - [suspendable, Set, {set: []}, set, {set: []}]
      - [suspendable, Set, {set: []}, object, {}]
      - [suspendable, Object, {}, array, []]
      - [suspendable, Object, {}, set, {set: []}]
      - [suspendable, Object, {}, object, {}]

  - name: a comprehension over <what> skips its body (<mode>)
    rules: [COMPREHENSION_BEGIN.5]
    code: |2
              Load r1, <value>
              Load r5, skipped
              ComprehensionBegin Set, r1, r4, r2, r3, body, end
      body:   Load r5, ran
              ComprehensionYield r5, r5
      end:    ComprehensionEnd
              ArrayCreate r0, [r4, r5]
              Return r0
    mode: <mode>
    expect: {result: [{set: []}, skipped]}
    table:
      - [mode, what, value]
      - [run-to-completion, Undefined, Undefined]
      - [run-to-completion, 'null', null]
      - [run-to-completion, 'true', true]
      - [run-to-completion, a number, 3]
      - [run-to-completion, a string, abc]
      - [suspendable, Undefined, Undefined]
      - [suspendable, 'null', null]
      - [suspendable, 'true', true]
      - [suspendable, a number, 3]
      - [suspendable, a string, abc]

  - name: ComprehensionBegin cannot use a <which> register beyond the window (<mode>)
    rules: [REGISTER.3]
    code: |
      .window 5
              Load r1, [a]
              ComprehensionBegin Array, <registers>, body, end
      body:   ComprehensionYield r1
      end:    ComprehensionEnd
              Return r1
    mode: <mode>
    expect: {fault: RegisterIndexOutOfBounds}
    table:
      - [mode, which, registers]
      - [run-to-completion, collection, 'r5, r4, r2, r3']
      - [run-to-completion, result, 'r1, r5, r2, r3']
      - [run-to-completion, key, 'r1, r4, r5, r3']
      - [run-to-completion, value, 'r1, r4, r2, r255']
      - [suspendable, collection, 'r5, r4, r2, r3']
      - [suspendable, result, 'r1, r5, r2, r3']
      - [suspendable, key, 'r1, r4, r5, r3']
      - [suspendable, value, 'r1, r4, r2, r255']

  - name: ComprehensionBegin cannot use one register beyond the window for collection and result (<mode>)
    rules: [REGISTER.3]
    code: |
      .window 4
              ComprehensionBegin Set, r4, r4, r2, r3, body, done
      body:   ComprehensionEnd
      done:   Return r1
    mode: <mode>
    expect: {fault: RegisterIndexOutOfBounds}
    table:
      - [mode]
      - [run-to-completion]
      - [suspendable]

  - name: ComprehensionBegin finds no parameters at index <index> (<mode>)
    rules: [TABLE.2]
    code: |2
              LoadNull r1
              ComprehensionBegin Array, r4, r4, r2, r3, body, done
      body:   ComprehensionEnd
      done:   ComprehensionBegin {index: <index>}
              Return r1
    mode: <mode>
    expect: {fault: InvalidComprehensionBeginParams}
    table:
      - [mode, index]
      - [run-to-completion, 1]
      - [run-to-completion, 256]
      - [run-to-completion, 65535]
      - [suspendable, 1]
      - [suspendable, 256]
      - [suspendable, 65535]
