@machine:rvm @from:0.15
Feature: Azure Policy
  A definition tests the fields of a resource, and gives its effect or nothing.

  @LOGICAL_BLOCK.1 @POLICY_CONDITION.1 @RETURN_UNDEFINED_IF_NOT_TRUE.1
  Scenario Outline: A <type> named <name> in <location> gets <effect>
    When this program runs:
      """
              LoadInput r1
              LogicalBlockStart AllOf, r2, all
              IndexLiteral r3, r1, type
              Load r4, disk
              PolicyCondition r5, r3, r4, Equals
              AllOfNext r5, r2, all
              LogicalBlockStart AnyOf, r6, any
              IndexLiteral r3, r1, location
              Load r4, [westus, northeurope]
              PolicyCondition r5, r3, r4, NotIn
              AnyOfNext r5, r6, any
              IndexLiteral r3, r1, name
              Load r4, 'tmp-*'
              PolicyCondition r5, r3, r4, Like
              AnyOfNext r5, r6, any
      any:    LogicalBlockEnd AnyOf, r6
              AllOfNext r6, r2, all
      all:    LogicalBlockEnd AllOf, r2
              ReturnUndefinedIfNotTrue r2
              Load r0, deny
              Return r0
      """
    And its input is {type: <type>, name: <name>, location: <location>}
    Then the result is <effect>

    Examples:
      | type | name     | location | effect    |
      | Disk | logs     | WestUS   | Undefined |
      | Disk | logs     | eastus   | deny      |
      | Disk | TMP-logs | westus   | deny      |
      | vm   | tmp-logs | eastus   | Undefined |

  @LOOP_START.8
  Scenario: A resource that lacks a list does not pass a test of all its items
    When this program runs:
      """
      .metadata {language: azure_policy}
              LoadInput r1
              IndexLiteral r1, r1, protocols
              Load r5, https
              LoopStart Every, r1, r2, r3, r4, body, done
      body:   PolicyCondition r6, r3, r5, Equals
              Guard r6, Condition
              LoopNext body, done
      done:   Return r4
      """
    And its input is {name: gateway}
    Then the result is false
