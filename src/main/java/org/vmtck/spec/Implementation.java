package org.vmtck.spec;

import org.vmtck.api.Adapter;
import org.vmtck.base.data.Data;

/** An implementation inside this JVM: the reference, or a vendor's Java adapter. */
public interface Implementation {
    /** A fresh state, for one case. */
    Session begin();

    /** Closing it releases whatever the case has used. */
    interface Session extends AutoCloseable {
        Greeting greeting();

        /** Answers a command whose arguments are in canonical form. A fault is a reply; whatever is thrown is a crash. */
        Data.Fields answer(String command, Data.Fields arguments);

        @Override
        void close();
    }

    /** A session that a Java adapter answers. */
    interface Adapted extends Session {
        Adapter adapter();

        @Override
        default Greeting greeting() {
            return Greeting.of(adapter());
        }

        @Override
        default void close() {
            VendorClass.close(adapter());
        }
    }
}
