# What the document fixes of the identity operations. A yes may push nothing, and a no may be an error or any false value.
machine: covm

define:
  # The user ana belongs to mill in every way that a context can say.
  - &known
    do: set_up
    auth:
      user: ana
      roles: [{namespace: mill, role: member}]
      identities: [{id: ana}, {id: ben}, {id: cy}, {id: dee}, {id: eve}]
      profiles: [{id: ana, coop_id: mill}]
      credentials: [{type: membership, holder: ana, claims: {namespace: mill, cooperative_id: mill}}]
      links: [{from: ana, to: ben}, {from: ana, to: eve}, {from: cy, to: dee}]
  - &yes {do: run, code: "push 7\n<code>", expect: {stack: {one_of: [[7, 0], [7]]}}}
  # The 0 is what a VM that gave no answer would store.
  - &no
    do: run
    code: "push 0\n<code>\nstore answer"
    expect: {fault: maybe, memory: {one_of: [{answer: {none_of: [0, "-0.0"]}}, {}]}}

cases:
  - name: <code> is a yes
    rules: [<rule>, IDENTITY.6]
    tags: [D13]
    steps: [*known, *yes]
    table:
      - [code, rule]
      - [checkdelegation ana ben, CHECK_DELEGATION.1]
      - [checkdelegation ana eve, CHECK_DELEGATION.1]
      - [checkdelegation cy dee, CHECK_DELEGATION.1]
      - [checkmembership ana mill, CHECK_MEMBERSHIP.5]

  - name: <code> is a no
    rules: [<rule>, IDENTITY.6]
    tags: [D13]
    steps: [*known, *no]
    table:
      - [code, rule]
      - [checkdelegation ben ana, CHECK_DELEGATION.1]
      - [checkdelegation ana dee, CHECK_DELEGATION.1]
      - [checkdelegation cy ben, CHECK_DELEGATION.1]
      - [checkmembership ana farm, CHECK_MEMBERSHIP.5]
      - [checkmembership ana coops/farm, CHECK_MEMBERSHIP.5]
      - [checkmembership ana coops/millers, CHECK_MEMBERSHIP.5]
      - [checkmembership ana coops/mil, CHECK_MEMBERSHIP.5]
      - [checkmembership ben coops/mill, CHECK_MEMBERSHIP.5]
      - [checkmembership zoe coops/mill, CHECK_MEMBERSHIP.5]
      - ['verifyidentity ana "I agree" "0000"', VERIFY_IDENTITY.1]
      - ['verifyidentity zoe "I agree" "0000"', VERIFY_IDENTITY.1]
