# Values come back from a process as they went in.
machine: rholang

define:
  int: &int 7
  bool: &bool true
  str: &str tea
  name: &name {name: '@3:1'}
  list: &list [1, 2]
  tuple: &tuple {tuple: [1, 2]}
  map: &map {map: [[1, 2]]}
  par: &par {par: [{ref: child, code: PUSH_INT 1}]}
  par-answered: &par-answered {par: [{ref: child, state: ready}]}
  long-text: &long-text "\
    0123456789012345678901234567890123456789012345678901234567890123456789012345678901234567890123456789\
    0123456789012345678901234567890123456789012345678901234567890123456789012345678901234567890123456789\
    0123456789012345678901234567890123456789012345678901234567890123456789012345678901234567890123456789\
    0123456789012345678901234567890123456789012345678901234567890123456789012345678901234567890123456789\
    0123456789012345678901234567890123456789012345678901234567890123456789012345678901234567890123456789\
    0123456789012345678901234567890123456789012345678901234567890123456789012345678901234567890123456789\
    0123456789012345678901234567890123456789012345678901234567890123456789012345678901234567890123456789\
    0123456789012345678901234567890123456789012345678901234567890123456789012345678901234567890123456789\
    0123456789012345678901234567890123456789012345678901234567890123456789012345678901234567890123456789\
    0123456789012345678901234567890123456789012345678901234567890123456789012345678901234567890123456789"

