# Programs that do not parse.
machine: covm

cases:
  - name: the unknown command <word> is refused
    rules: [PARSE.1]
    code: |
      push 1
      push 2
      <word>
    expect: {fault: any}
    table:
      - [word]
      - [frobnicate]
      - [addd]
      - [pus 1]
      - [pushh 1]

  - name: an unknown command is refused where it would not run
    rules: [PARSE.1, PARSE.2]
    code: |
      push 1
      if:
          frobnicate
    expect: {fault: any}

  - name: <line> is an UnknownCommand
    rules: [PARSE.2]
    code: |
      emit "never"
      <line>
    expect: {fault: UnknownCommand, events: []}
    table:
      - [line]
      - ["frobnicate"]
      - ["PUSH 1"]
      - ["Add"]
      - ["push1"]
      - ["5"]
      - ["// note"]
      - ["endif"]
      - ["nop"]
      - ["asserttop 1"]
      - ["assertmemory x 1"]
      - ["if"]
      - ["loop 3"]
      - ["if: # note"]

  - name: the header <line> is an UnknownBlockType
    rules: [PARSE.2]
    code: |
      emit "never"
      <line>
          push 1
    expect: {fault: UnknownBlockType, events: []}
    table:
      - [line]
      - ["repeat:"]
      - ["else:"]
      - ["elif:"]
      - ["IF:"]
      - ["if x:"]
      - ["while x:"]
      - ["match x:"]
      - ["condition:"]
      - ["value:"]
      - ["case 1:"]
      - ["default:"]
      - [":"]
      - ["push 1 # note:"]

  - name: <line> is a MissingPushValue
    rules: [PARSE.2]
    code: |
      emit "never"
      <line>
    expect: {fault: MissingPushValue, events: []}
    table:
      - [line]
      - ["push"]

  - name: <line> is an InvalidPushValue
    rules: [PARSE.2]
    code: |
      emit "never"
      <line>
    expect: {fault: InvalidPushValue, events: []}
    table:
      - [line]
      - ["push # 1"]

  - name: <line> is a MissingEmitQuotes
    rules: [PARSE.2]
    code: |
      emit "never"
      <line>
    expect: {fault: MissingEmitQuotes, events: []}
    table:
      - [line]
      - ["emit"]
      - ["emit hello"]
      - ["emit 'hello'"]

  - name: <line> is a MissingEmitQuotes
    rules: [PARSE.2]
    tags: [D28]
    code: |
      emit "never"
      <line>
    expect: {fault: MissingEmitQuotes, events: []}
    table:
      - [line]
      - ["emit \"hello"]
      - ["emit hello\""]
      - ["emit \""]

  - name: <line> is an InvalidEmitEventFormat
    rules: [PARSE.2]
    code: |
      emit "never"
      <line>
    expect: {fault: InvalidEmitEventFormat, events: []}
    table:
      - [line]
      - ["emitevent"]
      - ["emitevent a b"]
      - ["emitevent \"a\""]
      - ["emitevent \"a\" b"]
      - ["emitevent a \"b\""]
      - ["emitevent \"a\" \"b"]

  - name: <line> is a MissingVariable
    rules: [PARSE.2]
    code: |
      emit "never"
      <line>
    expect: {fault: MissingVariable, events: []}
    table:
      - [line]
      - ["load"]
      - ["store"]
      - ["loadp"]
      - ["storep"]

  - name: <line> is a MissingFunctionName
    rules: [PARSE.2]
    code: |
      emit "never"
      <line>
    expect: {fault: MissingFunctionName, events: []}
    table:
      - [line]
      - ["call"]

  - name: <line> is a MissingAssertDepth
    rules: [PARSE.2]
    code: |
      emit "never"
      <line>
    expect: {fault: MissingAssertDepth, events: []}
    table:
      - [line]
      - ["assertequalstack"]

  - name: <line> is an InvalidAssertDepth
    rules: [PARSE.2]
    code: |
      emit "never"
      <line>
    expect: {fault: InvalidAssertDepth, events: []}
    table:
      - [line]
      - ["assertequalstack x"]
      - ["assertequalstack -2"]
      - ["assertequalstack 2.0"]
      - ["assertequalstack 2e0"]

  - name: <line> is an InsufficientAssertDepth
    rules: [PARSE.2]
    code: |
      emit "never"
      <line>
    expect: {fault: InsufficientAssertDepth, events: []}
    table:
      - [line]
      - ["assertequalstack 1"]
      - ["assertequalstack 0"]

  - name: the header <line> is an InvalidLoopCount
    rules: [PARSE.2]
    code: |
      emit "never"
      <line>
          push 1
    expect: {fault: InvalidLoopCount, events: []}
    table:
      - [line]
      - ["loop x:"]
      - ["loop -1:"]
      - ["loop 2.5:"]
      - ["loop 2.0:"]
      - ["loop 1e1:"]
      - ["loop +:"]
      - ["loop 0x2:"]
      - ["loop 2 3:"]

  - name: the header <line> is an InvalidFunctionFormat
    rules: [PARSE.2]
    code: |
      emit "never"
      <line>
          push 1
    expect: {fault: InvalidFunctionFormat, events: []}
    table:
      - [line]
      - ["def f:"]
      - ["def f(a:"]
      - ["def f a):"]

  - name: the header <line> is an InvalidFunctionStart
    rules: [PARSE.2]
    code: |
      emit "never"
      <line>
          push 1
    expect: {fault: InvalidFunctionStart, events: []}
    table:
      - [line]
      - ["def (a):"]
      - ["def ():"]

  - name: <line> is an InvalidFunctionFormat
    rules: [PARSE.2]
    code: |
      emit "never"
      <line>
    expect: {fault: InvalidFunctionFormat, events: []}
    table:
      - [line]
      - ["rankedvote"]
      - ["rankedvote 3"]
      - ["rankedvote x 1"]
      - ["rankedvote 3 1.5"]
      - ["rankedvote -3 1"]
      - ["liquiddelegate"]
      - ["liquiddelegate ana"]
      - ["votethreshold"]
      - ["votethreshold x"]
      - ["quorumthreshold"]
      - ["quorumthreshold 50%"]
      - ["verifyidentity"]
      - ["verifyidentity ana"]
      - ["verifyidentity ana \"text\""]
      - ["checkmembership"]
      - ["checkmembership ana"]
      - ["checkdelegation"]
      - ["checkdelegation ana"]

  - name: the key <key> is an InvalidCaseValue
    rules: [PARSE.2]
    code: |
      match:
          value:
              push 1
          case <key>:
              push 2
    expect: {fault: InvalidCaseValue}
    table:
      - [key]
      - [x]
      - ["1 2"]
      - ["0x1"]
      - ['"1"']

  - name: a match with <what> is a MissingMatchValue
    rules: [PARSE.2]
    code: <code>
    expect: {fault: MissingMatchValue}
    table:
      - [what, code]
      - ["nothing", "push 1\nmatch:"]
      - ["only a case", "push 1\nmatch:\n  case 1:\n    push 2"]
      - ["an empty value block", "match:\n  push 1\n  value:\n  default:\n    push 2"]

  - name: <what> is a misplaced header
    rules: [PARSE.2]
    code: <code>
    expect: {fault: UnknownBlockType}
    table:
      - [what, code]
      - ["a second else", "push 0\nif:\n  push 1\nelse:\n  push 2\nelse:\n  push 3"]
      - ["an else after an operation", "push 0\nif:\n  push 1\npush 2\nelse:\n  push 3"]
      - ["an else after end", "push 0\nif:\n  push 1\nend\nelse:\n  push 3"]
      - ["an else after a loop", "loop 1:\n  push 1\nelse:\n  push 2"]
      - ["a condition in an if", "push 0\nif:\n  condition:\n    push 0"]
      - ["a case in a while", "while:\n  condition:\n    push 1\n  case 1:\n    push 2"]
      - ["a case in a case", "match:\n  push 1\n  case 1:\n    case 2:\n      push 3"]
      - ["a def directly in a while", "while:\n  condition:\n    push 1\n  def f():\n    push 2"]

  - name: an unknown part of a match is a misplaced header
    rules: [PARSE.2]
    tags: [D30]
    code: "match:\n  push 1\n  other:\n    push 2"
    expect: {fault: {one_of: [UnknownBlockType, UnknownCommand]}}

  - name: a mistake in a function that is never called is found
    rules: [PARSE.2]
    code: |
      emit "never"
      def f():
          loop 2:
              push
    expect: {fault: MissingPushValue, events: []}

  - name: a program that does not parse changes nothing
    rules: [PARSE.2, STATE.1]
    steps:
      - do: run
        code: |
          push 1
          store x
          push 7
      - do: run
        code: |
          push 2
          store x
          pop
          def f():
              push 1
          # end
          frobnicate
        expect: {fault: UnknownCommand, memory: {x: 1}, events: []}
      - do: run
        code: load x
        expect: {stack: [7, 1]}
      - do: run
        code: call f
        expect: {fault: FunctionNotFound}
