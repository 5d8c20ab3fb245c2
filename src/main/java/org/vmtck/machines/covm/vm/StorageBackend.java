package org.vmtck.machines.covm.vm;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.vmtck.machines.covm.api.Backend;
import org.vmtck.machines.covm.api.Fault;

/** Durable text by namespace and key. The VM has checked the user's roles before it calls. */
public final class StorageBackend {
    private final Map<String, Long> quotas;
    private final Map<String, Long> used = new HashMap<>();
    private final Map<List<String>, Backend.Stored> values = new LinkedHashMap<>();

    StorageBackend(Backend initial) {
        this.quotas = initial.quotas();
        initial.values().forEach(this::put);
    }

    public Optional<String> read(String namespace, String key) {
        return Optional.ofNullable(values.get(List.of(namespace, key))).map(Backend.Stored::value);
    }

    void write(String user, Backend.Stored value) {
        long growth = bytes(value.value())
                - bytes(read(value.namespace(), value.key()).orElse(""));
        long after = Math.max(0, used.getOrDefault(user, 0L) + growth);
        if (growth > 0
                && after
                        > quota(user)
                                .orElseThrow(() ->
                                        new Fault(Fault.StorageCause.PERMISSION_DENIED, user + " has no account"))) {
            throw new Fault(Fault.StorageCause.QUOTA_EXCEEDED, user + " would use " + after + " bytes");
        }
        used.put(user, after);
        put(value);
    }

    List<Backend.Stored> contents() {
        return List.copyOf(values.values());
    }

    /** Empty for a user without an account. */
    public Optional<Long> quota(String user) {
        return Optional.ofNullable(quotas.get(user));
    }

    private void put(Backend.Stored value) {
        values.put(List.of(value.namespace(), value.key()), value);
    }

    private static long bytes(String text) {
        return text.getBytes(UTF_8).length;
    }
}
