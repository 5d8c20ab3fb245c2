# Versions and the kind of world.
machine: robosharp

define:
  - &invalid {fault: InvalidExecutable, status: rejected, stdout: []}
  - &runs {status: completed, stdout: ['1']}

cases:
  - name: format version 1
    rules: [LOAD.1]
    steps:
      - {do: load, code: ".version 1\nPushInt 1\nCallBuiltin print\nReturn"}
      - {do: run_to_end, expect: *runs}

  - name: format version <version>
    rules: [LOAD.1]
    code: |
      .version <version>
      PushInt 1
      CallBuiltin print
      Return
    expect: *invalid
    table:
      - [version]
      - [0]
      - [2]
      - [-1]
      - [257]
      - [65537]

  - name: language version <version>
    rules: [LOAD.2, LOAD.13]
    code: |
      .language <version>
      PushInt 1
      CallBuiltin print
      Return
    expect: <outcome>
    table:
      - [version, outcome]
      - [1, *runs]
      - [0, *invalid]
      - [2, *invalid]
      - [-1, *invalid]
      - [257, *invalid]

  - name: a good language version does not excuse a bad format version
    rules: [LOAD.1, LOAD.13]
    steps:
      - {do: load, code: ".version 2\n.language 1\nReturn", expect: *invalid}

  - name: a file without a manifest runs in a grid world
    rules: [LOAD.2, LOAD.9]
    steps:
      - {do: load, code: "PushInt 1\nCallBuiltin print\nReturn", world: '>.'}
      - {do: run_to_end, expect: *runs}

  - name: a file for a <kind> in a GridWorld
    rules: [LOAD.9, LOAD.13]
    code: |
      .worldkind <kind>
      PushInt 1
      CallBuiltin print
      Return
    world: {worldKind: GridWorld, width: 1, height: 1, terrain: ['.'], items: [], metadata: {primaryActorId: 1},
            actors: [{id: 1, x: 0, y: 0, direction: East, inventoryCount: 0}]}
    expect: <outcome>
    table:
      - [kind, outcome]
      - [GridWorld, *runs]
      - [HexWorld, *invalid]
      - [Grid, *invalid]
      - [GridWorld3D, *invalid]

  # A runtime that knows only grids may refuse the world itself.
  - name: a file for a GridWorld does not run in another kind
    rules: [LOAD.9, LOAD.13]
    code: ".worldkind GridWorld\nReturn"
    world: {worldKind: HexWorld, width: 1, height: 1, terrain: ['.'], items: [], metadata: {primaryActorId: 1},
            actors: [{id: 1, x: 0, y: 0, direction: East, inventoryCount: 0}]}
    expect: {fault: {one_of: [InvalidExecutable, InvalidWorld]}, status: rejected}
