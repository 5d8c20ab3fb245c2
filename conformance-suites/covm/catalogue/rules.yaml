# The rules of ICN-COVM, in our words. Its document is docs/vm.md in https://github.com/fahertym/icn-covm.
# An id is never reused or renumbered. A rule is about the opcode that names its family, unless it lists `opcodes`.
# `when` tells the trace where a rule decides. Beside the words of the cells, an operation may be `in-call`, take its values from
# `above-others`, or take one that is `odd` (NaN, an infinity or -0.0). The package `trace` names the rules that no cue can.
sections:
  - section: VM Architecture
    rules:
      - id: VALUE.1
        basis: stated
        text: Every value is a 64-bit floating-point number, and keeps all its bits on the stack and in memory.
      - id: VALUE.2
        basis: implementation
        text: NaN, the infinities and -0.0 are values like any other, and arithmetic on them or into them follows IEEE 754 without an error.
      - id: VALUE.3
        basis: implementation
        text: Two values are close if they differ by less than 2^-52, whatever their size; so NaN is close to nothing, and an infinity to no other value.
        note: Whether an infinity is close to itself is open. The reference says no, as the real VM does.
      - id: TRUTH.1
        basis: stated
        text: 0.0 is true, and every other finite number is false, however small.
        when: [If|While|Not|And|Or zero|finite]
      - id: TRUTH.2
        basis: implementation
        text: '-0.0 is true; NaN and the infinities are false.'
        when: [If|While|Not|And|Or odd]
      - id: TRUTH.3
        basis: implementation
        text: The false value that a comparison pushes is 1.0.
        opcodes: [Eq, Gt, Lt]
      - id: STATE.1
        basis: implementation
        text: The stack, the global memory, the functions and the delegations last from one run to the next.
      - id: PARAM.1
        basis: implementation
        text: 'A start parameter, split at its first =, is preset in global memory: as its number, or else as the length of its text in UTF-8 bytes.'
        note: Whether one that is no number gives an event is open. The real VM gives one, tagged params, and the reference none.
        when: ['with:params']

  - section: Operation Execution
    rules:
      - id: STACK.1
        basis: stated
        text: Operations run in order, and each touches only the values that it needs, at the top of the stack.
        when: [above-others]
      - id: PUSH.1
        basis: stated
        text: Push puts its number on top.
        when: [effect]
      - id: POP.1
        basis: protocol
        text: Pop discards the top value.
        argument: &as-POP-1 The document has no list of operations, so programs are written in those of the protocol, and this one's name allows one meaning.
        when: [effect]
      - id: DUP.1
        basis: protocol
        text: Dup copies the top value.
        argument: *as-POP-1
        when: [effect]
      - id: SWAP.1
        basis: protocol
        text: Swap exchanges the top two values.
        argument: *as-POP-1
        when: [effect]
      - id: OVER.1
        basis: protocol
        text: Over copies the second value to the top.
        argument: *as-POP-1
        when: [effect]
      - id: NOP.1
        basis: implementation
        text: Nop does nothing.
      - id: ADD.1
        basis: inferred
        text: Add replaces two values with their sum.
        argument: The document's function for adding two numbers does it with this operation.
        when: [effect]
      - id: SUB.1
        basis: protocol
        text: Sub replaces two values with the deeper less the upper.
        argument: *as-POP-1
        when: [effect]
      - id: MUL.1
        basis: protocol
        text: Mul replaces two values with their product.
        argument: *as-POP-1
        when: [effect]
      - id: DIV.1
        basis: inferred
        text: Div replaces two values with the deeper over the upper, fraction included.
        argument: The document has a division, and its values are floating-point numbers.
        when: [effect]
      - id: DIV.2
        basis: stated
        text: Div by zero is a DivisionByZero, whatever the dividend; no other divisor is, however small.
        when: [DivisionByZero]
      - id: MOD.1
        basis: protocol
        text: Mod replaces two values, neither negative, with the remainder of the deeper by the upper.
        argument: *as-POP-1
        when: [effect]
      - id: MOD.2
        basis: implementation
        text: The remainder has the sign of the dividend.
      - id: MOD.3
        basis: implementation
        text: Mod by zero is a DivisionByZero.
        when: [DivisionByZero]
      - id: MOD.4
        basis: implementation
        text: The remainder is exact, even where no double can hold the quotient or its product with the divisor.
      - id: NEGATE.1
        basis: protocol
        text: Negate changes the sign of the top value.
        argument: *as-POP-1
        when: [effect]
      - id: NOT.1
        basis: implementation
        text: Not replaces a true value with 1.0, and any other with 0.0.
      - id: AND.1
        basis: choice
        text: And replaces two values with 0.0 if both are true, else with 1.0.
        note: The real VM takes non-zero for true here, which exchanges And and Or.
      - id: OR.1
        basis: choice
        text: Or replaces two values with 0.0 if either is true, else with 1.0.
        note: The real VM takes non-zero for true here, which exchanges And and Or.
      - id: STORE.1
        basis: inferred
        text: Store pops a value into a variable of the current memory, replacing what was there.
        argument: &as-STORE-1 Memory is a store of variables that these two operations work on, and an operation pops what it needs and pushes what it gives.
        when: [effect]
      - id: LOAD.1
        basis: inferred
        text: Load pushes the value of a variable, which keeps it.
        argument: *as-STORE-1
        when: [effect]
      - id: LOAD.2
        basis: stated
        text: Load of a name that the current memory lacks is a VariableNotFound.
        when: [VariableNotFound]

  - section: Function Execution Model
    rules:
      - id: DEF.1
        basis: stated
        text: Def registers a function and runs nothing of it.
        when: [effect]
      - id: DEF.2
        basis: implementation
        text: A function exists from when its Def runs, and a later Def of that name replaces it.
      - id: DEF.3
        basis: implementation
        text: There is one table of functions, so one defined inside a call or a block outlives it.
      - id: DEF.4
        basis: implementation
        text: Functions, variables and commands have names of their own, which do not clash.
      - id: CALL.1
        basis: stated
        text: Call runs the body of a function, and then the caller goes on.
        when: [effect]
      - id: CALL.2
        basis: stated
        text: Call pops one value for each parameter, and the top one is bound to the first.
        note: The document says twice that the last parameter is pushed first, which outweighs a diagram that marks no top. The real VM binds the deepest to the first.
      - id: CALL.3
        basis: stated
        text: Call of a name that is not defined is a FunctionNotFound.
        when: [FunctionNotFound]
      - id: CALL.4
        basis: inferred
        text: Calls nest, and a function may call itself.
        argument: The document has nested calls, each with a memory of its own, and warns only of how deep a recursion goes.
        when: [in-call]
      - id: CALL.5
        basis: implementation
        text: 'The stack is shared and never trimmed: a function may take its caller''s values, and leave none or many.'
      - id: CALL.6
        basis: choice
        text: 1,000 calls may be open at once; one more is a MaxRecursionDepth.
        note: The real VM has no limit, and the document lets a deep recursion overflow the stack.
      - id: MEMORY.1
        basis: inferred
        text: A call starts with a new memory that holds only its parameters.
        argument: A call gets a new memory, into which only its parameters are bound, and its body works on that and on the stack.
        note: So it cannot read a global variable. The real VM starts a call with a copy of the caller's memory.
        opcodes: [Call]
      - id: MEMORY.2
        basis: stated
        text: A call's memory is discarded at its end, and the caller's comes back unchanged.
        opcodes: [Call]
      - id: MEMORY.3
        basis: choice
        text: After an error inside a call, the global memory is the current one again.
        opcodes: [Call]
      - id: RETURN.1
        basis: stated
        text: Return ends the call, as does the end of the body, and the result stays on the stack.
        when: [in-call]
      - id: RETURN.2
        basis: inferred
        text: Return ends the call from any depth of branches and loops.
        argument: A function runs until a return, and the document makes no exception for one inside a block.
        note: In the real VM it ends only the innermost block.
      - id: RETURN.3
        basis: implementation
        text: Return outside any call ends the program without an error.
        when: ['!in-call']

  - section: Conditional Logic
    rules:
      - id: EQ.1
        basis: stated
        text: Eq replaces two values with 0.0 if they are equal, else with a false value.
        when: [effect]
      - id: EQ.2
        basis: implementation
        text: Eq takes close values for equal.
      - id: GT.1
        basis: stated
        text: Gt replaces two values with 0.0 if the deeper is the greater, else with a false value.
        note: The real VM compares them the other way round.
        when: [effect]
      - id: LT.1
        basis: inferred
        text: Lt replaces two values with 0.0 if the deeper is the less, else with a false value.
        argument: The document's example of gt puts the deeper value on the left, and lt is its mirror.
        note: The real VM compares them the other way round.
        when: [effect]
      - id: ORDER.1
        basis: implementation
        text: Gt and Lt are exact, and false for NaN.
        opcodes: [Gt, Lt]
      - id: IF.1
        basis: stated
        text: If runs its first branch for a true value, and otherwise its else branch, if it has one.
        when: [effect]
      - id: IF.2
        basis: inferred
        text: If consumes the value, whichever way it goes.
        argument: An operation pops the values that it needs, and If has no result to push.
        note: The real VM pushes a false value back when there is no else.
        when: [effect]
      - id: IF.3
        basis: implementation
        text: If runs its condition list first, if it has one; unless that leaves the stack deeper, it is an InvalidCondition.
      - id: IF.4
        basis: implementation
        text: An If that finds the stack empty is a StackUnderflow, and no InvalidCondition.
      - id: WHILE.1
        basis: inferred
        text: While runs its condition before each round and consumes the value, and goes on while that is true.
        argument: To loop while a condition is true it must test that before each round, and an operation pops the values that it needs.
        note: The real VM goes on while it is non-zero.
        when: [effect]
      - id: WHILE.2
        basis: implementation
        text: A While without a condition is an InvalidCondition when it is reached.
        note: By the document it could as well take its value from the stack, as If does.
      - id: WHILE.3
        basis: choice
        text: A condition that leaves the stack empty is a StackUnderflow.
        note: The real VM ends the loop with an event.
        when: [StackUnderflow]
      - id: WHILE.4
        basis: implementation
        text: A condition need not push a value; While then pops one that was there before.
      - id: LOOP.1
        basis: protocol
        text: Loop runs its body the given number of times, which may be none.
        argument: *as-POP-1
        when: [effect]
      - id: LOOP.2
        basis: inferred
        text: Each Loop has a count of its own, nested or in a recursive call, and it shows neither on the stack nor in memory.
        argument: A loop that runs its body so many times cannot share its count, and the document has only variables in memory and only results on the stack.
        when: [effect]
      - id: BREAK.1
        basis: choice
        text: Break leaves the innermost loop, through any If or Match.
        note: In the real VM it does nothing.
      - id: BREAK.2
        basis: choice
        text: Break does nothing outside a loop of its own call.
      - id: CONTINUE.1
        basis: choice
        text: Continue starts the next round of the innermost loop, through any If or Match.
        note: In the real VM it does nothing.
      - id: CONTINUE.2
        basis: choice
        text: Continue does nothing outside a loop of its own call.
      - id: MATCH.1
        basis: implementation
        text: Match runs its value list, pops a value, and runs just the first case whose key is close to it.
      - id: MATCH.2
        basis: implementation
        text: With no such case Match runs its default, which may be empty.
        when: [default]
      - id: MATCH.3
        basis: implementation
        text: With neither, the value is pushed back.
        when: [neither]

  - section: Error Handling
    rules:
      - id: ERROR.1
        basis: stated
        text: An operation that finds too few values is a StackUnderflow.
        note: For an If without a value, an InvalidCondition is as good; so is a DivisionByZero for a Div of a lone zero.
        when: [StackUnderflow]
      - id: ERROR.2
        basis: stated
        text: An error ends the run, from any depth of blocks and calls; earlier events and writes stay.
        when: ['fault !do:run']
      - id: ERROR.3
        basis: inferred
        text: An error in code that is not reached does not happen.
        argument: Operations run one after another, and each of the document's errors arises from running one.
      - id: ASSERT_EQUAL_STACK.1
        basis: protocol
        text: AssertEqualStack is an AssertionFailed unless the given number of top values are all equal.
        argument: The document has an error for a failed assertion but names no assertion, so one is needed to show it.
        when: [effect|AssertionFailed]
      - id: ASSERT_EQUAL_STACK.2
        basis: implementation
        text: AssertEqualStack leaves the stack as it is.
      - id: ASSERT_TOP.1
        basis: implementation
        text: AssertTop pops a value, and is an AssertionFailed unless that is the given number.
      - id: ASSERT_MEMORY.1
        basis: implementation
        text: AssertMemory is an AssertionFailed unless a variable holds the given number, and a VariableNotFound if there is none.
      - id: ASSERTION.1
        basis: implementation
        text: An assertion fails only for a difference of 2^-52 or more. AssertEqualStack compares each value with the top one.
        note: Whether it fails for NaN is open. The reference lets that pass, as the real VM does.
        opcodes: [AssertEqualStack, AssertTop, AssertMemory]

  - section: Storage Operations
    rules:
      - id: STORE_P.1
        basis: inferred
        text: StoreP pops a value into the backend, where it outlasts the call and the run.
        argument: &as-STORE_P-1 These two are the persistent counterparts of store and load, and work through the backend.
        note: The real VM treats it as Store.
        when: [effect]
      - id: STORE_P.2
        basis: implementation
        text: A value is kept as its shortest decimal text, without an exponent or a trailing .0; or as NaN, inf or -inf.
        note: Where two such texts are equally near, either will do.
      - id: STORE_P.3
        basis: implementation
        text: StoreP pops before it checks anything.
      - id: LOAD_P.1
        basis: inferred
        text: LoadP pushes the value that the backend holds for a key.
        argument: *as-STORE_P-1
        when: [effect]
      - id: LOAD_P.2
        basis: choice
        text: LoadP is a StorageError for a missing key (NotFound), or for text that is no number (NotANumber).
        note: The real VM gives 0.0 for a missing key.
      - id: STORAGE.1
        basis: inferred
        text: Storage and memory are apart, even for one name.
        argument: The document sets the two side by side as components, each with operations of its own.
        opcodes: [StoreP, LoadP]
      - id: STORAGE.2
        basis: implementation
        text: Each namespace has keys of its own, and the host chooses the namespace.
        opcodes: [StoreP, LoadP]
      - id: STORAGE.3
        basis: choice
        text: Without a backend, either operation is a StorageUnavailable. Permission is checked next, and then the key or the quota.
        opcodes: [StoreP, LoadP]
      - id: PERMISSION.1
        basis: inferred
        text: Without an auth context, either operation is an error, and nothing is written.
        argument: A storage operation first verifies the auth context, and a missing one cannot pass.
        opcodes: [StoreP, LoadP]
      - id: PERMISSION.2
        basis: protocol
        text: A user without any role can neither read nor write, a reader cannot write, and one who is reader and writer can do both.
        argument: The document has permissions checked but names none, so a case needs one that is granted and one that is not.
        opcodes: [StoreP, LoadP]
      - id: PERMISSION.3
        basis: implementation
        text: In exactly the VM's namespace, reader, writer and admin may read, and writer and admin may write. No other role or namespace counts.
        opcodes: [StoreP, LoadP]
      - id: PERMISSION.4
        basis: implementation
        text: The role admin in the namespace global may do both anywhere.
        opcodes: [StoreP, LoadP]
      - id: PERMISSION.5
        basis: implementation
        text: The error for a missing auth context is a StorageError (PermissionDenied).
        opcodes: [StoreP, LoadP]
      - id: QUOTA.1
        basis: implementation
        text: A write that makes a text longer, as any new key does, needs an account, even for an admin (PermissionDenied).
        opcodes: [StoreP]
      - id: QUOTA.2
        basis: implementation
        text: The growth of the text in bytes is charged to the writer, and may not take the account past its quota (QuotaExceeded).
        opcodes: [StoreP]
      - id: QUOTA.3
        basis: implementation
        text: A write that makes a text shorter refunds the writer.
        opcodes: [StoreP]

  - section: Event Emission
    rules:
      - id: EMIT.1
        basis: stated
        text: Emit gives one event with its text, in order, and does not touch the stack.
        when: [effect]
      - id: EMIT_EVENT.1
        basis: stated
        text: EmitEvent gives one event with its category and message.
        when: [effect]
      - id: DUMP.1
        basis: inferred
        text: A dump changes neither the stack nor the memory.
        argument: The dumps are listed as ways to emit events for debugging, which need no operand and give no result.
        opcodes: [DumpStack, DumpMemory, DumpState]
        when: [effect]
      - id: DUMP.2
        basis: implementation
        text: In a dump a number has its shortest digits and .0 if it is whole, with an exponent from 1e16 up and below 1e-4; or is NaN, inf or -inf.
        note: Where two such texts are equally near, either will do.
        opcodes: [DumpStack, DumpMemory, DumpState]
      - id: DUMP.3
        basis: stated
        text: A dump gives at least one event.
        opcodes: [DumpStack, DumpMemory, DumpState]
        when: [effect]
      - id: DUMP_STACK.1
        basis: implementation
        text: DumpStack gives an event tagged stack, with the values from the bottom up, as in [1.0, 2.5].
      - id: DUMP_MEMORY.1
        basis: implementation
        text: 'DumpMemory gives an event tagged memory, with the current memory in any order, as in {"x": 1.0}; a quote or backslash in a name is escaped.'
        note: Whether a control character in a name is escaped is open.
      - id: DUMP_STATE.1
        basis: implementation
        text: DumpState gives an event tagged vm_state, whose three lines are the stack, the memory and the count of functions, labelled Stack, Memory and Functions with a colon.

  - section: Governance Operations
    rules:
      - id: RANKED_VOTE.1
        basis: protocol
        text: RankedVote replaces its ballots, each of as many values as there are candidates, with the id of the winner.
        argument: The document gives the vote no operands, and none can be held without ballots and a winner.
        when: [effect|StackUnderflow]
      - id: RANKED_VOTE.2
        basis: inferred
        text: A majority wins; until there is one, the candidate with the fewest votes goes out, and its ballots pass to their next choice.
        argument: That is what an instant runoff is.
        note: The real VM counts first choices only.
        when: [effect]
      - id: RANKED_VOTE.3
        basis: choice
        text: The first choice of a ballot is its top value.
        note: The real VM takes the deepest.
      - id: RANKED_VOTE.4
        basis: choice
        text: Of those with the fewest votes, none included, the lowest id goes out; half of the counted ballots is no majority, and the last survivor wins.
      - id: RANKED_VOTE.5
        basis: choice
        text: A choice is cut to a whole number, with NaN and negatives as 0; one that is no candidate is skipped, and a ballot with no choice left is not counted.
      - id: RANKED_VOTE.6
        basis: implementation
        text: Fewer than two candidates, or no ballot, is an InvalidCondition, before the stack is looked at.
        when: [InvalidCondition]
      - id: RANKED_VOTE.7
        basis: choice
        text: RankedVote gives one event, tagged ranked_vote.
      - id: RANKED_VOTE.8
        basis: choice
        text: Every ballot weighs the same, whatever the delegations.
      - id: LIQUID_DELEGATE.1
        basis: protocol
        text: LiquidDelegate accepts the passing of a member's power to another, and pops nothing.
        argument: The document gives the operation no operands, so the protocol has it name its two members.
        note: In the real VM it does nothing.
        when: [effect]
      - id: LIQUID_DELEGATE.2
        basis: choice
        text: Power passes along a chain to its end.
      - id: LIQUID_DELEGATE.3
        basis: choice
        text: A new delegation replaces the member's earlier one, and an empty delegate revokes it, if there is one.
      - id: LIQUID_DELEGATE.4
        basis: choice
        text: An empty member, a delegation to oneself, and one that would close a cycle are an InvalidCondition, and change nothing.
        when: [InvalidCondition]
      - id: LIQUID_DELEGATE.5
        basis: choice
        text: LiquidDelegate gives one event, tagged delegate.
      - id: LIQUID_DELEGATE.6
        basis: choice
        text: A member's own power is the global variable MEMBER_power, or else 1.0.
      - id: LIQUID_DELEGATE.7
        basis: choice
        text: LiquidDelegate pushes nothing, and leaves the member who delegates a power of 0.
      - id: VOTE_THRESHOLD.1
        basis: inferred
        text: VoteThreshold pops the support. Above the threshold it goes on, with 0.0 if it pushes anything; below, it pushes a false value or is an error.
        argument: &as-VOTE_THRESHOLD-1 A check must tell its two outcomes apart, and the document's only means to that are a truth value and an error.
        when: [effect]
      - id: QUORUM_THRESHOLD.1
        basis: inferred
        text: QuorumThreshold pops two counts of votes. If the share that was cast is above the threshold it goes on, with 0.0 if it pushes anything; below, it pushes a false value or is an error.
        argument: *as-VOTE_THRESHOLD-1
        when: [effect]
      - id: QUORUM_THRESHOLD.2
        basis: implementation
        text: The count of possible votes is on top.
        note: The real VM's guide and demos put the votes cast on top.
      - id: QUORUM_THRESHOLD.3
        basis: implementation
        text: Unless the possible votes are above zero, the share is 0.
      - id: THRESHOLD.1
        basis: implementation
        text: A threshold is met by just as much, is not checked for range, and gives no event.
        opcodes: [VoteThreshold, QuorumThreshold]
      - id: THRESHOLD.2
        basis: implementation
        text: A threshold pushes 0.0 if it is met and 1.0 if it is not, without an error.
        opcodes: [VoteThreshold, QuorumThreshold]

  - section: Identity and Authentication
    rules:
      - id: IDENTITY.1
        basis: choice
        text: An identity operation pops nothing, and pushes 0.0 for yes and 1.0 for no.
        note: The real VM pushes the opposite.
        opcodes: [VerifyIdentity, CheckMembership, CheckDelegation]
      - id: IDENTITY.2
        basis: implementation
        text: Without an auth context it is an IdentityContextUnavailable.
        opcodes: [VerifyIdentity, CheckMembership, CheckDelegation]
        when: [IdentityContextUnavailable]
      - id: IDENTITY.3
        basis: implementation
        text: 'It gives one event: for yes identity_verification, membership_check or delegation_check, and for no identity_error.'
        note: Its place among the events of other operations is open.
        opcodes: [VerifyIdentity, CheckMembership, CheckDelegation]
      - id: IDENTITY.4
        basis: implementation
        text: An id that is not among the identities is a no.
        opcodes: [VerifyIdentity, CheckMembership, CheckDelegation]
      - id: IDENTITY.5
        basis: implementation
        text: A credential or a link has expired once the time is past its expiry, and not at that second.
        opcodes: [CheckMembership, CheckDelegation]
      - id: IDENTITY.6
        basis: inferred
        text: After a yes the program goes on, with 0.0 if anything is pushed. A no pushes a false value or is an error.
        argument: *as-VOTE_THRESHOLD-1
        note: The real VM pushes 1.0 for yes and 0.0 for no.
        opcodes: [VerifyIdentity, CheckMembership, CheckDelegation]
        when: [effect]
      - id: VERIFY_IDENTITY.1
        basis: inferred
        text: VerifyIdentity says yes only to a signature of the message by that identity's key.
        argument: To validate a signature is to refuse one that the key did not make for the message.
        note: The real VM checks only that the parts are there.
        when: [effect]
      - id: VERIFY_IDENTITY.2
        basis: choice
        text: A missing or malformed key or signature, or a scheme that is missing or other than ed25519, is a no. Hex may be in either case.
      - id: VERIFY_IDENTITY.3
        basis: choice
        text: It says yes to an Ed25519 signature of the message's UTF-8 bytes, written in hex.
        note: The document names no scheme and no spelling. These are the kit's; the real VM's source speaks of base64.
      - id: CHECK_MEMBERSHIP.1
        basis: implementation
        text: CheckMembership says yes for coops/X if the member's profile names X, and no if it names another.
      - id: CHECK_MEMBERSHIP.2
        basis: implementation
        text: Membership of the cooperative X holds for coops/X and for all namespaces below it.
      - id: CHECK_MEMBERSHIP.3
        basis: implementation
        text: For a member with a profile, any other namespace asks whether the context's user has a role there. Credentials do not count.
      - id: CHECK_MEMBERSHIP.4
        basis: implementation
        text: One without a profile needs a credential of type membership whose claim namespace is the namespace, or whose claim cooperative_id is its cooperative.
      - id: CHECK_MEMBERSHIP.5
        basis: inferred
        text: CheckMembership says yes to a user whose role, profile and credential all name the namespace, and no where nothing in the context ties the id to it.
        argument: However membership is recorded, it holds where every record says so, and not where none does.
      - id: CHECK_DELEGATION.1
        basis: inferred
        text: Of two identities, CheckDelegation says yes if a link runs from the first to the second, and no if no links lead there.
        argument: However delegation is followed, it holds where there is a direct link, and not where no link leads.
        when: [effect]
      - id: CHECK_DELEGATION.2
        basis: implementation
        text: Links do not chain, and LiquidDelegate makes none.
      - id: CHECK_DELEGATION.3
        basis: implementation
        text: The context's user also delegates to those that the host lists as delegates.
      - id: CHECK_DELEGATION.4
        basis: implementation
        text: Without a link, nobody delegates to themselves.

  - section: Bytecode Execution
    rules:
      - id: BYTECODE.1
        basis: inferred
        text: Compiled to bytecode, a program gives the same stack, global memory, storage, events and error as its tree.
        argument: The document offers bytecode as a faster way to run the same operations.
        note: The real VM's bytecode takes non-zero for true, and lacks calls.
        when: ['with:bytecode']

  - section: The DSL
    rules:
      - id: DSL.1
        basis: protocol
        text: A line holds one operation; blank lines and comments, on a line of their own or after the operands, do nothing.
        argument: The document shows its language only by examples, which have this form, and programs have to be sent in some form.
      - id: DSL.2
        basis: inferred
        text: A block is the lines that are indented more than its header, and the line after it runs like any other.
        argument: The document's examples mark a body by indenting it, and operations run one after another.
        note: The real VM drops the line after a top-level block.
      - id: DSL.3
        basis: stated
        text: A top-level if, with its else, may be closed with end.
      - id: DSL.4
        basis: choice
        text: At any depth, end may follow any block at its header's indent; anywhere else it is an UnknownCommand.
      - id: DSL.5
        basis: choice
        text: Blank lines and comments never end a block or start one, whatever their indent or last character.
        note: In the real VM they can do both.
      - id: DSL.6
        basis: choice
        text: An else belongs to the if of the same indent.
        note: The real VM gives it to the if that ended last.
      - id: DSL.7
        basis: implementation
        text: An indent may have any width, a tab indents as one space does, lines need not align in a block or at the top level, a block may be empty, and lines may end in CRLF.
      - id: DSL.8
        basis: implementation
        text: Tokens after the last operand are ignored.
      - id: DSL.9
        basis: implementation
        text: A number is decimal, with perhaps a sign, a point and an exponent; or inf, infinity or nan, in any case. A count is digits, perhaps after a plus.
        note: Whether a header may have further spaces or colons around its count or key is open.
        when: [InvalidPushValue|InvalidLoopCount|InvalidCaseValue|InvalidAssertDepth]
      - id: DSL.10
        basis: implementation
        text: A name is any one token, its quotes and letter case included; only liquiddelegate drops the quotes.
      - id: DSL.11
        basis: implementation
        text: The text of emit runs from the first quote to the last; emitevent takes two quoted pieces and trims them; verifyidentity takes two as they are.
      - id: DSL.12
        basis: implementation
        text: The last condition block of a while is its condition, wherever it stands; without one, the first operation is. A def may not stand directly in a while.
      - id: DSL.13
        basis: implementation
        text: Plain lines of a match add to its value list, and a value block replaces that list.
        note: Whether a block may stand among those lines is open.
      - id: DSL.14
        basis: choice
        text: The parameters of a def are trimmed, empty ones are dropped, and white space around its colon is ignored.
      - id: PARSE.1
        basis: inferred
        text: A program that would reach an unknown command is refused, or ends there in an error.
        argument: An operation is evaluated by its type, and an unknown command has none.
        when: [UnknownCommand]
      - id: PARSE.2
        basis: implementation
        text: A program that does not parse runs nothing, and each kind of mistake has its class.

  - section: The JSON form
    rules:
      - id: JSON.1
        basis: implementation
        text: 'A program is an array of operations: each an object whose one key is its name, or just the name if it has no operand. A number is the nearest double.'
        when: ['with:json']
      - id: JSON.2
        basis: implementation
        text: else_ and default may be null or absent, and unknown fields are ignored.
      - id: JSON.3
        basis: implementation
        text: Anything else is an InvalidJson, and nothing runs.
        note: A field that is given twice, named operands in an array, and very deep nesting are open.

  - section: The standard library
    rules:
      - id: STDLIB.1
        basis: choice
        text: abs, max and min give the magnitude, the larger and the smaller.
        note: The real VM's library is faulty.
      - id: STDLIB.2
        basis: choice
        text: sum_n gives 1 + ... + n, swap3 reverses three values, dup2 copies two, and xor is true if just one of two is.
      - id: STDLIB.3
        basis: choice
        text: The library is there only if it is asked for, and a program may define its names anew.
        when: ['with:stdlib']
