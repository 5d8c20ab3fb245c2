package org.vmtck.machines.covm.syntax;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.vmtck.base.text.Resources;
import org.vmtck.machines.covm.api.Program;
import org.vmtck.machines.covm.vm.Execution;
import org.vmtck.machines.covm.vm.Op;
import org.vmtck.machines.covm.vm.Opcode;
import org.vmtck.machines.covm.vm.Tracer;
import org.vmtck.machines.covm.vm.Vm;

/** From a program's text to its run. */
public final class Programs {
    private static final List<Op> STDLIB =
            DslParser.parse(Resources.read("machines/covm/stdlib.dsl").text());

    /** The names that the standard library defines. */
    public static final Set<String> LIBRARY = Set.copyOf(defined(STDLIB));

    private Programs() {}

    /** Throws a {@link ParseError}. */
    public static List<Op> parse(Program program) {
        return program.syntax() == Program.Syntax.JSON
                ? JsonFormParser.parse(program.text())
                : DslParser.parse(program.text());
    }

    /** Empty for a text that does not parse. */
    public static Optional<List<Op>> attempt(Program program) {
        try {
            return Optional.of(parse(program));
        } catch (ParseError mistake) {
            return Optional.empty();
        }
    }

    public static Execution start(Vm vm, Program program, boolean asBytecode, long maxSteps, Tracer tracer) {
        List<Op> ops = parse(program);
        if (program.withStdlib()) {
            Execution.ofTree(vm, STDLIB, Long.MAX_VALUE, Tracer.NONE).runToEnd();
        }
        program.params().stream().map(param -> param.split("=", 2)).forEach(pair -> vm.preset(pair[0], pair[1]));
        return asBytecode
                ? Execution.ofBytecode(vm, ops, maxSteps, tracer)
                : Execution.ofTree(vm, ops, maxSteps, tracer);
    }

    /** Whether it calls a function of the library that it does not define itself. */
    public static boolean needsStdlib(List<Op> program) {
        Set<String> lacking = new HashSet<>(LIBRARY);
        lacking.removeAll(defined(program));
        return Trees.all(program)
                .anyMatch(op ->
                        op instanceof Op.Plain call && op.opcode() == Opcode.CALL && lacking.contains(call.text(0)));
    }

    public static Set<String> defined(List<Op> ops) {
        return Trees.all(ops)
                .filter(Op.Def.class::isInstance)
                .map(op -> ((Op.Def) op).name())
                .collect(Collectors.toSet());
    }
}
