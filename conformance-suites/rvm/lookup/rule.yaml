# VirtualDataDocumentLookup of a path that leads to a rule.
machine: rvm

cases:
  - name: a lookup gives a rule's result that is <what> (<mode>)
    rules: [LOOKUP.1]
    code: |
      .rule data.app.echo, Complete, [[body]]
              VirtualDataDocumentLookup r1, [app, echo]
              Return r1
      body:   RuleInit r0, 0
              LoadInput r0
              RuleReturn
    mode: <mode>
    input: <value>
    expect: {result: <value>}
    table:
      - [what, value, mode]
      - ['null', null, run-to-completion]
      - ['null', null, suspendable]
      - [a boolean, false, run-to-completion]
      - [a boolean, false, suspendable]
      - [a number, 7, run-to-completion]
      - [a number, 7, suspendable]
      - [a string, tea, run-to-completion]
      - [a string, tea, suspendable]
      - [an array, [1, [2]], run-to-completion]
      - [an array, [1, [2]], suspendable]
      - [a set, {set: [1, 2]}, run-to-completion]
      - [a set, {set: [1, 2]}, suspendable]
      - [an object, {a: 1}, run-to-completion]
      - [an object, {a: 1}, suspendable]

  - name: the path <path> picks its rule and indexes the result (<mode>)
    rules: [LOOKUP.1]
    code: |
      .rule data.top, Complete, [[a]]
      .rule data.app.deep.user, Complete, [[b]]
              Load r1, old
              VirtualDataDocumentLookup r1, <path>
              Return r1
      a:      RuleInit r0, 0
              Load r0, {set: [x, 2]}
              RuleReturn
      b:      RuleInit r0, 1
              Load r0, {name: ann, roles: [dev, ops]}
              RuleReturn
    mode: <mode>
    expect: {result: <wanted>}
    table:
      - [path, wanted, mode]
      - [[top], {set: [x, 2]}, run-to-completion]
      - [[top], {set: [x, 2]}, suspendable]
      - [[top, x], x, run-to-completion]
      - [[top, x], x, suspendable]
      - [[top, y], Undefined, run-to-completion]
      - [[top, y], Undefined, suspendable]
      - [[app, deep, user, name], ann, run-to-completion]
      - [[app, deep, user, name], ann, suspendable]
      - [[app, deep, user, roles, 1], ops, run-to-completion]
      - [[app, deep, user, roles, 1], ops, suspendable]
      - [[app, deep, user, roles, 2], Undefined, run-to-completion]
      - [[app, deep, user, roles, 2], Undefined, suspendable]
      - [[app, deep, user, age, years], Undefined, run-to-completion]
      - [[app, deep, user, age, years], Undefined, suspendable]
      - [[app, deep, user, name, 0], Undefined, run-to-completion]
      - [[app, deep, user, name, 0], Undefined, suspendable]

  - name: components come from registers, which may be the destination (<mode>)
    rules: [LOOKUP.1]
    code: |
      .window 255
      .rule data.app.größe🙂, Complete, [[body]]
              Load r254, größe🙂
              Load r2, 1
              VirtualDataDocumentLookup r254, [app, r254, r2]
              Return r254
      body:   RuleInit r0, 0
              Load r0, [a, b]
              RuleReturn
    mode: <mode>
    expect: {result: b}
    table:
      - [mode]
      - [run-to-completion]
      - [suspendable]

  - name: <what> in a register indexes a rule's result
    rules: [LOOKUP.1]
    code: |
      .rule data.table, PartialObject, [[body]]
              LoadInput r1
              VirtualDataDocumentLookup r2, [table, r1]
              Return r2
      body:   RuleInit r0, 0
              LoadInput r1
              Load r2, found
              ObjectSet r0, r1, r2
              RuleReturn
    input: <value>
    expect: {result: found}
    table:
      - [what, value]
      - ['null', null]
      - [a boolean, false]
      - [a number, 7]
      - [a string, tea]
      - [an array, [1, [2]]]
      - [a set, {set: [1, 2]}]
      - [an object, {a: 1}]

  - name: an Undefined component after a rule gives Undefined (<mode>)
    rules: [LOOKUP.1]
    code: |
      .rule data.table, Complete, [[body]]
              Load r1, Undefined
              VirtualDataDocumentLookup r2, [table, r1]
              Return r2
      body:   RuleInit r0, 0
              Load r0, {a: 1}
              RuleReturn
    mode: <mode>
    expect: {result: Undefined}
    table:
      - [mode]
      - [run-to-completion]
      - [suspendable]

  - name: a rule that fails gives <what> (<mode>)
    rules: [LOOKUP.1]
    code: |
      .rule data.app.none, <type>, [[body]], <options>
              LoadTrue r1
              VirtualDataDocumentLookup r1, [app, none]
              Return r1
      body:   RuleInit r0, 0
              Load r1, false
              AssertCondition r1
              RuleReturn
    mode: <mode>
    expect: {result: <wanted>}
    table:
      - [what, type, options, wanted, mode]
      - [Undefined, Complete, {}, Undefined, run-to-completion]
      - [Undefined, Complete, {}, Undefined, suspendable]
      - [its default, Complete, {default: false}, false, run-to-completion]
      - [its default, Complete, {default: false}, false, suspendable]
      - [an empty set, PartialSet, {}, {set: []}, run-to-completion]
      - [an empty set, PartialSet, {}, {set: []}, suspendable]

  - name: a lookup in a loop in a rule leaves both as they were
    rules: [LOOKUP.1]
    code: |
      .rule total, Complete, [[body]]
      .rule data.a, Complete, [[one]]
      .rule data.b, Complete, [[none, two]]
              CallRule r1, total
              Return r1
      body:   RuleInit r0, total
              Load r1, [a, b, a]
              Load r6, 0
              LoopStart ForEach, r1, r2, r3, r4, each, end
      each:   VirtualDataDocumentLookup r5, [r3]
              Add r6, r6, r5
              LoopNext each, end
      end:    Move r0, r6
              RuleReturn
      one:    RuleInit r0, 1
              Load r0, 1
              RuleReturn
      none:   RuleInit r0, 2
              LoadFalse r6
              AssertCondition r6
              RuleReturn
      two:    RuleInit r0, 2
              Load r0, 20
              RuleReturn
    expect: {result: 22}

  - name: a suspendable rule looks up another
    rules: [LOOKUP.1]
    steps:
      - do: run
        code: |
          .rule outer, Complete, [[a]]
          .rule data.inner, Complete, [[b]]
                  CallRule r1, outer
                  Return r1
          a:      RuleInit r0, outer
                  Load r1, 1
                  VirtualDataDocumentLookup r2, [inner]
                  HostAwait r3, r2, r1
                  ArrayCreate r0, [r1, r2, r3]
                  RuleReturn
          b:      RuleInit r0, 1
                  Load r1, 2
                  Move r0, r1
                  RuleReturn
        mode: suspendable
        expect: {suspension: {argument: 2}}
      - {do: resume, value: 3, expect: {result: [1, 2, 3]}}

  - name: a rule that is looked up may look up another
    rules: [LOOKUP.1]
    code: |
      .rule data.outer, Complete, [[a]]
      .rule data.inner, Complete, [[b]]
              VirtualDataDocumentLookup r1, [outer]
              Return r1
      a:      RuleInit r0, 0
              VirtualDataDocumentLookup r1, [inner]
              Add r0, r1, r1
              RuleReturn
      b:      RuleInit r0, 1
              Load r0, 2
              RuleReturn
    expect: {result: 4}

  - name: a rule runs once for <what>
    rules: [LOOKUP.4]
    code: |
      .rule data.app.ask, Complete, [[body]]
              <first>
              <second>
              ArrayCreate r3, [r1, r2]
              Return r3
      body:   RuleInit r0, 0
              Load r1, q
              HostAwait r0, r1, r1
              RuleReturn
    data: {}
    responses: [[q, 1], [q, 2]]
    expect: {result: <wanted>}
    table:
      - [what, first, second, wanted]
      - [a call and a lookup, 'CallRule r1, 0', 'VirtualDataDocumentLookup r2, [app, ask]', [1, 1]]
      - [a lookup and a call, 'VirtualDataDocumentLookup r1, [app, ask]', 'CallRule r2, 0', [1, 1]]
      - [two lookups, 'VirtualDataDocumentLookup r1, [app, ask]', 'VirtualDataDocumentLookup r2, [app, ask]', [1, 1]]
      - [a call and its package, 'CallRule r1, 0', 'VirtualDataDocumentLookup r2, [app]', [1, {ask: 1}]]
      - [its package and a call, 'VirtualDataDocumentLookup r1, [app]', 'CallRule r2, 0', [{ask: 1}, 1]]

  - name: a lookup gets what a suspended call has cached
    rules: [LOOKUP.4]
    steps:
      - do: run
        code: |
          .rule data.app.ask, Complete, [[body]]
                  CallRule r1, 0
                  VirtualDataDocumentLookup r2, [app, ask]
                  Return r2
          body:   RuleInit r0, 0
                  Load r1, q
                  HostAwait r0, r1, r1
                  RuleReturn
        mode: suspendable
        expect: {suspension: {reason: host-await}}
      - {do: resume, value: 5, expect: {result: 5}}

  - name: the cache holds the whole result, not the part that was looked up (<mode>)
    rules: [LOOKUP.4]
    code: |
      .rule data.pair, Complete, [[body]]
              VirtualDataDocumentLookup r1, [pair, 0]
              CallRule r2, 0
              ArrayCreate r3, [r1, r2]
              Return r3
      body:   RuleInit r0, 0
              Load r0, [a, b]
              RuleReturn
    mode: <mode>
    max_instructions: 7
    expect: {result: [a, [a, b]]}
    table:
      - [mode]
      - [run-to-completion]
      - [suspendable]

  - name: a HostAwait under a suspendable lookup of <path> fails its body
    rules: [HOST_AWAIT.3]
    code: |
      .rule data.app.ask, Complete, [[first, second]]
              VirtualDataDocumentLookup r1, <path>
              Return r1
      first:  RuleInit r0, 0
              Load r1, q
              HostAwait r0, r1, r1
              RuleReturn
      second: RuleInit r0, 0
              Load r0, fallback
              RuleReturn
    mode: suspendable
    data: {}
    responses: [[q, queued]]
    expect: {state: {one_of: [suspended, completed]}}
    table:
      - [path]
      - [[app, ask]]
      - [[app]]

  - name: Return under a lookup ends just the body (<mode>)
    rules: [RETURN.2]
    code: |
      .rule data.pick, Complete, [[body]]
              VirtualDataDocumentLookup r1, [pick]
              Return r1
      body:   RuleInit r0, 0
              Load r0, result
              Load r1, operand
              Return r1
    mode: <mode>
    expect: {result: {one_of: [operand, result]}}
    table:
      - [mode]
      - [run-to-completion]
      - [suspendable]

  - name: a breakpoint under a lookup does not pause
    rules: [LOOKUP.8]
    steps:
      - do: run
        code: |
          .rule data.five, Complete, [[body]]
                  VirtualDataDocumentLookup r1, [five]
                  Return r1
          body:   RuleInit r0, 0
                  Load r0, 5
                  RuleReturn
        mode: suspendable
        breakpoints: [1, 3]
        expect: {suspension: {reason: breakpoint, pc: {one_of: [3, 1]}}}
      - {do: resume, expect: {fault: maybe}}
      - {do: resume, expect: {fault: maybe}}
      - {do: get_state, expect: {state: completed}}

  - name: a rule that a lookup calls can await the host
    rules: [LOOKUP.1, HOST_AWAIT.3]
    steps:
      - do: run
        code: |
          .rule data.user, Complete, [[body]]
                  VirtualDataDocumentLookup r1, [user]
                  Return r1
          body:   RuleInit r0, 0
                  Load r1, who
                  HostAwait r0, r1, r1
                  RuleReturn
        mode: suspendable
        expect: {suspension: {reason: host-await, identifier: who}}
      - {do: resume, value: ann, expect: {result: ann}}

  - name: a rule that fails under a lookup does not fail the loop around the lookup (<mode>)
    rules: [LOOKUP.1, FAILURE.4]
    code: |
      .rule data.vip, Complete, [[body]], {default: false}
              Load r1, [1]
              LoopStart Every, r1, r2, r3, r4, each, end
      each:   VirtualDataDocumentLookup r5, [vip]
              LoopNext each, end
      end:    Return r4
      body:   RuleInit r0, 0
              LoadFalse r1
              AssertCondition r1
              RuleReturn
    mode: <mode>
    expect: {result: true}
    table:
      - [mode]
      - [run-to-completion]
      - [suspendable]

  - name: a rule that a lookup calls can loop (<mode>)
    rules: [LOOKUP.1, LOOP_NEXT.2]
    code: |
      .rule data.all, Complete, [[body]]
              VirtualDataDocumentLookup r1, [all]
              Return r1
      body:   RuleInit r0, 0
              Load r1, [a, b]
              LoopStart Every, r1, r2, r3, r0, each, end
      each:   AssertCondition r3
              LoopNext each, end
      end:    RuleReturn
    mode: <mode>
    expect: {result: true}
    table:
      - [mode]
      - [run-to-completion]
      - [suspendable]

  - name: a rule that a lookup calls can call another (<mode>)
    rules: [LOOKUP.1, CALL_RULE.1]
    code: |
      .rule data.outer, Complete, [[outer]]
      .rule inner, Complete, [[inner]]
              VirtualDataDocumentLookup r1, [outer]
              Return r1
      outer:  RuleInit r0, 0
              CallRule r0, inner
              RuleReturn
      inner:  RuleInit r0, inner
              Load r0, 3
              RuleReturn
    mode: <mode>
    expect: {result: 3}
    table:
      - [mode]
      - [run-to-completion]
      - [suspendable]
