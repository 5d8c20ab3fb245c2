# What holds of every program, in the format of rules.yaml. The fuzzer checks it where no other rule fixes an answer.
sections:
  - section: Laws
    rules:
      - id: SAFETY.1
        basis: protocol
        text: No program kills the VM. Where nothing is specified any answer will do, but a crash or a hang will not.
        argument: A VM that dies or hangs gives no reply, so its case cannot be judged.
        when: [unspecified, InvalidExecutable|InvalidInstruction|InvalidLocalSlot]
      - id: RUN.5
        basis: inferred
        text: Stepping to the end leaves the same output and the same world as running does, whatever the program.
        argument: RunToEnd only calls Step, and the runtime is deterministic.
