# ObjectCreate: a template, with fields under literal keys and under keys in registers.
machine: rvm

cases:
  - name: ObjectCreate of <template> with <literal> and <keyed> gives <wanted>
    rules: [OBJECT_CREATE.1]
    code: |
      Load r0, old
      Load r1, 1
      Load r2, 2
      Load r3, a
      Load r4, b
      ObjectCreate r0, <template>, <literal>, <keyed>
      Return r0
    expect: {result: <wanted>}
    table:
      - [template, literal, keyed, wanted]
      - [{}, [], [], {}]
      - [{t: 0}, [], [], {t: 0}]
      - [{}, [], [[r3, r1]], {a: 1}]
      - [{}, [], [[r4, r1], [r3, r2]], {a: 2, b: 1}]
      - [{}, [], [[r3, r3]], {a: a}]
      - [{a: null, b: null}, [[a, r1], [b, r2]], [], {a: 1, b: 2}]
      - [{a: 0, b: 0, c: 0}, [[b, r1]], [], {a: 0, b: 1, c: 0}]
      - [{a: {x: 0}, b: 0}, [], [[r3, r1]], {a: 1, b: 0}]
      - [{c: 0, t: 0}, [[c, r1]], [[r4, r2]], {b: 2, c: 1, t: 0}]
      - [{a: 0, b: 0}, [[a, r1], [b, r1]], [], {a: 1, b: 1}]

  - name: ObjectCreate of <template> with <literal> and <keyed> gives <wanted>
    rules: [OBJECT_CREATE.1]
    until: 0.9
    code: |
      Load r0, old
      Load r1, 1
      Load r2, 2
      Load r3, a
      Load r4, b
      ObjectCreate r0, <template>, <literal>, <keyed>
      Return r0
    expect: {result: <wanted>}
    table:
      - [template, literal, keyed, wanted]
      - [{}, [[a, r1]], [], {a: 1}]
      - [{}, [[a, r1], [b, r2]], [], {a: 1, b: 2}]
      - [{}, [[b, r1], [a, r2]], [], {a: 2, b: 1}]
      - [{}, [[a, r1], [b, r1]], [], {a: 1, b: 1}]
      - [{t: 0}, [[c, r1]], [[r4, r2]], {b: 2, c: 1, t: 0}]

  - name: ObjectCreate takes <kind> for a literal key and its value
    rules: [OBJECT_CREATE.1]
    code: |
      Load r1, <value>
      ObjectCreate r0, {object: [[<value>, 0]]}, [[<value>, r1]], []
      Return r0
    expect: {result: {object: [[<value>, <value>]]}}
    table:
      - [kind, value]
      - ['null', null]
      - [a boolean, true]
      - [a number, 7]
      - [a string, tea]
      - [an array, [1, 2]]
      - [a set, {set: [1, 2]}]
      - [an object, {a: 1}]
      - [false, false]

  - name: ObjectCreate takes <kind> for a key in a register and its value
    rules: [OBJECT_CREATE.1]
    code: |
      Load r1, <value>
      ObjectCreate r0, {}, [], [[r1, r1]]
      Return r0
    expect: {result: {object: [[<value>, <value>]]}}
    table:
      - [kind, value]
      - ['null', null]
      - [a boolean, true]
      - [a number, 7]
      - [a string, tea]
      - [an array, [1, 2]]
      - [a set, {set: [1, 2]}]
      - [an object, {a: 1}]
      - [false, false]

  - name: ObjectCreate is Undefined with Undefined among <literal> and <keyed>
    rules: [OBJECT_CREATE.2]
    code: |
      Load r0, old
      Load r1, 1
      Load r2, 2
      Load r3, a
      Load r4, b
      Load r9, Undefined
      ObjectCreate r0, {a: 0, b: 0, c: 0}, <literal>, <keyed>
      Return r0
    expect: {result: Undefined}
    table:
      - [literal, keyed]
      - [[[a, r9]], []]
      - [[[a, r1], [b, r9]], []]
      - [[[a, r9], [b, r1]], [[r2, r2]]]
      - [[], [[r9, r1]]]
      - [[], [[r3, r9]]]
      - [[[c, r1]], [[r3, r1], [r9, r2]]]
      - [[[c, r1]], [[r3, r1], [r4, r9]]]
      - [[[a, r9]], [[r3, r1]]]

  - name: execution goes on after ObjectCreate of Undefined, with strict <strict>
    rules: [OBJECT_CREATE.2]
    code: |
      Load r9, Undefined
      ObjectCreate r1, {a: 0}, [[a, r9]], []
      Not r0, r1
      Return r0
    strict: <strict>
    expect: {result: true}
    table:
      - [strict]
      - [false]

  - name: execution goes on after ObjectCreate of Undefined, with strict <strict>
    rules: [OBJECT_CREATE.2, STRICT.1]
    code: |
      Load r9, Undefined
      ObjectCreate r1, {a: 0}, [[a, r9]], []
      Not r0, r1
      Return r0
    strict: <strict>
    expect: {result: true}
    table:
      - [strict]
      - [true]

  - name: ObjectCreate refuses <kind> for a template
    rules: [OBJECT_CREATE.3, OBJECT_CREATE.6]
    code: |
      Load r1, 1
      ObjectCreate r0, <value>, [[a, r1]], []
      Return r0
    expect: {fault: ObjectCreateInvalidTemplate}
    table:
      - [kind, value]
      - ['null', null]
      - [a boolean, true]
      - [a number, 7]
      - [a string, tea]
      - [an array, [1, 2]]
      - [a set, {set: [1, 2]}]
      - [Undefined, Undefined]

  - name: ObjectCreate refuses a wrong template even without fields
    rules: [OBJECT_CREATE.3, OBJECT_CREATE.6]
    code: |
      ObjectCreate r0, [], [], []
      Return r0
    expect: {fault: ObjectCreateInvalidTemplate}

  - name: ObjectCreate refuses literal <index> of one for a template
    rules: [OBJECT_CREATE.3]
    code: |
      .literals [{}]
      ObjectCreate r0, {index: <index>}, [], []
      Return r0
    expect: {fault: InvalidTemplateLiteralIndex}
    table:
      - [index]
      - [1]
      - [256]
      - [65535]

  - name: the last field wins among <literal> and <keyed> over <template>
    rules: [OBJECT_CREATE.4]
    code: |
      Load r0, old
      Load r1, 1
      Load r2, 2
      Load r3, a
      Load r4, b
      ObjectCreate r0, <template>, <literal>, <keyed>
      Return r0
    expect: {result: <wanted>}
    table:
      - [template, literal, keyed, wanted]
      - [{}, [[a, r1], [a, r2]], [], {a: 2}]
      - [{a: 0}, [[a, r2], [a, r1]], [], {a: 1}]
      - [{}, [], [[r3, r1], [r3, r2]], {a: 2}]
      - [{}, [], [[r3, r2], [r3, r1]], {a: 1}]
      - [{}, [[a, r2]], [[r3, r1]], {a: 1}]
      - [{a: 0}, [[a, r1]], [[r3, r2]], {a: 2}]
      - [{}, [[1.0, r3]], [[r1, r4]], {object: [[1, b]]}]

  - name: Undefined among <literal> and <keyed> hides the bad template <template>
    rules: [OBJECT_CREATE.5]
    code: |
      Load r0, old
      Load r1, 1
      Load r2, 2
      Load r3, a
      Load r4, b
      ObjectCreate r0, <template>, <literal>, <keyed>
      Return r0
    expect: {result: Undefined}
    table:
      - [template, literal, keyed]
      - [7, [[a, r9]], []]
      - [7, [], [[r9, r1]]]
      - [{index: 99}, [[a, r9]], []]
      - [{index: 99}, [], [[r3, r9]]]

  - name: ObjectCreate of <template> passes over the missing key in <literal>, beside <keyed>
    rules: [OBJECT_CREATE.5]
    code: |
      Load r0, old
      Load r1, 1
      Load r2, 2
      Load r3, a
      Load r4, b
      ObjectCreate r0, <template>, <literal>, <keyed>
      Return r0
    expect: {result: <wanted>}
    table:
      - [template, literal, keyed, wanted]
      - [{}, [[{index: 99}, r1]], [], {}]
      - [{}, [[{index: 6}, r1]], [], {}]
      - [{t: 0}, [[a, r1], [{index: 99}, r1], [c, r2]], [[r4, r2]], {a: 1, b: 2, c: 2, t: 0}]

  - name: Undefined under a missing key still makes the object Undefined
    rules: [OBJECT_CREATE.5]
    code: |
      LoadNull r0
      ObjectCreate r0, {}, [[{index: 99}, r9]], []
      Return r0
    expect: {result: Undefined}

  - name: literal keys are put in though the template <how>
    rules: [OBJECT_CREATE.7]
    code: |
      Load r1, 1
      Load r2, 2
      ObjectCreate r0, <template>, [[b, r2], [a, r1]], []
      Return r0
    expect: {result: {a: 1, b: 2}}
    table:
      - [how, template]
      - [lacks them, {}]
      - [has them in another order, {a: 0, b: 0}]
