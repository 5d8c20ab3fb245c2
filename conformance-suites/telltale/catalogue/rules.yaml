# The rules of the Telltale VM, in our words. Its document is the instruction set in https://github.com/hxrts/telltale.
# An id is never reused or renumbered. A rule is about the opcode that names its family, unless it lists `opcodes`.
# The words of `when` are the facts of trace/Attempt.java and trace/Observer.java, and the settings of trace/Settings.java.
sections:
  - section: Registers and faults
    rules:
      - id: REGISTER.1
        basis: stated
        text: A register operand at or past the count of registers is an OutOfRegisters, whether it is read or written.
        opcodes: [Send, Receive, Close, Invoke, Acquire, Release, Fork, Transfer, Tag, Check, Set, Move, Open]
        when: [register-at-limit]
      - id: REGISTER.2
        basis: inferred
        text: That holds too for chan, for the bundle of Transfer, and for the arguments of Spawn.
        argument: The document has every register operand checked, and these name registers.
        note: The real VM never checks the last two.
        opcodes: [Send, Receive, Offer, Choose, Transfer, Spawn]
        when: [side-register-at-limit]
      - id: REGISTER.3
        basis: inferred
        text: Each coroutine has registers of its own, and an instruction writes only those that it names.
        argument: Spawn copies registers to a child, so they are not shared, and the document says of each instruction what it writes.
        when: ['expects:coroutines']
      - id: VALUE.1
        basis: protocol
        text: A register holds Unit, a Bool, an unsigned 64-bit Nat, a Str, a Prod or an Endpoint, and keeps it exactly.
        argument: The document names no kinds of value, and a case has to write and read some.
        when: ['Set|Move|Send effect', 'with:write']
      - id: VALUE.2
        basis: implementation
        text: The host may write an endpoint of a session that does not exist. It is a value like any other, and nobody owns it.
      - id: FAULT.1
        basis: implementation
        text: A fault ends the round and its coroutine, with a Faulted event and the pc unchanged; the others can go on.
      - id: FAULT.2
        basis: implementation
        text: A pc at the end of the program is a PcOutOfBounds when it is fetched, and not before.
        when: ['fault:PcOutOfBounds']
      - id: FAULT.3
        basis: implementation
        text: A TypeViolation tells the expected and the actual type; other classes tell their endpoint, label, layer or predicate. The pair is Unit and Unit for a wrong local type, Nat and Unit for Fork, and otherwise ends in the type of the value; it starts with Chan(0, "") for an endpoint, String for a label, and else the annotation, or without one that type again for size and Unit under StrictSchema.
      - id: ORDER.1
        basis: implementation
        text: An instruction is fetched, monitored, paid for, performed, gated and committed in that order, and the first check that fails decides.
        when:
          - 'out-of-range fault !OutOfRegisters'
          - 'OutOfRegisters wrong-kind|unowned|wrong-way|no-target|unpaid'
          - 'Offer unknown-label fault !UnknownLabel !OutOfRegisters'
          - OutOfCredits
          - OutputCondition
      - id: ORDER.2
        basis: implementation
        text: 'Nothing is rolled back: after a fault at the gate or in writing dst, the work of the instruction stays, but its type and pc do not advance and its events are missing.'
        when: [OutputCondition]
      - id: EVENT.1
        basis: implementation
        text: 'Receive, Choose, Invoke, Acquire, Release, Fork, Join, Abort, Transfer, Tag and Check each record an event once they succeed: Received, Chose, Invoked and so on.'

  - section: Communication
    rules:
      - id: SEND.1
        basis: inferred
        text: Send passes the value in val to the partner of the endpoint in chan, with a Sent event.
        argument: A send on an endpoint is what its partner's Receive reads, and the document has the instruction emit it.
        when: [effect]
      - id: SEND.2
        basis: protocol
        text: The handler is asked first, and what it delivers is what arrives.
        argument: The document routes a payload through the handler without saying how, so a case has to script the handler's answer.
        when: ['effect handler:value']
      - id: SEND.3
        basis: implementation
        text: For Drop and Defer nothing arrives, ever, and nothing is checked; yet the type advances and Sent is recorded.
        opcodes: [Send, Offer]
        when: ['handler:drop|handler:defer']
      - id: SEND.4
        basis: implementation
        text: Send and Receive take the first branch, however many there are, and compare no label; a type with none is a TypeViolation.
        opcodes: [Send, Receive]
        when: ['!one-branch !wrong-way', 'Receive relabelled']
      - id: SEND.5
        basis: implementation
        text: To deliver to an unknown partner, to oneself, or in a closed session is an Invoke fault.
        opcodes: [Send, Offer]
        when: ['no-partner|closed']
      - id: SEND.6
        basis: inferred
        text: A Send or Offer that waits for room goes on once its partner has made some.
        argument: It would otherwise never emit its message.
        note: The real VM never wakes it. Its later versions do.
        opcodes: [Send, Offer]
        when: ['blocks|woken']
      - id: RECEIVE.1
        basis: stated
        text: Receive takes one message from the partner and writes it to dst.
        when: [effect]
      - id: RECEIVE.2
        basis: inferred
        text: Messages on one edge arrive once each and in order; those of other edges and sessions are not taken.
        argument: Each Receive reads one message from its partner's edge, and both sides follow their types step by step.
        opcodes: [Receive, Choose]
        when: ['effect|blocks']
      - id: RECEIVE.3
        basis: inferred
        text: With no message it waits, without a fault, and goes on once one comes.
        argument: No program can ask whether a message is there, so compiled code works only if it waits.
        opcodes: [Receive, Choose]
        when: ['blocks|woken']
      - id: RECEIVE.4
        basis: implementation
        text: The handler is told of the message before dst is written, and may write registers.
        opcodes: [Receive, Choose]
        when: ['handler:write|handler:fail !blocks']
      - id: OFFER.1
        basis: inferred
        text: Offer sends its label and goes on along that branch of the type, with an Offered event.
        argument: The document has Offer choose and emit a label, and compiles it with that branch's continuation next.
        when: [effect]
      - id: OFFER.2
        basis: inferred
        text: A label that the type lacks is an UnknownLabel, and nothing is sent.
        argument: There is no branch to go on along.
        when: [UnknownLabel]
      - id: OFFER.3
        basis: implementation
        text: The label travels as a Str through the handler, Sent comes before Offered, and the first branch of that name counts.
        when: ['twin-branches|handler:value']
      - id: OFFER.4
        basis: implementation
        text: Of several branches of one name, Offer and Choose go on along the first, as the compiled code does.
        changed: [{from: 22, basis: choice}]
        note: The crate telltale-machine 22.0.0 takes the last.
        opcodes: [Offer, Choose]
        when: [twin-branches]
      - id: CHOOSE.1
        basis: stated
        text: Choose takes a label, jumps to its entry in the table and goes on along that branch of the type.
        when: [effect]
      - id: CHOOSE.2
        basis: inferred
        text: A label that the table or the type lacks is an UnknownLabel.
        argument: There is nowhere to go on.
        when: [UnknownLabel]
      - id: CHOOSE.3
        basis: implementation
        text: A value that is no Str is a TypeViolation in every mode; annotations do not count; Received comes before Chose.
        when: [annotated, 'TypeViolation !wrong-kind !wrong-way', 'payload_validation_mode:StrictSchema']
      - id: CHANNEL.1
        basis: inferred
        text: A chan that holds no endpoint is a TypeViolation.
        argument: There is nothing to send or receive on.
        opcodes: [Send, Receive, Offer, Choose]
        when: [wrong-kind]
      - id: CHANNEL.2
        basis: inferred
        text: A coroutine cannot use an endpoint that it does not own (ChannelClosed).
        argument: Transfer would otherwise change nothing.
        opcodes: [Send, Receive, Offer, Choose]
        when: [unowned]
      - id: CHANNEL.3
        basis: inferred
        text: The role on an edge is that of the endpoint in chan, whoever owns it.
        argument: The instruction works on that endpoint.
        note: The real VM takes the role of the coroutine.
        opcodes: [Send, Receive, Offer, Choose]
        when: ['foreign !unowned']
      - id: TYPE.1
        basis: inferred
        text: Send and Offer need a type that sends, and Receive and Choose one that receives; any other is a TypeViolation.
        argument: Only the type names the partner.
        opcodes: [Send, Receive, Offer, Choose]
        when: ['Send|Offer|Receive|Choose wrong-way !wrong-kind']
      - id: TYPE.2
        basis: inferred
        text: Each message advances the endpoint's type by one step, and a variable goes back to the Mu that binds it, as the compiled code does.
        argument: Only the type names the partner of the next message, so it must keep step with the code that is compiled from it.
        note: The real VM goes back to the latest Mu that it entered.
        when: ['Send|Offer|Receive|Choose effect']
      - id: TYPE.3
        basis: implementation
        text: A type is kept without its leading Mu, and nothing is substituted. A variable that no Mu binds goes back to the nearest Mu around it, or else to the declared type.
      - id: MONITOR.1
        basis: implementation
        text: 'The monitor looks at the type before the cost and before ownership: that of the endpoint in chan, or else of the primary endpoint. Off, it looks at nothing, and the instruction checks the type itself.'
        when: ['wrong-way unowned|unpaid|wrong-kind|out-of-range', 'monitor_mode:Off']
      - id: MONITOR.2
        basis: implementation
        text: It refuses a Choose with a repeated label, and an Open whose roles and dsts differ in length, as Speculation.
        opcodes: [Choose, Open]
        when: [twin-arms, 'Speculation other-roles']
      - id: PAYLOAD.1
        basis: implementation
        text: A payload whose type is not the annotation of its branch is a TypeViolation, on either side.
        opcodes: [Send, Receive, Offer]
        when: ['annotated TypeViolation !wrong-kind', 'Offer annotated']
      - id: PAYLOAD.2
        basis: implementation
        text: 'So is one above max_payload_bytes: Unit and Bool are 1, Nat 8, Str 8 and Endpoint 16 plus their UTF-8 bytes, and Prod 1 plus its parts.'
        when: ['max_payload_bytes:given !blocks', 'Send|Offer|Receive|Choose TypeViolation !wrong-kind !wrong-way !annotated']
      - id: PAYLOAD.3
        basis: implementation
        text: Under StrictSchema, Send and Receive need an annotation; under Off nothing is checked.
        when: ['payload_validation_mode:Off|payload_validation_mode:StrictSchema']
      - id: BUFFER.1
        basis: implementation
        text: A Fifo buffer holds as many values as its capacity, or one if that is 0; each edge has its own.
        when: ['Send|Offer full !buffer_policy:Block']
      - id: BUFFER.2
        basis: choice
        text: Under Block, a sender to a full buffer is blocked on Send. It joins the queue at the start of the first round with room, ahead of any woken receiver, and starts afresh.
        changed: [{from: 22, basis: implementation}]
      - id: BUFFER.3
        basis: implementation
        text: Under Drop the new value is lost and the instruction succeeds; under Error it is a BufferFull.
        when: ['Send|Offer full buffer_policy:Drop|buffer_policy:Error']
      - id: BUFFER.4
        basis: implementation
        text: Under Resize a full buffer below max_capacity doubles, even past it; any other is a BufferFull.
        when: ['Send|Offer full buffer_policy:Resize']
      - id: BUFFER.5
        basis: implementation
        text: A LatestValue buffer has one slot, which every value overwrites.
        when: ['buffer_mode:LatestValue']

  - section: Session lifecycle
    rules:
      - id: LOAD.1
        basis: protocol
        text: Loading makes a session, and for each role a coroutine at pc 0 that owns its endpoint and has it in r0.
        argument: &as-LOAD-1 The document does not say how programs are loaded, and a case has to give each role its own code, type and endpoint.
        when: ['with:image']
      - id: LOAD.2
        basis: implementation
        text: Sessions and coroutines are numbered from 0 across the VM, roles in the order of their UTF-8 bytes; other registers start as Unit, and Opened is recorded.
      - id: LOAD.3
        basis: implementation
        text: An image without roles, or whose two maps differ in them, is an InvalidCodeImage. Nothing else of it is checked.
        note: Edition 22 also checks its own three instructions.
        when: ['no-partner|no-branch']
      - id: LOAD.4
        basis: implementation
        text: Loading past max_sessions active ones is a TooManySessions. Past max_coroutines, finished ones included, it is a TooManyCoroutines, and what was made stays.
        when: ['fault:TooManySessions|fault:TooManyCoroutines']
      - id: LOAD.5
        basis: protocol
        text: Each image is loaded with its own roles and types, whatever images were loaded before it.
        argument: *as-LOAD-1
        note: The crate telltale-machine 22.0.0 takes those of an earlier image that lay at the same address.
      - id: CONFIG.1
        basis: implementation
        text: By default there are 16 registers, Fifo buffers of 64 that block, the monitor, structural checks, payloads up to 65,536 bytes, a cost of 1 from a budget of 2^64 - 1, limits of 256 sessions and 1,024 coroutines, AllowAll for flow and output, and no speculation.
        when:
          - 'high-register num_registers:default'
          - 'Send|Offer queued buffer_mode:default|buffer_capacity:default'
          - 'Send|Offer full buffer_policy:default'
          - 'Send|Receive effect !annotated payload_validation_mode:default'
          - 'speculation_enabled:default'
          - 'flow_policy:default'
          - 'no-room max_coroutines:default'
          - 'fault:TooManySessions load-max_sessions:default'
          - 'fault:TooManyCoroutines load-max_coroutines:default'
          - 'Send|Offer|Receive|Choose TypeViolation !wrong-kind !wrong-way payload_validation_mode:default'
      - id: CONFIG.2
        basis: implementation
        text: A 0 for num_registers, max_sessions, max_coroutines, instruction_cost or max_payload_bytes is an InvalidConfig.
        when: ['fault:InvalidConfig']
      - id: OPEN.1
        basis: stated
        text: Open makes a new session with a type for each role and the given handlers, and writes an endpoint for each role to its register, which the caller can use.
        when: [effect]
      - id: OPEN.2
        basis: implementation
        text: The caller owns them all, after those that it had; the roles keep their order, no coroutine starts, and max_sessions does not count.
        when: ['max_sessions:given']
      - id: OPEN.3
        until: 2
        basis: implementation
        text: 'local_types and dsts must name the same roles in order (Close): at least one, none twice, and each ordered pair with a handler, a role with itself too (Speculation).'
        when: ['Close|Speculation|spare-handlers']
      - id: OPEN.4
        basis: implementation
        text: Opened lists roles, or if that is empty the names in local_types. After a bad register the session stays, and nothing is written.
        when: [other-roles]
      - id: CLOSE.1
        basis: stated
        text: Close closes the session of an endpoint, with a Closed and an EpochAdvanced event.
        when: ['effect session:-Endpoint']
      - id: CLOSE.2
        basis: inferred
        text: Close faults on a value that refers to no session (TypeViolation).
        argument: There is then no session to close.
        when: [wrong-kind]
      - id: CLOSE.3
        basis: implementation
        text: It needs no End type. It deletes all buffers and this endpoint's type alone, and leaves ownership.
        when: ['unfinished !unowned']
      - id: CLOSE.4
        basis: implementation
        text: The epoch starts at 0 and grows with every Close, a repeated one too. Nothing else closes a session.
        when: [closed]
      - id: CLOSE.5
        basis: implementation
        text: Only an endpoint refers to a session, and not its id. To close one that the caller does not own is a Close fault.
        when: ['session:-Nat', unowned]

  - section: Effect and guard
    rules:
      - id: INVOKE.1
        basis: stated
        text: Invoke calls the handler's step once, and goes on.
        when: [effect]
      - id: INVOKE.2
        until: 2
        basis: implementation
        text: Its action makes no difference, and its dst is never written.
      - id: INVOKE.3
        basis: implementation
        text: The handler's step may write any register of the caller.
        when: ['effect handler:write']
      - id: HANDLER.1
        basis: implementation
        text: 'The handler is called once for each attempt: with the edge for a message, and else the coroutine''s role and home session; and with the label, layer or value.'
        when: ['Send|Offer blocks handler:times']
      - id: HANDLER.2
        basis: implementation
        text: A handler's error is an Invoke fault, but an Acquire fault for Acquire and Release.
        opcodes: [Send, Receive, Offer, Choose, Invoke, Acquire, Release]
        when: ['handler:fail !NominalCommand']
      - id: ACQUIRE.1
        basis: stated
        text: When the handler grants it, Acquire writes the evidence to dst.
        when: [effect]
      - id: ACQUIRE.2
        basis: inferred
        text: When it does not, nothing is written.
        argument: The document has evidence written when it is granted, which sets that case apart from the other.
        when: [blocks]
      - id: ACQUIRE.3
        basis: implementation
        text: The coroutine does not go on then, but is blocked as AcquireDenied, and never woken.
        when: [blocks]
      - id: ACQUIRE.4
        basis: implementation
        text: 'A layer excludes nobody: several may hold it at once.'
        when: [held]
      - id: RELEASE.1
        basis: inferred
        text: Release takes back evidence that was issued for its layer, also when equal evidence was released before.
        argument: Release takes evidence that was issued, and the document makes no exception for its value.
        note: The real VM refuses a value that it has seen in the session.
        when: [effect]
      - id: RELEASE.2
        basis: inferred
        text: Evidence that was never issued is an Acquire fault.
        argument: A layer is released with evidence that was issued.
        note: The real VM takes any value once.
        when: ['Acquire !handler:fail']
      - id: RELEASE.3
        basis: implementation
        text: One grant cannot be released twice.
        when: [spent]
      - id: GUARD.1
        basis: implementation
        text: If guard layers are configured, any other, or an inactive one, is an Acquire fault.
        opcodes: [Acquire, Release]
        when: ['unlisted|inactive-layers !no-layers']
      - id: GUARD.2
        basis: implementation
        text: If none is, the first layer that is named is the only one that the VM knows.
        opcodes: [Acquire, Release]
        when: [no-layers]
      - id: GUARD.3
        basis: implementation
        text: 'Acquired and Released name the session of the primary endpoint: the first one owned, or else the home one.'
        opcodes: [Acquire, Release]
      - id: COST.1
        basis: implementation
        text: Each attempt, even one that blocks, takes instruction_cost from its coroutine's own budget; if that is too small it is an OutOfCredits.
        when: ['initial_cost_budget:given|instruction_cost:given']
      - id: GATE.1
        basis: implementation
        text: One OutputConditionChecked goes before the events of an instruction, under every policy; none before Halted, Faulted or a load.
        when: ['output_condition_policy:DenyAll !fault']
      - id: GATE.2
        until: 2
        basis: implementation
        text: It has the handler's hint, or else the predicate vm.observable_output and no witness; its digest is vm.output_digest.unspecified.
      - id: GATE.3
        basis: implementation
        text: 'DenyAll, and an allow list that lacks the predicate, fail it: an OutputCondition.'
        when: ['output_condition_policy:DenyAll|output_condition_policy:PredicateAllowList']

  - section: Speculation
    rules:
      - id: FORK.1
        basis: stated
        text: Fork begins a speculation of its coroutine, under the Nat in ghost.
        when: [effect]
      - id: FORK.2
        basis: implementation
        text: Unless speculation is enabled it is a Speculation fault; a ghost that is no Nat is a TypeViolation.
        when: ['Speculation|TypeViolation']
      - id: FORK.3
        basis: implementation
        text: Speculation does not nest, so a second Fork replaces the first; and all instructions run within it as they do outside.
      - id: JOIN.1
        basis: stated
        text: Join ends the speculation and keeps what was written.
        when: [effect]
      - id: ABORT.1
        basis: inferred
        text: Abort ends the speculation and goes on with the next instruction.
        argument: To go back to the Fork would only lead to the Abort again.
        when: [effect]
      - id: ABORT.2
        basis: inferred
        text: Abort restores the coroutine's registers to what they held at Fork.
        argument: Abort restores a checkpoint, and registers are the least that one can hold.
        note: The real VM restores nothing.
        when: [effect]
      - id: SPECULATION.1
        basis: implementation
        text: Join or Abort outside a speculation of that coroutine is a Speculation fault.
        opcodes: [Join, Abort]
        when: [Speculation]

  - section: Ownership and knowledge
    rules:
      - id: TRANSFER.1
        basis: stated
        text: Transfer passes the ownership of an endpoint to the coroutine whose id is in target.
        note: Edition 22 owes this only within one session; see TRANSFER.8.
        when: [effect]
      - id: TRANSFER.2
        basis: inferred
        text: It is a Transfer fault unless the caller owns that endpoint and target names a coroutine.
        argument: There is then nothing to give, or nobody to take it.
        when: ['wrong-kind|unowned|no-target !Tag !Check']
      - id: TRANSFER.3
        basis: implementation
        text: The endpoint goes to the end of the target's list, with the caller's facts about it. No register changes, and the bundle's value does not count.
        when: ['known effect']
      - id: TRANSFER.4
        until: 2
        basis: implementation
        text: The target may have finished, be of another session, or be the caller.
        when: [odd-target]
      - id: TRANSFER.5
        basis: implementation
        text: Only a Nat names a coroutine, and neither a Str nor an Endpoint.
        when: ['target:-Str|target:-Endpoint !Check']
      - id: TRANSFER.6
        basis: inferred
        text: The owner of an endpoint of another role can transfer it too.
        argument: It owns that endpoint as it does any other.
        note: The crate telltale-machine 22.0.0 moves it, and then faults.
        when: ['effect other-role']
      - id: TAG.1
        basis: stated
        text: Tag records a fact, a Prod of an Endpoint and a Str, and writes a result to dst.
        when: [effect]
      - id: TAG.2
        basis: implementation
        text: Any other value is a Transfer fault. The endpoint need not be owned, and a fact may be recorded twice.
        when: ['wrong-kind|unowned|known|closed']
      - id: TAG.3
        basis: implementation
        text: The result is true.
      - id: CHECK.1
        basis: inferred
        text: For a fact that was tagged, Check writes whether the flow policy lets it reach the target; a refusal is a result, and no fault.
        argument: The document has Check write its result, and a check of a policy has two.
        when: ['effect known']
      - id: CHECK.2
        basis: implementation
        text: It writes false for a fact that this coroutine does not hold, to the letter.
        when: ['effect !known']
      - id: CHECK.3
        basis: implementation
        text: A knowledge that is no fact, or a target that is no Str, is a Transfer fault. The target need not be a role of the session.
        when: ['wrong-kind|no-target']
      - id: FLOW.1
        basis: protocol
        text: AllowAll and DenyAll decide for every target; AllowRoles and DenyRoles by whether it is listed.
        argument: The document has an active flow policy but names none, and Check can be judged only under one that the case gives.
        opcodes: [Check]
        when: ['effect known !flow_policy:PredicateExpr']
      - id: FLOW.2
        basis: implementation
        text: An expression asks for a prefix of the target, a part of the fact, or the endpoint's role as target; an empty All is true and an empty Any false.
        opcodes: [Check]
        when: ['flow_policy:PredicateExpr']

  - section: Control
    rules:
      - id: SET.1
        basis: stated
        text: Set writes its immediate to dst.
        when: [effect]
      - id: MOVE.1
        basis: stated
        text: Move copies src to dst; src keeps its value, and ownership does not change.
        when: [effect]
      - id: JUMP.1
        basis: stated
        text: Jump goes on at its target, forward or back.
        when: [effect]
      - id: SPAWN.1
        basis: stated
        text: Spawn starts a child at its target in the same program, with copies of the arguments; both go on.
        when: [effect]
      - id: SPAWN.2
        basis: implementation
        text: The child has the next id, the parent's session and role, a full budget, Unit elsewhere, and no endpoint, fact or speculation. Arguments past its last register are ignored.
        when: [spare-arguments]
      - id: SPAWN.3
        basis: implementation
        text: With max_coroutines made already, it is a Speculation fault.
        when: [no-room]
      - id: SPAWN.4
        basis: implementation
        text: The arguments fill the child's first registers, in their order.
      - id: YIELD.1
        basis: stated
        text: After Yield the coroutine goes on with the next instruction, and nothing else changes.
        when: [effect]
      - id: YIELD.2
        basis: implementation
        text: Until then its status is Blocked on Spawn.
      - id: HALT.1
        basis: stated
        text: Halt ends its coroutine, and no other; once all have ended the result is AllDone.
        when: [effect]
      - id: HALT.2
        basis: implementation
        text: Halt records Halted and keeps the pc. Whatever the type is, it deletes that of the first endpoint that the coroutine owns. If it owns none, it may delete that of its home endpoint once the owner has ended.
        when: [unfinished]
      - id: HALT.3
        basis: inferred
        text: Halt leaves the type of an endpoint that another coroutine can still use.
        argument: Halt ends only its own coroutine.
        note: In the real VM, a coroutine that owns no endpoint deletes the type of its home endpoint.
        when: [homeless]

  - section: Scheduling
    rules:
      - id: FAIRNESS.1
        basis: protocol
        text: Every coroutine that can run does so in the end, as long as the others yield, wait or halt.
        argument: No run could be judged if a scheduler might pass over a coroutine for ever.
        when: ['several-coroutines result:AllDone|result:MaxRoundsExceeded|result:Stuck']
      - id: RUN.1
        basis: protocol
        text: A run that is not over after its rounds gives MaxRoundsExceeded, and can be resumed. One in which all wait for messages that cannot come gives that or Stuck.
        argument: A case has to get an answer from a run that does not end.
        when: ['result:MaxRoundsExceeded|result:Stuck']
      - id: RUN.2
        basis: implementation
        text: A round in which some coroutine is blocked, and none can run or is woken, gives Stuck.
      - id: SCHEDULE.1
        basis: implementation
        text: A round runs one instruction of the coroutine at the front of the queue, which then goes to the back, behind any child of its own. RoundRobin is the same.
      - id: SCHEDULE.2
        basis: implementation
        text: Every round adds one to the tick first, even if it runs nothing, and events bear that tick. The round of the last Halt gives AllDone.
        when: ['do:step']
      - id: SCHEDULE.3
        basis: implementation
        text: At the start of a round, blocked receivers join the queue in the order of their ids, if any buffer to their endpoint's role holds something. They read as Blocked until they run.
      - id: HOST.1
        basis: implementation
        text: The host can write a register and inject a value between rounds, with no event.
      - id: HOST.2
        until: 2
        basis: implementation
        text: A paused role is neither woken nor run, and goes to the back when its turn comes; with nobody else to run the result is Stuck.
        when: ['with:pause']

  - section: compile(local_type)
    rules:
      - id: COMPILE.1
        basis: stated
        text: A Send with one branch gives Send, Invoke and the continuation.
      - id: COMPILE.2
        basis: stated
        text: A Send with several gives an Offer of the first label, and that branch's continuation alone.
      - id: COMPILE.3
        basis: stated
        text: A Recv with one branch gives Receive, Invoke and the continuation.
      - id: COMPILE.4
        basis: stated
        text: A Recv with several gives Choose and then each branch in order, and the table leads each label to its code.
      - id: COMPILE.5
        basis: stated
        text: A Mu gives no instruction, and its variable gives a Jump to the start of its body.
      - id: COMPILE.6
        basis: stated
        text: A variable that is not bound gives Halt.
      - id: COMPILE.7
        basis: stated
        text: End gives Halt.
      - id: COMPILE.8
        basis: implementation
        text: The code has its endpoint in r0 and its payload in r1, and invokes runtime.step with no dst. Partners and annotations play no part.
      - id: COMPILE.9
        basis: implementation
        text: A Send or Recv without branches gives a Halt, or nothing.
      - id: COMPILE.10
        basis: choice
        text: Of several Mus of one name, a variable jumps to the nearest around it. Outside them all it gives Halt, or jumps to the last that was compiled.
        note: The real VM jumps to the last that was compiled, even where an outer one binds the variable.
      - id: COMPILE.11
        basis: inferred
        text: Programs compiled from dual types run to their end together.
        argument: The compiler gives each send and each choice of one type its counterpart in the other, and End gives Halt.
