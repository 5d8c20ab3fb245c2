machine: robosharp
cases:
  - name: a walk
    code: |
      CallBuiltin move
      PushString there
      CallBuiltin print
      Return
    world: '>K'
    expect: {status: completed, stdout: [there], robot: {x: 1}, items: [{kind: Key, x: 1, y: 0}]}
