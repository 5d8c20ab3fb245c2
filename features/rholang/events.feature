@machine:rholang
Feature: Events
  Each execution tells the host how it ended, under the ref of the process.

  @EVENT.1
  Scenario: A success fires one Value event
    Given the process "adder":
      """
      PUSH_INT 1
      PUSH_INT 2
      ADD
      """
    When "adder" is executed
    Then the events are [{value: adder}]

  @EVENT.1
  Scenario Outline: The result <result> is a success like any other
    Given the process "check":
      """
      LOAD_LOCAL 0
      HALT
      """
    And its locals are [<result>]
    When "check" is executed
    Then the events are [{value: check}]

    Examples:
      | result |
      | false  |
      | Nil    |
      | error  |

  @EVENT.1
  Scenario: Using channels fires no further events
    Given the process "echo":
      """
      LOAD_LOCAL 0
      PUSH_STR "ping"
      TELL 3
      LOAD_LOCAL 0
      ASK 3
      """
    And its locals are [{name: '@3:line'}]
    When "echo" is executed
    Then the events are [{value: echo}]

  @EVENT.2
  Scenario Outline: The fault <class> fires one Error event
    Given the process "careless":
      """
      PUSH_INT 1
      PUSH_INT 0
      <instruction>
      """
    When "careless" is executed
    Then it faults with <class>
    And the events are [{error: careless}]

    Examples:
      | instruction    | class          |
      | MOD            | DivisionByZero |
      | AND            | TypeMismatch   |
      | CREATE_TUPLE 3 | StackUnderflow |
      | LOAD_LOCAL 0   | InvalidLocal   |

  @EVENT.1 @EVENT.2
  Scenario: Each run of a process has its own event
    Given the process "negate":
      """
      LOAD_LOCAL 0
      ASK 3
      NOT
      """
    And its locals are [{name: '@3:flags'}]
    And true is told on "@3:flags"
    When "negate" is executed
    Then the events are [{value: negate}]
    When "negate" is put in the state ready
    And "negate" is executed
    Then it faults with TypeMismatch
    And the events are [{error: negate}]
