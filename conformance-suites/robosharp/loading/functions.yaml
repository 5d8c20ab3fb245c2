# The entry, the targets of calls, and signatures.
machine: robosharp

define:
  - &invalid {fault: InvalidFunction, status: rejected, stdout: []}
  - &runs {status: completed}

cases:
  - name: entry <entry> of two functions
    rules: [LOAD.3]
    code: |
      .entry <entry>
      Return
      .function other, 0, 0, void
      Return
    expect: <outcome>
    table:
      - [entry, outcome]
      - [0, *runs]
      - [1, *runs]
      - [2, *invalid]
      - [-1, *invalid]
      - [65536, *invalid]
      - [2147483647, *invalid]
      - [-2147483648, *invalid]

  - name: an executable has no functions
    rules: [LOAD.3]
    code: '{"formatVersion": 1, "entryFunctionIndex": 0, "stringTable": [], "numberTable": [], "functions": []}'
    expect: *invalid

  - name: a Call of function <target> of two is refused before anything is printed
    rules: [LOAD.4]
    code: |
      PushInt 1
      CallBuiltin print
      Call <target>, 0
      Return
      .function other, 0, 0, void
      Return
    expect: *invalid
    table:
      - [target]
      - [2]
      - [-1]
      - [257]
      - [2147483647]

  - name: a function that nobody calls ends in a Call of function <target>
    rules: <rules>
    code: |
      Return
      .function unused, 0, 0, void
      Return
      Call <target>, 0
    expect: <outcome>
    table:
      - [target, outcome, rules]
      - [0, *runs, [LOAD.15]]
      - [1, *runs, [LOAD.15]]
      - [2, *invalid, [LOAD.4]]

  - name: a Call of function <target> of two faults, at load or when it is reached
    rules: [LOAD.15]
    tags: ['regardless:LOAD.4']
    code: |
      Call <target>, 0
      PushInt 1
      CallBuiltin print
      Return
      .function other, 0, 0, void
      Return
    expect: {fault: InvalidFunction, stdout: []}
    table:
      - [target]
      - [2]
      - [-1]
      - [257]
      - [2147483647]

  - name: a Call with more arguments than the callee has slots faults, at load or when it is reached
    rules: [LOAD.15]
    tags: ['regardless:LOAD.10']
    code: |
      PushInt 1
      PushInt 2
      Call f, 2
      Return
      .function f, 2, 1, void
      Return
    expect: {fault: {one_of: [InvalidFunction, InvalidLocalSlot]}}

  - name: a Call passes <count> to a function of <parameters> parameters
    rules: <rules>
    code: |
      PushInt 1
      PushInt 2
      PushInt 3
      Call f, <count>
      Return
      .function f, <parameters>, 3, void
      Return
    expect: <outcome>
    table:
      - [count, parameters, outcome, rules]
      - [2, 2, *runs, [LOAD.15]]
      - [1, 2, *invalid, [LOAD.10]]
      - [3, 2, *invalid, [LOAD.10]]
      - [0, 1, *invalid, [LOAD.10]]
      - [1, 0, *invalid, [LOAD.10]]
      - [-1, 0, *invalid, [LOAD.10]]

  - name: the count of a Call that is never reached is checked
    rules: [LOAD.10]
    code: |
      Return
      .function f, 1, 1, void
      Return
      Call f, 0
    expect: *invalid

  - name: an unused function has <parameters> parameters and <slots> slots
    rules: <rules>
    code: |
      Return
      .function f, <parameters>, <slots>, void
      Return
    expect: <outcome>
    table:
      - [parameters, slots, outcome, rules]
      - [0, 0, *runs, [START.1]]
      - [2, 2, *runs, [LOAD.15]]
      - [2, 300, *runs, [LOAD.15]]
      - [1, 0, *invalid, [LOAD.10]]
      - [3, 2, *invalid, [LOAD.10]]
      - [-1, 0, *invalid, [LOAD.10]]
      - [0, -1, *invalid, [LOAD.10]]
      - [-1, -1, *invalid, [LOAD.10]]
      - [-2, -1, *invalid, [LOAD.10]]

  - name: the entry function has <what>
    rules: <rules>
    code: <code>
    expect: <outcome>
    table:
      - [what, code, outcome, rules]
      - [a parameter, ".function main, 1, 1, void\nReturn", *invalid, [LOAD.10]]
      - [a negative count of slots, ".function main, 0, -1, void\nReturn", *invalid, [LOAD.10]]
      - [a parameter and stands second, "Return\n.function main, 1, 1, void\nReturn\n.entry main", *invalid, [LOAD.10]]
      - [none while the first function has one, ".function f, 1, 1, void\nReturn\n.function main, 0, 0, void\nReturn\n.entry main", *runs, [START.1]]
