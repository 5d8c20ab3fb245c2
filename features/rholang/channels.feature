@machine:rholang
Feature: Channels are queues
  Telling adds a value at the tail, asking takes the one at the head, and peeking only looks at it.

  @FIFO.1
  Scenario: Orders are served as they came
    Given tea is told on "orders"
    And coffee is told on "orders"
    And water is told on "orders"
    When "orders" is asked
    Then the result is tea
    When "orders" is asked
    Then the result is coffee
    When "orders" is asked
    Then the result is water

  @FIFO.1
  Scenario: A process receives values in the order in which another sent them
    Given the process "sender":
      """
      LOAD_LOCAL 0
      PUSH_STR "tea"
      TELL 3
      LOAD_LOCAL 0
      PUSH_STR "coffee"
      TELL 3
      """
    And its locals are [{name: '@3:orders'}]
    And the process "receiver":
      """
      LOAD_LOCAL 0
      ASK 3
      LOAD_LOCAL 0
      ASK 3
      CREATE_LIST 2
      """
    And its locals are [{name: '@3:orders'}]
    When "sender" is executed
    And "receiver" is executed
    Then the result is [tea, coffee]

  @FIFO.1
  Scenario: A value that is told back goes behind the others
    Given tea is told on "@3:orders"
    And coffee is told on "@3:orders"
    When this code runs:
      """
      LOAD_LOCAL 0
      LOAD_LOCAL 0
      ASK 3
      TELL 3
      """
    And its locals are [{name: '@3:orders'}]
    Then the entry "@3:orders" is {channel: [coffee, tea]}

  Scenario Outline: A channel of two values is <read>
    Given tea is told on "orders"
    And coffee is told on "orders"
    When "orders" is <read>
    Then the result is tea
    And the entry "orders" is {channel: <left>}

    @FIFO.2
    Examples: Asking takes the oldest
      | read  | left     |
      | asked | [coffee] |

    @FIFO.3
    Examples: Peeking leaves it
      | read   | left          |
      | peeked | [tea, coffee] |

  Scenario Outline: A channel of two values is read with <opcode>
    Given tea is told on "@3:orders"
    And coffee is told on "@3:orders"
    When this code runs:
      """
      LOAD_LOCAL 0
      <opcode> 3
      """
    And its locals are [{name: '@3:orders'}]
    Then the result is tea
    And the entry "@3:orders" is {channel: <left>}

    @FIFO.2
    Examples: Asking takes the oldest
      | opcode | left     |
      | ASK    | [coffee] |

    @FIFO.3
    Examples: Peeking leaves it
      | opcode | left          |
      | PEEK   | [tea, coffee] |

  @FIFO.4
  Scenario Outline: A channel that has nothing is <read>
    When "orders" is <read>
    Then the answer is empty
    When tea is told on "orders"
    And "orders" is asked
    And "orders" is <read>
    Then the answer is empty

    Examples:
      | read   |
      | asked  |
      | peeked |

  @FIFO.4
  Scenario Outline: <opcode> does not block on a channel that has nothing
    When this code runs:
      """
      LOAD_LOCAL 0
      <opcode> 3
      PUSH_STR "went on"
      CREATE_TUPLE 2
      """
    And its locals are [{name: '@3:orders'}]
    Then the result is {tuple: [Nil, went on]}

    Examples:
      | opcode |
      | ASK    |
      | PEEK   |

  @FIFO.5
  Scenario: The first tell makes the channel, and an equal value is queued again
    Given there is no entry "orders"
    When tea is told on "orders"
    And tea is told on "orders"
    Then the entry "orders" is {channel: [tea, tea]}

  @FIFO.5
  Scenario: TELL makes the channel, and queues an equal value again
    Given there is no entry "@3:orders"
    When this code runs:
      """
      LOAD_LOCAL 0
      PUSH_STR "tea"
      TELL 3
      LOAD_LOCAL 0
      PUSH_STR "tea"
      TELL 3
      """
    And its locals are [{name: '@3:orders'}]
    Then the entry "@3:orders" is {channel: [tea, tea]}

  @FIFO.6
  Scenario Outline: The value <value> is forwarded unchanged
    Given <value> is told on "@3:in"
    When this code runs:
      """
      LOAD_LOCAL 1
      LOAD_LOCAL 0
      ASK 3
      TELL 3
      """
    And its locals are [{name: '@3:in'}, {name: '@3:out'}]
    And "@3:out" is asked
    Then the result is <value>

    Examples:
      | value               |
      | 9223372036854775807 |
      | false               |
      | naïve 🙂             |
      | {name: '@7:reply'}  |
      | [1, [2, []]]        |
      | {tuple: [1, Nil]}   |
      | {map: [[size, 2]]}  |
      | {par: []}           |
      | Nil                 |

  @FIFO.6
  Scenario: A queued Nil is a value, not an empty channel
    Given Nil is told on "signal"
    When "signal" is asked
    Then the result is Nil
    When "signal" is asked
    Then the answer is empty

  @FIFO.7
  Scenario: Each channel has its own queue
    Given tea is told on "orders"
    And 4 is told on "bills"
    When "bills" is asked
    Then the result is 4
    And the entry "orders" is {channel: [tea]}

  @FIFO.7
  Scenario: A process sorts values into two channels
    When this code runs:
      """
      LOAD_LOCAL 0
      PUSH_INT 1
      TELL 3
      LOAD_LOCAL 1
      PUSH_INT 2
      TELL 3
      LOAD_LOCAL 0
      PUSH_INT 3
      TELL 3
      """
    And its locals are [{name: '@3:odd'}, {name: '@3:even'}]
    Then the entry "@3:odd" is {channel: [1, 3]}
    And the entry "@3:even" is {channel: [2]}

  @FIFO.8
  Scenario: An emptied channel is still there
    Given tea is told on "orders"
    When "orders" is asked
    Then the entry "orders" is {channel: []}

  @FIFO.8
  Scenario: A channel that a process fills and empties is still there
    When this code runs:
      """
      LOAD_LOCAL 0
      PUSH_STR "tea"
      TELL 3
      LOAD_LOCAL 0
      ASK 3
      """
    And its locals are [{name: '@3:orders'}]
    Then the entry "@3:orders" is {channel: []}

  @FIFO.9
  Scenario Outline: A name that was only <read> is still free
    Given "mode" is <read>
    When "mode" is set to the value fast
    Then the entry "mode" is {value: fast}

    Examples:
      | read   |
      | asked  |
      | peeked |

  @FIFO.9
  Scenario Outline: A name that only <opcode> has read is still free
    Given this code runs:
      """
      LOAD_LOCAL 0
      <opcode> 3
      """
    And its locals are [{name: '@3:mode'}]
    When "@3:mode" is set to the value fast
    Then the entry "@3:mode" is {value: fast}

    Examples:
      | opcode |
      | ASK    |
      | PEEK   |
