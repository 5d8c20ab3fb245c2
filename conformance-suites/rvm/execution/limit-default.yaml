# The instruction limit when none is set.
machine: rvm

cases:
  - &default
    name: nested loops of <total> instructions in all meet the default limit (<mode>)
    rules: [LIMIT.4]
    code: |2
              Load r1, [0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0]
              LoopStart Every, r1, r2, r3, r4, a, d
      a:      LoopStart Every, r1, r5, r6, r7, b, c2
      b:      LoopStart Every, r1, r8, r9, r10, c, c1
      c:      LoopNext c, c1
      c1:     LoopNext b, c2
      c2:     LoopNext a, d
      d:      LoadInput r1
              LoopStart Every, r1, r2, r3, r4, e, g
      e:      LoopStart Every, r1, r5, r6, r7, f, f1
      f:      LoopNext f, f1
      f1:     LoopNext e, g
      g:      Load r1, <rest>
              LoopStart Every, r1, r2, r3, r4, h, end
      h:      LoopNext h, end
      end:    Return r4
    mode: <mode>
    input: [0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0]
    expect: <outcome>
    table:
      - [total, rest, outcome, mode]
      - [25000, [0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0], {result: true}, run-to-completion]
      - [25000, [0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0], {result: true}, suspendable]
      - [25001, [0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0], {fault: InstructionLimitExceeded}, run-to-completion]
      - [25001, [0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0], {fault: InstructionLimitExceeded}, suspendable]

  - {<<: *default, rules: [LIMIT.6]}
