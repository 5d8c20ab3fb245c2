# Opcodes that want another type refuse the numbers of the feature numerics.
machine: rholang

define:
  ones: &ones
    - [type, value]
    - [a Float, {float: '1.0'}]
    - [a BigInt, {bigint: '1'}]
    - [a BigRat, {bigrat: '1/1'}]
    - [a FixedPoint, {fixed: '1'}]

cases:
  - name: NOT refuses <type>
    rules: [NUMERIC.4]
    code: |
      LOAD_LOCAL 0
      NOT
    locals: [<value>]
    expect: {fault: TypeMismatch}
    table: *ones

  - name: AND refuses <type> above false
    rules: [NUMERIC.4]
    code: |
      PUSH_BOOL false
      LOAD_LOCAL 0
      AND
    locals: [<value>]
    expect: {fault: TypeMismatch}
    table: *ones

  - name: AND refuses <type> beneath false
    rules: [NUMERIC.4]
    code: |
      LOAD_LOCAL 0
      PUSH_BOOL false
      AND
    locals: [<value>]
    expect: {fault: TypeMismatch}
    table: *ones

  - name: OR refuses <type> above true
    rules: [NUMERIC.4]
    code: |
      PUSH_BOOL true
      LOAD_LOCAL 0
      OR
    locals: [<value>]
    expect: {fault: TypeMismatch}
    table: *ones

  - name: OR refuses <type> beneath true
    rules: [NUMERIC.4]
    code: |
      LOAD_LOCAL 0
      PUSH_BOOL true
      OR
    locals: [<value>]
    expect: {fault: TypeMismatch}
    table: *ones

  - name: BRANCH_TRUE refuses <type>
    rules: [NUMERIC.4]
    code: |
      LOAD_LOCAL 0
      BRANCH_TRUE 2
      NOP
    locals: [<value>]
    expect: {fault: TypeMismatch}
    table: *ones

  - name: BRANCH_FALSE refuses <type>
    rules: [NUMERIC.4]
    code: |
      LOAD_LOCAL 0
      BRANCH_FALSE 2
      NOP
    locals: [<value>]
    expect: {fault: TypeMismatch}
    table: *ones

  - name: BRANCH_SUCCESS refuses <type>
    rules: [NUMERIC.4]
    code: |
      LOAD_LOCAL 0
      BRANCH_SUCCESS 2
      NOP
    locals: [<value>]
    expect: {fault: TypeMismatch}
    table: *ones

  - name: CONCAT refuses <type> with its like
    rules: [NUMERIC.4]
    code: |
      LOAD_LOCAL 0
      LOAD_LOCAL 0
      CONCAT
    locals: [<value>]
    expect: {fault: TypeMismatch}
    table: *ones

  - name: CONCAT refuses a List with <type>
    rules: [NUMERIC.4]
    code: |
      LOAD_LOCAL 0
      LOAD_LOCAL 1
      CONCAT
    locals: [[<value>], <value>]
    expect: {fault: TypeMismatch}
    table: *ones

  - name: DIFF refuses <type> with its like
    rules: [NUMERIC.4]
    code: |
      LOAD_LOCAL 0
      LOAD_LOCAL 0
      DIFF
    locals: [<value>]
    expect: {fault: TypeMismatch}
    table: *ones

  - name: DIFF refuses a List with <type>
    rules: [NUMERIC.4]
    code: |
      LOAD_LOCAL 0
      LOAD_LOCAL 1
      DIFF
    locals: [[<value>], <value>]
    expect: {fault: TypeMismatch}
    table: *ones

  - name: CONCAT refuses <type> with a Str
    rules: [NUMERIC.4]
    code: |
      LOAD_LOCAL 0
      LOAD_LOCAL 1
      CONCAT
    locals: [<value>, a]
    expect: {fault: TypeMismatch}
    table: *ones

  - name: DIFF refuses <type> with an empty List
    rules: [NUMERIC.4]
    code: |
      LOAD_LOCAL 0
      LOAD_LOCAL 1
      DIFF
    locals: [<value>, []]
    expect: {fault: TypeMismatch}
    table: *ones

  - name: CONT_RESUME refuses <type> for an id
    rules: [NUMERIC.4]
    code: |
      PUSH_INT 7
      CONT_STORE
      POP
      LOAD_LOCAL 0
      CONT_RESUME
    locals: [<value>]
    expect: {fault: TypeMismatch}
    table: *ones

  - name: TELL refuses <type> for a channel
    rules: [NUMERIC.4]
    code: |
      LOAD_LOCAL 0
      PUSH_INT 7
      TELL 3
    locals: [<value>]
    expect: {fault: TypeMismatch}
    table: *ones

  - name: ASK refuses <type> for a channel
    rules: [NUMERIC.4]
    code: |
      LOAD_LOCAL 0
      ASK 3
    locals: [<value>]
    expect: {fault: TypeMismatch}
    table: *ones

  - name: PEEK refuses <type> for a channel
    rules: [NUMERIC.4]
    code: |
      LOAD_LOCAL 0
      PEEK 3
    locals: [<value>]
    expect: {fault: TypeMismatch}
    table: *ones

  - name: SPAWN_ASYNC refuses <type>
    rules: [NUMERIC.4]
    code: |
      LOAD_LOCAL 0
      SPAWN_ASYNC 1
    locals: [<value>]
    expect: {fault: TypeMismatch}
    table: *ones

  - name: PUSH_STR refuses <type> in the pool
    rules: [NUMERIC.4]
    code: |
      PUSH_STR 0
    strings: [<value>]
    expect: {fault: TypeMismatch}
    table: *ones
