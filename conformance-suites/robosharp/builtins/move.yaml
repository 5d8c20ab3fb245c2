# move, turnLeft and turnRight.
machine: robosharp

cases:
  - name: a move to the <direction>
    rules: [MOVE.1]
    code: |
      CallBuiltin move
      Return
    world: <world>
    expect: {status: completed, robot: {x: <x>, y: <y>, direction: <direction>, inventory: 0}, stdout: []}
    table:
      - [direction, world, x, y]
      - [North, "#.#\n#^#\n###", 1, 0]
      - [East, "###\n#>.\n###", 2, 1]
      - [South, "###\n#v#\n#.#", 1, 2]
      - [West, "###\n.<#\n###", 0, 1]

  - name: one move in a walled room of six by six
    rules: [MOVE.1]
    code: |
      CallBuiltin move
      Return
    world: |
      ######
      #>...#
      #....#
      #....#
      #....#
      ######
    expect: {status: completed, robot: {x: 2, y: 1}}

  - name: a procedure of five moves crosses a room
    rules: [MOVE.1, STEP.2]
    steps:
      - do: load
        code: |
          Call cross
          Return
          .function cross, 0, 0, void
          CallBuiltin move
          CallBuiltin move
          CallBuiltin move
          CallBuiltin move
          CallBuiltin move
          Return
        world: |
          ########
          #>.....#
          #......#
          ########
      - {do: step, count: 8, expect: {status: completed, steps: 8, robot: {x: 6, y: 1}}}

  - name: the tile that the robot has left can be entered again
    rules: [MOVE.1]
    code: |
      CallBuiltin move
      CallBuiltin turnLeft
      CallBuiltin turnLeft
      CallBuiltin move
      Return
    world: '>.'
    expect: {robot: {x: 0, y: 0, direction: West}}

  - name: <what> to the <direction> stops the robot but not the run
    rules: <rules>
    code: |
      CallBuiltin move
      PushInt 1
      CallBuiltin print
      Return
    world: <world>
    expect: {status: completed, stdout: ['1'], robot: {x: <x>, y: <y>, direction: <direction>}}
    table:
      - [what, direction, world, x, y, rules]
      - [a wall, North, ".#.\n.^.\n...", 1, 1, [MOVE.2, CALL_BUILTIN.4]]
      - [a wall, East, "...\n.>#\n...", 1, 1, [MOVE.2, CALL_BUILTIN.4]]
      - [a wall, South, "...\n.v.\n.#.", 1, 1, [MOVE.2, CALL_BUILTIN.4]]
      - [a wall, West, "...\n#<.\n...", 1, 1, [MOVE.2, CALL_BUILTIN.4]]
      - [another robot, North, ".R.\n.^.\n...", 1, 1, [MOVE.5, CALL_BUILTIN.4]]
      - [another robot, East, "...\n.>R\n...", 1, 1, [MOVE.5, CALL_BUILTIN.4]]
      - [another robot, South, "...\n.v.\n.R.", 1, 1, [MOVE.5, CALL_BUILTIN.4]]
      - [another robot, West, "...\nR<.\n...", 1, 1, [MOVE.5, CALL_BUILTIN.4]]
      - [the edge, North, ".^.\n...", 1, 0, [MOVE.2, CALL_BUILTIN.4]]
      - [the edge, East, "..>\n...", 2, 0, [MOVE.2, CALL_BUILTIN.4]]
      - [the edge, South, "...\n.v.", 1, 1, [MOVE.2, CALL_BUILTIN.4]]
      - [the edge, West, "...\n<..", 0, 1, [MOVE.2, CALL_BUILTIN.4]]
      - [the wall of a room, North, "####\n#^.#\n#..#\n####", 1, 1, [MOVE.2, CALL_BUILTIN.4]]

  - name: <what> to the <direction> leaves the robot where it is
    rules: [MOVE.2]
    code: |
      CallBuiltin move
      Return
    world: <world>
    expect: {fault: maybe, robot: {x: <x>, y: <y>, direction: <direction>}}
    table:
      - [what, direction, world, x, y]
      - [a wall, North, ".#.\n.^.\n...", 1, 1]
      - [a wall, East, "...\n.>#\n...", 1, 1]
      - [a wall, South, "...\n.v.\n.#.", 1, 1]
      - [a wall, West, "...\n#<.\n...", 1, 1]
      - [the edge, North, ".^.\n...", 1, 0]
      - [the edge, East, "..>\n...", 2, 0]
      - [the edge, South, "...\n.v.", 1, 1]
      - [the edge, West, "...\n<..", 0, 1]
      - [the wall of a room, North, "####\n#^.#\n#..#\n####", 1, 1]

  - name: the robot walks onto a <kind> and off it, and it stays
    rules: [MOVE.3]
    steps:
      - {do: load, code: "CallBuiltin move\nCallBuiltin move\nReturn", world: <world>}
      - {do: step, expect: {robot: {x: 1, inventory: 0}, items: [{kind: <kind>, x: 1, y: 0}]}}
      - {do: step, expect: {robot: {x: 2, inventory: 0}, items: [{kind: <kind>, x: 1, y: 0}]}}
    table:
      - [kind, world]
      - [Key, '>K.']
      - [PowerUp, '>P.']

  - name: the robot crosses a goal, which stays a goal
    rules: [MOVE.3]
    steps:
      - {do: load, code: "CallBuiltin move\nCallBuiltin move\nReturn", world: '>G.'}
      - {do: step, expect: {status: running, robot: {x: 1}}}
      - {do: run_to_end, expect: {status: completed, robot: {x: 2}, terrain: ['.G.']}}

  - name: a block with <what> behind it does not give way
    rules: [MOVE.4]
    code: |
      CallBuiltin move
      Return
    world: <world>
    expect: {status: completed, robot: {x: 0, y: 0}, items: [{kind: MovableBlock, x: 1, y: 0}]}
    table:
      - [what, world]
      - [floor, '>B.']
      - [a goal, '>BG']
      - [a wall, '>B#']

  - name: <turn> from <from> faces <to>
    rules: [TURN.1]
    code: |
      CallBuiltin <turn>
      Return
    world: <world>
    expect: {status: completed, robot: {x: 1, y: 1, direction: <to>, inventory: 0}, stdout: []}
    table:
      - [turn, from, to, world]
      - [turnLeft, North, West, "...\n.^.\n..."]
      - [turnLeft, East, North, "...\n.>.\n..."]
      - [turnLeft, South, East, "...\n.v.\n..."]
      - [turnLeft, West, South, "...\n.<.\n..."]
      - [turnRight, North, East, "...\n.^.\n..."]
      - [turnRight, East, South, "...\n.>.\n..."]
      - [turnRight, South, West, "...\n.v.\n..."]
      - [turnRight, West, North, "...\n.<.\n..."]

  - name: a left turn in a walled room ends facing north
    rules: [TURN.1]
    steps:
      - {do: load, code: "CallBuiltin turnLeft\nReturn", world: "####\n#>.#\n#..#\n####", expect: {robot: {direction: East}}}
      - {do: run_to_end, expect: {status: completed, robot: {direction: North}}}

  - name: five times <turn> is as once, with no room on any side
    rules: [TURN.1]
    code: |
      CallBuiltin <turn>
      CallBuiltin <turn>
      CallBuiltin <turn>
      CallBuiltin <turn>
      CallBuiltin <turn>
      Return
    world: '^'
    expect: {robot: {x: 0, y: 0, direction: <to>}}
    table:
      - [turn, to]
      - [turnLeft, West]
      - [turnRight, East]
