# ReturnUndefinedIfNotTrue.
machine: rvm

cases:
  - name: ReturnUndefinedIfNotTrue of <value> ends in <wanted> (<mode>)
    rules: [RETURN_UNDEFINED_IF_NOT_TRUE.1]
    code: |
      Load r0, deny
      Load r1, <value>
      ReturnUndefinedIfNotTrue r1
      Return r0
    mode: <mode>
    expect: {result: <wanted>, state: completed}
    table:
      - [value, wanted, mode]
      - [null, Undefined, run-to-completion]
      - [true, deny, run-to-completion]
      - [7, Undefined, run-to-completion]
      - [tea, Undefined, run-to-completion]
      - [[1, 2], Undefined, run-to-completion]
      - [{set: [1, 2]}, Undefined, run-to-completion]
      - [{a: 1}, Undefined, run-to-completion]
      - [Undefined, Undefined, run-to-completion]
      - [false, Undefined, run-to-completion]
      - [1, Undefined, run-to-completion]
      - ['"true"', Undefined, run-to-completion]
      - [null, Undefined, suspendable]
      - [true, deny, suspendable]
      - [7, Undefined, suspendable]
      - [tea, Undefined, suspendable]
      - [[1, 2], Undefined, suspendable]
      - [{set: [1, 2]}, Undefined, suspendable]
      - [{a: 1}, Undefined, suspendable]
      - [Undefined, Undefined, suspendable]
      - [false, Undefined, suspendable]
      - [1, Undefined, suspendable]
      - ['"true"', Undefined, suspendable]

  - name: ReturnUndefinedIfNotTrue is no assertion, and ends the run from inside a loop (<mode>)
    rules: [RETURN_UNDEFINED_IF_NOT_TRUE.1]
    code: |2
              Load r1, [false, true]
              LoopStart Any, r1, r2, r3, r4, body, done
      body:   ReturnUndefinedIfNotTrue r3
              LoopNext body, done
      done:   Return r4
    mode: <mode>
    expect: {result: Undefined}
    table:
      - [mode]
      - [run-to-completion]
      - [suspendable]

  - name: inside a rule, ReturnUndefinedIfNotTrue lets the caller go on (<mode>)
    rules: [RETURN_UNDEFINED_IF_NOT_TRUE.1, RETURN.2]
    code: |
      .rule p, Complete, [[body]], {default: none}
              CallRule r1, p
              ArrayCreate r0, [r1]
              Return r0
      body:   RuleInit r0, p
              LoadFalse r1
              ReturnUndefinedIfNotTrue r1
              Load r0, some
              RuleReturn
    mode: <mode>
    expect: {result: [none]}
    table:
      - [mode]
      - [run-to-completion]
      - [suspendable]

  - name: <instruction> is outside the window
    rules: [REGISTER.3]
    from: 0.15
    code: |
      .window 4
      LoadTrue r1
      ArrayNew r2
      <instruction>
      Return r1
    expect: {fault: RegisterIndexOutOfBounds}
    table:
      - [instruction]
      - ['ReturnUndefinedIfNotTrue r4']
