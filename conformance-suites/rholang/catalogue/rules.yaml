# The rules of the Rholang VM, in our words. Its document is in https://github.com/F1R3FLY-io/rholang-rs.
# An id is never reused or renumbered. A rule is about the opcode that names its family, unless it lists `opcodes`.
sections:
  - section: Relationship to rholang-bytecode
    rules:
      - id: ENCODING.1
        basis: protocol
        text: An instruction is four bytes (opcode, flags, op1, op2), and a 16-bit operand has op1 as its low byte.
        argument: The document leaves the bytes to another crate, and no program can be sent without them.
        when: [operand]
      - id: ENCODING.2
        basis: inferred
        text: Reaching a byte that is none of the 69 opcodes is an InvalidOpcode.
        argument: The VM takes its opcodes from the bytecode crate and defines none, so any other byte names nothing that it could carry out.
        when: [no-opcode]
      - id: ENCODING.3
        basis: inferred
        text: An instruction with a valid opcode cannot fault unless it is reached.
        argument: The document has a loop fetch and dispatch one instruction at a time, and gives the result of a program that halts whatever follows the HALT.
        when: ['followed JUMP|HALT|taken']
      - id: ENCODING.4
        basis: implementation
        text: The flags byte has no effect.
      - id: ENCODING.5
        basis: implementation
        text: An operand byte that the opcode does not use has no effect.
      - id: ENCODING.6
        basis: stated
        text: Planned, roadmap and reserved opcodes have no meaning yet.
        untestable: The reference answers UnsupportedOpcode, but a vendor is free to implement them.
      - id: ENCODING.7
        basis: implementation
        text: A byte that is no opcode is noticed only when it is reached, so a process that holds one can be created and started.

  - section: 'Core Data Structures: Value'
    rules:
      - id: VALUE.1
        basis: inferred
        text: Each of the nine kinds of value comes back from a process as it went in, however long or nested; only the order of a Map may change.
        argument: The nine kinds are the data that the VM works on and stores, and no opcode that only moves a value is said to alter it.
        when: [returns]
      - id: VALUE.2
        basis: stated
        text: An Int holds every signed 64-bit number exactly.
        when: ['given wide', returns-Int]
      - id: VALUE.3
        basis: inferred
        text: A Str or a Name holds any Unicode text unchanged.
        argument: Both hold a Rust String, which is any Unicode text.
        when: ['given unusual', 'returns-Str|returns-Name']
      - id: VALUE.4
        basis: inferred
        text: 'Values are copies: no instruction changes a value that is also held in a local, a pool, the continuation slot or the RSpace.'
        argument: Values are owned, and loading or peeking clones them, so two places never hold the same one.
        when: ['copy effect !POP']

  - section: 'Execution Model: Single Process Execution'
    rules:
      - id: EXECUTION.1
        basis: stated
        text: The result of an execution is the value on top of the stack when it ends.
        when: ['ended in-Value !empty-stack']
      - id: EXECUTION.2
        basis: stated
        text: An execution that ends with an empty stack has the result Nil.
        when: ['ended empty-stack']
      - id: EXECUTION.3
        basis: inferred
        text: Instructions run in order from index 0, and running off the end stops the execution as HALT does.
        argument: Past the last instruction the loop has nothing to fetch, and that is not among the document's errors.
        when: ['final effect !HALT !JUMP !taken']
      - id: EXECUTION.4
        basis: inferred
        text: A fault ends the execution, so no later instruction runs.
        argument: A fault puts the process in Error, which is terminal.
        when: ['followed fault', no-opcode]
      - id: EXECUTION.5
        basis: implementation
        text: 'A fault undoes nothing: what was told, asked or stored before it stays so.'
      - id: EXECUTION.6
        basis: stated
        text: The dispatcher answers each instruction with next, stop, jump or eval.
        untestable: It is an interface inside the implementation; only its effects show.
      - id: EXECUTION.7
        basis: stated
        text: An error carries a message that describes it.
        untestable: Message texts are never compared.

  - section: 'Core Data Structures: ProcessState'
    rules:
      - id: STATE.1
        basis: stated
        text: A new process is in the state it was given, Ready by default, and creating it runs nothing.
        when: ['do:create', 'do:run with:state']
      - id: STATE.2
        basis: stated
        text: An execution that succeeds leaves the process in the state Value, which holds its result.
        when: ['ended in-Value']
      - id: STATE.3
        basis: stated
        text: An execution that faults leaves the process in the state Error.
        when: ['ended in-Error']
      - id: STATE.4
        basis: stated
        text: Executing a process in Wait runs none of its code.
        when: ['execution in-Wait']
      - id: STATE.5
        basis: stated
        text: Executing a process in Value or Error runs none of its code.
        when: ['execution in-Value|in-Error']
      - id: STATE.6
        basis: stated
        text: Only a process in the state Ready can be ready.
        when: ['question !in-Ready']
      - id: STATE.7
        basis: inferred
        text: The host can put a process in any state, and one that is put back in Ready can run again from its first instruction.
        argument: The document lets a process have several executions but never runs a finished one, so the host must be able to put it back in Ready.
        when: ['do:set_state effect']
      - id: STATE.8
        basis: implementation
        text: Executing a process in Value answers that value again, with no event and no change of state.
      - id: STATE.9
        basis: implementation
        text: Executing a process in Wait or Error, or with an unsolved parameter, is NotExecutable, with no event and no change of state.

  - section: 'Execution Model: events'
    rules:
      - id: EVENT.1
        basis: inferred
        text: An execution that succeeds fires exactly one Value event, which carries the ref of the process.
        argument: &as-EVENT-1 An execution ends in one of two states and then fires its callback, and there is one event for each of the two.
        when: ['ended in-Value']
      - id: EVENT.2
        basis: inferred
        text: An execution that faults fires exactly one Error event, which carries the ref of the process.
        argument: *as-EVENT-1
        when: ['ended in-Error']

  - section: 'Core Data Structures: Parameter'
    rules:
      - id: PARAMETER.1
        basis: stated
        text: A process in Ready that has no parameters is ready.
        when: ['question in-Ready !parameters']
      - id: PARAMETER.2
        basis: stated
        text: A process in Ready that has parameters is ready only when all of them are solved.
        when: ['parameters in-Ready']
      - id: PARAMETER.3
        basis: stated
        text: Executing a process with an unsolved parameter runs none of its code.
        when: ['execution in-Ready unready']
      - id: PARAMETER.4
        basis: inferred
        text: 'Parameters are only looked at: neither a readiness test nor an execution consumes an entry or binds a local.'
        argument: A parameter is tested through a shared reference to the RSpace, which cannot change it, and nothing in the document gives it a local.
        when: ['parameters in-Ready']
      - id: PARAMETER.5
        basis: inferred
        text: Readiness follows the RSpace as it is now, so a parameter can become solved and unsolved again.
        argument: Whether a parameter is solved is looked up in the RSpace at each test, and the parameter holds only a name.
        when: ['parameters in-Ready']

  - section: 'Core Data Structures: Solved State Rules'
    rules:
      - id: SOLVED.1
        basis: stated
        text: A name without an entry is unsolved.
        when: ['store:is_solved missing']
      - id: SOLVED.2
        basis: stated
        text: A channel is solved exactly while its queue holds a value.
        note: The real VM, on purpose, takes a channel for unsolved while its oldest value is a Par with a process that is not in Value. A vendor who depends on that can list this rule as a known failure.
        when: ['store:is_solved queue|empty']
      - id: SOLVED.3
        basis: stated
        text: A process entry in the state Value is solved.
        when: ['store:is_solved in-Value']
      - id: SOLVED.4
        basis: stated
        text: A process entry in Wait, Ready or Error is unsolved.
        when: ['store:is_solved process !in-Value']
      - id: SOLVED.5
        basis: stated
        text: A value entry is always solved.
        when: ['store:is_solved value']

  - section: 'RSpace Trait: channels'
    rules:
      - id: FIFO.1
        basis: stated
        text: Values leave a channel in the order in which they were told.
        when: ['store:ask|store:peek|store:get_entry several']
      - id: FIFO.2
        basis: stated
        text: Asking takes exactly one value, the oldest, out of the channel.
        when: ['store:ask queue']
      - id: FIFO.3
        basis: stated
        text: Peeking answers the oldest value and leaves the queue as it is.
        when: ['store:peek queue']
      - id: FIFO.4
        basis: inferred
        text: Asking or peeking a channel that is empty or missing answers nothing, and is no fault.
        argument: Both operations answer an optional value, and the opcodes push Nil for none, so having nothing to give is no error.
        when: ['store:ask|store:peek missing|empty']
      - id: FIFO.5
        basis: stated
        text: Telling creates the channel if need be and adds exactly one value, even one equal to an earlier value.
        when: ['store:tell missing|empty|queue']
      - id: FIFO.6
        basis: inferred
        text: A channel carries every kind of value unchanged, Nil included.
        argument: A queue holds values without restriction, and an operation tells a value from none by an Option.
        when: ['store:ask|store:peek|store:get_entry queue']
      - id: FIFO.7
        basis: inferred
        text: Each channel has a queue of its own.
        argument: A queue is part of its entry, and each name has an entry of its own.
        when: ['store:tell|store:ask|store:peek other-channels']
      - id: FIFO.8
        basis: implementation
        text: A channel that has been emptied stays, as an entry with an empty queue.
      - id: FIFO.9
        basis: implementation
        text: Asking or peeking a missing channel creates no entry.

  - section: 'RSpace Trait: entries'
    rules:
      - id: ENTRY.1
        basis: stated
        text: Reading an entry shows its type and contents, or nothing for an unused name, and changes nothing.
        when: ['store:get_entry']
      - id: ENTRY.2
        basis: inferred
        text: A value that is set can be read back any number of times.
        argument: A value entry is immutable, so reading it cannot use it up.
        when: ['store:get_value|store:get_entry value']
      - id: ENTRY.3
        basis: inferred
        text: Setting a value on a channel, a process entry or an entry with another value is EntryExists, and changes nothing.
        argument: A name has one entry and a value entry is immutable, so the new value has nowhere to go.
        when: ['store:set_value !missing']
      - id: ENTRY.4
        basis: stated
        text: A registered process has the state that it was registered with.
        when: ['store:get_process_state|store:get_entry process']
      - id: ENTRY.5
        basis: inferred
        text: Registering a process on the name of a channel or a value entry is EntryExists, and changes nothing.
        argument: A name has one entry, and an operation of one type on an entry of another is an error.
        when: ['store:register_process !missing']
      - id: ENTRY.6
        basis: stated
        text: Updating a process entry that is in Ready or Wait replaces its state.
        when: ['store:update_process in-Ready|in-Wait']
      - id: ENTRY.7
        basis: inferred
        text: Telling, asking or peeking a process entry or a value entry is an EntryTypeMismatch, and changes nothing.
        argument: &as-ENTRY-7 The document makes it an error to mix up channels and process entries, and a value entry is neither and cannot change.
        when: ['store:tell|store:ask|store:peek process|value']
      - id: ENTRY.8
        basis: inferred
        text: Updating a channel or a value entry as a process is an EntryTypeMismatch, and changes nothing.
        argument: *as-ENTRY-7
        when: ['store:update_process !missing !process']
      - id: ENTRY.9
        basis: inferred
        text: Reading a value or a process state answers nothing for an unused name or an entry of another type.
        argument: Both operations answer an Option and cannot answer an error, so all that is left for such a name is nothing.
        when: ['store:get_value !value', 'store:get_process_state !process']
      - id: ENTRY.10
        basis: stated
        text: A reset removes every entry of every type, and frees its name.
        when: ['do:reset']
      - id: ENTRY.11
        basis: inferred
        text: 'Names are exact strings: letter case, Unicode form, spaces and slashes all count, and a path says nothing of its parent.'
        argument: Entries are looked up by a String, in a hash map in one of two stores that behave alike, and the document never folds or splits one.
      - id: ENTRY.12
        basis: implementation
        text: A process entry in Value or Error can still be updated.
        when: ['store:update_process in-Value|in-Error']
      - id: ENTRY.13
        basis: implementation
        text: Updating a name without an entry is NoSuchEntry, and creates nothing.
        when: ['store:update_process missing']
      - id: ENTRY.14
        basis: implementation
        text: Executing a process never writes a process entry; the host publishes its state.
      - id: ENTRY.15
        basis: stated
        text: There are two stores, a hash map and a path map, and the path map is the default.
        untestable: How entries are stored does not show; play the suite once for each store.
      - id: ENTRY.16
        basis: implementation
        text: Registering a process on the name of a process entry is EntryExists too, and changes nothing.
        when: ['store:register_process process']
      - id: ENTRY.17
        basis: implementation
        text: Setting a value entry to the value that it already holds is EntryExists too.

  - section: Channel Naming and Kinds
    rules:
      - id: KIND.1
        basis: stated
        text: An operation with a kind accepts a name that starts with `@<kind>:`, for every kind from 0 to 65535.
        when: [right-kind]
      - id: KIND.2
        basis: stated
        text: An operation with a kind is a KindMismatch on a name of another kind, whether or not the entry exists.
        note: The document's RSpace methods take no kind, so an adapter passes the kind of a command to the VM's own check.
        when: [other-kind]
      - id: KIND.3
        basis: stated
        text: An operation with a kind is a KindMismatch on a name that does not start with `@`, a number and a colon.
        when: [no-prefix]
      - id: KIND.4
        basis: inferred
        text: An operation that is refused for its kind changes nothing.
        argument: The mismatch is an error in the place of the operation, which so has not taken place.
        when: ['other-kind|no-prefix']
      - id: KIND.5
        basis: inferred
        text: An operation without a kind accepts any name.
        argument: The document's own examples use names without a prefix in operations that take no kind.
        when: [no-kind]
      - id: KIND.6
        basis: inferred
        text: The kind is part of the name, so one id under two kinds makes two entries.
        argument: The prefix is part of the string that names the channel, and two strings name two entries.
      - id: KIND.7
        basis: choice
        text: The prefix is compared as text, so a leading zero or a plus sign before the right number is a KindMismatch.

  - section: 'Execution Model: Ready-Queue Drain'
    rules:
      - id: DRAIN.1
        basis: stated
        text: A drain hands over the ready processes of the Par in the channel, and they leave the channel.
        when: ['store:drain queue !refused']
      - id: DRAIN.2
        basis: stated
        text: Processes in Wait, Value or Error go back into the same channel, in order and unchanged.
        when: ['drained !in-Ready']
      - id: DRAIN.3
        basis: inferred
        text: A process in Ready with an unsolved parameter is pending, and goes back as well.
        argument: &as-DRAIN-3 Only ready processes are taken, and a process is ready only if it is in Ready and all its parameters are solved.
        when: ['drained in-Ready parameters']
      - id: DRAIN.4
        basis: inferred
        text: A drain runs nothing, and a drained process keeps its code, pools, locals and parameters.
        argument: The four steps of a drain only sort processes and hand them on.
        when: ['drained in-Ready']
      - id: DRAIN.5
        basis: inferred
        text: Draining an empty or missing channel hands over nothing.
        argument: A drain begins by asking the channel, which then gives no Par and no error.
        when: ['store:drain missing|empty !refused']
      - id: DRAIN.6
        basis: inferred
        text: Draining a process entry or a value entry is an EntryTypeMismatch, and changes nothing.
        argument: A drain begins by asking, which is an error on an entry that is no channel.
        when: ['store:drain process|value !refused']
      - id: DRAIN.7
        basis: choice
        text: A drain takes only the oldest value of the channel.
        when: ['store:drain several !refused']
      - id: DRAIN.8
        basis: choice
        text: Pending processes go back at the tail as one Par, and nothing goes back when there are none.
        when: ['store:drain several !refused']
      - id: DRAIN.9
        basis: choice
        text: A value that is not a Par goes back at the tail, and nothing is handed over.
      - id: DRAIN.10
        basis: choice
        text: The ready processes are handed over in the order of the Par.

  - section: 'Execution Model: Parallel Execution'
    rules:
      - id: PARALLEL.1
        basis: stated
        text: A parallel execution runs each ready process once, and answers the states in the order given.
        when: ['do:execute_ready effect']
      - id: PARALLEL.2
        basis: stated
        text: It passes over a process in Wait, Value or Error, which keeps its state and fires no event.
        when: ['batch !in-Ready']
      - id: PARALLEL.3
        basis: inferred
        text: It runs none of the code of a process with an unsolved parameter.
        argument: *as-DRAIN-3
        when: ['batch in-Ready parameters']
      - id: PARALLEL.4
        basis: inferred
        text: A fault puts that one process in Error, and the others still run.
        argument: &as-PARALLEL-4 The helper puts each ready process in Value or Error and returns it, and the document makes no exception.
      - id: PARALLEL.5
        basis: inferred
        text: Each process that ran fires exactly one event.
        argument: The helper executes each process with the handler, and an execution fires its callback once.
        when: ['batch ready']
      - id: PARALLEL.6
        basis: inferred
        text: A batch equals some order of its RSpace operations, so no value is lost or received twice, and each sender's values keep their order.
        argument: Each operation holds the lock on the RSpace, so they happen one after another.
        note: '`vmtck race` tries this on thousands of values.'
      - id: PARALLEL.7
        basis: stated
        text: Processes may run at the same time, behind a lock on the RSpace.
        untestable: Running them one after another is lawful too, and the order of effects in a batch is unspecified.
      - id: PARALLEL.8
        basis: implementation
        text: A process with an unsolved parameter stays in Ready, and fires no event.
      - id: PARALLEL.9
        basis: inferred
        text: A batch loses no process, so each that it runs ends in Value or Error, even if the VM panics in it.
        argument: *as-PARALLEL-4
        when: ['batch ready']

  - section: 'Execution Model: Determinism and Isolation'
    rules:
      - id: ISOLATION.1
        basis: stated
        text: Every execution starts with an empty stack.
        when: ['ended again']
      - id: ISOLATION.2
        basis: inferred
        text: The locals of a process outlive an execution.
        argument: Locals are a field of the process, and the stack is all that an execution is said to clear.
        when: ['again LOAD_LOCAL|STORE_LOCAL|ALLOC_LOCAL']
      - id: ISOLATION.3
        basis: inferred
        text: The continuation slot of a process outlives an execution.
        argument: &as-ISOLATION-3 A process keeps its VM from one execution to the next, and the stack is all of it that is cleared.
        when: ['again CONT_RESUME']
      - id: ISOLATION.4
        basis: inferred
        text: The name counter and the continuation counter of a process outlive an execution.
        argument: *as-ISOLATION-3
        when: ['again NAME_CREATE|CONT_STORE']
      - id: ISOLATION.5
        basis: inferred
        text: Each process has its own stack, locals, pools, continuation slot and counters.
        argument: Each of these is a field of the process or of the VM that it embeds, and processes share nothing mutable but the RSpace.
        note: The document does not say how an id follows from a counter, so a shared counter shows only under ISOLATION.8.
      - id: ISOLATION.6
        basis: inferred
        text: All processes, those inside a Par too, share one RSpace with the host.
        argument: The RSpace is the one thing that processes share, and a process in a Par is a process like any other.
      - id: ISOLATION.7
        basis: inferred
        text: Resetting the RSpace leaves live processes as they are.
        argument: A reset is an operation of the store, which holds no more of a live process than a state that the host has put there.
      - id: ISOLATION.8
        basis: implementation
        text: Every process starts its counters alike and makes its ids from them alone, so two processes mint the same names and continuation ids.

  - section: Adapter protocol
    rules:
      - id: HANDLE.1
        basis: protocol
        text: A ref names the process that was last created or drained under it.
        argument: &as-HANDLE-1 Commands have to name a process, for which the document has only Rust references.
        when: ['do:execute|do:is_ready|do:set_state|do:execute_ready !NoSuchEntry']
      - id: HANDLE.2
        basis: protocol
        text: A command on a ref that no process holds is NoSuchEntry; a process inside a Par holds none.
        argument: *as-HANDLE-1
        when: ['do:execute|do:is_ready|do:set_state|do:execute_ready NoSuchEntry']
      - id: HANDLE.3
        basis: protocol
        text: Every case begins with an empty RSpace and no processes.
        argument: Cases could not be judged apart if one saw what another had left.
        when: ['store:get_entry missing', 'do:execute|do:is_ready NoSuchEntry']

  - section: 'Implemented Opcode Semantics: Control Flow'
    rules:
      - id: NOP.1
        basis: stated
        text: NOP changes nothing, and the next instruction follows.
        when: [effect]
      - id: HALT.1
        basis: stated
        text: HALT ends the execution at once and leaves the stack as it is.
        when: [effect]
      - id: JUMP.1
        basis: stated
        text: JUMP goes on at the absolute index in op16, forward or back, and leaves the stack as it is.
        when: [effect]
      - id: JUMP.2
        basis: inferred
        text: A jump or a taken branch to the index just past the last instruction ends the execution as HALT does.
        argument: It leaves the counter where running off the end does.
        opcodes: [JUMP, BRANCH_TRUE, BRANCH_FALSE, BRANCH_SUCCESS]
        when: ['to-the-end JUMP|taken']
      - id: JUMP.3
        basis: implementation
        text: A jump or a taken branch further past the end also ends the execution normally.
        opcodes: [JUMP, BRANCH_TRUE, BRANCH_FALSE, BRANCH_SUCCESS]
      - id: BRANCH_TRUE.1
        basis: stated
        text: BRANCH_TRUE goes to the index in op16 when the top value is true, and on to the next instruction when it is false.
        when: [effect]
      - id: BRANCH_TRUE.2
        basis: implementation
        text: BRANCH_TRUE on a value that is not a Bool is a TypeMismatch.
        when: [TypeMismatch]
      - id: BRANCH_TRUE.3
        basis: stated
        text: BRANCH_TRUE on an empty stack is a StackUnderflow.
        when: [StackUnderflow]
      - id: BRANCH_TRUE.4
        basis: implementation
        text: BRANCH_TRUE pops its condition, taken or not.
      - id: BRANCH_TRUE.5
        basis: inferred
        text: 'BRANCH_TRUE never jumps on a value that is not a Bool: it faults, or goes on to the next instruction.'
        argument: &as-BRANCH_TRUE-5 The jump is taken for just one Bool, and the document turns no other value into a Bool.
        when: [TypeMismatch]
      - id: BRANCH_FALSE.1
        basis: stated
        text: BRANCH_FALSE goes to the index in op16 when the top value is false, and on to the next instruction when it is true.
        when: [effect]
      - id: BRANCH_FALSE.2
        basis: implementation
        text: BRANCH_FALSE on a value that is not a Bool is a TypeMismatch.
        when: [TypeMismatch]
      - id: BRANCH_FALSE.3
        basis: stated
        text: BRANCH_FALSE on an empty stack is a StackUnderflow.
        when: [StackUnderflow]
      - id: BRANCH_FALSE.4
        basis: implementation
        text: BRANCH_FALSE pops its condition, taken or not.
      - id: BRANCH_FALSE.5
        basis: inferred
        text: 'BRANCH_FALSE never jumps on a value that is not a Bool: it faults, or goes on to the next instruction.'
        argument: *as-BRANCH_TRUE-5
        when: [TypeMismatch]
      - id: BRANCH_SUCCESS.1
        basis: inferred
        text: BRANCH_SUCCESS goes to the index in op16 when the top value is true, and on to the next instruction when it is false.
        argument: The one sign of success in the document is the true that TELL pushes, so true jumps and false cannot.
        when: [effect]
      - id: BRANCH_SUCCESS.2
        basis: implementation
        text: Only a Bool tells success, so BRANCH_SUCCESS on any other value is a TypeMismatch.
        when: [TypeMismatch]
      - id: BRANCH_SUCCESS.3
        basis: stated
        text: BRANCH_SUCCESS on an empty stack is a StackUnderflow.
        when: [StackUnderflow]
      - id: BRANCH_SUCCESS.4
        basis: implementation
        text: BRANCH_SUCCESS pops its condition, taken or not.

  - section: 'Implemented Opcode Semantics: Stack/Push'
    rules:
      - id: PUSH_INT.1
        basis: stated
        text: PUSH_INT pushes op16 as an Int.
        when: [effect]
      - id: PUSH_INT.2
        basis: stated
        text: 'The operand of PUSH_INT is signed: 0x8000 to 0xFFFF stand for -32768 to -1.'
        when: [negative]
      - id: PUSH_BOOL.1
        basis: stated
        text: PUSH_BOOL pushes false for the operand 0 and true for the operand 1.
        when: [effect]
      - id: PUSH_BOOL.2
        basis: implementation
        text: PUSH_BOOL pushes true for every op1 other than 0.
      - id: PUSH_STR.1
        basis: stated
        text: PUSH_STR pushes the Str at index op16 of the string pool, and leaves it there.
        when: [effect]
      - id: PUSH_STR.2
        basis: implementation
        text: PUSH_STR with an index beyond the pool is an InvalidOperand.
      - id: PUSH_STR.3
        basis: implementation
        text: PUSH_STR of a pool member that is not a Str is a TypeMismatch.
      - id: PUSH_NIL.1
        basis: stated
        text: PUSH_NIL pushes Nil.
        when: [effect]
      - id: POP.1
        basis: stated
        text: POP discards the top value, of any type, and only that.
        when: [effect]
      - id: POP.2
        basis: stated
        text: POP on an empty stack is a StackUnderflow.
        note: 'The real VM goes on here, perhaps on purpose: its compiler leaves no value for a false `if` without `else`. A vendor who depends on that can list this rule as a known failure.'
        when: [StackUnderflow]

  - section: 'Implemented Opcode Semantics: Arithmetic'
    rules:
      - id: ADD.1
        basis: stated
        text: ADD replaces two Ints with their sum.
        when: [Int/Int]
      - id: ADD.2
        basis: stated
        text: ADD replaces two Strs with the deeper one followed by the upper one.
        when: [Str/Str]
      - id: ADD.3
        basis: stated
        text: ADD replaces two Lists with the items of the deeper one followed by those of the upper one.
        when: [List/List]
      - id: ADD.4
        basis: stated
        text: ADD on any other pair of the nine values is a TypeMismatch.
        when: ['TypeMismatch !numeric']
      - id: ADD.5
        basis: stated
        text: ADD on a stack of fewer than two values is a StackUnderflow.
        when: [StackUnderflow]
      - id: ADD.6
        basis: implementation
        text: A sum beyond 64 bits wraps around.
        when: [overflow]
      - id: SUB.1
        basis: stated
        text: SUB replaces two Ints with the deeper one minus the upper one.
        when: [Int/Int]
      - id: SUB.2
        basis: stated
        text: SUB on any other pair of the nine values is a TypeMismatch.
        when: ['TypeMismatch !numeric']
      - id: SUB.3
        basis: stated
        text: SUB on a stack of fewer than two values is a StackUnderflow.
        when: [StackUnderflow]
      - id: SUB.4
        basis: implementation
        text: A difference beyond 64 bits wraps around.
        when: [overflow]
      - id: MUL.1
        basis: stated
        text: MUL replaces two Ints with their product.
        when: [Int/Int]
      - id: MUL.2
        basis: stated
        text: MUL on any other pair of the nine values is a TypeMismatch.
        when: ['TypeMismatch !numeric']
      - id: MUL.3
        basis: stated
        text: MUL on a stack of fewer than two values is a StackUnderflow.
        when: [StackUnderflow]
      - id: MUL.4
        basis: implementation
        text: A product beyond 64 bits wraps around.
        when: [overflow]
      - id: DIV.1
        basis: stated
        text: DIV replaces two Ints with the whole quotient of the deeper one by the upper one.
        when: [Int/Int]
      - id: DIV.2
        basis: stated
        text: DIV of an Int by zero is a DivisionByZero.
        when: ['DivisionByZero Int']
      - id: DIV.3
        basis: implementation
        text: DIV rounds toward zero when an operand is negative.
        when: ['inexact negative']
      - id: DIV.4
        basis: stated
        text: DIV on any other pair of the nine values is a TypeMismatch.
        when: ['TypeMismatch !numeric']
      - id: DIV.5
        basis: stated
        text: DIV on a stack of fewer than two values is a StackUnderflow.
        when: [StackUnderflow]
      - id: DIV.6
        basis: implementation
        text: The least Int divided by -1 wraps around to itself.
        when: [overflow]
      - id: MOD.1
        basis: stated
        text: MOD replaces two Ints with the remainder of the deeper one by the upper one.
        when: [Int/Int]
      - id: MOD.2
        basis: stated
        text: MOD of an Int by zero is a DivisionByZero.
        when: ['DivisionByZero Int']
      - id: MOD.3
        basis: implementation
        text: A remainder other than zero has the sign of the dividend.
        when: ['inexact negative']
      - id: MOD.4
        basis: stated
        text: MOD on any other pair of the nine values is a TypeMismatch.
        when: ['TypeMismatch !numeric']
      - id: MOD.5
        basis: stated
        text: MOD on a stack of fewer than two values is a StackUnderflow.
        when: [StackUnderflow]
      - id: MOD.6
        basis: choice
        text: The least Int modulo -1 is 0.
        when: [overflow]
      - id: MOD.7
        basis: inferred
        text: However DIV rounds Ints, and short of overflow, the quotient times the divisor plus the remainder is the dividend.
        argument: That is what a quotient and its remainder are.
        note: FixedPoints do not keep this identity; see FIXED.4.
        opcodes: [DIV, MOD]
        when: ['MOD Int/Int !overflow']
      - id: MOD.8
        basis: inferred
        text: The least Int modulo -1 gives an Int or a fault, and the host lives on.
        argument: The document gives MOD two outcomes, an Int or an error, and a crash is neither.
        when: [overflow]
      - id: NEG.1
        basis: stated
        text: NEG replaces an Int with its negative.
        when: [Int]
      - id: NEG.2
        basis: stated
        text: NEG on any other of the nine values is a TypeMismatch.
        when: ['TypeMismatch !numeric']
      - id: NEG.3
        basis: stated
        text: NEG on an empty stack is a StackUnderflow.
        when: [StackUnderflow]
      - id: NEG.4
        basis: implementation
        text: The negative of the least Int wraps around to itself.
        when: [overflow]

  - section: 'Implemented Opcode Semantics: Comparisons'
    rules:
      - id: CMP_EQ.1
        basis: stated
        text: CMP_EQ replaces two scalars of one type with whether they are the same; texts are compared exactly.
        when: ['alike !numeric !List !Tuple !Map !Par']
      - id: CMP_EQ.2
        basis: inferred
        text: CMP_EQ answers false for values of different types, and never faults on them.
        argument: &as-CMP_EQ-2 The test of equality takes any types, and values of two types are different variants of one enum.
        when: ['effect !alike !numeric']
      - id: CMP_EQ.3
        basis: inferred
        text: CMP_EQ compares two Lists, Tuples or Maps by their contents, at every depth.
        argument: &as-CMP_EQ-3 A collection is nothing but its contents, so equality can go by nothing else.
        when: ['alike List|Tuple|Map']
      - id: CMP_EQ.4
        basis: stated
        text: CMP_EQ on a stack of fewer than two values is a StackUnderflow.
        when: [StackUnderflow]
      - id: CMP_EQ.5
        basis: implementation
        text: To CMP_EQ, two Maps are equal only with the same pairs in the same order, repeated keys included.
      - id: CMP_NEQ.1
        basis: stated
        text: CMP_NEQ replaces two scalars of one type with whether they differ; texts are compared exactly.
        when: ['alike !numeric !List !Tuple !Map !Par']
      - id: CMP_NEQ.2
        basis: inferred
        text: CMP_NEQ answers true for values of different types, and never faults on them.
        argument: *as-CMP_EQ-2
        when: ['effect !alike !numeric']
      - id: CMP_NEQ.3
        basis: inferred
        text: CMP_NEQ compares two Lists, Tuples or Maps by their contents, at every depth.
        argument: *as-CMP_EQ-3
        when: ['alike List|Tuple|Map']
      - id: CMP_NEQ.4
        basis: stated
        text: CMP_NEQ on a stack of fewer than two values is a StackUnderflow.
        when: [StackUnderflow]
      - id: CMP_NEQ.5
        basis: implementation
        text: To CMP_NEQ, two Maps differ unless they have the same pairs in the same order, repeated keys included.
      - id: CMP_LT.1
        basis: stated
        text: CMP_LT replaces two Ints with whether the deeper one is less than the upper one.
        when: [Int/Int]
      - id: CMP_LT.2
        basis: stated
        text: CMP_LT on any other pair of the nine values, two Strs included, is a TypeMismatch.
        note: 'The real VM orders two Strs, perhaps on purpose: its compiler turns a comparison of two strings into such an opcode. A vendor who depends on that can list this rule as a known failure.'
        when: ['TypeMismatch !numeric']
      - id: CMP_LT.3
        basis: stated
        text: CMP_LT on a stack of fewer than two values is a StackUnderflow.
        when: [StackUnderflow]
      - id: CMP_LTE.1
        basis: stated
        text: CMP_LTE replaces two Ints with whether the deeper one is at most the upper one.
        when: [Int/Int]
      - id: CMP_LTE.2
        basis: stated
        text: CMP_LTE on any other pair of the nine values, two Strs included, is a TypeMismatch.
        note: 'The real VM orders two Strs, perhaps on purpose: its compiler turns a comparison of two strings into such an opcode. A vendor who depends on that can list this rule as a known failure.'
        when: ['TypeMismatch !numeric']
      - id: CMP_LTE.3
        basis: stated
        text: CMP_LTE on a stack of fewer than two values is a StackUnderflow.
        when: [StackUnderflow]
      - id: CMP_GT.1
        basis: stated
        text: CMP_GT replaces two Ints with whether the deeper one is greater than the upper one.
        when: [Int/Int]
      - id: CMP_GT.2
        basis: stated
        text: CMP_GT on any other pair of the nine values, two Strs included, is a TypeMismatch.
        note: 'The real VM orders two Strs, perhaps on purpose: its compiler turns a comparison of two strings into such an opcode. A vendor who depends on that can list this rule as a known failure.'
        when: ['TypeMismatch !numeric']
      - id: CMP_GT.3
        basis: stated
        text: CMP_GT on a stack of fewer than two values is a StackUnderflow.
        when: [StackUnderflow]
      - id: CMP_GTE.1
        basis: stated
        text: CMP_GTE replaces two Ints with whether the deeper one is at least the upper one.
        when: [Int/Int]
      - id: CMP_GTE.2
        basis: stated
        text: CMP_GTE on any other pair of the nine values, two Strs included, is a TypeMismatch.
        note: 'The real VM orders two Strs, perhaps on purpose: its compiler turns a comparison of two strings into such an opcode. A vendor who depends on that can list this rule as a known failure.'
        when: ['TypeMismatch !numeric']
      - id: CMP_GTE.3
        basis: stated
        text: CMP_GTE on a stack of fewer than two values is a StackUnderflow.
        when: [StackUnderflow]

  - section: 'Implemented Opcode Semantics: Logical'
    rules:
      - id: AND.1
        basis: stated
        text: AND replaces two Bools with whether both are true.
        when: [effect]
      - id: AND.2
        basis: inferred
        text: AND on any other pair is a TypeMismatch, even when one operand is false.
        argument: &as-AND-2 The document gives the opcode the types of its operands, and makes an error of any other.
        when: ['TypeMismatch !numeric']
      - id: AND.3
        basis: stated
        text: AND on a stack of fewer than two values is a StackUnderflow.
        when: [StackUnderflow]
      - id: OR.1
        basis: stated
        text: OR replaces two Bools with whether either is true.
        when: [effect]
      - id: OR.2
        basis: inferred
        text: OR on any other pair is a TypeMismatch, even when one operand is true.
        argument: *as-AND-2
        when: ['TypeMismatch !numeric']
      - id: OR.3
        basis: stated
        text: OR on a stack of fewer than two values is a StackUnderflow.
        when: [StackUnderflow]
      - id: NOT.1
        basis: stated
        text: NOT replaces a Bool with its opposite.
        when: [effect]
      - id: NOT.2
        basis: inferred
        text: NOT on any other value is a TypeMismatch.
        argument: *as-AND-2
        when: ['TypeMismatch !numeric']
      - id: NOT.3
        basis: stated
        text: NOT on an empty stack is a StackUnderflow.
        when: [StackUnderflow]

  - section: 'Implemented Opcode Semantics: Collections'
    rules:
      - id: CREATE_LIST.1
        basis: stated
        text: CREATE_LIST replaces the top op16 values with a List of them, in the order in which they were pushed.
        when: [effect]
      - id: CREATE_LIST.2
        basis: stated
        text: CREATE_LIST with fewer values on the stack than it counts is a StackUnderflow.
        when: [StackUnderflow]
      - id: CREATE_TUPLE.1
        basis: stated
        text: CREATE_TUPLE replaces the top op16 values with a Tuple of them, in the order in which they were pushed.
        when: [effect]
      - id: CREATE_TUPLE.2
        basis: stated
        text: CREATE_TUPLE with fewer values on the stack than it counts is a StackUnderflow.
        when: [StackUnderflow]
      - id: CREATE_MAP.1
        basis: stated
        text: CREATE_MAP replaces the top op16 pairs with a Map of them, each key lying under its value.
        note: The document names no order for operands. No adapter could be judged without one, so here as everywhere the deeper one comes first.
        when: [effect]
      - id: CREATE_MAP.2
        basis: stated
        text: CREATE_MAP with fewer pairs on the stack than it counts is a StackUnderflow.
        when: [StackUnderflow]
      - id: CREATE_MAP.3
        basis: implementation
        text: A Map keeps its pairs in the order in which they were given.
      - id: CREATE_MAP.4
        basis: implementation
        text: A Map keeps every pair of a repeated key.
      - id: CONCAT.1
        basis: stated
        text: CONCAT replaces two Strs with the deeper one followed by the upper one.
        when: [Str/Str]
      - id: CONCAT.2
        basis: stated
        text: CONCAT replaces two Lists with the items of the deeper one followed by those of the upper one.
        when: [List/List]
      - id: CONCAT.3
        basis: inferred
        text: CONCAT on any other pair is a TypeMismatch.
        argument: *as-AND-2
        when: ['TypeMismatch !numeric']
      - id: CONCAT.4
        basis: stated
        text: CONCAT on a stack of fewer than two values is a StackUnderflow.
        when: [StackUnderflow]
      - id: DIFF.1
        basis: stated
        text: DIFF replaces two Lists with the items of the deeper one that the upper one does not cancel.
        when: [effect]
      - id: DIFF.2
        basis: stated
        text: In DIFF each item of the upper List cancels one equal item at most.
        when: [effect]
      - id: DIFF.3
        basis: inferred
        text: 'DIFF finds items equal as CMP_EQ does: by type and by contents.'
        argument: *as-CMP_EQ-2
        when: [effect]
      - id: DIFF.4
        basis: inferred
        text: DIFF on any other pair is a TypeMismatch.
        argument: *as-AND-2
        when: ['TypeMismatch !numeric']
      - id: DIFF.5
        basis: stated
        text: DIFF on a stack of fewer than two values is a StackUnderflow.
        when: [StackUnderflow]
      - id: DIFF.6
        basis: implementation
        text: DIFF cancels the earliest equal item, and keeps the rest in order.
        when: ['effect holds-Float']

  - section: 'Implemented Opcode Semantics: Patterns (placeholders)'
    rules:
      - id: PATTERN.1
        basis: stated
        text: PATTERN pushes Nil and pops nothing.
        when: [effect]
      - id: MATCH_TEST.1
        basis: stated
        text: MATCH_TEST replaces any two values with true.
        when: [effect]
      - id: MATCH_TEST.2
        basis: stated
        text: MATCH_TEST on a stack of fewer than two values is a StackUnderflow.
        when: [StackUnderflow]
      - id: EXTRACT_BINDINGS.1
        basis: stated
        text: EXTRACT_BINDINGS pushes an empty Map and pops nothing.
        when: [effect]

  - section: 'Implemented Opcode Semantics: Locals'
    rules:
      - id: ALLOC_LOCAL.1
        basis: stated
        text: ALLOC_LOCAL with the operand 0 adds one local that holds Nil after the existing ones, and leaves the stack as it is.
        when: [effect]
      - id: ALLOC_LOCAL.2
        basis: implementation
        text: ALLOC_LOCAL adds exactly one local whatever its operand.
      - id: LOAD_LOCAL.1
        basis: stated
        text: LOAD_LOCAL pushes a copy of the local at index op16, which keeps its value.
        when: [effect]
      - id: LOAD_LOCAL.2
        basis: stated
        text: LOAD_LOCAL with an index beyond the locals is an InvalidLocal.
        when: [InvalidLocal]
      - id: STORE_LOCAL.1
        basis: stated
        text: STORE_LOCAL pops a value into the local at index op16, and changes no other local.
        when: [effect]
      - id: STORE_LOCAL.2
        basis: stated
        text: STORE_LOCAL with an index beyond the locals is an InvalidLocal.
        note: 'The real VM grows the locals here, perhaps on purpose: its compiler numbers locals across branches that may not run. A vendor who depends on that can list this rule as a known failure.'
        when: [InvalidLocal]
      - id: STORE_LOCAL.3
        basis: stated
        text: STORE_LOCAL on an empty stack is a StackUnderflow.
        note: 'The real VM goes on here, perhaps on purpose: its compiler leaves no value for a false `if` without `else`. A vendor who depends on that can list this rule as a known failure.'
        when: [StackUnderflow]

  - section: 'Implemented Opcode Semantics: Continuations'
    rules:
      - id: CONT_STORE.1
        basis: stated
        text: CONT_STORE moves the top value into the continuation slot, and pushes an Int that identifies it.
        when: [effect]
      - id: CONT_STORE.2
        basis: stated
        text: Each CONT_STORE of a process gives a greater id than the one before.
        when: ['effect slot-in-use']
      - id: CONT_STORE.3
        basis: inferred
        text: There is one slot, so CONT_STORE drops the continuation that was in it.
        argument: The slot holds one continuation, and CONT_STORE always stores.
        when: ['effect slot-in-use']
      - id: CONT_STORE.4
        basis: stated
        text: CONT_STORE on an empty stack is a StackUnderflow.
        note: 'The real VM goes on here, perhaps on purpose: its compiler leaves no value for a false `if` without `else`. A vendor who depends on that can list this rule as a known failure.'
        when: [StackUnderflow]
      - id: CONT_STORE.5
        basis: implementation
        text: Continuation ids count 1, 2, 3 and so on in each process, apart from name ids.
      - id: CONT_RESUME.1
        basis: stated
        text: CONT_RESUME replaces the id of the stored continuation with the stored value.
        when: ['effect slot-in-use']
      - id: CONT_RESUME.2
        basis: inferred
        text: CONT_RESUME replaces any other Int with Nil, comparing all 64 bits.
        argument: The slot keeps an id beside its value, so any other number has no stored value, and Nil is the other outcome.
        when: ['effect leaves-Nil']
      - id: CONT_RESUME.3
        basis: implementation
        text: CONT_RESUME on a value that is not an Int is a TypeMismatch.
        when: [TypeMismatch]
      - id: CONT_RESUME.4
        basis: stated
        text: CONT_RESUME on an empty stack is a StackUnderflow.
        note: 'The real VM goes on here, perhaps on purpose: its compiler leaves no value for a false `if` without `else`. A vendor who depends on that can list this rule as a known failure.'
        when: [StackUnderflow]
      - id: CONT_RESUME.5
        basis: implementation
        text: CONT_RESUME leaves the slot as it is, so a continuation can be resumed again.
      - id: CONT_RESUME.6
        basis: inferred
        text: 'CONT_RESUME never gives the stored value for a value that is not an Int: it faults, or pushes Nil.'
        argument: An id is a number, so no other value can be that of the stored continuation.
        when: [TypeMismatch]

  - section: 'Implemented Opcode Semantics: RSpace Operations'
    rules:
      - id: NAME_CREATE.1
        basis: stated
        text: NAME_CREATE pushes a Name that starts with `@<kind>:`, the kind being op16.
        when: [effect]
      - id: NAME_CREATE.2
        basis: inferred
        text: No two names that one process creates are equal, and creating one neither queues a value on it nor takes one.
        argument: A fresh name is one that its VM has not made before, and the opcode is said only to make and push it.
        when: [effect]
      - id: NAME_CREATE.3
        basis: implementation
        text: A fresh name ends in a decimal id, which counts 1, 2, 3 and so on in each process, across all kinds.
      - id: TELL.1
        basis: stated
        text: TELL pops a value and then a Name, and adds the value to the tail of that channel.
        when: [effect]
      - id: TELL.2
        basis: stated
        text: TELL pushes true in place of its two operands.
        when: [effect]
      - id: TELL.3
        basis: inferred
        text: TELL on a channel operand that is not a Name is a TypeMismatch.
        argument: *as-AND-2
        when: ['TypeMismatch !numeric']
      - id: TELL.4
        basis: stated
        text: TELL on a stack of fewer than two values is a StackUnderflow.
        when: [StackUnderflow]
      - id: ASK.1
        basis: stated
        text: ASK replaces a Name with the oldest value of that channel, which leaves the queue.
        when: [effect]
      - id: ASK.2
        basis: stated
        text: ASK replaces the Name of an empty or missing channel with Nil.
        when: [leaves-Nil]
      - id: ASK.3
        basis: inferred
        text: ASK on a value that is not a Name is a TypeMismatch.
        argument: *as-AND-2
        when: ['TypeMismatch !numeric']
      - id: ASK.4
        basis: stated
        text: ASK on an empty stack is a StackUnderflow.
        when: [StackUnderflow]
      - id: PEEK.1
        basis: stated
        text: PEEK replaces a Name with the oldest value of that channel, which stays in the queue.
        when: [effect]
      - id: PEEK.2
        basis: stated
        text: PEEK replaces the Name of an empty or missing channel with Nil.
        when: [leaves-Nil]
      - id: PEEK.3
        basis: inferred
        text: PEEK on a value that is not a Name is a TypeMismatch.
        argument: *as-AND-2
        when: ['TypeMismatch !numeric']
      - id: PEEK.4
        basis: stated
        text: PEEK on an empty stack is a StackUnderflow.
        when: [StackUnderflow]

  - section: 'Implemented Opcode Semantics: Process Operations'
    rules:
      - id: SPAWN_ASYNC.1
        basis: stated
        text: SPAWN_ASYNC replaces the top op16 Pars with one Par that holds all their processes, unchanged.
        when: [effect]
      - id: SPAWN_ASYNC.2
        basis: inferred
        text: SPAWN_ASYNC runs none of the processes.
        argument: The opcode is said only to combine its operands, and running a Par is the work of EVAL.
        when: ['effect Par']
      - id: SPAWN_ASYNC.3
        basis: stated
        text: SPAWN_ASYNC with fewer values on the stack than it counts is a StackUnderflow.
        when: [StackUnderflow]
      - id: SPAWN_ASYNC.4
        basis: implementation
        text: SPAWN_ASYNC keeps the processes in the order in which they were pushed.
      - id: SPAWN_ASYNC.5
        basis: implementation
        text: SPAWN_ASYNC passes over Nil.
        when: ['effect Nil']
      - id: SPAWN_ASYNC.6
        basis: implementation
        text: SPAWN_ASYNC on a value that is neither a Par nor Nil is a TypeMismatch.
        when: [TypeMismatch]
      - id: EVAL.1
        basis: stated
        text: EVAL leaves a value that is not a Par as it is, even one with a Par inside.
        when: ['effect !Par']
      - id: EVAL.2
        basis: stated
        text: EVAL replaces a Par with the results of its ready processes, each run once.
        when: [Par]
      - id: EVAL.3
        basis: inferred
        text: EVAL does not run a process in Wait, Value or Error, or one with an unsolved parameter.
        argument: *as-DRAIN-3
        when: ['in-Wait|in-Value|in-Error|parameters']
      - id: EVAL.4
        basis: inferred
        text: EVAL runs copies, so a Par that is also held elsewhere can be evaluated again.
        argument: A Par comes to the stack from a local or a peek as a clone, so what EVAL does to it does not reach the original.
        when: [Par]
      - id: EVAL.5
        basis: stated
        text: EVAL on an empty stack is a StackUnderflow.
        note: 'The real VM goes on here, perhaps on purpose: its compiler leaves no value for a false `if` without `else`. A vendor who depends on that can list this rule as a known failure.'
        when: [StackUnderflow]
      - id: EVAL.6
        basis: implementation
        text: EVAL runs the processes in order, and tests each for readiness when its turn comes.
      - id: EVAL.7
        basis: implementation
        text: EVAL pushes a single result bare, and none or several as a List.
      - id: EVAL.8
        basis: implementation
        text: The processes that EVAL runs fire no events.
      - id: EVAL.9
        basis: implementation
        text: A fault in a process that EVAL runs is a fault of the evaluating process, and no later process runs.
        when: [child-faults]
      - id: EVAL.10
        basis: inferred
        text: Whatever befalls the processes that EVAL runs, the evaluating process ends in Value or Error.
        argument: Every execution ends in Value or Error, and the document makes no exception for EVAL.
        when: [child-faults]

  - section: Feature stack-ops (not in the document)
    rules:
      - id: DUP.1
        basis: implementation
        text: DUP pushes a copy of the top value.
        when: [effect]
      - id: DUP.2
        basis: implementation
        text: DUP on an empty stack is a StackUnderflow.
        when: [StackUnderflow]
      - id: SWAP.1
        basis: implementation
        text: SWAP exchanges the top two values.
        when: [effect]
      - id: SWAP.2
        basis: implementation
        text: SWAP on a stack of fewer than two values is a StackUnderflow.
        when: [StackUnderflow]

  - section: Feature numerics (not in the document)
    rules:
      - id: PUSH_CONST.1
        basis: implementation
        text: PUSH_CONST pushes the value at index op16 of the constant pool, of whatever type.
        when: [effect]
      - id: PUSH_CONST.2
        basis: implementation
        text: PUSH_CONST with an index beyond the pool is an InvalidOperand.
        when: [InvalidOperand]
      - id: NUMERIC.1
        basis: implementation
        text: Arithmetic and ordering take two numbers of one type; a number with any other value is a TypeMismatch.
        opcodes: [ADD, SUB, MUL, DIV, MOD, CMP_LT, CMP_LTE, CMP_GT, CMP_GTE]
        when: ['numeric !alike']
      - id: NUMERIC.2
        basis: implementation
        text: Numbers of different types are unequal, whatever their worth.
        opcodes: [CMP_EQ, CMP_NEQ, DIFF]
        when: ['effect mixed-numbers holds-Float|holds-BigInt|holds-BigRat|holds-FixedPoint', 'effect numeric !alike']
      - id: NUMERIC.3
        basis: implementation
        text: A Float, BigInt, BigRat or FixedPoint is stored and carried unchanged, like any value.
        when: ['given numeric']
      - id: NUMERIC.4
        basis: implementation
        text: An opcode that wants a Bool, an Int id, a Name, a text, a List or a Par refuses these numbers with a TypeMismatch.
        when: ['numeric TypeMismatch NOT|AND|OR|BRANCH_TRUE|BRANCH_FALSE|BRANCH_SUCCESS|CONT_RESUME|TELL|ASK|PEEK|CONCAT|DIFF|SPAWN_ASYNC|PUSH_STR']
      - id: FLOAT.1
        basis: implementation
        text: Arithmetic on Floats is that of IEEE 754 doubles.
        opcodes: [ADD, SUB, MUL, DIV, NEG]
        when: ['effect Float']
      - id: FLOAT.2
        basis: implementation
        text: A Float divided by zero is an infinity or NaN, and no fault.
        opcodes: [DIV]
        when: ['effect by-zero']
      - id: FLOAT.3
        basis: implementation
        text: MOD on Floats is a TypeMismatch.
        opcodes: [MOD]
        when: [Float/Float]
      - id: FLOAT.4
        basis: implementation
        text: Floats are ordered by their worth, and ordering with a NaN is a TypeMismatch.
        opcodes: [CMP_LT, CMP_LTE, CMP_GT, CMP_GTE]
        when: [Float/Float]
      - id: FLOAT.5
        basis: implementation
        text: 'Floats are equal by their worth, inside collections and in DIFF too: NaN equals nothing, and 0.0 equals -0.0.'
        opcodes: [CMP_EQ, CMP_NEQ, DIFF]
        when: ['effect holds-Float']
      - id: BIGINT.1
        basis: implementation
        text: ADD, SUB, MUL and NEG on BigInts are exact and never overflow.
        opcodes: [ADD, SUB, MUL, NEG]
        when: ['effect BigInt']
      - id: BIGINT.2
        basis: implementation
        text: DIV on BigInts rounds toward zero, and MOD has the sign of the dividend.
        opcodes: [DIV, MOD]
        when: ['effect BigInt']
      - id: BIGINT.3
        basis: implementation
        text: DIV or MOD of a BigInt by zero is a DivisionByZero.
        opcodes: [DIV, MOD]
        when: ['DivisionByZero BigInt']
      - id: BIGINT.4
        basis: implementation
        text: BigInts are equal and ordered by their worth.
        opcodes: [CMP_EQ, CMP_NEQ, CMP_LT, CMP_LTE, CMP_GT, CMP_GTE]
        when: ['effect holds-BigInt']
      - id: BIGRAT.1
        basis: implementation
        text: ADD, SUB, MUL, DIV and NEG on BigRats are exact, and answer in lowest terms.
        opcodes: [ADD, SUB, MUL, DIV, NEG]
        when: ['effect BigRat']
      - id: BIGRAT.2
        basis: implementation
        text: DIV of a BigRat by zero is a DivisionByZero.
        opcodes: [DIV]
        when: ['DivisionByZero BigRat']
      - id: BIGRAT.3
        basis: implementation
        text: MOD on BigRats is always zero, even by zero.
        opcodes: [MOD]
        when: ['effect BigRat']
      - id: BIGRAT.4
        basis: implementation
        text: BigRats are equal and ordered by their worth.
        opcodes: [CMP_EQ, CMP_NEQ, CMP_LT, CMP_LTE, CMP_GT, CMP_GTE]
        when: ['effect holds-BigRat']
      - id: FIXED.1
        basis: implementation
        text: ADD, SUB and NEG on FixedPoints of one scale are exact, and keep the scale.
        opcodes: [ADD, SUB, NEG]
        when: ['effect FixedPoint']
      - id: FIXED.2
        basis: implementation
        text: MUL on FixedPoints rounds down to their scale, toward negative infinity.
        opcodes: [MUL]
        when: ['effect FixedPoint']
      - id: FIXED.3
        basis: implementation
        text: DIV on FixedPoints rounds toward zero at their scale.
        opcodes: [DIV]
        when: ['effect FixedPoint']
      - id: FIXED.4
        basis: implementation
        text: MOD on FixedPoints is the dividend minus the product of quotient and divisor, that product rounded toward zero.
        opcodes: [MOD]
        note: MUL rounds that product down instead, so for a negative dividend the quotient times the divisor plus the remainder can be one last place too low.
        when: ['effect FixedPoint']
      - id: FIXED.5
        basis: implementation
        text: DIV or MOD of a FixedPoint by zero is a DivisionByZero.
        opcodes: [DIV, MOD]
        when: ['DivisionByZero FixedPoint']
      - id: FIXED.6
        basis: implementation
        text: FixedPoints of two scales are unequal, and a TypeMismatch to arithmetic and ordering.
        opcodes: [ADD, SUB, MUL, DIV, MOD, CMP_EQ, CMP_NEQ, CMP_LT, CMP_LTE, CMP_GT, CMP_GTE]
        when: [mixed-scales]
      - id: FIXED.7
        basis: implementation
        text: FixedPoints of one scale are equal and ordered by their worth.
        opcodes: [CMP_EQ, CMP_NEQ, CMP_LT, CMP_LTE, CMP_GT, CMP_GTE]
        when: ['effect holds-FixedPoint !mixed-scales']
