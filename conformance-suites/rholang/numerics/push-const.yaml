# PUSH_CONST, of the feature numerics: pushes a member of the constant pool.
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
  long-pool: &long-pool [1000, 1001, 1002, 1003, 1004, 1005, 1006, 1007, 1008, 1009, 1010, 1011, 1012, 1013, 1014, 1015,
    1016, 1017, 1018, 1019, 1020, 1021, 1022, 1023, 1024, 1025, 1026, 1027, 1028, 1029, 1030, 1031, 1032, 1033, 1034,
    1035, 1036, 1037, 1038, 1039, 1040, 1041, 1042, 1043, 1044, 1045, 1046, 1047, 1048, 1049, 1050, 1051, 1052, 1053,
    1054, 1055, 1056, 1057, 1058, 1059, 1060, 1061, 1062, 1063, 1064, 1065, 1066, 1067, 1068, 1069, 1070, 1071, 1072,
    1073, 1074, 1075, 1076, 1077, 1078, 1079, 1080, 1081, 1082, 1083, 1084, 1085, 1086, 1087, 1088, 1089, 1090, 1091,
    1092, 1093, 1094, 1095, 1096, 1097, 1098, 1099, 1100, 1101, 1102, 1103, 1104, 1105, 1106, 1107, 1108, 1109, 1110,
    1111, 1112, 1113, 1114, 1115, 1116, 1117, 1118, 1119, 1120, 1121, 1122, 1123, 1124, 1125, 1126, 1127, 1128, 1129,
    1130, 1131, 1132, 1133, 1134, 1135, 1136, 1137, 1138, 1139, 1140, 1141, 1142, 1143, 1144, 1145, 1146, 1147, 1148,
    1149, 1150, 1151, 1152, 1153, 1154, 1155, 1156, 1157, 1158, 1159, 1160, 1161, 1162, 1163, 1164, 1165, 1166, 1167,
    1168, 1169, 1170, 1171, 1172, 1173, 1174, 1175, 1176, 1177, 1178, 1179, 1180, 1181, 1182, 1183, 1184, 1185, 1186,
    1187, 1188, 1189, 1190, 1191, 1192, 1193, 1194, 1195, 1196, 1197, 1198, 1199, 1200, 1201, 1202, 1203, 1204, 1205,
    1206, 1207, 1208, 1209, 1210, 1211, 1212, 1213, 1214, 1215, 1216, 1217, 1218, 1219, 1220, 1221, 1222, 1223, 1224,
    1225, 1226, 1227, 1228, 1229, 1230, 1231, 1232, 1233, 1234, 1235, 1236, 1237, 1238, 1239, 1240, 1241, 1242, 1243,
    1244, 1245, 1246, 1247, 1248, 1249, 1250, 1251, 1252, 1253, 1254, 1255, 1256, 1257, 1258]

