# AllOf and AnyOf blocks.
machine: rvm

cases:
  - name: AllOf over <checks> passes and gives <wanted> (<mode>)
    rules: [LOGICAL_BLOCK.1]
    code: |2
              LoadInput r1
              ArrayNew r0
              LogicalBlockStart AllOf, r2, end
              IndexLiteral r3, r1, 0
              AllOfNext r3, r2, end
              ArrayPush r0, r3
              IndexLiteral r3, r1, 1
              AllOfNext r3, r2, end
              ArrayPush r0, r3
      end:    LogicalBlockEnd AllOf, r2
              ArrayPush r0, r2
              Return r0
    mode: <mode>
    input: <checks>
    expect: {result: <wanted>}
    table:
      - [checks, wanted, mode]
      - [[true, true], [true, true, true], run-to-completion]
      - [[true, false], [true, false], run-to-completion]
      - [[false, true], [false], run-to-completion]
      - [[true, true], [true, true, true], suspendable]
      - [[true, false], [true, false], suspendable]
      - [[false, true], [false], suspendable]

  - name: AnyOf over <checks> passes and gives <wanted> (<mode>)
    rules: [LOGICAL_BLOCK.2]
    code: |2
              LoadInput r1
              ArrayNew r0
              LogicalBlockStart AnyOf, r2, end
              IndexLiteral r3, r1, 0
              AnyOfNext r3, r2, end
              ArrayPush r0, r3
              IndexLiteral r3, r1, 1
              AnyOfNext r3, r2, end
              ArrayPush r0, r3
      end:    LogicalBlockEnd AnyOf, r2
              ArrayPush r0, r2
              Return r0
    mode: <mode>
    input: <checks>
    expect: {result: <wanted>}
    table:
      - [checks, wanted, mode]
      - [[false, false], [false, false, false], run-to-completion]
      - [[false, true], [false, true], run-to-completion]
      - [[true, false], [true], run-to-completion]
      - [[false, false], [false, false, false], suspendable]
      - [[false, true], [false, true], suspendable]
      - [[true, false], [true], suspendable]

  - name: AllOf takes <check> for a check that is not true
    rules: [LOGICAL_BLOCK.1]
    code: |2
              Load r1, <check>
              Load r2, stale
              LogicalBlockStart AllOf, r2, end
              AllOfNext r1, r2, end
      end:    LogicalBlockEnd AllOf, r2
              Return r2
    expect: {result: false}
    table:
      - [check]
      - [null]
      - [7]
      - [tea]
      - [[1, 2]]
      - [{set: [1, 2]}]
      - [{a: 1}]
      - [Undefined]
      - ['"true"']

  - name: AnyOf takes <check> for a check that is not true
    rules: [LOGICAL_BLOCK.2]
    code: |2
              Load r1, <check>
              Load r2, stale
              LogicalBlockStart AnyOf, r2, end
              AnyOfNext r1, r2, end
      end:    LogicalBlockEnd AnyOf, r2
              Return r2
    expect: {result: false}
    table:
      - [check]
      - [null]
      - [7]
      - [tea]
      - [[1, 2]]
      - [{set: [1, 2]}]
      - [{a: 1}]
      - [Undefined]
      - ['"true"']

  - name: AllOf without checks is true
    rules: [LOGICAL_BLOCK.1]
    code: |2
              Load r2, stale
              LogicalBlockStart AllOf, r2, end
      end:    LogicalBlockEnd AllOf, r2
              Return r2
    expect: {result: true}

  - name: AnyOf without checks is false
    rules: [LOGICAL_BLOCK.2]
    code: |2
              Load r2, stale
              LogicalBlockStart AnyOf, r2, end
      end:    LogicalBlockEnd AnyOf, r2
              Return r2
    expect: {result: false}

  - name: blocks nest, given <checks> (<mode>)
    rules: [LOGICAL_BLOCK.1, LOGICAL_BLOCK.2]
    code: |2
              LoadInput r1
              LogicalBlockStart AllOf, r2, outer
              LogicalBlockStart AnyOf, r3, inner
              IndexLiteral r4, r1, 0
              AnyOfNext r4, r3, inner
              IndexLiteral r4, r1, 1
              AnyOfNext r4, r3, inner
      inner:  LogicalBlockEnd AnyOf, r3
              AllOfNext r3, r2, outer
              IndexLiteral r4, r1, 2
              AllOfNext r4, r2, outer
      outer:  LogicalBlockEnd AllOf, r2
              Return r2
    mode: <mode>
    input: <checks>
    expect: {result: <wanted>}
    table:
      - [checks, wanted, mode]
      - [[true, false, true], true, run-to-completion]
      - [[false, false, true], false, run-to-completion]
      - [[false, true, false], false, run-to-completion]
      - [[true, false, true], true, suspendable]
      - [[false, false, true], false, suspendable]
      - [[false, true, false], false, suspendable]

  - name: a block that leaves early stays in its loop (<mode>)
    rules: [LOGICAL_BLOCK.1]
    code: |2
              Load r1, [true, false, true]
              ArrayNew r0
              LoopStart Every, r1, r2, r3, r4, body, done
      body:   LogicalBlockStart AllOf, r5, end
              AllOfNext r3, r5, end
      end:    LogicalBlockEnd AllOf, r5
              ArrayPush r0, r5
              LoopNext body, done
      done:   ArrayPush r0, r4
              Return r0
    mode: <mode>
    expect: {result: [true, false, true, true]}
    table:
      - [mode]
      - [run-to-completion]
      - [suspendable]

  - name: a block that leaves early spends no instruction on its end
    rules: [LOGICAL_BLOCK.2, LIMIT.1]
    code: |2
              LoadTrue r1
              LogicalBlockStart AnyOf, r2, end
              AnyOfNext r1, r2, end
      end:    LogicalBlockEnd AnyOf, r2
              Return r2
    max_instructions: 4
    expect: {result: true}

  - name: LogicalBlockStart <kind> writes false
    rules: [LOGICAL_BLOCK.3]
    code: |
      LoadTrue r2
      LogicalBlockStart <kind>, r2, 9
      Return r2
    expect: {result: false}
    table:
      - [kind]
      - [AllOf]
      - [AnyOf]

  - name: <instruction> of <check> gives <wanted> outside any block
    rules: [LOGICAL_BLOCK.3]
    code: |2
              Load r1, <check>
              Load r2, untouched
              <instruction> r1, r2, skip
      skip:   Return r2
              ArrayCreate r0, [r2]
              Return r0
    expect: {result: <wanted>}
    table:
      - [instruction, check, wanted]
      - [AllOfNext, true, untouched]
      - [AllOfNext, false, [false]]
      - [AnyOfNext, false, untouched]
      - [AnyOfNext, true, [true]]

  - name: the end of an AnyOf block does nothing
    rules: [LOGICAL_BLOCK.3]
    code: |2
              LogicalBlockStart AnyOf, r2, end
              Load r2, untouched
              AnyOfNext r2, r2, 0
      end:    LogicalBlockEnd AnyOf, r2
              Return r2
    expect: {result: untouched}

  - name: a step that leaves a block reports end_pc
    rules: [STEP.3]
    from: 0.15
    steps:
      - do: run
        code: |2
                  LoadTrue r1
                  AnyOfNext r1, r2, end
                  LoadNull r2
          end:    LogicalBlockEnd AnyOf, r2
                  Return r2
        mode: suspendable
        step: true
        expect: {suspension: {reason: step, pc: 0}}
      - {do: resume, expect: {suspension: {reason: step, pc: 3}}}
      - {do: resume, expect: {result: true}}

  - name: <instruction> is outside the window
    rules: [REGISTER.3]
    from: 0.15
    code: |
      .window 4
              LoadTrue r1
              LoadFalse r2
              <instruction>
      end:    LogicalBlockEnd AllOf, r3
              Return r1
    expect: {fault: RegisterIndexOutOfBounds}
    table:
      - [instruction]
      - ['LogicalBlockStart AnyOf, r4, end']
      - ['AllOfNext r4, r3, end']
      - ['AllOfNext r2, r4, end']
      - ['AnyOfNext r4, r3, end']
      - ['AnyOfNext r1, r4, end']
      - ['LogicalBlockEnd AllOf, r4']
