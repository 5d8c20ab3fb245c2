@machine:rholang
Feature: Processes as values
  A Par holds processes. SPAWN_ASYNC joins Pars, and EVAL runs the ready processes of one.

  @SPAWN_ASYNC.1 @EVAL.2
  Scenario: Two Pars are joined and evaluated
    When this code runs:
      """
      LOAD_LOCAL 0
      LOAD_LOCAL 1
      SPAWN_ASYNC 2
      EVAL
      """
    And its locals are [{par: [{ref: a, code: PUSH_INT 10}]}, {par: [{ref: b, code: PUSH_INT 20}]}]
    Then the result is {one_of: [{any_order: [10, 20]}, {tuple: {any_order: [10, 20]}}]}

  @EVAL.1
  Scenario: A plain value is its own result
    When this code runs:
      """
      PUSH_STR "plain"
      EVAL
      """
    Then the result is plain

  @EVAL.3
  Scenario: Only the ready processes of a Par give results
    Given a Par of these processes is told on "@3:work":
      | ref     | code       | state      | parameters |
      | first   | PUSH_INT 1 |            |            |
      | waiting | PUSH_INT 2 | wait       |            |
      | done    | PUSH_INT 3 | {value: 3} |            |
      | blocked | PUSH_INT 4 |            | [approval] |
      | last    | PUSH_INT 5 |            |            |
    When this code runs:
      """
      LOAD_LOCAL 0
      ASK 3
      EVAL
      """
    And its locals are [{name: '@3:work'}]
    Then the result is {one_of: [{any_order: [1, 5]}, {tuple: {any_order: [1, 5]}}]}

  @EVAL.4
  Scenario: A contract that is peeked can serve one request after another
    Given a Par of these processes is told on "@3:negate":
      | ref      | code                                           | locals                              |
      | contract | LOAD_LOCAL 1\nLOAD_LOCAL 0\nASK 3\nNEG\nTELL 3 | [{name: '@3:in'}, {name: '@3:out'}] |
    And 1 is told on "@3:in"
    And 2 is told on "@3:in"
    When this code runs:
      """
      LOAD_LOCAL 0
      PEEK 3
      EVAL
      LOAD_LOCAL 0
      PEEK 3
      EVAL
      """
    And its locals are [{name: '@3:negate'}]
    Then the entry "@3:out" is {channel: [-1, -2]}

  @EVAL.6
  Scenario: A producer feeds the consumer that follows it in the Par
    Given a Par of these processes is told on "@3:work":
      | ref      | code                             | locals              | parameters  |
      | producer | LOAD_LOCAL 0\nPUSH_INT 7\nTELL 3 | [{name: '@3:pipe'}] |             |
      | consumer | LOAD_LOCAL 0\nASK 3              | [{name: '@3:pipe'}] | ['@3:pipe'] |
    When this code runs:
      """
      LOAD_LOCAL 0
      ASK 3
      EVAL
      """
    And its locals are [{name: '@3:work'}]
    Then the result is [true, 7]

  @EVAL.7
  Scenario: A single result can be used at once
    When this code runs:
      """
      LOAD_LOCAL 0
      EVAL
      PUSH_INT 1
      ADD
      """
    And its locals are [{par: [{ref: child, code: PUSH_INT 41}]}]
    Then the result is 42

  @EVAL.9
  Scenario: A fault in a child fails its parent
    When this code runs:
      """
      LOAD_LOCAL 0
      EVAL
      """
    And its locals are [{par: [{ref: child, code: NEG}]}]
    Then it faults with StackUnderflow
    And the state is error
