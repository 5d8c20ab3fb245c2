machine: rvm
cases:
  - name: a lookup
    code: |
      LoadInput r1
      ChainedIndex r0, r1, [roles]
      Return r0
    input: {roles: {set: [1.5, a]}}
    expect: {result: {set: [a, 1.5]}, state: completed}
