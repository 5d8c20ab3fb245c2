# Targets and table indexes that do not fit in a byte. Sixteen times <pad> is 256 instructions.
machine: rvm

define:
  sixteen: &sixteen |-
    LoadNull r15
    LoadNull r15
    LoadNull r15
    LoadNull r15
    LoadNull r15
    LoadNull r15
    LoadNull r15
    LoadNull r15
    LoadNull r15
    LoadNull r15
    LoadNull r15
    LoadNull r15
    LoadNull r15
    LoadNull r15
    LoadNull r15
    LoadNull r15
  calls: &calls |-
    FunctionCall r1, twice, [r1]
    FunctionCall r1, twice, [r1]
    FunctionCall r1, twice, [r1]
    FunctionCall r1, twice, [r1]
    FunctionCall r1, twice, [r1]
    FunctionCall r1, twice, [r1]
    FunctionCall r1, twice, [r1]
    FunctionCall r1, twice, [r1]
    FunctionCall r1, twice, [r1]
    FunctionCall r1, twice, [r1]
    FunctionCall r1, twice, [r1]
    FunctionCall r1, twice, [r1]
    FunctionCall r1, twice, [r1]
    FunctionCall r1, twice, [r1]
    FunctionCall r1, twice, [r1]
    FunctionCall r1, twice, [r1]
  loops: &loops |-
    LoopStart Any, r9, r9, r9, r9, 0, 0
    LoopStart Any, r9, r9, r9, r9, 0, 0
    LoopStart Any, r9, r9, r9, r9, 0, 0
    LoopStart Any, r9, r9, r9, r9, 0, 0
    LoopStart Any, r9, r9, r9, r9, 0, 0
    LoopStart Any, r9, r9, r9, r9, 0, 0
    LoopStart Any, r9, r9, r9, r9, 0, 0
    LoopStart Any, r9, r9, r9, r9, 0, 0
    LoopStart Any, r9, r9, r9, r9, 0, 0
    LoopStart Any, r9, r9, r9, r9, 0, 0
    LoopStart Any, r9, r9, r9, r9, 0, 0
    LoopStart Any, r9, r9, r9, r9, 0, 0
    LoopStart Any, r9, r9, r9, r9, 0, 0
    LoopStart Any, r9, r9, r9, r9, 0, 0
    LoopStart Any, r9, r9, r9, r9, 0, 0
    LoopStart Any, r9, r9, r9, r9, 0, 0
  comprehensions: &comprehensions |-
    ComprehensionBegin Set, r9, r9, r9, r9, 0, 0
    ComprehensionBegin Set, r9, r9, r9, r9, 0, 0
    ComprehensionBegin Set, r9, r9, r9, r9, 0, 0
    ComprehensionBegin Set, r9, r9, r9, r9, 0, 0
    ComprehensionBegin Set, r9, r9, r9, r9, 0, 0
    ComprehensionBegin Set, r9, r9, r9, r9, 0, 0
    ComprehensionBegin Set, r9, r9, r9, r9, 0, 0
    ComprehensionBegin Set, r9, r9, r9, r9, 0, 0
    ComprehensionBegin Set, r9, r9, r9, r9, 0, 0
    ComprehensionBegin Set, r9, r9, r9, r9, 0, 0
    ComprehensionBegin Set, r9, r9, r9, r9, 0, 0
    ComprehensionBegin Set, r9, r9, r9, r9, 0, 0
    ComprehensionBegin Set, r9, r9, r9, r9, 0, 0
    ComprehensionBegin Set, r9, r9, r9, r9, 0, 0
    ComprehensionBegin Set, r9, r9, r9, r9, 0, 0
    ComprehensionBegin Set, r9, r9, r9, r9, 0, 0

