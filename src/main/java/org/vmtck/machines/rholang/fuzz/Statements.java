package org.vmtck.machines.rholang.fuzz;

import java.util.List;
import org.vmtck.machines.rholang.api.Value;
import org.vmtck.machines.rholang.vm.Opcode;
import org.vmtck.tools.fuzz.Dice;

/** Writes code that leaves the stack as it was, and keeps what it finds in locals or in the RSpace. */
final class Statements {
    private static final List<Opcode> BRANCHES =
            List.of(Opcode.BRANCH_TRUE, Opcode.BRANCH_FALSE, Opcode.BRANCH_SUCCESS);
    private static final int PAST_A_BYTE = 256;

    private final Dice dice;
    private final Names names;
    private final Samples samples;
    private final Emitter out;
    private final Expressions expressions;

    Statements(Dice dice, Names names, Samples samples, Emitter out, Expressions expressions) {
        this.dice = dice;
        this.names = names;
        this.samples = samples;
        this.out = out;
        this.expressions = expressions;
    }

    void any() {
        switch (dice.between(0, 9)) {
            case 0, 1 -> skip();
            case 2 -> loop();
            default -> straight();
        }
    }

    void straight() {
        switch (dice.between(0, 12)) {
            case 0, 1, 2 -> tell();
            case 3 -> keep(() -> expressions.read(names.channel(), dice.of(List.of(Opcode.ASK, Opcode.PEEK))));
            case 4 -> count();
            case 5, 6 -> continuation();
            case 7 -> freshness().run();
            case 8 -> evaluate();
            case 9, 12 -> change();
            case 10 -> out.emit(dice.of(List.of(Opcode.NOP, Opcode.ALLOC_LOCAL)));
            default -> keep(() -> expressions.any(1));
        }
    }

    /** Ends the execution before its last instruction. */
    void leave() {
        Opcode way = dice.percent(50) ? Opcode.HALT : dice.percent(60) ? Opcode.JUMP : dice.of(BRANCHES);
        if (BRANCHES.contains(way)) {
            out.push(new Value.Bool(way != Opcode.BRANCH_FALSE));
        }
        out.emit(way, way == Opcode.HALT ? 0 : out.next() + 2);
        out.emit(Opcode.PUSH_NIL);
    }

    void tell() {
        expressions.tell(names.channel(), () -> expressions.of(dice.percent(50) ? "Int" : samples.type(), 0));
        out.emit(Opcode.POP);
    }

    private void keep(Runnable expression) {
        expression.run();
        out.emit(Opcode.STORE_LOCAL, out.variable(dice.percent(50) ? Value.NIL : new Value.Int(0)));
    }

    private void count() {
        add(out.variable(new Value.Int(0)), 1);
    }

    private void add(int variable, int amount) {
        out.emit(Opcode.LOAD_LOCAL, variable);
        out.emit(Opcode.PUSH_INT, amount);
        out.emit(Opcode.ADD);
        out.emit(Opcode.STORE_LOCAL, variable);
    }

    /** The id stays in a local, so a later turn of a loop, or a later execution, resumes it. */
    private void continuation() {
        int id = out.variable(new Value.Int(dice.of(List.of(1L, 1L, 2L, 0L, 1L + (1L << 32)))));
        int seen = out.variable(Value.NIL);
        for (int left = dice.between(1, 3); left > 0; left--) {
            if (dice.percent(50)) {
                expressions.any(0);
                out.emit(Opcode.CONT_STORE);
                out.emit(Opcode.STORE_LOCAL, dice.percent(65) ? id : seen);
            } else {
                out.emit(Opcode.LOAD_LOCAL, id);
                out.emit(Opcode.CONT_RESUME);
                out.emit(Opcode.STORE_LOCAL, seen);
            }
        }
    }

