package org.vmtck.machines.telltale.vm;

import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.vmtck.machines.telltale.api.AnyEvent;
import org.vmtck.machines.telltale.api.Event;
import org.vmtck.machines.telltale.api.FaultClass;
import org.vmtck.machines.telltale.api.Instr;
import org.vmtck.machines.telltale.api.State;
import org.vmtck.machines.telltale.api.Value;

/** The beginning and the end of sessions and coroutines: Open, Close, Spawn and Halt. */
record Lifecycle(Vm vm, Coroutine self) {
    Effect open(Instr.Open it) {
        List<String> roles =
                it.localTypes().stream().map(Instr.Declaration::role).toList();
        Set<Instr.Route> bound =
                it.handlers().stream().map(Instr.Binding::route).collect(Collectors.toSet());
        Faults.require(
                roles.equals(it.dsts().stream().map(Instr.Destination::role).toList()),
                FaultClass.CLOSE,
                "local_types and dsts name different roles");
        Faults.require(
                !roles.isEmpty() && Set.copyOf(roles).size() == roles.size(),
                FaultClass.SPECULATION,
                "the roles are none, or one is repeated");
        Faults.require(
                needingHandlers(it.localTypes(), roles).allMatch(bound::contains),
                FaultClass.SPECULATION,
                "an edge has no handler");
        int sid = vm.open(it.localTypes(), it.handlers());
        it.dsts().forEach(each -> self.read(each.dst()));
        for (Instr.Destination each : it.dsts()) {
            Value.Endpoint endpoint = new Value.Endpoint(sid, each.role());
            self.write(each.dst(), endpoint);
            self.owned.add(endpoint);
        }
        return Effect.of(new Event.Opened(vm.tick, sid, it.roles().isEmpty() ? roles : it.roles()));
    }

    /** OPEN.5, or else OPEN.3. */
    private Stream<Instr.Route> needingHandlers(List<Instr.Declaration> declared, List<String> roles) {
        return vm.dialect.hasTypedEdgesOnly()
                ? TypedEdges.of(declared).routes().stream()
                : roles.stream().flatMap(from -> everyRoute(from, roles));
    }

    private static Stream<Instr.Route> everyRoute(String from, List<String> roles) {
        return roles.stream().map(to -> new Instr.Route(from, to));
    }

    Effect close(Instr.Close it) {
        Value.Endpoint endpoint = self.endpointIn(it.session());
        Faults.require(self.owned.contains(endpoint), FaultClass.CLOSE, "the coroutine does not own the endpoint");
        int epoch = vm.session(endpoint.sid()).orElseThrow().close();
        AnyEvent closed = new Event.Closed(vm.tick, endpoint.sid());
        AnyEvent advanced = new Event.EpochAdvanced(vm.tick, endpoint.sid(), epoch);
        Effect effect = vm.dialect.recordsEndings()
                ? Effect.of(closed, new LaterEvent.SessionTerminal(vm.tick, endpoint.sid()), advanced)
                : Effect.of(closed, advanced);
        return effect.then(() -> vm.deleteType(endpoint));
    }

    Effect spawn(Instr.Spawn it) {
        List<Value> arguments = it.args().stream().map(self::read).toList();
        Coroutine child = vm.start(self.program, self.home, false);
        Collections.copy(child.registers, arguments.subList(0, Math.min(arguments.size(), child.registers.size())));
        child.pc = it.target();
        return Effect.of();
    }

    /** Its event does not pass the gate. */
    Effect halt() {
        self.operations.checkEnded();
        self.become(State.Status.DONE);
        self.owned.stream().findFirst().ifPresent(vm::deleteType); // HALT.3
        vm.trace.add(new Event.Halted(vm.tick, self.id));
        return Effect.of().goingTo(self.pc);
    }
}
