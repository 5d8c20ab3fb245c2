# LoadContext, LoadMetadata and CoalesceUndefinedToNull.
machine: rvm

cases:
  - name: LoadContext writes <value>
    rules: [LOAD_CONTEXT.1]
    code: |
      Load r0, stale
      LoadContext r0
      Return r0
    context: <value>
    expect: {result: <value>}
    table:
      - [value]
      - [null]
      - [true]
      - [7]
      - [tea]
      - [[1, 2]]
      - [{set: [1, 2]}]
      - [{a: 1}]
      - [Undefined]
      - [false]

  - name: the context, data and input are three values (<mode>)
    rules: [LOAD_CONTEXT.1]
    code: |
      LoadData r1
      LoadInput r2
      LoadContext r3
      ArrayCreate r0, [r1, r2, r3]
      Return r0
    mode: <mode>
    data: {d: 1}
    input: 2
    context: 3
    expect: {result: [{d: 1}, 2, 3]}
    table:
      - [mode]
      - [run-to-completion]
      - [suspendable]

  - name: a rule reads the context (<mode>)
    rules: [LOAD_CONTEXT.1]
    code: |
      .rule p, Complete, [[body]]
              CallRule r1, p
              Return r1
      body:   RuleInit r0, p
              LoadContext r0
              RuleReturn
    mode: <mode>
    context: west
    expect: {result: west}
    table:
      - [mode]
      - [run-to-completion]
      - [suspendable]

  - name: the context stays as it was set, until it is set again
    rules: [LOAD_CONTEXT.1, VALUE.2]
    steps:
      - do: run
        code: |
          LoadContext r0
          LoadTrue r1
          ArrayPush r0, r1
          Return r0
        context: [1]
        expect: {result: [1, true]}
      - {do: execute, expect: {result: [1, true]}}
      - {do: configure, context: [2]}
      - {do: execute, expect: {result: [2, true]}}

  - name: the context is Undefined until it is set
    rules: [LOAD_CONTEXT.2]
    code: |
      LoadTrue r0
      LoadContext r0
      Return r0
    input: 1
    expect: {result: Undefined}

  - name: LoadMetadata shows <path>
    rules: [LOAD_METADATA.1]
    code: |
      .metadata {language: rego, annotations: {owner: ops, limits: {cpu: [2, 4]}, audit: true}}
      LoadMetadata r1
      ChainedIndex r0, r1, <path>
      Return r0
    expect: {result: <wanted>}
    table:
      - [path, wanted]
      - [[language], rego]
      - [[annotations, owner], ops]
      - [[annotations, limits], {cpu: [2, 4]}]
      - [[annotations, audit], true]
      - [[annotations, other], Undefined]

  - name: LoadMetadata writes every field
    rules: [LOAD_METADATA.2]
    code: |
      .metadata {compiler_version: v1, compiled_at: noon, source_info: a.rego, optimization_level: 2, language: rego, annotations: {a: 1.5}}
      LoadMetadata r0
      Return r0
    expect: {result: {compiler_version: v1, compiled_at: noon, source_info: a.rego, optimization_level: 2, language: rego, annotations: {a: 1.5}}}

  - name: metadata without annotations lacks that key
    rules: [LOAD_METADATA.2]
    code: |
      LoadMetadata r0
      Return r0
    expect: {result: {compiler_version: '', compiled_at: '', source_info: '', optimization_level: 0, language: ''}}

  - name: CoalesceUndefinedToNull makes <wanted> of <value>
    rules: [COALESCE_UNDEFINED_TO_NULL.1]
    code: |
      Load r1, <value>
      CoalesceUndefinedToNull r1
      Return r1
    expect: {result: <wanted>}
    table:
      - [value, wanted]
      - [null, null]
      - [true, true]
      - [7, 7]
      - [tea, tea]
      - [[1, 2], [1, 2]]
      - [{set: [1, 2]}, {set: [1, 2]}]
      - [{a: 1}, {a: 1}]
      - [Undefined, null]
      - [false, false]
      - [0, 0]
      - ['""', '']
      - [[], []]

  - name: CoalesceUndefinedToNull changes no other register
    rules: [COALESCE_UNDEFINED_TO_NULL.1]
    code: |
      Load r0, Undefined
      Move r1, r0
      CoalesceUndefinedToNull r1
      Return r0
    expect: {result: Undefined}

  - name: CoalesceUndefinedToNull does not look into a collection
    rules: [COALESCE_UNDEFINED_TO_NULL.1, VALUE.4]
    code: |
      Load r1, [Undefined]
      CoalesceUndefinedToNull r1
      Return r1
    expect: {result: [Undefined]}

  - name: <instruction> is outside the window
    rules: [REGISTER.3]
    from: 0.15
    code: |
      .window 4
      LoadTrue r1
      ArrayNew r2
      <instruction>
      Return r1
    expect: {fault: RegisterIndexOutOfBounds}
    table:
      - [instruction]
      - ['LoadContext r4']
      - ['LoadMetadata r4']
      - ['CoalesceUndefinedToNull r4']
