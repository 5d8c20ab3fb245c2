machine: rholang
define:
  - &seven PUSH_INT 7
cases:
  - {name: a push, rules: [PUSH_INT.1], tags: [quick], code: *seven, expect: {result: 7, state: {value: 7}}}
  - name: <given> comes back
    code: LOAD_LOCAL 0
    locals: [<given>]
    expect: {result: {one_of: [<given>, nil]}}
    table: [[given], [true], [text], [{map: [[1, [2]]]}]]
  - {name: a refusal, rules: [SUB.1], code: SUB, expect: {fault: StackUnderflow}}
  - name: a queue
    steps:
      - {do: tell, name: orders, value: [a, b]}
      - {do: ask, name: orders, expect: {result: {any_order: [b, {matches: a}]}}}
