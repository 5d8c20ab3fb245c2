package org.vmtck.machines.covm;

import java.util.List;
import org.vmtck.base.data.Data;
import org.vmtck.machines.covm.api.CovmAdapter;
import org.vmtck.machines.covm.fuzz.CovmFuzzing;
import org.vmtck.machines.covm.protocol.AdapterSession;
import org.vmtck.machines.covm.protocol.Commands;
import org.vmtck.machines.covm.protocol.Reference;
import org.vmtck.machines.covm.steps.CovmSteps;
import org.vmtck.machines.covm.trace.CovmTracing;
import org.vmtck.spec.Case;
import org.vmtck.spec.Fuzzing;
import org.vmtck.spec.Implementation;
import org.vmtck.spec.NamedMachine;
import org.vmtck.spec.Protocol;
import org.vmtck.spec.ReferenceOptions;
import org.vmtck.spec.Tools;
import org.vmtck.spec.Tracing;
import org.vmtck.spec.VendorClass;

/** ICN-COVM, as the kit sees it. */
public final class CovmMachine extends NamedMachine {
    public CovmMachine() {
        super("covm");
    }

    @Override
    public Protocol protocol() {
        return Commands.PROTOCOL;
    }

    @Override
    public Class<?> steps() {
        return CovmSteps.class;
    }

    @Override
    public List<Case> twins(Case written) {
        return Commands.inBytecode(written);
    }

    @Override
    public Data.Fields spell(Data.Fields arguments) {
        return arguments;
    }

    @Override
    public List<String> variants() {
        return List.of("tree", Commands.BYTECODE);
    }

    @Override
    public long mostSteps() {
        return 30_000_000;
    }

    @Override
    public Implementation reference(ReferenceOptions options) {
        return Reference.of(options);
    }

    @Override
    protected List<VendorClass<?>> vendorClasses(ReferenceOptions options) {
        return List.of(new VendorClass<>(CovmAdapter.class, adapters -> new AdapterSession(adapters.get())));
    }

    @Override
    public Tools tools() {
        return new CovmTools();
    }

    @Override
    public Tracing tracing() {
        return new CovmTracing();
    }

    @Override
    public Fuzzing fuzzing() {
        return new CovmFuzzing();
    }
}
