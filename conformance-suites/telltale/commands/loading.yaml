# What a load checks of commands and operations. Each refused image is a sound one with a single change.
machine: telltale

define:
  refused: &refused {fault: InvalidCodeImage, statuses: []}
  loaded: &loaded {statuses: [Ready]}

cases:
  - name: an image with <what> is <verdict>
    rules: [DECLARE_COMMAND.2]
    steps:
      - {do: set_up, image: {A: {code: "<first>\n<second>\nHalt"}}, expect: <expected>}
    table:
      - [what, first, second, verdict, expected]
      - [two commands of one interface, &put 'DeclareCommand Store, put, false', 'DeclareCommand Store, get, false', loaded, *loaded]
      - [one name in two interfaces, *put, 'DeclareCommand Cache, put, false', loaded, *loaded]
      - [a declaration twice, *put, *put, refused, *refused]
      - [a command that both may and may not block, *put, 'DeclareCommand Store, put, true', refused, *refused]
      - [a declaration after a Yield, Yield, *put, refused, *refused]
      - [an interface without a name, "DeclareCommand '', put, false", '', refused, *refused]
      - [a command without a name, "DeclareCommand Store, '', false", '', refused, *refused]

  - name: a command is refused when <what>
    rules: [NOMINAL_COMMAND.6]
    steps:
      - do: set_up
        image:
          A:
            type: '!B{done. end, failed. end}'
            code: |
              <declared>
              NominalCommand {interface_name: Store, operation_name: put, may_block: false}, save, A, 9, r1, ok, err
              ok: Offer r0, done
              Halt
              err: Offer r0, failed
              Halt
          B: {type: '?A{done. end, failed. end}', code: "DeclareCommand Store, put, false\nChoose r0, {done: 2, failed: 2}\nHalt"}
        expect: {fault: InvalidCodeImage}
    table:
      - [what, declared]
      - [only another role declares it, '']
      - [another interface is declared, 'DeclareCommand Cache, put, false']
      - [another command is declared, 'DeclareCommand Store, get, false']
      - [it is declared as one that may block, 'DeclareCommand Store, put, true']

  - name: a command with <what> is <verdict>
    rules: [NOMINAL_COMMAND.7]
    steps:
      - do: set_up
        image:
          A:
            code: |
              DeclareCommand Store, put, false
              early: Offer r0, done
              Halt
              call: NominalCommand Store.put, <operands>
              ok: Offer r0, done
              Halt
              err: Offer r0, failed
              Halt
              copy: Offer r1, done
              halt: Halt
              busy: Offer r0, done
              Yield
              Halt
              last: Offer r0, done
        expect: <expected>
    table:
      - [what, operands, verdict, expected]
      - [sound operands, 'save, A, 1, r65535, ok, err', loaded, *loaded]
      - [another role, 'save, B, 9, r1, ok, err', refused, *refused]
      - [no operation, "'', A, 9, r1, ok, err", refused, *refused]
      - [its result in r0, 'save, A, 9, r0, ok, err', refused, *refused]
      - [one ending for both, 'save, A, 9, r1, ok, ok', refused, *refused]
      - [an on_ok before it, 'save, A, 9, r1, early, err', refused, *refused]
      - [an on_err before it, 'save, A, 9, r1, ok, early', refused, *refused]
      - [itself for an ending, 'save, A, 9, r1, call, err', refused, *refused]
      - [an ending past the program, 'save, A, 9, r1, ok, 99', refused, *refused]
      - [an ending that offers on r1, 'save, A, 9, r1, copy, err', refused, *refused]
      - [an ending that only halts, 'save, A, 9, r1, ok, halt', refused, *refused]
      - [an ending that does more, 'save, A, 9, r1, busy, err', refused, *refused]
      - [an ending without a Halt, 'save, A, 9, r1, ok, last', refused, *refused]

  - name: an ending with <what> is <verdict>
    rules: [NOMINAL_COMMAND.7]
    steps:
      - do: set_up
        image:
          A:
            code: |
              DeclareCommand Store, put, false
              OperationLifecycle Begin, load, A, 9, []
              OperationLifecycle Begin, save, A, 9, [3]
              NominalCommand Store.put, save, A, 9, r1, ok, err
              ok: Offer r0, done
              <first>
              <second>
              Halt
              err: Offer r0, failed
              Halt
              OperationLifecycle Invalidate, save
              OperationLifecycle Invalidate, load
        expect: <expected>
    table:
      - [what, first, second, verdict, expected]
      - [an Await alone, &await 'OperationLifecycle Await, save', '', loaded, *loaded]
      - [an Await and a Resolve, *await, &resolve 'OperationLifecycle Resolve, save, Success', loaded, *loaded]
      - [a Resolve and an Await, *resolve, *await, refused, *refused]
      - [two Awaits, *await, *await, refused, *refused]
      - [an Invalidate, &invalidate 'OperationLifecycle Invalidate, save', '', refused, *refused]
      - [the Await of another operation, 'OperationLifecycle Await, load', '', refused, *refused]
      - [the Resolve of another operation, 'OperationLifecycle Resolve, load, Success', '', refused, *refused]

  - name: an operation with <what> is <verdict>
    rules: [OPERATION_LIFECYCLE.9]
    steps:
      - {do: set_up, image: {A: {code: "<first>\n<second>\n<third>\nHalt"}}, expect: <expected>}
    table:
      - [what, first, second, third, verdict, expected]
      - [a Resolve, &begin 'OperationLifecycle Begin, save, A, 1, []', *resolve, '', loaded, *loaded]
      - [another role, 'OperationLifecycle Begin, save, B, 9, []', *resolve, '', refused, *refused]
      - [no name, "OperationLifecycle Begin, '', A, 9, []", "OperationLifecycle Invalidate, ''", '', refused, *refused]
      - [no end, *begin, *await, '', refused, *refused]
      - [no end after its second Begin, *begin, *resolve, *begin, refused, *refused]
      - [an Await before its Begin, *await, *begin, *resolve, refused, *refused]
      - [an Invalidate and no Begin, *invalidate, '', '', refused, *refused]
      - [a Resolve of another name, *begin, *resolve, 'OperationLifecycle Resolve, load, Success', refused, *refused]
      - [the outcome Timeout, *begin, 'OperationLifecycle Resolve, save, Timeout', '', refused, *refused]

  - name: an operation of a role without a name is refused
    rules: [OPERATION_LIFECYCLE.9]
    steps:
      - do: set_up
        image: {'': {code: "OperationLifecycle Begin, save, '', 9, []\nOperationLifecycle Invalidate, save\nHalt"}}
        expect: *refused

  - name: an operation whose children are <what> is <verdict>
    rules: [OPERATION_LIFECYCLE.9]
    steps:
      - do: set_up
        image:
          A:
            code: |
              DeclareCommand Store, put, false
              early: NominalCommand Store.put, save, A, 9, r1, ok, err
              begin: OperationLifecycle Begin, save, A, <budget>, <children>
              call: NominalCommand Store.put, save, A, 9, r1, ok, err
              other: NominalCommand Store.put, load, A, 9, r1, ok, err
              ok: Offer r0, done
              Halt
              err: Offer r0, failed
              Halt
              OperationLifecycle Invalidate, save
        expect: <expected>
    table:
      - [what, children, budget, verdict, expected]
      - [its later command, '[call]', 9, loaded, *loaded]
      - [of another budget, '[call]', 8, refused, *refused]
      - [none, '[]', 9, refused, *refused]
      - [one command twice, '[call, call]', 9, refused, *refused]
      - [also an earlier command, '[call, early]', 9, refused, *refused]
      - [also the command of another operation, '[call, other]', 9, refused, *refused]
      - [also an Offer, '[call, ok]', 9, refused, *refused]
      - [also the end of the program, '[call, 10]', 9, refused, *refused]
