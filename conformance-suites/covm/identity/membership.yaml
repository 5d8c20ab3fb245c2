# CheckMembership. 0 is yes, and 1 is no.
machine: covm

define:
  - &profiles
    do: set_up
    auth:
      user: ana
      identities: &identities [{id: ana}, {id: ben}, {id: cy}]
      profiles: [{id: ana, coop_id: mill}, {id: ben, coop_id: farm}]
  - &check {do: run, code: checkmembership <id> <namespace>, expect: {stack: [<wanted>]}}

cases:
  - name: by the profile, <id> in <namespace> gives <wanted>
    rules: [CHECK_MEMBERSHIP.1]
    steps: [*profiles, *check]
    table:
      - [id, namespace, wanted]
      - [ana, coops/mill, 0]
      - [ben, coops/farm, 0]
      - [ana, coops/farm, 1]
      - [ben, coops/mill, 1]
      - [ana, coops/millers, 1]
      - [ana, coops/mil, 1]
      - [ana, coops/windmill, 1]

  - name: below a cooperative, <id> in <namespace> gives <wanted>
    rules: [CHECK_MEMBERSHIP.2]
    steps: [*profiles, *check]
    table:
      - [id, namespace, wanted]
      - [ana, coops/mill/north, 0]
      - [ana, coops/mill/north/loft, 0]
      - [ana, coops/farm/mill, 1]
      - [ana, coops/millers/north, 1]
      - [ben, coops/mill/north, 1]

  - name: by the roles of the user, <id> in <namespace> gives <wanted>
    rules: [CHECK_MEMBERSHIP.3]
    steps:
      - do: set_up
        auth:
          user: ana
          roles:
            - {namespace: guild, role: guest}
            - {namespace: coops, role: reader}
            - {namespace: coops/farm, role: admin}
            - {namespace: global, role: admin}
          identities: *identities
          profiles: [{id: ana, coop_id: mill}, {id: ben, coop_id: farm}]
      - *check
    table:
      - [id, namespace, wanted]
      - [ana, guild, 0]
      - [ben, guild, 0]
      - [ana, coops, 0]
      - [cy, guild, 1]
      - [ana, guild/north, 1]
      - [ana, market, 1]
      - [ana, mill, 1]
      - [ana, towns/mill, 1]
      - [ana, old/coops/mill, 1]
      - [ana, coops/farm, 1]

  - name: with a profile, the credential of <id> for <namespace> does not count
    rules: [CHECK_MEMBERSHIP.3]
    steps:
      - do: set_up
        auth:
          user: ana
          identities: *identities
          profiles: [{id: ana, coop_id: mill}, {id: ben}]
          credentials: [{type: membership, holder: <id>, claims: {namespace: <namespace>, cooperative_id: farm}}]
      - {do: run, code: checkmembership <id> <namespace>, expect: {stack: [1]}}
    table:
      - [id, namespace]
      - [ana, guild]
      - [ana, coops/farm]
      - [ben, coops/farm]

  - name: a credential <what> gives <wanted>
    rules: [CHECK_MEMBERSHIP.4]
    steps:
      - do: set_up
        auth: {user: ana, identities: *identities, credentials: [{type: <type>, holder: <holder>, claims: <claims>}]}
      - {do: run, code: checkmembership ben <namespace>, expect: {stack: [<wanted>]}}
    table:
      - [what, type, holder, claims, namespace, wanted]
      - [for the namespace, membership, ben, {namespace: guild}, guild, 0]
      - [for the namespace of a cooperative, membership, ben, {namespace: coops/mill}, coops/mill, 0]
      - [for the cooperative, membership, ben, {cooperative_id: mill}, coops/mill, 0]
      - [for the cooperative above, membership, ben, {cooperative_id: mill}, coops/mill/north, 0]
      - [whose cooperative alone fits, membership, ben, {namespace: guild, cooperative_id: mill}, coops/mill, 0]
      - [whose namespace alone fits, membership, ben, {namespace: coops/farm, cooperative_id: mill}, coops/farm, 0]
      - [for another namespace, membership, ben, {namespace: guild}, market, 1]
      - [for the namespace above, membership, ben, {namespace: guild}, guild/north, 1]
      - [for another cooperative, membership, ben, {cooperative_id: mill}, coops/millers, 1]
      - [for a cooperative named like the namespace, membership, ben, {cooperative_id: mill}, mill, 1]
      - [for a namespace named like the cooperative, membership, ben, {namespace: mill}, coops/mill, 1]
      - [with other claims, membership, ben, {place: guild}, guild, 1]
      - [without claims, membership, ben, {}, coops/mill, 1]
      - [of another type, training, ben, {namespace: coops/mill, cooperative_id: mill}, coops/mill, 1]
      - [that the user holds instead, membership, ana, {namespace: coops/mill, cooperative_id: mill}, coops/mill, 1]

  - name: any one of a member's credentials will do
    rules: [CHECK_MEMBERSHIP.4]
    steps:
      - do: set_up
        auth:
          user: ana
          identities: *identities
          credentials:
            - {type: membership, holder: ben, claims: {cooperative_id: mill}}
            - {type: membership, holder: ben, claims: {cooperative_id: farm}}
      - do: run
        code: |
          checkmembership ben coops/mill
          checkmembership ben coops/farm
          checkmembership ben coops/dairy
        expect: {stack: [0, 0, 1]}
