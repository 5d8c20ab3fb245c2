# LoadData and LoadInput.
machine: rvm

cases:
  - name: LoadInput gives an input that is <kind>
    rules: [LOAD_INPUT.1]
    code: |
      Load r1, old
      LoadInput r1
      Return r1
    input: <input>
    expect: {result: <input>}
    table:
      - [kind, input]
      - ['null', null]
      - [a boolean, true]
      - [a number, 7]
      - [a string, tea]
      - [an array, [1, 2]]
      - [a set, {set: [1, 2]}]
      - [an object, {a: 1}]
      - [Undefined, Undefined]

  - name: LoadData gives data that is <kind>
    rules: [LOAD_DATA.1]
    code: |
      Load r1, old
      LoadData r1
      Return r1
    data: <data>
    expect: {result: <data>}
    table:
      - [kind, data]
      - ['null', null]
      - [a boolean, true]
      - [a number, 7]
      - [a string, tea]
      - [an array, [1, 2]]
      - [a set, {set: [1, 2]}]
      - [an object, {a: 1}]
      - [Undefined, Undefined]

  - name: LoadInput gives the input and not the data, in mode <mode>
    rules: [LOAD_INPUT.1]
    code: |
      LoadInput r0
      Return r0
    input: {user: ann}
    data: {roles: [admin]}
    mode: <mode>
    expect: {result: {user: ann}}
    table:
      - [mode]
      - [run-to-completion]
      - [suspendable]

  - name: LoadInput gives the input inside a rule, in mode <mode>
    rules: [LOAD_INPUT.1]
    code: |
      .rule copy, Complete, [[body]]
              CallRule r1, copy
              Return r1
      body:   RuleInit r0, copy
              LoadInput r0
              RuleReturn
    input: {user: ann}
    mode: <mode>
    expect: {result: {user: ann}}
    table:
      - [mode]
      - [run-to-completion]
      - [suspendable]

  - name: LoadInput gives null when nothing is set
    rules: [LOAD_INPUT.2]
    code: |
      LoadInput r0
      Return r0
    expect: {result: null}

  - name: LoadInput gives null when only the data is set
    rules: [LOAD_INPUT.2]
    code: |
      LoadInput r0
      Return r0
    data: {a: 1}
    expect: {result: null}

  - name: LoadData gives the data and not the input, in mode <mode>
    rules: [LOAD_DATA.1]
    code: |
      LoadData r0
      Return r0
    input: {user: ann}
    data: {roles: [admin]}
    mode: <mode>
    expect: {result: {roles: [admin]}}
    table:
      - [mode]
      - [run-to-completion]
      - [suspendable]

  - name: LoadData gives the data inside a rule, in mode <mode>
    rules: [LOAD_DATA.1]
    code: |
      .rule copy, Complete, [[body]]
              CallRule r1, copy
              Return r1
      body:   RuleInit r0, copy
              LoadData r0
              RuleReturn
    data: {roles: [admin]}
    mode: <mode>
    expect: {result: {roles: [admin]}}
    table:
      - [mode]
      - [run-to-completion]
      - [suspendable]

  - name: LoadData gives null when nothing is set
    rules: [LOAD_DATA.2]
    code: |
      LoadData r0
      Return r0
    expect: {result: null}

  - name: LoadData gives null when only the input is set
    rules: [LOAD_DATA.2]
    code: |
      LoadData r0
      Return r0
    input: {a: 1}
    expect: {result: null}

  - name: LoadData leaves out the rules under data, in mode <mode>
    rules: [LOAD_DATA.1]
    code: |
      .rule data.app.allow, Complete, [[body]]
              LoadData r1
              Return r1
      body:   RuleInit r0, data.app.allow
              LoadTrue r0
              RuleReturn
    data: {app: {port: 80}}
    mode: <mode>
    expect: {result: {app: {port: 80}}}
    table:
      - [mode]
      - [run-to-completion]
      - [suspendable]

  - name: LoadData leaves out a rule that has already run, in mode <mode>
    rules: [LOAD_DATA.1]
    code: |
      .rule data.app.allow, Complete, [[body]]
              CallRule r2, data.app.allow
              LoadData r1
              Return r1
      body:   RuleInit r0, data.app.allow
              LoadTrue r0
              RuleReturn
    data: {app: {port: 80}}
    mode: <mode>
    expect: {result: {app: {port: 80}}}
    table:
      - [mode]
      - [run-to-completion]
      - [suspendable]
