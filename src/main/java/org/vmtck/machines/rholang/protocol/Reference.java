package org.vmtck.machines.rholang.protocol;

import java.util.HexFormat;
import java.util.List;
import java.util.function.Consumer;
import org.vmtck.base.text.Words;
import org.vmtck.machines.rholang.api.Fault;
import org.vmtck.machines.rholang.api.FaultClass;
import org.vmtck.machines.rholang.api.Instruction;
import org.vmtck.machines.rholang.api.ProcessEvent;
import org.vmtck.machines.rholang.api.ProcessImage;
import org.vmtck.machines.rholang.api.ProcessState;
import org.vmtck.machines.rholang.api.RSpace;
import org.vmtck.machines.rholang.api.RholangAdapter;
import org.vmtck.machines.rholang.api.Value;
import org.vmtck.machines.rholang.vm.Host;
import org.vmtck.machines.rholang.vm.Opcode;
import org.vmtck.machines.rholang.vm.Outcome;
import org.vmtck.machines.rholang.vm.Process;
import org.vmtck.machines.rholang.vm.Scheduler;
import org.vmtck.machines.rholang.vm.Store;
import org.vmtck.machines.rholang.vm.SynchronizedRSpace;
import org.vmtck.machines.rholang.vm.Tracer;
import org.vmtck.spec.ReferenceAdapter;
import org.vmtck.spec.ReferenceOptions;

/** The reference interpreter as an adapter. */
public class Reference extends ReferenceAdapter implements RholangAdapter<Process> {
    private final Host host;

    protected Reference(Host host) {
        super(Commands.PROTOCOL);
        this.host = host;
    }

    public static Reference of(ReferenceOptions options, Tracer tracer) {
        return new Reference(new Host(new SynchronizedRSpace(store(options)), options.maxSteps(), tracer));
    }

    public static RSpace store(ReferenceOptions options) {
        return Words.parse(Store.class, "variant", options.variant()).create();
    }

    public static String describe(Outcome.Faulted fault) {
        String opcode = Opcode.of(new Instruction(fault.opcode(), 0, 0, 0))
                .map(Opcode::name)
                .orElseGet(() -> "0x" + HexFormat.of().withUpperCase().toHexDigits((byte) fault.opcode()));
        return opcode + " at index " + fault.index() + " of " + fault.ref() + ": " + fault.message();
    }

    @Override
    public RSpace rspace() {
        return host.rspace();
    }

    @Override
    public Process create(ProcessImage image) {
        return new Process(host, image);
    }

    @Override
    public Value execute(Process process, Consumer<ProcessEvent> events) {
        return resultOf(process, process.execute(events));
    }

    /** Throws a {@link Fault} for any outcome but a result. */
    public static Value resultOf(Process process, Outcome outcome) {
        if (outcome instanceof Outcome.Result result) {
            return result.value();
        }
        throw outcome instanceof Outcome.Faulted fault
                ? new Fault(fault.faultClass(), describe(fault))
                : new Fault(FaultClass.NOT_EXECUTABLE, process.ref() + " is not ready");
    }

    @Override
    public void executeReady(List<Process> processes, Consumer<ProcessEvent> events) {
        Scheduler.executeReady(processes, events);
    }

    @Override
    public List<Process> drain(int kind, String name) {
        return Scheduler.drain(host, kind, name);
    }

    @Override
    public String ref(Process process) {
        return process.ref();
    }

    @Override
    public boolean isReady(Process process) {
        return process.isReady();
    }

    @Override
    public ProcessState state(Process process) {
        return process.state();
    }

    @Override
    public void setState(Process process, ProcessState state) {
        process.setState(state);
    }

    @Override
    public List<Value> stack(Process process) {
        return process.stack();
    }

    @Override
    public List<Value> locals(Process process) {
        return process.locals();
    }
}
