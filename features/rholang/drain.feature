@machine:rholang
Feature: Draining a ready queue
  A scheduler keeps processes in a channel, as a Par. A drain hands over those that are ready, and puts the others back.

  @DRAIN.1 @DRAIN.10
  Scenario: Ready processes are handed over in order, once
    Given a Par of these processes is told on "@0:queue":
      | ref  | code       |
      | wash | PUSH_INT 1 |
      | dry  | PUSH_INT 2 |
      | fold | PUSH_INT 3 |
    When "@0:queue" is drained with kind 0
    Then the drained processes are [wash, dry, fold]
    When "@0:queue" is drained with kind 0
    Then the drained processes are []

  @DRAIN.1
  Scenario: A process queues work for the scheduler
    Given this code runs:
      """
      LOAD_LOCAL 0
      LOAD_LOCAL 1
      SPAWN_ASYNC 1
      TELL 0
      """
    And its locals are [{name: '@0:queue'}, {par: [{ref: wash, code: NOP}]}]
    When "@0:queue" is drained with kind 0
    Then the drained processes are [wash]

  @DRAIN.2
  Scenario Outline: A process in the state <state> stays in the queue
    Given a Par of these processes is told on "@0:queue":
      | ref  | code | state   |
      | dry  | NOP  | <state> |
      | wash | NOP  | ready   |
    When "@0:queue" is drained with kind 0
    Then the drained processes are [wash]
    And the entry "@0:queue" is {channel: [{par: [{ref: dry, state: <state>}]}]}

    Examples:
      | state      |
      | wait       |
      | error      |
      | {value: 7} |

  @DRAIN.3
  Scenario: A process stays in the queue until its parameter is solved
    Given a Par of these processes is told on "@0:queue":
      | ref  | code                             | parameters    | locals                |
      | dry  | LOAD_LOCAL 0\nASK 3              | ['@3:washed'] | [{name: '@3:washed'}] |
      | wash | LOAD_LOCAL 0\nPUSH_INT 5\nTELL 3 |               | [{name: '@3:washed'}] |
    When "@0:queue" is drained with kind 0
    Then the drained processes are [wash]
    When "wash" is executed
    And "@0:queue" is drained with kind 0
    Then the drained processes are [dry]
    When "dry" is executed
    Then the result is 5

  @DRAIN.4
  Scenario: A drained process has not run yet, and has all that it needs
    Given a Par of these processes is told on "@0:queue":
      | ref  | code                             | locals             | strings  |
      | wash | LOAD_LOCAL 0\nPUSH_STR 0\nTELL 3 | [{name: '@3:log'}] | [washed] |
    When "@0:queue" is drained with kind 0
    Then "@3:log" is unsolved
    When "wash" is executed
    Then the entry "@3:log" is {channel: [washed]}

  @DRAIN.5
  Scenario: A queue that was never used has nothing to hand over
    When "@0:queue" is drained with kind 0
    Then the drained processes are []

  @DRAIN.6
  Scenario Outline: <what> is no queue
    Given <first use>
    When "@0:queue" is drained with kind 0
    Then it faults with EntryTypeMismatch
    And the entry "@0:queue" is <entry>

    Examples:
      | what            | first use                                                | entry            |
      | A value entry   | "@0:queue" is set to the value 1                         | {value: 1}       |
      | A process entry | "@0:queue" is registered as a process in the state ready | {process: ready} |

  @DRAIN.7 @DRAIN.8
  Scenario: Each drain takes one Par
    Given {par: [{ref: wash, code: NOP}]} is told on "@0:queue"
    And {par: [{ref: dry, code: NOP}]} is told on "@0:queue"
    When "@0:queue" is drained with kind 0
    Then the drained processes are [wash]
    And the entry "@0:queue" is {channel: [{par: [{ref: dry, state: ready}]}]}

  @DRAIN.7 @DRAIN.8
  Scenario: A waiting process does not block the Par behind it
    Given {par: [{ref: dry, code: NOP, state: wait}]} is told on "@0:queue"
    And {par: [{ref: wash, code: NOP}]} is told on "@0:queue"
    When "@0:queue" is drained with kind 0
    Then the drained processes are []
    When "@0:queue" is drained with kind 0
    Then the drained processes are [wash]

  @DRAIN.8
  Scenario: A queue with nothing pending is left empty
    Given {par: [{ref: wash, code: NOP}]} is told on "@0:queue"
    When "@0:queue" is drained with kind 0
    Then "@0:queue" is unsolved

  @DRAIN.9 @DRAIN.7
  Scenario: A stray value goes to the back of the queue
    Given first is told on "@0:queue"
    And second is told on "@0:queue"
    When "@0:queue" is drained with kind 0
    Then the drained processes are []
    And the entry "@0:queue" is {channel: [second, first]}
