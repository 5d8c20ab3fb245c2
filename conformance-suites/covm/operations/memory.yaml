# Store and Load, start parameters, and what lasts between runs.
machine: covm

cases:
  - name: Store pops <a> into a variable
    rules: [STORE.1]
    code: |
      push 7
      push <a>
      store x
    expect: {stack: [7], memory: {x: <a>}, events: []}
    table:
      - [a]
      - [0]
      - [5]
      - [-2.5]

  - name: Store replaces the old value
    rules: [STORE.1]
    code: |
      push 1
      store x
      push 2
      store x
    expect: {stack: [], memory: {x: 2}}

  - name: variables are apart
    rules: [STORE.1, LOAD.1]
    code: |
      push 1
      store x
      push 2
      store xy
      push 3
      store y
      load xy
      load y
      load x
    expect: {stack: [2, 3, 1], memory: {x: 1, xy: 2, y: 3}}

  - name: Load leaves <a> in the variable
    rules: [LOAD.1]
    code: |
      push <a>
      store x
      push 7
      load x
      load x
    expect: {stack: [7, <a>, <a>], memory: {x: <a>}}
    table:
      - [a]
      - [0]
      - [5]

  - name: a loaded value does not follow its variable
    rules: [LOAD.1]
    code: |
      push 1
      store x
      load x
      push 2
      store x
      load x
    expect: {stack: [1, 2]}

  - name: Load from an empty memory is a fault
    rules: [LOAD.2]
    code: load x
    expect: {fault: VariableNotFound, memory: {}}

  - name: Load of <name> does not find total
    rules: [LOAD.2]
    code: |
      push 1
      store total
      load <name>
      emit "after"
    expect: {fault: VariableNotFound, memory: {total: 1}, events: []}
    table:
      - [name]
      - [tot]
      - [totals]

  - name: a Store that was not reached makes no variable
    rules: [LOAD.2]
    code: |
      push 1
      if:
          push 5
          store x
      end
      load x
    expect: {fault: VariableNotFound}

  - name: a block has no memory of its own
    rules: [STORE.1]
    code: |
      push 0
      if:
          push 1
          store a
      end
      loop 1:
          push 2
          store b
      # end
      push 1
      if:
          push 3
          store c
      else:
          push 4
          store d
      end
      load a
      load b
      load d
    expect: {stack: [1, 2, 4], memory: {a: 1, b: 2, d: 4}}

  - name: the stack and the memory last, and events do not
    rules: [STATE.1]
    steps:
      - do: run
        code: |
          push 1
          push 2
          push 3
          store x
          emit "first"
        expect: {stack: [1, 2], events: [first]}
      - do: run
        code: |
          load x
          add
        expect: {stack: [1, 5], memory: {x: 3}, events: []}

  - name: the memory lasts past a fault
    rules: [STATE.1]
    steps:
      - do: run
        code: |
          push 3
          store x
          load y
        expect: {fault: VariableNotFound}
      - do: run
        code: |
          load x
          store y
        expect: {memory: {x: 3, y: 3}}

  - name: the parameter <given> is <wanted>
    rules: [PARAM.1]
    params: [<given>]
    code: load p
    expect: {stack: [<wanted>], memory: {p: <wanted>}}
    table:
      - [given, wanted]
      - ["p=42", 42]
      - ["p=-2.5", -2.5]
      - ["p=0", 0]
      - ["p=1e3", 1000]
      - ["p=+.5", 0.5]
      - ["p=inf", Infinity]
      - ["p=NaN", NaN]
      - ["p=hello", 5]
      - ["p=", 0]
      - ["p=é", 2]
      - ["p=€😀", 7]
      - ["p=a=b", 3]
      - ["p=12abc", 5]
      - ["p=0x10", 4]
      - ["p=1d", 2]
      - ["p=true", 4]
      - ["p=1_000", 5]
      - ["p=two words", 9]

  - name: a parameter that is no number may be announced before the program's events
    rules: [PARAM.1]
    tags: [D27]
    params: [p=north]
    code: emit "start"
    expect: {memory: {p: 5}, events: {one_of: [[start], [{tag: params}, start]]}}

  - name: parameters are ordinary global variables
    rules: [PARAM.1]
    params: [a=7, b=2]
    code: |
      load a
      load b
      sub
      store a
    expect: {stack: [], memory: {a: 5, b: 2}}

  - name: a function does not see a start parameter
    rules: [PARAM.1, MEMORY.1]
    tags: [D5]
    params: [p=1]
    code: |
      def f():
          load p
      # end
      call f
    expect: {fault: VariableNotFound}

  - name: a parameter replaces its variable and no other
    rules: [PARAM.1, STATE.1]
    steps:
      - do: run
        code: |
          push 1
          store p
          push 2
          store q
      - do: run
        params: [p=9]
        code: load p
        expect: {stack: [9], memory: {p: 9, q: 2}}
      - do: run
        code: load p
        expect: {stack: [9, 9]}
