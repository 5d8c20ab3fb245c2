package org.vmtck.machines.rholang.fuzz;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.vmtck.machines.rholang.api.Value;
import org.vmtck.machines.rholang.protocol.Features;
import org.vmtck.machines.rholang.trace.Cells;
import org.vmtck.machines.rholang.trace.Parts;
import org.vmtck.machines.rholang.vm.Opcode;
import org.vmtck.tools.fuzz.Dice;

/** Writes code that leaves one value of a wanted type on the stack. */
final class Expressions {
    private static final List<Opcode> ARITHMETIC = List.of(Opcode.ADD, Opcode.SUB, Opcode.MUL, Opcode.DIV, Opcode.MOD);
    private static final List<Opcode> ORDERINGS = List.of(Opcode.CMP_LT, Opcode.CMP_LTE, Opcode.CMP_GT, Opcode.CMP_GTE);

    private final Dice dice;
    private final Names names;
    private final Samples samples;
    private final Emitter out;

    Expressions(Dice dice, Names names, Samples samples, Emitter out) {
        this.dice = dice;
        this.names = names;
        this.samples = samples;
        this.out = out;
    }

    /** At depth 0 it is a plain push. */
    void of(String type, int depth) {
        if (depth <= 0) {
            out.push(samples.of(type));
        } else if (dice.percent(22)) {
            carried(type, depth - 1);
        } else {
            computed(type, depth - 1);
        }
    }

    void any(int depth) {
        of(samples.type(), depth);
    }

    /** Leaves true. */
    void tell(String channel, Runnable data) {
        out.push(new Value.Name(channel));
        data.run();
        out.emit(Opcode.TELL, names.kindFor(channel));
    }

    void read(String channel, Opcode opcode) {
        out.push(new Value.Name(channel));
        out.emit(opcode, names.kindFor(channel));
    }

    private void computed(String type, int depth) {
        switch (type) {
            case "Bool" -> truth(depth);
            case "Str" -> binary(dice.of(List.of(Opcode.ADD, Opcode.CONCAT)), type, depth);
            case "Name" -> out.emit(Opcode.NAME_CREATE, names.freshKind());
            case "List" -> list(depth);
            case "Tuple" -> gather(Opcode.CREATE_TUPLE, () -> any(depth));
            case "Map" -> map(depth);
            case "Par" -> gather(Opcode.SPAWN_ASYNC, () -> of(dice.boldly(15) ? "Nil" : "Par", 0));
            case "Nil" -> out.emit(Opcode.PATTERN);
            default -> number(type, depth);
        }
    }

    private void number(String type, int depth) {
        if (dice.percent(15)) {
            of(type, depth);
            out.emit(Opcode.NEG);
        } else {
            binary(dice.of(ARITHMETIC), type, depth);
        }
    }

    private void truth(int depth) {
        switch (dice.between(0, 9)) {
            case 0 -> binary(dice.of(List.of(Opcode.AND, Opcode.OR)), "Bool", depth);
            case 1 -> {
                of("Bool", depth);
                out.emit(Opcode.NOT);
            }
            case 2 -> binary(Opcode.MATCH_TEST, samples.type(), depth);
            case 3 -> tell(names.channel(), () -> any(depth));
            case 4, 5, 6 ->
                binary(
                        dice.of(ORDERINGS),
                        dice.mayUse(Features.NUMERICS) && dice.percent(60) ? dice.of(Cells.NUMERICS) : "Int",
                        depth);
            default ->
                binary(
                        dice.of(List.of(Opcode.CMP_EQ, Opcode.CMP_NEQ)),
                        dice.percent(40) ? "List" : samples.type(),
                        depth);
        }
    }

    /** Two values that are nearly the same, or the same deep inside a collection, compared. */
    void closeCall() {
        String subtle = dice.mayUse(Features.NUMERICS) ? "Float" : "Int";
        Value left =
                samples.of(dice.percent(50) ? dice.of(List.of("Int", "Int", "Str", "Map", subtle)) : samples.type());
        Value right = samples.near(left);
        boolean areOrdered =
                Cells.typeOf(left).equals(Cells.typeOf(right)) && (left instanceof Value.Int || Parts.isNumeric(left));
        boolean areNested = dice.percent(25);
        int padding = dice.percent(25) ? dice.of(List.of(20, 70)) : 0;
        boolean isDeep = dice.percent(50);
        boolean areSwapped = dice.percent(50);
        Stream.of(areSwapped ? right : left, areSwapped ? left : right)
                .forEach(value ->
                        out.push(areNested ? buried(value, isDeep ? padding / 2 : 0, isDeep ? 0 : padding) : value));
        out.emit(
                areOrdered && !areNested && dice.percent(60)
                        ? dice.of(ORDERINGS)
                        : areNested && dice.percent(30)
                                ? Opcode.DIFF
                                : dice.of(List.of(Opcode.CMP_EQ, Opcode.CMP_NEQ)));
    }

