# DIFF: the deeper List less the upper one, as multisets.
# The order of what is left is a convention, so required cases take any order.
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
  look-alikes: &look-alikes
    - [what, a, b]
    - [one and true, 1, true]
    - [zero and false, 0, false]
    - [an Int and its digits, 1, '1']
    - [Nil and false, null, false]
    - [Nil and the Str null, null, 'null']
    - [Nil and the Str Nil, null, 'Nil']
    - [a Name and its text, {name: '@3:1'}, '@3:1']
    - [a List and a Tuple, [1, 2], {tuple: [1, 2]}]
    - [an empty List and an empty Map, [], {map: []}]
    - [Strs that differ in letter case, a, A]
    - [Strs that differ in Unicode form, "\u00E9", "e\u0301"]
    - [Strs that differ after a NUL, "a\0b", "a\0c"]
    - [Strs with one hash in Java, Aa, BB]
    - [Ints with one hash in Python, -1, -2]
    - [Ints with one hash in Java, 0, 4294967297]
    - [Ints alike in their low 32 bits, 1, 4294967297]
    - [Ints that round to one double, 9007199254740992, 9007199254740993]
    - [Names of different kinds, {name: '@3:1'}, {name: '@4:1'}]
    - [Lists that print alike, ['a,b'], [a, b]]
    - [Lists of one and of true, [1], [true]]
    - [Lists in another order, [1, 2], [2, 1]]
    - [a List and a longer one that it begins, [1], [1, 2]]
    - [Tuples that differ deep inside, {tuple: [1, [2, [3]]]}, {tuple: [1, [2, [4]]]}]
    - [Maps that differ in a value, {map: [[a, 1]]}, {map: [[a, 2]]}]

