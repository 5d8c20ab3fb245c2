machine: telltale
cases:
  - name: Send on an endpoint of session <sid>, which does not exist, faults
    rules: [CHANNEL.2, VALUE.2]
    image:
      A: {type: '!B{m. end}', code: "Send r1, r0\nHalt"}
      B: end
    write: [{register: 1, value: {Endpoint: {sid: <sid>, role: A}}}]
    expect: {fault: any, emitted: {Sent: []}}
    table: [[sid], [1], [2]]
