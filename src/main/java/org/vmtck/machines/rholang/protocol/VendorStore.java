package org.vmtck.machines.rholang.protocol;

import java.util.Set;
import org.vmtck.api.Adapter;
import org.vmtck.machines.rholang.api.RSpace;
import org.vmtck.machines.rholang.vm.Host;
import org.vmtck.machines.rholang.vm.SynchronizedRSpace;
import org.vmtck.machines.rholang.vm.Tracer;
import org.vmtck.spec.Implementation;
import org.vmtck.spec.Protocol;
import org.vmtck.spec.ReferenceOptions;
import org.vmtck.spec.VendorClass;

/** A vendor's store under the reference. One that is also an {@link Adapter} gives its own name and version, and may declare fault classes. */
public record VendorStore(RSpace store) implements Adapter, AutoCloseable {
    public Implementation.Session session(ReferenceOptions options) {
        Host host = new Host(new SynchronizedRSpace(store), options.maxSteps(), Tracer.NONE);
        return new AdapterSession<>(new Reference(host), this, Replies.PLAIN);
    }

    @Override
    public String name() {
        return store instanceof Adapter own ? own.name() : store.getClass().getSimpleName();
    }

    @Override
    public String version() {
        return store instanceof Adapter own ? own.version() : Adapter.super.version();
    }

    @Override
    public Set<String> features() {
        return store instanceof Adapter own && own.features().contains(Protocol.FAULT_CLASSES)
                ? Set.copyOf(Features.ALL)
                : Set.of(Features.INSPECT, Features.STACK_OPS, Features.NUMERICS);
    }

    @Override
    public void close() {
        VendorClass.close(store);
    }
}
