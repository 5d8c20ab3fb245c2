# Accounts, and what a write costs.
machine: covm

define:
  - &ana {user: ana, roles: [{namespace: default, role: writer}, {namespace: mill, role: writer}]}
  - &ben {user: ben, roles: [{namespace: default, role: writer}]}
  - &full {fault: StorageError, cause: QuotaExceeded}

cases:
  - name: <role> in <namespace> needs an account of their own for a new key
    rules: [QUOTA.1]
    steps:
      - do: set_up
        auth: {user: ana, roles: [{namespace: <namespace>, role: <role>}]}
        backend: {accounts: [{user: ben, quota: 100}]}
      - {do: run, code: "push 1\nstorep k", expect: {fault: StorageError, cause: PermissionDenied, storage: []}}
    table:
      - [role, namespace]
      - [writer, default]
      - [admin, default]
      - [admin, global]

  - name: a longer text needs an account
    rules: [QUOTA.1]
    steps:
      - {do: set_up, auth: *ana, backend: {values: &ten [{namespace: default, key: k, value: "10"}]}}
      - {do: run, code: "push 100\nstorep k", expect: {fault: StorageError, cause: PermissionDenied, storage: *ten}}

  - name: <new> replaces <old> without an account
    rules: [QUOTA.1]
    steps:
      - {do: set_up, auth: *ana, backend: {values: [{namespace: default, key: k, value: <old>}]}}
      - {do: run, code: "push <new>\nstorep k", expect: {storage: [{namespace: default, key: k, value: <new>}]}}
    table:
      - [old, new]
      - ["10", "99"]
      - ["10", "9"]
      - ["0.5", "100"]

  - name: <value> fits a quota of <quota>, whatever the length of its key
    rules: [QUOTA.2]
    steps:
      - {do: set_up, auth: *ana, backend: {accounts: [{user: ana, quota: <quota>}]}}
      - {do: run, code: "push <value>\nstorep a_long_key", expect: {storage: [{namespace: default, key: a_long_key, value: <value>}]}}
    table:
      - [value, quota]
      - ["7", 1]
      - ["123", 3]
      - ["123", 4]
      - ["-0.25", 5]
      - ["1234567890", 10]
      - ["123", 4294967296]

  - name: <value> does not fit a quota of <quota>
    rules: [QUOTA.2]
    steps:
      - {do: set_up, auth: *ana, backend: {accounts: [{user: ana, quota: <quota>}]}}
      - {do: run, code: "push <value>\nstorep k", expect: {fault: StorageError, cause: QuotaExceeded, storage: []}}
    table:
      - [value, quota]
      - ["0", 0]
      - ["123", 2]
      - ["-0.25", 4]
      - ["1e9", 9]

  - name: the global admin has a quota too
    rules: [QUOTA.2]
    steps:
      - {do: set_up, auth: {user: ana, roles: [{namespace: global, role: admin}]}, backend: {accounts: [{user: ana, quota: 1}]}}
      - {do: run, code: "push 10\nstorep k", expect: *full}

  - name: charges add up over keys, runs and namespaces
    rules: [QUOTA.2]
    steps:
      - {do: set_up, auth: *ana, backend: {accounts: [{user: ana, quota: 6}]}}
      - {do: run, code: "push 10\nstorep a\npush 20\nstorep b"}
      - {do: set_up, namespace: mill}
      - {do: run, code: "push 30\nstorep a"}
      - {do: run, code: "push 4\nstorep b", expect: *full}

  - name: only the growth of <old> is charged, in bytes
    rules: [QUOTA.2]
    steps:
      - do: set_up
        auth: *ana
        backend: {accounts: [{user: ana, quota: 2}], values: [{namespace: default, key: k, value: <old>}]}
      - {do: run, code: "push 12345\nstorep k"}
      - do: run
        code: |
          push 123456
          storep k
        expect: {fault: StorageError, cause: QuotaExceeded, storage: [{namespace: default, key: k, value: "12345"}]}
    table:
      - [old]
      - ["100"]
      - ["€"]

  - name: a full account may replace a text with one as long, and stays full
    rules: [QUOTA.2]
    steps:
      - {do: set_up, auth: *ana, backend: {accounts: [{user: ana, quota: 2}]}}
      - {do: run, code: "push 10\nstorep k\npush 20\nstorep k\npush 30\nstorep k\nloadp k", expect: {stack: [30]}}
      - {do: run, code: "push 1\nstorep other", expect: *full}

  - name: a refused write is not charged
    rules: [QUOTA.2]
    steps:
      - {do: set_up, auth: *ana, backend: {accounts: [{user: ana, quota: 3}]}}
      - {do: run, code: "push 1000\nstorep k", expect: *full}
      - {do: run, code: "push 100\nstorep k", expect: {storage: [{namespace: default, key: k, value: "100"}]}}

  - name: growth is charged to the writer, and not to who made the key
    rules: [QUOTA.2]
    steps:
      - {do: set_up, auth: *ana, backend: {accounts: [{user: ana, quota: 3}, {user: ben, quota: 2}]}}
      - {do: run, code: "push 10\nstorep k"}
      - {do: set_up, auth: *ben}
      - {do: run, code: "push 1000\nstorep k"}
      - {do: run, code: "push 1\nstorep b", expect: *full}
      - {do: set_up, auth: *ana}
      - {do: run, code: "push 1\nstorep a"}
      - {do: run, code: "push 1\nstorep c", expect: *full}

  - name: a shorter text refunds just the difference
    rules: [QUOTA.3]
    steps:
      - {do: set_up, auth: *ana, backend: {accounts: [{user: ana, quota: 5}]}}
      - {do: run, code: "push 12345\nstorep a\npush 12\nstorep a"}
      - {do: run, code: "push 123\nstorep b"}
      - {do: run, code: "push 1\nstorep c", expect: *full}

  - name: the refund goes to the writer, and not to who paid
    rules: [QUOTA.3]
    steps:
      - {do: set_up, auth: *ana, backend: {accounts: [{user: ana, quota: 4}, {user: ben, quota: 3}]}}
      - {do: run, code: "push 1234\nstorep k"}
      - {do: set_up, auth: *ben}
      - {do: run, code: "push 123\nstorep b\npush 12\nstorep k\npush 12\nstorep c"}
      - {do: run, code: "push 1\nstorep d", expect: *full}
      - {do: set_up, auth: *ana}
      - {do: run, code: "push 1\nstorep a", expect: *full}
