# ComprehensionEnd, where the compiler puts it and elsewhere.
machine: rvm

cases:
  - name: ComprehensionEnd leaves the result, and the next instruction runs once (<mode>)
    rules: [COMPREHENSION_END.1]
    code: |2
              Load r1, a
              Load r5, b
              ComprehensionBegin Array, r4, r4, r2, r3, body, done
      body:   ComprehensionYield r1
              ComprehensionEnd
      done:   ArrayPush r4, r5
              Return r4
    mode: <mode>
    expect: {result: [a, b]}
    table:
      - [mode]
      - [run-to-completion]
      - [suspendable]

  - name: a failed assertion faults once a comprehension over <items> has ended (<mode>)
    rules: [COMPREHENSION_END.1]
    code: |2
              LoadInput r1
              ComprehensionBegin Array, r1, r4, r2, r3, body, end
      body:   ComprehensionYield r3
      end:    ComprehensionEnd
              Load r9, Undefined
              AssertCondition r9
              Return r4
    mode: <mode>
    input: <items>
    expect: {fault: AssertionFailed}
    table:
      - [mode, items]
      - [run-to-completion, []]
      - [run-to-completion, [a, b]]
      - [suspendable, []]
      - [suspendable, [a, b]]

  - name: a failed assertion faults once a comprehension without an iterator has ended (<mode>)
    rules: [COMPREHENSION_END.1]
    code: |2
              Load r1, a
              Load r5, b
              ComprehensionBegin Set, r4, r4, r2, r3, body, done
      body:   ComprehensionYield r1
              ComprehensionEnd
      done:   Load r9, Undefined
              AssertCondition r9
              Return r4
    mode: <mode>
    expect: {fault: AssertionFailed}
    table:
      - [mode]
      - [run-to-completion]
      - [suspendable]

  - name: two ComprehensionEnds in a row close two comprehensions (<mode>)
    rules: [COMPREHENSION_END.1]
    code: |2
              Load r1, a
              ComprehensionBegin Array, r4, r4, r8, r9, outer, done
      outer:  ComprehensionYield r1
              ComprehensionBegin Set, r5, r5, r8, r9, inner, rest
      inner:  ComprehensionYield r1
              ComprehensionEnd
      rest:   ComprehensionEnd
      done:   ArrayCreate r0, [r4, r5]
              Return r0
    mode: <mode>
    expect: {result: [[a], {set: [a]}]}
    table:
      - [mode]
      - [run-to-completion]
      - [suspendable]

  - name: ComprehensionEnd leaves the loop around it open (<mode>)
    rules: [COMPREHENSION_END.1]
    code: |2
              Load r1, [[a], [], [b]]
              ArrayNew r0
              LoopStart ForEach, r1, r2, r3, r4, row, done
      row:    ComprehensionBegin Set, r3, r5, r6, r7, cell, end
      cell:   ComprehensionYield r7
      end:    ComprehensionEnd
              Index r8, r3, r2
              ArrayPush r0, r5
              AssertNotUndefined r8
              ArrayPush r0, r8
              LoopNext row, done
      done:   Return r0
    mode: <mode>
    expect: {result: [{set: [a]}, a, {set: []}, {set: [b]}]}
    table:
      - [mode]
      - [run-to-completion]
      - [suspendable]

  - name: ComprehensionEnd writes nothing (<mode>)
    rules: [COMPREHENSION_END.1, COMPREHENSION_YIELD.5]
    code: |2
              Load r1, a
              Load r5, b
              ComprehensionBegin Array, r4, r4, r2, r3, body, done
      body:   ComprehensionYield r1
              Load r4, other
              ComprehensionEnd
      done:   Return r4
    mode: <mode>
    expect: {result: other}
    table:
      - [mode]
      - [run-to-completion]
      - [suspendable]

  - name: ComprehensionEnd faults where no comprehension was begun (<mode>)
    rules: [COMPREHENSION_END.2]
    code: |
      ArrayNew r0
      ComprehensionEnd
      Return r0
    mode: <mode>
    expect: {fault: InvalidIteration}
    table:
      - [mode]
      - [run-to-completion]
      - [suspendable]

  - name: a second ComprehensionEnd for one comprehension faults (<mode>)
    rules: [COMPREHENSION_END.2]
    code: |2
              Load r1, a
              Load r5, b
              ComprehensionBegin Array, r4, r4, r2, r3, body, done
      body:   ComprehensionYield r1
              ComprehensionEnd
      done:   ComprehensionEnd
              Return r4
    mode: <mode>
    expect: {fault: InvalidIteration}
    table:
      - [mode]
      - [run-to-completion]
      - [suspendable]

  - name: ComprehensionEnd faults in a loop without a comprehension (<mode>)
    rules: [COMPREHENSION_END.2]
    code: |2
              Load r1, [a]
              LoopStart ForEach, r1, r2, r3, r4, body, done
      body:   ComprehensionEnd
              LoopNext body, done
      done:   Return r4
    mode: <mode>
    expect: {fault: InvalidIteration}
    table:
      - [mode]
      - [run-to-completion]
      - [suspendable]

  - name: a comprehension over <items> needs no ComprehensionEnd (<mode>)
    rules: [COMPREHENSION_END.3]
    code: |2
              LoadInput r1
              ComprehensionBegin Array, r1, r4, r2, r3, body, done
      body:   ComprehensionYield r3
      done:   ArrayPush r4, r1
              Return r4
    mode: <mode>
    input: <items>
    expect: {result: <wanted>}
    table:
      - [mode, items, wanted]
      - [run-to-completion, [], [[]]]
      - [run-to-completion, [a, b], [a, b, [a, b]]]
      - [suspendable, [], [[]]]
      - [suspendable, [a, b], [a, b, [a, b]]]

  - name: without ComprehensionEnd, a skipped comprehension takes later yields only when running to completion (<mode>)
    rules: [COMPREHENSION_END.3]
    code: |2
              LoadInput r1
              ComprehensionBegin Array, r1, r4, r2, r3, body, done
      body:   ComprehensionYield r3
      done:   Load r5, late
              ComprehensionYield r5
              Return r4
    mode: <mode>
    input: []
    expect: {fault: {one_of: [InvalidIteration, none]}, result: [late]}
    table:
      - [mode]
      - [run-to-completion]
      - [suspendable]

  - name: without ComprehensionEnd, a finished comprehension takes later yields only when running to completion (<mode>)
    rules: [COMPREHENSION_END.3]
    code: |2
              LoadInput r1
              ComprehensionBegin Array, r1, r4, r2, r3, body, done
      body:   ComprehensionYield r3
      done:   Load r5, late
              ComprehensionYield r5
              Return r4
    mode: <mode>
    input: [a, b]
    expect: {fault: {one_of: [InvalidIteration, none]}, result: [a, b, late]}
    table:
      - [mode]
      - [run-to-completion]
      - [suspendable]

  - name: without ComprehensionEnd, a comprehension catches later failures only when running to completion (<mode>)
    rules: [COMPREHENSION_END.3]
    code: |2
              Load r1, a
              ArrayNew r0
              ComprehensionBegin Array, r4, r4, r2, r3, body, done
      body:   ComprehensionYield r1
      done:   Move r5, r6
              LoadTrue r6
              ArrayPush r0, r1
              AssertCondition r5
              Return r0
    mode: <mode>
    expect: {fault: {one_of: [AssertionFailed, none]}, result: [a, a]}
    table:
      - [mode]
      - [run-to-completion]
      - [suspendable]

  - name: closing without ComprehensionEnd costs no instruction (<mode>)
    rules: [COMPREHENSION_END.3]
    code: |2
              LoadInput r1
              ComprehensionBegin Array, r1, r4, r2, r3, body, done
      body:   ComprehensionYield r3
      done:   Return r4
    mode: <mode>
    input: [a, b]
    max_instructions: 5
    expect: {result: [a, b]}
    table:
      - [mode]
      - [run-to-completion]
      - [suspendable]

  - name: two comprehensions without ComprehensionEnd both close at one comprehension_end (<mode>)
    rules: [COMPREHENSION_END.3]
    code: |2
              Load r1, a
              ComprehensionBegin Array, r4, r4, r2, r3, outer, done
      outer:  ComprehensionBegin Array, r5, r5, r2, r3, inner, done
      inner:  ComprehensionYield r1
      done:   ComprehensionYield r1
              Return r5
    mode: <mode>
    expect: {fault: {one_of: [InvalidIteration, none]}, result: [a, a]}
    table:
      - [mode]
      - [run-to-completion]
      - [suspendable]

  - name: a comprehension with elements left does not close at comprehension_end (<mode>)
    rules: [COMPREHENSION_END.3]
    code: |2
              Load r1, [a, b]
              ArrayNew r0
              ComprehensionBegin Array, r1, r4, r2, r3, body, done
      body:   LoadNull r5
      done:   ArrayPush r0, r3
              ComprehensionEnd
              Return r0
    mode: <mode>
    expect: {result: [a]}
    table:
      - [mode]
      - [run-to-completion]
      - [suspendable]

  - name: a comprehension does not close at comprehension_end under an open loop (<mode>)
    rules: [COMPREHENSION_END.3]
    code: |2
              Load r1, [a, b]
              ComprehensionBegin Array, r5, r5, r2, r3, loop, body
      loop:   LoopStart ForEach, r1, r2, r3, r4, body, end
      body:   ComprehensionYield r3
              LoopNext body, end
      end:    ComprehensionEnd
              Return r5
    mode: <mode>
    expect: {result: [a, b]}
    table:
      - [mode]
      - [run-to-completion]
      - [suspendable]

  - name: ComprehensionEnd without an iterator, when comprehension_end is <target>, goes on to <wanted> (<mode>)
    rules: [COMPREHENSION_END.4]
    code: |2
              ArrayNew r0
              Load r1, 1
              Load r2, 2
              Load r3, 3
              ComprehensionBegin Array, r4, r4, r5, r6, body, <target>
      body:   ComprehensionEnd
      one:    ArrayPush r0, r1
      two:    ArrayPush r0, r2
      three:  ArrayPush r0, r3
      four:   LoadNull r9
      five:   Return r0
    mode: <mode>
    expect: {result: <allowed>}
    table:
      - [mode, target, wanted, allowed]
      - [run-to-completion, two, [1, 2, 3], [1, 2, 3]]
      - [run-to-completion, three, [1, 2, 3], [1, 2, 3]]
      - [run-to-completion, four, [1, 2, 3], {one_of: [[1, 2, 3], [2, 3]]}]
      - [run-to-completion, five, [1, 2, 3], {one_of: [[1, 2, 3], [3]]}]
      - [suspendable, two, [1, 2, 3], [1, 2, 3]]
      - [suspendable, three, [1, 2, 3], [1, 2, 3]]
      - [suspendable, four, [2, 3], {one_of: [[1, 2, 3], [2, 3]]}]
      - [suspendable, five, [3], {one_of: [[1, 2, 3], [3]]}]

  - name: ComprehensionEnd with elements left, when comprehension_end is <target>, goes on to <wanted> (<mode>)
    rules: [COMPREHENSION_END.4]
    code: |2
              ArrayNew r0
              Load r1, 1
              Load r2, 2
              Load r3, 3
              Load r7, [a, b]
              ComprehensionBegin Array, r7, r4, r5, r6, body, <target>
      body:   ComprehensionEnd
      one:    ArrayPush r0, r1
      two:    ArrayPush r0, r2
      three:  ArrayPush r0, r3
      four:   LoadNull r9
      five:   Return r0
    mode: <mode>
    expect: {result: <allowed>}
    table:
      - [mode, target, wanted, allowed]
      - [run-to-completion, one, [1, 2, 3], [1, 2, 3]]
      - [run-to-completion, two, [1, 2, 3], [1, 2, 3]]
      - [run-to-completion, three, [1, 2, 3], {one_of: [[1, 2, 3], [2, 3]]}]
      - [run-to-completion, four, [1, 2, 3], {one_of: [[1, 2, 3], [3]]}]
      - [suspendable, one, [1, 2, 3], [1, 2, 3]]
      - [suspendable, two, [1, 2, 3], [1, 2, 3]]
      - [suspendable, three, [2, 3], {one_of: [[1, 2, 3], [2, 3]]}]
      - [suspendable, four, [3], {one_of: [[1, 2, 3], [3]]}]

  - name: ComprehensionEnd under an open loop runs again, and so faults, only when suspendable (<mode>)
    rules: [COMPREHENSION_END.4]
    code: |2
              Load r1, [a]
              ComprehensionBegin Array, r5, r5, r2, r3, loop, done
      loop:   LoopStart ForEach, r1, r2, r3, r4, body, done
      body:   ComprehensionYield r3
              ComprehensionEnd
              LoopNext body, done
      done:   ArrayCreate r0, [r4, r5]
              Return r0
    mode: <mode>
    expect: {fault: {one_of: [InvalidIteration, none]}, result: [true, [a]]}
    table:
      - [mode]
      - [run-to-completion]
      - [suspendable]

  - name: a comprehension over <items> has closed without ComprehensionEnd (<mode>)
    rules: [COMPREHENSION_END.5]
    code: |2
              Load r1, <items>
              ComprehensionBegin Array, r1, r4, r2, r3, body, done
      body:   Guard r3, Condition
              ComprehensionYield r3
      done:   LoadFalse r5
              Guard r5, Condition
              Return r4
    mode: <mode>
    max_instructions: 100
    expect: {fault: AssertionFailed}
    table:
      - [items, mode]
      - [[], run-to-completion]
      - [[1, 2], run-to-completion]
      - [[1, false], run-to-completion]
      - [[], suspendable]
      - [[1, 2], suspendable]
      - [[1, false], suspendable]
