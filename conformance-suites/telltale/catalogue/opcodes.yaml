# The 21 instructions of the Telltale VM, in the document's six families, and the three of edition 22.
categories:
  - category: Communication
    opcodes:
      - {name: Send, status: implemented, operands: 'chan, val', effect: 'sends val to the partner'}
      - {name: Receive, status: implemented, operands: 'chan, dst', effect: 'dst = the next message'}
      - {name: Offer, status: implemented, operands: 'chan, label', effect: 'sends a label'}
      - {name: Choose, status: implemented, operands: 'chan, table', effect: 'jumps by the next label'}
  - category: Session lifecycle
    opcodes:
      - {name: Open, status: implemented, operands: 'roles, local_types, handlers, dsts', effect: 'dsts = the endpoints of a new session'}
      - {name: Close, status: implemented, operands: 'session', effect: 'closes a session'}
  - category: Effect and guard
    opcodes:
      - {name: Invoke, status: implemented, operands: 'action, dst', effect: 'calls the handler', changed: [{from: 22, operands: 'action'}]}
      - {name: Acquire, status: implemented, operands: 'layer, dst', effect: 'dst = evidence'}
      - {name: Release, status: implemented, operands: 'layer, evidence', effect: 'gives evidence back'}
  - category: Speculation
    opcodes:
      - {name: Fork, status: implemented, operands: 'ghost', effect: 'takes a checkpoint'}
      - {name: Join, status: implemented, operands: 'none', effect: 'drops the checkpoint'}
      - {name: Abort, status: implemented, operands: 'none', effect: 'restores the checkpoint'}
  - category: Ownership and knowledge
    opcodes:
      - {name: Transfer, status: implemented, operands: 'endpoint, target, bundle', effect: 'gives an endpoint away'}
      - {name: Tag, status: implemented, operands: 'fact, dst', effect: 'records a fact'}
      - {name: Check, status: implemented, operands: 'knowledge, target, dst', effect: 'dst = whether the fact may flow'}
  - category: Control
    opcodes:
      - {name: Set, status: implemented, operands: 'dst, val', effect: 'dst = val'}
      - {name: Move, status: implemented, operands: 'dst, src', effect: 'dst = src'}
      - {name: Jump, status: implemented, operands: 'target', effect: 'pc = target'}
      - {name: Spawn, status: implemented, operands: 'target, args', effect: 'starts a child'}
      - {name: Yield, status: implemented, operands: 'none', effect: 'lets others run'}
      - {name: Halt, status: implemented, operands: 'none', effect: 'ends the coroutine'}
  - category: Commands and operations
    opcodes:
      - {name: DeclareCommand, from: 22, status: implemented, operands: 'interface_name, operation_name, may_block', effect: 'declares a command'}
      - {name: NominalCommand, from: 22, status: implemented, operands: 'declaration, enclosing_operation, role, budget_ticks, result, on_ok, on_err', effect: 'result = the answer to a command, and jumps by it'}
      - {name: OperationLifecycle, from: 22, status: implemented, operands: 'transition', effect: 'begins, awaits, resolves or invalidates an operation'}
