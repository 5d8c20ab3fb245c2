# A loop's registers: what they hold, what writing to them does, and which exist.
machine: rvm

cases:
  - name: the result register of <kind> is false while the loop runs (<mode>)
    rules: [LOOP_START.6]
    code: |2
              Load r1, [a, b]
              ArrayNew r5
              Load r4, stale
              LoopStart <kind>, r1, r2, r3, r4, body, done
      body:   ArrayPush r5, r4
              LoopNext body, done
      done:   Return r5
    mode: <mode>
    expect: {result: <wanted>}
    table:
      - [mode, kind, wanted]
      - [run-to-completion, Any, [false]]
      - [run-to-completion, Every, [false, false]]
      - [run-to-completion, ForEach, [false, false]]
      - [suspendable, Any, [false]]
      - [suspendable, Every, [false, false]]
      - [suspendable, ForEach, [false, false]]

  - name: a loop whose result register holds its collection has nothing to visit (<mode>)
    rules: [LOOP_START.6]
    code: |2
              Load r1, [a, b]
              ArrayNew r5
              LoopStart ForEach, r1, r2, r3, r1, body, done
      body:   ArrayPush r5, r3
              LoopNext body, done
      done:   ArrayPush r5, r1
              Return r5
    mode: <mode>
    expect: {result: [false]}
    table:
      - [mode]
      - [run-to-completion]
      - [suspendable]

  - name: the key and value registers keep their contents after <what> (<mode>)
    rules: [LOOP_START.6]
    code: |2
              LoadInput r1
              Load r2, key
              Load r3, value
              LoopStart <kind>, r1, r2, r3, r4, body, done
      body:   AssertCondition r3
              LoopNext body, done
      done:   ArrayCreate r0, [r2, r3]
              Return r0
    mode: <mode>
    input: <items>
    expect: {result: <wanted>}
    table:
      - [mode, what, kind, items, wanted]
      - [run-to-completion, a whole array, ForEach, [a, b], [1, b]]
      - [run-to-completion, a whole object, Every, {a: 1, b: 2}, [b, 2]]
      - [run-to-completion, a whole set, ForEach, {set: [1, 2]}, [2, 2]]
      - [run-to-completion, an early success, Any, [false, a, b], [1, a]]
      - [run-to-completion, an early failure, Every, [a, false, b], [1, false]]
      - [run-to-completion, an empty loop, ForEach, [], [key, value]]
      - [suspendable, a whole array, ForEach, [a, b], [1, b]]
      - [suspendable, a whole object, Every, {a: 1, b: 2}, [b, 2]]
      - [suspendable, a whole set, ForEach, {set: [1, 2]}, [2, 2]]
      - [suspendable, an early success, Any, [false, a, b], [1, a]]
      - [suspendable, an early failure, Every, [a, false, b], [1, false]]
      - [suspendable, an empty loop, ForEach, [], [key, value]]

  - name: one register for key and value gets the values of <what> (<mode>)
    rules: [LOOP_START.7]
    code: |2
              LoadInput r1
              ArrayNew r5
              LoopStart <kind>, r1, r3, r3, r4, body, done
      body:   ArrayPush r5, r3
              LoopNext body, done
      done:   ArrayCreate r0, [r4, r5]
              Return r0
    mode: <mode>
    input: <items>
    expect: {result: [true, <wanted>]}
    table:
      - [mode, what, kind, items, wanted]
      - [run-to-completion, an array, ForEach, [b, a, c], [b, a, c]]
      - [run-to-completion, a set, ForEach, {set: [1, 2, 3]}, [1, 2, 3]]
      - [run-to-completion, just the first entry of an object, ForEach, {a: 1, b: 2}, {one_of: [[1, 2], [1]]}]
      - [run-to-completion, just one entry even if it equals its key, Every, {a: a, b: b}, {one_of: [[a, b], [a]]}]
      - [suspendable, an array, ForEach, [b, a, c], [b, a, c]]
      - [suspendable, a set, ForEach, {set: [1, 2, 3]}, [1, 2, 3]]
      - [suspendable, just the first entry of an object, ForEach, {a: 1, b: 2}, {one_of: [[1, 2], [1]]}]
      - [suspendable, just one entry even if it equals its key, Every, {a: a, b: b}, {one_of: [[a, b], [a]]}]

  - name: writing to the <which> register of a loop over <what> <effect> (<mode>)
    rules: [LOOP_NEXT.8]
    code: |2
              LoadInput r1
              ArrayNew r5
              Load r6, <step>
              LoopStart ForEach, r1, r2, r3, r4, body, done
      body:   ArrayPush r5, r3
              Add <register>, <register>, r6
              LoopNext body, done
      done:   Return r5
    mode: <mode>
    input: <items>
    expect: {result: <wanted>}
    table:
      - [mode, which, register, what, effect, items, step, wanted]
      - [run-to-completion, key, r2, an object, passes over the key written, {object: [[1, 10], [2, 20], [3, 30], [4, 40]]}, 1, {one_of: [[10, 20, 30, 40], [10, 30]]}]
      - [run-to-completion, key, r2, an object, goes on above an absent key, {object: [[1, 10], [2, 20], [3, 30], [4, 40]]}, 1.5, {one_of: [[10, 20, 30, 40], [10, 30]]}]
      - [run-to-completion, value, r3, an object, changes nothing, {object: [[1, 1], [2, 2], [3, 3]]}, 1, [1, 2, 3]]
      - [run-to-completion, value, r3, a set, passes over the member written, {set: [1, 2, 3, 4, 5]}, 1, {one_of: [[1, 2, 3, 4, 5], [1, 3, 5]]}]
      - [run-to-completion, value, r3, a set, ends it if that is above all members, {set: [1, 2, 3]}, 9, {one_of: [[1, 2, 3], [1]]}]
      - [run-to-completion, value, r3, a set, ends it if that is Undefined, {set: [1, 2, 3]}, Undefined, {one_of: [[1, 2, 3], [1]]}]
      - [run-to-completion, key, r2, a set, changes nothing, {set: [1, 2, 3]}, 1, [1, 2, 3]]
      - [run-to-completion, key, r2, an array, changes nothing, [1, 2, 3], 1, [1, 2, 3]]
      - [run-to-completion, value, r3, an array, changes nothing, [1, 2, 3], 1, [1, 2, 3]]
      - [suspendable, key, r2, an object, passes over the key written, {object: [[1, 10], [2, 20], [3, 30], [4, 40]]}, 1, {one_of: [[10, 20, 30, 40], [10, 30]]}]
      - [suspendable, key, r2, an object, goes on above an absent key, {object: [[1, 10], [2, 20], [3, 30], [4, 40]]}, 1.5, {one_of: [[10, 20, 30, 40], [10, 30]]}]
      - [suspendable, value, r3, an object, changes nothing, {object: [[1, 1], [2, 2], [3, 3]]}, 1, [1, 2, 3]]
      - [suspendable, value, r3, a set, passes over the member written, {set: [1, 2, 3, 4, 5]}, 1, {one_of: [[1, 2, 3, 4, 5], [1, 3, 5]]}]
      - [suspendable, value, r3, a set, ends it if that is above all members, {set: [1, 2, 3]}, 9, {one_of: [[1, 2, 3], [1]]}]
      - [suspendable, value, r3, a set, ends it if that is Undefined, {set: [1, 2, 3]}, Undefined, {one_of: [[1, 2, 3], [1]]}]
      - [suspendable, key, r2, a set, changes nothing, {set: [1, 2, 3]}, 1, [1, 2, 3]]
      - [suspendable, key, r2, an array, changes nothing, [1, 2, 3], 1, [1, 2, 3]]
      - [suspendable, value, r3, an array, changes nothing, [1, 2, 3], 1, [1, 2, 3]]

  - name: writing a lower member makes a loop over a set visit members again (<mode>)
    rules: [LOOP_NEXT.8]
    code: |2
              Load r1, {set: [a, b, c]}
              ArrayNew r5
              Load r7, 2
              LoopStart ForEach, r1, r2, r3, r4, body, done
      body:   ArrayPush r5, r3
              Count r6, r5
              Eq r6, r6, r7
              AssertCondition r6
              LoadNull r3
              LoopNext body, done
      done:   Return r5
    mode: <mode>
    expect: {result: {one_of: [[a, b, c], [a, b, a, b, c]]}}
    table:
      - [mode]
      - [run-to-completion]
      - [suspendable]

  - name: an iteration that fails moves the loop by its register too (<mode>)
    rules: [LOOP_NEXT.8]
    code: |2
              Load r1, {set: [1, 2, 3, 6, 7]}
              ArrayNew r5
              LoopStart Any, r1, r2, r3, r4, body, done
      body:   ArrayPush r5, r3
              Add r3, r3, r3
              AssertCondition r9
              LoopNext body, done
      done:   Return r5
    mode: <mode>
    expect: {result: {one_of: [[1, 2, 3, 6, 7], [1, 3, 7]]}}
    table:
      - [mode]
      - [run-to-completion]
      - [suspendable]

  - name: LoopStart cannot use a <which> register beyond the window (<mode>)
    rules: [REGISTER.3]
    code: |
      .window 5
              LoadInput r1
              LoopStart ForEach, <registers>, body, done
      body:   LoadNull r0
              LoopNext body, done
      done:   Return r1
    mode: <mode>
    input: <items>
    expect: {fault: RegisterIndexOutOfBounds}
    table:
      - [mode, which, registers, items]
      - [run-to-completion, collection, 'r5, r2, r3, r4', [a]]
      - [run-to-completion, key, 'r1, r5, r3, r4', [a]]
      - [run-to-completion, value, 'r1, r2, r5, r4', [a]]
      - [run-to-completion, result, 'r1, r2, r3, r5', [a]]
      - [run-to-completion, set's key, 'r1, r255, r3, r4', {set: [a]}]
      - [run-to-completion, skipped loop's result, 'r1, r2, r3, r255', []]
      - [suspendable, collection, 'r5, r2, r3, r4', [a]]
      - [suspendable, key, 'r1, r5, r3, r4', [a]]
      - [suspendable, value, 'r1, r2, r5, r4', [a]]
      - [suspendable, result, 'r1, r2, r3, r5', [a]]
      - [suspendable, set's key, 'r1, r255, r3, r4', {set: [a]}]
      - [suspendable, skipped loop's result, 'r1, r2, r3, r255', []]

  - name: LoopStart finds no parameters at index <index> (<mode>)
    rules: [TABLE.2]
    code: |2
              Load r1, []
              LoopStart Any, r1, r2, r3, r4, body, done
      body:   LoadNull r0
              LoopNext body, done
      done:   LoopStart {index: <index>}
              Return r1
    mode: <mode>
    expect: {fault: InvalidLoopParams}
    table:
      - [mode, index]
      - [run-to-completion, 1]
      - [run-to-completion, 256]
      - [run-to-completion, 65535]
      - [suspendable, 1]
      - [suspendable, 256]
      - [suspendable, 65535]

  - name: a loop over <what> keeps its place when its body writes <register>
    rules: [LOOP_NEXT.8]
    code: |2
              Load r1, <items>
              Load r5, 0
              LoopStart Every, r1, r2, r3, r4, body, done
      body:   Add r5, r5, r3
              Load <register>, last
              LoopNext body, done
      done:   Return r5
    expect: {result: 12}
    table:
      - [what, items, register]
      - [an object, {a: 5, b: 7}, r2]
      - [a set, {set: [5, 7]}, r3]

  - name: a loop with one register for key and value visits every entry of an object
    rules: [LOOP_START.7]
    code: |2
              Load r1, {a: 5, b: 7}
              Load r5, 0
              LoopStart Every, r1, r3, r3, r4, body, done
      body:   Add r5, r5, r3
              LoopNext body, done
      done:   Return r5
    expect: {result: 12}
