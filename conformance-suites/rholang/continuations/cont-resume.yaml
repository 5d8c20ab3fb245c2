machine: rholang

define:
  values-in-and-out: &values-in-and-out
    - [what, value, shown]
    - [the Int 0, 0, 0]
    - [the Int 1, 1, 1]
    - [the least Int, -9223372036854775808, -9223372036854775808]
    - [an odd Int above 53 bits, 9007199254740993, 9007199254740993]
    - ['true', true, true]
    - ['false', false, false]
    - [an empty Str, '', '']
    - [the Str true, 'true', 'true']
    - [the Str 1, '1', '1']
    - [a Str that looks like a Name, '@3:q', '@3:q']
    - [a Name, {name: '@3:other'}, {name: '@3:other'}]
    - [an empty List, [], []]
    - [a List of one item, [1], [1]]
    - [a nested List, [true, [Nil, é], {name: '@3:q'}], [true, [Nil, é], {name: '@3:q'}]]
    - [an empty Tuple, {tuple: []}, {tuple: []}]
    - [a Tuple, {tuple: [true, 1]}, {tuple: [true, 1]}]
    - [an empty Map, {map: []}, {map: []}]
    - [a Map, {map: [[key, 1]]}, {map: [[key, 1]]}]
    - [an empty Par, {par: []}, {par: []}]
    - [a Par, {par: [{ref: child, code: PUSH_INT 5}]}, {par: [{ref: child, state: ready}]}]
    - ['Nil', Nil, Nil]
  values-but-int: &values-but-int
    - [what, value]
    - ['true', true]
    - ['false', false]
    - [an empty Str, '']
    - [the Str true, 'true']
    - [the Str 1, '1']
    - [a Str that looks like a Name, '@3:q']
    - [a Name, {name: '@3:other'}]
    - [an empty List, []]
    - [a List of one item, [1]]
    - [a nested List, [true, [Nil, é], {name: '@3:q'}]]
    - [an empty Tuple, {tuple: []}]
    - [a Tuple, {tuple: [true, 1]}]
    - [an empty Map, {map: []}]
    - [a Map, {map: [[key, 1]]}]
    - [an empty Par, {par: []}]
    - [a Par, {par: [{ref: child, code: PUSH_INT 5}]}]
    - ['Nil', Nil]

