# The name, and what an adapter can be asked. The first command is the one that a case without steps gives.
name: tally
faults: [StackUnderflow, DivisionByZero]
commands:
  run:
    about: Runs a program on the stack that earlier commands have left.
    arguments: {code: program}
    reply: {stack: 'integer[]'}
  clear:
    about: Empties the stack.
