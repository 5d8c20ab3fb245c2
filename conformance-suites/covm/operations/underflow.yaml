# Too few values for an operation.
machine: covm

cases:
  - name: <op> on an empty stack is a fault
    rules: [ERROR.1]
    code: |
      <op>
      emit "after"
    expect: {fault: StackUnderflow, events: []}
    table:
      - [op]
      - [pop]
      - [dup]
      - [negate]
      - [swap]
      - [over]
      - [add]
      - [sub]
      - [mul]
      - [div]
      - [eq]
      - [gt]
      - [lt]
      - [mod]
      - [store x]
      - [assertequalstack 2]

  - name: <op> on one value is a fault
    rules: [ERROR.1]
    code: |
      push 5
      <op>
      emit "after"
    expect: {fault: StackUnderflow, events: []}
    table:
      - [op]
      - [swap]
      - [over]
      - [add]
      - [sub]
      - [mul]
      - [div]
      - [eq]
      - [gt]
      - [lt]
      - [mod]
      - [assertequalstack 2]

  - name: div on a lone zero is either of its faults
    rules: [ERROR.1]
    tags: [D26]
    code: |
      push 0
      div
      emit "after"
    expect: {fault: {one_of: [StackUnderflow, DivisionByZero]}, events: []}

  - name: <op> of no value is a fault
    rules: [ERROR.1, NOT.1]
    code: <op>
    expect: {fault: StackUnderflow}
    table:
      - [op]
      - [not]

  - name: and of too few values is a fault, with <given>
    rules: [ERROR.1, AND.1]
    code: <code>
    expect: {fault: StackUnderflow}
    table:
      - [given, code]
      - [none, and]
      - [a true one, "push 0\nand"]
      - [a false one, "push 1\nand"]

  - name: or of too few values is a fault, with <given>
    rules: [ERROR.1, OR.1]
    code: <code>
    expect: {fault: StackUnderflow}
    table:
      - [given, code]
      - [none, or]
      - [a true one, "push 0\nor"]
      - [a false one, "push 1\nor"]

  - name: a popped value is gone
    rules: [ERROR.1]
    tags: [D20]
    code: |
      push 1
      pop
      pop
    expect: {fault: StackUnderflow}

  - name: a failed Store keeps the old value
    rules: [ERROR.1, ERROR.2]
    code: |
      push 4
      store x
      store x
    expect: {fault: StackUnderflow, memory: {x: 4}}

  - name: If on an empty stack runs neither branch
    rules: [ERROR.1]
    code: |
      if:
          emit "then"
      else:
          emit "else"
    expect: {fault: {one_of: [StackUnderflow, InvalidCondition]}, events: []}

  - name: If on an empty stack is a StackUnderflow
    rules: [IF.4]
    code: |
      if:
          emit "then"
    expect: {fault: StackUnderflow}

  - name: AssertEqualStack of <depth> on two values is a fault
    rules: [ERROR.1]
    code: |
      push 5
      push 5
      assertequalstack <depth>
    expect: {fault: StackUnderflow}
    table:
      - [depth]
      - [3]
      - [1000]

  - name: AssertTop on an empty stack is a fault
    rules: [ERROR.1, ASSERT_TOP.1]
    json: [{AssertTop: 0}]
    expect: {fault: StackUnderflow}
