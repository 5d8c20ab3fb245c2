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
