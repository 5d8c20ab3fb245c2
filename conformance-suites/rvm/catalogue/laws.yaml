# What holds of every program, in the format of rules.yaml. The fuzzer checks it where no other rule fixes an answer.
sections:
  - section: Laws
    rules:
      - id: SAFETY.1
        basis: protocol
        text: No program kills the VM. Where nothing is specified any answer will do, but a crash or a hang will not.
        argument: A VM that dies or hangs gives no reply, so its case cannot be judged.
        when: [unspecified]
      - id: MODES.1
        basis: choice
        text: Both modes give one answer, also where no other rule says which. Only limits and a missing response may part them.
        note: The document gives each instruction one meaning, but does not say that the modes agree where it gives none.
      - id: MODES.2
        basis: choice
        text: Where a convention allows two answers, as for a Return in a rule or a fault inside a rule's loop, both modes give the same of the two.
        note: The real VM gives one in each mode.
      - id: DAMAGE.1
        basis: inferred
        text: An envelope that is cut short is never Complete. Whatever else is damaged in it, the load is refused or ends, and never crashes.
        argument: The loader checks the lengths before it decodes, and a failure to decode is an error or a Partial load.
      - id: SAFETY.2
        until: 0.9
        basis: protocol
        text: No empty needle and no step of 0 or less makes a builtin crash. What it then answers is open.
        argument: A VM that dies gives no reply, so its case cannot be judged.
        opcodes: [BuiltinCall]
        when: [mended]
