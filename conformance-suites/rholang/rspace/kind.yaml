# Each table of names is played against the four commands and the three opcodes that take a kind.
machine: rholang

define:
  par: &par {par: [{ref: p, code: NOP}]}
  queued-par: &queued-par {par: [{ref: p, state: ready}]}
  accepted: &accepted
    - [what, kind, name]
    - [kind 0, 0, '@0:x']
    - [kind 3, 3, '@3:x']
    - [kind 31, 31, '@31:x']
    - [kind 128, 128, '@128:x']
    - [kind 255, 255, '@255:x']
    - [kind 256, 256, '@256:x']
    - [kind 259, 259, '@259:x']
    - [kind 32767, 32767, '@32767:x']
    - [kind 32768, 32768, '@32768:x']
    - [kind 65535, 65535, '@65535:x']
    - [an empty id, 3, '@3:']
    - [a number as its id, 3, '@3:4']
    - [another prefix in its id, 3, '@3:@4:x']
    - [a path as its id, 3, '@3:a/b']
    - [white space and Unicode in its id, 3, "@3: \u00e9\n"]
  other-kinds: &other-kinds
    - [kind, name]
    - [3, '@4:x']
    - [4, '@3:x']
    - [3, '@31:x']
    - [31, '@3:x']
    - [3, '@13:x']
    - [0, '@3:x']
    - [3, '@0:x']
    - [3, '@259:x']
    - [259, '@3:x']
    - [256, '@0:x']
    - [768, '@3:x']
    - [32771, '@3:x']
    - [65535, '@255:x']
    - [65535, '@32767:x']
    - [3, '@4:3']
    - [3, '@4:@3:x']
  malformed: &malformed
    - [what, kind, name, rules]
    - [no prefix, 3, inbox, [KIND.3]]
    - [no prefix under kind 0, 0, inbox, [KIND.3]]
    - [no text at all, 3, '', [KIND.3]]
    - [no colon, 3, '@3', [KIND.3]]
    - [no colon before its id, 3, '@3x', [KIND.3]]
    - [a slash for the colon, 3, '@3/x', [KIND.3]]
    - [no at sign, 3, '3:x', [KIND.3]]
    - [another sign for the at sign, 3, '$3:x', [KIND.3]]
    - [two at signs, 3, '@@3:x', [KIND.3]]
    - [no digits, 0, '@:x', [KIND.3]]
    - [a word for the digits, 0, '@k:x', [KIND.3]]
    - [a leading zero, 3, '@03:x', [KIND.3, KIND.7]]
    - [a plus sign, 3, '@+3:x', [KIND.3, KIND.7]]
    - [a minus sign, 65535, '@-1:x', [KIND.3]]
    - [a letter after the digits, 3, '@3a:x', [KIND.3]]
    - [hex digits, 10, '@a:x', [KIND.3]]
    - [a full-width digit, 3, "@\uff13:x", [KIND.3]]
    - [a kind that fits only in its low 16 bits, 3, '@65539:x', [KIND.3]]
    - [a space before the prefix, 3, ' @3:x', [KIND.3]]
    - [a space before the colon, 3, '@3 :x', [KIND.3]]
    - [the prefix in the middle, 3, 'x@3:x', [KIND.3]]
    - [the prefix on a second line, 3, "x\n@3:x", [KIND.3]]
  twins: &twins
    - [one, other]
    - [3, 4]
    - [3, 259]
    - [0, 32768]
  refusals: &refusals
    - [operation, step]
    - [tell, {do: tell, name: '@4:x', value: 2, kind: 3, expect: {fault: KindMismatch}}]
    - [ask, {do: ask, name: '@4:x', kind: 3, expect: {fault: KindMismatch}}]
    - [peek, {do: peek, name: '@4:x', kind: 3, expect: {fault: KindMismatch}}]
    - [drain, {do: drain, name: '@4:x', kind: 3, expect: {fault: KindMismatch}}]
    - [TELL, {do: run, code: "LOAD_LOCAL 0\nPUSH_INT 2\nTELL 3", locals: [{name: '@4:x'}], expect: {fault: KindMismatch}}]
    - [ASK, {do: run, code: "LOAD_LOCAL 0\nASK 3", locals: [{name: '@4:x'}], expect: {fault: KindMismatch}}]
    - [PEEK, {do: run, code: "LOAD_LOCAL 0\nPEEK 3", locals: [{name: '@4:x'}], expect: {fault: KindMismatch}}]

