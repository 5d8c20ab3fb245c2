# The instruction limit.
machine: rvm

cases:
  - name: three instructions under a limit of <limit> (<mode>)
    rules: [LIMIT.1]
    code: |
      Load r1, 2
      Add r1, r1, r1
      Return r1
    mode: <mode>
    max_instructions: <limit>
    expect: <outcome>
    table:
      - [limit, outcome, mode]
      - [0, {fault: InstructionLimitExceeded}, run-to-completion]
      - [0, {fault: InstructionLimitExceeded}, suspendable]
      - [1, {fault: InstructionLimitExceeded}, run-to-completion]
      - [1, {fault: InstructionLimitExceeded}, suspendable]
      - [2, {fault: InstructionLimitExceeded}, run-to-completion]
      - [2, {fault: InstructionLimitExceeded}, suspendable]
      - [3, {result: 4}, run-to-completion]
      - [3, {result: 4}, suspendable]
      - [4, {result: 4}, run-to-completion]
      - [4, {result: 4}, suspendable]
      - [65537, {result: 4}, run-to-completion]
      - [65537, {result: 4}, suspendable]
      - [2147483647, {result: 4}, run-to-completion]
      - [2147483647, {result: 4}, suspendable]

  - name: the instruction beyond the limit does not run (<mode>)
    rules: [LIMIT.1]
    code: |
      LoadFalse r1
      AssertCondition r1
      Return r1
    mode: <mode>
    max_instructions: 1
    expect: {fault: InstructionLimitExceeded}
    table:
      - [mode]
      - [run-to-completion]
      - [suspendable]

  - name: instructions that are never reached do not count (<mode>)
    rules: [LIMIT.1]
    code: |
      LoadTrue r0
      Return r0
      LoadFalse r0
      Return r0
    mode: <mode>
    max_instructions: 2
    expect: {result: true}
    table:
      - [mode]
      - [run-to-completion]
      - [suspendable]

  - name: a new limit holds for the next execution (<mode>)
    rules: [LIMIT.1]
    steps:
      - do: run
        code: |
          LoadTrue r1
          Return r1
        mode: <mode>
        max_instructions: 2
        expect: {result: true}
      - {do: configure, max_instructions: 1}
      - {do: execute, expect: {fault: InstructionLimitExceeded}}
    table:
      - [mode]
      - [run-to-completion]
      - [suspendable]

  - name: a loop program of ten instructions in all under a limit of <limit> (<mode>)
    rules: [LIMIT.2]
    code: |2
              Load r1, [4, 5, 6]
              Load r5, 0
              LoopStart ForEach, r1, r2, r3, r4, body, end
      body:   Add r5, r5, r3
              LoopNext body, end
      end:    Return r5
    mode: <mode>
    max_instructions: <limit>
    expect: <outcome>
    table:
      - [limit, outcome, mode]
      - [6, {fault: InstructionLimitExceeded}, run-to-completion]
      - [6, {fault: InstructionLimitExceeded}, suspendable]
      - [9, {fault: InstructionLimitExceeded}, run-to-completion]
      - [9, {fault: InstructionLimitExceeded}, suspendable]
      - [10, {result: 15}, run-to-completion]
      - [10, {result: 15}, suspendable]

  - name: a comprehension program of seven instructions in all under a limit of <limit> (<mode>)
    rules: [LIMIT.2]
    code: |2
              Load r1, [4, 5, 6]
              ComprehensionBegin Array, r1, r4, r2, r3, body, end
      body:   ComprehensionYield r3
      end:    ComprehensionEnd
              Return r4
    mode: <mode>
    max_instructions: <limit>
    expect: <outcome>
    table:
      - [limit, outcome, mode]
      - [3, {fault: InstructionLimitExceeded}, run-to-completion]
      - [3, {fault: InstructionLimitExceeded}, suspendable]
      - [6, {fault: InstructionLimitExceeded}, run-to-completion]
      - [6, {fault: InstructionLimitExceeded}, suspendable]
      - [7, {result: [4, 5, 6]}, run-to-completion]
      - [7, {result: [4, 5, 6]}, suspendable]

  - name: a rule reached twice by <what> counts once, under a limit of <limit> (<mode>)
    rules: [LIMIT.2]
    code: |
      .rule data.app.five, Complete, [[body]]
              <call>
              <call>
              Return r1
      body:   RuleInit r0, 0
              Load r0, 5
              RuleReturn
    mode: <mode>
    max_instructions: <limit>
    expect: <outcome>
    table:
      - [what, call, limit, outcome, mode]
      - [a call, 'CallRule r1, 0', 5, {fault: InstructionLimitExceeded}, run-to-completion]
      - [a call, 'CallRule r1, 0', 5, {fault: InstructionLimitExceeded}, suspendable]
      - [a call, 'CallRule r1, 0', 6, {result: 5}, run-to-completion]
      - [a call, 'CallRule r1, 0', 6, {result: 5}, suspendable]
      - [a lookup, 'VirtualDataDocumentLookup r1, [app, five]', 5, {fault: InstructionLimitExceeded}, run-to-completion]
      - [a lookup, 'VirtualDataDocumentLookup r1, [app, five]', 5, {fault: InstructionLimitExceeded}, suspendable]
      - [a lookup, 'VirtualDataDocumentLookup r1, [app, five]', 6, {result: 5}, run-to-completion]
      - [a lookup, 'VirtualDataDocumentLookup r1, [app, five]', 6, {result: 5}, suspendable]

  - name: a body that fails counts up to its failure, under a limit of <limit> (<mode>)
    rules: [LIMIT.2, REGISTER.1]
    code: |
      .rule pick, Complete, [[first, second]]
              CallRule r1, pick
              Return r1
      first:  RuleInit r0, pick
              AssertCondition r1
              RuleReturn
      second: RuleInit r0, pick
              Load r0, 5
              RuleReturn
    mode: <mode>
    max_instructions: <limit>
    expect: <outcome>
    table:
      - [limit, outcome, mode]
      - [6, {fault: InstructionLimitExceeded}, run-to-completion]
      - [6, {fault: InstructionLimitExceeded}, suspendable]
      - [7, {result: 5}, run-to-completion]
      - [7, {result: 5}, suspendable]

  - &awaits
    name: the count goes on across host awaits, under a limit of <limit>
    rules: [LIMIT.2, LIMIT.5]
    steps:
      - do: run
        code: |
          Load r1, q
          HostAwait r2, r1, r1
          HostAwait r2, r1, r1
          Return r2
        mode: suspendable
        max_instructions: <limit>
        expect: {suspension: {reason: host-await}}
      - {do: resume, value: 1, expect: {suspension: {reason: host-await}}}
      - {do: resume, value: 2, expect: <outcome>}
    table:
      - [limit, outcome]
      - [3, {fault: InstructionLimitExceeded}]
      - [4, {result: 2}]

  - {<<: *awaits, rules: [LIMIT.2, LIMIT.7]}

  - &steps
    name: the count goes on across steps, under a limit of <limit>
    rules: [LIMIT.2, LIMIT.5]
    steps:
      - do: run
        code: |
          LoadTrue r1
          Not r1, r1
          Return r1
        mode: suspendable
        step: true
        max_instructions: <limit>
        expect: {suspension: {reason: step}}
      - {do: resume, expect: {suspension: {reason: step}}}
      - {do: resume, expect: <outcome>}
    table:
      - [limit, outcome]
      - [2, {fault: InstructionLimitExceeded}]
      - [3, {result: false}]

  - {<<: *steps, rules: [LIMIT.2, LIMIT.7]}

  - name: the limit in a rule gives neither its next body nor its default (<mode>)
    rules: [LIMIT.3]
    code: |
      .rule pick, Complete, [[first, second], [second]], {default: 0}
              CallRule r1, pick
              Return r1
      first:  RuleInit r0, pick
              Load r0, 5
              RuleReturn
      second: RuleInit r0, pick
              Load r0, 5
              RuleReturn
    mode: <mode>
    max_instructions: 2
    expect: {fault: InstructionLimitExceeded}
    table:
      - [mode]
      - [run-to-completion]
      - [suspendable]

  - name: the limit in a rule ends the run though <what> is the caller's last instruction (<mode>)
    rules: [LIMIT.3]
    code: |
      .rule data.app.five, Complete, [[body]], {default: 0}
      .entry main, main
              Halt
      body:   RuleInit r0, 0
              Load r0, 5
              RuleReturn
      main:   <call>
    mode: <mode>
    max_instructions: 2
    entry: main
    expect: {fault: InstructionLimitExceeded}
    table:
      - [what, call, mode]
      - [a call, 'CallRule r0, 0', run-to-completion]
      - [a call, 'CallRule r0, 0', suspendable]
      - [a lookup, 'VirtualDataDocumentLookup r0, [app, five]', run-to-completion]
      - [a lookup, 'VirtualDataDocumentLookup r0, [app, five]', suspendable]

  - name: the limit in a destructuring block ends the run (<mode>)
    rules: [LIMIT.3]
    code: |
      .rule same, Complete, [[body]], {params: 1, destructuring: [match]}
      .entry main, main
              Halt
      match:  Move r2, r1
              DestructuringSuccess
      body:   RuleInit r0, same
              Move r0, r2
              RuleReturn
      main:   Load r1, 5
              FunctionCall r0, same, [r1]
    mode: <mode>
    max_instructions: 3
    entry: main
    expect: {fault: InstructionLimitExceeded}
    table:
      - [mode]
      - [run-to-completion]
      - [suspendable]

  - name: a <what> that calls itself without end reaches the limit (<mode>)
    rules: [LIMIT.3]
    code: |
      .rule again, Complete, [[body]], <options>
              Load r1, 1
              <call>
              Return r0
      body:   RuleInit r0, again
              <call>
              RuleReturn
    mode: <mode>
    max_instructions: 200
    expect: {fault: any}
    table:
      - [what, options, call, mode]
      - [rule, {default: 0}, 'CallRule r0, again', run-to-completion]
      - [rule, {default: 0}, 'CallRule r0, again', suspendable]
      - [function, {params: 1}, 'FunctionCall r0, again, [r1]', run-to-completion]
      - [function, {params: 1}, 'FunctionCall r0, again, [r1]', suspendable]

  - name: two rules that call each other reach the limit (<mode>)
    rules: [LIMIT.3]
    code: |
      .rule ping, Complete, [[a]]
      .rule pong, Complete, [[b]]
              CallRule r0, ping
              Return r0
      a:      RuleInit r0, ping
              CallRule r0, pong
              RuleReturn
      b:      RuleInit r0, pong
              CallRule r0, ping
              RuleReturn
    mode: <mode>
    max_instructions: 200
    expect: {fault: any}
    table:
      - [mode]
      - [run-to-completion]
      - [suspendable]

  - name: a rule that looks itself up reaches the limit
    rules: [LIMIT.3]
    code: |
      .rule data.app.again, Complete, [[body]]
              CallRule r0, 0
              Return r0
      body:   RuleInit r0, 0
              VirtualDataDocumentLookup r0, [app, again]
              RuleReturn
    max_instructions: 200
    expect: {fault: any}

  - name: endless recursion is refused under a limit of 25000 (<mode>)
    rules: [LIMIT.3]
    code: |
      .rule spin, Complete, [[body]], {params: 0}
              FunctionCall r1, spin, []
              Return r1
      body:   FunctionCall r0, spin, []
              RuleReturn
    max_instructions: 25000
    mode: <mode>
    expect: {fault: any}
    table:
      - [mode]
      - [run-to-completion]
      - [suspendable]

  - name: a limit of <limit> that is set after two instructions counts those too
    rules: [LIMIT.7]
    steps:
      - do: run
        code: |
          Load r1, q
          HostAwait r2, r1, r1
          Move r3, r2
          Return r3
        mode: suspendable
        max_instructions: 3
        expect: {suspension: {reason: host-await}}
      - {do: configure, max_instructions: <limit>}
      - {do: resume, value: 1, expect: <outcome>}
    table:
      - [limit, outcome]
      - [1, {fault: InstructionLimitExceeded}]
      - [3, {fault: InstructionLimitExceeded}]
      - [4, {result: 1}]

  - name: a limit of <limit> outlasts the loading of a program
    rules: [LIMIT.8]
    steps:
      - do: load
        code: |
          LoadTrue r0
          LoadFalse r1
          Return r0
        max_instructions: <limit>
      - {do: reload}
      - {do: execute, expect: <outcome>}
    table:
      - [limit, outcome]
      - [2, {fault: InstructionLimitExceeded}]
      - [3, {result: true}]

  - name: <call> counts as one instruction, under a limit of <limit>
    rules: [LIMIT.2]
    code: |
      .rule p, Complete, [[body]]
              CallRule r1, p
              Return r1
      body:   RuleInit r0, p
              Load r1, [1, 2, 3, 4, 5, 6, 7, 8, 9]
              <instruction>
              RuleReturn
    responses: [[[1, 2, 3, 4, 5, 6, 7, 8, 9], 45]]
    max_instructions: <limit>
    expect: <outcome>
    table:
      - [call, instruction, limit, outcome]
      - [a builtin, 'BuiltinCall r0, sum, [r1]', 5, {fault: InstructionLimitExceeded}]
      - [a builtin, 'BuiltinCall r0, sum, [r1]', 6, {result: 45}]
      - [a host await, 'HostAwait r0, r1, r1', 5, {fault: InstructionLimitExceeded}]
      - [a host await, 'HostAwait r0, r1, r1', 6, {result: 45}]
