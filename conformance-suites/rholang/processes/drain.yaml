# How many values a drain takes, the order in which it hands processes over, and how it puts them back are conventions.
# So the other cases start from one Par in the channel, and take pending processes back as one Par or as one Par each.
machine: rholang

define:
  a: &a {ref: a, code: PUSH_INT 1}
  b: &b {ref: b, code: PUSH_INT 2}
  c: &c {ref: c, code: PUSH_INT 3}
  waiting: &waiting {ref: waiting, code: NOP, state: wait}
  done: &done {ref: done, code: NOP, state: {value: 9}}
  failed: &failed {ref: failed, code: NOP, state: error}
  blocked: &blocked {ref: blocked, code: PUSH_INT 4, parameters: [go]}
  still-waiting: &still-waiting {ref: waiting, state: wait}
  still-done: &still-done {ref: done, state: {value: 9}}
  still-failed: &still-failed {ref: failed, state: error}
  still-blocked: &still-blocked {ref: blocked, state: ready}
  together: &together [{par: [*still-failed, *still-waiting, *still-done]}]
  apart: &apart [{par: [*still-failed]}, {par: [*still-waiting]}, {par: [*still-done]}]
  witness: &witness
    ref: witness
    code: |
      LOAD_LOCAL 0
      PUSH_INT 1
      TELL 3
    locals: [{name: '@3:log'}]
  equipped: &equipped
    ref: equipped
    code: |
      PUSH_STR 1
      LOAD_LOCAL 1
      CREATE_LIST 2
    locals: [4, 5]
    strings: [first, second]
  values-but-par: &values-but-par
    - [what, value]
    - [the Int 0, 0]
    - [the Int 1, 1]
    - [the least Int, -9223372036854775808]
    - [an odd Int above 53 bits, 9007199254740993]
    - ['true', true]
    - ['false', false]
    - [an empty Str, '']
    - [the Str true, 'true']
    - [the Str 1, '1']
    - [a Str that looks like a Name, '@3:q']
    - [a Name, {name: '@3:other'}]
    - [an empty List, []]
    - [a List of one item, [1]]
    - [a nested List, [true, [Nil, é], {name: '@3:q'}]]
    - [an empty Tuple, {tuple: []}]
    - [a Tuple, {tuple: [true, 1]}]
    - [an empty Map, {map: []}]
    - [a Map, {map: [[key, 1]]}]
    - ['Nil', Nil]

