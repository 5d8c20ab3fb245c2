# CMP_EQ and CMP_NEQ, which take any two values. The two opcodes share their tables.
# The equality of two Pars is unspecified, so no case compares them.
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
  equal-scalars: &equal-scalars
    - [what, value]
    - [two zeros, 0]
    - [two equal small Ints, 7]
    - [two equal negative Ints, -1]
    - [two equal Ints beyond 8 bits, 1000]
    - [two equal Ints beyond 53 bits, 9007199254740993]
    - [the greatest Int twice, 9223372036854775807]
    - [the least Int twice, -9223372036854775808]
    - [true twice, true]
    - [false twice, false]
    - [Nil twice, null]
    - [two empty Strs, '']
    - [two equal Strs, tea]
    - [two equal Strs that hold NUL, "a\0b"]
    - [two equal Strs beyond ASCII, "\u00E9\U0001F600"]
    - [the Str NaN twice, 'NaN']
    - [two equal Names, {name: '@3:1'}]
  unequal-scalars: &unequal-scalars
    - [what, a, b]
    - [an Int and a greater one, 3, 5]
    - [an Int and a lesser one, 5, 3]
    - [zero and one, 0, 1]
    - [an Int and its negative, 5, -5]
    - [Ints alike in their low 8 bits, 1, 257]
    - [Ints alike in their low 16 bits, -1, 65535]
    - [Ints alike in their low 32 bits, 1, 4294967297]
    - [Ints alike in all but the top bit, 0, -9223372036854775808]
    - [Ints that round to one double, 9007199254740992, 9007199254740993]
    - [the two greatest Ints, 9223372036854775807, 9223372036854775806]
    - [the least Int and the greatest, -9223372036854775808, 9223372036854775807]
    - [Ints with one hash in Java, 0, 4294967297]
    - [Ints with one hash in Python, -1, -2]
    - [true and false, true, false]
    - [false and true, false, true]
    - [Strs of one length, tea, pot]
    - [Strs that differ in the last letter, teapots, teapoty]
    - [Strs that differ in the first letter, tea, sea]
    - [a Str and a longer one that it begins, tea, teapot]
    - [a Str and a shorter one that begins it, teapot, tea]
    - [an empty Str and a space, '', ' ']
    - [Strs that differ in letter case, tea, Tea]
    - [Strs that differ in a trailing space, 'tea ', tea]
    - [Strs that differ in their line break, "a\n", "a\r\n"]
    - [Strs that differ after a NUL, "a\0b", "a\0c"]
    - [Strs that differ in a trailing NUL, a, "a\0"]
    - [a composed and a decomposed letter, "\u00E9", "e\u0301"]
    - [a letter with and without its accent, "\u00E9", e]
    - [a ligature and its letters, "\uFB01", fi]
    - [letters alike in their low byte, "\u0141", "\u0241"]
    - [two astral characters, "\U0001F600", "\U0001F601"]
    - [Strs that spell one number, '1', '01']
    - [Strs with one hash in Java, Aa, BB]
    - [Strs with the same letters in another order, ab, ba]
    - [Names that differ in their id, {name: '@3:1'}, {name: '@3:2'}]
    - [Names that differ in their kind, {name: '@3:1'}, {name: '@4:1'}]
    - [a Name and a longer one that it begins, {name: '@3:1'}, {name: '@3:10'}]
    - [Names whose ids spell one number, {name: '@3:1'}, {name: '@3:01'}]
    - [Names that differ in letter case, {name: '@3:a'}, {name: '@3:A'}]
    - [Names that differ in Unicode form, {name: "@3:\u00E9"}, {name: "@3:e\u0301"}]
    - [Names that differ in a trailing slash, {name: '@3:a'}, {name: '@3:a/'}]
    - [Names with one hash in Java, {name: '@3:Aa'}, {name: '@3:BB'}]
  different-types: &different-types
    - [left, right, a, b]
    - [an Int, a Bool, *int, *bool]
    - [an Int, a Str, *int, *str]
    - [an Int, a Name, *int, *name]
    - [an Int, a List, *int, *list]
    - [an Int, a Tuple, *int, *tuple]
    - [an Int, a Map, *int, *map]
    - [an Int, a Par, *int, *par]
    - [an Int, Nil, *int, null]
    - [a Bool, an Int, *bool, *int]
    - [a Bool, a Str, *bool, *str]
    - [a Bool, a Name, *bool, *name]
    - [a Bool, a List, *bool, *list]
    - [a Bool, a Tuple, *bool, *tuple]
    - [a Bool, a Map, *bool, *map]
    - [a Bool, a Par, *bool, *par]
    - [a Bool, Nil, *bool, null]
    - [a Str, an Int, *str, *int]
    - [a Str, a Bool, *str, *bool]
    - [a Str, a Name, *str, *name]
    - [a Str, a List, *str, *list]
    - [a Str, a Tuple, *str, *tuple]
    - [a Str, a Map, *str, *map]
    - [a Str, a Par, *str, *par]
    - [a Str, Nil, *str, null]
    - [a Name, an Int, *name, *int]
    - [a Name, a Bool, *name, *bool]
    - [a Name, a Str, *name, *str]
    - [a Name, a List, *name, *list]
    - [a Name, a Tuple, *name, *tuple]
    - [a Name, a Map, *name, *map]
    - [a Name, a Par, *name, *par]
    - [a Name, Nil, *name, null]
    - [a List, an Int, *list, *int]
    - [a List, a Bool, *list, *bool]
    - [a List, a Str, *list, *str]
    - [a List, a Name, *list, *name]
    - [a List, a Tuple, *list, *tuple]
    - [a List, a Map, *list, *map]
    - [a List, a Par, *list, *par]
    - [a List, Nil, *list, null]
    - [a Tuple, an Int, *tuple, *int]
    - [a Tuple, a Bool, *tuple, *bool]
    - [a Tuple, a Str, *tuple, *str]
    - [a Tuple, a Name, *tuple, *name]
    - [a Tuple, a List, *tuple, *list]
    - [a Tuple, a Map, *tuple, *map]
    - [a Tuple, a Par, *tuple, *par]
    - [a Tuple, Nil, *tuple, null]
    - [a Map, an Int, *map, *int]
    - [a Map, a Bool, *map, *bool]
    - [a Map, a Str, *map, *str]
    - [a Map, a Name, *map, *name]
    - [a Map, a List, *map, *list]
    - [a Map, a Tuple, *map, *tuple]
    - [a Map, a Par, *map, *par]
    - [a Map, Nil, *map, null]
    - [a Par, an Int, *par, *int]
    - [a Par, a Bool, *par, *bool]
    - [a Par, a Str, *par, *str]
    - [a Par, a Name, *par, *name]
    - [a Par, a List, *par, *list]
    - [a Par, a Tuple, *par, *tuple]
    - [a Par, a Map, *par, *map]
    - [a Par, Nil, *par, null]
    - [Nil, an Int, null, *int]
    - [Nil, a Bool, null, *bool]
    - [Nil, a Str, null, *str]
    - [Nil, a Name, null, *name]
    - [Nil, a List, null, *list]
    - [Nil, a Tuple, null, *tuple]
    - [Nil, a Map, null, *map]
    - [Nil, a Par, null, *par]
  look-alikes: &look-alikes
    - [left, right, a, b]
    - [one, 'true', 1, true]
    - [zero, 'false', 0, false]
    - [zero, 'Nil', 0, null]
    - ['false', 'Nil', false, null]
    - [an empty Str, 'Nil', '', null]
    - [an empty Str, zero, '', 0]
    - [an empty Str, 'false', '', false]
    - [an Int, its digits, 7, '7']
    - [a letter, its code, a, 97]
    - ['true', the Str true, true, 'true']
    - ['Nil', the Str Nil, null, 'Nil']
    - ['Nil', the Str null, null, 'null']
    - [a Name, its text, {name: '@3:1'}, '@3:1']
    - [an empty List, 'Nil', [], null]
    - [an empty List, 'false', [], false]
    - [an empty List, an empty Str, [], '']
    - [an empty List, an empty Tuple, [], {tuple: []}]
    - [an empty List, an empty Map, [], {map: []}]
    - [an empty Tuple, an empty Map, {tuple: []}, {map: []}]
    - [an empty Tuple, 'Nil', {tuple: []}, null]
    - [an empty Map, 'Nil', {map: []}, null]
    - [an empty Par, 'Nil', {par: []}, null]
    - [an empty Par, an empty List, {par: []}, []]
    - [an Int, a List of it, 7, [7]]
    - [an Int, a Tuple of it, 7, {tuple: [7]}]
    - [a Str, a List of its letters, ab, [a, b]]
    - [a Map, a List of its pairs as Lists, {map: [[1, 2]]}, [[1, 2]]]
    - [a Map, a List of its pairs as Tuples, {map: [[1, 2]]}, [{tuple: [1, 2]}]]
    - [a Par, the result it would give, *par, 1]
  equal-collections: &equal-collections
    - [what, value]
    - [two empty Lists, []]
    - [two empty Tuples, {tuple: []}]
    - [two empty Maps, {map: []}]
    - [equal Lists, [1, 2, 3]]
    - [equal Tuples, {tuple: [1, a, true]}]
    - [equal Maps of one pair, {map: [[a, 1]]}]
    - [equal Maps of three pairs, {map: [[b, 1], [a, 2], [3, null]]}]
    - [equal Lists of Nil, [null, null]]
    - [equal Lists of large Ints, [1000, 9223372036854775807, -9223372036854775808]]
    - [equal Lists of Names, [{name: '@3:1'}]]
    - [equal Lists of Lists, [[1], [], [[2]]]]
    - [equal Tuples of collections, {tuple: [[1], {tuple: [2]}, {map: [[3, 4]]}]}]
    - [equal Maps with collections for keys and values, {map: [[[1], {tuple: [2]}], [{tuple: [3]}, {map: [[4, [5]]]}]]}]
    - [equal Lists 20 levels deep, [[[[[[[[[[[[[[[[[[[[1]]]]]]]]]]]]]]]]]]]]]
  unequal-collections: &unequal-collections
    - [what, a, b]
    - [Lists that differ in the first item, [0, 2, 3], [1, 2, 3]]
    - [Lists that differ in a middle item, [1, 0, 3], [1, 2, 3]]
    - [Lists that differ in the last item, [1, 2, 3], [1, 2, 4]]
    - [Lists in another order, [1, 2], [2, 1]]
    - [a List and a longer one that it begins, [1, 2], [1, 2, 3]]
    - [a List and a shorter one that begins it, [1, 2, 3], [1, 2]]
    - [an empty List and one that holds Nil, [], [null]]
    - [Lists that differ in a trailing Nil, [1, null], [1]]
    - [Lists that repeat different items, [1, 1, 2], [1, 2, 2]]
    - [Lists of one and of true, [1], [true]]
    - [Lists of a Name and of its text, [{name: '@3:1'}], ['@3:1']]
    - [Lists of a List and of a Tuple, [[1]], [{tuple: [1]}]]
    - [Lists with one hash in Java, [0, 31], [1, 0]]
    - [Tuples that differ in the first item, {tuple: [0, 2, 3]}, {tuple: [1, 2, 3]}]
    - [Tuples that differ in a middle item, {tuple: [1, 0, 3]}, {tuple: [1, 2, 3]}]
    - [Tuples that differ in the last item, {tuple: [1, 2, 3]}, {tuple: [1, 2, 4]}]
    - [Tuples in another order, {tuple: [1, 2]}, {tuple: [2, 1]}]
    - [a Tuple and a longer one that it begins, {tuple: [1, 2]}, {tuple: [1, 2, 3]}]
    - [a Tuple and a shorter one that begins it, {tuple: [1, 2, 3]}, {tuple: [1, 2]}]
    - [an empty Tuple and one that holds Nil, {tuple: []}, {tuple: [null]}]
    - [Tuples that differ in a trailing Nil, {tuple: [1, null]}, {tuple: [1]}]
    - [Tuples that repeat different items, {tuple: [1, 1, 2]}, {tuple: [1, 2, 2]}]
    - [Tuples of one and of true, {tuple: [1]}, {tuple: [true]}]
    - [Tuples of a Name and of its text, {tuple: [{name: '@3:1'}]}, {tuple: ['@3:1']}]
    - [Tuples of a List and of a Tuple, {tuple: [[1]]}, {tuple: [{tuple: [1]}]}]
    - [Tuples with one hash in Java, {tuple: [0, 31]}, {tuple: [1, 0]}]
    - [Lists of false and of zero, [false], [0]]
    - [Lists of Nil and of false, [null], [false]]
    - [Lists of an Int and of its digits, [1], ['1']]
    - [Lists of a Par and of Nil, [*par], [null]]
    - [Lists of Ints that round to one double, [9007199254740992], [9007199254740993]]
    - [Lists of Strs that differ in letter case, [a], [A]]
    - [Lists that print alike with commas, ['a,b'], [a, b]]
    - [Lists that print alike with commas and spaces, ['a, b'], [a, b]]
    - [Lists whose Strs join alike, [ab, c], [a, bc]]
    - [Lists that flatten alike, [[1], [2, 3]], [[1, 2], [3]]]
    - [Lists of different depth, [[]], [[[]]]]
    - [Lists that differ after an equal nested List, [[1], 2], [[1], 3]]
    - [Lists that differ 20 levels deep, [[[[[[[[[[[[[[[[[[[[1]]]]]]]]]]]]]]]]]]]], [[[[[[[[[[[[[[[[[[[[2]]]]]]]]]]]]]]]]]]]]]
    - [Lists that differ inside a Map inside a Tuple, [{tuple: [{map: [[k, [1]]]}]}], [{tuple: [{map: [[k, [2]]]}]}]]
    - [Maps that differ in a value, {map: [[a, 1]]}, {map: [[a, 2]]}]
    - [Maps that differ in a key, {map: [[a, 1]]}, {map: [[b, 1]]}]
    - [Maps that differ in the last value, {map: [[a, 1], [b, 2]]}, {map: [[a, 1], [b, 3]]}]
    - [Maps that differ in the first value, {map: [[a, 1], [b, 2]]}, {map: [[a, 0], [b, 2]]}]
    - [Maps that differ in the last key, {map: [[a, 1], [b, 2]]}, {map: [[a, 1], [c, 2]]}]
    - [Maps with key and value exchanged, {map: [[1, 2]]}, {map: [[2, 1]]}]
    - [Maps with their values exchanged, {map: [[a, 1], [b, 2]]}, {map: [[a, 2], [b, 1]]}]
    - [a Map and one with a pair more, {map: [[a, 1]]}, {map: [[a, 1], [b, 2]]}]
    - [a Map and one with a pair less, {map: [[a, 1], [b, 2]]}, {map: [[a, 1]]}]
    - [an empty Map and one that holds Nil, {map: []}, {map: [[a, null]]}]
    - [Maps with Nil under different keys, {map: [[a, null]]}, {map: [[b, null]]}]
    - [Maps keyed by an Int and by its digits, {map: [[1, a]]}, {map: [['1', a]]}]
    - [Maps keyed by one and by true, {map: [[1, a]]}, {map: [[true, a]]}]
    - [Maps keyed by a List and by a Tuple, {map: [[[1], a]]}, {map: [[{tuple: [1]}, a]]}]
    - [Maps of zero and of false, {map: [[a, 0]]}, {map: [[a, false]]}]
  rearranged-maps: &rearranged-maps
    - [what, a, b]
    - [Maps in another order, {map: [[a, 1], [b, 2]]}, {map: [[b, 2], [a, 1]]}]
    - [Maps with Int keys in another order, {map: [[1, 1], [2, 2], [3, 3]]}, {map: [[1, 1], [3, 3], [2, 2]]}]
    - [nested Maps in another order, [{map: [[a, 1], [b, 2]]}], [{map: [[b, 2], [a, 1]]}]]
    - [Maps that differ in a repeated pair, {map: [[a, 1], [a, 1]]}, {map: [[a, 1]]}]
    - [Maps that differ in the first value of a repeated key, {map: [[a, 1], [a, 3]]}, {map: [[a, 2], [a, 3]]}]
    - [Maps that differ in the last value of a repeated key, {map: [[a, 1], [a, 2]]}, {map: [[a, 1], [a, 3]]}]
    - [Maps with the values of a repeated key exchanged, {map: [[a, 1], [a, 2]]}, {map: [[a, 2], [a, 1]]}]

