@machine:rvm
Feature: Asking the host
  A run to completion takes answers that were queued, and a suspendable one waits for each.

  @HOST_AWAIT.1
  Scenario: Queued answers are taken in order, each under its identifier
    When this program runs:
      """
      Load r1, dice
      Load r2, coin
      HostAwait r3, r1, r1
      HostAwait r4, r2, r2
      HostAwait r5, r1, r1
      ArrayCreate r0, [r3, r4, r5]
      Return r0
      """
    And its responses are [[coin, heads], [dice, 6], [dice, 2]]
    Then the result is [6, heads, 2]

  @HOST_AWAIT.2
  Scenario: A run to completion cannot wait for an answer
    When this program runs:
      """
      Load r1, dice
      HostAwait r0, r1, r1
      Return r0
      """
    And its responses are [[coin, heads]]
    Then it faults with HostAwaitResponseMissing

  @HOST_AWAIT.5
  Scenario: Answers that are left over serve the next run
    Given the program:
      """
      Load r1, ticket
      HostAwait r0, r1, r1
      Return r0
      """
    And its responses are [[ticket, 41], [ticket, 42]]
    When it is executed
    Then the result is 41
    When it is executed
    Then the result is 42

  @HOST_AWAIT.3
  Scenario: The host learns what is wanted, whatever is queued
    When this program runs:
      """
      Load r1, directory
      LoadInput r2
      HostAwait r0, r2, r1
      Return r0
      """
    And it is suspendable
    And its input is {user: ann}
    And its responses are [[directory, stale]]
    Then it awaits directory with the argument {user: ann}

  @HOST_AWAIT.4
  Scenario: One answer leads to the next question
    Given the program:
      """
      Load r1, manager
      LoadInput r2
      HostAwait r3, r2, r1
      HostAwait r0, r3, r1
      Return r0
      """
    And it is suspendable
    And its input is ann
    When it is executed
    Then it awaits manager with the argument ann
    When it is resumed with bob
    Then it awaits manager with the argument bob
    When it is resumed with eve
    Then the result is eve

  @HOST_AWAIT.4
  Scenario: A rule waits, and its caller's registers wait with it
    Given the program:
      """
      .rule discount, Complete, [[body]]
              Load r1, 100
              CallRule r2, discount
              Sub r0, r1, r2
              Return r0
      body:   RuleInit r0, discount
              Load r1, coupon
              HostAwait r0, r1, r1
              RuleReturn
      """
    And it is suspendable
    When it is executed
    Then it awaits coupon with the argument coupon
    When it is resumed with 15
    Then the result is 85

  @HOST_AWAIT.4 @RULE.1
  Scenario Outline: A refusal moves a rule on to its else branch
    Given the program:
      """
      .rule access, Complete, [[admin, guest]]
              CallRule r0, access
              Return r0
      admin:  RuleInit r0, access
              Load r1, is_admin
              HostAwait r2, r1, r1
              AssertCondition r2
              Load r0, full
              RuleReturn
      guest:  RuleInit r0, access
              Load r0, limited
              RuleReturn
      """
    And it is suspendable
    When it is executed
    And it is resumed with <answer>
    Then the result is <access>

    Examples:
      | answer | access  |
      | true   | full    |
      | false  | limited |

  @HOST_AWAIT.4 @LOOP_NEXT.1
  Scenario: A search stops asking at the first yes
    Given the program:
      """
              Load r1, [dev, ops, sales]
              Load r5, member
              LoopStart Any, r1, r2, r3, r0, body, end
      body:   HostAwait r4, r3, r5
              AssertCondition r4
              LoopNext body, end
      end:    Return r0
      """
    And it is suspendable
    When it is executed
    Then it awaits member with the argument dev
    When it is resumed with false
    Then it awaits member with the argument ops
    When it is resumed with true
    Then the result is true

  @HOST_AWAIT.4 @FAILURE.2
  Scenario: A check of every item stops asking at the first no
    Given the program:
      """
              Load r1, [web, db, cache]
              Load r5, signed
              LoopStart Every, r1, r2, r3, r0, body, end
      body:   HostAwait r4, r3, r5
              AssertCondition r4
              LoopNext body, end
      end:    Return r0
      """
    And it is suspendable
    When it is executed
    And it is resumed with true
    Then it awaits signed with the argument db
    When it is resumed with false
    Then the result is false

  @HOST_AWAIT.4
  Scenario: A comprehension gathers one answer for each element
    Given the program:
      """
              Load r1, [tea, milk]
              Load r5, price
              ComprehensionBegin Object, r1, r0, r2, r3, body, end
      body:   HostAwait r4, r3, r5
              ComprehensionYield r4, r3
      end:    ComprehensionEnd
              Return r0
      """
    And it is suspendable
    When it is executed
    Then it awaits price with the argument tea
    When it is resumed with 3
    Then it awaits price with the argument milk
    When it is resumed with 2
    Then the result is {tea: 3, milk: 2}

  @HOST_AWAIT.4
  Scenario: A function waits inside a loop inside a comprehension inside a rule
    Given the program:
      """
      .rule healthy, Complete, [[list]]
      .rule ping, Complete, [[ask]], {params: 1}
              CallRule r0, healthy
              Return r0
      list:   RuleInit r0, healthy
              LoadInput r1
              ComprehensionBegin Array, r6, r6, r2, r3, loop, after
      loop:   LoopStart ForEach, r1, r2, r3, r4, body, end
      body:   FunctionCall r5, ping, [r3]
              AssertCondition r5
              ComprehensionYield r3
              LoopNext body, end
      end:    ComprehensionEnd
      after:  Move r0, r6
              RuleReturn
      ask:    RuleInit r0, ping
              Load r2, ping
              HostAwait r0, r1, r2
              RuleReturn
      """
    And it is suspendable
    And its input is [web, db, cache]
    When it is executed
    Then it awaits ping with the argument web
    When it is resumed with true
    Then it awaits ping with the argument db
    When it is resumed with false
    Then it awaits ping with the argument cache
    When it is resumed with true
    Then the result is [web, cache]

  @HOST_AWAIT.4 @RULE.7
  Scenario: A partial rule keeps its members while it waits
    Given the program:
      """
      .rule owners, PartialSet, [[fixed], [asked]]
              CallRule r0, owners
              Return r0
      fixed:  RuleInit r0, owners
              Load r1, root
              SetAdd r0, r1
              RuleReturn
      asked:  RuleInit r0, owners
              Load r1, on_call
              HostAwait r2, r1, r1
              SetAdd r0, r2
              RuleReturn
      """
    And it is suspendable
    When it is executed
    And it is resumed with ann
    Then the result is {set: [ann, root]}
