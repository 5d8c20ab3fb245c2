@machine:telltale @from:22
Feature: Commands within operations
  A role calls a command of its host, and tells its partner how it went. An operation around the call must be brought to an end.

  Background:
    Given the configuration is {num_registers: 8, buffer_mode: Fifo, buffer_capacity: 8, payload_validation_mode: Structural}
    And Bank has the type "?Shop{charge. !Shop{paid. end, declined. end}}" and runs:
      """
      DeclareCommand Ledger, debit, true
      Receive r0, r1
      OperationLifecycle Begin, payment, Bank, 1000000, [debit]
      debit: NominalCommand Ledger.debit, payment, Bank, 1000000, r2, paid, declined
      paid: Offer r0, paid
      OperationLifecycle Await, payment
      OperationLifecycle Resolve, payment, Success, r2
      Halt
      declined: Offer r0, declined
      OperationLifecycle Await, payment
      OperationLifecycle Resolve, payment, Failure, r2
      Halt
      """
    And Shop has the type "!Bank{charge. ?Bank{paid. end, declined. end}}" and runs:
      """
      Set r1, 40
      Set r2, kept
      Send r0, r1
      Choose r0, {paid: ship, declined: done}
      ship: Set r2, shipped
      done: Halt
      """

  @DECLARE_COMMAND.1 @NOMINAL_COMMAND.1 @OPERATION_LIFECYCLE.1 @OPERATION_LIFECYCLE.2
  Scenario: The ledger accepts a payment, and the shop ships
    When the VM runs
    Then the result is AllDone
    And the coroutines hold {0: {registers: {r1: 40, r2: true}}, 1: {registers: {r2: shipped}}}

  @NOMINAL_COMMAND.2 @OPERATION_LIFECYCLE.1
  Scenario: The ledger declines, and the shop keeps its goods
    Given the handler is [{call: command, label: Ledger.debit, value: no funds}]
    When the VM runs
    Then the result is AllDone
    And the coroutines hold {0: {registers: {r2: no funds}}, 1: {registers: {r2: kept}}}

  @NOMINAL_COMMAND.3
  Scenario: The shop waits for as long as the ledger is busy
    Given the handler is [{call: command, answer: block}]
    When the VM runs for 60 rounds
    Then it has emitted {Offered: []}
    Given the handler is []
    When the VM runs
    Then the result is AllDone
    And the coroutines hold {1: {registers: {r2: shipped}}}

  @NOMINAL_COMMAND.5
  Scenario: A ledger that breaks down is not a declined payment
    Given the handler is [{call: command, answer: fail}]
    When the VM runs
    Then it faults with Invoke
    And it has emitted {Offered: []}
