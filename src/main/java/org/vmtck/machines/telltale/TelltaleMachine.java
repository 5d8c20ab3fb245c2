package org.vmtck.machines.telltale;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.vmtck.base.data.Data;
import org.vmtck.machines.telltale.api.TelltaleAdapter;
import org.vmtck.machines.telltale.fuzz.TelltaleFuzzing;
import org.vmtck.machines.telltale.protocol.AdapterSession;
import org.vmtck.machines.telltale.protocol.Commands;
import org.vmtck.machines.telltale.protocol.Reference;
import org.vmtck.machines.telltale.steps.TelltaleSteps;
import org.vmtck.machines.telltale.trace.TelltaleTracing;
import org.vmtck.machines.telltale.vm.Tracer;
import org.vmtck.spec.Edition;
import org.vmtck.spec.Fuzzing;
import org.vmtck.spec.Implementation;
import org.vmtck.spec.NamedMachine;
import org.vmtck.spec.Protocol;
import org.vmtck.spec.ReferenceOptions;
import org.vmtck.spec.Tools;
import org.vmtck.spec.Tracing;
import org.vmtck.spec.VendorClass;

/** The Telltale session-type VM, as the kit sees it. */
public final class TelltaleMachine extends NamedMachine {
    private @Nullable Commands commands;

    public TelltaleMachine() {
        this(Edition.firstOf("2", "22"));
    }

    private TelltaleMachine(Edition edition) {
        super("telltale", edition);
    }

    @Override
    protected NamedMachine in(Edition later) {
        return new TelltaleMachine(later);
    }

    @Override
    public Protocol protocol() {
        return commands().protocol();
    }

    @Override
    public Class<?> steps() {
        return TelltaleSteps.class;
    }

    @Override
    public Data.Fields spell(Data.Fields arguments) {
        return Commands.spell(arguments);
    }

    @Override
    public long mostSteps() {
        return 4_000_000;
    }

    @Override
    public Implementation reference(ReferenceOptions options) {
        return () -> Reference.session(commands(), options.maxSteps(), Tracer.NONE);
    }

    @Override
    protected List<VendorClass<?>> vendorClasses(ReferenceOptions options) {
        return List.of(
                new VendorClass<>(TelltaleAdapter.class, adapters -> new AdapterSession(commands(), adapters.get())));
    }

    @Override
    public Tools tools() {
        return new TelltaleTools(commands());
    }

    @Override
    public Tracing tracing() {
        return new TelltaleTracing(commands());
    }

    @Override
    public Fuzzing fuzzing() {
        return new TelltaleFuzzing(commands());
    }

    /** Made at the first use, since every machine is instantiated for every run. */
    private synchronized Commands commands() {
        if (commands == null) {
            commands = new Commands(edition());
        }
        return commands;
    }
}
