package org.vmtck.machines.robosharp.fuzz;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.vmtck.base.data.Data;
import org.vmtck.base.shape.Matchers;
import org.vmtck.base.text.Words;
import org.vmtck.machines.robosharp.api.Fault;
import org.vmtck.machines.robosharp.api.FaultClass;
import org.vmtck.machines.robosharp.api.State;
import org.vmtck.machines.robosharp.api.Value;
import org.vmtck.machines.robosharp.api.World;
import org.vmtck.machines.robosharp.trace.Observation;
import org.vmtck.machines.robosharp.trace.Signature;
import org.vmtck.machines.robosharp.vm.Builtin;
import org.vmtck.machines.robosharp.vm.CallFrame;
import org.vmtck.machines.robosharp.vm.Execution;
import org.vmtck.machines.robosharp.vm.Instruction;
import org.vmtck.machines.robosharp.vm.Opcode;
import org.vmtck.machines.robosharp.vm.Tracer;
import org.vmtck.spec.Cell;
import org.vmtck.tools.fuzz.Leanings;

/** Watches each instruction of the reference for anything that a lawful runtime could do otherwise. */
final class Audit implements Tracer {
    private static final int SHORT_DIGITS = 6;

    final List<Cell> cells = new ArrayList<>();
    final Set<String> telling = new TreeSet<>();
    final Set<String> settingUp = new TreeSet<>();
    final List<State.Place> path = new ArrayList<>();

    /** Those that the faulting instruction might have had instead. Every later reply repeats its fault. */
    final List<FaultClass> otherFaults = new ArrayList<>();

    /** For each line of stdout, a pattern of the other ways in which it may be spelled, if there are any. */
    private final List<Optional<String>> spellings = new ArrayList<>();

    private final Leanings leanings;
    private final IdentityHashMap<CallFrame, Set<Integer>> stored = new IdentityHashMap<>();

    Audit(Leanings leanings) {
        this.leanings = leanings;
    }

    @Override
    public void perform(Execution execution, Instruction it) {
        Observation observed = Observation.before(execution, it);
        path.add(execution.current());
        ofKinds(observed);
        ofMeaning(observed, execution).ifPresent(leanings::fromNowOn);
        Optional<World> before =
                Optional.of(execution).filter(unused -> mayActInVain(it)).map(Audit::world);
        Optional<Value> printed = printed(it, execution);
        Optional<Fault> fault = observed.perform(execution);
        before.filter(world -> world.equals(world(execution))).ifPresent(same -> leanings.fromNowOn("CALL_BUILTIN.4"));
        printed.filter(unused -> fault.isEmpty()).ifPresent(value -> spellings.add(otherSpellings(value)));
        cells.addAll(observed.cells(fault));
        String name = it.opcode() == Opcode.CALL_BUILTIN
                ? Builtin.BY_ID.get(it.a()).text()
                : it.opcode().text();
        boolean isPlumbing = name.startsWith("Push") || name.equals("print") || name.equals("Return");
        (isPlumbing && fault.isEmpty() ? settingUp : telling)
                .add(name
                        + fault.flatMap(Fault::faultClass)
                                .map(refusal -> " with " + Words.camel(refusal))
                                .orElse(""));
        if (fault.isPresent()) {
            boolean holdsOneFault = observed.operands().size() <= 1
                    && it.opcode() != Opcode.CALL_BUILTIN
                    && (Signature.of(it.opcode()).operands().size() <= 1 && it.opcode() != Opcode.STORE_LOCAL);
            if (!holdsOneFault && !leanings.allow("TYPE.6")) {
                otherFaults.addAll(Signature.of(it.opcode()).faults());
            }
            throw fault.get();
        }
    }

    /** The lines of stdout, with a matcher for each whose spelling is open. */
    Data loosen(List<Data> lines) {
        return new Data.Items(IntStream.range(0, lines.size())
                .mapToObj(i -> spellings
                        .get(i)
                        .<Data>map(pattern -> Data.field(Matchers.MATCHES, pattern))
                        .orElse(lines.get(i)))
                .toList());
    }

    private Optional<String> otherSpellings(Value value) {
        if (value instanceof Value.Bool bool) {
            return when(!leanings.allow("PRINT.6"), "(?i)" + bool.value());
        }
        if (value instanceof Value.Number number && !isShort(number.value())) {
            double size = Math.abs(number.value());
            return when(!leanings.allow(size >= 1e-4 && size < 1e15 ? "PRINT.3" : "PRINT.4"), ".+");
        }
        return Optional.empty();
    }

