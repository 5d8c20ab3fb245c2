# If, where 0.0 is true.
machine: covm

cases:
  - name: If on <a> takes the <branch> branch
    rules: [IF.1, TRUTH.1]
    code: |
      push 7
      push <a>
      if:
          emit "first"
      else:
          emit "second"
      end
      emit "after"
    expect: {stack: [7], events: [<branch>, after]}
    table:
      - [a, branch]
      - [0, first]
      - [1, second]
      - [-1, second]
      - [0.5, second]
      - [4294967296, second]
      - ["0.00000000000000000001", second]
      - ["-0.00000000000000000001", second]

  - name: If on <a> takes the <branch> branch, at the edge of truth
    rules: [TRUTH.2]
    code: |
      push 7
      push <a>
      if:
          emit "first"
      else:
          emit "second"
    expect: {stack: [7], events: [<branch>]}
    table:
      - [a, branch]
      - ["-0.0", first]
      - [nan, second]
      - [inf, second]
      - [-inf, second]

  - name: a true If without else consumes its value first
    rules: [IF.1, IF.2]
    tags: [D20]
    code: |
      push 7
      push 0
      if:
          dup
      end
      push 8
    expect: {stack: [7, 7, 8]}

  - name: a false If without else consumes <a>
    rules: [IF.2]
    tags: [D7]
    code: |
      push 7
      push <a>
      if:
          emit "then"
      end
      push 8
    expect: {stack: [7, 8], events: []}
    table:
      - [a]
      - [1]
      - [-2.5]

  - name: the else branch does not see the value
    rules: [IF.2]
    code: |
      push 7
      push 1
      if:
          push 8
      else:
          dup
    expect: {stack: [7, 7]}

  - name: what the first branch leaves does not start the else
    rules: [IF.1]
    code: |
      push 0
      if:
          push 1
      else:
          push 2
    expect: {stack: [1]}

  - name: a true comparison leads into the first branch
    rules: [IF.1, GT.1]
    tags: [D1]
    code: |
      push 8
      push 3
      gt
      if:
          emit "greater"
      else:
          emit "not greater"
    expect: {stack: [], events: [greater]}

  - name: nested Ifs on <a> and <b> reach <wanted>
    rules: [IF.1]
    code: |
      push <b>
      push <a>
      if:
          if:
              emit "both"
          else:
              emit "outer"
          emit "left"
      else:
          if:
              emit "inner"
          else:
              emit "neither"
          emit "right"
      end
      emit "after"
    expect: {stack: [], events: [<wanted>, <side>, after]}
    table:
      - [a, b, wanted, side]
      - [0, 0, both, left]
      - [0, 1, outer, left]
      - [1, 0, inner, right]
      - [1, 1, neither, right]

  - name: two Ifs in a row are apart
    rules: [IF.1]
    code: |
      push 1
      if:
          emit "a"
      else:
          emit "b"
      end
      push 0
      if:
          emit "c"
      else:
          emit "d"
    expect: {events: [b, c]}

  - name: an empty branch does nothing for <a>
    rules: [IF.1, DSL.7]
    code: |
      push <a>
      if:
      else:
      end
      push 7
    expect: {stack: [7]}
    table:
      - [a]
      - [0]
      - [1]

  - name: a condition list that gives <a> leads to <branch>
    rules: [IF.3]
    json:
      - {Push: 7}
      - {If: {condition: [{Emit: test}, {Push: <a>}], then: [{Emit: then}], else_: [{Emit: else}]}}
    expect: {stack: [7], memory: {}, events: [test, <branch>]}
    table:
      - [a, branch]
      - [0, then]
      - [1, else]

  - name: a condition list may leave more than one value
    rules: [IF.3]
    json:
      - {If: {condition: [{Push: 5}, {Push: 0}], then: [{Emit: then}], else_: [{Emit: else}]}}
    expect: {stack: [5], events: [then]}

  - name: a condition list may first take a value
    rules: [IF.3]
    json:
      - {Push: 1}
      - {If: {condition: [Pop, {Push: 5}, {Push: 0}], then: [{Emit: then}], else_: [{Emit: else}]}}
    expect: {stack: [5], events: [then]}

  - name: a condition list that <does> is invalid
    rules: [IF.3]
    tags: [D25]
    json:
      - {Push: 0}
      - {Push: 0}
      - {If: {condition: <list>, then: [{Emit: then}], else_: [{Emit: else}]}}
    expect: {fault: InvalidCondition, events: []}
    table:
      - [does, list]
      - [does nothing, [Nop]]
      - [replaces the top, [Pop, {Push: 0}]]
      - [shrinks the stack, [Add]]
      - [empties the stack, [Pop, Pop]]

  - name: a condition list that leaves an empty stack empty is invalid
    rules: [IF.3]
    tags: [D25]
    json:
      - {If: {condition: [Nop], then: [{Emit: then}], else_: [{Emit: else}]}}
    expect: {fault: InvalidCondition}

  - name: a fault in a condition list keeps its class
    rules: [IF.3, ERROR.2]
    json:
      - {If: {condition: [{Load: x}], then: [{Emit: then}], else_: [{Emit: else}]}}
    expect: {fault: VariableNotFound, events: []}

  - name: an empty condition list takes the value on the stack
    rules: [IF.3]
    json:
      - {Push: 0}
      - {If: {condition: [], then: [{Emit: then}], else_: [{Emit: else}]}}
    expect: {stack: [], events: [then]}

  - name: a condition list is measured from its own start, and passes
    rules: [IF.3]
    json:
      - {If: {condition: [{Push: 0}, {If: {condition: [{Push: 0}], then: []}}], then: [{Emit: then}], else_: [{Emit: else}]}}
    expect: {stack: [], events: [then]}

  - name: a condition list is measured from its own start, and fails
    rules: [IF.3]
    tags: [D25]
    json:
      - {Push: 0}
      - {If: {condition: [Pop, {If: {condition: [{Push: 0}], then: [{Push: 0}]}}], then: [{Emit: then}], else_: [{Emit: else}]}}
    expect: {fault: InvalidCondition}

  - name: a Return from a condition list leaves the outer one its measure
    rules: [IF.3, RETURN.2]
    json:
      - {Def: {name: f, params: [], body: [{If: {condition: [Return], then: [{Emit: never}]}}]}}
      - {If: {condition: [{Push: 0}, {Call: f}], then: [{Emit: then}], else_: [{Emit: else}]}}
    expect: {stack: [], events: [then]}

  - name: a <op> from a condition list leaves the outer one its measure
    rules: <rules>
    json:
      - If:
          condition:
            - {Push: 0}
            - {Loop: {count: 2, body: [{Emit: round}, {If: {condition: [<op>], then: []}}, {Emit: never}]}}
          then: [{Emit: then}]
    expect: {stack: [], events: <events>}
    table:
      - [op, events, rules]
      - [Break, [round, then], [IF.3, BREAK.1]]
      - [Continue, [round, round, then], [IF.3, CONTINUE.1]]
