# Setting data for a program that has rules.
machine: rvm

define:
  policy: &policy |
    .rule data.app.allow, Complete, [[body]]
    .rule data.app.sub.deep, Complete, [[body]]
    .rule data.top, Complete, [[body]]
            LoadData r1
            Return r1
    body:   RuleInit r0, 0
            LoadTrue r0
            RuleReturn

cases:
  - name: <what> at the path of a rule is refused
    rules: [DATA.1]
    steps:
      - {do: load, code: *policy}
      - {do: configure, data: {app: {allow: <value>}}, expect: {fault: RuleDataConflict}}
    table:
      - [what, value]
      - ['null', null]
      - [a boolean, false]
      - [a number, 7]
      - [a string, tea]
      - [an array, [1, [2]]]
      - [a set, {set: [1, 2]}]
      - [an object, {a: 1}]
      - [an empty object, {}]

  - name: <what> above a rule is refused
    rules: [DATA.1]
    steps:
      - {do: load, code: *policy}
      - {do: configure, data: {app: <value>}, expect: {fault: RuleDataConflict}}
    table:
      - [what, value]
      - ['null', null]
      - [a boolean, false]
      - [a number, 7]
      - [a string, tea]
      - [an array, []]
      - [a set, {set: [allow]}]

  - name: the conflict in <data> is found
    rules: [DATA.1]
    steps:
      - {do: load, code: *policy}
      - {do: configure, data: <data>, expect: {fault: RuleDataConflict}}
    table:
      - [data]
      - [{top: 1}]
      - [{app: {sub: {deep: 1}}}]
      - [{app: {sub: 1}}]
      - [{a: 1, app: {other: 1, sub: {}}, top: 1, z: 1}]

  - name: the data <data> is accepted
    rules: [DATA.1]
    steps:
      - {do: load, code: *policy}
      - {do: configure, data: <data>}
      - {do: execute, expect: {result: <data>}}
    table:
      - [data]
      - [{}]
      - [{users: [ann]}]
      - [{app: {}}]
      - [{app: {max: 3, sub: {other: 1}}}]
      - [{allow: 1, deep: 1, app: {top: 1}}]
      - [{data: {top: 1}}]
      - [{App: {allow: 1}}]

  - name: a rule outside the tree conflicts with no data
    rules: [DATA.1]
    steps:
      - do: load
        code: |
          .rule allow, Complete, [[body]]
                  LoadData r1
                  Return r1
          body:   RuleInit r0, allow
                  LoadTrue r0
                  RuleReturn
      - {do: configure, data: {allow: 1}}
      - {do: execute, expect: {result: {allow: 1}}}

  - name: refused data leaves the earlier data and the state
    rules: [DATA.2]
    steps:
      - {do: load, code: *policy, data: {kept: 1}}
      - {do: configure, data: {added: 2, top: 3}, expect: {fault: RuleDataConflict}}
      - {do: get_state, expect: {state: ready}}
      - {do: execute, expect: {result: {kept: 1}}}

  - name: the malformed tree <tree> refuses <data>
    rules: [DATA.2]
    steps:
      - do: load
        code: |
          .tree <tree>
          LoadData r1
          Return r1
      - {do: configure, data: <data>, expect: {fault: RuleDataConflict}}
    table:
      - [tree, data]
      - [{data: {odd: tea}}, {}]
      - [{data: {odd: null}}, {x: 1}]
      - [{data: {odd: [0]}}, {}]
      - [{data: {app: {odd: true}}}, {app: {}}]
      - [{data: tea}, {}]

  - name: the tree <tree> accepts any data
    rules: [LOAD_DATA.1]
    steps:
      - do: load
        code: |
          .tree <tree>
          LoadData r1
          Return r1
      - {do: configure, data: [1]}
      - {do: execute, expect: {result: [1]}}
    table:
      - [tree]
      - [{}]
      - [{data: {}}]

  - name: data that was set before the program is not checked
    rules: [DATA.2]
    code: *policy
    data: {top: 1, app: 2}
    expect: {result: {top: 1, app: 2}}

  - name: a rule hides unchecked data at its path
    rules: [DATA.2]
    code: |
      .rule data.app.allow, Complete, [[body]]
              VirtualDataDocumentLookup r1, [app, allow]
              Return r1
      body:   RuleInit r0, 0
              AssertCondition r1
              RuleReturn
    data: {app: {allow: true}}
    expect: {result: Undefined}
