# Where ids start and how they step is a convention, so the other cases work with the id that they were given.
machine: rholang

define:
  values: &values
    - [what, value]
    - [the Int 0, 0]
    - [the Int 1, 1]
    - [the least Int, -9223372036854775808]
    - [an odd Int above 53 bits, 9007199254740993]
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
  - name: CONT_STORE puts one Int in place of <what>
    rules: [CONT_STORE.1]
    tags: ['regardless:CONT_STORE.5']
    code: |
      PUSH_INT 7
      LOAD_LOCAL 0
      CONT_STORE
      PUSH_INT 0
      MUL
      CREATE_LIST 2
    locals: [<value>]
    expect: {result: [7, 0]}
    table: *values

  - name: CONT_STORE takes the top value, not the one under it
    rules: [CONT_STORE.1]
    code: |
      PUSH_INT 7
      PUSH_INT 8
      CONT_STORE
      CONT_RESUME
      CREATE_LIST 2
    expect: {result: [7, 8]}

  - name: CONT_STORE changes no local
    rules: [CONT_STORE.1]
    code: |
      PUSH_INT 5
      CONT_STORE
      LOAD_LOCAL 0
      LOAD_LOCAL 1
      CREATE_LIST 2
    locals: [a, b]
    expect: {result: [a, b]}

  - name: a stored List is not changed through the local that it came from
    rules: [CONT_STORE.1]
    code: |
      LOAD_LOCAL 0
      CONT_STORE
      LOAD_LOCAL 0
      LOAD_LOCAL 0
      CONCAT
      STORE_LOCAL 0
      CONT_RESUME
    locals: [[1]]
    expect: {result: [1]}

  - name: the second id is greater than the first, <when>
    rules: [CONT_STORE.2]
    code: |
      PUSH_INT 1
      CONT_STORE
      STORE_LOCAL 0
      <between>
      PUSH_INT <second>
      CONT_STORE
      LOAD_LOCAL 0
      CMP_GT
    locals: [Nil]
    expect: {result: true}
    table:
      - [when, between, second]
      - [for another value, NOP, 2]
      - [for the same value, NOP, 1]
      - [after the first was resumed, "LOAD_LOCAL 0\nCONT_RESUME", 2]
      - [after a name was made, NAME_CREATE 3, 2]

  - name: ids keep growing through 600 continuations
    rules: [CONT_STORE.2]
    code: |
      PUSH_NIL
      CONT_STORE
      STORE_LOCAL 1
      again:
      LOAD_LOCAL 1
      PUSH_NIL
      CONT_STORE
      STORE_LOCAL 1
      LOAD_LOCAL 1
      CMP_LT
      LOAD_LOCAL 2
      AND
      STORE_LOCAL 2
      LOAD_LOCAL 0
      PUSH_INT 1
      SUB
      STORE_LOCAL 0
      LOAD_LOCAL 0
      PUSH_INT 0
      CMP_GT
      BRANCH_TRUE again
      LOAD_LOCAL 2
    locals: [600, Nil, true]
    expect: {result: true}

  # Each CONT_STORE stores the id of the one before, 32 at a turn.
  - name: ids have not come round after 65536 continuations
    rules: [CONT_STORE.2]
    code: |
      PUSH_NIL
      CONT_STORE
      STORE_LOCAL 1
      again:
      PUSH_NIL
      <stores><stores><stores><stores><stores><stores><stores><stores>
      STORE_LOCAL 2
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
      CMP_LT
    locals: [2048, Nil, Nil]
    expect: {result: true}
    table:
      - [stores]
      - ["CONT_STORE\nCONT_STORE\nCONT_STORE\nCONT_STORE\n"]

  - name: a second CONT_STORE drops the first continuation
    rules: [CONT_STORE.3]
    code: |
      PUSH_INT 1
      CONT_STORE
      PUSH_INT 2
      CONT_STORE
      POP
      CONT_RESUME
    expect: {result: Nil}

  - name: the slot holds <what> when that was stored last
    rules: [CONT_STORE.3]
    code: |
      PUSH_INT 9
      CONT_STORE
      LOAD_LOCAL 0
      CONT_STORE
      CONT_RESUME
    locals: [<value>]
    expect: {result: <value>}
    table:
      - [what, value]
      - [an Int, 2]
      - ['false', false]
      - ['Nil', Nil]

  - name: storing Nil drops the first continuation too
    rules: [CONT_STORE.3]
    code: |
      PUSH_INT 1
      CONT_STORE
      PUSH_NIL
      CONT_STORE
      POP
      CONT_RESUME
    expect: {result: Nil}

  - name: resuming the second continuation does not bring back the first
    rules: [CONT_STORE.3]
    tags: ['regardless:CONT_RESUME.5']
    code: |
      PUSH_INT 1
      CONT_STORE
      PUSH_INT 2
      CONT_STORE
      CONT_RESUME
      POP
      CONT_RESUME
    expect: {result: Nil}

  - name: an id stays stale after <count> more continuations
    rules: [CONT_STORE.3]
    code: |
      PUSH_INT 1
      CONT_STORE
      STORE_LOCAL 1
      again:
      PUSH_INT 2
      CONT_STORE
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
      CONT_RESUME
    locals: [<count>, Nil]
    expect: {result: Nil}
    table:
      - [count]
      - [2]
      - [256]

  - name: CONT_STORE on an empty stack underflows
    rules: [CONT_STORE.4]
    code: CONT_STORE
    expect: {fault: StackUnderflow}

  - name: CONT_STORE underflows on an empty stack though the slot is full
    rules: [CONT_STORE.4]
    code: |
      PUSH_INT 1
      CONT_STORE
      POP
      CONT_STORE
    expect: {fault: StackUnderflow}

  - name: continuation ids count from 1
    rules: [CONT_STORE.5]
    code: |
      PUSH_NIL
      CONT_STORE
      PUSH_NIL
      CONT_STORE
      PUSH_NIL
      CONT_STORE
      CREATE_LIST 3
    expect: {result: [1, 2, 3]}

  - name: names use up no continuation ids
    rules: [CONT_STORE.5]
    code: |
      NAME_CREATE 3
      POP
      PUSH_NIL
      CONT_STORE
      NAME_CREATE 3
      POP
      PUSH_NIL
      CONT_STORE
      CREATE_LIST 2
    expect: {result: [1, 2]}

  - name: resuming uses up no continuation id
    rules: [CONT_STORE.5]
    code: |
      PUSH_NIL
      CONT_STORE
      CONT_RESUME
      CONT_STORE
    expect: {result: 2}

  - name: the 300th continuation has the id 300
    rules: [CONT_STORE.5]
    code: |
      again:
      PUSH_NIL
      CONT_STORE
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
    locals: [300, Nil]
    expect: {result: 300}
