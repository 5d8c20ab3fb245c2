# Call: where it goes, and how arguments reach the callee.
machine: robosharp

define:
  # print may write a Bool in any letter case.
  bools: [&true {matches: '(?i)true'}, &false {matches: '(?i)false'}]
cases:
  - name: Call runs the callee from its start, and the caller goes on just after it
    rules: [CALL.1]
    code: |
      .function TopLevel, 0, 0, void
        PushString before
        CallBuiltin print
        Call f
        PushString after
        CallBuiltin print
        Return
      .function f, 0, 0, void
        PushString inside
        CallBuiltin print
        Return
    expect: {status: completed, stdout: ["before", "inside", "after"]}

  - name: Call <index> picks the function of that index
    rules: [CALL.1]
    code: |
      .function TopLevel, 0, 0, void
        Call <index>, 0
        Return
      .function one, 0, 0, void
        PushString one
        CallBuiltin print
        Return
      .function two, 0, 0, void
        PushString two
        CallBuiltin print
        Return
      .function three, 0, 0, void
        PushString three
        CallBuiltin print
        Return
    expect: {status: completed, stdout: [<wanted>]}
    table:
      - [index, wanted]
      - [1, one]
      - [2, two]
      - [3, three]

  - name: Call reaches function 0 when the entry stands later
    rules: [CALL.1]
    code: |
      .function early, 0, 0, void
        PushString early
        CallBuiltin print
        Return
      .function main, 0, 0, void
        Call early
        PushString main
        CallBuiltin print
        Return
      .entry main
    expect: {status: completed, stdout: ["early", "main"]}

  - name: each Call of one function comes back to its own place
    rules: [CALL.1]
    code: |
      .function TopLevel, 0, 0, void
        Call f
        PushInt 1
        CallBuiltin print
        Call f
        Call f
        PushInt 2
        CallBuiltin print
        Return
      .function f, 0, 0, void
        PushString f
        CallBuiltin print
        Return
    expect: {status: completed, stdout: ["f", "1", "f", "f", "2"]}

  - name: nested calls come back innermost first
    rules: [CALL.1]
    code: |
      .function TopLevel, 0, 0, void
        Call outer
        PushString top
        CallBuiltin print
        Return
      .function inner, 0, 0, void
        PushString inner
        CallBuiltin print
        Return
      .function outer, 0, 0, void
        Nop
        Nop
        Call inner
        PushString outer
        CallBuiltin print
        Return
    expect: {status: completed, stdout: ["inner", "outer", "top"]}

  - name: calls nest a thousand deep
    rules: [CALL.1]
    code: |
      .function TopLevel, 0, 0, void
        PushInt 1000
        Call sum
        CallBuiltin print
        Return
      .function sum, 1, 1, value
        LoadLocal 0
        PushInt 0
        EqInt
        JumpIfFalse deeper
        PushInt 0
        Return
      deeper:
        LoadLocal 0
        LoadLocal 0
        PushInt 1
        Sub
        Call sum
        Add
        Return
    expect: {status: completed, stdout: ["500500"]}

  - name: two functions call each other, and find that <n> is even to be <wanted>
    rules: [CALL.1]
    code: |
      .function TopLevel, 0, 0, void
        PushInt <n>
        Call even
        CallBuiltin print
        Return
      .function even, 1, 1, value
        LoadLocal 0
        PushInt 0
        EqInt
        JumpIfFalse even_more
        PushBool 1
        Return
      even_more:
        LoadLocal 0
        PushInt 1
        Sub
        Call odd
        Return
      .function odd, 1, 1, value
        LoadLocal 0
        PushInt 0
        EqInt
        JumpIfFalse odd_more
        PushBool 0
        Return
      odd_more:
        LoadLocal 0
        PushInt 1
        Sub
        Call even
        Return
    expect: {status: completed, stdout: [{matches: '(?i)<wanted>'}]}
    table:
      - [n, wanted]
      - [6, "true"]
      - [7, "false"]

  - name: an argument can be of kind <kind>
    rules: [CALL.2]
    code: |
      .function TopLevel, 0, 0, void
        <push>
        Call f
        Return
      .function f, 1, 1, void
        LoadLocal 0
        CallBuiltin print
        Return
    expect: {status: completed, stdout: [<wanted>]}
    table:
      - [kind, push, wanted]
      - [Int, PushInt -7, "-7"]
      - [Bool, PushBool 1, *true]
      - [Number, PushNumber 2.5, "2.5"]
      - [String, PushString tea, "tea"]

  - name: an argument can be an array
    rules: [CALL.2]
    code: |
      .function TopLevel, 0, 0, void
        PushInt 3
        NewIntArray
        Call f
        Return
      .function f, 1, 1, void
        LoadLocal 0
        ArrayLen
        CallBuiltin print
        Return
    expect: {status: completed, stdout: ["3"]}

  - name: the first of two arguments goes into slot 0
    rules: [CALL.2]
    code: |
      .function TopLevel, 0, 0, void
        PushInt 10
        PushInt 3
        Call f
        Return
      .function f, 2, 2, void
        LoadLocal 0
        CallBuiltin print
        LoadLocal 1
        CallBuiltin print
        Return
    expect: {status: completed, stdout: ["10", "3"]}

  - name: four arguments fill the first four of <slots> slots in order
    rules: [CALL.2]
    code: |
      .function TopLevel, 0, 0, void
        PushInt 1
        PushString two
        PushBool 1
        PushNumber 4.5
        Call f
        Return
      .function f, 4, <slots>, void
        LoadLocal 0
        CallBuiltin print
        LoadLocal 1
        CallBuiltin print
        LoadLocal 2
        CallBuiltin print
        LoadLocal 3
        CallBuiltin print
        Return
    expect: {status: completed, stdout: ["1", "two", *true, "4.5"]}
    table:
      - [slots]
      - [4]
      - [7]

  - name: Call takes only its arguments, however many slots the callee has
    rules: [CALL.2, STACK.2]
    code: |
      .function TopLevel, 0, 0, void
        PushString beneath
        PushInt 1
        PushInt 2
        Call f
        CallBuiltin print
        Return
      .function f, 2, 5, void
        Return
    expect: {status: completed, stdout: ["beneath"]}

  - name: Call without arguments takes nothing
    rules: [STACK.2]
    code: |
      .function TopLevel, 0, 0, void
        PushString beneath
        Call f
        CallBuiltin print
        Return
      .function f, 0, 2, void
        Return
    expect: {status: completed, stdout: ["beneath"]}

  - name: the result of one call is an argument of another
    rules: [CALL.2]
    code: |
      .function TopLevel, 0, 0, void
        PushInt 20
        PushInt 9
        PushInt 4
        Call minus
        Call minus
        CallBuiltin print
        Return
      .function minus, 2, 2, value
        LoadLocal 0
        LoadLocal 1
        Sub
        Return
    expect: {status: completed, stdout: ["15"]}
