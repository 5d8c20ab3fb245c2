package org.vmtck.machines.rholang;

import java.util.List;
import org.vmtck.base.data.Data;
import org.vmtck.base.text.Words;
import org.vmtck.machines.rholang.api.RSpace;
import org.vmtck.machines.rholang.api.RholangAdapter;
import org.vmtck.machines.rholang.fuzz.Contention;
import org.vmtck.machines.rholang.fuzz.RholangFuzzing;
import org.vmtck.machines.rholang.protocol.AdapterSession;
import org.vmtck.machines.rholang.protocol.Code;
import org.vmtck.machines.rholang.protocol.Commands;
import org.vmtck.machines.rholang.protocol.Reference;
import org.vmtck.machines.rholang.protocol.UnlockedStore;
import org.vmtck.machines.rholang.protocol.VendorStore;
import org.vmtck.machines.rholang.steps.RholangSteps;
import org.vmtck.machines.rholang.trace.RholangTracing;
import org.vmtck.machines.rholang.vm.Store;
import org.vmtck.machines.rholang.vm.Tracer;
import org.vmtck.spec.Fuzzing;
import org.vmtck.spec.Implementation;
import org.vmtck.spec.NamedMachine;
import org.vmtck.spec.Protocol;
import org.vmtck.spec.ReferenceOptions;
import org.vmtck.spec.Tools;
import org.vmtck.spec.Tracing;
import org.vmtck.spec.VendorClass;
import org.vmtck.spec.Workload;

/** The Rholang VM with its RSpace, as the kit sees it. */
public final class RholangMachine extends NamedMachine {
    public RholangMachine() {
        super("rholang");
    }

    @Override
    public Protocol protocol() {
        return Commands.PROTOCOL;
    }

    @Override
    public Class<?> steps() {
        return RholangSteps.class;
    }

    @Override
    public Data.Fields spell(Data.Fields arguments) {
        return (Data.Fields) Code.spell(arguments);
    }

    @Override
    public List<String> variants() {
        return Words.all(Store.class);
    }

    @Override
    public Implementation reference(ReferenceOptions options) {
        return () -> new AdapterSession<>(Reference.of(options, Tracer.NONE));
    }

    @Override
    @SuppressWarnings("rawtypes") // a class literal has no type argument
    protected List<VendorClass<?>> vendorClasses(ReferenceOptions options) {
        return List.of(
                new VendorClass<>(
                        RholangAdapter.class, adapters -> new AdapterSession<>((RholangAdapter<?>) adapters.get())),
                new VendorClass<>(
                        RSpace.class,
                        stores -> Boolean.getBoolean(Workload.UNLOCKED)
                                ? new UnlockedStore(stores.get()).session(options)
                                : new VendorStore(stores.get()).session(options)));
    }

    @Override
    public Tracing tracing() {
        return new RholangTracing();
    }

    @Override
    public Tools tools() {
        return new RholangTools(this::catalogue);
    }

    @Override
    public Fuzzing fuzzing() {
        return new RholangFuzzing();
    }

    @Override
    public List<Workload> workloads() {
        return List.of(Contention.values());
    }
}