cases:
  - name: CONT_RESUME puts <what> in place of its id
    rules: [CONT_RESUME.1]
    code: |
      PUSH_INT 7
      LOAD_LOCAL 0
      CONT_STORE
      CONT_RESUME
      CREATE_LIST 2
    locals: [<value>]
    expect: {result: [7, <shown>]}
    table: *values-in-and-out

  - name: an id is a plain Int, which may be worked out anew
    rules: [CONT_RESUME.1]
    tags: ['regardless:CONT_STORE.5']
    code: |
      PUSH_STR "kept"
      CONT_STORE
      PUSH_INT 1000
      ADD
      PUSH_INT 1000
      SUB
      CONT_RESUME
    expect: {result: kept}

  - name: an id may travel through a channel
    rules: [CONT_RESUME.1]
    code: |
      LOAD_LOCAL 0
      PUSH_STR "kept"
      CONT_STORE
      TELL 3
      LOAD_LOCAL 0
      ASK 3
      CONT_RESUME
    locals: [{name: '@3:q'}]
    expect: {result: kept}

  - name: CONT_RESUME goes on to the next instruction, not back to the store
    rules: [CONT_RESUME.1]
    code: |
      PUSH_INT 0
      CONT_STORE
      LOAD_LOCAL 0
      PUSH_INT 1
      ADD
      STORE_LOCAL 0
      CONT_RESUME
      LOAD_LOCAL 0
      CREATE_LIST 2
    locals: [0]
    expect: {result: [0, 1]}

  - name: each of 300 continuations is resumed under its own id
    rules: [CONT_RESUME.1]
    code: |
      again:
      LOAD_LOCAL 0
      CONT_STORE
      CONT_RESUME
      LOAD_LOCAL 1
      ADD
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
    locals: [300, 0]
    expect: {result: 45150}

  - name: an id that is off by <offset> gives Nil
    rules: [CONT_RESUME.2]
    tags: ['regardless:CONT_STORE.5']
    code: |
      PUSH_INT 7
      PUSH_STR "kept"
      CONT_STORE
      LOAD_LOCAL 0
      ADD
      CONT_RESUME
      CREATE_LIST 2
    locals: [<offset>]
    expect: {result: [7, Nil]}
    table:
      - [offset]
      - [1]
      - [-1]
      - [256]
      - [65536]
      - [2147483648]
      - [4294967296]
      - [-4294967296]
      - [9007199254740992]
      - [-9223372036854775808]

  - name: the id <id> gives Nil while nothing is stored
    rules: [CONT_RESUME.2]
    code: |
      PUSH_INT 7
      LOAD_LOCAL 0
      CONT_RESUME
      CREATE_LIST 2
    locals: [<id>]
    expect: {result: [7, Nil]}
    table:
      - [id]
      - [0]
      - [1]
      - [-1]
      - [9223372036854775807]

  - name: the id <id> does not resume continuation 1
    rules: [CONT_RESUME.2, CONT_STORE.5]
    code: |
      PUSH_STR "kept"
      CONT_STORE
      LOAD_LOCAL 0
      CONT_RESUME
    locals: [<id>]
    expect: {result: Nil}
    table:
      - [id]
      - [0]
      - [-1]

  - name: CONT_RESUME refuses <what>
    rules: [CONT_RESUME.3]
    code: |
      PUSH_INT 5
      CONT_STORE
      LOAD_LOCAL 0
      CONT_RESUME
    locals: [<value>]
    expect: {fault: TypeMismatch}
    table: *values-but-int

  - name: CONT_RESUME refuses <what> while nothing is stored
    rules: [CONT_RESUME.3]
    code: |
      LOAD_LOCAL 0
      CONT_RESUME
    locals: [<value>]
    expect: {fault: TypeMismatch}
    table:
      - [what, value]
      - ['Nil', Nil]
      - [a Str, '1']
      - [a Bool, true]

  - name: CONT_RESUME does not take <what> for the id
    rules: [CONT_RESUME.6]
    code: |
      PUSH_INT 5
      CONT_STORE
      LOAD_LOCAL 0
      CONT_RESUME
    locals: [<value>]
    expect: {fault: maybe, state: {one_of: [error, {value: Nil}]}}
    table: *values-but-int

  - name: CONT_RESUME on an empty stack underflows
    rules: [CONT_RESUME.4]
    code: CONT_RESUME
    expect: {fault: StackUnderflow}

  - name: CONT_RESUME underflows on an empty stack though the slot is full
    rules: [CONT_RESUME.4]
    code: |
      PUSH_INT 1
      CONT_STORE
      POP
      CONT_RESUME
    expect: {fault: StackUnderflow}

  - name: a continuation can be resumed again and again
    rules: [CONT_RESUME.5]
    code: |
      PUSH_INT 5
      CONT_STORE
      STORE_LOCAL 0
      LOAD_LOCAL 0
      CONT_RESUME
      LOAD_LOCAL 0
      CONT_RESUME
      LOAD_LOCAL 0
      CONT_RESUME
      CREATE_LIST 3
    locals: [Nil]
    expect: {result: [5, 5, 5]}

  - name: a wrong id leaves the continuation in its slot
    rules: [CONT_RESUME.5]
    code: |
      PUSH_INT 5
      CONT_STORE
      PUSH_INT -1
      CONT_RESUME
      POP
      CONT_RESUME
    expect: {result: 5}

  - name: adding to a resumed List leaves the slot as it is
    rules: [CONT_RESUME.5]
    code: |
      LOAD_LOCAL 0
      CONT_STORE
      STORE_LOCAL 1
      LOAD_LOCAL 1
      CONT_RESUME
      LOAD_LOCAL 0
      CONCAT
      LOAD_LOCAL 1
      CONT_RESUME
      CREATE_LIST 2
    locals: [[1], Nil]
    expect: {result: [[1, 1], [1]]}
