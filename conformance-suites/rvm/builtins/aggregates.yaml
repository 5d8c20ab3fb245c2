# count, sum, max, min, sort and union.
machine: rvm

cases:
  - name: count of <a> is <wanted>
    rules: [BUILTIN.1]
    code: |
      Load r0, old
      Load r1, <a>
      BuiltinCall r0, count, [r1]
      Return r0
    expect: {result: <wanted>}
    table:
      - [a, wanted]
      - [[], 0]
      - [[null], 1]
      - [[a, a, a], 3]
      - [[[1, 2, 3], []], 2]
      - [{set: []}, 0]
      - [{set: [false]}, 1]
      - [{set: [1, "1", [1]]}, 3]
      - [{}, 0]
      - [{a: null}, 1]
      - [{a: 1, b: 1, c: {d: 1, e: 1}}, 3]
      - ['""', 0]
      - [tea, 3]
      - ['"a b "', 4]
      - ['"é"', 1]
      - ['"чай茶"', 4]
      - ['"e\u0301"', 2]

  - name: count of <a> is <wanted>
    rules: [BUILTIN.2]
    code: |
      Load r0, old
      Load r1, <a>
      BuiltinCall r0, count, [r1]
      Return r0
    expect: {result: <wanted>}
    table:
      - [a, wanted]
      - ['"😀"', 2]
      - ['"a😀b😁"', 6]

  - name: sum of <a> is <wanted>
    rules: [BUILTIN.3]
    code: |
      Load r0, old
      Load r1, <a>
      BuiltinCall r0, sum, [r1]
      Return r0
    expect: {result: <wanted>}
    table:
      - [a, wanted]
      - [[], 0]
      - [{set: []}, 0]
      - [[5], 5]
      - [[1, 2, 4], 7]
      - [[2, 2, 2], 6]
      - [[3, -5], -2]
      - [[0.5, 1, 0.25], 1.75]
      - [{set: [1, 2, 4]}, 7]
      - [{set: [-1.5, 4]}, 2.5]
      - [[2147483647, 1], 2147483648]
      - [[9007199254740992, 1], 9007199254740993]

  - name: sum of <a> is <wanted>
    rules: [BUILTIN.3, NUMBER.2]
    code: |
      Load r0, old
      Load r1, <a>
      BuiltinCall r0, sum, [r1]
      Return r0
    expect: {result: <wanted>}
    table:
      - [a, wanted]
      - [[9223372036854775807, 9223372036854775807, 3], 18446744073709551617]

  - name: sum of <a> is <wanted>, added in order
    rules: [BUILTIN.3, NUMBER.3]
    code: |
      Load r0, old
      Load r1, <a>
      BuiltinCall r0, sum, [r1]
      Return r0
    expect: {result: <wanted>}
    table:
      - [a, wanted]
      - [[0.1, 0.2, 0.3], 0.6000000000000001]
      - [[0.3, 0.2, 0.1], 0.6]

  - name: sum of <a> is <wanted>
    rules: [BUILTIN.3, NUMBER.4]
    code: |
      Load r0, old
      Load r1, <a>
      BuiltinCall r0, sum, [r1]
      Return r0
    expect: {result: <wanted>}
    table:
      - [a, wanted]
      - [[0.5, 0.5, 9007199254740992], 9007199254740993]

  - name: max of <a> is <wanted>
    rules: [BUILTIN.4]
    code: |
      Load r0, old
      Load r1, <a>
      BuiltinCall r0, max, [r1]
      Return r0
    expect: {result: <wanted>}
    table:
      - [a, wanted]
      - [[5], 5]
      - [[1, 3, 2], 3]
      - [[3, 1, 2], 3]
      - [[2, 1, 3], 3]
      - [[-2, -1, -3], -1]
      - [[2, 2], 2]
      - [[9, 10, 9.5], 10]
      - [[1.5, 1, 1.75], 1.75]
      - [[9007199254740993, 9007199254740992], 9007199254740993]
      - [[b, B, ab], b]
      - [["～", "😀"], "😀"]
      - [[true, false], true]
      - [[[1, 9], [2], [1]], [2]]
      - [{set: [5]}, 5]
      - [{set: [2, 3, 1]}, 3]

  - name: max of <a> is <wanted>
    rules: [BUILTIN.4, ORDER.3]
    code: |
      Load r0, old
      Load r1, <a>
      BuiltinCall r0, max, [r1]
      Return r0
    expect: {result: <wanted>}
    table:
      - [a, wanted]
      - [[a, null, 9, true], a]
      - [[{set: [1]}, {}, [9]], {}]
      - [{set: [a, 1, false]}, a]

  - name: min of <a> is <wanted>
    rules: [BUILTIN.4]
    code: |
      Load r0, old
      Load r1, <a>
      BuiltinCall r0, min, [r1]
      Return r0
    expect: {result: <wanted>}
    table:
      - [a, wanted]
      - [[5], 5]
      - [[1, 3, 2], 1]
      - [[3, 1, 2], 1]
      - [[2, 1, 3], 1]
      - [[-2, -1, -3], -3]
      - [[2, 2], 2]
      - [[9, 10, 9.5], 9]
      - [[1.5, 1, 1.75], 1]
      - [[9007199254740993, 9007199254740992], 9007199254740992]
      - [[b, B, ab], B]
      - [["～", "😀"], "～"]
      - [[true, false], false]
      - [[[1, 9], [2], [1]], [1]]
      - [{set: [5]}, 5]
      - [{set: [2, 3, 1]}, 1]

  - name: min of <a> is <wanted>
    rules: [BUILTIN.4, ORDER.3]
    code: |
      Load r0, old
      Load r1, <a>
      BuiltinCall r0, min, [r1]
      Return r0
    expect: {result: <wanted>}
    table:
      - [a, wanted]
      - [[a, null, 9, true], null]
      - [[{set: [1]}, {}, [9]], [9]]
      - [{set: [a, 1, false]}, false]

  - name: <builtin> of <a> is Undefined, with strict <strict>
    rules: [BUILTIN.4]
    code: |
      Load r0, old
      Load r1, <a>
      BuiltinCall r0, <builtin>, [r1]
      Return r0
    strict: <strict>
    expect: {result: Undefined}
    table:
      - [builtin, a, strict]
      - [max, [], false]
      - [max, {set: []}, false]
      - [min, [], false]
      - [min, {set: []}, false]

  - name: <builtin> of <a> is Undefined, with strict <strict>
    rules: [BUILTIN.4, STRICT.1]
    code: |
      Load r0, old
      Load r1, <a>
      BuiltinCall r0, <builtin>, [r1]
      Return r0
    strict: <strict>
    expect: {result: Undefined}
    table:
      - [builtin, a, strict]
      - [max, [], true]
      - [max, {set: []}, true]
      - [min, [], true]
      - [min, {set: []}, true]

  - name: sort of <a> is <wanted>
    rules: [BUILTIN.5]
    code: |
      Load r0, old
      Load r1, <a>
      BuiltinCall r0, sort, [r1]
      Return r0
    expect: {result: <wanted>}
    table:
      - [a, wanted]
      - [[], []]
      - [{set: []}, []]
      - [[1], [1]]
      - [[3, 1, 2], [1, 2, 3]]
      - [[1, 2, 3], [1, 2, 3]]
      - [[2, 1, 2, 1], [1, 1, 2, 2]]
      - [[10, 9, -1, 1.5], [-1, 1.5, 9, 10]]
      - [[b, ab, B, a], [B, a, ab, b]]
      - [["😀", "～"], ["～", "😀"]]
      - [[[2, 1], [2], [1, 9]], [[1, 9], [2], [2, 1]]]

  - name: sort of <a> is <wanted>
    rules: [BUILTIN.5, ORDER.3]
    code: |
      Load r0, old
      Load r1, <a>
      BuiltinCall r0, sort, [r1]
      Return r0
    expect: {result: <wanted>}
    table:
      - [a, wanted]
      - [[{}, {set: []}, [], a, 0, true, false, null], [null, false, true, 0, a, [], {set: []}, {}]]
      - [{set: [3, a, 1]}, [1, 3, a]]

  - name: sort leaves its argument as it was
    rules: [BUILTIN.5]
    code: |
      Load r1, [2, 1]
      BuiltinCall r2, sort, [r1]
      ArrayCreate r0, [r1, r2]
      Return r0
    expect: {result: [[2, 1], [1, 2]]}

  - name: <builtin> takes Undefined for the greatest member of <a>
    rules: [ORDER.5]
    code: |
      Load r0, old
      Load r1, <a>
      BuiltinCall r0, <builtin>, [r1]
      Return r0
    expect: {result: <wanted>}
    table:
      - [builtin, a, wanted]
      - [sort, '[Undefined, {}, 1]', [1, {}, Undefined]]
      - [min, '[Undefined, {}]', {}]
      - [max, '[Undefined, {}]', Undefined]

  - name: union of <a> is <wanted>
    rules: [BUILTIN.10]
    code: |
      Load r0, old
      Load r1, <a>
      BuiltinCall r0, union, [r1]
      Return r0
    expect: {result: <wanted>}
    table:
      - [a, wanted]
      - [{set: []}, {set: []}]
      - [{set: [{set: []}]}, {set: []}]
      - [{set: [{set: [1, 2]}]}, {set: [1, 2]}]
      - [{set: [{set: [1]}, {set: [2]}, {set: [3]}]}, {set: [1, 2, 3]}]
      - [{set: [{set: [1, 2]}, {set: [2, 3]}, {set: []}]}, {set: [1, 2, 3]}]
      - [{set: [{set: [1, a]}, {set: [1.0, null]}]}, {set: [null, 1, a]}]
      - [{set: [{set: [{set: [1]}]}, {set: [[2]]}]}, {set: [[2], {set: [1]}]}]
