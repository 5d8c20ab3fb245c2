package org.vmtck.machines.robosharp.trace;

import java.math.BigDecimal;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.vmtck.base.data.Data;
import org.vmtck.base.shape.Matchers;
import org.vmtck.base.text.Words;
import org.vmtck.machines.robosharp.api.Fault;
import org.vmtck.machines.robosharp.api.FaultClass;
import org.vmtck.machines.robosharp.api.Value;
import org.vmtck.machines.robosharp.api.World;
import org.vmtck.machines.robosharp.protocol.Replies;
import org.vmtck.machines.robosharp.vm.Builtin;
import org.vmtck.machines.robosharp.vm.Execution;
import org.vmtck.machines.robosharp.vm.Grid;
import org.vmtck.machines.robosharp.vm.Instruction;
import org.vmtck.machines.robosharp.vm.Tracer;
import org.vmtck.spec.Protocol;
import org.vmtck.spec.Trace;

/** Watches the instructions of one run, from its load on. */
final class Observer implements Tracer {
    private static final int SHORT_DIGITS = 6;

    private final Trace trace;
    private final boolean isInTheDefaultWorld;

    /** For each frame, the slots that hold an argument or a stored value. */
    private final Deque<Set<Integer>> written = new ArrayDeque<>(List.of(new HashSet<>()));

    /** For each line of stdout, a pattern if the trusted rules leave its spelling open. */
    private final List<Optional<String>> spellings = new ArrayList<>();

    /** Those that the faulting instruction might have had instead. Every later reply repeats its fault. */
    private Set<FaultClass> otherFaults = Set.of();

    /** The fields that are as they were at the first action in vain, where a lawful runtime may have stopped. */
    private final Set<String> unchanged = new HashSet<>();

    private boolean mayHaveStopped;
    private int keysHeld;
    private boolean mayHaveDroppedNoKey;
    private boolean hasAnArray;

    Observer(Trace trace, boolean isInTheDefaultWorld) {
        this.trace = trace;
        this.isInTheDefaultWorld = isInTheDefaultWorld;
    }

    @Override
    public void perform(Execution execution, Instruction it) {
        Observation observed = Observation.before(execution, it);
        Set<String> facts = observed.facts();
        ofFrame(execution, observed, facts);
        Optional<World> before = it.builtin().flatMap(builtin -> ofWorld(execution.grid(), builtin, facts));
        try {
            execution.perform(it);
        } catch (Fault fault) {
            ofFault(observed, fault.faultClass().orElseThrow(), facts);
            ran(observed, fault.faultClass(), facts);
            throw fault;
        }
        before.ifPresent(
                world -> ofAction(observed.name(), world, execution.grid().snapshot(), facts));
        ofEffect(observed);
        ran(observed, Optional.empty(), facts);
    }

    /** Leaves open what the run so far leaves open of a reply. */
    void loosen(Data.Fields reply) {
        otherFaults.forEach(trace::alsoFaults);
        if (mayHaveDroppedNoKey) {
            trace.decidesField("items", "DROP.2");
        }
        List<Data> lines = new ArrayList<>(reply.items("stdout"));
        for (int i = 0; i < Math.min(lines.size(), spellings.size()); i++) {
            lines.set(
                    i,
                    spellings
                            .get(i)
                            .<Data>map(open -> Data.field(Matchers.MATCHES, open))
                            .orElse(lines.get(i)));
        }
        trace.loosen(fixed -> fixed.has("stdout") ? fixed.with("stdout", new Data.Items(lines)) : fixed);
        if (mayHaveStopped) {
            String fault = reply.has(Protocol.FAULT) ? Protocol.ANY_FAULT : Protocol.MAYBE_FAULT;
            reply.map().keySet().stream()
                    .filter(field -> !unchanged.contains(field))
                    .forEach(trace::unspecified);
            trace.loosen(fixed -> fixed.with(Protocol.FAULT, fault));
        }
    }

    private void ran(Observation observed, Optional<FaultClass> fault, Set<String> facts) {
        trace.ran(trace.site(observed::site), observed.cells(fault), facts);
        String name = observed.name();
        boolean isPlumbing = name.startsWith("Push") || name.equals("print") || name.equals("Return");
        trace.trait(
                name + fault.map(thrown -> " with " + Words.camel(thrown)).orElse(""),
                fault.isPresent() || !isPlumbing);
    }

