package org.vmtck.machines.telltale.vm;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.vmtck.machines.telltale.api.Instr;
import org.vmtck.machines.telltale.api.LocalType;

/** The edges between different roles of a session that its local types name anywhere. */
record TypedEdges(Set<Instr.Route> routes) {
    static TypedEdges of(List<Instr.Declaration> declared) {
        List<String> roles = declared.stream().map(Instr.Declaration::role).toList();
        return new TypedEdges(declared.stream()
                .flatMap(each -> named(each.role(), each.type()))
                .filter(route -> Session.joins(roles, route))
                .collect(Collectors.toSet()));
    }

    /** OPEN.5: the first for each edge. */
    List<Instr.Binding> kept(List<Instr.Binding> handlers) {
        Set<Instr.Route> unbound = new HashSet<>(routes);
        return handlers.stream().filter(each -> unbound.remove(each.route())).toList();
    }

    private static Stream<Instr.Route> named(String role, LocalType type) {
        if (type instanceof LocalType.Send send) {
            return named(role, new Instr.Route(role, send.partner()), send.branches());
        }
        if (type instanceof LocalType.Recv recv) {
            return named(role, new Instr.Route(recv.partner(), role), recv.branches());
        }
        return type instanceof LocalType.Mu mu ? named(role, mu.body()) : Stream.empty();
    }

    private static Stream<Instr.Route> named(String role, Instr.Route first, List<LocalType.Branch> branches) {
        return Stream.concat(Stream.of(first), branches.stream().flatMap(each -> named(role, each.continuation())));
    }
}
