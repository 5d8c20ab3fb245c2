# The rules of the Regorus RVM, in our words. Its document is in https://github.com/microsoft/regorus.
# An id is never reused or renumbered. A rule is about the instruction that names its family, unless it lists `opcodes`.
# `when` cues a rule, in the words of the cells and of the facts that the classes in machines/rvm/trace note.
sections:
  - section: Values
    rules:
      - id: VALUE.1
        basis: inferred
        text: Null, booleans, numbers, strings, arrays, sets, objects and Undefined are carried unchanged, however nested, long or empty.
        argument: The VM evaluates Rego, whose values these are, and an instruction that loads one is not said to alter it.
        when: ['Load|LoadData|LoadInput|LoadContext|Move|HostAwait effect']
      - id: VALUE.2
        basis: inferred
        text: 'Values are copies: changing a collection in one register changes no other register, literal, input, data or cached result.'
        argument: &as-VALUE-2 The VM evaluates Rego, in which a value never changes once it is made.
        when: ['ArrayPush|ArrayPushDefined|SetAdd|ObjectSet|ObjectCreate|ComprehensionYield effect', Sub set/set]
      - id: VALUE.3
        basis: inferred
        text: 'Any value can be a key or a member. The number 1 and the string "1" are two keys, and 1 and 1.0 are one.'
        argument: The VM evaluates Rego, whose sets and objects take any value and tell two apart by its equality.
        when: ['Index|IndexLiteral|ChainedIndex|Contains|SetAdd|SetCreate|ObjectSet|ObjectCreate effect']
      - id: VALUE.4
        basis: implementation
        text: Undefined can stand in a collection, where it equals itself, and ArrayPush and ObjectSet store it.
        when: ['ArrayPush|ObjectSet|SetAdd given-undefined effect']
      - id: VALUE.5
        until: 0.9
        opcodes: [SetAdd, ComprehensionYield]
        basis: choice
        text: SetAdd passes over Undefined, and so does a yield whose value or key is Undefined.
        note: Regorus 0.9.1 stores it, which its makers have since mended.
        when: [given-undefined effect]
      - id: ORDER.1
        basis: inferred
        text: Numbers are ordered by worth, strings by code point, and false comes before true.
        argument: &as-ORDER-1 The VM evaluates Rego, which orders its values so.
        opcodes: [Lt, Le, Gt, Ge]
        when: ['number/number|string/string|boolean/boolean']
      - id: ORDER.2
        basis: inferred
        text: Arrays are ordered item by item, sets and objects by their sorted members, and a prefix comes first.
        argument: *as-ORDER-1
        opcodes: [Lt, Le, Gt, Ge]
        when: ['array/array|set/set|object/object']
      - id: ORDER.3
        basis: implementation
        text: Unless strict, the order across kinds is null, boolean, number, string, array, set, object.
        opcodes: [Lt, Le, Gt, Ge]
        when: ['two-kinds !strict', mixed-members]
      - id: ORDER.4
        basis: implementation
        text: When strict, ordering operands of two kinds is an ArithmeticError; the kinds of their members do not count.
        opcodes: [Lt, Le, Gt, Ge]
        when: ['two-kinds|mixed-members strict']
      - id: ORDER.5
        basis: implementation
        text: Inside a collection, Undefined comes after every other value.
        opcodes: [Lt, Le, Gt, Ge]
        when: [undefined-member]
      - id: NUMBER.1
        basis: inferred
        text: Integer arithmetic is exact within 64 bits, signed.
        argument: The VM evaluates Rego, in which arithmetic on such integers is exact.
        opcodes: [Add, Sub, Mul, Div, Mod]
        when: ['integers effect !overflow !by-zero']
      - id: NUMBER.2
        basis: implementation
        text: Integers have no bound, and stay exact beyond 64 bits.
        opcodes: [Add, Sub, Mul, Div, Mod]
        when: [overflow]
      - id: NUMBER.3
        basis: implementation
        text: With a double on either side, arithmetic is that of IEEE doubles, so 0.1 + 0.2 is not 0.3; so is a Div of two integers that is not exact.
        opcodes: [Add, Sub, Mul, Div]
        when: ['inexact double|after-whole-double']
      - id: NUMBER.4
        basis: implementation
        text: A whole result of Add, Sub or Mul up to 2^53 is an exact integer again, while Div of a double stays a double.
        opcodes: [Add, Sub, Mul, Div]
        when: [inexact after-whole-double]
      - id: NUMBER.5
        basis: choice
        text: Two numbers are compared by their exact worth, a double with an integer too.
        changed: [{from: 0.15, basis: implementation}]
        opcodes: [Eq, Ne, Lt, Le, Gt, Ge, AssertEq, PolicyCondition]
        note: Regorus 0.9.1 compares as doubles beyond 2^53, which its makers have since mended.
        when: [beyond-doubles]
      - id: NUMBER.6
        opcodes: [Add, Sub, Mul, Div, Mod]
        basis: inferred
        text: Arithmetic that Rego refuses, on what is no number, by zero, or Mod of a fraction, has no value. It gives Undefined or a fault.
        argument: &as-NUMBER-6 The VM evaluates Rego, in which such an expression is undefined or an error.
        when: ['fault !RegisterIndexOutOfBounds', by-zero]
      - id: UNDEFINED.1
        basis: inferred
        text: An arithmetic or comparing instruction with an Undefined operand gives Undefined, whatever the other operand, and execution goes on.
        argument: &as-UNDEFINED-1 In Rego an expression with an undefined part is undefined, and the document leaves it to the assertions to fail on that.
        changed: [{from: 0.15, basis: implementation}]
        note: The later documents can be read as failing the iteration at once, or as comparing to false, so from the edition 0.15 on only UNDEFINED.3 is owed.
        opcodes: [Add, Sub, Mul, Div, Mod, Eq, Ne, Lt, Le, Gt, Ge]
        when: [undefined effect]
      - id: UNDEFINED.2
        basis: implementation
        text: And and Or with an Undefined operand give Undefined, whatever the other operand, and execution goes on.
        opcodes: [And, Or]
        when: [undefined effect]
      - id: STRICT.1
        basis: implementation
        text: A VM can be made strict, which changes only what other rules say that it does.
        changed: [{from: 0.15, basis: stated}]
        when: ['with:strict']

  - section: RVM in context
    rules:
      - id: REGISTER.1
        basis: implementation
        text: Registers start as Undefined.
      - id: REGISTER.2
        basis: inferred
        text: An instruction changes only the registers that it writes, and its destination may be one of its sources.
        argument: In a register machine the operands say which registers are read and written, and nothing restricts how they are chosen.
        when: ['in-place|bystander effect']
      - id: REGISTER.3
        basis: inferred
        text: Reading or writing a register outside the current window is a RegisterIndexOutOfBounds.
        argument: A window has a size that is fixed at compile time, and the VM validates that the registers which it uses exist.
        when: [RegisterIndexOutOfBounds]
      - id: REGISTER.4
        basis: inferred
        text: The top-level window has dispatch_window_size registers, up to 255.
        argument: The VM sizes its registers by two fields of the program, of which the other is for rules.
        when: ['top-level last-register|RegisterIndexOutOfBounds']
      - id: REGISTER.5
        basis: implementation
        text: The top-level window has at least two registers.
        when: [spare-register]
      - id: REGISTER.6
        basis: stated
        text: Windows are pooled and reused.
        untestable: Reuse does not show, as long as every new window starts out Undefined.
      - id: TABLE.1
        basis: stated
        text: An instruction finds its literal or its parameters by index, at any index of the table.
        when: [later-row]
      - id: TABLE.2
        basis: stated
        text: A params_index beyond its table is a fault, of a class that names the table.
        opcodes: [LoopStart, BuiltinCall, FunctionCall, ObjectCreate, ArrayCreate, SetCreate, VirtualDataDocumentLookup, ChainedIndex, ComprehensionBegin]
        when: [no-row]
      - id: TABLE.3
        basis: stated
        text: Instructions are 32 bits wide.
        untestable: No such encoding exists; an adapter gets instructions as records.

  - section: Compilation Outputs
    rules:
      - id: ENTRY.1
        basis: stated
        text: Executing an entry point by name starts at its pc.
        when: ['with:entry']
      - id: ENTRY.2
        basis: inferred
        text: Entry points have indexes in the order of their declaration.
        argument: An entry point can be executed by its index, and the table keeps the order of declaration.
        when: ['with:entry_index']
      - id: ENTRY.3
        basis: inferred
        text: An unknown name is an EntryPointNotFound, an index beyond the table an InvalidEntryPointIndex, and a pc beyond the program an EntryPointPcOutOfBounds.
        argument: There is then no instruction to start at, and the VM reports what does not resolve as an error.
        when: ['EntryPointNotFound|InvalidEntryPointIndex|EntryPointPcOutOfBounds']
      - id: ENTRY.4
        basis: inferred
        text: Executing without naming an entry point starts at main_entry_point.
        argument: An execution without a name has to start somewhere, and that field is the default.
        note: The real VM starts at 0 whatever that field says.
        when: [main-entry]
      - id: ENTRY.5
        basis: stated
        text: With needs_runtime_recursion_check, recursion through a virtual lookup is cut short before the instruction limit.
        untestable: The document does not say with what outcome.
      - id: ENTRY.6
        basis: stated
        text: A program keeps spans and metadata for diagnostics.
        untestable: Neither has any effect on a result.

  - section: Serialization layout
    rules:
      - id: BINARY.1
        until: 0.9
        basis: stated
        text: A serialised program starts with the bytes of REGO and the version 3.
        when: ['do:serialize|header-written']
      - id: BINARY.2
        basis: inferred
        text: A program that is serialised and loaded again is Complete, behaves as before, and serialises to the same bytes.
        argument: Loading puts together again every field that was written, and the document fixes the encoder of each section.
        when: ['answers:complete']
      - id: BINARY.3
        basis: stated
        text: Entry points, in their order, sources and the rego_v0 flag come back from serialising.
        when: ['answers:complete|answers:partial']
      - id: BINARY.4
        basis: stated
        text: Input with a wrong magic, an unknown version, or a header or section that is cut short is refused.
        when: [InvalidEnvelope]
      - id: BINARY.5
        until: 0.9
        basis: stated
        text: When the core does not decode, the load is Partial, and keeps entry points, sources and the rego_v0 flag.
        when: ['answers:partial']
      - id: BINARY.6
        until: 0.9
        basis: implementation
        text: The version has four bytes, the core has a length of its own, and the sections are in bincode's standard configuration, with the real VM's tags and order of fields.
        note: A whole double may be written as an integer only where that changes no result.
        when: [layout]
      - id: BINARY.7
        until: 0.9
        basis: implementation
        text: An unknown builtin makes the load Partial, and entry points or sources that do not decode are refused. Literals or a rule tree that do not decode, or a core that is cut short, are Partial or refused.
        when: ['layout !answers:complete', core-cut]
      - id: BINARY.8
        until: 0.9
        basis: implementation
        text: Version 2 reads as version 3. Bytes after the core are ignored or refused, and a flag above 1 is true or refused.
        when: ['version-2|flag-written|bytes-left-over']
      - id: BINARY.9
        basis: stated
        text: A Partial program can be compiled again from its sources.
        untestable: Compiling Rego is outside the VM.
      - id: BINARY.10
        until: 0.9
        basis: implementation
        text: An envelope of version 1 has only two lengths before its flag, and keeps its literals and rule tree as JSON after the core. A whole one is Complete.
        when: [version-1]
      - id: BINARY.11
        basis: implementation
        text: Spans, metadata and the names of parameters survive loading and serialising.
        when: ['do:serialize deserialized']
      - id: BINARY.20
        basis: stated
        text: After the version come the lengths of the entry points, sources, literals and rule tree, each in four bytes with the lowest first, and then one byte for the rego_v0 flag.
        when: ['do:serialize']

  - section: Execution Modes
    rules:
      - id: RUN.1
        basis: inferred
        text: Instructions run in order, and one that is never reached cannot fault.
        argument: Instructions execute from a linear counter, and the document's checks are made as they run.
        when: ['Return|Halt|fault top-level more-follows', overwrites]
      - id: RUN.2
        basis: implementation
        text: Running past the last instruction ends the run with register 0.
        when: [past-the-end]
      - id: RUN.3
        basis: inferred
        text: Each execution starts afresh, with new registers, stacks, caches and instruction count, whatever state the last one ended in.
        argument: Cached results belong to one top-level run, and a policy's result depends only on its data and input.
        changed: [{from: 0.15, basis: stated}]
      - id: RUN.4
        basis: protocol
        text: Data and input stay from one execution to the next, until they are set again.
        argument: The document does not say how a host gives data and input, so the protocol makes them settings.
        when: ['LoadData|LoadInput|VirtualDataDocumentLookup again']
      - id: RUN.5
        basis: inferred
        text: A fault outside any rule ends the run, and no later instruction runs.
        argument: An error takes the VM out of Running, and nothing leads back.
        changed: [{from: 0.15, basis: stated}]
        when: [top-level fault]
      - id: STATE.1
        basis: inferred
        text: A VM with a program is Ready until it is executed.
        argument: &as-STATE-1 The document draws these states for a suspendable run, and the other mode is the same VM with the same entry points.
      - id: STATE.2
        basis: inferred
        text: An execution that ends with a result leaves the VM Completed, however it was started.
        argument: *as-STATE-1
        note: The real VM stays Ready after an entry by name or index that runs to completion.
      - id: STATE.3
        basis: inferred
        text: A fault leaves the VM in Error, after a resume too.
        argument: *as-STATE-1
        note: The real VM stays Running after most faults that follow a resume.
      - id: STATE.4
        basis: inferred
        text: Resuming a VM that is not suspended changes nothing.
        argument: In the document's state machine, resume leads out of Suspended alone.
        when: [InvalidResumeState]
      - id: STATE.5
        basis: implementation
        text: Resuming a host await without a value is a MissingResumeValue, and resuming anything else with one an UnexpectedResumeValue; neither changes anything.
        when: ['MissingResumeValue|UnexpectedResumeValue']
      - id: STATE.6
        basis: implementation
        text: A suspension carries the latest result of a rule call, which is Undefined at first.
      - id: STATE.7
        basis: implementation
        text: Resuming a VM that is not suspended is an InvalidResumeState.
      - id: STEP.1
        basis: inferred
        text: In step mode a suspendable execution pauses after each instruction but the one that ends it, and resuming goes on to the same result.
        argument: A single step is one instruction, and a suspended VM resumes where it paused.
        changed: [{from: 0.15, basis: stated}]
        when: [suspendable step-mode]
      - id: STEP.2
        basis: implementation
        text: Step mode has no effect on a run to completion.
        when: [to-completion step-mode]
      - id: STEP.3
        basis: implementation
        text: A step reports the pc of the instruction that ran, or one before the target after a skipped loop or an assertion that fails outside Every.
      - id: STEP.4
        basis: implementation
        text: There is no step after Return, Halt, RuleReturn, DestructuringSuccess or a fault that a rule drops, and HostAwait suspends just once, for its own reason.
        when: [stepping dropped, 'stepping in-rule RuleReturn|DestructuringSuccess|Return|Halt|returns']
      - id: STEP.5
        basis: implementation
        text: Steps go into the rules that a virtual lookup calls, or those run whole within its one step.
      - id: STEP.6
        basis: choice
        text: In step mode, a call, loop or comprehension whose body lies before it still pauses after its own instruction.
        note: The real VM then goes on after that instruction instead of in the body, which breaks STEP.1.
      - id: BREAKPOINT.1
        basis: inferred
        text: A suspendable execution pauses before an instruction with a breakpoint, each time that it gets there, and resuming runs that instruction.
        argument: Execution halts whenever the pc is at a breakpoint, which is before that instruction has run, and resuming must get past it.
        note: The real VM has no way to set one, so this is the feature breakpoints.
        when: [suspendable breakpoints]
      - id: BREAKPOINT.2
        basis: choice
        text: Breakpoints have no effect on a run to completion.
        when: [to-completion breakpoints]
      - id: BREAKPOINT.3
        basis: choice
        text: A breakpoint pauses before the instruction limit is tested.
        when: ['answers:breakpoint at-the-limit']
      - id: LIMIT.1
        basis: inferred
        text: A limit of N allows exactly N instructions, and the next is an InstructionLimitExceeded, in both modes.
        argument: The VM has one budget of instructions, which a run exceeds with the first one beyond it, and no mode is exempted.
        changed: [{from: 0.15, basis: stated}]
        when: ['at-the-limit|with:max_instructions']
      - id: LIMIT.2
        basis: inferred
        text: Every instruction counts, in loops and rules too.
        argument: &as-LIMIT-2 The budget is on the instructions of the whole run, and the document has it end a recursion.
        changed: [{from: 0.15, basis: stated}]
        when: ['limited in-rule|in-loop|in-comprehension', 'do:resume at-the-limit']
      - id: LIMIT.3
        basis: inferred
        text: Reaching the limit inside a rule ends the run, and endless recursion ends in a fault.
        argument: *as-LIMIT-2
        note: Running to completion, Regorus 0.9.1 drops that fault, and misses it if the caller has no instruction left.
        when: ['answers:InstructionLimitExceeded left-in-rule', 'answers:RuleCallDepthExceeded']
      - id: LIMIT.4
        until: 0.9
        basis: implementation
        text: The limit is 25000 unless it is set.
        when: [at-the-limit default-limit]
      - id: LIMIT.5
        until: 0.9
        basis: implementation
        text: The count goes on across resumes.
        when: ['do:resume at-the-limit']

  - section: 'Data-flow Walkthrough: loads'
    rules:
      - id: LOAD.1
        basis: stated
        text: Load copies a literal into its destination.
        when: [effect]
      - id: LOAD.2
        basis: inferred
        text: Load with an index beyond the literals is a LiteralIndexOutOfBounds.
        argument: &as-LOAD-2 The VM validates that an instruction's indexes resolve, and reports an error where one does not.
        changed: [{from: 0.15, basis: stated}]
        when: [LiteralIndexOutOfBounds]
      - id: LOAD_TRUE.1
        basis: protocol
        text: LoadTrue writes true.
        argument: &as-LOAD_TRUE-1 The document has no list of instructions, so programs are written in those of the protocol, and this one's name allows one meaning.
        changed: [{from: 0.15, basis: stated}]
        when: [effect]
      - id: LOAD_FALSE.1
        basis: protocol
        text: LoadFalse writes false.
        argument: *as-LOAD_TRUE-1
        changed: [{from: 0.15, basis: stated}]
        when: [effect]
      - id: LOAD_NULL.1
        basis: protocol
        text: LoadNull writes null.
        argument: *as-LOAD_TRUE-1
        changed: [{from: 0.15, basis: stated}]
        when: [effect]
      - id: LOAD_BOOL.1
        basis: protocol
        text: LoadBool writes its immediate boolean.
        argument: *as-LOAD_TRUE-1
        changed: [{from: 0.15, basis: stated}]
        when: [effect]
      - id: LOAD_DATA.1
        basis: inferred
        text: LoadData writes the base data, and evaluates no rule.
        argument: The document has LoadData fill a register from a source, and another instruction for paths that lead to rules.
        changed: [{from: 0.15, basis: stated}]
        when: [effect]
      - id: LOAD_DATA.2
        basis: implementation
        text: Data is null until it is set.
        when: [effect no-data]
      - id: LOAD_INPUT.1
        basis: stated
        text: LoadInput writes the input.
        when: [effect]
      - id: LOAD_INPUT.2
        basis: implementation
        text: Input is null until it is set.
        when: [effect no-input]
      - id: MOVE.1
        basis: protocol
        text: Move copies any value, Undefined too, and leaves its source.
        argument: *as-LOAD_TRUE-1
        changed: [{from: 0.15, basis: stated}]
        when: [effect]

  - section: Arithmetic
    rules:
      - id: ADD.1
        basis: inferred
        text: Add gives the sum of two numbers.
        argument: &as-ADD-1 The VM evaluates Rego, and this is what Rego's operator for the instruction does.
        changed: [{from: 0.15, basis: stated}]
        when: [number/number]
      - id: ADD.2
        basis: implementation
        text: Add of anything but two numbers is an InvalidAddition; it joins no strings or collections.
        when: [InvalidAddition]
      - id: SUB.1
        basis: inferred
        text: Sub gives the left number minus the right one.
        argument: *as-ADD-1
        changed: [{from: 0.15, basis: stated}]
        when: [number/number]
      - id: SUB.2
        basis: inferred
        text: Sub of two sets gives the members of the left one that are not in the right one.
        argument: Rego's minus takes two sets as well, and a compiler cannot tell from the source which kind an operand will have.
        when: [set/set]
      - id: SUB.3
        basis: implementation
        text: Sub of anything but two numbers or two sets is an InvalidSubtraction.
        when: [InvalidSubtraction]
      - id: MUL.1
        basis: inferred
        text: Mul gives the product of two numbers.
        argument: *as-ADD-1
        changed: [{from: 0.15, basis: stated}]
        when: [number/number]
      - id: MUL.2
        basis: implementation
        text: Mul of anything but two numbers is an InvalidMultiplication.
        when: [InvalidMultiplication]
      - id: DIV.1
        basis: inferred
        text: Div gives the left number divided by the right one, with a fraction if need be.
        argument: *as-ADD-1
        changed: [{from: 0.15, basis: stated}]
        when: ['number/number !by-zero']
      - id: DIV.2
        basis: implementation
        text: Div by zero gives Undefined, or when strict is an InvalidDivision.
        when: [by-zero]
      - id: DIV.3
        basis: implementation
        text: Div of anything but two numbers is an InvalidDivision.
        when: ['InvalidDivision !by-zero']
      - id: MOD.1
        basis: inferred
        text: Mod gives the remainder of two whole numbers, and 4.0 is whole.
        argument: *as-ADD-1
        changed: [{from: 0.15, basis: stated}]
        when: ['number/number effect !by-zero']
      - id: MOD.2
        basis: implementation
        text: Mod by zero gives Undefined, or when strict is an InvalidModulo.
        when: [by-zero]
      - id: MOD.3
        basis: implementation
        text: Mod of anything but two numbers is an InvalidModulo.
        when: ['InvalidModulo !by-zero']
      - id: MOD.4
        basis: implementation
        text: Mod of a number with a fraction is a ModuloOnFloat.
        when: [ModuloOnFloat]
      - id: MOD.5
        basis: implementation
        text: A remainder has the sign of the dividend.
        when: ['negative effect !by-zero']
      - id: MOD.6
        basis: implementation
        text: Mod tests for a zero divisor before it tests for a fraction.
        when: [by-zero fraction]

  - section: Comparison and logic
    rules:
      - id: EQ.1
        basis: inferred
        text: Eq is true for two values of one kind with the same contents, and 1 equals 1.0.
        argument: *as-ADD-1
        changed: [{from: 0.15, basis: stated}]
        when: [one-kind]
      - id: EQ.2
        basis: inferred
        text: Eq is false for two kinds, strict or not.
        argument: *as-ADD-1
        when: [two-kinds]
      - id: NE.1
        basis: inferred
        text: Ne is true for two values of one kind whose contents differ.
        argument: *as-ADD-1
        changed: [{from: 0.15, basis: stated}]
        when: [one-kind]
      - id: NE.2
        basis: inferred
        text: Ne is true for two kinds, strict or not.
        argument: *as-ADD-1
        when: [two-kinds]
      - id: LT.1
        basis: inferred
        text: Lt is true when the left value comes before the right one.
        argument: *as-ADD-1
        changed: [{from: 0.15, basis: stated}]
        when: ['effect !undefined']
      - id: LE.1
        basis: inferred
        text: Le is true unless the left value comes after the right one.
        argument: *as-ADD-1
        changed: [{from: 0.15, basis: stated}]
        when: ['effect !undefined']
      - id: GT.1
        basis: inferred
        text: Gt is true when the left value comes after the right one.
        argument: *as-ADD-1
        changed: [{from: 0.15, basis: stated}]
        when: ['effect !undefined']
      - id: GE.1
        basis: inferred
        text: Ge is true unless the left value comes before the right one.
        argument: *as-ADD-1
        changed: [{from: 0.15, basis: stated}]
        when: ['effect !undefined']
      - id: AND.1
        basis: protocol
        text: And of two booleans is true only if both are.
        argument: *as-LOAD_TRUE-1
        changed: [{from: 0.15, basis: stated}]
        when: [boolean/boolean]
      - id: AND.2
        basis: implementation
        text: And takes null for true unless strict. Any other operand that is no boolean is an ArithmeticError, whatever the other one.
        when: ['null !undefined', ArithmeticError]
      - id: OR.1
        basis: protocol
        text: Or of two booleans is true if either is.
        argument: *as-LOAD_TRUE-1
        changed: [{from: 0.15, basis: stated}]
        when: [boolean/boolean]
      - id: OR.2
        basis: implementation
        text: Or takes null for true unless strict. Any other operand that is no boolean is an ArithmeticError, whatever the other one.
        when: ['null !undefined', ArithmeticError]
      - id: NOT.1
        basis: inferred
        text: Not turns true into false, and false or Undefined into true.
        argument: *as-ADD-1
        when: ['boolean|undefined']
      - id: NOT.2
        until: 0.9
        basis: implementation
        text: Not of any other value is false, or an ArithmeticError; of null it is false unless strict.
        note: Regorus 0.9.1 faults, and its own suites expect that. Its makers have since chosen false.
        when: ['null']

  - section: Collections
    rules:
      - id: ARRAY_NEW.1
        basis: protocol
        text: ArrayNew writes an empty array.
        argument: *as-LOAD_TRUE-1
        changed: [{from: 0.15, basis: stated}]
        when: [effect]
      - id: ARRAY_PUSH.1
        basis: protocol
        text: ArrayPush adds one value at the end of an array, even one that is there already.
        argument: *as-LOAD_TRUE-1
        changed: [{from: 0.15, basis: stated}]
        when: [effect]
      - id: ARRAY_PUSH.2
        basis: implementation
        text: ArrayPush on anything but an array is a RegisterNotArray.
        changed: [{from: 0.15, basis: inferred, argument: 'Collection instructions check their types, and the documents name this error for a register of another.'}]
        when: [RegisterNotArray]
      - id: ARRAY_CREATE.1
        basis: protocol
        text: ArrayCreate builds an array from its registers, in their order.
        argument: *as-LOAD_TRUE-1
        changed: [{from: 0.15, basis: stated}]
        when: ['effect !given-undefined']
      - id: ARRAY_CREATE.2
        basis: inferred
        text: ArrayCreate gives Undefined if any of its registers holds Undefined.
        argument: *as-UNDEFINED-1
        changed: [{from: 0.15, basis: stated}]
        when: [effect given-undefined]
      - id: SET_NEW.1
        basis: protocol
        text: SetNew writes an empty set.
        argument: *as-LOAD_TRUE-1
        changed: [{from: 0.15, basis: stated}]
        when: [effect]
      - id: SET_ADD.1
        basis: protocol
        text: SetAdd puts a value in a set, unless an equal one is there.
        argument: *as-LOAD_TRUE-1
        changed: [{from: 0.15, basis: stated}]
        when: [effect]
      - id: SET_ADD.2
        basis: implementation
        text: SetAdd on anything but a set is a RegisterNotSet.
        when: [RegisterNotSet]
      - id: SET_CREATE.1
        basis: protocol
        text: SetCreate builds a set from its registers, with each value once.
        argument: *as-LOAD_TRUE-1
        changed: [{from: 0.15, basis: stated}]
        when: ['effect !given-undefined']
      - id: SET_CREATE.2
        basis: inferred
        text: SetCreate gives Undefined if any of its registers holds Undefined.
        argument: *as-UNDEFINED-1
        changed: [{from: 0.15, basis: stated}]
        when: [effect given-undefined]
      - id: OBJECT_SET.1
        basis: protocol
        text: ObjectSet puts a value under a key, in place of any earlier one.
        argument: *as-LOAD_TRUE-1
        changed: [{from: 0.15, basis: stated}]
        when: [effect]
      - id: OBJECT_SET.2
        basis: implementation
        text: ObjectSet on anything but an object is a RegisterNotObject.
        changed: [{from: 0.15, basis: inferred, argument: 'Collection instructions check their types, and the documents name this error for a register of another.'}]
        when: [RegisterNotObject]
      - id: OBJECT_CREATE.1
        basis: protocol
        text: ObjectCreate copies its template, and puts in the fields with literal keys and those with keys in registers.
        argument: *as-LOAD_TRUE-1
        changed: [{from: 0.15, basis: stated}]
        note: The later documents want the literal keys in the template and in order, so from the edition 0.15 on required cases give them so.
        when: ['effect !given-undefined']
      - id: OBJECT_CREATE.2
        basis: inferred
        text: ObjectCreate gives Undefined if any of its key or value registers holds Undefined.
        argument: *as-UNDEFINED-1
        when: [effect given-undefined]
      - id: OBJECT_CREATE.3
        basis: inferred
        text: ObjectCreate needs a template, and one beyond the literals is an InvalidTemplateLiteralIndex.
        argument: *as-LOAD-2
        when: ['InvalidTemplateLiteralIndex|ObjectCreateInvalidTemplate']
      - id: OBJECT_CREATE.4
        basis: implementation
        text: Of two fields with one key the later wins, and those with keys in registers come last.
        when: ['effect repeated-key !given-undefined']
      - id: OBJECT_CREATE.5
        basis: implementation
        text: ObjectCreate looks for Undefined before it looks at its template, and passes over a field whose key literal does not exist.
        when: ['effect bad-template|bad-operand']
      - id: OBJECT_CREATE.6
        basis: implementation
        text: A template that is no object is an ObjectCreateInvalidTemplate.
        when: [ObjectCreateInvalidTemplate]
      - id: INDEX.1
        basis: inferred
        text: Index gives an array's item at a whole position from 0, an object's value under a key, or a set's equal member.
        argument: &as-INDEX-1 The VM evaluates Rego, and this is what a reference does there.
        when: ['effect !gives-undefined']
      - id: INDEX.2
        basis: inferred
        text: Index gives Undefined for a key that is absent, negative or fractional, and for a container that is no collection; it never faults.
        argument: *as-INDEX-1
        when: [gives-undefined]
      - id: INDEX_LITERAL.1
        basis: protocol
        text: IndexLiteral is Index with a literal for its key.
        argument: *as-LOAD_TRUE-1
        changed: [{from: 0.15, basis: stated}]
        when: [effect]
      - id: INDEX_LITERAL.2
        basis: inferred
        text: IndexLiteral with an index beyond the literals is a LiteralIndexOutOfBounds.
        argument: *as-LOAD-2
        changed: [{from: 0.15, basis: stated}]
        when: [LiteralIndexOutOfBounds]
      - id: CHAINED_INDEX.1
        basis: protocol
        text: ChainedIndex indexes its root by each component in turn, be it a literal or a register; an empty path gives the root.
        argument: *as-LOAD_TRUE-1
        changed: [{from: 0.15, basis: stated}]
        when: [effect]
      - id: CHAINED_INDEX.2
        basis: inferred
        text: ChainedIndex gives Undefined once any step does.
        argument: *as-INDEX-1
        when: [gives-undefined]
      - id: CHAINED_INDEX.3
        basis: inferred
        text: A component beyond the literals is a LiteralIndexOutOfBounds.
        argument: *as-LOAD-2
        changed: [{from: 0.15, basis: stated}]
        opcodes: [ChainedIndex, VirtualDataDocumentLookup]
        when: [LiteralIndexOutOfBounds]
      - id: CHAINED_INDEX.4
        basis: implementation
        text: After the first Undefined, ChainedIndex reads no further component.
        when: [effect bad-operand]
      - id: CONTAINS.1
        basis: inferred
        text: Contains tells whether a value is in an array or a set, or is among an object's values.
        argument: *as-ADD-1
        changed: [{from: 0.15, basis: stated}]
        when: ['collection !undefined']
      - id: CONTAINS.2
        basis: choice
        text: Contains does not look at an object's keys.
        changed: [{from: 0.15, basis: stated}]
        note: Regorus 0.9.1 finds keys too, which its makers have since mended.
        when: [only-a-key]
      - id: CONTAINS.3
        basis: implementation
        text: Contains is false for a container that is no collection, strings and Undefined included, and never gives Undefined.
        changed: [{from: 0.15, basis: inferred, argument: 'The answer is always a boolean, and what is no collection has no members.'}]
        when: ['effect !collection|undefined']
      - id: COUNT.1
        basis: inferred
        text: Count gives the size of an array, a set or an object.
        argument: *as-ADD-1
        changed: [{from: 0.15, basis: stated}]
        when: [collection]
      - id: COUNT.2
        basis: implementation
        text: Count of anything else, a string too, is Undefined.
        when: ['effect !collection']

  - section: 'Data-flow Walkthrough: assertions'
    rules:
      - id: ASSERT_CONDITION.1
        opcodes: [AssertCondition, Guard]
        basis: inferred
        text: AssertCondition holds for every value but false and Undefined, so null, 0 and the empty string pass.
        argument: The document has it enforce the truthiness of Rego, where only false and undefined fail.
        note: From the edition 0.15 on, AssertCondition is Guard in the mode Condition.
        when: ['mode:Condition holds|fails|AssertionFailed']
      - id: ASSERT_CONDITION.2
        opcodes: [AssertCondition, Guard]
        basis: stated
        text: Outside any rule, loop or comprehension, AssertCondition on false or Undefined is an AssertionFailed.
        when: ['mode:Condition top-level AssertionFailed']
      - id: ASSERT_NOT_UNDEFINED.1
        opcodes: [AssertNotUndefined, Guard]
        basis: inferred
        text: AssertNotUndefined holds for every value but Undefined, false included.
        argument: It is the assertion for Rego's undefined, and false is left to the other.
        changed: [{from: 0.15, basis: stated}]
        note: From the edition 0.15 on, AssertNotUndefined is Guard in the mode NotUndefined.
        when: ['mode:NotUndefined holds|fails|AssertionFailed']
      - id: ASSERT_NOT_UNDEFINED.2
        opcodes: [AssertNotUndefined, Guard]
        basis: stated
        text: Outside any rule, loop or comprehension, AssertNotUndefined on Undefined is an AssertionFailed.
        when: ['mode:NotUndefined top-level AssertionFailed']

  - section: 'Data-flow Walkthrough: loops'
    rules:
      - id: LOOP_START.1
        basis: inferred
        text: A loop binds each index and item of an array, each key and value of an object, and each member of a set as both key and value.
        argument: A loop is Rego's iteration over a collection, which binds these.
        when: ['collection !empty']
      - id: LOOP_START.2
        basis: inferred
        text: A loop over an empty collection skips its body, and its result is true for Every and false for Any.
        argument: &as-LOOP_START-2 The three modes are the quantifiers of Rego and its plain iteration, and decide when a loop is cut short.
        when: [empty]
      - id: LOOP_START.3
        basis: choice
        text: A loop over anything but a collection skips its body. Its result is Undefined for Every, and otherwise false.
        changed: [{from: 0.15, basis: implementation}]
        note: Regorus 0.9.1 gives true for Every, which its makers have since mended.
        when: ['effect !collection']
      - id: LOOP_START.4
        basis: inferred
        text: A loop goes over the collection as it was when the loop began.
        argument: *as-VALUE-2
      - id: LOOP_START.5
        basis: implementation
        text: Sets and objects are visited in ascending order.
      - id: LOOP_START.6
        basis: implementation
        text: LoopStart writes false to its result register before it reads the collection, and the key and value registers keep their last contents after the loop.
      - id: LOOP_START.7
        basis: choice
        text: When the key and value registers are one, it holds the value.
        changed: [{from: 0.15, basis: implementation}]
        note: Regorus 0.9.1 then stops after one entry of an object, which its makers have since mended.
      - id: LOOP_NEXT.1
        basis: inferred
        text: An Any loop ends with true at the first iteration that succeeds, and otherwise with false.
        argument: *as-LOOP_START-2
        changed: [{from: 0.15, basis: stated}]
        when: ['within:Any']
      - id: LOOP_NEXT.2
        basis: inferred
        text: An Every loop ends with true when every iteration has succeeded.
        argument: *as-LOOP_START-2
        changed: [{from: 0.15, basis: stated}]
        when: ['within:Every']
      - id: LOOP_NEXT.3
        basis: inferred
        text: A ForEach loop visits every element.
        argument: *as-LOOP_START-2
        changed: [{from: 0.15, basis: stated}]
        when: ['within:ForEach']
      - id: LOOP_NEXT.4
        basis: inferred
        text: Loops nest, and LoopNext belongs to the innermost one.
        argument: &as-LOOP_NEXT-4 The document keeps what is open on a stack, whose top is the innermost.
        when: ['nested|caller-iterates']
      - id: LOOP_NEXT.5
        basis: inferred
        text: 'A loop''s result is only a value: false fails nothing unless it is asserted.'
        argument: The document leaves failing to the assertions, and Rego can negate a quantifier.
      - id: LOOP_NEXT.6
        basis: implementation
        text: LoopNext takes its targets from the open loop, not from its own operands.
        when: [other-targets]
      - id: LOOP_NEXT.7
        basis: implementation
        text: When the innermost open construct is no loop, LoopNext goes on at its loop_end or just after that; it may also close a loop further out.
      - id: LOOP_NEXT.8
        basis: choice
        text: A loop keeps its own place, whatever is written to its key and value registers.
        changed: [{from: 0.15, basis: implementation}]
        note: Regorus 0.9.1 finds its place in an object or a set from those registers, which its makers have since mended.
      - id: LOOP_NEXT.9
        basis: implementation
        text: A loop whose body is apart from LoopStart starts later iterations at body_start, or one instruction before.
      - id: LOOP_NEXT.10
        basis: implementation
        text: A loop or comprehension that jumps to 0 lands on 0 or on 1.
      - id: LOOP_NEXT.11
        basis: implementation
        text: Running past the last instruction with a loop or comprehension open ends the run, or runs the opening instruction again.
      - id: LOOP_NEXT.12
        basis: implementation
        text: A ForEach loop ends with true if any iteration succeeded, and otherwise with false.
      - id: FAILURE.1
        basis: inferred
        text: A failed assertion in an Any or ForEach loop skips the rest of that iteration, which has then not succeeded.
        argument: &as-FAILURE-1 The document fails just that iteration, and in Rego nothing after a failed expression of a body counts.
        opcodes: [AssertCondition, AssertNotUndefined, Guard, AssertEq]
        when: ['fails within:Any|within:ForEach']
      - id: FAILURE.2
        basis: stated
        text: A failed assertion in an Every loop ends the loop at once with false.
        opcodes: [AssertCondition, AssertNotUndefined, Guard, AssertEq]
        when: ['fails within:Every']
      - id: FAILURE.3
        basis: inferred
        text: A failed assertion in a comprehension adds nothing for that element, and the comprehension goes on.
        argument: *as-FAILURE-1
        opcodes: [AssertCondition, AssertNotUndefined, Guard, AssertEq]
        when: [fails in-comprehension]
      - id: FAILURE.4
        basis: inferred
        text: A failed assertion inside a rule never reaches a loop or comprehension of the caller.
        argument: A rule has a frame of its own and a result that is cached, so it cannot depend on where it was called.
        opcodes: [AssertCondition, AssertNotUndefined, Guard, AssertEq]
        when: ['fails|AssertionFailed caller-iterates']
      - id: FAILURE.5
        basis: implementation
        text: A failed assertion in an Any or ForEach loop jumps to the instruction before loop_end, whatever is there.
        opcodes: [AssertCondition, AssertNotUndefined, Guard, AssertEq]
      - id: FAILURE.6
        until: 0.9
        basis: implementation
        text: In a comprehension inside a loop, a failed assertion goes to the comprehension, or to the loop.
        opcodes: [AssertCondition, AssertNotUndefined]
      - id: FAILURE.7
        basis: implementation
        text: In a comprehension without an iterator of its own, a failed assertion jumps to comprehension_end.
        opcodes: [AssertCondition, AssertNotUndefined, Guard, AssertEq]
        when: ['fails within:collector']

  - section: 'Data-flow Walkthrough: comprehensions'
    rules:
      - id: COMPREHENSION_BEGIN.1
        basis: protocol
        text: ComprehensionBegin starts an empty array, set or object in its result register.
        argument: &as-COMPREHENSION_BEGIN-1 The document gives a comprehension no operands, and none can be written without a register for its result and a way to put loops inside it.
        when: [effect]
      - id: COMPREHENSION_BEGIN.2
        basis: inferred
        text: With its collection in another register, a comprehension binds each element as a loop does, and runs its body for each.
        argument: &as-COMPREHENSION_BEGIN-2 The document gives a comprehension iterations of its own, and in Rego there is one for each element.
        changed: [{from: 0.15, basis: stated}]
        when: ['collection !empty']
      - id: COMPREHENSION_BEGIN.3
        basis: protocol
        text: With one register for both collection and result, a comprehension iterates nothing itself, and loops inside it do.
        argument: *as-COMPREHENSION_BEGIN-1
        when: [collector]
      - id: COMPREHENSION_BEGIN.4
        basis: inferred
        text: Over an empty collection, a comprehension skips its body.
        argument: *as-COMPREHENSION_BEGIN-2
        when: [empty]
      - id: COMPREHENSION_BEGIN.5
        basis: implementation
        text: Over anything but a collection, a comprehension skips its body.
        when: ['effect !collection !collector']
      - id: COMPREHENSION_YIELD.1
        basis: inferred
        text: ComprehensionYield appends to an array, adds to a set, or puts a value under a key in an object.
        argument: The document has it manage the builder of a collection, and Rego's comprehensions build these three.
        changed: [{from: 0.15, basis: stated}]
        when: [effect]
      - id: COMPREHENSION_YIELD.2
        basis: stated
        text: Comprehensions nest with each other and with loops, and a yield goes to the innermost comprehension.
        when: ['nested|caller-iterates']
      - id: COMPREHENSION_YIELD.3
        basis: implementation
        text: A yield without an open comprehension is an InvalidIteration.
        when: ['InvalidIteration !in-comprehension']
      - id: COMPREHENSION_YIELD.4
        basis: implementation
        text: A yield without a key register uses that of its comprehension, and a repeated key takes the later value.
        when: ['own-key|repeated-key']
      - id: COMPREHENSION_YIELD.5
        basis: implementation
        text: The result is built in its register, where it can be read at any time; a yield is an InvalidIteration if that now holds another kind.
        when: [InvalidIteration in-comprehension]
      - id: COMPREHENSION_YIELD.6
        basis: choice
        text: A comprehension keeps its own place, whatever is written to its key and value registers.
        changed: [{from: 0.15, basis: implementation}]
        note: Regorus 0.9.1 finds its place in an object or a set from those registers, which its makers have since mended.
      - id: COMPREHENSION_END.1
        basis: inferred
        text: ComprehensionEnd closes the innermost comprehension, and leaves its result.
        argument: *as-LOOP_NEXT-4
        changed: [{from: 0.15, basis: stated}]
        when: [effect]
      - id: COMPREHENSION_END.2
        basis: implementation
        text: ComprehensionEnd without an open comprehension is an InvalidIteration.
        when: [InvalidIteration]
      - id: COMPREHENSION_END.3
        basis: implementation
        text: ComprehensionEnd may be left out. The comprehension then closes on reaching comprehension_end, or stays open.
      - id: COMPREHENSION_END.4
        basis: implementation
        text: ComprehensionEnd goes on with the next instruction, or just before the comprehension's own end if that lies further ahead. Under an open loop it may be an InvalidIteration.

  - section: 'Data-flow Walkthrough: rules'
    rules:
      - id: CALL_RULE.1
        basis: stated
        text: CallRule runs a rule and writes its result.
        when: [effect]
      - id: CALL_RULE.2
        basis: stated
        text: A rule has a window of its own, of its num_registers, and the caller's registers are as they were.
      - id: CALL_RULE.3
        basis: stated
        text: A rule that is no function runs at most once in an execution, and later calls get its cached result, Undefined too.
      - id: CALL_RULE.4
        basis: inferred
        text: A rule index beyond the table is a RuleIndexOutOfBounds.
        argument: *as-LOAD-2
        opcodes: [CallRule, FunctionCall]
        when: [RuleIndexOutOfBounds]
      - id: CALL_RULE.5
        basis: implementation
        text: A call whose destination lies beyond the caller's window faults, or makes the window grow unless the result was cached.
        opcodes: [CallRule, FunctionCall]
      - id: RULE.1
        basis: inferred
        text: The bodies of a definition are tried in order, and in a Complete rule those after the first that succeeds do not run.
        argument: The VM evaluates Rego, in which an else branch counts only if the bodies before it fail.
      - id: RULE.2
        basis: inferred
        text: A failed assertion fails its body, and a rule without a body that succeeds is Undefined.
        argument: Rules have defaults, which could never apply if a failed assertion in one ended the run.
        changed: [{from: 0.15, basis: stated}]
        when: [AssertionFailed in-rule]
      - id: RULE.3
        basis: inferred
        text: Every definition runs, and a Complete rule has the value on which those that give one agree.
        argument: &as-RULE-3 The VM evaluates Rego, and this is how the definitions and the default of a rule combine there.
      - id: RULE.4
        basis: inferred
        text: When two definitions give different values, the rule has neither of them.
        argument: *as-RULE-3
        when: [conflict]
      - id: RULE.5
        basis: implementation
        text: 'Such a conflict is no fault: no later definition runs, and the rule is Undefined, without its default.'
        when: [conflict]
      - id: RULE.6
        basis: inferred
        text: A Complete rule that would be Undefined has its default instead, and otherwise not.
        argument: *as-RULE-3
      - id: RULE.7
        basis: inferred
        text: A partial rule gathers what all its definitions add, and is an empty set or object if they add nothing.
        argument: *as-RULE-3
      - id: RULE.8
        basis: protocol
        text: A destructuring block runs before the body of its definition, in the same window; if it fails, the definition gives nothing.
        argument: &as-RULE-8 The document gives a rule destructuring blocks, and none can be written without a place and an end.
        changed: [{from: 0.15, basis: stated}]
        when: [destructuring]
      - id: RULE.9
        basis: implementation
        text: Any other fault fails just its body too, and is dropped.
        when: ['dropped !AssertionFailed']
      - id: RULE.10
        basis: implementation
        text: A body that ends with an Undefined result has still succeeded, so the bodies after it do not run.
      - id: RULE.11
        basis: implementation
        text: Before each body the window is reset, but for register 0 of a partial rule, and register 0 and the arguments of a FunctionCall.
      - id: RULE.12
        basis: choice
        text: A Complete rule without definitions has its default. A default beyond the literals is ignored.
        changed: [{from: 0.15, basis: implementation}]
        note: Regorus 0.9.1 gives Undefined, which its makers have since mended.
      - id: RULE.13
        basis: implementation
        text: What a last body wrote to the result register before it failed becomes the result, if no body gave one.
      - id: RULE.14
        basis: implementation
        text: The destructuring block runs again before each body. After it fails, the call goes on with the next definition, or with the next body.
      - id: RULE.15
        basis: implementation
        text: A fault inside a rule's open loop or comprehension fails the body, or ends the whole run.
      - id: RULE.16
        basis: implementation
        text: Running past the last instruction inside a rule ends the body as a success, or ends the whole call.
      - id: RULE.17
        basis: implementation
        text: A definition without bodies is passed over. A rule that has no other gives its default or empty collection, or a RuleFrameMissingInitialPc.
      - id: RULE.18
        basis: choice
        text: Every body of a partial rule runs, and adds to it, as long as none is flagged as an else branch.
        note: Regorus 0.9.1 stops at the first that succeeds. Its makers have since mended that, though only for a run to completion.
      - id: FUNCTION_CALL.1
        basis: protocol
        text: FunctionCall runs a rule with its arguments in registers 1 and up, in every body, and writes its result.
        argument: The document has arguments marshalled but not where to, and no function can be written without that.
        when: [effect]
      - id: FUNCTION_CALL.2
        basis: stated
        text: A function rule runs afresh at every call, with the same arguments too.
      - id: FUNCTION_CALL.3
        basis: implementation
        text: The count of arguments is not checked, Undefined is passed like any value, and a rule that is no function is cached whatever its arguments.
        when: [effect given-undefined]
      - id: RULE_INIT.1
        basis: protocol
        text: RuleInit makes its register Undefined in a Complete rule, and an empty set or object in the first body of a partial rule's first definition.
        argument: The document does not say how a rule begins, and no rule can be written without a result to start from.
        changed: [{from: 0.15, basis: stated}]
        when: ['effect !partial|!later-body']
      - id: RULE_INIT.2
        basis: inferred
        text: In any later body of a partial rule, RuleInit leaves what has been gathered.
        argument: *as-RULE-3
        when: [partial later-body]
      - id: RULE_INIT.3
        basis: implementation
        text: RuleInit goes by the rule that is running, not by its rule_index, and outside a rule is a CallRuleStackUnderflow.
        when: ['CallRuleStackUnderflow|other-rule']
      - id: RULE_RETURN.1
        basis: inferred
        text: RuleReturn ends a body as a success.
        argument: It is the variant of Return that rules use, so it ends what the call began.
        changed: [{from: 0.15, basis: stated}]
        when: [in-rule]
      - id: RULE_RETURN.2
        basis: implementation
        text: Outside a rule, RuleReturn and DestructuringSuccess end the run with register 0, and either one can stand for the other.
        opcodes: [RuleReturn, DestructuringSuccess]
        when: [top-level, RuleReturn destructuring, 'DestructuringSuccess !destructuring']
      - id: RULE_RETURN.3
        basis: implementation
        text: Inside a loop or comprehension, RuleReturn ends the body, or closes just that loop or comprehension.
      - id: DESTRUCTURING_SUCCESS.1
        basis: protocol
        text: DestructuringSuccess ends a destructuring block, and the body runs next.
        argument: *as-RULE-8
        changed: [{from: 0.15, basis: stated}]
        when: [destructuring]

  - section: 'Data-flow Walkthrough: completion'
    rules:
      - id: RETURN.1
        basis: stated
        text: Outside a rule, Return ends the run with the value of its register, from inside loops and comprehensions too.
        when: [top-level effect]
      - id: RETURN.2
        basis: implementation
        text: Inside a rule, Return and Halt end the call with their register for its result, or end just the body.
        note: The documents can be read as ending the whole run or just the rule, so nothing of this is required.
        opcodes: [Return, Halt, ReturnUndefinedIfNotTrue]
      - id: RETURN.3
        basis: implementation
        text: When suspendable, a Return outside a rule also leaves its value in register 0.
      - id: HALT.1
        basis: implementation
        text: Outside a rule, Halt ends the run with the value of register 0.
        changed: [{from: 0.15, basis: stated}]
        when: [top-level]
      - id: HALT.2
        basis: protocol
        text: Outside a rule, Halt ends the run without a fault, and no later instruction runs.
        argument: *as-LOAD_TRUE-1
        changed: [{from: 0.15, basis: stated}]
        when: [top-level]

  - section: 'Runtime Subsystems: virtual data'
    rules:
      - id: LOOKUP.1
        basis: inferred
        text: A path that leads to a rule gives that rule's result, indexed by the rest of the path.
        argument: &as-LOOKUP-1 The instruction looks up Rego's data document, in which the values of rules lie over the base data.
        opcodes: [VirtualDataDocumentLookup]
        when: [to-rule]
      - id: LOOKUP.2
        basis: inferred
        text: A path that leaves the rule tree before its last component gives the base data there, or Undefined.
        argument: *as-LOOKUP-1
        opcodes: [VirtualDataDocumentLookup]
        when: [leaves-early]
      - id: LOOKUP.3
        basis: inferred
        text: A path that ends above rules gives the base data there, with the result of each rule below put in.
        argument: *as-LOOKUP-1
        opcodes: [VirtualDataDocumentLookup]
        when: [above-rules]
      - id: LOOKUP.4
        basis: inferred
        text: A lookup shares the rule cache with CallRule.
        argument: A rule that has run in this execution gives its cached result, however it is reached.
        opcodes: [VirtualDataDocumentLookup]
      - id: LOOKUP.5
        basis: choice
        text: A path that leaves the rule tree at its last component gives the base data there too.
        changed: [{from: 0.15, basis: implementation}]
        opcodes: [VirtualDataDocumentLookup]
        note: Regorus 0.9.1 faults with InvalidRuleTreeEntry, which its makers have since mended.
        when: ['leaves-last !no-row']
      - id: LOOKUP.6
        basis: implementation
        text: A leaf that is a number but no rule index is an InvalidRuleIndex. Any other leaf is an InvalidRuleTreeEntry if the path leads to it, and is passed over below the path.
        opcodes: [VirtualDataDocumentLookup]
        when: ['odd-leaf|InvalidRuleIndex']
      - id: LOOKUP.7
        basis: implementation
        text: The rules below a path run in the order of their keys, once for each full path, and an Undefined result is put in like any other; base data in the way that is no object is an InvalidRuleTreeEntry.
        opcodes: [VirtualDataDocumentLookup]
        when: ['above-rules InvalidRuleTreeEntry|data-in-the-way|bare-branch|gathers-a-function']
      - id: LOOKUP.8
        basis: implementation
        text: A rule that a lookup calls ends as other calls do, though it may take no notice of a breakpoint.
        opcodes: [VirtualDataDocumentLookup]
      - id: DATA.1
        basis: implementation
        text: Setting data that has a value at the path of a rule, or a non-object above one, is a RuleDataConflict; other data is accepted.
        changed: [{from: 0.15, basis: inferred, argument: 'Setting data checks it for collisions with rules, and such data would stand where a rule''s value has to.'}]
        when: [RuleDataConflict]
      - id: DATA.2
        basis: implementation
        text: Refused data changes nothing, a malformed rule tree refuses any data, and data that was set before the program is not checked.

  - section: 'Data-flow Walkthrough: builtins'
    rules:
      - id: BUILTIN_CALL.1
        basis: stated
        text: BuiltinCall calls the builtin at its index with its arguments in order, and writes the result.
        when: [effect]
      - id: BUILTIN_CALL.2
        basis: inferred
        text: With an Undefined argument, the result is Undefined.
        argument: *as-UNDEFINED-1
        when: [effect given-undefined]
      - id: BUILTIN_CALL.3
        basis: implementation
        text: A builtin that refuses its arguments gives Undefined, or when strict is an ArithmeticError.
        changed: [{from: 0.15, basis: stated}]
        when: ['refuses|ArithmeticError']
      - id: BUILTIN_CALL.4
        basis: inferred
        text: An index beyond the builtin table is an InvalidBuiltinInfoIndex, and a count of arguments other than the table's a BuiltinArgumentMismatch.
        argument: The document has indexes validated, and the metadata of a builtin enforced.
        when: ['InvalidBuiltinInfoIndex|BuiltinArgumentMismatch']
      - id: BUILTIN_CALL.5
        basis: inferred
        text: Builtins are resolved at load, where an unknown name is a MissingBuiltin even if it is never called.
        argument: The table of builtins is resolved and enforced at load, before any call is reached.
      - id: BUILTIN_CALL.6
        basis: inferred
        text: A builtin that refuses its arguments has no value. It gives Undefined or a fault.
        argument: *as-NUMBER-6
        when: ['refuses|ArithmeticError']
      - id: BUILTIN.1
        basis: inferred
        text: count gives the size of an array, a set or an object, or the length of a string.
        argument: &as-BUILTIN-1 The VM evaluates Rego and resolves builtins by their names, and Rego defines this one so.
        opcodes: [BuiltinCall]
        when: ['builtin:count']
      - id: BUILTIN.2
        basis: implementation
        text: count takes a character beyond 16 bits for two.
        opcodes: [BuiltinCall]
        when: ['builtin:count wide-character']
      - id: BUILTIN.3
        basis: inferred
        text: sum adds the numbers of an array or a set, and is 0 for none.
        argument: *as-BUILTIN-1
        opcodes: [BuiltinCall]
        when: ['builtin:sum']
      - id: BUILTIN.4
        basis: inferred
        text: max and min give the last and the first member of an array or a set by the order of values, and Undefined for none.
        argument: *as-BUILTIN-1
        opcodes: [BuiltinCall]
        when: ['builtin:max|builtin:min']
      - id: BUILTIN.5
        basis: inferred
        text: sort gives the members of an array or a set as an ascending array, repeats included.
        argument: *as-BUILTIN-1
        opcodes: [BuiltinCall]
        when: ['builtin:sort']
      - id: BUILTIN.6
        basis: inferred
        text: abs gives a number without its sign.
        argument: *as-BUILTIN-1
        opcodes: [BuiltinCall]
        when: ['builtin:abs']
      - id: BUILTIN.7
        basis: inferred
        text: upper and lower change the letter case of a string, in any script.
        argument: *as-BUILTIN-1
        opcodes: [BuiltinCall]
        when: ['builtin:upper|builtin:lower']
      - id: BUILTIN.8
        basis: implementation
        text: upper and lower use the full Unicode mappings, which can change the length.
        opcodes: [BuiltinCall]
        when: ['builtin:upper|builtin:lower special-casing']
      - id: BUILTIN.9
        basis: inferred
        text: contains tells whether its second string stands in its first.
        argument: *as-BUILTIN-1
        opcodes: [BuiltinCall]
        when: ['builtin:contains']
      - id: BUILTIN.10
        basis: inferred
        text: union gives all members of a set of sets.
        argument: *as-BUILTIN-1
        opcodes: [BuiltinCall]
        when: ['builtin:union']
      - id: BUILTIN.11
        basis: inferred
        text: type_name gives null, boolean, number, string, array, set or object, as a string.
        argument: *as-BUILTIN-1
        opcodes: [BuiltinCall]
        when: ['builtin:type_name']
      - id: BUILTIN.12
        basis: inferred
        text: is_boolean is true for a boolean and false for any other kind.
        argument: *as-BUILTIN-1
        opcodes: [BuiltinCall]
        when: ['builtin:is_boolean']

  - section: 'Data-flow Walkthrough: host await'
    rules:
      - id: HOST_AWAIT.1
        basis: inferred
        text: Running to completion, HostAwait takes the next response that is queued under its identifier.
        argument: The document keeps the responses in a queue, by identifier, and has HostAwait consume one.
        changed: [{from: 0.15, basis: stated}]
        when: ['effect !suspendable']
      - id: HOST_AWAIT.2
        basis: inferred
        text: Running to completion, HostAwait without a response left is a HostAwaitResponseMissing.
        argument: It would have to suspend, which is an error in a run to completion.
        changed: [{from: 0.15, basis: stated}]
        when: [HostAwaitResponseMissing]
      - id: HOST_AWAIT.3
        basis: stated
        text: When suspendable, HostAwait suspends with its destination, argument and identifier, and takes nothing from the queues.
        when: [effect suspendable]
      - id: HOST_AWAIT.4
        basis: inferred
        text: Resuming writes the value to that destination and goes on after the instruction, with every open rule, loop and comprehension as it was.
        argument: The suspension names a destination for the host's value, and the frames are kept so that the run can go on.
        changed: [{from: 0.15, basis: stated}]
      - id: HOST_AWAIT.5
        basis: implementation
        text: Responses that an execution leaves are there for the next one.
        when: ['old-responses !suspendable']
      - id: HOST_AWAIT.6
        basis: implementation
        text: Undefined serves as an identifier or an argument, and an identifier register beyond the window reads as Undefined. A destination beyond it faults, or makes it grow.
        when: [effect given-undefined]
