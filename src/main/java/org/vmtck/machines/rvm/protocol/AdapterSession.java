package org.vmtck.machines.rvm.protocol;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.vmtck.api.Unsupported;
import org.vmtck.base.data.Data;
import org.vmtck.machines.rvm.api.ExecutionState;
import org.vmtck.machines.rvm.api.RvmAdapter;
import org.vmtck.machines.rvm.api.Settings;
import org.vmtck.machines.rvm.api.Value;
import org.vmtck.machines.rvm.vm.Fault;
import org.vmtck.machines.rvm.vm.Faults;
import org.vmtck.machines.rvm.vm.Program;
import org.vmtck.machines.rvm.vm.RegoVm;
import org.vmtck.spec.Implementation;
import org.vmtck.spec.Protocol;

/** Answers the commands of one case from a Java adapter, the reference being one. */
public final class AdapterSession implements Implementation.Adapted {
    private final Supplier<? extends RvmAdapter> adapters;
    private RvmAdapter vm;
    private boolean isUsed;
    private Settings settings = Settings.DEFAULT;
    private Program program = RegoVm.NO_PROGRAM;

    public AdapterSession(Supplier<? extends RvmAdapter> adapters) {
        this.adapters = adapters;
        this.vm = adapters.get();
    }

    @Override
    public RvmAdapter adapter() {
        return vm;
    }

    /** The one that was loaded last. */
    public Program program() {
        return program;
    }

    @Override
    public Data.Fields answer(String command, Data.Fields arguments) {
        try {
            return Released.call(() -> Commands.SERVICE.answer(this, command, arguments));
        } catch (Fault fault) {
            return Protocol.fault(fault.faultClass(), fault);
        } finally {
            isUsed = true;
        }
    }

    Data.Fields run(Data.Fields given) {
        load(given);
        return execute(given);
    }

    void load(Data.Fields given) {
        if (isUsed) {
            close();
            vm = adapters.get();
        }
        isUsed = true;
        settings = Settings.DEFAULT;
        program = Commands.CODE.in(given);
        configure(given);
        install();
    }

    void configure(Data.Fields given) {
        Commands.DATA.in(given).ifPresent(vm::setData);
        Commands.INPUT.in(given).ifPresent(vm::setInput);
        Commands.CONTEXT.in(given).ifPresent(this::setContext);
        Commands.RESPONSES.in(given).ifPresent(vm::setResponses);
        settings = new Settings(
                Commands.MODE.in(given).orElse(settings.suspendable()),
                Commands.STEP.in(given).orElse(settings.step()),
                Commands.STRICT.in(given).orElse(settings.strict()),
                Commands.LIMIT.in(given).map(Long::valueOf).orElse(settings.maxInstructions()),
                Commands.PAUSES.in(given).map(Set::copyOf).orElse(settings.breakpoints()));
        vm.configure(settings);
    }

    Data.Fields execute(Data.Fields given) {
        return executed(() -> Commands.ENTRY
                .in(given)
                .ifPresentOrElse(
                        vm::executeEntry,
                        () -> Commands.ENTRY_INDEX.in(given).ifPresentOrElse(vm::executeEntry, vm::execute)));
    }

    Data.Fields resume(Data.Fields given) {
        return executed(() -> vm.resume(Commands.VALUE.in(given)));
    }

    Data.Fields state() {
        return Commands.STATE.of(Commands.STATE.in(described(vm.state())));
    }

    byte[] serialize() {
        return vm instanceof Reference own ? own.write(program) : vm.serialize(Released.of(program));
    }

    Data.Fields deserialize(byte[] envelope) {
        Program.Loaded loaded =
                vm instanceof Reference own ? own.read(envelope) : Released.from(vm.deserialize(envelope));
        if (loaded.isComplete()) {
            program = loaded.program();
            install();
        }
        return Commands.OUTCOME
                .of(loaded.isComplete() ? "complete" : "partial")
                .withAll(Code.ENTRY_POINTS.of(loaded.program().entryPoints()))
                .withAll(Code.SOURCES.of(loaded.program().sources()))
                .withAll(Code.REGO_V0.of(loaded.program().regoV0()));
    }

