package org.vmtck.machines.telltale.protocol;

import java.util.List;
import org.vmtck.api.Unsupported;
import org.vmtck.base.data.Data;
import org.vmtck.base.text.Words;
import org.vmtck.machines.telltale.api.Config;
import org.vmtck.machines.telltale.api.Edge;
import org.vmtck.machines.telltale.api.Event;
import org.vmtck.machines.telltale.api.Fault;
import org.vmtck.machines.telltale.api.Image;
import org.vmtck.machines.telltale.api.Instr;
import org.vmtck.machines.telltale.api.LocalType;
import org.vmtck.machines.telltale.api.State;
import org.vmtck.machines.telltale.api.TelltaleAdapter;
import org.vmtck.machines.telltale.api.Value;
import org.vmtck.machines.telltale.syntax.Decoder;
import org.vmtck.machines.telltale.syntax.Encoder;
import org.vmtck.spec.Greeting;
import org.vmtck.spec.Implementation;
import org.vmtck.spec.Protocol;
import org.vmtck.spec.VendorClass;

/** Answers the commands of one case from a Java adapter, the reference being one. It keeps the scripted handler. */
public final class AdapterSession implements Implementation.Session {
    private static final Data.Fields DEFAULTS = Encoder.CANONICAL.fields(Config.DEFAULT);

    private final TelltaleAdapter vm;
    private ScriptedHandler handler = new ScriptedHandler(List.of());
    private int eventsTold;

    public AdapterSession(TelltaleAdapter vm) {
        this.vm = vm;
    }

    @Override
    public Greeting greeting() {
        return Greeting.of(vm);
    }

    @Override
    public Data.Fields answer(String command, Data.Fields arguments) {
        if (command.equals("compile")) {
            return Data.field(
                    "program",
                    Data.items(
                            vm.compile(Decoder.decode(arguments.get("type"), LocalType.class)),
                            instr -> Encoder.CANONICAL.encode(instr, Instr.class)));
        }
        return outcome(command, arguments).withAll(state(vm.state()));
    }

    @Override
    public void close() {
        VendorClass.close(vm);
    }

    private Data.Fields outcome(String command, Data.Fields arguments) {
        try {
            setUp(arguments);
            return switch (command) {
                case "run" -> Data.field("result", Words.camel(vm.run(handler, arguments.number("rounds"))));
                case "step" -> Data.field("result", Words.camel(vm.step(handler)));
                case "set_up" -> Data.Fields.NONE;
                default -> throw new Unsupported("the command " + command);
            };
        } catch (Fault fault) {
            return Protocol.fault(fault.faultClass(), fault).with("details", Encoder.CANONICAL.fields(fault.details()));
        }
    }

    private void setUp(Data.Fields given) {
        if (given.has("config")) {
            vm.configure(Decoder.decode(DEFAULTS.withAll(given.fields("config")), Config.class));
            eventsTold = 0;
        }
        given.find("image").ifPresent(image -> vm.load(Decoder.decode(image, Image.class)));
        given.records("write", each -> each)
                .forEach(each -> vm.write(each.number("coroutine"), each.number("register"), value(each)));
        given.records("inject", each -> each).forEach(each -> vm.inject(Decoder.decode(each, Edge.class), value(each)));
        given.texts("pause").forEach(role -> vm.setPaused(role, true));
        given.texts("resume").forEach(role -> vm.setPaused(role, false));
        if (given.has("handler")) {
            handler = new ScriptedHandler(given.records("handler", each -> each));
        }
    }

    private Data.Fields state(State state) {
        List<Event> news = state.trace().stream().skip(eventsTold).toList();
        eventsTold = state.trace().size();
        return Data.field("tick", new Data.Int(state.tick()))
                .with("trace", Data.items(news, event -> Encoder.CANONICAL.encode(event, Event.class)))
                .with("calls", handler.takeCalls())
                .with(
                        "coroutines",
                        Encoder.byIndex(
                                "",
                                state.coroutines().stream()
                                        .map(Encoder.CANONICAL::fields)
                                        .toList()))
                .with(
                        "sessions",
                        Encoder.byIndex(
                                "",
                                state.sessions().stream()
                                        .map(Encoder.CANONICAL::fields)
                                        .toList()));
    }

    private static Value value(Data.Fields holder) {
        return Decoder.decode(holder.get("value"), Value.class);
    }
}
