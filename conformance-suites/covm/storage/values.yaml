# StoreP and LoadP, for a user who may do both.
machine: covm

define:
  - &writer
    do: set_up
    auth: {user: ana, roles: [{namespace: default, role: reader}, {namespace: default, role: writer}]}
    backend: {accounts: [{user: ana, quota: 100000}]}

cases:
  - name: StoreP pops one value into the backend
    rules: [STORE_P.1]
    tags: [D9]
    steps:
      - *writer
      - do: run
        code: |
          push 7
          push 42
          storep fund
        expect: {stack: [7], storage: [{namespace: default, key: fund, value: {matches: '.+'}}]}

  - name: <value> is read back in a later run
    rules: [STORE_P.1, LOAD_P.1]
    steps:
      - *writer
      - {do: run, code: "push <value>\nstorep fund", expect: {stack: []}}
      - {do: run, code: loadp fund, expect: {stack: [<value>]}}
    table:
      - [value]
      - [0]
      - [42]
      - [-2.5]
      - ["0.30000000000000004"]
      - [16777217]
      - [9007199254740991]
      - ["123456789012345680000000"]
      - ["0.000000000000000000001234567"]

  - name: a value that a call stored outlasts the call
    rules: [STORE_P.1]
    tags: [D9]
    steps:
      - *writer
      - do: run
        code: |
          def keep(n):
              load n
              storep fund
              push 1
          # end
          push 42
          call keep
          loadp fund
        expect: {stack: [1, 42]}

  - name: a call reads what its caller stored
    rules: [LOAD_P.1]
    steps:
      - *writer
      - do: run
        code: |
          def read():
              loadp fund
          # end
          push 42
          storep fund
          call read
        expect: {stack: [42]}

  - name: StoreP replaces <old> with <new>
    rules: [STORE_P.1]
    steps:
      - *writer
      - {do: run, code: "push <old>\nstorep k\npush <new>\nstorep k\nloadp k", expect: {stack: [<new>]}}
    table:
      - [old, new]
      - [1, 2]
      - [1, 1000]
      - [1000, 1]
      - [5, 0]

  - name: each key has a value of its own
    rules: [STORE_P.1, LOAD_P.1]
    steps:
      - *writer
      - do: run
        code: |
          push 1
          storep fund
          push 2
          storep funds
          loadp funds
          loadp fund
        expect: {stack: [2, 1]}

  - name: LoadP pushes what the host put there, and leaves it there
    rules: [LOAD_P.1]
    steps:
      - *writer
      - {do: set_up, backend: {values: [{namespace: default, key: fund, value: "12.5"}]}}
      - do: run
        code: |
          push 7
          loadp fund
          loadp fund
        expect: {stack: [7, 12.5, 12.5], storage: [{namespace: default, key: fund, value: "12.5"}]}

  - name: LoadP asks the backend each time
    rules: [LOAD_P.1]
    steps:
      - *writer
      - {do: run, code: "push 1\nstorep k\nloadp k\npop"}
      - {do: set_up, backend: {values: [{namespace: default, key: k, value: "2"}]}}
      - {do: run, code: loadp k, expect: {stack: [2]}}

  - name: StoreP on an empty stack writes nothing
    rules: [ERROR.1]
    steps:
      - *writer
      - {do: run, code: storep k, expect: {fault: StackUnderflow, storage: []}}

  - name: a write is not undone by a later error
    rules: [STORE_P.1, ERROR.2]
    tags: [D9]
    steps:
      - *writer
      - do: run
        code: |
          push 1
          storep early
          load missing
          push 2
          storep late
        expect: {fault: VariableNotFound, storage: [{namespace: default, key: early, value: {matches: '.+'}}]}

  - name: one name holds one value in memory and another in storage
    rules: [STORAGE.1]
    tags: [D9]
    steps:
      - *writer
      - do: run
        code: |
          push 1
          store x
          push 2
          storep x
          load x
          push 3
          store x
          loadp x
        expect: {stack: [1, 2], memory: {x: 3}}

  - name: neither StoreP nor LoadP makes a variable
    rules: [STORAGE.1]
    tags: [D9]
    steps:
      - *writer
      - {do: run, code: "push 1\nstorep x\nloadp x\nload x", expect: {fault: VariableNotFound, memory: {}}}

  - name: Store does not write to the backend
    rules: [STORAGE.1]
    steps:
      - *writer
      - {do: run, code: "push 1\nstore x", expect: {storage: []}}

  - name: LoadP does not fall back on a variable
    rules: [STORAGE.1, LOAD_P.2]
    steps:
      - *writer
      - {do: run, code: "push 1\nstore x\nloadp x", expect: {fault: StorageError, cause: NotFound}}

  - name: <value> is kept as its shortest text
    rules: [STORE_P.2]
    steps:
      - *writer
      - {do: run, code: "push <value>\nstorep k", expect: {storage: [{namespace: default, key: k, value: <text>}]}}
    table:
      - [value, text]
      - ["0", "0"]
      - ["-0.0", "-0"]
      - ["42.0", "42"]
      - ["100", "100"]
      - ["-7", "-7"]
      - ["0.5", "0.5"]
      - ["10.05", "10.05"]
      - ["-0.1", "-0.1"]
      - ["0.30000000000000004", "0.30000000000000004"]
      - ["1e7", "10000000"]
      - ["1e16", "10000000000000000"]
      - ["1e21", "1000000000000000000000"]
      - ["2e23", "200000000000000000000000"]
      - ["9223372036854775808", "9223372036854776000"]
      - ["1.5e-7", "0.00000015"]
      - ["1.7976931348623157e308", {matches: '179769313486231570{292}'}]
      - ["5e-324", {matches: '0\.0{323}5'}]
      - ["nan", "NaN"]
      - ["inf", "inf"]
      - ["-inf", "-inf"]

  - name: a value halfway between two shortest texts is kept as either
    rules: [STORE_P.2]
    tags: [D35]
    steps:
      - *writer
      - do: run
        code: "push 562949953421313.25\nstorep k"
        expect: {storage: [{namespace: default, key: k, value: {one_of: ["562949953421313.2", "562949953421313.3"]}}]}

  - name: the text <text> is read as <value>
    rules: [LOAD_P.1, STORE_P.2]
    steps:
      - *writer
      - {do: set_up, backend: {values: [{namespace: default, key: k, value: <text>}]}}
      - {do: run, code: loadp k, expect: {stack: [<value>]}}
    table:
      - [text, value]
      - ["NaN", "NaN"]
      - ["inf", "Infinity"]
      - ["-inf", "-Infinity"]
      - ["-0", "-0.0"]

  - name: LoadP of a missing key makes none
    rules: [LOAD_P.2]
    steps:
      - *writer
      - {do: run, code: loadp k, expect: {fault: StorageError, cause: NotFound, storage: []}}

  - name: the text '<text>' is no number
    rules: [LOAD_P.2]
    steps:
      - *writer
      - {do: set_up, backend: {values: [{namespace: default, key: k, value: <text>}]}}
      - {do: run, code: loadp k, expect: {fault: StorageError, cause: NotANumber}}
    table:
      - [text]
      - [""]
      - ["tea"]
      - ["12 coins"]
      - ["1,5"]
      - ["1.2.3"]
      - ["-"]
      - ["1f"]
      - ["0x10"]
      - ["true"]

  - name: the key <other> is not the key fund
    rules: [LOAD_P.2, DSL.10]
    steps:
      - *writer
      - {do: run, code: "push 1\nstorep fund\nloadp <other>", expect: {fault: StorageError, cause: NotFound}}
    table:
      - [other]
      - [Fund]
      - ['"fund"']
