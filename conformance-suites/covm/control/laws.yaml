# What holds of every program, also where no rule says what it does.
machine: covm

cases:
  - name: the tree and the bytecode agree on <what>
    rules: [BYTECODE.1]
    steps:
      - {do: run, code: <code>, expect: {fault: maybe}}
      - {do: begin}
      - do: run
        code: <code>
        bytecode: true
        expect: {fault: {same_as: 1}, stack: {same_as: 1}, memory: {same_as: 1}, events: {same_as: 1}}
    table:
      - [what, code]
      - [the remainder of a negative number, "push -7\npush 3\nmod"]
      - [which value is false, "push 1\npush 2\ngt\ndup\nstore answer"]
      - [whether two infinities are equal, "push inf\npush inf\neq"]
      - [a branch on NaN, "push nan\nif:\n    emit \"taken\"\nend"]

  - name: the VM survives <what>
    rules: [SAFETY.1]
    tags: [any-answer]
    code: <code>
    expect: {fault: maybe}
    table:
      - [what, code]
      - [a comparison of two infinities, "push -inf\npush -inf\neq"]
      - [an assertion about NaN, "push nan\npush nan\nassertequalstack 2"]
