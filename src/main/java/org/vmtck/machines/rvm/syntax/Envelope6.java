package org.vmtck.machines.rvm.syntax;

import java.util.List;
import java.util.stream.Stream;
import org.vmtck.machines.rvm.api.Value;
import org.vmtck.machines.rvm.vm.Dialect;
import org.vmtck.machines.rvm.vm.FaultClass;
import org.vmtck.machines.rvm.vm.Program;
import org.vmtck.machines.rvm.vm.RegoVm;
import org.vmtck.machines.rvm.vm.RuleTree;

/** Version 6, in postcard. Its reader refuses any damage, and takes next to nothing from an earlier version. */
final class Envelope6 extends Envelope {
    private static final int VERSION = 6;
    private static final int BITS = 7;
    private static final int MORE = 1 << BITS;

    Envelope6() {
        super(Dialect.V0_15, VERSION);
    }

    @Override
    public byte[] write(Image image) {
        checkDepth(image.program());
        return super.write(image);
    }

    @Override
    Image readAfter(int version, BinaryIn in) {
        if (version < VERSION) {
            return earlier(version, in);
        }
        List<Long> lengths = lengths(in, SECTIONS);
        boolean regoV0 = in.flag();
        List<BinaryIn> sections = sections(in, lengths);
        BinaryIn core = new BinaryIn(in.sized(), this);
        Program shell =
                shell(sections, sections.get(2).list(BinaryValues::read), BinaryValues.read(sections.get(3)), regoV0);
        Image read = CoreReader.read(core, shell, dialect);
        if (!Stream.concat(sections.stream(), Stream.of(core, in)).allMatch(BinaryIn::isAtItsEnd)) {
            throw BinaryIn.invalid("bytes are left over in a section or after the last");
        }
        checkDepth(read.program());
        checkSize(read.program(), FaultClass.INVALID_ENVELOPE);
        return read;
    }

    @Override
    long readNumber(BinaryIn in) {
        long value = 0;
        for (int shift = 0; ; shift += BITS) {
            int next = BinaryIn.within(in.u8(), shift == Long.SIZE - 1 ? 1 : 0xFF);
            value |= (long) (next % MORE) << shift;
            if (next < MORE) {
                return value;
            }
        }
    }

    @Override
    void writeNumber(long value, BinaryOut out) {
        long rest = value;
        for (; rest >>> BITS != 0; rest >>>= BITS) {
            out.u8((int) rest | MORE);
        }
        out.u8((int) rest);
    }

    /** BINARY.17. The flag lies behind two lengths in version 1, and behind four in the others. */
    private static Image earlier(int version, BinaryIn in) {
        in.u8(); // an envelope that ends with its version is refused
        boolean regoV0 = attempt(() -> {
                    in.raw(Integer.BYTES * (version == 1 ? 2 : SECTIONS) - 1);
                    return in.u8() != 0;
                })
                .orElse(false);
        Program empty = shell(List.of(), List.of(), List.of(), RegoVm.NO_PROGRAM.ruleTree(), regoV0);
        return new Image(empty, Diagnostics.blank(empty), false);
    }

    private static void checkDepth(Program program) {
        Stream<Value> held = Stream.of(
                        program.literals(),
                        List.of(program.ruleTree()),
                        program.metadata().annotations().values())
                .flatMap(values -> values.stream());
        if (held.anyMatch(value -> value.depth() > RuleTree.MOST_LEVELS)) {
            throw BinaryIn.invalid("its collections nest more than " + RuleTree.MOST_LEVELS + " deep");
        }
    }
}
