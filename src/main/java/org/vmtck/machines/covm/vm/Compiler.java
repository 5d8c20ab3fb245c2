package org.vmtck.machines.covm.vm;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.vmtck.machines.covm.vm.Instruction.Kind;

/** From the tree form to linear code. */
@SuppressWarnings("JavaLangClash") // java.lang.Compiler is gone from later JDKs
final class Compiler {
    private final List<Instruction> code = new ArrayList<>();
    private Optional<Exits> loop = Optional.empty();
    private int slots;

    /** Where Continue goes, and the jumps that wait for the address after the loop. */
    private record Exits(int start, List<Integer> breaks) {}

    private Compiler() {}

    static List<Instruction> compile(List<Op> program) {
        Compiler compiler = new Compiler();
        compiler.block(program);
        return List.copyOf(compiler.code);
    }

    private void block(List<Op> ops) {
        for (Op op : ops) {
            if (op instanceof Op.If branch) {
                branch(branch);
            } else if (op instanceof Op.While test) {
                test(test);
            } else if (op instanceof Op.Loop repeat) {
                repeat(repeat);
            } else if (op instanceof Op.Match match) {
                match(match);
            } else if (op instanceof Op.Def def) {
                def(def);
            } else {
                plain(op);
            }
        }
    }

    private void plain(Op op) {
        switch (op.opcode()) {
            case CALL -> emit(Kind.CALL, op);
            case RETURN -> emit(Kind.RETURN, op);
            case BREAK -> loop.ifPresent(exits -> exits.breaks().add(emit(Kind.JUMP, op)));
            case CONTINUE -> loop.ifPresent(exits -> aim(emit(Kind.JUMP, op), exits.start()));
            default -> emit(Kind.PLAIN, op);
        }
    }

    private void branch(Op.If op) {
        if (!op.condition().isEmpty()) {
            condition(op, op.condition());
        }
        int toThen = emit(Kind.JUMP_IF_ZERO, op);
        block(op.otherwise());
        int toEnd = emit(Kind.JUMP, op);
        land(toThen);
        block(op.then());
        land(toEnd);
    }

    private void condition(Op op, List<Op> ops) {
        int slot = slots++;
        emit(Kind.MARK, op, slot);
        block(ops);
        emit(Kind.CHECK_MARK, op, slot);
    }

    private void test(Op.While op) {
        loop(op, breaks -> {
            if (op.condition().isEmpty()) {
                condition(op, List.of()); // WHILE.2
            }
            block(op.condition());
            int toBody = emit(Kind.JUMP_IF_ZERO, op);
            breaks.add(emit(Kind.JUMP, op));
            land(toBody);
            block(op.body());
        });
    }

    private void repeat(Op.Loop op) {
        int slot = slots++;
        emit(Kind.SET_COUNTER, op, slot);
        loop(op, breaks -> {
            breaks.add(emit(Kind.COUNT_DOWN, op, slot));
            block(op.body());
        });
    }

    private void loop(Op op, Consumer<List<Integer>> round) {
        Exits exits = new Exits(code.size(), new ArrayList<>());
        within(Optional.of(exits), () -> round.accept(exits.breaks()));
        aim(emit(Kind.JUMP, op), exits.start());
        exits.breaks().forEach(this::land);
    }

    private void match(Op.Match op) {
        List<Integer> toEnd = new ArrayList<>();
        block(op.value());
        for (Op.Match.Case each : op.cases()) {
            int toNext = emit(Kind.JUMP_UNLESS_CASE, op, toEnd.size());
            block(each.body());
            toEnd.add(emit(Kind.JUMP, op));
            land(toNext);
        }
        emit(Kind.NO_CASE, op);
        op.otherwise().ifPresent(this::block);
        toEnd.forEach(this::land);
    }

    private void def(Op.Def op) {
        int over = emit(Kind.FUNCTION_ENTRY, op);
        within(Optional.empty(), () -> block(op.body()));
        emit(Kind.RETURN, op);
        land(over);
    }

    private void within(Optional<Exits> inner, Runnable work) {
        Optional<Exits> outer = loop;
        loop = inner;
        work.run();
        loop = outer;
    }

    private int emit(Kind kind, Op source) {
        return emit(kind, source, 0);
    }

    /** Answers its address. */
    private int emit(Kind kind, Op source, int slot) {
        code.add(new Instruction(kind, source, 0, slot));
        return code.size() - 1;
    }

    private void land(int jump) {
        aim(jump, code.size());
    }

    private void aim(int jump, int address) {
        Instruction it = code.get(jump);
        code.set(jump, new Instruction(it.kind(), it.source(), address, it.slot()));
    }
}
