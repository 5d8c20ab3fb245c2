# The numbers of the feature numerics are carried like any value.
machine: rholang

define:
  numbers: &numbers
    - [type, value]
    - [a Float, {float: '0.1'}]
    - [a BigInt, {bigint: '-18446744073709551617'}]
    - [a BigRat, {bigrat: '-1/3'}]
    - [a FixedPoint, {fixed: '3.30'}]

cases:
  - name: the Float <a> comes back unchanged
    rules: [NUMERIC.3]
    code: |
      LOAD_LOCAL 0
    locals: [{float: <a>}]
    expect: {result: {float: <a>}}
    table:
      - [a]
      - ['0.0']
      - ['-0.0']
      - ['1.0']
      - ['-1.5']
      - ['0.1']
      - ['0.30000000000000004']
      - ['9007199254740992.0']
      - ['1.0e21']
      - ['1.7976931348623157e308']
      - ['5.0e-324']
      - ['Infinity']
      - ['-Infinity']
      - ['NaN']

  - name: the BigInt <a> comes back unchanged
    rules: [NUMERIC.3]
    code: |
      LOAD_LOCAL 0
    locals: [{bigint: <a>}]
    expect: {result: {bigint: <a>}}
    table:
      - [a]
      - ['0']
      - ['1']
      - ['-1']
      - ['9223372036854775807']
      - ['9223372036854775808']
      - ['-9223372036854775809']
      - ['340282366920938463463374607431768211457']
      - ['-1000000000000000000000000000000000000000000000000000000000007']

  - name: the BigRat <a> comes back unchanged
    rules: [NUMERIC.3]
    code: |
      LOAD_LOCAL 0
    locals: [{bigrat: <a>}]
    expect: {result: {bigrat: <a>}}
    table:
      - [a]
      - ['0/1']
      - ['7/1']
      - ['1/3']
      - ['-22/7']
      - ['18446744073709551617/18446744073709551616']

  - name: the FixedPoint <a> comes back unchanged
    rules: [NUMERIC.3]
    code: |
      LOAD_LOCAL 0
    locals: [{fixed: <a>}]
    expect: {result: {fixed: <a>}}
    table:
      - [a]
      - ['0']
      - ['100']
      - ['0.00']
      - ['3.30']
      - ['-3.30']
      - ['0.05']
      - ['-0.05']
      - ['100.0']
      - ['0.0000000001']
      - ['12345678901234567890.12345678901234567890123']

  - name: a local holds <type>
    rules: [NUMERIC.3]
    code: |
      LOAD_LOCAL 0
      STORE_LOCAL 1
      LOAD_LOCAL 1
    locals: [<value>, null]
    expect: {result: <value>}
    table: *numbers

  - name: collections hold <type>
    rules: [NUMERIC.3]
    code: |
      LOAD_LOCAL 0
      CREATE_TUPLE 1
      LOAD_LOCAL 0
      LOAD_LOCAL 0
      CREATE_MAP 1
      LOAD_LOCAL 0
      CREATE_LIST 3
    locals: [<value>]
    expect: {result: [{tuple: [<value>]}, {map: [[<value>, <value>]]}, <value>]}
    table: *numbers

  - name: CONCAT carries <type> in its Lists
    rules: [NUMERIC.3]
    code: |
      LOAD_LOCAL 0
      LOAD_LOCAL 1
      CONCAT
    locals: [[<value>, 1], [<value>]]
    expect: {result: [<value>, 1, <value>]}
    table: *numbers

  - name: the continuation slot holds <type>
    rules: [NUMERIC.3]
    code: |
      LOAD_LOCAL 0
      CONT_STORE
      CONT_RESUME
    locals: [<value>]
    expect: {result: <value>}
    table: *numbers

  - name: TELL, PEEK and ASK carry <type>
    rules: [NUMERIC.3]
    code: |
      LOAD_LOCAL 0
      LOAD_LOCAL 1
      TELL 3
      LOAD_LOCAL 0
      PEEK 3
      LOAD_LOCAL 0
      ASK 3
      CREATE_LIST 2
    locals: [{name: '@3:box'}, <value>]
    expect: {result: [<value>, <value>]}
    table: *numbers

  - name: the host tells and asks <type>
    rules: [NUMERIC.3]
    steps:
      - {do: tell, name: box, value: <value>}
      - {do: ask, name: box, expect: {result: <value>}}
    table: *numbers

  - name: a value entry holds <type>
    rules: [NUMERIC.3]
    steps:
      - {do: set_value, name: box, value: <value>}
      - {do: get_value, name: box, expect: {result: <value>}}
    table: *numbers

  - name: EVAL passes <type> through
    rules: [NUMERIC.3]
    code: |
      PUSH_INT 99
      LOAD_LOCAL 0
      EVAL
      CREATE_LIST 2
    locals: [<value>]
    expect: {result: [99, <value>]}
    table: *numbers

  - name: POP discards <type>
    rules: [NUMERIC.3]
    code: |
      PUSH_INT 99
      LOAD_LOCAL 0
      POP
    locals: [<value>]
    expect: {result: 99}
    table: *numbers

  - name: DUP and SWAP carry <type>
    rules: [NUMERIC.3]
    code: |
      LOAD_LOCAL 0
      DUP
      PUSH_INT 5
      SWAP
      CREATE_LIST 3
    locals: [<value>]
    expect: {result: [<value>, 5, <value>]}
    table: *numbers

  - name: MATCH_TEST takes <type>
    rules: [NUMERIC.3]
    code: |
      LOAD_LOCAL 0
      PUSH_INT 5
      MATCH_TEST
    locals: [<value>]
    expect: {result: true}
    table: *numbers
