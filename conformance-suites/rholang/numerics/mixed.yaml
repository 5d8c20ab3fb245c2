# Numbers of different types: nothing is coerced. Every sample number is worth 2.
machine: rholang

define:
  float: &float {float: '2.0'}
  bigint: &bigint {bigint: '2'}
  bigrat: &bigrat {bigrat: '2/1'}
  fixedpoint: &fixedpoint {fixed: '2'}
  mixed-numbers: &mixed-numbers
    - [left, right, a, b]
    - [an Int, a Float, 2, *float]
    - [an Int, a BigInt, 2, *bigint]
    - [an Int, a BigRat, 2, *bigrat]
    - [an Int, a FixedPoint, 2, *fixedpoint]
    - [a Float, an Int, *float, 2]
    - [a Float, a BigInt, *float, *bigint]
    - [a Float, a BigRat, *float, *bigrat]
    - [a Float, a FixedPoint, *float, *fixedpoint]
    - [a BigInt, an Int, *bigint, 2]
    - [a BigInt, a Float, *bigint, *float]
    - [a BigInt, a BigRat, *bigint, *bigrat]
    - [a BigInt, a FixedPoint, *bigint, *fixedpoint]
    - [a BigRat, an Int, *bigrat, 2]
    - [a BigRat, a Float, *bigrat, *float]
    - [a BigRat, a BigInt, *bigrat, *bigint]
    - [a BigRat, a FixedPoint, *bigrat, *fixedpoint]
    - [a FixedPoint, an Int, *fixedpoint, 2]
    - [a FixedPoint, a Float, *fixedpoint, *float]
    - [a FixedPoint, a BigInt, *fixedpoint, *bigint]
    - [a FixedPoint, a BigRat, *fixedpoint, *bigrat]
  numbers-and-others: &numbers-and-others
    - [left, right, a, b]
    - [a Float, a numeric Str, *float, '2']
    - [a Float, a Bool, *float, true]
    - [a Bool, a Float, true, *float]
    - [Nil, a Float, null, *float]
    - [a BigInt, a numeric Str, *bigint, '2']
    - [a BigInt, Nil, *bigint, null]
    - [a Bool, a BigInt, true, *bigint]
    - [a Tuple, a BigInt, {tuple: [2]}, *bigint]
    - [a BigRat, a numeric Str, *bigrat, '2']
    - [a BigRat, a List, *bigrat, [2]]
    - [a Bool, a BigRat, true, *bigrat]
    - [a Map, a BigRat, {map: [[2, 2]]}, *bigrat]
    - [a FixedPoint, a numeric Str, *fixedpoint, '2']
    - [a FixedPoint, a Name, *fixedpoint, {name: '@3:2'}]
    - [a Bool, a FixedPoint, true, *fixedpoint]
    - [a Par, a FixedPoint, {par: []}, *fixedpoint]
  look-alikes: &look-alikes
    - [what, a, b]
    - [an Int zero and a Float zero, 0, {float: '0.0'}]
    - [a BigInt zero and an Int zero, {bigint: '0'}, 0]
    - [a half as a BigRat and as a Float, {bigrat: '1/2'}, {float: '0.5'}]
    - [a half as a Float and as a FixedPoint, {float: '0.5'}, {fixed: '0.5'}]
    - [a FixedPoint and its unscaled BigInt, {fixed: '0.5'}, {bigint: '5'}]
    - [a Float one and true, {float: '1.0'}, true]
    - [a BigInt and its digits, {bigint: '2'}, '2']
    - [a NaN and Nil, {float: 'NaN'}, null]
    - [Lists of an Int and of a Float, [2], [*float]]
    - [Tuples of a BigInt and of an Int, {tuple: [*bigint]}, {tuple: [2]}]
    - [Maps keyed by an Int and by a BigRat, {map: [[2, 0]]}, {map: [[*bigrat, 0]]}]

