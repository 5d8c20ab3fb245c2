# HostAwait in a run to completion, which takes queued responses.
machine: rvm

define:
  once: &once |
    LoadInput r1
    Load r2, why
    HostAwait r3, r2, r1
    Return r3
  twice: &twice |
    Load r1, q
    HostAwait r2, r1, r1
    HostAwait r3, r1, r1
    ArrayCreate r4, [r2, r3]
    Return r4

cases:
  - name: a response that is <what> is written as it is
    rules: [HOST_AWAIT.1]
    code: *once
    input: q
    responses: [[q, <value>]]
    expect: {result: <value>}
    table:
      - [what, value]
      - ['null', null]
      - [a boolean, false]
      - [a number, 7]
      - [a string, tea]
      - [an array, [1, [2]]]
      - [a set, {set: [1, 2]}]
      - [an object, {a: 1}]
      - [Undefined, Undefined]

  - name: <what> serves as an identifier
    rules: [HOST_AWAIT.1]
    code: *once
    input: <id>
    responses: [[why, wrong], [<id>, right], [other, wrong]]
    expect: {result: right}
    table:
      - [what, id]
      - ['null', null]
      - [a boolean, false]
      - [a number, 7]
      - [a string, tea]
      - [an array, [1, [2]]]
      - [a set, {set: [1, 2]}]
      - [an object, {a: 1}]

  - name: the identifier <id> is matched as a value
    rules: [HOST_AWAIT.1]
    code: *once
    input: <id>
    responses: [['1', text], [1, number], [[1], array]]
    expect: {result: <wanted>}
    table:
      - [id, wanted]
      - ['1', text]
      - [1.0, number]

  - name: responses under one identifier come first in, first out
    rules: [HOST_AWAIT.1]
    code: *twice
    responses: [[q, 1], [q, 2], [q, 3]]
    expect: {result: [1, 2]}

  - name: each identifier has a queue of its own
    rules: [HOST_AWAIT.1]
    code: |
      Load r1, a
      Load r2, b
      HostAwait r3, r1, r2
      HostAwait r4, r2, r1
      HostAwait r5, r1, r2
      ArrayCreate r6, [r3, r4, r5]
      Return r6
    responses: [[a, 1], [b, 2], [a, 3], [b, 4]]
    expect: {result: [2, 1, 4]}

  - name: a response may replace its own identifier and argument
    rules: [HOST_AWAIT.1]
    code: |
      .window 255
      Load r254, a
      HostAwait r254, r254, r254
      HostAwait r254, r254, r254
      Return r254
    responses: [[b, end], [a, b]]
    expect: {result: end}

  - name: each iteration in a rule takes the next response
    rules: [HOST_AWAIT.1]
    code: |
      .rule all, Complete, [[body]]
              CallRule r1, all
              Return r1
      body:   RuleInit r0, all
              Load r1, [q, q]
              ComprehensionBegin Array, r1, r4, r2, r3, each, end
      each:   HostAwait r5, r2, r3
              ComprehensionYield r5
      end:    ComprehensionEnd
              Move r0, r4
              RuleReturn
    responses: [[q, x], [q, y]]
    expect: {result: [x, y]}

  - name: new responses replace the earlier ones
    rules: [HOST_AWAIT.1]
    steps:
      - {do: load, code: *twice, responses: [[q, 1]]}
      - {do: configure, responses: [[q, 2], [q, 3]]}
      - {do: execute, expect: {result: [2, 3]}}

  - name: an await faults with <what>
    rules: [HOST_AWAIT.2]
    code: *once
    input: q
    responses: <responses>
    expect: {fault: HostAwaitResponseMissing}
    table:
      - [what, responses]
      - [no responses, []]
      - [a response for another identifier, [[Q, 1]]]
      - [a response for its argument, [[why, 1]]]

  - name: a response serves only once
    rules: [HOST_AWAIT.2]
    code: *twice
    responses: [[q, 1], [other, 2]]
    expect: {fault: HostAwaitResponseMissing}

  - name: a missing response in a rule fails just the body
    rules: [HOST_AWAIT.2, RULE.9]
    code: |
      .rule ask, Complete, [[first, second]]
              CallRule r1, ask
              Return r1
      first:  RuleInit r0, ask
              Load r1, q
              HostAwait r0, r1, r1
              RuleReturn
      second: RuleInit r0, ask
              Load r0, fallback
              RuleReturn
    expect: {result: fallback}

  - name: the next execution takes the responses that are left
    rules: [HOST_AWAIT.5]
    steps:
      - {do: run, code: *once, input: q, responses: [[q, 1], [q, 2]], expect: {result: 1}}
      - {do: execute, expect: {result: 2}}
      - {do: execute, expect: {fault: HostAwaitResponseMissing}}

  - name: a suspendable execution leaves every response
    rules: [HOST_AWAIT.5]
    steps:
      - do: run
        code: *once
        mode: suspendable
        input: q
        responses: [[q, 1], [q, 2]]
        expect: {suspension: {reason: host-await}}
      - {do: resume, value: 9, expect: {result: 9}}
      - {do: configure, mode: run-to-completion}
      - {do: execute, expect: {result: 1}}

  - name: <what> finds the response under Undefined
    rules: [HOST_AWAIT.6]
    code: |
      HostAwait r1, r2, <id>
      Return r1
    responses: [[null, wrong], [Undefined, right]]
    expect: {result: right}
    table:
      - [what, id]
      - [an Undefined identifier, r3]
      - [an identifier just beyond the window, r16]
      - [an identifier far beyond the window, r255]

  - name: HostAwait cannot read its argument from beyond the window (<mode>)
    rules: [REGISTER.3]
    code: |
      Load r1, q
      HostAwait r2, r16, r1
      Return r2
    mode: <mode>
    responses: [[q, 1]]
    expect: {fault: RegisterIndexOutOfBounds}
    table:
      - [mode]
      - [run-to-completion]
      - [suspendable]

  - name: HostAwait cannot write a queued response beyond the window
    rules: [REGISTER.3]
    code: |
      Load r1, q
      HostAwait r16, r1, r1
      Return r1
    responses: [[q, 1]]
    expect: {fault: RegisterIndexOutOfBounds}
