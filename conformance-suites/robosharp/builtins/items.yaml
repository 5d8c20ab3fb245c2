# pick and drop. Where the world is in JSON, the robot stands on a goal at (2, 1) and faces west.
machine: robosharp

define:
  - &key {kind: Key, x: 2, y: 1}
  - &power {kind: PowerUp, x: 2, y: 1}
  - &ahead {kind: Key, x: 1, y: 1}
  - &dropped {kind: {one_of: [Key, PowerUp]}, x: 2, y: 1}

cases:
  - name: pick with <what>
    rules: [PICK.1]
    code: |
      CallBuiltin pick
      Return
    world: {worldKind: GridWorld, width: 3, height: 2, terrain: ['...', '..G'], items: <items>, metadata: {primaryActorId: 1},
            actors: [{id: 1, x: 2, y: 1, direction: West, inventoryCount: <before>}]}
    expect: {status: completed, robot: {x: 2, y: 1, direction: West, inventory: <after>}, items: <left>, terrain: ['...', '..G'], stdout: []}
    table:
      - [what, items, before, after, left]
      - [a key underfoot, [*key], 0, 1, []]
      - [a power-up underfoot, [*power], 0, 1, []]
      - [a key underfoot and many in hand, [*key], 255, 256, []]
      - [a key underfoot and one ahead, [*ahead, *key], 0, 1, [*ahead]]
      - [only a key ahead, [*ahead], 0, 0, [*ahead]]
      - [nothing anywhere, [], 2, 2, []]

  - name: a second pick finds nothing
    rules: [PICK.1]
    code: |
      CallBuiltin move
      CallBuiltin pick
      CallBuiltin pick
      Return
    world: '>KP'
    expect: {status: completed, robot: {inventory: 1}, items: [{kind: PowerUp, x: 2, y: 0}]}

  - name: drop with <what>
    rules: [DROP.1]
    code: |
      CallBuiltin drop
      Return
    world: {worldKind: GridWorld, width: 3, height: 2, terrain: ['...', '..G'], items: <items>, metadata: {primaryActorId: 1},
            actors: [{id: 1, x: 2, y: 1, direction: West, inventoryCount: <before>}]}
    expect: {status: completed, robot: {x: 2, y: 1, direction: West, inventory: <after>}, items: <left>, terrain: ['...', '..G'], stdout: []}
    table:
      - [what, items, before, after, left]
      - [one item in hand, [], 1, 0, [*dropped]]
      - [three items in hand, [], 3, 2, [*dropped]]
      - [a key ahead, [*ahead], 1, 0, {any_order: [*ahead, *dropped]}]
      - [nothing in hand, [], 0, 0, []]
      - [a key underfoot, [*key], 1, 1, [*key]]
      - [a power-up underfoot, [*power], 2, 2, [*power]]
      - [nothing in hand and a key underfoot, [*key], 0, 0, [*key]]

  - name: a second drop finds the tile taken, and a pick takes the item back
    rules: [DROP.1, PICK.1]
    steps:
      - do: load
        code: "CallBuiltin drop\nCallBuiltin drop\nCallBuiltin pick\nReturn"
        world: {worldKind: GridWorld, width: 3, height: 2, terrain: ['...', '..G'], items: [], metadata: {primaryActorId: 1},
                actors: [{id: 1, x: 2, y: 1, direction: West, inventoryCount: 2}]}
      - {do: step, count: 2, expect: {robot: {inventory: 1}, items: [*dropped]}}
      - {do: step, expect: {robot: {inventory: 2}, items: []}}

  - name: a power-up that is picked is dropped as a key
    rules: [DROP.2]
    code: |
      CallBuiltin pick
      CallBuiltin drop
      Return
    world: {worldKind: GridWorld, width: 3, height: 2, terrain: ['...', '..G'], items: [*power], metadata: {primaryActorId: 1},
            actors: [{id: 1, x: 2, y: 1, direction: West, inventoryCount: 0}]}
    expect: {robot: {inventory: 0}, items: [*key]}

  - name: what the robot held from the start is dropped as a key
    rules: [DROP.2]
    code: |
      CallBuiltin drop
      Return
    world: {worldKind: GridWorld, width: 3, height: 2, terrain: ['...', '..G'], items: [], metadata: {primaryActorId: 1},
            actors: [{id: 1, x: 2, y: 1, direction: West, inventoryCount: 4}]}
    expect: {robot: {inventory: 3}, items: [*key]}
