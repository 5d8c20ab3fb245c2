# Where the blocks of the DSL start and end.
machine: covm

cases:
  - name: the line after an if runs
    rules: [DSL.2]
    tags: [D14]
    code: |
      push 0
      if:
          push 1
      push 2
      push 3
    expect: {stack: [1, 2, 3]}

  - name: the line after an else runs
    rules: [DSL.2]
    tags: [D14]
    code: |
      push 1
      if:
          push 5
      else:
          push 1
      push 2
      push 3
    expect: {stack: [1, 2, 3]}

  - name: the line after a loop runs
    rules: [DSL.2]
    tags: [D14]
    code: |
      loop 1:
          push 1
      push 2
      push 3
    expect: {stack: [1, 2, 3]}

  - name: the line after a while runs
    rules: [DSL.2]
    tags: [D14]
    code: |
      push 1
      while:
          condition:
              push 1
          push 5
      push 2
      push 3
    expect: {stack: [1, 2, 3]}

  - name: the line after a def runs
    rules: [DSL.2]
    tags: [D14]
    code: |
      push 1
      def f():
          push 5
      push 2
      push 3
    expect: {stack: [1, 2, 3]}

  - name: the line after a match runs
    rules: [DSL.2, MATCH.1]
    tags: [D14]
    code: |
      match:
          value:
              push 4
          case 4:
              push 1
      push 2
    expect: {stack: [1, 2]}

  - name: a header may follow a block at once
    rules: [DSL.2]
    tags: [D14]
    code: |
      def f():
          push 1
      def g():
          push 2
      loop 2:
          call f
      call g
    expect: {stack: [1, 1, 2]}

  - name: one line may close several blocks
    rules: [DSL.2]
    tags: [D14]
    code: |
      loop 2:
          loop 2:
              loop 2:
                  push 1
              push 2
              add
      emit "after"
    expect: {stack: [1, 3, 1, 3, 1, 3, 1, 3], events: [after]}

  - name: a block may be indented by <width>
    rules: [DSL.2, DSL.7]
    code: <code>
    expect: {stack: [1, 2, 1, 2, 3]}
    table:
      - [width, code]
      - [1, "loop 2:\n push 1\n push 2\npush 3"]
      - [2, "loop 2:\n  push 1\n  push 2\npush 3"]
      - [9, "loop 2:\n         push 1\n         push 2\npush 3"]

  - name: end closes an if
    rules: [DSL.3]
    code: |
      push 0
      if:
          push 1
      end
      push 4
    expect: {stack: [1, 4]}

  - name: end closes an else
    rules: [DSL.3]
    code: |
      push 1
      if:
          push 5
      else:
          push 1
      end
      push 4
    expect: {stack: [1, 4]}

  - name: end closes a loop
    rules: [DSL.3, DSL.4]
    code: |
      loop 1:
          push 1
      end
      push 4
    expect: {stack: [1, 4]}

  - name: end closes a while
    rules: [DSL.3, DSL.4]
    code: |
      push 1
      while:
          condition:
              push 1
          push 5
      end
      push 4
    expect: {stack: [1, 4]}

  - name: end closes a def
    rules: [DSL.3, DSL.4]
    code: |
      push 1
      def f():
          push 5
      end
      push 4
    expect: {stack: [1, 4]}

  - name: end may be the last line
    rules: [DSL.3]
    code: |
      push 0
      if:
          push 1
      end
    expect: {stack: [1]}

  - name: end closes blocks at any depth
    rules: [DSL.4]
    tags: [D14]
    code: |
      def f():
          loop 2:
              push 0
              if:
                  push 1
              else:
                  push 5
              end
              push 2
          end
          while:
              condition:
                  push 1
              push 5
          end
          match:
              value:
                  push 4
              case 4:
                  push 3
          end
      end
      call f
    expect: {stack: [1, 2, 1, 2, 3]}

  - name: end closes a block in the body of a while
    rules: [DSL.4]
    tags: [D14]
    code: |
      push 1
      push 0
      while:
          condition:
              emit "test"
          loop 2:
              emit "body"
          end
    expect: {events: [test, body, body, test]}

  - name: a comment may follow end
    rules: [DSL.4, DSL.1]
    code: |
      loop 2:
          push 1
      end # of the loop
      push 2
    expect: {stack: [1, 1, 2]}

  - name: an end <where> is unknown
    rules: [DSL.4]
    code: <code>
    expect: {fault: UnknownCommand}
    table:
      - [where, code]
      - ["alone", "end"]
      - ["after an operation", "push 1\nend"]
      - ["inside its block", "loop 1:\n  push 1\n  end"]
      - ["after another", "loop 1:\n  push 1\nend\nend"]
      - ["a line late", "loop 1:\n  push 1\npush 2\nend"]
      - ["between two indents", "loop 1:\n    loop 1:\n        push 1\n  end"]
