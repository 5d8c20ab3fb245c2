@machine:rholang
Feature: Solved names
  A name is solved when its entry has something to give: a queued value, a finished process or a fixed value.

  @SOLVED.1
  Scenario: A name that nobody has used is unsolved
    Given 1 is told on "orders"
    Then "invoices" is unsolved

  @SOLVED.1
  Scenario Outline: A name close to a solved one is unsolved: "<name>"
    Given "jobs/today" is set to the value 1
    Then "<name>" is unsolved

    Examples:
      | name             |
      | jobs             |
      | jobs/            |
      | jobs/today/first |
      | Jobs/Today       |

  @SOLVED.2
  Scenario: A channel is solved while a value waits in it
    When tea is told on "orders"
    Then "orders" is solved
    When "orders" is peeked
    Then "orders" is solved
    When "orders" is asked
    Then "orders" is unsolved

  @SOLVED.2
  Scenario Outline: Any value solves a channel, even <value>
    When <value> is told on "signal"
    Then "signal" is solved

    Examples:
      | value |
      | Nil   |
      | false |
      | 0     |
      | []    |

  @SOLVED.2
  Scenario: Bytecode solves a channel and empties it again
    Given the process "writer":
      """
      LOAD_LOCAL 0
      PUSH_STR "tea"
      TELL 3
      """
    And its locals are [{name: '@3:orders'}]
    And the process "reader":
      """
      LOAD_LOCAL 0
      ASK 3
      """
    And its locals are [{name: '@3:orders'}]
    When "writer" is executed
    Then "@3:orders" is solved
    When "reader" is executed
    Then "@3:orders" is unsolved

  Scenario Outline: A process entry in the state <state> is <verdict>
    When "build" is registered as a process in the state <state>
    Then "build" is <verdict>

    @SOLVED.3
    Examples: Finished with a value
      | state          | verdict |
      | {value: 100}   | solved  |
      | {value: Nil}   | solved  |
      | {value: false} | solved  |

    @SOLVED.4
    Examples: Not finished, or failed
      | state | verdict  |
      | ready | unsolved |
      | wait  | unsolved |
      | error | unsolved |

  @SOLVED.3
  Scenario: A process entry becomes solved when its result is published
    Given "build" is registered as a process in the state wait
    When "build" is updated to the state ready
    Then "build" is unsolved
    When "build" is updated to the state {value: ok}
    Then "build" is solved

  @SOLVED.4
  Scenario: A process entry that ends in Error never becomes solved
    Given "build" is registered as a process in the state wait
    When "build" is updated to the state error
    Then "build" is unsolved

  @SOLVED.5
  Scenario Outline: The value entry <value> is solved, also after it is read
    When "mode" is set to the value <value>
    Then "mode" is solved
    When the value of "mode" is read
    Then "mode" is solved

    Examples:
      | value |
      | fast  |
      | Nil   |
      | false |