cases:
  - name: <type> comes back unchanged
    rules: [VALUE.1]
    code: |
      LOAD_LOCAL 0
    locals: [<value>]
    expect: {result: <wanted>}
    table:
      - [type, value, wanted]
      - [an Int, *int, *int]
      - [a Bool, *bool, *bool]
      - [a Str, *str, *str]
      - [a Name, *name, *name]
      - [a List, *list, *list]
      - [a Tuple, *tuple, *tuple]
      - [a Map, *map, *map]
      - [a Par, *par, *par-answered]
      - [Nil, null, null]

  - name: <what> comes back unchanged
    rules: [VALUE.1]
    code: |
      LOAD_LOCAL 0
    locals: [<value>]
    expect: {result: <value>}
    table:
      - [what, value]
      - ['false', false]
      - [an empty List, []]
      - [an empty Tuple, {tuple: []}]
      - [an empty Map, {map: []}]
      - [an empty Par, {par: []}]
      - [a List of one item, [1]]
      - [a Tuple of one item, {tuple: [1]}]
      - [a List of Nils, [null, null]]
      - [a List of unsorted and repeated items, [3, 1, 3, 2]]
      - [a List of blank values, [0, false, '', null, [], {tuple: []}, {map: []}]]
      - [a List of look-alikes, [1, true, '1', {name: '@3:1'}, '@3:1']]
      - [a List of one Name, [{name: '@3:1'}]]
      - [a Tuple of one Name, {tuple: [{name: '@3:1'}]}]
      - [a Map of a Name to a Name, {map: [[{name: '@3:1'}, {name: '@3:2'}]]}]
      - [a List of pairs, [[1, 2], [3, 4]]]
      - [a List that spells a tagged value, [tuple, [1]]]
      - [a Map keyed by the Str name, {map: [[name, '@3:1']]}]
      - [a Map of Nil to Nil, {map: [[null, null]]}]
      - [a Map with a Map for a key, {map: [[{map: [[1, 2]]}, {tuple: [[3]]}]]}]
      - [a List 25 levels deep, [[[[[[[[[[[[[[[[[[[[[[[[[1]]]]]]]]]]]]]]]]]]]]]]]]]]
      - [a nest of Lists and Tuples and Maps, [{tuple: [{map: [[k, [{tuple: [{map: [[k, [{tuple: [{map: [[k, core]]}]}]]]}]}]]]}]}]]
      - [a List of 300 items, [0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16, 17, 18, 19, 20, 21, 22, 23, 24,
         25, 26, 27, 28, 29, 30, 31, 32, 33, 34, 35, 36, 37, 38, 39, 40, 41, 42, 43, 44, 45, 46, 47, 48, 49, 50, 51, 52,
         53, 54, 55, 56, 57, 58, 59, 60, 61, 62, 63, 64, 65, 66, 67, 68, 69, 70, 71, 72, 73, 74, 75, 76, 77, 78, 79, 80,
         81, 82, 83, 84, 85, 86, 87, 88, 89, 90, 91, 92, 93, 94, 95, 96, 97, 98, 99, 100, 101, 102, 103, 104, 105, 106,
         107, 108, 109, 110, 111, 112, 113, 114, 115, 116, 117, 118, 119, 120, 121, 122, 123, 124, 125, 126, 127, 128,
         129, 130, 131, 132, 133, 134, 135, 136, 137, 138, 139, 140, 141, 142, 143, 144, 145, 146, 147, 148, 149, 150,
         151, 152, 153, 154, 155, 156, 157, 158, 159, 160, 161, 162, 163, 164, 165, 166, 167, 168, 169, 170, 171, 172,
         173, 174, 175, 176, 177, 178, 179, 180, 181, 182, 183, 184, 185, 186, 187, 188, 189, 190, 191, 192, 193, 194,
         195, 196, 197, 198, 199, 200, 201, 202, 203, 204, 205, 206, 207, 208, 209, 210, 211, 212, 213, 214, 215, 216,
         217, 218, 219, 220, 221, 222, 223, 224, 225, 226, 227, 228, 229, 230, 231, 232, 233, 234, 235, 236, 237, 238,
         239, 240, 241, 242, 243, 244, 245, 246, 247, 248, 249, 250, 251, 252, 253, 254, 255, 256, 257, 258, 259, 260,
         261, 262, 263, 264, 265, 266, 267, 268, 269, 270, 271, 272, 273, 274, 275, 276, 277, 278, 279, 280, 281, 282,
         283, 284, 285, 286, 287, 288, 289, 290, 291, 292, 293, 294, 295, 296, 297, 298, 299]]
      - [a Tuple of 40 items, {tuple: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16, 17, 18, 19, 20, 21, 22,
         23, 24, 25, 26, 27, 28, 29, 30, 31, 32, 33, 34, 35, 36, 37, 38, 39]}]

  - name: a Map with keys of seven types comes back with every pair
    rules: [VALUE.1]
    code: |
      LOAD_LOCAL 0
    locals: [{map: [[1, a], ['1', b], [true, c], [null, d], [[1], e], [{tuple: [1]}, f], [{name: '@3:1'}, g]]}]
    expect: {result: {map: {any_order: [[1, a], ['1', b], [true, c], [null, d], [[1], e], [{tuple: [1]}, f], [{name: '@3:1'}, g]]}}}

  - name: a Par comes back with each process in its state
    rules: [VALUE.1]
    code: |
      LOAD_LOCAL 0
    locals: [{par: [{ref: a, code: NOP, state: ready}, {ref: b, code: NOP, state: wait}, {ref: c, code: NOP,
      state: {value: [1]}}, {ref: d, code: NOP, state: error}]}]
    expect: {result: {par: {any_order: [{ref: a, state: ready}, {ref: b, state: wait}, {ref: c, state: {value: [1]}},
      {ref: d, state: error}]}}}

  - name: Pars come back from inside collections
    rules: [VALUE.1]
    code: |
      LOAD_LOCAL 0
    locals: [[*par, {tuple: [*par]}, {map: [[k, *par]]}]]
    expect: {result: [*par-answered, {tuple: [*par-answered]}, {map: [[k, *par-answered]]}]}

  - name: a Str of 1000 characters comes back whole
    rules: [VALUE.1]
    code: |
      LOAD_LOCAL 0
    locals: [*long-text]
    expect: {result: {matches: '(0123456789){100}'}}

  - name: the Int <a> comes back exactly
    rules: [VALUE.2]
    code: |
      LOAD_LOCAL 0
    locals: [<a>]
    expect: {result: <a>}
    table:
      - [a]
      - [0]
      - [1]
      - [-1]
      - [128]
      - [-129]
      - [256]
      - [32768]
      - [-32769]
      - [65536]
      - [2147483647]
      - [2147483648]
      - [-2147483648]
      - [-2147483649]
      - [4294967295]
      - [4294967296]
      - [9007199254740991]
      - [9007199254740992]
      - [9007199254740993]
      - [-9007199254740993]
      - [1234567890123456789]
      - [4611686018427387904]
      - [-4611686018427387905]
      - [9223372036854775806]
      - [9223372036854775807]
      - [-9223372036854775807]
      - [-9223372036854775808]

  - name: Ints of 64 bits stay exact inside collections
    rules: [VALUE.2]
    code: |
      LOAD_LOCAL 0
    locals: [[9223372036854775807, {tuple: [-9223372036854775808]}, {map: [[9007199254740993, -9007199254740993]]}]]
    expect: {result: [9223372036854775807, {tuple: [-9223372036854775808]}, {map: [[9007199254740993, -9007199254740993]]}]}

  - name: an Int of 64 bits stays exact through <where>
    rules: [VALUE.2]
    code: |
      LOAD_LOCAL 0
      <put>
      <get>
    locals: [9223372036854775806, null]
    expect: {result: 9223372036854775806}
    table:
      - [where, put, get]
      - [a local, STORE_LOCAL 1, LOAD_LOCAL 1]
      - [the continuation slot, CONT_STORE, CONT_RESUME]

  - name: a Str with <what> comes back unchanged
    rules: [VALUE.3]
    code: |
      LOAD_LOCAL 0
    locals: [<value>]
    expect: {result: <value>}
    table:
      - [what, value]
      - [no characters, '']
      - [spaces at both ends, '  a b  ']
      - [mixed letter case, MiXeD]
      - [digits, '007']
      - [the word true, 'true']
      - [the word Nil, 'Nil']
      - [the word null, 'null']
      - [the look of a Name, '@3:1']
      - [quotes and backslashes, '"a" ''b'' \n \']
      - [line breaks and a tab, "a\nb\r\n\tc\n"]
      - [a NUL inside, "a\0b"]
      - [control characters, "\u0001\u001B\u007F"]
      - [Latin-1 letters, "caf\u00E9 \u00FF"]
      - [a combining accent, "cafe\u0301"]
      - [CJK letters, "\u65E5\u672C\u8A9E"]
      - [an astral character, "a\U0001F600b"]
      - [the last code point, "\U0010FFFF"]
      - [a leading byte order mark, "\uFEFFa"]
      - [Unicode line separators, "a\u0085b\u2028c\u2029"]
      - [a ligature and a wide digit, "\uFB01\uFF11"]
      - [format marks, '%s {0} $1']

  - name: a Name with <what> comes back unchanged
    rules: [VALUE.3]
    code: |
      LOAD_LOCAL 0
    locals: [{name: <value>}]
    expect: {result: {name: <value>}}
    table:
      - [what, value]
      - [mixed letter case, '@3:MiXeD']
      - [spaces, '@3: a b ']
      - [leading zeros in its id, '@3:007']
      - [an id beyond 64 bits, '@3:18446744073709551617']
      - [the greatest kind, '@65535:1']
      - [more colons, '@3:a:b:']
      - [slashes and dots, '@3:a//b/../']
      - [quotes and a backslash, '@3:"a''\']
      - [a line break, "@3:a\nb"]
      - [a NUL, "@3:a\0b"]
      - [a composed letter, "@3:\u00E9"]
      - [a combining accent, "@3:e\u0301"]
      - [an astral character, "@3:\U0001F600"]

  - name: Unicode text stays unchanged inside collections
    rules: [VALUE.3]
    code: |
      LOAD_LOCAL 0
    locals: [["\U0001F600", {tuple: ["a\0b"]}, {map: [["e\u0301", "\"\n"]]}]]
    expect: {result: ["\U0001F600", {tuple: ["a\0b"]}, {map: [["e\u0301", "\"\n"]]}]}
