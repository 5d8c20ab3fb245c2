@machine:rholang
Feature: What a process keeps, and what it shares
  Each process has a VM of its own, which outlives an execution except for its stack. Only the RSpace is shared.

  @ISOLATION.1
  Scenario: What one execution left on the stack is gone at the next
    Given the process "once":
      """
      LOAD_LOCAL 0
      BRANCH_TRUE end
      PUSH_BOOL true
      STORE_LOCAL 0
      PUSH_STR "left over"
      end:
      """
    And its locals are [false]
    When "once" is executed
    Then the result is left over
    When "once" is put in the state ready
    And "once" is executed
    Then the result is {one_of: [Nil, true]}

  @ISOLATION.2
  Scenario: A process keeps a running total in a local
    Given the process "till":
      """
      LOAD_LOCAL 0
      LOAD_LOCAL 1
      ASK 3
      ADD
      STORE_LOCAL 0
      LOAD_LOCAL 0
      """
    And its locals are [0, {name: '@3:sales'}]
    And 30 is told on "@3:sales"
    And 12 is told on "@3:sales"
    When "till" is executed
    And "till" is put in the state ready
    And "till" is executed
    Then the result is 42

  @ISOLATION.3
  Scenario: A continuation that one execution stored is resumed by the next
    Given the process "task":
      """
      LOAD_LOCAL 0
      PUSH_NIL
      CMP_EQ
      BRANCH_FALSE resume
      PUSH_STR "second half"
      CONT_STORE
      STORE_LOCAL 0
      HALT
      resume:
      LOAD_LOCAL 0
      CONT_RESUME
      """
    And its locals are [Nil]
    When "task" is executed
    And "task" is put in the state ready
    And "task" is executed
    Then the result is second half

  @ISOLATION.4
  Scenario: A process that runs again does not repeat a continuation id
    Given the process "mint":
      """
      LOAD_LOCAL 0
      PUSH_NIL
      CONT_STORE
      TELL 3
      """
    And its locals are [{name: '@3:made'}]
    When "mint" is executed
    And "mint" is put in the state ready
    And "mint" is executed
    And this code runs:
      """
      LOAD_LOCAL 0
      ASK 3
      LOAD_LOCAL 0
      ASK 3
      CMP_NEQ
      """
    And its locals are [{name: '@3:made'}]
    Then the result is true

  @ISOLATION.4
  Scenario: A process that runs again does not repeat a fresh name
    Given the process "mint":
      """
      LOAD_LOCAL 0
      NAME_CREATE 1
      TELL 3
      """
    And its locals are [{name: '@3:made'}]
    When "mint" is executed
    And "mint" is put in the state ready
    And "mint" is executed
    And this code runs:
      """
      LOAD_LOCAL 0
      ASK 3
      LOAD_LOCAL 0
      ASK 3
      CMP_NEQ
      """
    And its locals are [{name: '@3:made'}]
    Then the result is true

  @ISOLATION.5
  Scenario: A store in one process does not reach the locals of another
    Given the process "ann":
      """
      PUSH_STR "changed"
      STORE_LOCAL 0
      """
    And its locals are [mine]
    And the process "bob":
      """
      LOAD_LOCAL 0
      """
    And its locals are [mine]
    When "ann" is executed
    And "bob" is executed
    Then the result is mine

  @ISOLATION.5
  Scenario: A continuation id means nothing to another process
    Given the process "ann":
      """
      LOAD_LOCAL 0
      PUSH_STR "secret"
      CONT_STORE
      TELL 3
      """
    And its locals are [{name: '@3:ids'}]
    And the process "bob":
      """
      LOAD_LOCAL 0
      ASK 3
      CONT_RESUME
      """
    And its locals are [{name: '@3:ids'}]
    When "ann" is executed
    And "bob" is executed
    Then the result is Nil

  @ISOLATION.5 @ISOLATION.8
  Scenario: Two processes mint the same fresh name, since each counts for itself
    Given the process "ann":
      """
      LOAD_LOCAL 0
      NAME_CREATE 1
      TELL 3
      """
    And its locals are [{name: '@3:names'}]
    And the process "bob":
      """
      NAME_CREATE 1
      LOAD_LOCAL 0
      ASK 3
      CMP_EQ
      """
    And its locals are [{name: '@3:names'}]
    When "ann" is executed
    And "bob" is executed
    Then the result is true

  @ISOLATION.6
  Scenario: The host, a process and its child meet in one RSpace
    Given 20 is told on "@3:box"
    And a Par of these processes is told on "@3:work":
      | ref   | code                                                       | locals             |
      | child | LOAD_LOCAL 0\nLOAD_LOCAL 0\nASK 3\nPUSH_INT 1\nADD\nTELL 3 | [{name: '@3:box'}] |
    When this code runs:
      """
      LOAD_LOCAL 0
      ASK 3
      EVAL
      LOAD_LOCAL 1
      PEEK 3
      """
    And its locals are [{name: '@3:work'}, {name: '@3:box'}]
    Then the result is 21
    And the entry "@3:box" is {channel: [21]}

  @ISOLATION.7
  Scenario: A reset empties the RSpace and leaves the processes
    Given the process "visits":
      """
      LOAD_LOCAL 0
      PUSH_INT 1
      ADD
      STORE_LOCAL 0
      LOAD_LOCAL 1
      LOAD_LOCAL 0
      TELL 3
      """
    And its locals are [0, {name: '@3:log'}]
    And "visits" is executed
    When the RSpace is reset
    Then "visits" is not ready
    When "visits" is put in the state ready
    And "visits" is executed
    Then the entry "@3:log" is {channel: [2]}
