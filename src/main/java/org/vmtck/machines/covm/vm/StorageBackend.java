package org.vmtck.machines.covm.vm;

import java.util.List;
import java.util.Optional;
import org.vmtck.machines.covm.api.Backend;

/** Durable text by namespace and key. The VM has checked the user's roles before it calls. */
public interface StorageBackend {
    Optional<String> read(String namespace, String key);

    /** Throws a StorageError if the user's account does not allow it. */
    void write(String user, Backend.Stored value);

    List<Backend.Stored> contents();
}
