package org.vmtck.machines.telltale.trace;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.vmtck.machines.telltale.api.AnyInstr;
import org.vmtck.machines.telltale.api.Config;
import org.vmtck.machines.telltale.api.Edge;
import org.vmtck.machines.telltale.api.Instr;
import org.vmtck.machines.telltale.api.LocalType;
import org.vmtck.machines.telltale.api.State;
import org.vmtck.machines.telltale.api.Value;
import org.vmtck.machines.telltale.vm.Execution;
import org.vmtck.machines.telltale.vm.Opcode;
import org.vmtck.machines.telltale.vm.Vm;

/** An instruction that is about to run, and the facts that its operands and the state yield for the catalogue's cues. */
final class Attempt {
    final AnyInstr instr;
    final Opcode opcode;
    final State.Coroutine self;
    final Set<String> facts = new HashSet<>();

    /** Of a message: its edge, and the label that the instruction or the type gives it. */
    Optional<Edge> edge = Optional.empty();

    String label = "";

    private final Execution execution;
    private final Vm vm;
    private final Map<String, List<Integer>> registers;

    Attempt(Execution execution, AnyInstr instr, Map<String, List<Integer>> registers) {
        this.instr = instr;
        this.opcode = Opcode.of(instr);
        this.self = execution.coroutine();
        this.execution = execution;
        this.vm = execution.vm();
        this.registers = registers;
        registers.forEach((field, indexes) -> indexes.forEach(index -> ofRegister(field, index)));
        is(
                "woken",
                self.blockedOn().filter(reason -> reason != State.Reason.SPAWN).isPresent());
        is("unpaid", Long.compareUnsigned(self.budget(), vm.config().instructionCost()) < 0);
        switch (opcode) {
            case SEND, OFFER -> ofMessage(true);
            case RECEIVE, CHOOSE -> ofMessage(false);
            case CLOSE ->
                endpoint("session").flatMap(it -> vm.snapshotOf(it.sid())).ifPresent(this::ofClosing);
            case TRANSFER -> ofTransfer();
            case TAG -> ofFact("fact");
            case CHECK -> ofFact("knowledge");
            case SPAWN -> ofSpawn((Instr.Spawn) instr);
            case INVOKE -> is("invokes-register", registers.values().stream().anyMatch(named -> !named.isEmpty()));
            case ACQUIRE -> ofLayer(((Instr.Acquire) instr).layer());
            case RELEASE -> ofLayer(((Instr.Release) instr).layer());
            case OPEN -> ofOpen((Instr.Open) instr);
            case HALT -> ofHalt();
            case NOMINAL_COMMAND, OPERATION_LIFECYCLE -> ofEndpoint(home());
            default -> {}
        }
    }

    /** Empty if its register is out of range. */
    Optional<Value> operand(String field) {
        return registers.getOrDefault(field, List.of()).stream()
                .filter(index -> index < self.registers().size())
                .map(self.registers()::get)
                .findFirst();
    }

    void is(String fact, boolean holds) {
        if (holds) {
            facts.add(fact);
        }
    }

    boolean has(String... anyOf) {
        return Stream.of(anyOf).anyMatch(facts::contains);
    }

    private void ofRegister(String field, int index) {
        String which = field.matches("chan|bundle|args") ? "side-register" : "register";
        is("out-of-range", index >= self.registers().size());
        is(which + "-at-limit", index >= self.registers().size() - 1);
        is("high-register", index > 1);
    }

    private <T extends Value> Optional<T> operand(String field, Class<T> kind) {
        is("wrong-kind", operand(field).filter(value -> !kind.isInstance(value)).isPresent());
        return operand(field).filter(kind::isInstance).map(kind::cast);
    }

    private Optional<Value.Endpoint> endpoint(String field) {
        Optional<Value.Endpoint> endpoint = operand(field, Value.Endpoint.class);
        endpoint.ifPresent(this::ofEndpoint);
        return endpoint;
    }

    private void ofEndpoint(Value.Endpoint endpoint) {
        is("unowned", !self.owned().contains(endpoint));
        is("foreign", !endpoint.equals(home()));
        is("other-role", !endpoint.role().equals(self.role()));
        is("other-session", endpoint.sid() != self.session());
        is(
                "closed",
                vm.snapshotOf(endpoint.sid())
                        .filter(session -> session.epoch() > 0)
                        .isPresent());
    }

    private void ofMessage(boolean sends) {
        Value.Endpoint endpoint =
                endpoint("chan").or(() -> self.owned().stream().findFirst()).orElse(home());
        LocalType type = typeOf(endpoint);
        is(
                "twin-arms",
                instr instanceof Instr.Choose it
                        && LocalTypes.repeats(
                                it.table().stream().map(Instr.Arm::label).toList()));
        if (sends && type instanceof LocalType.Send send) {
            ofBranches(send.branches());
            ofEdge(new Edge(endpoint.sid(), endpoint.role(), send.partner()));
        } else if (!sends && type instanceof LocalType.Recv recv) {
            ofBranches(recv.branches());
            ofEdge(new Edge(endpoint.sid(), recv.partner(), endpoint.role()));
        } else {
            facts.add("wrong-way");
        }
    }

