# PUSH_NIL: pushes Nil. An empty stack has the result Nil too, so these cases look further.
machine: rholang

cases:
  - name: PUSH_NIL pushes a value on an empty stack
    rules: [PUSH_NIL.1]
    code: |
      PUSH_NIL
      CREATE_LIST 1
    expect: {result: [null]}

  # A VM may take its result off the stack.
  - name: PUSH_NIL covers the value beneath it
    rules: [PUSH_NIL.1]
    code: |
      PUSH_INT 99
      PUSH_NIL
    expect: {result: null, stack: {one_of: [[99, null], [99]]}}

  - name: PUSH_NIL pushes once each time
    rules: [PUSH_NIL.1]
    code: |
      PUSH_INT 99
      PUSH_NIL
      PUSH_NIL
      CREATE_LIST 3
    expect: {result: [99, null, null]}
