@machine:rholang
Feature: Executing processes in parallel
  The host hands over a list of processes. Those that are ready run, in any order or at the same time.

  @PARALLEL.1
  Scenario: Every ready process runs, and the states come in the order given
    Given the process "sum":
      """
      PUSH_INT 6
      PUSH_INT 3
      ADD
      """
    And the process "product":
      """
      PUSH_INT 6
      PUSH_INT 3
      MUL
      """
    When the processes [product, sum] are executed in parallel
    Then the states are [{value: 18}, {value: 9}]

  @PARALLEL.1
  Scenario: What a drain hands over can be executed in parallel
    Given a Par of these processes is told on "@0:queue":
      | ref  | code       |
      | wash | PUSH_INT 1 |
      | dry  | PUSH_INT 2 |
    When "@0:queue" is drained with kind 0
    And the processes [wash, dry] are executed in parallel
    Then the states are [{value: 1}, {value: 2}]

  @PARALLEL.2
  Scenario Outline: A process in the state <state> is passed over
    Given the process "idle":
      """
      LOAD_LOCAL 0
      PUSH_STR "ran"
      TELL 3
      """
    And its locals are [{name: '@3:log'}]
    And it starts in the state <state>
    And the process "busy":
      """
      PUSH_INT 1
      """
    When the processes [idle, busy] are executed in parallel
    Then the states are [<state>, {value: 1}]
    And the events are [{value: busy}]
    And "@3:log" is unsolved

    Examples:
      | state      |
      | wait       |
      | error      |
      | {value: 7} |

  @PARALLEL.3 @PARALLEL.8
  Scenario: A process without its input is left for a later round
    Given the process "deploy":
      """
      PUSH_STR "deployed"
      """
    And its parameters are [approval]
    When the processes [deploy] are executed in parallel
    Then the states are [ready]
    And the events are []
    When "approval" is set to the value yes
    And the processes [deploy] are executed in parallel
    Then the states are [{value: deployed}]

  @PARALLEL.4 @PARALLEL.9
  Scenario: One failure does not stop the rest
    Given the process "careless":
      """
      PUSH_INT 1
      PUSH_INT 0
      MOD
      """
    And the process "careful":
      """
      LOAD_LOCAL 0
      PUSH_STR "ran"
      TELL 3
      """
    And its locals are [{name: '@3:log'}]
    When the processes [careless, careful] are executed in parallel
    Then the states are [error, {value: true}]
    And the entry "@3:log" is {channel: [ran]}

  @PARALLEL.5
  Scenario: Each process that ran fires one event
    Given the process "careless":
      """
      PUSH_NIL
      NOT
      """
    And the process "careful":
      """
      PUSH_BOOL true
      NOT
      """
    When the processes [careful, careless] are executed in parallel
    Then the events are {any_order: [{value: careful}, {error: careless}]}

  @PARALLEL.6
  Scenario: Two workers never get the same job
    Given wash is told on "@3:jobs"
    And dry is told on "@3:jobs"
    And fold is told on "@3:jobs"
    And the process "ann":
      """
      LOAD_LOCAL 0
      ASK 3
      """
    And its locals are [{name: '@3:jobs'}]
    And the process "bob":
      """
      LOAD_LOCAL 0
      ASK 3
      """
    And its locals are [{name: '@3:jobs'}]
    When the processes [ann, bob] are executed in parallel
    Then the states are {any_order: [{value: wash}, {value: dry}]}
    And the entry "@3:jobs" is {channel: [fold]}

  @PARALLEL.6
  Scenario: Two senders may interleave, but each keeps its order
    Given the process "ann":
      """
      LOAD_LOCAL 0
      PUSH_INT 1
      TELL 3
      LOAD_LOCAL 0
      PUSH_INT 2
      TELL 3
      """
    And its locals are [{name: '@3:log'}]
    And the process "bob":
      """
      LOAD_LOCAL 0
      PUSH_INT 9
      TELL 3
      """
    And its locals are [{name: '@3:log'}]
    When the processes [ann, bob] are executed in parallel
    Then the entry "@3:log" is {channel: {one_of: [[1, 2, 9], [1, 9, 2], [9, 1, 2]]}}
