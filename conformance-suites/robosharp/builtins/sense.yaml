# frontIsClear, leftIsClear and rightIsClear. Each program prints them in that order.
machine: robosharp

define:
  # print may write a Bool in any letter case.
  bools: [&true {matches: '(?i)true'}, &false {matches: '(?i)false'}]
cases:
  - name: facing <direction> with a wall <side>
    rules: [SENSE.1]
    code: &look |
      CallBuiltin frontIsClear
      CallBuiltin print
      CallBuiltin leftIsClear
      CallBuiltin print
      CallBuiltin rightIsClear
      CallBuiltin print
      Return
    world: <world>
    expect: {stdout: <lines>, robot: {x: 1, y: 1, direction: <direction>}}
    table:
      - [direction, side, world, lines]
      - [North, ahead, ".#.\n.^.\n...", [*false, *true, *true]]
      - [North, on the left, "...\n#^.\n...", [*true, *false, *true]]
      - [North, on the right, "...\n.^#\n...", [*true, *true, *false]]
      - [North, behind, "...\n.^.\n.#.", [*true, *true, *true]]
      - [East, ahead, "...\n.>#\n...", [*false, *true, *true]]
      - [East, on the left, ".#.\n.>.\n...", [*true, *false, *true]]
      - [East, on the right, "...\n.>.\n.#.", [*true, *true, *false]]
      - [East, behind, "...\n#>.\n...", [*true, *true, *true]]
      - [South, ahead, "...\n.v.\n.#.", [*false, *true, *true]]
      - [South, on the left, "...\n.v#\n...", [*true, *false, *true]]
      - [South, on the right, "...\n#v.\n...", [*true, *true, *false]]
      - [South, behind, ".#.\n.v.\n...", [*true, *true, *true]]
      - [West, ahead, "...\n#<.\n...", [*false, *true, *true]]
      - [West, on the left, "...\n.<.\n.#.", [*true, *false, *true]]
      - [West, on the right, ".#.\n.<.\n...", [*true, *true, *false]]
      - [West, behind, "...\n.<#\n...", [*true, *true, *true]]

  - name: the sensors meet <what>
    rules: <rules>
    code: *look
    world: <world>
    expect: {status: completed, stdout: <lines>}
    table:
      - [what, world, lines, rules]
      - [goals, "GGG\nG^G\nGGG", [*true, *true, *true], [SENSE.1]]
      - [keys, ".K.\nK^K\n...", [*true, *true, *true], [SENSE.1]]
      - [power-ups, ".P.\nP^P\n...", [*true, *true, *true], [SENSE.1]]
      - [other robots, ".R.\nR^R\n...", [*false, *false, *false], [SENSE.1, MOVE.5]]
      - [the edge on every side, '>', [*false, *false, *false], [SENSE.1]]
      - [the top left corner, "^..\n...", [*false, *false, *true], [SENSE.1]]
      - [the top right corner, "..>\n...", [*false, *false, *true], [SENSE.1]]
      - [the bottom right corner, "...\n..v", [*false, *false, *true], [SENSE.1]]
      - [the bottom left corner, "...\n<..", [*false, *false, *true], [SENSE.1]]
      - [the corner of a walled room, "####\n#>.#\n#..#\n####", [*true, *false, *true], [SENSE.1]]

  - name: blocks are not clear
    rules: [SENSE.1, MOVE.4]
    code: *look
    world: |
      .....
      ..B..
      .B^B.
    expect: {stdout: ['false', 'false', 'false']}

  - name: sensing leaves the items alone
    rules: [SENSE.1]
    code: *look
    world: '>K'
    expect: {robot: {x: 0, y: 0, direction: East, inventory: 0}, items: [{kind: Key, x: 1, y: 0}], terrain: ['..']}

  - name: a sensor gives a Bool, which is no Int
    rules: [SENSE.1]
    code: |
      CallBuiltin frontIsClear
      Neg
      Return
    world: '>.'
    expect: {fault: TypeMismatch, fault_at: [0, 1]}
