package org.vmtck.machines.telltale.protocol;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.vmtck.api.Unsupported;
import org.vmtck.base.data.Data;
import org.vmtck.machines.telltale.api.AnyEvent;
import org.vmtck.machines.telltale.api.Edge;
import org.vmtck.machines.telltale.api.Fault;
import org.vmtck.machines.telltale.api.State;
import org.vmtck.machines.telltale.api.TelltaleAdapter;
import org.vmtck.machines.telltale.syntax.Vocabulary;
import org.vmtck.machines.telltale.vm.CodeImage;
import org.vmtck.spec.Implementation;
import org.vmtck.spec.Protocol;

/** Answers the commands of one case from a Java adapter, the reference being one. It keeps the scripted handler. */
public final class AdapterSession implements Implementation.Adapted {
    private final Commands commands;
    private final TelltaleAdapter vm;
    private ScriptedHandler handler = new ScriptedHandler(List.of());
    private int eventsTold;

    public AdapterSession(Commands commands, TelltaleAdapter vm) {
        this.commands = commands;
        this.vm = vm;
    }

    @Override
    public TelltaleAdapter adapter() {
        return vm;
    }

    @Override
    public Data.Fields answer(String command, Data.Fields arguments) {
        return commands.answer(this, command, arguments);
    }

    State.Result run(int rounds) {
        return vm.run(handler, rounds);
    }

    State.Result step() {
        return vm.step(handler);
    }

    /** Sets up and runs the rounds. The state is answered beside a fault too. */
    Data.Fields play(Data.Fields given, Supplier<Data.Fields> rounds) {
        Data.Fields outcome;
        try {
            setUp(given);
            outcome = rounds.get();
        } catch (Fault fault) {
            outcome = Protocol.fault(fault.faultClass(), fault).withAll(StateReply.DETAILS.of(fault.details()));
        }
        State state = vm.state();
        List<? extends AnyEvent> trace = vm instanceof Reference own ? own.vm().trace() : state.trace();
        List<AnyEvent> news =
                trace.stream().skip(eventsTold).map(AnyEvent.class::cast).toList();
        Data.Fields reply = outcome.withAll(commands.reply().of(state, news, handler.takeCalls()));
        eventsTold = trace.size();
        return reply;
    }

    private void load(CodeImage image) {
        Vocabulary vocabulary = commands.vocabulary();
        if (!image.programs().values().stream()
                .flatMap(Optional::stream)
                .flatMap(List::stream)
                .allMatch(instr -> vocabulary.has(instr.getClass()))) {
            throw new Unsupported("an instruction of a later edition");
        }
        if (vm instanceof Reference own) {
            own.load(image);
        } else {
            vm.load(image.released());
        }
    }

    private void setUp(Data.Fields given) {
        Commands.CONFIG.in(given).ifPresent(config -> {
            vm.configure(config);
            eventsTold = 0;
        });
        Commands.IMAGE.in(given).ifPresent(this::load);
        Commands.WRITE
                .in(given)
                .forEach(it -> vm.write(it.coroutine(), it.register().value(), it.value()));
        Commands.INJECT.in(given).forEach(it -> vm.inject(new Edge(it.sid(), it.sender(), it.receiver()), it.value()));
        Commands.PAUSE.in(given).forEach(role -> vm.setPaused(role, true));
        Commands.RESUME.in(given).forEach(role -> vm.setPaused(role, false));
        Commands.HANDLER.in(given).ifPresent(script -> handler = new ScriptedHandler(script));
    }
}
