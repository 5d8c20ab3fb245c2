# The state at the start, and loading again.
machine: robosharp

cases:
  - name: the run starts in function <entry>, whatever the names
    rules: [START.1]
    steps:
      - do: load
        code: |
          .entry <entry>
          .function main, 0, 0, void
          PushString first
          CallBuiltin print
          Return
          .function TopLevel, 0, 0, void
          PushString second
          CallBuiltin print
          Return
          .function other, 0, 0, void
          PushString third
          CallBuiltin print
          Return
        expect: {next: [<entry>, 0]}
      - {do: run_to_end, expect: {status: completed, stdout: [<line>]}}
    table:
      - [entry, line]
      - [0, first]
      - [1, second]
      - [2, third]

  - name: the entry frame has the slots of the entry function
    rules: [START.1]
    code: |
      Return
      .function main, 0, 3, void
      PushInt 4
      StoreLocal 2
      LoadLocal 2
      CallBuiltin print
      Return
      .entry main
    expect: {status: completed, stdout: ['4']}

  - name: loading runs nothing (<first>)
    rules: [START.2]
    steps:
      - do: load
        code: "<first>\nReturn"
        world: "#vK\nG.."
        expect:
          {status: running, steps: 0, stdout: [], stderr: [], robot: {x: 1, y: 0, direction: South, inventory: 0},
           items: [{kind: Key, x: 2, y: 0}], terrain: ['#..', 'G..']}
    table:
      - [first]
      - [CallBuiltin move]
      - [Return]
      - [Pop]

  - name: a load after <what> starts afresh
    rules: [START.3]
    steps:
      - do: load
        code: &work |
          CallBuiltin move
          CallBuiltin pick
          PushInt 1
          CallBuiltin print
          Return
        world: '>K.'
      - {do: step, count: <count>}
      - do: load
        code: *work
        world: '>K.'
        expect: {status: running, next: [0, 0], steps: 0, stdout: [], robot: {x: 0, inventory: 0}, items: [{kind: Key, x: 1, y: 0}]}
      - {do: run_to_end, expect: {status: completed, stdout: ['1'], robot: {x: 1, inventory: 1}, items: []}}
    table:
      - [what, count]
      - [half a run, 3]
      - [a whole run, 5]

  - name: a load forgets a fault and its messages
    rules: [START.3]
    steps:
      - {do: run, code: "CallBuiltin move\nPop\nReturn", world: '>#', expect: {fault: any}}
      - {do: load, code: Return, world: '>#', expect: {status: running, steps: 0, stderr: []}}
      - {do: step, expect: {status: completed}}

  - name: a load forgets the stack and the frames
    rules: [START.3]
    steps:
      - {do: load, code: "PushInt 1\nCall f\nReturn\n.function f, 0, 0, void\nPushInt 2\nReturn"}
      - {do: step, count: 3}
      - {do: run, code: "Pop\nReturn", expect: {fault: StackUnderflow, fault_at: [0, 0]}}

  - name: a load forgets the arrays
    rules: [START.3, SNAPSHOT.3]
    steps:
      - {do: run, code: "PushInt 2\nNewIntArray\nReturn", expect: {status: completed}}
      - {do: load, code: "Nop\nReturn"}
      - {do: snapshot, name: fresh, expect: {heap: []}}

  - name: a refused load shows no earlier output, and does not spoil the next
    rules: [START.3]
    steps:
      - {do: run, code: *work, world: '>K.', expect: {stdout: ['1']}}
      - {do: run, code: ".entry 1\nReturn", expect: {fault: InvalidFunction, status: rejected, stdout: []}}
      - {do: run, code: *work, world: '>K.', expect: {status: completed, stdout: ['1'], robot: {x: 1, inventory: 1}}}

  - name: the default world is new for each run
    rules: [START.3, WORLD.4]
    steps:
      - {do: run, code: &move "CallBuiltin move\nReturn", expect: {robot: {x: 2, y: 1}}}
      - {do: run, code: *move, expect: {robot: {x: 2, y: 1}}}
