package org.vmtck.machines.robosharp.trace;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.vmtck.machines.robosharp.api.FaultClass;
import org.vmtck.machines.robosharp.api.State;
import org.vmtck.machines.robosharp.api.Value;
import org.vmtck.machines.robosharp.vm.Builtin;
import org.vmtck.machines.robosharp.vm.Executable;
import org.vmtck.machines.robosharp.vm.Execution;
import org.vmtck.machines.robosharp.vm.Instruction;
import org.vmtck.machines.robosharp.vm.Opcode;
import org.vmtck.spec.Cell;

/**
 * One instruction as it is about to run on the reference.
 *
 * @param wanted the kind of each value that it pops, the deepest first
 * @param given as many of those as the stack holds
 */
record Observation(Instruction it, State.Place at, List<String> wanted, List<Value> given) {
    private static final List<String> DIRECTIONS = List.of("taken", "not taken");
    private static final List<String> OF_THREE = List.of("array", "index", "value");

    static Observation before(Execution execution, Instruction it) {
        Executable.CompiledFunction function =
                execution.executable().functions().get(execution.current().function());
        List<String> wanted = switch (it.opcode()) {
            case CALL -> Collections.nCopies(it.b(), Signature.ANY);
            case RETURN -> Collections.nCopies(function.returnsVoid() ? 0 : 1, Signature.ANY);
            case CALL_BUILTIN -> Signature.of(it.builtin().orElseThrow()).operands();
            default -> Signature.of(it.opcode()).operands();
        };
        List<Value> stack = execution.frame().stack();
        List<Value> given = List.copyOf(stack.subList(Math.max(0, stack.size() - wanted.size()), stack.size()));
        return new Observation(it, execution.current(), wanted, given);
    }

    /** Its row of the matrix. Three operands make too many cells together, so each of those counts on its own. */
    static Stream<Cell> cellsOf(Opcode opcode) {
        String name = opcode.text();
        int arity = Signature.of(opcode).operands().size();
        Stream<String> types = opcode == Opcode.CALL_BUILTIN
                ? Builtin.BY_ID.stream().map(Builtin::text)
                : OF_THREE.stream()
                        .filter(unused -> arity == OF_THREE.size())
                        .flatMap(operand -> Signature.KINDS.stream().map(kind -> operand + ": " + kind));
        return Stream.of(
                        Stream.of(Cell.of(name, Optional.empty())),
                        Cell.ofTypes(name, Signature.KINDS, arity),
                        types.map(label -> new Cell(name, Cell.Kind.TYPES, label)),
                        DIRECTIONS.stream()
                                .filter(unused -> opcode.isJump() && arity > 0)
                                .map(direction -> new Cell(name, Cell.Kind.BRANCH, direction)),
                        Signature.of(opcode).faults().map(fault -> Cell.of(name, Optional.of(fault))))
                .flatMap(cells -> cells);
    }

    List<Cell> cells(Optional<FaultClass> fault) {
        String name = it.opcode().text();
        List<Cell> cells = new ArrayList<>(List.of(Cell.of(name, fault)));
        List<String> kinds = kinds();
        int arity = Signature.of(it.opcode()).operands().size();
        if (arity == OF_THREE.size() && !isShort()) {
            IntStream.range(0, arity)
                    .forEach(i -> cells.add(new Cell(name, Cell.Kind.TYPES, OF_THREE.get(i) + ": " + kinds.get(i))));
        } else if (arity > 0 && !isShort()) {
            cells.add(new Cell(name, Cell.Kind.TYPES, kinds));
        } else if (it.builtin().isPresent() && fault.isEmpty()) {
            cells.add(new Cell(name, Cell.Kind.TYPES, name()));
        }
        if (it.opcode().isJump() && !given.isEmpty() && top() instanceof Value.Bool condition) {
            boolean isTaken = condition.value() == (it.opcode() == Opcode.JUMP_IF_TRUE);
            cells.add(new Cell(name, Cell.Kind.BRANCH, DIRECTIONS.get(isTaken ? 0 : 1)));
        }
        return cells;
    }

