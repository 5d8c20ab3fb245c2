# upper, lower and contains.
machine: rvm

cases:
  - name: upper of <a> is <wanted>
    rules: [BUILTIN.7]
    code: |
      Load r0, old
      Load r1, <a>
      BuiltinCall r0, upper, [r1]
      Return r0
    expect: {result: <wanted>}
    table:
      - [a, wanted]
      - ['""', ""]
      - [tea, TEA]
      - [TeaPot, TEAPOT]
      - [TEA, TEA]
      - ['" a-1_z "', " A-1_Z "]
      - [title, TITLE]
      - ['"é"', "É"]
      - ['"чай"', "ЧАЙ"]
      - ['"αβ"', "ΑΒ"]
      - ['"茶😀"', "茶😀"]
      - ['"𐐨"', "𐐀"]

  - name: lower of <a> is <wanted>
    rules: [BUILTIN.7]
    code: |
      Load r0, old
      Load r1, <a>
      BuiltinCall r0, lower, [r1]
      Return r0
    expect: {result: <wanted>}
    table:
      - [a, wanted]
      - ['""', ""]
      - [TEA, tea]
      - [TeaPot, teapot]
      - [tea, tea]
      - ['" A-1_Z "', " a-1_z "]
      - [TITLE, title]
      - ['"É"', "é"]
      - ['"ЧАЙ"', "чай"]
      - ['"ΑΒ"', "αβ"]
      - ['"茶😀"', "茶😀"]
      - ['"𐐀"', "𐐨"]

  - name: upper of <a> is <wanted>
    rules: [BUILTIN.8]
    code: |
      Load r0, old
      Load r1, <a>
      BuiltinCall r0, upper, [r1]
      Return r0
    expect: {result: <wanted>}
    table:
      - [a, wanted]
      - ['"straße"', STRASSE]
      - ['"\uFB01n"', FIN]
      - ['"\u0149"', "\u02BCN"]

  - name: lower of <a> is <wanted>
    rules: [BUILTIN.8]
    code: |
      Load r0, old
      Load r1, <a>
      BuiltinCall r0, lower, [r1]
      Return r0
    expect: {result: <wanted>}
    table:
      - [a, wanted]
      - ['"\u0130"', "i\u0307"]
      - ['"ΟΔΟΣ"', "οδος"]
      - ['"ΣΟΣ Σ"', "σος σ"]

  - name: contains of <a> and <b> is <wanted>
    rules: [BUILTIN.9]
    code: |
      Load r0, old
      Load r1, <a>
      Load r2, <b>
      BuiltinCall r0, contains, [r1, r2]
      Return r0
    expect: {result: <wanted>}
    table:
      - [a, b, wanted]
      - [teapot, tea, true]
      - [teapot, apo, true]
      - [teapot, pot, true]
      - [tea, tea, true]
      - [tea, teapot, false]
      - [teapot, tp, false]
      - [teapot, Tea, false]
      - [tea, '""', true]
      - ['""', '""', true]
      - ['""', a, false]
      - [aaab, aab, true]
      - [tea, '"t.a"', false]
      - ['"t.a"', '"."', true]
      - ['"чай"', '"ай"', true]
      - ['"a😀b"', '"😀"', true]
      - ['"😀"', '"😁"', false]
      - ['"\u00e9"', e, false]

  - name: contains refuses <left> and <right> with Undefined
    rules: [BUILTIN_CALL.3]
    code: |
      Load r0, old
      Load r1, <a>
      Load r2, <b>
      BuiltinCall r0, contains, [r1, r2]
      Return r0
    expect: {result: Undefined}
    table:
      - [left, right, a, b]
      - ['null', 'null', null, null]
      - ['null', a boolean, null, true]
      - ['null', a number, null, 7]
      - ['null', a string, null, tea]
      - ['null', an array, null, [1, 2]]
      - ['null', a set, null, {set: [1, 2]}]
      - ['null', an object, null, {a: 1}]
      - [a boolean, 'null', true, null]
      - [a boolean, a boolean, true, true]
      - [a boolean, a number, true, 7]
      - [a boolean, a string, true, tea]
      - [a boolean, an array, true, [1, 2]]
      - [a boolean, a set, true, {set: [1, 2]}]
      - [a boolean, an object, true, {a: 1}]
      - [a number, 'null', 7, null]
      - [a number, a boolean, 7, true]
      - [a number, a number, 7, 7]
      - [a number, a string, 7, tea]
      - [a number, an array, 7, [1, 2]]
      - [a number, a set, 7, {set: [1, 2]}]
      - [a number, an object, 7, {a: 1}]
      - [a string, 'null', tea, null]
      - [a string, a boolean, tea, true]
      - [a string, a number, tea, 7]
      - [a string, an array, tea, [1, 2]]
      - [a string, a set, tea, {set: [1, 2]}]
      - [a string, an object, tea, {a: 1}]
      - [an array, 'null', [1, 2], null]
      - [an array, a boolean, [1, 2], true]
      - [an array, a number, [1, 2], 7]
      - [an array, a string, [1, 2], tea]
      - [an array, an array, [1, 2], [1, 2]]
      - [an array, a set, [1, 2], {set: [1, 2]}]
      - [an array, an object, [1, 2], {a: 1}]
      - [a set, 'null', {set: [1, 2]}, null]
      - [a set, a boolean, {set: [1, 2]}, true]
      - [a set, a number, {set: [1, 2]}, 7]
      - [a set, a string, {set: [1, 2]}, tea]
      - [a set, an array, {set: [1, 2]}, [1, 2]]
      - [a set, a set, {set: [1, 2]}, {set: [1, 2]}]
      - [a set, an object, {set: [1, 2]}, {a: 1}]
      - [an object, 'null', {a: 1}, null]
      - [an object, a boolean, {a: 1}, true]
      - [an object, a number, {a: 1}, 7]
      - [an object, a string, {a: 1}, tea]
      - [an object, an array, {a: 1}, [1, 2]]
      - [an object, a set, {a: 1}, {set: [1, 2]}]
      - [an object, an object, {a: 1}, {a: 1}]

  - name: contains refuses <a> and <b> with a fault when strict
    rules: [BUILTIN_CALL.3]
    code: |
      Load r0, old
      Load r1, <a>
      Load r2, <b>
      BuiltinCall r0, contains, [r1, r2]
      Return r0
    strict: true
    expect: {fault: ArithmeticError}
    table:
      - [a, b]
      - [null, tea]
      - [true, tea]
      - [7, tea]
      - [tea, null]
      - [tea, true]
      - [tea, 7]
      - [tea, [1, 2]]
      - [tea, {set: [1, 2]}]
      - [tea, {a: 1}]
      - [[1, 2], tea]
      - [{set: [1, 2]}, tea]
      - [{a: 1}, tea]
      - [[tea], tea]
      - ['"17"', 7]
