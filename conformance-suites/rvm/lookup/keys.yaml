# Numbers in a path, and the depth of the rule tree.
machine: rvm

cases:
  - name: <path> finds <wanted> in <data>
    rules: [LOOKUP.9]
    code: |
      VirtualDataDocumentLookup r0, <path>
      Return r0
    data: <data>
    expect: {result: <wanted>}
    table:
      - [path, data, wanted]
      - [[1], {'1': one}, one]
      - [[a, 80, b], {a: {'80': {b: web}}}, web]
      - [[-1.5], {'-1.5': half}, half]
      - [[2.0], {'2': two}, two]

  - name: a number in a path finds a rule by its name, beside <data> (<mode>)
    rules: [LOOKUP.9]
    code: |
      .rule data.ports.80.open, Complete, [[body]]
              Load r1, 80
              VirtualDataDocumentLookup r2, [ports, r1, open]
              VirtualDataDocumentLookup r3, [ports, r1]
              ArrayCreate r0, [r2, r3]
              Return r0
      body:   RuleInit r0, data.ports.80.open
              LoadTrue r0
              RuleReturn
    mode: <mode>
    data: <data>
    expect: {result: [true, <wanted>]}
    table:
      - [mode, data, wanted]
      - [run-to-completion, {ports: {'80': {name: web}}}, {open: true, name: web}]
      - [suspendable, {ports: {'80': {name: web}}}, {open: true, name: web}]
      - [run-to-completion, {}, {open: true}]

  - name: <path> is taken as it stands in <data>
    rules: [LOOKUP.2]
    from: 0.15
    code: |
      VirtualDataDocumentLookup r0, <path>
      Return r0
    data: <data>
    expect: {result: <wanted>}
    table:
      - [path, data, wanted]
      - [[a, 1], {a: {object: [[1, number], ['1', string]]}}, number]
      - [[a, 1], {a: [x, y]}, y]
      - [[a, true], {a: {'true': x}}, Undefined]

  - name: a number does not find a string key in a rule's result
    rules: [LOOKUP.1]
    from: 0.15
    code: |
      .rule data.p, Complete, [[body]]
              VirtualDataDocumentLookup r0, [p, 1]
              Return r0
      body:   RuleInit r0, data.p
              Load r0, {'1': one}
              RuleReturn
    expect: {result: Undefined}

  - name: a rule tree that is 32 deep is taken
    rules: [DATA.3]
    steps:
      - do: run
        code: |
          .tree {data: {a: {a: {a: {a: {a: {a: {a: {a: {a: {a: {a: {a: {a: {a: {a: {a: {a: {a: {a: {a: {a: {a: {a: {a: {a: {a: {a: {a: {a: {a: {a: 0}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}
          LoadTrue r0
          Return r0
        expect: {result: true}
      - {do: configure, data: {}, expect: {fault: none}}

  - name: a rule tree that is 33 deep refuses <what>
    rules: [DATA.3]
    steps:
      - do: load
        code: |
          .tree {data: {a: {a: {a: {a: {a: {a: {a: {a: {a: {a: {a: {a: {a: {a: {a: {a: {a: {a: {a: {a: {a: {a: {a: {a: {a: {a: {a: {a: {a: {a: {a: {a: 0}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}
          LoadTrue r0
          Return r0
      - <step>
    table:
      - [what, step]
      - [to be executed, {do: execute, expect: {fault: RuleDataConflict}}]
      - [any data, {do: configure, data: {}, expect: {fault: RuleDataConflict}}]
