package org.vmtck.machines.covm.protocol;

import org.vmtck.base.data.Data;
import org.vmtck.machines.covm.api.CovmAdapter;
import org.vmtck.spec.Implementation;

/** Answers the commands of one case from a Java adapter, the reference being one. */
public record AdapterSession(CovmAdapter adapter) implements Implementation.Adapted {
    @Override
    public Data.Fields answer(String command, Data.Fields arguments) {
        return Commands.SERVICE.answer(adapter, command, arguments);
    }
}
