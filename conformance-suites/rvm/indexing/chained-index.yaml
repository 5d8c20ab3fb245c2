# ChainedIndex: a root, indexed by each component of a path.
machine: rvm

cases:
  - name: ChainedIndex by <path> gives <wanted>
    rules: [CHAINED_INDEX.1]
    code: |
      Load r0, old
      LoadInput r1
      Load r2, users
      Load r3, 1
      Load r4, name
      ChainedIndex r0, r1, <path>
      Return r0
    input: {users: [{name: ann, roles: {set: [admin]}}, {name: bob, active: false, boss: null}], a: {b: ab}, b: {a: ba}}
    expect: {result: <wanted>}
    table:
      - [path, wanted]
      - [[a], {b: ab}]
      - [[a, b], ab]
      - [[b, a], ba]
      - [[users, 0, name], ann]
      - [[r2, r3, r4], bob]
      - [[users, r3, name], bob]
      - [[r2, 0, r4], ann]
      - [[users, 0, roles, admin], admin]
      - [[users, 1, active], false]
      - [[users, 1, boss], null]

  - name: ChainedIndex by an empty path copies <kind>
    rules: [CHAINED_INDEX.1]
    code: |
      Load r0, old
      Load r1, <value>
      ChainedIndex r0, r1, []
      Return r0
    expect: {result: <value>}
    table:
      - [kind, value]
      - ['null', null]
      - [a boolean, true]
      - [a number, 7]
      - [a string, tea]
      - [an array, [1, 2]]
      - [a set, {set: [1, 2]}]
      - [an object, {a: 1}]
      - [Undefined, Undefined]

  - name: ChainedIndex takes <kind> for a literal component and for one in a register
    rules: [CHAINED_INDEX.1]
    code: |
      Load r1, {object: [[<key>, {object: [[<key>, found]]}]]}
      Load r2, <key>
      ChainedIndex r0, r1, [<key>, r2]
      Return r0
    expect: {result: found}
    table:
      - [kind, key]
      - ['null', null]
      - [a boolean, true]
      - [a number, 7]
      - [a string, tea]
      - [an array, [1, 2]]
      - [a set, {set: [1, 2]}]
      - [an object, {a: 1}]

  - name: ChainedIndex starts from the root <a>
    rules: [CHAINED_INDEX.1]
    code: |
      Load r1, <a>
      ChainedIndex r0, r1, <path>
      Return r0
    expect: {result: <wanted>}
    table:
      - [a, path, wanted]
      - [[[a, b], [c, d]], [1, 0], c]
      - [{set: [[a, b]]}, [[a, b], 1], b]
      - [[[[[[[[[[[deep]]]]]]]]]], [0, 0, 0, 0, 0, 0, 0, 0, 0, 0], deep]

  - name: ChainedIndex by <path> is Undefined, with strict <strict>
    rules: [CHAINED_INDEX.2]
    code: |
      Load r0, old
      LoadInput r1
      Load r2, users
      Load r3, 1
      Load r4, name
      Load r9, Undefined
      ChainedIndex r0, r1, <path>
      Return r0
    input: {users: [{name: ann, roles: {set: [admin]}}, {name: bob, active: false, boss: null}], a: {b: ab}, b: {a: ba}}
    strict: <strict>
    expect: {result: Undefined}
    table:
      - [path, strict]
      - [[c], false]
      - [[c, a], false]
      - [[a, c], false]
      - [[a, c, b], false]
      - [[users, 2, name], false]
      - [[users, -1, name], false]
      - [[users, "0"], false]
      - [[a, b, 0], false]
      - [[users, 1, boss, name], false]
      - [[users, 0, roles, 0], false]
      - [[r4, a], false]
      - [[r9], false]
      - [[a, r9, b], false]

  - name: ChainedIndex by <path> is Undefined, with strict <strict>
    rules: [CHAINED_INDEX.2, STRICT.1]
    code: |
      Load r0, old
      LoadInput r1
      Load r2, users
      Load r3, 1
      Load r4, name
      ChainedIndex r0, r1, <path>
      Return r0
    input: {users: [{name: ann, roles: {set: [admin]}}, {name: bob, active: false, boss: null}], a: {b: ab}, b: {a: ba}}
    strict: <strict>
    expect: {result: Undefined}
    table:
      - [path, strict]
      - [[c, a], true]
      - [[a, b, 0], true]

  - name: ChainedIndex finds nothing in <kind>
    rules: [CHAINED_INDEX.2]
    code: |
      Load r0, old
      Load r1, <value>
      ChainedIndex r0, r1, [z]
      Return r0
    expect: {result: Undefined}
    table:
      - [kind, value]
      - ['null', null]
      - [a boolean, true]
      - [a number, 7]
      - [a string, tea]
      - [an array, [1, 2]]
      - [a set, {set: [1, 2]}]
      - [an object, {a: 1}]
      - [Undefined, Undefined]

  - name: ChainedIndex refuses the missing literal in <path>
    rules: [CHAINED_INDEX.3]
    code: |
      .literals [a]
      LoadInput r1
      ChainedIndex r0, r1, <path>
      Return r0
    input: {a: {a: null}}
    expect: {fault: LiteralIndexOutOfBounds}
    table:
      - [path]
      - [[{index: 1}]]
      - [[{index: 256}]]
      - [[{index: 65535}]]
      - [[{index: 0}, {index: 1}]]
      - [[{index: 1}, {index: 0}]]
      - [[{index: 0}, {index: 0}, {index: 1}]]

  - name: a virtual lookup refuses the missing literal in <path>, in mode <mode>
    rules: [CHAINED_INDEX.3]
    code: |
      .rule data.app.allow, Complete, [[body]]
      .literals [app]
              VirtualDataDocumentLookup r0, <path>
              Return r0
      body:   RuleInit r0, data.app.allow
              LoadTrue r0
              RuleReturn
    mode: <mode>
    expect: {fault: LiteralIndexOutOfBounds}
    table:
      - [path, mode]
      - [[{index: 1}], run-to-completion]
      - [[{index: 1}], suspendable]
      - [[{index: 0}, {index: 256}], run-to-completion]
      - [[{index: 0}, {index: 256}], suspendable]

  - name: ChainedIndex stops before the bad component of <path>
    rules: [CHAINED_INDEX.4]
    code: |
      Load r0, old
      Load r1, {a: {b: 1}}
      ChainedIndex r0, r1, <path>
      Return r0
    expect: {result: Undefined}
    table:
      - [path]
      - [[c, {index: 99}]]
      - [[c, r16]]
      - [[a, c, {index: 99}]]
      - [[a, b, c, r255]]
      - [[r9, r16]]
