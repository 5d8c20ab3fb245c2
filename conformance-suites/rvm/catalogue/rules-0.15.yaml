# The rules that the edition 0.15 adds or puts in the place of others.
sections:
  - section: Values (0.15)
    rules:
      - id: NUMBER.7
        from: 0.15
        basis: implementation
        text: A result that is too large for a double is a NumericOverflow, which no rule drops. From a builtin it is Undefined instead, unless strict.
        opcodes: [Add, Sub, Mul, Div, BuiltinCall]
        when: [NumericOverflow]
      - id: UNDEFINED.3
        from: 0.15
        basis: inferred
        text: An arithmetic or comparing instruction with an Undefined operand gives nothing that an assertion would pass. It gives Undefined or false, or fails as an assertion does.
        argument: The VM evaluates Rego, in which an expression with an undefined operand never holds.
        opcodes: [Add, Sub, Mul, Div, Mod, Eq, Ne, Lt, Le, Gt, Ge]
        when: [undefined effect]
      - id: MOD.7
        from: 0.15
        basis: implementation
        text: Mod of a whole double beyond 2^53, or by one, is an ArithmeticError.
        note: Such a double need not be the integer that was meant, so MOD.1 does not cover it.
        when: [ArithmeticError]
      - id: NOT.3
        from: 0.15
        replaces: [NOT.2]
        basis: implementation
        text: Not of any value but a boolean or Undefined is false, strict or not.
        when: ['effect !boolean !undefined']
      - id: SET_ADD.3
        from: 0.15
        replaces: [VALUE.5]
        basis: implementation
        text: SetAdd passes over Undefined.
        when: [given-undefined effect]
      - id: ARRAY_PUSH_DEFINED.1
        from: 0.15
        basis: protocol
        text: ArrayPushDefined adds a value at the end of an array, null and false included, and passes over Undefined.
        argument: &as-ARRAY_PUSH_DEFINED-1 The documents lag behind this edition's instructions, in which its programs are written, and this one's name allows one meaning.
        when: ['effect !no-array']
      - id: ARRAY_PUSH_DEFINED.2
        from: 0.15
        basis: implementation
        text: ArrayPushDefined on anything but an array is a RegisterNotArray, unless the value is Undefined.
        when: [no-array]
      - id: COUNT.3
        from: 0.15
        basis: stated
        text: Count of null, a boolean or a number is Undefined.
        when: ['null|boolean|number']

  - section: Loads (0.15)
    rules:
      - id: LOAD_CONTEXT.1
        from: 0.15
        basis: protocol
        text: LoadContext writes the context, which is apart from data and input, and stays until it is set again.
        argument: *as-ARRAY_PUSH_DEFINED-1
        when: [effect]
      - id: LOAD_CONTEXT.2
        from: 0.15
        basis: implementation
        text: The context is Undefined until it is set.
        when: [effect no-context]
      - id: LOAD_METADATA.1
        from: 0.15
        basis: implementation
        text: LoadMetadata writes an object that has the program's language and its annotations, each under that name.
        when: [effect]
      - id: LOAD_METADATA.2
        from: 0.15
        basis: implementation
        text: That object also has compiler_version, compiled_at, source_info and optimization_level, and nothing more. It lacks annotations if there are none.
        when: [effect]
      - id: COALESCE_UNDEFINED_TO_NULL.1
        from: 0.15
        basis: protocol
        text: CoalesceUndefinedToNull turns Undefined into null, and leaves any other value, whatever is in it.
        argument: *as-ARRAY_PUSH_DEFINED-1
        when: [effect]

  - section: Assertions and returns (0.15)
    rules:
      - id: GUARD.1
        from: 0.15
        basis: protocol
        text: Guard in the mode Not is an assertion that holds for false and Undefined alone.
        argument: *as-ARRAY_PUSH_DEFINED-1
        when: ['mode:Not holds|fails|AssertionFailed']
      - id: ASSERT_EQ.1
        from: 0.15
        basis: inferred
        text: AssertEq is an assertion that holds when neither operand is Undefined and Eq would be true.
        argument: The documents list it among the comparisons, and an assertion fails on what is false or undefined.
        when: ['holds|fails|AssertionFailed']
      - id: FAILURE.8
        from: 0.15
        replaces: [FAILURE.6]
        basis: implementation
        text: In a comprehension inside a loop, a failed assertion goes to the comprehension.
        opcodes: [Guard, AssertEq]
      - id: RETURN_UNDEFINED_IF_NOT_TRUE.1
        from: 0.15
        basis: protocol
        text: ReturnUndefinedIfNotTrue does nothing for true, and for any other value acts as a Return of Undefined.
        argument: *as-ARRAY_PUSH_DEFINED-1
        when: [effect]

  - section: Comprehensions (0.15)
    rules:
      - id: COMPREHENSION_YIELD.7
        from: 0.15
        replaces: [VALUE.5]
        basis: stated
        text: A yield whose value or key is Undefined adds nothing and fails nothing, and the comprehension goes on.
        when: [given-undefined effect]
      - id: COMPREHENSION_END.5
        from: 0.15
        basis: implementation
        text: A comprehension that iterates itself and has no ComprehensionEnd closes when its elements are used up.
        opcodes: [ComprehensionBegin]
        when: ['without-end !collector']

  - section: Rules (0.15)
    rules:
      - id: RULE.19
        from: 0.15
        basis: choice
        text: When a body of a partial rule succeeds and the next is flagged as an else branch, the rest of that definition does not run.
        note: Regorus 0.15.0 heeds the flags only in a run to completion, and otherwise takes every later body for an else branch.
      - id: RULE.20
        from: 0.15
        basis: implementation
        text: With early_exit_on_first_success, the first value that a Complete rule or a function gives ends the call, so no later definition runs or conflicts.
      - id: RULE.21
        from: 0.15
        basis: implementation
        text: A partial rule without definitions has its default, if it has one.
      - id: RULE_RETURN.4
        from: 0.15
        basis: stated
        text: Running to completion outside a rule, RuleReturn and DestructuringSuccess end the run with register 0.
        opcodes: [RuleReturn, DestructuringSuccess]
        when: ['top-level !suspendable']
      - id: LOOKUP.9
        from: 0.15
        basis: implementation
        text: A number in a path that finds nothing, in the rule tree or in base data, is tried again as the string of its digits. The result of a rule is indexed without that.
        opcodes: [VirtualDataDocumentLookup]
      - id: DATA.3
        from: 0.15
        basis: implementation
        text: A rule tree that nests more than 32 deep is a RuleDataConflict when the program is executed or data is set.
        when: [deep-tree]

  - section: Execution modes and limits (0.15)
    rules:
      - id: RUN.6
        from: 0.15
        basis: stated
        text: A suspended execution stays suspendable when the mode is changed, which counts from the next execution on.
        when: ['do:resume to-completion']
      - id: LIMIT.6
        from: 0.15
        replaces: [LIMIT.4]
        basis: stated
        text: The limit is 25000 unless it is set.
        when: [at-the-limit default-limit]
      - id: LIMIT.7
        from: 0.15
        replaces: [LIMIT.5]
        basis: stated
        text: The count goes on across resumes, also when the limit is changed in between.
        when: ['do:resume at-the-limit']
      - id: LIMIT.8
        from: 0.15
        basis: stated
        text: Loading a program into a VM keeps the limit that was set.
        when: ['do:load with:max_instructions']
      - id: DEPTH.1
        from: 0.15
        basis: stated
        text: Rule calls in a run to completion, and those of lookups in either mode, nest 16 deep. The next is a RuleCallDepthExceeded, which no rule drops.
        opcodes: [CallRule, FunctionCall, VirtualDataDocumentLookup]
        when: ['deep !suspendable|VirtualDataDocumentLookup']
      - id: DEPTH.2
        from: 0.15
        basis: stated
        text: When suspendable, CallRule and FunctionCall do not count toward that depth.
        opcodes: [CallRule, FunctionCall, VirtualDataDocumentLookup]
        when: [deep suspendable]
      - id: DEPTH.3
        from: 0.15
        basis: stated
        text: A cached result, or a rule without definitions, can be had at any depth.
        opcodes: [CallRule, FunctionCall, VirtualDataDocumentLookup]
        when: [deep without-a-call]
      - id: DEPTH.4
        from: 0.15
        basis: stated
        text: A host can set another depth, up to 17.
        untestable: The document gives that setting to Rust callers alone, so the protocol lacks it.

  - section: Serialization layout (0.15)
    rules:
      - id: BINARY.12
        from: 0.15
        replaces: [BINARY.1]
        basis: stated
        text: A serialised program starts with the bytes of REGO and the version 6.
        when: ['do:serialize|header-written']
      - id: BINARY.13
        from: 0.15
        replaces: [BINARY.5, BINARY.7, BINARY.8]
        basis: stated
        text: A section or a core that does not decode, bytes left over in one or after the last, a flag above 1, and a table beyond its bounds are all refused.
        when: ['answers:InvalidEnvelope']
      - id: BINARY.14
        from: 0.15
        replaces: [BINARY.6]
        basis: implementation
        text: The version has four bytes, and the sections are in postcard, with the real VM's tags, order of fields and bounds of tables.
        when: ['layout|flag-written']
      - id: BINARY.15
        from: 0.15
        replaces: [BINARY.7]
        basis: implementation
        text: An unknown builtin makes the load Partial, which keeps entry points, sources and the rego_v0 flag.
        note: The document has such a load be Partial, but only an envelope of known layout can show it.
        when: ['answers:partial !earlier-version']
      - id: BINARY.16
        from: 0.15
        replaces: [BINARY.8, BINARY.10]
        basis: inferred
        text: An envelope of the versions 1 to 5 loads as Partial.
        argument: Legacy versions load as Partial, and those are the ones before the current one.
        when: [earlier-version]
      - id: BINARY.17
        from: 0.15
        replaces: [BINARY.10]
        basis: implementation
        text: That Partial program keeps the rego_v0 flag, and nothing else.
      - id: BINARY.18
        from: 0.15
        basis: stated
        text: Collections in an envelope nest up to 32 deep. A program with deeper ones is neither written nor read.
        when: ['deep-values']
      - id: BINARY.19
        from: 0.15
        basis: implementation
        text: An envelope holds annotations of strings, booleans, 64-bit integers, arrays, sets of strings, and objects with strings for keys. Any other may come back as the nearest of these.

  - section: Azure Policy (0.15)
    rules:
      - id: POLICY_CONDITION.1
        from: 0.15
        basis: implementation
        text: Equals compares two strings whatever their letter case, or two numbers, or two booleans. NotEquals is its opposite.
        when: ['test:Equals effect']
      - id: POLICY_CONDITION.2
        from: 0.15
        basis: implementation
        text: Greater, GreaterOrEquals, Less and LessOrEquals order two numbers, or two strings whatever their letter case.
        when: ['test:Greater|test:GreaterOrEquals|test:Less|test:LessOrEquals effect']
      - id: POLICY_CONDITION.3
        from: 0.15
        basis: implementation
        text: In is true if a member of the array or set on the right Equals the left value. NotIn is its opposite.
        when: ['test:In effect']
      - id: POLICY_CONDITION.4
        from: 0.15
        basis: implementation
        text: Contains finds a string in a string whatever their letter case, or a member of an array or set that Equals the right value. NotContains is its opposite.
        when: ['test:Contains effect']
      - id: POLICY_CONDITION.5
        from: 0.15
        basis: implementation
        text: ContainsKey is true if a key of the object Equals the right value. NotContainsKey is its opposite.
        when: ['test:ContainsKey effect']
      - id: POLICY_CONDITION.6
        from: 0.15
        basis: implementation
        text: Like matches a whole string whatever its letter case, and a * in the pattern stands for any run of characters. NotLike is its opposite.
        when: ['test:Like effect']
      - id: POLICY_CONDITION.7
        from: 0.15
        basis: implementation
        text: "Match matches a whole string, where '#' stands for a digit, '?' for a letter and '.' for any character. MatchInsensitively ignores letter case, and the two with Not are their opposites."
        when: ['test:Match|test:MatchInsensitively effect']
      - id: POLICY_CONDITION.8
        from: 0.15
        basis: implementation
        text: Exists with true tells whether the left value is defined, and with false whether it is not.
        when: ['test:Exists effect']
      - id: POLICY_CONDITION.9
        from: 0.15
        basis: implementation
        text: Not is true for all but true, and reads no right operand. ValueConditionGuard is false if the left value is Undefined, and otherwise the right value.
        when: ['test:Not|test:ValueConditionGuard effect']
      - id: POLICY_CONDITION.10
        from: 0.15
        basis: implementation
        text: Undefined on the left Equals null, and is In a collection that holds null. Any other test of it is false, and the opposite true.
        when: [left-missing]
      - id: POLICY_CONDITION.11
        from: 0.15
        basis: implementation
        text: With Undefined on the right alone, a test is false and its opposite true, but NotContains and NotContainsKey are false too.
        when: [right-missing]
      - id: POLICY_CONDITION.12
        from: 0.15
        basis: implementation
        text: A string stands for the number or boolean that it spells, the empty one Equals null, and a number or boolean is matched as its text. Collections are equal only exactly and have no order, null is in nothing and does not exist, and In takes what is no array or set for its one member.
        when: [converts]
      - id: POLICY_CONDITION.13
        from: 0.15
        basis: implementation
        text: Letter case is ignored by Unicode's full case folding, and strings are ordered by their folded code points. For Match, digits and letters are those of ASCII.
        when: [beyond-ascii, 'signs test:Greater|test:GreaterOrEquals|test:Less|test:LessOrEquals']
      - id: POLICY_CONDITION.14
        from: 0.15
        basis: implementation
        text: In a pattern of Like, '?' stands for any one character.
        when: ['test:Like question-mark']
      - id: POLICY_CONDITION.15
        from: 0.15
        basis: choice
        text: In the string that Like looks at, a * is a character like any other.
        when: ['test:Like star-in-text']
      - id: LOGICAL_BLOCK.1
        from: 0.15
        basis: implementation
        text: An AllOf block gives true if every check is true. The first that is anything else gives false, and execution goes on just after end_pc.
        opcodes: [LogicalBlockStart, AllOfNext, LogicalBlockEnd]
        when: ['AllOfNext|mode:AllOf effect']
      - id: LOGICAL_BLOCK.2
        from: 0.15
        basis: implementation
        text: An AnyOf block gives false if no check is true. The first that is true gives true, and execution goes on just after end_pc.
        opcodes: [LogicalBlockStart, AnyOfNext, LogicalBlockEnd]
        when: ['AnyOfNext|mode:AnyOf effect']
      - id: LOGICAL_BLOCK.3
        from: 0.15
        basis: implementation
        text: A block keeps no state but its result register. LogicalBlockStart writes false there, a check goes by its own end_pc whatever is at it, and the end of an AnyOf block does nothing.
        opcodes: [LogicalBlockStart, AllOfNext, AnyOfNext, LogicalBlockEnd]
        when: [other-end]
      - id: LOOP_START.8
        from: 0.15
        basis: implementation
        text: In a program whose language is azure_policy, an object counts as no collection, and Every over what is no collection runs once, with 0 and null.
      - id: OBJECT_CREATE.7
        from: 0.15
        basis: implementation
        text: ObjectCreate puts in a field with a literal key even if the template lacks that key, or has its keys in another order.
        opcodes: [ObjectCreate]
        when: ['effect keys-off-template !given-undefined']
