# The code that compile gives for each node of a local type.
machine: telltale

cases:
  - name: a single branch is followed by Invoke in <type>
    rules: [<rule>]
    steps: &compiles
      - {do: compile, type: <type>, expect: {program: <program>}}
    table:
      - [type, rule, program]
      - ['!B{m. end}', COMPILE.1, [Send, Invoke, Halt]]
      - ['!B{m:Nat. !C{n. end}}', COMPILE.1, [Send, Invoke, Send, Invoke, Halt]]
      - ['!B{m. ?B{n. end}}', COMPILE.1, [Send, Invoke, Receive, Invoke, Halt]]
      - ['?A{m. end}', COMPILE.3, [Receive, Invoke, Halt]]
      - ['?A{m:Bool. ?C{n. end}}', COMPILE.3, [Receive, Invoke, Receive, Invoke, Halt]]
      - ['?A{m. !A{n. end}}', COMPILE.3, [Receive, Invoke, Send, Invoke, Halt]]

  - name: the first label is offered in <type>
    rules: [COMPILE.2]
    steps: *compiles
    table:
      - [type, program]
      - ['!B{a. end, b. end}', [{Offer: {label: a}}, Halt]]
      - ['!B{z. end, a. !B{m. end}}', [{Offer: {label: z}}, Halt]]
      - ['!B{m. ?B{n. end}, a. end, z. end}', [{Offer: {label: m}}, Receive, Invoke, Halt]]
      - ['!B{a. !B{d. end, c. end}, b. end}', [{Offer: {label: a}}, {Offer: {label: d}}, Halt]]

  - name: each label leads to its code in <type>
    rules: [COMPILE.4]
    steps: *compiles
    table:
      - [type, program]
      - ['?A{a. end, b. end}', [{Choose: {table: {any_order: [[a, 1], [b, 2]]}}}, Halt, Halt]]
      - - '?A{z. !A{m. end}, a. end, k. ?A{n. end}}'
        - [{Choose: {table: {any_order: [[z, 1], [a, 4], [k, 5]]}}}, Send, Invoke, Halt, Halt, Receive, Invoke, Halt]
      - - '!A{m. ?A{a. end, b. end}}'
        - [Send, Invoke, {Choose: {table: {any_order: [[a, 3], [b, 4]]}}}, Halt, Halt]
      - - '?A{a. ?A{a. end, b. end}, b. ?A{c. end, d. end}}'
        - - {Choose: {table: {any_order: [[a, 1], [b, 4]]}}}
          - {Choose: {table: {any_order: [[a, 2], [b, 3]]}}}
          - Halt
          - Halt
          - {Choose: {table: {any_order: [[c, 5], [d, 6]]}}}
          - Halt
          - Halt
      - - '?A{a. !A{c. end, d. !A{m. end}}, b. end}'
        - [{Choose: {table: {any_order: [[a, 1], [b, 3]]}}}, {Offer: {label: c}}, Halt, Halt]

  - name: the loop of <type>
    rules: [COMPILE.5]
    steps: *compiles
    table:
      - [type, program]
      - ['mu x. end', [Halt]]
      - ['mu x. !B{m. x}', [Send, Invoke, {Jump: {target: 0}}]]
      - ['?B{m. mu x. !B{n. x}}', [Receive, Invoke, Send, Invoke, {Jump: {target: 2}}]]
      - ['mu x. mu y. ?B{m. x}', [Receive, Invoke, {Jump: {target: 0}}]]
      - ['mu x. !B{m. mu y. !B{n. x}}', [Send, Invoke, Send, Invoke, {Jump: {target: 0}}]]
      - ['mu x. !B{m. mu y. !B{n. y}}', [Send, Invoke, Send, Invoke, {Jump: {target: 2}}]]
      - ['mu x. !B{m. mu x. !B{n. x}}', [Send, Invoke, Send, Invoke, {Jump: {target: 2}}]]
      - ['mu x. !B{again. x, stop. end}', [Offer, {Jump: {target: 0}}]]
      - - '!A{m. mu x. ?A{a. x, b. end, c. !A{n. x}}}'
        - [Send, Invoke, Choose, {Jump: {target: 2}}, Halt, Send, Invoke, {Jump: {target: 2}}]
      - - '?A{a. mu x. !A{m. x}, b. mu x. ?A{n. x}}'
        - [Choose, Send, Invoke, {Jump: {target: 1}}, Receive, Invoke, {Jump: {target: 4}}]

  - name: the free variable of <type> halts
    rules: [COMPILE.6]
    steps: *compiles
    table:
      - [type, program]
      - [x, [Halt]]
      - ['!B{m. x}', [Send, Invoke, Halt]]
      - ['mu x. !B{m. y}', [Send, Invoke, Halt]]
      - ['?A{a. x, b. mu x. !A{m. x}}', [Choose, Halt, Send, Invoke, {Jump: {target: 2}}]]

  - name: one compilation binds nothing for the next
    rules: [COMPILE.6]
    steps:
      - {do: compile, type: 'mu x. !B{m. x}'}
      - {do: compile, type: '?B{m. x}', expect: {program: [Receive, Invoke, Halt]}}

  - name: End is a Halt
    rules: [COMPILE.7]
    steps:
      - {do: compile, type: end, expect: {program: [Halt]}}

  - name: the operands of <type>
    from: <from>
    until: <until>
    rules: [COMPILE.8]
    steps: *compiles
    table:
      - [type, program, from, until]
      - ['!B{m. end}', &send [{Send: {chan: 0, val: 1}}, &invoke {Invoke: {action: runtime.step, dst: null}}, Halt], '', 2]
      - ['!Other{m:Prod(Nat, Bool). end}', *send, '', 2]
      - ['?A{m. ?C{n:Nat. end}}', [&receive {Receive: {chan: 0, dst: 1}}, *invoke, *receive, *invoke, Halt], '', 2]
      - ['!B{a:Nat. end, b. end}', [{Offer: {chan: 0, label: a}}, Halt], '', '']
      - ['?A{b:Nat. end, a. end}', [{Choose: {chan: 0, table: [[b, 1], [a, 2]]}}, Halt, Halt], '', '']
      - ['!B{m. ?C{n:Nat. end}}', [{Send: {chan: 0, val: 1}}, &step {Invoke: {action: runtime.step}}, *receive, *step, Halt], 22, '']

  - name: no branches give no code in <type>
    rules: [COMPILE.9]
    steps: *compiles
    table:
      - [type, program]
      - ['!B{}', {one_of: [[], [Halt]]}]
      - ['?A{}', {one_of: [[], [Halt]]}]
      - ['!B{m. ?B{}}', {one_of: [[Send, Invoke], [Send, Invoke, Halt]]}]
      - - '?A{a. !A{}, b. end}'
        - one_of: [[{Choose: {table: [[a, 1], [b, 1]]}}, Halt], [{Choose: {table: [[a, 1], [b, 2]]}}, Halt, Halt]]

  - name: the last Mu that was compiled counts in <type>
    rules: [COMPILE.10]
    steps: *compiles
    table:
      - [type, program]
      - ['?A{a. mu x. !A{m. end}, b. x}', [Choose, Send, Invoke, Halt, {one_of: [Halt, {Jump: {target: 1}}]}]]
      - - 'mu x. ?A{a. x, b. mu x. !A{m. x}, c. x}'
        - [Choose, {Jump: {target: 0}}, Send, Invoke, {Jump: {target: 2}}, Jump]
      - ['?A{a. !A{c. end, d. mu x. end}, b. x}', [Choose, Offer, Halt, Halt]]

  - name: an inner Mu of the same name does not outlast its branch
    rules: [COMPILE.10]
    steps:
      - do: compile
        type: 'mu x. ?A{a. mu x. !A{m. x}, b. x}'
        expect: {program: [Choose, Send, Invoke, {Jump: {target: 1}}, {Jump: {target: 0}}]}
