# The limit of 1,000 open calls. The document warns that a deep recursion may overflow the stack.
machine: covm

cases:
  - name: <n> calls may be open
    rules: [CALL.6]
    tags: [may-crash]
    code: |
      def down(n):
          load n
          push 1
          eq
          if:
              emit "bottom"
          else:
              load n
              push 1
              sub
              call down
      # end
      push <n>
      call down
    expect: {stack: [], events: [bottom]}
    table:
      - [n]
      - [999]
      - [1000]

  - name: call 1001 is a fault
    rules: [CALL.6]
    tags: [D17, may-crash]
    code: |
      def down(n):
          load n
          push 1
          eq
          if:
              emit "bottom"
          else:
              load n
              push 1
              sub
              call down
      # end
      push 1001
      call down
    expect: {fault: MaxRecursionDepth, events: []}

  - name: calls without parameters count toward the limit
    rules: [CALL.6]
    tags: [D17, may-crash]
    code: |
      def f():
          push 1
          sub
          dup
          if:
              emit "bottom"
          else:
              call f
      # end
      push 1001
      call f
    expect: {fault: MaxRecursionDepth}

  - name: the limit counts all functions together
    rules: [CALL.6]
    tags: [D17, may-crash]
    code: |
      def down(n):
          load n
          push 1
          eq
          if:
              emit "bottom"
          else:
              load n
              push 1
              sub
              call down
      # end
      def outer():
          push 1000
          call down
      # end
      call outer
    expect: {fault: MaxRecursionDepth, events: []}

  - name: blocks do not count toward the limit
    rules: [CALL.6]
    tags: [may-crash, may-not-end]
    code: |
      def down(n):
          loop 1:
              push 0
              if:
                  match:
                      value:
                          load n
                      case 1:
                          emit "bottom"
                      default:
                          load n
                          push 1
                          sub
                          call down
      # end
      push 1000
      call down
    expect: {events: [bottom]}

  - name: calls that have ended do not count
    rules: [CALL.6]
    code: |
      def f(a):
          load a
          push 1
          add
      # end
      push 0
      loop 1500:
          call f
    expect: {stack: [1500]}

  - name: calls that returned from a loop do not count
    rules: [CALL.6]
    code: |
      def f(a):
          loop 6:
              load a
              push 1
              add
              return
      # end
      push 0
      loop 1500:
          call f
    expect: {stack: [1500]}

  - name: the whole depth can be used twice
    rules: [CALL.6]
    tags: [may-crash]
    code: |
      def down(n):
          load n
          push 1
          eq
          if:
              emit "bottom"
          else:
              load n
              push 1
              sub
              call down
      # end
      loop 2:
          push 1000
          call down
    expect: {events: [bottom, bottom]}

  - name: a fault closes every open call
    rules: [CALL.6, MEMORY.3]
    tags: [D17, may-crash]
    steps:
      - do: run
        code: |
          def down(n):
              load n
              push 1
              eq
              if:
                  emit "bottom"
              else:
                  load n
                  push 1
                  sub
                  call down
          # end
          push 5
          store x
          push 1001
          call down
        expect: {fault: MaxRecursionDepth}
      - do: run
        code: |
          push 1000
          call down
        expect: {memory: {x: 5}, events: [bottom]}
