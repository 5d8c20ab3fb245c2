# What holds of every program, also where no rule says what it does.
machine: rholang

cases:
  - name: the VM survives a comparison of two Pars with <what>
    rules: [SAFETY.1]
    tags: [any-answer]
    code: |
      LOAD_LOCAL 0
      LOAD_LOCAL 1
      CMP_EQ
    locals: [{par: [{ref: left, code: PUSH_INT 1}]}, <other>]
    expect: {fault: maybe}
    table:
      - [what, other]
      - [the same code, {par: [{ref: right, code: PUSH_INT 1}]}]
      - [more processes in one, {par: [{ref: first, code: NOP}, {ref: second, code: HALT}]}]
