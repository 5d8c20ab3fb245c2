@machine:telltale
Feature: Protocols between roles
  Roles follow their local types, and what one sends the other receives.

  @SEND.1 @RECEIVE.1
  Scenario: A request is answered
    Given the configuration is {num_registers: 8}
    And Client has the type "!Server{ask:String. ?Server{reply:Nat. end}}" and runs:
      """
      Set r1, price
      Send r0, r1
      Receive r0, r2
      Halt
      """
    And Server has the type "?Client{ask:String. !Client{reply:Nat. end}}" and runs:
      """
      Receive r0, r1
      Set r2, 40
      Send r0, r2
      Halt
      """
    When the VM runs
    Then the result is AllDone
    And the coroutines hold {0: {registers: {r2: 40}}, 1: {registers: {r1: price}}}

  @SEND.1 @RECEIVE.3
  Scenario: A token goes round a ring against the order of the ids
    Given the configuration is {num_registers: 8, payload_validation_mode: Structural}
    And A has the type "!C{token. ?B{token. end}}" and runs:
      """
      Set r1, baton
      Send r0, r1
      Receive r0, r2
      Halt
      """
    And B has the type "?C{token. !A{token. end}}" and runs:
      """
      Receive r0, r1
      Send r0, r1
      Halt
      """
    And C has the type "?A{token. !B{token. end}}" and runs:
      """
      Receive r0, r1
      Send r0, r1
      Halt
      """
    When the VM runs
    Then the result is AllDone
    And the coroutines hold {0: {registers: {r2: baton}}}

  @RECEIVE.2
  Scenario: A collector reads its senders in the order of its type
    Given the configuration is {num_registers: 8, payload_validation_mode: Structural}
    And A has the type "!Sink{part. end}" and runs:
      """
      Set r1, early
      Send r0, r1
      Halt
      """
    And B has the type "!Sink{part. end}" and runs:
      """
      Yield
      Yield
      Set r1, late
      Send r0, r1
      Halt
      """
    And Sink has the type "?B{part. ?A{part. end}}" and runs:
      """
      Receive r0, r1
      Receive r0, r2
      Halt
      """
    When the VM runs
    Then the result is AllDone
    And the coroutines hold {2: {registers: {r1: late, r2: early}}}

  @SEND.1 @TYPE.2
  Scenario: A dealer gives each player a different card
    Given the configuration is {payload_validation_mode: Structural}
    And Dealer has the type "!East{card. !West{card. end}}" and runs:
      """
      Set r1, 7
      Send r0, r1
      Set r1, 9
      Send r0, r1
      Halt
      """
    And East has the type "?Dealer{card. end}" and runs:
      """
      Receive r0, r1
      Halt
      """
    And West has the type "?Dealer{card. end}" and runs:
      """
      Receive r0, r1
      Halt
      """
    When the VM runs
    Then it has emitted {Sent: [{to: East}, {to: West}]}
    And the coroutines hold {1: {registers: {r1: 7}}, 2: {registers: {r1: 9}}}

  @OFFER.1 @CHOOSE.1
  Scenario: A buyer declines, and the seller takes that branch
    Given Buyer has the type "!Seller{accept. ?Seller{parcel. end}, decline. end}" and runs:
      """
      Offer r0, decline
      Halt
      """
    And Seller has the type "?Buyer{accept. !Buyer{parcel. end}, decline. end}" and runs:
      """
      Choose r0, {accept: ship, decline: shelve}
      ship:
      Set r1, shipped
      Send r0, r1
      Halt
      shelve:
      Set r1, shelved
      Halt
      """
    When the VM runs
    Then the result is AllDone
    And it has emitted {Offered: [{label: decline}]}
    And the coroutines hold {1: {registers: {r1: shelved}}}

  @TYPE.2 @RECEIVE.2 @JUMP.1
  Scenario: A stream goes on until its producer says stop
    Given the configuration is {num_registers: 8, buffer_mode: Fifo, buffer_capacity: 8}
    And Producer has the type "mu x. !Reader{more. !Reader{item:Nat. x}, stop. end}" and runs:
      """
      Set r1, 1
      Offer r0, more
      Send r0, r1
      Set r1, 2
      Offer r0, more
      Send r0, r1
      Offer r0, stop
      Halt
      """
    And Reader has the type "mu x. ?Producer{more. ?Producer{item:Nat. x}, stop. end}" and runs:
      """
      Set r1, 0
      next:
      Choose r0, {more: item, stop: over}
      item:
      Move r2, r1
      Receive r0, r1
      Jump next
      over:
      Halt
      """
    When the VM runs
    Then the result is AllDone
    And it has emitted {Offered: [{label: more}, {label: more}, {label: stop}]}
    And the coroutines hold {1: {registers: {r1: 2, r2: 1}}}

  @COMPILE.11
  Scenario: Three compiled roles settle an order
    Given the configuration is {payload_validation_mode: Structural}
    And Buyer follows "!Seller{buy. ?Shipper{parcel. end}, leave. end}"
    And Seller follows "?Buyer{leave. end, buy. !Shipper{ship. end}}"
    And Shipper follows "?Seller{ship. !Buyer{parcel. end}}"
    When the VM runs
    Then the result is AllDone
    And the statuses are [Done, Done, Done]

  @RUN.1 @RECEIVE.3 @RUN.2
  Scenario: Two roles that both listen first are stuck
    Given A has the type "?B{hello. !B{hello. end}}" and runs:
      """
      Receive r0, r1
      Send r0, r1
      Halt
      """
    And B has the type "?A{hello. !A{hello. end}}" and runs:
      """
      Receive r0, r1
      Send r0, r1
      Halt
      """
    When the VM runs
    Then the result is Stuck
    And it has emitted {Sent: [], Received: []}

  @TYPE.1
  Scenario: A client that asks again before the answer breaks its type
    Given the configuration is {payload_validation_mode: Structural}
    And Client has the type "!Server{ask. ?Server{reply. end}}" and runs:
      """
      Set r1, 1
      Send r0, r1
      Send r0, r1
      Halt
      """
    And Server has the type "?Client{ask. end}" and runs:
      """
      Receive r0, r1
      Halt
      """
    When the VM runs
    Then it faults with TypeViolation
    And it has emitted {Sent: [{label: ask}]}

  @SEND.2
  Scenario: The handler redacts one message of two
    Given the configuration is {num_registers: 8, payload_validation_mode: Structural, buffer_mode: Fifo, buffer_capacity: 2}
    And A has the type "!B{name. !B{pin. end}}" and runs:
      """
      Set r1, ana
      Send r0, r1
      Set r1, 1234
      Send r0, r1
      Halt
      """
    And B has the type "?A{name. ?A{pin. end}}" and runs:
      """
      Receive r0, r1
      Receive r0, r2
      Halt
      """
    And the handler is [{call: send, label: pin, value: hidden}]
    When the VM runs
    Then the coroutines hold {0: {registers: {r1: 1234}}, 1: {registers: {r1: ana, r2: hidden}}}

  @INVOKE.1 @ACQUIRE.1 @RELEASE.1 @INVOKE.3 @EVENT.1
  Scenario: A server works out its answer under a guard
    Given the configuration is {payload_validation_mode: Structural, guard_layers: [{id: db, active: true}]}
    And Client has the type "?Server{row. end}" and runs:
      """
      Receive r0, r1
      Halt
      """
    And Server has the type "!Client{row. end}" and runs:
      """
      Acquire db, r2
      Invoke query
      Release db, r2
      Send r0, r1
      Halt
      """
    And the handler is [{call: acquire, value: ticket}, {call: step, write: [{register: 1, value: [ana, 31]}]}]
    When the VM runs
    Then the result is AllDone
    And it has emitted {Acquired: [{layer: db}], Invoked: [{role: Server}], Released: [{layer: db}]}
    And the coroutines hold {0: {registers: {r1: [ana, 31]}}}

  @FAIRNESS.1
  Scenario: A busy bystander does not hold up a conversation
    Given the configuration is {payload_validation_mode: Structural}
    And A has the type "end" and runs:
      """
      Yield
      Jump 0
      """
    And B has the type "!C{m. end}" and runs:
      """
      Set r1, 5
      Send r0, r1
      Halt
      """
    And C has the type "?B{m. end}" and runs:
      """
      Receive r0, r1
      Halt
      """
    When the VM runs
    Then the result is MaxRoundsExceeded
    And the coroutines hold {1: {status: Done}, 2: {status: Done, registers: {r1: 5}}}
