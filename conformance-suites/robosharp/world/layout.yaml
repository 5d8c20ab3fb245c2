# Worlds from text layouts, and the default world.
machine: robosharp

cases:
  - name: a layout with <what>
    rules: [WORLD.2]
    code: Return
    layout: <layout>
    expect: {terrain: <terrain>, goal: <goal>, robot: {x: <x>, y: <y>, direction: East, inventory: 0}, items: []}
    table:
      - [what, layout, terrain, goal, x, y]
      - [a goal beside the robot, "###\n#@G\n###", ['###', '#.G', '###'], [2, 1], 1, 1]
      - [one row, '@#G', ['.#G'], [2, 0], 0, 0]
      - [one column, "G\n#\n@", [G, '#', .], [0, 0], 0, 2]
      - [the robot in its last corner, "####\nG##@", ['####', 'G##.'], [0, 1], 3, 1]

  - name: the walls of a layout stop the robot, and its goals do not
    rules: [WORLD.2]
    code: "CallBuiltin move\nCallBuiltin move\nReturn"
    layout: '@G#G'
    expect: {fault: maybe, robot: {x: 1, y: 0}}

  - name: in a layout <what>
    rules: [WORLD.3]
    code: Return
    layout: <layout>
    expect: {terrain: <terrain>, robot: {x: <x>, y: <y>, direction: East}, items: []}
    table:
      - [what, layout, terrain, x, y]
      - [g is a goal, '@g', [.G], 0, 0]
      - [dots and inner spaces are floor, '#. @#', ['#...#'], 3, 0]
      - [leading spaces are floor, "  @\n###", ['...', '###'], 2, 0]
      - [the signs of a drawing are floor, '@KPBR^v<>x', ['..........'], 0, 0]
      - [trailing space is dropped, "#@  \t\n## ", ['#.', '##'], 1, 0]
      - [trailing dots are kept, '@..', ['...'], 0, 0]
      - [blank lines are dropped, "\n##\n\n#@\n\n", ['##', '#.'], 1, 1]
      - [lines of spaces are dropped, "##\n    \n\t\n@#", ['##', '.#'], 0, 1]
      - [Windows line ends are read, "##\r\n#@\r\n", ['##', '#.'], 1, 1]
      - [short rows are filled, "#\n#@##\n##", ['#...', '#.##', '##..'], 1, 1]
      - [the last robot of a row counts, '@#@', ['.#.'], 2, 0]
      - [the robot of the last row counts, "#@\n@#", ['#.', '.#'], 0, 1]

  - name: the primary goal is the first <where>
    rules: [WORLD.3]
    code: Return
    layout: <layout>
    expect: {goal: <goal>}
    table:
      - [where, layout, goal]
      - [of a row, '@GG', [1, 0]]
      - [in reading order, "@.G\nG..", [2, 0]]
      - [though it is a small letter, '@.gG', [2, 0]]
      - [and blank lines do not count, "\n@\n\n.G", [1, 1]]

  - name: an earlier at sign leaves no robot in the way
    rules: [WORLD.3]
    code: "CallBuiltin turnLeft\nCallBuiltin move\nReturn"
    layout: "@\n@"
    expect: {robot: {x: 0, y: 0}}

  - name: the filling of a short row can be walked on
    rules: [WORLD.3]
    code: "CallBuiltin move\nCallBuiltin move\nCallBuiltin move\nReturn"
    layout: "@\n###"
    expect: {robot: {x: 2, y: 0}}

  - name: a layout of <what> is refused
    rules: [WORLD.4]
    code: "PushInt 1\nCallBuiltin print\nReturn"
    layout: <layout>
    expect: {fault: InvalidWorld, status: rejected, stdout: []}
    table:
      - [what, layout]
      - [walls and a goal, "###\n#.G"]
      - [an arrow for a robot, '#>#']
      - [blank lines, " \n\n"]
      - [no text, '']

  - name: the default world
    rules: [WORLD.4]
    code: Return
    expect:
      robot: {x: 1, y: 1, direction: East, inventory: 0}
      items: []
      terrain:
        - '################'
        - '#..............#'
        - '#..............#'
        - '#..............#'
        - '#..............#'
        - '#..............#'
        - '#..............#'
        - '#..............#'
        - '#..............#'
        - '#..............#'
        - '#..............#'
        - '#..............#'
        - '#..............#'
        - '#..............#'
        - '#..............#'
        - '################'
