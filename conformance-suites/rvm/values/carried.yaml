# Values come out as they went in.
machine: rvm

cases:
  - name: a literal carries <what>
    rules: [VALUE.1]
    code: |
      Load r1, <value>
      Move r0, r1
      Return r0
    expect: {result: <value>}
    table:
      - [what, value]
      - [false, false]
      - [zero, 0]
      - [a negative number, -1]
      - [2^31, 2147483648]
      - [2^53 + 1, 9007199254740993]
      - [the greatest 64-bit integer, 9223372036854775807]
      - [the least 64-bit integer, -9223372036854775808]
      - [a fraction, -2.5]
      - [a tenth, 0.1]
      - [an empty array, []]
      - [an empty set, {set: []}]
      - [an empty object, {}]
      - [empty collections in an array, [[], {set: []}, {}]]
      - [an array with repeats and no order, [3, 1, 3, null, 1]]
      - [strings that look like other kinds, ["", "1", "true", "null", "[]", "#undefined"]]
      - [strings with spaces and escapes, [" a ", "a\tb\nc", "\"\\", "a\0b"]]
      - [strings beyond ASCII, ["é", "e\u0301", "чай", "茶", "😀"]]
      - [a set of every kind, {set: [null, true, 1, a, [1], {set: [1]}, {a: 1}]}]
      - [an object with a null value and an empty key, {a: null, "": 1}]
      - [an object whose key is a tag, {object: [[set, [1, 1]]]}]
      - [collections of each kind in each other, {a: [{set: [{b: [{set: [1]}]}]}]}]
      - [arrays twenty deep, [[[[[[[[[[[[[[[[[[[[1]]]]]]]]]]]]]]]]]]]]]

  - name: the input carries <what>
    rules: [VALUE.1]
    code: |
      LoadInput r1
      Move r0, r1
      Return r0
    input: <input>
    expect: {result: <input>}
    table:
      - [what, input]
      - [false, false]
      - [zero, 0]
      - [a negative number, -1]
      - [2^31, 2147483648]
      - [2^53 + 1, 9007199254740993]
      - [the greatest 64-bit integer, 9223372036854775807]
      - [the least 64-bit integer, -9223372036854775808]
      - [a fraction, -2.5]
      - [a tenth, 0.1]
      - [an empty array, []]
      - [an empty set, {set: []}]
      - [an empty object, {}]
      - [empty collections in an array, [[], {set: []}, {}]]
      - [an array with repeats and no order, [3, 1, 3, null, 1]]
      - [strings that look like other kinds, ["", "1", "true", "null", "[]", "#undefined"]]
      - [strings with spaces and escapes, [" a ", "a\tb\nc", "\"\\", "a\0b"]]
      - [strings beyond ASCII, ["é", "e\u0301", "чай", "茶", "😀"]]
      - [a set of every kind, {set: [null, true, 1, a, [1], {set: [1]}, {a: 1}]}]
      - [an object with a null value and an empty key, {a: null, "": 1}]
      - [an object whose key is a tag, {object: [[set, [1, 1]]]}]
      - [collections of each kind in each other, {a: [{set: [{b: [{set: [1]}]}]}]}]
      - [arrays twenty deep, [[[[[[[[[[[[[[[[[[[[1]]]]]]]]]]]]]]]]]]]]]
      - [an empty string, ""]

  - name: the data carries <what>
    rules: [VALUE.1]
    code: |
      LoadData r1
      Move r0, r1
      Return r0
    data: <data>
    expect: {result: <data>}
    table:
      - [what, data]
      - [values of every kind, {a: [null, false, -2.5, 9007199254740993, "", "😀", [], {set: [1, "1"]}, {object: [[1, {}]]}]}]

  - name: a string of 1000 characters is carried whole
    rules: [VALUE.1]
    code: |
      LoadInput r0
      Return r0
    input: "<x><x><x><x><x><x><x><x><x><x><x><x><x><x><x><x><x><x><x><x>"
    expect: {result: "<x><x><x><x><x><x><x><x><x><x><x><x><x><x><x><x><x><x><x><x>"}
    table:
      - [x]
      - [abcdefghijabcdefghijabcdefghijabcdefghijabcdefghij]

  - name: a literal carries the integer <value>
    rules: [NUMBER.2]
    code: |
      Load r0, <value>
      Return r0
    expect: {result: <value>}
    table:
      - [value]
      - [9223372036854775808]
      - [18446744073709551615]
      - [18446744073709551616]
      - [-9223372036854775809]
      - [10000000000000000000000000000000000000001]

  - name: a literal carries the double <value>
    rules: [NUMBER.3]
    code: |
      Load r0, <value>
      Return r0
    expect: {result: <value>}
    table:
      - [value]
      - [1.7976931348623157e+308]
      - [5.0e-324]
      - [0.30000000000000004]
