# Push, Pop, Dup, Swap, Over and Nop.
machine: covm

cases:
  - name: Push puts <a> on top
    rules: [PUSH.1]
    code: |
      push 7
      push <a>
    expect: {stack: [7, <wanted>], memory: {}, events: []}
    table:
      - [a, wanted]
      - [0, 0]
      - [1, 1]
      - [-1, -1]
      - [2.5, 2.5]
      - [-0.25, -0.25]

  - name: <a> keeps its bits on the stack and in memory
    rules: [VALUE.1]
    code: |
      push <a>
      dup
      store x
      load x
    expect: {stack: [<wanted>, <wanted>], memory: {x: <wanted>}}
    table:
      - [a, wanted]
      - [0.1, 0.1]
      - [16777217, 16777217]
      - ["4294967297", 4294967297]
      - ["9007199254740991", 9007199254740991]
      - ["9007199254740993", "9007199254740992.0"]
      - ["-9007199254740991", -9007199254740991]
      - ["1.0000000000000002", 1.0000000000000002]
      - ["0.30000000000000004", 0.30000000000000004]
      - ["0.00000000000000000001", "1e-20"]
      - ["100000000000000000000", "1e+20"]

  - name: <a> is moved and copied unchanged
    rules: [VALUE.2]
    code: |
      push <a>
      dup
      store x
      push 7
      swap
      over
      pop
      load x
    expect: {stack: [7, <wanted>, <wanted>], memory: {x: <wanted>}}
    table:
      - [a, wanted]
      - [nan, NaN]
      - [inf, Infinity]
      - [-inf, -Infinity]
      - ["-0.0", "-0.0"]

  - name: <a> is moved and copied unchanged
    rules: [VALUE.1, DSL.9]
    code: |
      push <a>
      dup
      store x
      push 7
      swap
      over
      pop
      load x
    expect: {stack: [7, <wanted>, <wanted>], memory: {x: <wanted>}}
    table:
      - [a, wanted]
      - ["5e-324", "5e-324"]
      - ["1.7976931348623157e308", "1.7976931348623157e+308"]

  - name: Pop leaves the deeper values alone
    rules: [POP.1, STACK.1]
    code: |
      push 1
      push 2
      push 3
      push 4
      pop
    expect: {stack: [1, 2, 3], memory: {}, events: []}

  - name: Pop works on just enough values
    rules: [POP.1]
    code: |
      push 5
      pop
      emit "after"
    expect: {stack: [], events: [after]}

  - name: Dup leaves the deeper values alone
    rules: [DUP.1, STACK.1]
    code: |
      push 1
      push 2
      push 3
      push 4
      dup
    expect: {stack: [1, 2, 3, 4, 4], memory: {}, events: []}

  - name: Dup works on just enough values
    rules: [DUP.1]
    code: |
      push 5
      dup
      emit "after"
    expect: {stack: [5, 5], events: [after]}

  - name: Swap leaves the deeper values alone
    rules: [SWAP.1, STACK.1]
    code: |
      push 1
      push 2
      push 3
      push 4
      swap
    expect: {stack: [1, 2, 4, 3], memory: {}, events: []}

  - name: Swap works on just enough values
    rules: [SWAP.1]
    code: |
      push 5
      push 6
      swap
      emit "after"
    expect: {stack: [6, 5], events: [after]}

  - name: Over leaves the deeper values alone
    rules: [OVER.1, STACK.1]
    tags: [D20]
    code: |
      push 1
      push 2
      push 3
      push 4
      over
    expect: {stack: [1, 2, 3, 4, 3], memory: {}, events: []}

  - name: Over works on just enough values
    rules: [OVER.1]
    code: |
      push 5
      push 6
      over
      emit "after"
    expect: {stack: [5, 6, 5], events: [after]}

  - name: a copy is a value of its own
    rules: [DUP.1]
    code: |
      push 3
      dup
      push 1
      add
    expect: {stack: [3, 4]}

  - name: two Overs copy a pair
    rules: [OVER.1]
    code: |
      push 1
      push 2
      over
      over
    expect: {stack: [1, 2, 1, 2]}

  - name: operations run in order
    rules: [STACK.1]
    code: |
      push 9
      push 2
      push 3
      add
      push 4
      mul
      push 6
      swap
      sub
      push 2
      div
    expect: {stack: [9, -7]}

  - name: the stack holds thousands of values in order
    rules: [STACK.1]
    code: |
      push 7
      push 1
      loop 2999:
          dup
          push 1
          add
      # end
      loop 2999:
          add
    expect: {stack: [7, 4501500]}

  - name: Nop changes nothing, and the program goes on
    rules: [NOP.1]
    tags: [D20]
    json: [Nop, {Push: 1}, {Store: x}, {Push: 2}, Nop, {Push: 3}]
    expect: {stack: [2, 3], memory: {x: 1}, events: []}
