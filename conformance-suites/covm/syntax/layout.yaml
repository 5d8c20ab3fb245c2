# Comments, blank lines and indents around blocks.
machine: covm

cases:
  - name: <what> does not end a block
    rules: [DSL.5]
    tags: [D15]
    code: <code>
    expect: {stack: [1, 2, 1, 2]}
    table:
      - [what, code]
      - ["a comment at the margin", "loop 2:\n    push 1\n# note\n    push 2"]
      - ["a comment with a colon", "loop 2:\n    push 1\n    # note:\n    push 2"]
      - ["a deeper comment", "loop 2:\n    push 1\n         # note\n    push 2"]
      - ["a line of one space", "loop 2:\n    push 1\n \n    push 2"]

  - name: a comment is no header
    rules: [DSL.5]
    tags: [D15]
    code: |
      # if:
      push 1
      #else:
      push 2
    expect: {stack: [1, 2]}

  - name: comments may stand before a block, its else and its end
    rules: [DSL.5]
    tags: [D15]
    code: |
      push 1
      if:
      # first
          push 2

      # otherwise:
      else:

          push 3
      # done
      end
    expect: {stack: [3]}

  - name: blank lines do not end a while or a match
    rules: [DSL.5]
    tags: [D15]
    code: |
      push 1
      push 0
      while:

          condition:
              emit "test"
          emit "a"

      # note
          match:

              value:
                  push 2
      # note
              case 2:
                  emit "b"
    expect: {stack: [], events: [test, a, b, test]}

  - name: an outer else is not taken by an inner if, for <a> and <b>
    rules: [DSL.6]
    tags: [D16]
    code: |
      push <a>
      if:
          push <b>
          if:
              emit "both"
      else:
          emit "else"
    expect: {stack: [], events: <events>}
    table:
      - [a, b, events]
      - [0, 0, [both]]
      - [0, 1, []]
      - [1, 0, [else]]

  - name: an inner else is not taken by the outer if, for <a> and <b>
    rules: [DSL.6]
    code: |
      push <a>
      if:
          push <b>
          if:
              emit "both"
          else:
              emit "else"
    expect: {events: <events>}
    table:
      - [a, b, events]
      - [0, 1, [else]]
      - [1, 1, []]

  - name: an else at <where> indent has no if
    rules: [DSL.6, PARSE.2]
    tags: [D16]
    code: <code>
    expect: {fault: UnknownBlockType}
    table:
      - [where, code]
      - ["a smaller", "loop 1:\n    push 0\n    if:\n        push 1\n  else:\n        push 2"]
      - ["a greater", "push 0\nif:\n    push 1\n  else:\n    push 2"]
      - ["a loop's", "loop 1:\n  push 0\n  if:\n    push 1\nelse:\n  push 2"]

  - name: a block may have <what>
    rules: [DSL.7]
    code: <code>
    expect: {stack: [1, 2, 1, 2, 3]}
    table:
      - [what, code]
      - ["tabs", "loop 2:\n\tpush 1\n\tpush 2\npush 3"]
      - ["ragged lines", "loop 2:\n    push 1\n  push 2\npush 3"]
      - ["a deeper second line", "loop 2:\n  push 1\n      push 2\npush 3"]
      - ["CRLF", "loop 2:\r\n  push 1\r\n\r\n  push 2\r\nend\r\npush 3\r\n"]
      - ["spaces after its header", "loop 2:  \n  push 1\n  push 2\npush 3"]
      - ["an indented header", "  loop 2:\n    push 1\n    push 2\n  push 3"]
      - ["a tab as one space", "loop 2:\n\tloop 1:\n  push 1\n push 2\npush 3"]
      - ["a tab that is less than two spaces", "loop 1:\n\tloop 2:\n  push 1\n  push 2\n\tpush 3"]

  - name: indents mean nothing outside a block
    rules: [DSL.7]
    code: "    push 1\npush 2\n  push 3"
    expect: {stack: [1, 2, 3]}

  - name: CRLF is no part of a name or a text
    rules: [DSL.7]
    code: "push 1\r\nstore x\r\nemit \"a\"\r\n"
    expect: {memory: {x: 1}, events: [a]}

  - name: a header may be the last line
    rules: [DSL.7]
    code: |
      push 7
      push 0
      if:
    expect: {stack: [7]}
