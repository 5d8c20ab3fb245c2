# CONCAT: two Strs or two Lists joined, the deeper one first.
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

cases:
  - name: CONCAT joins <what>
    rules: [CONCAT.1]
    code: |
      LOAD_LOCAL 0
      LOAD_LOCAL 1
      CONCAT
    locals: [<a>, <b>]
    expect: {result: <wanted>}
    table:
      - [what, a, b, wanted]
      - [two Strs with the deeper one first, tea, pot, teapot]
      - [an empty Str and a Str, '', pot, pot]
      - [a Str and an empty Str, tea, '', tea]
      - [two empty Strs, '', '', '']
      - [two equal Strs, ab, ab, abab]
      - [numeric Strs as text, '12', '30', '1230']
      - [Strs and keeps their spaces, ' a ', ' b ', ' a  b ']
      - [Strs and keeps their letter case, Ab, cD, AbcD]
      - [Strs that hold NUL, "a\0b", "\0c", "a\0b\0c"]
      - [Strs that hold line breaks, "a\n", "\r\nb", "a\n\r\nb"]
      - [Strs that hold quotes and backslashes, '"a\', n', '"a\n''']
      - [Strs beyond ASCII, "\u00E9\u65E5", "\u672C\u00DF", "\u00E9\u65E5\u672C\u00DF"]
      - [astral characters, "\U0001F600", "\U0001D11E", "\U0001F600\U0001D11E"]
      - [a letter and a combining accent without composing them, e, "\u0301", "e\u0301"]
      - [Strs that spell a Name into a Str, '@3:', '1', '@3:1']
      - [Strs that hold format marks, '%s{}$&', '%d{0}$1', '%s{}$&%d{0}$1']

  - name: CONCAT joins <what>
    rules: [CONCAT.2]
    code: |
      LOAD_LOCAL 0
      LOAD_LOCAL 1
      CONCAT
    locals: [<a>, <b>]
    expect: {result: <wanted>}
    table:
      - [what, a, b, wanted]
      - [two Lists with the deeper one first, [1, 2], [3, 4], [1, 2, 3, 4]]
      - [a short List and a longer one, [9], [3, 1, 2], [9, 3, 1, 2]]
      - [a long List and a shorter one, [3, 1, 2], [0], [3, 1, 2, 0]]
      - [an empty List and a List, [], [1, 2], [1, 2]]
      - [a List and an empty List, [1, 2], [], [1, 2]]
      - [two empty Lists, [], [], []]
      - [two equal Lists and keeps every item, [1, 1], [1, 1], [1, 1, 1, 1]]
      - [Lists that overlap, [1, 2], [2, 3], [1, 2, 2, 3]]
      - [nested Lists without flattening them, [[1], []], [[2, [3]]], [[1], [], [2, [3]]]]
      - [Lists of Nil and other blank items, [null, 0, ''], [false, null], [null, 0, '', false, null]]
      - [Lists of Strs item by item, [a], [b], [a, b]]
      - [Lists of every type, [*int, *bool, *str, *name], [*list, *tuple, *map, *par, null], [*int, *bool, *str, *name,
         *list, *tuple, *map, *par-answered, null]]

  - name: CONCAT builds a Str of more than 65536 characters
    rules: [CONCAT.1]
    code: |
      again:
      LOAD_LOCAL 0
      LOAD_LOCAL 0
      CONCAT
      STORE_LOCAL 0
      LOAD_LOCAL 1
      PUSH_INT 1
      SUB
      STORE_LOCAL 1
      LOAD_LOCAL 1
      PUSH_INT 0
      CMP_GT
      BRANCH_TRUE again
      LOAD_LOCAL 0
      LOAD_LOCAL 2
      CONCAT
    locals: [ab, 15, end]
    expect: {result: {matches: '(ab)+end'}}

  - name: CONCAT builds a List of more than 256 items
    rules: [CONCAT.2]
    code: |
      LOAD_LOCAL 0
      LOAD_LOCAL 1
      CONCAT
    locals: [[0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16, 17, 18, 19, 20, 21, 22, 23, 24, 25, 26, 27, 28,
      29, 30, 31, 32, 33, 34, 35, 36, 37, 38, 39, 40, 41, 42, 43, 44, 45, 46, 47, 48, 49, 50, 51, 52, 53, 54, 55, 56,
      57, 58, 59, 60, 61, 62, 63, 64, 65, 66, 67, 68, 69, 70, 71, 72, 73, 74, 75, 76, 77, 78, 79, 80, 81, 82, 83, 84,
      85, 86, 87, 88, 89, 90, 91, 92, 93, 94, 95, 96, 97, 98, 99, 100, 101, 102, 103, 104, 105, 106, 107, 108, 109, 110,
      111, 112, 113, 114, 115, 116, 117, 118, 119, 120, 121, 122, 123, 124, 125, 126, 127, 128, 129], [130, 131, 132,
      133, 134, 135, 136, 137, 138, 139, 140, 141, 142, 143, 144, 145, 146, 147, 148, 149, 150, 151, 152, 153, 154, 155,
      156, 157, 158, 159, 160, 161, 162, 163, 164, 165, 166, 167, 168, 169, 170, 171, 172, 173, 174, 175, 176, 177, 178,
      179, 180, 181, 182, 183, 184, 185, 186, 187, 188, 189, 190, 191, 192, 193, 194, 195, 196, 197, 198, 199, 200, 201,
      202, 203, 204, 205, 206, 207, 208, 209, 210, 211, 212, 213, 214, 215, 216, 217, 218, 219, 220, 221, 222, 223, 224,
      225, 226, 227, 228, 229, 230, 231, 232, 233, 234, 235, 236, 237, 238, 239, 240, 241, 242, 243, 244, 245, 246, 247,
      248, 249, 250, 251, 252, 253, 254, 255, 256, 257, 258, 259]]
    expect: {result: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16, 17, 18, 19, 20, 21, 22, 23, 24, 25, 26,
      27, 28, 29, 30, 31, 32, 33, 34, 35, 36, 37, 38, 39, 40, 41, 42, 43, 44, 45, 46, 47, 48, 49, 50, 51, 52, 53, 54,
      55, 56, 57, 58, 59, 60, 61, 62, 63, 64, 65, 66, 67, 68, 69, 70, 71, 72, 73, 74, 75, 76, 77, 78, 79, 80, 81, 82,
      83, 84, 85, 86, 87, 88, 89, 90, 91, 92, 93, 94, 95, 96, 97, 98, 99, 100, 101, 102, 103, 104, 105, 106, 107, 108,
      109, 110, 111, 112, 113, 114, 115, 116, 117, 118, 119, 120, 121, 122, 123, 124, 125, 126, 127, 128, 129, 130, 131,
      132, 133, 134, 135, 136, 137, 138, 139, 140, 141, 142, 143, 144, 145, 146, 147, 148, 149, 150, 151, 152, 153, 154,
      155, 156, 157, 158, 159, 160, 161, 162, 163, 164, 165, 166, 167, 168, 169, 170, 171, 172, 173, 174, 175, 176, 177,
      178, 179, 180, 181, 182, 183, 184, 185, 186, 187, 188, 189, 190, 191, 192, 193, 194, 195, 196, 197, 198, 199, 200,
      201, 202, 203, 204, 205, 206, 207, 208, 209, 210, 211, 212, 213, 214, 215, 216, 217, 218, 219, 220, 221, 222, 223,
      224, 225, 226, 227, 228, 229, 230, 231, 232, 233, 234, 235, 236, 237, 238, 239, 240, 241, 242, 243, 244, 245, 246,
      247, 248, 249, 250, 251, 252, 253, 254, 255, 256, 257, 258, 259]}

  - name: CONCAT of <what> replaces just its two operands
    rules: [CONCAT.1]
    code: |
      PUSH_INT 99
      LOAD_LOCAL 0
      LOAD_LOCAL 1
      CONCAT
      CREATE_LIST 2
    locals: [<a>, <b>]
    expect: {result: [99, <wanted>]}
    table:
      - [what, a, b, wanted]
      - [two Strs, a, b, ab]
      - [an empty Str and a Str, '', b, b]
      - [a Str and an empty Str, a, '', a]

  - name: CONCAT of <what> replaces just its two operands
    rules: [CONCAT.2]
    code: |
      PUSH_INT 99
      LOAD_LOCAL 0
      LOAD_LOCAL 1
      CONCAT
      CREATE_LIST 2
    locals: [<a>, <b>]
    expect: {result: [99, <wanted>]}
    table:
      - [what, a, b, wanted]
      - [two Lists, [1], [2], [1, 2]]
      - [an empty List and a List, [], [2], [2]]
      - [a List and an empty List, [1], [], [1]]

  - name: CONCAT joins a List to a copy of itself
    rules: [CONCAT.2]
    code: |
      LOAD_LOCAL 0
      LOAD_LOCAL 0
      CONCAT
    locals: [[1, 2]]
    expect: {result: [1, 2, 1, 2]}

  - name: CONCAT refuses <left> with <right>
    rules: [CONCAT.3]
    code: |
      LOAD_LOCAL 0
      LOAD_LOCAL 1
      CONCAT
    locals: [<a>, <b>]
    expect: {fault: TypeMismatch}
    table:
      - [left, right, a, b]
      - [an Int, an Int, *int, *int]
      - [an Int, a Bool, *int, *bool]
      - [an Int, a Str, *int, *str]
      - [an Int, a Name, *int, *name]
      - [an Int, a List, *int, *list]
      - [an Int, a Tuple, *int, *tuple]
      - [an Int, a Map, *int, *map]
      - [an Int, a Par, *int, *par]
      - [an Int, Nil, *int, null]
      - [a Bool, an Int, *bool, *int]
      - [a Bool, a Bool, *bool, *bool]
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
      - [a Name, a Name, *name, *name]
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
      - [a Tuple, a Tuple, *tuple, *tuple]
      - [a Tuple, a Map, *tuple, *map]
      - [a Tuple, a Par, *tuple, *par]
      - [a Tuple, Nil, *tuple, null]
      - [a Map, an Int, *map, *int]
      - [a Map, a Bool, *map, *bool]
      - [a Map, a Str, *map, *str]
      - [a Map, a Name, *map, *name]
      - [a Map, a List, *map, *list]
      - [a Map, a Tuple, *map, *tuple]
      - [a Map, a Map, *map, *map]
      - [a Map, a Par, *map, *par]
      - [a Map, Nil, *map, null]
      - [a Par, an Int, *par, *int]
      - [a Par, a Bool, *par, *bool]
      - [a Par, a Str, *par, *str]
      - [a Par, a Name, *par, *name]
      - [a Par, a List, *par, *list]
      - [a Par, a Tuple, *par, *tuple]
      - [a Par, a Map, *par, *map]
      - [a Par, a Par, *par, *par]
      - [a Par, Nil, *par, null]
      - [Nil, an Int, null, *int]
      - [Nil, a Bool, null, *bool]
      - [Nil, a Str, null, *str]
      - [Nil, a Name, null, *name]
      - [Nil, a List, null, *list]
      - [Nil, a Tuple, null, *tuple]
      - [Nil, a Map, null, *map]
      - [Nil, a Par, null, *par]
      - [Nil, Nil, null, null]

  - name: CONCAT refuses <what>
    rules: [CONCAT.3]
    code: |
      LOAD_LOCAL 0
      LOAD_LOCAL 1
      CONCAT
    locals: [<a>, <b>]
    expect: {fault: TypeMismatch}
    table:
      - [what, a, b]
      - [an empty Str with an Int, '', 7]
      - [an Int with an empty Str, 7, '']
      - [an empty List with an Int, [], 7]
      - [an Int with an empty List, 7, []]
      - [an empty Str with an empty List, '', []]
      - [an empty List with an empty Str, [], '']
      - [an empty List with a Str, [], ab]
      - [an empty Str with a List, '', [a]]
      - [a List with an empty Tuple, [1], {tuple: []}]
      - [an empty List with a Tuple, [], {tuple: [1]}]
      - [an empty Tuple with a List, {tuple: []}, [1]]
      - [an empty Str with Nil, '', null]
      - [Nil with an empty List, null, []]
      - [an empty Str with a Name, '', {name: '@3:1'}]
      - [a Name with an empty Str, {name: '@3:1'}, '']
      - [two empty Tuples, {tuple: []}, {tuple: []}]
      - [two empty Maps, {map: []}, {map: []}]
      - [two Maps with different keys, {map: [[1, 2]]}, {map: [[3, 4]]}]
      - [two empty Pars, {par: []}, {par: []}]
      - [two zeros, 0, 0]
      - [a numeric Str with an Int, '6', 3]
      - [an Int with a numeric Str, 6, '3']

  - name: CONCAT underflows on an empty stack
    rules: [CONCAT.4]
    code: |
      CONCAT
    expect: {fault: StackUnderflow}

  - name: CONCAT underflows with only <what>
    rules: [CONCAT.4]
    code: |
      LOAD_LOCAL 0
      CONCAT
    locals: [<value>]
    expect: {fault: StackUnderflow}
    table:
      - [what, value]
      - [a Str, tea]
      - [an empty Str, '']
      - [a List, [1]]
      - [an empty List, []]

  - name: CONCAT does not reach a value that was popped
    rules: [CONCAT.4]
    code: |
      CREATE_LIST 0
      CREATE_LIST 0
      POP
      CONCAT
    expect: {fault: StackUnderflow}
