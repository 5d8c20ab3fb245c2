cases:
  - name: PUSH puts its operand on top
    rules: [PUSH.1]
    code: |
      PUSH 1
      PUSH -2
    expect: {stack: [1, -2]}

  - name: <opcode> of <deeper> and <upper> is <result>
    rules: [<rule>]
    code: |
      PUSH <deeper>
      PUSH <upper>
      <opcode>
    expect: {stack: [<result>]}
    table:
      - [opcode, deeper, upper, result, rule]
      - [SUB, 10, 3, 7, SUB.1]
      - [SUB, 3, 10, -7, SUB.1]
      - [DIV, 12, 4, 3, DIV.1]
      - [DIV, -7, 2, -4, DIV.3]

  - name: DIV by zero faults
    rules: [DIV.2]
    code: |
      PUSH 1
      PUSH 0
      DIV
    expect: {fault: DivisionByZero}

  - name: <opcode> needs two values
    rules: [STACK.2]
    code: |
      PUSH 1
      <opcode>
    expect: {fault: StackUnderflow}
    table: [[opcode], [SUB], [DIV]]