    // PRINT.7
    private static boolean isShort(double number) {
        BigDecimal digits = BigDecimal.valueOf(number).stripTrailingZeros();
        return Math.abs(number) >= 0.1
                && digits.scale() > 0
                && digits.scale() < SHORT_DIGITS
                && digits.precision() <= SHORT_DIGITS;
    }

    private static Optional<Value> printed(Instruction it, Execution execution) {
        List<Value> stack = execution.frame().stack();
        return calls(it, Builtin.PRINT) && !stack.isEmpty()
                ? Optional.of(stack.get(stack.size() - 1)).filter(top -> !(top instanceof Value.Array))
                : Optional.empty();
    }

    private static boolean mayActInVain(Instruction it) {
        return calls(it, Builtin.MOVE) || calls(it, Builtin.PICK) || calls(it, Builtin.DROP);
    }

    private static boolean calls(Instruction it, Builtin builtin) {
        return it.opcode() == Opcode.CALL_BUILTIN && Builtin.BY_ID.get(it.a()) == builtin;
    }

    private static World world(Execution execution) {
        return execution.state().world();
    }

    private void ofKinds(Observation observed) {
        List<String> wanted = Signature.of(observed.instruction().opcode()).operands();
        for (int i = 0; i < observed.operands().size(); i++) {
            String given = wanted.get(i) + " " + observed.kinds().get(i);
            Optional.ofNullable(
                            Map.of("Int Number", "TYPE.2", "Bool Int", "TYPE.4", "Number Int", "CONV_NUMBER_TO_INT.3")
                                    .get(given))
                    .ifPresent(leanings::fromNowOn);
        }
    }

    private Optional<String> ofMeaning(Observation observed, Execution execution) {
        Instruction it = observed.instruction();
        List<Long> ints = observed.operands().stream()
                .filter(Value.Int.class::isInstance)
                .map(each -> (long) ((Value.Int) each).value())
                .toList();
        List<Value> stack = execution.frame().stack();
        Value top = stack.isEmpty() ? new Value.Int(0) : stack.get(stack.size() - 1);
        Set<Integer> written = stored.computeIfAbsent(execution.frame(), unused -> new HashSet<>());
        return switch (it.opcode()) {
            case ADD, SUB, MUL ->
                when(
                        ints.size() == 2
                                && overflows(
                                        it.opcode() == Opcode.MUL
                                                ? ints.get(0) * ints.get(1)
                                                : ints.get(0) + (it.opcode() == Opcode.ADD ? 1 : -1) * ints.get(1)),
                        "OVERFLOW.1");
            case NEG -> when(ints.size() == 1 && overflows(-ints.get(0)), "OVERFLOW.1");
            case DIV ->
                when(ints.equals(List.of((long) Integer.MIN_VALUE, -1L)), "DIV.5")
                        .or(() -> when(ints.stream().anyMatch(each -> each < 0), "DIV.3"));
            case PUSH_BOOL -> when(it.a() != 0 && it.a() != 1, "PUSH_BOOL.2");
            case CONV_NUMBER_TO_INT ->
                when(
                        top instanceof Value.Number number && number.value() != (int) number.value(),
                        "CONV_NUMBER_TO_INT.3");
            case STORE_LOCAL -> when(written.add(it.a()) && it.a() < 0 && stack.isEmpty(), "TYPE.6");
            case LOAD_LOCAL ->
                when(
                        !written.contains(it.a())
                                && it.a()
                                        >= execution
                                                .executable()
                                                .functions()
                                                .get(execution.current().function())
                                                .parameterCount(),
                        "FRAME.4");
            case ARRAY_SET, ARRAY_ADD -> when(!(top instanceof Value.Int), "TYPE.7");
            case NEW_INT_ARRAY -> when(ints.size() == 1 && ints.get(0) < 0, "NEW_INT_ARRAY.2");
            case CALL_BUILTIN -> ofBuiltin(Builtin.BY_ID.get(it.a()), it.b(), top);
            default -> Optional.empty();
        };
    }

    private Optional<String> ofBuiltin(Builtin builtin, int count, Value top) {
        if (builtin == Builtin.DROP) {
            leanings.fromNowOn("DROP.2");
        }
        return when(count != builtin.arguments(), "CALL_BUILTIN.3")
                .or(() -> when(builtin == Builtin.PRINT && top instanceof Value.Array, "PRINT.5"))
                .or(() -> when(builtin == Builtin.ADD && !(top instanceof Value.Int), "TYPE.7"));
    }

    private static boolean overflows(long exact) {
        return exact != (int) exact;
    }

    private static Optional<String> when(boolean leans, String convention) {
        return leans ? Optional.of(convention) : Optional.empty();
    }
}
