# Return, from every kind of block.
machine: covm

cases:
  - name: Return ends the call, and the result stays
    rules: [RETURN.1]
    code: |
      def f():
          push 5
          return
          emit "never"
          push 6
      # end
      push 7
      call f
      emit "after"
    expect: {stack: [7, 5], events: [after]}

  - name: the end of the body ends the call
    rules: [RETURN.1]
    code: |
      def f():
          push 5
      # end
      def g():
          emit "never"
          push 6
      # end
      call f
      emit "after"
    expect: {stack: [5], events: [after]}

  - name: Return ends only the innermost call
    rules: [RETURN.1]
    code: |
      def inner():
          push 1
          return
      # end
      def outer():
          call inner
          push 2
          add
          return
      # end
      call outer
      push 4
    expect: {stack: [3, 4]}

  - name: Return ends the call from a first branch
    rules: [RETURN.2]
    tags: [D6]
    code: |
      def f():
          push 0
          if:
              push 5
              return
              emit "never"
          emit "never"
          push 6
      # end
      call f
      emit "after"
    expect: {stack: [5], events: [after]}

  - name: Return ends the call from an else branch
    rules: [RETURN.2]
    tags: [D6]
    code: |
      def f():
          push 1
          if:
              emit "never"
          else:
              push 5
              return
              emit "never"
          emit "never"
          push 6
      # end
      call f
      emit "after"
    expect: {stack: [5], events: [after]}

  - name: Return ends the call from the body of a While
    rules: [RETURN.2]
    tags: [D6]
    code: |
      def f():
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
          emit "never"
          push 6
      # end
      call f
      emit "after"
    expect: {stack: [5], events: [after]}

  - name: Return ends the call from a condition
    rules: [RETURN.2]
    tags: [D6]
    code: |
      def f():
          while:
              condition:
                  push 5
                  return
                  emit "never"
                  push 1
              emit "never"
          emit "never"
          push 6
      # end
      call f
      emit "after"
    expect: {stack: [5], events: [after]}

  - name: Return ends the call from nested blocks
    rules: [RETURN.2]
    tags: [D6]
    code: |
      def f():
          loop 6:
              loop 2:
                  push 0
                  if:
                      push 5
                      return
                      emit "never"
                  emit "never"
              emit "never"
          emit "never"
          push 6
      # end
      call f
      emit "after"
    expect: {stack: [5], events: [after]}

  - name: Return ends the call from a case
    rules: [RETURN.2, MATCH.1]
    tags: [D6]
    code: |
      def f():
          match:
              value:
                  push 1
              case 1:
                  push 5
                  return
                  emit "never"
          emit "never"
          push 6
      # end
      call f
      emit "after"
    expect: {stack: [5], events: [after]}

  - name: Return ends the call from a default
    rules: [RETURN.2, MATCH.2]
    tags: [D6]
    code: |
      def f():
          match:
              value:
                  push 1
              default:
                  push 5
                  return
                  emit "never"
          emit "never"
          push 6
      # end
      call f
      emit "after"
    expect: {stack: [5], events: [after]}

  - name: Return ends the call from a value list
    rules: [RETURN.2, MATCH.1]
    tags: [D6]
    code: |
      def f():
          match:
              value:
                  push 5
                  return
                  emit "never"
              default:
                  emit "never"
          emit "never"
          push 6
      # end
      call f
      emit "after"
    expect: {stack: [5], events: [after]}

  - name: Return ends the call from a Loop of <n>
    rules: [RETURN.2]
    tags: [D6]
    code: |
      def f():
          loop <n>:
              push 5
              return
          push 6
      # end
      call f
    expect: {stack: [5], memory: {}}
    table:
      - [n]
      - [1]
      - [5]
      - [6]
      - [1000]

  - name: Return from a Loop of <m> leaves the caller's Loop of <n> its count
    rules: [RETURN.2, LOOP.2]
    tags: [D6]
    code: |
      def f(a):
          loop <m>:
              load a
              push 1
              add
              return
          push 0
      # end
      push 0
      loop <n>:
          call f
    expect: {stack: [<n>]}
    table:
      - [n, m]
      - [3, 2]
      - [6, 9]
      - [9, 6]
      - [7, 1000]

  - name: an early Return ends a recursion
    rules: [RETURN.2, CALL.4]
    tags: [D6]
    code: |
      def factorial(n):
          load n
          if:
              push 1
              return
          load n
          push 1
          sub
          call factorial
          load n
          mul
      # end
      push 5
      call factorial
    expect: {stack: [120]}

  - name: a Return that is not reached does not end the call
    rules: [RETURN.2]
    code: |
      def f():
          push 1
          if:
              push 5
              return
          else:
              push 6
          push 1
          add
      # end
      call f
    expect: {stack: [7]}
