@machine:rvm
Feature: The rule cache
  A rule runs once in an execution, and a function at every call. Questions to the host show which.

  @CALL_RULE.3
  Scenario: A rule that is called twice asks once
    Given the program:
      """
      .rule now, Complete, [[body]]
              CallRule r1, now
              CallRule r2, now
              ArrayCreate r0, [r1, r2]
              Return r0
      body:   RuleInit r0, now
              Load r1, clock
              HostAwait r0, r1, r1
              RuleReturn
      """
    And it is suspendable
    When it is executed
    And it is resumed with 900
    Then the result is [900, 900]

  @CALL_RULE.3
  Scenario: A rule that failed is not tried again
    Given the program:
      """
      .rule approved, Complete, [[body]]
              CallRule r1, approved
              CallRule r0, approved
              Return r0
      body:   RuleInit r0, approved
              Load r1, approval
              HostAwait r2, r1, r1
              AssertCondition r2
              LoadTrue r0
              RuleReturn
      """
    And it is suspendable
    When it is executed
    And it is resumed with false
    Then the result is Undefined

  @FUNCTION_CALL.2
  Scenario: A function that is called twice asks twice
    Given the program:
      """
      .rule roll, Complete, [[body]], {params: 1}
              Load r1, 6
              FunctionCall r2, roll, [r1]
              FunctionCall r3, roll, [r1]
              ArrayCreate r0, [r2, r3]
              Return r0
      body:   RuleInit r0, roll
              Load r2, dice
              HostAwait r0, r1, r2
              RuleReturn
      """
    And it is suspendable
    When it is executed
    And it is resumed with 4
    Then it awaits dice with the argument 6
    When it is resumed with 1
    Then the result is [4, 1]

  @RUN.3
  Scenario: The next execution asks again
    Given the program:
      """
      .rule now, Complete, [[body]]
              CallRule r0, now
              Return r0
      body:   RuleInit r0, now
              Load r1, clock
              HostAwait r0, r1, r1
              RuleReturn
      """
    And it is suspendable
    When it is executed
    And it is resumed with 900
    Then the result is 900
    When it is executed
    Then it awaits clock with the argument clock
    When it is resumed with 901
    Then the result is 901

  @LOOKUP.4
  Scenario: A lookup and a call share one result
    When this program runs:
      """
      .rule data.request.id, Complete, [[body]]
              VirtualDataDocumentLookup r1, [request, id]
              CallRule r2, data.request.id
              ArrayCreate r0, [r1, r2]
              Return r0
      body:   RuleInit r0, data.request.id
              Load r1, serial
              HostAwait r0, r1, r1
              RuleReturn
      """
    And its responses are [[serial, 1], [serial, 2]]
    Then the result is [1, 1]

  @VALUE.2
  Scenario: Changing a result does not change the cache
    When this program runs:
      """
      .rule admins, Complete, [[body]]
              CallRule r1, admins
              Load r2, eve
              ArrayPush r1, r2
              CallRule r0, admins
              Return r0
      body:   RuleInit r0, admins
              Load r0, [ann]
              RuleReturn
      """
    Then the result is [ann]
