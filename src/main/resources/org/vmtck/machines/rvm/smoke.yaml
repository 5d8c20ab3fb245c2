# What `vmtck smoke` plays. Each name is printed as a check, and the first case is also sent in bursts.
machine: rvm
define:
  - &echo |
    LoadInput r0
    Return r0
  - &line Sphinx of black quartz, judge my vow, and then judge it again so that this line grows long.
  - &ten [*line, *line, *line, *line, *line, *line, *line, *line, *line, *line]
  - &hundred [*ten, *ten, *ten, *ten, *ten, *ten, *ten, *ten, *ten, *ten]
cases:
  - name: runs a program, and answers its result and state
    code: |
      Load r1, 7
      Return r1
    expect: {result: 7, state: completed}
  - name: answers a fault as a reply with its id
    code: AssertNotUndefined r0
    expect: {fault: AssertionFailed, state: error}
  - {name: answers null as a result, code: *echo, input: null, expect: {result: null}}
  - {name: tells Undefined from null, code: Return r0, expect: {result: Undefined}}
  - {name: keeps all 64 bits of an integer, code: *echo, input: 9007199254740993, expect: {result: 9007199254740993}}
  - {name: reads and writes sets and objects, code: *echo, input: {a: {set: [1.5]}}, expect: {result: {a: {set: [1.5]}}}}
  - {name: reads and writes UTF-8, code: *echo, input: "é漢😀 \"\n", expect: {result: "é漢😀 \"\n"}}
  - name: reads a line of more than 64 KiB
    code: *echo
    input: 7
    data: [*hundred, *hundred, *hundred, *hundred, *hundred, *hundred, *hundred, *hundred]
    expect: {result: 7}
  - name: keeps its VM from one command to the next
    steps:
      - {do: load, code: *echo, input: 1}
      - {do: execute, expect: {result: 1}}
