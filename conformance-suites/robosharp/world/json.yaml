# Worlds in JSON.
machine: robosharp

define:
  # print may write a Bool in any letter case.
  bools: [&true {matches: '(?i)true'}, &false {matches: '(?i)false'}]
cases:
  - name: a world wider than it is high, with a robot facing <direction>
    rules: [WORLD.1]
    code: Return
    world:
      worldKind: GridWorld
      width: 4
      height: 2
      terrain: ['#..G', '.#..']
      items: &items [{kind: Key, x: 1, y: 0}, {kind: PowerUp, x: 3, y: 0}, {kind: MovableBlock, x: 0, y: 1}]
      actors: [{id: 1, x: 3, y: 1, direction: <direction>, inventoryCount: <held>}]
      metadata: {primaryActorId: 1}
    expect:
      terrain: ['#..G', '.#..']
      items: {any_order: *items}
      robot: {x: 3, y: 1, direction: <direction>, inventory: <held>}
    table:
      - [direction, held]
      - [North, 0]
      - [East, 1]
      - [South, 7]
      - [West, 1000]

  - name: a world higher than it is wide
    rules: [WORLD.1]
    code: "CallBuiltin move\nCallBuiltin move\nCallBuiltin move\nReturn"
    world:
      worldKind: GridWorld
      width: 1
      height: 4
      terrain: ['#', '.', '.', 'G']
      items: [{kind: Key, x: 0, y: 3}]
      actors: [{id: 1, x: 0, y: 1, direction: South, inventoryCount: 0}]
      metadata: {primaryActorId: 1}
    expect: {fault: maybe, terrain: ['#', '.', '.', 'G'], items: [{kind: Key, x: 0, y: 3}], robot: {x: 0, y: 3}}

  - name: builtins act on actor <primary> of three
    rules: [WORLD.1]
    code: |
      CallBuiltin move
      CallBuiltin pick
      CallBuiltin turnRight
      CallBuiltin frontIsClear
      CallBuiltin print
      Return
    world:
      worldKind: GridWorld
      width: 3
      height: 3
      terrain: ['...', '...', '...']
      items: [{kind: Key, x: 1, y: 0}, {kind: Key, x: 1, y: 1}, {kind: Key, x: 1, y: 2}]
      actors:
        - {id: 5, x: 0, y: 0, direction: East, inventoryCount: 10}
        - {id: 1, x: 2, y: 1, direction: West, inventoryCount: 20}
        - {id: 9, x: 2, y: 2, direction: West, inventoryCount: 30}
      metadata: {primaryActorId: <primary>}
    expect: {robot: <robot>, stdout: [*true]}
    table:
      - [primary, robot]
      - [5, {x: 1, y: 0, direction: South, inventory: 11}]
      - [1, {x: 1, y: 1, direction: North, inventory: 21}]
      - [9, {x: 1, y: 2, direction: North, inventory: 31}]

  - name: <builtin> in a world without actors
    rules: [WORLD.5]
    code: |
      PushInt 1
      NewIntArray
      <top>
      CallBuiltin <builtin>
      Return
    world: '..'
    expect: {fault: InvalidBuiltin, status: faulted, fault_at: [0, 3], stdout: []}
    table:
      - [builtin, top]
      - [move, Nop]
      - [turnLeft, Nop]
      - [turnRight, Nop]
      - [pick, Nop]
      - [drop, Nop]
      - [frontIsClear, Nop]
      - [leftIsClear, Nop]
      - [rightIsClear, Nop]
      - [print, PushInt 1]
      - [count, Nop]
      - [add, PushInt 1]
      - [getLast, Nop]
      - [takeLast, Nop]

  - name: an actor that is not the primary one does not stand in
    rules: [WORLD.5]
    code: |
      CallBuiltin turnLeft
      Return
    world: {worldKind: GridWorld, width: 1, height: 1, terrain: ['.'], items: [], metadata: {primaryActorId: 2},
            actors: [{id: 1, x: 0, y: 0, direction: East, inventoryCount: 0}]}
    expect: {fault: InvalidBuiltin}

  - name: a program without builtins needs no actor
    rules: [WORLD.5]
    code: "PushInt 1\nNewIntArray\nArrayLen\nReturn"
    world: '..'
    expect: {status: completed}
