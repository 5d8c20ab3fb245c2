# AssertEqualStack, AssertTop and AssertMemory.
machine: covm

cases:
  - name: the top <depth> of <a> <b> <c> <d> are equal
    rules: [ASSERT_EQUAL_STACK.1]
    code: |
      push <a>
      push <b>
      push <c>
      push <d>
      assertequalstack <depth>
      emit "after"
    expect: {events: [after]}
    table:
      - [a, b, c, d, depth]
      - [5, 5, 5, 5, 4]
      - [1, 5, 5, 5, 3]
      - [1, 2, 5, 5, 2]
      - [1, 0, 0, 0, 3]
      - [0, 0, -2.5, -2.5, 2]

  - name: the top <depth> of <a> <b> <c> <d> are not equal
    rules: [ASSERT_EQUAL_STACK.1]
    code: |
      push <a>
      push <b>
      push <c>
      push <d>
      assertequalstack <depth>
      emit "after"
    expect: {fault: AssertionFailed, events: []}
    table:
      - [a, b, c, d, depth]
      - [1, 5, 5, 5, 4]
      - [5, 5, 5, 1, 4]
      - [5, 5, 5, 6, 2]
      - [5, 5, 5, -5, 2]
      - [5, 5, 2.25, 2.5, 2]
      - [1, 1, 5, 5, 3]

  - name: equal ends do not hide the middle of <a> <b> <c> <d>
    rules: [ASSERT_EQUAL_STACK.1]
    tags: [D20]
    code: |
      push <a>
      push <b>
      push <c>
      push <d>
      assertequalstack <depth>
      emit "after"
    expect: {fault: AssertionFailed}
    table:
      - [a, b, c, d, depth]
      - [5, 1, 5, 5, 4]
      - [5, 5, 9, 5, 4]

  - name: AssertEqualStack pops nothing
    rules: [ASSERT_EQUAL_STACK.2]
    code: |
      push 1
      push 5
      push 5
      push 5
      assertequalstack 3
    expect: {stack: [1, 5, 5, 5], events: []}

  - name: AssertEqualStack of depth 0 passes or is refused, and does not crash
    rules: [ASSERT_EQUAL_STACK.2, JSON.1]
    tags: [D28]
    json: [{AssertEqualStack: {depth: 0}}]
    expect: {fault: maybe, stack: []}

  - name: AssertEqualStack passes <a> and <b>
    rules: [ASSERTION.1]
    code: |
      push <a>
      push <b>
      assertequalstack 2
      emit "after"
    expect: {events: [after]}
    table:
      - [a, b]
      - [0.3, "0.30000000000000004"]
      - [0, "2.2204460492503128e-16"]
      - [0, "-0.0"]
      - [inf, inf]
      - [-inf, -inf]

  # The name gives the outcome on the reference. NaN equals nothing, so a failed assertion is accepted too.
  - name: AssertEqualStack passes <a> and <b>
    rules: [ASSERTION.1]
    code: |
      push <a>
      push <b>
      assertequalstack 2
    expect: {fault: {one_of: [none, AssertionFailed]}}
    table:
      - [a, b]
      - [nan, 1]
      - [1, nan]
      - [nan, nan]

  - name: AssertEqualStack fails <a> and <b>
    rules: [ASSERTION.1]
    tags: [D23]
    code: |
      push <a>
      push <b>
      assertequalstack 2
    expect: {fault: AssertionFailed}
    table:
      - [a, b]
      - [0, "2.220446049250313e-16"]
      - ["2.220446049250313e-16", 0]
      - [1, "1.0000000000000002"]
      - [inf, 1]
      - [1, inf]
      - [inf, -inf]

  - name: each value is held against the top one, and so passes
    rules: [ASSERTION.1]
    code: |
      push -1.5e-16
      push 1.5e-16
      push 0
      assertequalstack 3
    expect: {fault: none}

  - name: each value is held against the top one, and so fails
    rules: [ASSERTION.1]
    code: |
      push 0
      push 1.5e-16
      push 3e-16
      assertequalstack 3
    expect: {fault: AssertionFailed}

  - name: AssertTop pops <a> and goes on
    rules: [ASSERT_TOP.1]
    json: [{Push: 7}, {Push: <a>}, {AssertTop: <a>}, {Emit: after}]
    expect: {stack: [7], events: [after]}
    table:
      - [a]
      - [0]
      - [5]
      - [-2.5]

  - name: AssertTop of <b> fails on <a>
    rules: [ASSERT_TOP.1]
    json: [{Push: <b>}, {Push: <a>}, {AssertTop: <b>}, {Emit: after}]
    expect: {fault: AssertionFailed, events: []}
    table:
      - [a, b]
      - [4, 5]
      - [5, 4]
      - [0, 1]
      - [1, 0]
      - [-5, 5]

  - name: AssertMemory of <a> changes nothing
    rules: [ASSERT_MEMORY.1]
    json: [{Push: <a>}, {Store: x}, {Push: 7}, {AssertMemory: {key: x, expected: <a>}}, {Emit: after}]
    expect: {stack: [7], memory: {x: <a>}, events: [after]}
    table:
      - [a]
      - [0]
      - [-2.5]

  - name: AssertMemory of <b> fails on <a>
    rules: [ASSERT_MEMORY.1]
    json: [{Push: <a>}, {Store: x}, {Push: 7}, {AssertMemory: {key: x, expected: <b>}}, {Emit: after}]
    expect: {fault: AssertionFailed, events: []}
    table:
      - [a, b]
      - [4, 7]
      - [5, 4]
      - [0, 1]

  - name: AssertMemory of an unset name is a fault
    rules: [ASSERT_MEMORY.1]
    json: [{AssertMemory: {key: x, expected: 0}}]
    expect: {fault: VariableNotFound}

  - name: AssertMemory reads the memory of the call
    rules: [ASSERT_MEMORY.1]
    json:
      - {Push: 1}
      - {Store: x}
      - {Def: {name: f, params: [x], body: [{AssertMemory: {key: x, expected: 2}}, {Push: 3}]}}
      - {Push: 2}
      - {Call: f}
    expect: {stack: [3]}

  - name: AssertTop of 0 passes <a>
    rules: [ASSERTION.1]
    steps:
      - do: run
        code: push <a>
      - do: run
        json: [{AssertTop: 0}]
        expect: {stack: []}
    table:
      - [a]
      - ["2.2204460492503128e-16"]
      - ["-1e-20"]
      - ["-0.0"]

  # The name gives the outcome on the reference. NaN equals nothing, so a failed assertion is accepted too.
  - name: AssertTop of 0 passes nan
    rules: [ASSERTION.1]
    steps:
      - {do: run, code: "push 7\npush nan"}
      - do: run
        json: [{AssertTop: 0}, {Store: x}]
        expect: {fault: {one_of: [none, AssertionFailed]}, memory: {one_of: [{x: 7}, {}]}}

  - name: AssertTop of 0 fails <a>
    rules: [ASSERTION.1]
    tags: [D23]
    steps:
      - do: run
        code: push <a>
      - do: run
        json: [{AssertTop: 0}]
        expect: {fault: AssertionFailed}
    table:
      - [a]
      - ["2.220446049250313e-16"]
      - ["-2.220446049250313e-16"]
      - [inf]
      - [-inf]

  - name: AssertMemory of 0 passes <a>
    rules: [ASSERTION.1]
    steps:
      - do: run
        code: push <a>
      - do: run
        json: [{Store: x}, {AssertMemory: {key: x, expected: 0}}]
        expect: {stack: []}
    table:
      - [a]
      - ["2.2204460492503128e-16"]
      - ["-1e-20"]
      - ["-0.0"]

  # The name gives the outcome on the reference. NaN equals nothing, so a failed assertion is accepted too.
  - name: AssertMemory of 0 passes nan
    rules: [ASSERTION.1]
    steps:
      - do: run
        code: push nan
      - do: run
        json: [{Store: x}, {AssertMemory: {key: x, expected: 0}}]
        expect: {fault: {one_of: [none, AssertionFailed]}}

  - name: AssertMemory of 0 fails <a>
    rules: [ASSERTION.1]
    tags: [D23]
    steps:
      - do: run
        code: push <a>
      - do: run
        json: [{Store: x}, {AssertMemory: {key: x, expected: 0}}]
        expect: {fault: AssertionFailed}
    table:
      - [a]
      - ["2.220446049250313e-16"]
      - ["-2.220446049250313e-16"]
      - [inf]
      - [-inf]
