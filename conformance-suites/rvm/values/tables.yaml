# Literals and parameters are found by index.
machine: rvm

cases:
  - name: <op> finds the second row of its table
    rules: [TABLE.1]
    code: |
      Load r1, [-5]
      Load r2, -5
      <op> {index: 1}
      Return r0
      <filler>
      <last>
    expect: {result: <wanted>}
    table:
      - [op, filler, last, wanted]
      - [ArrayCreate, 'ArrayCreate r3, []', 'ArrayCreate r0, [r2]', [-5]]
      - [SetCreate, 'SetCreate r3, []', 'SetCreate r0, [r2]', {set: [-5]}]
      - [ObjectCreate, 'ObjectCreate r3, {}, [], []', 'ObjectCreate r0, {a: 0}, [[a, r2]], []', {a: -5}]
      - [ChainedIndex, 'ChainedIndex r3, r1, []', 'ChainedIndex r0, r1, [0]', -5]
      - [BuiltinCall, 'BuiltinCall r3, count, [r1]', 'BuiltinCall r0, abs, [r2]', 5]

  # The 256 fillers are never run: they only add rows before the one that counts.
  - name: <op> finds row 256 of its table
    rules: [TABLE.1]
    code: "\
      .rule data.app.n, Complete, [[n]]\n\
      Load r1, [-5]\n\
      Load r2, -5\n\
      <op> {index: 256}\n\
      Return r0\n\
      <filler>\n<filler>\n<filler>\n<filler>\n<filler>\n<filler>\n<filler>\n<filler>\n\
      <filler>\n<filler>\n<filler>\n<filler>\n<filler>\n<filler>\n<filler>\n<filler>\n\
      <filler>\n<filler>\n<filler>\n<filler>\n<filler>\n<filler>\n<filler>\n<filler>\n\
      <filler>\n<filler>\n<filler>\n<filler>\n<filler>\n<filler>\n<filler>\n<filler>\n\
      <filler>\n<filler>\n<filler>\n<filler>\n<filler>\n<filler>\n<filler>\n<filler>\n\
      <filler>\n<filler>\n<filler>\n<filler>\n<filler>\n<filler>\n<filler>\n<filler>\n\
      <filler>\n<filler>\n<filler>\n<filler>\n<filler>\n<filler>\n<filler>\n<filler>\n\
      <filler>\n<filler>\n<filler>\n<filler>\n<filler>\n<filler>\n<filler>\n<filler>\n\
      <filler>\n<filler>\n<filler>\n<filler>\n<filler>\n<filler>\n<filler>\n<filler>\n\
      <filler>\n<filler>\n<filler>\n<filler>\n<filler>\n<filler>\n<filler>\n<filler>\n\
      <filler>\n<filler>\n<filler>\n<filler>\n<filler>\n<filler>\n<filler>\n<filler>\n\
      <filler>\n<filler>\n<filler>\n<filler>\n<filler>\n<filler>\n<filler>\n<filler>\n\
      <filler>\n<filler>\n<filler>\n<filler>\n<filler>\n<filler>\n<filler>\n<filler>\n\
      <filler>\n<filler>\n<filler>\n<filler>\n<filler>\n<filler>\n<filler>\n<filler>\n\
      <filler>\n<filler>\n<filler>\n<filler>\n<filler>\n<filler>\n<filler>\n<filler>\n\
      <filler>\n<filler>\n<filler>\n<filler>\n<filler>\n<filler>\n<filler>\n<filler>\n\
      <filler>\n<filler>\n<filler>\n<filler>\n<filler>\n<filler>\n<filler>\n<filler>\n\
      <filler>\n<filler>\n<filler>\n<filler>\n<filler>\n<filler>\n<filler>\n<filler>\n\
      <filler>\n<filler>\n<filler>\n<filler>\n<filler>\n<filler>\n<filler>\n<filler>\n\
      <filler>\n<filler>\n<filler>\n<filler>\n<filler>\n<filler>\n<filler>\n<filler>\n\
      <filler>\n<filler>\n<filler>\n<filler>\n<filler>\n<filler>\n<filler>\n<filler>\n\
      <filler>\n<filler>\n<filler>\n<filler>\n<filler>\n<filler>\n<filler>\n<filler>\n\
      <filler>\n<filler>\n<filler>\n<filler>\n<filler>\n<filler>\n<filler>\n<filler>\n\
      <filler>\n<filler>\n<filler>\n<filler>\n<filler>\n<filler>\n<filler>\n<filler>\n\
      <filler>\n<filler>\n<filler>\n<filler>\n<filler>\n<filler>\n<filler>\n<filler>\n\
      <filler>\n<filler>\n<filler>\n<filler>\n<filler>\n<filler>\n<filler>\n<filler>\n\
      <filler>\n<filler>\n<filler>\n<filler>\n<filler>\n<filler>\n<filler>\n<filler>\n\
      <filler>\n<filler>\n<filler>\n<filler>\n<filler>\n<filler>\n<filler>\n<filler>\n\
      <filler>\n<filler>\n<filler>\n<filler>\n<filler>\n<filler>\n<filler>\n<filler>\n\
      <filler>\n<filler>\n<filler>\n<filler>\n<filler>\n<filler>\n<filler>\n<filler>\n\
      <filler>\n<filler>\n<filler>\n<filler>\n<filler>\n<filler>\n<filler>\n<filler>\n\
      <filler>\n<filler>\n<filler>\n<filler>\n<filler>\n<filler>\n<filler>\n<filler>\n\
      <last>\n\
      n: RuleInit r0, data.app.n\n\
      Load r0, 9\n\
      RuleReturn\n"
    expect: {result: <wanted>}
    table:
      - [op, filler, last, wanted]
      - [ArrayCreate, 'ArrayCreate r3, []', 'ArrayCreate r0, [r2]', [-5]]
      - [SetCreate, 'SetCreate r3, []', 'SetCreate r0, [r2]', {set: [-5]}]
      - [ObjectCreate, 'ObjectCreate r3, {}, [], []', 'ObjectCreate r0, {a: 0}, [[a, r2]], []', {a: -5}]
      - [ChainedIndex, 'ChainedIndex r3, r1, []', 'ChainedIndex r0, r1, [0]', -5]
      - [BuiltinCall, 'BuiltinCall r3, count, [r1]', 'BuiltinCall r0, abs, [r2]', 5]
      - [VirtualDataDocumentLookup, 'VirtualDataDocumentLookup r3, [app]', 'VirtualDataDocumentLookup r0, [app, n]', 9]

  - name: <instruction> finds a literal above 255
    rules: [TABLE.1]
    code: |
      .literals [0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0]
      .literals [0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0]
      .literals [0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0]
      .literals [0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0]
      .literals [0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0]
      .literals [0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0]
      .literals [0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0]
      .literals [0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0]
      .literals [key, {a: 1}]
      Load r1, {key: found}
      <instruction>
      Return r0
    expect: {result: <wanted>}
    table:
      - [instruction, wanted]
      - ['Load r0, {index: 256}', key]
      - ['IndexLiteral r0, r1, {index: 256}', found]
      - ['ChainedIndex r0, r1, [{index: 256}]', found]
      - ['ObjectCreate r0, {index: 257}, [], []', {a: 1}]
      - ['ObjectCreate r0, {key: 0}, [[{index: 256}, r1]], []', {key: {key: found}}]

  - name: <instruction> finds a literal above 255
    rules: [TABLE.1]
    until: 0.9
    code: |
      .literals [0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0]
      .literals [0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0]
      .literals [0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0]
      .literals [0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0]
      .literals [0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0]
      .literals [0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0]
      .literals [0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0]
      .literals [0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0]
      .literals [key, {a: 1}]
      Load r1, {key: found}
      <instruction>
      Return r0
    expect: {result: <wanted>}
    table:
      - [instruction, wanted]
      - ['ObjectCreate r0, {}, [[{index: 256}, r1]], []', {key: {key: found}}]

  - name: Load finds a literal above 32767
    rules: [TABLE.1]
    code: "\
      .literals [\
      <z>, <z>, <z>, <z>, <z>, <z>, <z>, <z>, <z>, <z>, <z>, <z>, <z>, <z>, <z>, <z>, \
      <z>, <z>, <z>, <z>, <z>, <z>, <z>, <z>, <z>, <z>, <z>, <z>, <z>, <z>, <z>, <z>, \
      <z>, <z>, <z>, <z>, <z>, <z>, <z>, <z>, <z>, <z>, <z>, <z>, <z>, <z>, <z>, <z>, \
      <z>, <z>, <z>, <z>, <z>, <z>, <z>, <z>, <z>, <z>, <z>, <z>, <z>, <z>, <z>, <z>, \
      <z>, <z>, <z>, <z>, <z>, <z>, <z>, <z>, <z>, <z>, <z>, <z>, <z>, <z>, <z>, <z>, \
      <z>, <z>, <z>, <z>, <z>, <z>, <z>, <z>, <z>, <z>, <z>, <z>, <z>, <z>, <z>, <z>, \
      <z>, <z>, <z>, <z>, <z>, <z>, <z>, <z>, <z>, <z>, <z>, <z>, <z>, <z>, <z>, <z>, \
      <z>, <z>, <z>, <z>, <z>, <z>, <z>, <z>, <z>, <z>, <z>, <z>, <z>, <z>, <z>, <z>, \
      <z>, <z>, <z>, <z>, <z>, <z>, <z>, <z>, <z>, <z>, <z>, <z>, <z>, <z>, <z>, <z>, \
      <z>, <z>, <z>, <z>, <z>, <z>, <z>, <z>, <z>, <z>, <z>, <z>, <z>, <z>, <z>, <z>, \
      <z>, <z>, <z>, <z>, <z>, <z>, <z>, <z>, <z>, <z>, <z>, <z>, <z>, <z>, <z>, <z>, \
      <z>, <z>, <z>, <z>, <z>, <z>, <z>, <z>, <z>, <z>, <z>, <z>, <z>, <z>, <z>, <z>, \
      <z>, <z>, <z>, <z>, <z>, <z>, <z>, <z>, <z>, <z>, <z>, <z>, <z>, <z>, <z>, <z>, \
      <z>, <z>, <z>, <z>, <z>, <z>, <z>, <z>, <z>, <z>, <z>, <z>, <z>, <z>, <z>, <z>, \
      <z>, <z>, <z>, <z>, <z>, <z>, <z>, <z>, <z>, <z>, <z>, <z>, <z>, <z>, <z>, <z>, \
      <z>, <z>, <z>, <z>, <z>, <z>, <z>, <z>, <z>, <z>, <z>, <z>, <z>, <z>, <z>, <z>, \
      <z>, <z>, <z>, <z>, <z>, <z>, <z>, <z>, <z>, <z>, <z>, <z>, <z>, <z>, <z>, <z>, \
      <z>, <z>, <z>, <z>, <z>, <z>, <z>, <z>, <z>, <z>, <z>, <z>, <z>, <z>, <z>, <z>, \
      <z>, <z>, <z>, <z>, <z>, <z>, <z>, <z>, <z>, <z>, <z>, <z>, <z>, <z>, <z>, <z>, \
      <z>, <z>, <z>, <z>, <z>, <z>, <z>, <z>, <z>, <z>, <z>, <z>, <z>, <z>, <z>, <z>, \
      <z>, <z>, <z>, <z>, <z>, <z>, <z>, <z>, <z>, <z>, <z>, <z>, <z>, <z>, <z>, <z>, \
      <z>, <z>, <z>, <z>, <z>, <z>, <z>, <z>, <z>, <z>, <z>, <z>, <z>, <z>, <z>, <z>, \
      <z>, <z>, <z>, <z>, <z>, <z>, <z>, <z>, <z>, <z>, <z>, <z>, <z>, <z>, <z>, <z>, \
      <z>, <z>, <z>, <z>, <z>, <z>, <z>, <z>, <z>, <z>, <z>, <z>, <z>, <z>, <z>, <z>, \
      <z>, <z>, <z>, <z>, <z>, <z>, <z>, <z>, <z>, <z>, <z>, <z>, <z>, <z>, <z>, <z>, \
      <z>, <z>, <z>, <z>, <z>, <z>, <z>, <z>, <z>, <z>, <z>, <z>, <z>, <z>, <z>, <z>, \
      <z>, <z>, <z>, <z>, <z>, <z>, <z>, <z>, <z>, <z>, <z>, <z>, <z>, <z>, <z>, <z>, \
      <z>, <z>, <z>, <z>, <z>, <z>, <z>, <z>, <z>, <z>, <z>, <z>, <z>, <z>, <z>, <z>, \
      <z>, <z>, <z>, <z>, <z>, <z>, <z>, <z>, <z>, <z>, <z>, <z>, <z>, <z>, <z>, <z>, \
      <z>, <z>, <z>, <z>, <z>, <z>, <z>, <z>, <z>, <z>, <z>, <z>, <z>, <z>, <z>, <z>, \
      <z>, <z>, <z>, <z>, <z>, <z>, <z>, <z>, <z>, <z>, <z>, <z>, <z>, <z>, <z>, <z>, \
      <z>, <z>, <z>, <z>, <z>, <z>, <z>, <z>, <z>, <z>, <z>, <z>, <z>, <z>, <z>, <z>, \
      <z>, <z>, <z>, <z>, <z>, <z>, <z>, <z>, <z>, <z>, <z>, <z>, <z>, <z>, <z>, <z>, \
      <z>, <z>, <z>, <z>, <z>, <z>, <z>, <z>, <z>, <z>, <z>, <z>, <z>, <z>, <z>, <z>, \
      <z>, <z>, <z>, <z>, <z>, <z>, <z>, <z>, <z>, <z>, <z>, <z>, <z>, <z>, <z>, <z>, \
      <z>, <z>, <z>, <z>, <z>, <z>, <z>, <z>, <z>, <z>, <z>, <z>, <z>, <z>, <z>, <z>, \
      <z>, <z>, <z>, <z>, <z>, <z>, <z>, <z>, <z>, <z>, <z>, <z>, <z>, <z>, <z>, <z>, \
      <z>, <z>, <z>, <z>, <z>, <z>, <z>, <z>, <z>, <z>, <z>, <z>, <z>, <z>, <z>, <z>, \
      <z>, <z>, <z>, <z>, <z>, <z>, <z>, <z>, <z>, <z>, <z>, <z>, <z>, <z>, <z>, <z>, \
      <z>, <z>, <z>, <z>, <z>, <z>, <z>, <z>, <z>, <z>, <z>, <z>, <z>, <z>, <z>, <z>, \
      <z>, <z>, <z>, <z>, <z>, <z>, <z>, <z>, <z>, <z>, <z>, <z>, <z>, <z>, <z>, <z>, \
      <z>, <z>, <z>, <z>, <z>, <z>, <z>, <z>, <z>, <z>, <z>, <z>, <z>, <z>, <z>, <z>, \
      <z>, <z>, <z>, <z>, <z>, <z>, <z>, <z>, <z>, <z>, <z>, <z>, <z>, <z>, <z>, <z>, \
      <z>, <z>, <z>, <z>, <z>, <z>, <z>, <z>, <z>, <z>, <z>, <z>, <z>, <z>, <z>, <z>, \
      <z>, <z>, <z>, <z>, <z>, <z>, <z>, <z>, <z>, <z>, <z>, <z>, <z>, <z>, <z>, <z>, \
      <z>, <z>, <z>, <z>, <z>, <z>, <z>, <z>, <z>, <z>, <z>, <z>, <z>, <z>, <z>, <z>, \
      <z>, <z>, <z>, <z>, <z>, <z>, <z>, <z>, <z>, <z>, <z>, <z>, <z>, <z>, <z>, <z>, \
      <z>, <z>, <z>, <z>, <z>, <z>, <z>, <z>, <z>, <z>, <z>, <z>, <z>, <z>, <z>, <z>, \
      <z>, <z>, <z>, <z>, <z>, <z>, <z>, <z>, <z>, <z>, <z>, <z>, <z>, <z>, <z>, <z>, \
      <z>, <z>, <z>, <z>, <z>, <z>, <z>, <z>, <z>, <z>, <z>, <z>, <z>, <z>, <z>, <z>, \
      <z>, <z>, <z>, <z>, <z>, <z>, <z>, <z>, <z>, <z>, <z>, <z>, <z>, <z>, <z>, <z>, \
      <z>, <z>, <z>, <z>, <z>, <z>, <z>, <z>, <z>, <z>, <z>, <z>, <z>, <z>, <z>, <z>, \
      <z>, <z>, <z>, <z>, <z>, <z>, <z>, <z>, <z>, <z>, <z>, <z>, <z>, <z>, <z>, <z>, \
      <z>, <z>, <z>, <z>, <z>, <z>, <z>, <z>, <z>, <z>, <z>, <z>, <z>, <z>, <z>, <z>, \
      <z>, <z>, <z>, <z>, <z>, <z>, <z>, <z>, <z>, <z>, <z>, <z>, <z>, <z>, <z>, <z>, \
      <z>, <z>, <z>, <z>, <z>, <z>, <z>, <z>, <z>, <z>, <z>, <z>, <z>, <z>, <z>, <z>, \
      <z>, <z>, <z>, <z>, <z>, <z>, <z>, <z>, <z>, <z>, <z>, <z>, <z>, <z>, <z>, <z>, \
      <z>, <z>, <z>, <z>, <z>, <z>, <z>, <z>, <z>, <z>, <z>, <z>, <z>, <z>, <z>, <z>, \
      <z>, <z>, <z>, <z>, <z>, <z>, <z>, <z>, <z>, <z>, <z>, <z>, <z>, <z>, <z>, <z>, \
      <z>, <z>, <z>, <z>, <z>, <z>, <z>, <z>, <z>, <z>, <z>, <z>, <z>, <z>, <z>, <z>, \
      <z>, <z>, <z>, <z>, <z>, <z>, <z>, <z>, <z>, <z>, <z>, <z>, <z>, <z>, <z>, <z>, \
      <z>, <z>, <z>, <z>, <z>, <z>, <z>, <z>, <z>, <z>, <z>, <z>, <z>, <z>, <z>, <z>, \
      <z>, <z>, <z>, <z>, <z>, <z>, <z>, <z>, <z>, <z>, <z>, <z>, <z>, <z>, <z>, <z>, \
      <z>, <z>, <z>, <z>, <z>, <z>, <z>, <z>, <z>, <z>, <z>, <z>, <z>, <z>, <z>, <z>, \
      found]\n\
      Load r0, {index: 32768}\n\
      Return r0\n"
    expect: {result: found}
    table:
      - [z]
      - ['0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0']

  - name: <op> refuses row 0 of an empty table, in mode <mode>
    rules: [TABLE.2]
    code: |
      LoadTrue r0
      <op> {index: 0}
      Return r0
    mode: <mode>
    expect: {fault: <class>}
    table:
      - [op, class, mode]
      - [LoopStart, InvalidLoopParams, run-to-completion]
      - [LoopStart, InvalidLoopParams, suspendable]
      - [BuiltinCall, InvalidBuiltinCallParamsIndex, run-to-completion]
      - [BuiltinCall, InvalidBuiltinCallParamsIndex, suspendable]
      - [FunctionCall, InvalidFunctionCallParamsIndex, run-to-completion]
      - [FunctionCall, InvalidFunctionCallParamsIndex, suspendable]
      - [ObjectCreate, InvalidObjectCreateParams, run-to-completion]
      - [ObjectCreate, InvalidObjectCreateParams, suspendable]
      - [ArrayCreate, InvalidArrayCreateParams, run-to-completion]
      - [ArrayCreate, InvalidArrayCreateParams, suspendable]
      - [SetCreate, InvalidSetCreateParams, run-to-completion]
      - [SetCreate, InvalidSetCreateParams, suspendable]
      - [VirtualDataDocumentLookup, InvalidVirtualDataDocumentLookupParams, run-to-completion]
      - [VirtualDataDocumentLookup, InvalidVirtualDataDocumentLookupParams, suspendable]
      - [ChainedIndex, InvalidChainedIndexParams, run-to-completion]
      - [ChainedIndex, InvalidChainedIndexParams, suspendable]
      - [ComprehensionBegin, InvalidComprehensionBeginParams, run-to-completion]
      - [ComprehensionBegin, InvalidComprehensionBeginParams, suspendable]

  - name: <op> refuses row <index> of a table with one row
    rules: [TABLE.2]
    code: |
      LoadTrue r0
      <op> {index: <index>}
      Return r0
      <filler>
    expect: {fault: <class>}
    table:
      - [op, index, filler, class]
      - [LoopStart, 1, 'LoopStart Any, r1, r2, r3, r4, 2, 2', InvalidLoopParams]
      - [LoopStart, 256, 'LoopStart Any, r1, r2, r3, r4, 2, 2', InvalidLoopParams]
      - [BuiltinCall, 1, 'BuiltinCall r3, count, [r1]', InvalidBuiltinCallParamsIndex]
      - [BuiltinCall, 256, 'BuiltinCall r3, count, [r1]', InvalidBuiltinCallParamsIndex]
      - [FunctionCall, 1, 'FunctionCall r3, 0, []', InvalidFunctionCallParamsIndex]
      - [FunctionCall, 256, 'FunctionCall r3, 0, []', InvalidFunctionCallParamsIndex]
      - [ObjectCreate, 1, 'ObjectCreate r3, {}, [], []', InvalidObjectCreateParams]
      - [ObjectCreate, 256, 'ObjectCreate r3, {}, [], []', InvalidObjectCreateParams]
      - [ArrayCreate, 1, 'ArrayCreate r3, []', InvalidArrayCreateParams]
      - [ArrayCreate, 256, 'ArrayCreate r3, []', InvalidArrayCreateParams]
      - [SetCreate, 1, 'SetCreate r3, []', InvalidSetCreateParams]
      - [SetCreate, 256, 'SetCreate r3, []', InvalidSetCreateParams]
      - [VirtualDataDocumentLookup, 1, 'VirtualDataDocumentLookup r3, [a, b]', InvalidVirtualDataDocumentLookupParams]
      - [VirtualDataDocumentLookup, 256, 'VirtualDataDocumentLookup r3, [a, b]', InvalidVirtualDataDocumentLookupParams]
      - [ChainedIndex, 1, 'ChainedIndex r3, r1, []', InvalidChainedIndexParams]
      - [ChainedIndex, 256, 'ChainedIndex r3, r1, []', InvalidChainedIndexParams]
      - [ComprehensionBegin, 1, 'ComprehensionBegin Array, r1, r1, r2, r3, 2, 2', InvalidComprehensionBeginParams]
      - [ComprehensionBegin, 256, 'ComprehensionBegin Array, r1, r1, r2, r3, 2, 2', InvalidComprehensionBeginParams]
      - [ArrayCreate, 65535, 'ArrayCreate r3, []', InvalidArrayCreateParams]

  - name: BuiltinCall finds builtin 256
    rules: [TABLE.1]
    code: "\
      Load r1, -5\n\
      BuiltinCall r0, 256, [r1]\n\
      Return r0\n\
      <filler>\n<filler>\n<filler>\n<filler>\n<filler>\n<filler>\n<filler>\n<filler>\n\
      <filler>\n<filler>\n<filler>\n<filler>\n<filler>\n<filler>\n<filler>\n<filler>\n\
      <filler>\n<filler>\n<filler>\n<filler>\n<filler>\n<filler>\n<filler>\n<filler>\n\
      <filler>\n<filler>\n<filler>\n<filler>\n<filler>\n<filler>\n<filler>\n<filler>\n\
      <filler>\n<filler>\n<filler>\n<filler>\n<filler>\n<filler>\n<filler>\n<filler>\n\
      <filler>\n<filler>\n<filler>\n<filler>\n<filler>\n<filler>\n<filler>\n<filler>\n\
      <filler>\n<filler>\n<filler>\n<filler>\n<filler>\n<filler>\n<filler>\n<filler>\n\
      <filler>\n<filler>\n<filler>\n<filler>\n<filler>\n<filler>\n<filler>\n<filler>\n\
      <filler>\n<filler>\n<filler>\n<filler>\n<filler>\n<filler>\n<filler>\n<filler>\n\
      <filler>\n<filler>\n<filler>\n<filler>\n<filler>\n<filler>\n<filler>\n<filler>\n\
      <filler>\n<filler>\n<filler>\n<filler>\n<filler>\n<filler>\n<filler>\n<filler>\n\
      <filler>\n<filler>\n<filler>\n<filler>\n<filler>\n<filler>\n<filler>\n<filler>\n\
      <filler>\n<filler>\n<filler>\n<filler>\n<filler>\n<filler>\n<filler>\n<filler>\n\
      <filler>\n<filler>\n<filler>\n<filler>\n<filler>\n<filler>\n<filler>\n<filler>\n\
      <filler>\n<filler>\n<filler>\n<filler>\n<filler>\n<filler>\n<filler>\n<filler>\n\
      <filler>\n<filler>\n<filler>\n<filler>\n<filler>\n<filler>\n<filler>\n<filler>\n\
      <filler>\n<filler>\n<filler>\n<filler>\n<filler>\n<filler>\n<filler>\n<filler>\n\
      <filler>\n<filler>\n<filler>\n<filler>\n<filler>\n<filler>\n<filler>\n<filler>\n\
      <filler>\n<filler>\n<filler>\n<filler>\n<filler>\n<filler>\n<filler>\n<filler>\n\
      <filler>\n<filler>\n<filler>\n<filler>\n<filler>\n<filler>\n<filler>\n<filler>\n\
      <filler>\n<filler>\n<filler>\n<filler>\n<filler>\n<filler>\n<filler>\n<filler>\n\
      <filler>\n<filler>\n<filler>\n<filler>\n<filler>\n<filler>\n<filler>\n<filler>\n\
      <filler>\n<filler>\n<filler>\n<filler>\n<filler>\n<filler>\n<filler>\n<filler>\n\
      <filler>\n<filler>\n<filler>\n<filler>\n<filler>\n<filler>\n<filler>\n<filler>\n\
      <filler>\n<filler>\n<filler>\n<filler>\n<filler>\n<filler>\n<filler>\n<filler>\n\
      <filler>\n<filler>\n<filler>\n<filler>\n<filler>\n<filler>\n<filler>\n<filler>\n\
      <filler>\n<filler>\n<filler>\n<filler>\n<filler>\n<filler>\n<filler>\n<filler>\n\
      <filler>\n<filler>\n<filler>\n<filler>\n<filler>\n<filler>\n<filler>\n<filler>\n\
      <filler>\n<filler>\n<filler>\n<filler>\n<filler>\n<filler>\n<filler>\n<filler>\n\
      <filler>\n<filler>\n<filler>\n<filler>\n<filler>\n<filler>\n<filler>\n<filler>\n\
      <filler>\n<filler>\n<filler>\n<filler>\n<filler>\n<filler>\n<filler>\n<filler>\n\
      <filler>\n<filler>\n<filler>\n<filler>\n<filler>\n<filler>\n<filler>\n<filler>\n\
      .builtin abs, 1\n"
    expect: {result: 5}
    table:
      - [filler]
      - ['.builtin type_name, 1']
