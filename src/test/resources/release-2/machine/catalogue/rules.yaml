# A rule whose id starts with an opcode's name is about that opcode. Its basis says whether it is required.
sections:
  - section: The stack
    rules:
      - {id: PUSH.1, basis: stated, text: PUSH puts its operand on the stack.}
      - {id: STACK.1, basis: stated, text: 'The stack lasts from one program to the next, until it is cleared.'}
      - id: STACK.2
        basis: inferred
        text: An instruction that finds too few values is a StackUnderflow.
        argument: It has no result without them.
        opcodes: [SUB, DIV]
  - section: Arithmetic
    rules:
      - {id: SUB.1, basis: stated, text: SUB takes the upper value from the deeper one.}
      - {id: DIV.1, basis: stated, text: DIV divides the deeper value by the upper one.}
      - {id: DIV.2, basis: stated, text: DIV by zero is a DivisionByZero.}
      - {id: DIV.3, basis: choice, text: DIV rounds down.}
