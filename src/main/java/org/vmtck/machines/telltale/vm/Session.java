package org.vmtck.machines.telltale.vm;

import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.vmtck.machines.telltale.api.Config;
import org.vmtck.machines.telltale.api.Edge;
import org.vmtck.machines.telltale.api.Instr;
import org.vmtck.machines.telltale.api.LocalType;
import org.vmtck.machines.telltale.api.State;

/** The roles of one protocol run, their types, and the buffers between them. */
final class Session {

    private final Config config;
    private final List<String> roles;
    private final Optional<TypedEdges> typed;
    private final Set<Instr.Binding> handlers;
    private final Map<String, TypeEntry> types = new HashMap<>();
    private final Map<Edge, Buffer> buffers = new LinkedHashMap<>();
    private int epoch;

    Session(List<Instr.Declaration> declared, List<Instr.Binding> handlers, Config config, Dialect dialect) {
        this.config = config;
        this.roles = declared.stream().map(Instr.Declaration::role).toList();
        this.typed = dialect.hasTypedEdgesOnly() ? Optional.of(TypedEdges.of(declared)) : Optional.empty();
        this.handlers = Collections.unmodifiableSet(
                new LinkedHashSet<>(typed.isPresent() ? typed.get().kept(handlers) : handlers));
        declared.forEach(each -> types.put(each.role(), TypeEntry.of(each.type())));
    }

    /** Whether it leads from one of the roles to another. */
    static boolean joins(List<String> roles, Instr.Route route) {
        return !route.sender().equals(route.receiver()) && roles.containsAll(List.of(route.sender(), route.receiver()));
    }

    boolean isActive() {
        return epoch == 0;
    }

    Optional<LocalType> type(String role) {
        return Optional.ofNullable(types.get(role)).map(TypeEntry::current);
    }

    void advance(String role, LocalType continuation) {
        types.computeIfPresent(role, (unused, entry) -> entry.advance(continuation));
    }

    void deleteType(String role) {
        types.remove(role);
    }

    /** Each is made at its first use, since their count grows with the square of the roles. */
    Optional<Buffer> buffer(Edge edge) {
        Instr.Route route = new Instr.Route(edge.sender(), edge.receiver());
        boolean exists = isActive() && (typed.isPresent() ? typed.get().routes().contains(route) : joins(roles, route));
        return exists ? Optional.of(buffers.computeIfAbsent(edge, unused -> new Buffer(config))) : Optional.empty();
    }

    boolean holdsSomethingFor(String role) {
        return filled().anyMatch(buffer -> buffer.getKey().receiver().equals(role));
    }

    /** Answers the new epoch. */
    int close() {
        buffers.clear();
        return ++epoch;
    }

    State.Session snapshot() {
        Map<String, Optional<LocalType>> current = new LinkedHashMap<>();
        roles.forEach(role -> current.put(role, type(role)));
        Set<State.Buffer> held = filled().map(each -> new State.Buffer(
                        each.getKey().sender(), each.getKey().receiver(), List.copyOf(each.getValue().values)))
                .collect(Collectors.toCollection(LinkedHashSet::new));
        return new State.Session(
                isActive() ? State.SessionStatus.ACTIVE : State.SessionStatus.CLOSED,
                epoch,
                roles,
                Collections.unmodifiableMap(current),
                Collections.unmodifiableSet(held),
                handlers);
    }

    private Stream<Map.Entry<Edge, Buffer>> filled() {
        return buffers.entrySet().stream()
                .filter(buffer -> !buffer.getValue().values.isEmpty());
    }
}
