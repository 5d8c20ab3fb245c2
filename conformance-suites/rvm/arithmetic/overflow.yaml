# Results that no double can hold, and doubles too large for Mod.
machine: rvm

cases:
  - name: <op> of <a> and <b> overflows, with strict <strict>
    rules: [NUMBER.7]
    code: |
      Load r1, <a>
      Load r2, <b>
      <op> r0, r1, r2
      Return r0
    strict: <strict>
    expect: {fault: NumericOverflow}
    table:
      - [op, a, b, strict]
      - [Add, {float: '1e308'}, {float: '1e308'}, false]
      - [Sub, {float: '-1e308'}, {float: '1e308'}, false]
      - [Mul, {float: '1e200'}, {float: '-1e200'}, false]
      - [Div, {float: '1e200'}, {float: '1e-200'}, false]
      - [Mul, {float: '1e200'}, {float: '1e200'}, true]

  - name: an overflow ends the run, whatever bodies or default its rule has (<mode>)
    rules: [NUMBER.7]
    code: |
      .rule p, Complete, [[one, two]], {default: 0}
              CallRule r1, p
              Return r1
      one:    RuleInit r0, p
              Load r1, {float: '1e308'}
              Mul r0, r1, r1
              RuleReturn
      two:    RuleInit r0, p
              Load r0, 2
              RuleReturn
    mode: <mode>
    expect: {fault: NumericOverflow}
    table:
      - [mode]
      - [run-to-completion]
      - [suspendable]

  - name: Mod of <a> by <b> is refused
    rules: [MOD.7]
    code: |
      Load r1, <a>
      Load r2, <b>
      Mod r0, r1, r2
      Return r0
    expect: {fault: ArithmeticError}
    table:
      - [a, b]
      - [{float: '1e18'}, 7]
      - [7, {float: '1e18'}]
      - [{float: '-9007199254740994'}, 7]

  - name: a sum that overflows gives <outcome>, with strict <strict>
    rules: [<rule>]
    from: 0.15
    code: |
      Load r1, [{float: '1e308'}, {float: '1e308'}]
      BuiltinCall r0, sum, [r1]
      Return r0
    strict: <strict>
    expect: <outcome>
    table:
      - [strict, outcome, rule]
      - [true, {fault: NumericOverflow}, NUMBER.7]
      - [false, {result: Undefined}, BUILTIN_CALL.3]
