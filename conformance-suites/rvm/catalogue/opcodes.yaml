# The instructions of the Regorus RVM: 52 in the edition 0.9, and 62 in 0.15. A code is the instruction's tag in the binary form.
categories:
  - category: Load
    opcodes:
      - {name: Load, code: 0, status: implemented, operands: 'dest, literal_idx', effect: 'dest = literal'}
      - {name: LoadTrue, code: 1, status: implemented, operands: 'dest', effect: 'dest = true'}
      - {name: LoadFalse, code: 2, status: implemented, operands: 'dest', effect: 'dest = false'}
      - {name: LoadNull, code: 3, status: implemented, operands: 'dest', effect: 'dest = null'}
      - {name: LoadBool, code: 4, status: implemented, operands: 'dest, value', effect: 'dest = the immediate'}
      - {name: LoadData, code: 5, status: implemented, operands: 'dest', effect: 'dest = data'}
      - {name: LoadInput, code: 6, status: implemented, operands: 'dest', effect: 'dest = input'}
      - {name: LoadContext, code: 7, status: implemented, operands: 'dest', effect: 'dest = context', from: 0.15}
      - {name: LoadMetadata, code: 8, status: implemented, operands: 'dest', effect: 'dest = metadata', from: 0.15}
      - {name: CoalesceUndefinedToNull, code: 45, status: implemented, operands: 'register', effect: 'register = null if it is Undefined', from: 0.15}
      - {name: Move, code: 7, status: implemented, operands: 'dest, src', effect: 'dest = src', changed: [{from: 0.15, code: 9}]}
  - category: Arithmetic
    opcodes:
      - {name: Add, code: 8, status: implemented, operands: 'dest, left, right', effect: 'dest = left + right', changed: [{from: 0.15, code: 10}]}
      - {name: Sub, code: 9, status: implemented, operands: 'dest, left, right', effect: 'dest = left - right', changed: [{from: 0.15, code: 11}]}
      - {name: Mul, code: 10, status: implemented, operands: 'dest, left, right', effect: 'dest = left * right', changed: [{from: 0.15, code: 12}]}
      - {name: Div, code: 11, status: implemented, operands: 'dest, left, right', effect: 'dest = left / right', changed: [{from: 0.15, code: 13}]}
      - {name: Mod, code: 12, status: implemented, operands: 'dest, left, right', effect: 'dest = left % right', changed: [{from: 0.15, code: 14}]}
  - category: Compare
    opcodes:
      - {name: Eq, code: 13, status: implemented, operands: 'dest, left, right', effect: 'dest = left == right', changed: [{from: 0.15, code: 15}]}
      - {name: Ne, code: 14, status: implemented, operands: 'dest, left, right', effect: 'dest = left != right', changed: [{from: 0.15, code: 16}]}
      - {name: Lt, code: 15, status: implemented, operands: 'dest, left, right', effect: 'dest = left < right', changed: [{from: 0.15, code: 17}]}
      - {name: Le, code: 16, status: implemented, operands: 'dest, left, right', effect: 'dest = left <= right', changed: [{from: 0.15, code: 18}]}
      - {name: Gt, code: 17, status: implemented, operands: 'dest, left, right', effect: 'dest = left > right', changed: [{from: 0.15, code: 19}]}
      - {name: Ge, code: 18, status: implemented, operands: 'dest, left, right', effect: 'dest = left >= right', changed: [{from: 0.15, code: 20}]}
  - category: Logic
    opcodes:
      - {name: And, code: 19, status: implemented, operands: 'dest, left, right', effect: 'dest = left and right', changed: [{from: 0.15, code: 21}]}
      - {name: Or, code: 20, status: implemented, operands: 'dest, left, right', effect: 'dest = left or right', changed: [{from: 0.15, code: 22}]}
      - {name: Not, code: 21, status: implemented, operands: 'dest, operand', effect: 'dest = not operand', changed: [{from: 0.15, code: 23}]}
  - category: Calls
    opcodes:
      - {name: BuiltinCall, code: 22, status: implemented, operands: 'params_index', effect: 'dest = builtin(args)', changed: [{from: 0.15, code: 24}]}
      - {name: HostAwait, code: 23, status: implemented, operands: 'dest, arg, id', effect: "dest = the host's answer", changed: [{from: 0.15, code: 25}]}
      - {name: FunctionCall, code: 24, status: implemented, operands: 'params_index', effect: 'dest = rule(args)', changed: [{from: 0.15, code: 26}]}
      - {name: CallRule, code: 43, status: implemented, operands: 'dest, rule_index', effect: "dest = the rule's result", changed: [{from: 0.15, code: 48}]}
      - {name: RuleInit, code: 44, status: implemented, operands: 'result_reg, rule_index', effect: "prepares the rule's result", changed: [{from: 0.15, code: 49}]}
      - {name: VirtualDataDocumentLookup, code: 45, status: implemented, operands: 'params_index', effect: 'dest = data[a][b]..., through rules', changed: [{from: 0.15, code: 50}]}
  - category: Control
    opcodes:
      - {name: Return, code: 25, status: implemented, operands: 'value', effect: 'ends with value', changed: [{from: 0.15, code: 27}]}
      - {name: AssertCondition, code: 39, status: implemented, operands: 'condition', effect: 'fails on false or Undefined', until: 0.9}
      - {name: AssertNotUndefined, code: 40, status: implemented, operands: 'register', effect: 'fails on Undefined', until: 0.9}
      - {name: AssertEq, code: 42, status: implemented, operands: 'left, right', effect: 'fails unless both are defined and equal', from: 0.15}
      - {name: Guard, code: 43, status: implemented, operands: 'register, mode', effect: 'fails as Not, Condition or NotUndefined says', from: 0.15}
      - {name: ReturnUndefinedIfNotTrue, code: 44, status: implemented, operands: 'condition', effect: 'ends with Undefined unless condition is true', from: 0.15}
      - {name: DestructuringSuccess, code: 46, status: implemented, operands: 'none', effect: 'ends the block', changed: [{from: 0.15, code: 51}]}
      - {name: RuleReturn, code: 47, status: implemented, operands: 'none', effect: 'ends the block', changed: [{from: 0.15, code: 52}]}
      - {name: Halt, code: 48, status: implemented, operands: 'none', effect: 'ends with register 0', changed: [{from: 0.15, code: 53}]}
  - category: Collections
    opcodes:
      - {name: ObjectSet, code: 26, status: implemented, operands: 'obj, key, value', effect: 'obj[key] = value', changed: [{from: 0.15, code: 28}]}
      - {name: ObjectCreate, code: 27, status: implemented, operands: 'params_index', effect: 'dest = template with fields', changed: [{from: 0.15, code: 29}]}
      - {name: ArrayNew, code: 31, status: implemented, operands: 'dest', effect: 'dest = an empty array', changed: [{from: 0.15, code: 33}]}
      - {name: ArrayPush, code: 32, status: implemented, operands: 'arr, value', effect: 'arr gains value at its end', changed: [{from: 0.15, code: 34}]}
      - {name: ArrayPushDefined, code: 35, status: implemented, operands: 'arr, value', effect: 'arr gains value unless it is Undefined', from: 0.15}
      - {name: ArrayCreate, code: 33, status: implemented, operands: 'params_index', effect: 'dest = an array of elements', changed: [{from: 0.15, code: 36}]}
      - {name: SetNew, code: 34, status: implemented, operands: 'dest', effect: 'dest = an empty set', changed: [{from: 0.15, code: 37}]}
      - {name: SetAdd, code: 35, status: implemented, operands: 'set, value', effect: 'set gains value', changed: [{from: 0.15, code: 38}]}
      - {name: SetCreate, code: 36, status: implemented, operands: 'params_index', effect: 'dest = a set of elements', changed: [{from: 0.15, code: 39}]}
  - category: Indexing
    opcodes:
      - {name: Index, code: 28, status: implemented, operands: 'dest, container, key', effect: 'dest = container[key]', changed: [{from: 0.15, code: 30}]}
      - {name: IndexLiteral, code: 29, status: implemented, operands: 'dest, container, literal_idx', effect: 'dest = container[literal]', changed: [{from: 0.15, code: 31}]}
      - {name: ChainedIndex, code: 30, status: implemented, operands: 'params_index', effect: 'dest = root[a][b]...', changed: [{from: 0.15, code: 32}]}
      - {name: Contains, code: 37, status: implemented, operands: 'dest, collection, value', effect: 'dest = value in collection', changed: [{from: 0.15, code: 40}]}
      - {name: Count, code: 38, status: implemented, operands: 'dest, collection', effect: 'dest = the size of collection', changed: [{from: 0.15, code: 41}]}
  - category: Iteration
    opcodes:
      - {name: LoopStart, code: 41, status: implemented, operands: 'params_index', effect: 'opens a loop', changed: [{from: 0.15, code: 46}]}
      - {name: LoopNext, code: 42, status: implemented, operands: 'body_start, loop_end', effect: 'ends an iteration', changed: [{from: 0.15, code: 47}]}
      - {name: ComprehensionBegin, code: 49, status: implemented, operands: 'params_index', effect: 'opens a comprehension', changed: [{from: 0.15, code: 54}]}
      - {name: ComprehensionYield, code: 50, status: implemented, operands: 'value_reg, key_reg', effect: 'adds to the comprehension', changed: [{from: 0.15, code: 55}]}
      - {name: ComprehensionEnd, code: 51, status: implemented, operands: 'none', effect: 'closes the comprehension', changed: [{from: 0.15, code: 56}]}
  - category: Azure Policy
    opcodes:
      - {name: PolicyCondition, code: 57, status: implemented, operands: 'dest, left, right, op', effect: 'dest = left op right', from: 0.15, feature: azure-policy}
      - {name: LogicalBlockStart, code: 58, status: implemented, operands: 'mode, result, end_pc', effect: 'result = false', from: 0.15, feature: azure-policy}
      - {name: AllOfNext, code: 59, status: implemented, operands: 'check, result, end_pc', effect: 'leaves with false unless check is true', from: 0.15, feature: azure-policy}
      - {name: AnyOfNext, code: 60, status: implemented, operands: 'check, result, end_pc', effect: 'leaves with true if check is true', from: 0.15, feature: azure-policy}
      - {name: LogicalBlockEnd, code: 61, status: implemented, operands: 'mode, result', effect: 'result = true for AllOf', from: 0.15, feature: azure-policy}
