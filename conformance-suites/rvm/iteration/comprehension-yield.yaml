# ComprehensionYield: what it adds, and to which comprehension.
machine: rvm

cases:
  - name: a yield adds <what> to an array, a set and an object (<mode>)
    rules: [COMPREHENSION_YIELD.1]
    code: |2
              LoadInput r1
              Load r2, k
              ComprehensionBegin Array, r4, r4, r8, r9, array, two
      array:  ComprehensionYield r1
              ComprehensionEnd
      two:    ComprehensionBegin Set, r5, r5, r8, r9, set, three
      set:    ComprehensionYield r1
              ComprehensionEnd
      three:  ComprehensionBegin Object, r6, r6, r8, r9, object, done
      object: ComprehensionYield r1, r2
              ComprehensionYield r2, r1
              ComprehensionEnd
      done:   ArrayCreate r0, [r4, r5, r6]
              Return r0
    mode: <mode>
    input: <value>
    expect: {result: [[<value>], {set: [<value>]}, {object: [[k, <value>], [<value>, k]]}]}
    table:
      - [mode, what, value]
      - [run-to-completion, 'null', null]
      - [run-to-completion, 'false', false]
      - [run-to-completion, a number, 7]
      - [run-to-completion, a string, tea]
      - [run-to-completion, an array, [1, [2]]]
      - [run-to-completion, a set, {set: [1, 2]}]
      - [run-to-completion, an object, {a: 1}]
      - [suspendable, 'null', null]
      - [suspendable, 'false', false]
      - [suspendable, a number, 7]
      - [suspendable, a string, tea]
      - [suspendable, an array, [1, [2]]]
      - [suspendable, a set, {set: [1, 2]}]
      - [suspendable, an object, {a: 1}]

  - name: yielding <items> to the kind <kind> gives <wanted> (<mode>)
    rules: [COMPREHENSION_YIELD.1]
    code: |2
              LoadInput r1
              ComprehensionBegin <kind>, r1, r4, r2, r3, body, end
      body:   ComprehensionYield r3
      end:    ComprehensionEnd
              Return r4
    mode: <mode>
    input: <items>
    expect: {result: <wanted>}
    table:
      - [mode, kind, items, wanted]
      - [run-to-completion, Array, [b, a, b], [b, a, b]]
      - [run-to-completion, Set, [b, a, b], {set: [a, b]}]
      - [run-to-completion, Set, [1, 1.0, '1'], {set: [1, '1']}]
      - [suspendable, Array, [b, a, b], [b, a, b]]
      - [suspendable, Set, [b, a, b], {set: [a, b]}]
      - [suspendable, Set, [1, 1.0, '1'], {set: [1, '1']}]

  - name: a yield takes its key and value from its operands, not from the comprehension's registers (<mode>)
    rules: [COMPREHENSION_YIELD.1]
    code: |2
              LoadInput r1
              ComprehensionBegin Object, r1, r4, r2, r3, body, end
      body:   Add r5, r3, r3
              Mul r6, r3, r3
              ComprehensionYield r5, r6
      end:    ComprehensionEnd
              Return r4
    mode: <mode>
    input: [3, 5]
    expect: {result: {object: [[9, 6], [25, 10]]}}
    table:
      - [mode]
      - [run-to-completion]
      - [suspendable]

  - name: a yield to the kind <kind> makes no use of a key (<mode>)
    rules: [COMPREHENSION_YIELD.1]
    code: |2
              Load r1, a
              Load r5, b
              ComprehensionBegin <kind>, r4, r4, r2, r3, body, done
      body:   ComprehensionYield r1, r5
              ComprehensionEnd
      done:   Return r4
    mode: <mode>
    expect: {result: <wanted>}
    table:
      - [mode, kind, wanted]
      - [run-to-completion, Array, [a]]
      - [run-to-completion, Set, {set: [a]}]
      - [suspendable, Array, [a]]
      - [suspendable, Set, {set: [a]}]

  - name: a yield stores Undefined in the kind <kind> (<mode>)
    rules: [COMPREHENSION_YIELD.1, VALUE.5]
    code: |2
              Load r1, a
              Load r5, b
              ComprehensionBegin <kind>, r4, r4, r2, r3, body, done
      body:   ComprehensionYield r9, r9
              ComprehensionEnd
      done:   Return r4
    mode: <mode>
    expect: {result: <wanted>}
    table:
      - [mode, kind, wanted]
      - [run-to-completion, Array, {one_of: [[], [Undefined]]}]
      - [run-to-completion, Set, {one_of: [{set: []}, {set: [Undefined]}]}]
      - [run-to-completion, Object, {one_of: [{}, {object: [[Undefined, Undefined]]}]}]
      - [suspendable, Array, {one_of: [[], [Undefined]]}]
      - [suspendable, Set, {one_of: [{set: []}, {set: [Undefined]}]}]
      - [suspendable, Object, {one_of: [{}, {object: [[Undefined, Undefined]]}]}]

  - name: a yield goes to the inner comprehension, and to the outer one once that has ended (<mode>)
    rules: [COMPREHENSION_YIELD.2]
    code: |2
              Load r1, a
              Load r2, b
              ComprehensionBegin Array, r4, r4, r8, r9, outer, done
      outer:  ComprehensionYield r1
              ComprehensionBegin Set, r5, r5, r8, r9, inner, rest
      inner:  ComprehensionYield r2
              ComprehensionEnd
      rest:   ComprehensionYield r5
              ComprehensionEnd
      done:   Return r4
    mode: <mode>
    expect: {result: [a, {set: [b]}]}
    table:
      - [mode]
      - [run-to-completion]
      - [suspendable]

  - name: comprehensions with iterators of their own nest (<mode>)
    rules: [COMPREHENSION_YIELD.2]
    code: |2
              LoadInput r1
              ComprehensionBegin Object, r1, r4, r2, r3, body, end
      body:   ComprehensionBegin Set, r3, r7, r5, r6, cell, close
      cell:   ComprehensionYield r6
      close:  ComprehensionEnd
              ComprehensionYield r7, r2
      end:    ComprehensionEnd
              Return r4
    mode: <mode>
    input: {a: [1, 2, 1], b: [], c: [3]}
    expect: {result: {a: {set: [1, 2]}, b: {set: []}, c: {set: [3]}}}
    table:
      - [mode]
      - [run-to-completion]
      - [suspendable]

  - name: comprehensions that are filled by loops nest (<mode>)
    rules: [COMPREHENSION_YIELD.2]
    code: |2
              Load r1, [[1, 2], [], [3]]
              ComprehensionBegin Array, r0, r0, r2, r3, rows, done
      rows:   LoopStart ForEach, r1, r2, r3, r4, row, end
      row:    ComprehensionBegin Array, r5, r5, r6, r7, cells, keep
      cells:  LoopStart ForEach, r3, r6, r7, r8, cell, close
      cell:   Add r9, r7, r7
              ComprehensionYield r9
              LoopNext cell, close
      close:  ComprehensionEnd
      keep:   ComprehensionYield r5
              LoopNext row, end
      end:    ComprehensionEnd
      done:   Return r0
    mode: <mode>
    expect: {result: [[2, 4], [], [6]]}
    table:
      - [mode]
      - [run-to-completion]
      - [suspendable]

  - name: a rule's comprehension is apart from that of its caller (<mode>)
    rules: [COMPREHENSION_YIELD.2]
    code: |
      .rule keys, Complete, [[start]], {params: 1}
              Load r1, [[a, b], [c]]
              ComprehensionBegin Array, r1, r4, r2, r3, body, end
      body:   FunctionCall r5, keys, [r3]
              ComprehensionYield r5
      end:    ComprehensionEnd
              Return r4
      start:  RuleInit r0, keys
              ComprehensionBegin Set, r1, r4, r2, r3, each, close
      each:   ComprehensionYield r2
      close:  ComprehensionEnd
              Move r0, r4
              RuleReturn
    mode: <mode>
    expect: {result: [{set: [0, 1]}, {set: [0]}]}
    table:
      - [mode]
      - [run-to-completion]
      - [suspendable]

  - name: a yield faults where no comprehension was begun (<mode>)
    rules: [COMPREHENSION_YIELD.3]
    code: |
      ArrayNew r0
      Load r1, a
      ComprehensionYield r1
      Return r0
    mode: <mode>
    expect: {fault: InvalidIteration}
    table:
      - [mode]
      - [run-to-completion]
      - [suspendable]

  - name: a yield faults after its comprehension has ended (<mode>)
    rules: [COMPREHENSION_YIELD.3]
    code: |2
              Load r1, a
              Load r5, b
              ComprehensionBegin Array, r4, r4, r2, r3, body, done
      body:   ComprehensionYield r1
              ComprehensionEnd
      done:   ComprehensionYield r1
              Return r4
    mode: <mode>
    expect: {fault: InvalidIteration}
    table:
      - [mode]
      - [run-to-completion]
      - [suspendable]

  - name: a yield faults in a loop without a comprehension (<mode>)
    rules: [COMPREHENSION_YIELD.3]
    code: |2
              Load r1, [a]
              LoopStart ForEach, r1, r2, r3, r4, body, done
      body:   ComprehensionYield r3, r2
              LoopNext body, done
      done:   Return r4
    mode: <mode>
    expect: {fault: InvalidIteration}
    table:
      - [mode]
      - [run-to-completion]
      - [suspendable]

  - name: <instruction> in a rule does not find its caller's comprehension
    rules: [RULE.9]
    code: |
      .rule stray, Complete, [[start]], {default: failed}
              LoadNull r1
              ComprehensionBegin Array, r4, r4, r2, r3, body, done
      body:   CallRule r1, stray
              ComprehensionYield r1
              ComprehensionEnd
      done:   Return r4
      start:  RuleInit r0, stray
              ArrayNew r4
              <instruction>
              Load r0, found
              RuleReturn
    expect: {result: [failed]}
    table:
      - [instruction]
      - [ComprehensionYield r4]
      - [ComprehensionEnd]

  - name: a yield without a key uses the comprehension's key register (<mode>)
    rules: [COMPREHENSION_YIELD.4]
    code: |2
              LoadInput r1
              ComprehensionBegin Object, r1, r4, r2, r3, body, end
      body:   Add r5, r3, r3
              ComprehensionYield r5
      end:    ComprehensionEnd
              Return r4
    mode: <mode>
    input: {a: 1, b: 2}
    expect: {result: {a: 2, b: 4}}
    table:
      - [mode]
      - [run-to-completion]
      - [suspendable]

  - name: a yield without a key reads that register as it is then (<mode>)
    rules: [COMPREHENSION_YIELD.4]
    code: |2
              Load r1, a
              Load r5, b
              ComprehensionBegin Object, r4, r4, r2, r3, body, done
      body:   Load r2, one
              ComprehensionYield r1
              Load r2, two
              ComprehensionYield r5
              ComprehensionEnd
      done:   Return r4
    mode: <mode>
    expect: {result: {one: a, two: b}}
    table:
      - [mode]
      - [run-to-completion]
      - [suspendable]

  - name: a repeated key takes the later value (<mode>)
    rules: [COMPREHENSION_YIELD.4]
    code: |2
              LoadInput r1
              ComprehensionBegin Object, r1, r4, r2, r3, body, end
      body:   ComprehensionYield r2, r3
      end:    ComprehensionEnd
              Return r4
    mode: <mode>
    input: [a, b, a]
    expect: {result: {a: 2, b: 1}}
    table:
      - [mode]
      - [run-to-completion]
      - [suspendable]

  - name: an Undefined yield lets the comprehension and the loop around it go on (<mode>)
    rules: [COMPREHENSION_YIELD.7]
    code: |2
              Load r1, [[{a: 1}, {}, {a: null}, {a: false}]]
              LoopStart Every, r1, r2, r3, r4, body, done
      body:   ComprehensionBegin Array, r3, r5, r6, r7, each, end
      each:   IndexLiteral r8, r7, a
              ComprehensionYield r8
      end:    ComprehensionEnd
              Move r9, r5
              LoopNext body, done
      done:   ArrayCreate r0, [r4, r9]
              Return r0
    mode: <mode>
    expect: {result: [true, [1, null, false]]}
    table:
      - [mode]
      - [run-to-completion]
      - [suspendable]
