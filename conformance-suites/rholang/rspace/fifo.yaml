machine: rholang

define:
  readers: &readers
    - [command]
    - [ask]
    - [peek]
  values-in-and-out: &values-in-and-out
    - [what, value, shown]
    - [the Int 0, 0, 0]
    - [the Int 1, 1, 1]
    - [the least Int, -9223372036854775808, -9223372036854775808]
    - [an odd Int above 53 bits, 9007199254740993, 9007199254740993]
    - ['true', true, true]
    - ['false', false, false]
    - [an empty Str, '', '']
    - [the Str true, 'true', 'true']
    - [the Str 1, '1', '1']
    - [a Str that looks like a Name, '@3:q', '@3:q']
    - [a Name, {name: '@3:other'}, {name: '@3:other'}]
    - [an empty List, [], []]
    - [a List of one item, [1], [1]]
    - [a nested List, [true, [Nil, é], {name: '@3:q'}], [true, [Nil, é], {name: '@3:q'}]]
    - [an empty Tuple, {tuple: []}, {tuple: []}]
    - [a Tuple, {tuple: [true, 1]}, {tuple: [true, 1]}]
    - [an empty Map, {map: []}, {map: []}]
    - [a Map, {map: [[key, 1]]}, {map: [[key, 1]]}]
    - [an empty Par, {par: []}, {par: []}]
    - [a Par, {par: [{ref: child, code: PUSH_INT 5}]}, {par: [{ref: child, state: ready}]}]
    - ['Nil', Nil, Nil]

