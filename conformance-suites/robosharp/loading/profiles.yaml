# Builtin profiles: the launch's, and the one that a file asks for.
machine: robosharp

define:
  - &refused {fault: InvalidBuiltin, status: rejected, stdout: []}
  - &runs {status: completed}

cases:
  - name: an unreached <builtin> under <profile>
    rules: [LOAD.8]
    code: |
      Return
      CallBuiltin <builtin>
    profile: <profile>
    expect: <outcome>
    table:
      - [profile, builtin, outcome]
      - [basic-movement, move, *runs]
      - [basic-movement, turnLeft, *runs]
      - [basic-movement, turnRight, *refused]
      - [basic-movement, pick, *refused]
      - [basic-movement, drop, *refused]
      - [basic-movement, frontIsClear, *refused]
      - [basic-movement, leftIsClear, *refused]
      - [basic-movement, rightIsClear, *refused]
      - [basic-movement, print, *refused]
      - [basic-movement, count, *refused]
      - [basic-movement, add, *refused]
      - [basic-movement, getLast, *refused]
      - [basic-movement, takeLast, *refused]
      - [movement-turns, move, *runs]
      - [movement-turns, turnLeft, *runs]
      - [movement-turns, turnRight, *runs]
      - [movement-turns, pick, *refused]
      - [movement-turns, drop, *refused]
      - [movement-turns, frontIsClear, *refused]
      - [movement-turns, leftIsClear, *refused]
      - [movement-turns, rightIsClear, *refused]
      - [movement-turns, print, *refused]
      - [movement-turns, count, *refused]
      - [movement-turns, add, *refused]
      - [movement-turns, getLast, *refused]
      - [movement-turns, takeLast, *refused]
      - [movement-print, move, *runs]
      - [movement-print, turnLeft, *runs]
      - [movement-print, turnRight, *runs]
      - [movement-print, pick, *refused]
      - [movement-print, drop, *refused]
      - [movement-print, frontIsClear, *refused]
      - [movement-print, leftIsClear, *refused]
      - [movement-print, rightIsClear, *refused]
      - [movement-print, print, *runs]
      - [movement-print, count, *refused]
      - [movement-print, add, *refused]
      - [movement-print, getLast, *refused]
      - [movement-print, takeLast, *refused]
      - [with-sensing, move, *runs]
      - [with-sensing, turnLeft, *runs]
      - [with-sensing, turnRight, *runs]
      - [with-sensing, pick, *refused]
      - [with-sensing, drop, *refused]
      - [with-sensing, frontIsClear, *runs]
      - [with-sensing, leftIsClear, *runs]
      - [with-sensing, rightIsClear, *runs]
      - [with-sensing, print, *runs]
      - [with-sensing, count, *refused]
      - [with-sensing, add, *refused]
      - [with-sensing, getLast, *refused]
      - [with-sensing, takeLast, *refused]
      - [full, move, *runs]
      - [full, turnLeft, *runs]
      - [full, turnRight, *runs]
      - [full, pick, *runs]
      - [full, drop, *runs]
      - [full, frontIsClear, *runs]
      - [full, leftIsClear, *runs]
      - [full, rightIsClear, *runs]
      - [full, print, *runs]
      - [full, count, *runs]
      - [full, add, *runs]
      - [full, getLast, *runs]
      - [full, takeLast, *runs]

  - name: a file that asks for <wanted> under <profile>
    rules: [LOAD.8]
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
    rules: [LOAD.8]
    code: |
      .profile basic-movement
      Return
      .function unused, 0, 0, void
      CallBuiltin pick
      Return
    profile: with-sensing
    expect: *refused

  - name: a launch that names no profile covers the full one
    rules: [LOAD.8]
    code: |
      .profile full
      CallBuiltin pick
      Return
    expect: *runs

  - name: a profile does not outlast its load
    rules: [LOAD.8, START.3]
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
    rules: [LOAD.12]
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
