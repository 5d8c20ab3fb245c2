package org.vmtck.machines.rvm.syntax;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.vmtck.machines.rvm.api.Fault;
import org.vmtck.machines.rvm.api.FaultClass;
import org.vmtck.machines.rvm.api.Program;
import org.vmtck.machines.rvm.api.Value;
import org.vmtck.machines.rvm.vm.Builtins;
import org.vmtck.machines.rvm.vm.RegoVm;

/** The binary form of a program: a header, four sections, and the core. */
public final class Envelope {
    private static final byte[] MAGIC = {'R', 'E', 'G', 'O'};
    private static final int VERSION = 3;
    private static final int SECTIONS = 4;
    private static final int SECTIONS_OF_VERSION_1 = 2;

    private Envelope() {}

    public static boolean startsAsOne(byte[] bytes) {
        return bytes.length >= MAGIC.length && Arrays.equals(MAGIC, Arrays.copyOf(bytes, MAGIC.length));
    }

    public static byte[] write(Image image) {
        Program program = image.program();
        checkSize(program);
        List<byte[]> sections = List.of(
                BinaryOut.of(out -> out.list(
                        program.entryPoints(), entry -> out.text(entry.name()).number(entry.pc()))),
                BinaryOut.of(out -> out.list(
                        program.sources(), source -> out.text(source.name()).text(source.content()))),
                BinaryOut.of(out -> out.list(program.literals(), literal -> BinaryValues.write(literal, out))),
                BinaryOut.of(out -> BinaryValues.write(program.ruleTree(), out)));
        byte[] core = BinaryOut.of(out -> new CoreWriter(out, image.diagnostics()).write(program));
        return BinaryOut.of(out -> {
            out.raw(MAGIC).fixed(VERSION, Integer.BYTES);
            sections.forEach(section -> out.fixed(section.length, Integer.BYTES));
            out.flag(program.regoV0());
            sections.forEach(out::raw);
            out.fixed(core.length, Integer.BYTES).raw(core);
        });
    }

    /** Throws a {@link Fault} for input that is not even Partial. */
    public static Image read(byte[] bytes, Builtins builtins) {
        BinaryIn in = new BinaryIn(bytes);
        long version = Arrays.equals(in.raw(MAGIC.length), MAGIC) ? in.fixed(Integer.BYTES) : 0;
        if (version < 1 || version > VERSION) {
            throw BinaryIn.invalid("it does not start with REGO and a version from 1 to " + VERSION);
        }
        List<Long> lengths = Stream.generate(() -> in.fixed(Integer.BYTES))
                .limit(version == 1 ? SECTIONS_OF_VERSION_1 : SECTIONS)
                .toList();
        boolean regoV0 = in.u8() != 0;
        List<BinaryIn> sections =
                lengths.stream().map(length -> new BinaryIn(in.raw(length))).toList();
        List<Program.EntryPoint> entryPoints =
                sections.get(0).list(each -> new Program.EntryPoint(each.text(), each.u32()));
        List<Program.Source> sources = sections.get(1).list(each -> new Program.Source(each.text(), each.text()));
        BinaryIn core = new BinaryIn(in.sized());
        Optional<List<Value>> literals;
        Optional<Value> tree;
        if (version == 1) {
            byte[] json = in.sized();
            literals = attempt(() -> JsonValues.field(json, "literals"))
                    .filter(Value.Array.class::isInstance)
                    .map(array -> ((Value.Array) array).items());
            tree = attempt(() -> JsonValues.field(json, "rule_tree"));
        } else {
            literals = attempt(() -> sections.get(2).list(BinaryValues::read));
            tree = attempt(() -> BinaryValues.read(sections.get(3)));
        }
        Program none = RegoVm.NO_PROGRAM;
        Program shell = new Program(
                List.of(),
                literals.orElse(List.of()),
                none.instructionData(),
                List.of(),
                List.of(),
                tree.orElse(none.ruleTree()),
                entryPoints,
                sources,
                0,
                0,
                regoV0);
        Optional<Image> whole = attempt(() -> CoreReader.read(core, shell));
        Image read = whole.orElse(Image.of(shell));
        return new Image(
                read.program(),
                read.diagnostics(),
                literals.isPresent()
                        && tree.isPresent()
                        && whole.isPresent()
                        && builtins.firstMissing(read.program()).isEmpty());
    }

    private static <T> Optional<T> attempt(Supplier<T> decoding) {
        try {
            return Optional.of(decoding.get());
        } catch (Fault undecodable) {
            return Optional.empty();
        }
    }

    private static void checkSize(Program program) {
        boolean fits = program.instructions().size() <= 0xFFFF
                && program.literals().size() <= 0xFFFF
                && program.rules().size() <= 4_000
                && program.entryPoints().size() <= 1_000
                && program.sources().size() <= 256
                && program.builtins().size() <= 512;
        if (!fits) {
            throw new Fault(
                    FaultClass.LIMIT_EXCEEDED,
                    "passed the envelope limit of 65535 instructions or literals, 4000 rules, 1000 entry points, 256 sources or 512 builtins");
        }
    }
}
