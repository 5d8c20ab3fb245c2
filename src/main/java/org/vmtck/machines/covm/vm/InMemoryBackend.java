package org.vmtck.machines.covm.vm;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.vmtck.machines.covm.api.Backend;
import org.vmtck.machines.covm.api.Fault;

/** A backend that lasts as long as its VM. */
public final class InMemoryBackend implements StorageBackend {
    private final Map<String, Long> quotas;
    private final Map<String, Long> used = new HashMap<>();
    private final Map<List<String>, Backend.Stored> values = new LinkedHashMap<>();

    public InMemoryBackend(Backend initial) {
        this.quotas = initial.quotas();
        initial.values().forEach(this::put);
    }

    @Override
    public Optional<String> read(String namespace, String key) {
        return Optional.ofNullable(values.get(List.of(namespace, key))).map(Backend.Stored::value);
    }

    @Override
    public void write(String user, Backend.Stored value) {
        long growth = bytes(value.value())
                - bytes(read(value.namespace(), value.key()).orElse(""));
        long after = Math.max(0, used.getOrDefault(user, 0L) + growth);
        if (growth > 0 && after > quota(user)) {
            throw new Fault(Fault.StorageCause.QUOTA_EXCEEDED, user + " would use " + after + " bytes");
        }
        used.put(user, after);
        put(value);
    }

    @Override
    public List<Backend.Stored> contents() {
        return List.copyOf(values.values());
    }

    private long quota(String user) {
        return Optional.ofNullable(quotas.get(user))
                .orElseThrow(() -> new Fault(Fault.StorageCause.PERMISSION_DENIED, user + " has no account"));
    }

    private void put(Backend.Stored value) {
        values.put(List.of(value.namespace(), value.key()), value);
    }

    private static long bytes(String text) {
        return text.getBytes(UTF_8).length;
    }
}
