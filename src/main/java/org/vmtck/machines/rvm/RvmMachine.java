package org.vmtck.machines.rvm;

import java.util.List;
import java.util.Optional;
import org.vmtck.base.data.Data;
import org.vmtck.base.text.TextFile;
import org.vmtck.machines.rvm.api.RvmAdapter;
import org.vmtck.machines.rvm.fuzz.RvmFuzzing;
import org.vmtck.machines.rvm.protocol.AdapterSession;
import org.vmtck.machines.rvm.protocol.Commands;
import org.vmtck.machines.rvm.protocol.Reference;
import org.vmtck.machines.rvm.protocol.UpstreamSuite;
import org.vmtck.machines.rvm.steps.RvmSteps;
import org.vmtck.machines.rvm.trace.RvmTracing;
import org.vmtck.machines.rvm.vm.Dialect;
import org.vmtck.machines.rvm.vm.Tracer;
import org.vmtck.spec.Case;
import org.vmtck.spec.Edition;
import org.vmtck.spec.Fuzzing;
import org.vmtck.spec.Implementation;
import org.vmtck.spec.NamedMachine;
import org.vmtck.spec.Protocol;
import org.vmtck.spec.ReferenceOptions;
import org.vmtck.spec.Tools;
import org.vmtck.spec.Tracing;
import org.vmtck.spec.VendorClass;

/** The Regorus RVM, as the kit sees it. */
public final class RvmMachine extends NamedMachine {
    private final Dialect dialect;

    public RvmMachine() {
        this(Edition.firstOf(Dialect.editions().toArray(String[]::new)));
    }

    private RvmMachine(Edition edition) {
        super("rvm", edition);
        this.dialect = Dialect.of(edition.name());
    }

    @Override
    protected NamedMachine in(Edition later) {
        return new RvmMachine(later);
    }

    @Override
    public Protocol protocol() {
        return Commands.protocol(dialect);
    }

    @Override
    public Class<?> steps() {
        return RvmSteps.class;
    }

    @Override
    public Optional<List<Case>> readForeign(TextFile file) {
        return UpstreamSuite.read(file, dialect);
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
        return Reference.of(dialect, options, Tracer.NONE);
    }

    @Override
    protected List<VendorClass<?>> vendorClasses(ReferenceOptions options) {
        return List.of(new VendorClass<>(RvmAdapter.class, AdapterSession::new));
    }

    @Override
    public Tools tools() {
        return new RvmTools(dialect);
    }

    @Override
    public Tracing tracing() {
        return new RvmTracing(dialect);
    }

    @Override
    public Fuzzing fuzzing() {
        return new RvmFuzzing(dialect);
    }
}
