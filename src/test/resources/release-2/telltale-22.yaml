machine: telltale
edition: '22'
cases:
  - name: an operation is given up
    image:
      A:
        type: end
        code: |
          DeclareCommand Store, put, false
          OperationLifecycle Begin, save, A, 50, [4]
          OperationLifecycle Invalidate, save
          Halt
          NominalCommand Store.put, save, A, 50, r1, 5, 7
          Offer r0, done
          Halt
          Offer r0, failed
          Halt
    expect: {result: AllDone, calls: []}
