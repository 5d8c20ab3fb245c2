# VirtualDataDocumentLookup of a path that leaves the rule tree, and the lookups that fault.
machine: rvm

cases:
  - name: the path <path> reads the base data (<mode>)
    rules: [LOOKUP.2]
    code: |
      .rule data.app.allow, Complete, [[body]]
              Load r1, old
              VirtualDataDocumentLookup r1, <path>
              Return r1
      body:   RuleInit r0, 0
              LoadTrue r0
              RuleReturn
    mode: <mode>
    data: {users: {ann: {roles: [dev, ops]}, bob: null}, app: {limits: {max: 3}}}
    expect: {result: <wanted>}
    table:
      - [path, wanted, mode]
      - [[users, ann], {roles: [dev, ops]}, run-to-completion]
      - [[users, ann], {roles: [dev, ops]}, suspendable]
      - [[users, ann, roles, 1], ops, run-to-completion]
      - [[users, ann, roles, 1], ops, suspendable]
      - [[users, bob], null, run-to-completion]
      - [[users, bob], null, suspendable]
      - [[users, eve], Undefined, run-to-completion]
      - [[users, eve], Undefined, suspendable]
      - [[users, bob, roles], Undefined, run-to-completion]
      - [[users, bob, roles], Undefined, suspendable]
      - [[groups, dev], Undefined, run-to-completion]
      - [[groups, dev], Undefined, suspendable]
      - [[app, limits, max], 3, run-to-completion]
      - [[app, limits, max], 3, suspendable]
      - [[app, limits, min], Undefined, run-to-completion]
      - [[app, limits, min], Undefined, suspendable]
      - [[other, allow], Undefined, run-to-completion]
      - [[other, allow], Undefined, suspendable]
      - [[data, users, bob], Undefined, run-to-completion]
      - [[data, users, bob], Undefined, suspendable]

  - name: a program without rules reads the base data (<mode>)
    rules: [LOOKUP.2]
    code: |
      Load r1, users
      Load r2, ann
      VirtualDataDocumentLookup r3, [r1, r2]
      Return r3
    mode: <mode>
    data: {users: {ann: 1}}
    expect: {result: 1}
    table:
      - [mode]
      - [run-to-completion]
      - [suspendable]

  - name: <what> in a register is a key of the base data
    rules: [LOOKUP.2]
    code: |
      LoadInput r1
      VirtualDataDocumentLookup r2, [table, r1]
      Return r2
    data: {table: {object: [[<value>, found], [other, wrong]]}}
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

  - name: an Undefined component in <path> gives Undefined
    rules: [LOOKUP.2]
    code: |
      LoadTrue r2
      Load r1, Undefined
      VirtualDataDocumentLookup r2, <path>
      Return r2
    data: {users: {ann: 1}}
    expect: {result: Undefined}
    table:
      - [path]
      - [[users, r1]]
      - [[r1, ann]]

  - name: <path> leaves the tree at its last component (<mode>)
    rules: [LOOKUP.5]
    code: |
      .rule data.app.allow, Complete, [[body]]
              VirtualDataDocumentLookup r1, <path>
              Return r1
      body:   RuleInit r0, 0
              LoadTrue r0
              RuleReturn
    mode: <mode>
    data: {users: {ann: 1}, app: {max: 3}}
    expect: {fault: {one_of: [InvalidRuleTreeEntry, none]}, result: <wanted>}
    table:
      - [path, mode, wanted]
      - [[users], run-to-completion, {ann: 1}]
      - [[users], suspendable, {ann: 1}]
      - [[missing], run-to-completion, Undefined]
      - [[missing], suspendable, Undefined]
      - [[app, max], run-to-completion, 3]
      - [[app, max], suspendable, 3]
      - [[app, missing], run-to-completion, Undefined]
      - [[app, missing], suspendable, Undefined]
      - [[app, r2], run-to-completion, Undefined]
      - [[app, r2], suspendable, Undefined]

  - name: the empty path faults in a tree without its top key
    rules: [LOOKUP.5]
    code: |
      .tree {}
      VirtualDataDocumentLookup r1, []
      Return r1
    data: {a: 1}
    expect: {fault: {one_of: [InvalidRuleTreeEntry, none]}, result: {a: 1}}

  - name: the leaf <leaf> on the path <path> names no rule
    rules: [LOOKUP.6]
    code: |
      .tree {data: {app: {odd: <leaf>}}}
      .rule five, Complete, [[body]]
              VirtualDataDocumentLookup r1, <path>
              Return r1
      body:   RuleInit r0, 0
              Load r0, 5
              RuleReturn
    expect: {fault: <fault>}
    table:
      - [leaf, path, fault]
      - [-1, [app, odd], InvalidRuleIndex]
      - [0.5, [app, odd], InvalidRuleIndex]
      - [65536, [app, odd], InvalidRuleIndex]
      - [4294967296, [app, odd], InvalidRuleIndex]
      - [18446744073709551616, [app, odd], InvalidRuleIndex]
      - [-1, [app, odd, x, y], InvalidRuleIndex]
      - [0.5, [app], InvalidRuleIndex]
      - [65536, [app], InvalidRuleIndex]
      - [1, [app, odd], RuleIndexOutOfBounds]
      - [65535, [app, odd], RuleIndexOutOfBounds]
      - [256, [app], RuleIndexOutOfBounds]

  - name: a whole double is a rule index
    rules: [LOOKUP.6]
    code: |
      .tree {data: {five: 1.0}}
      .rule none, Complete, []
      .rule five, Complete, [[body]]
              VirtualDataDocumentLookup r1, [five]
              Return r1
      body:   RuleInit r0, five
              Load r0, 5
              RuleReturn
    expect: {result: 5}

  - name: a path that leads to the leaf <leaf> faults (<mode>)
    rules: [LOOKUP.6]
    code: |
      .tree {data: {app: {odd: <leaf>}}}
      VirtualDataDocumentLookup r1, [app, odd]
      Return r1
    mode: <mode>
    expect: {fault: InvalidRuleTreeEntry}
    table:
      - [leaf, mode]
      - [null, run-to-completion]
      - [null, suspendable]
      - [true, run-to-completion]
      - [true, suspendable]
      - [tea, run-to-completion]
      - [tea, suspendable]
      - [[0], run-to-completion]
      - [[0], suspendable]
      - [{set: [0]}, run-to-completion]
      - [{set: [0]}, suspendable]

  - name: the leaf <leaf> below the path is passed over
    rules: [LOOKUP.6]
    code: |
      .tree {data: {app: {a: <leaf>, five: 0}}}
      .rule five, Complete, [[body]]
              VirtualDataDocumentLookup r1, [app]
              Return r1
      body:   RuleInit r0, 0
              Load r0, 5
              RuleReturn
    expect: {result: {five: 5}}
    table:
      - [leaf]
      - [null]
      - [true]
      - [tea]
      - [[0]]
      - [{set: [0]}]

  - name: a path that goes on well past an odd leaf reads the base data
    rules: [LOOKUP.6]
    code: |
      .tree {data: {odd: tea}}
      VirtualDataDocumentLookup r1, [odd, a, b]
      Return r1
    data: {odd: {a: {b: 5}}}
    expect: {result: 5}

  - name: a lookup faults with <what> (<mode>)
    rules: [<rule>]
    code: |
      .rule data.app.five, Complete, [[body]]
              VirtualDataDocumentLookup <operands>
              Return r1
      body:   RuleInit r0, 0
              Load r0, {a: 5}
              RuleReturn
    mode: <mode>
    data: {users: {ann: 1}}
    expect: {fault: <fault>}
    table:
      - [what, operands, rule, fault, mode]
      - [a rule's result for a register beyond the window, 'r16, [app, five]', REGISTER.3, RegisterIndexOutOfBounds, run-to-completion]
      - [a rule's result for a register beyond the window, 'r16, [app, five]', REGISTER.3, RegisterIndexOutOfBounds, suspendable]
      - [base data for a register beyond the window, 'r16, [users, ann]', REGISTER.3, RegisterIndexOutOfBounds, run-to-completion]
      - [base data for a register beyond the window, 'r16, [users, ann]', REGISTER.3, RegisterIndexOutOfBounds, suspendable]
      - [a package for a register beyond the window, 'r16, [app]', REGISTER.3, RegisterIndexOutOfBounds, run-to-completion]
      - [a package for a register beyond the window, 'r16, [app]', REGISTER.3, RegisterIndexOutOfBounds, suspendable]
      - [a component beyond the window, 'r1, [app, r16]', REGISTER.3, RegisterIndexOutOfBounds, run-to-completion]
      - [a component beyond the window, 'r1, [app, r16]', REGISTER.3, RegisterIndexOutOfBounds, suspendable]
      - [a component beyond the window after a rule, 'r1, [app, five, r16]', REGISTER.3, RegisterIndexOutOfBounds, run-to-completion]
      - [a component beyond the window after a rule, 'r1, [app, five, r16]', REGISTER.3, RegisterIndexOutOfBounds, suspendable]
      - [a component beyond the literals, 'r1, [{index: 99}, five]', CHAINED_INDEX.3, LiteralIndexOutOfBounds, run-to-completion]
      - [a component beyond the literals, 'r1, [{index: 99}, five]', CHAINED_INDEX.3, LiteralIndexOutOfBounds, suspendable]
      - [a component beyond the literals in the base data, 'r1, [users, {index: 99}]', CHAINED_INDEX.3, LiteralIndexOutOfBounds, run-to-completion]
      - [a component beyond the literals in the base data, 'r1, [users, {index: 99}]', CHAINED_INDEX.3, LiteralIndexOutOfBounds, suspendable]
      - [parameters beyond the table, '{index: 0}', TABLE.2, InvalidVirtualDataDocumentLookupParams, run-to-completion]
      - [parameters beyond the table, '{index: 0}', TABLE.2, InvalidVirtualDataDocumentLookupParams, suspendable]

  - name: a path of one component finds base data
    rules: [LOOKUP.5]
    code: |
      .tree {data: {}}
      VirtualDataDocumentLookup r1, [limit]
      Return r1
    data: {limit: 10}
    expect: {result: 10}
