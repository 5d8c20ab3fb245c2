# The 46 operations of ICN-COVM. An effect reads `before -- after`, with the top of the stack on the right.
categories:
  - category: Stack
    opcodes:
      - {name: Push, status: implemented, operands: 'number', effect: '-- n'}
      - {name: Pop, status: implemented, operands: 'none', effect: 'a --'}
      - {name: Dup, status: implemented, operands: 'none', effect: 'a -- a a'}
      - {name: Swap, status: implemented, operands: 'none', effect: 'a b -- b a'}
      - {name: Over, status: implemented, operands: 'none', effect: 'a b -- a b a'}
      - {name: Nop, status: implemented, operands: 'none', effect: '--'}
  - category: Arithmetic
    opcodes:
      - {name: Add, status: implemented, operands: 'none', effect: 'a b -- a+b'}
      - {name: Sub, status: implemented, operands: 'none', effect: 'a b -- a-b'}
      - {name: Mul, status: implemented, operands: 'none', effect: 'a b -- a*b'}
      - {name: Div, status: implemented, operands: 'none', effect: 'a b -- a/b'}
      - {name: Mod, status: implemented, operands: 'none', effect: 'a b -- remainder'}
      - {name: Negate, status: implemented, operands: 'none', effect: 'a -- -a'}
  - category: Logic
    opcodes:
      - {name: Eq, status: implemented, operands: 'none', effect: 'a b -- truth'}
      - {name: Gt, status: implemented, operands: 'none', effect: 'a b -- truth'}
      - {name: Lt, status: implemented, operands: 'none', effect: 'a b -- truth'}
      - {name: Not, status: implemented, operands: 'none', effect: 'a -- truth'}
      - {name: And, status: implemented, operands: 'none', effect: 'a b -- truth'}
      - {name: Or, status: implemented, operands: 'none', effect: 'a b -- truth'}
  - category: Memory and storage
    opcodes:
      - {name: Store, status: implemented, operands: 'name', effect: 'a --'}
      - {name: Load, status: implemented, operands: 'name', effect: '-- a'}
      - {name: StoreP, status: implemented, feature: storage, operands: 'key', effect: 'a --'}
      - {name: LoadP, status: implemented, feature: storage, operands: 'key', effect: '-- a'}
  - category: Control
    opcodes:
      - {name: If, status: implemented, operands: 'condition, then, else_', effect: 'truth --'}
      - {name: While, status: implemented, operands: 'condition, body', effect: '--'}
      - {name: Loop, status: implemented, operands: 'count, body', effect: '--'}
      - {name: Break, status: implemented, operands: 'none', effect: '--'}
      - {name: Continue, status: implemented, operands: 'none', effect: '--'}
      - {name: Match, status: implemented, operands: 'value, cases, default', effect: 'a --'}
  - category: Functions
    opcodes:
      - {name: Def, status: implemented, operands: 'name, params, body', effect: '--'}
      - {name: Call, status: implemented, operands: 'name', effect: 'arguments -- results'}
      - {name: Return, status: implemented, operands: 'none', effect: '--'}
  - category: Events
    opcodes:
      - {name: Emit, status: implemented, operands: 'text', effect: '--'}
      - {name: EmitEvent, status: implemented, operands: 'category, message', effect: '--'}
      - {name: DumpStack, status: implemented, operands: 'none', effect: '--'}
      - {name: DumpMemory, status: implemented, operands: 'none', effect: '--'}
      - {name: DumpState, status: implemented, operands: 'none', effect: '--'}
  - category: Assertions
    opcodes:
      - {name: AssertTop, status: implemented, operands: 'number', effect: 'a --'}
      - {name: AssertMemory, status: implemented, operands: 'key, expected', effect: '--'}
      - {name: AssertEqualStack, status: implemented, operands: 'depth', effect: '--'}
  - category: Governance
    opcodes:
      - {name: RankedVote, status: implemented, operands: 'candidates, ballots', effect: 'choices -- winner'}
      - {name: LiquidDelegate, status: implemented, operands: 'from, to', effect: '--'}
      - {name: VoteThreshold, status: implemented, operands: 'threshold', effect: 'support -- truth'}
      - {name: QuorumThreshold, status: implemented, operands: 'threshold', effect: 'cast possible -- truth'}
  - category: Identity
    opcodes:
      - {name: VerifyIdentity, status: implemented, feature: identity, operands: 'identity_id, message, signature', effect: '-- truth'}
      - {name: CheckMembership, status: implemented, feature: identity, operands: 'identity_id, namespace', effect: '-- truth'}
      - {name: CheckDelegation, status: implemented, feature: identity, operands: 'delegator_id, delegate_id', effect: '-- truth'}
