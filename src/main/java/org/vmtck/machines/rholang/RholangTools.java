package org.vmtck.machines.rholang;

import static java.util.stream.Collectors.joining;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.vmtck.base.data.Data;
import org.vmtck.base.data.YamlText;
import org.vmtck.base.shape.Reading;
import org.vmtck.base.text.Location;
import org.vmtck.base.text.TextFile;
import org.vmtck.base.text.Words;
import org.vmtck.machines.rholang.api.FaultClass;
import org.vmtck.machines.rholang.api.Instruction;
import org.vmtck.machines.rholang.api.ProcessImage;
import org.vmtck.machines.rholang.api.Value;
import org.vmtck.machines.rholang.protocol.Code;
import org.vmtck.machines.rholang.protocol.Reference;
import org.vmtck.machines.rholang.protocol.Replies;
import org.vmtck.machines.rholang.protocol.Values;
import org.vmtck.machines.rholang.syntax.Assembly;
import org.vmtck.machines.rholang.syntax.Bytecode;
import org.vmtck.machines.rholang.syntax.Disassembler;
import org.vmtck.machines.rholang.syntax.Pool;
import org.vmtck.machines.rholang.vm.Execution;
import org.vmtck.machines.rholang.vm.Opcode;
import org.vmtck.machines.rholang.vm.Outcome;
import org.vmtck.machines.rholang.vm.Process;
import org.vmtck.machines.rholang.vm.Tracer;
import org.vmtck.spec.Catalogue;
import org.vmtck.spec.ReferenceOptions;
import org.vmtck.spec.Tools;

/** {@code exec}, {@code asm} and {@code disasm}. */
final class RholangTools implements Tools {
    private static final int STACK_SHOWN = 8;
    private static final int VALUE_SHOWN = 60;

    private final Supplier<Catalogue> catalogue;

    RholangTools(Supplier<Catalogue> catalogue) {
        this.catalogue = catalogue;
    }

    @Override
    public List<String> extensions() {
        return List.of(".rasm");
    }

    @Override
    public boolean exec(
            Path program,
            Map<String, String> parameters,
            ReferenceOptions options,
            boolean trace,
            Consumer<String> out) {
        Tracer tracer = trace ? (execution, instruction) -> trace(execution, instruction, out) : Tracer.NONE;
        ProcessImage image = load(program);
        Process process = Reference.of(options, tracer).create(image);
        Outcome outcome = process.execute(event -> {});
        if (outcome instanceof Outcome.Result result) {
            out.accept(show(result.value(), Integer.MAX_VALUE));
        } else if (outcome instanceof Outcome.Faulted fault) {
            out.accept(Words.camel(fault.faultClass()) + ": " + Reference.describe(fault));
            leanedOn(fault, () -> endsOnTwoStrs(image, options))
                    .map(id -> catalogue.get().rules().get(id))
                    .ifPresent(rule -> out.accept("note: the real compiler is known to rely on a departure from "
                            + rule.id() + ". " + rule.note()));
        } else {
            out.accept(Words.camel(FaultClass.NOT_EXECUTABLE) + ": the process is not ready");
        }
        return outcome instanceof Outcome.Result;
    }

    @Override
    public byte[] assemble(TextFile source, Consumer<String> notes) {
        Assembly assembly = Code.whole(source, 0, pool -> true);
        for (Pool pool : Pool.values()) {
            if (assembly.lacks(pool)) {
                notes.accept(pool.isLacking());
            } else if (!assembly.pool(pool).isEmpty()) {
                notes.accept("the bytes hold no " + (pool == Pool.STRINGS ? "string" : "constant")
                        + " pool; give the process " + YamlText.flow(pool(assembly, pool), Integer.MAX_VALUE));
            }
        }
        return Bytecode.encode(assembly.code());
    }

    @Override
    public String disassemble(byte[] code, Location at) {
        return Code.disassemble(code, at);
    }

    private static ProcessImage load(Path program) {
        TextFile file = Code.read(program);
        if (file.name().toLowerCase(Locale.ROOT).matches(".*\\.ya?ml")) {
            return Values.process(Reading.document(file, Values.PROCESS));
        }
        Assembly assembly = Code.whole(file, 0, pool -> false);
        return Values.process(Data.field("code", Bytecode.toHex(assembly.code()))
                .withAll(pool(assembly, Pool.STRINGS))
                .withAll(pool(assembly, Pool.CONSTANTS)));
    }

    private static Data.Fields pool(Assembly assembly, Pool pool) {
        return Data.field(pool.key(), Values.SENT.list().write(assembly.pool(pool)));
    }

    /** The rule that the fault follows from, if code from the real compiler is known to break it. */
    private static Optional<String> leanedOn(Outcome.Faulted fault, BooleanSupplier isOnTwoStrs) {
        boolean underflows = fault.faultClass() == FaultClass.STACK_UNDERFLOW;
        return Opcode.of(new Instruction(fault.opcode(), 0, 0, 0)).map(opcode -> switch (opcode) {
            case POP -> underflows ? "POP.2" : null;
            case STORE_LOCAL ->
                underflows ? "STORE_LOCAL.3" : fault.faultClass() == FaultClass.INVALID_LOCAL ? "STORE_LOCAL.2" : null;
            case CONT_STORE, CONT_RESUME -> underflows ? opcode + ".4" : null;
            case EVAL -> underflows ? "EVAL.5" : null;
            case CMP_LT, CMP_LTE, CMP_GT, CMP_GTE ->
                fault.faultClass() == FaultClass.TYPE_MISMATCH && isOnTwoStrs.getAsBoolean() ? opcode + ".2" : null;
            default -> null;
        });
    }

    // A fault clears the stack, and watching every run would slow those that end well. So the program runs again.
    private static boolean endsOnTwoStrs(ProcessImage image, ReferenceOptions options) {
        AtomicBoolean twoStrs = new AtomicBoolean();
        Tracer watcher = (execution, instruction) -> {
            List<Value> stack = execution.stack().values();
            twoStrs.set(stack.size() >= 2
                    && stack.get(stack.size() - 1) instanceof Value.Str
                    && stack.get(stack.size() - 2) instanceof Value.Str);
            execution.perform(instruction);
        };
        Reference.of(options, watcher).create(image).execute(event -> {});
        return twoStrs.get();
    }

    // The children of an EVAL are printed first, and further in, since its line shows the stack after it.
    private static void trace(Execution execution, Instruction instruction, Consumer<String> out) {
        String line = "  ".repeat(execution.nesting()) + Disassembler.line(execution.index(), instruction);
        Tools.trace(
                line,
                28,
                () -> execution.perform(instruction),
                () -> execution.hasFaulted() ? "faults" : top(execution.stack().values()),
                out);
    }

    private static String top(List<Value> stack) {
        int hidden = Math.max(0, stack.size() - STACK_SHOWN);
        return stack.subList(hidden, stack.size()).stream()
                .map(value -> show(value, VALUE_SHOWN))
                .collect(joining(", ", hidden > 0 ? "[(" + hidden + " more), " : "[", "]"));
    }

    private static String show(Value value, int most) {
        return YamlText.flow(Replies.PLAIN.spell(value), most);
    }
}
