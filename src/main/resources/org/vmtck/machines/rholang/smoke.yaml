# What `vmtck smoke` plays. Each name is printed as a check, and the first case is also sent in bursts.
machine: rholang
define:
  - &line The quick brown fox jumps over the lazy dog, and then goes on to make this line a long one.
  - &ten [*line, *line, *line, *line, *line, *line, *line, *line, *line, *line]
  - &hundred [*ten, *ten, *ten, *ten, *ten, *ten, *ten, *ten, *ten, *ten]
cases:
  - name: runs a program, and answers its result, state and events
    code: PUSH_INT 7
    expect: {result: 7, state: {value: 7}, events: [{value: main}], stack: [7], locals: []}
  - name: answers a fault as a reply with its id
    code: |
      PUSH_INT 7
      PUSH_NIL
      ADD
    expect: {fault: TypeMismatch, state: error, events: [{error: main}]}
  - name: answers Nil as a null result
    code: PUSH_NIL
    expect: {result: null}
  - name: keeps all 64 bits of an Int
    code: LOAD_LOCAL 0
    locals: [9007199254740993]
    expect: {result: 9007199254740993}
  - name: reads and writes UTF-8, and escapes a line break
    code: PUSH_STR 0
    strings: ["é漢😀 \"\n"]
    expect: {result: "é漢😀 \"\n"}
  - name: reads a line of more than 64 KiB
    code: PUSH_INT 7
    locals: [*hundred, *hundred, *hundred, *hundred, *hundred, *hundred, *hundred, *hundred]
    expect: {result: 7}
  - name: keeps its state from one command to the next
    steps:
      - {do: tell, name: smoke, value: 1}
      - {do: peek, name: smoke, expect: {result: 1}}
  - name: forgets its state at begin
    steps:
      - {do: peek, name: smoke, expect: {empty: true}}
