package org.vmtck.spec;

import java.util.List;
import java.util.ServiceLoader;

/** The machines on the class path, made once. */
final class Registry {
    static final List<Machine> MACHINES = ServiceLoader.load(Machine.class, Machine.class.getClassLoader()).stream()
            .map(ServiceLoader.Provider::get)
            .toList();

    private Registry() {}
}