    /** Past the sizes at which a VM might turn to another way of comparing. */
    private static Value buried(Value value, int levelsAbove, int itemsBefore) {
        List<Value> items = new ArrayList<>(Collections.nCopies(itemsBefore, Value.NIL));
        items.add(levelsAbove == 0 ? value : buried(value, levelsAbove - 1, 0));
        return new Value.List(items);
    }

    /** Every operator gets its share here, however seldom its type is wanted elsewhere. */
    void plainOperation() {
        Opcode opcode = dice.of(
                List.of(Opcode.AND, Opcode.OR, Opcode.CONCAT, Opcode.DIFF, dice.of(ARITHMETIC), dice.of(ARITHMETIC)));
        binary(
                opcode,
                ARITHMETIC.contains(opcode) ? "Int" : opcode == Opcode.AND || opcode == Opcode.OR ? "Bool" : "List",
                0);
    }

    private void list(int depth) {
        if (dice.percent(30)) {
            gather(Opcode.CREATE_LIST, () -> any(depth));
        } else {
            binary(dice.of(List.of(Opcode.ADD, Opcode.CONCAT, Opcode.DIFF, Opcode.DIFF)), "List", depth);
        }
    }

    private void map(int depth) {
        if (dice.percent(20)) {
            out.emit(Opcode.EXTRACT_BINDINGS);
            return;
        }
        int first = out.next();
        gather(Opcode.CREATE_MAP, () -> {
            out.push(
                    dice.percent(40)
                            ? samples.of(dice.boldly(50) ? samples.type() : "Str")
                            : new Value.Int(out.next() - first));
            any(depth);
        });
    }

    /** Half the time the second operand is made from the first, since unrelated values are seldom nearly equal. */
    private void binary(Opcode opcode, String type, int depth) {
        if (depth > 0 && dice.percent(60)) {
            of(type, depth - dice.between(0, 1));
            of(type, depth - dice.between(0, 1));
        } else {
            Value left = samples.of(type);
            Value near = !type.equals("Bool") && dice.percent(55) ? samples.near(left) : samples.of(type);
            boolean takesAnyType = opcode == Opcode.CMP_EQ || opcode == Opcode.CMP_NEQ;
            out.push(left);
            out.push(takesAnyType || Cells.typeOf(near).equals(type) ? near : left);
        }
        out.emit(opcode);
    }

    private void gather(Opcode opcode, Runnable member) {
        boolean isLong = dice.percent(5);
        int count = isLong ? dice.between(256, 258) : dice.between(0, 3);
        for (int i = 0; i < count; i++) {
            if (!isLong) {
                member.run();
            } else if (opcode == Opcode.SPAWN_ASYNC) {
                out.push(new Value.Par(List.of()));
            } else {
                out.emit(Opcode.PUSH_INT, i);
                if (opcode == Opcode.CREATE_MAP) {
                    out.emit(Opcode.PUSH_NIL);
                }
            }
        }
        out.emit(opcode, count);
    }

    /** The value takes a way round, on which it must not change. */
    private void carried(String type, int depth) {
        int way = dice.between(0, dice.mayUse(Features.STACK_OPS) ? 6 : 3);
        if (way == 0) {
            String channel = names.channel();
            tell(channel, () -> of(type, depth));
            out.emit(Opcode.POP);
            read(channel, dice.of(List.of(Opcode.ASK, Opcode.PEEK)));
            return;
        }
        of(type, depth);
        switch (way) {
            case 1 -> {
                int variable = out.variable(samples.any());
                out.emit(Opcode.STORE_LOCAL, variable);
                out.emit(Opcode.LOAD_LOCAL, variable);
            }
            case 2 -> {
                out.emit(Opcode.CONT_STORE);
                out.emit(Opcode.CONT_RESUME);
            }
            case 3 -> out.emit(type.equals("Par") ? Opcode.NOP : Opcode.EVAL);
            case 4 -> {
                any(0);
                out.emit(Opcode.SWAP);
                out.emit(Opcode.STORE_LOCAL, out.variable(Value.NIL));
                out.emit(Opcode.POP);
                out.emit(Opcode.LOAD_LOCAL, out.endOfPool(Opcode.LOAD_LOCAL) - 1);
            }
            default -> {
                out.emit(Opcode.DUP);
                of(type, 0);
                out.emit(type.equals("List") || type.equals("Str") ? Opcode.CONCAT : Opcode.MATCH_TEST);
                out.emit(Opcode.POP);
            }
        }
    }
}