cases:
  - name: a loop far into the program repeats, skips and ends (<mode>)
    rules: [LOOP_NEXT.3, LOOP_NEXT.12]
    code: |2
              <pad>
              <pad>
              <pad>
              <pad>
              <pad>
              <pad>
              <pad>
              <pad>
              <pad>
              <pad>
              <pad>
              <pad>
              <pad>
              <pad>
              <pad>
              <pad>
              ArrayNew r5
              Load r1, [a, false, b]
              LoopStart ForEach, r1, r2, r3, r4, body, done
      body:   AssertCondition r3
              ArrayPush r5, r3
              LoopNext body, done
      done:   ArrayPush r5, r4
              Return r5
    mode: <mode>
    expect: {result: [a, b, true]}
    table:
      - [mode, pad]
      - [run-to-completion, *sixteen]
      - [suspendable, *sixteen]

  - name: a comprehension far into the program repeats and ends (<mode>)
    rules: [COMPREHENSION_BEGIN.2]
    code: |2
              <pad>
              <pad>
              <pad>
              <pad>
              <pad>
              <pad>
              <pad>
              <pad>
              <pad>
              <pad>
              <pad>
              <pad>
              <pad>
              <pad>
              <pad>
              <pad>
              Load r1, [a, b]
              ComprehensionBegin Array, r1, r4, r2, r3, body, end
      body:   ComprehensionYield r3
      end:    ComprehensionEnd
              Return r4
    mode: <mode>
    expect: {result: [a, b]}
    table:
      - [mode, pad]
      - [run-to-completion, *sixteen]
      - [suspendable, *sixteen]

  - name: a rule has its blocks far into the program (<mode>)
    rules: [CALL_RULE.1]
    code: |
      .rule far, Complete, [[first], [second]], {destructuring: [block, block]}
              CallRule r1, far
              Return r1
              <pad>
              <pad>
              <pad>
              <pad>
              <pad>
              <pad>
              <pad>
              <pad>
              <pad>
              <pad>
              <pad>
              <pad>
              <pad>
              <pad>
              <pad>
              <pad>
      block:  Load r2, found
              DestructuringSuccess
      first:  RuleInit r0, far
              Load r3, Undefined
              AssertCondition r3
              RuleReturn
      second: RuleInit r0, far
              Move r0, r2
              RuleReturn
    mode: <mode>
    expect: {result: found}
    table:
      - [mode, pad]
      - [run-to-completion, *sixteen]
      - [suspendable, *sixteen]

  - name: FunctionCall finds its parameters at index 256 (<mode>)
    rules: [TABLE.1]
    code: |
      .rule twice, Complete, [[body]], {params: 1}
      .entry start, start
              <pad>
              <pad>
              <pad>
              <pad>
              <pad>
              <pad>
              <pad>
              <pad>
              <pad>
              <pad>
              <pad>
              <pad>
              <pad>
              <pad>
              <pad>
              <pad>
      start:  Load r2, 21
              FunctionCall r3, twice, [r2]
              Return r3
      body:   RuleInit r0, twice
              Add r0, r1, r1
              RuleReturn
    mode: <mode>
    entry: start
    expect: {result: 42}
    table:
      - [mode, pad]
      - [run-to-completion, *calls]
      - [suspendable, *calls]

  - name: LoopStart finds its parameters at index 256 (<mode>)
    rules: [TABLE.1]
    code: |
      .entry start, start
              <pad>
              <pad>
              <pad>
              <pad>
              <pad>
              <pad>
              <pad>
              <pad>
              <pad>
              <pad>
              <pad>
              <pad>
              <pad>
              <pad>
              <pad>
              <pad>
      start:  Load r1, [true]
              LoopStart Every, r1, r2, r3, r4, body, done
      body:   AssertCondition r3
              LoopNext body, done
      done:   Return r4
    mode: <mode>
    entry: start
    expect: {result: true}
    table:
      - [mode, pad]
      - [run-to-completion, *loops]
      - [suspendable, *loops]

  - name: ComprehensionBegin finds its parameters at index 256 (<mode>)
    rules: [TABLE.1]
    code: |
      .entry start, start
              <pad>
              <pad>
              <pad>
              <pad>
              <pad>
              <pad>
              <pad>
              <pad>
              <pad>
              <pad>
              <pad>
              <pad>
              <pad>
              <pad>
              <pad>
              <pad>
      start:  Load r1, [a]
              ComprehensionBegin Array, r1, r4, r2, r3, body, end
      body:   ComprehensionYield r3
      end:    ComprehensionEnd
              Return r4
    mode: <mode>
    entry: start
    expect: {result: [a]}
    table:
      - [mode, pad]
      - [run-to-completion, *comprehensions]
      - [suspendable, *comprehensions]
