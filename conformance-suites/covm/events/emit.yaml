# Emit and EmitEvent.
machine: covm

cases:
  - name: Emit gives its text, and leaves the stack
    rules: [EMIT.1]
    code: |
      push 1
      emit "The total is"
      push 2
    expect: {stack: [1, 2], memory: {}, events: [The total is]}

  - name: events come in order, repeats included
    rules: [EMIT.1]
    code: |
      emit "b"
      emit "a"
      emit "a"
      loop 2:
          emit "c"
    expect: {stack: [], events: [b, a, a, c, c]}

  - name: Emit gives <text> as it is
    rules: [EMIT.1]
    code: "emit \"<text>\""
    expect: {events: [<text>]}
    table:
      - [text]
      - ["Mixed CASE"]
      - ["two  spaces"]
      - ["42"]
      - ["push 1"]
      - ["día 合作 😀"]
      - ["100%s {} $x"]

  - name: EmitEvent gives its category and message
    rules: [EMIT_EVENT.1]
    code: |
      push 1
      emitevent "budget" "Motion 4 is carried"
      push 2
    expect: {stack: [1, 2], memory: {}, events: [{tag: budget, message: Motion 4 is carried}]}

  - name: both kinds of event share one order
    rules: [EMIT.1, EMIT_EVENT.1]
    code: |
      emitevent "Vote" "open"
      emit "middle"
      emitevent "año" "sí"
    expect: {stack: [], events: [{tag: Vote, message: open}, middle, {tag: año, message: sí}]}

  - name: the text of an event is not trimmed in the JSON form
    rules: [EMIT_EVENT.1, JSON.1]
    json: [{Emit: "a\n\"b\""}, {EmitEvent: {category: " c ", message: ""}}]
    expect: {events: ["a\n\"b\"", {tag: " c ", message: ""}]}
