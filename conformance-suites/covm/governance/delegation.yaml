# LiquidDelegate, mostly seen through the power of each member.
machine: covm

cases:
  - name: a delegation is accepted, and the program goes on
    rules: [LIQUID_DELEGATE.1]
    code: |
      push 7
      liquiddelegate ana ben
      push 8
    expect: {stack: {one_of: [[7, 8], [7, 0, 8]]}}

  - name: a member who delegates has no power left
    rules: [LIQUID_DELEGATE.1, LIQUID_DELEGATE.7]
    tags: [D11]
    steps:
      - {do: run, code: liquiddelegate ana ben, expect: {stack: []}}
      - {do: power, member: ana, expect: {power: 0}}

  - name: two members who delegate to <whom> both have no power left
    rules: [LIQUID_DELEGATE.1, LIQUID_DELEGATE.7]
    tags: [D11]
    steps:
      - {do: run, code: "liquiddelegate ana cy\nliquiddelegate ben <second>", expect: {stack: []}}
      - {do: power, member: ana, expect: {power: 0}}
      - {do: power, member: ben, expect: {power: 0}}
    table:
      - [whom, second]
      - [one member, cy]
      - [two others, dee]

  - name: LiquidDelegate leaves the stack alone
    rules: [LIQUID_DELEGATE.1, LIQUID_DELEGATE.7]
    code: |
      push 1
      push 2
      liquiddelegate ana ben
    expect: {stack: [1, 2]}

  - name: after <what> the powers are <ana>, <ben>, <cy> and <dee>
    rules: <rules>
    tags: [D11]
    steps: &powers
      - {do: run, code: <code>, expect: {stack: []}}
      - {do: power, member: ana, expect: {power: <ana>}}
      - {do: power, member: ben, expect: {power: <ben>}}
      - {do: power, member: cy, expect: {power: <cy>}}
      - {do: power, member: dee, expect: {power: <dee>}}
    table:
      - [what, rules, code, ana, ben, cy, dee]
      - ["one delegation", [LIQUID_DELEGATE.1, LIQUID_DELEGATE.6],
         "liquiddelegate ana ben", 0, 2, 1, 1]
      - ["two delegations to one member", [LIQUID_DELEGATE.1, LIQUID_DELEGATE.6],
         "liquiddelegate ana cy\nliquiddelegate ben cy", 0, 0, 3, 1]
      - ["two apart", [LIQUID_DELEGATE.1, LIQUID_DELEGATE.6],
         "liquiddelegate ana ben\nliquiddelegate cy dee", 0, 2, 0, 2]
      - ["a chain made from its start", [LIQUID_DELEGATE.2],
         "liquiddelegate ana ben\nliquiddelegate ben cy\nliquiddelegate cy dee", 0, 0, 0, 4]
      - ["a chain made from its end", [LIQUID_DELEGATE.2],
         "liquiddelegate cy dee\nliquiddelegate ben cy\nliquiddelegate ana ben", 0, 0, 0, 4]
      - ["two branches that join", [LIQUID_DELEGATE.2],
         "liquiddelegate ana cy\nliquiddelegate ben cy\nliquiddelegate cy dee", 0, 0, 0, 4]
      - ["a change of delegate", [LIQUID_DELEGATE.3],
         "liquiddelegate ana ben\nliquiddelegate ana cy", 0, 1, 2, 1]
      - ["the same delegation twice", [LIQUID_DELEGATE.3],
         "liquiddelegate ana ben\nliquiddelegate ana ben", 0, 2, 1, 1]
      - ["a change in the middle of a chain", [LIQUID_DELEGATE.2, LIQUID_DELEGATE.3],
         "liquiddelegate ana ben\nliquiddelegate ben cy\nliquiddelegate ben dee", 0, 0, 1, 3]
      - ["a short cut along a chain", [LIQUID_DELEGATE.3],
         "liquiddelegate ana ben\nliquiddelegate ben cy\nliquiddelegate ana cy", 0, 0, 3, 1]
      - ["a revocation", [LIQUID_DELEGATE.3],
         "liquiddelegate ana ben\nliquiddelegate cy ben\nliquiddelegate ana \"\"", 1, 2, 0, 1]
      - ["a revocation in the middle of a chain", [LIQUID_DELEGATE.2, LIQUID_DELEGATE.3],
         "liquiddelegate ana ben\nliquiddelegate ben cy\nliquiddelegate ben \"\"", 0, 2, 1, 1]
      - ["a revocation by the delegate, who gave none", [LIQUID_DELEGATE.3],
         "liquiddelegate ana ben\nliquiddelegate ben \"\"", 0, 2, 1, 1]
      - ["a revocation of nothing", [LIQUID_DELEGATE.3],
         "liquiddelegate ana \"\"", 1, 1, 1, 1]

  # These are cycles to a VM that keeps the first delegation.
  - name: after <what> the powers are <ana>, <ben>, <cy> and <dee>
    rules: <rules>
    tags: [D11, may-not-end]
    steps: *powers
    table:
      - [what, rules, code, ana, ben, cy, dee]
      - ["a revocation and a delegation back", [LIQUID_DELEGATE.3],
         "liquiddelegate ana ben\nliquiddelegate ana \"\"\nliquiddelegate ben ana", 2, 0, 1, 1]
      - ["a change and a delegation back", [LIQUID_DELEGATE.3],
         "liquiddelegate ana ben\nliquiddelegate ana cy\nliquiddelegate ben ana", 0, 0, 3, 1]

  - name: <what> is refused, and changes nothing
    rules: [LIQUID_DELEGATE.4]
    tags: [may-not-end]
    steps:
      - {do: run, code: "liquiddelegate ana ben\nliquiddelegate ben cy\nliquiddelegate cy dee"}
      - {do: run, code: "liquiddelegate <from> <to>", expect: {fault: InvalidCondition}}
      - {do: power, member: dee, expect: {power: 4}}
      - {do: power, member: ana, expect: {power: 0}}
      - {do: power, member: eve, expect: {power: 1}}
    table:
      - [what, from, to]
      - [an empty member, '""', dee]
      - [a revocation by an empty member, '""', '""']
      - [a first delegation to oneself, eve, eve]
      - [a change of delegate to oneself, ben, ben]
      - [a cycle of two, dee, cy]
      - [a cycle of three, dee, ben]
      - [a cycle of four, dee, ana]
      - [a change of delegate that closes a cycle, cy, ana]

  - name: a cycle ends the run
    rules: [LIQUID_DELEGATE.4]
    tags: [D11, may-not-end]
    code: |
      liquiddelegate ana ben
      liquiddelegate ben cy
      push 1
      store reached
      liquiddelegate cy ana
    expect: {fault: InvalidCondition, memory: {reached: 1}}

  - name: a chain of twelve is followed to its end
    rules: [LIQUID_DELEGATE.2, LIQUID_DELEGATE.4]
    tags: [may-not-end]
    steps:
      - do: run
        code: |
          liquiddelegate m1 m2
          liquiddelegate m2 m3
          liquiddelegate m3 m4
          liquiddelegate m4 m5
          liquiddelegate m5 m6
          liquiddelegate m6 m7
          liquiddelegate m7 m8
          liquiddelegate m8 m9
          liquiddelegate m9 m10
          liquiddelegate m10 m11
          liquiddelegate m11 m12
          liquiddelegate m12 m13
      - {do: power, member: m13, expect: {power: 13}}
      - {do: run, code: liquiddelegate m13 m1, expect: {fault: InvalidCondition}}

  - name: <what> gives one event
    rules: [LIQUID_DELEGATE.5]
    steps:
      - {do: run, code: liquiddelegate ana ben}
      - {do: run, code: "liquiddelegate <from> <to>", expect: {events: [{tag: delegate, message: {matches: '(?s).*'}}]}}
    table:
      - [what, from, to]
      - [a delegation, cy, ben]
      - [a change of delegate, ana, cy]
      - [a repeated delegation, ana, ben]
      - [a revocation, ana, '""']
      - [a revocation of nothing, cy, '""']

  - name: a refused delegation gives no event
    rules: [LIQUID_DELEGATE.4, LIQUID_DELEGATE.5]
    tags: [may-not-end]
    code: liquiddelegate ana ana
    expect: {fault: InvalidCondition, events: []}

  - name: a member that nobody has named has a power of 1
    rules: [LIQUID_DELEGATE.6]
    steps:
      - {do: power, member: ana, expect: {power: 1}}

  - name: own powers of <a> and <b> come to <wanted>
    rules: [LIQUID_DELEGATE.6]
    steps:
      - {do: run, code: "push <a>\nstore ana_power\npush <b>\nstore ben_power"}
      - {do: power, member: ana, expect: {power: <a>}}
      - {do: run, code: liquiddelegate ana ben, expect: {memory: {ana_power: <a>, ben_power: <b>}}}
      - {do: power, member: ana, expect: {power: 0}}
      - {do: power, member: ben, expect: {power: <wanted>}}
    table:
      - [a, b, wanted]
      - [3, 5, 8]
      - [0.25, 0.5, 0.75]
      - [0, 5, 5]
      - [3, 0, 3]
      - [-2, 5, 3]

  - name: an own power that is set after the delegation counts
    rules: [LIQUID_DELEGATE.6]
    steps:
      - {do: run, code: "liquiddelegate ana ben\nliquiddelegate ben cy\npush 10\nstore ana_power\npush 100\nstore ben_power"}
      - {do: power, member: cy, expect: {power: 111}}

  - name: neither a local variable nor one of another name is an own power
    rules: [LIQUID_DELEGATE.6]
    steps:
      - do: run
        code: |
          def give(ana_power):
              liquiddelegate ana ben
          # end
          push 5
          store ana
          push 7
          call give
      - {do: power, member: ben, expect: {power: 2}}

  - name: a member is the same with quotes, and another in capitals
    rules: [LIQUID_DELEGATE.2, DSL.10]
    tags: [D11]
    steps:
      - do: run
        code: |
          liquiddelegate "ana" "ben"
          liquiddelegate ben Ben
      - {do: power, member: ana, expect: {power: 0}}
      - {do: power, member: Ben, expect: {power: 3}}