cases:
  - name: CMP_EQ of <what> is true
    rules: [CMP_EQ.1]
    code: |
      LOAD_LOCAL 0
      LOAD_LOCAL 1
      CMP_EQ
    locals: [<value>, <value>]
    expect: {result: true}
    table: *equal-scalars

  - name: CMP_EQ of <what> is false
    rules: [CMP_EQ.1]
    code: |
      LOAD_LOCAL 0
      LOAD_LOCAL 1
      CMP_EQ
    locals: [<a>, <b>]
    expect: {result: false}
    table: *unequal-scalars

  - name: CMP_EQ of a computed <type> and an equal given one is true
    rules: [CMP_EQ.1]
    code: |
      LOAD_LOCAL 0
      LOAD_LOCAL 1
      <by>
      LOAD_LOCAL 2
      CMP_EQ
    locals: [<a>, <b>, <value>]
    expect: {result: true}
    table:
      - [type, by, a, b, value]
      - [Int, MUL, 1000, 1000, 1000000]
      - [small Int, SUB, 1099511627777, 1099511627776, 1]
      - [Bool, CMP_LT, 1, 2, true]
      - [Str, CONCAT, tea, pot, teapot]

  - name: CMP_EQ of a pushed <type> and an equal given one is true
    rules: [CMP_EQ.1]
    code: |
      <push>
      LOAD_LOCAL 0
      CMP_EQ
    locals: [<value>]
    expect: {result: true}
    table:
      - [type, push, value]
      - [Int, PUSH_INT -300, -300]
      - [Bool, PUSH_BOOL true, true]
      - [Str, 'PUSH_STR "tea"', tea]
      - [Nil, PUSH_NIL, null]

  - name: CMP_EQ of equal Strs from two places in the pool is true
    rules: [CMP_EQ.1]
    code: |
      PUSH_STR 0
      PUSH_STR 1
      CMP_EQ
    strings: [tea, tea]
    expect: {result: true}

  - name: CMP_EQ of <what> replaces just its two operands
    rules: [CMP_EQ.1]
    code: |
      PUSH_INT 99
      LOAD_LOCAL 0
      LOAD_LOCAL 1
      CMP_EQ
      CREATE_LIST 2
    locals: [<a>, <b>]
    expect: {result: [99, <wanted>]}
    table:
      - [what, a, b, wanted]
      - [equal Ints, 4, 4, true]
      - [unequal Strs, a, b, false]
      - [two Nils, null, null, true]

  - name: CMP_EQ of <left> and <right> is false
    rules: [CMP_EQ.2]
    code: |
      LOAD_LOCAL 0
      LOAD_LOCAL 1
      CMP_EQ
    locals: [<a>, <b>]
    expect: {result: false}
    table: *different-types

  - name: CMP_EQ tells <left> from <right>
    rules: [CMP_EQ.2]
    code: |
      LOAD_LOCAL 0
      LOAD_LOCAL 1
      CMP_EQ
    locals: [<a>, <b>]
    expect: {result: false}
    table: *look-alikes

  - name: CMP_EQ tells <left> from <right> beneath it
    rules: [CMP_EQ.2]
    code: |
      LOAD_LOCAL 0
      LOAD_LOCAL 1
      CMP_EQ
    locals: [<b>, <a>]
    expect: {result: false}
    table: *look-alikes

  - name: CMP_EQ of <what> replaces just its two operands
    rules: [CMP_EQ.2]
    code: |
      PUSH_INT 99
      LOAD_LOCAL 0
      LOAD_LOCAL 1
      CMP_EQ
      CREATE_LIST 2
    locals: [<a>, <b>]
    expect: {result: [99, <wanted>]}
    table:
      - [what, a, b, wanted]
      - [different types, 4, a, false]

  - name: CMP_EQ of <what> is true
    rules: [CMP_EQ.3]
    tags: ['regardless:CMP_EQ.5']
    code: |
      LOAD_LOCAL 0
      LOAD_LOCAL 1
      CMP_EQ
    locals: [<value>, <value>]
    expect: {result: true}
    table: *equal-collections

  - name: CMP_EQ of <what> is false
    rules: [CMP_EQ.3]
    tags: ['regardless:CMP_EQ.5']
    code: |
      LOAD_LOCAL 0
      LOAD_LOCAL 1
      CMP_EQ
    locals: [<a>, <b>]
    expect: {result: false}
    table: *unequal-collections

  - name: CMP_EQ of a created <type> and an equal given one is true
    rules: [CMP_EQ.3]
    code: |
      PUSH_INT 1
      PUSH_INT 2
      <create>
      LOAD_LOCAL 0
      CMP_EQ
    locals: [<value>]
    expect: {result: true}
    table:
      - [type, create, value]
      - [List, CREATE_LIST 2, *list]
      - [Tuple, CREATE_TUPLE 2, *tuple]
      - [Map, CREATE_MAP 1, *map]

  - name: CMP_EQ of a List and a copy of itself is true
    rules: [CMP_EQ.3]
    code: |
      LOAD_LOCAL 0
      LOAD_LOCAL 0
      CMP_EQ
    locals: [[1, [2]]]
    expect: {result: true}

  - name: CMP_EQ of <what> replaces just its two operands
    rules: [CMP_EQ.3]
    code: |
      PUSH_INT 99
      LOAD_LOCAL 0
      LOAD_LOCAL 1
      CMP_EQ
      CREATE_LIST 2
    locals: [<a>, <b>]
    expect: {result: [99, <wanted>]}
    table:
      - [what, a, b, wanted]
      - [equal Lists, [1, 2], [1, 2], true]
      - [Lists of different lengths, [1], [1, 2], false]

  - name: CMP_EQ reads to the end of equal and unequal Strs of 65537 characters
    rules: [CMP_EQ.1]
    code: |
      again:
      LOAD_LOCAL 1
      LOAD_LOCAL 1
      CONCAT
      STORE_LOCAL 1
      LOAD_LOCAL 0
      PUSH_INT 1
      SUB
      STORE_LOCAL 0
      LOAD_LOCAL 0
      PUSH_INT 0
      CMP_GT
      BRANCH_TRUE again
      LOAD_LOCAL 1
      LOAD_LOCAL 2
      CONCAT
      STORE_LOCAL 0
      LOAD_LOCAL 0
      LOAD_LOCAL 1
      LOAD_LOCAL 2
      CONCAT
      CMP_EQ
      LOAD_LOCAL 0
      LOAD_LOCAL 1
      LOAD_LOCAL 3
      CONCAT
      CMP_EQ
      CREATE_LIST 2
      PUSH_NIL  ; so that the reply does not carry the long values
      STORE_LOCAL 0
      PUSH_NIL
      STORE_LOCAL 1
    locals: [16, a, b, c]
    expect: {result: [true, false]}

  - name: CMP_EQ reads to the end of equal and unequal Lists of 65537 items
    rules: [CMP_EQ.3]
    code: |
      again:
      LOAD_LOCAL 1
      LOAD_LOCAL 1
      CONCAT
      STORE_LOCAL 1
      LOAD_LOCAL 0
      PUSH_INT 1
      SUB
      STORE_LOCAL 0
      LOAD_LOCAL 0
      PUSH_INT 0
      CMP_GT
      BRANCH_TRUE again
      LOAD_LOCAL 1
      LOAD_LOCAL 2
      CONCAT
      STORE_LOCAL 0
      LOAD_LOCAL 0
      LOAD_LOCAL 1
      LOAD_LOCAL 2
      CONCAT
      CMP_EQ
      LOAD_LOCAL 0
      LOAD_LOCAL 1
      LOAD_LOCAL 3
      CONCAT
      CMP_EQ
      CREATE_LIST 2
      PUSH_NIL  ; so that the reply does not carry the long values
      STORE_LOCAL 0
      PUSH_NIL
      STORE_LOCAL 1
    locals: [16, [0], [1], [2]]
    expect: {result: [true, false]}

  - name: CMP_EQ underflows on an empty stack
    rules: [CMP_EQ.4]
    code: |
      CMP_EQ
    expect: {fault: StackUnderflow}

  - name: CMP_EQ underflows with only <what>
    rules: [CMP_EQ.4]
    code: |
      LOAD_LOCAL 0
      CMP_EQ
    locals: [<value>]
    expect: {fault: StackUnderflow}
    table:
      - [what, value]
      - [an Int, 5]
      - [Nil, null]
      - [a List, [1]]

  - name: CMP_EQ does not reach a value that was popped
    rules: [CMP_EQ.4]
    code: |
      PUSH_INT 6
      PUSH_INT 3
      POP
      CMP_EQ
    expect: {fault: StackUnderflow}

  - name: CMP_EQ of <what> is false
    rules: [CMP_EQ.5]
    code: |
      LOAD_LOCAL 0
      LOAD_LOCAL 1
      CMP_EQ
    locals: [<a>, <b>]
    expect: {result: false}
    table: *rearranged-maps

  - name: CMP_EQ of equal Maps with a repeated key is true
    rules: [CMP_EQ.5]
    code: |
      LOAD_LOCAL 0
      LOAD_LOCAL 1
      CMP_EQ
    locals: [{map: [[a, 1], [a, 2]]}, {map: [[a, 1], [a, 2]]}]
    expect: {result: true}

  - name: CMP_NEQ of <what> is false
    rules: [CMP_NEQ.1]
    code: |
      LOAD_LOCAL 0
      LOAD_LOCAL 1
      CMP_NEQ
    locals: [<value>, <value>]
    expect: {result: false}
    table: *equal-scalars

  - name: CMP_NEQ of <what> is true
    rules: [CMP_NEQ.1]
    code: |
      LOAD_LOCAL 0
      LOAD_LOCAL 1
      CMP_NEQ
    locals: [<a>, <b>]
    expect: {result: true}
    table: *unequal-scalars

  - name: CMP_NEQ of a computed <type> and an equal given one is false
    rules: [CMP_NEQ.1]
    code: |
      LOAD_LOCAL 0
      LOAD_LOCAL 1
      <by>
      LOAD_LOCAL 2
      CMP_NEQ
    locals: [<a>, <b>, <value>]
    expect: {result: false}
    table:
      - [type, by, a, b, value]
      - [Int, MUL, 1000, 1000, 1000000]
      - [small Int, SUB, 1099511627777, 1099511627776, 1]
      - [Bool, CMP_LT, 1, 2, true]
      - [Str, CONCAT, tea, pot, teapot]

  - name: CMP_NEQ of a pushed <type> and an equal given one is false
    rules: [CMP_NEQ.1]
    code: |
      <push>
      LOAD_LOCAL 0
      CMP_NEQ
    locals: [<value>]
    expect: {result: false}
    table:
      - [type, push, value]
      - [Int, PUSH_INT -300, -300]
      - [Bool, PUSH_BOOL true, true]
      - [Str, 'PUSH_STR "tea"', tea]
      - [Nil, PUSH_NIL, null]

  - name: CMP_NEQ of equal Strs from two places in the pool is false
    rules: [CMP_NEQ.1]
    code: |
      PUSH_STR 0
      PUSH_STR 1
      CMP_NEQ
    strings: [tea, tea]
    expect: {result: false}

  - name: CMP_NEQ of <what> replaces just its two operands
    rules: [CMP_NEQ.1]
    code: |
      PUSH_INT 99
      LOAD_LOCAL 0
      LOAD_LOCAL 1
      CMP_NEQ
      CREATE_LIST 2
    locals: [<a>, <b>]
    expect: {result: [99, <wanted>]}
    table:
      - [what, a, b, wanted]
      - [equal Ints, 4, 4, false]
      - [unequal Strs, a, b, true]
      - [two Nils, null, null, false]

  - name: CMP_NEQ of <left> and <right> is true
    rules: [CMP_NEQ.2]
    code: |
      LOAD_LOCAL 0
      LOAD_LOCAL 1
      CMP_NEQ
    locals: [<a>, <b>]
    expect: {result: true}
    table: *different-types

  - name: CMP_NEQ tells <left> from <right>
    rules: [CMP_NEQ.2]
    code: |
      LOAD_LOCAL 0
      LOAD_LOCAL 1
      CMP_NEQ
    locals: [<a>, <b>]
    expect: {result: true}
    table: *look-alikes

  - name: CMP_NEQ tells <left> from <right> beneath it
    rules: [CMP_NEQ.2]
    code: |
      LOAD_LOCAL 0
      LOAD_LOCAL 1
      CMP_NEQ
    locals: [<b>, <a>]
    expect: {result: true}
    table: *look-alikes

  - name: CMP_NEQ of <what> replaces just its two operands
    rules: [CMP_NEQ.2]
    code: |
      PUSH_INT 99
      LOAD_LOCAL 0
      LOAD_LOCAL 1
      CMP_NEQ
      CREATE_LIST 2
    locals: [<a>, <b>]
    expect: {result: [99, <wanted>]}
    table:
      - [what, a, b, wanted]
      - [different types, 4, a, true]

  - name: CMP_NEQ of <what> is false
    rules: [CMP_NEQ.3]
    tags: ['regardless:CMP_NEQ.5']
    code: |
      LOAD_LOCAL 0
      LOAD_LOCAL 1
      CMP_NEQ
    locals: [<value>, <value>]
    expect: {result: false}
    table: *equal-collections

  - name: CMP_NEQ of <what> is true
    rules: [CMP_NEQ.3]
    tags: ['regardless:CMP_NEQ.5']
    code: |
      LOAD_LOCAL 0
      LOAD_LOCAL 1
      CMP_NEQ
    locals: [<a>, <b>]
    expect: {result: true}
    table: *unequal-collections

  - name: CMP_NEQ of a created <type> and an equal given one is false
    rules: [CMP_NEQ.3]
    code: |
      PUSH_INT 1
      PUSH_INT 2
      <create>
      LOAD_LOCAL 0
      CMP_NEQ
    locals: [<value>]
    expect: {result: false}
    table:
      - [type, create, value]
      - [List, CREATE_LIST 2, *list]
      - [Tuple, CREATE_TUPLE 2, *tuple]
      - [Map, CREATE_MAP 1, *map]

  - name: CMP_NEQ of a List and a copy of itself is false
    rules: [CMP_NEQ.3]
    code: |
      LOAD_LOCAL 0
      LOAD_LOCAL 0
      CMP_NEQ
    locals: [[1, [2]]]
    expect: {result: false}

  - name: CMP_NEQ of <what> replaces just its two operands
    rules: [CMP_NEQ.3]
    code: |
      PUSH_INT 99
      LOAD_LOCAL 0
      LOAD_LOCAL 1
      CMP_NEQ
      CREATE_LIST 2
    locals: [<a>, <b>]
    expect: {result: [99, <wanted>]}
    table:
      - [what, a, b, wanted]
      - [equal Lists, [1, 2], [1, 2], false]
      - [Lists of different lengths, [1], [1, 2], true]

  - name: CMP_NEQ reads to the end of equal and unequal Strs of 65537 characters
    rules: [CMP_NEQ.1]
    code: |
      again:
      LOAD_LOCAL 1
      LOAD_LOCAL 1
      CONCAT
      STORE_LOCAL 1
      LOAD_LOCAL 0
      PUSH_INT 1
      SUB
      STORE_LOCAL 0
      LOAD_LOCAL 0
      PUSH_INT 0
      CMP_GT
      BRANCH_TRUE again
      LOAD_LOCAL 1
      LOAD_LOCAL 2
      CONCAT
      STORE_LOCAL 0
      LOAD_LOCAL 0
      LOAD_LOCAL 1
      LOAD_LOCAL 2
      CONCAT
      CMP_NEQ
      LOAD_LOCAL 0
      LOAD_LOCAL 1
      LOAD_LOCAL 3
      CONCAT
      CMP_NEQ
      CREATE_LIST 2
      PUSH_NIL  ; so that the reply does not carry the long values
      STORE_LOCAL 0
      PUSH_NIL
      STORE_LOCAL 1
    locals: [16, a, b, c]
    expect: {result: [false, true]}

  - name: CMP_NEQ reads to the end of equal and unequal Lists of 65537 items
    rules: [CMP_NEQ.3]
    code: |
      again:
      LOAD_LOCAL 1
      LOAD_LOCAL 1
      CONCAT
      STORE_LOCAL 1
      LOAD_LOCAL 0
      PUSH_INT 1
      SUB
      STORE_LOCAL 0
      LOAD_LOCAL 0
      PUSH_INT 0
      CMP_GT
      BRANCH_TRUE again
      LOAD_LOCAL 1
      LOAD_LOCAL 2
      CONCAT
      STORE_LOCAL 0
      LOAD_LOCAL 0
      LOAD_LOCAL 1
      LOAD_LOCAL 2
      CONCAT
      CMP_NEQ
      LOAD_LOCAL 0
      LOAD_LOCAL 1
      LOAD_LOCAL 3
      CONCAT
      CMP_NEQ
      CREATE_LIST 2
      PUSH_NIL  ; so that the reply does not carry the long values
      STORE_LOCAL 0
      PUSH_NIL
      STORE_LOCAL 1
    locals: [16, [0], [1], [2]]
    expect: {result: [false, true]}

  - name: CMP_NEQ underflows on an empty stack
    rules: [CMP_NEQ.4]
    code: |
      CMP_NEQ
    expect: {fault: StackUnderflow}

  - name: CMP_NEQ underflows with only <what>
    rules: [CMP_NEQ.4]
    code: |
      LOAD_LOCAL 0
      CMP_NEQ
    locals: [<value>]
    expect: {fault: StackUnderflow}
    table:
      - [what, value]
      - [an Int, 5]
      - [Nil, null]
      - [a List, [1]]

  - name: CMP_NEQ does not reach a value that was popped
    rules: [CMP_NEQ.4]
    code: |
      PUSH_INT 6
      PUSH_INT 3
      POP
      CMP_NEQ
    expect: {fault: StackUnderflow}

  - name: CMP_NEQ of <what> is true
    rules: [CMP_NEQ.5]
    code: |
      LOAD_LOCAL 0
      LOAD_LOCAL 1
      CMP_NEQ
    locals: [<a>, <b>]
    expect: {result: true}
    table: *rearranged-maps

  - name: CMP_NEQ of equal Maps with a repeated key is false
    rules: [CMP_NEQ.5]
    code: |
      LOAD_LOCAL 0
      LOAD_LOCAL 1
      CMP_NEQ
    locals: [{map: [[a, 1], [a, 2]]}, {map: [[a, 1], [a, 2]]}]
    expect: {result: false}
