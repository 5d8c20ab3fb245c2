# The JSON form of a program.
machine: covm

cases:
  - name: an empty array is a program
    rules: [JSON.1]
    json: '[]'
    expect: {stack: [], memory: {}, events: []}

  - name: <op> may be a bare name
    rules: [JSON.1]
    json: '[{"Push": 7}, {"Push": 2}, "<op>"]'
    expect: {stack: <stack>}
    table:
      - [op, stack]
      - [Pop, [7]]
      - [Dup, [7, 2, 2]]
      - [Swap, [2, 7]]
      - [Over, [7, 2, 7]]
      - [Nop, [7, 2]]
      - [Add, [9]]
      - [Sub, [5]]
      - [Mul, [14]]
      - [Div, [3.5]]
      - [Mod, [1]]
      - [Negate, [7, -2]]
      - [Eq, [1]]
      - [Gt, [0]]
      - [Lt, [1]]
      - [Not, [7, 0]]
      - [And, [1]]
      - [Or, [1]]
      - [Break, [7, 2]]
      - [Continue, [7, 2]]
      - [Return, [7, 2]]
      - [DumpStack, [7, 2]]
      - [DumpMemory, [7, 2]]
      - [DumpState, [7, 2]]

  - name: <op> may be an object with null
    rules: [JSON.1]
    json: '[{"Push": 7}, {"Push": 2}, {"<op>": null}]'
    expect: {stack: <stack>}
    table:
      - [op, stack]
      - [Sub, [5]]
      - [Pop, [7]]
      - [Nop, [7, 2]]

  - name: <a> is a JSON number
    rules: [JSON.1]
    json: '[{"Push": <a>}]'
    expect: {stack: [<wanted>]}
    table:
      - [a, wanted]
      - [-2.5, -2.5]
      - ["1E3", 1000]
      - ["25e-1", 2.5]
      - ["-0.0", "-0.0"]
      - ["0.30000000000000004", 0.30000000000000004]
      - ["4294967297", 4294967297]
      - ["100000000000000000000", "1e+20"]

  - name: the JSON number <a> is the nearest double
    rules: [JSON.1, VALUE.1]
    tags: [D32]
    json: '[{"Push": <a>}]'
    expect: {stack: [<a>]}
    table:
      - [a]
      - ["3e25"]
      - ["1e-30"]
      - ["0.9259338926496359"]

  - name: white space and escapes are those of JSON
    rules: [JSON.1]
    json: " [\n\t{ \"Emit\" : \"\\u00e9\\t\\\\\" }\r\n] \n"
    expect: {events: ["é\t\\"]}

  - name: a name may hold a space
    rules: [JSON.1]
    json: [{Push: 1}, {Store: a b}, {Load: a b}]
    expect: {stack: [1], memory: {a b: 1}}

  - name: blocks are arrays, and fields come in any order
    rules: [JSON.1]
    json:
      - {Def: {body: [{Load: a}, {Load: b}, Sub], params: [a, b], name: f}}
      - {Push: 3}
      - {Push: 10}
      - {Call: f}
      - {Loop: {body: [Dup], count: 2}}
      - {AssertEqualStack: {depth: 3}}
      - {Loop: {count: 0, body: [Pop]}}
      - {While: {body: [{Push: 1}, Add], condition: [Dup, {Push: 9}, Lt]}}
      - {EmitEvent: {message: m, category: c}}
    expect: {stack: [7, 7, 9], events: [{tag: c, message: m}]}

  - name: an else_ that is <what> is read
    rules: [JSON.2]
    json: '[{"Push": 1}, {"If": {"condition": [], "then": [{"Push": 2}]<field>}}]'
    expect: {stack: <stack>}
    table:
      - [what, field, stack]
      - ["absent", "", []]
      - ["null", ", \"else_\": null", []]
      - ["empty", ", \"else_\": []", []]
      - ["given", ", \"else_\": [{\"Push\": 3}]", [3]]
      - ["spelled else", ", \"else\": [{\"Push\": 3}]", []]

  - name: a default that is <what> is read
    rules: <rules>
    json: '[{"Match": {"value": [{"Push": 5}], "cases": [[1.5, []]]<field>}}]'
    expect: {stack: <stack>}
    table:
      - [what, field, stack, rules]
      - ["absent", "", [5], [JSON.2, MATCH.3]]
      - ["null", ", \"default\": null", [5], [JSON.2, MATCH.3]]
      - ["empty", ", \"default\": []", [], [JSON.2, MATCH.2]]
      - ["given", ", \"default\": [{\"Push\": 3}]", [3], [JSON.2, MATCH.2]]

  - name: unknown fields are ignored
    rules: [JSON.2]
    json: [{Loop: {note: [Bogus, {a: null}], count: 2, body: [{Push: 1}]}}]
    expect: {stack: [1, 1]}

  - name: a Loop with <what> is read or refused
    rules: [JSON.3]
    tags: [D33]
    json: '[{"Loop": <operands>}]'
    expect: {fault: {one_of: [none, InvalidJson]}, stack: {one_of: [[4, 4, 4], []]}}
    table:
      - [what, operands]
      - [its count given twice, '{"count": 3, "body": [{"Push": 4}], "count": 3}']
      - [its operands in an array, '[3, [{"Push": 4}]]']

  - name: the text (<text>) is no program
    rules: [JSON.3]
    json: <text>
    expect: {fault: InvalidJson, events: []}
    table:
      - [text]
      - ['']
      - ['push 1']
      - ['null']
      - ['5']
      - ['"Nop"']
      - ['{"Push": 1}']
      - ['{}']
      - ['[']
      - ['["Nop",]']
      - ['["Nop"] x']
      - ['[] []']
      - ['[''Nop'']']
      - ['[{Push: 1}]']
      - ['[{"Push": NaN}]']
      - ['[{"Push": +1}]']
      - ['[{"Push": 01}]']
      - ['["Nop" /* note */]']

  - name: <op> is no operation
    rules: [JSON.3]
    json: '[{"Emit": "never"}, <op>]'
    expect: {fault: InvalidJson, events: []}
    table:
      - [op]
      - ['"Bogus"']
      - ['"add"']
      - ['{"Bogus": 1}']
      - ['{"push": 1}']
      - ['{}']
      - ['{"Push": 1, "Pop": null}']
      - ['5']
      - ['null']
      - ['true']
      - ['["Nop"]']
      - ['{"Jump": 0}']
      - ['{"Loop": {"count": 0, "body": ["Bogus"]}}']

  - name: <op> has a wrong operand
    rules: [JSON.3]
    json: '[{"Emit": "never"}, <op>]'
    expect: {fault: InvalidJson, events: []}
    table:
      - [op]
      - ['"Push"']
      - ['"Load"']
      - ['"If"']
      - ['{"Push": null}']
      - ['{"Push": "1"}']
      - ['{"Push": true}']
      - ['{"Push": [1]}']
      - ['{"Add": 1}']
      - ['{"Add": {}}']
      - ['{"Load": 1}']
      - ['{"Store": null}']
      - ['{"Emit": 5}']
      - ['{"Call": ["f"]}']
      - ['{"AssertTop": "1"}']
      - ['{"Loop": 3}']
      - ['{"If": null}']
      - ['{"AssertEqualStack": 2}']

  - name: <op> lacks a field
    rules: [JSON.3]
    json: '[{"Emit": "never"}, <op>]'
    expect: {fault: InvalidJson, events: []}
    table:
      - [op]
      - ['{"If": {"then": []}}']
      - ['{"If": {"condition": []}}']
      - ['{"While": {"body": []}}']
      - ['{"While": {"condition": []}}']
      - ['{"Loop": {"count": 1}}']
      - ['{"Loop": {"body": []}}']
      - ['{"Match": {"value": []}}']
      - ['{"Match": {"cases": []}}']
      - ['{"Def": {"params": [], "body": []}}']
      - ['{"Def": {"name": "f", "body": []}}']
      - ['{"Def": {"name": "f", "params": []}}']
      - ['{"EmitEvent": {"category": "c"}}']
      - ['{"EmitEvent": {"message": "m"}}']
      - ['{"AssertMemory": {"key": "x"}}']
      - ['{"AssertMemory": {"expected": 1}}']
      - ['{"AssertEqualStack": {}}']

  - name: <op> has a wrong field
    rules: [JSON.3]
    json: '[{"Emit": "never"}, <op>]'
    expect: {fault: InvalidJson, events: []}
    table:
      - [op]
      - ['{"Loop": {"count": -1, "body": []}}']
      - ['{"Loop": {"count": 1.5, "body": []}}']
      - ['{"Loop": {"count": "1", "body": []}}']
      - ['{"Loop": {"count": 1, "body": "Nop"}}']
      - ['{"Loop": {"count": 1, "body": null}}']
      - ['{"If": {"condition": [], "then": [], "else_": 1}}']
      - ['{"Def": {"name": "f", "params": "a", "body": []}}']
      - ['{"Def": {"name": "f", "params": [1], "body": []}}']
      - ['{"Def": {"name": 1, "params": [], "body": []}}']
      - ['{"Match": {"value": [], "cases": {}}}']
      - ['{"Match": {"value": [], "cases": [1]}}']
      - ['{"Match": {"value": [], "cases": [[1]]}}']
      - ['{"Match": {"value": [], "cases": [[1, [], []]]}}']
      - ['{"Match": {"value": [], "cases": [["1", []]]}}']
      - ['{"Match": {"value": [], "cases": [[1, "Nop"]]}}']
      - ['{"Match": {"value": [], "cases": [], "default": "Nop"}}']
      - ['{"AssertEqualStack": {"depth": -2}}']

  - name: <op> is read, though it is not reached
    rules: [JSON.1]
    json: '[{"Loop": {"count": 0, "body": [<op>]}}, {"Push": 1}]'
    expect: {stack: [1], events: []}
    table:
      - [op]
      - ['{"RankedVote": {"candidates": 3, "ballots": 5}}']
      - ['{"LiquidDelegate": {"from": "a", "to": "b"}}']
      - ['{"VoteThreshold": 2.5}']
      - ['{"QuorumThreshold": 0.5}']

  - name: <op> is a malformed operation of governance
    rules: [JSON.3]
    json: '[{"Emit": "never"}, <op>]'
    expect: {fault: InvalidJson, events: []}
    table:
      - [op]
      - ['{"RankedVote": {"candidates": 3}}']
      - ['{"RankedVote": {"candidates": 3, "ballots": -1}}']
      - ['{"RankedVote": [3]}']
      - ['{"LiquidDelegate": {"from": "a"}}']
      - ['{"VoteThreshold": "2"}']
      - ['"QuorumThreshold"']

  - name: both forms share one VM
    rules: [JSON.1, STATE.1]
    steps:
      - do: run
        code: |
          def twice(a):
              load a
              push 2
              mul
      - do: run
        json: [{Push: 4}, {Call: twice}, {Def: {name: one, params: [], body: [{Push: 1}]}}]
        expect: {stack: [8]}
      - do: run
        code: call one
        expect: {stack: [8, 1]}
