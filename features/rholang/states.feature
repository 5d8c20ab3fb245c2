@machine:rholang
Feature: The life of a process
  A process is in Ready, Wait, Value or Error. Only one in Ready runs, and it then ends in Value or Error.

  @STATE.1
  Scenario: A new process is ready and has done nothing yet
    Given the process "greeter":
      """
      LOAD_LOCAL 0
      PUSH_STR "hello"
      TELL 3
      """
    And its locals are [{name: '@3:log'}]
    Then "greeter" is ready
    And "@3:log" is unsolved

  @STATE.1
  Scenario Outline: A process can start in the state <state>
    Given the process "greeter":
      """
      PUSH_STR "hello"
      """
    And it starts in the state <state>
    When the processes [greeter] are executed in parallel
    Then the states are [<state>]

    Examples:
      | state      |
      | wait       |
      | error      |
      | {value: 7} |

  @STATE.2
  Scenario: A process that succeeds holds its result
    When this code runs:
      """
      PUSH_INT 6
      PUSH_INT 7
      MUL
      """
    Then the state is {value: 42}

  @STATE.2
  Scenario: A process that leaves nothing holds Nil
    When this code runs:
      """
      PUSH_INT 6
      POP
      """
    Then the state is {value: Nil}

  @STATE.3
  Scenario: A process that faults is in Error
    When this code runs:
      """
      PUSH_INT 6
      PUSH_STR "seven"
      MUL
      """
    Then it faults with TypeMismatch
    And the state is error

  Scenario Outline: A process that was put in the state <state> does not run
    Given the process "greeter":
      """
      LOAD_LOCAL 0
      PUSH_STR "hello"
      TELL 3
      """
    And its locals are [{name: '@3:log'}]
    When "greeter" is put in the state <state>
    And "greeter" is executed
    Then it may fault
    And "@3:log" is unsolved

    @STATE.4
    Examples: Waiting
      | state |
      | wait  |

    @STATE.5
    Examples: Finished
      | state      |
      | error      |
      | {value: 7} |

  @STATE.5
  Scenario: A process does its work once, however often it is executed
    Given the process "greeter":
      """
      LOAD_LOCAL 0
      PUSH_STR "hello"
      TELL 3
      """
    And its locals are [{name: '@3:log'}]
    When "greeter" is executed
    And "greeter" is executed
    Then it may fault
    And the entry "@3:log" is {channel: [hello]}

  @STATE.6
  Scenario Outline: A process that was put in the state <state> is not ready
    Given the process "greeter":
      """
      PUSH_STR "hello"
      """
    When "greeter" is put in the state <state>
    Then "greeter" is not ready

    Examples:
      | state      |
      | wait       |
      | error      |
      | {value: 7} |

  @STATE.7
  Scenario: The host wakes a waiting process
    Given the process "greeter":
      """
      PUSH_STR "hello"
      """
    And it starts in the state wait
    When "greeter" is put in the state ready
    And "greeter" is executed
    Then the result is hello

  @STATE.7
  Scenario: The host retries a process that failed
    Given the process "share":
      """
      PUSH_INT 100
      LOAD_LOCAL 0
      PEEK 3
      DIV
      """
    And its locals are [{name: '@3:people'}]
    And 0 is told on "@3:people"
    When "share" is executed
    Then it faults with DivisionByZero
    When "@3:people" is asked
    And 4 is told on "@3:people"
    And "share" is put in the state ready
    And "share" is executed
    Then the result is 25

  @STATE.8
  Scenario: A finished process repeats its answer in silence
    Given the process "answer":
      """
      PUSH_INT 42
      """
    And "answer" is executed
    When "answer" is executed
    Then the result is 42
    And the state is {value: 42}
    And the events are []

  @STATE.9
  Scenario Outline: A process in the state <state> with the parameters <parameters> is not executable
    Given the process "answer":
      """
      PUSH_INT 42
      """
    And its parameters are <parameters>
    And it starts in the state <state>
    When "answer" is executed
    Then it faults with NotExecutable
    And the state is <state>
    And the events are []

    Examples:
      | state | parameters |
      | wait  | []         |
      | error | []         |
      | ready | [question] |
