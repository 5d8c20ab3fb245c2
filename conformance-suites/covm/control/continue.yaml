# Continue, through every kind of block.
machine: covm

cases:
  - name: Continue in a Loop of <n> skips the rest of the body
    rules: [CONTINUE.1]
    tags: [D8]
    code: |
      push 0
      loop <n>:
          push 1
          add
          continue
          emit "never"
      # end
      emit "after"
    expect: {stack: [<n>], memory: {}, events: [after]}
    table:
      - [n]
      - [1]
      - [2]
      - [5]
      - [6]
      - [1000]

  - name: Continue in a While passes through a first branch
    rules: [CONTINUE.1]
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
              continue
              emit "never"
          load i
      # end
      emit "after"
    expect: {stack: [1, 3, 4], memory: {i: 4}, events: [after]}

  - name: Continue in a Loop passes through a first branch
    rules: [CONTINUE.1]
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
              continue
              emit "never"
          load i
    expect: {stack: [1, 3, 4, 5, 6], memory: {i: 6}, events: []}

  - name: Continue in a While passes through an else branch
    rules: [CONTINUE.1]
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
              continue
              emit "never"
          load i
      # end
      emit "after"
    expect: {stack: [1, 3, 4], memory: {i: 4}, events: [after]}

  - name: Continue in a Loop passes through an else branch
    rules: [CONTINUE.1]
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
              continue
              emit "never"
          load i
    expect: {stack: [1, 3, 4, 5, 6], memory: {i: 6}, events: []}

  - name: Continue in a Loop passes through two Ifs
    rules: [CONTINUE.1]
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
                  continue
          load i
    expect: {stack: [1, 3, 4, 5, 6], memory: {i: 6}, events: []}

  - name: Continue in a While passes through a case
    rules: [CONTINUE.1]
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
                  continue
                  emit "never"
              default:
                  push 0
                  pop
          load i
      # end
      emit "after"
    expect: {stack: [1, 3, 4], memory: {i: 4}, events: [after]}

  - name: Continue in a Loop passes through a case
    rules: [CONTINUE.1]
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
                  continue
                  emit "never"
              default:
                  push 0
                  pop
          load i
    expect: {stack: [1, 3, 4, 5, 6], memory: {i: 6}, events: []}

  - name: Continue in a Loop passes through a default
    rules: [CONTINUE.1]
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
                  continue
                  emit "never"
          load i
    expect: {stack: [1, 3, 4, 5, 6], memory: {i: 6}, events: []}

  - name: Continue passes through a value list
    rules: [CONTINUE.1]
    tags: [D8]
    code: |
      push 0
      loop 3:
          push 1
          add
          match:
              value:
                  continue
                  push 1
              default:
                  emit "never"
          emit "never"
    expect: {stack: [3], events: []}

  - name: Continue tests the condition again
    rules: [CONTINUE.1]
    tags: [D8]
    code: |
      push 1
      push 0
      push 0
      while:
          condition:
              emit "test"
          continue
          emit "never"
    expect: {stack: [], events: [test, test, test]}
