# Builtin profiles: the launch's, and the one that a file asks for.
machine: robosharp

define:
  - &refused {fault: InvalidBuiltin, status: rejected, stdout: []}
  - &runs {status: completed}

cases:
  - name: an unreached <builtin> under <profile>
    rules: <rules>
    code: |
      Return
      CallBuiltin <builtin>
    profile: <profile>
    expect: <outcome>
    table:
      - [profile, builtin, outcome, rules]
      - [basic-movement, move, *runs, [LOAD.8, LOAD.14]]
      - [basic-movement, turnLeft, *runs, [LOAD.8, LOAD.14]]
      - [basic-movement, turnRight, *refused, [LOAD.8, LOAD.14]]
      - [basic-movement, pick, *refused, [LOAD.8, LOAD.14]]
      - [basic-movement, drop, *refused, [LOAD.8, LOAD.14]]
      - [basic-movement, frontIsClear, *refused, [LOAD.8, LOAD.14]]
      - [basic-movement, leftIsClear, *refused, [LOAD.8, LOAD.14]]
      - [basic-movement, rightIsClear, *refused, [LOAD.8, LOAD.14]]
      - [basic-movement, print, *refused, [LOAD.8, LOAD.14]]
      - [basic-movement, count, *refused, [LOAD.8, LOAD.14]]
      - [basic-movement, add, *refused, [LOAD.8, LOAD.14]]
      - [basic-movement, getLast, *refused, [LOAD.8, LOAD.14]]
      - [basic-movement, takeLast, *refused, [LOAD.8, LOAD.14]]
      - [movement-turns, move, *runs, [LOAD.8, LOAD.14]]
      - [movement-turns, turnLeft, *runs, [LOAD.8, LOAD.14]]
      - [movement-turns, turnRight, *runs, [LOAD.8, LOAD.14]]
      - [movement-turns, pick, *refused, [LOAD.8, LOAD.14]]
      - [movement-turns, drop, *refused, [LOAD.8, LOAD.14]]
      - [movement-turns, frontIsClear, *refused, [LOAD.8, LOAD.14]]
      - [movement-turns, leftIsClear, *refused, [LOAD.8, LOAD.14]]
      - [movement-turns, rightIsClear, *refused, [LOAD.8, LOAD.14]]
      - [movement-turns, print, *refused, [LOAD.8, LOAD.14]]
      - [movement-turns, count, *refused, [LOAD.8, LOAD.14]]
      - [movement-turns, add, *refused, [LOAD.8, LOAD.14]]
      - [movement-turns, getLast, *refused, [LOAD.8, LOAD.14]]
      - [movement-turns, takeLast, *refused, [LOAD.8, LOAD.14]]
      - [movement-print, move, *runs, [LOAD.8, LOAD.14]]
      - [movement-print, turnLeft, *runs, [LOAD.8, LOAD.14]]
      - [movement-print, turnRight, *runs, [LOAD.8, LOAD.14]]
      - [movement-print, pick, *refused, [LOAD.8, LOAD.14]]
      - [movement-print, drop, *refused, [LOAD.8, LOAD.14]]
      - [movement-print, frontIsClear, *refused, [LOAD.8, LOAD.14]]
      - [movement-print, leftIsClear, *refused, [LOAD.8, LOAD.14]]
      - [movement-print, rightIsClear, *refused, [LOAD.8, LOAD.14]]
      - [movement-print, print, *runs, [LOAD.8, LOAD.14]]
      - [movement-print, count, *refused, [LOAD.8, LOAD.14]]
      - [movement-print, add, *refused, [LOAD.8, LOAD.14]]
      - [movement-print, getLast, *refused, [LOAD.8, LOAD.14]]
      - [movement-print, takeLast, *refused, [LOAD.8, LOAD.14]]
      - [with-sensing, move, *runs, [LOAD.8, LOAD.14]]
      - [with-sensing, turnLeft, *runs, [LOAD.8, LOAD.14]]
      - [with-sensing, turnRight, *runs, [LOAD.8, LOAD.14]]
      - [with-sensing, pick, *refused, [LOAD.8, LOAD.14]]
      - [with-sensing, drop, *refused, [LOAD.8, LOAD.14]]
      - [with-sensing, frontIsClear, *runs, [LOAD.8, LOAD.14]]
      - [with-sensing, leftIsClear, *runs, [LOAD.8, LOAD.14]]
      - [with-sensing, rightIsClear, *runs, [LOAD.8, LOAD.14]]
      - [with-sensing, print, *runs, [LOAD.8, LOAD.14]]
      - [with-sensing, count, *refused, [LOAD.8, LOAD.14]]
      - [with-sensing, add, *refused, [LOAD.8, LOAD.14]]
      - [with-sensing, getLast, *refused, [LOAD.8, LOAD.14]]
      - [with-sensing, takeLast, *refused, [LOAD.8, LOAD.14]]
      - [full, move, *runs, [LOAD.8]]
      - [full, turnLeft, *runs, [LOAD.8]]
      - [full, turnRight, *runs, [LOAD.8]]
      - [full, pick, *runs, [LOAD.8]]
      - [full, drop, *runs, [LOAD.8]]
      - [full, frontIsClear, *runs, [LOAD.8]]
      - [full, leftIsClear, *runs, [LOAD.8]]
      - [full, rightIsClear, *runs, [LOAD.8]]
      - [full, print, *runs, [LOAD.8]]
      - [full, count, *runs, [LOAD.8]]
      - [full, add, *runs, [LOAD.8]]
      - [full, getLast, *runs, [LOAD.8]]
      - [full, takeLast, *runs, [LOAD.8]]

  - name: a file that asks for <wanted> under <profile>
    rules: [LOAD.8, LOAD.13, LOAD.14]
    code: |
      .profile <wanted>
      Return
    profile: <profile>
    expect: <outcome>
    table:
      - [profile, wanted, outcome]
      - [basic-movement, basic-movement, *runs]
      - [basic-movement, movement-turns, *refused]
      - [basic-movement, movement-print, *refused]
      - [basic-movement, with-sensing, *refused]
      - [basic-movement, full, *refused]
      - [movement-turns, basic-movement, *runs]
      - [movement-turns, movement-turns, *runs]
      - [movement-turns, movement-print, *refused]
      - [movement-turns, with-sensing, *refused]
      - [movement-turns, full, *refused]
      - [movement-print, basic-movement, *runs]
      - [movement-print, movement-turns, *runs]
      - [movement-print, movement-print, *runs]
      - [movement-print, with-sensing, *refused]
      - [movement-print, full, *refused]
      - [with-sensing, basic-movement, *runs]
      - [with-sensing, movement-turns, *runs]
      - [with-sensing, movement-print, *runs]
      - [with-sensing, with-sensing, *runs]
      - [with-sensing, full, *refused]
      - [full, basic-movement, *runs]
      - [full, movement-turns, *runs]
      - [full, movement-print, *runs]
      - [full, with-sensing, *runs]
      - [full, full, *runs]

  - name: a modest builtinProfile does not excuse a builtin outside the launch's
    rules: [LOAD.8, LOAD.13, LOAD.14]
    code: |
      .profile basic-movement
      Return
      .function unused, 0, 0, void
      CallBuiltin pick
      Return
    profile: with-sensing
    expect: *refused

  - name: a launch that names no profile covers the full one
    rules: [LOAD.8, LOAD.13]
    code: |
      .profile full
      CallBuiltin pick
      Return
    expect: *runs

  - name: a profile does not outlast its load
    rules: [LOAD.8, START.3, LOAD.14]
    steps:
      - {do: run, code: &pick "CallBuiltin pick\nReturn", profile: basic-movement, expect: *refused}
      - {do: run, code: *pick, expect: *runs}

  - name: <builtin> under a launch profile spelled <profile>
    rules: [LOAD.12]
    code: |
      Return
      CallBuiltin <builtin>
    profile: <profile>
    expect: <outcome>
    table:
      - [profile, builtin, outcome]
      - [BASIC-MOVEMENT, turnLeft, *runs]
      - [BASIC-MOVEMENT, turnRight, *refused]
      - [With-Sensing, pick, *refused]
      - [no-such-lesson, takeLast, *runs]
      - [basic, pick, *runs]

  - name: a builtinProfile spelled <wanted> under <profile>
    rules: [LOAD.12, LOAD.13]
    code: |
      .profile <wanted>
      Return
    profile: <profile>
    expect: <outcome>
    table:
      - [profile, wanted, outcome]
      - [movement-turns, Movement-TURNS, *runs]
      - [with-sensing, no-such-lesson, *refused]
      - [full, no-such-lesson, *runs]
