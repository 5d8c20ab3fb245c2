package org.vmtck.machines.rholang;

import java.util.List;
import java.util.function.Supplier;
import org.vmtck.base.data.Data;
import org.vmtck.base.text.BadInput;
import org.vmtck.base.text.Words;
import org.vmtck.machines.rholang.api.RSpace;
import org.vmtck.machines.rholang.api.RholangAdapter;
import org.vmtck.machines.rholang.fuzz.RholangFuzzing;
import org.vmtck.machines.rholang.protocol.AdapterSession;
import org.vmtck.machines.rholang.protocol.Code;
import org.vmtck.machines.rholang.protocol.Commands;
import org.vmtck.machines.rholang.protocol.Reference;
import org.vmtck.machines.rholang.steps.RholangSteps;
import org.vmtck.machines.rholang.trace.RholangProbe;
import org.vmtck.machines.rholang.vm.Store;
import org.vmtck.machines.rholang.vm.Tracer;
import org.vmtck.spec.Fuzzing;
import org.vmtck.spec.Implementation;
import org.vmtck.spec.NamedMachine;
import org.vmtck.spec.Probe;
import org.vmtck.spec.Protocol;
import org.vmtck.spec.ReferenceOptions;
import org.vmtck.spec.Tools;
import org.vmtck.spec.VendorClass;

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
    public Implementation adapt(Class<?> vendorClass, ReferenceOptions options) {
        if (RholangAdapter.class.isAssignableFrom(vendorClass)) {
            Supplier<?> adapters = VendorClass.factory(vendorClass);
            return () -> new AdapterSession<>((RholangAdapter<?>) adapters.get());
        }
        if (RSpace.class.isAssignableFrom(vendorClass)) {
            Supplier<RSpace> stores = VendorClass.factory(vendorClass.asSubclass(RSpace.class));
            return () -> new AdapterSession<>(Reference.over(stores.get(), options));
        }
        throw new BadInput(vendorClass.getName() + " must implement " + RholangAdapter.class.getName() + " or "
                + RSpace.class.getName());
    }

    @Override
    public boolean accepts(Class<?> vendorClass) {
        return RholangAdapter.class.isAssignableFrom(vendorClass) || RSpace.class.isAssignableFrom(vendorClass);
    }

    @Override
    public Probe probe() {
        return new RholangProbe();
    }

    @Override
    public Tools tools() {
        return new RholangTools();
    }

    @Override
    public Fuzzing fuzzing() {
        return new RholangFuzzing();
    }
}
