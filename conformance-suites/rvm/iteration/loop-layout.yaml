# Loops that are not laid out as the compiler does it.
machine: rvm

cases:
  - name: LoopNext ignores its own targets in <kind> (<mode>)
    rules: [LOOP_NEXT.6]
    code: |2
              Load r1, [a, b]
              ArrayNew r5
              LoopStart <kind>, r1, r2, r3, r4, body, done
      body:   ArrayPush r5, r3
              LoopNext wrong, wrong
      wrong:  Return r1
              Return r1
      done:   Return r5
    mode: <mode>
    expect: {result: <wanted>}
    table:
      - [mode, kind, wanted]
      - [run-to-completion, Any, [a]]
      - [run-to-completion, Every, [a, b]]
      - [run-to-completion, ForEach, [a, b]]
      - [suspendable, Any, [a]]
      - [suspendable, Every, [a, b]]
      - [suspendable, ForEach, [a, b]]

  - name: LoopNext without a loop, whose loop_end is <target>, goes on to <wanted> (<mode>)
    rules: [LOOP_NEXT.7]
    code: |2
              ArrayNew r0
              Load r1, 1
              Load r2, 2
              Load r3, 3
      itself: LoopNext itself, <target>
      one:    ArrayPush r0, r1
      two:    ArrayPush r0, r2
      three:  ArrayPush r0, r3
              Return r0
    mode: <mode>
    expect: {result: <allowed>}
    table:
      - [mode, target, wanted, allowed]
      - [run-to-completion, itself, [1, 2, 3], [1, 2, 3]]
      - [run-to-completion, one, [2, 3], {one_of: [[2, 3], [1, 2, 3]]}]
      - [run-to-completion, two, [3], {one_of: [[3], [2, 3]]}]
      - [run-to-completion, three, [], {one_of: [[], [3]]}]
      - [suspendable, itself, [1, 2, 3], [1, 2, 3]]
      - [suspendable, one, [1, 2, 3], {one_of: [[2, 3], [1, 2, 3]]}]
      - [suspendable, two, [2, 3], {one_of: [[3], [2, 3]]}]
      - [suspendable, three, [3], {one_of: [[], [3]]}]

  - name: LoopNext without a loop goes back only when running to completion (<mode>)
    rules: [LOOP_NEXT.7]
    code: |
      .entry start, start
              LoadNull r0
      back:   Load r1, at
              Return r1
      start:  Load r1, behind
              LoopNext back, back
              Load r1, ahead
              Return r1
    mode: <mode>
    entry: start
    expect: {result: {one_of: [behind, ahead]}}
    table:
      - [mode]
      - [run-to-completion]
      - [suspendable]

  - name: a loop whose loop_end is its LoopNext goes on just after that (<mode>)
    rules: [LOOP_NEXT.7]
    code: |2
              LoadInput r1
              ArrayNew r5
              LoopStart ForEach, r1, r2, r3, r4, body, next
      body:   ArrayPush r5, r3
      next:   LoopNext body, next
              ArrayPush r5, r4
              Return r5
    mode: <mode>
    input: [a, b]
    expect: {result: [a, b, true]}
    table:
      - [mode]
      - [run-to-completion]
      - [suspendable]

  - name: LoopNext inside a rule does not find its caller's loop (<mode>)
    rules: [LOOP_NEXT.7]
    code: |
      .rule stray, Complete, [[start]]
              Load r1, [a, b]
              ArrayNew r5
              LoopStart ForEach, r1, r2, r3, r4, body, done
      body:   CallRule r6, stray
              ArrayPush r5, r6
              LoopNext body, done
      done:   Return r5
      start:  RuleInit r0, stray
      next:   LoopNext next, next
              Load r0, 7
              RuleReturn
    mode: <mode>
    expect: {result: [7, 7]}
    table:
      - [mode]
      - [run-to-completion]
      - [suspendable]

  - name: LoopNext under an open comprehension finds its loop only when running to completion (<mode>)
    rules: [LOOP_NEXT.7]
    code: |2
              Load r1, [a]
              LoopStart Any, r1, r2, r3, r4, body, done
      body:   ComprehensionBegin Array, r5, r5, r6, r7, next, done
      next:   LoopNext body, next
              Load r4, passed
              Return r4
      done:   Return r4
    mode: <mode>
    expect: {result: {one_of: [true, passed]}}
    table:
      - [mode]
      - [run-to-completion]
      - [suspendable]

  - name: later iterations start one instruction early, when suspendable, if the body is apart from LoopStart (<mode>)
    rules: [LOOP_NEXT.9]
    code: |2
              Load r1, [a, b, c]
              ArrayNew r5
              LoopStart ForEach, r1, r2, r3, r4, body, done
              ArrayPush r5, r2
      body:   ArrayPush r5, r3
              LoopNext body, done
      done:   Return r5
    mode: <mode>
    expect: {result: {one_of: [[a, b, c], [a, 1, b, 2, c]]}}
    table:
      - [mode]
      - [run-to-completion]
      - [suspendable]

  - name: later iterations start one instruction early, when suspendable, if the body comes before LoopStart (<mode>)
    rules: [LOOP_NEXT.9]
    code: |
      .entry start, start
              LoadNull r0
              ArrayPush r5, r2
      body:   ArrayPush r5, r3
              LoopNext body, done
      start:  Load r1, [a, b]
              ArrayNew r5
              LoopStart ForEach, r1, r2, r3, r4, body, done
      done:   Return r5
    mode: <mode>
    entry: start
    expect: {result: {one_of: [[a, b], [a, 1, b]]}}
    table:
      - [mode]
      - [run-to-completion]
      - [suspendable]

  - name: a loop whose body is at 0 starts each iteration at 1 only when running to completion (<mode>)
    rules: [LOOP_NEXT.10]
    code: |
      .entry start, start
      body:   ArrayPush r5, r2
              ArrayPush r5, r3
              LoopNext body, done
      start:  Load r1, [a, b]
              ArrayNew r5
              LoopStart ForEach, r1, r2, r3, r4, body, done
      done:   Return r5
    mode: <mode>
    entry: start
    expect: {result: {one_of: [[a, b], [0, a, 1, b]]}}
    table:
      - [mode]
      - [run-to-completion]
      - [suspendable]

  - name: a loop that ends at 0 by <how> lands on 1
    rules: [LOOP_NEXT.10]
    code: |
      .entry start, start
      done:   Return r1
              Return r4
      start:  LoadInput r1
              LoopStart <kind>, r1, r2, r3, r4, body, done
      body:   AssertCondition r3
              LoopNext body, done
              Return r1
    input: <items>
    entry: start
    expect: {result: <wanted>}
    table:
      - [how, kind, items, wanted]
      - [being empty, Every, [], {one_of: [[], true]}]
      - [running out, ForEach, [true], {one_of: [[true], true]}]
      - [a success, Any, [true, true], {one_of: [[true, true], true]}]
      - [a failure, Every, [false], {one_of: [[false], false]}]

  - name: a comprehension whose body is at 0 starts each iteration at 1
    rules: [LOOP_NEXT.10]
    code: |
      .entry start, start
      body:   LoadNull r3
              ComprehensionYield r3
      start:  Load r1, [a, b]
              ComprehensionBegin Array, r1, r4, r2, r3, body, end
      end:    ComprehensionEnd
              Return r4
    entry: start
    expect: {result: {one_of: [[null, null], [a, b]]}}

  - name: a comprehension over <items> that ends at 0 lands on 1
    rules: [LOOP_NEXT.10]
    code: |
      .entry start, start
      end:    Return r9
              Return r4
      start:  LoadInput r1
              ComprehensionBegin Array, r1, r4, r2, r3, body, end
      body:   AssertCondition r3
              ComprehensionYield r3
    input: <items>
    entry: start
    expect: {result: <wanted>}
    table:
      - [items, wanted]
      - [[], {one_of: [Undefined, []]}]
      - [[a], {one_of: [Undefined, [a]]}]
      - [[a, false], {one_of: [Undefined, [a]]}]

  - name: running past the end in a loop starts it again only when suspendable (<mode>)
    rules: [LOOP_NEXT.11]
    code: |2
              Load r1, [a, b]
              ArrayNew r0
              LoopStart Every, r1, r2, r3, r4, body, done
      done:   ArrayPush r0, r4
              Return r0
      body:   ArrayPush r0, r3
              ArrayNew r1
    mode: <mode>
    expect: {result: {one_of: [[a], [a, true]]}}
    table:
      - [mode]
      - [run-to-completion]
      - [suspendable]

  - name: running past the end in a comprehension starts it again only when suspendable (<mode>)
    rules: [LOOP_NEXT.11]
    code: |2
              Load r1, [a, b]
              ArrayNew r0
              ComprehensionBegin Set, r1, r4, r2, r3, body, end
      end:    ComprehensionEnd
              ArrayPush r0, r4
              Return r0
      body:   ArrayPush r0, r3
              ArrayNew r1
    mode: <mode>
    expect: {result: {one_of: [[a], [a, {set: []}]]}}
    table:
      - [mode]
      - [run-to-completion]
      - [suspendable]
