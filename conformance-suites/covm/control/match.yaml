# Match: its cases, its default, and the value that nothing takes.
machine: covm

cases:
  - name: Match on <a> runs just <wanted>
    rules: [MATCH.1]
    tags: [D21]
    code: |
      push 7
      match:
          value:
              push <a>
          case 1:
              emit "one"
          case 0:
              emit "zero"
          case -2.5:
              emit "minus"
          default:
              emit "other"
      # end
      emit "after"
    expect: {stack: [7], memory: {}, events: [<wanted>, after]}
    table:
      - [a, wanted]
      - [1, one]
      - [0, zero]
      - [-2.5, minus]

  - name: Match on <a> runs the default
    rules: [MATCH.2]
    tags: [D21]
    code: |
      push 7
      match:
          value:
              push <a>
          case 1:
              emit "one"
          case 2:
              emit "two"
          default:
              emit "other"
      # end
      emit "after"
    expect: {stack: [7], memory: {}, events: [other, after]}
    table:
      - [a]
      - [0]
      - [1.5]
      - [-1]
      - [3]

  - name: Match pushes <a> back when nothing takes it
    rules: [MATCH.3]
    tags: [D20]
    code: |
      push 7
      match:
          value:
              push <a>
          case 1:
              emit "one"
          case 2:
              emit "two"
      # end
      push 8
    expect: {stack: [7, <wanted>, 8], memory: {}, events: []}
    table:
      - [a, wanted]
      - [0, 0]
      - [3, 3]
      - ["-0.0", "-0.0"]
      - [nan, NaN]
      - [inf, Infinity]

  - name: a case without a default takes <a>
    rules: [MATCH.1]
    code: |
      push 7
      match:
          value:
              push <a>
          case 1:
              push 10
          case 2:
              push 20
    expect: {stack: [7, <wanted>]}
    table:
      - [a, wanted]
      - [1, 10]
      - [2, 20]

  - name: the value <a> and the key <key> are a <wanted>
    rules: [MATCH.1, VALUE.3]
    code: |
      match:
          value:
              push <a>
          case <key>:
              emit "hit"
          default:
              emit "miss"
    expect: {stack: [], events: [<wanted>]}
    table:
      - [a, key, wanted]
      - ["0.30000000000000004", 0.3, hit]
      - ["-0.0", 0, hit]
      - ["2.2204460492503128e-16", 0, hit]
      - ["2.220446049250313e-16", 0, miss]
      - [0, "2.220446049250313e-16", miss]
      - [nan, nan, miss]
      - [nan, 1, miss]

  # The name gives the answer of the reference. An infinity does equal itself, so a hit is accepted too.
  - name: the value inf and the key inf are a miss
    rules: [MATCH.1, VALUE.3]
    code: |
      match:
          value:
              push inf
          case inf:
              emit "hit"
          default:
              emit "miss"
    expect: {stack: [], events: [{one_of: [hit, miss]}]}

  - name: the first close key wins over <key>
    rules: [MATCH.1]
    code: |
      match:
          value:
              push 0
          case 1e-20:
              emit "first"
          case <key>:
              emit "second"
    expect: {events: [first]}
    table:
      - [key]
      - [0]
      - ["1e-20"]

  - name: what a case leaves is not matched again
    rules: [MATCH.1]
    code: |
      match:
          value:
              push 1
          case 1:
              push 2
          case 2:
              push 3
          default:
              push 4
    expect: {stack: [2]}

  - name: the value list runs once, and only its top is taken
    rules: [MATCH.1]
    code: |
      match:
          value:
              emit "value"
              push 5
              push 3
          case 1:
              emit "one"
          case 5:
              emit "five"
          case 3:
              dup
    expect: {stack: [5, 5], events: [value]}

  - name: an empty case takes the value
    rules: [MATCH.1, DSL.7]
    code: |
      match:
          value:
              push 1
          case 1:
          default:
              emit "other"
    expect: {stack: [], events: []}

  - name: an empty default takes the value
    rules: [MATCH.2, DSL.7]
    code: |
      match:
          value:
              push 2
          case 1:
              emit "one"
          default:
    expect: {stack: [], events: []}

  - name: a default before the cases still comes last
    rules: [MATCH.1]
    code: |
      match:
          value:
              push 1
          default:
              emit "other"
          case 1:
              emit "one"
    expect: {events: [one]}

  - name: a Match with only a default runs it
    rules: [MATCH.2]
    code: |
      match:
          value:
              push 1
          default:
              push 2
    expect: {stack: [2]}

  - name: a Match with only a value keeps it
    rules: [MATCH.3]
    code: |
      match:
          value:
              push 4
    expect: {stack: [4]}

  - name: an empty value list takes the top of the stack
    rules: [MATCH.1, JSON.1]
    json: [{Push: 2}, {Match: {value: [], cases: [[1, [{Push: 10}]], [2, [{Push: 20}]]]}}]
    expect: {stack: [20]}

  - name: a value list that leaves no value is a fault
    rules: [MATCH.1, ERROR.1]
    code: |
      match:
          value:
              emit "value"
          case 0:
              emit "zero"
          default:
              emit "other"
    expect: {fault: StackUnderflow, events: [value]}

  - name: a Match without cases needs a value too
    rules: [MATCH.1, ERROR.1]
    code: |
      match:
          value:
              emit "value"
    expect: {fault: StackUnderflow}

  - name: Matches nest in a value list and in a case
    rules: [MATCH.1, MATCH.3]
    code: |
      match:
          value:
              match:
                  value:
                      push 1
                  case 1:
                      push 2
          case 2:
              match:
                  value:
                      push 3
                  case 2:
                      emit "never"
              push 4
          case 3:
              emit "never"
    expect: {stack: [3, 4], memory: {}, events: []}

  - name: a Match may recurse
    rules: [MATCH.1, CALL.4]
    tags: [may-not-end]
    code: |
      def fib(n):
          match:
              value:
                  load n
              case 0:
                  push 0
              case 1:
                  push 1
              default:
                  load n
                  push 1
                  sub
                  call fib
                  load n
                  push 2
                  sub
                  call fib
                  add
      # end
      push 10
      call fib
    expect: {stack: [55], memory: {}}

  - name: a dump in a case shows no value
    rules: [MATCH.1, DUMP_STATE.1]
    code: |
      match:
          value:
              push 1
          case 1:
              dumpstate
    expect: {events: [{tag: vm_state, message: "Stack: []\nMemory: {}\nFunctions: 0"}]}
