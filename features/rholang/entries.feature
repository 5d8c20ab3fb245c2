@machine:rholang
Feature: One name, one entry
  A name holds a channel, the state of a process or a fixed value, and never two of them.

  @ENTRY.1
  Scenario: An entry shows its type and its contents
    Given there is no entry "orders"
    When tea is told on "orders"
    And "build" is registered as a process in the state wait
    And "mode" is set to the value fast
    Then the entry "orders" is {channel: [tea]}
    And the entry "build" is {process: wait}
    And the entry "mode" is {value: fast}

  @ENTRY.2
  Scenario: A value is not used up by reading it
    Given "limits" is set to the value [1, 10]
    When the value of "limits" is read
    Then the result is [1, 10]
    When the value of "limits" is read
    Then the result is [1, 10]

  @ENTRY.3
  Scenario Outline: A value cannot be set over <what>
    Given <first use>
    When "slot" is set to the value new
    Then it faults with EntryExists
    And the entry "slot" is <entry>

    Examples:
      | what      | first use                                           | entry            |
      | a value   | "slot" is set to the value old                      | {value: old}     |
      | a channel | old is told on "slot"                               | {channel: [old]} |
      | a process | "slot" is registered as a process in the state wait | {process: wait}  |

  @ENTRY.3
  Scenario: A value cannot be set over a channel that bytecode made
    Given this code runs:
      """
      LOAD_LOCAL 0
      PUSH_STR "old"
      TELL 3
      """
    And its locals are [{name: '@3:slot'}]
    When "@3:slot" is set to the value new
    Then it faults with EntryExists

  @ENTRY.17
  Scenario: A value cannot be set twice, even to the same
    Given "mode" is set to the value fast
    When "mode" is set to the value fast
    Then it faults with EntryExists

  @ENTRY.4
  Scenario Outline: A process is registered in the state <state>
    When "build" is registered as a process in the state <state>
    And the process state of "build" is read
    Then the state is <state>

    Examples:
      | state        |
      | ready        |
      | wait         |
      | error        |
      | {value: 100} |

  @ENTRY.5
  Scenario Outline: A process cannot be registered over <what>
    Given <first use>
    When "slot" is registered as a process in the state ready
    Then it faults with EntryExists
    And the entry "slot" is <entry>

    Examples:
      | what      | first use                                           | entry            |
      | a value   | "slot" is set to the value old                      | {value: old}     |
      | a channel | old is told on "slot"                               | {channel: [old]} |

    @ENTRY.16
    Examples: Another process
      | what      | first use                                           | entry           |
      | a process | "slot" is registered as a process in the state wait | {process: wait} |

  @ENTRY.6
  Scenario: A process entry follows a job from waiting to its result
    Given "build" is registered as a process in the state wait
    When "build" is updated to the state ready
    Then the entry "build" is {process: ready}
    When "build" is updated to the state {value: 100}
    Then the entry "build" is {process: {value: 100}}

  @ENTRY.7
  Scenario Outline: A value entry cannot be <used> as a channel
    Given "mode" is set to the value fast
    When <operation>
    Then it faults with EntryTypeMismatch
    And the entry "mode" is {value: fast}

    Examples:
      | used   | operation              |
      | told   | slow is told on "mode" |
      | asked  | "mode" is asked        |
      | peeked | "mode" is peeked       |

  @ENTRY.7
  Scenario Outline: The result of a process entry cannot be <read> as a channel
    Given "build" is registered as a process in the state {value: 100}
    When "build" is <read>
    Then it faults with EntryTypeMismatch
    And the entry "build" is {process: {value: 100}}

    Examples:
      | read   |
      | asked  |
      | peeked |

  @ENTRY.7
  Scenario: TELL cannot overwrite a value entry
    Given "@3:mode" is set to the value fast
    When this code runs:
      """
      LOAD_LOCAL 0
      PUSH_STR "slow"
      TELL 3
      """
    And its locals are [{name: '@3:mode'}]
    Then it faults with EntryTypeMismatch
    And the entry "@3:mode" is {value: fast}

  @ENTRY.7
  Scenario Outline: <opcode> cannot read a process entry
    Given "@3:build" is registered as a process in the state {value: 100}
    When this code runs:
      """
      LOAD_LOCAL 0
      <opcode> 3
      """
    And its locals are [{name: '@3:build'}]
    Then it faults with EntryTypeMismatch

    Examples:
      | opcode |
      | ASK    |
      | PEEK   |

  @ENTRY.8
  Scenario Outline: <what> cannot be updated as a process
    Given <first use>
    When "slot" is updated to the state ready
    Then it faults with EntryTypeMismatch
    And the entry "slot" is <entry>

    Examples:
      | what      | first use                      | entry            |
      | A value   | "slot" is set to the value old | {value: old}     |
      | A channel | old is told on "slot"          | {channel: [old]} |

  @ENTRY.9
  Scenario Outline: The <part> of "<name>" is nothing
    Given tea is told on "orders"
    And "mode" is set to the value fast
    And "build" is registered as a process in the state {value: 100}
    When the <part> of "<name>" is read
    Then the answer is empty

    Examples:
      | part          | name   |
      | value         | orders |
      | value         | build  |
      | value         | unused |
      | process state | orders |
      | process state | mode   |
      | process state | unused |

  @ENTRY.10
  Scenario: A reset clears every entry and frees its name
    Given tea is told on "orders"
    And "mode" is set to the value fast
    And "build" is registered as a process in the state wait
    When the RSpace is reset
    Then there is no entry "orders"
    And there is no entry "build"
    When "mode" is set to the value slow
    Then the entry "mode" is {value: slow}

  @ENTRY.10
  Scenario: After a reset bytecode can use the name of a former value entry
    Given "@3:mode" is set to the value fast
    When the RSpace is reset
    And this code runs:
      """
      LOAD_LOCAL 0
      PUSH_STR "slow"
      TELL 3
      """
    And its locals are [{name: '@3:mode'}]
    Then the entry "@3:mode" is {channel: [slow]}

  @ENTRY.11
  Scenario Outline: "<other>" is another name than "shop/orders"
    Given "shop/orders" is set to the value closed
    When tea is told on "<other>"
    Then the entry "<other>" is {channel: [tea]}
    And the entry "shop/orders" is {value: closed}

    Examples:
      | other             |
      | shop              |
      | shop/orders/today |
      | shop/orders/      |
      | shop//orders      |
      | shop/Orders       |
      | shop/ orders      |

  @ENTRY.11
  Scenario: ASK on a path does not reach the channels below it
    Given tea is told on "@3:shop/orders"
    When this code runs:
      """
      LOAD_LOCAL 0
      ASK 3
      """
    And its locals are [{name: '@3:shop'}]
    Then the result is Nil
    And the entry "@3:shop/orders" is {channel: [tea]}

  @ENTRY.12
  Scenario Outline: A job that ended in <state> can be put up again
    Given "build" is registered as a process in the state <state>
    When "build" is updated to the state ready
    Then the entry "build" is {process: ready}

    Examples:
      | state        |
      | error        |
      | {value: 100} |

  @ENTRY.13
  Scenario: A process must be registered before it is updated
    When "build" is updated to the state ready
    Then it faults with NoSuchEntry
    And there is no entry "build"

  @ENTRY.14
  Scenario: It is the host that publishes the result of a process
    Given "build" is registered as a process in the state ready
    And the process "build":
      """
      PUSH_INT 100
      """
    When "build" is executed
    Then the result is 100
    But the entry "build" is {process: ready}
    When "build" is updated to the state {value: 100}
    Then "build" is solved