    private void ofBranches(List<LocalType.Branch> branches) {
        List<String> labels = LocalTypes.labels(branches);
        label = instr instanceof Instr.Offer offer
                ? offer.label()
                : labels.stream().findFirst().orElse("");
        is("unknown-label", !labels.contains(label));
        is("no-branch", labels.isEmpty());
        is("one-branch", labels.size() == 1);
        is("twin-branches", LocalTypes.repeats(labels));
        is("annotated", branches.stream().anyMatch(branch -> branch.annotation().isPresent()));
    }

    private void ofEdge(Edge way) {
        State.Session session = vm.snapshotOf(way.sid()).orElseThrow();
        int held = session.buffers().stream()
                .filter(buffer -> way.equals(new Edge(way.sid(), buffer.sender(), buffer.receiver())))
                .mapToInt(buffer -> buffer.values().size())
                .sum();
        edge = Optional.of(way);
        is("queued", held > 0);
        is("fills", held + 1 >= vm.config().bufferCapacity());
        is("full", held >= Math.max(1, vm.config().bufferCapacity()));
        is(
                "no-partner",
                way.sender().equals(way.receiver())
                        || !session.roles().containsAll(List.of(way.sender(), way.receiver())));
    }

    private void ofClosing(State.Session session) {
        is(
                "unfinished",
                !session.buffers().isEmpty()
                        || session.types().values().stream()
                                .flatMap(Optional::stream)
                                .anyMatch(type -> !(type instanceof LocalType.End)));
    }

    private void ofOpen(Instr.Open open) {
        is(
                "few-handlers",
                open.handlers().size() < open.dsts().size() * open.dsts().size());
        is(
                "spare-handlers",
                open.handlers().size() > open.dsts().size() * open.dsts().size());
        is(
                "other-roles",
                !open.roles()
                        .equals(open.dsts().stream()
                                .map(Instr.Destination::role)
                                .toList()));
    }

    private void ofLayer(String layer) {
        List<Config.GuardLayer> listed = vm.config().guardLayers();
        is("no-layers", listed.isEmpty());
        is("unlisted", !listed.contains(new Config.GuardLayer(layer, true)));
        is("inactive-layers", listed.stream().anyMatch(each -> !each.active()));
    }

    private void ofTransfer() {
        endpoint("endpoint")
                .ifPresent(it -> is(
                        "known",
                        self.facts().stream().anyMatch(fact -> fact.endpoint().equals(it))));
        operand("target", Value.Nat.class).map(Value.Nat::value).ifPresent(id -> {
            if (Long.compareUnsigned(id, vm.coroutineCount()) >= 0) {
                facts.add("no-target");
            } else {
                State.Coroutine target = vm.coroutine(id.intValue());
                is("other-session", target.session() != self.session());
                is(
                        "odd-target",
                        id == execution.id()
                                || target.session() != self.session()
                                || target.status() == State.Status.DONE
                                || target.status() == State.Status.FAULTED);
            }
        });
    }

    private void ofFact(String field) {
        if (operand(field).orElse(Value.UNIT) instanceof Value.Prod pair
                && pair.first() instanceof Value.Endpoint endpoint
                && pair.second() instanceof Value.Str text) {
            ofEndpoint(endpoint);
            is("known", self.facts().contains(new State.Fact(endpoint, text.value())));
            List<String> roles =
                    vm.snapshotOf(endpoint.sid()).map(State.Session::roles).orElse(List.of());
            operand("target", Value.Str.class).ifPresent(role -> is("no-target", !roles.contains(role.value())));
        } else {
            is("wrong-kind", operand(field).isPresent());
        }
    }

    private void ofSpawn(Instr.Spawn spawn) {
        is("no-room", vm.coroutineCount() >= vm.config().maxCoroutines());
        is("spare-arguments", spawn.args().size() > self.registers().size());
        is(
                "moves-arguments",
                IntStream.range(0, spawn.args().size())
                        .anyMatch(i -> spawn.args().get(i).value() != i));
    }

    private void ofHalt() {
        is("homeless", !self.owned().contains(home()));
        is("unfinished", self.owned().stream().anyMatch(it -> !(typeOf(it) instanceof LocalType.End)));
    }

    Value.Endpoint home() {
        return new Value.Endpoint(self.session(), self.role());
    }

    /** End, if it has none. */
    private LocalType typeOf(Value.Endpoint endpoint) {
        return vm.snapshotOf(endpoint.sid())
                .flatMap(session -> session.types().getOrDefault(endpoint.role(), Optional.empty()))
                .orElseGet(LocalType.End::new);
    }
}
