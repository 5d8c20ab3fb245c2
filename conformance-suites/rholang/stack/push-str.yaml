# PUSH_STR: pushes a member of the string pool.
machine: rholang

define:
  int: &int 7
  bool: &bool true
  name: &name {name: '@3:1'}
  list: &list [1, 2]
  tuple: &tuple {tuple: [1, 2]}
  map: &map {map: [[1, 2]]}
  par: &par {par: [{ref: child, code: PUSH_INT 1}]}
  long-pool: &long-pool [s0, s1, s2, s3, s4, s5, s6, s7, s8, s9, s10, s11, s12, s13, s14, s15, s16, s17, s18, s19, s20,
    s21, s22, s23, s24, s25, s26, s27, s28, s29, s30, s31, s32, s33, s34, s35, s36, s37, s38, s39, s40, s41, s42, s43,
    s44, s45, s46, s47, s48, s49, s50, s51, s52, s53, s54, s55, s56, s57, s58, s59, s60, s61, s62, s63, s64, s65, s66,
    s67, s68, s69, s70, s71, s72, s73, s74, s75, s76, s77, s78, s79, s80, s81, s82, s83, s84, s85, s86, s87, s88, s89,
    s90, s91, s92, s93, s94, s95, s96, s97, s98, s99, s100, s101, s102, s103, s104, s105, s106, s107, s108, s109, s110,
    s111, s112, s113, s114, s115, s116, s117, s118, s119, s120, s121, s122, s123, s124, s125, s126, s127, s128, s129,
    s130, s131, s132, s133, s134, s135, s136, s137, s138, s139, s140, s141, s142, s143, s144, s145, s146, s147, s148,
    s149, s150, s151, s152, s153, s154, s155, s156, s157, s158, s159, s160, s161, s162, s163, s164, s165, s166, s167,
    s168, s169, s170, s171, s172, s173, s174, s175, s176, s177, s178, s179, s180, s181, s182, s183, s184, s185, s186,
    s187, s188, s189, s190, s191, s192, s193, s194, s195, s196, s197, s198, s199, s200, s201, s202, s203, s204, s205,
    s206, s207, s208, s209, s210, s211, s212, s213, s214, s215, s216, s217, s218, s219, s220, s221, s222, s223, s224,
    s225, s226, s227, s228, s229, s230, s231, s232, s233, s234, s235, s236, s237, s238, s239, s240, s241, s242, s243,
    s244, s245, s246, s247, s248, s249, s250, s251, s252, s253, s254, s255, s256, s257, s258]

cases:
  - name: PUSH_STR <index> pushes that member of the pool
    rules: [PUSH_STR.1]
    code: |
      PUSH_STR <index>
    strings: [pear, apple, plum]
    expect: {result: <wanted>}
    table:
      - [index, wanted]
      - [0, pear]
      - [1, apple]
      - [2, plum]

  - name: PUSH_STR pushes once, and leaves the pool as it is
    rules: [PUSH_STR.1]
    code: |
      PUSH_INT 99
      PUSH_STR 1
      PUSH_STR 0
      PUSH_STR 1
      PUSH_STR 2
      CREATE_LIST 5
    strings: [pear, apple, plum]
    expect: {result: [99, apple, pear, apple, plum]}

  - name: PUSH_STR counts repeated members of the pool
    rules: [PUSH_STR.1]
    code: |
      PUSH_STR 2
    strings: [pear, pear, apple, plum]
    expect: {result: apple}

  - name: PUSH_STR <index> reaches that member of a long pool
    rules: [PUSH_STR.1]
    code: |
      PUSH_STR <index>
    strings: *long-pool
    expect: {result: <wanted>}
    table:
      - [index, wanted]
      - [1, s1]
      - [127, s127]
      - [128, s128]
      - [255, s255]
      - [256, s256]
      - [258, s258]

  - name: PUSH_STR with an empty pool is an InvalidOperand
    rules: [PUSH_STR.2]
    code: |
      PUSH_STR 0
    expect: {fault: InvalidOperand}

  - name: PUSH_STR <index> is beyond a pool of three
    rules: [PUSH_STR.2]
    code: |
      PUSH_STR <index>
    strings: [pear, apple, plum]
    expect: {fault: InvalidOperand}
    table:
      - [index]
      - [3]
      - [4]
      - [255]
      - [256]
      - [257]
      - [32768]
      - [65533]
      - [65535]

  - name: PUSH_STR does not fall back on the locals
    rules: [PUSH_STR.2]
    code: |
      PUSH_STR 0
    locals: [pear]
    expect: {fault: InvalidOperand}

  - name: PUSH_STR pushes a Str with <what> unchanged
    rules: [PUSH_STR.1]
    code: |
      PUSH_STR 0
    strings: [<value>]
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

  - name: PUSH_STR reads the pool and not the locals
    rules: [PUSH_STR.1]
    code: |
      PUSH_STR 0
    strings: [pooled]
    locals: [local]
    expect: {result: pooled}

  - name: PUSH_STR refuses <type> in the pool
    rules: [PUSH_STR.3]
    code: |
      PUSH_STR 1
    strings: [tea, <value>]
    expect: {fault: TypeMismatch}
    table:
      - [type, value]
      - [an Int, *int]
      - [a Bool, *bool]
      - [a Name, *name]
      - [a List, *list]
      - [a Tuple, *tuple]
      - [a Map, *map]
      - [a Par, *par]
      - [Nil, null]

  - name: PUSH_STR looks only at the member that it pushes
    rules: [PUSH_STR.3]
    code: |
      PUSH_STR 1
    strings: [7, tea, null]
    expect: {result: tea}
