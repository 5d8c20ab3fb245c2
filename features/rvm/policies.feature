@machine:rvm
Feature: Small policies
  Programs as a compiler of Rego might write them, each with requests that it grants and refuses.

  @RULE.6 @CONTAINS.1
  Scenario Outline: Only administrators are let in
    When this program runs:
      """
      .rule allow, Complete, [[body]], {default: false}
              CallRule r0, allow
              Return r0
      body:   RuleInit r0, allow
              LoadInput r1
              IndexLiteral r2, r1, roles
              Load r3, admin
              Contains r4, r2, r3
              AssertCondition r4
              LoadTrue r0
              RuleReturn
      """
    And its input is {roles: <roles>}
    Then the result is <allowed>

    Examples:
      | roles        | allowed |
      | [dev, admin] | true    |
      | [dev]        | false   |
      | []           | false   |

  @RULE.3
  Scenario Outline: The owner may do anything, and anyone may read
    When this program runs:
      """
      .rule allow, Complete, [[owner], [reader]], {default: false}
              CallRule r0, allow
              Return r0
      owner:  RuleInit r0, allow
              LoadInput r1
              IndexLiteral r2, r1, user
              ChainedIndex r3, r1, [file, owner]
              Eq r4, r2, r3
              AssertCondition r4
              LoadTrue r0
              RuleReturn
      reader: RuleInit r0, allow
              LoadInput r1
              IndexLiteral r2, r1, action
              Load r3, read
              Eq r4, r2, r3
              AssertCondition r4
              LoadTrue r0
              RuleReturn
      """
    And its input is {user: <user>, action: <action>, file: {owner: ann}}
    Then the result is <allowed>

    Examples:
      | user | action | allowed |
      | ann  | write  | true    |
      | ann  | read   | true    |
      | bob  | read   | true    |
      | bob  | write  | false   |

  @GE.1 @LT.1 @AND.1
  Scenario Outline: The office is open from nine until five
    When this program runs:
      """
      LoadInput r1
      Load r2, 9
      Load r3, 17
      Ge r4, r1, r2
      Lt r5, r1, r3
      And r0, r4, r5
      Return r0
      """
    And its input is <hour>
    Then the result is <open>

    Examples:
      | hour | open  |
      | 8    | false |
      | 9    | true  |
      | 17   | false |

  @GT.1 @NE.1 @OR.1
  Scenario Outline: A payment is reviewed if it is large or from abroad
    When this program runs:
      """
      LoadInput r1
      IndexLiteral r2, r1, amount
      Load r3, 1000
      Gt r4, r2, r3
      IndexLiteral r5, r1, country
      Load r6, home
      Ne r7, r5, r6
      Or r0, r4, r7
      Return r0
      """
    And its input is {amount: <amount>, country: <country>}
    Then the result is <reviewed>

    Examples:
      | amount | country | reviewed |
      | 1000   | home    | false    |
      | 1001   | home    | true     |
      | 5      | away    | true     |

  @LE.1 @BUILTIN.3
  Scenario Outline: A request must fit in the quota
    When this program runs:
      """
      LoadData r1
      IndexLiteral r2, r1, volumes
      BuiltinCall r3, sum, [r2]
      LoadInput r4
      Add r5, r3, r4
      IndexLiteral r6, r1, quota
      Le r0, r5, r6
      Return r0
      """
    And its data is {volumes: [30, 50], quota: 100}
    And its input is <size>
    Then the result is <fits>

    Examples:
      | size | fits  |
      | 20   | true  |
      | 21   | false |

  @MOD.1
  Scenario Outline: Every tenth account gets the new feature
    When this program runs:
      """
      LoadInput r1
      Load r2, 10
      Mod r3, r1, r2
      Load r4, 0
      Eq r0, r3, r4
      Return r0
      """
    And its input is <account>
    Then the result is <enabled>

    Examples:
      | account | enabled |
      | 4710    | true    |
      | 4711    | false   |

  @DIV.2
  Scenario: The mean of no scores is Undefined, or a fault when strict
    Given the program:
      """
      LoadInput r1
      BuiltinCall r2, sum, [r1]
      Count r3, r1
      Div r0, r2, r3
      Return r0
      """
    And its input is [4, 5]
    When it is executed
    Then the result is 4.5
    When the VM is configured
    And its input is []
    And it is executed
    Then the result is Undefined
    When the VM is configured
    And it is strict
    And it is executed
    Then it faults with InvalidDivision

  @SUB.2 @SET_CREATE.1
  Scenario: The labels that a resource lacks are listed
    When this program runs:
      """
              Load r1, team
              Load r2, stage
              SetCreate r3, [r1, r2]
              LoadInput r4
              SetNew r5
              LoopStart ForEach, r4, r6, r7, r8, body, end
      body:   SetAdd r5, r6
              LoopNext body, end
      end:    Sub r0, r3, r5
              Return r0
      """
    And its input is {team: ops, colour: blue}
    Then the result is {set: [stage]}

  @RULE.7 @FAILURE.1
  Scenario: Each privileged container is denied
    When this program runs:
      """
      .rule deny, PartialSet, [[body]]
              CallRule r0, deny
              Return r0
      body:   RuleInit r0, deny
              LoadInput r1
              LoopStart ForEach, r1, r2, r3, r4, each, end
      each:   IndexLiteral r5, r3, privileged
              AssertCondition r5
              IndexLiteral r6, r3, name
              SetAdd r0, r6
              LoopNext each, end
      end:    RuleReturn
      """
    And its input is [{name: web}, {name: agent, privileged: true}, {name: db, privileged: false}]
    Then the result is {set: [agent]}

  @NOT.1
  Scenario Outline: A user who is not on the list of the banned may post
    When this program runs:
      """
      LoadData r1
      LoadInput r2
      ChainedIndex r3, r1, [banned, r2]
      Not r0, r3
      Return r0
      """
    And its data is {banned: {eve: true}}
    And its input is <user>
    Then the result is <allowed>

    Examples:
      | user | allowed |
      | ann  | true    |
      | eve  | false   |

  @OBJECT_CREATE.1 @ARRAY_PUSH.1
  Scenario: A decision is returned with its reasons
    When this program runs:
      """
      LoadBool r1, false
      ArrayNew r2
      Load r3, token expired
      ArrayPush r2, r3
      LoadNull r4
      ObjectCreate r0, {allow: 0, reasons: 0, retry: 0, version: 1}, [[allow, r1], [reasons, r2], [retry, r4]], []
      Return r0
      """
    Then the result is {version: 1, allow: false, reasons: [token expired], retry: null}

  @RULE.7 @OBJECT_SET.1
  Scenario: Addresses are indexed by their owners' names in lower case
    When this program runs:
      """
      .rule emails, PartialObject, [[body]]
              CallRule r0, emails
              Return r0
      body:   RuleInit r0, emails
              LoadInput r1
              LoopStart ForEach, r1, r2, r3, r4, each, end
      each:   BuiltinCall r5, lower, [r2]
              ObjectSet r0, r5, r3
              LoopNext each, end
      end:    RuleReturn
      """
    And its input is {Ann: ann@example.org, BOB: bob@example.org}
    Then the result is {ann: ann@example.org, bob: bob@example.org}

  @RULE.8
  Scenario Outline: A function takes its argument apart before its body runs
    When this program runs:
      """
      .rule area, Complete, [[body]], {params: 1, destructuring: [match]}
              LoadInput r1
              FunctionCall r0, area, [r1]
              Return r0
      match:  IndexLiteral r2, r1, 0
              IndexLiteral r3, r1, 1
              AssertNotUndefined r3
              DestructuringSuccess
      body:   RuleInit r0, area
              Mul r0, r2, r3
              RuleReturn
      """
    And its input is <sides>
    Then the result is <area>

    Examples:
      | sides  | area      |
      | [3, 4] | 12        |
      | [3]    | Undefined |

  @FAILURE.3 @COMPREHENSION_BEGIN.2
  Scenario: The ports below 1024 are picked out
    When this program runs:
      """
              LoadInput r1
              Load r5, 1024
              ComprehensionBegin Set, r1, r0, r2, r3, body, end
      body:   Lt r4, r3, r5
              AssertCondition r4
              ComprehensionYield r3
      end:    ComprehensionEnd
              Return r0
      """
    And its input is [80, 8080, 443, 80]
    Then the result is {set: [80, 443]}

  @RULE.5
  Scenario: Two definitions that disagree decide nothing
    When this program runs:
      """
      .rule tier, Complete, [[gold], [silver]], {default: none}
              CallRule r0, tier
              Return r0
      gold:   RuleInit r0, tier
              Load r0, gold
              RuleReturn
      silver: RuleInit r0, tier
              Load r0, silver
              RuleReturn
      """
    Then the result is Undefined
