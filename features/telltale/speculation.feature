@machine:telltale
Feature: Speculation
  A coroutine tries something between Fork and either Join or Abort.

  @JOIN.1
  Scenario: A draft that is joined is the one that is sent
    Given the configuration is {num_registers: 8, payload_validation_mode: Structural, speculation_enabled: true}
    And A has the type "!B{text. end}" and runs:
      """
      Set r1, 1
      Set r2, original
      Fork r1
      Set r2, draft
      Join
      Send r0, r2
      Halt
      """
    And B has the type "?A{text. end}" and runs:
      """
      Receive r0, r1
      Halt
      """
    When the VM runs
    Then the coroutines hold {1: {registers: {r1: draft}}}

  @ABORT.2
  Scenario: A draft that is aborted never reaches the partner
    Given the configuration is {num_registers: 8, payload_validation_mode: Structural, speculation_enabled: true}
    And A has the type "!B{text. end}" and runs:
      """
      Set r1, 1
      Set r2, original
      Fork r1
      Set r2, draft
      Abort
      Send r0, r2
      Halt
      """
    And B has the type "?A{text. end}" and runs:
      """
      Receive r0, r1
      Halt
      """
    When the VM runs
    Then the coroutines hold {1: {registers: {r1: original}}}

  @ABORT.2
  Scenario: An endpoint that was overwritten is usable again after Abort
    Given the configuration is {payload_validation_mode: Structural, speculation_enabled: true}
    And A has the type "!B{m. end}" and runs:
      """
      Set r1, 1
      Fork r1
      Set r0, gone
      Abort
      Send r0, r1
      Halt
      """
    And B has the type "?A{m. end}" and runs:
      """
      Receive r0, r1
      Halt
      """
    When the VM runs
    Then the result is AllDone
    And the coroutines hold {1: {registers: {r1: 1}}}

  @ABORT.1 @ABORT.2 @JOIN.1 @FORK.3
  Scenario: A second try starts clean and is kept
    Given the configuration is {speculation_enabled: true}
    And A has the type "end" and runs:
      """
      Set r1, 1
      Set r3, clean
      Fork r1
      Invoke try
      Abort
      Set r1, 2
      Fork r1
      Invoke try
      Join
      Halt
      """
    And the handler is [{call: step, times: 1, write: [{register: 3, value: dirty}]}, {call: step, write: [{register: 2, value: good}]}]
    When the VM runs
    Then it has emitted {Forked: [{ghost: 1}, {ghost: 2}], Aborted: [{}], Joined: [{}]}
    And the coroutines hold {0: {ghost: null, registers: {r2: good, r3: clean}}}

  @FORK.1
  Scenario: The partner chooses the ghost
    Given the configuration is {num_registers: 8, speculation_enabled: true}
    And A has the type "!B{ghost:Nat. end}" and runs:
      """
      Set r1, 77
      Send r0, r1
      Halt
      """
    And B has the type "?A{ghost:Nat. end}" and runs:
      """
      Receive r0, r1
      Fork r1
      Yield
      Jump 2
      """
    When the VM runs
    Then the coroutines hold {1: {ghost: 77}}

  @JOIN.1 @ABORT.2
  Scenario: Two roles speculate under one ghost and end differently
    Given the configuration is {speculation_enabled: true}
    And A has the type "end" and runs:
      """
      Set r1, 5
      Fork r1
      Set r1, 6
      Join
      Halt
      """
    And B has the type "end" and runs:
      """
      Set r1, 5
      Fork r1
      Set r1, 7
      Abort
      Halt
      """
    When the VM runs
    Then the result is AllDone
    And the coroutines hold {0: {registers: {r1: 6}}, 1: {registers: {r1: 5}}}

  @FORK.3 @JOIN.1
  Scenario: A speculation waits for a verdict, and is joined when it comes
    Given the configuration is {speculation_enabled: true}
    And A has the type "?B{commit. end, cancel. end}" and runs:
      """
      Set r1, 3
      Fork r1
      Set r2, draft
      Choose r0, {commit: keep, cancel: undo}
      undo:
      Abort
      Halt
      keep:
      Join
      Halt
      """
    And B follows "!A{commit. end, cancel. end}"
    And the host pauses [B]
    When the VM runs
    Then the coroutines hold {0: {ghost: 3, blocked_on: Recv}}
    When the host resumes [B]
    And the VM runs
    Then the coroutines hold {0: {status: Done, ghost: null, registers: {r2: draft}}}

  @SPECULATION.1 @SPAWN.2
  Scenario: A child cannot join what its parent forked
    Given the configuration is {speculation_enabled: true}
    And A has the type "end" and runs:
      """
      Set r1, 3
      Fork r1
      Spawn child, [r1]
      Join
      Halt
      child:
      Join
      Halt
      """
    When the VM runs
    Then it faults with Speculation
    And the coroutines hold {0: {ghost: 3}, 1: {status: Faulted}}
    When the VM runs
    Then it has emitted {Joined: [{}]}
    And the statuses are [Done, Faulted]

  @FORK.2
  Scenario: A role that speculates without leave strands its partner
    Given A has the type "!B{m. end}" and runs:
      """
      Set r1, 1
      Fork r1
      Join
      Send r0, r1
      Halt
      """
    And B follows "?A{m. end}"
    When the VM runs
    Then it faults with Speculation
    When the VM runs
    Then the result is Stuck
    And the statuses are [Faulted, Blocked]
