# DumpStack, DumpMemory and DumpState.
machine: covm

cases:
  - name: <op> changes nothing, and the program goes on
    rules: [DUMP.1]
    tags: [D20]
    code: |
      push 1
      store x
      push 2
      push 3
      <op>
      push 4
    expect: {stack: [2, 3, 4], memory: {x: 1}}
    table:
      - [op]
      - [dumpstack]
      - [dumpmemory]
      - [dumpstate]

  - name: <op> needs no value
    rules: [DUMP.1]
    code: <op>
    expect: {stack: [], memory: {}}
    table:
      - [op]
      - [dumpstack]
      - [dumpmemory]
      - [dumpstate]

  - name: DumpStack lists the values from the bottom
    rules: [DUMP_STACK.1]
    code: |
      dumpstack
      push 3
      push 1
      push 2.5
      dumpstack
    expect: {events: [{tag: stack, message: "[]"}, {tag: stack, message: "[3.0, 1.0, 2.5]"}]}

  - name: DumpStack in a call shows the caller's values
    rules: [DUMP_STACK.1, CALL.5]
    code: |
      def f(a):
          push 3
          dumpstack
      # end
      push 1
      push 2
      call f
    expect: {events: [{tag: stack, message: "[1.0, 3.0]"}]}

  - name: <a> is dumped as <text>
    rules: [DUMP.2]
    code: |
      push <a>
      dumpstack
    expect: {events: [{tag: stack, message: "[<text>]"}]}
    table:
      - [a, text]
      - ["0", "0.0"]
      - ["-0.0", "-0.0"]
      - ["-7", "-7.0"]
      - ["100", "100.0"]
      - ["0.1", "0.1"]
      - ["0.30000000000000004", "0.30000000000000004"]
      - ["1e7", "10000000.0"]
      - ["123456789.125", "123456789.125"]
      - ["1e15", "1000000000000000.0"]
      - ["9999999999999998", "9999999999999998.0"]
      - ["1e16", "1e16"]
      - ["-1e16", "-1e16"]
      - ["1.25e16", "1.25e16"]
      - ["1e23", "1e23"]
      - ["2e23", "2e23"]
      - ["1.7976931348623157e308", "1.7976931348623157e308"]
      - ["0.001", "0.001"]
      - ["0.0001", "0.0001"]
      - ["-0.00025", "-0.00025"]
      - ["0.000099", "9.9e-5"]
      - ["0.00001", "1e-5"]
      - ["-1.5e-7", "-1.5e-7"]
      - ["5e-324", "5e-324"]
      - ["nan", "NaN"]
      - ["inf", "inf"]
      - ["-inf", "-inf"]

  - name: a number halfway between two shortest texts is dumped as either
    rules: [DUMP.2]
    tags: [D35]
    code: |
      push 562949953421313.25
      dumpstack
    expect: {events: [{tag: stack, message: {one_of: ["[562949953421313.2]", "[562949953421313.3]"]}}]}

  - name: DumpMemory lists the variables
    rules: [DUMP_MEMORY.1]
    code: |
      dumpmemory
      push 1
      store x
      dumpmemory
    expect: {events: [{tag: memory, message: "{}"}, {tag: memory, message: '{"x": 1.0}'}]}

  - name: DumpMemory lists two variables in any order
    rules: [DUMP_MEMORY.1, DUMP.2]
    code: |
      push 1e16
      store x
      push 2.5
      store y
      dumpmemory
    expect: {events: [{tag: memory, message: {one_of: ['{"x": 1e16, "y": 2.5}', '{"y": 2.5, "x": 1e16}']}}]}

  - name: DumpMemory in a call shows only its memory
    rules: [DUMP_MEMORY.1, MEMORY.1]
    tags: [D5]
    code: |
      push 1
      store x
      def f(a):
          dumpmemory
      # end
      push 2
      call f
      dumpmemory
    expect: {events: [{tag: memory, message: '{"a": 2.0}'}, {tag: memory, message: '{"x": 1.0}'}]}

  - name: DumpMemory spells the name <name>
    rules: [DUMP_MEMORY.1]
    code: |
      push 1
      store <name>
      dumpmemory
    expect: {events: [{tag: memory, message: <text>}]}
    table:
      - [name, text]
      - ['"x"', '{"\"x\"": 1.0}']
      - ['a\b', '{"a\\b": 1.0}']
      - [año, '{"año": 1.0}']

  - name: DumpMemory gives a tab in a name as it is, or escaped
    rules: [DUMP_MEMORY.1, JSON.1]
    tags: [D35]
    json: [{Push: 1}, {Store: "a\tb"}, DumpMemory]
    expect: {events: [{tag: memory, message: {one_of: ["{\"a\tb\": 1.0}", '{"a\tb": 1.0}']}}]}

  - name: DumpState of a new VM
    rules: [DUMP_STATE.1]
    code: dumpstate
    expect: {events: [{tag: vm_state, message: "Stack: []\nMemory: {}\nFunctions: 0"}]}

  - name: DumpState counts the names defined so far
    rules: [DUMP_STATE.1]
    code: |
      def f():
          push 1
      # end
      def g():
          push 2
      # end
      def f():
          push 3
      # end
      push 4
      store x
      push 1
      push 2.5
      dumpstate
      def h():
          push 5
    expect: {events: [{tag: vm_state, message: "Stack: [1.0, 2.5]\nMemory: {\"x\": 4.0}\nFunctions: 2"}]}

  - name: DumpState in a call shows its memory
    rules: [DUMP_STATE.1, DUMP.2]
    code: |
      push 1
      store x
      def f(a):
          dumpstate
      # end
      push inf
      push 1e-5
      call f
    expect: {events: [{tag: vm_state, message: "Stack: [inf]\nMemory: {\"a\": 1e-5}\nFunctions: 1"}]}

  - name: <op> is heard
    rules: [DUMP.3]
    code: |
      push 1
      store x
      push 2
      <op>
    expect: {events: {none_of: [[]]}}
    table:
      - [op]
      - [dumpstack]
      - [dumpmemory]
      - [dumpstate]