cases:
  - name: DIFF <what>
    rules: [DIFF.1]
    code: |
      LOAD_LOCAL 0
      LOAD_LOCAL 1
      DIFF
    locals: [<a>, <b>]
    expect: {result: <wanted>}
    table:
      - [what, a, b, wanted]
      - [removes the first item, [1, 2, 3], [1], {any_order: [2, 3]}]
      - [removes a middle item, [1, 2, 3], [2], {any_order: [1, 3]}]
      - [removes the last item, [1, 2, 3], [3], {any_order: [1, 2]}]
      - [removes neighbouring items, [1, 2, 3, 4], [2, 3], {any_order: [1, 4]}]
      - [removes items named in another order, [1, 2, 3, 4], [4, 1], {any_order: [2, 3]}]
      - [removes by value and not by index, [5, 0, 7], [0], {any_order: [5, 7]}]
      - [of equal Lists is empty, [1, 2], [1, 2], []]
      - [keeps all when nothing matches, [1, 2], [3, 4], {any_order: [1, 2]}]
      - [keeps all against an empty List, [1, 2], [], {any_order: [1, 2]}]
      - [of an empty List is empty, [], [1, 2], []]
      - [of two empty Lists is empty, [], [], []]
      - [passes over items that only the upper List has, [1, 2], [9, 2, 8], [1]]
      - [against a longer List that holds every item is empty, [2], [1, 2, 3], []]
      - [does not look inside nested Lists, [[1, 2], 3], [1], {any_order: [[1, 2], 3]}]
      - [does not flatten the upper List, [1, 2], [[1]], {any_order: [1, 2]}]
      - [keeps Nil and other blank items, [null, 0, false, '', [], 1], [1], {any_order: [null, 0, false, '', []]}]
      - [keeps items of every type, [*int, *bool, *str, *name, *list, *tuple, *map, *par, null, 5], [5],
         {any_order: [*int, *bool, *str, *name, *list, *tuple, *map, *par-answered, null]}]

  - name: DIFF of <what> replaces just its two operands
    rules: [DIFF.1]
    code: |
      PUSH_INT 99
      LOAD_LOCAL 0
      LOAD_LOCAL 1
      DIFF
      CREATE_LIST 2
    locals: [<a>, <b>]
    expect: {result: [99, <wanted>]}
    table:
      - [what, a, b, wanted]
      - [two Lists, [1, 2], [2], [1]]
      - [an empty List and a List, [], [2], []]
      - [a List and an empty List, [1], [], [1]]
      - [equal Lists, [1], [1], []]

  - name: DIFF of a List and a copy of itself is empty
    rules: [DIFF.1]
    code: |
      LOAD_LOCAL 0
      LOAD_LOCAL 0
      DIFF
    locals: [[1, 2, 2, 3]]
    expect: {result: []}

  - name: DIFF finds items anywhere in a List of 70
    rules: [DIFF.1]
    code: |
      LOAD_LOCAL 0
      LOAD_LOCAL 1
      DIFF
    locals: [[0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16, 17, 18, 19, 20, 21, 22, 23, 24, 25, 26, 27, 28,
      29, 30, 31, 32, 33, 34, 35, 36, 37, 38, 39, 40, 41, 42, 43, 44, 45, 46, 47, 48, 49, 50, 51, 52, 53, 54, 55, 56,
      57, 58, 59, 60, 61, 62, 63, 64, 65, 66, 67, 68, 69], [69, 67, 66, 65, 64, 63, 62, 61, 60, 59, 58, 57, 56, 55, 54,
      53, 52, 51, 50, 49, 48, 47, 46, 45, 44, 43, 42, 41, 40, 39, 38, 37, 36, 35, 34, 32, 31, 30, 29, 28, 27, 26, 25,
      24, 23, 22, 21, 20, 19, 18, 17, 16, 15, 14, 13, 12, 11, 10, 9, 8, 7, 6, 5, 4, 3, 2, 1]]
    expect: {result: {any_order: [0, 33, 68]}}

  - name: DIFF <what>
    rules: [DIFF.2]
    code: |
      LOAD_LOCAL 0
      LOAD_LOCAL 1
      DIFF
    locals: [<a>, <b>]
    expect: {result: <wanted>}
    table:
      - [what, a, b, wanted]
      - [cancels one of two equal items, [1, 1], [1], [1]]
      - [cancels one of three equal items, [1, 1, 1], [1], [1, 1]]
      - [cancels two of three equal items, [1, 1, 1], [1, 1], [1]]
      - [cancels both of two equal items, [1, 1], [1, 1], []]
      - [has cancellations to spare, [1, 2], [1, 1, 1], [2]]
      - [keeps repeats that nothing cancels, [1, 1, 2], [2], [1, 1]]
      - [keeps repeats against an empty List, [1, 1], [], [1, 1]]
      - [counts each item on its own, [1, 2, 1, 3, 2, 1], [2, 1, 1], {any_order: [3, 2, 1]}]
      - [counts repeated Strs, [a, a, a], [a, a], [a]]
      - [counts repeated Nils, [null, null], [null], [null]]
      - [counts repeated Lists, [[1], [1], [1]], [[1]], [[1], [1]]]
      - [counts repeated Maps, [{map: [[1, 2]]}, {map: [[1, 2]]}], [{map: [[1, 2]]}], [{map: [[1, 2]]}]]

  - name: DIFF counts 512 repeats of each of two items
    rules: [DIFF.2]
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
      LOAD_LOCAL 0
      DIFF
    locals: [[1, 2], 9, [1, 3]]
    expect: {result: {any_order: [1, 3]}}

  - name: DIFF cancels <what> with an equal one
    rules: [DIFF.3]
    tags: ['regardless:CMP_EQ.5']
    code: |
      LOAD_LOCAL 0
      LOAD_LOCAL 1
      DIFF
    locals: [[<value>, 5], [<value>]]
    expect: {result: [5]}
    table:
      - [what, value]
      - [an Int, *int]
      - [a Bool, *bool]
      - [a Str, *str]
      - [a Name, *name]
      - [a List, *list]
      - [a Tuple, *tuple]
      - [a Map, *map]
      - [a Nil, null]
      - [a zero, 0]
      - [a false, false]
      - [an empty Str, '']
      - [an empty List, []]
      - [an Int beyond 8 bits, 1000]
      - [an Int of 64 bits, -9223372036854775808]
      - [a Str beyond ASCII, "\u00E9\U0001F600"]
      - [a Map of two pairs, {map: [[a, 1], [b, 2]]}]
      - [a nested collection, [{tuple: [1, {map: [[k, [{name: '@3:1'}]]]}]}]]

  - name: DIFF does not take <what> for equal
    rules: [DIFF.3]
    code: |
      LOAD_LOCAL 0
      LOAD_LOCAL 1
      DIFF
    locals: [[<a>], [<b>]]
    expect: {result: [<a>]}
    table: *look-alikes

  - name: DIFF cancels the right one of <what>
    rules: [DIFF.3]
    code: |
      LOAD_LOCAL 0
      LOAD_LOCAL 1
      DIFF
    locals: [[<b>, <a>], [<a>]]
    expect: {result: [<b>]}
    table: *look-alikes

  # A VM may hash the items of long Lists only. Each List is doubled to 128 items; all of the first must be left.
  - name: DIFF does not take <what> for equal in long Lists
    rules: [DIFF.3]
    code: |
      again:
      LOAD_LOCAL 1
      LOAD_LOCAL 1
      CONCAT
      STORE_LOCAL 1
      LOAD_LOCAL 2
      LOAD_LOCAL 2
      CONCAT
      STORE_LOCAL 2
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
      DIFF
      LOAD_LOCAL 1
      CMP_EQ
    locals: [7, [<a>], [<b>]]
    expect: {result: true}
    table:
      - [what, a, b]
      - [one and true, 1, true]
      - [an Int and its digits, 1, '1']
      - [a Name and its text, {name: '@3:1'}, '@3:1']
      - [a List and a Tuple, [1], {tuple: [1]}]

  - name: DIFF cancels a given Str with a computed one
    rules: [DIFF.3]
    code: |
      LOAD_LOCAL 0
      LOAD_LOCAL 1
      LOAD_LOCAL 2
      CONCAT
      CREATE_LIST 1
      DIFF
    locals: [[teapot], tea, pot]
    expect: {result: []}

  - name: DIFF does not take a Par for Nil or for its result
    rules: [DIFF.3]
    code: |
      LOAD_LOCAL 0
      LOAD_LOCAL 1
      DIFF
    locals: [[*par], [null, 1]]
    expect: {result: [*par-answered]}

  - name: DIFF does not take Maps in another order for equal
    rules: [DIFF.3, CMP_EQ.5]
    code: |
      LOAD_LOCAL 0
      LOAD_LOCAL 1
      DIFF
    locals: [[{map: [[a, 1], [b, 2]]}], [{map: [[b, 2], [a, 1]]}]]
    expect: {result: [{map: {any_order: [[a, 1], [b, 2]]}}]}

  - name: DIFF refuses <left> with <right>
    rules: [DIFF.4]
    code: |
      LOAD_LOCAL 0
      LOAD_LOCAL 1
      DIFF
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
      - [a Str, a Str, *str, *str]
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

  - name: DIFF refuses <what>
    rules: [DIFF.4]
    code: |
      LOAD_LOCAL 0
      LOAD_LOCAL 1
      DIFF
    locals: [<a>, <b>]
    expect: {fault: TypeMismatch}
    table:
      - [what, a, b]
      - [a List with one of its items, [1, 2], 1]
      - [an empty List with an Int, [], 7]
      - [an empty List with Nil, [], null]
      - [an empty List with a Str, [], a]
      - [an empty List with a Tuple, [], {tuple: [1]}]
      - [an Int with an empty List, 7, []]
      - [Nil with an empty List, null, []]
      - [a Tuple with an empty List, {tuple: [1]}, []]
      - [a Str with an empty List, a, []]
      - [a List with an empty Tuple, [1], {tuple: []}]
      - [a List with an empty Str, [1], '']
      - [a List with an empty Map, [1], {map: []}]
      - [a Map with a List of its keys, {map: [[1, 2]]}, [1]]
      - [a Str with its ending, teapot, pot]
      - [two empty Strs, '', '']
      - [two empty Tuples, {tuple: []}, {tuple: []}]
      - [an Int with zero, 7, 0]

  - name: DIFF underflows on an empty stack
    rules: [DIFF.5]
    code: |
      DIFF
    expect: {fault: StackUnderflow}

  - name: DIFF underflows with only <what>
    rules: [DIFF.5]
    code: |
      LOAD_LOCAL 0
      DIFF
    locals: [<value>]
    expect: {fault: StackUnderflow}
    table:
      - [what, value]
      - [a List, [1]]
      - [an empty List, []]

  - name: DIFF does not reach a value that was popped
    rules: [DIFF.5]
    code: |
      CREATE_LIST 0
      CREATE_LIST 0
      POP
      DIFF
    expect: {fault: StackUnderflow}

  - name: DIFF <what>
    rules: [DIFF.6]
    code: |
      LOAD_LOCAL 0
      LOAD_LOCAL 1
      DIFF
    locals: [<a>, <b>]
    expect: {result: <wanted>}
    table:
      - [what, a, b, wanted]
      - [cancels the earlier of two equal items, [1, 2, 1], [1], [2, 1]]
      - [cancels the earliest two of three equal items, [1, 2, 1, 3, 1], [1, 1], [2, 3, 1]]
      - [cancels the earliest equal List, [[1], 2, [1]], [[1]], [2, [1]]]
      - [does not fill a gap with the last item, [1, 2, 3, 4], [1], [2, 3, 4]]
      - [does not sort what is left, [30, 5, 10, 20], [5], [30, 10, 20]]
      - [does not group equal items, [b, a, b, c, a], [c], [b, a, b, a]]
      - [keeps the order against an empty List, [3, 1, 2], [], [3, 1, 2]]
      - [keeps the order whatever that of the upper List, [3, 1, 2, 3, 1, 2], [2, 1], [3, 3, 1, 2]]
      - [keeps the order of items of several types, [a, null, 2, true, [0], 1], [2], [a, null, true, [0], 1]]
