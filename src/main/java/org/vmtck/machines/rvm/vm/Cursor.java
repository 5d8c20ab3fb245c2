package org.vmtck.machines.rvm.vm;

import java.util.List;
import java.util.Optional;
import org.vmtck.machines.rvm.api.Value;

/** A place in a collection, and the two registers that its elements are bound to. */
final class Cursor {
    private final Value collection;
    private final List<Value.Pair> elements;
    private final int keyReg;
    private final int valueReg;
    private int position;

    private Cursor(Value collection, int keyReg, int valueReg) {
        this.collection = collection;
        this.elements = Containers.elements(collection);
        this.keyReg = keyReg;
        this.valueReg = valueReg;
    }

    /** Binds the first element. Empty if there is none. */
    static Optional<Cursor> start(Value collection, int keyReg, int valueReg, Frame frame) {
        return Optional.of(new Cursor(collection, keyReg, valueReg)).filter(cursor -> cursor.bind(frame));
    }

    Value collection() {
        return collection;
    }

    /** Binds the next element, and answers whether there was one. */
    boolean advance(Frame frame) {
        position++;
        return bind(frame);
    }

    private boolean bind(Frame frame) {
        if (position >= elements.size()) {
            return false;
        }
        frame.set(keyReg, elements.get(position).key());
        frame.set(valueReg, elements.get(position).value());
        return true;
    }
}
