package org.vmtck.play.wire;

import java.util.ArrayList;
import java.util.List;
import org.vmtck.base.data.Data;
import org.vmtck.spec.Case;
import org.vmtck.spec.Machine;
import org.vmtck.spec.Protocol;

/** Numbers the requests of one conversation. */
public final class Requests {
    private long sent;

    public Data.Fields hello(Machine machine) {
        return numbered(
                Data.field("do", "hello").with("protocol", Protocol.VERSION).withAll(machine.heading()));
    }

    /** {@code begin}, and then each step. */
    public List<Data.Fields> of(Case played) {
        List<Data.Fields> requests = new ArrayList<>(played.steps().size() + 1);
        requests.add(numbered(Data.field("do", "begin")));
        played.steps().forEach(step -> requests.add(numbered(step.request())));
        return requests;
    }

    private Data.Fields numbered(Data.Fields request) {
        return Data.field("id", new Data.Int(++sent)).withAll(request);
    }
}
