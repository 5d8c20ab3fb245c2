# RankedVote, as every lawful VM must count it: each case holds whichever end of a ballot is its
# first choice, and no round has a tie.
machine: covm

cases:
  - name: a single ballot elects one of its ends
    rules: [RANKED_VOTE.1]
    code: |
      push 99
      push 2
      push 0
      push 1
      rankedvote 3 1
    expect: {stack: [99, {one_of: [1, 2]}]}

  - name: two elections of two candidates with opposite ballots have different winners
    rules: [RANKED_VOTE.1]
    code: |
      loop 2:
          push 1
          push 0
      # end
      push 0
      push 1
      rankedvote 2 3
      loop 2:
          push 0
          push 1
      # end
      push 1
      push 0
      rankedvote 2 3
    expect: {stack: {any_order: [0, 1]}}

  - name: a majority wins over the second choice of everybody in it
    rules: [RANKED_VOTE.2]
    code: |
      loop 3:
          push 2
          push 1
          push 0
      # end
      loop 2:
          push 0
          push 2
          push 1
      # end
      rankedvote 3 5
    expect: {stack: [{one_of: [0, 2]}]}

  # A column such as n120 counts the ballots that read 1, 2, 0 from the top.
  - name: candidate <winner> comes from behind among <ballots> ballots, <n012> of them 0, 1, 2
    rules: [RANKED_VOTE.1, RANKED_VOTE.2]
    tags: [D10]
    code: |
      push 99
      loop <n012>:
          push 2
          push 1
          push 0
      # end
      loop <n021>:
          push 1
          push 2
          push 0
      # end
      loop <n102>:
          push 2
          push 0
          push 1
      # end
      loop <n120>:
          push 0
          push 2
          push 1
      # end
      loop <n201>:
          push 1
          push 0
          push 2
      # end
      loop <n210>:
          push 0
          push 1
          push 2
      # end
      rankedvote 3 <ballots>
    expect: {stack: [99, <winner>]}
    table:
      - [n012, n021, n102, n120, n201, n210, ballots, winner]
      - [0, 3, 2, 0, 1, 3, 9, 0]
      - [3, 0, 1, 3, 2, 0, 9, 0]
      - [1, 3, 3, 0, 0, 2, 9, 1]
      - [2, 0, 0, 3, 3, 1, 9, 1]
      - [0, 2, 3, 1, 0, 3, 9, 2]
      - [3, 1, 0, 2, 3, 0, 9, 2]
      - [40, 0, 0, 60, 60, 20, 180, 1]

  - name: the winner of a runoff need not have the best ranks in sum
    rules: [RANKED_VOTE.2]
    tags: [D10]
    code: |
      loop 2:
          push 2
          push 3
          push 1
          push 0
      # end
      loop 4:
          push 1
          push 0
          push 2
          push 3
      # end
      push 1
      push 0
      push 3
      push 2
      loop 4:
          push 3
          push 1
          push 0
          push 2
      # end
      rankedvote 4 11
    expect: {stack: [3]}

  - name: the winner of a runoff need not be one of the first two
    rules: [RANKED_VOTE.2]
    tags: [D10]
    code: |
      loop 5:
          push 3
          push 0
          push 2
          push 1
      # end
      loop 5:
          push 1
          push 2
          push 3
          push 0
      # end
      loop 7:
          push 2
          push 1
          push 3
          push 0
      # end
      loop 8:
          push 0
          push 2
          push 1
          push 3
      # end
      loop 6:
          push 3
          push 1
          push 0
          push 2
      # end
      rankedvote 4 31
    expect: {stack: [2]}

  - name: ballots pass on through several rounds among five candidates
    rules: [RANKED_VOTE.2]
    tags: [D10]
    code: |
      loop 5:
          push 3
          push 0
          push 2
          push 1
          push 4
      # end
      loop 3:
          push 0
          push 1
          push 4
          push 2
          push 3
      # end
      push 1
      push 2
      push 4
      push 3
      push 0
      loop 4:
          push 0
          push 2
          push 4
          push 3
          push 1
      # end
      loop 2:
          push 4
          push 1
          push 3
          push 0
          push 2
      # end
      rankedvote 5 15
    expect: {stack: [3]}

  - name: <values> values are too few for <ballots> ballots of <candidates>
    rules: [ERROR.1, RANKED_VOTE.1]
    code: |
      loop <values>:
          push 1
      # end
      rankedvote <candidates> <ballots>
    expect: {fault: StackUnderflow}
    table:
      - [values, candidates, ballots]
      - [0, 2, 1]
      - [1, 2, 1]
      - [3, 3, 2]
      - [5, 3, 2]
