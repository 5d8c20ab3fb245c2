# CREATE_MAP: gathers the top pairs into a Map. Its operand counts pairs, and each key lies under its value.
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
  pairs-8: &pairs-8 "\
    NAME_CREATE 3\nPUSH_NIL\nNAME_CREATE 3\nPUSH_NIL\nNAME_CREATE 3\nPUSH_NIL\nNAME_CREATE 3\nPUSH_NIL\n\
    NAME_CREATE 3\nPUSH_NIL\nNAME_CREATE 3\nPUSH_NIL\nNAME_CREATE 3\nPUSH_NIL\nNAME_CREATE 3\nPUSH_NIL\n"
  nils-16: &nils-16 "\
    PUSH_NIL\nPUSH_NIL\nPUSH_NIL\nPUSH_NIL\nPUSH_NIL\nPUSH_NIL\nPUSH_NIL\nPUSH_NIL\n\
    PUSH_NIL\nPUSH_NIL\nPUSH_NIL\nPUSH_NIL\nPUSH_NIL\nPUSH_NIL\nPUSH_NIL\nPUSH_NIL\n"

cases:
  - name: CREATE_MAP 0 makes an empty Map on an empty stack
    rules: [CREATE_MAP.1]
    code: |
      CREATE_MAP 0
    expect: {result: {map: []}}

  - name: CREATE_MAP takes the deeper value of a pair for its key
    rules: [CREATE_MAP.1]
    code: |
      PUSH_INT 1
      PUSH_INT 2
      CREATE_MAP 1
    expect: {result: {map: [[1, 2]]}}

  - name: CREATE_MAP keeps each of three keys with its own value
    rules: [CREATE_MAP.1]
    code: |
      PUSH_INT 2
      PUSH_INT 30
      PUSH_INT 3
      PUSH_INT 10
      PUSH_INT 1
      PUSH_INT 20
      CREATE_MAP 3
    expect: {result: {map: {any_order: [[2, 30], [3, 10], [1, 20]]}}}

  - name: CREATE_MAP takes <type> for a key
    rules: [CREATE_MAP.1]
    code: |
      LOAD_LOCAL 0
      PUSH_INT 5
      CREATE_MAP 1
    locals: [<value>]
    expect: {result: {map: [[<wanted>, 5]]}}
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

  - name: CREATE_MAP takes <type> for a value
    rules: [CREATE_MAP.1]
    code: |
      PUSH_INT 5
      LOAD_LOCAL 0
      CREATE_MAP 1
    locals: [<value>]
    expect: {result: {map: [[5, <wanted>]]}}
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

  - name: CREATE_MAP keeps <what> apart as keys
    rules: [CREATE_MAP.1]
    tags: ['regardless:CREATE_MAP.4']
    code: |
      LOAD_LOCAL 0
      PUSH_INT 10
      LOAD_LOCAL 1
      PUSH_INT 20
      CREATE_MAP 2
    locals: [<a>, <b>]
    expect: {result: {map: {any_order: [[<a>, 10], [<b>, 20]]}}}
    table:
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
      - [the Strs __proto__ and constructor, '__proto__', constructor]

  - name: CREATE_MAP keeps one value under two keys
    rules: [CREATE_MAP.1]
    code: |
      PUSH_INT 1
      PUSH_INT 5
      PUSH_INT 2
      PUSH_INT 5
      CREATE_MAP 2
    expect: {result: {map: {any_order: [[1, 5], [2, 5]]}}}

  - name: CREATE_MAP <count> takes just that many of two pairs
    rules: [CREATE_MAP.1]
    code: |
      PUSH_INT 99
      PUSH_INT 1
      PUSH_INT 2
      PUSH_INT 3
      PUSH_INT 4
      CREATE_MAP <count>
      CREATE_LIST <left>
    expect: {result: <wanted>}
    table:
      - [count, left, wanted]
      - [0, 6, [99, 1, 2, 3, 4, {map: []}]]
      - [1, 4, [99, 1, 2, {map: [[3, 4]]}]]
      - [2, 2, [99, {map: {any_order: [[1, 2], [3, 4]]}}]]

  - name: CREATE_MAP nests what it made before
    rules: [CREATE_MAP.1]
    code: |
      PUSH_INT 1
      PUSH_INT 2
      CREATE_MAP 1
      PUSH_INT 3
      PUSH_INT 4
      CREATE_MAP 1
      CREATE_MAP 1
    expect: {result: {map: [[{map: [[1, 2]]}, {map: [[3, 4]]}]]}}

  - name: a Map is not changed by the next one
    rules: [CREATE_MAP.1]
    code: |
      PUSH_INT 1
      PUSH_INT 2
      CREATE_MAP 1
      STORE_LOCAL 0
      PUSH_INT 3
      PUSH_INT 4
      CREATE_MAP 1
      LOAD_LOCAL 0
    locals: [null]
    expect: {result: {map: [[1, 2]]}}

  - name: CREATE_MAP takes a count above 255
    rules: [CREATE_MAP.1, BRANCH_TRUE.4]
    code: |
      again:
      LOAD_LOCAL 0
      PUSH_INT 0
      LOAD_LOCAL 0
      PUSH_INT 1
      SUB
      STORE_LOCAL 0
      LOAD_LOCAL 0
      PUSH_INT 0
      CMP_GT
      BRANCH_TRUE again
      CREATE_MAP 257
    locals: [257]
    expect: {result: {map: {any_order: [[257, 0], [256, 0], [255, 0], [254, 0], [253, 0], [252, 0], [251, 0], [250, 0],
      [249, 0], [248, 0], [247, 0], [246, 0], [245, 0], [244, 0], [243, 0], [242, 0], [241, 0], [240, 0], [239, 0],
      [238, 0], [237, 0], [236, 0], [235, 0], [234, 0], [233, 0], [232, 0], [231, 0], [230, 0], [229, 0], [228, 0],
      [227, 0], [226, 0], [225, 0], [224, 0], [223, 0], [222, 0], [221, 0], [220, 0], [219, 0], [218, 0], [217, 0],
      [216, 0], [215, 0], [214, 0], [213, 0], [212, 0], [211, 0], [210, 0], [209, 0], [208, 0], [207, 0], [206, 0],
      [205, 0], [204, 0], [203, 0], [202, 0], [201, 0], [200, 0], [199, 0], [198, 0], [197, 0], [196, 0], [195, 0],
      [194, 0], [193, 0], [192, 0], [191, 0], [190, 0], [189, 0], [188, 0], [187, 0], [186, 0], [185, 0], [184, 0],
      [183, 0], [182, 0], [181, 0], [180, 0], [179, 0], [178, 0], [177, 0], [176, 0], [175, 0], [174, 0], [173, 0],
      [172, 0], [171, 0], [170, 0], [169, 0], [168, 0], [167, 0], [166, 0], [165, 0], [164, 0], [163, 0], [162, 0],
      [161, 0], [160, 0], [159, 0], [158, 0], [157, 0], [156, 0], [155, 0], [154, 0], [153, 0], [152, 0], [151, 0],
      [150, 0], [149, 0], [148, 0], [147, 0], [146, 0], [145, 0], [144, 0], [143, 0], [142, 0], [141, 0], [140, 0],
      [139, 0], [138, 0], [137, 0], [136, 0], [135, 0], [134, 0], [133, 0], [132, 0], [131, 0], [130, 0], [129, 0],
      [128, 0], [127, 0], [126, 0], [125, 0], [124, 0], [123, 0], [122, 0], [121, 0], [120, 0], [119, 0], [118, 0],
      [117, 0], [116, 0], [115, 0], [114, 0], [113, 0], [112, 0], [111, 0], [110, 0], [109, 0], [108, 0], [107, 0],
      [106, 0], [105, 0], [104, 0], [103, 0], [102, 0], [101, 0], [100, 0], [99, 0], [98, 0], [97, 0], [96, 0], [95, 0],
      [94, 0], [93, 0], [92, 0], [91, 0], [90, 0], [89, 0], [88, 0], [87, 0], [86, 0], [85, 0], [84, 0], [83, 0],
      [82, 0], [81, 0], [80, 0], [79, 0], [78, 0], [77, 0], [76, 0], [75, 0], [74, 0], [73, 0], [72, 0], [71, 0],
      [70, 0], [69, 0], [68, 0], [67, 0], [66, 0], [65, 0], [64, 0], [63, 0], [62, 0], [61, 0], [60, 0], [59, 0],
      [58, 0], [57, 0], [56, 0], [55, 0], [54, 0], [53, 0], [52, 0], [51, 0], [50, 0], [49, 0], [48, 0], [47, 0],
      [46, 0], [45, 0], [44, 0], [43, 0], [42, 0], [41, 0], [40, 0], [39, 0], [38, 0], [37, 0], [36, 0], [35, 0],
      [34, 0], [33, 0], [32, 0], [31, 0], [30, 0], [29, 0], [28, 0], [27, 0], [26, 0], [25, 0], [24, 0], [23, 0],
      [22, 0], [21, 0], [20, 0], [19, 0], [18, 0], [17, 0], [16, 0], [15, 0], [14, 0], [13, 0], [12, 0], [11, 0],
      [10, 0], [9, 0], [8, 0], [7, 0], [6, 0], [5, 0], [4, 0], [3, 0], [2, 0], [1, 0]]}}}

  # Fresh names serve as keys, since a VM may merge or refuse repeated ones.
  - name: CREATE_MAP <count> takes exactly that many pairs
    rules: [CREATE_MAP.1]
    tags: ['regardless:CREATE_MAP.4']
    code: |
      PUSH_INT -1
      <pairs><pairs><pairs><pairs><pairs><pairs><pairs><pairs><pairs><pairs><pairs><pairs><pairs><pairs><pairs><pairs>
      <more><more><more><more><more><more><more><more><more><more><more><more><more><more><more><more>
      CREATE_MAP <count>
      POP
    expect: {result: -1}
    table:
      - [count, pairs, more]
      - [128, *pairs-8, '']
      - [256, *pairs-8, *pairs-8]

  # Each turn pushes 128 pairs. They share one key, so that a VM which searches for repeated keys is done at once.
  - name: CREATE_MAP 32768 takes exactly that many pairs
    rules: [CREATE_MAP.1, CREATE_MAP.4, BRANCH_TRUE.4]
    code: |
      PUSH_INT -1
      again:
      <pairs><pairs><pairs><pairs><pairs><pairs><pairs><pairs><pairs><pairs><pairs><pairs><pairs><pairs><pairs><pairs>
      LOAD_LOCAL 0
      PUSH_INT 1
      SUB
      STORE_LOCAL 0
      LOAD_LOCAL 0
      PUSH_INT 0
      CMP_GT
      BRANCH_TRUE again
      CREATE_MAP 32768
      POP
    locals: [256]
    expect: {result: -1}
    table:
      - [pairs]
      - [*nils-16]

  - name: CREATE_MAP <count> underflows on an empty stack
    rules: [CREATE_MAP.2]
    code: |
      CREATE_MAP <count>
    expect: {fault: StackUnderflow}
    table:
      - [count]
      - [1]
      - [2]
      - [255]
      - [256]
      - [32768]
      - [65535]

  - name: CREATE_MAP <count> underflows with only one value
    rules: [CREATE_MAP.2]
    code: |
      PUSH_INT 1
      CREATE_MAP <count>
    expect: {fault: StackUnderflow}
    table:
      - [count]
      - [1]
      - [2]

  - name: CREATE_MAP <count> underflows with only two values
    rules: [CREATE_MAP.2]
    code: |
      PUSH_INT 1
      PUSH_INT 2
      CREATE_MAP <count>
    expect: {fault: StackUnderflow}
    table:
      - [count]
      - [2]
      - [129]
      - [257]
      - [32769]
      - [65535]

  - name: CREATE_MAP 2 underflows with only three values
    rules: [CREATE_MAP.2]
    code: |
      PUSH_INT 1
      PUSH_INT 2
      PUSH_INT 3
      CREATE_MAP 2
    expect: {fault: StackUnderflow}

  - name: CREATE_MAP does not reach a value that was popped
    rules: [CREATE_MAP.2]
    code: |
      PUSH_INT 1
      PUSH_INT 2
      POP
      CREATE_MAP 1
    expect: {fault: StackUnderflow}

  - name: CREATE_MAP does not take locals for the values it lacks
    rules: [CREATE_MAP.2]
    code: |
      PUSH_INT 1
      CREATE_MAP 1
    locals: [2, 3]
    expect: {fault: StackUnderflow}

  - name: CREATE_MAP keeps <what> in push order
    rules: [CREATE_MAP.3]
    code: |
      LOAD_LOCAL 0
      PUSH_INT 20
      LOAD_LOCAL 1
      PUSH_INT 30
      LOAD_LOCAL 2
      PUSH_INT 10
      CREATE_MAP 3
    locals: [<a>, <b>, <c>]
    expect: {result: {map: [[<a>, 20], [<b>, 30], [<c>, 10]]}}
    table:
      - [what, a, b, c]
      - [ascending keys, 1, 2, 3]
      - [descending keys, 3, 2, 1]
      - [unsorted Int keys, 100, -5, 17]
      - [unsorted Str keys, pear, apple, plum]
      - [numeric Str keys, b, '2', '1']
      - [keys of several types, a, null, 1]

  - name: a Map that is given keeps its order
    rules: [CREATE_MAP.3]
    code: |
      LOAD_LOCAL 0
    locals: [{map: [[z, 1], [2, 2], [a, 3], [1, 4]]}]
    expect: {result: {map: [[z, 1], [2, 2], [a, 3], [1, 4]]}}

  - name: CREATE_MAP keeps both pairs when <type> is repeated as a key
    rules: [CREATE_MAP.4]
    code: |
      LOAD_LOCAL 0
      PUSH_INT 10
      LOAD_LOCAL 1
      PUSH_INT 20
      CREATE_MAP 2
    locals: [<value>, <value>]
    expect: {result: {map: {any_order: [[<value>, 10], [<value>, 20]]}}}
    table:
      - [type, value]
      - [an Int, *int]
      - [a Bool, *bool]
      - [a Str, *str]
      - [a Name, *name]
      - [a List, *list]
      - [a Tuple, *tuple]
      - [a Map, *map]
      - [Nil, null]

  - name: CREATE_MAP keeps a pair that is repeated whole
    rules: [CREATE_MAP.4]
    code: |
      PUSH_INT 1
      PUSH_INT 2
      PUSH_INT 1
      PUSH_INT 2
      CREATE_MAP 2
    expect: {result: {map: [[1, 2], [1, 2]]}}

  - name: CREATE_MAP leaves the pairs of a repeated key where they were
    rules: [CREATE_MAP.3, CREATE_MAP.4]
    code: |
      PUSH_INT 1
      PUSH_INT 30
      PUSH_INT 2
      PUSH_INT 20
      PUSH_INT 1
      PUSH_INT 10
      CREATE_MAP 3
    expect: {result: {map: [[1, 30], [2, 20], [1, 10]]}}

  - name: a Map that is given keeps a repeated key
    rules: [CREATE_MAP.4]
    code: |
      LOAD_LOCAL 0
    locals: [{map: [[a, 1], [a, 2]]}]
    expect: {result: {map: {any_order: [[a, 1], [a, 2]]}}}
