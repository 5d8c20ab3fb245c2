package org.vmtck.machines.rholang.protocol;

import java.util.HexFormat;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.vmtck.api.Adapter;
import org.vmtck.base.text.Resources;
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
import org.vmtck.spec.Protocol;
import org.vmtck.spec.ReferenceOptions;
import org.vmtck.spec.VendorClass;

/** The reference interpreter as an adapter, over one of its own stores or over a vendor's. */
public final class Reference implements RholangAdapter<Process>, AutoCloseable {
    private static final Adapter OWN = new Adapter() {

        @Override
        public String name() {
            return "vmtck reference";
        }

        @Override
        public String version() {
            return Resources.version();
        }

        @Override
        public Set<String> features() {
            return Set.of(Protocol.FAULT_CLASSES);
        }
    };

    private static final Set<String> WITH_CLASSES = Set.copyOf(Features.ALL);
    private static final Set<String> WITHOUT_CLASSES = Set.of(Features.INSPECT, Features.STACK_OPS, Features.NUMERICS);

    private final Adapter identity;
    private final RSpace store;
    private final Host host;

    private Reference(Adapter identity, RSpace store, long maxSteps, Tracer tracer) {
        this.identity = identity;
        this.store = store;
        this.host = new Host(new SynchronizedRSpace(store), maxSteps, tracer);
    }

    public static Reference of(ReferenceOptions options, Tracer tracer) {
        return new Reference(
                OWN, Words.parse(Store.class, "variant", options.variant()).create(), options.maxSteps(), tracer);
    }

    /** A store that is also an {@link Adapter} gives its own name and version, and may declare fault classes. */
    public static Reference over(RSpace store, ReferenceOptions options) {
        Adapter named = new Adapter() {
            @Override
            public String name() {
                return store.getClass().getSimpleName();
            }
        };
        return new Reference(store instanceof Adapter own ? own : named, store, options.maxSteps(), Tracer.NONE);
    }

    public static String describe(Outcome.Faulted fault) {
        String opcode = Opcode.of(new Instruction(fault.opcode(), 0, 0, 0))
                .map(Opcode::name)
                .orElseGet(() -> "0x" + HexFormat.of().withUpperCase().toHexDigits((byte) fault.opcode()));
        return opcode + " at index " + fault.index() + " of " + fault.ref() + ": " + fault.message();
    }

    @Override
    public String name() {
        return identity.name();
    }

    @Override
    public String version() {
        return identity.version();
    }

    @Override
    public Set<String> features() {
        return identity.features().contains(Protocol.FAULT_CLASSES) ? WITH_CLASSES : WITHOUT_CLASSES;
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

    @Override
    public void close() {
        VendorClass.close(store);
    }
}
