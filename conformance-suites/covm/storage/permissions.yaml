# Who may read and write.
machine: covm

define:
  - &backend {accounts: [{user: ana, quota: 100}], values: &before [{namespace: default, key: k, value: "5"}]}
  - &mill {accounts: [{user: ana, quota: 100}], values: &milled [{namespace: coops/mill, key: k, value: "5"}]}
  - &denied {fault: StorageError, cause: PermissionDenied, storage: *before}
  - &refused {fault: any, storage: *before}
  - &accesses
    - [access, code]
    - [read, loadp k]
    - [replace a value, "push 6\nstorep k"]
    - [add a key, "push 6\nstorep other"]

cases:
  - name: without an auth context nobody may <access>
    rules: [PERMISSION.1]
    tags: [D9]
    steps:
      - {do: set_up, backend: *backend}
      - {do: run, code: <code>, expect: *refused}
    table: *accesses

  - name: once the auth context is removed nobody may <access>
    rules: [PERMISSION.1]
    tags: [D9]
    steps:
      - do: set_up
        auth: {user: ana, roles: [{namespace: default, role: reader}, {namespace: default, role: writer}]}
        backend: *backend
      - {do: run, code: "loadp k\npop"}
      - {do: set_up, remove: [auth]}
      - {do: run, code: <code>, expect: *refused}
    table: *accesses

  - name: without an auth context it is a PermissionDenied to <access>
    rules: [PERMISSION.5]
    tags: [D9]
    steps:
      - {do: set_up, backend: *backend}
      - {do: run, code: <code>, expect: *denied}
    table: *accesses

  - name: a user without a role may not <access>
    rules: [PERMISSION.2]
    tags: [D9]
    steps:
      - {do: set_up, auth: {user: ana}, backend: *backend}
      - {do: run, code: <code>, expect: *denied}
    table: *accesses

  - name: a reader may not write <value> to <key>
    rules: [PERMISSION.2]
    tags: [D9]
    steps:
      - {do: set_up, auth: {user: ana, roles: [{namespace: default, role: reader}]}, backend: *backend}
      - {do: run, code: "push <value>\nstorep <key>", expect: *denied}
    table:
      - [value, key]
      - [6, k]
      - [5, k]
      - [6, other]

  - name: <role> in <namespace> may read in coops/mill
    rules: [PERMISSION.3]
    steps:
      - {do: set_up, auth: {user: ana, roles: [{namespace: <namespace>, role: <role>}]}, backend: *mill, namespace: coops/mill}
      - {do: run, code: loadp k, expect: {stack: [5]}}
    table:
      - [role, namespace]
      - [reader, coops/mill]
      - [writer, coops/mill]
      - [admin, coops/mill]

  - name: <role> in coops/mill may write there
    rules: [PERMISSION.3]
    steps:
      - {do: set_up, auth: {user: ana, roles: [{namespace: coops/mill, role: <role>}]}, backend: *mill, namespace: coops/mill}
      - {do: run, code: "push 66\nstorep k", expect: {storage: [{namespace: coops/mill, key: k, value: "66"}]}}
    table:
      - [role]
      - [writer]
      - [admin]

  - name: <role> in <namespace> may do nothing in coops/mill
    rules: [PERMISSION.3]
    steps:
      - {do: set_up, auth: {user: ana, roles: [{namespace: <namespace>, role: <role>}]}, backend: *mill, namespace: coops/mill}
      - {do: run, code: loadp k, expect: {fault: StorageError, cause: PermissionDenied}}
      - {do: run, code: "push 6\nstorep k", expect: {fault: StorageError, cause: PermissionDenied, storage: *milled}}
    table:
      - [role, namespace]
      - [member, coops/mill]
      - [Writer, coops/mill]
      - [administrator, coops/mill]
      - [writer, default]
      - [admin, default]
      - [admin, coops]
      - [admin, coops/mill/north]
      - [writer, coops/Mill]
      - [reader, global]
      - [writer, global]
      - [admin, global/north]

  - name: the role that allows it may come <place> in the list
    rules: [PERMISSION.3]
    steps:
      - {do: set_up, auth: {user: ana, roles: <roles>}, backend: *backend}
      - {do: run, code: "push 6\nstorep k\nloadp k", expect: {stack: [6]}}
    table:
      - [place, roles]
      - [first, [{namespace: default, role: writer}, {namespace: default, role: member}]]
      - [last, [{namespace: mill, role: reader}, {namespace: default, role: member}, {namespace: default, role: writer}]]

  - name: a role does not combine with the namespace of another
    rules: [PERMISSION.3, PERMISSION.4]
    steps:
      - do: set_up
        auth: {user: ana, roles: [{namespace: default, role: reader}, {namespace: global, role: reader}, {namespace: mill, role: admin}]}
        backend: *backend
      - {do: run, code: "push 6\nstorep k", expect: *denied}

  - name: a new auth context keeps no role of the old one
    rules: [PERMISSION.2]
    steps:
      - {do: set_up, auth: {user: ana, roles: [{namespace: default, role: reader}, {namespace: default, role: writer}]}, backend: *backend}
      - {do: run, code: "loadp k\npop"}
      - {do: set_up, auth: {user: ana}}
      - {do: run, code: loadp k, expect: *denied}

  - name: the global admin may write and read in <namespace>
    rules: [PERMISSION.4]
    steps:
      - do: set_up
        auth: {user: ana, roles: [{namespace: global, role: admin}]}
        backend: {accounts: [{user: ana, quota: 100}]}
        namespace: <namespace>
      - do: run
        code: |
          push 6
          storep k
          loadp k
        expect: {stack: [6], storage: [{namespace: <namespace>, key: k, value: "6"}]}
    table:
      - [namespace]
      - [default]
      - [global]
      - [coops/mill/north]

  - name: a lesser role here does not limit the global admin
    rules: [PERMISSION.4]
    steps:
      - do: set_up
        auth: {user: ana, roles: [{namespace: default, role: reader}, {namespace: global, role: admin}]}
        backend: *backend
      - {do: run, code: "push 6\nstorep k\nloadp k", expect: {stack: [6]}}
