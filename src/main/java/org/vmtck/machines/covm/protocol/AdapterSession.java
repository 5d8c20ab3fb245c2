package org.vmtck.machines.covm.protocol;

import org.vmtck.api.Unsupported;
import org.vmtck.base.data.Data;
import org.vmtck.base.shape.Numerals;
import org.vmtck.base.text.Words;
import org.vmtck.machines.covm.api.CovmAdapter;
import org.vmtck.machines.covm.api.Fault;
import org.vmtck.machines.covm.api.Program;
import org.vmtck.machines.covm.api.State;
import org.vmtck.spec.Greeting;
import org.vmtck.spec.Implementation;
import org.vmtck.spec.Protocol;
import org.vmtck.spec.VendorClass;

/** Answers the commands of one case from a Java adapter, the reference being one. */
public final class AdapterSession implements Implementation.Session {
    private final CovmAdapter vm;

    public AdapterSession(CovmAdapter vm) {
        this.vm = vm;
    }

    @Override
    public Greeting greeting() {
        return Greeting.of(vm);
    }

    @Override
    public Data.Fields answer(String command, Data.Fields arguments) {
        return switch (command) {
            case "run" -> run(Decoder.program(arguments)).withAll(encode(vm.state()));
            case "set_up" -> setUp(arguments);
            case "power" -> Data.field("power", number(vm.power(arguments.text("member"))));
            default -> throw new Unsupported("the command " + command);
        };
    }

    @Override
    public void close() {
        VendorClass.close(vm);
    }

    private Data.Fields run(Program program) {
        try {
            vm.run(program);
            return Data.Fields.NONE;
        } catch (Fault fault) {
            Data.Fields reply = Protocol.fault(fault.faultClass(), fault);
            return fault.storageCause()
                    .map(cause -> reply.with("cause", Words.camel(cause)))
                    .orElse(reply);
        }
    }

    private Data.Fields setUp(Data.Fields given) {
        if (given.has("auth") || given.texts("remove").contains("auth")) {
            vm.setAuth(given.find("auth").map(auth -> Decoder.auth((Data.Fields) auth)));
        }
        if (given.has("backend") || given.texts("remove").contains("backend")) {
            vm.setBackend(given.find("backend").map(backend -> Decoder.backend((Data.Fields) backend)));
        }
        given.findText("namespace").ifPresent(vm::setNamespace);
        if (given.has("now")) {
            vm.setTime(given.whole("now"));
        }
        return Data.Fields.NONE;
    }

    private static Data.Fields encode(State state) {
        return Data.field("stack", Data.items(state.stack(), AdapterSession::number))
                .with(
                        "memory",
                        Data.items(
                                state.memory().entrySet(),
                                each -> Data.field("name", each.getKey()).with("value", number(each.getValue()))))
                .with(
                        "events",
                        Data.items(
                                state.events(),
                                event -> Data.field("tag", event.tag()).with("message", event.message())))
                .with(
                        Commands.STORAGE,
                        Data.items(
                                state.storage(),
                                each -> Data.field("namespace", each.namespace())
                                        .with("key", each.key())
                                        .with("value", each.value())));
    }

    private static Data number(double value) {
        return new Data.Text(Numerals.spell(value));
    }
}
