@machine:covm
Feature: Elections
  Ballots are counted by instant runoff, and motions need support and a quorum.

  @RANKED_VOTE.2 @D10
  Scenario: The runner-up wins on transfers, from either end of the ballots
    When this program runs:
      """
      loop 2:
          push 2
          push 1
          push 0
      # end
      loop 3:
          push 0
          push 2
          push 1
      # end
      loop 3:
          push 1
          push 0
          push 2
      # end
      push 0
      push 1
      push 2
      rankedvote 3 9
      store chair
      """
    Then the memory is {chair: 1}
    And the stack is []

  @RANKED_VOTE.3 @MATCH.1 @D10
  Scenario: The winner is announced by name
    When this program runs:
      """
      def ballot(first, second):
          load second
          load first
      # end
      push 0
      push 1
      call ballot
      match:
          value:
              rankedvote 2 1
          case 0:
              emitevent "chair" "Ana"
          case 1:
              emitevent "chair" "Ben"
      # end
      """
    Then the events are [{tag: ranked_vote, message: {matches: '(?s).*'}}, {tag: chair, message: Ben}]

  @RANKED_VOTE.3 @STATE.1
  Scenario: Ballots are cast in separate runs
    When this program runs:
      """
      push 1
      push 0
      """
    And this program runs:
      """
      push 0
      push 1
      """
    And this program runs:
      """
      push 1
      push 0
      """
    And this program runs:
      """
      rankedvote 2 3
      """
    Then the stack is [0]

  @RANKED_VOTE.4 @RANKED_VOTE.3
  Scenario: A dead heat goes to the higher id
    When this program runs:
      """
      loop 10:
          push 1
          push 0
      # end
      loop 10:
          push 0
          push 1
      # end
      rankedvote 2 20
      """
    Then the stack is [1]

  @RANKED_VOTE.5 @RANKED_VOTE.3
  Scenario: Spoilt ballots do not stop a small majority
    When this program runs:
      """
      loop 6:
          push 9
          push 9
      # end
      loop 2:
          push 1
          push 0
      # end
      push 0
      push 1
      rankedvote 2 9
      """
    Then the stack is [0]

  @RANKED_VOTE.6
  Scenario: An election with one candidate is not held
    When this program runs:
      """
      push 0
      rankedvote 1 1
      store chair
      """
    Then it faults with InvalidCondition
    And the memory is {}

  @RANKED_VOTE.3 @ASSERT_EQUAL_STACK.1
  Scenario: A recount gives the same winner
    When this program runs:
      """
      def count():
          loop 2:
              push 2
              push 1
              push 0
          loop 2:
              push 2
              push 0
              push 1
          push 1
          push 0
          push 2
          rankedvote 3 5
      # end
      call count
      call count
      assertequalstack 2
      store chair
      """
    Then the memory is {chair: 0}

  @VOTE_THRESHOLD.1 @THRESHOLD.2 @IF.1
  Scenario: A motion with enough support is carried
    When this program runs:
      """
      push 4
      push 3
      add
      votethreshold 5
      if:
          push 900
          store grant
      else:
          push 0
          store grant
      end
      """
    Then the memory is {grant: 900}

  @VOTE_THRESHOLD.1 @THRESHOLD.2 @WHILE.1
  Scenario: Grants are paid while the fund is above its reserve
    When this program runs:
      """
      push 100
      store fund
      while:
          condition:
              load fund
              votethreshold 35
          load fund
          push 30
          sub
          store fund
      # end
      """
    Then the memory is {fund: 10}

  @QUORUM_THRESHOLD.2 @AND.1 @D12
  Scenario: Support is not enough in an empty hall
    When this program runs:
      """
      push 9
      votethreshold 5
      push 10
      push 100
      quorumthreshold 0.5
      and
      """
    Then the stack is [1]

  @QUORUM_THRESHOLD.2 @THRESHOLD.1 @BREAK.1 @NOT.1 @CONTINUE.1 @D12
  Scenario: The meeting opens with the member who makes the quorum
    When this program runs:
      """
      push 0
      store present
      loop 8:
          load present
          push 1
          add
          dup
          store present
          push 8
          quorumthreshold 0.5
          not
          if:
              continue
          emit "opened"
          break
      # end
      """
    Then the memory is {present: 4}
    And the events are [opened]

  @QUORUM_THRESHOLD.3
  Scenario: A cooperative without members has no quorum
    When this program runs:
      """
      push 0
      push 0
      quorumthreshold 0.25
      if:
          emit "opened"
      else:
          emit "adjourned"
      end
      """
    Then the events are [adjourned]

  @OR.1 @GT.1 @EQ.1 @PARAM.1
  Scenario: A tie is enough where the chair has the casting vote
    When this program runs:
      """
      load ayes
      load noes
      gt
      load ayes
      load noes
      eq
      over
      over
      or
      """
    And its parameters are [ayes=6, noes=6]
    Then the stack is [1, 0, 0]
