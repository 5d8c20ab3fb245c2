@machine:rvm
Feature: Data and input
  The host gives two documents, and a lookup sees the rules as part of the data.

  @RUN.4
  Scenario: The data stays while the input changes
    Given the program:
      """
      LoadData r1
      LoadInput r2
      ChainedIndex r0, r1, [roles, r2]
      Return r0
      """
    And its data is {roles: {ann: admin, bob: guest}}
    And its input is ann
    When it is executed
    Then the result is admin
    When the VM is configured
    And its input is bob
    And it is executed
    Then the result is guest

  @RUN.4
  Scenario: New data replaces the old, and the input stays
    Given the program:
      """
      LoadData r1
      LoadInput r2
      Index r0, r1, r2
      Return r0
      """
    And its data is {ann: admin}
    And its input is ann
    When it is executed
    Then the result is admin
    When the VM is configured
    And its data is {bob: admin}
    And it is executed
    Then the result is Undefined

  @LOOKUP.1
  Scenario Outline: A path goes on into a rule's result
    When this program runs:
      """
      .rule data.app.quota, Complete, [[body]]
              LoadInput r1
              VirtualDataDocumentLookup r0, [app, quota, r1]
              Return r0
      body:   RuleInit r0, data.app.quota
              Load r0, {free: 1, paid: 50}
              RuleReturn
      """
    And its input is <plan>
    Then the result is <quota>

    Examples:
      | plan  | quota     |
      | paid  | 50        |
      | trial | Undefined |

  @LOOKUP.2
  Scenario: A path that meets no rule reads the base data
    When this program runs:
      """
      .rule data.app.allow, Complete, [[body]]
              VirtualDataDocumentLookup r0, [users, ann, team]
              Return r0
      body:   RuleInit r0, data.app.allow
              LoadTrue r0
              RuleReturn
      """
    And its data is {users: {ann: {team: ops}}}
    Then the result is ops

  @LOOKUP.3
  Scenario: A package is its base data together with its rules
    When this program runs:
      """
      .rule data.app.allow, Complete, [[body]]
              VirtualDataDocumentLookup r0, [app]
              Return r0
      body:   RuleInit r0, data.app.allow
              LoadTrue r0
              RuleReturn
      """
    And its data is {app: {version: 2}}
    Then the result is {allow: true, version: 2}

  @DATA.1
  Scenario Outline: Data cannot take the place of a rule
    Given the program:
      """
      .rule data.app.allow, Complete, [[body]]
              VirtualDataDocumentLookup r0, [app, allow]
              Return r0
      body:   RuleInit r0, data.app.allow
              LoadFalse r0
              RuleReturn
      """
    When the VM is configured
    And its data is <data>
    Then it faults with RuleDataConflict

    Examples:
      | data                 |
      | {app: {allow: true}} |
      | {app: open}          |

  @DATA.1
  Scenario: Data may stand beside a rule
    Given the program:
      """
      .rule data.app.allow, Complete, [[body]]
              LoadData r0
              Return r0
      body:   RuleInit r0, data.app.allow
              LoadFalse r0
              RuleReturn
      """
    When the VM is configured
    And its data is {app: {owner: ann}}
    And it is executed
    Then the result is {app: {owner: ann}}

  @DATA.2
  Scenario: After a refused update the old data still serves
    Given the program:
      """
      .rule data.app.allow, Complete, [[body]]
              VirtualDataDocumentLookup r0, [app, allow]
              Return r0
      body:   RuleInit r0, data.app.allow
              VirtualDataDocumentLookup r0, [flags, open]
              RuleReturn
      """
    And its data is {flags: {open: false}}
    When the VM is configured
    And its data is {flags: {open: true}, app: 1}
    Then it faults with RuleDataConflict
    When it is executed
    Then the result is false
