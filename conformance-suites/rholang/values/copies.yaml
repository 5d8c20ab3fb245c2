# Values are copies: an instruction never changes a value that is also held elsewhere.
machine: rholang

define:
  list-changes: &list-changes
    - [op, wanted]
    - [ADD, [1, 2, 2]]
    - [CONCAT, [1, 2, 2]]
    - [DIFF, [1]]
  joins: &joins
    - [op]
    - [ADD]
    - [CONCAT]

cases:
  - name: <op> on <type> leaves the locals of both operands as they were
    rules: [VALUE.4]
    code: |
      LOAD_LOCAL 0
      LOAD_LOCAL 1
      <op>
      LOAD_LOCAL 0
      LOAD_LOCAL 1
      CREATE_LIST 3
    locals: [<a>, <b>]
    expect: {result: [<wanted>, <a>, <b>]}
    table:
      - [op, type, a, b, wanted]
      - [ADD, Lists, [1], [2], [1, 2]]
      - [CONCAT, Lists, [1], [2], [1, 2]]
      - [ADD, an empty List and a List, [], [2], [2]]
      - [CONCAT, an empty List and a List, [], [2], [2]]
      - [DIFF, Lists, [1, 2], [2, 3], [1]]
      - [DIFF, equal Lists, [1], [1], []]
      - [ADD, Strs, a, b, ab]
      - [CONCAT, Strs, a, b, ab]
      - [ADD, Ints, 7, 2, 9]
      - [SUB, Ints, 7, 2, 5]
      - [MUL, Ints, 7, 2, 14]
      - [DIV, Ints, 7, 2, 3]
      - [MOD, Ints, 7, 2, 1]
      - [AND, Bools, true, false, false]
      - [OR, Bools, false, true, true]
      - [CMP_EQ, unsorted Lists, [2, 1], [3, 1], false]

  - name: <op> leaves the local of its operand as it was
    rules: [VALUE.4]
    code: |
      LOAD_LOCAL 0
      <op>
      LOAD_LOCAL 0
      CREATE_LIST 2
    locals: [<a>]
    expect: {result: [<wanted>, <a>]}
    table:
      - [op, a, wanted]
      - [NEG, 5, -5]
      - [NOT, true, false]

  - name: <op> leaves a created List in its local as it was
    rules: [VALUE.4]
    code: |
      PUSH_INT 1
      PUSH_INT 2
      CREATE_LIST 2
      STORE_LOCAL 0
      LOAD_LOCAL 0
      LOAD_LOCAL 1
      <op>
      LOAD_LOCAL 0
      CREATE_LIST 2
    locals: [null, [2]]
    expect: {result: [<wanted>, [1, 2]]}
    table: *list-changes

  - name: <op> leaves a copy deeper on the stack as it was
    rules: [VALUE.4]
    code: |
      LOAD_LOCAL 0
      LOAD_LOCAL 0
      LOAD_LOCAL 1
      <op>
      CREATE_LIST 2
    locals: [[1, 2], [2]]
    expect: {result: [[1, 2], <wanted>]}
    table: *list-changes

  - name: <op> leaves a copy inside a Tuple as it was
    rules: [VALUE.4]
    code: |
      LOAD_LOCAL 0
      CREATE_TUPLE 1
      LOAD_LOCAL 0
      LOAD_LOCAL 1
      <op>
      CREATE_LIST 2
    locals: [[1, 2], [2]]
    expect: {result: [{tuple: [[1, 2]]}, <wanted>]}
    table: *list-changes

  - name: <op> leaves a copy in another local as it was
    rules: [VALUE.4]
    code: |
      LOAD_LOCAL 0
      STORE_LOCAL 2
      LOAD_LOCAL 0
      LOAD_LOCAL 1
      <op>
      STORE_LOCAL 0
      LOAD_LOCAL 0
      LOAD_LOCAL 2
      CREATE_LIST 2
    locals: [[1, 2], [2], null]
    expect: {result: [<wanted>, [1, 2]]}
    table: *list-changes

  - name: <op> leaves a copy in the continuation slot as it was
    rules: [VALUE.4]
    code: |
      LOAD_LOCAL 0
      CONT_STORE
      STORE_LOCAL 2
      LOAD_LOCAL 0
      LOAD_LOCAL 1
      <op>
      LOAD_LOCAL 2
      CONT_RESUME
      CREATE_LIST 2
    locals: [[1, 2], [2], null]
    expect: {result: [<wanted>, [1, 2]]}
    table: *list-changes

  # A VM whose CONT_RESUME empties the slot answers Nil the second time, but none may answer the changed List.
  - name: <op> on a resumed List does not change the List in the continuation slot
    rules: [VALUE.4]
    tags: ['regardless:CONT_RESUME.5']
    code: |
      LOAD_LOCAL 0
      CONT_STORE
      STORE_LOCAL 2
      LOAD_LOCAL 2
      CONT_RESUME
      LOAD_LOCAL 1
      <op>
      LOAD_LOCAL 2
      CONT_RESUME
      CREATE_LIST 2
    locals: [[1, 2], [2], null]
    expect: {result: [<wanted>, {one_of: [[1, 2], null]}]}
    table: *list-changes

  - name: <op> on a resumed Par does not change the Par in the continuation slot
    rules: [<rule>]
    tags: ['regardless:CONT_RESUME.5']
    code: |
      LOAD_LOCAL 0
      CONT_STORE
      STORE_LOCAL 1
      LOAD_LOCAL 1
      CONT_RESUME
      <code>
      LOAD_LOCAL 1
      CONT_RESUME
    locals: [{par: [{ref: a, code: NOP}]}, null]
    expect: {result: {one_of: [{par: [{ref: a, state: ready}]}, null]}}
    table:
      - [rule, op, code]
      - [VALUE.4, SPAWN_ASYNC, "LOAD_LOCAL 0\nSPAWN_ASYNC 2"]
      - [EVAL.4, EVAL, EVAL]

  - name: <op> on a resumed List leaves the local that it came from as it was
    rules: [VALUE.4]
    code: |
      LOAD_LOCAL 0
      CONT_STORE
      CONT_RESUME
      LOAD_LOCAL 1
      <op>
      LOAD_LOCAL 0
      CREATE_LIST 2
    locals: [[1, 2], [2]]
    expect: {result: [<wanted>, [1, 2]]}
    table: *list-changes

  - name: <op> on a peeked List leaves the channel as it was
    rules: [VALUE.4]
    steps:
      - {do: tell, name: '@3:box', value: [1, 2]}
      - do: run
        code: |
          LOAD_LOCAL 0
          PEEK 3
          LOAD_LOCAL 1
          <op>
        locals: [{name: '@3:box'}, [2]]
        expect: {result: <wanted>}
      - {do: ask, name: '@3:box', expect: {result: [1, 2]}}
    table: *list-changes

  - name: SPAWN_ASYNC on peeked Pars leaves their channels as they were
    rules: [VALUE.4]
    steps:
      - {do: tell, name: '@3:deeper', value: {par: [{ref: a, code: NOP}]}}
      - {do: tell, name: '@3:upper', value: {par: [{ref: b, code: NOP}]}}
      - do: run
        code: |
          LOAD_LOCAL 0
          PEEK 3
          LOAD_LOCAL 1
          PEEK 3
          SPAWN_ASYNC 2
        locals: [{name: '@3:deeper'}, {name: '@3:upper'}]
      - {do: ask, name: '@3:deeper', expect: {result: {par: [{ref: a, state: ready}]}}}
      - {do: ask, name: '@3:upper', expect: {result: {par: [{ref: b, state: ready}]}}}

  - name: <op> leaves a copy that was told as it was
    rules: [VALUE.4]
    steps:
      - do: run
        code: |
          LOAD_LOCAL 2
          LOAD_LOCAL 0
          TELL 3
          LOAD_LOCAL 0
          LOAD_LOCAL 1
          <op>
        locals: [[1, 2], [2], {name: '@3:box'}]
        expect: {result: <wanted>}
      - {do: ask, name: '@3:box', expect: {result: [1, 2]}}
    table: *list-changes

  - name: <op> on an asked List leaves the local that it came from as it was
    rules: [VALUE.4]
    code: |
      LOAD_LOCAL 2
      LOAD_LOCAL 0
      TELL 3
      LOAD_LOCAL 2
      ASK 3
      LOAD_LOCAL 1
      <op>
      LOAD_LOCAL 0
      CREATE_LIST 2
    locals: [[1, 2], [2], {name: '@3:box'}]
    expect: {result: [<wanted>, [1, 2]]}
    table: *list-changes

  - name: <op> leaves the string pool as it was
    rules: [VALUE.4]
    code: |
      PUSH_STR 0
      PUSH_STR 1
      <op>
      PUSH_STR 0
      PUSH_STR 1
      CREATE_LIST 3
    strings: [tea, pot]
    expect: {result: [teapot, tea, pot]}
    table: *joins

  - name: <op> leaves the next empty List empty
    rules: [VALUE.4]
    code: |
      CREATE_LIST 0
      LOAD_LOCAL 0
      <op>
      CREATE_LIST 0
      CREATE_LIST 2
    locals: [[1]]
    expect: {result: [[1], []]}
    table: *joins

  # A List with spare room behind it must not lend that room twice.
  - name: <op> extends one joined List in two ways
    rules: [VALUE.4]
    code: |
      LOAD_LOCAL 0
      LOAD_LOCAL 1
      <op>
      STORE_LOCAL 0
      LOAD_LOCAL 0
      LOAD_LOCAL 2
      <op>
      LOAD_LOCAL 0
      LOAD_LOCAL 3
      <op>
      CREATE_LIST 2
    locals: [[1, 2], [3], [4], [5]]
    expect: {result: [[1, 2, 3, 4], [1, 2, 3, 5]]}
    table: *joins

  - name: <op> of <what> gives a List of its own
    rules: [VALUE.4]
    code: |
      LOAD_LOCAL 0
      LOAD_LOCAL 1
      <op>
      LOAD_LOCAL 2
      CONCAT
      LOAD_LOCAL 0
      LOAD_LOCAL 1
      CREATE_LIST 3
    locals: [<a>, <b>, [2]]
    expect: {result: [[1, 2], <a>, <b>]}
    table:
      - [op, what, a, b]
      - [ADD, a List and an empty List, [1], []]
      - [CONCAT, a List and an empty List, [1], []]
      - [DIFF, a List and an empty List, [1], []]
      - [ADD, an empty List and a List, [], [1]]
      - [CONCAT, an empty List and a List, [], [1]]

  - name: <op> leaves the next push of the same operand as it was
    rules: [<op>.1]
    code: |
      <push>
      <op>
      <push>
      CREATE_LIST 2
    expect: {result: <wanted>}
    table:
      - [op, push, wanted]
      - [NEG, PUSH_INT 1, [-1, 1]]
      - [NOT, PUSH_BOOL true, [false, true]]