cases:
  - name: values leave in the order <what>
    rules: [FIFO.1]
    steps:
      - {do: tell, name: q, value: <first>}
      - {do: tell, name: q, value: <second>}
      - {do: tell, name: q, value: <third>}
      - {do: ask, name: q, expect: {result: <first>}}
      - {do: ask, name: q, expect: {result: <second>}}
      - {do: ask, name: q, expect: {result: <third>}}
      - {do: ask, name: q, expect: {empty: true}}
    table:
      - [what, first, second, third]
      - [of telling and not of size, 2, 3, 1]
      - [of telling and not of type, text, 1, true]
      - [of telling with Nil in the middle, 1, Nil, 2]
      - [of telling when one comes again, 1, 2, 1]

  - name: the order holds when tells and asks alternate
    rules: [FIFO.1]
    steps:
      - {do: tell, name: q, value: 1}
      - {do: tell, name: q, value: 2}
      - {do: ask, name: q, expect: {result: 1}}
      - {do: tell, name: q, value: 3}
      - {do: tell, name: q, value: 4}
      - {do: ask, name: q, expect: {result: 2}}
      - {do: ask, name: q, expect: {result: 3}}
      - {do: tell, name: q, value: 5}
      - {do: get_entry, name: q, expect: {entry: {channel: [4, 5]}}}

  - name: the order holds in a channel that was emptied and filled again
    rules: [FIFO.1]
    steps:
      - {do: tell, name: q, value: 1}
      - {do: ask, name: q}
      - {do: ask, name: q, expect: {empty: true}}
      - {do: tell, name: q, value: 2}
      - {do: tell, name: q, value: 3}
      - {do: ask, name: q, expect: {result: 2}}

  - name: the host and bytecode share one order
    rules: [FIFO.1]
    steps:
      - {do: tell, name: '@3:q', value: 1}
      - do: run
        code: |
          LOAD_LOCAL 0
          PUSH_INT 2
          TELL 3
        locals: [{name: '@3:q'}]
      - {do: tell, name: '@3:q', value: 3, kind: 3}
      - {do: ask, name: '@3:q', kind: 3, expect: {result: 1}}
      - do: run
        code: |
          LOAD_LOCAL 0
          ASK 3
        locals: [{name: '@3:q'}]
        expect: {result: 2}
      - {do: ask, name: '@3:q', expect: {result: 3}}

  - name: a queue of <count> values keeps them all, in order
    rules: [FIFO.1, FIFO.5]
    steps:
      - do: run
        code: |
          fill:
          LOAD_LOCAL 2
          LOAD_LOCAL 0
          TELL 3
          POP
          LOAD_LOCAL 0
          PUSH_INT 1
          SUB
          STORE_LOCAL 0
          LOAD_LOCAL 0
          PUSH_INT 0
          CMP_GT
          BRANCH_TRUE fill
          read:
          LOAD_LOCAL 2
          ASK 3
          LOAD_LOCAL 1
          CMP_EQ
          LOAD_LOCAL 3
          AND
          STORE_LOCAL 3
          LOAD_LOCAL 1
          PUSH_INT 1
          SUB
          STORE_LOCAL 1
          LOAD_LOCAL 1
          PUSH_INT 0
          CMP_GT
          BRANCH_TRUE read
          LOAD_LOCAL 3
        locals: [<count>, <count>, {name: '@3:q'}, true]
        expect: {result: true}
      - {do: peek, name: '@3:q', expect: {empty: true}}
    table:
      - [count]
      - [300]
      - [3000]

  # Each turn tells two numbers and asks one, so the queue grows while its head moves.
  - name: the order holds in a queue that grows as it is read
    rules: [FIFO.1]
    steps:
      - do: run
        code: |
          again:
          LOAD_LOCAL 1
          LOAD_LOCAL 0
          PUSH_INT 2
          MUL
          TELL 3
          POP
          LOAD_LOCAL 1
          LOAD_LOCAL 0
          PUSH_INT 2
          MUL
          PUSH_INT 1
          SUB
          TELL 3
          POP
          LOAD_LOCAL 1
          ASK 3
          LOAD_LOCAL 0
          PUSH_INT 300
          ADD
          CMP_EQ
          LOAD_LOCAL 2
          AND
          STORE_LOCAL 2
          LOAD_LOCAL 0
          PUSH_INT 1
          SUB
          STORE_LOCAL 0
          LOAD_LOCAL 0
          PUSH_INT 0
          CMP_GT
          BRANCH_TRUE again
          LOAD_LOCAL 2
        locals: [300, {name: '@3:q'}, true]
        expect: {result: true}
      - {do: peek, name: '@3:q', expect: {result: 300}}

  - name: asking takes <what> and no more
    rules: [FIFO.2]
    steps:
      - {do: tell, name: q, value: <value>}
      - {do: tell, name: q, value: <value>}
      - {do: tell, name: q, value: last}
      - {do: ask, name: q, expect: {result: <value>}}
      - {do: get_entry, name: q, expect: {entry: {channel: [<value>, last]}}}
    table:
      - [what, value]
      - [one of two equal Ints, 1]
      - [one of two Nils, Nil]
      - [one of two false, false]
      - [a whole List, [1, 2]]

  - name: asking with a kind takes the value too
    rules: [FIFO.2]
    steps:
      - {do: tell, name: '@3:q', value: 1}
      - {do: tell, name: '@3:q', value: 2}
      - {do: ask, name: '@3:q', kind: 3, expect: {result: 1}}
      - {do: get_entry, name: '@3:q', expect: {entry: {channel: [2]}}}

  - name: peeking answers the oldest value and leaves the order
    rules: [FIFO.3]
    steps:
      - {do: tell, name: q, value: 2}
      - {do: tell, name: q, value: 3}
      - {do: tell, name: q, value: 1}
      - {do: peek, name: q, expect: {result: 2}}
      - {do: peek, name: q, expect: {result: 2}}
      - {do: get_entry, name: q, expect: {entry: {channel: [2, 3, 1]}}}

  - name: peeking with a kind leaves the value too
    rules: [FIFO.3]
    steps:
      - {do: tell, name: '@3:q', value: 1}
      - {do: tell, name: '@3:q', value: 2}
      - {do: peek, name: '@3:q', kind: 3, expect: {result: 1}}
      - {do: get_entry, name: '@3:q', expect: {entry: {channel: [1, 2]}}}

  - name: peeking follows the head of the queue
    rules: [FIFO.3]
    steps:
      - {do: tell, name: q, value: 1}
      - {do: peek, name: q, expect: {result: 1}}
      - {do: tell, name: q, value: 2}
      - {do: ask, name: q}
      - {do: peek, name: q, expect: {result: 2}}
      - {do: ask, name: q}
      - {do: peek, name: q, expect: {empty: true}}

  - name: <command> on a missing channel answers nothing
    rules: [FIFO.4]
    steps:
      - {do: <command>, name: q, expect: {empty: true}}
    table: *readers

  - name: <command> with a kind on a missing channel answers nothing
    rules: [FIFO.4]
    steps:
      - {do: <command>, name: '@3:q', kind: 3, expect: {empty: true}}
    table: *readers

  - name: <command> on an emptied channel answers nothing
    rules: [FIFO.4]
    steps:
      - {do: tell, name: q, value: 1}
      - {do: ask, name: q}
      - {do: <command>, name: q, expect: {empty: true}}
    table: *readers

  - name: <command> that found nothing takes nothing from a later tell
    rules: [FIFO.4]
    steps:
      - {do: <command>, name: q, expect: {empty: true}}
      - {do: <command>, name: q, expect: {empty: true}}
      - {do: tell, name: q, value: 1}
      - {do: get_entry, name: q, expect: {entry: {channel: [1]}}}
    table: *readers

  - name: telling <what> twice queues it twice
    rules: [FIFO.5]
    steps:
      - {do: tell, name: q, value: <value>}
      - {do: get_entry, name: q, expect: {entry: {channel: [<shown>]}}}
      - {do: tell, name: q, value: <value>}
      - {do: get_entry, name: q, expect: {entry: {channel: [<shown>, <shown>]}}}
    table: *values-in-and-out

  - name: a List that is told is not taken for the queue
    rules: [FIFO.5]
    steps:
      - {do: tell, name: q, value: [1, 2]}
      - {do: tell, name: q, value: 3}
      - {do: tell, name: q, value: [4]}
      - {do: get_entry, name: q, expect: {entry: {channel: [[1, 2], 3, [4]]}}}

  - name: a channel carries <what>
    rules: [FIFO.6]
    steps:
      - {do: tell, name: q, value: <value>}
      - {do: peek, name: q, expect: {result: <shown>}}
      - {do: ask, name: q, expect: {result: <shown>}}
      - {do: ask, name: q, expect: {empty: true}}
    table: *values-in-and-out

  - name: a channel keeps the order and the states of the processes in a Par
    rules: [FIFO.6]
    steps:
      - do: tell
        name: q
        value: {par: [{ref: c, code: NOP, state: error}, {ref: a, code: NOP, state: {value: [1]}}, {ref: b, code: NOP, state: wait}]}
      - do: ask
        name: q
        expect: {result: {par: [{ref: c, state: error}, {ref: a, state: {value: [1]}}, {ref: b, state: wait}]}}

  - name: tells on two channels do not mix
    rules: [FIFO.7]
    steps:
      - {do: tell, name: a, value: 1}
      - {do: tell, name: b, value: 2}
      - {do: tell, name: a, value: 3}
      - {do: ask, name: b, expect: {result: 2}}
      - {do: ask, name: b, expect: {empty: true}}
      - {do: get_entry, name: a, expect: {entry: {channel: [1, 3]}}}

  - name: channels that were read while missing do not share a queue
    rules: [FIFO.7]
    steps:
      - {do: peek, name: a, expect: {empty: true}}
      - {do: ask, name: b, expect: {empty: true}}
      - {do: tell, name: a, value: 1}
      - {do: peek, name: b, expect: {empty: true}}

  - name: TELL and ASK keep two channels apart
    rules: [FIFO.7]
    code: |
      LOAD_LOCAL 0
      PUSH_INT 1
      TELL 3
      LOAD_LOCAL 1
      PUSH_INT 2
      TELL 3
      LOAD_LOCAL 1
      ASK 3
      LOAD_LOCAL 1
      ASK 3
      LOAD_LOCAL 0
      ASK 3
      CREATE_LIST 3
    locals: [{name: '@3:a'}, {name: '@3:b'}]
    expect: {result: [2, Nil, 1]}

  - name: a channel that <what> emptied stays as an entry
    rules: [FIFO.8]
    steps:
      - {do: tell, name: '@3:q', value: {par: [{ref: p, code: NOP}]}}
      - <step>
      - {do: get_entry, name: '@3:q', expect: {entry: {channel: []}}}
    table:
      - [what, step]
      - [the host, {do: ask, name: '@3:q'}]
      - [ASK, {do: run, code: "LOAD_LOCAL 0\nASK 3", locals: [{name: '@3:q'}]}]

  - name: an emptied channel stays when it is asked once more
    rules: [FIFO.8]
    steps:
      - {do: tell, name: q, value: 1}
      - {do: ask, name: q}
      - {do: ask, name: q, expect: {empty: true}}
      - {do: get_entry, name: q, expect: {entry: {channel: []}}}

  - name: an emptied channel keeps its name against <command>
    rules: [FIFO.8]
    steps:
      - {do: tell, name: q, value: 1}
      - {do: ask, name: q}
      - <step>
    table:
      - [command, step]
      - [set_value, {do: set_value, name: q, value: 1, expect: {fault: EntryExists}}]
      - [register_process, {do: register_process, name: q, state: ready, expect: {fault: EntryExists}}]
      - [update_process, {do: update_process, name: q, state: ready, expect: {fault: EntryTypeMismatch}}]

  - name: <what> of a missing channel creates no entry
    rules: [FIFO.9]
    steps:
      - <step>
      - {do: get_entry, name: '@3:q', expect: {empty: true}}
    table:
      - [what, step]
      - [an ask, {do: ask, name: '@3:q'}]
      - [a peek, {do: peek, name: '@3:q'}]
      - [a drain, {do: drain, name: '@3:q', kind: 3}]
      - [ASK, {do: run, code: "LOAD_LOCAL 0\nASK 3", locals: [{name: '@3:q'}]}]
      - [PEEK, {do: run, code: "LOAD_LOCAL 0\nPEEK 3", locals: [{name: '@3:q'}]}]
