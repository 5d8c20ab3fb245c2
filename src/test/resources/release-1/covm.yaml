machine: covm
cases:
  - name: a kept value
    steps:
      - {do: set_up, auth: {user: ana, roles: [{namespace: default, role: writer}]}, backend: {accounts: [{user: ana, quota: 9}]}}
      - {do: run, code: "load n\nstorep k", params: [n=2.5], expect: {memory: {n: 2.5}}}
      - {do: run, json: [{LoadP: k}, {Emit: read}], expect: {stack: [2.5], events: [read]}}
