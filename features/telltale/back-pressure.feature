@machine:telltale
Feature: Back-pressure
  A producer that is ahead of its reader meets the capacity of their edge. The host pauses the reader to let it get ahead.

  @BUFFER.1
  Scenario: A burst that just fits waits for its reader
    Given the configuration is {buffer_capacity: 3, buffer_policy: Error}
    And P has the type "!R{a. !R{b. !R{c. end}}}" and runs:
      """
      Set r1, 1
      Send r0, r1
      Set r1, 2
      Send r0, r1
      Set r1, 3
      Send r0, r1
      Halt
      """
    And R has the type "?P{a. ?P{b. ?P{c. end}}}" and runs:
      """
      Receive r0, r1
      Receive r0, r2
      Receive r0, r3
      Halt
      """
    And the host pauses [R]
    When the VM runs
    Then the statuses are [Done, Ready]
    And the sessions hold {0: {buffers: [{sender: P, receiver: R, values: [1, 2, 3]}]}}
    When the host resumes [R]
    And the VM runs
    Then the result is AllDone
    And the coroutines hold {1: {registers: {r1: 1, r2: 2, r3: 3}}}

  @BUFFER.2 @HOST.2
  Scenario: A blocked producer stays blocked after the reader has made room
    Given the configuration is {buffer_capacity: 2, buffer_policy: Block}
    And P has the type "!R{a. !R{b. !R{c. end}}}" and runs:
      """
      Set r1, 1
      Send r0, r1
      Set r1, 2
      Send r0, r1
      Set r1, 3
      Send r0, r1
      Halt
      """
    And R has the type "?P{a. ?P{b. ?P{c. end}}}" and runs:
      """
      Receive r0, r1
      Receive r0, r2
      Receive r0, r3
      Halt
      """
    And the host pauses [R]
    When the VM runs
    Then the coroutines hold {0: {status: Blocked, blocked_on: Send, pc: 5}}
    When the host pauses [P]
    And the host resumes [R]
    And the VM runs
    Then the result is Stuck
    And the sessions hold {0: {buffers: [], types: {P: '!R{c. end}'}}}
    And the coroutines hold {0: {blocked_on: Send}, 1: {blocked_on: Recv, registers: {r1: 1, r2: 2}}}

  @SEND.6
  Scenario: A producer that is held back by a slow reader gets everything through
    Given the configuration is {num_registers: 8, payload_validation_mode: Structural, buffer_mode: Fifo, buffer_capacity: 1, buffer_policy: Block}
    And P has the type "!R{a. !R{b. !R{c. end}}}" and runs:
      """
      Set r1, 1
      Send r0, r1
      Set r1, 2
      Send r0, r1
      Set r1, 3
      Send r0, r1
      Halt
      """
    And R has the type "?P{a. ?P{b. ?P{c. end}}}" and runs:
      """
      Yield
      Yield
      Yield
      Yield
      Receive r0, r1
      Receive r0, r2
      Receive r0, r3
      Halt
      """
    When the VM runs
    Then the result is AllDone
    And the coroutines hold {1: {registers: {r1: 1, r2: 2, r3: 3}}}

  @BUFFER.3
  Scenario: Dropping loses the newest value, and the producer never knows
    Given the configuration is {buffer_capacity: 2, buffer_policy: Drop}
    And P has the type "!R{a. !R{b. !R{c. end}}}" and runs:
      """
      Set r1, 1
      Send r0, r1
      Set r1, 2
      Send r0, r1
      Set r1, 3
      Send r0, r1
      Halt
      """
    And R has the type "?P{a. ?P{b. ?P{c. end}}}" and runs:
      """
      Receive r0, r1
      Receive r0, r2
      Receive r0, r3
      Halt
      """
    And the host pauses [R]
    When the VM runs
    Then it has emitted {Sent: [{label: a}, {label: b}, {label: c}]}
    When the host resumes [R]
    And the VM runs
    Then the result is Stuck
    And the coroutines hold {0: {status: Done}, 1: {registers: {r1: 1, r2: 2, r3: Unit}}}

  @BUFFER.3 @FAULT.1
  Scenario: An overflow ends the producer, and the reader gets what had fitted
    Given the configuration is {buffer_capacity: 2, buffer_policy: Error}
    And P has the type "!R{a. !R{b. !R{c. end}}}" and runs:
      """
      Set r1, 1
      Send r0, r1
      Set r1, 2
      Send r0, r1
      Set r1, 3
      Send r0, r1
      Halt
      """
    And R has the type "?P{a. ?P{b. ?P{c. end}}}" and runs:
      """
      Receive r0, r1
      Receive r0, r2
      Receive r0, r3
      Halt
      """
    And the host pauses [R]
    When the VM runs
    Then it faults with BufferFull
    When the host resumes [R]
    And the VM runs
    Then the result is Stuck
    And the coroutines hold {0: {status: Faulted}, 1: {registers: {r1: 1, r2: 2}}}

  @BUFFER.4
  Scenario: A buffer grows twice to take a burst, and keeps its order
    Given the configuration is {buffer_capacity: 1, buffer_policy: {Resize: {max_capacity: 3}}}
    And P has the type "!R{a. !R{b. !R{c. end}}}" and runs:
      """
      Set r1, 1
      Send r0, r1
      Set r1, 2
      Send r0, r1
      Set r1, 3
      Send r0, r1
      Halt
      """
    And R has the type "?P{a. ?P{b. ?P{c. end}}}" and runs:
      """
      Receive r0, r1
      Receive r0, r2
      Receive r0, r3
      Halt
      """
    And the host pauses [R]
    When the VM runs
    And the host resumes [R]
    And the VM runs
    Then the result is AllDone
    And the coroutines hold {1: {registers: {r1: 1, r2: 2, r3: 3}}}

  @BUFFER.4
  Scenario: A buffer that has grown to its limit overflows
    Given the configuration is {buffer_capacity: 1, buffer_policy: {Resize: {max_capacity: 2}}}
    And P has the type "!R{a. !R{b. !R{c. end}}}" and runs:
      """
      Set r1, 1
      Send r0, r1
      Set r1, 2
      Send r0, r1
      Set r1, 3
      Send r0, r1
      Halt
      """
    And R has the type "?P{a. ?P{b. ?P{c. end}}}" and runs:
      """
      Receive r0, r1
      Receive r0, r2
      Receive r0, r3
      Halt
      """
    And the host pauses [R]
    When the VM runs
    Then it faults with BufferFull
    And the sessions hold {0: {buffers: [{sender: P, receiver: R, values: [1, 2]}]}}

  @BUFFER.5
  Scenario: A slow reader of a latest value sees only the last
    Given the configuration is {buffer_mode: LatestValue, buffer_policy: Error}
    And P has the type "!R{a. !R{b. !R{c. end}}}" and runs:
      """
      Set r1, 1
      Send r0, r1
      Set r1, 2
      Send r0, r1
      Set r1, 3
      Send r0, r1
      Halt
      """
    And R has the type "?P{a. ?P{b. ?P{c. end}}}" and runs:
      """
      Receive r0, r1
      Receive r0, r2
      Receive r0, r3
      Halt
      """
    And the host pauses [R]
    When the VM runs
    And the host resumes [R]
    And the VM runs
    Then the result is Stuck
    And the coroutines hold {1: {pc: 1, registers: {r1: 3}}}

  @RECEIVE.2 @RECEIVE.3
  Scenario: A producer that waits for each receipt needs one slot only
    Given the configuration is {num_registers: 8, payload_validation_mode: Structural, buffer_mode: Fifo, buffer_capacity: 1, buffer_policy: Error}
    And P has the type "!R{a. ?R{ok. !R{b. end}}}" and runs:
      """
      Set r1, 1
      Send r0, r1
      Receive r0, r2
      Set r1, 2
      Send r0, r1
      Halt
      """
    And R has the type "?P{a. !P{ok. ?P{b. end}}}" and runs:
      """
      Receive r0, r1
      Send r0, r1
      Receive r0, r2
      Halt
      """
    When the VM runs
    Then the result is AllDone
    And the coroutines hold {1: {registers: {r1: 1, r2: 2}}}

  @BUFFER.1
  Scenario: A full edge to one reader does not hold up the edge to another
    Given the configuration is {buffer_capacity: 1, buffer_policy: Block}
    And P has the type "!Q{a. !R{b. end}}" and runs:
      """
      Set r1, 1
      Send r0, r1
      Send r0, r1
      Halt
      """
    And Q follows "?P{a. end}"
    And R follows "?P{b. end}"
    And the host pauses [Q]
    When the VM runs
    Then the statuses are [Done, Ready, Done]
    And the sessions hold {0: {buffers: [{sender: P, receiver: Q, values: [1]}]}}

  @BUFFER.2 @OFFER.3
  Scenario: A label needs a slot like any value
    Given the configuration is {buffer_capacity: 1, buffer_policy: Block}
    And P has the type "mu x. !R{more. x, stop. end}" and runs:
      """
      Offer r0, more
      Offer r0, stop
      Halt
      """
    And R follows "mu x. ?P{more. x, stop. end}"
    And the host pauses [R]
    When the VM runs
    Then it has emitted {Offered: [{label: more}]}
    And the coroutines hold {0: {pc: 1, blocked_on: Send}}
