package org.vmtck.machines.robosharp;

import java.util.List;
import org.vmtck.base.data.Data;
import org.vmtck.machines.robosharp.api.RoboSharpAdapter;
import org.vmtck.machines.robosharp.fuzz.RoboSharpFuzzing;
import org.vmtck.machines.robosharp.protocol.AdapterSession;
import org.vmtck.machines.robosharp.protocol.Commands;
import org.vmtck.machines.robosharp.protocol.Reference;
import org.vmtck.machines.robosharp.steps.RoboSharpSteps;
import org.vmtck.machines.robosharp.trace.RoboSharpTracing;
import org.vmtck.machines.robosharp.vm.Tracer;
import org.vmtck.spec.Fuzzing;
import org.vmtck.spec.Implementation;
import org.vmtck.spec.NamedMachine;
import org.vmtck.spec.Protocol;
import org.vmtck.spec.ReferenceOptions;
import org.vmtck.spec.Tools;
import org.vmtck.spec.Tracing;
import org.vmtck.spec.VendorClass;

/** The RoboSharp v1 runtime, as the kit sees it. */
public final class RoboSharpMachine extends NamedMachine {
    public RoboSharpMachine() {
        super("robosharp");
    }

    @Override
    public Protocol protocol() {
        return Commands.PROTOCOL;
    }

    @Override
    public Class<?> steps() {
        return RoboSharpSteps.class;
    }

    @Override
    public Data.Fields spell(Data.Fields arguments) {
        return Commands.spell(arguments);
    }

    @Override
    public long mostSteps() {
        return 20_000_000;
    }

    @Override
    public Implementation reference(ReferenceOptions options) {
        return Reference.of(options, Tracer.NONE);
    }

    @Override
    protected List<VendorClass<?>> vendorClasses(ReferenceOptions options) {
        return List.of(new VendorClass<>(RoboSharpAdapter.class, adapters -> new AdapterSession(adapters.get())));
    }

    @Override
    public Tools tools() {
        return new RoboSharpTools();
    }

    @Override
    public Tracing tracing() {
        return new RoboSharpTracing();
    }

    @Override
    public Fuzzing fuzzing() {
        return new RoboSharpFuzzing();
    }
}
