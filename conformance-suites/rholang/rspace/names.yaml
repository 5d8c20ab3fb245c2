# Pairs of names that a store might take for one.
machine: rholang

define:
  long-1: &long-1 xxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxa
  long-2: &long-2 xxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxb
  pairs: &pairs
    - [what, one, other]
    - [letter case, inbox, Inbox]
    - [a leading space, a, ' a']
    - [a trailing space, 'a ', a]
    - [a trailing line break, a, "a\n"]
    - [Unicode composition, "\u00e9", "e\u0301"]
    - [a compatibility form, fi, "\ufb01"]
    - [an accent, "\u00e9", "\u00e8"]
    - [a character beyond 16 bits, "\U0001F600", "\U0001F601"]
    - [what follows a NUL, "a\0b", "a\0c"]
    - [a child path, a, a/b]
    - [a parent path, a/b, a]
    - [the last step of a path, a/b, a/c]
    - [the first step of a path, a/c, b/c]
    - [a trailing slash, a, a/]
    - [a leading slash, /a, a]
    - [a doubled slash, a/b, a//b]
    - [a dot step, a/b, a/./b]
    - [a step back, a/../b, b]
    - [the separator, a/b, a.b]
    - [a second colon, 'a:b', 'a:c']
    - [an added letter, ab, a]
    - [a wildcard, ab, 'a*']
    - [a leading zero, '1', '01']
    - [being empty, '', /]
    - ['letters, but not in their usual hash', Aa, BB]
    - [being a member of every JavaScript object, __proto__, constructor]
    - [the last of 70 letters, *long-1, *long-2]

cases:
  - name: names that differ in <what> are two channels
    rules: [ENTRY.11]
    steps:
      - {do: tell, name: <one>, value: 1}
      - {do: peek, name: <other>, expect: {empty: true}}
      - {do: tell, name: <other>, value: 2}
      - {do: ask, name: <one>, expect: {result: 1}}
      - {do: ask, name: <one>, expect: {empty: true}}
      - {do: get_entry, name: <other>, expect: {entry: {channel: [2]}}}
    table: *pairs

  - name: names that differ in <what> are two value entries
    rules: [ENTRY.11]
    steps:
      - {do: set_value, name: <one>, value: 1}
      - {do: get_entry, name: <other>, expect: {empty: true}}
      - {do: set_value, name: <other>, value: 2}
      - {do: get_value, name: <one>, expect: {result: 1}}
      - {do: get_value, name: <other>, expect: {result: 2}}
    table: *pairs

  - name: names that differ in <what> are two process entries
    rules: [ENTRY.11]
    steps:
      - {do: register_process, name: <one>, state: ready}
      - {do: get_process_state, name: <other>, expect: {empty: true}}
      - {do: register_process, name: <other>, state: wait}
      - {do: update_process, name: <one>, state: error}
      - {do: get_process_state, name: <one>, expect: {state: error}}
      - {do: get_process_state, name: <other>, expect: {state: wait}}
    table: *pairs

  - name: a name does not solve one that differs in <what>
    rules: [ENTRY.11]
    steps:
      - {do: tell, name: <one>, value: 1}
      - {do: is_solved, name: <other>, expect: {result: false}}
      - {do: create, ref: p, code: NOP, parameters: [<other>]}
      - {do: is_ready, ref: p, expect: {result: false}}
      - {do: set_value, name: <other>, value: 2}
      - {do: is_ready, ref: p, expect: {result: true}}
    table: *pairs

  - name: Names that differ in <what> are two channels to bytecode
    rules: [ENTRY.11]
    steps:
      - do: run
        code: |
          LOAD_LOCAL 0
          PUSH_INT 1
          TELL 3
          LOAD_LOCAL 1
          PUSH_INT 2
          TELL 3
          LOAD_LOCAL 1
          PEEK 3
          LOAD_LOCAL 1
          ASK 3
          LOAD_LOCAL 1
          ASK 3
          CREATE_LIST 3
        locals: [{name: '@3:<one>'}, {name: '@3:<other>'}]
        expect: {result: [2, 2, Nil]}
      - {do: get_entry, name: '@3:<one>', expect: {entry: {channel: [1]}}}
    table: *pairs

  - name: emptying a channel leaves the entries above and below its path
    rules: [ENTRY.11]
    steps:
      - {do: set_value, name: a, value: 1}
      - {do: tell, name: a/b, value: 2}
      - {do: register_process, name: a/b/c, state: wait}
      - {do: ask, name: a/b, expect: {result: 2}}
      - {do: get_value, name: a, expect: {result: 1}}
      - {do: get_process_state, name: a/b/c, expect: {state: wait}}

  - name: names that differ in the last of 281 letters are two channels
    rules: [ENTRY.11]
    steps:
      - {do: tell, name: <long><long><long><long>a, value: 1}
      - {do: peek, name: <long><long><long><long>b, expect: {empty: true}}
      - {do: peek, name: <long><long><long><long>a, expect: {result: 1}}
    table:
      - [long]
      - [*long-1]