cases:
  - name: tell, peek and ask accept a name with <what>
    rules: [KIND.1]
    steps:
      - {do: tell, name: <name>, value: 1, kind: <kind>}
      - {do: get_entry, name: <name>, expect: {entry: {channel: [1]}}}
      - {do: peek, name: <name>, kind: <kind>, expect: {result: 1}}
      - {do: ask, name: <name>, kind: <kind>, expect: {result: 1}}
    table: *accepted

  - name: drain accepts a name with <what>
    rules: [KIND.1]
    steps:
      - {do: tell, name: <name>, value: *par}
      - {do: drain, name: <name>, kind: <kind>, expect: {ready: [p]}}
    table: *accepted

  - name: TELL, PEEK and ASK accept a name with <what>
    rules: [KIND.1]
    steps:
      - do: run
        code: |
          LOAD_LOCAL 0
          PUSH_INT 1
          TELL <kind>
          LOAD_LOCAL 0
          PUSH_INT 2
          TELL <kind>
          LOAD_LOCAL 0
          PEEK <kind>
          LOAD_LOCAL 0
          ASK <kind>
          CREATE_LIST 2
        locals: [{name: <name>}]
        expect: {result: [1, 1]}
      - {do: get_entry, name: <name>, expect: {entry: {channel: [2]}}}
    table: *accepted

  - name: tell with kind <kind> refuses <name>
    rules: [KIND.2]
    steps:
      - {do: tell, name: <name>, value: 1, kind: <kind>, expect: {fault: KindMismatch}}
    table: *other-kinds

  - name: ask with kind <kind> refuses <name>
    rules: [KIND.2]
    steps:
      - {do: ask, name: <name>, kind: <kind>, expect: {fault: KindMismatch}}
    table: *other-kinds

  - name: peek with kind <kind> refuses <name>
    rules: [KIND.2]
    steps:
      - {do: peek, name: <name>, kind: <kind>, expect: {fault: KindMismatch}}
    table: *other-kinds

  - name: drain with kind <kind> refuses <name>
    rules: [KIND.2]
    steps:
      - {do: drain, name: <name>, kind: <kind>, expect: {fault: KindMismatch}}
    table: *other-kinds

  - name: TELL with kind <kind> refuses <name>
    rules: [KIND.2]
    code: |
      LOAD_LOCAL 0
      PUSH_INT 1
      TELL <kind>
    locals: [{name: <name>}]
    expect: {fault: KindMismatch}
    table: *other-kinds

  - name: ASK with kind <kind> refuses <name>
    rules: [KIND.2]
    code: |
      LOAD_LOCAL 0
      ASK <kind>
    locals: [{name: <name>}]
    expect: {fault: KindMismatch}
    table: *other-kinds

  - name: PEEK with kind <kind> refuses <name>
    rules: [KIND.2]
    code: |
      LOAD_LOCAL 0
      PEEK <kind>
    locals: [{name: <name>}]
    expect: {fault: KindMismatch}
    table: *other-kinds

  - name: tell refuses a name with <what>
    rules: <rules>
    steps:
      - {do: tell, name: <name>, value: 1, kind: <kind>, expect: {fault: KindMismatch}}
    table: *malformed

  - name: ask refuses a name with <what>
    rules: <rules>
    steps:
      - {do: ask, name: <name>, kind: <kind>, expect: {fault: KindMismatch}}
    table: *malformed

  - name: peek refuses a name with <what>
    rules: <rules>
    steps:
      - {do: peek, name: <name>, kind: <kind>, expect: {fault: KindMismatch}}
    table: *malformed

  - name: drain refuses a name with <what>
    rules: <rules>
    steps:
      - {do: drain, name: <name>, kind: <kind>, expect: {fault: KindMismatch}}
    table: *malformed

  - name: TELL refuses a name with <what>
    rules: <rules>
    code: |
      LOAD_LOCAL 0
      PUSH_INT 1
      TELL <kind>
    locals: [{name: <name>}]
    expect: {fault: KindMismatch}
    table: *malformed

  - name: ASK refuses a name with <what>
    rules: <rules>
    code: |
      LOAD_LOCAL 0
      ASK <kind>
    locals: [{name: <name>}]
    expect: {fault: KindMismatch}
    table: *malformed

  - name: PEEK refuses a name with <what>
    rules: <rules>
    code: |
      LOAD_LOCAL 0
      PEEK <kind>
    locals: [{name: <name>}]
    expect: {fault: KindMismatch}
    table: *malformed

  - name: <operation> refuses a channel of another kind that holds a value
    rules: [KIND.2]
    steps:
      - {do: tell, name: '@4:x', value: *par, kind: 4}
      - <step>
    table: *refusals

  - name: <operation> refuses an emptied channel of another kind
    rules: [KIND.2]
    steps:
      - {do: tell, name: '@4:x', value: 1}
      - {do: ask, name: '@4:x'}
      - <step>
    table: *refusals

  - name: TELL refuses a fresh name of another kind
    rules: [KIND.2]
    code: |
      NAME_CREATE 4
      PUSH_INT 1
      TELL 3
    expect: {fault: KindMismatch}

  - name: a Name that passed under its own kind is checked again under another
    rules: [KIND.2]
    code: |
      LOAD_LOCAL 0
      PUSH_INT 1
      TELL 4
      LOAD_LOCAL 0
      ASK 3
    locals: [{name: '@4:x'}]
    expect: {fault: KindMismatch}

  - name: <operation> refuses a name without a prefix that holds a value
    rules: [KIND.3]
    steps:
      - {do: tell, name: inbox, value: *par}
      - <step>
    table:
      - [operation, step]
      - [tell, {do: tell, name: inbox, value: 2, kind: 3, expect: {fault: KindMismatch}}]
      - [ask, {do: ask, name: inbox, kind: 3, expect: {fault: KindMismatch}}]
      - [peek, {do: peek, name: inbox, kind: 3, expect: {fault: KindMismatch}}]
      - [drain, {do: drain, name: inbox, kind: 3, expect: {fault: KindMismatch}}]
      - [TELL, {do: run, code: "LOAD_LOCAL 0\nPUSH_INT 2\nTELL 3", locals: [{name: inbox}], expect: {fault: KindMismatch}}]
      - [ASK, {do: run, code: "LOAD_LOCAL 0\nASK 3", locals: [{name: inbox}], expect: {fault: KindMismatch}}]
      - [PEEK, {do: run, code: "LOAD_LOCAL 0\nPEEK 3", locals: [{name: inbox}], expect: {fault: KindMismatch}}]

  - name: a refused <operation> leaves the queues of both kinds as they are
    rules: [KIND.4]
    steps:
      - {do: tell, name: '@4:x', value: *par}
      - {do: tell, name: '@4:x', value: 1}
      - {do: tell, name: '@3:x', value: 3}
      - <step>
      - {do: get_entry, name: '@4:x', expect: {entry: {channel: [*queued-par, 1]}}}
      - {do: get_entry, name: '@3:x', expect: {entry: {channel: [3]}}}
    table: *refusals

  - name: a refused <operation> creates no entry of either kind
    rules: [KIND.4]
    steps:
      - <step>
      - {do: get_entry, name: '@4:x', expect: {empty: true}}
      - {do: get_entry, name: '@3:x', expect: {empty: true}}
    table: *refusals

  - name: a value entry of another kind is refused and left as it is
    rules: [KIND.4]
    steps:
      - {do: set_value, name: '@4:x', value: 1}
      - {do: tell, name: '@4:x', value: 2, kind: 3, expect: {fault: {one_of: [KindMismatch, EntryTypeMismatch]}}}
      - {do: get_value, name: '@4:x', expect: {result: 1}}

  - name: without a kind, tell, peek and ask accept a name with <what>
    rules: [KIND.5]
    steps:
      - {do: tell, name: <name>, value: 1}
      - {do: peek, name: <name>, expect: {result: 1}}
      - {do: ask, name: <name>, expect: {result: 1}}
    table:
      - [what, name]
      - [no prefix, inbox]
      - [no text at all, '']
      - [a prefix, '@7:x']
      - [no colon, '@3']
      - [a word for the digits, '@k:x']
      - [a leading zero, '@03:x']
      - [a kind beyond 16 bits, '@65539:x']

  - name: value and process entries may have names with any prefix
    rules: [KIND.5]
    steps:
      - {do: set_value, name: '@k:x', value: 1}
      - {do: register_process, name: '@65539:x', state: wait}
      - {do: get_value, name: '@k:x', expect: {result: 1}}
      - {do: get_process_state, name: '@65539:x', expect: {state: wait}}

  - name: one id under the kinds <one> and <other> makes two channels
    rules: [KIND.6]
    steps:
      - {do: tell, name: '@<one>:x', value: 1, kind: <one>}
      - {do: tell, name: '@<other>:x', value: 2, kind: <other>}
      - {do: ask, name: '@<other>:x', kind: <other>, expect: {result: 2}}
      - {do: ask, name: '@<other>:x', kind: <other>, expect: {empty: true}}
      - {do: ask, name: '@<one>:x', kind: <one>, expect: {result: 1}}
    table: *twins

  - name: one id under the kinds <one> and <other> makes two channels to bytecode
    rules: [KIND.6]
    code: |
      LOAD_LOCAL 0
      PUSH_INT 1
      TELL <one>
      LOAD_LOCAL 1
      PUSH_INT 2
      TELL <other>
      LOAD_LOCAL 1
      ASK <other>
      LOAD_LOCAL 1
      PEEK <other>
      LOAD_LOCAL 0
      ASK <one>
      CREATE_LIST 3
    locals: [{name: '@<one>:x'}, {name: '@<other>:x'}]
    expect: {result: [2, Nil, 1]}
    table: *twins

  - name: <one> and <other> may be entries of two types
    rules: [KIND.6]
    steps:
      - {do: set_value, name: <one>, value: 1}
      - {do: is_solved, name: <other>, expect: {result: false}}
      - {do: tell, name: <other>, value: 2}
      - {do: get_value, name: <one>, expect: {result: 1}}
    table:
      - [one, other]
      - ['@3:x', '@4:x']
      - ['@3:x', x]
      - ['@0:x', x]
      - ['@3:x', '@03:x']
      - ['@3:1x', '@31:x']
