# VerifyIdentity. The keys were made for these cases, and their private halves were not kept.
machine: covm

define:
  - &key "90481b936c2a2c4e14dd42d409948d8132a729c6c71087257815ce28dee24a13"
  - &agreed "82279ad22f386274d6b65b1d4c9ce5423a80a3b7b95e00621b2c996764db9d53f0610afbc6684d896cf21a6a36586089f0075e35209e3cb7ee747d6580240b08"
  - &keys
    do: set_up
    auth:
      user: ana
      identities:
        - {id: ana, key: *key, scheme: ed25519}
        - {id: ben, key: "976cdac0e7c23f07f8c410a760e4b73a76c0654df423f277af80d33a4c39afa6", scheme: ed25519}

cases:
  - name: a signature <what> is a yes
    rules: [VERIFY_IDENTITY.1, VERIFY_IDENTITY.3, IDENTITY.1]
    tags: [D13]
    steps:
      - *keys
      - do: run
        code: |
          push 7
          verifyidentity <id> "<message>" "<signature>"
        expect: {stack: [7, 0]}
    table:
      - [what, id, message, signature]
      - [by the user, ana, I agree, *agreed]
      - [by another identity, ben, I agree,
         "4470167db7c24b34cf12526fb89caec6fb8464958398140449f66ebd03c1427e081c1655a58d0f016f6d6a35a9950e4f01a068c8e2133df70e24a0af32faf10a"]
      - [of text beyond ASCII, ana, "Sí, 5 € 🌱",
         "216e30936317007a06ba1526c1efc3d7ba8fef383d45e8e5a3c0c31ca89c1c92b635f62c5581b19ca09e353c686af62ba843ed88da8df1e10a4945e907daec03"]
      - [that begins with a zero byte, ana, motion 174,
         "00a5e4b11bf8aaee0203e71c5025d0b69453a1a4e6531b410581e96dcb1e71adcf1224996fe1d83787a3fca10ee30fe3c4cc13625ad06f458b01fa877bdffd02"]
      - [of a long message, ben,
         "We the members agree to share the surplus of this year in equal parts and to meet again in the spring to choose a new board and treasurer",
         "1ecc48e7e1f8abb06e05d7128bf05d67df0bbfd3989f3c4ee2a995582dccd093c780630d327c30e70ffed7d2c879966b751c88f6383eb05505fc0ba9e989b80c"]

  # A true signature comes first, so that a VM which gives one answer to everything fails.
  - name: a signature <what> is a no
    rules: [VERIFY_IDENTITY.1, VERIFY_IDENTITY.3]
    tags: [D19]
    steps: &true-then-false
      - *keys
      - do: run
        code: |
          verifyidentity ana "I agree" "82279ad22f386274d6b65b1d4c9ce5423a80a3b7b95e00621b2c996764db9d53f0610afbc6684d896cf21a6a36586089f0075e35209e3cb7ee747d6580240b08"
          verifyidentity <id> "<message>" "<signature>"
        expect: {stack: [0, 1]}
    table: &forgeries
      - [what, id, message, signature]
      - [of another message, ana, I object, *agreed]
      - [of the message in other letter case, ana, i agree, *agreed]
      - [of the start of the message, ana, I agree not, *agreed]
      - [by the user in the name of another, ben, I agree, *agreed]
      - [by another in the name of the user, ana, I agree,
         "4470167db7c24b34cf12526fb89caec6fb8464958398140449f66ebd03c1427e081c1655a58d0f016f6d6a35a9950e4f01a068c8e2133df70e24a0af32faf10a"]
      - [with a bit changed in its first half, ana, I agree,
         "83279ad22f386274d6b65b1d4c9ce5423a80a3b7b95e00621b2c996764db9d53f0610afbc6684d896cf21a6a36586089f0075e35209e3cb7ee747d6580240b08"]
      - [with a bit changed in its second half, ana, I agree,
         "82279ad22f386274d6b65b1d4c9ce5423a80a3b7b95e00621b2c996764db9d53f0610afbc6684d896df21a6a36586089f0075e35209e3cb7ee747d6580240b08"]
      - [of zeros, ana, I agree,
         "00000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000"]

  # The 0 is what a VM that gave no answer would store.
  - name: a signature <what> gets no yes
    rules: [VERIFY_IDENTITY.1, IDENTITY.6]
    tags: [D19]
    steps:
      - *keys
      - do: run
        code: |
          push 0
          verifyidentity <id> "<message>" "<signature>"
          store answer
        expect: {fault: maybe, memory: {one_of: [{answer: {none_of: [0, "-0.0"]}}, {}]}}
    table: *forgeries

  - name: a signature <what> is a no
    rules: [VERIFY_IDENTITY.1, VERIFY_IDENTITY.3]
    tags: [D19]
    steps: *true-then-false
    table:
      - [what, id, message, signature]
      - [of the Latin-1 bytes, ana, "Sí",
         "b6c52d473b566af42fd6ece220dad150dad9868be66db8cf71141acc5bf7c5992e65e7a3c25802debea7cda9d009ef210d7bd1a3c9609e3409266251136a4a0a"]

  - name: the message '<message>' is taken as it is
    rules: [VERIFY_IDENTITY.1, VERIFY_IDENTITY.3, DSL.11]
    steps:
      - *keys
      - {do: run, code: 'verifyidentity ana "<message>" "<signature>"', expect: {stack: [<wanted>]}}
    table:
      - [message, wanted, signature]
      - [" I agree ", 1, *agreed]
      - [" I  agree ", 0,
         "6864454cce37576fa7cbc92008a2dcdd35935a37fb3999680bfe5c46837260ee440aa534bc44fe2343a465a38ea91ccbcba5aa96954777638bf04e41621d4d0c"]
      - ["", 0,
         "5173cf56f67addc9bf64dfcbb00e443c34041965ed1c06ffbbe655fcfdd1bfcab9cf4f2927c7dcec3834ab4c64f5157a16f730959875391bba6a3612aa9baf06"]

  - name: a signature <what> gives <wanted>
    rules: [VERIFY_IDENTITY.2]
    steps: &signed
      - *keys
      - {do: run, code: 'verifyidentity ana "I agree" "<signature>"', expect: {stack: [<wanted>]}}
    table:
      - [what, wanted, signature]
      - [in capitals, 0,
         "82279AD22F386274D6B65B1D4C9CE5423A80A3B7B95E00621B2C996764DB9D53F0610AFBC6684D896CF21A6A36586089F0075E35209E3CB7EE747D6580240B08"]
      - [that is empty, 1, ""]
      - [that is plain words, 1, signed by ana]
      - [that lacks a digit, 1,
         "82279ad22f386274d6b65b1d4c9ce5423a80a3b7b95e00621b2c996764db9d53f0610afbc6684d896cf21a6a36586089f0075e35209e3cb7ee747d6580240b0"]
      - [that lacks a byte, 1,
         "82279ad22f386274d6b65b1d4c9ce5423a80a3b7b95e00621b2c996764db9d53f0610afbc6684d896cf21a6a36586089f0075e35209e3cb7ee747d6580240b"]
      - [with a digit too many, 1,
         "82279ad22f386274d6b65b1d4c9ce5423a80a3b7b95e00621b2c996764db9d53f0610afbc6684d896cf21a6a36586089f0075e35209e3cb7ee747d6580240b080"]
      - [with a byte too many, 1,
         "82279ad22f386274d6b65b1d4c9ce5423a80a3b7b95e00621b2c996764db9d53f0610afbc6684d896cf21a6a36586089f0075e35209e3cb7ee747d6580240b0800"]
      - [with a letter that is not hex, 1,
         "82279ad22f386274d6b65b1d4c9ce5423a80a3b7b95e00621b2c996764db9d53f0610afbc6684d896cf21a6a36586089f0075e35209e3cb7ee747d6580240bg8"]

  - name: a signature <what> gives <wanted>
    rules: [VERIFY_IDENTITY.3]
    steps: *signed
    table:
      - [what, wanted, signature]
      - [whose scalar is not reduced, 1,
         "82279ad22f386274d6b65b1d4c9ce5423a80a3b7b95e00621b2c996764db9d53dd350058e1cb5fe1428f120d15523f9ef0075e35209e3cb7ee747d6580240b18"]

  - name: an identity with <what> gives <wanted>
    rules: [VERIFY_IDENTITY.2]
    steps: &identified
      - {do: set_up, auth: {user: ana, identities: [<identity>]}}
      - do: run
        code: |
          verifyidentity ana "I agree" "82279ad22f386274d6b65b1d4c9ce5423a80a3b7b95e00621b2c996764db9d53f0610afbc6684d896cf21a6a36586089f0075e35209e3cb7ee747d6580240b08"
        expect: {stack: [<wanted>]}
    table:
      - [what, wanted, identity]
      - [its key in capitals, 0, {id: ana, scheme: ed25519, key: "90481B936C2A2C4E14DD42D409948D8132A729C6C71087257815CE28DEE24A13"}]
      - [no key, 1, {id: ana, scheme: ed25519}]
      - [no scheme, 1, {id: ana, key: *key}]
      - [another scheme, 1, {id: ana, key: *key, scheme: secp256k1}]
      - [an empty key, 1, {id: ana, scheme: ed25519, key: ""}]
      - [a key that is not hex, 1, {id: ana, scheme: ed25519, key: "90481b936c2a2c4e14dd42d409948d8132a729c6c71087257815ce28dee24azz"}]
      - [a key of 31 bytes, 1, {id: ana, scheme: ed25519, key: "90481b936c2a2c4e14dd42d409948d8132a729c6c71087257815ce28dee24a"}]
      - [a key of 33 bytes, 1, {id: ana, scheme: ed25519, key: "90481b936c2a2c4e14dd42d409948d8132a729c6c71087257815ce28dee24a1300"}]

  - name: an identity with <what> gives <wanted>
    rules: [VERIFY_IDENTITY.3]
    steps: *identified
    table:
      - [what, wanted, identity]
      - [a key that is off the curve, 1, {id: ana, scheme: ed25519, key: "0200000000000000000000000000000000000000000000000000000000000000"}]

  - name: a true signature under the id <id> gives the event <tag>
    rules: [IDENTITY.3, <rule>]
    steps:
      - *keys
      - do: run
        code: |
          verifyidentity <id> "I agree" "82279ad22f386274d6b65b1d4c9ce5423a80a3b7b95e00621b2c996764db9d53f0610afbc6684d896cf21a6a36586089f0075e35209e3cb7ee747d6580240b08"
        expect: {stack: [<wanted>], events: [{tag: <tag>, message: {matches: '(?s).*'}}]}
    table:
      - [id, wanted, tag, rule]
      - [ana, 0, identity_verification, VERIFY_IDENTITY.3]
      - [ben, 1, identity_error, VERIFY_IDENTITY.3]
      - [eve, 1, identity_error, IDENTITY.4]
      - [Ana, 1, identity_error, IDENTITY.4]

  - name: a malformed signature gives one event
    rules: [IDENTITY.3, VERIFY_IDENTITY.2]
    steps:
      - *keys
      - {do: run, code: 'verifyidentity ana "I agree" "zz"', expect: {events: [{tag: identity_error, message: {matches: '(?s).*'}}]}}
