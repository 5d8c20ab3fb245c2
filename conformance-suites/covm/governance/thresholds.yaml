# VoteThreshold and QuorumThreshold. 0 is met, and 1 is not. A required case also lets a VM push nothing where a threshold is
# met, and stop with an error where it is not. The 0 that such a case pushes first is what a VM that gave no answer would store.
machine: covm

define:
  - &met {stack: {one_of: [[99, 0], [99]]}}
  - &missed {fault: maybe, memory: {one_of: [{answer: {none_of: [0, "-0.0"]}}, {}]}}

cases:
  - name: a support of <support> meets <threshold>
    rules: [VOTE_THRESHOLD.1]
    code: |
      push 99
      push <support>
      votethreshold <threshold>
    expect: *met
    table:
      - [support, threshold]
      - [6, 5]
      - [1000, 3]
      - [2.75, 2.5]
      - [0.6, 0.5]
      - [4294967297, 4294967296]

  - name: a support of <support> misses <threshold>
    rules: [VOTE_THRESHOLD.1]
    code: |
      push 0
      push <support>
      votethreshold <threshold>
      store answer
    expect: *missed
    table:
      - [support, threshold]
      - [4, 5]
      - [0, 1]
      - [2.25, 2.5]
      - [0.4, 0.5]
      - [16777216, 16777217]
      - [4.999999999999, 5]

  - name: a support of <support> against <threshold> gives <wanted>
    rules: [VOTE_THRESHOLD.1, THRESHOLD.2]
    code: &vote "push 99\npush <support>\nvotethreshold <threshold>"
    expect: {stack: [99, <wanted>]}
    table:
      - [support, threshold, wanted]
      - [6, 5, 0]
      - [4, 5, 1]
      - [0, 1, 1]
      - [1000, 3, 0]
      - [2.75, 2.5, 0]
      - [2.25, 2.5, 1]
      - [0.6, 0.5, 0]
      - [0.4, 0.5, 1]
      - [16777216, 16777217, 1]
      - [4294967297, 4294967296, 0]
      - [4.999999999999, 5, 1]

  - name: VoteThreshold needs a value
    rules: [ERROR.1]
    code: votethreshold 1
    expect: {fault: StackUnderflow}

  - name: a support of <support> against <threshold> gives <wanted> and no event
    rules: [THRESHOLD.1]
    code: *vote
    expect: {stack: [99, <wanted>], events: []}
    table:
      - [support, threshold, wanted]
      - [5, 5, 0]
      - [0, 0, 0]
      - [0.1, 0.1, 0]
      - ["0.49999999999999994", 0.5, 1]
      - [0, -1, 0]
      - [-2, -2, 0]
      - [-3, -2, 1]
      - ["-0.0", 0, 0]

  - name: the odd support <support> against <threshold> gives <wanted>
    rules: [VOTE_THRESHOLD.1, VALUE.2]
    code: *vote
    expect: {stack: [99, <wanted>]}
    table:
      - [support, threshold, wanted]
      - [inf, 5, 0]
      - [-inf, 5, 1]
      - [nan, 5, 1]
      - [5, inf, 1]
      - [5, nan, 1]

  - name: <a> and <b> votes are a quorum of <threshold>
    rules: [QUORUM_THRESHOLD.1]
    code: |
      push 99
      push <a>
      push <b>
      quorumthreshold <threshold>
    expect: *met
    table:
      - [a, b, threshold]
      - [10, 10, 0.99]
      - [1, 1, 0.5]

  # The counts are given in both orders, and neither is below the threshold. A VM may refuse more votes cast than possible.
  - name: <a> and <b> votes are a quorum of <threshold>
    rules: [QUORUM_THRESHOLD.1]
    code: |
      push 0
      push 0
      push <a>
      push <b>
      quorumthreshold <threshold>
      push <b>
      push <a>
      quorumthreshold <threshold>
      add
      store answer
    expect: {fault: maybe, memory: {one_of: [{answer: 0}, {}]}}
    table:
      - [a, b, threshold]
      - [6, 10, 0.5]
      - [2, 3, 0.66]
      - [0.3, 0.4, 0.7]

  # The counts are given in both orders, and one order is below the threshold.
  - name: <few> of <many> votes are no quorum of <threshold>
    rules: [QUORUM_THRESHOLD.1]
    code: |
      push 0
      push 0
      push <few>
      push <many>
      quorumthreshold <threshold>
      push <many>
      push <few>
      quorumthreshold <threshold>
      add
      store answer
    expect: *missed
    table:
      - [few, many, threshold]
      - [4, 10, 0.5]
      - [2, 3, 0.67]
      - [999, 1000, 0.9999]
      - [1, 1000, 0.01]

  - name: QuorumThreshold with <count> values
    rules: [ERROR.1]
    code: <code>
    expect: {fault: StackUnderflow}
    table:
      - [count, code]
      - [0, quorumthreshold 0.5]
      - [1, "push 10\nquorumthreshold 0.5"]

  - name: <cast> under <possible> against <threshold> gives <wanted>
    rules: [QUORUM_THRESHOLD.2]
    tags: [D12]
    code: &quorum "push <cast>\npush <possible>\nquorumthreshold <threshold>"
    expect: {stack: [<wanted>]}
    table:
      - [cast, possible, threshold, wanted]
      - [3, 10, 0.5, 1]
      - [10, 3, 0.5, 0]
      - [0.1, 0.5, 0.25, 1]

  - name: <cast> of <possible> possible against <threshold> gives <wanted> and no event
    rules: [THRESHOLD.1, QUORUM_THRESHOLD.2]
    code: *quorum
    expect: {stack: [<wanted>], events: []}
    table:
      - [cast, possible, threshold, wanted]
      - [5, 10, 0.5, 0]
      - [0, 10, 0, 0]
      - [0, 10, 0.1, 1]
      - [7, 100, 0.07, 0]
      - ["0.49999999999999994", 1, 0.5, 1]
      - [20, 10, 1.5, 0]
      - [60, 100, 50, 1]
      - [0, 10, -1, 0]
      - [-5, 10, 0, 1]

  - name: <cast> of <possible> possible against <threshold> gives <wanted> and no event
    rules: [THRESHOLD.1]
    code: *quorum
    expect: {stack: [<wanted>], events: []}
    table:
      - [cast, possible, threshold, wanted]
      - [10, 10, 1, 0]
      - [10, 10, 1.5, 1]

  - name: <cast> of <possible> possible is a share of 0, which against <threshold> gives <wanted>
    rules: [QUORUM_THRESHOLD.3]
    code: *quorum
    expect: {stack: [<wanted>]}
    table:
      - [cast, possible, threshold, wanted]
      - [0, 0, 0.5, 1]
      - [0, 0, 0, 0]
      - [0, -4, 0, 0]
      - [0, nan, 0.5, 1]
      - [0, nan, 0, 0]
      - [4, 0, 0.5, 1]
      - [4, 0, 0, 0]
      - [4, -4, 0.5, 1]
      - [4, -4, 0, 0]
      - [4, nan, 0.5, 1]
      - [4, nan, 0, 0]
      - [inf, 0, 0.5, 1]
      - [inf, 0, 0, 0]
      - [inf, -4, 0.5, 1]
      - [inf, -4, 0, 0]
      - [inf, nan, 0.5, 1]
      - [inf, nan, 0, 0]
      - [nan, 0, 0.5, 1]
      - [nan, 0, 0, 0]
      - [nan, -4, 0.5, 1]
      - [nan, -4, 0, 0]
      - [nan, nan, 0.5, 1]
      - [nan, nan, 0, 0]
      - [-4, -4, 0.5, 1]
      - [-4, "-0.0", 0.5, 1]

  - name: the odd share <cast> of <possible> against <threshold> gives <wanted>
    rules: [QUORUM_THRESHOLD.2, VALUE.2]
    code: *quorum
    expect: {stack: [<wanted>]}
    table:
      - [cast, possible, threshold, wanted]
      - [0, inf, 0, 0]
      - [4, inf, 0.5, 1]
      - [inf, 4, 0.5, 0]
      - [nan, 4, 0, 1]
      - [nan, inf, 0, 1]

  - name: the odd share <cast> of <possible> against <threshold> gives <wanted>
    rules: [QUORUM_THRESHOLD.1, VALUE.2]
    code: *quorum
    expect: {stack: [<wanted>]}
    table:
      - [cast, possible, threshold, wanted]
      - [inf, inf, 0, 1]
      - [4, 4, nan, 1]

  - name: the odd share <cast> of <possible> against <threshold> gives <wanted>
    rules: [QUORUM_THRESHOLD.1, THRESHOLD.2, DSL.9]
    code: *quorum
    expect: {stack: [<wanted>]}
    table:
      - [cast, possible, threshold, wanted]
      - ["1e-300", "1e-300", 0.5, 0]
