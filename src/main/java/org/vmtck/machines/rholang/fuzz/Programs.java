package org.vmtck.machines.rholang.fuzz;

import java.util.List;
import java.util.function.Consumer;
import org.vmtck.machines.rholang.api.ProcessImage;
import org.vmtck.machines.rholang.api.ProcessState;
import org.vmtck.machines.rholang.api.Value;
import org.vmtck.machines.rholang.vm.Opcode;
import org.vmtck.spec.Cell;
import org.vmtck.tools.fuzz.Dice;

/** Whole processes. A child draws no children of its own past a small depth, so every EVAL ends. */
final class Programs {
    static final List<String> REFS = List.of("p", "q", "r");

    private static final int MOST_CHILDREN = 6;

    private final Dice dice;
    private final Names names;
    private final Samples samples;
    private final boolean showsItsVm;
    private int children;

    Programs(Dice dice, Names names) {
        this.dice = dice;
        this.names = names;
        this.samples = new Samples(dice, names, this::child);
        this.showsItsVm = dice.percent(18);
    }

    Samples samples() {
        return samples;
    }

    /** A few statements, then a few expressions, whose values it answers together. */
    ProcessImage standalone() {
        return write("main", List.of(), ProcessState.READY, writer -> {
            int beneath = dice.boldly(30) ? writer.values(1, 0) : 0;
            writer.statements(dice.percent(50) ? 0 : dice.between(1, 2));
            if (dice.percent(dice.isWild() ? 70 : 14)) {
                writer.faults.any();
                writer.out.emit(Opcode.PUSH_INT, 1);
            } else {
                writer.answer(beneath + writer.values(dice.between(1, 2), dice.of(List.of(1, 1, 1, 2, 3))));
            }
        });
    }

    ProcessImage closeCalls() {
        return write("main", List.of(), ProcessState.READY, writer -> {
            int count = dice.between(2, 5);
            for (int i = 0; i < count; i++) {
                if (dice.percent(70)) {
                    writer.expressions.closeCall();
                } else {
                    writer.expressions.plainOperation();
                }
            }
            writer.out.emit(Opcode.CREATE_LIST, count);
        });
    }

    ProcessImage aimedAt(Cell cell) {
        return write("main", List.of(), ProcessState.READY, writer -> {
            boolean watchesTheStack = cell.kind() != Cell.Kind.FAULT && dice.percent(40);
            if (watchesTheStack) {
                writer.values(1, 0);
            }
            writer.faults.aimAt(cell);
            if (watchesTheStack) {
                writer.out.emit(Opcode.CREATE_LIST, dice.between(1, 2));
            }
        });
    }

    /** One instruction that faults, or that divides at the edge of the integers. */
    ProcessImage hazard(String ref) {
        return write(ref, List.of(), ProcessState.READY, writer -> {
            if (dice.percent(50)) {
                writer.faults.any();
            } else {
                writer.faults.aimAt(new Cell(dice.of(List.of("DIV", "MOD")), Cell.Kind.TYPES, List.of("Int", "Int")));
            }
        });
    }

    /** A short one whose running shows, for the commands around it to work with. */
    ProcessImage member(String ref) {
        List<String> parameters = dice.percent(35) ? dice.several(1, 2, names::any) : List.of();
        return write(ref, parameters, dice.percent(25) ? samples.state() : ProcessState.READY, writer -> {
            if (showsItsVm) {
                writer.showTheVm();
                return;
            }
            int beneath = dice.percent(15) ? writer.values(1, 0) : 0;
            switch (dice.between(0, 5)) {
                case 0 -> {}
                case 1, 2 -> writer.statements.tell();
                default -> writer.statements(dice.between(1, 2));
            }
            if (dice.percent(18)) {
                writer.faults.any();
                writer.statements.tell();
            } else if (dice.percent(8)) {
                writer.out.emit(dice.of(List.of(Opcode.POP, Opcode.NOP, Opcode.CREATE_LIST)), 0);
            } else {
                writer.answer(beneath);
            }
        });
    }

    private ProcessImage child() {
        String ref = dice.of(REFS);
        return ++children > MOST_CHILDREN ? new Emitter(dice).image(ref, List.of(), ProcessState.READY) : member(ref);
    }

    private ProcessImage write(String ref, List<String> parameters, ProcessState state, Consumer<Writer> body) {
        Writer writer = new Writer();
        body.accept(writer);
        return writer.out.image(ref, parameters, state);
    }

    private final class Writer {
        final Emitter out = new Emitter(dice);
        final Expressions expressions = new Expressions(dice, names, samples, out);
        final Statements statements = new Statements(dice, names, samples, out, expressions);
        final Faults faults = new Faults(dice, names, samples, out);

        void statements(int count) {
            for (int i = 0; i < count; i++) {
                statements.any();
            }
        }

        int values(int count, int depth) {
            for (int i = 0; i < count; i++) {
                expressions.any(depth);
            }
            return count;
        }

        /** Whatever its VM has kept from an earlier execution, or has from another process, shows. */
        void showTheVm() {
            if (dice.percent(45)) {
                int hasRun = out.variable(new Value.Bool(false));
                out.emit(Opcode.LOAD_LOCAL, hasRun);
                int skip = out.emit(Opcode.BRANCH_TRUE);
                out.emit(Opcode.PUSH_BOOL, 1);
                out.emit(Opcode.STORE_LOCAL, hasRun);
                probe();
                out.emit(dice.percent(50) ? Opcode.HALT : Opcode.NEG);
                out.land(skip);
                if (dice.percent(40)) {
                    return;
                }
            }
            probe();
        }

        private void probe() {
            out.emit(Opcode.PUSH_INT, 1);
            out.emit(Opcode.CONT_RESUME);
            out.emit(Opcode.NAME_CREATE, 2);
            out.emit(Opcode.PUSH_INT, 7);
            out.emit(Opcode.CONT_STORE);
            out.emit(Opcode.CREATE_TUPLE, 3);
        }

        void answer(int onTheStack) {
            int count = onTheStack + (onTheStack > 0 && dice.percent(40) ? 0 : out.readBack());
            if (dice.percent(6)) {
                out.emit(Opcode.ALLOC_LOCAL);
                out.emit(Opcode.LOAD_LOCAL, out.endOfPool(Opcode.LOAD_LOCAL));
                count++;
            }
            if (count > 1) {
                out.emit(Opcode.CREATE_TUPLE, count);
            }
            if (dice.percent(15)) {
                statements.leave();
            }
        }
    }
}
