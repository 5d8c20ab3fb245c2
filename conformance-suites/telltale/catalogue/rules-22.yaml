# The rules that begin with edition 22. Its document is that of edition 2, so they are conventions from the crate
# telltale-machine 22.0.0. The further words of `when` are the facts of trace/Calls.java.
sections:
  - section: Registers and faults
    rules:
      - id: REGISTER.4
        from: 22
        basis: implementation
        text: The result of a command and the payload of a Resolve are checked too, and one out of range is an OutOfRegisters or an Invoke fault.
        note: The real VM gives an Invoke fault.
        opcodes: [NominalCommand, OperationLifecycle]
        when: [register-at-limit]
      - id: EVENT.2
        from: 22
        basis: implementation
        text: Close also records a SessionTerminal for its session. Abort may record one or not.
        note: The real VM records one at Abort, though the session goes on.
      - id: EVENT.3
        from: 22
        basis: implementation
        text: The fault of a coroutine also records a FailureBranchEntered, with its id and its home session.

  - section: Communication
    rules:
      - id: RECEIVE.5
        from: 22
        basis: implementation
        text: Receive checks its dst once the message is taken and has passed the payload check, and before the handler or the gate hears of it.
        when: ['out-of-range queued TypeViolation|handler:fail|output_condition_policy:DenyAll|output_condition_policy:PredicateAllowList']
      - id: BUFFER.6
        from: 22
        basis: implementation
        text: An edge has a buffer only if the declared type of its sender or of its receiver names it, at any depth. To inject on another is an InvalidRequest.
        when: ['with:inject InvalidRequest']

  - section: Session lifecycle
    rules:
      - id: OPEN.5
        from: 22
        replaces: [OPEN.3]
        basis: implementation
        text: 'local_types and dsts must name the same roles in order (Close): at least one, none twice, and a handler for each edge between two of them that the types name (Speculation). The first for each such edge is kept, and no other.'
        when: ['Close|Speculation|spare-handlers|few-handlers']

  - section: Effect and guard
    rules:
      - id: INVOKE.4
        from: 22
        replaces: [INVOKE.2]
        basis: implementation
        text: Invoke has no dst, and its action makes no difference.
      - id: GUARD.4
        from: 22
        basis: implementation
        text: Acquire and Release may be an Acquire fault while a command of the session is pending, and for two rounds after an Acquire of the session was denied. After that they work again.
        opcodes: [Acquire, Release]
        when: [after-denial]
      - id: GUARD.5
        from: 22
        basis: choice
        text: A sender that waits for room hinders no Acquire or Release.
        note: The real VM refuses both for two rounds after a Send has blocked, but not after an Offer has.
        opcodes: [Acquire, Release]
        when: [after-waiting-sender]
      - id: GATE.4
        from: 22
        replaces: [GATE.2]
        basis: implementation
        text: The check has the handler's hint, or else the predicate protocol_machine.observable_output and no witness; its digest is machine.output_digest.unspecified.

  - section: Ownership and knowledge
    rules:
      - id: TRANSFER.7
        from: 22
        replaces: [TRANSFER.4]
        basis: implementation
        text: The target may have finished, or be the caller.
        when: ['odd-target !other-session']
      - id: TRANSFER.8
        from: 22
        replaces: [TRANSFER.4]
        basis: implementation
        text: It is a Transfer fault unless the endpoint's session is the home session of both the caller and the target. So an endpoint from Open cannot be transferred.
        when: ['other-session !unowned']

  - section: Scheduling
    rules:
      - id: HOST.3
        from: 22
        replaces: [HOST.2]
        basis: choice
        text: A paused role is neither woken nor run; with nobody else to run the result is Stuck. When it is resumed, each of its coroutines that can run takes one place at the back of the queue, in the order of their ids.
        note: In the real VM, one that is resumed before its turn has come keeps its old place as well.
        when: ['with:pause']

  - section: Commands and operations
    rules:
      - id: DECLARE_COMMAND.1
        from: 22
        basis: implementation
        text: DeclareCommand goes on with the next instruction, and calls no handler.
        when: [effect]
      - id: DECLARE_COMMAND.2
        from: 22
        basis: implementation
        text: An image is an InvalidCodeImage if a declaration has an empty name, repeats the two names of another, or stands after any other instruction.
      - id: NOMINAL_COMMAND.1
        from: 22
        basis: implementation
        text: NominalCommand asks the handler for the declared command, and not for a step. A success, true or false, is written to result, and it goes on at on_ok.
        when: [ok]
      - id: NOMINAL_COMMAND.2
        from: 22
        basis: implementation
        text: The command's own error is written to result as a Str, and it goes on at on_err.
        when: [err]
      - id: NOMINAL_COMMAND.3
        from: 22
        basis: implementation
        text: A command that may block writes nothing while it is pending, and is asked for again until it has its answer.
        when: ['blocks|was-pending']
      - id: NOMINAL_COMMAND.4
        from: 22
        basis: implementation
        text: For any other command a pending answer is an Invoke fault.
        when: ['Invoke handler:block !may-block']
      - id: NOMINAL_COMMAND.5
        from: 22
        basis: implementation
        text: A failure of the handler is an Invoke fault, and not the command's own error.
        when: ['Invoke handler:fail|handler:value']
      - id: NOMINAL_COMMAND.6
        from: 22
        basis: implementation
        text: An image is an InvalidCodeImage if a program calls a command that it does not declare exactly so.
      - id: NOMINAL_COMMAND.7
        from: 22
        basis: implementation
        text: 'It is one too unless the command names its program''s role and an operation, its result is not r0, and on_ok and on_err are two later places that each hold just this: Offer r0, perhaps an Await and perhaps a Resolve of that operation, and Halt.'
      - id: NOMINAL_COMMAND.8
        from: 22
        basis: implementation
        text: While its command is pending a coroutine stays Ready, and asks and pays in each of its turns. The answer is recorded as Invoked.
      - id: NOMINAL_COMMAND.9
        from: 22
        basis: implementation
        text: A command is asked for until budget_ticks after its first attempt, that tick included. A later attempt is an Invoke fault.
        when: ['tight was-pending']
      - id: NOMINAL_COMMAND.10
        from: 22
        basis: implementation
        text: A command or a Begin is an Invoke fault in a spawned coroutine, and in one that has given its home endpoint away.
        opcodes: [NominalCommand, OperationLifecycle]
        when: ['child|unowned']
      - id: OPERATION_LIFECYCLE.1
        from: 22
        basis: implementation
        text: Begin starts an operation of its coroutine, and Resolve or Invalidate ends it. Each goes on with the next instruction, and calls no handler.
        when: ['effect !Await']
      - id: OPERATION_LIFECYCLE.2
        from: 22
        basis: implementation
        text: Await goes on once the operation's required children have their answers, and the operation goes on too.
        when: ['effect Await']
      - id: OPERATION_LIFECYCLE.3
        from: 22
        basis: implementation
        text: Halt cannot abandon an operation, and is an Invoke fault while its coroutine has one under way.
        opcodes: [Halt]
        when: [in-operation]
      - id: OPERATION_LIFECYCLE.4
        from: 22
        basis: implementation
        text: Await, Resolve and Invalidate are an Invoke fault unless their coroutine has an operation of that name under way.
        when: ['!Begin !its-operation']
      - id: OPERATION_LIFECYCLE.5
        from: 22
        basis: implementation
        text: Await and Resolve are an Invoke fault if a required child was not called.
        when: ['Await|Resolve has-children']
      - id: OPERATION_LIFECYCLE.6
        from: 22
        basis: implementation
        text: Operations do not nest, so a Begin within one is an Invoke fault. So is any transition, and a command within an operation, once the home session is closed.
        opcodes: [OperationLifecycle, NominalCommand]
        when: ['Begin in-operation', closed]
      - id: OPERATION_LIFECYCLE.7
        from: 22
        basis: implementation
        text: Await, Resolve and a child may run until budget_ticks after Begin, that tick included, and are an Invoke fault later. Invalidate may run at any time.
        opcodes: [OperationLifecycle, NominalCommand]
        when: ['tight its-operation']
      - id: OPERATION_LIFECYCLE.8
        from: 22
        basis: implementation
        text: Within an operation only its required children may be called. Outside one, a command is an Invoke fault after an Invalidate, and if a Begin of its operation stands before it in the program.
        opcodes: [NominalCommand]
        when: ['has-operations !its-operation']
      - id: OPERATION_LIFECYCLE.9
        from: 22
        basis: implementation
        text: An image is an InvalidCodeImage unless each Begin has a name, its program's role and a later Resolve or Invalidate; its required children are the later commands of that operation, once each and with its budget; each other transition has an earlier Begin; and no outcome is Timeout.