cases:
  - name: a drain hands over <what>, once
    rules: <rules>
    tags: ['regardless:DRAIN.8']
    steps:
      - {do: tell, name: '@3:q', value: {par: <processes>}}
      - {do: drain, name: '@3:q', kind: 3, expect: {ready: <ready>}}
      - {do: drain, name: '@3:q', kind: 3, expect: {ready: []}}
    table:
      - [what, processes, ready, rules]
      - [a lone ready process, [*a], [a], [DRAIN.1]]
      - [ready processes in the order of the Par, [*b, *c, *a], [b, c, a], [DRAIN.1, DRAIN.10]]
      - [processes with equal code, [*a, {<<: *a, ref: twin}], {any_order: [a, twin]}, [DRAIN.1]]
      - [a ready process before a pending one, [*a, *waiting], [a], [DRAIN.1]]
      - [a ready process behind a pending one, [*waiting, *a], [a], [DRAIN.1]]
      - [ready processes from among pending ones, [*done, *c, *failed, *blocked, *a, *b, *waiting], {any_order: [c, a, b]}, [DRAIN.1]]
      - [nothing of an empty Par, [], [], [DRAIN.1]]

  - name: a drain hands over a process whose parameter is solved
    rules: [DRAIN.1]
    steps:
      - {do: tell, name: go, value: Nil}
      - {do: tell, name: '@3:q', value: {par: [*blocked]}}
      - {do: drain, name: '@3:q', kind: 3, expect: {ready: [blocked]}}

  - name: a drain leaves other channels alone
    rules: [DRAIN.1]
    steps:
      - {do: tell, name: '@3:q', value: {par: [*a]}}
      - {do: tell, name: '@3:q/sub', value: {par: [*b]}}
      - {do: tell, name: '@4:q', value: {par: [*c]}}
      - {do: drain, name: '@3:q', kind: 3, expect: {ready: [a]}}
      - {do: drain, name: '@3:q/sub', kind: 3, expect: {ready: [b]}}
      - {do: drain, name: '@4:q', kind: 4, expect: {ready: [c]}}

  - name: a drain hands over what bytecode told
    rules: [DRAIN.1]
    steps:
      - do: run
        code: |
          LOAD_LOCAL 0
          LOAD_LOCAL 1
          TELL 3
        locals: [{name: '@3:q'}, {par: [*b, *a]}]
      - {do: drain, name: '@3:q', kind: 3, expect: {ready: {any_order: [b, a]}}}

  - name: ready processes keep their order when pending ones stand between them
    rules: [DRAIN.10]
    steps:
      - {do: tell, name: '@3:q', value: {par: [*done, *c, *failed, *blocked, *a, *b, *waiting]}}
      - {do: drain, name: '@3:q', kind: 3, expect: {ready: [c, a, b]}}

  - name: a process in <what> goes back unchanged
    rules: [DRAIN.2]
    steps:
      - {do: tell, name: '@3:q', value: {par: [*a, {ref: p, code: NOP, state: <state>}]}}
      - {do: drain, name: '@3:q', kind: 3, expect: {ready: [a]}}
      - {do: get_entry, name: '@3:q', expect: {entry: {channel: [{par: [{ref: p, state: <state>}]}]}}}
    table:
      - [what, state]
      - [Wait, wait]
      - [Value, {value: 9}]
      - [Value with Nil, {value: Nil}]
      - [Error, error]

  - name: pending processes go back in their order
    rules: [DRAIN.2]
    tags: ['regardless:DRAIN.8']
    steps:
      - {do: tell, name: '@3:q', value: {par: [*failed, *a, *waiting, *b, *done]}}
      - {do: drain, name: '@3:q', kind: 3, expect: {ready: {any_order: [a, b]}}}
      - {do: get_entry, name: '@3:q', expect: {entry: {channel: {one_of: [*together, *apart]}}}}

  - name: a pending process is neither lost nor doubled by drain after drain
    rules: [DRAIN.2]
    steps:
      - {do: tell, name: '@3:q', value: {par: [*waiting]}}
      - {do: drain, name: '@3:q', kind: 3, expect: {ready: []}}
      - {do: drain, name: '@3:q', kind: 3, expect: {ready: []}}
      - {do: get_entry, name: '@3:q', expect: {entry: {channel: [{par: [*still-waiting]}]}}}

  - name: a process in Wait goes back though its parameter is solved
    rules: [DRAIN.2]
    steps:
      - {do: tell, name: go, value: 1}
      - {do: tell, name: '@3:q', value: {par: [{<<: *waiting, parameters: [go]}]}}
      - {do: drain, name: '@3:q', kind: 3, expect: {ready: []}}
      - {do: peek, name: '@3:q', expect: {result: {par: [*still-waiting]}}}

  - name: pending processes go back into a channel of a wide kind
    rules: [DRAIN.2]
    steps:
      - {do: tell, name: '@65535:q', value: {par: [*waiting, *a]}}
      - {do: drain, name: '@65535:q', kind: 65535, expect: {ready: [a]}}
      - {do: peek, name: '@65535:q', expect: {result: {par: [*still-waiting]}}}

  - name: a process whose <which> parameter is unsolved goes back in Ready
    rules: [DRAIN.3]
    steps:
      - {do: tell, name: x, value: 1}
      - {do: tell, name: '@3:q', value: {par: [{<<: *blocked, parameters: <parameters>}, *a]}}
      - {do: drain, name: '@3:q', kind: 3, expect: {ready: [a]}}
      - {do: get_entry, name: '@3:q', expect: {entry: {channel: [{par: [*still-blocked]}]}}}
    table:
      - [which, parameters]
      - [only, [go]]
      - [first, [go, x]]
      - [last, [x, go]]

  - name: a process that went back is handed over once its parameter is solved
    rules: [DRAIN.3]
    steps:
      - {do: tell, name: '@3:q', value: {par: [*blocked]}}
      - {do: drain, name: '@3:q', kind: 3, expect: {ready: []}}
      - {do: drain, name: '@3:q', kind: 3, expect: {ready: []}}
      - {do: set_value, name: go, value: 1}
      - {do: drain, name: '@3:q', kind: 3, expect: {ready: [blocked]}}
      - {do: execute, ref: blocked, expect: {result: 4}}

  - name: a parameter counts as it is at the drain, not at the tell
    rules: [DRAIN.3]
    steps:
      - {do: tell, name: go, value: 1}
      - {do: tell, name: '@3:q', value: {par: [*blocked]}}
      - {do: ask, name: go}
      - {do: drain, name: '@3:q', kind: 3, expect: {ready: []}}

  - name: a process with an unsolved parameter keeps its place among the pending
    rules: [DRAIN.3]
    tags: ['regardless:DRAIN.8']
    steps:
      - {do: tell, name: '@3:q', value: {par: [*blocked, *waiting]}}
      - {do: drain, name: '@3:q', kind: 3, expect: {ready: []}}
      - do: get_entry
        name: '@3:q'
        expect: {entry: {channel: {one_of: [[{par: [*still-blocked, *still-waiting]}], [{par: [*still-blocked]}, {par: [*still-waiting]}]]}}}

  - name: a drain runs nothing, and leaves the process ready
    rules: [DRAIN.4]
    steps:
      - {do: tell, name: '@3:q', value: {par: [*witness]}}
      - {do: drain, name: '@3:q', kind: 3, expect: {ready: [witness]}}
      - {do: peek, name: '@3:log', expect: {empty: true}}
      - {do: is_ready, ref: witness, expect: {result: true}}

  - name: a drained process keeps its code, strings and locals
    rules: [DRAIN.4]
    steps:
      - {do: tell, name: '@3:q', value: {par: [*a, *equipped]}}
      - {do: drain, name: '@3:q', kind: 3}
      - {do: execute, ref: equipped, expect: {result: [second, 5]}}
      - {do: execute, ref: a, expect: {result: 1}}

  - name: a process keeps its code, strings and locals when it goes back first
    rules: [DRAIN.4]
    steps:
      - {do: tell, name: '@3:q', value: {par: [{<<: *equipped, parameters: [go]}]}}
      - {do: drain, name: '@3:q', kind: 3, expect: {ready: []}}
      - {do: tell, name: go, value: 1}
      - {do: drain, name: '@3:q', kind: 3}
      - {do: execute, ref: equipped, expect: {result: [second, 5]}}

  - name: a drained process keeps its parameters
    rules: [DRAIN.4]
    steps:
      - {do: tell, name: go, value: 1}
      - {do: tell, name: '@3:q', value: {par: [*blocked]}}
      - {do: drain, name: '@3:q', kind: 3, expect: {ready: [blocked]}}
      - {do: ask, name: go}
      - {do: is_ready, ref: blocked, expect: {result: false}}

  - name: running a drained process leaves its copy in another channel ready
    rules: [DRAIN.4]
    steps:
      - do: run
        code: |
          LOAD_LOCAL 0
          LOAD_LOCAL 2
          TELL 3
          LOAD_LOCAL 1
          LOAD_LOCAL 2
          TELL 3
        locals: [{name: '@3:q'}, {name: '@3:copy'}, {par: [*a]}]
      - {do: drain, name: '@3:q', kind: 3}
      - {do: execute, ref: a, expect: {result: 1}}
      - {do: peek, name: '@3:copy', expect: {result: {par: [{ref: a, state: ready}]}}}

  - name: a missing channel hands over nothing
    rules: [DRAIN.5]
    steps:
      - {do: drain, name: '@3:q', kind: 3, expect: {ready: []}}

  - name: an emptied channel hands over nothing
    rules: [DRAIN.5]
    steps:
      - {do: tell, name: '@3:q', value: {par: [*a]}}
      - {do: ask, name: '@3:q'}
      - {do: drain, name: '@3:q', kind: 3, expect: {ready: []}}

  - name: a drain refuses <what> and leaves it as it is
    rules: [DRAIN.6]
    steps:
      - <setup>
      - {do: drain, name: '@3:x', kind: 3, expect: {fault: EntryTypeMismatch}}
      - {do: get_entry, name: '@3:x', expect: {entry: <entry>}}
    table:
      - [what, setup, entry]
      - [a value entry, {do: set_value, name: '@3:x', value: 1}, {value: 1}]
      - [a value entry with a Par, {do: set_value, name: '@3:x', value: {par: [*a]}}, {value: {par: [{ref: a, state: ready}]}}]
      - [a process entry in Ready, {do: register_process, name: '@3:x', state: ready}, {process: ready}]
      - [a process entry in Wait, {do: register_process, name: '@3:x', state: wait}, {process: wait}]
      - [a process entry in Value, {do: register_process, name: '@3:x', state: {value: 1}}, {process: {value: 1}}]
      - [a process entry in Error, {do: register_process, name: '@3:x', state: error}, {process: error}]

  - name: a drain takes the oldest Par only
    rules: [DRAIN.7]
    steps:
      - {do: tell, name: '@3:q', value: {par: [*a]}}
      - {do: tell, name: '@3:q', value: {par: [*b]}}
      - {do: drain, name: '@3:q', kind: 3, expect: {ready: [a]}}
      - {do: drain, name: '@3:q', kind: 3, expect: {ready: [b]}}

  - name: a drain does not go on when the oldest Par <what>
    rules: [DRAIN.7]
    steps:
      - {do: tell, name: '@3:q', value: {par: <processes>}}
      - {do: tell, name: '@3:q', value: {par: [*a]}}
      - {do: drain, name: '@3:q', kind: 3, expect: {ready: []}}
    table:
      - [what, processes]
      - [is empty, []]
      - [has nothing ready, [*waiting]]

  - name: pending processes go back as one Par
    rules: [DRAIN.8]
    steps:
      - {do: tell, name: '@3:q', value: {par: [*waiting, *a, *done, *blocked]}}
      - {do: drain, name: '@3:q', kind: 3}
      - do: get_entry
        name: '@3:q'
        expect: {entry: {channel: [{par: [*still-waiting, *still-done, *still-blocked]}]}}

  - name: pending processes go back behind the other values when <what>
    rules: [DRAIN.8, DRAIN.7]
    steps:
      - {do: tell, name: '@3:q', value: {par: <processes>}}
      - {do: tell, name: '@3:q', value: {par: [*failed]}}
      - {do: drain, name: '@3:q', kind: 3}
      - {do: get_entry, name: '@3:q', expect: {entry: {channel: [{par: [*still-failed]}, {par: [*still-waiting]}]}}}
    table:
      - [what, processes]
      - [one was ready, [*waiting, *a]]
      - [none was ready, [*waiting]]

  - name: nothing goes back when the Par <what>
    rules: [DRAIN.8]
    steps:
      - {do: tell, name: '@3:q', value: {par: <processes>}}
      - {do: drain, name: '@3:q', kind: 3}
      - {do: peek, name: '@3:q', expect: {empty: true}}
    table:
      - [what, processes]
      - [was all ready, [*a, *b]]
      - [was empty, []]

  - name: a drain that found nothing puts nothing back
    rules: [DRAIN.8]
    steps:
      - {do: drain, name: '@3:q', kind: 3}
      - {do: peek, name: '@3:q', expect: {empty: true}}

  - name: a drain puts <what> back
    rules: [DRAIN.9]
    steps:
      - {do: tell, name: '@3:q', value: <value>}
      - {do: drain, name: '@3:q', kind: 3, expect: {ready: []}}
      - {do: get_entry, name: '@3:q', expect: {entry: {channel: [<value>]}}}
    table: *values-but-par

  - name: a drain does not look for a Par inside a List
    rules: [DRAIN.9]
    steps:
      - {do: tell, name: '@3:q', value: [{par: [*a]}]}
      - {do: drain, name: '@3:q', kind: 3, expect: {ready: []}}
      - {do: peek, name: '@3:q', expect: {result: [{par: [{ref: a, state: ready}]}]}}

  - name: a value that is not a Par goes behind the others
    rules: [DRAIN.9, DRAIN.7]
    steps:
      - {do: tell, name: '@3:q', value: 5}
      - {do: tell, name: '@3:q', value: {par: [*a]}}
      - {do: drain, name: '@3:q', kind: 3, expect: {ready: []}}
      - {do: get_entry, name: '@3:q', expect: {entry: {channel: [{par: [{ref: a, state: ready}]}, 5]}}}
