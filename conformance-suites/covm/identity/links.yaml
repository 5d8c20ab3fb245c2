# CheckDelegation. 0 is yes, and 1 is no.
machine: covm

define:
  - &identities [{id: ana}, {id: ben}, {id: cy}, {id: dee}, {id: eve}]
  - &check {do: run, code: checkdelegation <from> <to>, expect: {stack: [<wanted>]}}

cases:
  - name: by the links, <from> to <to> gives <wanted>
    rules: [CHECK_DELEGATION.1, IDENTITY.1]
    steps:
      - do: set_up
        auth: {user: ana, identities: *identities, links: [{from: ana, to: ben}, {from: ana, to: eve}, {from: cy, to: dee}]}
      - *check
    table:
      - [from, to, wanted]
      - [ana, ben, 0]
      - [ana, eve, 0]
      - [cy, dee, 0]
      - [ben, ana, 1]
      - [ana, dee, 1]
      - [cy, ben, 1]

  - name: by the links, <from> to <to> gives <wanted>
    rules: [CHECK_DELEGATION.1, CHECK_DELEGATION.4]
    steps:
      - do: set_up
        auth: {user: ana, identities: *identities, links: [{from: ana, to: ben}, {from: ana, to: eve}, {from: cy, to: dee}]}
      - *check
    table:
      - [from, to, wanted]
      - [ana, ana, 1]

  - name: two links make no third
    rules: [CHECK_DELEGATION.2]
    steps:
      - {do: set_up, auth: {user: ana, identities: *identities, links: [{from: ana, to: ben}, {from: ben, to: cy}]}}
      - do: run
        code: |
          checkdelegation ana ben
          checkdelegation ben cy
          checkdelegation ana cy
        expect: {stack: [0, 0, 1]}

  - name: LiquidDelegate neither makes a link nor revokes one
    rules: [CHECK_DELEGATION.2]
    steps:
      - {do: set_up, auth: {user: ana, identities: *identities, links: [{from: cy, to: dee}]}}
      - do: run
        code: |
          liquiddelegate ana ben
          liquiddelegate cy ""
          checkdelegation ana ben
          checkdelegation cy dee
        expect: {stack: [1, 0]}

  - name: by the delegates of the user, <from> to <to> gives <wanted>
    rules: [CHECK_DELEGATION.3]
    steps:
      - {do: set_up, auth: {user: ana, identities: *identities, delegates: [ben, cy], links: [{from: ana, to: eve}]}}
      - *check
    table:
      - [from, to, wanted]
      - [ana, ben, 0]
      - [ana, cy, 0]
      - [ana, eve, 0]
      - [ana, dee, 1]
      - [ben, ana, 1]
      - [dee, ben, 1]

  - name: a listed delegate outlasts an expired link
    rules: [CHECK_DELEGATION.3, IDENTITY.5]
    steps:
      - {do: set_up, now: 2, auth: {user: ana, identities: *identities, delegates: [ben], links: [{from: ana, to: ben, expires: 1}]}}
      - {do: run, code: checkdelegation ana ben, expect: {stack: [0]}}
