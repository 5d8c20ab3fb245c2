@machine:rvm
Feature: The states of a VM
  A VM starts Ready, may be Suspended on its way, and ends Completed or in Error.

  @STATE.1
  Scenario: A VM is ready until it is executed
    Given the program:
      """
      LoadTrue r0
      Return r0
      """
    Then the VM is ready
    When the VM is configured
    And its input is {user: ann}
    Then the VM is ready

  @STATE.2
  Scenario: A run to completion goes from ready to completed
    Given the program:
      """
      Load r0, granted
      Return r0
      """
    When it is executed
    Then the result is granted
    And the VM is completed

  @STATE.2
  Scenario: A suspendable run is suspended on its way to completed
    Given the program:
      """
      Load r1, clock
      HostAwait r0, r1, r1
      Return r0
      """
    And it is suspendable
    When it is executed
    Then the VM is suspended
    When it is resumed with 1200
    Then the result is 1200
    And the VM is completed

  @STATE.2
  Scenario: A named entry point completes the VM too
    Given the program:
      """
      .entry allow, allow
      allow:  LoadTrue r0
              Return r0
      """
    When the entry point "allow" is executed
    Then the VM is completed

  @STATE.3
  Scenario: A failed guard leaves the VM in error
    When this program runs:
      """
      LoadInput r1
      IndexLiteral r2, r1, token
      AssertNotUndefined r2
      Return r2
      """
    And its input is {user: ann}
    Then it faults with AssertionFailed
    And the VM is in error

  @STATE.3
  Scenario: A bad answer from the host leaves the VM in error
    Given the program:
      """
      Load r1, price
      HostAwait r2, r1, r1
      AssertCondition r2
      Return r2
      """
    And it is suspendable
    When it is executed
    And it is resumed with false
    Then it faults with AssertionFailed
    And the VM is in error

  @STATE.4 @STATE.7
  Scenario: There is nothing to resume before a run, or after it
    Given the program:
      """
      LoadNull r0
      Return r0
      """
    And it is suspendable
    When it is resumed
    Then it faults with InvalidResumeState
    And the VM is ready
    When it is executed
    Then the result is null
    When it is resumed
    Then it faults with InvalidResumeState
    And the VM is completed

  @STATE.5
  Scenario: A host that forgets its answer can try again
    Given the program:
      """
      Load r1, region
      HostAwait r0, r1, r1
      Return r0
      """
    And it is suspendable
    When it is executed
    And it is resumed
    Then it faults with MissingResumeValue
    And the VM is suspended
    When it is resumed with north
    Then the result is north

  @STATE.5
  Scenario: A step takes no answer
    Given the program:
      """
      LoadFalse r0
      Return r0
      """
    And it is suspendable
    And it is in step mode
    When it is executed
    And it is resumed with true
    Then it faults with UnexpectedResumeValue
    When it is resumed
    Then the result is false

  @RUN.3
  Scenario: A VM in error serves the next request
    Given the program:
      """
      LoadInput r1
      AssertCondition r1
      Load r2, 100
      Mul r0, r1, r2
      Return r0
      """
    And its input is false
    When it is executed
    Then it faults with AssertionFailed
    When the VM is configured
    And its input is 3
    And it is executed
    Then the result is 300

  @RUN.3
  Scenario: Executing again abandons a suspended run
    Given the program:
      """
      Load r1, name
      HostAwait r2, r1, r1
      HostAwait r3, r2, r1
      ArrayCreate r0, [r2, r3]
      Return r0
      """
    And it is suspendable
    When it is executed
    And it is resumed with ann
    Then it awaits name with the argument ann
    When it is executed
    Then it awaits name with the argument name
    When it is resumed with bob
    And it is resumed with eve
    Then the result is [bob, eve]

  @RUN.5
  Scenario: A fault ends the run before the host is asked
    When this program runs:
      """
      Load r1, audit
      Load r2, {index: 99}
      HostAwait r0, r1, r1
      Return r0
      """
    And it is suspendable
    Then it faults with LiteralIndexOutOfBounds

  @RUN.1 @HALT.1
  Scenario: What lies after the end is never run
    When this program runs:
      """
      Load r0, draft
      Load r0, final
      Halt
      AssertCondition r9
      """
    Then the result is final
