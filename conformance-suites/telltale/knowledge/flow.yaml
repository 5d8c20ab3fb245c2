# The flow policies.
machine: telltale

cases:
  - name: <what> gives <answer>
    rules: [FLOW.1]
    config: {num_registers: 8, flow_policy: <policy>}
    image:
      A: {code: "Tag r1, r3\nSet r4, old\nCheck r1, r2, r4\nHalt"}
      Bank: {code: Halt}
    write: [{register: 1, value: [A@0, secret]}, {register: 2, value: <target>}]
    expect: {result: AllDone, coroutines: {0: {registers: {r4: <answer>}}}}
    table:
      - [what, policy, target, answer]
      - [AllowAll for a partner, AllowAll, Bank, true]
      - [DenyAll for a partner, DenyAll, Bank, false]
      - [DenyAll for the caller, DenyAll, A, false]
      - [AllowRoles for its first role, {AllowRoles: [Bank, Shop]}, Bank, true]
      - [AllowRoles for its last role, {AllowRoles: [Audit, Shop, Bank]}, Bank, true]
      - [AllowRoles for a role that it lacks, {AllowRoles: [Shop]}, Bank, false]
      - [AllowRoles of the caller alone, {AllowRoles: [A]}, Bank, false]
      - [AllowRoles of near misses, {AllowRoles: [Ban, Banker, bank]}, Bank, false]
      - [AllowRoles of nobody, {AllowRoles: []}, Bank, false]
      - [DenyRoles for its first role, {DenyRoles: [Bank, Shop]}, Bank, false]
      - [DenyRoles for its last role, {DenyRoles: [Audit, Shop, Bank]}, Bank, false]
      - [DenyRoles for a role that it lacks, {DenyRoles: [Shop]}, Bank, true]
      - [DenyRoles of the caller alone, {DenyRoles: [A]}, Bank, true]
      - [DenyRoles of near misses, {DenyRoles: [Ban, Banker, bank]}, Bank, true]
      - [DenyRoles of nobody, {DenyRoles: []}, Bank, true]

  - name: <what> gives <answer>
    rules: [FLOW.1, CHECK.3]
    config: {num_registers: 8, flow_policy: <policy>}
    image:
      A: {code: "Tag r1, r3\nSet r4, old\nCheck r1, r2, r4\nHalt"}
      Bank: {code: Halt}
    write: [{register: 1, value: [A@0, secret]}, {register: 2, value: <target>}]
    expect: {result: AllDone, coroutines: {0: {registers: {r4: <answer>}}}}
    table:
      - [what, policy, target, answer]
      - [AllowAll for a stranger, AllowAll, Stranger, true]

  - name: an expression of <what> gives <answer>
    rules: [FLOW.2]
    config: {flow_policy: {PredicateExpr: <expression>}}
    image: {A: {code: "Tag r1, r3\nCheck r1, r2, r4\nHalt"}, Bank: end, Banker: end, Shop: end}
    write: [{register: 1, value: [Bank@0, top secret plan]}, {register: 2, value: <target>}]
    expect:
      result: AllDone
      emitted: {Checked: [{target: <target>, permitted: <answer>}]}
      coroutines: {0: {registers: {r4: <answer>}}}
    table:
      - [what, expression, target, answer]
      - [a prefix, &yes {TargetRolePrefix: Ba}, Bank, true]
      - [the whole target as prefix, {TargetRolePrefix: Bank}, Bank, true]
      - [the empty prefix, {TargetRolePrefix: ''}, Bank, true]
      - [a suffix as prefix, &no {TargetRolePrefix: ank}, Bank, false]
      - [a prefix that is too long, {TargetRolePrefix: Banker}, Bank, false]
      - [a prefix in another case, {TargetRolePrefix: ba}, Bank, false]
      - [a prefix of the endpoint's role, {TargetRolePrefix: Ba}, Shop, false]
      - [the middle of the fact, {FactContains: secret}, Bank, true]
      - [the whole fact, {FactContains: top secret plan}, Bank, true]
      - [the empty part, {FactContains: ''}, Bank, true]
      - [a part of the target, {FactContains: Bank}, Bank, false]
      - [a part in another case, {FactContains: Secret}, Bank, false]
      - [a part that looks like a pattern, {FactContains: s.cret}, Bank, false]
      - [the endpoint's role, EndpointRoleMatchesTarget, Bank, true]
      - [the caller's role for the endpoint's, EndpointRoleMatchesTarget, A, false]
      - [a longer role than the endpoint's, EndpointRoleMatchesTarget, Banker, false]
      - [All of nothing, {All: []}, Bank, true]
      - [All of two that hold, {All: [*yes, {FactContains: plan}]}, Bank, true]
      - [All whose first fails, {All: [*no, *yes]}, Bank, false]
      - [All whose last fails, {All: [*yes, *no]}, Bank, false]
      - [Any of nothing, {Any: []}, Bank, false]
      - [Any whose first holds, {Any: [*yes, *no]}, Bank, true]
      - [Any whose last holds, {Any: [*no, *yes]}, Bank, true]
      - [Any of two that hold, {Any: [*yes, *yes]}, Bank, true]
      - [Any of two that fail, {Any: [*no, {FactContains: public}]}, Bank, false]
      - [Any within All, {All: [{Any: [*no, *yes]}, {All: []}]}, Bank, true]
      - [All within Any, {Any: [{All: [*yes, *no]}, {Any: []}]}, Bank, false]

  - name: <what> lets no fact through that is not held
    rules: [CHECK.2]
    config: {flow_policy: <policy>}
    image: {A: {code: "Set r2, B\nCheck r1, r2, r3\nHalt"}}
    write: [{register: 1, value: [A@0, secret]}]
    expect: {result: AllDone, coroutines: {0: {registers: {r3: false}}}}
    table:
      - [what, policy]
      - [AllowAll, AllowAll]
      - [AllowRoles, {AllowRoles: [B]}]
      - [DenyRoles, {DenyRoles: []}]
      - [an expression, {PredicateExpr: {All: []}}]
