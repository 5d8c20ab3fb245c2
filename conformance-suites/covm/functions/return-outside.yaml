# Return outside any call.
machine: covm

cases:
  - name: Return outside a call ends the program
    rules: [RETURN.3]
    code: |
      push 1
      store x
      push 2
      push 3
      return
      emit "never"
    expect: {stack: [2, 3], memory: {x: 1}, events: []}

  - name: Return ends the program from the body of a While
    rules: [RETURN.3]
    code: |
      push 0
      store c
      while:
          condition:
              load c
          push 1
          store c
          push 5
          return
          emit "never"
      # end
      emit "never"
    expect: {stack: [5], events: []}

  - name: Return ends the program from a condition
    rules: [RETURN.3]
    code: |
      while:
          condition:
              push 5
              return
              emit "never"
              push 1
          emit "never"
      # end
      emit "never"
    expect: {stack: [5], events: []}

  - name: Return ends the program from nested blocks
    rules: [RETURN.3]
    code: |
      loop 6:
          loop 2:
              push 0
              if:
                  push 5
                  return
                  emit "never"
              emit "never"
          emit "never"
      # end
      emit "never"
    expect: {stack: [5], events: []}

  - name: Return ends the program from a case
    rules: [RETURN.3]
    code: |
      match:
          value:
              push 1
          case 1:
              push 5
              return
              emit "never"
      # end
      emit "never"
    expect: {stack: [5], events: []}

  - name: the run after a Return is whole
    rules: [RETURN.3]
    steps:
      - do: run
        code: |
          loop 6:
              return
        expect: {stack: []}
      - do: run
        code: |
          push 1
          loop 2:
              push 2
          # end
          push 3
        expect: {stack: [1, 2, 2, 3]}
