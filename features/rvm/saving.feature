@machine:rvm
Feature: Saving and loading
  A program goes into a binary envelope and comes back whole, in part, or not at all.

  @BINARY.2
  Scenario: A saved policy decides as before
    Given the program:
      """
      .rule data.app.size, Complete, [[body]], {default: 0}
              VirtualDataDocumentLookup r0, [app, size]
              Return r0
      body:   RuleInit r0, data.app.size
              LoadInput r1
              BuiltinCall r0, count, [r1]
              RuleReturn
      """
    And its input is [a, b, c]
    When it is executed
    Then the result is 3
    When it is saved and loaded again
    Then the load is complete
    When it is executed
    Then the result is 3

  @BINARY.2
  Scenario: A saved program can still wait for the host
    Given the program:
      """
      Load r1, {set: [read, write]}
      Load r2, grant
      HostAwait r0, r1, r2
      Return r0
      """
    And it is suspendable
    When it is saved and loaded again
    And it is executed
    Then it awaits grant with the argument {set: [read, write]}
    When it is resumed with read
    Then the result is read

  @BINARY.3
  Scenario: Entry points come back in their order
    Given the program:
      """
      .entry deny, deny
      .entry allow, allow
      allow:  LoadTrue r0
              Return r0
      deny:   LoadFalse r0
              Return r0
      """
    When it is saved and loaded again
    Then the entry points are [{name: deny, pc: 2}, {name: allow, pc: 0}]
    When entry point 0 is executed
    Then the result is false

  @BINARY.1
  Scenario: An envelope starts with REGO and the version 3, so writing them there changes nothing
    Given the program:
      """
      Load r0, intact
      Return r0
      """
    When it is saved, overwritten at 0 with "5245474f03" and loaded again
    Then the load is complete
    When it is executed
    Then the result is intact

  @BINARY.4
  Scenario Outline: An envelope with <what> is refused
    Given the program:
      """
      Load r0, intact
      Return r0
      """
    When it is saved, overwritten at <offset> with "<bytes>" and loaded again
    Then it faults with InvalidEnvelope

    Examples:
      | what            | offset | bytes    |
      | another magic   | 0      | 5741534d |
      | a later version | 4      | 09       |

  @BINARY.4
  Scenario: A download that broke off in the header is refused
    Given the program:
      """
      Load r0, intact
      Return r0
      """
    When it is saved, cut to 12 bytes and loaded again
    Then it faults with InvalidEnvelope

  @BINARY.5
  Scenario: A damaged core leaves what is needed to compile again
    Given the program:
      """
      .entry allow, 0
      .source app.rego, package app
      LoadTrue r0
      Return r0
      """
    When it is saved, overwritten at -8 with "ffffffffffffffff" and loaded again
    Then the load is partial
    And the entry points are [{name: allow, pc: 0}]

  @BINARY.16 @from:0.15
  Scenario: An envelope from an earlier release must be compiled again
    Given the program:
      """
      LoadTrue r0
      Return r0
      """
    When it is saved, overwritten at 4 with "03" and loaded again
    Then the load is partial

  @BINARY.13 @from:0.15
  Scenario: A damaged core is refused
    Given the program:
      """
      LoadTrue r0
      Return r0
      """
    When it is saved, overwritten at -4 with "ffffffff" and loaded again
    Then it faults with InvalidEnvelope
