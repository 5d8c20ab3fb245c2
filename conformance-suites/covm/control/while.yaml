# While, which goes on while its condition is 0.0.
machine: covm

cases:
  - name: While counts up to <n>
    rules: [WHILE.1]
    tags: [D2]
    code: |
      push 7
      push 0
      store i
      while:
          condition:
              load i
              push <n>
              lt
          load i
          push 1
          add
          store i
          load i
    expect: {stack: <stack>, memory: {i: <n>}}
    table:
      - [n, stack]
      - [0, [7]]
      - [1, [7, 1]]
      - [3, [7, 1, 2, 3]]

  - name: While makes thousands of rounds
    rules: [WHILE.1]
    tags: [D2]
    code: |
      push 0
      push 0
      store i
      while:
          condition:
              load i
              push 5000
              lt
          load i
          push 1
          add
          store i
          load i
          add
    expect: {stack: [12502500]}

  - name: the condition runs once more than the body
    rules: [WHILE.1]
    tags: [D2]
    code: |
      push 7
      push 0
      store i
      while:
          condition:
              emit "test"
              load i
              push 2
              lt
          emit "body"
          load i
          push 1
          add
          store i
      # end
      emit "after"
    expect: {stack: [7], events: [test, body, test, body, test, after]}

  - name: a condition may leave the choice to values that were on the stack before
    rules: [WHILE.4]
    tags: [D2]
    code: |
      push 7
      push 1
      push 0
      push 0
      while:
          condition:
              emit "test"
          emit "body"
    expect: {stack: [7], events: [test, body, test, body, test]}

  - name: While ends at <a>
    rules: [WHILE.1, TRUTH.1]
    tags: [D2]
    code: |
      push 0
      store c
      while:
          condition:
              load c
          emit "body"
          push <a>
          store c
      # end
      emit "after"
    expect: {stack: [], events: [body, after]}
    table:
      - [a]
      - [1]
      - [-1]
      - [0.5]
      - ["0.00000000000000000001"]

  - name: While goes on at -0.0, and ends at <a>
    rules: [TRUTH.2, WHILE.1]
    tags: [may-not-end]
    code: |
      push -0.0
      store c
      while:
          condition:
              load c
          emit "body"
          push <a>
          store c
    expect: {stack: [], events: [body]}
    table:
      - [a]
      - [nan]
      - [inf]
      - [-inf]

  - name: While pops only the top of what its condition leaves
    rules: [WHILE.1]
    code: |
      push 0
      store c
      while:
          condition:
              push 5
              load c
          push 1
          store c
    expect: {stack: [5, 5]}

  - name: an inner While starts afresh in each round
    rules: [WHILE.1]
    code: |
      push 0
      store i
      while:
          condition:
              load i
              push 2
              lt
          load i
          push 1
          add
          store i
          push 0
          store j
          while:
              condition:
                  load j
                  push 2
                  lt
              load j
              push 1
              add
              store j
              load i
              push 10
              mul
              load j
              add
    expect: {stack: [11, 12, 21, 22]}

  - name: a condition may call a function
    rules: [WHILE.1, CALL.1]
    code: |
      def small(n):
          load n
          push 3
          lt
      # end
      push 0
      while:
          condition:
              dup
              call small
          push 1
          add
    expect: {stack: [3], memory: {}}

  - name: a condition may hold blocks
    rules: [WHILE.1]
    code: |
      push 0
      while:
          condition:
              loop 2:
                  push 1
                  add
              dup
              push 6
              eq
              if:
                  push 1
              else:
                  push 0
          emit "body"
    expect: {stack: [6], events: [body, body]}

  - name: a While without a condition does not take one from the stack
    rules: [WHILE.2]
    tags: [D25, may-not-end]
    code: |
      push 0
      while:
          condition:
          emit "body"
          push 1
    expect: {fault: any, events: []}

  - name: an empty condition is invalid once it is reached
    rules: [WHILE.2, DSL.7]
    tags: [D25, may-not-end]
    code: |
      emit "before"
      push 0
      while:
          condition:
          emit "body"
          push 1
    expect: {fault: InvalidCondition, events: [before]}

  - name: a While with nothing in it is invalid
    rules: [WHILE.2, DSL.7]
    tags: [D25, may-not-end]
    code: |
      push 1
      while:
    expect: {fault: InvalidCondition}

  - name: an empty condition list is invalid
    rules: [WHILE.2, JSON.1]
    tags: [D25, may-not-end]
    json: [{Emit: before}, {Push: 1}, {While: {condition: [], body: [Nop]}}]
    expect: {fault: InvalidCondition, events: [before]}

  - name: an empty condition that is not reached is no fault
    rules: [WHILE.2, ERROR.3, DSL.7]
    code: |
      push 1
      if:
          while:
              condition:
              emit "body"
      end
      emit "after"
    expect: {events: [after]}

  - name: a condition that leaves no value is a fault
    rules: [WHILE.3]
    tags: [D2]
    code: |
      while:
          condition:
              emit "test"
          emit "body"
    expect: {fault: StackUnderflow, events: [test]}

  - name: a condition that runs out of values is a fault
    rules: [WHILE.3]
    tags: [D2]
    code: |
      push 0
      while:
          condition:
              emit "test"
          emit "body"
    expect: {fault: StackUnderflow, events: [test, body, test]}

  - name: a While may have no body
    rules: [WHILE.1, DSL.7]
    code: |
      push 0
      while:
          condition:
              push 1
              add
              dup
              push 3
              lt
    expect: {stack: [3]}