cases:
  - name: PUSH_CONST <index> pushes that member of the pool
    rules: [PUSH_CONST.1]
    code: |
      PUSH_CONST <index>
    constants: [30, 10, 20]
    expect: {result: <wanted>}
    table:
      - [index, wanted]
      - [0, 30]
      - [1, 10]
      - [2, 20]

  - name: PUSH_CONST pushes once, and leaves the pool as it is
    rules: [PUSH_CONST.1]
    code: |
      PUSH_INT 99
      PUSH_CONST 1
      PUSH_CONST 0
      PUSH_CONST 1
      PUSH_CONST 2
      CREATE_LIST 5
    constants: [30, 10, 20]
    expect: {result: [99, 10, 30, 10, 20]}

  - name: PUSH_CONST counts repeated members of the pool
    rules: [PUSH_CONST.1]
    code: |
      PUSH_CONST 2
    constants: [30, 30, 10, 20]
    expect: {result: 10}

  - name: PUSH_CONST <index> reaches that member of a long pool
    rules: [PUSH_CONST.1]
    code: |
      PUSH_CONST <index>
    constants: *long-pool
    expect: {result: <wanted>}
    table:
      - [index, wanted]
      - [1, 1001]
      - [127, 1127]
      - [128, 1128]
      - [255, 1255]
      - [256, 1256]
      - [258, 1258]

  - name: PUSH_CONST with an empty pool is an InvalidOperand
    rules: [PUSH_CONST.2]
    code: |
      PUSH_CONST 0
    expect: {fault: InvalidOperand}

  - name: PUSH_CONST <index> is beyond a pool of three
    rules: [PUSH_CONST.2]
    code: |
      PUSH_CONST <index>
    constants: [30, 10, 20]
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

  - name: PUSH_CONST does not fall back on the locals
    rules: [PUSH_CONST.2]
    code: |
      PUSH_CONST 0
    locals: [30]
    expect: {fault: InvalidOperand}

  - name: PUSH_CONST pushes <type>
    rules: [PUSH_CONST.1]
    code: |
      PUSH_INT 99
      PUSH_CONST 0
      CREATE_LIST 2
    constants: [<value>]
    expect: {result: [99, <wanted>]}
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
      - [a Float, {float: '2.0'}, {float: '2.0'}]
      - [a BigInt, {bigint: '2'}, {bigint: '2'}]
      - [a BigRat, {bigrat: '2/1'}, {bigrat: '2/1'}]
      - [a FixedPoint, {fixed: '2'}, {fixed: '2'}]
      - [the least Int, -9223372036854775808, -9223372036854775808]
      - [an Int beyond 53 bits, 9007199254740993, 9007199254740993]
      - ['false', false, false]

  - name: PUSH_CONST keeps members of equal worth apart
    rules: [PUSH_CONST.1]
    code: |
      PUSH_CONST 0
      PUSH_CONST 1
      PUSH_CONST 2
      PUSH_CONST 3
      PUSH_CONST 4
      PUSH_CONST 5
      PUSH_CONST 6
      PUSH_CONST 7
      CREATE_LIST 8
    constants: [1, true, {float: '1.0'}, {bigint: '1'}, {float: '0.0'}, {float: '-0.0'}, {fixed: '1.0'}, {fixed: '1.00'}]
    expect: {result: [1, true, {float: '1.0'}, {bigint: '1'}, {float: '0.0'}, {float: '-0.0'}, {fixed: '1.0'}, {fixed: '1.00'}]}

  - name: the constants, the strings and the locals are three places
    rules: [PUSH_CONST.1]
    code: |
      PUSH_CONST 0
      PUSH_STR 0
      LOAD_LOCAL 0
      CREATE_LIST 3
    constants: [constant]
    strings: [string]
    locals: [local]
    expect: {result: [constant, string, local]}

  - name: an evaluated process has its own constant pool
    rules: [PUSH_CONST.1]
    code: |
      LOAD_LOCAL 0
      EVAL
      PUSH_CONST 0
      CREATE_LIST 2
    locals: [{par: [{ref: p, code: PUSH_CONST 0, constants: [1]}]}]
    constants: [2]
    expect: {result: [{one_of: [1, [1], {tuple: [1]}]}, 2]}

  - name: a process keeps its constant pool through SPAWN_ASYNC and two drains
    rules: [PUSH_CONST.1]
    steps:
      - do: run
        code: |
          LOAD_LOCAL 0
          LOAD_LOCAL 1
          SPAWN_ASYNC 1
          TELL 3
        locals: [{name: '@3:q'}, {par: [{ref: p, code: PUSH_CONST 0, constants: [5], parameters: [go]}]}]
      - {do: drain, name: '@3:q', kind: 3}
      - {do: tell, name: go, value: 1}
      - {do: drain, name: '@3:q', kind: 3}
      - {do: execute, ref: p, expect: {result: 5}}

  - name: <op> on <type> leaves the constant pool as it was
    rules: [PUSH_CONST.1]
    code: |
      PUSH_CONST 0
      PUSH_CONST 1
      <op>
      PUSH_CONST 0
      PUSH_CONST 1
      CREATE_LIST 3
    constants: [<a>, <b>]
    expect: {result: [<wanted>, <a>, <b>]}
    table:
      - [op, type, a, b, wanted]
      - [CONCAT, Lists, [1], [2], [1, 2]]
      - [ADD, Lists, [1], [2], [1, 2]]
      - [DIFF, Lists, [1, 2], [2], [1]]
      - [ADD, Strs, a, b, ab]
      - [ADD, BigInts, {bigint: '1'}, {bigint: '2'}, {bigint: '3'}]

  - name: PUSH_CONST does not fall back on the string pool
    rules: [PUSH_CONST.2]
    code: |
      PUSH_CONST 0
    strings: [tea]
    expect: {fault: InvalidOperand}

  - name: PUSH_STR does not fall back on the constant pool
    rules: [PUSH_STR.2]
    code: |
      PUSH_STR 0
      PUSH_CONST 0
    constants: [tea]
    expect: {fault: InvalidOperand}
