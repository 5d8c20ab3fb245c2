# Snapshots.
machine: robosharp

cases:
  - name: a snapshot at the start
    rules: [SNAPSHOT.1, SNAPSHOT.2, SNAPSHOT.3]
    steps:
      - {do: load, code: "Nop\nReturn"}
      - do: snapshot
        name: a
        expect:
          {status: running, next: [0, 0], instruction: {matches: '(?i).*Nop.*'}, steps: 0, stdout: [], stderr: [],
           frames: [{function: 0, locals: [], stack: []}], heap: []}

  # The instruction just run and the next are both Dup, so either may be the current one.
  - name: a snapshot has the pointer, the instruction, the count and the output
    rules: [SNAPSHOT.1]
    steps:
      - {do: load, code: "PushInt 8\nCallBuiltin print\nPushInt 1\nDup\nDup\nReturn"}
      - {do: step, count: 4}
      - {do: snapshot, name: a, expect: {status: running, next: [0, 4], instruction: {matches: '(?i).*Dup.*'}, steps: 4, stdout: ['8']}}

  - name: a snapshot after the end has the output and no frames
    rules: [SNAPSHOT.1, SNAPSHOT.2]
    steps:
      - {do: run, code: "PushInt 8\nCallBuiltin print\nReturn"}
      - {do: snapshot, name: a, expect: {status: completed, stdout: ['8'], frames: []}}

  - name: a snapshot shows <kind> in a slot and on the stack
    rules: [SNAPSHOT.2]
    steps:
      - {do: load, code: ".slots 1\n<push>\nDup\nStoreLocal 0\nReturn"}
      - {do: step, count: 3}
      - {do: snapshot, name: a, expect: {frames: [{function: 0, locals: [<value>], stack: [<value>]}]}}
    table:
      - [kind, push, value]
      - [an Int, PushInt -7, -7]
      - ['true', PushBool 1, true]
      - ['false', PushBool 0, false]
      - [a String, PushString '7', '7']
      - [a Number, PushNumber 2.5, {number: '2.5'}]

  - name: three frames are shown from the entry's up, each with its own values
    rules: [SNAPSHOT.2]
    steps:
      - do: load
        code: |
          .entry main
          .function inner, 1, 1, void
          PushInt 7
          Return
          .function outer, 2, 2, void
          PushInt 5
          PushInt 6
          Call inner
          Return
          .function main, 0, 0, void
          PushInt 1
          PushInt 2
          PushInt 3
          PushInt 4
          Call outer
          Return
      - {do: step, count: 9}
      - do: snapshot
        name: a
        expect:
          frames:
            - {function: 2, locals: [], stack: [1, 2]}
            - {function: 1, locals: [3, 4], stack: [5]}
            - {function: 0, locals: [6], stack: [7]}

  - name: a snapshot has every slot, written or not
    rules: [SNAPSHOT.2, FRAME.4]
    steps:
      - {do: load, code: ".slots 3\nPushInt 5\nStoreLocal 1\nReturn"}
      - {do: step, count: 2}
      - {do: snapshot, name: a, expect: {frames: [{function: 0, locals: [0, 5, 0], stack: []}]}}

  - name: the heap has each array once, with its elements in order
    rules: [SNAPSHOT.3]
    steps:
      - {do: load, code: &arrays "PushInt 0\nNewIntArray\nPushInt 2\nNewIntArray\nDup\nDup\nPushInt 9\nCallBuiltin add\nReturn"}
      - {do: step, count: 8}
      - {do: snapshot, name: a, expect: {heap: {any_order: [{items: []}, {items: [0, 0, 9]}]}}}

  - name: a snapshot has the world as it now is
    rules: [SNAPSHOT.3]
    steps:
      - {do: run, code: "CallBuiltin move\nCallBuiltin pick\nCallBuiltin turnRight\nReturn", world: ">K#\nP.G"}
      - do: snapshot
        name: a
        expect: {robot: {x: 1, y: 0, direction: South, inventory: 1}, items: [{kind: PowerUp, x: 0, y: 1}], terrain: ['..#', '..G']}

  - name: a snapshot has a fault of class <fault>
    rules: [SNAPSHOT.4]
    steps:
      - {do: run, code: <code>, expect: {fault: <fault>}}
      - {do: snapshot, name: a, expect: {status: faulted, faulted_with: <fault>, fault_at: <place>}}
    table:
      - [fault, code, place]
      - [StackUnderflow, "Nop\nPop\nReturn", [0, 1]]
      - [InvalidLocalSlot, "Call f\nReturn\n.function f, 0, 0, void\nLoadLocal 0\nReturn", [1, 0]]
      - [EmptyArray, "PushInt 0\nNewIntArray\nCallBuiltin getLast\nReturn", [0, 2]]
      - [InvalidInstruction, "Nop\nNop", [0, 2]]

  - name: later steps change no part of a snapshot
    rules: [SNAPSHOT.5]
    tags: ['regardless:SNAPSHOT.6']
    steps:
      - do: load
        code: |
          PushInt 1
          NewIntArray
          PushInt 4
          Call change
          Return
          .function change, 1, 1, void
          PushInt 5
          StoreLocal 0
          PushInt 1
          NewIntArray
          CallBuiltin move
          CallBuiltin pick
          CallBuiltin turnLeft
          PushInt 6
          CallBuiltin print
          Return
        world: '>K'
      - {do: step, count: 5}
      - do: snapshot
        name: a
        expect: &early
          {status: running, next: [1, 1], steps: 5, stdout: [], heap: [{items: [0]}],
           frames: [{function: 0}, {function: 1, locals: [4], stack: [5]}],
           robot: {x: 0, direction: East, inventory: 0}, items: [{kind: Key, x: 1, y: 0}]}
      - {do: run_to_end, expect: {status: completed, stdout: ['6']}}
      - {do: snapshot, name: a, expect: *early}

  - name: a later line on stderr does not reach a snapshot
    rules: [SNAPSHOT.5, PRINT.5]
    steps:
      - {do: load, code: "PushInt 1\nNewIntArray\nCallBuiltin print\nReturn"}
      - {do: snapshot, name: a}
      - {do: run_to_end, expect: {stderr: [{matches: '.+'}]}}
      - {do: snapshot, name: a, expect: {stderr: []}}

  - name: a snapshot keeps an array as it was before <what>
    rules: [SNAPSHOT.5]
    steps:
      - {do: load, code: "PushInt 2\nNewIntArray\nDup\n<change>\nReturn"}
      - {do: step, count: 2}
      - {do: snapshot, name: a}
      - {do: step, count: <count>}
      - {do: snapshot, name: b, expect: {heap: [{items: <items>}]}}
      - {do: snapshot, name: a, expect: {heap: [{items: [0, 0]}]}}
    table:
      - [what, change, count, items]
      - [ArraySet, "PushInt 1\nPushInt 7\nArraySet", 4, [0, 7]]
      - [add, "PushInt 7\nCallBuiltin add", 3, [0, 0, 7]]
      - [takeLast, CallBuiltin takeLast, 2, [0]]

  - name: taking a snapshot uses up no step, value or line
    rules: [SNAPSHOT.5]
    steps:
      - {do: load, code: "PushInt 1\nPushInt 2\nPushInt 3\nCallBuiltin print\nSub\nCallBuiltin print\nReturn"}
      - {do: step, count: 4}
      - {do: snapshot, name: a}
      - {do: step, count: 2, expect: {next: [0, 6], steps: 6, stdout: ['3', '-1']}}

  - name: arrays are numbered from 1 in each run
    rules: [SNAPSHOT.6]
    steps:
      - {do: run, code: *arrays}
      - {do: load, code: *arrays}
      - {do: step, count: 8}
      - do: snapshot
        name: a
        expect:
          frames: [{stack: [{array: 1}, {array: 2}, {array: 2}]}]
          heap: {any_order: [{id: 1, items: []}, {id: 2, items: [0, 0, 9]}]}

  - name: the current instruction is the one last begun
    rules: [SNAPSHOT.6]
    steps:
      - {do: load, code: "PushInt 1\nCall show\nReturn\n.function show, 1, 1, void\nLoadLocal 0\nCallBuiltin print\nReturn"}
      - {do: snapshot, name: a, expect: {instruction: 'program #0: PushInt'}}
      - {do: step}
      - {do: snapshot, name: b, expect: {instruction: 'program #0: PushInt'}}
      - {do: step}
      - {do: snapshot, name: c, expect: {instruction: 'program #1: Call'}}
      - {do: step, count: 2}
      - {do: snapshot, name: d, expect: {instruction: 'show #1: CallBuiltin'}}
      - {do: run_to_end}
      - {do: snapshot, name: e, expect: {instruction: 'program #2: Return'}}

  - name: an entry function of another name is shown by it, at the start and at a fault
    rules: [SNAPSHOT.6]
    steps:
      - {do: load, code: "Return\n.function main, 0, 0, void\nNop\nDup\nReturn\n.entry main"}
      - {do: snapshot, name: a, expect: {instruction: 'main #0: Nop'}}
      - {do: run_to_end, expect: {fault: StackUnderflow}}
      - {do: snapshot, name: b, expect: {instruction: 'main #1: Dup'}}

  - name: before the first step there is one empty frame and no array
    rules: [START.4]
    steps:
      - do: load
        code: &unstarted |
          .entry main
          .function other, 0, 2, void
          Return
          .function main, 0, 0, void
          PushInt 2
          NewIntArray
          Call other
          Return
      - {do: snapshot, name: a, expect: {frames: [{function: 1, locals: [], stack: []}], heap: []}}

  - name: the frames and arrays of an earlier run are gone after a load
    rules: [START.4, START.3]
    steps:
      - {do: load, code: *unstarted}
      - {do: step, count: 3}
      - {do: load, code: *unstarted}
      - {do: snapshot, name: a, expect: {frames: [{function: 1, locals: [], stack: []}], heap: []}}
