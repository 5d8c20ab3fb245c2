# VirtualDataDocumentLookup of a path that ends above rules.
machine: rvm

cases:
  - name: the path <path> gathers the rules below it, with <what> (<mode>)
    rules: [LOOKUP.3]
    code: |
      .rule data.app.one, Complete, [[a]]
      .rule data.app.sub.two, Complete, [[b]]
      .rule data.lib.three, Complete, [[c]]
              VirtualDataDocumentLookup r1, <path>
              Return r1
      a:      RuleInit r0, 0
              Load r0, 1
              RuleReturn
      b:      RuleInit r0, 1
              Load r0, 2
              RuleReturn
      c:      RuleInit r0, 2
              Load r0, 3
              RuleReturn
    mode: <mode>
    data: <data>
    expect: {result: <wanted>}
    table:
      - [path, what, data, wanted, mode]
      - [[lib], no data, {}, {three: 3}, run-to-completion]
      - [[lib], no data, {}, {three: 3}, suspendable]
      - [[app], no data, {}, {one: 1, sub: {two: 2}}, run-to-completion]
      - [[app], no data, {}, {one: 1, sub: {two: 2}}, suspendable]
      - [[], no data, {}, {app: {one: 1, sub: {two: 2}}, lib: {three: 3}}, run-to-completion]
      - [[], no data, {}, {app: {one: 1, sub: {two: 2}}, lib: {three: 3}}, suspendable]
      - [[app], data elsewhere, {x: 9, lib: {y: 8}}, {one: 1, sub: {two: 2}}, run-to-completion]
      - [[app], data elsewhere, {x: 9, lib: {y: 8}}, {one: 1, sub: {two: 2}}, suspendable]
      - [[app], data at two depths, {app: {x: 9, sub: {y: 8}}}, {x: 9, one: 1, sub: {y: 8, two: 2}}, run-to-completion]
      - [[app], data at two depths, {app: {x: 9, sub: {y: 8}}}, {x: 9, one: 1, sub: {y: 8, two: 2}}, suspendable]
      - [[app, sub], data at two depths, {app: {x: 9, sub: {y: 8}}}, {y: 8, two: 2}, run-to-completion]
      - [[app, sub], data at two depths, {app: {x: 9, sub: {y: 8}}}, {y: 8, two: 2}, suspendable]
      - [[], data beside them, {x: [9], lib: {y: 8}}, {x: [9], app: {one: 1, sub: {two: 2}}, lib: {y: 8, three: 3}}, run-to-completion]
      - [[], data beside them, {x: [9], lib: {y: 8}}, {x: [9], app: {one: 1, sub: {two: 2}}, lib: {y: 8, three: 3}}, suspendable]

  - name: defaults and partial rules are gathered too (<mode>)
    rules: [LOOKUP.3]
    code: |
      .rule data.app.allow, Complete, [[a]], {default: false}
      .rule data.app.deny, PartialSet, [[b]]
              Load r1, app
              VirtualDataDocumentLookup r1, [r1]
              Return r1
      a:      RuleInit r0, 0
              Load r1, false
              AssertCondition r1
              RuleReturn
      b:      RuleInit r0, 1
              Load r1, late
              SetAdd r0, r1
              RuleReturn
    mode: <mode>
    data: {}
    expect: {result: {allow: false, deny: {set: [late]}}}
    table:
      - [mode]
      - [run-to-completion]
      - [suspendable]

  - name: gathering leaves the base data as it was (<mode>)
    rules: [LOOKUP.3]
    code: |
      .rule data.app.one, Complete, [[body]]
              VirtualDataDocumentLookup r1, []
              LoadData r2
              ArrayCreate r3, [r1, r2]
              Return r3
      body:   RuleInit r0, 0
              Load r0, 1
              RuleReturn
    mode: <mode>
    data: {app: {x: 9}}
    expect: {result: [{app: {x: 9, one: 1}}, {app: {x: 9}}]}
    table:
      - [mode]
      - [run-to-completion]
      - [suspendable]

  - name: rules of one name in two packages keep their own results (<mode>)
    rules: [LOOKUP.3]
    code: |
      .rule data.a.value, Complete, [[one]]
      .rule data.b.value, Complete, [[two]]
              VirtualDataDocumentLookup r1, [a]
              VirtualDataDocumentLookup r2, [b]
              VirtualDataDocumentLookup r3, [a]
              ArrayCreate r4, [r1, r2, r3]
              Return r4
      one:    RuleInit r0, 0
              Load r0, 1
              RuleReturn
      two:    RuleInit r0, 1
              Load r0, 2
              RuleReturn
    mode: <mode>
    data: {}
    expect: {result: [{value: 1}, {value: 2}, {value: 1}]}
    table:
      - [mode]
      - [run-to-completion]
      - [suspendable]

  - name: the rules below a path run in the order of their keys, and no others
    rules: [LOOKUP.7]
    code: |
      .rule data.app.z, Complete, [[body]]
      .rule data.app.m.x, Complete, [[body]]
      .rule data.app.a, Complete, [[body]]
      .rule data.aaa.other, Complete, [[body]]
              VirtualDataDocumentLookup r1, [app]
              Return r1
      body:   RuleInit r0, 0
              Load r1, q
              HostAwait r0, r1, r1
              RuleReturn
    responses: [[q, 1], [q, 2], [q, 3], [q, 4]]
    expect: {result: {a: 1, m: {x: 2}, z: 3}}

  - name: a function below <first> and then <second> runs once for each full path that is gathered
    rules: [LOOKUP.7]
    code: |
      .tree {data: {a: {f: 0}, b: {f: 0}}}
      .rule next, Complete, [[body]], {params: 0}
              VirtualDataDocumentLookup r1, <first>
              VirtualDataDocumentLookup r2, <second>
              ArrayCreate r3, [r1, r2]
              Return r3
      body:   RuleInit r0, next
              Load r1, q
              HostAwait r0, r1, r1
              RuleReturn
    data: {}
    responses: [[q, 1], [q, 2], [q, 3]]
    expect: {result: <wanted>}
    table:
      - [first, second, wanted]
      - [[a], [a], [{f: 1}, {f: 1}]]
      - [[a], [b], [{f: 1}, {f: 2}]]
      - [[b], [], [{f: 1}, {a: {f: 2}, b: {f: 1}}]]
      - [[a], [a, f], [{f: 1}, 2]]
      - [[a, f], [a], [1, {f: 2}]]

  - name: an Undefined result is put in (<mode>)
    rules: [LOOKUP.7]
    code: |
      .rule data.app.sub.none, Complete, [[body]]
              VirtualDataDocumentLookup r1, [app]
              Return r1
      body:   RuleInit r0, 0
              AssertCondition r1
              RuleReturn
    mode: <mode>
    expect: {result: {sub: {none: Undefined}}}
    table:
      - [mode]
      - [run-to-completion]
      - [suspendable]

  - name: the base data <data> is in the way
    rules: [LOOKUP.7]
    code: |
      .rule data.app.sub.one, Complete, [[body]]
              VirtualDataDocumentLookup r1, [app]
              Return r1
      body:   RuleInit r0, 0
              Load r0, 1
              RuleReturn
    data: <data>
    expect: {fault: InvalidRuleTreeEntry}
    table:
      - [data]
      - [{app: 5}]
      - [{app: null}]
      - [{app: []}]
      - [{app: {sub: tea}}]
      - [{app: {sub: null}}]
      - [{app: {sub: {set: []}}}]

  - name: a rule's result replaces base data at its path
    rules: [LOOKUP.7]
    code: |
      .rule data.app.one, Complete, [[body]]
              VirtualDataDocumentLookup r1, [app]
              Return r1
      body:   RuleInit r0, 0
              Load r0, {new: 1}
              RuleReturn
    data: {app: {one: {old: 1}}}
    expect: {result: {one: {new: 1}}}

  - name: a branch without rules adds nothing to <data>
    rules: [LOOKUP.7]
    code: |
      .tree {data: {app: {empty: {}}}}
      VirtualDataDocumentLookup r1, [app]
      Return r1
    data: <data>
    expect: {result: <wanted>}
    table:
      - [data, wanted]
      - [{}, {}]
      - [{app: {x: 1}}, {x: 1}]
      - [{app: 5}, 5]
