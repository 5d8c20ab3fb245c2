# How deep rule calls nest.
machine: rvm

define:
  down: &down |
    .rule down, Complete, [[again, ground]], {params: 1, default: lost}
    .rule data.leaf, Complete, [[leaf]]
    .rule data.early, Complete, [[early]]
            CallRule r3, data.early
            LoadInput r1
            FunctionCall r2, down, [r1]
            Return r2
            # Each call takes 1 from its argument, and the one that is given 1 does the last thing.
    again:  RuleInit r0, down
            Load r2, 1
            Gt r3, r1, r2
            Guard r3, Condition
            Sub r4, r1, r2
            FunctionCall r5, down, [r4]
            Add r0, r5, r2
            RuleReturn
    ground: RuleInit r0, down
            <last>
            RuleReturn
    leaf:   RuleInit r0, data.leaf
            Load r0, 1
            RuleReturn
    early:  RuleInit r0, data.early
            Load r0, 1
            RuleReturn

cases:
  - name: <calls> calls and then <last> give <outcome>
    rules: [DEPTH.1]
    code: *down
    input: <calls>
    expect: <outcome>
    table:
      - [calls, last, outcome]
      - [16, 'Load r0, 1', {result: 16}]
      - [17, 'Load r0, 1', {fault: RuleCallDepthExceeded}]
      - [15, 'CallRule r0, data.leaf', {result: 15}]
      - [16, 'CallRule r0, data.leaf', {fault: RuleCallDepthExceeded}]
      - [15, 'VirtualDataDocumentLookup r0, [leaf]', {result: 15}]
      - [16, 'VirtualDataDocumentLookup r0, [leaf]', {fault: RuleCallDepthExceeded}]

  - name: lookups from <first> on give <outcome> (<mode>)
    rules: [DEPTH.1]
    code: |
      .rule data.n1, Complete, [[2]]
      .rule data.n2, Complete, [[4]]
      .rule data.n3, Complete, [[6]]
      .rule data.n4, Complete, [[8]]
      .rule data.n5, Complete, [[10]]
      .rule data.n6, Complete, [[12]]
      .rule data.n7, Complete, [[14]]
      .rule data.n8, Complete, [[16]]
      .rule data.n9, Complete, [[18]]
      .rule data.n10, Complete, [[20]]
      .rule data.n11, Complete, [[22]]
      .rule data.n12, Complete, [[24]]
      .rule data.n13, Complete, [[26]]
      .rule data.n14, Complete, [[28]]
      .rule data.n15, Complete, [[30]]
      .rule data.n16, Complete, [[32]]
      .rule data.n17, Complete, [[34]]
      VirtualDataDocumentLookup r0, [<first>]
      Return r0
      VirtualDataDocumentLookup r0, [n2]
      RuleReturn
      VirtualDataDocumentLookup r0, [n3]
      RuleReturn
      VirtualDataDocumentLookup r0, [n4]
      RuleReturn
      VirtualDataDocumentLookup r0, [n5]
      RuleReturn
      VirtualDataDocumentLookup r0, [n6]
      RuleReturn
      VirtualDataDocumentLookup r0, [n7]
      RuleReturn
      VirtualDataDocumentLookup r0, [n8]
      RuleReturn
      VirtualDataDocumentLookup r0, [n9]
      RuleReturn
      VirtualDataDocumentLookup r0, [n10]
      RuleReturn
      VirtualDataDocumentLookup r0, [n11]
      RuleReturn
      VirtualDataDocumentLookup r0, [n12]
      RuleReturn
      VirtualDataDocumentLookup r0, [n13]
      RuleReturn
      VirtualDataDocumentLookup r0, [n14]
      RuleReturn
      VirtualDataDocumentLookup r0, [n15]
      RuleReturn
      VirtualDataDocumentLookup r0, [n16]
      RuleReturn
      VirtualDataDocumentLookup r0, [n17]
      RuleReturn
      Load r0, ground
      RuleReturn
    mode: <mode>
    expect: <outcome>
    table:
      - [first, outcome, mode]
      - [n2, {result: ground}, run-to-completion]
      - [n1, {fault: RuleCallDepthExceeded}, run-to-completion]
      - [n2, {result: ground}, suspendable]
      - [n1, {fault: RuleCallDepthExceeded}, suspendable]

  - name: the depth is whole again after the fault
    rules: [DEPTH.1]
    steps:
      - do: run
        code: |
          .rule p, Complete, [[again, ground]], {params: 0}
                  FunctionCall r1, p, []
                  Return r1
          again:  RuleInit r0, p
                  LoadInput r1
                  Guard r1, Condition
                  FunctionCall r0, p, []
                  RuleReturn
          ground: RuleInit r0, p
                  Load r0, ground
                  RuleReturn
        input: true
        expect: {fault: RuleCallDepthExceeded, state: error}
      - {do: configure, input: false}
      - {do: execute, expect: {result: ground}}

  - name: when suspendable, 40 calls and then <last> are not too deep
    rules: [DEPTH.2]
    code: *down
    input: 40
    mode: suspendable
    expect: {result: 40}
    table:
      - [last]
      - ['CallRule r0, data.leaf']
      - ['VirtualDataDocumentLookup r0, [leaf]']

  - name: at the full depth, <last> gives a cached result
    rules: [DEPTH.3]
    code: *down
    input: 16
    expect: {result: 16}
    table:
      - [last]
      - ['CallRule r0, data.early']
      - ['VirtualDataDocumentLookup r0, [early]']

  - name: at the full depth, a rule without definitions gives its default
    rules: [DEPTH.3, RULE.12]
    code: |
      .rule down, Complete, [[again, ground]], {params: 1}
      .rule bare, Complete, [], {default: fallback}
              Load r1, 16
              FunctionCall r2, down, [r1]
              Return r2
      again:  RuleInit r0, down
              Load r2, 1
              Gt r3, r1, r2
              Guard r3, Condition
              Sub r4, r1, r2
              FunctionCall r0, down, [r4]
              RuleReturn
      ground: RuleInit r0, down
              CallRule r0, bare
              RuleReturn
    expect: {result: fallback}
