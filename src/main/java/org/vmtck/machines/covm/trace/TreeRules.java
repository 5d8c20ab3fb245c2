package org.vmtck.machines.covm.trace;

import java.util.Collections;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.vmtck.base.text.Words;
import org.vmtck.machines.covm.syntax.Trees;
import org.vmtck.machines.covm.vm.Op;
import org.vmtck.machines.covm.vm.Opcode;
import org.vmtck.spec.Trace;

/** The rules that a program's tree rests on. A VM without one may refuse the whole program, so they count unreached too. */
final class TreeRules {
    private static final Set<String> COMMANDS = Stream.of(Opcode.values())
            .map(opcode -> Words.camel(opcode).toLowerCase(Locale.ROOT))
            .collect(Collectors.toUnmodifiableSet());

    private final Trace trace;
    private final Set<String> defined = new HashSet<>();
    private final Set<String> functions = new HashSet<>();
    private final Set<String> variables = new HashSet<>();
    private final Set<Opcode> used = EnumSet.noneOf(Opcode.class);

    TreeRules(Trace trace) {
        this.trace = trace;
    }

    void read(List<Op> program) {
        program.forEach(op -> read(op, false));
        trace.decidesIf(!Collections.disjoint(functions, COMMANDS), "DEF.4");
        trace.decidesIf(!Collections.disjoint(functions, variables), "DEF.4");
        trace.decidesIf(
                used.containsAll(Set.of(Opcode.LIQUID_DELEGATE, Opcode.CHECK_DELEGATION)), "CHECK_DELEGATION.2");
    }

    private void read(Op op, boolean isInALoop) {
        used.add(op.opcode());
        switch (op.opcode()) {
            case NOP, NOT, AND, OR, MATCH, ASSERT_TOP, ASSERT_MEMORY ->
                trace.decides(op.opcode().name() + ".1");
            case BREAK, CONTINUE -> trace.decides(op.opcode().name() + (isInALoop ? ".1" : ".2"));
            case IF -> trace.decidesIf(!((Op.If) op).condition().isEmpty(), "IF.3");
            case WHILE -> trace.decidesIf(((Op.While) op).condition().isEmpty(), "WHILE.2");
            case STORE, LOAD -> variables.add(((Op.Plain) op).text(0));
            case CALL -> functions.add(((Op.Plain) op).text(0));
            case DEF -> define((Op.Def) op);
            default -> {}
        }
        boolean loops = op instanceof Op.While || op instanceof Op.Loop || (isInALoop && !(op instanceof Op.Def));
        Trees.blocks(op).stream().flatMap(List::stream).forEach(inner -> {
            trace.decidesIf(inner instanceof Op.Def, "DEF.3");
            read(inner, loops);
        });
    }

    private void define(Op.Def function) {
        trace.decidesIf(!defined.add(function.name()), "DEF.2");
        functions.add(function.name());
        variables.addAll(function.params());
    }
}
