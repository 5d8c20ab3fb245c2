# pick and drop. Where the world is in JSON, the robot stands on a goal at (2, 1) and faces west.
machine: robosharp

define:
  - &key {kind: Key, x: 2, y: 1}
  - &power {kind: PowerUp, x: 2, y: 1}
  - &ahead {kind: Key, x: 1, y: 1}
  - &dropped {kind: {one_of: [Key, PowerUp]}, x: 2, y: 1}

cases:
  - name: pick with <what>
    rules: <rules>
    code: |
      CallBuiltin pick
      Return
    world: {worldKind: GridWorld, width: 3, height: 2, terrain: ['...', '..G'], items: <items>, metadata: {primaryActorId: 1},
            actors: [{id: 1, x: 2, y: 1, direction: West, inventoryCount: <before>}]}
    expect: {status: completed, robot: {x: 2, y: 1, direction: West, inventory: <after>}, items: <left>, terrain: ['...', '..G'], stdout: []}
    table:
      - [what, items, before, after, left, rules]
      - [a key underfoot, [*key], 0, 1, [], [PICK.1]]
      - [a power-up underfoot, [*power], 0, 1, [], [PICK.1]]
      - [a key underfoot and many in hand, [*key], 255, 256, [], [PICK.1]]
      - [a key underfoot and one ahead, [*ahead, *key], 0, 1, [*ahead], [PICK.1]]
      - [only a key ahead, [*ahead], 0, 0, [*ahead], [PICK.1, CALL_BUILTIN.4]]
      - [nothing anywhere, [], 2, 2, [], [PICK.1, CALL_BUILTIN.4]]

  - name: a second pick finds nothing
    rules: [PICK.1]
    code: |
      CallBuiltin move
      CallBuiltin pick
      CallBuiltin pick
      Return
    world: '>KP'
    expect: {fault: maybe, robot: {inventory: 1}, items: [{kind: PowerUp, x: 2, y: 0}]}

  - name: drop with <what>
    rules: <rules>
    code: |
      CallBuiltin drop
      Return
    world: {worldKind: GridWorld, width: 3, height: 2, terrain: ['...', '..G'], items: <items>, metadata: {primaryActorId: 1},
            actors: [{id: 1, x: 2, y: 1, direction: West, inventoryCount: <before>}]}
    expect: {status: completed, robot: {x: 2, y: 1, direction: West, inventory: <after>}, items: <left>, terrain: ['...', '..G'], stdout: []}
    table:
      - [what, items, before, after, left, rules]
      - [one item in hand, [], 1, 0, [*dropped], [DROP.1]]
      - [three items in hand, [], 3, 2, [*dropped], [DROP.1]]
      - [a key ahead, [*ahead], 1, 0, {any_order: [*ahead, *dropped]}, [DROP.1]]
      - [nothing in hand, [], 0, 0, [], [DROP.1, CALL_BUILTIN.4]]
      - [a key underfoot, [*key], 1, 1, [*key], [DROP.1, DROP.3, CALL_BUILTIN.4]]
      - [a power-up underfoot, [*power], 2, 2, [*power], [DROP.1, DROP.3, CALL_BUILTIN.4]]
      - [nothing in hand and a key underfoot, [*key], 0, 0, [*key], [DROP.1, CALL_BUILTIN.4]]

  - name: <builtin> in vain, with <what>, leaves the world as it is
    rules: [<rule>]
    code: |
      CallBuiltin <builtin>
      Return
    world: {worldKind: GridWorld, width: 3, height: 2, terrain: ['...', '..G'], items: <items>, metadata: {primaryActorId: 1},
            actors: [{id: 1, x: 2, y: 1, direction: West, inventoryCount: <held>}]}
    expect: {fault: maybe, robot: {x: 2, y: 1, direction: West, inventory: <held>}, items: <items>}
    table:
      - [rule, builtin, what, items, held]
      - [PICK.1, pick, only a key ahead, [*ahead], 0]
      - [PICK.1, pick, nothing anywhere, [], 2]
      - [DROP.1, drop, nothing in hand, [], 0]
      - [DROP.1, drop, nothing in hand and a key underfoot, [*key], 0]

  - name: a second drop finds the tile taken, and a pick takes the item back
    rules: [DROP.1, PICK.1, DROP.3, CALL_BUILTIN.4]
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
