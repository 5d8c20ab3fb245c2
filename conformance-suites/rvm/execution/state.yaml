# The states of a VM, and what resuming does in each.
machine: rvm

define:
  plain: &plain |
    .entry main, 0
    LoadInput r1
    AssertCondition r1
    Return r1
  ask: &ask |
    .entry main, 0
    Load r1, q
    HostAwait r2, r1, r1
    AssertCondition r2
    Return r2

cases:
  - name: a loaded VM is Ready, and settings leave it so (<mode>)
    rules: [STATE.1]
    steps:
      - {do: load, code: *plain, mode: <mode>}
      - {do: get_state, expect: {state: ready}}
      - {do: configure, input: 1, step: true}
      - {do: get_state, expect: {state: ready}}
    table:
      - [mode]
      - [run-to-completion]
      - [suspendable]

  - name: a result leaves the VM Completed (<mode>)
    rules: [STATE.2]
    steps:
      - {do: run, code: *plain, mode: <mode>, input: 5, expect: {state: completed, result: 5}}
      - {do: get_state, expect: {state: completed}}
    table:
      - [mode]
      - [run-to-completion]
      - [suspendable]

  - name: an entry by name leaves the VM Completed (<mode>)
    rules: [STATE.2]
    steps:
      - {do: run, code: *plain, mode: <mode>, input: 5, entry: main, expect: {state: completed}}
      - {do: get_state, expect: {state: completed}}
    table:
      - [mode]
      - [run-to-completion]
      - [suspendable]

  - name: an entry by index leaves the VM Completed (<mode>)
    rules: [STATE.2]
    steps:
      - {do: run, code: *plain, mode: <mode>, input: 5, entry_index: 0, expect: {state: completed}}
      - {do: get_state, expect: {state: completed}}
    table:
      - [mode]
      - [run-to-completion]
      - [suspendable]

  - name: an Undefined result of <ending> leaves the VM Completed (<mode>)
    rules: [STATE.2, REGISTER.1]
    steps:
      - do: run
        code: |
          <ending>
        mode: <mode>
        expect: {state: completed, result: Undefined}
      - {do: get_state, expect: {state: completed}}
    table:
      - [ending, mode]
      - [Return r1, run-to-completion]
      - [Return r1, suspendable]
      - [Halt, run-to-completion]
      - [Halt, suspendable]

  - name: a resume that ends the run leaves the VM Completed
    rules: [STATE.2]
    steps:
      - {do: run, code: *ask, mode: suspendable, expect: {state: suspended}}
      - {do: get_state, expect: {state: suspended}}
      - {do: resume, value: 5, expect: {state: completed, result: 5}}
      - {do: get_state, expect: {state: completed}}

  - name: a result after an earlier fault leaves the VM Completed (<mode>)
    rules: [STATE.2]
    steps:
      - {do: run, code: *plain, mode: <mode>, input: false, expect: {fault: AssertionFailed}}
      - {do: configure, input: true}
      - {do: execute, expect: {state: completed}}
      - {do: get_state, expect: {state: completed}}
    table:
      - [mode]
      - [run-to-completion]
      - [suspendable]

  - name: a fault leaves the VM in Error (<mode>)
    rules: [STATE.3]
    steps:
      - {do: run, code: *plain, mode: <mode>, input: false, expect: {state: error, fault: AssertionFailed}}
      - {do: get_state, expect: {state: error}}
    table:
      - [mode]
      - [run-to-completion]
      - [suspendable]

  - name: a fault after an entry by name leaves the VM in Error (<mode>)
    rules: [STATE.3]
    steps:
      - {do: run, code: *plain, mode: <mode>, input: false, entry: main, expect: {state: error, fault: AssertionFailed}}
      - {do: get_state, expect: {state: error}}
    table:
      - [mode]
      - [run-to-completion]
      - [suspendable]

  - name: the limit leaves the VM in Error (<mode>)
    rules: [STATE.3]
    steps:
      - do: run
        code: *plain
        mode: <mode>
        input: true
        max_instructions: 2
        expect: {state: error, fault: InstructionLimitExceeded}
      - {do: get_state, expect: {state: error}}
    table:
      - [mode]
      - [run-to-completion]
      - [suspendable]

  - name: a fault after a host await leaves the VM in Error
    rules: [STATE.3]
    steps:
      - {do: run, code: *ask, mode: suspendable, expect: {suspension: {reason: host-await}}}
      - {do: resume, value: false, expect: {state: error, fault: AssertionFailed}}
      - {do: get_state, expect: {state: error}}

  - name: a fault after a step leaves the VM in Error
    rules: [STATE.3]
    steps:
      - {do: run, code: *plain, mode: suspendable, step: true, input: false, expect: {suspension: {reason: step}}}
      - {do: resume, expect: {state: error, fault: AssertionFailed}}
      - {do: get_state, expect: {state: error}}

  - name: a Ready VM cannot be resumed (<mode>)
    rules: [STATE.4]
    steps:
      - {do: load, code: *plain, mode: <mode>, input: 5}
      - {do: resume, expect: {fault: maybe}}
      - {do: get_state, expect: {state: ready}}
      - {do: execute, expect: {result: 5}}
    table:
      - [mode]
      - [run-to-completion]
      - [suspendable]

  - name: a Completed VM cannot be resumed (<mode>)
    rules: [STATE.4]
    steps:
      - {do: run, code: *plain, mode: <mode>, input: 5, expect: {result: 5}}
      - {do: resume, expect: {fault: maybe}}
      - {do: get_state, expect: {state: completed}}
    table:
      - [mode]
      - [run-to-completion]
      - [suspendable]

  - name: a VM in Error cannot be resumed (<mode>)
    rules: [STATE.4]
    steps:
      - {do: run, code: *plain, mode: <mode>, input: false, expect: {fault: AssertionFailed}}
      - {do: resume, expect: {fault: maybe}}
      - {do: get_state, expect: {state: error}}
    table:
      - [mode]
      - [run-to-completion]
      - [suspendable]

  - name: an await cannot be answered twice
    rules: [STATE.4]
    steps:
      - {do: run, code: *ask, mode: suspendable, expect: {suspension: {reason: host-await}}}
      - {do: resume, value: 1, expect: {result: 1}}
      - {do: resume, value: 2, expect: {fault: maybe}}
      - {do: get_state, expect: {state: completed}}

  - name: an await cannot be answered before it is reached
    rules: [STATE.4]
    steps:
      - {do: load, code: *ask, mode: suspendable}
      - {do: resume, value: 1, expect: {fault: maybe}}
      - {do: execute, expect: {suspension: {reason: host-await}}}
      - {do: resume, value: 2, expect: {result: 2}}

  - name: a missing response cannot be made good by a resume
    rules: [STATE.4]
    steps:
      - {do: run, code: *ask, expect: {fault: HostAwaitResponseMissing}}
      - {do: resume, value: 1, expect: {fault: maybe}}
      - {do: get_state, expect: {state: error}}

  - name: an await that is resumed without a value goes on waiting
    rules: [STATE.5]
    steps:
      - {do: run, code: *ask, mode: suspendable, expect: {suspension: {reason: host-await}}}
      - {do: resume, expect: {fault: MissingResumeValue}}
      - {do: get_state, expect: {state: suspended}}
      - {do: resume, value: 5, expect: {result: 5}}

  - name: a step that is resumed with <value> stays where it is
    rules: [STATE.5]
    steps:
      - {do: run, code: *plain, mode: suspendable, step: true, input: 5, expect: {suspension: {reason: step}}}
      - {do: resume, value: <value>, expect: {fault: UnexpectedResumeValue}}
      - {do: get_state, expect: {state: suspended}}
      - {do: resume, expect: {suspension: {reason: step}}}
      - {do: resume, expect: {result: 5}}
    table:
      - [value]
      - [1]
      - [null]
      - [Undefined]

  - name: a breakpoint that is resumed with a value stays where it is
    rules: [STATE.5]
    steps:
      - do: run
        code: *plain
        mode: suspendable
        breakpoints: [1]
        input: 5
        expect: {suspension: {reason: breakpoint, pc: 1}}
      - {do: resume, value: 1, expect: {fault: UnexpectedResumeValue}}
      - {do: get_state, expect: {state: suspended}}
      - {do: resume, expect: {result: 5}}

  - name: a suspension carries the result of the latest rule, and none of an earlier execution
    rules: [STATE.6]
    steps:
      - do: run
        code: |
          .rule one, Complete, [[a]]
          .rule two, Complete, [[b]]
                  Load r0, q
                  HostAwait r1, r0, r0
                  CallRule r2, one
                  HostAwait r1, r0, r0
                  HostAwait r1, r0, r0
                  CallRule r2, two
                  HostAwait r1, r0, r0
                  Return r2
          a:      RuleInit r0, one
                  Load r0, 1
                  RuleReturn
          b:      RuleInit r0, two
                  Load r0, 2
                  RuleReturn
        mode: suspendable
        expect: {suspension: {last_result: Undefined}}
      - {do: resume, value: 9, expect: {suspension: {last_result: 1}}}
      - {do: resume, value: 9, expect: {suspension: {last_result: 1}}}
      - {do: resume, value: 9, expect: {suspension: {last_result: 2}}}
      - {do: execute, expect: {suspension: {last_result: Undefined}}}

  - name: the latest result can be <what>
    rules: [STATE.6]
    code: |
      .rule one, Complete, [[a]]
      .rule none, <type>, [[b]], <options>
              CallRule r1, one
              CallRule r2, none
              HostAwait r3, r1, r1
              Return r3
      a:      RuleInit r0, one
              Load r0, 1
              RuleReturn
      b:      RuleInit r0, none
              AssertCondition r1
              RuleReturn
    mode: suspendable
    expect: {suspension: {last_result: <wanted>}}
    table:
      - [what, type, options, wanted]
      - [Undefined again, Complete, {}, Undefined]
      - [a default, Complete, {default: 7}, 7]
      - [an empty set, PartialSet, {}, {set: []}]

  - name: a breakpoint in a rule carries the result of the function that it called
    rules: [STATE.6]
    code: |
      .rule outer, Complete, [[a]]
      .rule twice, Complete, [[b]], {params: 1}
              CallRule r1, outer
              Return r1
      a:      RuleInit r0, outer
              Load r1, 4
              FunctionCall r0, twice, [r1]
              RuleReturn
      b:      RuleInit r0, twice
              Add r0, r1, r1
              RuleReturn
    mode: suspendable
    breakpoints: [5]
    expect: {suspension: {reason: breakpoint, last_result: 8}}

  - name: a resume with nothing to resume is refused <when>
    rules: [STATE.7]
    steps:
      - {do: <command>, code: *plain, mode: suspendable, input: 5}
      - {do: resume, expect: {fault: InvalidResumeState}}
    table:
      - [when, command]
      - [before a run, load]
      - [after a run, run]

  - name: a change of mode waits for the next execution
    rules: [RUN.6]
    steps:
      - do: run
        code: |
          Load r1, q
          HostAwait r2, r1, r1
          HostAwait r3, r1, r1
          Return r3
        mode: suspendable
        expect: {suspension: {reason: host-await}}
      - {do: configure, mode: run-to-completion, responses: [[q, first], [q, second]]}
      - {do: resume, value: 1, expect: {suspension: {reason: host-await}}}
      - {do: resume, value: 2, expect: {result: 2}}
      - {do: execute, expect: {result: second}}
