# RankedVote: the layout of a ballot, ties, odd choices and odd counts.
machine: covm

cases:
  - name: the ballot <first>, <second>, <third> from the top elects <first>
    rules: [RANKED_VOTE.3]
    tags: [D10]
    code: &single "push <third>\npush <second>\npush <first>\nrankedvote 3 1"
    expect: {stack: [<first>]}
    table:
      - [first, second, third]
      - [0, 1, 2]
      - [1, 2, 0]
      - [2, 0, 1]

  - name: the second choice lies just under the first
    rules: [RANKED_VOTE.2, RANKED_VOTE.3]
    tags: [D10]
    code: |
      loop 2:
          push 3
          push 2
          push 1
          push 0
      # end
      loop 2:
          push 3
          push 2
          push 0
          push 1
      # end
      push 1
      push 0
      push 3
      push 2
      rankedvote 4 5
    expect: {stack: [0]}

  - name: a ballot passes over a choice that is already out
    rules: [RANKED_VOTE.2, RANKED_VOTE.3]
    tags: [D10]
    code: |
      loop 4:
          push 3
          push 2
          push 1
          push 0
      # end
      loop 3:
          push 3
          push 2
          push 0
          push 1
      # end
      loop 2:
          push 0
          push 1
          push 3
          push 2
      # end
      rankedvote 4 9
    expect: {stack: [1]}

  - name: of two who are level the lower id goes out
    rules: [RANKED_VOTE.3, RANKED_VOTE.4]
    code: |
      push 1
      push 0
      push 0
      push 1
      rankedvote 2 2
    expect: {stack: [1]}

  - name: the order of the ballots does not break a tie
    rules: [RANKED_VOTE.3, RANKED_VOTE.4]
    code: |
      push 0
      push 1
      push 1
      push 0
      rankedvote 2 2
    expect: {stack: [1]}

  - name: of three who are level only the lowest id goes out
    rules: [RANKED_VOTE.3, RANKED_VOTE.4]
    code: |
      push 2
      push 1
      push 0
      push 0
      push 2
      push 1
      push 1
      push 0
      push 2
      rankedvote 3 3
    expect: {stack: [1]}

  - name: half of the ballots is no majority
    rules: [RANKED_VOTE.3, RANKED_VOTE.4]
    code: |
      loop 2:
          push 2
          push 1
          push 0
      # end
      push 0
      push 2
      push 1
      push 0
      push 1
      push 2
      rankedvote 3 4
    expect: {stack: [2]}

  - name: a candidate without a vote goes out first
    rules: [RANKED_VOTE.3, RANKED_VOTE.4]
    code: |
      push 2
      push 1
      push 3
      push 0
      push 2
      push 0
      push 3
      push 1
      push 1
      push 0
      push 3
      push 2
      rankedvote 4 3
    expect: {stack: [1]}

  - name: a tie in a later round does not look back at the first
    rules: [RANKED_VOTE.3, RANKED_VOTE.4]
    code: |
      loop 3:
          push 2
          push 1
          push 0
      # end
      loop 2:
          push 2
          push 0
          push 1
      # end
      push 0
      push 1
      push 2
      rankedvote 3 6
    expect: {stack: [1]}

  - name: the choice <first>, before <second> and <third>, elects <winner>
    rules: [RANKED_VOTE.3, RANKED_VOTE.5]
    code: *single
    expect: {stack: [<winner>]}
    table:
      - [first, second, third, winner]
      - [1.9, 0, 2, 1]
      - [0.9, 1, 2, 0]
      - [2.9, 1, 0, 2]
      - [-0.5, 1, 2, 0]
      - ["-0.0", 1, 2, 0]
      - [-1, 1, 2, 0]
      - [-inf, 1, 2, 0]
      - [nan, 1, 2, 0]
      - [3, 1, 0, 1]
      - [3, 0, 1, 0]
      - [inf, 1, 0, 1]
      - [4294967296, 1, 2, 1]
      - ["1e300", 1, 0, 1]
      - [1, 1, 0, 1]

  - name: the choice <first>, before <second> and <third>, elects <winner>
    rules: [RANKED_VOTE.5]
    code: *single
    expect: {stack: [<winner>]}
    table:
      - [first, second, third, winner]
      - [7, 8, 1, 1]

  - name: ballots without a candidate count for nobody
    rules: [RANKED_VOTE.3, RANKED_VOTE.5]
    code: |
      loop 3:
          push 9
          push 9
          push 9
      # end
      push 2
      push 0
      push 1
      rankedvote 3 4
    expect: {stack: [1]}

  - name: a ballot whose choices are all out counts for nobody
    rules: [RANKED_VOTE.5]
    code: |
      loop 3:
          push 9
          push 9
          push 0
      # end
      loop 4:
          push 9
          push 9
          push 1
      # end
      loop 2:
          push 9
          push 2
          push 2
      # end
      rankedvote 3 9
    expect: {stack: [1]}

  - name: a choice that is no candidate is skipped in a transfer
    rules: [RANKED_VOTE.3, RANKED_VOTE.5]
    code: |
      loop 3:
          push 2
          push 1
          push 0
      # end
      loop 4:
          push 2
          push 0
          push 1
      # end
      loop 2:
          push 0
          push 9
          push 2
      # end
      rankedvote 3 9
    expect: {stack: [0]}

  - name: a repeated choice is one vote
    rules: [RANKED_VOTE.3, RANKED_VOTE.5]
    code: |
      loop 2:
          push 1
          push 1
          push 1
      # end
      loop 3:
          push 1
          push 2
          push 0
      # end
      rankedvote 3 5
    expect: {stack: [0]}

  - name: when no ballot counts the highest id is left
    rules: [RANKED_VOTE.4, RANKED_VOTE.5]
    code: |
      loop 2:
          push 9
          push 9
          push 9
      # end
      rankedvote 3 2
    expect: {stack: [2]}

  - name: <candidates> candidates and <ballots> ballots are refused over <values> values
    rules: [RANKED_VOTE.6]
    code: |
      loop <values>:
          push 0
      # end
      rankedvote <candidates> <ballots>
    expect: {fault: InvalidCondition}
    table:
      - [candidates, ballots, values]
      - [1, 1, 1]
      - [1, 3, 0]
      - [0, 1, 2]
      - [2, 0, 2]
      - [3, 0, 0]
      - [0, 0, 0]

  - name: 65536 ballots of 65536 are more than the stack holds
    rules: [ERROR.1, RANKED_VOTE.1]
    code: |
      push 0
      rankedvote 65536 65536
    expect: {fault: StackUnderflow}

  - name: an election that is over at once gives one event
    rules: [RANKED_VOTE.7]
    code: |
      push 0
      push 1
      rankedvote 2 1
    expect: {events: [&event {tag: ranked_vote, message: {matches: '(?s).*'}}]}

  - name: an election of several rounds gives one event
    rules: [RANKED_VOTE.7]
    code: |
      emit "before"
      loop 2:
          push 2
          push 1
          push 0
      # end
      push 0
      push 2
      push 1
      push 0
      push 1
      push 2
      rankedvote 3 4
      emit "after"
    expect: {events: [before, *event, after]}

  - name: delegations and powers add no weight to a ballot
    rules: [RANKED_VOTE.3, RANKED_VOTE.8]
    code: |
      push 10
      store 0_power
      push 10
      store 4_power
      liquiddelegate 1 0
      liquiddelegate 2 4
      push 0
      push 1
      loop 3:
          push 1
          push 0
      # end
      push 0
      push 1
      rankedvote 2 5
    expect: {stack: [0]}
