@machine:rvm
Feature: Steps and breakpoints
  A suspendable VM can pause after every instruction, or before chosen ones.

  @STEP.1
  Scenario: A sum is watched register by register
    Given the program:
      """
      .window 3
      Load r1, 20
      Load r2, 22
      Add r0, r1, r2
      Return r0
      """
    And it is suspendable
    And it is in step mode
    When it is executed
    Then it pauses after a step
    And the registers are [Undefined, 20, Undefined]
    When it is resumed
    Then the registers are [Undefined, 20, 22]
    When it is resumed
    Then it pauses after a step
    And the registers are [42, 20, 22]
    When it is resumed
    Then the result is 42

  @STEP.1
  Scenario: Stepping begins in the middle of a run
    Given the program:
      """
      Load r1, locked
      HostAwait r2, r1, r1
      Not r0, r2
      Return r0
      """
    And it is suspendable
    When it is executed
    And the VM is configured
    And it is in step mode
    And it is resumed with true
    Then it pauses after a step
    When it is resumed
    Then the result is false

  @STEP.2
  Scenario: A run to completion takes no steps
    When this program runs:
      """
      Load r1, 6
      Mul r0, r1, r1
      Return r0
      """
    And it is in step mode
    Then the state is completed
    And the result is 36

  @STEP.3
  Scenario: Steps go round a loop
    Given the program:
      """
              Load r1, [a, b]
              LoopStart ForEach, r1, r2, r3, r0, body, end
      body:   LoopNext body, end
      end:    Return r0
      """
    And it is suspendable
    And it is in step mode
    When it is executed
    Then it pauses after the step at 0
    When it is resumed
    Then it pauses after the step at 1
    When it is resumed
    Then it pauses after the step at 2
    When it is resumed
    Then it pauses after the step at 2
    When it is resumed
    Then the result is true

  @STEP.4
  Scenario: Steps go into a rule, and none follows its end
    Given the program:
      """
      .rule open, Complete, [[body]]
              CallRule r0, open
              Return r0
      body:   RuleInit r0, open
              LoadTrue r0
              RuleReturn
      """
    And it is suspendable
    And it is in step mode
    When it is executed
    Then it pauses after the step at 0
    When it is resumed
    Then it pauses after the step at 2
    When it is resumed
    Then it pauses after the step at 3
    When it is resumed
    Then the result is true

  @STEP.5
  Scenario: Steps go over a lookup
    Given the program:
      """
      .rule data.shop.open, Complete, [[body]]
              VirtualDataDocumentLookup r0, [shop, open]
              Return r0
      body:   RuleInit r0, data.shop.open
              LoadTrue r0
              RuleReturn
      """
    And it is suspendable
    And it is in step mode
    When it is executed
    Then it pauses after a step
    When it is resumed
    And it is resumed
    Then it may fault
    When it is resumed
    Then it may fault
    And the VM is completed

  @BREAKPOINT.1
  Scenario: A breakpoint pauses before its instruction
    Given the program:
      """
      .window 2
      Load r0, before
      Load r0, after
      Return r0
      """
    And it is suspendable
    And its breakpoints are [1]
    When it is executed
    Then it pauses at the breakpoint 1
    And the registers are [before, Undefined]
    When it is resumed
    Then the result is after

  @BREAKPOINT.1
  Scenario: A breakpoint in a loop pauses each time, until it is taken away
    Given the program:
      """
              Load r1, [1, 2, 3, 4]
              Load r0, 0
              LoopStart ForEach, r1, r2, r3, r4, body, end
      body:   Add r0, r0, r3
              LoopNext body, end
      end:    Return r0
      """
    And it is suspendable
    And its breakpoints are [3]
    When it is executed
    Then it pauses at the breakpoint 3
    When it is resumed
    Then it pauses at the breakpoint 3
    When the VM is configured
    And its breakpoints are []
    And it is resumed
    Then the result is 10

  @BREAKPOINT.1
  Scenario Outline: A breakpoint shows which branch a rule takes
    Given the program:
      """
      .rule level, Complete, [[high, low]]
              CallRule r0, level
              Return r0
      high:   RuleInit r0, level
              LoadInput r1
              AssertCondition r1
              Load r0, high
              RuleReturn
      low:    RuleInit r0, level
              Load r0, low
              RuleReturn
      """
    And it is suspendable
    And its input is <input>
    And its breakpoints are [5, 8]
    When it is executed
    Then it pauses at the breakpoint <pc>
    When it is resumed
    Then the result is <level>

    Examples:
      | input | pc | level |
      | true  | 5  | high  |
      | false | 8  | low   |

  @BREAKPOINT.2
  Scenario: A run to completion passes every breakpoint
    When this program runs:
      """
      LoadBool r0, true
      Return r0
      """
    And its breakpoints are [0, 1]
    Then the result is true
