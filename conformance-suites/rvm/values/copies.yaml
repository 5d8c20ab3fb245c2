# Changing a collection in one register changes it nowhere else.
machine: rvm

cases:
  - name: changing <kind> leaves the register that it was moved from
    rules: [VALUE.2]
    code: |
      Load r9, 2
      Load r2, <old>
      Move r1, r2
      <change>
      ArrayCreate r0, [r1, r2]
      Return r0
    expect: {result: [<new>, <old>]}
    table:
      - [kind, old, change, new]
      - [an array, [1], 'ArrayPush r1, r9', [1, 2]]
      - [a set, {set: [1]}, 'SetAdd r1, r9', {set: [1, 2]}]
      - [an object, {a: 1}, 'ObjectSet r1, r9, r9', {object: [[a, 1], [2, 2]]}]

  - name: changing <kind> leaves the register that it was moved to
    rules: [VALUE.2]
    code: |
      Load r9, 2
      Load r1, <old>
      Move r2, r1
      <change>
      ArrayCreate r0, [r1, r2]
      Return r0
    expect: {result: [<new>, <old>]}
    table:
      - [kind, old, change, new]
      - [an array, [1], 'ArrayPush r1, r9', [1, 2]]
      - [a set, {set: [1]}, 'SetAdd r1, r9', {set: [1, 2]}]
      - [an object, {a: 1}, 'ObjectSet r1, r9, r9', {object: [[a, 1], [2, 2]]}]

  - name: changing <kind> leaves its literal
    rules: [VALUE.2]
    code: |
      .literals [<old>]
      Load r9, 2
      Load r1, {index: 0}
      <change>
      Load r2, {index: 0}
      ArrayCreate r0, [r1, r2]
      Return r0
    expect: {result: [<new>, <old>]}
    table:
      - [kind, old, change, new]
      - [an array, [1], 'ArrayPush r1, r9', [1, 2]]
      - [a set, {set: [1]}, 'SetAdd r1, r9', {set: [1, 2]}]
      - [an object, {a: 1}, 'ObjectSet r1, r9, r9', {object: [[a, 1], [2, 2]]}]

  - name: changing <kind> leaves the input
    rules: [VALUE.2]
    code: |
      Load r9, 2
      LoadInput r1
      <change>
      LoadInput r2
      ArrayCreate r0, [r1, r2]
      Return r0
    input: <old>
    expect: {result: [<new>, <old>]}
    table:
      - [kind, old, change, new]
      - [an array, [1], 'ArrayPush r1, r9', [1, 2]]
      - [a set, {set: [1]}, 'SetAdd r1, r9', {set: [1, 2]}]
      - [an object, {a: 1}, 'ObjectSet r1, r9, r9', {object: [[a, 1], [2, 2]]}]

  - name: changing <kind> leaves the data
    rules: [VALUE.2]
    code: |
      Load r9, 2
      LoadData r3
      IndexLiteral r1, r3, part
      <change>
      LoadData r3
      IndexLiteral r2, r3, part
      ArrayCreate r0, [r1, r2]
      Return r0
    data: {part: <old>}
    expect: {result: [<new>, <old>]}
    table:
      - [kind, old, change, new]
      - [an array, [1], 'ArrayPush r1, r9', [1, 2]]
      - [a set, {set: [1]}, 'SetAdd r1, r9', {set: [1, 2]}]
      - [an object, {a: 1}, 'ObjectSet r1, r9, r9', {object: [[a, 1], [2, 2]]}]

  - name: changing <kind> leaves the array that it was taken from
    rules: [VALUE.2]
    code: |
      Load r9, 2
      Load r2, [<old>]
      Load r3, 0
      Index r1, r2, r3
      <change>
      ArrayCreate r0, [r1, r2]
      Return r0
    expect: {result: [<new>, [<old>]]}
    table:
      - [kind, old, change, new]
      - [an array, [1], 'ArrayPush r1, r9', [1, 2]]
      - [a set, {set: [1]}, 'SetAdd r1, r9', {set: [1, 2]}]
      - [an object, {a: 1}, 'ObjectSet r1, r9, r9', {object: [[a, 1], [2, 2]]}]

  - name: changing <kind> leaves the array that it was put in
    rules: [VALUE.2]
    code: |
      Load r9, 2
      Load r1, <old>
      ArrayCreate r2, [r1]
      ArrayPush r2, r1
      <change>
      ArrayCreate r0, [r1, r2]
      Return r0
    expect: {result: [<new>, [<old>, <old>]]}
    table:
      - [kind, old, change, new]
      - [an array, [1], 'ArrayPush r1, r9', [1, 2]]
      - [a set, {set: [1]}, 'SetAdd r1, r9', {set: [1, 2]}]
      - [an object, {a: 1}, 'ObjectSet r1, r9, r9', {object: [[a, 1], [2, 2]]}]

  - name: changing <kind> leaves the set that it was put in
    rules: [VALUE.2]
    code: |
      Load r9, 2
      Load r1, <old>
      SetNew r2
      SetAdd r2, r1
      <change>
      ArrayCreate r0, [r1, r2]
      Return r0
    expect: {result: [<new>, {set: [<old>]}]}
    table:
      - [kind, old, change, new]
      - [an array, [1], 'ArrayPush r1, r9', [1, 2]]
      - [a set, {set: [1]}, 'SetAdd r1, r9', {set: [1, 2]}]
      - [an object, {a: 1}, 'ObjectSet r1, r9, r9', {object: [[a, 1], [2, 2]]}]

  - name: changing <kind> leaves the object that has it for key and value
    rules: [VALUE.2]
    code: |
      Load r9, 2
      Load r1, <old>
      Load r2, {}
      ObjectSet r2, r1, r1
      <change>
      ArrayCreate r0, [r1, r2]
      Return r0
    expect: {result: [<new>, {object: [[<old>, <old>]]}]}
    table:
      - [kind, old, change, new]
      - [an array, [1], 'ArrayPush r1, r9', [1, 2]]
      - [a set, {set: [1]}, 'SetAdd r1, r9', {set: [1, 2]}]
      - [an object, {a: 1}, 'ObjectSet r1, r9, r9', {object: [[a, 1], [2, 2]]}]

  - name: changing <kind> leaves the cached result of its rule, in mode <mode>
    rules: [VALUE.2]
    code: |
      .rule made, Complete, [[body]]
              Load r9, 2
              CallRule r1, made
              <change>
              CallRule r2, made
              ArrayCreate r0, [r1, r2]
              Return r0
      body:   RuleInit r0, made
              Load r0, <old>
              RuleReturn
    mode: <mode>
    expect: {result: [<new>, <old>]}
    table:
      - [kind, old, change, new, mode]
      - [an array, [1], 'ArrayPush r1, r9', [1, 2], run-to-completion]
      - [an array, [1], 'ArrayPush r1, r9', [1, 2], suspendable]
      - [a set, {set: [1]}, 'SetAdd r1, r9', {set: [1, 2]}, run-to-completion]
      - [a set, {set: [1]}, 'SetAdd r1, r9', {set: [1, 2]}, suspendable]
      - [an object, {a: 1}, 'ObjectSet r1, r9, r9', {object: [[a, 1], [2, 2]]}, run-to-completion]
      - [an object, {a: 1}, 'ObjectSet r1, r9, r9', {object: [[a, 1], [2, 2]]}, suspendable]

  - name: a function that changes <kind> leaves the caller's argument, in mode <mode>
    rules: [VALUE.2]
    code: |
      .rule grow, Complete, [[body]], {params: 1}
              Load r2, <old>
              FunctionCall r1, grow, [r2]
              ArrayCreate r0, [r1, r2]
              Return r0
      body:   RuleInit r0, grow
              Load r9, 2
              <change>
              Move r0, r1
              RuleReturn
    mode: <mode>
    expect: {result: [<new>, <old>]}
    table:
      - [kind, old, change, new, mode]
      - [an array, [1], 'ArrayPush r1, r9', [1, 2], run-to-completion]
      - [an array, [1], 'ArrayPush r1, r9', [1, 2], suspendable]
      - [a set, {set: [1]}, 'SetAdd r1, r9', {set: [1, 2]}, run-to-completion]
      - [a set, {set: [1]}, 'SetAdd r1, r9', {set: [1, 2]}, suspendable]
      - [an object, {a: 1}, 'ObjectSet r1, r9, r9', {object: [[a, 1], [2, 2]]}, run-to-completion]
      - [an object, {a: 1}, 'ObjectSet r1, r9, r9', {object: [[a, 1], [2, 2]]}, suspendable]

  - name: a copy keeps its contents while <kind> that was already changed changes again
    rules: [VALUE.2]
    code: |
      Load r1, <empty>
      Load r9, 1
      <change>
      Move r2, r1
      Load r9, 2
      <change>
      ArrayCreate r0, [r1, r2]
      Return r0
    expect: {result: [<new>, <old>]}
    table:
      - [kind, empty, change, old, new]
      - [an array, [], 'ArrayPush r1, r9', [1], [1, 2]]
      - [a set, {set: []}, 'SetAdd r1, r9', {set: [1]}, {set: [1, 2]}]
      - [an object, {}, 'ObjectSet r1, r9, r9', {object: [[1, 1]]}, {object: [[1, 1], [2, 2]]}]

  - name: ObjectCreate leaves its template
    rules: [VALUE.2]
    code: |
      .literals [{a: 1, b: 1}]
      Load r9, 2
      ObjectCreate r1, {index: 0}, [[a, r9], [b, r9]], []
      Load r2, {index: 0}
      ArrayCreate r0, [r1, r2]
      Return r0
    expect: {result: [{a: 2, b: 2}, {a: 1, b: 1}]}
