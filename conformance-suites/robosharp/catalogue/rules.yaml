# The rules of the RoboSharp v1 runtime, in our words. Its document is in https://github.com/frankhaugen/RoboSharp.
# An id is never reused or renumbered. A rule is about the opcode that names its family, unless it lists `opcodes`.
#
# `when` says where a rule decides something; the package `trace` names the rules that have none. Beside its opcode, its
# builtin, its fault and the kinds of its operands, an instruction has these words:
#   KIND-for-KIND, KIND-for-element   an operand of the wrong kind, and what was wanted
#   overflow, rounded, odd            a result beyond 32 bits; one that could be rounded two ways; a Bool other than 0 or 1
#   pops, beneath                     it takes operands; more values lie under them
#   in-entry, in-callee               its frame
#   unset, no-slot                    the slot has never been written; it does not exist
#   arguments, locals, miscounted     a Call passes values; its caller has slots; a builtin is given the wrong count
#   wall, goal, actor, an item's kind what stands on the tile that a builtin minds
#   carrying, default-world           the inventory is not empty; the launch gave no world
# The status of each reply is a word too.
sections:
  - section: 2. Runtime load pipeline
    rules:
      - id: FILE.1
        basis: protocol
        text: A .roboexe file is one JSON object, whatever its layout, order of properties and escapes.
        argument: &as-FILE-1 The specification loads a file but does not give its format, and no program can be sent without one.
      - id: FILE.2
        basis: protocol
        text: Text that is no JSON in any dialect, a root that is no object, and a property that cannot be read as its type are an InvalidExecutable.
        argument: *as-FILE-1
      - id: FILE.3
        basis: implementation
        text: Source spans and the operands that an opcode does not use have no effect.
      - id: FILE.4
        basis: implementation
        text: An executable that is written and read again is the same.
        note: The specification has no writer, so this takes the feature rewrite.
        when: ['do:rewrite']
      - id: FILE.5
        basis: implementation
        text: Unknown properties are passed over, names count letter case, and a missing property is 0, false or empty, so a function without returnsVoid gives a value.
      - id: FILE.6
        basis: implementation
        text: An op is read in any letter case, or as its number in a string.
      - id: FILE.7
        basis: implementation
        text: Comments and trailing commas make a file invalid.
      - id: FILE.8
        basis: implementation
        text: The reader takes no other dialect of JSON, converts no value to the type that it wants, and checks properties that it does not use.

  - section: 3. Executable validation rules
    rules:
      - id: LOAD.1
        basis: stated
        text: A formatVersion other than 1 is an InvalidExecutable, and nothing runs.
        note: The real runtime does not check it.
        when: ['do:load effect']
      - id: LOAD.2
        basis: stated
        text: A file for another language version than 1 is an InvalidExecutable; a file that states none loads.
        note: The specification asks for the check but names no property for it, so a file that fails it is played only under LOAD.13.
        when: ['do:load effect']
      - id: LOAD.3
        basis: stated
        text: An entry index that names no function is an InvalidFunction, as is an executable without functions.
      - id: LOAD.4
        basis: choice
        text: A Call of a function that does not exist is an InvalidFunction at load.
        opcodes: [Call]
        note: The real runtime finds this only when the instruction is reached, if at all.
      - id: LOAD.5
        basis: stated
        text: A jump below 0 or beyond its function's count of instructions is an InvalidInstruction at load.
        opcodes: [Jump, JumpIfFalse, JumpIfTrue]
        note: The real runtime finds this only when the instruction is reached, if at all.
      - id: LOAD.6
        basis: choice
        text: An unknown op, or an index outside the string or number table, is an InvalidInstruction at load.
        opcodes: [PushString, PushNumber]
        note: The real runtime finds this only when the instruction is reached, if at all.
      - id: LOAD.7
        basis: stated
        text: An unknown builtin id is an InvalidBuiltin at load.
        opcodes: [CallBuiltin]
        note: The real runtime finds this only when the instruction is reached, if at all.
      - id: LOAD.8
        basis: stated
        text: A file that needs a builtin profile which the launch's does not cover is an InvalidBuiltin at load; the full profile covers every builtin.
        opcodes: [CallBuiltin]
        note: The specification names neither a property nor a profile, so a file that fails this is played only under LOAD.13 and LOAD.14.
      - id: LOAD.9
        basis: stated
        text: A file for another kind of world than the launch's is an InvalidExecutable; a file that states none fits any world.
        note: The specification asks for the check but names no property for it, so a file that fails it is played only under LOAD.13.
        when: ['do:load effect']
      - id: LOAD.10
        basis: choice
        text: It is an InvalidFunction at load if a Call's count is not the parameterCount, a function has more parameters than slots or a negative count of either, or the entry function has parameters.
        opcodes: [Call]
        note: The real runtime does not look at parameterCount.
      - id: LOAD.11
        basis: implementation
        text: A jump to just past a function's last instruction loads, since the compiler writes those.
        opcodes: [Jump, JumpIfFalse, JumpIfTrue]
        note: The specification lets a runtime take that for an invalid index.
      - id: LOAD.12
        basis: implementation
        text: Profile ids ignore letter case, and an unknown one is the full profile.
      - id: LOAD.13
        basis: choice
        text: A file states its language version, builtin profile and kind of world in the optional properties languageVersion, builtinProfile and worldKind.
        note: These names are the kit's own. The real runtime's files have no manifest.
      - id: LOAD.14
        basis: choice
        text: A launch names one of the compiler's five lesson profiles, and a file needs each builtin that its code calls, reached or not.
        opcodes: [CallBuiltin]
        note: The real runtime leaves profiles to its compiler.
      - id: LOAD.15
        basis: inferred
        text: An instruction that names no op, table entry or function, or a Call whose arguments do not fit the callee's slots, is a fault, at load or when it is reached.
        argument: Such an instruction cannot be carried out, and the specification has every fault returned as data.
        note: The real runtime crashes.
        opcodes: [Call, PushString, PushNumber]

  - section: 5. Frame layout
    rules:
      - id: FRAME.1
        basis: stated
        text: Each frame has an evaluation stack of its own, so a callee that reaches for its caller's values meets a StackUnderflow.
        opcodes: [Call]
        note: The real runtime shares one stack.
      - id: FRAME.2
        basis: inferred
        text: What a callee leaves on its stack goes with its frame.
        argument: The stack is part of the frame, which Return pops.
        opcodes: [Return]
        note: The real runtime shares one stack.
        when: ['effect in-callee beneath']
      - id: FRAME.3
        basis: stated
        text: Each frame has locals of its own, recursive calls too.
        opcodes: [Call]
        when: ['effect locals']
      - id: FRAME.4
        basis: implementation
        text: Locals that are not parameters start as Int 0.
        opcodes: [LoadLocal]
        when: [unset]

  - section: 6. Initial execution state
    rules:
      - id: START.1
        basis: stated
        text: A run starts at instruction 0 of the entry function, wherever that stands and whatever its name.
      - id: START.2
        basis: stated
        text: A run starts Running, with no output, no steps counted, and the world as it was given.
        when: ['do:load effect']
      - id: START.3
        basis: inferred
        text: Loading again starts afresh, and the same executable and world give the same run.
        argument: The runtime is deterministic, and every load builds the initial state.
      - id: START.4
        basis: stated
        text: A run starts with an empty heap and one frame, the entry function's, whose stack is empty.
        when: ['do:snapshot expects:heap expects:frames']

  - section: 7. Step semantics
    rules:
      - id: STEP.1
        basis: stated
        text: A step runs exactly one instruction, be it a Call, a CallBuiltin or a Return, and the pointer then names the next.
        when: ['do:step']
      - id: STEP.2
        basis: inferred
        text: Every instruction that a step runs without a fault counts once in the statistics.
        argument: Every step adds to the statistics, and a step is one instruction.
        when: ['do:step expects:steps']
      - id: STEP.3
        basis: inferred
        text: RunToEnd counts its instructions as steps do.
        argument: RunToEnd is a series of steps.
        note: The real runtime does not.
        when: ['do:run|do:run_to_end expects:steps']
      - id: STEP.4
        basis: inferred
        text: 'A pointer outside its function is an InvalidInstruction at the next step, at that index: there is no implicit return.'
        argument: A step first validates the pointer, and only Return ends a function.
      - id: STEP.5
        basis: implementation
        text: The instruction that faults is counted too.

  - section: 8. Execution statuses
    rules:
      - id: STATUS.1
        basis: stated
        text: The step that returns from the entry function answers Completed, and those before it Running.
        when: ['do:step expects:status']
      - id: STATUS.2
        basis: protocol
        text: A fault answers Faulted with the function and index of its instruction, and keeps the output and the world as they then are.
        argument: The specification gives a fault no place, and a case has to tell which instruction faulted, as an adapter can from the pointer before the step.
        when: [faulted]
      - id: STATUS.3
        basis: inferred
        text: 'Completed is final: no later step or run runs an instruction.'
        argument: No frame is left to run an instruction in.
      - id: STATUS.4
        basis: inferred
        text: 'Faulted is final: no later step or run runs an instruction.'
        argument: The specification sets faults against messages, after which a run continues.
        note: The real runtime goes on with the next instruction.
      - id: STATUS.5
        basis: choice
        text: A step or a run after the end answers the same status and the same fault again, and counts nothing.
        note: The real runtime goes on counting.

  - section: 9. Opcode execution contract
    rules:
      - id: STACK.1
        basis: stated
        text: An instruction that finds too few values on its stack is a StackUnderflow.
        when: [StackUnderflow]
      - id: STACK.2
        basis: inferred
        text: An instruction takes only its own operands, and leaves what lies beneath them.
        argument: The specification says of each opcode what it pops, and no more is taken.
        when: ['effect beneath pops|Call']
      - id: TYPE.1
        basis: inferred
        text: As an operand of arithmetic or comparison, a length or an index, a Bool, a String or an Array is a TypeMismatch.
        argument: &as-TYPE-1 A handler must validate the types of its operands, and none of these is of the type that it wants.
        opcodes: [Add, Sub, Mul, Div, Neg, EqInt, NeInt, Lt, Le, Gt, Ge, NewIntArray, ArrayGet, ArraySet]
        when: ['Bool-for-Int|String-for-Int|Array-for-Int']
      - id: TYPE.2
        basis: implementation
        text: Where an Int is wanted, a Number is a TypeMismatch too.
        opcodes: [Add, Sub, Mul, Div, Neg, EqInt, NeInt, Lt, Le, Gt, Ge, NewIntArray, ArrayGet, ArraySet, ArrayAdd, CallBuiltin]
        when: ['Number-for-Int|Number-for-element']
      - id: TYPE.3
        basis: inferred
        text: Where a Bool is wanted, a Number, a String or an Array is a TypeMismatch.
        argument: *as-TYPE-1
        opcodes: [And, Or, Not, JumpIfFalse, JumpIfTrue]
        when: ['Number-for-Bool|String-for-Bool|Array-for-Bool']
      - id: TYPE.4
        basis: implementation
        text: Where a Bool is wanted, an Int serves, and only 0 is false.
        opcodes: [And, Or, Not, JumpIfFalse, JumpIfTrue]
        when: [Int-for-Bool]
      - id: TYPE.5
        basis: inferred
        text: Where an array is wanted, any other kind is an InvalidArrayReference.
        argument: The array opcodes pop a reference, and there is a fault for one that is invalid.
        opcodes: [ArrayLen, ArrayGet, ArraySet, ArrayLength, ArrayAdd, ArrayGetLast, ArrayTakeLast, CallBuiltin]
        when: ['Int-for-Array|Bool-for-Array|Number-for-Array|String-for-Array']
      - id: TYPE.6
        basis: implementation
        text: Operands are popped and checked from the top, so the fault of the upper one comes first.
      - id: TYPE.7
        basis: implementation
        text: An array holds only Ints, so putting any other kind into one is a TypeMismatch.
        opcodes: [ArraySet, ArrayAdd, CallBuiltin]
        when: ['Bool-for-element|Number-for-element|String-for-element|Array-for-element']
      - id: NOP.1
        basis: protocol
        text: Nop does nothing.
        argument: &as-NOP-1 The specification gives only examples of opcodes, so programs are written in those of the file format, and this one's name allows one meaning.
        when: [effect]
      - id: POP.1
        basis: protocol
        text: Pop drops the top value, of any kind.
        argument: *as-NOP-1
        when: [effect]
      - id: DUP.1
        basis: protocol
        text: Dup pushes the top value again, of any kind.
        argument: *as-NOP-1
        when: [effect]
      - id: PUSH_INT.1
        basis: protocol
        text: PushInt pushes its operand, any Int of 32 bits.
        argument: &as-PUSH_INT-1 The specification pushes constants but does not say how one is written, so the file format has an opcode for each kind.
        when: [effect]
      - id: PUSH_BOOL.1
        basis: protocol
        text: PushBool pushes false for 0 and true for 1.
        argument: *as-PUSH_INT-1
        when: ['!odd']
      - id: PUSH_BOOL.2
        basis: implementation
        text: PushBool pushes true for any other operand.
        when: [odd]
      - id: PUSH_NUMBER.1
        basis: protocol
        text: PushNumber pushes an entry of the number table.
        argument: *as-PUSH_INT-1
        when: [effect]
      - id: PUSH_STRING.1
        basis: protocol
        text: PushString pushes an entry of the string table.
        argument: *as-PUSH_INT-1
        when: [effect]
      - id: LOAD_LOCAL.1
        basis: stated
        text: LoadLocal pushes the value of a slot, which keeps it.
        when: [effect]
      - id: LOAD_LOCAL.2
        basis: inferred
        text: LoadLocal of a slot outside the frame is an InvalidLocalSlot when it runs.
        argument: &as-LOAD_LOCAL-2 A frame has a fixed count of slots, and there is a fault for an invalid one.
        note: The real runtime crashes.
      - id: STORE_LOCAL.1
        basis: stated
        text: StoreLocal pops a value of any kind into one slot.
        when: [effect]
      - id: STORE_LOCAL.2
        basis: inferred
        text: StoreLocal to a slot outside the frame is an InvalidLocalSlot when it runs.
        argument: *as-LOAD_LOCAL-2
        note: The real runtime crashes.
      - id: ADD.1
        basis: stated
        text: Add replaces two Ints with their sum.
        when: [effect]
      - id: SUB.1
        basis: protocol
        text: Sub replaces two Ints with the deeper one minus the upper one.
        argument: *as-NOP-1
        when: [effect]
      - id: MUL.1
        basis: protocol
        text: Mul replaces two Ints with their product.
        argument: *as-NOP-1
        when: [effect]
      - id: NEG.1
        basis: protocol
        text: Neg replaces an Int with its negative.
        argument: *as-NOP-1
        when: [effect]
      - id: OVERFLOW.1
        basis: implementation
        text: Add, Sub, Mul and Neg wrap around at 32 bits.
        opcodes: [Add, Sub, Mul, Neg]
        when: [overflow]
      - id: DIV.1
        basis: protocol
        text: Div replaces two Ints with the whole quotient of the deeper one by the upper one.
        argument: *as-NOP-1
        when: [effect]
      - id: DIV.2
        basis: inferred
        text: Div by zero is an ArithmeticError.
        argument: There is no quotient to push, and the specification has every fault returned as data.
        when: ['ArithmeticError !overflow']
      - id: DIV.3
        basis: implementation
        text: Div rounds toward zero when an operand is negative.
        when: [rounded]
      - id: DIV.4
        basis: inferred
        text: The least Int divided by -1 never brings the host down.
        argument: The specification has every fault returned as data, and never thrown.
        note: The real runtime crashes.
        when: [overflow]
      - id: DIV.5
        basis: choice
        text: The least Int divided by -1 is an ArithmeticError.
        when: [overflow]
      - id: CONV_NUMBER_TO_INT.1
        basis: protocol
        text: ConvNumberToInt turns a whole Number into that Int.
        argument: *as-NOP-1
        when: ['effect !rounded']
      - id: CONV_NUMBER_TO_INT.2
        basis: inferred
        text: ConvNumberToInt of a Bool, a String or an Array is a TypeMismatch.
        argument: *as-TYPE-1
        when: ['Bool|String|Array']
      - id: CONV_NUMBER_TO_INT.3
        basis: implementation
        text: ConvNumberToInt cuts toward zero and stops at the ends of 32 bits; of an Int it is a TypeMismatch.
        when: ['rounded|Int']
      - id: EQ_INT.1
        basis: protocol
        text: EqInt tells whether two Ints are equal.
        argument: *as-NOP-1
        when: [effect]
      - id: NE_INT.1
        basis: protocol
        text: NeInt tells whether two Ints differ.
        argument: *as-NOP-1
        when: [effect]
      - id: LT.1
        basis: protocol
        text: Lt tells whether the deeper Int is less than the upper one.
        argument: *as-NOP-1
        when: [effect]
      - id: LE.1
        basis: protocol
        text: Le tells whether the deeper Int is at most the upper one.
        argument: *as-NOP-1
        when: [effect]
      - id: GT.1
        basis: protocol
        text: Gt tells whether the deeper Int is greater than the upper one.
        argument: *as-NOP-1
        when: [effect]
      - id: GE.1
        basis: protocol
        text: Ge tells whether the deeper Int is at least the upper one.
        argument: *as-NOP-1
        when: [effect]
      - id: AND.1
        basis: protocol
        text: And replaces two Bools with true only if both are.
        argument: *as-NOP-1
        when: [effect]
      - id: OR.1
        basis: protocol
        text: Or replaces two Bools with true if either is.
        argument: *as-NOP-1
        when: [effect]
      - id: NOT.1
        basis: protocol
        text: Not replaces a Bool with its opposite.
        argument: *as-NOP-1
        when: [effect]
      - id: JUMP.1
        basis: stated
        text: Jump goes on at an index of the current function, forward or back.
        when: [effect]
      - id: JUMP_IF_FALSE.1
        basis: stated
        text: JumpIfFalse pops a Bool, and jumps only if it is false.
        when: [effect]
      - id: JUMP_IF_TRUE.1
        basis: protocol
        text: JumpIfTrue pops a Bool, and jumps only if it is true.
        argument: *as-NOP-1
        when: [effect]
      - id: CALL.1
        basis: stated
        text: Call starts a function at its instruction 0, and its caller goes on just after the Call once it returns.
        when: [effect]
      - id: CALL.2
        basis: stated
        text: Call pops its arguments, of any kind, into the first slots, the one pushed first into slot 0.
        when: ['effect arguments']
      - id: RETURN.1
        basis: stated
        text: Return from a function that gives a value pops one, of any kind, and pushes it for the caller; from a void one it pushes nothing.
        when: [in-callee, pops]
      - id: RETURN.2
        basis: stated
        text: Return from the entry function completes the run, whatever is left on its stack beneath its result, if it gives one.
        when: ['effect in-entry']
      - id: NEW_INT_ARRAY.1
        basis: protocol
        text: NewIntArray makes a new array of so many zeros, even none.
        argument: *as-NOP-1
        when: [effect]
      - id: NEW_INT_ARRAY.2
        basis: implementation
        text: NewIntArray of a negative length is an ArrayIndexOutOfBounds.
        when: [ArrayIndexOutOfBounds]
      - id: ARRAY_LEN.1
        basis: protocol
        text: ArrayLen replaces an array with its length.
        argument: *as-NOP-1
        when: [effect]
      - id: ARRAY_GET.1
        basis: stated
        text: ArrayGet replaces an array and an index with that element, counting from 0.
        when: [effect]
      - id: ARRAY_GET.2
        basis: inferred
        text: ArrayGet below 0 or from the length up is an ArrayIndexOutOfBounds.
        argument: &as-ARRAY_GET-2 There is a fault for an index that is out of bounds, and growing is the work of another opcode.
        when: [ArrayIndexOutOfBounds]
      - id: ARRAY_SET.1
        basis: stated
        text: ArraySet pops a value, an index and an array, and changes just that element.
        when: [effect]
      - id: ARRAY_SET.2
        basis: inferred
        text: ArraySet below 0 or from the length up is an ArrayIndexOutOfBounds; it never makes an array grow.
        argument: *as-ARRAY_GET-2
        when: [ArrayIndexOutOfBounds]
      - id: HEAP.1
        basis: inferred
        text: 'An array is a reference: its copies, in locals, arguments and results, share its elements, and two arrays share none.'
        argument: Arrays lie on the heap, and what is pushed and stored is a reference.
        when: ['Dup|StoreLocal|Call|Return Array effect']
      - id: NEW_ARRAY.1
        basis: stated
        text: NewArray pops nothing, and pushes a new empty array.
        note: The real runtime cannot load this opcode.
        when: [effect]
      - id: ARRAY_LENGTH.1
        basis: stated
        text: ArrayLength replaces an array with its length.
        note: The real runtime cannot load this opcode.
        when: [effect]
      - id: ARRAY_ADD.1
        basis: stated
        text: ArrayAdd pops a value and an array, and appends the value.
        note: The real runtime cannot load this opcode.
        when: [effect]
      - id: ARRAY_GET_LAST.1
        basis: stated
        text: ArrayGetLast replaces an array with its last element, which stays; on an empty one it is an EmptyArray.
        note: The real runtime cannot load this opcode.
        when: ['effect|EmptyArray']
      - id: ARRAY_TAKE_LAST.1
        basis: stated
        text: ArrayTakeLast replaces an array with its last element, which it removes; on an empty one it is an EmptyArray.
        note: The real runtime cannot load this opcode.
        when: ['effect|EmptyArray']

  - section: 10. Builtin invocation contract
    rules:
      - id: CALL_BUILTIN.1
        basis: inferred
        text: CallBuiltin pops just its arguments, and pushes a result only if the builtin has one.
        argument: A builtin may give a value or not, and an instruction takes only its own operands.
        when: ['effect beneath', StackUnderflow]
      - id: CALL_BUILTIN.2
        basis: implementation
        text: A count of arguments other than the builtin's is an InvalidBuiltin.
        when: [miscounted]
      - id: CALL_BUILTIN.3
        basis: implementation
        text: That count is checked when the instruction runs, and not at load.
      - id: CALL_BUILTIN.4
        basis: implementation
        text: A move, pick or drop that cannot be done is no fault, and the run goes on.
        note: The specification leaves that to the policy of each builtin.
      - id: MOVE.1
        basis: protocol
        text: 'move takes the robot one tile forward: north is up, and y grows downward.'
        argument: &as-MOVE-1 The specification has builtins work on the world and on values but defines none, so the protocol names them, and this name allows one meaning.
        opcodes: [CallBuiltin]
        when: ['move !wall']
      - id: MOVE.2
        basis: inferred
        text: A move into a wall or off the grid leaves the robot where it is.
        argument: The specification knows a move that is blocked, which is one that does not take place.
        opcodes: [CallBuiltin]
        when: ['move wall']
      - id: MOVE.3
        basis: inferred
        text: Walking onto an item does not pick it up, and reaching a goal does not end the run.
        argument: Only the Return of the entry function completes a run, and pick would find nothing if walking took it.
        opcodes: [CallBuiltin]
        when: ['move goal|Key|PowerUp']
      - id: MOVE.4
        basis: implementation
        text: A movable block is in the way as a wall is, and cannot be pushed.
        opcodes: [CallBuiltin]
        when: ['move|frontIsClear|leftIsClear|rightIsClear MovableBlock']
      - id: MOVE.5
        basis: implementation
        text: Another actor is in the way as a wall is.
        opcodes: [CallBuiltin]
        when: ['move|frontIsClear|leftIsClear|rightIsClear actor']
      - id: TURN.1
        basis: protocol
        text: turnLeft and turnRight turn the robot a quarter, and do not move it.
        argument: *as-MOVE-1
        opcodes: [CallBuiltin]
        when: ['turnLeft|turnRight']
      - id: SENSE.1
        basis: protocol
        text: frontIsClear, leftIsClear and rightIsClear tell whether the robot could enter the tile on that side, and change nothing.
        argument: *as-MOVE-1
        opcodes: [CallBuiltin]
        when: ['frontIsClear|leftIsClear|rightIsClear']
      - id: PICK.1
        basis: protocol
        text: pick takes a key or a power-up from the robot's own tile into its inventory, and otherwise leaves the world as it is.
        argument: *as-MOVE-1
        opcodes: [CallBuiltin]
        when: [pick]
      - id: DROP.1
        basis: protocol
        text: drop puts an item from the inventory on the robot's own tile, and leaves the world as it is if the inventory is empty.
        argument: *as-MOVE-1
        opcodes: [CallBuiltin]
        when: [drop]
      - id: DROP.2
        basis: implementation
        text: What is dropped is always a key.
        opcodes: [CallBuiltin]
      - id: DROP.3
        basis: implementation
        text: A tile holds one item, so a drop on a tile that has one leaves the world as it is.
        opcodes: [CallBuiltin]
        when: ['drop carrying Key|PowerUp|MovableBlock']
      - id: PRINT.1
        basis: protocol
        text: 'print writes one line to stdout: an Int in decimal, or a String as it is.'
        argument: &as-PRINT-1 Values show only through print, so a case must be able to read what it writes.
        opcodes: [CallBuiltin]
        when: ['print Int|String']
      - id: PRINT.2
        basis: protocol
        text: print writes a Bool as the word true or false, in any letter case.
        argument: *as-PRINT-1
        opcodes: [CallBuiltin]
        when: ['print Bool']
      - id: PRINT.3
        basis: implementation
        text: print writes a Number from 0.0001 to below 1e15 in the fewest digits that read back as it, with no point if it is whole.
        opcodes: [CallBuiltin]
      - id: PRINT.4
        basis: implementation
        text: Zero keeps its sign, Numbers below 1e17 are plain too, and others look like 1E-05 or 1.5E+20.
        opcodes: [CallBuiltin]
      - id: PRINT.5
        basis: implementation
        text: print of an array writes a line to stderr and none to stdout, and the run goes on.
        opcodes: [CallBuiltin]
        when: ['print Array']
      - id: PRINT.6
        basis: implementation
        text: print writes a Bool in small letters.
        opcodes: [CallBuiltin]
      - id: PRINT.7
        basis: protocol
        text: print writes a Number from 0.1 up that has a fraction and at most six digits, or its negative, in just those digits.
        argument: *as-PRINT-1
        opcodes: [CallBuiltin]
      - id: LIST.1
        basis: protocol
        text: count gives an array's length, and add appends an Int to it.
        argument: *as-MOVE-1
        opcodes: [CallBuiltin]
        when: ['count|add effect']
      - id: LIST.2
        basis: protocol
        text: getLast gives an array's last element, and takeLast also removes it.
        argument: *as-MOVE-1
        opcodes: [CallBuiltin]
        when: ['getLast|takeLast effect']
      - id: LIST.3
        basis: inferred
        text: getLast or takeLast on an empty array is an EmptyArray.
        argument: There is no element to give, and there is a fault for an empty array.
        opcodes: [CallBuiltin]
        when: [EmptyArray]
      - id: WORLD.1
        basis: protocol
        text: A world in JSON gives the terrain, the items, and the actors with their direction and inventory; builtins act on its primary actor.
        argument: &as-WORLD-1 The specification has a world but no form for one, and a case has to give the robot its own.
        when: ['with:world']
      - id: WORLD.2
        basis: protocol
        text: 'In a text layout, # is a wall, G a goal, and the at sign the robot, on empty terrain and facing east.'
        argument: *as-WORLD-1
        when: ['with:layout']
      - id: WORLD.3
        basis: implementation
        text: In a layout g is a goal too, other characters are empty, blank lines and trailing space are dropped, short rows are filled, the last robot counts, and the first goal is the primary one.
      - id: WORLD.4
        basis: implementation
        text: A layout without a robot is an InvalidWorld, and the default world is 16 by 16, walled, with the robot at (1, 1) facing east.
        when: ['default-world !turnLeft !turnRight']
      - id: WORLD.5
        basis: implementation
        text: Without a primary actor every builtin is an InvalidBuiltin, print too.
        opcodes: [CallBuiltin]

  - section: 12. Stdout / stderr contract
    rules:
      - id: OUTPUT.1
        basis: stated
        text: Stdout holds only what print wrote, in order.
        when: ['expects:stdout']
      - id: OUTPUT.2
        basis: stated
        text: Each line of output records the function and index of the instruction that wrote it.
        note: The real runtime writes plain text.
        when: ['expects:stdout_at|expects:stderr_at']
      - id: OUTPUT.3
        basis: implementation
        text: What succeeds writes nothing to stderr.

  - section: 13. Snapshot contract
    rules:
      - id: SNAPSHOT.1
        basis: stated
        text: A snapshot has the pointer, the text of the current instruction, the statistics and the output.
        when: ['do:snapshot expects:status|expects:next|expects:instruction|expects:steps|expects:stdout']
      - id: SNAPSHOT.2
        basis: stated
        text: A snapshot has each frame, the entry's first, with its function, its locals and its stack.
        when: ['expects:frames']
      - id: SNAPSHOT.3
        basis: stated
        text: A snapshot has the arrays of the heap, and the world.
        when: ['do:snapshot expects:heap|expects:robot|expects:items|expects:terrain']
      - id: SNAPSHOT.4
        basis: stated
        text: A snapshot has the fault, if there is one.
        when: ['do:snapshot expects:faulted_with|expects:fault_at']
      - id: SNAPSHOT.5
        basis: stated
        text: 'A snapshot is a copy: taking it changes nothing, and later steps do not change it.'
      - id: SNAPSHOT.6
        basis: implementation
        text: 'Arrays are numbered from 1, and the current instruction is the one last begun, shown like `program #4: Dup`.'

  - section: 14. Run-to-end contract
    rules:
      - id: RUN.1
        basis: stated
        text: RunToEnd steps until the run completes or faults, from wherever it stands.
        when: ['do:run_to_end']
      - id: RUN.2
        basis: inferred
        text: RunToEnd with a limit of N runs at most N instructions, and is a StepLimitExceeded if the run has not then ended.
        argument: RunToEnd takes a greatest count of steps, and stops with that fault when it would exceed it.
        when: ['with:max_steps|StepLimitExceeded']
      - id: RUN.3
        basis: implementation
        text: That fault names the next instruction, and the run can go on afterwards; a limit below 1 faults at once.
      - id: RUN.4
        basis: implementation
        text: The limit counts only the instructions of that RunToEnd, and not those of earlier steps.

  - section: 15. Determinism rules
    rules:
      - id: HOST.1
        basis: stated
        text: The runtime uses no threads, timers, randomness or outside input.
        untestable: Only its outcome shows, which START.3 holds.
      - id: HOST.2
        basis: stated
        text: A host can launch a run asynchronously and cancel it.
        untestable: The protocol answers one command at a time.
