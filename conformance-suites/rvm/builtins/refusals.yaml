# Arguments that a builtin refuses give Undefined, or a fault when strict.
machine: rvm

cases:
  - name: <builtin> refuses <a> with Undefined
    rules: [BUILTIN_CALL.3]
    code: |
      Load r0, old
      Load r1, <a>
      BuiltinCall r0, <builtin>, [r1]
      Return r0
    expect: {result: Undefined}
    table:
      - [builtin, a]
      - [count, null]
      - [count, true]
      - [count, 7]
      - [sum, null]
      - [sum, true]
      - [sum, 7]
      - [sum, tea]
      - [sum, {a: 1}]
      - [max, null]
      - [max, true]
      - [max, 7]
      - [max, tea]
      - [max, {a: 1}]
      - [min, null]
      - [min, true]
      - [min, 7]
      - [min, tea]
      - [min, {a: 1}]
      - [sort, null]
      - [sort, true]
      - [sort, 7]
      - [sort, tea]
      - [sort, {a: 1}]
      - [abs, null]
      - [abs, true]
      - [abs, tea]
      - [abs, [1, 2]]
      - [abs, {set: [1, 2]}]
      - [abs, {a: 1}]
      - [upper, null]
      - [upper, true]
      - [upper, 7]
      - [upper, [1, 2]]
      - [upper, {set: [1, 2]}]
      - [upper, {a: 1}]
      - [lower, null]
      - [lower, true]
      - [lower, 7]
      - [lower, [1, 2]]
      - [lower, {set: [1, 2]}]
      - [lower, {a: 1}]
      - [union, null]
      - [union, true]
      - [union, 7]
      - [union, tea]
      - [union, [1, 2]]
      - [union, {set: [1, 2]}]
      - [union, {a: 1}]
      - [sum, [1, "2"]]
      - [sum, [null]]
      - [sum, [true, 1]]
      - [sum, [[1]]]
      - [sum, {set: [1, a]}]
      - [sum, {}]
      - [max, {}]
      - [sort, '""']
      - [abs, '"-1"']
      - [upper, [a]]
      - [union, [{set: [1]}]]
      - [union, []]
      - [union, {set: [[1]]}]
      - [union, {set: [{set: [1]}, {a: 1}]}]

  - name: <builtin> refuses <a> with a fault when strict
    rules: [BUILTIN_CALL.3]
    code: |
      Load r0, old
      Load r1, <a>
      BuiltinCall r0, <builtin>, [r1]
      Return r0
    strict: true
    expect: {fault: ArithmeticError}
    table:
      - [builtin, a]
      - [count, null]
      - [count, true]
      - [count, 7]
      - [sum, null]
      - [sum, true]
      - [sum, 7]
      - [sum, tea]
      - [sum, {a: 1}]
      - [max, null]
      - [max, true]
      - [max, 7]
      - [max, tea]
      - [max, {a: 1}]
      - [min, null]
      - [min, true]
      - [min, 7]
      - [min, tea]
      - [min, {a: 1}]
      - [sort, null]
      - [sort, true]
      - [sort, 7]
      - [sort, tea]
      - [sort, {a: 1}]
      - [abs, null]
      - [abs, true]
      - [abs, tea]
      - [abs, [1, 2]]
      - [abs, {set: [1, 2]}]
      - [abs, {a: 1}]
      - [upper, null]
      - [upper, true]
      - [upper, 7]
      - [upper, [1, 2]]
      - [upper, {set: [1, 2]}]
      - [upper, {a: 1}]
      - [lower, null]
      - [lower, true]
      - [lower, 7]
      - [lower, [1, 2]]
      - [lower, {set: [1, 2]}]
      - [lower, {a: 1}]
      - [union, null]
      - [union, true]
      - [union, 7]
      - [union, tea]
      - [union, [1, 2]]
      - [union, {set: [1, 2]}]
      - [union, {a: 1}]
      - [sum, [1, "2"]]
      - [sum, [null]]
      - [sum, [true, 1]]
      - [sum, [[1]]]
      - [sum, {set: [1, a]}]
      - [sum, {}]
      - [max, {}]
      - [sort, '""']
      - [abs, '"-1"']
      - [upper, [a]]
      - [union, [{set: [1]}]]
      - [union, []]
      - [union, {set: [[1]]}]
      - [union, {set: [{set: [1]}, {a: 1}]}]

  - name: <builtin> refuses <count> arguments with Undefined, although the table lists as many
    rules: [BUILTIN_CALL.3]
    tags: ['regardless:BUILTIN.8']
    code: |
      .builtin <builtin>, <count>
      Load r0, old
      Load r1, <a>
      BuiltinCall r0, 0, <arguments>
      Return r0
    expect: {result: Undefined}
    table:
      - [builtin, count, arguments, a]
      - [count, 2, [r1, r1], [1]]
      - [sum, 2, [r1, r1], [1]]
      - [max, 2, [r1, r1], [1]]
      - [min, 2, [r1, r1], [1]]
      - [sort, 2, [r1, r1], [1]]
      - [abs, 2, [r1, r1], 1]
      - [upper, 2, [r1, r1], a]
      - [lower, 2, [r1, r1], a]
      - [union, 2, [r1, r1], {set: []}]
      - [type_name, 2, [r1, r1], 1]
      - [is_boolean, 2, [r1, r1], true]
      - [abs, 0, [], 1]
      - [type_name, 0, [], 1]
      - [abs, 8, [r1, r1, r1, r1, r1, r1, r1, r1], 1]
      - [contains, 1, [r1], a]
      - [contains, 3, [r1, r1, r1], a]

  - name: <builtin> refuses <count> arguments with a fault when strict, although the table lists as many
    rules: [BUILTIN_CALL.3]
    code: |
      .builtin <builtin>, <count>
      Load r0, old
      Load r1, <a>
      BuiltinCall r0, 0, <arguments>
      Return r0
    strict: true
    expect: {fault: ArithmeticError}
    table:
      - [builtin, count, arguments, a]
      - [count, 2, [r1, r1], [1]]
      - [sum, 2, [r1, r1], [1]]
      - [max, 2, [r1, r1], [1]]
      - [min, 2, [r1, r1], [1]]
      - [sort, 2, [r1, r1], [1]]
      - [abs, 2, [r1, r1], 1]
      - [upper, 2, [r1, r1], a]
      - [lower, 2, [r1, r1], a]
      - [union, 2, [r1, r1], {set: []}]
      - [type_name, 2, [r1, r1], 1]
      - [is_boolean, 2, [r1, r1], true]
      - [abs, 0, [], 1]
      - [type_name, 0, [], 1]
      - [abs, 8, [r1, r1, r1, r1, r1, r1, r1, r1], 1]
      - [contains, 1, [r1], a]
      - [contains, 3, [r1, r1, r1], a]

  - name: execution goes on after a builtin refuses its argument
    rules: [BUILTIN_CALL.3]
    code: |
      Load r1, tea
      BuiltinCall r2, abs, [r1]
      Load r0, after
      Return r0
    expect: {result: after}

  - name: <name> of <argument> has no value
    rules: [BUILTIN_CALL.6]
    tags: ['regardless:BUILTIN_CALL.3']
    code: |
      Load r1, <argument>
      BuiltinCall r0, <name>, [<registers>]
      AssertNotUndefined r0
      Return r0
    expect: {fault: any}
    table:
      - [name, argument, registers]
      - [count, 7, r1]
      - [count, null, r1]
      - [sum, 7, r1]
      - [sum, [1, a], r1]
      - [max, 7, r1]
      - [min, tea, r1]
      - [sort, {a: 1}, r1]
      - [abs, tea, r1]
      - [upper, 7, r1]
      - [lower, [a], r1]
      - [contains, 7, 'r1, r1']
      - [union, [1], r1]
      - [union, {set: [1]}, r1]
