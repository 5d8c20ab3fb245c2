package org.vmtck.machines.rvm.vm;

import java.math.BigInteger;
import java.util.List;
import org.vmtck.machines.rvm.api.Value;

/** What a builtin is given. Asking for an argument as a kind that it is not refuses the call. */
record Arguments(List<Value> all) {
    static <T extends Value> T as(Class<T> kind, Value value) {
        require(kind.isInstance(value), "is given an argument of the wrong kind");
        return kind.cast(value);
    }

    static void require(boolean holds, String otherwise) {
        if (!holds) {
            throw new Fault(otherwise);
        }
    }

    static String text(Value value) {
        return as(Value.Str.class, value).value();
    }

    static BigInteger whole(Value value) {
        return Arithmetic.whole(as(Value.Num.class, value)).orElseThrow(() -> new Fault("expects an integer"));
    }

    Value get(int index) {
        return all.get(index);
    }

    String text(int index) {
        return text(get(index));
    }

    Value.Num number(int index) {
        return as(Value.Num.class, get(index));
    }

    BigInteger whole(int index) {
        return whole(get(index));
    }

    /** An integer, brought to within 0 and the bound. */
    int position(int index, int bound) {
        return whole(index).max(BigInteger.ZERO).min(BigInteger.valueOf(bound)).intValue();
    }

    List<Value> array(int index) {
        return as(Value.Array.class, get(index)).items();
    }

    Value.Set set(int index) {
        return as(Value.Set.class, get(index));
    }

    Value.Obj object(int index) {
        return as(Value.Obj.class, get(index));
    }

    /** Of an array or a set. */
    List<Value> members(int index) {
        return get(index) instanceof Value.Set set ? set.members() : array(index);
    }

    List<String> texts(int index) {
        return members(index).stream().map(Arguments::text).toList();
    }
}
