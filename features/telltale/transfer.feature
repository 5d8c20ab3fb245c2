@machine:telltale
Feature: Handing over endpoints and knowledge
  A copy of an endpoint is only a name. The right to use it moves with Transfer, and so do the facts about it.

  @TRANSFER.1 @TRANSFER.6 @until:2
  Scenario: An endpoint is lent, and closed when it has come back
    Given the configuration is {num_registers: 8, payload_validation_mode: Structural}
    And A has the type "!B{lend. ?B{back. end}}" and runs:
      """
      Open [X], {X: end}, all, {X: r1}
      Set r2, 1
      Move r3, r1
      Transfer r3, r2, r2
      Send r0, r1
      Receive r0, r4
      Close r4
      Halt
      """
    And B has the type "?A{lend. !A{back. end}}" and runs:
      """
      Receive r0, r1
      Set r2, 0
      Move r3, r1
      Transfer r3, r2, r2
      Send r0, r1
      Halt
      """
    When the VM runs
    Then the result is AllDone
    And it has emitted {Closed: [{}]}

  @CLOSE.5
  Scenario: An endpoint that was sent but not transferred cannot be closed
    Given the configuration is {payload_validation_mode: Structural}
    And A has the type "!B{lend. ?B{back. end}}" and runs:
      """
      Send r0, r0
      Receive r0, r1
      Halt
      """
    And B has the type "?A{lend. !A{back. end}}" and runs:
      """
      Receive r0, r1
      Close r1
      Send r0, r1
      Halt
      """
    When the VM runs
    Then it faults with Close
    And it has emitted {Closed: []}

  @TRANSFER.2
  Scenario: An endpoint that was sent but not transferred cannot be taken
    Given the configuration is {num_registers: 8, payload_validation_mode: Structural}
    And A has the type "!B{lend. ?B{back. end}}" and runs:
      """
      Send r0, r0
      Receive r0, r1
      Halt
      """
    And B has the type "?A{lend. !A{back. end}}" and runs:
      """
      Receive r0, r1
      Set r2, 0
      Transfer r1, r2, r3
      Send r0, r1
      Halt
      """
    When the VM runs
    Then it faults with Transfer
    And it has emitted {Transferred: []}

  @TRANSFER.1 @TRANSFER.6 @until:2
  Scenario: An endpoint is passed down a line of three
    Given the configuration is {num_registers: 8, payload_validation_mode: Structural}
    And A has the type "!B{take. ?C{done. end}}" and runs:
      """
      Open [X], {X: end}, all, {X: r1}
      Set r2, 1
      Move r3, r1
      Transfer r3, r2, r2
      Send r0, r1
      Receive r0, r3
      Halt
      """
    And B has the type "?A{take. !C{take. end}}" and runs:
      """
      Receive r0, r1
      Set r2, 2
      Move r3, r1
      Transfer r3, r2, r2
      Send r0, r1
      Halt
      """
    And C has the type "?B{take. !A{done. end}}" and runs:
      """
      Receive r0, r1
      Close r1
      Send r0, r2
      Halt
      """
    When the VM runs
    Then the result is AllDone
    And it has emitted {Closed: [{}]}

  @CHANNEL.2 @TRANSFER.1
  Scenario: A copy made beforehand is of no use to the giver
    Given the configuration is {num_registers: 8, buffer_mode: Fifo, buffer_capacity: 8, payload_validation_mode: Structural}
    And A has the type "!B{first. !B{second. end}}" and runs:
      """
      Move r3, r0
      Set r1, 1
      Send r0, r1
      Transfer r0, r1, r2
      Send r3, r1
      Halt
      """
    And B has the type "?A{first. ?A{second. end}}" and runs:
      """
      Receive r0, r1
      Receive r0, r2
      Halt
      """
    When the VM runs
    Then it faults with ChannelClosed
    And it has emitted {Sent: [{label: first}]}

  @SPAWN.2 @TRANSFER.1
  Scenario: A worker carries on the conversation of its parent
    Given A has the type "!B{hello. !B{work. end}}" and runs:
      """
      Send r0, r1
      Set r1, 2
      Spawn worker, [r0]
      Transfer r0, r1, r2
      idle:
      Yield
      Jump idle
      worker:
      Yield
      Set r1, finished
      Send r0, r1
      Halt
      """
    And B has the type "?A{hello. ?A{work. end}}" and runs:
      """
      Receive r0, r1
      Receive r0, r2
      Halt
      """
    When the VM runs for 40 rounds
    Then the statuses are [{one_of: [Ready, Blocked]}, Done, Done]
    And the coroutines hold {0: {owned: []}, 1: {registers: {r2: finished}}, 2: {owned: [A@0]}}

  @CHANNEL.3 @OPEN.1 @CONFIG.1 @until:2
  Scenario: The new owner of an endpoint speaks under its own name
    Given A has the type "!B{take. end}" and runs:
      """
      Open [B, C], {B: '!C{m. end}', C: '?B{m. end}'}, all, {B: r1, C: r2}
      Set r3, 1
      Transfer r1, r3, r3
      Send r0, r1
      Halt
      """
    And B has the type "?A{take. end}" and runs:
      """
      Receive r0, r1
      Set r2, 4
      Send r1, r2
      Halt
      """
    When the VM runs
    Then it has emitted {Sent: [{session: 0}, {session: 1, from: B, to: C}]}
    And the sessions hold {1: {buffers: [{sender: B, receiver: C, values: [4]}]}}

  @TRANSFER.3 @CHECK.2
  Scenario: What is known of an endpoint follows it to the new owner
    Given A has the type "end" and runs:
      """
      Tag r1, r2
      Set r3, 1
      Set r4, Audit
      Check r1, r4, r5
      Transfer r0, r3, r2
      Check r1, r4, r6
      Halt
      """
    And B has the type "end" and runs:
      """
      Set r4, Audit
      Check r1, r4, r5
      Halt
      """
    And the host writes [{register: 1, value: [A@0, verified]}, {coroutine: 1, register: 1, value: [A@0, verified]}]
    And the host pauses [B]
    When the VM runs
    Then the coroutines hold {0: {facts: [], registers: {r5: true, r6: false}}}
    When the host resumes [B]
    And the VM runs
    Then the coroutines hold {1: {facts: [{endpoint: A@0, fact: verified}], registers: {r5: true}}}

  @TAG.1 @CHECK.1 @FLOW.1
  Scenario: A clinic tells each asker whether a record may reach it
    Given the configuration is {num_registers: 8, flow_policy: {AllowRoles: [Doctor]}}
    And Clinic has the type "!Doctor{may:Bool. !Insurer{may:Bool. end}}" and runs:
      """
      Tag r1, r2
      Set r3, Doctor
      Check r1, r3, r4
      Send r0, r4
      Set r3, Insurer
      Check r1, r3, r4
      Send r0, r4
      Halt
      """
    And Doctor has the type "?Clinic{may:Bool. end}" and runs:
      """
      Receive r0, r1
      Halt
      """
    And Insurer has the type "?Clinic{may:Bool. end}" and runs:
      """
      Receive r0, r1
      Halt
      """
    And the host writes [{register: 1, value: [Clinic@0, diagnosis]}]
    When the VM runs
    Then the result is AllDone
    And the coroutines hold {1: {registers: {r1: true}}, 2: {registers: {r1: false}}}
