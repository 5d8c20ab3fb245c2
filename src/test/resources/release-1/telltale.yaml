machine: telltale
cases:
  - name: a message
    config: {num_registers: 2}
    image: {A: {type: '!B{m:Nat. end}', code: "Send r0, r1\nHalt"}, B: '?A{m. end}'}
    handler: [{call: send, value: 7}]
    expect: {result: AllDone, coroutines: {1: {registers: {r0: B@0, r1: 7}}}, emitted: {Sent: [{label: m}]}}
