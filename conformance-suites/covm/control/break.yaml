# Break, through every kind of block.
machine: covm

cases:
  - name: Break in a Loop of <n> skips the rest of the body
    rules: [BREAK.1]
    tags: [D8]
    code: |
      push 0
      loop <n>:
          push 1
          add
          break
          emit "never"
      # end
      emit "after"
    expect: {stack: [1], memory: {}, events: [after]}
    table:
      - [n]
      - [1]
      - [2]
      - [5]
      - [6]
      - [1000]

  - name: Break in a While passes through a first branch
    rules: [BREAK.1]
    tags: [D8]
    code: |
      push 0
      store i
      while:
          condition:
              load i
              push 4
              lt
          load i
          push 1
          add
          store i
          load i
          push 2
          eq
          if:
              break
              emit "never"
          load i
      # end
      emit "after"
    expect: {stack: [1], memory: {i: 2}, events: [after]}

  - name: Break in a Loop passes through a first branch
    rules: [BREAK.1]
    tags: [D8]
    code: |
      push 0
      store i
      loop 6:
          load i
          push 1
          add
          store i
          load i
          push 2
          eq
          if:
              break
              emit "never"
          load i
    expect: {stack: [1], memory: {i: 2}, events: []}

  - name: Break in a While passes through an else branch
    rules: [BREAK.1]
    tags: [D8]
    code: |
      push 0
      store i
      while:
          condition:
              load i
              push 4
              lt
          load i
          push 1
          add
          store i
          load i
          push 2
          sub
          not
          if:
              push 0
              pop
          else:
              break
              emit "never"
          load i
      # end
      emit "after"
    expect: {stack: [1], memory: {i: 2}, events: [after]}

  - name: Break in a Loop passes through an else branch
    rules: [BREAK.1]
    tags: [D8]
    code: |
      push 0
      store i
      loop 6:
          load i
          push 1
          add
          store i
          load i
          push 2
          sub
          not
          if:
              push 0
              pop
          else:
              break
              emit "never"
          load i
    expect: {stack: [1], memory: {i: 2}, events: []}

  - name: Break in a Loop passes through two Ifs
    rules: [BREAK.1]
    tags: [D8]
    code: |
      push 0
      store i
      loop 6:
          load i
          push 1
          add
          store i
          push 0
          if:
              load i
              push 2
              eq
              if:
                  break
          load i
    expect: {stack: [1], memory: {i: 2}, events: []}

  - name: Break in a While passes through a case
    rules: [BREAK.1]
    tags: [D8]
    code: |
      push 0
      store i
      while:
          condition:
              load i
              push 4
              lt
          load i
          push 1
          add
          store i
          match:
              value:
                  load i
              case 2:
                  break
                  emit "never"
              default:
                  push 0
                  pop
          load i
      # end
      emit "after"
    expect: {stack: [1], memory: {i: 2}, events: [after]}

  - name: Break in a Loop passes through a case
    rules: [BREAK.1]
    tags: [D8]
    code: |
      push 0
      store i
      loop 6:
          load i
          push 1
          add
          store i
          match:
              value:
                  load i
              case 2:
                  break
                  emit "never"
              default:
                  push 0
                  pop
          load i
    expect: {stack: [1], memory: {i: 2}, events: []}

  - name: Break in a Loop passes through a default
    rules: [BREAK.1]
    tags: [D8]
    code: |
      push 0
      store i
      loop 6:
          load i
          push 1
          add
          store i
          match:
              value:
                  load i
                  push 2
                  eq
              case 1:
                  push 0
                  pop
              default:
                  break
                  emit "never"
          load i
    expect: {stack: [1], memory: {i: 2}, events: []}

  - name: Break passes through a value list
    rules: [BREAK.1]
    tags: [D8]
    code: |
      push 0
      loop 3:
          push 1
          add
          match:
              value:
                  break
                  push 1
              default:
                  emit "never"
          emit "never"
    expect: {stack: [1], events: []}

  - name: Break does not test the condition again
    rules: [BREAK.1]
    tags: [D8]
    code: |
      push 1
      push 0
      push 0
      while:
          condition:
              emit "test"
          break
          emit "never"
    expect: {stack: [1, 0], events: [test]}
