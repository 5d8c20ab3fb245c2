# Literals in the envelope: every tag and every width of varint.
machine: rvm

cases:
  - name: the literal <what> comes back from serialising
    rules: [BINARY.2]
    steps:
      - do: load
        code: |
          Load r1, <value>
          Return r1
      - {do: reload, expect: {outcome: complete, stable: true}}
      - {do: execute, expect: {result: <value>}}
    table:
      - [what, value]
      - ['null', null]
      - ['false', false]
      - ['true', true]
      - [Undefined, Undefined]
      - [0, 0]
      - [1, 1]
      - [-1, -1]
      - [125, 125]
      - [-125, -125]
      - [-126, -126]
      - [126, 126]
      - [32767, 32767]
      - [-32768, -32768]
      - [32768, 32768]
      - [2147483647, 2147483647]
      - [-2147483648, -2147483648]
      - [2147483648, 2147483648]
      - [9007199254740993, 9007199254740993]
      - [9223372036854775807, 9223372036854775807]
      - [-9223372036854775808, -9223372036854775808]
      - [1.5, 1.5]
      - [-0.1, -0.1]
      - ['2.0', 2.0]
      - [a string beyond ASCII, naïve🙂]
      - [an empty array, []]
      - [a nested array, [1, [a, [null]], 1]]
      - [an empty set, {set: []}]
      - [a set, {set: [b, 2, a]}]
      - [an empty object, {}]
      - [an object, {b: [1], a: {c: true}}]
      - [an object with a number for a key, {object: [[a, 1], [2, b]]}]

  - name: empty, long and nested literals come back from serialising
    rules: [BINARY.2]
    steps:
      - do: load
        code: |
          Load r1, ['', xxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxx, [[[[{set: [{a: {set: [[]]}}]}]]]]]
          Return r1
      - {do: reload, expect: {outcome: complete, stable: true}}
      - do: execute
        expect: {result: ['', xxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxx, [[[[{set: [{a: {set: [[]]}}]}]]]]]}

  - name: the integer <value> comes back from serialising
    rules: [BINARY.2, NUMBER.2]
    steps:
      - do: load
        code: |
          Load r1, <value>
          Return r1
      - {do: reload, expect: {outcome: complete, stable: true}}
      - {do: execute, expect: {result: <value>}}
    table:
      - [value]
      - [9223372036854775808]
      - [18446744073709551615]
      - [18446744073709551616]
      - [18446744073709551617]
      - [-9223372036854775809]
      - [1000000000000000000000000000000]
      - [-1000000000000000000000000000007]

  - name: the literal <what> is written under its tag
    rules: [BINARY.6]
    steps:
      - do: load
        code: |
          .tree {}
          Load r0, <value>
          Halt
      - do: serialize
        expect: {bytes: {matches: '5245474f030000000100000001000000<length>0200000000000001<hex>0600.*'}}
    table:
      - [what, value, length, hex]
      - ['null', null, '02000000', '00']
      - ['false', false, '03000000', '0100']
      - ['true', true, '03000000', '0101']
      - [Undefined, Undefined, '02000000', '07']
      - [0, 0, '03000000', '0800']
      - [1, 1, '03000000', '0802']
      - [-1, -1, '03000000', '0801']
      - [125, 125, '03000000', '08fa']
      - [-125, -125, '03000000', '08f9']
      - [-126, -126, '05000000', '08fbfb00']
      - [126, 126, '05000000', '08fbfc00']
      - [32767, 32767, '05000000', '08fbfeff']
      - [-32768, -32768, '05000000', '08fbffff']
      - [32768, 32768, '07000000', '08fc00000100']
      - [2147483647, 2147483647, '07000000', '08fcfeffffff']
      - [-2147483648, -2147483648, '07000000', '08fcffffffff']
      - [2147483648, 2147483648, '0b000000', '08fd0000000001000000']
      - [9007199254740993, 9007199254740993, '0b000000', '08fd0200000000004000']
      - [9223372036854775807, 9223372036854775807, '0b000000', '08fdfeffffffffffffff']
      - [-9223372036854775808, -9223372036854775808, '0b000000', '08fdffffffffffffffff']
      - [9223372036854775808, 9223372036854775808, '0b000000', '09fd0000000000000080']
      - [18446744073709551615, 18446744073709551615, '0b000000', '09fdffffffffffffffff']
      - [1.5, 1.5, '0a000000', '0a000000000000f83f']
      - [-0.1, -0.1, '0a000000', '0a9a9999999999b9bf']
      - [the empty string, "''", '03000000', '0300']
      - [a string beyond ASCII, naïve🙂, '0d000000', '030a6e61c3af7665f09f9982']
      - [an empty array, [], '03000000', '0400']
      - [a nested array, [1, [a, [null]], 1], '0f000000', '0403080204020301610401000802']
      - [an empty set, {set: []}, '03000000', '0500']
      - [a set, {set: [b, 2, a]}, '0b000000', '05030804030161030162']
      - [an empty object, {}, '03000000', '0600']
      - [an object, {b: [1], a: {c: true}}, '14000000', '06020301610601030163010103016204010802']
      - [an object with a number for a key, {object: [[a, 1], [2, b]]}, '0d000000', '060208040301620301610802']

  - name: the literal <what> is written under its tag
    rules: [BINARY.6]
    steps:
      - do: load
        code: |
          .tree {}
          Load r0, <value>
          Halt
      - do: serialize
        expect: {bytes: {matches: '5245474f030000000100000001000000(0a00000002000000000000010a0000000000000040|0300000002000000000000010804)0600.*'}}
    table:
      - [what, value]
      - ['2.0', 2.0]

  - name: the integer <value> is written as text with an exponent
    rules: [BINARY.6]
    steps:
      - do: load
        code: |
          .tree {}
          Load r0, <value>
          Halt
      - do: serialize
        expect: {bytes: {matches: '5245474f030000000100000001000000.{8}020000000000000102..<start>(?:2e|3.)*[46]5(?:2b)?313[89]0600.*'}}
    table:
      - [value, start]
      - [18446744073709551617, '31']
      - [-9223372036854775809, '2d39']

  - name: the literal <what> is read from its tag
    rules: [BINARY.6]
    steps:
      - do: load
        code: |
          Halt
      - do: deserialize
        bytes: '5245474f030000000100000001000000<length>0200000000000001<hex>06001a0000000200000030000000000000000000000000000010000000000000'
        expect: {outcome: complete}
      - {do: execute, expect: {result: <value>}}
    table:
      - [what, value, length, hex]
      - ['null', null, '02000000', '00']
      - ['false', false, '03000000', '0100']
      - ['true', true, '03000000', '0101']
      - [Undefined, Undefined, '02000000', '07']
      - [0, 0, '03000000', '0800']
      - [1, 1, '03000000', '0802']
      - [-1, -1, '03000000', '0801']
      - [125, 125, '03000000', '08fa']
      - [-125, -125, '03000000', '08f9']
      - [-126, -126, '05000000', '08fbfb00']
      - [126, 126, '05000000', '08fbfc00']
      - [32767, 32767, '05000000', '08fbfeff']
      - [-32768, -32768, '05000000', '08fbffff']
      - [32768, 32768, '07000000', '08fc00000100']
      - [2147483647, 2147483647, '07000000', '08fcfeffffff']
      - [-2147483648, -2147483648, '07000000', '08fcffffffff']
      - [2147483648, 2147483648, '0b000000', '08fd0000000001000000']
      - [9007199254740993, 9007199254740993, '0b000000', '08fd0200000000004000']
      - [9223372036854775807, 9223372036854775807, '0b000000', '08fdfeffffffffffffff']
      - [-9223372036854775808, -9223372036854775808, '0b000000', '08fdffffffffffffffff']
      - [9223372036854775808, 9223372036854775808, '0b000000', '09fd0000000000000080']
      - [18446744073709551615, 18446744073709551615, '0b000000', '09fdffffffffffffffff']
      - [1.5, 1.5, '0a000000', '0a000000000000f83f']
      - [-0.1, -0.1, '0a000000', '0a9a9999999999b9bf']
      - ['2.0', 2.0, '03000000', '0804']
      - [the empty string, '', '03000000', '0300']
      - [a string beyond ASCII, naïve🙂, '0d000000', '030a6e61c3af7665f09f9982']
      - [an empty array, [], '03000000', '0400']
      - [a nested array, [1, [a, [null]], 1], '0f000000', '0403080204020301610401000802']
      - [an empty set, {set: []}, '03000000', '0500']
      - [a set, {set: [b, 2, a]}, '0b000000', '05030804030161030162']
      - [an empty object, {}, '03000000', '0600']
      - [an object, {b: [1], a: {c: true}}, '14000000', '06020301610601030163010103016204010802']
      - [an object with a number for a key, {object: [[a, 1], [2, b]]}, '0d000000', '060208040301620301610802']
      - [text 1e30, 1000000000000000000000000000000, '07000000', '020431653330']
      - [text 1.8446744073709551617e19, 18446744073709551617, '1b000000', '0218312e38343436373434303733373039353531363137653139']
      - [text -9.223372036854775809e18, -9223372036854775809, '1b000000', '02182d392e323233333732303336383534373735383039653138']
      - [text 1.5e0, 1.5, '08000000', '0205312e356530']
      - [a small u64, 5, '03000000', '0905']
      - [a whole double, 2, '0a000000', '0a0000000000000040']
      - [a set out of order, {set: [1, 2]}, '09000000', '0503080408020804']
      - [an object out of order, {a: 1, b: 2}, '0d000000', '060203016208040301610802']

  - name: a string of 250 bytes is written and read with its length
    rules: [BINARY.6]
    steps:
      - do: load
        code: |
          .tree {}
          Load r0, xxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxx
          Halt
      - {do: serialize, expect: {bytes: {matches: '.{54}0103fa(?:78){250}0600.*'}}}
      - do: deserialize
        bytes: '5245474f030000000100000001000000fd000000020000000000000103fa7979797979797979797979797979797979797979797979797979797979797979797979797979797979797979797979797979797979797979797979797979797979797979797979797979797979797979797979797979797979797979797979797979797979797979797979797979797979797979797979797979797979797979797979797979797979797979797979797979797979797979797979797979797979797979797979797979797979797979797979797979797979797979797979797979797979797979797979797979797979797979797979797979797979797979797979797979797979797979797979797979797979797979797906001a0000000200000030000000000000000000000000000010000000000000'
        expect: {outcome: complete}
      - do: execute
        expect: {result: yyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyy}

  - name: a string of 251 bytes is written and read with its length
    rules: [BINARY.6]
    steps:
      - do: load
        code: |
          .tree {}
          Load r0, xxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxx
          Halt
      - {do: serialize, expect: {bytes: {matches: '.{54}0103fbfb00(?:78){251}0600.*'}}}
      - do: deserialize
        bytes: '5245474f03000000010000000100000000010000020000000000000103fbfb00797979797979797979797979797979797979797979797979797979797979797979797979797979797979797979797979797979797979797979797979797979797979797979797979797979797979797979797979797979797979797979797979797979797979797979797979797979797979797979797979797979797979797979797979797979797979797979797979797979797979797979797979797979797979797979797979797979797979797979797979797979797979797979797979797979797979797979797979797979797979797979797979797979797979797979797979797979797979797979797979797979797979797979797906001a0000000200000030000000000000000000000000000010000000000000'
        expect: {outcome: complete}
      - do: execute
        expect: {result: yyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyy}

  - name: the text of the integer <value> has all its digits
    rules: [BINARY.6]
    steps:
      - do: load
        code: |
          Load r0, <value>
          Halt
      - {do: serialize, expect: {bytes: {matches: '.*<hex>.*'}}}
    table:
      - [value, hex]
      - [30000000000000000000, '0218332e30303030303030303030303030303030303030653139']
      - [-120000000000000000000, '021a2d312e3230303030303030303030303030303030303030653230']

  - name: a whole double is still a double after serialising and loading
    rules: [BINARY.2, NUMBER.3]
    steps:
      - do: run
        code: |
          Load r1, 18014398509481985
          Load r2, 0.0
          Sub r0, r1, r2
          Return r0
        expect: {result: 18014398509481984}
      - {do: reload, expect: {outcome: complete}}
      - {do: execute, expect: {result: 18014398509481984}}
