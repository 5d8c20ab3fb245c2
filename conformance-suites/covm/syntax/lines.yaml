# Lines, comments, numbers, names and texts of the DSL.
machine: covm

cases:
  - name: blank lines and comments do nothing
    rules: [DSL.1]
    code: |
      # a comment
      push 1

      #push 2
      # emit "never"

      push 3
    expect: {stack: [1, 3], events: []}

  - name: a comment may follow the operands
    rules: [DSL.1]
    code: |
      push 5 # five
      dup    # push 9
      add # the sum
      store x # keep it
      load x # fetch it
      emit "done" # say so
      emitevent "a" "b" # and again
    expect: {stack: [10], memory: {x: 10}, events: [done, {tag: a, message: b}]}

  - name: comments and blank lines do nothing inside a block
    rules: [DSL.1]
    code: "loop 2:\n    # first\n    push 1 # one\n    \n    push 2\n"
    expect: {stack: [1, 2, 1, 2]}

  - name: a program of a comment does nothing
    rules: [DSL.1]
    code: "# nothing\n"
    expect: {stack: [], memory: {}, events: []}

  - name: an empty program does nothing
    rules: [DSL.1]
    code: ""
    expect: {stack: [], events: []}

  - name: a hash inside a text is no comment
    rules: [DSL.11]
    code: "emit \"item # 4\""
    expect: {events: ["item # 4"]}

  - name: any white space parts the tokens
    rules: [DSL.7]
    code: "push\t1\npush    2  \t\n \t \n"
    expect: {stack: [1, 2]}

  - name: the rest of <line> is ignored
    rules: [DSL.8]
    code: |
      push 2
      push 2
      <line>
    expect: {stack: <stack>}
    table:
      - [line, stack]
      - [push 1 push 3, [2, 2, 1]]
      - [add 5, [4]]
      - [pop pop, [2]]
      - [store x y, [2]]
      - [assertequalstack 2 9, [2, 2]]
      - [dup // twice, [2, 2, 2]]

  - name: the rest of a load, a call and an emit is ignored
    rules: [DSL.8]
    code: |
      def f():
          push 1
      # end
      push 2
      store x
      load x y
      call f 5
      emit "a" b
      emitevent "c" "d" "e"
    expect: {stack: [2, 1], events: [a, {tag: c, message: d}]}

  - name: <a> is a number
    rules: [DSL.9]
    code: push <a>
    expect: {stack: [<wanted>]}
    table:
      - [a, wanted]
      - ["+5", 5]
      - ["5.", 5]
      - [".5", 0.5]
      - ["-.5", -0.5]
      - ["010", 10]
      - ["1e3", 1000]
      - ["1E3", 1000]
      - ["-1e+3", -1000]
      - ["25e-1", 2.5]
      - ["5.e1", 50]
      - [".5e1", 5]
      - ["-0", "-0.0"]
      - ["1e999", Infinity]
      - ["-1e999", -Infinity]
      - ["1e-999", 0]
      - [inf, Infinity]
      - ["+inf", Infinity]
      - ["-INF", -Infinity]
      - ["Infinity", Infinity]
      - ["-infinity", -Infinity]
      - ["iNfInItY", Infinity]
      - [nan, NaN]
      - ["NaN", NaN]
      - ["NAN", NaN]
      - ["-nan", NaN]

  - name: <text> is no number
    rules: [DSL.9, PARSE.2]
    code: push <text>
    expect: {fault: InvalidPushValue}
    table:
      - [text]
      - ["x"]
      - ["0x10"]
      - ["0x1p3"]
      - ["1_000"]
      - ["1f"]
      - ["1d"]
      - ["true"]
      - ["\"5\""]
      - ["1,5"]
      - ["1.2.3"]
      - ["."]
      - ["-"]
      - ["+"]
      - ["--1"]
      - ["1e"]
      - ["e5"]
      - ["1e1.5"]
      - ["1#x"]
      - ["infinit"]
      - ["nanx"]
      - ["٣"]

  - name: <text> is a count
    rules: [DSL.9]
    code: |
      push 0
      loop <text>:
          push 1
          add
    expect: {stack: [<wanted>]}
    table:
      - [text, wanted]
      - ["+3", 3]
      - ["010", 10]
      - ["+0", 0]

  - name: a count with <what> is read or refused
    rules: [DSL.9]
    tags: [D31]
    code: "<header>\n    push 1"
    expect: {fault: {one_of: [none, InvalidLoopCount]}, stack: {one_of: [[1, 1, 1], []]}}
    table:
      - [what, header]
      - [two spaces before it, "loop  3:"]
      - [a space after it, "loop 3 :"]
      - [two colons after it, "loop 3::"]

  - name: a depth may have a plus
    rules: [DSL.9]
    code: |
      push 1
      push 1
      assertequalstack +2
    expect: {stack: [1, 1]}

  - name: the key <key> is a number
    rules: [DSL.9]
    code: |
      match:
          value:
              push -50
          case <key>:
              emit "hit"
    expect: {events: [hit]}
    table:
      - [key]
      - ["-5e1"]
      - ["-50."]
      - ["-050.0"]

  - name: <name> is another name than x
    rules: [DSL.10]
    code: |
      push 1
      store x
      push 2
      store <name>
      load x
      load <name>
    expect: {stack: [1, 2], memory: {any_order: [{name: x, value: 1}, {name: <name>, value: 2}]}}
    table:
      - [name]
      - ["X"]
      - ["\"x\""]
      - ["'x'"]
      - ["x.y/z-1"]
      - ["x#y"]
      - ["12"]
      - ["año"]
      - ["x:y"]

  - name: function names keep their case
    rules: [DSL.10]
    code: |
      def f():
          push 1
      # end
      def F():
          push 2
      # end
      call f
      call F
    expect: {stack: [1, 2]}

  - name: a call keeps the quotes of its name
    rules: [DSL.10]
    code: |
      def f():
          push 1
      # end
      call "f"
    expect: {fault: FunctionNotFound}

  - name: <line> has the text <text>
    rules: [DSL.11]
    code: <line>
    expect: {events: [<text>]}
    table:
      - [line, text]
      - ["emit \"\"", ""]
      - ["emit \" a \"", " a "]
      - ["emit \"a\" and \"b\"", "a\" and \"b"]
      - ["emit \"a\" # not \"b\"", "a\" # not \"b"]
      - ["emit x \"a\"", "a"]
      - ["emit \"a\\nb\"", "a\\nb"]
      - ["emit \"a\\\"", "a\\"]
      - ["emit \"if:\"", "if:"]

  - name: <line> has two pieces
    rules: [DSL.11]
    code: <line>
    expect: {events: [{tag: <tag>, message: <text>}]}
    table:
      - [line, tag, text]
      - ["emitevent \" a \" \"  b c \"", "a", "b c"]
      - ["emitevent \"a b\"   \"c\"", "a b", "c"]
      - ["emitevent \"a\"\"b\"", "a", "b"]
      - ["emitevent \"a\" and \"b\"", "a", "b"]
      - ["emitevent \"a\" \"\"", "a", ""]
      - ["emitevent \"\" \"b\"", "", "b"]
