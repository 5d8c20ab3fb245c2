package org.vmtck.machines.covm.vm;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.vmtck.machines.covm.api.AuthContext;
import org.vmtck.machines.covm.api.Backend;
import org.vmtck.machines.covm.api.Fault;
import org.vmtck.machines.covm.api.FaultClass;

/** What the host gives a VM: who runs it, its storage, and the time. */
public final class Host {
    private Optional<AuthContext> auth = Optional.empty();
    private Optional<StorageBackend> backend = Optional.of(new StorageBackend(Backend.EMPTY));
    private String namespace = "default";
    private long now;

    public void setAuth(Optional<AuthContext> auth) {
        this.auth = auth;
    }

    public void setBackend(Optional<Backend> backend) {
        this.backend = backend.map(StorageBackend::new);
    }

    public void setNamespace(String namespace) {
        this.namespace = namespace;
    }

    public void setTime(long unixSeconds) {
        this.now = unixSeconds;
    }

    public Optional<AuthContext> auth() {
        return auth;
    }

    public Optional<StorageBackend> backend() {
        return backend;
    }

    public String namespace() {
        return namespace;
    }

    void store(String key, double value) {
        StorageBackend storage = available();
        storage.write(
                permitted(Set.of("writer", "admin")), new Backend.Stored(namespace(), key, Numbers.stored(value)));
    }

    double load(String key) {
        StorageBackend storage = available();
        permitted(Set.of("reader", "writer", "admin"));
        String text = storage.read(namespace(), key)
                .orElseThrow(() -> new Fault(Fault.StorageCause.NOT_FOUND, "nothing is stored under " + key));
        return Numbers.parse(text)
                .orElseThrow(() -> new Fault(Fault.StorageCause.NOT_A_NUMBER, "no number is stored under " + key));
    }

    List<Backend.Stored> stored() {
        return backend().map(StorageBackend::contents).orElse(List.of());
    }

    Identities identities() {
        return new Identities(
                auth().orElseThrow(
                                () -> new Fault(FaultClass.IDENTITY_CONTEXT_UNAVAILABLE, "there is no auth context")),
                now);
    }

    private StorageBackend available() {
        return backend().orElseThrow(() -> new Fault(FaultClass.STORAGE_UNAVAILABLE, "there is no storage backend"));
    }

    /** Answers the user, who must hold one of the roles. */
    private String permitted(Set<String> roles) {
        return auth().filter(context -> context.roles().stream()
                        .anyMatch(held -> held.equals(new AuthContext.Role("global", "admin"))
                                || (held.namespace().equals(namespace()) && roles.contains(held.role()))))
                .orElseThrow(() -> new Fault(
                        Fault.StorageCause.PERMISSION_DENIED, "the user has no role for this in " + namespace))
                .user();
    }
}
