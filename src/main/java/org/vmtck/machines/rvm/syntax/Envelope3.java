package org.vmtck.machines.rvm.syntax;

import java.util.List;
import java.util.Optional;
import org.vmtck.machines.rvm.api.Value;
import org.vmtck.machines.rvm.vm.Dialect;
import org.vmtck.machines.rvm.vm.Program;
import org.vmtck.machines.rvm.vm.RegoVm;

/** Version 3, in bincode's standard configuration. Its reader takes versions 1 and 2 too, and keeps what it can. */
final class Envelope3 extends Envelope {
    private static final int SECTIONS_OF_VERSION_1 = 2;
    private static final int TWO_BYTES = 251;

    Envelope3() {
        super(Dialect.V0_9, 3);
    }

    @Override
    Image readAfter(int version, BinaryIn in) {
        List<Long> lengths = lengths(in, version == 1 ? SECTIONS_OF_VERSION_1 : SECTIONS);
        boolean regoV0 = in.u8() != 0;
        List<BinaryIn> sections = sections(in, lengths);
        BinaryIn core = new BinaryIn(in.sized(), this);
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
        Program shell = shell(sections, literals.orElse(List.of()), tree.orElse(RegoVm.NO_PROGRAM.ruleTree()), regoV0);
        Optional<Image> whole = attempt(() -> CoreReader.read(core, shell, dialect));
        Image read = whole.orElse(Image.of(shell));
        return new Image(
                read.program(), read.diagnostics(), literals.isPresent() && tree.isPresent() && whole.isPresent());
    }

    @Override
    long readNumber(BinaryIn in) {
        int first = in.u8();
        return first < TWO_BYTES ? first : in.fixed(Short.BYTES << BinaryIn.within(first - TWO_BYTES, 2));
    }

    @Override
    void writeNumber(long value, BinaryOut out) {
        if (Long.compareUnsigned(value, TWO_BYTES) < 0) {
            out.fixed(value, 1);
        } else {
            int doublings = value >>> Short.SIZE == 0 ? 0 : value >>> Integer.SIZE == 0 ? 1 : 2;
            out.u8(TWO_BYTES + doublings).fixed(value, Short.BYTES << doublings);
        }
    }
}
