# The 34 opcodes of the real RoboSharp runtime, and the five that only its specification names.
# An effect reads `before -- after`, with the top of the stack on the right.
categories:
  - category: Stack
    opcodes:
      - {name: Nop, code: 0, status: implemented, operands: 'none', effect: '--'}
      - {name: Pop, code: 1, status: implemented, operands: 'none', effect: 'a --'}
      - {name: Dup, code: 2, status: implemented, operands: 'none', effect: 'a -- a a'}
      - {name: PushInt, code: 3, status: implemented, operands: 'value', effect: '-- Int'}
      - {name: PushBool, code: 4, status: implemented, operands: 'value', effect: '-- Bool'}
      - {name: PushNumber, code: 5, status: implemented, operands: 'table index', effect: '-- Number'}
      - {name: PushString, code: 6, status: implemented, operands: 'table index', effect: '-- String'}
  - category: Locals
    opcodes:
      - {name: LoadLocal, code: 7, status: implemented, operands: 'slot', effect: '-- a'}
      - {name: StoreLocal, code: 8, status: implemented, operands: 'slot', effect: 'a --'}
  - category: Arithmetic
    opcodes:
      - {name: Add, code: 9, status: implemented, operands: 'none', effect: 'x y -- x+y'}
      - {name: Sub, code: 10, status: implemented, operands: 'none', effect: 'x y -- x-y'}
      - {name: Mul, code: 11, status: implemented, operands: 'none', effect: 'x y -- x*y'}
      - {name: Div, code: 12, status: implemented, operands: 'none', effect: 'x y -- x/y'}
      - {name: Neg, code: 13, status: implemented, operands: 'none', effect: 'x -- -x'}
      - {name: ConvNumberToInt, code: 33, status: implemented, operands: 'none', effect: 'Number -- Int'}
  - category: Compare
    opcodes:
      - {name: EqInt, code: 14, status: implemented, operands: 'none', effect: 'x y -- Bool'}
      - {name: NeInt, code: 15, status: implemented, operands: 'none', effect: 'x y -- Bool'}
      - {name: Lt, code: 16, status: implemented, operands: 'none', effect: 'x y -- Bool'}
      - {name: Le, code: 17, status: implemented, operands: 'none', effect: 'x y -- Bool'}
      - {name: Gt, code: 18, status: implemented, operands: 'none', effect: 'x y -- Bool'}
      - {name: Ge, code: 19, status: implemented, operands: 'none', effect: 'x y -- Bool'}
  - category: Logic
    opcodes:
      - {name: And, code: 20, status: implemented, operands: 'none', effect: 'Bool Bool -- Bool'}
      - {name: Or, code: 21, status: implemented, operands: 'none', effect: 'Bool Bool -- Bool'}
      - {name: Not, code: 22, status: implemented, operands: 'none', effect: 'Bool -- Bool'}
  - category: Control
    opcodes:
      - {name: Jump, code: 23, status: implemented, operands: 'target', effect: '--'}
      - {name: JumpIfFalse, code: 24, status: implemented, operands: 'target', effect: 'Bool --'}
      - {name: JumpIfTrue, code: 25, status: implemented, operands: 'target', effect: 'Bool --'}
      - {name: Call, code: 26, status: implemented, operands: 'function, count', effect: 'arguments -- result, if any'}
      - {name: CallBuiltin, code: 27, status: implemented, operands: 'builtin, count', effect: 'arguments -- result, if any'}
      - {name: Return, code: 28, status: implemented, operands: 'none', effect: 'result, if any --'}
  - category: Arrays
    opcodes:
      - {name: NewIntArray, code: 29, status: implemented, operands: 'none', effect: 'length -- Array'}
      - {name: ArrayLen, code: 30, status: implemented, operands: 'none', effect: 'Array -- Int'}
      - {name: ArrayGet, code: 31, status: implemented, operands: 'none', effect: 'Array index -- Int'}
      - {name: ArraySet, code: 32, status: implemented, operands: 'none', effect: 'Array index Int --'}
      - {name: NewArray, status: specified, operands: 'none', effect: '-- Array'}
      - {name: ArrayLength, status: specified, operands: 'none', effect: 'Array -- Int'}
      - {name: ArrayAdd, status: specified, operands: 'none', effect: 'Array Int --'}
      - {name: ArrayGetLast, status: specified, operands: 'none', effect: 'Array -- Int'}
      - {name: ArrayTakeLast, status: specified, operands: 'none', effect: 'Array -- Int'}
