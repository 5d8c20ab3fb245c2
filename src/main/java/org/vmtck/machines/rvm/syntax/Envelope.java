package org.vmtck.machines.rvm.syntax;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.vmtck.machines.rvm.api.Program.EntryPoint;
import org.vmtck.machines.rvm.api.Program.Source;
import org.vmtck.machines.rvm.api.Value;
import org.vmtck.machines.rvm.vm.Builtins;
import org.vmtck.machines.rvm.vm.Dialect;
import org.vmtck.machines.rvm.vm.Fault;
import org.vmtck.machines.rvm.vm.FaultClass;
import org.vmtck.machines.rvm.vm.Program;
import org.vmtck.machines.rvm.vm.RegoVm;

/** The binary form of a program: a header, four sections, and the core. Each edition has a version of its own. */
public abstract sealed class Envelope permits Envelope3, Envelope6 {
    static final int SECTIONS = 4;
    private static final byte[] MAGIC = {'R', 'E', 'G', 'O'};

    final Dialect dialect;
    private final int version;

    Envelope(Dialect dialect, int version) {
        this.dialect = dialect;
        this.version = version;
    }

    public static Envelope of(Dialect dialect) {
        return switch (dialect) {
            case V0_9 -> new Envelope3();
            case V0_15 -> new Envelope6();
        };
    }

    public static boolean startsAsOne(byte[] bytes) {
        return bytes.length >= MAGIC.length && Arrays.equals(MAGIC, Arrays.copyOf(bytes, MAGIC.length));
    }

    public byte[] write(Image image) {
        Program program = image.program();
        checkSize(program, FaultClass.LIMIT_EXCEEDED);
        List<byte[]> sections = List.of(
                BinaryOut.of(
                        this,
                        out -> out.list(
                                program.entryPoints(),
                                entry -> out.text(entry.name()).number(entry.pc()))),
                BinaryOut.of(
                        this,
                        out -> out.list(
                                program.sources(),
                                source -> out.text(source.name()).text(source.content()))),
                BinaryOut.of(this, out -> out.list(program.literals(), literal -> BinaryValues.write(literal, out))),
                BinaryOut.of(this, out -> BinaryValues.write(program.ruleTree(), out)));
        byte[] core = BinaryOut.of(this, out -> new CoreWriter(out, image.diagnostics(), dialect).write(program));
        return BinaryOut.of(this, out -> {
            out.raw(MAGIC).fixed(version, Integer.BYTES);
            sections.forEach(section -> out.fixed(section.length, Integer.BYTES));
            out.flag(program.regoV0());
            sections.forEach(out::raw);
            out.fixed(core.length, Integer.BYTES).raw(core);
        });
    }

    /** Throws a {@link Fault} for input that is not even Partial. */
    public Image read(byte[] bytes, Builtins builtins) {
        BinaryIn in = new BinaryIn(bytes, this);
        long found = Arrays.equals(in.raw(MAGIC.length), MAGIC) ? in.fixed(Integer.BYTES) : 0;
        if (found < 1 || found > version) {
            throw BinaryIn.invalid("it does not start with REGO and a version from 1 to " + version);
        }
        Image read = readAfter((int) found, in);
        return new Image(
                read.program(),
                read.diagnostics(),
                read.isComplete() && builtins.firstMissing(read.program()).isEmpty());
    }

    /** All that follows the version. */
    abstract Image readAfter(int version, BinaryIn in);

    /** An unsigned varint. */
    abstract long readNumber(BinaryIn in);

    abstract void writeNumber(long value, BinaryOut out);

    static List<Long> lengths(BinaryIn in, int count) {
        return Stream.generate(() -> in.fixed(Integer.BYTES)).limit(count).toList();
    }

    List<BinaryIn> sections(BinaryIn in, List<Long> lengths) {
        return lengths.stream()
                .map(length -> new BinaryIn(in.raw(length), this))
                .toList();
    }

    /** A program without a core. It reads the first two sections. */
    static Program shell(List<BinaryIn> sections, List<Value> literals, Value tree, boolean regoV0) {
        return shell(
                sections.get(0).list(each -> new EntryPoint(each.text(), each.u32())),
                sections.get(1).list(each -> new Source(each.text(), each.text())),
                literals,
                tree,
                regoV0);
    }

    static Program shell(
            List<EntryPoint> entryPoints, List<Source> sources, List<Value> literals, Value tree, boolean regoV0) {
        return new Program(
                List.of(),
                literals,
                RegoVm.NO_PROGRAM.instructionData(),
                List.of(),
                List.of(),
                tree,
                entryPoints,
                sources,
                0,
                0,
                regoV0,
                Program.Metadata.NONE);
    }

    static <T> Optional<T> attempt(Supplier<T> decoding) {
        try {
            return Optional.of(decoding.get());
        } catch (Fault undecodable) {
            return Optional.empty();
        }
    }

    static void checkSize(Program program, FaultClass otherwise) {
        boolean fits = program.instructions().size() <= 0xFFFF
                && program.literals().size() <= 0xFFFF
                && program.rules().size() <= 4_000
                && program.entryPoints().size() <= 1_000
                && program.sources().size() <= 256
                && program.builtins().size() <= 512;
        if (!fits) {
            throw new Fault(
                    otherwise,
                    "passed the envelope limit of 65535 instructions or literals, 4000 rules, 1000 entry points, 256 sources or 512 builtins");
        }
    }
}