    /** In a loop one instruction can meet several kinds and go both ways, and those are told apart here. */
    String site() {
        return at.function() + " " + (1_000_000 + at.instruction()) + " " + kinds()
                + given.contains(new Value.Bool(true));
    }

    /** That of its builtin, or else of its opcode. */
    String name() {
        return it.builtin().map(Builtin::text).orElse(it.opcode().text());
    }

    Value top() {
        return given.get(given.size() - 1);
    }

    List<String> kinds() {
        return given.stream().map(Signature::kindOf).toList();
    }

    /** What its operands alone tell, in the words that the head of the catalogue's rules explains. */
    Set<String> facts() {
        Set<String> facts = new HashSet<>(kinds());
        facts.add(name());
        List<String> misfits = misfits().mapToObj(this::misfit).toList();
        boolean isPlainlyWrong = misfits.stream().anyMatch(misfit -> !isNear(misfit));
        misfits.stream().filter(misfit -> !isPlainlyWrong || !isNear(misfit)).forEach(facts::add);
        facts.add(isShort() || !misfits.isEmpty() ? "" : ofValues());
        return facts;
    }

    /** Each that a runtime might find first, as far as the operands tell. */
    Set<FaultClass> faultsHeld() {
        Set<FaultClass> held = EnumSet.noneOf(FaultClass.class);
        misfits().forEach(i -> held.add(Signature.mismatch(wantedOf(i))));
        if (isShort()) {
            held.add(FaultClass.STACK_UNDERFLOW);
        }
        if (it.opcode() == Opcode.DIV && !given.isEmpty() && top().equals(new Value.Int(0))) {
            held.add(FaultClass.ARITHMETIC_ERROR);
        }
        int index = given.size() - wanted.size() + 1;
        boolean isIndexed = (it.opcode() == Opcode.ARRAY_GET || it.opcode() == Opcode.ARRAY_SET) && index >= 0;
        boolean isBadValue = it.opcode() == Opcode.ARRAY_SET && !given.isEmpty() && !(top() instanceof Value.Int);
        if (isIndexed && given.get(index) instanceof Value.Int number && (number.value() < 0 || isBadValue)) {
            held.add(FaultClass.ARRAY_INDEX_OUT_OF_BOUNDS);
        }
        return held;
    }

    private String ofValues() {
        long x = !given.isEmpty() && given.get(0) instanceof Value.Int number ? number.value() : 0;
        long y = !given.isEmpty() && top() instanceof Value.Int number ? number.value() : 0;
        return switch (it.opcode()) {
            case ADD -> ofResult(x + y);
            case SUB -> ofResult(x - y);
            case MUL -> ofResult(x * y);
            case NEG -> ofResult(-x);
            case DIV -> y == 0 ? "" : x % y != 0 && (x < 0 || y < 0) ? "rounded" : ofResult(x / y);
            case CONV_NUMBER_TO_INT -> top() instanceof Value.Number n && n.value() != (int) n.value() ? "rounded" : "";
            case PUSH_BOOL -> it.a() == 0 || it.a() == 1 ? "" : "odd";
            case CALL -> it.b() > 0 ? "arguments" : "";
            default -> "";
        };
    }

    private static String ofResult(long exact) {
        return exact == (int) exact ? "" : "overflow";
    }

    private boolean isShort() {
        return given.size() < wanted.size();
    }

    private IntStream misfits() {
        return IntStream.range(0, given.size())
                .filter(i -> !wantedOf(i).equals(Signature.ANY) && !wantedOf(i).equals(Signature.kindOf(given.get(i))));
    }

    private String misfit(int i) {
        boolean isStored =
                i == given.size() - 1 && Set.of("ArraySet", "ArrayAdd", "add").contains(name());
        return Signature.kindOf(given.get(i)) + "-for-" + (isStored ? "element" : wantedOf(i));
    }

    /** Whether such an operand is refused decides nothing beside one that is plainly wrong. */
    private static boolean isNear(String misfit) {
        return misfit.matches("Number-for-Int|Int-for-Bool|.*-for-element");
    }

    private String wantedOf(int i) {
        return wanted.get(wanted.size() - given.size() + i);
    }
}
