# Namespaces, a missing backend, and what StoreP does first.
machine: covm

define:
  - &admin
    do: set_up
    auth: {user: ana, roles: [{namespace: global, role: admin}]}
    backend: {accounts: [{user: ana, quota: 100}]}

cases:
  - name: one key holds a value in each namespace
    rules: [STORAGE.2]
    steps:
      - *admin
      - {do: run, code: "push 1\nstorep k"}
      - {do: set_up, namespace: mill}
      - do: run
        code: |
          push 2
          storep k
        expect: {storage: [{namespace: default, key: k, value: "1"}, {namespace: mill, key: k, value: "2"}]}
      - {do: run, code: "loadp k\nstore there", expect: {memory: {there: 2}}}
      - {do: set_up, namespace: default}
      - {do: run, code: loadp k, expect: {stack: [1]}}

  - name: a key of <there> is not found from <here>
    rules: [STORAGE.2]
    steps:
      - *admin
      - {do: set_up, namespace: <here>, backend: {values: [{namespace: <there>, key: k, value: "1"}]}}
      - {do: run, code: loadp k, expect: {fault: StorageError, cause: NotFound}}
    table:
      - [there, here]
      - [default, mill]
      - [global, mill]
      - [mill, mill/north]
      - [mill/north, mill]

  - name: a key with '<mark>' in it does not reach another namespace
    rules: [STORAGE.2]
    steps:
      - *admin
      - {do: set_up, namespace: a}
      - {do: run, code: "push 1\nstorep b<mark>c"}
      - {do: set_up, namespace: "a<mark>b"}
      - do: run
        code: |
          push 2
          storep c
        expect: {storage: [{namespace: a, key: "b<mark>c", value: "1"}, {namespace: "a<mark>b", key: c, value: "2"}]}
    table:
      - [mark]
      - ["/"]
      - [":"]
      - [""]

  - name: without a backend <operation> is unavailable to an admin
    rules: [STORAGE.3]
    tags: [D24]
    steps:
      - *admin
      - {do: set_up, remove: [backend]}
      - {do: run, code: "push 1\n<operation> k", expect: {fault: StorageUnavailable}}
    table: &operations
      - [operation]
      - [storep]
      - [loadp]

  - name: <operation> misses the backend before the auth context
    rules: [STORAGE.3]
    tags: [D24]
    steps:
      - {do: set_up, remove: [auth, backend]}
      - {do: run, code: "push 1\n<operation> k", expect: {fault: StorageUnavailable}}
    table: *operations

  - name: <operation> misses the backend before a role
    rules: [STORAGE.3]
    tags: [D24]
    steps:
      - {do: set_up, auth: {user: ana}, remove: [backend]}
      - {do: run, code: "push 1\n<operation> k", expect: {fault: StorageUnavailable}}
    table: *operations

  - name: memory needs no backend
    rules: [STORAGE.1]
    steps:
      - {do: set_up, remove: [backend]}
      - {do: run, code: "push 1\nstore k\nload k", expect: {stack: [1]}}

  - name: a write that is refused for <reason> has popped its value
    rules: [STORE_P.3]
    steps:
      - {do: set_up, auth: {user: ana, roles: [{namespace: default, role: <role>}]}, backend: {accounts: <accounts>}}
      - {do: run, code: "push 7\npush 42\nstorep k", expect: {fault: StorageError, cause: <cause>, stack: [7]}}
    table:
      - [reason, role, accounts, cause]
      - [its role, reader, [{user: ana, quota: 9}], PermissionDenied]
      - [want of an account, writer, [], PermissionDenied]
      - [its size, writer, [{user: ana, quota: 1}], QuotaExceeded]

  - name: a write without an auth context has popped its value
    rules: [STORE_P.3]
    code: |
      push 7
      push 42
      storep k
    expect: {fault: StorageError, stack: [7]}

  - name: StoreP misses its value before the auth context
    rules: [STORE_P.3]
    code: storep k
    expect: {fault: StackUnderflow}
