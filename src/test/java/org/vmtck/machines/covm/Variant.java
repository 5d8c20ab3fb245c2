package org.vmtck.machines.covm;

import java.util.List;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;
import org.vmtck.base.data.Data;
import org.vmtck.machines.covm.protocol.Commands;
import org.vmtck.machines.covm.protocol.Reference;
import org.vmtck.machines.covm.vm.Op;
import org.vmtck.machines.covm.vm.Opcode;
import org.vmtck.machines.covm.vm.Tracer;
import org.vmtck.machines.covm.vm.Vm;
import org.vmtck.spec.Greeting;
import org.vmtck.spec.Implementation;

/**
 * The reference with one thing done otherwise.
 *
 * @param tracer stands around each operation
 * @param front stands around each command, and is given the way to the reference
 */
record Variant(
        String name,
        List<String> features,
        Tracer tracer,
        BiFunction<Data.Fields, UnaryOperator<Data.Fields>, Data.Fields> front)
        implements Implementation {
    static Variant around(String name, Set<Opcode> opcodes, Tracer tracer) {
        return new Variant(
                name,
                Commands.PROTOCOL.features(),
                (execution, op) -> (opcodes.contains(op.opcode()) ? tracer : Tracer.NONE).perform(execution, op),
                (arguments, reference) -> reference.apply(arguments));
    }

    /** One that takes the answer of these operations off the stack, and does something else with it. */
    static Variant answering(String name, Set<Opcode> opcodes, Answer answer) {
        return around(name, opcodes, (execution, op) -> {
            execution.perform(op);
            answer.give(execution.vm(), (Op.Plain) op, execution.vm().stack().pop() == 0);
        });
    }

    static Variant before(String name, BiFunction<Data.Fields, UnaryOperator<Data.Fields>, Data.Fields> front) {
        return new Variant(name, Commands.PROTOCOL.features(), Tracer.NONE, front);
    }

    /** One that reads the text of the DSL otherwise. */
    static Variant rewriting(String name, UnaryOperator<String> rewrite) {
        return before(
                name,
                (arguments, reference) -> reference.apply(arguments
                        .findText("code")
                        .map(code -> arguments.with("code", rewrite.apply(code)))
                        .orElse(arguments)));
    }

    Variant declaring(String... declared) {
        return new Variant(name, List.of(declared), tracer, front);
    }

    @Override
    public Session begin() {
        Session reference = Reference.traced(new Vm(), 1_000_000, tracer);
        return new Session() {
            @Override
            public Greeting greeting() {
                return new Greeting(name, "", features);
            }

            @Override
            public Data.Fields answer(String command, Data.Fields arguments) {
                return front.apply(arguments, given -> reference.answer(command, given));
            }

            @Override
            public void close() {
                reference.close();
            }
        };
    }

    @Override
    public String toString() {
        return name;
    }

    interface Answer {
        void give(Vm vm, Op.Plain op, boolean yes);
    }
}
