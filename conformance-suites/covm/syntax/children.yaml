# The parts of a while, a match and a def.
machine: covm

cases:
  - name: a condition may stand last
    rules: [DSL.12]
    code: |
      push 1
      push 0
      while:
          emit "a"
          emit "b"
          condition:
              emit "test"
    expect: {stack: [], events: [test, a, b, test]}

  - name: a condition may stand in the middle
    rules: [DSL.12]
    code: |
      push 1
      push 0
      while:
          emit "a"
          condition:
              emit "test"
          emit "b"
    expect: {stack: [], events: [test, a, b, test]}

  - name: the last condition wins
    rules: [DSL.12]
    code: |
      push 1
      push 0
      while:
          condition:
              emit "never"
          emit "a"
          condition:
              emit "test"
          emit "b"
    expect: {stack: [], events: [test, a, b, test]}

  - name: without a condition block, the first operation is the condition
    rules: [DSL.12]
    tags: [may-not-end]
    code: |
      push 1
      push 0
      while:
          emit "test"
          emit "a"
          emit "b"
    expect: {stack: [], events: [test, a, b, test]}

  - name: a block may be that first operation
    rules: [DSL.12]
    tags: [may-not-end]
    code: |
      push 1
      push 0
      while:
          loop 1:
              emit "test"
          emit "a"
          emit "b"
    expect: {stack: [], events: [test, a, b, test]}

  - name: a lone operation is the condition
    rules: [DSL.12]
    tags: [may-not-end]
    code: |
      push 7
      push 1
      push 0
      while:
          emit "test"
    expect: {stack: [7], events: [test, test]}

  - name: an inner condition is not the outer while's
    rules: [DSL.12]
    tags: [may-not-end]
    code: |
      push 1
      push 0
      while:
          emit "test"
          while:
              condition:
                  emit "a"
                  push 1
              emit "never"
          emit "b"
    expect: {stack: [], events: [test, a, b, test]}

  - name: an empty last condition wins too
    rules: [DSL.12, WHILE.2]
    tags: [D25, may-not-end]
    code: |
      while:
          condition:
              push 1
          condition:
          push 1
    expect: {fault: InvalidCondition}

  - name: plain lines are the value list
    rules: [DSL.13]
    code: |
      match:
          push 1
          push 2
          add
          case 3:
              emit "hit"
    expect: {stack: [], events: [hit]}

  - name: plain lines add to the value list, wherever they stand
    rules: [DSL.13]
    code: |
      match:
          value:
              push 1
          push 2
          case 3:
              emit "hit"
          add
    expect: {stack: [], events: [hit]}

  - name: a value block replaces plain lines
    rules: [DSL.13]
    code: |
      match:
          push 1
          emit "never"
          value:
              push 2
          case 2:
              emit "hit"
    expect: {stack: [], events: [hit]}

  - name: a value block replaces an earlier one
    rules: [DSL.13]
    code: |
      match:
          value:
              push 1
          case 2:
              emit "hit"
          value:
              push 2
    expect: {stack: [], events: [hit]}

  - name: a block among the plain lines joins the value list, or is refused
    rules: [DSL.13]
    tags: [D30]
    code: |
      match:
          loop 1:
              push 3
          case 3:
              emit "hit"
    expect: {fault: {one_of: [none, UnknownCommand, UnknownBlockType]}, stack: [], events: {one_of: [[hit], []]}}

  - name: def <head> has two parameters
    rules: [DSL.14]
    code: |
      def <head>:
          load a
          load b
          add
      # end
      push 99
      push 3
      push 10
      call f
    expect: {stack: [99, 13]}
    table:
      - [head]
      - ["f(a,b)"]
      - ["f(  a  ,  b  )"]
      - ["f(a,,b)"]
      - ["f(a, b,)"]
      - ["f(, a, , b)"]

  - name: def <head> has no parameter
    rules: [DSL.14]
    code: |
      def <head>:
          push 1
      # end
      push 99
      call f
    expect: {stack: [99, 1]}
    table:
      - [head]
      - ["f( )"]
      - ["f(,)"]

  - name: a space <where> the colon of a def is no part of a parameter
    rules: [DSL.14]
    tags: [D29]
    code: "def f(a)<colon>\n    load a\n# end\npush 7\ncall f"
    expect: {stack: [7]}
    table:
      - [where, colon]
      - [before, " :"]
      - [after, ": "]
