# BuiltinCall: finding a builtin, and passing it arguments.
machine: rvm

cases:
  - name: BuiltinCall of index <index> calls that builtin, in mode <mode>
    rules: [BUILTIN_CALL.1]
    code: |
      .builtin count, 1
      .builtin sum, 1
      .builtin max, 1
      Load r1, [4, 6, 5]
      BuiltinCall r0, <index>, [r1]
      Return r0
    mode: <mode>
    expect: {result: <wanted>}
    table:
      - [index, wanted, mode]
      - [0, 3, run-to-completion]
      - [0, 3, suspendable]
      - [1, 15, run-to-completion]
      - [1, 15, suspendable]
      - [2, 6, run-to-completion]
      - [2, 6, suspendable]

  - name: BuiltinCall passes <arguments> in that order
    rules: [BUILTIN_CALL.1]
    code: |
      Load r1, kettle
      Load r2, ett
      BuiltinCall r0, contains, <arguments>
      Return r0
    expect: {result: <wanted>}
    table:
      - [arguments, wanted]
      - [[r1, r2], true]
      - [[r2, r1], false]
      - [[r2, r2], true]

  - name: each call of a builtin has its own arguments
    rules: [BUILTIN_CALL.1]
    code: |
      Load r1, -1
      BuiltinCall r2, abs, [r1]
      Load r1, -2
      BuiltinCall r3, abs, [r1]
      ArrayCreate r0, [r2, r3]
      Return r0
    expect: {result: [1, 2]}

  - name: the result of one builtin can go to another, with strict <strict>
    rules: [BUILTIN_CALL.1]
    code: |
      Load r1, [-4, 1]
      BuiltinCall r2, sum, [r1]
      BuiltinCall r0, abs, [r2]
      Return r0
    strict: <strict>
    expect: {result: 3}
    table:
      - [strict]
      - [false]

  - name: the result of one builtin can go to another, with strict <strict>
    rules: [BUILTIN_CALL.1, STRICT.1]
    code: |
      Load r1, [-4, 1]
      BuiltinCall r2, sum, [r1]
      BuiltinCall r0, abs, [r2]
      Return r0
    strict: <strict>
    expect: {result: 3}
    table:
      - [strict]
      - [true]

  - name: BuiltinCall inside a rule uses the rule's registers, in mode <mode>
    rules: [BUILTIN_CALL.1]
    code: |
      .rule size, Complete, [[body]]
              Load r1, -1
              CallRule r2, size
              Return r2
      body:   RuleInit r0, size
              Load r1, -8
              BuiltinCall r0, abs, [r1]
              RuleReturn
    mode: <mode>
    expect: {result: 8}
    table:
      - [mode]
      - [run-to-completion]
      - [suspendable]

  - name: <builtin> of Undefined is Undefined, with strict <strict>
    rules: [BUILTIN_CALL.2]
    code: |
      Load r0, old
      Load r1, Undefined
      BuiltinCall r0, <builtin>, [r1]
      Return r0
    strict: <strict>
    expect: {result: Undefined}
    table:
      - [builtin, strict]
      - [count, false]
      - [sum, false]
      - [max, false]
      - [min, false]
      - [sort, false]
      - [abs, false]
      - [upper, false]
      - [lower, false]
      - [union, false]
      - [type_name, false]
      - [is_boolean, false]

  - name: <builtin> of Undefined is Undefined, with strict <strict>
    rules: [BUILTIN_CALL.2, STRICT.1]
    code: |
      Load r0, old
      Load r1, Undefined
      BuiltinCall r0, <builtin>, [r1]
      Return r0
    strict: <strict>
    expect: {result: Undefined}
    table:
      - [builtin, strict]
      - [count, true]
      - [sum, true]
      - [max, true]
      - [min, true]
      - [sort, true]
      - [abs, true]
      - [upper, true]
      - [lower, true]
      - [union, true]
      - [type_name, true]
      - [is_boolean, true]

  - name: contains of <left> and <right> is Undefined, even when strict
    rules: [BUILTIN_CALL.2, STRICT.1]
    code: |
      Load r0, old
      Load r1, <a>
      Load r2, <b>
      BuiltinCall r0, contains, [r1, r2]
      Return r0
    strict: true
    expect: {result: Undefined}
    table:
      - [left, right, a, b]
      - ['null', Undefined, null, Undefined]
      - [a boolean, Undefined, true, Undefined]
      - [a number, Undefined, 7, Undefined]
      - [a string, Undefined, tea, Undefined]
      - [an array, Undefined, [1, 2], Undefined]
      - [a set, Undefined, {set: [1, 2]}, Undefined]
      - [an object, Undefined, {a: 1}, Undefined]
      - [Undefined, 'null', Undefined, null]
      - [Undefined, a boolean, Undefined, true]
      - [Undefined, a number, Undefined, 7]
      - [Undefined, a string, Undefined, tea]
      - [Undefined, an array, Undefined, [1, 2]]
      - [Undefined, a set, Undefined, {set: [1, 2]}]
      - [Undefined, an object, Undefined, {a: 1}]
      - [Undefined, Undefined, Undefined, Undefined]

  - name: contains of <a> and <b> is Undefined
    rules: [BUILTIN_CALL.2]
    code: |
      Load r0, old
      Load r1, <a>
      Load r2, <b>
      BuiltinCall r0, contains, [r1, r2]
      Return r0
    expect: {result: Undefined}
    table:
      - [a, b]
      - [tea, Undefined]
      - [Undefined, tea]

  - name: execution goes on after a builtin is given <a>
    rules: [BUILTIN_CALL.2]
    code: |
      Load r1, <a>
      BuiltinCall r2, abs, [r1]
      Load r0, after
      Return r0
    expect: {result: after}
    table:
      - [a]
      - [Undefined]

  - name: BuiltinCall refuses index <index> of one builtin, with strict <strict>
    rules: [BUILTIN_CALL.4]
    code: |
      .builtin abs, 1
      Load r1, 1
      BuiltinCall r0, <index>, [r1]
      Return r0
    strict: <strict>
    expect: {fault: InvalidBuiltinInfoIndex}
    table:
      - [index, strict]
      - [1, false]
      - [256, false]
      - [65535, false]

  - name: BuiltinCall refuses index <index> of one builtin, with strict <strict>
    rules: [BUILTIN_CALL.4, STRICT.1]
    code: |
      .builtin abs, 1
      Load r1, 1
      BuiltinCall r0, <index>, [r1]
      Return r0
    strict: <strict>
    expect: {fault: InvalidBuiltinInfoIndex}
    table:
      - [index, strict]
      - [1, true]

  - name: BuiltinCall refuses index 0 when there are no builtins
    rules: [BUILTIN_CALL.4]
    code: |
      Load r1, 1
      BuiltinCall r0, 0, [r1]
      Return r0
    expect: {fault: InvalidBuiltinInfoIndex}

  - name: BuiltinCall refuses <arguments> for <builtin> listed with <count>, with strict <strict>
    rules: [BUILTIN_CALL.4]
    code: |
      .builtin <builtin>, <count>
      Load r1, tea
      BuiltinCall r0, 0, <arguments>
      Return r0
    strict: <strict>
    expect: {fault: BuiltinArgumentMismatch}
    table:
      - [builtin, count, arguments, strict]
      - [upper, 1, [], false]
      - [upper, 1, [r1, r1], false]
      - [upper, 1, [r1, r1, r1, r1, r1, r1, r1, r1], false]
      - [contains, 2, [r1], false]
      - [contains, 2, [r1, r1, r1], false]
      - [upper, 2, [r1], false]
      - [upper, 0, [r1], false]
      - [upper, 257, [r1], false]

  - name: BuiltinCall refuses <arguments> for <builtin> listed with <count>, with strict <strict>
    rules: [BUILTIN_CALL.4, STRICT.1]
    code: |
      .builtin <builtin>, <count>
      Load r1, tea
      BuiltinCall r0, 0, <arguments>
      Return r0
    strict: <strict>
    expect: {fault: BuiltinArgumentMismatch}
    table:
      - [builtin, count, arguments, strict]
      - [upper, 1, [r1, r1], true]

  - name: the unknown builtin <builtin> is refused although it is never called
    rules: [BUILTIN_CALL.5]
    code: |
      .builtin abs, 1
      .builtin <builtin>, 1
      LoadTrue r0
      Return r0
    expect: {fault: MissingBuiltin}
    table:
      - [builtin]
      - [no_such_builtin]
      - [ABS]
      - [coun]

  - name: an unknown builtin that is called is refused, in mode <mode>
    rules: [BUILTIN_CALL.5]
    code: |
      Load r1, 1
      BuiltinCall r0, no_such_builtin, [r1]
      Return r0
    mode: <mode>
    expect: {fault: MissingBuiltin}
    table:
      - [mode]
      - [run-to-completion]
      - [suspendable]

  - name: an unknown builtin is refused at load
    rules: [BUILTIN_CALL.5]
    steps:
      - do: load
        code: |
          .builtin no_such_builtin, 1
          Return r0
        expect: {fault: MissingBuiltin}

  - name: a known builtin that is never called does no harm
    rules: [BUILTIN_CALL.5]
    code: |
      .builtin abs, 1
      .builtin contains, 2
      LoadTrue r0
      Return r0
    expect: {result: true}