    Data.Fields reload(Data.Fields given) {
        byte[] written = serialize();
        byte[] damaged =
                Arrays.copyOf(written, place(Commands.LENGTH.in(given).orElse(written.length), written.length));
        Commands.OVERWRITE.in(given).ifPresent(overwrite -> {
            byte[] patch = Commands.ENVELOPE.in(overwrite);
            int at = place(Commands.AT.in(overwrite), damaged.length);
            System.arraycopy(patch, 0, damaged, at, Math.min(patch.length, damaged.length - at));
        });
        Data.Fields reply = deserialize(damaged);
        return Commands.OUTCOME.in(reply).equals("complete")
                ? reply.withAll(Commands.STABLE.of(Arrays.equals(written, serialize())))
                : reply;
    }

    Data.Fields runEach(Data.Fields given) {
        return Commands.OUTCOMES.of(Commands.RUNS.in(given).stream()
                .map(run -> outcome(given.withAll(run)))
                .toList());
    }

    private void install() {
        if (vm instanceof Reference own) {
            own.load(program);
        } else {
            vm.load(Released.of(program));
        }
    }

    private void setContext(Value context) {
        if (!(vm instanceof Reference own)) {
            throw new Unsupported("a context, which the Java interface lacks");
        }
        own.setContext(context);
    }

    private Data.Fields executed(Runnable execution) {
        try {
            Released.call(() -> {
                execution.run();
                return vm;
            });
        } catch (Fault fault) {
            return Protocol.fault(fault.faultClass(), fault)
                    .withAll(described(vm.state()).without(Commands.RESULT.name()));
        }
        Data.Fields reply = described(vm.state());
        // Few cases look at them, so too many to send are left out rather than hiding the result.
        return vm.features().contains(Commands.INSPECT)
                        && new Value.Array(vm.registers()).estimatedBytes() <= Values.MAX_SIZE / 4
                ? reply.withAll(Commands.REGISTERS.of(vm.registers()))
                : reply;
    }

    private static Data.Fields described(ExecutionState state) {
        if (state instanceof ExecutionState.Completed completed) {
            return Commands.RESULT.of(completed.result()).withAll(Commands.STATE.of("completed"));
        }
        if (state instanceof ExecutionState.Suspended suspended) {
            return Commands.STATE
                    .of("suspended")
                    .withAll(Commands.SUSPENSION.of(described(suspended.reason())
                            .withAll(Commands.PC.of(suspended.pc()))
                            .withAll(Commands.LAST_RESULT.of(suspended.lastResult()))));
        }
        return Commands.STATE.of(
                state instanceof ExecutionState.Ready
                        ? "ready"
                        : state instanceof ExecutionState.Running ? "running" : "error");
    }

    private static Data.Fields described(ExecutionState.Reason reason) {
        return reason instanceof ExecutionState.HostAwait await
                ? Commands.REASON
                        .of("host-await")
                        .withAll(Commands.DEST.of(await.dest()))
                        .withAll(Commands.ARGUMENT.of(await.argument()))
                        .withAll(Commands.IDENTIFIER.of(await.identifier()))
                : Commands.REASON.of(reason instanceof ExecutionState.Step ? "step" : "breakpoint");
    }

    private static int place(int offset, int length) {
        return offset < 0 ? Math.max(0, length + offset) : Math.min(offset, length);
    }

    private Data.Fields outcome(Data.Fields arguments) {
        try {
            return Released.call(() -> ended(arguments));
        } catch (Fault fault) {
            return Commands.ERROR.of(String.valueOf(fault.getMessage()));
        }
    }

    /** One run of {@code run_each}, resumed until it ends. */
    private Data.Fields ended(Data.Fields arguments) {
        List<Value.Pair> responses =
                new ArrayList<>(Commands.RESPONSES.in(arguments).orElse(List.of()));
        load(arguments);
        vm.execute();
        while (vm.state() instanceof ExecutionState.Suspended suspended) {
            vm.resume(
                    suspended.reason() instanceof ExecutionState.HostAwait await
                            ? Optional.of(take(responses, await.identifier()))
                            : Optional.empty());
        }
        return described(vm.state()).without(Commands.STATE.name());
    }

    private static Value take(List<Value.Pair> responses, Value identifier) {
        Value.Pair next = responses.stream()
                .filter(each -> Value.ORDER.compare(each.key(), identifier) == 0)
                .findFirst()
                .orElseThrow(() -> Faults.responseMissing(identifier));
        responses.remove(next);
        return next.value();
    }
}
