# The feature builtins-strings: sprintf.
machine: rvm

cases:
  - name: sprintf of <arguments> is <wanted>
    rules: [SPRINTF.1]
    code: |
      .literals <arguments>
      Load r1, {index: 0}
      Load r2, {index: 1}
      BuiltinCall r0, sprintf, [r1, r2]
      Return r0
    expect: {result: <wanted>}
    table:
      - [arguments, wanted]
      - [[plain, []], plain]
      - [["", []], ""]
      - [["%s", [tea]], tea]
      - [["%d", [0]], "0"]
      - [["%d cups of %s.", [3, tea]], 3 cups of tea.]
      - [["%s%s %s", [a, b, c]], ab c]
      - [["%d%%", [50]], "50%"]
      - [["%%d", []], "%d"]
      - [["%s and %s", ["%d", "$1"]], "%d and $1"]
      - [["é%s😀", ["😁"]], "é😁😀"]
      - [["%d", [9223372036854775807]], "9223372036854775807"]

  - name: sprintf of <arguments> has no value
    rules: [BUILTIN_CALL.6]
    tags: ['regardless:BUILTIN_CALL.3']
    code: |
      .literals <arguments>
      Load r1, {index: 0}
      Load r2, {index: 1}
      BuiltinCall r0, sprintf, [r1, r2]
      Return r0
    expect: {fault: {one_of: [any, none]}, result: Undefined}
    table:
      - [arguments]
      - [[1, []]]
      - [["%s", a]]
      - [["%s", {set: [a]}]]

  - name: sprintf of <arguments> is <wanted>
    rules: [SPRINTF.2]
    code: |
      .literals <arguments>
      Load r1, {index: 0}
      Load r2, {index: 1}
      BuiltinCall r0, sprintf, [r1, r2]
      Return r0
    expect: {result: <wanted>}
    table:
      - [arguments, wanted]
      - [["%v", [tea]], tea]
      - [["%v %v %v", [null, true, false]], "null true false"]
      - [["%v %v", [42, -7]], "42 -7"]
      - [["%v", [[1, a, [null]]]], '[1, "a", [null]]']
      - [["%v", [{set: [2, 1]}]], "{1, 2}"]
      - [["%v", [{b: [], a: {}}]], '{"a": {}, "b": []}']
      - [["%v", [{object: [[1, é]]}]], '{1: "é"}']
      - [["%v", [["a \"b\" \\"]]], '["a \"b\" \\"]']
      - [["%v", [["\t\r\n"]]], '["\t\r\n"]']

  - name: sprintf of <arguments> is <wanted>
    rules: [SPRINTF.3]
    code: |
      .literals <arguments>
      Load r1, {index: 0}
      Load r2, {index: 1}
      BuiltinCall r0, sprintf, [r1, r2]
      Return r0
    expect: {result: <wanted>}
    table:
      - [arguments, wanted]
      - [["%b", [10]], "1010"]
      - [["%O", [64]], "0o100"]
      - [["%x", [48879]], beef]
      - [["%X", [48879]], BEEF]
      - [["%x", [0]], "0"]
      - [["%c%c%c", [97, 233, 128512]], "aé😀"]

  - name: sprintf of <arguments> is <wanted>
    rules: [SPRINTF.4]
    code: |
      .literals <arguments>
      Load r1, {index: 0}
      Load r2, {index: 1}
      BuiltinCall r0, sprintf, [r1, r2]
      Return r0
    expect: {result: <wanted>}
    table:
      - [arguments, wanted]
      - [["%4d", [42]], "  42"]
      - [["%04d", [42]], "0042"]
      - [["%10d", [42]], "        42"]
      - [["%2d", [42]], "42"]
      - [["%1d", [420]], "420"]
      - [["%04x %3X", [255, 255]], "00ff  FF"]

  - name: sprintf of <arguments> is <wanted>
    rules: [SPRINTF.5]
    code: |
      .literals <arguments>
      Load r1, {index: 0}
      Load r2, {index: 1}
      BuiltinCall r0, sprintf, [r1, r2]
      Return r0
    expect: {result: <wanted>}
    table:
      - [arguments, wanted]
      - [["%d", [-5]], "-5"]
      - [["%4d", [-5]], "  -5"]
      - [["%04d", [-5]], "-005"]
      - [["%x", [-255]], "-ff"]
      - [["%b", [-2]], "-10"]

  - name: sprintf of <arguments> is <wanted>
    rules: [SPRINTF.6]
    code: |
      .literals <arguments>
      Load r1, {index: 0}
      Load r2, {index: 1}
      BuiltinCall r0, sprintf, [r1, r2]
      Return r0
    expect: {result: <wanted>}
    table:
      - [arguments, wanted]
      - [["%v %v", [1.5, 0.1]], "1.5 0.1"]
      - [["%v", [[1.0e+21, 1.0e-7, 4.0]]], "[1000000000000000000000, 0.0000001, 4]"]
      - [["%f %F", [3.14, -0.5]], "3.14 -0.5"]
      - [["%f %.2f", [3, 3]], "3 3"]
      - [["%6f %06f", [2.5, 2.5]], "   2.5 0002.5"]
      - [["%.2f %.2f", [3.14159, 2.5]], "3.14 2.50"]
      - [["%.2f %.2f", [0.125, -0.125]], "0.13 -0.13"]
      - [["%.0f %.f", [2.5, 2.25]], "3 2"]
      - [["%.1f %.1f", [0.0, -0.01]], "0.0 -0.0"]
      - [["%e %E", [1250.5, -0.00125]], "1.2505e3 -1.25E-3"]
      - [["%e %e %e", [7, 1200, 0]], "7e0 1.200e3 0e0"]
      - [["%d %x", [4.0, 16.0]], "4 10"]
      - [["%d", [1.5]], Undefined]
      - [["%b", [1.5]], Undefined]

  - name: sprintf of <arguments> is <wanted>
    rules: [SPRINTF.7]
    code: |
      .literals <arguments>
      Load r1, {index: 0}
      Load r2, {index: 1}
      BuiltinCall r0, sprintf, [r1, r2]
      Return r0
    expect: {result: <wanted>}
    table:
      - [arguments, wanted]
      - [["%s %s %s", [1, null, [a]]], '1 null ["a"]']
      - [["%v", [{set: []}]], "{}"]
      - [["%v", [["\b\f\u0001\u001f 😀"]]], '["\b\f\u0001\u001f 😀"]']
      - [["%o", [64]], "0O100"]
      - [["%6o", [8]], "  0O10"]

  - name: sprintf of <arguments> is <wanted>
    rules: [SPRINTF.8]
    code: |
      .literals <arguments>
      Load r1, {index: 0}
      Load r2, {index: 1}
      BuiltinCall r0, sprintf, [r1, r2]
      Return r0
    expect: {result: <wanted>}
    table:
      - [arguments, wanted]
      - [["%s %s", [a]], Undefined]
      - [["%s", [a, b]], Undefined]
      - [[plain, [a]], Undefined]
      - [["50%", []], Undefined]
      - [["%5", [1]], Undefined]
      - [["%T", [a]], Undefined]
      - [["%p", [a]], Undefined]
      - [["%z", [1]], Undefined]
      - [["%t", [1]], Undefined]
      - [["%c", [-1]], Undefined]
      - [["%c", [55296]], Undefined]
      - [["%c", [1114112]], Undefined]

  - name: sprintf of <arguments> faults when strict
    rules: [SPRINTF.8, BUILTIN_CALL.3]
    code: |
      .literals <arguments>
      Load r1, {index: 0}
      Load r2, {index: 1}
      BuiltinCall r0, sprintf, [r1, r2]
      Return r0
    strict: true
    expect: {fault: ArithmeticError}
    table:
      - [arguments]
      - [["%s %s", [a]]]

  - name: sprintf of <arguments> is <wanted>
    rules: [SPRINTF.9]
    code: |
      .literals <arguments>
      Load r1, {index: 0}
      Load r2, {index: 1}
      BuiltinCall r0, sprintf, [r1, r2]
      Return r0
    expect: {result: <wanted>}
    table:
      - [arguments, wanted]
      - [["%q", [tea]], Undefined]
      - [["%q", [97]], Undefined]

  - name: sprintf of <arguments> is <wanted>
    rules: [SPRINTF.10]
    code: |
      .literals <arguments>
      Load r1, {index: 0}
      Load r2, {index: 1}
      BuiltinCall r0, sprintf, [r1, r2]
      Return r0
    expect: {result: <wanted>}
    table:
      - [arguments, wanted]
      - [["%t %t", [true, false]], "true false"]

  - name: sprintf of <arguments> is <wanted>
    rules: [SPRINTF.11]
    code: |
      .literals <arguments>
      Load r1, {index: 0}
      Load r2, {index: 1}
      BuiltinCall r0, sprintf, [r1, r2]
      Return r0
    expect: {result: <wanted>}
    table:
      - [arguments, wanted]
      - [["%q", [tea]], '"tea"']
      - [["%q", ["a \"b\" 'c' \\"]], "\"a \\\"b\\\" 'c' \\\\\""]
      - [["%q", ["\a\b\f\n\r\t\v"]], '"\a\b\f\n\r\t\v"']
      - [["%q", ["\u0001\u007f\u0080\u00a0"]], '"\x01\x7f\u0080\u00a0"']
      - [["%q", ["é😀"]], '"é😀"']
      - [["%+q", ["aé😀"]], '"a\u00e9\U0001f600"']
      - [["%#q", ["a\"\tb"]], "`a\"\tb`"]
      - [["%#q %#q", ["a`", "a\n"]], '"a`" "a\n"']
      - [["%5q", ["😀"]], '  "😀"']
      - [["%-5q|", [a]], '"a"  |']
      - [["%05q", [a]], '00"a"']
      - [["%5.1q", ["😀a"]], '  "😀"']
      - [["%.0q", [a]], '""']
      - [["%q %q %q", [97, 39, 34]], "'a' '\\'' '\"'"]
      - [["%4q %+q", [97, 233]], " 'a' '\\u00e9'"]
      - [["%+q %+q %+q", [-1, 55296, 4294967393]], "'\\ufffd' '\\ufffd' '\\ufffd'"]
      - [["%q", [9223372036854775808]], "%!q(big.Int=9223372036854775808)"]
      - [["%q %6q", [65.5, 65.5]], "%!q(float64=65.5) %!q(float64=  65.5)"]
      - [["%#q %#q", [65.5, 1.234567]], "%!q(float64=65.5000) %!q(float64=1.234567)"]
      - [["%q %q", [0.0001, 0.00001]], "%!q(float64=0.0001) %!q(float64=1e-05)"]
      - [["%q %q", [123456.5, 1234567.5]], "%!q(float64=123456.5) %!q(float64=1.2345675e+06)"]
      - [["%.2q %.2q", [9.99, 123.5]], "%!q(float64=10) %!q(float64=1.2e+02)"]
      - [["%q %q", [null, {set: []}]], '"null" "set()"']
      - [["%q", [[1, "é\u0001"]]], '"[1, \"é\\x01\"]"']

  - name: sprintf of <arguments> is <wanted>
    rules: [SPRINTF.12]
    code: |
      .literals <arguments>
      Load r1, {index: 0}
      Load r2, {index: 1}
      BuiltinCall r0, sprintf, [r1, r2]
      Return r0
    expect: {result: <wanted>}
    table:
      - [arguments, wanted]
      - [["%[2]s %[1]s", [a, b]], b a]
      - [["%[2]s %s", [a, b, c]], b c]
      - [["%[1]s%[1]s", [a, b]], aa]
      - [["%[3]s %s", [a, b]], "%!s(BADINDEX) a"]
      - [["%[0]s", [a]], "%!s(BADINDEX)"]
      - [["%[1]2q", [a]], "%!q(BADINDEX)"]
      - [["%*d", [3, 7]], "  7"]
      - [["%*q|", [-5, a]], '"a"  |']
      - [["%*q", [0, a]], '"a"']
      - [["%.*q", [0, a]], '""']
      - [["%*.*q", [5, 1, ab]], '  "a"']
      - [["%[3]*.[2]*[1]q", [ab, 1, 5]], '  "a"']
      - [["%*q", [a, b]], '%!(BADWIDTH)"b"']
      - [["%*q", [1.5, b]], '%!(BADWIDTH)"b"']
      - [["%.*q", [a, b]], '%!(BADPREC)"b"']
      - [["%.*q", [-1, b]], '%!(BADPREC)"b"']
      - [["%.*q", [1000000, b]], '"b"']
      - [["%.*q", [1000001, b]], Undefined]

  - name: sprintf of <arguments> is <wanted>
    rules: [SPRINTF.13]
    code: |
      .literals <arguments>
      Load r1, {index: 0}
      Load r2, {index: 1}
      BuiltinCall r0, sprintf, [r1, r2]
      Return r0
    expect: {result: <wanted>}
    table:
      - [arguments, wanted]
      - [["%-4d", [1]], Undefined]
      - [["%+d", [1]], Undefined]
      - [["%#v", [a]], Undefined]
      - [["%5.2f", [1.5]], Undefined]