    private void ofFrame(Execution execution, Observation observed, Set<String> facts) {
        Instruction it = observed.it();
        int slots =
                execution.executable().functions().get(observed.at().function()).localSlotCount();
        boolean isSlot = it.a() >= 0 && it.a() < slots;
        facts.add(written.size() > 1 ? "in-callee" : "in-entry");
        facts.add(execution.frame().stack().size() > observed.wanted().size() ? "beneath" : "");
        facts.add(observed.wanted().isEmpty() ? "" : "pops");
        facts.add(
                switch (it.opcode()) {
                    case LOAD_LOCAL -> isSlot && !written.getLast().contains(it.a()) ? "unset" : "";
                    case STORE_LOCAL -> isSlot ? "" : "no-slot";
                    case CALL -> slots > 0 ? "locals" : "";
                    case CALL_BUILTIN -> it.b() == observed.wanted().size() ? "" : "miscounted";
                    default -> "";
                });
    }

    /** Notes what stands on the tile that the builtin minds. Answers the world, if the builtin may change it. */
    private Optional<World> ofWorld(Grid grid, Builtin builtin, Set<String> facts) {
        if (!grid.hasARobot()) {
            return Optional.empty();
        }
        Optional<World.Tile> minded = switch (builtin) {
            case MOVE, FRONT_IS_CLEAR -> Optional.of(grid.neighbour(Grid.FRONT));
            case LEFT_IS_CLEAR -> Optional.of(grid.neighbour(Grid.LEFT));
            case RIGHT_IS_CLEAR -> Optional.of(grid.neighbour(Grid.RIGHT));
            case PICK, DROP, TURN_LEFT, TURN_RIGHT -> Optional.of(grid.robot().tile());
            default -> Optional.empty();
        };
        return minded.map(tile -> {
            World world = grid.snapshot();
            facts.add(isInTheDefaultWorld ? "default-world" : "");
            facts.add(grid.terrainAt(tile) == '#' ? "wall" : grid.terrainAt(tile) == 'G' ? "goal" : "");
            facts.add(grid.robot().inventory() > 0 ? "carrying" : "");
            facts.add(world.actors().stream().anyMatch(actor -> actor.tile().equals(tile)) ? "actor" : "");
            world.items().stream()
                    .filter(item -> item.tile().equals(tile))
                    .forEach(item -> facts.add(Words.camel(item.kind())));
            return world;
        });
    }

    private void ofAction(String name, World before, World after, Set<String> facts) {
        if (!before.equals(after)) {
            unchanged.remove("robot");
            unchanged.remove(before.items().equals(after.items()) ? "" : "items");
            keysHeld += name.equals("pick") && facts.contains("Key") ? 1 : 0;
            mayHaveDroppedNoKey |= name.equals("drop")
                    && keysHeld-- < Replies.robot(before).orElseThrow().inventory();
        } else if (!name.endsWith("IsClear") && !trace.trusts("CALL_BUILTIN.4") && !mayHaveStopped) {
            mayHaveStopped = true;
            unchanged.addAll(List.of("robot", "items", "terrain", "goal", "stdout", "stdout_at"));
        }
    }

    private void ofEffect(Observation observed) {
        Instruction it = observed.it();
        switch (observed.name()) {
            case "StoreLocal" -> written.getLast().add(it.a());
            case "Call" -> written.addLast(IntStream.range(0, it.b()).boxed().collect(Collectors.toSet()));
            case "Return" -> written.removeLast();
            case "NewArray", "NewIntArray" -> {
                trace.decidesIf(hasAnArray, "HEAP.1");
                hasAnArray = true;
            }
            case "print" -> {
                if (!(observed.top() instanceof Value.Array)) {
                    spellings.add(otherSpellings(observed.top()));
                    unchanged.removeAll(List.of("stdout", "stdout_at"));
                }
            }
            default -> {}
        }
    }

    private void ofFault(Observation observed, FaultClass fault, Set<String> facts) {
        Set<FaultClass> held = observed.faultsHeld();
        held.add(facts.contains("no-slot") ? FaultClass.INVALID_LOCAL_SLOT : fault);
        if (held.size() > 1 && !trace.trusts("TYPE.6")) {
            otherFaults = held;
        }
        trace.decidesIf(fault == FaultClass.STACK_UNDERFLOW && written.size() > 1, "FRAME.1");
    }

    private Optional<String> otherSpellings(Value value) {
        if (value instanceof Value.Bool bool && !trace.trusts("PRINT.6")) {
            return Optional.of("(?i)" + bool.value());
        }
        return value instanceof Value.Number number && !trace.trusts(ruleOfPrinting(number.value()))
                ? Optional.of(".+")
                : Optional.empty();
    }

    private static String ruleOfPrinting(double number) {
        double size = Math.abs(number);
        BigDecimal digits = BigDecimal.valueOf(size).stripTrailingZeros();
        if (size >= 0.1 && digits.scale() > 0 && digits.scale() < SHORT_DIGITS && digits.precision() <= SHORT_DIGITS) {
            return "PRINT.7";
        }
        return size >= 1e-4 && size < 1e15 ? "PRINT.3" : "PRINT.4";
    }
}
