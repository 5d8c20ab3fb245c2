@machine:rholang
Feature: Waiting for parameters
  A parameter names an entry that a process depends on. The process is ready once all such entries are solved.

  @PARAMETER.1
  Scenario: A process without parameters is ready at once
    Given the process "report":
      """
      PUSH_STR "done"
      """
    Then "report" is ready

  @PARAMETER.2
  Scenario Outline: A report waits for its <missing>
    Given the process "report":
      """
      PUSH_STR "done"
      """
    And its parameters are [figures, title, build]
    When "<one>" is set to the value 1
    And 2 is told on "<another>"
    Then "report" is not ready
    When "<missing>" is registered as a process in the state {value: 3}
    Then "report" is ready

    Examples:
      | missing | one     | another |
      | figures | title   | build   |
      | title   | build   | figures |
      | build   | figures | title   |

  @PARAMETER.2
  Scenario Outline: A parameter is solved by <value> as by any value
    Given the process "report":
      """
      PUSH_STR "done"
      """
    And its parameters are [signal]
    When <value> is told on "signal"
    And "report" is executed
    Then the result is done

    Examples:
      | value |
      | Nil   |
      | false |

  @PARAMETER.2
  Scenario: A parameter that is named twice needs one value only
    Given the process "report":
      """
      PUSH_STR "done"
      """
    And its parameters are [signal, signal]
    When go is told on "signal"
    Then "report" is ready

  @PARAMETER.2
  Scenario Outline: A process that depends on a job in the state <state> is <verdict>
    Given "build" is registered as a process in the state ready
    And the process "deploy":
      """
      PUSH_STR "deployed"
      """
    And its parameters are [build]
    When "build" is updated to the state <state>
    Then "deploy" is <verdict>

    Examples:
      | state        | verdict   |
      | {value: 100} | ready     |
      | wait         | not ready |
      | error        | not ready |

  @PARAMETER.2
  Scenario: One process makes another ready by telling
    Given the process "doubler":
      """
      LOAD_LOCAL 0
      ASK 3
      PUSH_INT 2
      MUL
      """
    And its locals are [{name: '@3:number'}]
    And its parameters are ['@3:number']
    And the process "source":
      """
      LOAD_LOCAL 0
      PUSH_INT 21
      TELL 3
      """
    And its locals are [{name: '@3:number'}]
    Then "doubler" is not ready
    When "source" is executed
    Then "doubler" is ready
    When "doubler" is executed
    Then the result is 42

  @PARAMETER.3
  Scenario: A process that is executed too early does nothing
    Given the process "deploy":
      """
      LOAD_LOCAL 0
      PUSH_STR "deployed"
      TELL 3
      """
    And its locals are [{name: '@3:log'}]
    And its parameters are [approval]
    When "deploy" is executed
    Then it may fault
    And "@3:log" is unsolved

  @PARAMETER.4
  Scenario: One approval serves two processes and is still there
    Given yes is told on "approval"
    And the process "first":
      """
      PUSH_INT 1
      """
    And its parameters are [approval]
    And the process "second":
      """
      PUSH_INT 2
      """
    And its parameters are [approval]
    When "first" is executed
    And "second" is executed
    Then the result is 2
    And the entry "approval" is {channel: [yes]}

  @PARAMETER.4
  Scenario: A parameter is not bound to a local
    Given 42 is told on "number"
    When this code runs:
      """
      ALLOC_LOCAL
      LOAD_LOCAL 0
      """
    And its parameters are [number]
    Then the result is Nil

  @PARAMETER.5
  Scenario: An approval that is withdrawn no longer counts
    Given the process "deploy":
      """
      PUSH_STR "deployed"
      """
    And its parameters are [approval]
    When yes is told on "approval"
    Then "deploy" is ready
    When "approval" is asked
    Then "deploy" is not ready

  @PARAMETER.5
  Scenario: A rival takes the value that a process was waiting for
    Given job is told on "@3:work"
    And the process "slow":
      """
      LOAD_LOCAL 0
      ASK 3
      """
    And its locals are [{name: '@3:work'}]
    And its parameters are ['@3:work']
    Then "slow" is ready
    When this code runs:
      """
      LOAD_LOCAL 0
      ASK 3
      """
    And its locals are [{name: '@3:work'}]
    Then "slow" is not ready
