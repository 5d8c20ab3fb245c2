# The 52 instructions of the Regorus RVM. A code is the instruction's tag in the binary form.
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
      - {name: Move, code: 7, status: implemented, operands: 'dest, src', effect: 'dest = src'}
  - category: Arithmetic
    opcodes:
      - {name: Add, code: 8, status: implemented, operands: 'dest, left, right', effect: 'dest = left + right'}
      - {name: Sub, code: 9, status: implemented, operands: 'dest, left, right', effect: 'dest = left - right'}
      - {name: Mul, code: 10, status: implemented, operands: 'dest, left, right', effect: 'dest = left * right'}
      - {name: Div, code: 11, status: implemented, operands: 'dest, left, right', effect: 'dest = left / right'}
      - {name: Mod, code: 12, status: implemented, operands: 'dest, left, right', effect: 'dest = left % right'}
  - category: Compare
    opcodes:
      - {name: Eq, code: 13, status: implemented, operands: 'dest, left, right', effect: 'dest = left == right'}
      - {name: Ne, code: 14, status: implemented, operands: 'dest, left, right', effect: 'dest = left != right'}
      - {name: Lt, code: 15, status: implemented, operands: 'dest, left, right', effect: 'dest = left < right'}
      - {name: Le, code: 16, status: implemented, operands: 'dest, left, right', effect: 'dest = left <= right'}
      - {name: Gt, code: 17, status: implemented, operands: 'dest, left, right', effect: 'dest = left > right'}
      - {name: Ge, code: 18, status: implemented, operands: 'dest, left, right', effect: 'dest = left >= right'}
  - category: Logic
    opcodes:
      - {name: And, code: 19, status: implemented, operands: 'dest, left, right', effect: 'dest = left and right'}
      - {name: Or, code: 20, status: implemented, operands: 'dest, left, right', effect: 'dest = left or right'}
      - {name: Not, code: 21, status: implemented, operands: 'dest, operand', effect: 'dest = not operand'}
  - category: Calls
    opcodes:
      - {name: BuiltinCall, code: 22, status: implemented, operands: 'params_index', effect: 'dest = builtin(args)'}
      - {name: HostAwait, code: 23, status: implemented, operands: 'dest, arg, id', effect: "dest = the host's answer"}
      - {name: FunctionCall, code: 24, status: implemented, operands: 'params_index', effect: 'dest = rule(args)'}
      - {name: CallRule, code: 43, status: implemented, operands: 'dest, rule_index', effect: "dest = the rule's result"}
      - {name: RuleInit, code: 44, status: implemented, operands: 'result_reg, rule_index', effect: "prepares the rule's result"}
      - {name: VirtualDataDocumentLookup, code: 45, status: implemented, operands: 'params_index', effect: 'dest = data[a][b]..., through rules'}
  - category: Control
    opcodes:
      - {name: Return, code: 25, status: implemented, operands: 'value', effect: 'ends with value'}
      - {name: AssertCondition, code: 39, status: implemented, operands: 'condition', effect: 'fails on false or Undefined'}
      - {name: AssertNotUndefined, code: 40, status: implemented, operands: 'register', effect: 'fails on Undefined'}
      - {name: DestructuringSuccess, code: 46, status: implemented, operands: 'none', effect: 'ends the block'}
      - {name: RuleReturn, code: 47, status: implemented, operands: 'none', effect: 'ends the block'}
      - {name: Halt, code: 48, status: implemented, operands: 'none', effect: 'ends with register 0'}
  - category: Collections
    opcodes:
      - {name: ObjectSet, code: 26, status: implemented, operands: 'obj, key, value', effect: 'obj[key] = value'}
      - {name: ObjectCreate, code: 27, status: implemented, operands: 'params_index', effect: 'dest = template with fields'}
      - {name: ArrayNew, code: 31, status: implemented, operands: 'dest', effect: 'dest = an empty array'}
      - {name: ArrayPush, code: 32, status: implemented, operands: 'arr, value', effect: 'arr gains value at its end'}
      - {name: ArrayCreate, code: 33, status: implemented, operands: 'params_index', effect: 'dest = an array of elements'}
      - {name: SetNew, code: 34, status: implemented, operands: 'dest', effect: 'dest = an empty set'}
      - {name: SetAdd, code: 35, status: implemented, operands: 'set, value', effect: 'set gains value'}
      - {name: SetCreate, code: 36, status: implemented, operands: 'params_index', effect: 'dest = a set of elements'}
  - category: Indexing
    opcodes:
      - {name: Index, code: 28, status: implemented, operands: 'dest, container, key', effect: 'dest = container[key]'}
      - {name: IndexLiteral, code: 29, status: implemented, operands: 'dest, container, literal_idx', effect: 'dest = container[literal]'}
      - {name: ChainedIndex, code: 30, status: implemented, operands: 'params_index', effect: 'dest = root[a][b]...'}
      - {name: Contains, code: 37, status: implemented, operands: 'dest, collection, value', effect: 'dest = value in collection'}
      - {name: Count, code: 38, status: implemented, operands: 'dest, collection', effect: 'dest = the size of collection'}
  - category: Iteration
    opcodes:
      - {name: LoopStart, code: 41, status: implemented, operands: 'params_index', effect: 'opens a loop'}
      - {name: LoopNext, code: 42, status: implemented, operands: 'body_start, loop_end', effect: 'ends an iteration'}
      - {name: ComprehensionBegin, code: 49, status: implemented, operands: 'params_index', effect: 'opens a comprehension'}
      - {name: ComprehensionYield, code: 50, status: implemented, operands: 'value_reg, key_reg', effect: 'adds to the comprehension'}
      - {name: ComprehensionEnd, code: 51, status: implemented, operands: 'none', effect: 'closes the comprehension'}
