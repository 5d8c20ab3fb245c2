@machine:rvm
Feature: The instruction limit
  A budget of instructions bounds every execution, however it is spent.

  @LIMIT.1
  Scenario: A budget that just suffices, and one that does not
    Given the program:
      """
      Load r1, 7
      Mul r0, r1, r1
      Return r0
      """
    And its limit is 3 instructions
    When it is executed
    Then the result is 49
    When the VM is configured
    And its limit is 2 instructions
    And it is executed
    Then it faults with InstructionLimitExceeded

  @LIMIT.2
  Scenario: A longer input exhausts the budget
    Given the program:
      """
              LoadInput r1
              LoopStart Every, r1, r2, r3, r0, body, end
      body:   AssertCondition r3
              LoopNext body, end
      end:    Return r0
      """
    And its limit is 7 instructions
    And its input is [1, 2]
    When it is executed
    Then the result is true
    When the VM is configured
    And its input is [1, 2, 3]
    And it is executed
    Then it faults with InstructionLimitExceeded

  @LIMIT.2 @LIMIT.5
  Scenario: Waiting for the host does not refill the budget
    Given the program:
      """
      Load r1, more
      HostAwait r0, r1, r1
      HostAwait r0, r0, r1
      Return r0
      """
    And it is suspendable
    And its limit is 3 instructions
    When it is executed
    And it is resumed with 1
    Then it awaits more with the argument 1
    When it is resumed with 2
    Then it faults with InstructionLimitExceeded

  @RUN.3
  Scenario: Each execution has a budget of its own
    Given the program:
      """
      SetNew r0
      Return r0
      """
    And its limit is 2 instructions
    When it is executed
    And it is executed
    And it is executed
    Then the result is {set: []}

  @LIMIT.3
  Scenario: Endless recursion is stopped, and no default hides it
    When this program runs:
      """
      .rule allow, Complete, [[body]], {default: true}
              CallRule r0, allow
              Return r0
      body:   RuleInit r0, allow
              CallRule r0, allow
              RuleReturn
      """
    And its limit is 100 instructions
    Then it faults

  @LIMIT.3
  Scenario: Endless recursion is stopped in a suspendable VM
    When this program runs:
      """
      .rule grow, Complete, [[body]], {params: 1}
              Load r1, 1
              FunctionCall r0, grow, [r1]
              Return r0
      body:   RuleInit r0, grow
              Move r2, r1
              FunctionCall r0, grow, [r2]
              RuleReturn
      """
    And it is suspendable
    And its limit is 100 instructions
    Then it faults

  @DEPTH.1 @from:0.15
  Scenario: A rule that never stops calling itself is refused, and does not fall back on its default
    When this program runs:
      """
      .rule allow, Complete, [[body]], {default: true}
              CallRule r0, allow
              Return r0
      body:   RuleInit r0, allow
              CallRule r0, allow
              RuleReturn
      """
    Then it faults with RuleCallDepthExceeded
