package org.vmtck.machines.robosharp.protocol;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.vmtck.api.Unsupported;
import org.vmtck.base.data.Data;
import org.vmtck.machines.robosharp.api.Fault;
import org.vmtck.machines.robosharp.api.RoboSharpAdapter;
import org.vmtck.machines.robosharp.api.Snapshot;
import org.vmtck.machines.robosharp.api.State;
import org.vmtck.machines.robosharp.api.World;
import org.vmtck.machines.robosharp.syntax.Layouts;
import org.vmtck.spec.Greeting;
import org.vmtck.spec.Implementation;
import org.vmtck.spec.Protocol;
import org.vmtck.spec.VendorClass;

/** Answers the commands of one case from a Java adapter, the reference being one. It keeps the snapshots. */
public final class AdapterSession implements Implementation.Session {
    private static final int DEFAULT_MAX_STEPS = 1_000_000;

    private final RoboSharpAdapter runtime;
    private final Map<String, Snapshot> snapshots = new HashMap<>();

    public AdapterSession(RoboSharpAdapter runtime) {
        this.runtime = runtime;
    }

    @Override
    public Greeting greeting() {
        return Greeting.of(runtime);
    }

    @Override
    public Data.Fields answer(String command, Data.Fields arguments) {
        try {
            if (command.equals("run") || command.equals("load")) {
                runtime.load(
                        arguments.text("code"), world(arguments), arguments.text("profile", Commands.FULL_PROFILE));
            }
            return switch (command) {
                case "run", "run_to_end" ->
                    state(runtime.runToEnd(
                            arguments.has("max_steps") ? arguments.number("max_steps") : DEFAULT_MAX_STEPS));
                case "load" -> state(Optional.empty());
                case "step" -> step(arguments.has("count") ? arguments.number("count") : 1);
                case "snapshot" ->
                    Encoder.snapshot(snapshots.computeIfAbsent(arguments.text("name"), unused -> runtime.snapshot()));
                case "rewrite" -> Data.field("code", runtime.rewrite(arguments.text("code")));
                default -> throw new Unsupported("the command " + command);
            };
        } catch (Fault refusal) {
            return Protocol.fault(refusal.faultClass(), refusal)
                    .with("status", "rejected")
                    .with("stdout", Data.items());
        }
    }

    @Override
    public void close() {
        VendorClass.close(runtime);
    }

    private World world(Data.Fields arguments) {
        if (arguments.has("world")) {
            return Worlds.decode(arguments.fields("world"));
        }
        return arguments.has("layout") ? runtime.readLayout(arguments.text("layout")) : Layouts.standard();
    }

    private Data.Fields step(int count) {
        for (int i = 0; i < count; i++) {
            runtime.step();
        }
        return state(Optional.empty());
    }

    private Data.Fields state(Optional<State.RuntimeFault> limit) {
        return Encoder.state(runtime.state(), limit);
    }
}
