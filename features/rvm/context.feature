@machine:rvm @from:0.15
Feature: Context and metadata
  Beside data and input, a policy can read what its host says of the request, and what its compiler said of it.

  @LOAD_CONTEXT.1 @ASSERT_EQ.1 @GUARD.1
  Scenario: A policy follows the region that the host is in
    Given the program:
      """
      .rule allow, Complete, [[body]], {default: false}
              CallRule r0, allow
              Return r0
      body:   RuleInit r0, allow
              LoadContext r1
              IndexLiteral r2, r1, frozen
              Guard r2, Not
              IndexLiteral r2, r1, region
              LoadInput r3
              AssertEq r2, r3
              LoadTrue r0
              RuleReturn
      """
    And its input is west
    And its context is {region: west}
    When it is executed
    Then the result is true
    When the VM is configured
    And its context is {region: west, frozen: true}
    And it is executed
    Then the result is false
    When the VM is configured
    And its context is {region: east}
    And it is executed
    Then the result is false

  @LOAD_METADATA.1 @ARRAY_PUSH_DEFINED.1 @COALESCE_UNDEFINED_TO_NULL.1
  Scenario: A report leaves out one missing annotation, and shows another as null
    When this program runs:
      """
      .metadata {annotations: {owner: ops}}
      LoadMetadata r1
      ArrayNew r0
      ChainedIndex r2, r1, [annotations, owner]
      ArrayPushDefined r0, r2
      ChainedIndex r2, r1, [annotations, deputy]
      ArrayPushDefined r0, r2
      ChainedIndex r2, r1, [annotations, expiry]
      CoalesceUndefinedToNull r2
      ArrayPushDefined r0, r2
      Return r0
      """
    Then the result is [ops, null]
