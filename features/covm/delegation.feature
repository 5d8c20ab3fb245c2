@machine:covm
Feature: Delegation
  Members pass their voting power on, and may take it back.

  @LIQUID_DELEGATE.1 @LIQUID_DELEGATE.7 @D11
  Scenario: A delegation made in a call outlasts it
    When this program runs:
      """
      def leave():
          liquiddelegate ana ben
          push 0
      # end
      push 5
      call leave
      pop
      """
    Then the stack is [5]
    And the power of "ana" is 0

  @LIQUID_DELEGATE.2 @STATE.1 @D11
  Scenario: A chain grows from run to run
    When this program runs:
      """
      liquiddelegate ana ben
      """
    Then the power of "ben" is 2
    When this program runs:
      """
      liquiddelegate ben cy
      """
    Then the power of "ben" is 0
    And the power of "cy" is 3

  @LIQUID_DELEGATE.3 @D11
  Scenario: A member comes back from leave
    When this program runs:
      """
      liquiddelegate ana ben
      """
    Then the power of "ana" is 0
    When this program runs:
      """
      liquiddelegate ana ""
      """
    Then the power of "ana" is 1
    And the power of "ben" is 1

  @LIQUID_DELEGATE.2 @LIQUID_DELEGATE.3 @D11
  Scenario: A delegate who changes sides takes her followers along
    When this program runs:
      """
      liquiddelegate ana cy
      liquiddelegate ben cy
      liquiddelegate cy dee
      """
    Then the power of "dee" is 4
    When this program runs:
      """
      liquiddelegate cy eve
      """
    Then the power of "dee" is 1
    And the power of "eve" is 4

  @LIQUID_DELEGATE.4 @ERROR.2 @may-not-end
  Scenario: A circle ends the run, and what came before it stands
    When this program runs:
      """
      liquiddelegate ana ben
      liquiddelegate ben ana
      liquiddelegate cy ben
      """
    Then it faults with InvalidCondition
    And the power of "ben" is 2
    And the power of "cy" is 1

  @LIQUID_DELEGATE.3 @LIQUID_DELEGATE.4 @may-not-end
  Scenario: What was a circle is allowed once the chain is cut
    When this program runs:
      """
      liquiddelegate ana ben
      liquiddelegate ben cy
      liquiddelegate cy ana
      """
    Then it faults with InvalidCondition
    When this program runs:
      """
      liquiddelegate ben ""
      liquiddelegate cy ana
      """
    Then the power of "ben" is 3

  @LIQUID_DELEGATE.6 @PARAM.1
  Scenario: Shares are given at the start, and changed later
    When this program runs:
      """
      liquiddelegate ana ben
      """
    And its parameters are [ana_power=2.5]
    Then the power of "ben" is 3.5
    When this program runs:
      """
      push 4
      store ana_power
      """
    Then the power of "ben" is 5

  @LIQUID_DELEGATE.5
  Scenario: Each change is on the record, in order
    When this program runs:
      """
      liquiddelegate ana ben
      emit "recess"
      liquiddelegate ana ""
      """
    Then the events are [{tag: delegate, message: {matches: '(?s).*'}}, recess, {tag: delegate, message: {matches: '(?s).*'}}]

  @RANKED_VOTE.8 @RANKED_VOTE.3
  Scenario: A powerful delegate still casts one ballot
    When this program runs:
      """
      liquiddelegate ana cy
      liquiddelegate ben cy
      push 0
      push 1
      loop 2:
          push 1
          push 0
      # end
      rankedvote 2 3
      """
    Then the stack is [0]
    And the power of "cy" is 3
