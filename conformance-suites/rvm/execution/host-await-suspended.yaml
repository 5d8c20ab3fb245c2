# HostAwait in a suspendable execution, which waits for the host.
machine: rvm

define:
  once: &once |
    Load r1, q
    LoadInput r2
    HostAwait r3, r2, r1
    Return r3

cases:
  - name: an argument that is <what> reaches the host
    rules: [HOST_AWAIT.3]
    code: *once
    mode: suspendable
    input: <value>
    expect: {state: suspended, suspension: {reason: host-await, dest: 3, argument: <value>, identifier: q}}
    table:
      - [what, value]
      - ['null', null]
      - [a boolean, false]
      - [a number, 7]
      - [a string, tea]
      - [an array, [1, [2]]]
      - [a set, {set: [1, 2]}]
      - [an object, {a: 1}]

  - name: an identifier that is <what> reaches the host
    rules: [HOST_AWAIT.3]
    code: |
      .window 255
      LoadInput r1
      Load r2, why
      HostAwait r254, r2, r1
      Return r254
    mode: suspendable
    input: <value>
    expect: {suspension: {reason: host-await, dest: 254, argument: why, identifier: <value>}}
    table:
      - [what, value]
      - ['null', null]
      - [a boolean, false]
      - [a number, 7]
      - [a string, tea]
      - [an array, [1, [2]]]
      - [a set, {set: [1, 2]}]
      - [an object, {a: 1}]

  - name: a queued response does not answer a suspendable await
    rules: [HOST_AWAIT.3]
    steps:
      - do: run
        code: *once
        mode: suspendable
        input: 1
        responses: [[q, queued]]
        expect: {suspension: {reason: host-await}}
      - {do: resume, value: given, expect: {result: given}}

  - name: resuming with <what> writes it
    rules: [HOST_AWAIT.4]
    steps:
      - do: run
        code: |
          Load r1, q
          HostAwait r1, r1, r1
          Return r1
        mode: suspendable
        expect: {suspension: {reason: host-await}}
      - {do: resume, value: <value>, expect: {result: <value>}}
    table:
      - [what, value]
      - ['null', null]
      - [a boolean, false]
      - [a number, 7]
      - [a string, tea]
      - [an array, [1, [2]]]
      - [a set, {set: [1, 2]}]
      - [an object, {a: 1}]
      - [Undefined, Undefined]

  - name: resuming changes only the destination, and repeats nothing
    rules: [HOST_AWAIT.4]
    steps:
      - do: run
        code: |
          Load r0, kept
          Load r1, q
          ArrayNew r2
          ArrayPush r2, r1
          HostAwait r3, r2, r1
          HostAwait r4, r3, r1
          ArrayCreate r5, [r0, r1, r2, r3, r4]
          Return r5
        mode: suspendable
        expect: {suspension: {argument: [q]}}
      - {do: resume, value: 1, expect: {suspension: {argument: 1}}}
      - {do: resume, value: 2, expect: {result: [kept, q, [q], 1, 2]}}

  - name: the <kind> loop goes on from answers <first> and <second>
    rules: [HOST_AWAIT.4]
    steps:
      - do: run
        code: |2
                  Load r1, [a, b]
                  LoopStart <kind>, r1, r2, r3, r4, body, end
          body:   HostAwait r5, r3, r1
                  AssertCondition r5
                  LoopNext body, end
          end:    Return r4
        mode: suspendable
        expect: {suspension: {argument: a}}
      - {do: resume, value: <first>, expect: {suspension: {argument: b}}}
      - {do: resume, value: <second>, expect: {result: <wanted>}}
    table:
      - [kind, first, second, wanted]
      - [Any, false, true, true]
      - [Any, false, false, false]
      - [Every, true, true, true]
      - [Every, true, false, false]

  - name: the <kind> loop goes on from answers <first> and <second>
    rules: [HOST_AWAIT.4, LOOP_NEXT.12]
    steps:
      - do: run
        code: |2
                  Load r1, [a, b]
                  LoopStart <kind>, r1, r2, r3, r4, body, end
          body:   HostAwait r5, r3, r1
                  AssertCondition r5
                  LoopNext body, end
          end:    Return r4
        mode: suspendable
        expect: {suspension: {argument: a}}
      - {do: resume, value: <first>, expect: {suspension: {argument: b}}}
      - {do: resume, value: <second>, expect: {result: <wanted>}}
    table:
      - [kind, first, second, wanted]
      - [ForEach, true, false, true]
      - [ForEach, false, false, false]

  - name: nested loops in a comprehension keep their places
    rules: [HOST_AWAIT.4]
    steps:
      - do: run
        code: |2
                  Load r1, [[a, b], [c]]
                  ComprehensionBegin Array, r9, r9, r2, r3, outer, after
          outer:  LoopStart ForEach, r1, r2, r3, r4, inner, end
          inner:  LoopStart ForEach, r3, r5, r6, r7, body, next
          body:   HostAwait r8, r6, r1
                  ComprehensionYield r8
                  LoopNext body, next
          next:   LoopNext inner, end
          end:    ComprehensionEnd
          after:  Return r9
        mode: suspendable
        expect: {suspension: {argument: a}}
      - {do: resume, value: 1, expect: {suspension: {argument: b}}}
      - {do: resume, value: 2, expect: {suspension: {argument: c}}}
      - {do: resume, value: 3, expect: {result: [1, 2, 3]}}

  - name: an object comprehension keeps what it has gathered
    rules: [HOST_AWAIT.4]
    steps:
      - do: run
        code: |2
                  Load r1, [a, b]
                  ComprehensionBegin Object, r1, r4, r2, r3, body, end
          body:   HostAwait r5, r3, r1
                  ComprehensionYield r5, r3
          end:    ComprehensionEnd
                  Return r4
        mode: suspendable
        expect: {suspension: {argument: a}}
      - {do: resume, value: 1, expect: {suspension: {argument: b}}}
      - {do: resume, value: 2, expect: {result: {a: 1, b: 2}}}

  - name: the answer goes to the window of the innermost call
    rules: [HOST_AWAIT.4]
    steps:
      - do: run
        code: |
          .rule outer, Complete, [[a]]
          .rule inner, Complete, [[b]], {params: 1}
                  Load r2, top
                  CallRule r1, outer
                  ArrayCreate r3, [r2, r1]
                  Return r3
          a:      RuleInit r0, outer
                  Load r2, middle
                  FunctionCall r1, inner, [r2]
                  ArrayCreate r0, [r2, r1]
                  RuleReturn
          b:      RuleInit r0, inner
                  HostAwait r2, r1, r1
                  Move r0, r2
                  RuleReturn
        mode: suspendable
        expect: {suspension: {dest: 2, argument: middle}}
      - {do: resume, value: answer, expect: {result: [top, [middle, answer]]}}

  - name: a partial rule keeps what it has gathered, and the cache its result
    rules: [HOST_AWAIT.4]
    steps:
      - do: run
        code: |
          .rule names, PartialSet, [[a], [b]]
                  CallRule r1, names
                  HostAwait r2, r1, r1
                  CallRule r3, names
                  Return r3
          a:      RuleInit r0, names
                  Load r1, ann
                  SetAdd r0, r1
                  RuleReturn
          b:      RuleInit r0, names
                  Load r1, q
                  HostAwait r2, r1, r1
                  SetAdd r0, r2
                  RuleReturn
        mode: suspendable
        expect: {suspension: {argument: q}}
      - {do: resume, value: bob, expect: {suspension: {argument: {set: [ann, bob]}}}}
      - {do: resume, value: 0, expect: {result: {set: [ann, bob]}}}

  - name: a destructuring block goes on to its body
    rules: [HOST_AWAIT.4]
    steps:
      - do: run
        code: |
          .rule fetch, Complete, [[body]], {params: 1, destructuring: [match]}
                  Load r1, q
                  FunctionCall r2, fetch, [r1]
                  Return r2
          match:  HostAwait r2, r1, r1
                  DestructuringSuccess
          body:   RuleInit r0, fetch
                  ArrayCreate r0, [r1, r2]
                  RuleReturn
        mode: suspendable
        expect: {suspension: {argument: q}}
      - {do: resume, value: 5, expect: {result: [q, 5]}}

  - name: an Undefined argument and an identifier in <id> suspend as Undefined
    rules: [HOST_AWAIT.6]
    steps:
      - do: run
        code: |
          HostAwait r1, r2, <id>
          Return r1
        mode: suspendable
        expect: {suspension: {argument: Undefined, identifier: Undefined}}
      - {do: resume, value: 5, expect: {result: 5}}
    table:
      - [id]
      - [r3]
      - [r16]

  - name: a resume makes a window of four hold <dest>
    rules: [HOST_AWAIT.6]
    steps:
      - do: run
        code: |
          .window 4
          Load r1, q
          HostAwait <dest>, r1, r1
          ArrayCreate r2, [r1, <dest>]
          Return r2
        mode: suspendable
        expect: {fault: {one_of: [RegisterIndexOutOfBounds, none]}, suspension: {reason: host-await}}
      - {do: resume, value: 5, expect: {fault: {one_of: [any, none]}, result: [q, 5]}}
    table:
      - [dest]
      - [r4]
      - [r255]

  - name: a window that has grown is Undefined up to the destination, and ends there
    rules: [HOST_AWAIT.6]
    steps:
      - do: run
        code: |
          .window 2
          Load r1, q
          HostAwait r4, r1, r1
          Not r0, r3
          HostAwait r1, r0, r0
          Return r5
        mode: suspendable
        expect: {fault: {one_of: [RegisterIndexOutOfBounds, none]}, suspension: {reason: host-await}}
      - {do: resume, value: 5, expect: {fault: {one_of: [any, none]}, suspension: {argument: true}}}
      - {do: resume, value: 6, expect: {fault: any}}
