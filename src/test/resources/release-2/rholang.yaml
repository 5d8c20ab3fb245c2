machine: rholang
cases:
  - name: a fresh VM answers the same
    steps:
      - {do: run, code: PUSH_INT 7, expect: {result: {none_of: [8]}}}
      - {do: begin}
      - {do: run, code: PUSH_INT 7, expect: {result: {same_as: 1}, fault: {same_as: 1}}}
  - {name: a fault or a result, code: PUSH_INT 1, expect: {fault: {one_of: [TypeMismatch, none]}, result: 1}}
  - {name: any answer, tags: [any-answer, may-crash, may-not-end], code: POP, expect: {fault: maybe}}
  - {name: a difference, rules: [SUB.1], code: "PUSH_INT 10\nPUSH_INT 3\nSUB", expect: {result: 7}}
  - {name: a sum, rules: [ADD.1], code: "PUSH_INT 20\nPUSH_INT 3\nADD", expect: {result: 23}}
  - {name: a product, rules: [MUL.1], code: "PUSH_INT 6\nPUSH_INT 7\nMUL", expect: {result: 42}}