    /** Mints a name or a continuation id. What it answers writes a further one, and keeps whether any has recurred. */
    private Runnable freshness() {
        int first = out.variable(Value.NIL);
        int hasRecurred = out.variable(new Value.Bool(false));
        int kind = names.freshKind();
        Runnable mint = dice.percent(60)
                ? () -> out.emit(Opcode.NAME_CREATE, kind)
                : () -> {
                    out.emit(Opcode.PUSH_NIL);
                    out.emit(Opcode.CONT_STORE);
                };
        boolean isRenewed = dice.percent(50);
        mint.run();
        out.emit(Opcode.STORE_LOCAL, first);
        return () -> {
            out.emit(Opcode.LOAD_LOCAL, first);
            mint.run();
            if (isRenewed) {
                out.emit(Opcode.STORE_LOCAL, first);
                out.emit(Opcode.LOAD_LOCAL, first);
            }
            out.emit(Opcode.CMP_EQ);
            out.emit(Opcode.LOAD_LOCAL, hasRecurred);
            out.emit(Opcode.OR);
            out.emit(Opcode.STORE_LOCAL, hasRecurred);
        };
    }

    private void evaluate() {
        keep(() -> {
            expressions.of("Par", dice.between(0, 1));
            out.emit(Opcode.EVAL);
        });
    }

    /** Works on a copy of a value that a channel or the continuation slot still holds, and looks at that again. */
    private void change() {
        String type = dice.of(List.of("List", "List", "Str", "Par"));
        String channel = names.channel();
        boolean isQueued = dice.percent(60);
        int id = isQueued ? 0 : out.variable(Value.NIL);
        Runnable fetch = isQueued
                ? () -> expressions.read(channel, Opcode.PEEK)
                : () -> {
                    out.emit(Opcode.LOAD_LOCAL, id);
                    out.emit(Opcode.CONT_RESUME);
                };
        if (isQueued) {
            expressions.tell(channel, () -> expressions.of(type, 0));
            out.emit(Opcode.POP);
        } else {
            expressions.of(type, 0);
            out.emit(Opcode.CONT_STORE);
            out.emit(Opcode.STORE_LOCAL, id);
        }
        fetch.run();
        if (type.equals("Par") && dice.percent(50)) {
            out.emit(Opcode.EVAL);
        } else {
            expressions.of(type, 0);
            out.emit(
                    type.equals("Par") ? Opcode.SPAWN_ASYNC : dice.of(List.of(Opcode.CONCAT, Opcode.ADD)),
                    type.equals("Par") ? 2 : 0);
        }
        out.emit(Opcode.POP);
        keep(fetch);
    }

    /** Jumps forward, over code that would show if it ran. */
    private void skip() {
        boolean always = dice.percent(30);
        if (!always) {
            expressions.of("Bool", dice.between(0, 1));
        }
        int jump = out.emit(always ? Opcode.JUMP : dice.of(BRANCHES));
        keep(() -> out.emit(Opcode.PUSH_INT, 1));
        for (int left = dice.percent(20) ? PAST_A_BYTE : 0; left > 0; left--) {
            out.emit(Opcode.NOP.with(0));
        }
        if (always && dice.percent(30)) {
            out.emit(Faults.noOpcode(dice));
        }
        out.land(jump);
    }

    /** Its test looks only at a local that nothing else stores to, so it ends on every lawful VM. */
    private void loop() {
        boolean isLong = dice.percent(10);
        int left = out.variable(new Value.Int(isLong ? PAST_A_BYTE + 2 : dice.between(2, 3)));
        Runnable body =
                dice.percent(isLong ? 50 : 15) ? freshness() : isLong && dice.percent(50) ? this::tell : this::straight;
        int head = out.next();
        body.run();
        add(left, -1);
        Opcode back = dice.percent(25) ? Opcode.JUMP : dice.of(BRANCHES);
        out.emit(Opcode.LOAD_LOCAL, left);
        out.emit(Opcode.PUSH_INT, 0);
        out.emit(back == Opcode.JUMP || back == Opcode.BRANCH_FALSE ? Opcode.CMP_LTE : Opcode.CMP_GT);
        if (back == Opcode.JUMP) {
            out.emit(Opcode.BRANCH_TRUE, out.next() + 2);
        }
        out.emit(back, head);
    }
}
