machine: rholang
cases:
  - name: SUB takes the upper value from the deeper one
    rules: [SUB.1]
    code: |
      PUSH_INT 10
      PUSH_INT 3
      SUB
    expect: {result: 7}

  - name: a peeked value can still be asked
    rules: [FIFO.3]
    steps:
      - {do: tell, name: orders, value: tea}
      - {do: peek, name: orders, expect: {result: tea}}
      - {do: ask, name: orders, expect: {result: tea}}

  - name: NEG turns <given> into <wanted>
    rules: [NEG.1]
    code: |
      LOAD_LOCAL 0
      NEG
    locals: [<given>]
    expect: {result: <wanted>}
    table:
      - [given, wanted]
      - [5, -5]
      - [-4294967296, 4294967296]
