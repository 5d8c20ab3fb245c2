# Where steps fall, and the pc that each reports.
machine: rvm

cases:
  - name: a step in a loop reports the instruction that ran
    rules: [STEP.3]
    steps:
      - do: run
        code: |2
                  Load r1, [4, 5]
                  LoopStart ForEach, r1, r2, r3, r4, body, end
          body:   Move r5, r3
                  LoopNext body, end
          end:    Return r5
        mode: suspendable
        step: true
        expect: {suspension: {reason: step, pc: 0}}
      - {do: resume, expect: {suspension: {reason: step, pc: 1}}}
      - {do: resume, expect: {suspension: {reason: step, pc: 2}}}
      - {do: resume, expect: {suspension: {reason: step, pc: 3}}}
      - {do: resume, expect: {suspension: {reason: step, pc: 2}}}
      - {do: resume, expect: {suspension: {reason: step, pc: 3}}}
      - {do: resume, expect: {result: 5}}

  - name: a skipped loop over <what> reports one before its end
    rules: [STEP.3]
    steps:
      - do: run
        code: |2
                  LoadInput r1
                  LoopStart Any, r1, r2, r3, r4, body, end
          body:   Move r5, r3
                  LoopNext body, end
          end:    Return r4
        mode: suspendable
        step: true
        input: <what>
        expect: {suspension: {reason: step, pc: 0}}
      - {do: resume, expect: {suspension: {reason: step, pc: 3}}}
      - {do: resume, expect: {result: false}}
    table:
      - [what]
      - [[]]
      - [7]

  - name: an assertion that fails in <kind> reports one before LoopNext
    rules: [STEP.3]
    steps:
      - do: run
        code: |2
                  Load r1, [false, true]
                  LoopStart <kind>, r1, r2, r3, r4, body, end
          body:   AssertCondition r3
                  Move r5, r2
                  Move r6, r2
                  LoopNext body, end
          end:    Return r5
        mode: suspendable
        step: true
        expect: {suspension: {reason: step, pc: 0}}
      - {do: resume, expect: {suspension: {reason: step, pc: 1}}}
      - {do: resume, expect: {suspension: {reason: step, pc: 4}}}
      - {do: resume, expect: {suspension: {reason: step, pc: 5}}}
      - {do: resume, expect: {suspension: {reason: step, pc: 2}}}
      - {do: resume, expect: {suspension: {reason: step, pc: 3}}}
      - {do: resume, expect: {suspension: {reason: step, pc: 4}}}
      - {do: resume, expect: {suspension: {reason: step, pc: 5}}}
      - {do: resume, expect: {result: 1}}
    table:
      - [kind]
      - [Any]
      - [ForEach]

  - name: an assertion that fails in Every reports itself
    rules: [STEP.3]
    steps:
      - do: run
        code: |2
                  Load r1, [false, true]
                  LoopStart Every, r1, r2, r3, r4, body, end
          body:   AssertCondition r3
                  Move r5, r2
                  LoopNext body, end
          end:    Return r4
        mode: suspendable
        step: true
        expect: {suspension: {reason: step, pc: 0}}
      - {do: resume, expect: {suspension: {reason: step, pc: 1}}}
      - {do: resume, expect: {suspension: {reason: step, pc: 2}}}
      - {do: resume, expect: {result: false}}

  - name: a yield reports itself, and an assertion that fails in a comprehension one before its target
    rules: [STEP.3]
    steps:
      - do: run
        code: |2
                  Load r1, [false, true, false]
                  ComprehensionBegin Array, r1, r4, r2, r3, body, end
          body:   AssertCondition r3
                  ComprehensionYield r2
          end:    ComprehensionEnd
                  Return r4
        mode: suspendable
        step: true
        expect: {suspension: {reason: step, pc: 0}}
      - {do: resume, expect: {suspension: {reason: step, pc: 1}}}
      - {do: resume, expect: {suspension: {reason: step, pc: 1}}}
      - {do: resume, expect: {suspension: {reason: step, pc: 2}}}
      - {do: resume, expect: {suspension: {reason: step, pc: 3}}}
      - {do: resume, expect: {suspension: {reason: step, pc: 3}}}
      - {do: resume, expect: {suspension: {reason: step, pc: 4}}}
      - {do: resume, expect: {result: [1]}}

  - name: a skipped comprehension reports itself
    rules: [STEP.3]
    steps:
      - do: run
        code: |2
                  ArrayNew r1
                  ComprehensionBegin Array, r1, r4, r2, r3, body, end
          body:   Move r5, r3
                  ComprehensionYield r5
          end:    ComprehensionEnd
                  Return r4
        mode: suspendable
        step: true
        expect: {suspension: {reason: step, pc: 0}}
      - {do: resume, expect: {suspension: {reason: step, pc: 1}}}
      - {do: resume, expect: {suspension: {reason: step, pc: 4}}}
      - {do: resume, expect: {result: []}}

  - name: a step and then a breakpoint fall between two instructions
    rules: [STEP.3, BREAKPOINT.1]
    steps:
      - do: run
        code: |
          LoadTrue r1
          Not r1, r1
          Return r1
        mode: suspendable
        step: true
        breakpoints: [1]
        expect: {suspension: {reason: step, pc: 0}}
      - {do: resume, expect: {suspension: {reason: breakpoint, pc: 1}}}
      - {do: resume, expect: {suspension: {reason: step, pc: 1}}}
      - {do: resume, expect: {result: false}}

  - name: no step follows RuleReturn, and a cached call is one step
    rules: [STEP.4]
    steps:
      - do: run
        code: |
          .rule five, Complete, [[body]]
                  CallRule r1, five
                  CallRule r2, five
                  Return r2
          body:   RuleInit r0, five
                  Load r0, 5
                  RuleReturn
        mode: suspendable
        step: true
        expect: {suspension: {reason: step, pc: 0}}
      - {do: resume, expect: {suspension: {reason: step, pc: 3}}}
      - {do: resume, expect: {suspension: {reason: step, pc: 4}}}
      - {do: resume, expect: {suspension: {reason: step, pc: 1, last_result: 5}}}
      - {do: resume, expect: {result: 5}}

  - name: no step follows <ending> in a rule
    rules: [STEP.4]
    steps:
      - do: run
        code: |
          .rule five, Complete, [[body]]
                  CallRule r1, five
                  Return r1
          body:   RuleInit r0, five
                  Load r0, 5
                  <ending>
        mode: suspendable
        step: true
        expect: {suspension: {reason: step, pc: 0}}
      - {do: resume, expect: {suspension: {reason: step, pc: 2}}}
      - {do: resume, expect: {suspension: {reason: step, pc: 3}}}
      - {do: resume, expect: {result: 5}}
    table:
      - [ending]
      - [Return r0]
      - [Halt]

  - name: no step follows DestructuringSuccess
    rules: [STEP.4]
    steps:
      - do: run
        code: |
          .rule same, Complete, [[body]], {params: 1, destructuring: [match]}
                  Load r1, 5
                  FunctionCall r2, same, [r1]
                  Return r2
          match:  Move r2, r1
                  DestructuringSuccess
          body:   RuleInit r0, same
                  Move r0, r2
                  RuleReturn
        mode: suspendable
        step: true
        expect: {suspension: {reason: step, pc: 0}}
      - {do: resume, expect: {suspension: {reason: step, pc: 1}}}
      - {do: resume, expect: {suspension: {reason: step, pc: 3}}}
      - {do: resume, expect: {suspension: {reason: step, pc: 5}}}
      - {do: resume, expect: {suspension: {reason: step, pc: 6}}}
      - {do: resume, expect: {result: 5}}

  - name: no step follows <what> that a rule drops
    rules: [STEP.4]
    steps:
      - do: run
        code: |
          .rule pick, Complete, [[first, second]]
                  CallRule r1, pick
                  Return r1
          first:  RuleInit r0, pick
                  <instruction>
                  RuleReturn
          second: RuleInit r0, pick
                  Load r0, 5
                  RuleReturn
        mode: suspendable
        step: true
        expect: {suspension: {reason: step, pc: 0}}
      - {do: resume, expect: {suspension: {reason: step, pc: 2}}}
      - {do: resume, expect: {suspension: {reason: step, pc: 5}}}
      - {do: resume, expect: {suspension: {reason: step, pc: 6}}}
      - {do: resume, expect: {result: 5}}
    table:
      - [what, instruction]
      - [a failed assertion, AssertCondition r1]
      - [another fault, 'ArrayPush r1, r1']

  - name: HostAwait suspends just once
    rules: [STEP.4]
    steps:
      - do: run
        code: |
          Load r1, q
          HostAwait r2, r1, r1
          Add r2, r2, r2
          Return r2
        mode: suspendable
        step: true
        expect: {suspension: {reason: step, pc: 0}}
      - {do: resume, expect: {suspension: {reason: host-await, pc: 1}}}
      - {do: resume, value: 4, expect: {suspension: {reason: step, pc: 2}}}
      - {do: resume, expect: {result: 8}}

  - name: a lookup of <path> is one step
    rules: [STEP.5]
    steps:
      - do: run
        code: |
          .rule data.app.five, Complete, [[body]]
                  VirtualDataDocumentLookup r1, <path>
                  Return r1
          body:   RuleInit r0, 0
                  Load r0, 5
                  RuleReturn
        mode: suspendable
        step: true
        data: {}
        expect: {suspension: {reason: step}}
      - {do: resume, expect: {fault: maybe}}
      - {do: resume, expect: {fault: maybe}}
      - {do: resume, expect: {fault: maybe}}
      - {do: resume, expect: {fault: maybe}}
      - {do: get_state, expect: {state: completed}}
    table:
      - [path]
      - [[app, five]]
      - [[app]]

  - name: a stepped call of an earlier rule runs what follows the call instead
    rules: [STEP.6]
    steps:
      - do: run
        code: |
          .rule pick, Complete, [[body]], {result: r1}
          .entry main, main
          body:   RuleInit r1, pick
                  Load r1, early
                  RuleReturn
          main:   CallRule r0, pick
                  Load r1, late
                  RuleReturn
        mode: suspendable
        entry: main
        expect: {result: early}
      - {do: configure, step: true}
      - {do: execute, entry: main, expect: {suspension: {reason: step}}}
      - {do: resume, expect: {suspension: {reason: step}}}
      - {do: resume, expect: {suspension: {reason: step}}}
      - {do: resume, expect: {state: {one_of: [suspended, completed]}}}

  - name: a stepped <what> whose body starts at <where> goes on after itself
    rules: [STEP.6]
    steps:
      - do: run
        code: |
          .entry main, main
                  Halt
          early:  Return r1
          main:   Load r1, [7]
          self:   <opener>, <where>, end
                  Return r3
          end:    Halt
        mode: suspendable
        step: true
        entry: main
        expect: {suspension: {reason: step}}
      - {do: resume, expect: {suspension: {reason: step}}}
      - {do: resume, expect: {state: {one_of: [completed, suspended]}}}
    table:
      - [what, where, opener]
      - [loop, early, 'LoopStart Any, r1, r2, r3, r4']
      - [loop, self, 'LoopStart Any, r1, r2, r3, r4']
      - [comprehension, early, 'ComprehensionBegin Array, r1, r4, r2, r3']

  - name: a stepped loop whose body starts further on goes there
    rules: [STEP.6]
    steps:
      - do: run
        code: |2
                  Load r1, [7]
                  LoopStart Any, r1, r2, r3, r4, body, end
                  Return r1
          body:   Return r3
          end:    Halt
        mode: suspendable
        step: true
        expect: {suspension: {reason: step}}
      - {do: resume, expect: {suspension: {reason: step}}}
      - {do: resume, expect: {result: 7}}

  - name: a stepped call of a rule that lies before it runs that rule
    rules: [STEP.1]
    tags: ['regardless:STEP.4', 'regardless:STEP.6']
    steps:
      - do: run
        code: |
          .rule size, Complete, [[body]]
          .entry main, main
                  Halt
          body:   RuleInit r0, size
                  LoadTrue r0
                  RuleReturn
          main:   CallRule r1, size
                  AssertCondition r1
                  Return r1
        mode: suspendable
        step: true
        entry: main
        expect: {suspension: {reason: step}}
      - {do: resume, expect: {fault: maybe}}
      - {do: resume, expect: {fault: maybe}}
      - {do: resume, expect: {fault: maybe}}
      - {do: resume, expect: {fault: maybe}}
      - {do: resume, expect: {fault: maybe}}
      - {do: resume, expect: {fault: maybe}}
      - {do: get_state, expect: {state: completed}}
