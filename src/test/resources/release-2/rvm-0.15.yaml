machine: rvm
edition: '0.15'
cases:
  - name: the context
    code: |
      LoadContext r0
      Return r0
    context: 7
    expect: {result: 7}
  - name: the metadata
    code: |
      .metadata {language: rego, annotations: {owner: ops}}
      LoadMetadata r1
      ChainedIndex r0, r1, [language]
      Return r0
    expect: {result: rego}
  - name: a block without checks
    code: |
      LogicalBlockStart AllOf, r2, 1
      LogicalBlockEnd AllOf, r2
      Return r2
    expect: {result: true}