cases:
  - name: ADD refuses <left> with <right>
    rules: [NUMERIC.1]
    code: |
      LOAD_LOCAL 0
      LOAD_LOCAL 1
      ADD
    locals: [<a>, <b>]
    expect: {fault: TypeMismatch}
    table: *mixed-numbers

  - name: ADD refuses <left> with <right>
    rules: [NUMERIC.1]
    code: |
      LOAD_LOCAL 0
      LOAD_LOCAL 1
      ADD
    locals: [<a>, <b>]
    expect: {fault: TypeMismatch}
    table: *numbers-and-others

  - name: SUB refuses <left> with <right>
    rules: [NUMERIC.1]
    code: |
      LOAD_LOCAL 0
      LOAD_LOCAL 1
      SUB
    locals: [<a>, <b>]
    expect: {fault: TypeMismatch}
    table: *mixed-numbers

  - name: SUB refuses <left> with <right>
    rules: [NUMERIC.1]
    code: |
      LOAD_LOCAL 0
      LOAD_LOCAL 1
      SUB
    locals: [<a>, <b>]
    expect: {fault: TypeMismatch}
    table: *numbers-and-others

  - name: MUL refuses <left> with <right>
    rules: [NUMERIC.1]
    code: |
      LOAD_LOCAL 0
      LOAD_LOCAL 1
      MUL
    locals: [<a>, <b>]
    expect: {fault: TypeMismatch}
    table: *mixed-numbers

  - name: MUL refuses <left> with <right>
    rules: [NUMERIC.1]
    code: |
      LOAD_LOCAL 0
      LOAD_LOCAL 1
      MUL
    locals: [<a>, <b>]
    expect: {fault: TypeMismatch}
    table: *numbers-and-others

  - name: DIV refuses <left> with <right>
    rules: [NUMERIC.1]
    code: |
      LOAD_LOCAL 0
      LOAD_LOCAL 1
      DIV
    locals: [<a>, <b>]
    expect: {fault: TypeMismatch}
    table: *mixed-numbers

  - name: DIV refuses <left> with <right>
    rules: [NUMERIC.1]
    code: |
      LOAD_LOCAL 0
      LOAD_LOCAL 1
      DIV
    locals: [<a>, <b>]
    expect: {fault: TypeMismatch}
    table: *numbers-and-others

  - name: MOD refuses <left> with <right>
    rules: [NUMERIC.1]
    code: |
      LOAD_LOCAL 0
      LOAD_LOCAL 1
      MOD
    locals: [<a>, <b>]
    expect: {fault: TypeMismatch}
    table: *mixed-numbers

  - name: MOD refuses <left> with <right>
    rules: [NUMERIC.1]
    code: |
      LOAD_LOCAL 0
      LOAD_LOCAL 1
      MOD
    locals: [<a>, <b>]
    expect: {fault: TypeMismatch}
    table: *numbers-and-others

  - name: CMP_LT refuses <left> with <right>
    rules: [NUMERIC.1]
    code: |
      LOAD_LOCAL 0
      LOAD_LOCAL 1
      CMP_LT
    locals: [<a>, <b>]
    expect: {fault: TypeMismatch}
    table: *mixed-numbers

  - name: CMP_LT refuses <left> with <right>
    rules: [NUMERIC.1]
    code: |
      LOAD_LOCAL 0
      LOAD_LOCAL 1
      CMP_LT
    locals: [<a>, <b>]
    expect: {fault: TypeMismatch}
    table: *numbers-and-others

  - name: CMP_LTE refuses <left> with <right>
    rules: [NUMERIC.1]
    code: |
      LOAD_LOCAL 0
      LOAD_LOCAL 1
      CMP_LTE
    locals: [<a>, <b>]
    expect: {fault: TypeMismatch}
    table: *mixed-numbers

  - name: CMP_LTE refuses <left> with <right>
    rules: [NUMERIC.1]
    code: |
      LOAD_LOCAL 0
      LOAD_LOCAL 1
      CMP_LTE
    locals: [<a>, <b>]
    expect: {fault: TypeMismatch}
    table: *numbers-and-others

  - name: CMP_GT refuses <left> with <right>
    rules: [NUMERIC.1]
    code: |
      LOAD_LOCAL 0
      LOAD_LOCAL 1
      CMP_GT
    locals: [<a>, <b>]
    expect: {fault: TypeMismatch}
    table: *mixed-numbers

  - name: CMP_GT refuses <left> with <right>
    rules: [NUMERIC.1]
    code: |
      LOAD_LOCAL 0
      LOAD_LOCAL 1
      CMP_GT
    locals: [<a>, <b>]
    expect: {fault: TypeMismatch}
    table: *numbers-and-others

  - name: CMP_GTE refuses <left> with <right>
    rules: [NUMERIC.1]
    code: |
      LOAD_LOCAL 0
      LOAD_LOCAL 1
      CMP_GTE
    locals: [<a>, <b>]
    expect: {fault: TypeMismatch}
    table: *mixed-numbers

  - name: CMP_GTE refuses <left> with <right>
    rules: [NUMERIC.1]
    code: |
      LOAD_LOCAL 0
      LOAD_LOCAL 1
      CMP_GTE
    locals: [<a>, <b>]
    expect: {fault: TypeMismatch}
    table: *numbers-and-others

  - name: <op> refuses <what>
    rules: [NUMERIC.1]
    code: |
      LOAD_LOCAL 0
      LOAD_LOCAL 1
      <op>
    locals: [<a>, <b>]
    expect: {fault: TypeMismatch}
    table:
      - [op, what, a, b]
      - [ADD, a Float with the Int zero, {float: '2.5'}, 0]
      - [ADD, the Int zero with a BigInt, 0, {bigint: '2'}]
      - [SUB, a BigRat with the Int zero, {bigrat: '1/2'}, 0]
      - [MUL, a FixedPoint with the Int one, {fixed: '2.50'}, 1]
      - [MUL, the Int zero with a Float, 0, {float: '2.5'}]
      - [MUL, a BigInt zero with a BigRat, {bigint: '0'}, {bigrat: '1/2'}]
      - [DIV, a BigRat with the Int one, {bigrat: '1/2'}, 1]
      - [ADD, a Str with a Float, a, {float: '2.5'}]
      - [ADD, a List with a BigInt, [1], {bigint: '2'}]
      - [MUL, a Str with a BigInt, a, {bigint: '2'}]

  - name: <op> refuses <what>, for either reason
    rules: [NUMERIC.1]
    code: |
      LOAD_LOCAL 0
      LOAD_LOCAL 1
      <op>
    locals: [<a>, <b>]
    expect: {fault: {one_of: [TypeMismatch, DivisionByZero]}}
    table:
      - [op, what, a, b]
      - [DIV, a Float with the Int zero, {float: '2.5'}, 0]
      - [DIV, an Int with a Float zero, 2, {float: '0.0'}]
      - [MOD, a BigRat with the Int zero, {bigrat: '1/2'}, 0]
      - [MOD, an Int with a BigRat zero, 2, {bigrat: '0/1'}]

  - name: CMP_EQ of <left> and <right> of one worth is false
    rules: [NUMERIC.2]
    code: |
      LOAD_LOCAL 0
      LOAD_LOCAL 1
      CMP_EQ
    locals: [<a>, <b>]
    expect: {result: false}
    table: *mixed-numbers

  - name: CMP_NEQ of <left> and <right> of one worth is true
    rules: [NUMERIC.2]
    code: |
      LOAD_LOCAL 0
      LOAD_LOCAL 1
      CMP_NEQ
    locals: [<a>, <b>]
    expect: {result: true}
    table: *mixed-numbers

  - name: DIFF does not cancel <left> with <right> of one worth
    rules: [NUMERIC.2]
    code: |
      LOAD_LOCAL 0
      LOAD_LOCAL 1
      DIFF
    locals: [[<a>], [<b>]]
    expect: {result: [<a>]}
    table: *mixed-numbers

  - name: CMP_EQ of <what> is false
    rules: [NUMERIC.2]
    code: |
      LOAD_LOCAL 0
      LOAD_LOCAL 1
      CMP_EQ
    locals: [<a>, <b>]
    expect: {result: false}
    table: *look-alikes

  - name: CMP_NEQ of <what> is true
    rules: [NUMERIC.2]
    code: |
      LOAD_LOCAL 0
      LOAD_LOCAL 1
      CMP_NEQ
    locals: [<a>, <b>]
    expect: {result: true}
    table: *look-alikes
