# The 69 opcodes of the Rholang VM. An effect reads `before -- after`, with the top of the stack on the right.
# The document's matrix has the statuses implemented, placeholder and planned, and omits feature, roadmap and reserved.
categories:
  - category: Control
    opcodes:
      - {name: NOP, code: 0x00, status: implemented, operands: none, effect: '--'}
      - {name: JUMP, code: 0x01, status: implemented, operands: target, effect: '--'}
      - {name: BRANCH_TRUE, code: 0x02, status: implemented, operands: target, effect: 'Bool --'}
      - {name: BRANCH_FALSE, code: 0x03, status: implemented, operands: target, effect: 'Bool --'}
      - {name: BRANCH_SUCCESS, code: 0x04, status: implemented, operands: target, effect: 'Bool --'}
      - {name: RETURN, code: 0x05, status: reserved}
      - {name: HALT, code: 0x06, status: implemented, operands: none, effect: '--'}
  - category: Stack/Push
    opcodes:
      - {name: PUSH_INT, code: 0x10, status: implemented, operands: signed value, effect: '-- Int'}
      - {name: PUSH_STR, code: 0x11, status: implemented, operands: pool index, effect: '-- Str'}
      - {name: PUSH_BOOL, code: 0x12, status: implemented, operands: op1, effect: '-- Bool'}
      - {name: PUSH_PROC, code: 0x13, status: reserved}
      - {name: PUSH_NAME, code: 0x14, status: roadmap}
      - {name: PUSH_NIL, code: 0x15, status: implemented, operands: none, effect: '-- Nil'}
      - {name: POP, code: 0x16, status: implemented, operands: none, effect: 'a --'}
      - {name: DUP, code: 0x17, status: feature, feature: stack-ops, operands: none, effect: 'a -- a a'}
      - {name: SWAP, code: 0x18, status: feature, feature: stack-ops, operands: none, effect: 'a b -- b a'}
      - {name: PUSH_CONST, code: 0x19, status: feature, feature: numerics, operands: pool index, effect: '-- a'}
  - category: Arithmetic
    opcodes:
      - {name: ADD, code: 0x30, status: implemented, operands: none, effect: 'a b -- a+b'}
      - {name: SUB, code: 0x31, status: implemented, operands: none, effect: 'a b -- a-b'}
      - {name: MUL, code: 0x32, status: implemented, operands: none, effect: 'a b -- a*b'}
      - {name: DIV, code: 0x33, status: implemented, operands: none, effect: 'a b -- a/b'}
      - {name: MOD, code: 0x34, status: implemented, operands: none, effect: 'a b -- a%b'}
      - {name: NEG, code: 0x35, status: implemented, operands: none, effect: 'a -- -a'}
  - category: Compare
    opcodes:
      - {name: CMP_EQ, code: 0x40, status: implemented, operands: none, effect: 'a b -- Bool'}
      - {name: CMP_NEQ, code: 0x41, status: implemented, operands: none, effect: 'a b -- Bool'}
      - {name: CMP_LT, code: 0x42, status: implemented, operands: none, effect: 'a b -- Bool'}
      - {name: CMP_LTE, code: 0x43, status: implemented, operands: none, effect: 'a b -- Bool'}
      - {name: CMP_GT, code: 0x44, status: implemented, operands: none, effect: 'a b -- Bool'}
      - {name: CMP_GTE, code: 0x45, status: implemented, operands: none, effect: 'a b -- Bool'}
  - category: Logic
    opcodes:
      - {name: NOT, code: 0x50, status: implemented, operands: none, effect: 'Bool -- Bool'}
      - {name: AND, code: 0x51, status: implemented, operands: none, effect: 'Bool Bool -- Bool'}
      - {name: OR, code: 0x52, status: implemented, operands: none, effect: 'Bool Bool -- Bool'}
  - category: Collections
    opcodes:
      - {name: CREATE_LIST, code: 0x60, status: implemented, operands: count, effect: 'a1 .. an -- List'}
      - {name: CREATE_TUPLE, code: 0x61, status: implemented, operands: count, effect: 'a1 .. an -- Tuple'}
      - {name: CREATE_MAP, code: 0x62, status: implemented, operands: count of pairs, effect: 'k1 v1 .. kn vn -- Map'}
      - {name: CONCAT, code: 0x63, status: implemented, operands: none, effect: 'a b -- ab'}
      - {name: DIFF, code: 0x64, status: implemented, operands: none, effect: 'List List -- List'}
      - {name: INTERPOLATE, code: 0x65, status: reserved}
  - category: Locals
    opcodes:
      - {name: LOAD_VAR, code: 0x20, status: reserved}
      - {name: LOAD_LOCAL, code: 0x21, status: implemented, operands: local index, effect: '-- a'}
      - {name: STORE_LOCAL, code: 0x22, status: implemented, operands: local index, effect: 'a --'}
      - {name: ALLOC_LOCAL, code: 0x23, status: implemented, operands: none, effect: '--'}
      - {name: LOAD_ENV, code: 0x24, status: reserved}
      - {name: STORE_ENV, code: 0x25, status: reserved}
  - category: Continuations
    opcodes:
      - {name: CONT_STORE, code: 0x87, status: implemented, operands: none, effect: 'a -- id'}
      - {name: CONT_RESUME, code: 0x88, status: implemented, operands: none, effect: 'id -- a'}
  - category: RSpace
    opcodes:
      - {name: TELL, code: 0x80, status: implemented, operands: kind, effect: 'Name a -- true'}
      - {name: ASK, code: 0x81, status: implemented, operands: kind, effect: 'Name -- a'}
      - {name: ASK_NB, code: 0x82, status: roadmap}
      - {name: PEEK, code: 0x83, status: implemented, operands: kind, effect: 'Name -- a'}
      - {name: NAME_CREATE, code: 0x84, status: implemented, operands: kind, effect: '-- Name'}
      - {name: NAME_QUOTE, code: 0x85, status: roadmap}
      - {name: NAME_UNQUOTE, code: 0x86, status: roadmap}
  - category: Pattern
    opcodes:
      - {name: PATTERN, code: 0x90, status: placeholder, operands: none, effect: '-- Nil'}
      - {name: MATCH_TEST, code: 0x91, status: placeholder, operands: none, effect: 'a b -- true'}
      - {name: EXTRACT_BINDINGS, code: 0x92, status: placeholder, operands: none, effect: '-- Map'}
  - category: Process ops
    opcodes:
      - {name: SPAWN_ASYNC, code: 0x70, status: implemented, operands: count, effect: 'Par1 .. Parn -- Par'}
      - {name: EVAL, code: 0x71, status: implemented, operands: none, effect: 'a -- results'}
      - {name: EVAL_BOOL, code: 0x72, status: roadmap}
      - {name: EVAL_STAR, code: 0x73, status: roadmap}
      - {name: EXEC, code: 0x74, status: planned}
      - {name: PROC_NEG, code: 0x75, status: reserved}
  - category: Bundles
    opcodes:
      - {name: BUNDLE_BEGIN, code: 0x89, status: planned}
      - {name: BUNDLE_END, code: 0x8A, status: planned}
  - category: Methods
    opcodes:
      - {name: LOAD_METHOD, code: 0xB0, status: planned}
      - {name: INVOKE_METHOD, code: 0xB1, status: planned}
  - category: References
    opcodes:
      - {name: COPY, code: 0xA0, status: reserved}
      - {name: MOVE, code: 0xA1, status: reserved}
      - {name: REF, code: 0xA2, status: reserved}
