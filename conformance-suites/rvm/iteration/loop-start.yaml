# LoopStart: what a loop binds, and what it does with nothing to visit.
machine: rvm

cases:
  - name: a loop binds each index and item of <what> (<mode>)
    rules: [LOOP_START.1]
    code: |2
              LoadInput r1
              ArrayNew r5
              LoopStart ForEach, r1, r2, r3, r4, body, done
      body:   ArrayCreate r6, [r2, r3]
              ArrayPush r5, r6
              LoopNext body, done
      done:   Return r5
    mode: <mode>
    input: <items>
    expect: {result: <wanted>}
    table:
      - [mode, what, items, wanted]
      - [run-to-completion, one item, [a], [[0, a]]]
      - [run-to-completion, an unsorted array with repeats, [c, a, c, b], [[0, c], [1, a], [2, c], [3, b]]]
      - [run-to-completion, an array of every kind, [null, false, 1.5, é😀, [1], {set: [2]}, {k: 3}], [[0, null], [1, false], [2, 1.5], [3, é😀], [4, [1]], [5, {set: [2]}], [6, {k: 3}]]]
      - [suspendable, one item, [a], [[0, a]]]
      - [suspendable, an unsorted array with repeats, [c, a, c, b], [[0, c], [1, a], [2, c], [3, b]]]
      - [suspendable, an array of every kind, [null, false, 1.5, é😀, [1], {set: [2]}, {k: 3}], [[0, null], [1, false], [2, 1.5], [3, é😀], [4, [1]], [5, {set: [2]}], [6, {k: 3}]]]

  - name: a loop binds each key and value of <what> (<mode>)
    rules: [LOOP_START.1]
    tags: ['regardless:LOOP_START.5']
    code: |2
              LoadInput r1
              ArrayNew r5
              LoopStart ForEach, r1, r2, r3, r4, body, done
      body:   ArrayCreate r6, [r2, r3]
              ArrayPush r5, r6
              LoopNext body, done
      done:   Return r5
    mode: <mode>
    input: <items>
    expect: {result: {any_order: <wanted>}}
    table:
      - [mode, what, items, wanted]
      - [run-to-completion, an object of one entry, {a: 1}, [[a, 1]]]
      - [run-to-completion, an object with equal values, {c: 1, a: 2, b: 1}, [[a, 2], [b, 1], [c, 1]]]
      - [run-to-completion, an object with keys of many kinds, {object: [[1, a], ['1', b], [null, c], [[1], d], [false, e]]}, [[1, a], ['1', b], [null, c], [[1], d], [false, e]]]
      - [run-to-completion, a set of one member, {set: [a]}, [[a, a]]]
      - [run-to-completion, a set of many kinds, {set: [b, 2, null, false, [1]]}, [[b, b], [2, 2], [null, null], [false, false], [[1], [1]]]]
      - [suspendable, an object of one entry, {a: 1}, [[a, 1]]]
      - [suspendable, an object with equal values, {c: 1, a: 2, b: 1}, [[a, 2], [b, 1], [c, 1]]]
      - [suspendable, an object with keys of many kinds, {object: [[1, a], ['1', b], [null, c], [[1], d], [false, e]]}, [[1, a], ['1', b], [null, c], [[1], d], [false, e]]]
      - [suspendable, a set of one member, {set: [a]}, [[a, a]]]
      - [suspendable, a set of many kinds, {set: [b, 2, null, false, [1]]}, [[b, b], [2, 2], [null, null], [false, false], [[1], [1]]]]

  - name: a loop of the kind <kind> binds as ForEach does (<mode>)
    rules: [LOOP_START.1]
    code: |2
              LoadInput r1
              ArrayNew r5
              LoopStart <kind>, r1, r2, r3, r4, body, done
      body:   ArrayCreate r6, [r2, r3]
              ArrayPush r5, r6
              LoopNext body, done
      done:   Return r5
    mode: <mode>
    input: <items>
    expect: {result: [<wanted>]}
    table:
      - [mode, kind, items, wanted]
      - [run-to-completion, Any, {k: v}, [k, v]]
      - [run-to-completion, Every, [v], [0, v]]
      - [suspendable, Any, {k: v}, [k, v]]
      - [suspendable, Every, [v], [0, v]]

  - name: a loop uses the last registers of the widest window (<mode>)
    rules: [LOOP_START.1, LOOP_NEXT.12]
    code: |
      .window 255
              Load r251, [a, b]
              ArrayNew r5
              LoopStart ForEach, r251, r252, r253, r254, body, done
      body:   ArrayPush r5, r252
              ArrayPush r5, r253
              LoopNext body, done
      done:   ArrayPush r5, r254
              Return r5
    mode: <mode>
    expect: {result: [0, a, 1, b, true]}
    table:
      - [mode]
      - [run-to-completion]
      - [suspendable]

  - name: <kind> over an empty <what> skips its body and is <wanted> (<mode>)
    rules: [LOOP_START.2]
    code: |2
              LoadInput r1
              ArrayNew r5
              Load r4, stale
              LoopStart <kind>, r1, r2, r3, r4, body, done
      body:   ArrayPush r5, r1
              LoopNext body, done
      done:   ArrayCreate r0, [r4, r5]
              Return r0
    mode: <mode>
    input: <items>
    expect: {result: [<wanted>, []]}
    table:
      - [mode, kind, wanted, what, items]
      - [run-to-completion, Any, false, array, []]
      - [run-to-completion, Any, false, set, {set: []}]
      - [run-to-completion, Any, false, object, {}]
      - [run-to-completion, Every, true, array, []]
      - [run-to-completion, Every, true, set, {set: []}]
      - [run-to-completion, Every, true, object, {}]
      - [suspendable, Any, false, array, []]
      - [suspendable, Any, false, set, {set: []}]
      - [suspendable, Any, false, object, {}]
      - [suspendable, Every, true, array, []]
      - [suspendable, Every, true, set, {set: []}]
      - [suspendable, Every, true, object, {}]

  - name: <kind> over an empty <what> skips its body and is <wanted> (<mode>)
    rules: [LOOP_START.2, LOOP_NEXT.12]
    code: |2
              LoadInput r1
              ArrayNew r5
              Load r4, stale
              LoopStart <kind>, r1, r2, r3, r4, body, done
      body:   ArrayPush r5, r1
              LoopNext body, done
      done:   ArrayCreate r0, [r4, r5]
              Return r0
    mode: <mode>
    input: <items>
    expect: {result: [<wanted>, []]}
    table:
      - [mode, kind, wanted, what, items]
      - [run-to-completion, ForEach, false, array, []]
      - [run-to-completion, ForEach, false, set, {set: []}]
      - [run-to-completion, ForEach, false, object, {}]
      - [suspendable, ForEach, false, array, []]
      - [suspendable, ForEach, false, set, {set: []}]
      - [suspendable, ForEach, false, object, {}]

  - name: <kind> over <what> skips its body and is <wanted> (<mode>)
    rules: [LOOP_START.3]
    code: |2
              Load r1, <value>
              ArrayNew r5
              LoopStart <kind>, r1, r2, r3, r4, body, done
      body:   ArrayPush r5, r1
              LoopNext body, done
      done:   ArrayCreate r0, [r4, r5]
              Return r0
    mode: <mode>
    expect: {result: <allowed>}
    table:
      - [mode, kind, wanted, what, value, allowed]
      - [run-to-completion, Any, false, Undefined, Undefined, [false, []]]
      - [run-to-completion, Any, false, 'null', null, [false, []]]
      - [run-to-completion, Any, false, 'true', true, [false, []]]
      - [run-to-completion, Any, false, a number, 3, [false, []]]
      - [run-to-completion, Any, false, a string, abc, [false, []]]
      - [run-to-completion, Every, true, Undefined, Undefined, {one_of: [Undefined, [true, []]]}]
      - [run-to-completion, Every, true, 'null', null, {one_of: [Undefined, [true, []]]}]
      - [run-to-completion, Every, true, 'true', true, {one_of: [Undefined, [true, []]]}]
      - [run-to-completion, Every, true, a number, 3, {one_of: [Undefined, [true, []]]}]
      - [run-to-completion, Every, true, a string, abc, {one_of: [Undefined, [true, []]]}]
      - [run-to-completion, ForEach, false, Undefined, Undefined, [false, []]]
      - [run-to-completion, ForEach, false, 'null', null, [false, []]]
      - [run-to-completion, ForEach, false, 'true', true, [false, []]]
      - [run-to-completion, ForEach, false, a number, 3, [false, []]]
      - [run-to-completion, ForEach, false, a string, abc, [false, []]]
      - [suspendable, Any, false, Undefined, Undefined, [false, []]]
      - [suspendable, Any, false, 'null', null, [false, []]]
      - [suspendable, Any, false, 'true', true, [false, []]]
      - [suspendable, Any, false, a number, 3, [false, []]]
      - [suspendable, Any, false, a string, abc, [false, []]]
      - [suspendable, Every, true, Undefined, Undefined, {one_of: [Undefined, [true, []]]}]
      - [suspendable, Every, true, 'null', null, {one_of: [Undefined, [true, []]]}]
      - [suspendable, Every, true, 'true', true, {one_of: [Undefined, [true, []]]}]
      - [suspendable, Every, true, a number, 3, {one_of: [Undefined, [true, []]]}]
      - [suspendable, Every, true, a string, abc, {one_of: [Undefined, [true, []]]}]
      - [suspendable, ForEach, false, Undefined, Undefined, [false, []]]
      - [suspendable, ForEach, false, 'null', null, [false, []]]
      - [suspendable, ForEach, false, 'true', true, [false, []]]
      - [suspendable, ForEach, false, a number, 3, [false, []]]
      - [suspendable, ForEach, false, a string, abc, [false, []]]

  - name: a loop over a string is no fault when strict (<mode>)
    rules: [LOOP_START.3]
    code: |2
              Load r1, abc
              LoopStart Every, r1, r2, r3, r4, body, done
      body:   AssertCondition r5
              LoopNext body, done
      done:   Return r4
    mode: <mode>
    strict: true
    expect: {result: {one_of: [Undefined, true]}}
    table:
      - [mode]
      - [run-to-completion]
      - [suspendable]

  - name: a loop does not visit what its body adds to <what> (<mode>)
    rules: [LOOP_START.4]
    tags: ['regardless:LOOP_START.5']
    code: |2
              LoadInput r1
              ArrayNew r5
              Load r7, 10
              LoopStart ForEach, r1, r2, r3, r4, body, done
      body:   ArrayPush r5, r3
              Add r6, r3, r7
              <change>
              LoopNext body, done
      done:   Return r5
    mode: <mode>
    input: <items>
    expect: {result: {any_order: [1, 2]}}
    table:
      - [mode, what, items, change]
      - [run-to-completion, an array, [1, 2], 'ArrayPush r1, r6']
      - [run-to-completion, a set, {set: [1, 2]}, 'SetAdd r1, r6']
      - [run-to-completion, an object, {object: [[1, 1], [2, 2]]}, 'ObjectSet r1, r6, r6']
      - [suspendable, an array, [1, 2], 'ArrayPush r1, r6']
      - [suspendable, a set, {set: [1, 2]}, 'SetAdd r1, r6']
      - [suspendable, an object, {object: [[1, 1], [2, 2]]}, 'ObjectSet r1, r6, r6']

  - name: a loop goes on when its collection register is overwritten (<mode>)
    rules: [LOOP_START.4]
    code: |2
              LoadInput r1
              ArrayNew r5
              LoopStart ForEach, r1, r2, r3, r4, body, done
      body:   ArrayPush r5, r3
              LoadNull r1
              LoopNext body, done
      done:   Return r5
    mode: <mode>
    input: [a, b, c]
    expect: {result: [a, b, c]}
    table:
      - [mode]
      - [run-to-completion]
      - [suspendable]

  - name: a loop visits <what> in ascending order (<mode>)
    rules: [LOOP_START.5]
    code: |2
              LoadInput r1
              ArrayNew r5
              LoopStart ForEach, r1, r2, r3, r4, body, done
      body:   ArrayPush r5, r2
              LoopNext body, done
      done:   Return r5
    mode: <mode>
    input: <items>
    expect: {result: <wanted>}
    table:
      - [mode, what, items, wanted]
      - [run-to-completion, a set of numbers, {set: [10, -1, 2.5, 9]}, [-1, 2.5, 9, 10]]
      - [run-to-completion, a set of every kind, {set: [{a: 1}, {set: []}, [0], a, 1, true, false, null]}, [null, false, true, 1, a, [0], {set: []}, {a: 1}]]
      - [run-to-completion, the keys of an object, {b: 1, 😀: 2, ab: 3, ～: 4, B: 5}, [B, ab, b, ～, 😀]]
      - [suspendable, a set of numbers, {set: [10, -1, 2.5, 9]}, [-1, 2.5, 9, 10]]
      - [suspendable, a set of every kind, {set: [{a: 1}, {set: []}, [0], a, 1, true, false, null]}, [null, false, true, 1, a, [0], {set: []}, {a: 1}]]
      - [suspendable, the keys of an object, {b: 1, 😀: 2, ab: 3, ～: 4, B: 5}, [B, ab, b, ～, 😀]]

  - name: a loop binds an Undefined in <what> like any value (<mode>)
    rules: [LOOP_START.5, VALUE.4]
    code: |2
              Load r1, <items>
              ArrayNew r5
              LoopStart ForEach, r1, r2, r3, r4, body, done
      body:   ArrayPush r5, r3
              LoopNext body, done
      done:   Return r5
    mode: <mode>
    expect: {result: <wanted>}
    table:
      - [mode, what, items, wanted]
      - [run-to-completion, a set, {set: [{undefined: true}, 1]}, [1, Undefined]]
      - [run-to-completion, an object, {a: {undefined: true}, b: 1}, [Undefined, 1]]
      - [suspendable, a set, {set: [{undefined: true}, 1]}, [1, Undefined]]
      - [suspendable, an object, {a: {undefined: true}, b: 1}, [Undefined, 1]]

  - name: a loop binds an Undefined in <what> like any value (<mode>)
    rules: [VALUE.4]
    code: |2
              Load r1, <items>
              ArrayNew r5
              LoopStart ForEach, r1, r2, r3, r4, body, done
      body:   ArrayPush r5, r3
              LoopNext body, done
      done:   Return r5
    mode: <mode>
    expect: {result: <wanted>}
    table:
      - [mode, what, items, wanted]
      - [run-to-completion, an array, [{undefined: true}, 1], [Undefined, 1]]
      - [suspendable, an array, [{undefined: true}, 1], [Undefined, 1]]

  - name: Every over what is no collection is Undefined (<mode>)
    rules: [LOOP_START.3]
    code: |2
              LoadNull r1
              LoopStart Every, r1, r2, r3, r4, body, done
      body:   LoopNext body, done
      done:   Return r4
    mode: <mode>
    expect: {result: Undefined}
    table:
      - [mode]
      - [run-to-completion]
      - [suspendable]
