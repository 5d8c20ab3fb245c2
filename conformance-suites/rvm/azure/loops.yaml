# Loops in a program whose language is azure_policy.
machine: rvm

cases:
  - name: <kind> over <collection> gives <wanted> (<mode>)
    rules: [LOOP_START.8]
    code: |
      .metadata {language: azure_policy}
              Load r1, <collection>
              ArrayNew r0
              LoopStart <kind>, r1, r2, r3, r4, body, done
      body:   ArrayCreate r5, [r2, r3]
              ArrayPush r0, r5
              LoopNext body, done
      done:   ArrayPush r0, r4
              Return r0
    mode: <mode>
    expect: {result: <wanted>}
    table:
      - [kind, collection, wanted, mode]
      - [Every, Undefined, [[0, null], true], run-to-completion]
      - [Every, null, [[0, null], true], run-to-completion]
      - [Every, tea, [[0, null], true], run-to-completion]
      - [Every, {a: 1}, [[0, null], true], run-to-completion]
      - [Every, {}, [[0, null], true], run-to-completion]
      - [Any, 7, [false], run-to-completion]
      - [Any, {a: 1}, [false], run-to-completion]
      - [ForEach, 7, [false], run-to-completion]
      - [ForEach, {a: 1}, [false], run-to-completion]
      - [Every, Undefined, [[0, null], true], suspendable]
      - [Every, null, [[0, null], true], suspendable]
      - [Every, tea, [[0, null], true], suspendable]
      - [Every, {a: 1}, [[0, null], true], suspendable]
      - [Every, {}, [[0, null], true], suspendable]
      - [Any, 7, [false], suspendable]
      - [Any, {a: 1}, [false], suspendable]
      - [ForEach, 7, [false], suspendable]
      - [ForEach, {a: 1}, [false], suspendable]

  - name: Every fails on the null that stands for a missing field
    rules: [LOOP_START.8]
    code: |
      .metadata {language: azure_policy}
              Load r1, Undefined
              Load r5, a
              LoopStart Every, r1, r2, r3, r4, body, done
      body:   AssertEq r3, r5
              LoopNext body, done
      done:   Return r4
    expect: {result: false}

  - name: Every over <collection> is as usual in the language <language>
    rules: [LOOP_START.1]
    from: 0.15
    code: |
      .metadata {language: <language>}
              Load r1, <collection>
              ArrayNew r0
              LoopStart Every, r1, r2, r3, r4, body, done
      body:   ArrayCreate r5, [r2, r3]
              ArrayPush r0, r5
              LoopNext body, done
      done:   ArrayPush r0, r4
              Return r0
    expect: {result: <wanted>}
    table:
      - [language, collection, wanted]
      - [azure_policy, [a], [[0, a], true]]
      - [azure_policy, {set: [a]}, [[a, a], true]]
      - [rego, {a: 1}, [[a, 1], true]]

  - name: Every over an empty array does not run in that language either
    rules: [LOOP_START.2]
    from: 0.15
    code: |
      .metadata {language: azure_policy}
              Load r1, []
              ArrayNew r0
              LoopStart Every, r1, r2, r3, r4, body, done
      body:   ArrayCreate r5, [r2, r3]
              ArrayPush r0, r5
              LoopNext body, done
      done:   ArrayPush r0, r4
              Return r0
    expect: {result: [true]}
