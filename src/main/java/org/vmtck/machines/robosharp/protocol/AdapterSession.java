package org.vmtck.machines.robosharp.protocol;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.vmtck.base.data.Data;
import org.vmtck.machines.robosharp.api.Fault;
import org.vmtck.machines.robosharp.api.RoboSharpAdapter;
import org.vmtck.machines.robosharp.api.Snapshot;
import org.vmtck.machines.robosharp.api.State;
import org.vmtck.machines.robosharp.api.World;
import org.vmtck.machines.robosharp.syntax.Layouts;
import org.vmtck.spec.Implementation;
import org.vmtck.spec.Protocol;

/** Answers the commands of one case from a Java adapter, the reference being one. It keeps the snapshots. */
public final class AdapterSession implements Implementation.Adapted {
    private final RoboSharpAdapter runtime;
    private final Map<String, Snapshot> snapshots = new HashMap<>();

    public AdapterSession(RoboSharpAdapter runtime) {
        this.runtime = runtime;
    }

    @Override
    public RoboSharpAdapter adapter() {
        return runtime;
    }

    @Override
    public Data.Fields answer(String command, Data.Fields arguments) {
        try {
            return Commands.SERVICE.answer(this, command, arguments);
        } catch (Fault refusal) {
            return Protocol.fault(refusal.faultClass(), refusal)
                    .with("status", Replies.REJECTED)
                    .with("stdout", Data.items());
        }
    }

    Data.Fields run(Data.Fields arguments) {
        launch(arguments);
        return runToEnd(arguments);
    }

    Data.Fields load(Data.Fields arguments) {
        launch(arguments);
        return Replies.of(runtime.state(), Optional.empty());
    }

    Data.Fields step(Data.Fields arguments) {
        for (int left = Commands.COUNT.in(arguments); left > 0; left--) {
            runtime.step();
        }
        return Replies.of(runtime.state(), Optional.empty());
    }

    Data.Fields runToEnd(Data.Fields arguments) {
        Optional<State.RuntimeFault> limit = runtime.runToEnd(Commands.MAX_STEPS.in(arguments));
        return Replies.of(runtime.state(), limit);
    }

    Data.Fields snapshot(Data.Fields arguments) {
        return Replies.of(snapshots.computeIfAbsent(Commands.NAME.in(arguments), unused -> runtime.snapshot()));
    }

    Data.Fields rewrite(Data.Fields arguments) {
        return Commands.REWRITTEN.of(runtime.rewrite(Commands.CODE.in(arguments)));
    }

    private void launch(Data.Fields arguments) {
        World world = Commands.WORLD
                .in(arguments)
                .or(() -> Commands.LAYOUT.in(arguments).map(runtime::readLayout))
                .orElseGet(Layouts::standard);
        runtime.load(Commands.CODE.in(arguments), world, Commands.PROFILE.in(arguments));
    }
}
