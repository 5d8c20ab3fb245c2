@machine:telltale
Feature: The life of a session
  Sessions are loaded or opened, used, and closed.

  @LOAD.1
  Scenario: A loaded session waits to be run
    Given the configuration is {payload_validation_mode: Structural}
    And A follows "!B{m. end}"
    And B follows "?A{m. end}"
    When the session is loaded
    Then the coroutines hold {0: {pc: 0, owned: [A@0], registers: {r0: A@0}}, 1: {pc: 0, owned: [B@0], registers: {r0: B@0}}}
    When the VM runs
    Then the result is AllDone

  @CLOSE.1
  Scenario: The role that hears the last word closes the session
    Given the configuration is {num_registers: 8, payload_validation_mode: Structural}
    And A has the type "!B{bye. ?B{bye. end}}" and runs:
      """
      Set r1, 1
      Send r0, r1
      Receive r0, r2
      Close r0
      Halt
      """
    And B has the type "?A{bye. !A{bye. end}}" and runs:
      """
      Receive r0, r1
      Send r0, r1
      Halt
      """
    When the VM runs
    Then the result is AllDone
    And it has emitted {Closed: [{session: 0}], EpochAdvanced: [{sid: 0}]}
    And the sessions hold {0: {status: Closed}}

  @CLOSE.3
  Scenario: Closing too early destroys a message that was on its way
    Given A has the type "!B{m. end}" and runs:
      """
      Send r0, r1
      Close r0
      Halt
      """
    And B follows "?A{m. end}"
    And the host pauses [B]
    When the VM runs
    And the host resumes [B]
    And the VM runs
    Then the result is Stuck
    And the sessions hold {0: {status: Closed, buffers: [], types: {A: null, B: '?A{m. end}'}}}

  @SEND.5
  Scenario: A reply comes too late for a closed session
    Given A has the type "?B{m. end}" and runs:
      """
      Close r0
      Halt
      """
    And B has the type "!A{m. end}" and runs:
      """
      Yield
      Send r0, r1
      Halt
      """
    When the VM runs
    Then it faults with Invoke
    And the statuses are [Done, Faulted]

  @CLOSE.4
  Scenario: Each of three roles closes, and the epoch counts them
    Given A has the type "end" and runs:
      """
      Close r0
      Halt
      """
    And B has the type "end" and runs:
      """
      Close r0
      Halt
      """
    And C has the type "end" and runs:
      """
      Close r0
      Halt
      """
    When the VM runs
    Then it has emitted {EpochAdvanced: [{epoch: 1}, {epoch: 2}, {epoch: 3}]}
    And the sessions hold {0: {status: Closed, epoch: 3}}

  @OPEN.1 @CLOSE.1
  Scenario: A side session comes and goes while the main one carries on
    Given the configuration is {num_registers: 8, payload_validation_mode: Structural}
    And A has the type "!B{m. end}" and runs:
      """
      Open [X], {X: end}, all, {X: r2}
      Close r2
      Set r3, 8
      Send r0, r3
      Halt
      """
    And B has the type "?A{m. end}" and runs:
      """
      Receive r0, r1
      Halt
      """
    When the VM runs
    Then the result is AllDone
    And it has emitted {Closed: [{}]}
    And the coroutines hold {1: {registers: {r1: 8}}}

  @OPEN.2 @LOAD.2 @may-not-end @LOAD.5
  Scenario: An Open in a loop makes a new session each time, and a load comes after them
    Given A has the type "end" and runs:
      """
      Open [X], {X: end}, all, {X: r1}
      Jump 0
      """
    When the VM runs for 4 rounds
    Then the coroutines hold {0: {owned: [A@0, X@1, X@2], registers: {r1: X@2}}}
    Given B follows "end"
    When the session is loaded
    Then the coroutines hold {1: {session: 3, registers: {r0: B@3}}}

  @LOAD.4 @LOAD.5
  Scenario: A closed session makes room for the next, and a finished one does not
    Given the configuration is {max_sessions: 1}
    And A has the type "end" and runs:
      """
      Close r0
      Halt
      """
    When the VM runs
    Given B follows "end"
    When the VM runs
    Then the result is AllDone
    Given C follows "end"
    When the session is loaded
    Then it faults with TooManySessions

  @RECEIVE.2 @LOAD.2 @LOAD.5
  Scenario: A later session with the same roles does not feed an earlier one
    Given A has the type "end" and runs:
      """
      Halt
      """
    And B has the type "?A{m. end}" and runs:
      """
      Receive r0, r1
      Halt
      """
    When the VM runs
    Then the result is Stuck
    Given A follows "!B{m. end}"
    And B follows "?A{m. end}"
    When the VM runs
    Then the result is Stuck
    And the statuses are [Done, Blocked, Done, Done]

  @HOST.1
  Scenario: The host answers for a role that has left
    Given A has the type "?B{m. end}" and runs:
      """
      Receive r0, r1
      Close r0
      Halt
      """
    And B follows "end"
    When the VM runs
    Then the result is Stuck
    When the host injects [{sender: B, receiver: A, value: late}]
    And the VM runs
    Then the result is AllDone
    And the coroutines hold {0: {registers: {r1: late}}}
    And the sessions hold {0: {status: Closed}}
