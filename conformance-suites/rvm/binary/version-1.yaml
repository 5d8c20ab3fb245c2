# The older layout. Whether the rest of it loads is left open, so no case looks at the outcome.
machine: rvm
cases:
  - name: version 1 with the flag byte <flag> gives up its entry points and sources
    rules: [BINARY.10]
    steps:
      - do: deserialize
        bytes: 5245474f 01000000 04000000 05000000 <flag> 01016107 0101620163 00000000 00000000 00000000
        expect: {entry_points: [{name: a, pc: 7}], sources: [{name: b, content: c}], rego_v0: <wanted>}
    table:
      - [flag, wanted]
      - ['00', false]
      - ['01', true]

  - name: version 1 takes the literal <json> from its JSON
    rules: [BINARY.10]
    steps:
      # Load r0 and Halt, and then {"literals":[JSON],"rule_tree":{}}.
      - {do: deserialize, bytes: <bytes>, expect: {outcome: complete}}
      - {do: execute, expect: {result: <wanted>}}
    table:
      - [json, wanted, bytes]
      - ['-4', -4, '5245474f 01000000 01000000 01000000 00 00 00 1a000000 0200000030000000000000000000000000000010000000000000 20000000 7b226c69746572616c73223a5b2d345d2c2272756c655f74726565223a7b7d7d']
      - ['[null,true,2.5]', [null, true, 2.5], '5245474f 01000000 01000000 01000000 00 00 00 1a000000 0200000030000000000000000000000000000010000000000000 2d000000 7b226c69746572616c73223a5b5b6e756c6c2c747275652c322e355d5d2c2272756c655f74726565223a7b7d7d']
      - ['{"k":"v"}', {k: v}, '5245474f 01000000 01000000 01000000 00 00 00 1a000000 0200000030000000000000000000000000000010000000000000 27000000 7b226c69746572616c73223a5b7b226b223a2276227d5d2c2272756c655f74726565223a7b7d7d']

  - name: version 1 is Partial when its JSON <what>
    rules: [BINARY.10]
    steps:
      - {do: deserialize, bytes: <bytes>, expect: {outcome: partial}}
    table:
      - [what, bytes]
      - [is cut short, '5245474f 01000000 01000000 01000000 00 00 00 1a000000 0200000030000000000000000000000000000010000000000000 0c000000 7b226c69746572616c73223a']
      - [has no rule tree, '5245474f 01000000 01000000 01000000 00 00 00 1a000000 0200000030000000000000000000000000000010000000000000 10000000 7b226c69746572616c73223a5b315d7d']
      - [has no list of literals, '5245474f 01000000 01000000 01000000 00 00 00 1a000000 0200000030000000000000000000000000000010000000000000 1d000000 7b226c69746572616c73223a312c2272756c655f74726565223a7b7d7d']
