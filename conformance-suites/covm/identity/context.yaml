# What the three identity operations have in common.
machine: covm

define:
  - &operations
    - [code]
    - ['verifyidentity ana "I agree" "00"']
    - [checkmembership ana coops/mill]
    - [checkdelegation ana ben]
  - &known
    do: set_up
    auth:
      user: ana
      identities: [{id: ana}, {id: ben}]
      profiles: [{id: ana, coop_id: mill}]
      links: [{from: ana, to: ben}]

cases:
  - name: <code> needs an auth context
    rules: [IDENTITY.2]
    code: <code>
    expect: {fault: IdentityContextUnavailable}
    table: *operations

  - name: <code> misses an auth context that was removed
    rules: [IDENTITY.2]
    steps:
      - *known
      - {do: set_up, remove: [auth]}
      - {do: run, code: <code>, expect: {fault: IdentityContextUnavailable}}
    table: *operations

  - name: <code> is a no in a context without identities
    rules: [IDENTITY.4]
    steps:
      - {do: set_up, auth: {user: ana}}
      - {do: run, code: <code>, expect: {stack: [1]}}
    table: *operations

  - name: <code> pops nothing and pushes <wanted>
    rules: [IDENTITY.1]
    tags: [D13]
    steps:
      - *known
      - {do: run, code: "push 7\npush 8\n<code>", expect: {stack: [7, 8, <wanted>]}}
    table:
      - [code, wanted]
      - [checkmembership ana coops/mill, 0]
      - [checkmembership ana coops/farm, 1]
      - [checkdelegation ana ben, 0]
      - [checkdelegation ben ana, 1]

  - name: <code> gives the event <tag>
    rules: [IDENTITY.3]
    steps:
      - *known
      - {do: run, code: <code>, expect: {events: [{tag: <tag>, message: {matches: '(?s).*'}}]}}
    table:
      - [code, tag]
      - [checkmembership ana coops/mill, membership_check]
      - [checkmembership ana coops/farm, identity_error]
      - [checkmembership eve coops/mill, identity_error]
      - [checkdelegation ana ben, delegation_check]
      - [checkdelegation ben ana, identity_error]
      - [checkdelegation eve zoe, identity_error]

  - name: <what> does not make up for a missing identity
    rules: [IDENTITY.4]
    steps:
      - do: set_up
        auth:
          user: eve
          identities: [{id: ana}]
          profiles: [{id: eve, coop_id: mill}]
          credentials: [{type: membership, holder: zoe, claims: {namespace: guild}}]
          links: [{from: zoe, to: ana}, {from: ana, to: zoe}]
          delegates: [ana]
      - {do: run, code: <code>, expect: {stack: [1]}}
    table:
      - [what, code]
      - [a profile, checkmembership eve coops/mill]
      - [a credential, checkmembership zoe guild]
      - [a link from it, checkdelegation zoe ana]
      - [a link to it, checkdelegation ana zoe]
      - [being the user, checkdelegation eve ana]

  - name: what expires at <expires> gives <wanted> at <now>
    rules: [IDENTITY.5]
    steps:
      - do: set_up
        now: <now>
        auth:
          user: cy
          identities: [{id: ana}, {id: ben}, {id: cy}]
          credentials: [{type: membership, holder: ana, claims: {namespace: guild}, expires: <expires>}]
          links: [{from: ana, to: ben, expires: <expires>}]
      - {do: run, code: "checkmembership ana guild\ncheckdelegation ana ben", expect: {stack: [<wanted>, <wanted>]}}
    table:
      - [expires, now, wanted]
      - [100, 99, 0]
      - [100, 100, 0]
      - [100, 101, 1]
      - [0, 0, 0]
      - [0, 1, 1]
      - [4294967296, 100, 0]
      - [100, 4294967296, 1]

  - name: what has no expiry holds beside what has expired
    rules: [IDENTITY.5]
    steps:
      - do: set_up
        now: 4294967296
        auth:
          user: cy
          identities: [{id: ana}, {id: ben}, {id: cy}]
          credentials:
            - {type: membership, holder: ana, claims: {namespace: guild}, expires: 1}
            - {type: membership, holder: ana, claims: {namespace: guild}}
            - {type: membership, holder: ana, claims: {namespace: guild}, expires: 2}
          links: [{from: ana, to: ben, expires: 1}, {from: ana, to: ben}, {from: ana, to: ben, expires: 2}]
      - {do: run, code: "checkmembership ana guild\ncheckdelegation ana ben", expect: {stack: [0, 0]}}

  - name: what expires in the far future holds on any clock
    rules: [IDENTITY.5]
    steps:
      - do: set_up
        auth:
          user: cy
          identities: [{id: ana}, {id: ben}, {id: cy}]
          credentials: [{type: membership, holder: ana, claims: {namespace: guild}, expires: 99999999999}]
          links: [{from: ana, to: ben, expires: 99999999999}]
      - {do: run, code: "checkmembership ana guild\ncheckdelegation ana ben", expect: {stack: [0, 0]}}
