package org.vmtck.machines.covm;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.vmtck.base.text.BadInput;
import org.vmtck.base.text.Location;
import org.vmtck.base.text.TextFile;
import org.vmtck.base.text.Words;
import org.vmtck.machines.covm.api.AuthContext;
import org.vmtck.machines.covm.api.Backend;
import org.vmtck.machines.covm.api.Fault;
import org.vmtck.machines.covm.api.Program;
import org.vmtck.machines.covm.protocol.Commands;
import org.vmtck.machines.covm.syntax.Listing;
import org.vmtck.machines.covm.syntax.ParseError;
import org.vmtck.machines.covm.syntax.Programs;
import org.vmtck.machines.covm.vm.Execution;
import org.vmtck.machines.covm.vm.Numbers;
import org.vmtck.machines.covm.vm.Op;
import org.vmtck.machines.covm.vm.Tracer;
import org.vmtck.machines.covm.vm.Vm;
import org.vmtck.spec.ReferenceOptions;
import org.vmtck.spec.Tools;

/** {@code exec}; and {@code asm} and {@code disasm}, which go between the DSL and JSON. */
final class CovmTools implements Tools {
    private static final String USER = "local";
    private static final int STACK_SHOWN = 8;
    private static final int TRACE_WIDTH = 37;

    @Override
    public List<String> extensions() {
        return List.of(".dsl");
    }

    @Override
    public boolean exec(
            Path path, Map<String, String> parameters, ReferenceOptions options, boolean trace, Consumer<String> out) {
        TextFile file = TextFile.read(path);
        List<String> params = parameters.entrySet().stream()
                .map(each -> each.getKey() + "=" + each.getValue())
                .toList();
        boolean asBytecode = options.variant().equals(Commands.BYTECODE);
        Program program = new Program(
                file.text(), syntax(file), params, Programs.needsStdlib(parse(file, syntax(file))), asBytecode);
        List<AuthContext.Role> roles = List.of(new AuthContext.Role("default", "writer"));
        Vm vm = new Vm();
        vm.host()
                .setAuth(Optional.of(
                        new AuthContext(USER, roles, List.of(), List.of(), List.of(), List.of(), List.of())));
        vm.host().setBackend(Optional.of(new Backend(Map.of(USER, Long.MAX_VALUE), List.of())));
        Tracer tracer = trace ? (running, op) -> trace(running, op, out) : Tracer.NONE;
        Execution execution = Programs.start(vm, program, asBytecode, options.maxSteps(), tracer);
        Optional<String> error = run(execution);
        vm.events()
                .forEach(event ->
                        out.accept((event.tag().equals("emit") ? "" : "[" + event.tag() + "] ") + event.message()));
        out.accept("stack: " + Numbers.dumped(vm.stack().values()));
        error.ifPresent(out);
        return error.isEmpty();
    }

    @Override
    public Optional<List<String>> parameters() {
        return Optional.empty();
    }

    @Override
    public boolean assemblesToText() {
        return true;
    }

    @Override
    public byte[] assemble(TextFile source, Consumer<String> notes) {
        return (Listing.json(parse(source, syntax(source)))
                                .orElseThrow(() -> new BadInput(
                                        source.at(0),
                                        "JSON cannot hold NaN or an infinity; keep this program in the DSL"))
                        + "\n")
                .getBytes(UTF_8);
    }

    @Override
    public String disassemble(byte[] code, Location at) {
        return Listing.dsl(parse(TextFile.decode(at.file(), code), Program.Syntax.JSON))
                .orElseThrow(
                        () -> new BadInput(
                                at,
                                "holds what the DSL cannot say, such as Nop or a name with a space; keep this program in JSON"));
    }

    private static Optional<String> run(Execution execution) {
        try {
            execution.runToEnd();
            return Optional.empty();
        } catch (Fault fault) {
            String place = execution
                    .current()
                    .map(op -> " at line " + op.line() + " (" + Listing.head(op) + ")")
                    .orElse("");
            return Optional.of(fault.faultClass().map(Words::camel).orElseThrow() + place + ": " + fault.getMessage());
        }
    }

    private static Program.Syntax syntax(TextFile file) {
        return file.name().toLowerCase(Locale.ROOT).endsWith(".json")
                        || file.text().stripLeading().startsWith("[")
                ? Program.Syntax.JSON
                : Program.Syntax.DSL;
    }

    private static List<Op> parse(TextFile file, Program.Syntax syntax) {
        if (file.text().isBlank()) {
            throw new BadInput(file.at(1), "the file is empty of operations");
        }
        try {
            return Programs.parse(new Program(file.text(), syntax, List.of(), false, false));
        } catch (ParseError mistake) {
            throw mistake.in(file.name());
        }
    }

    private static void trace(Execution execution, Op op, Consumer<String> out) {
        List<Double> stack = execution.vm().stack().values();
        Tools.trace(
                String.format(Locale.ROOT, "%4d: %s", op.line(), Listing.head(op)),
                TRACE_WIDTH,
                () -> execution.perform(op),
                () -> Numbers.dumped(stack.subList(Math.max(0, stack.size() - STACK_SHOWN), stack.size())),
                out);
    }
}
