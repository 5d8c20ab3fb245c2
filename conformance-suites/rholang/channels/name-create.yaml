# The spelling of ids is a convention, so the other cases look only at the prefix.
machine: rholang

define:
  kinds: &kinds
    - [kind]
    - [0]
    - [3]
    - [10]
    - [128]
    - [255]
    - [256]
    - [259]
    - [32767]
    - [32768]
    - [65535]

cases:
  - name: NAME_CREATE <kind> pushes one Name of that kind
    rules: [NAME_CREATE.1]
    code: |
      PUSH_INT 7
      NAME_CREATE <kind>
      CREATE_LIST 2
    expect: {result: [7, {name: {matches: '@<kind>:.+'}}]}
    table: *kinds

  - name: a fresh name of kind <kind> serves as a channel of that kind
    rules: [NAME_CREATE.1]
    code: |
      NAME_CREATE <kind>
      STORE_LOCAL 0
      LOAD_LOCAL 0
      PUSH_INT 5
      TELL <kind>
      LOAD_LOCAL 0
      PEEK <kind>
      LOAD_LOCAL 0
      ASK <kind>
      CREATE_LIST 3
    locals: [Nil]
    expect: {result: [true, 5, 5]}
    table:
      - [kind]
      - [0]
      - [259]
      - [65535]

  - name: each NAME_CREATE takes its own kind
    rules: [NAME_CREATE.1]
    code: |
      NAME_CREATE 3
      NAME_CREATE 4
      CREATE_LIST 2
    expect: {result: [{name: {matches: '@3:.+'}}, {name: {matches: '@4:.+'}}]}

  - name: two names differ <when>
    rules: [NAME_CREATE.2]
    code: |
      NAME_CREATE 3
      <between>
      NAME_CREATE 3
      CMP_EQ
    locals: [Nil]
    expect: {result: false}
    table:
      - [when, between]
      - [when made one after the other, NOP]
      - [with one of another kind between them, "NAME_CREATE 4\nPOP"]
      - [with a continuation between them, "PUSH_NIL\nCONT_STORE\nPOP"]
      - [when the first was used and emptied, "STORE_LOCAL 0\nLOAD_LOCAL 0\nPUSH_INT 1\nTELL 3\nPOP\nLOAD_LOCAL 0\nASK 3\nPOP\nLOAD_LOCAL 0"]

  - name: <opcode> finds nothing on a fresh name
    rules: [NAME_CREATE.2]
    code: |
      PUSH_INT 7
      NAME_CREATE 3
      <opcode> 3
      CREATE_LIST 2
    expect: {result: [7, Nil]}
    table:
      - [opcode]
      - [ASK]
      - [PEEK]

  - name: a value told on one fresh name is not on the next
    rules: [NAME_CREATE.2]
    code: |
      NAME_CREATE 3
      PUSH_INT 1
      TELL 3
      NAME_CREATE 3
      PEEK 3
    expect: {result: Nil}

  # The second process may well mint the name that the first has used.
  - name: creating a name takes nothing from a channel that is in use
    rules: [NAME_CREATE.2]
    tags: ['regardless:NAME_CREATE.3']
    steps:
      - do: run
        ref: first
        code: |
          NAME_CREATE 3
          STORE_LOCAL 1
          LOAD_LOCAL 1
          PUSH_INT 5
          TELL 3
          LOAD_LOCAL 0
          LOAD_LOCAL 1
          TELL 3
        locals: [{name: '@3:q'}, Nil]
      - do: run
        ref: second
        code: |
          NAME_CREATE 3
          LOAD_LOCAL 0
          ASK 3
          ASK 3
        locals: [{name: '@3:q'}]
        expect: {result: 5}

  # Each name is marked with a value, so one that comes round again is not empty.
  - name: one NAME_CREATE in a loop makes 1100 different names
    rules: [NAME_CREATE.2]
    code: |
      again:
      NAME_CREATE 3
      STORE_LOCAL 1
      LOAD_LOCAL 1
      PEEK 3
      PUSH_NIL
      CMP_EQ
      LOAD_LOCAL 2
      AND
      STORE_LOCAL 2
      LOAD_LOCAL 1
      PUSH_INT 1
      TELL 3
      POP
      LOAD_LOCAL 0
      PUSH_INT 1
      SUB
      STORE_LOCAL 0
      LOAD_LOCAL 0
      PUSH_INT 0
      CMP_GT
      BRANCH_TRUE again
      LOAD_LOCAL 2
    locals: [1100, Nil, true]
    expect: {result: true}

  # Each turn makes 64 names and keeps the last.
  - name: names have not come round after 65536 of them
    rules: [NAME_CREATE.2]
    code: |
      NAME_CREATE 4
      STORE_LOCAL 1
      again:
      <four><four><four><four><four><four><four><four><four><four><four><four><four><four><four><four>
      STORE_LOCAL 2
      CREATE_LIST 63
      POP
      LOAD_LOCAL 0
      PUSH_INT 1
      SUB
      STORE_LOCAL 0
      LOAD_LOCAL 0
      PUSH_INT 0
      CMP_GT
      BRANCH_TRUE again
      LOAD_LOCAL 1
      LOAD_LOCAL 2
      CMP_EQ
    locals: [1024, Nil, Nil]
    expect: {result: false}
    table:
      - [four]
      - ["NAME_CREATE 4\nNAME_CREATE 4\nNAME_CREATE 4\nNAME_CREATE 4\n"]

  - name: name ids count from 1
    rules: [NAME_CREATE.3]
    code: |
      NAME_CREATE 3
      NAME_CREATE 3
      NAME_CREATE 3
      CREATE_LIST 3
    expect: {result: [{name: '@3:1'}, {name: '@3:2'}, {name: '@3:3'}]}

  - name: one counter serves all kinds
    rules: [NAME_CREATE.3]
    code: |
      NAME_CREATE 3
      NAME_CREATE 4
      NAME_CREATE 3
      CREATE_LIST 3
    expect: {result: [{name: '@3:1'}, {name: '@4:2'}, {name: '@3:3'}]}

  - name: continuations use up no name ids
    rules: [NAME_CREATE.3]
    code: |
      PUSH_NIL
      CONT_STORE
      NAME_CREATE 3
    expect: {result: {name: '@3:1'}}

  - name: the count does not pass over a name that has an entry
    rules: [NAME_CREATE.3]
    steps:
      - {do: tell, name: '@3:1', value: 5}
      - {do: run, code: NAME_CREATE 3, expect: {result: {name: '@3:1'}}}

  - name: name number <count> has that id in decimal
    rules: [NAME_CREATE.3]
    code: |
      again:
      NAME_CREATE 3
      STORE_LOCAL 1
      LOAD_LOCAL 0
      PUSH_INT 1
      SUB
      STORE_LOCAL 0
      LOAD_LOCAL 0
      PUSH_INT 0
      CMP_GT
      BRANCH_TRUE again
      LOAD_LOCAL 1
    locals: [<count>, Nil]
    expect: {result: {name: '@3:<count>'}}
    table:
      - [count]
      - [10]
      - [300]
