categories:
  - category: Stack
    opcodes:
      - {name: PUSH, status: implemented, operands: an integer, effect: '-- n'}
  - category: Arithmetic
    opcodes:
      - {name: SUB, status: implemented, operands: none, effect: 'a b -- a-b'}
      - {name: DIV, status: implemented, operands: none, effect: 'a b -- a/b'}
