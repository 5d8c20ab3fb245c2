package org.vmtck.machines.telltale.trace;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.vmtck.api.Adapter;
import org.vmtck.base.data.Data;
import org.vmtck.machines.telltale.api.AnyInstr;
import org.vmtck.machines.telltale.api.LocalType;
import org.vmtck.machines.telltale.api.State;
import org.vmtck.machines.telltale.api.Value;
import org.vmtck.machines.telltale.protocol.AdapterSession;
import org.vmtck.machines.telltale.protocol.Commands;
import org.vmtck.machines.telltale.protocol.Reference;
import org.vmtck.machines.telltale.vm.CodeImage;
import org.vmtck.spec.Implementation;
import org.vmtck.spec.Protocol;
import org.vmtck.spec.Trace;

/** The reference for one case. It notes the rules that decide a whole command, and has the rest of each reply loosened. */
final class ObservedSession implements Implementation.Adapted {
    /** A lawful VM may need this many rounds for each of the reference's. */
    private static final int SLOWEST = 8;

    private final Commands commands;
    private final long mostSteps;
    private final Trace trace;
    private final Observer observer;
    private final Reference reference;
    private final AdapterSession session;
    private final List<Data.Fields> requests = new ArrayList<>();

    ObservedSession(Commands commands, long mostSteps, Trace trace) {
        this.commands = commands;
        this.mostSteps = mostSteps;
        this.trace = trace;
        this.observer = new Observer(commands.dialect(), trace);
        this.reference = new Reference(commands, mostSteps, observer);
        this.session = new AdapterSession(commands, reference);
    }

    @Override
    public Adapter adapter() {
        return reference;
    }

    @Override
    public Data.Fields answer(String command, Data.Fields arguments) {
        observer.beforeCommand(arguments);
        Data.Fields reply = session.answer(command, arguments);
        trace.trait(command, false);
        if (reply.has("program")) {
            LocalTypes.rulesOfCompiling(Commands.TYPE.in(arguments)).forEach(trace::decides);
            trace.loosen(fixed -> Loosening.ofProgram(fixed, trace));
        } else {
            requests.add(arguments.with("do", command));
            hosted(arguments, reply.fields(Protocol.FAULT).text("class", ""));
            played(command, arguments, reply);
        }
        return reply;
    }

    private void loaded(CodeImage image, boolean isRefused) {
        observer.past.loaded.add(image.localTypes());
        trace.decidesIf(observer.past.loaded.size() > 1, "LOAD.5");
        trace.decidesIf(
                image.programs().isEmpty()
                        || !image.programs().keySet().equals(image.localTypes().keySet()),
                "LOAD.3");
        observer.past.calls.loads(
                image.programs().values().stream().flatMap(Optional::stream).toList(), isRefused, trace);
        image.localTypes().forEach((role, type) -> {
            observer.past.restsIf(LocalTypes.loops(type), "TYPE.3", "types");
            trace.decidesIf(LocalTypes.unbound(type).findAny().isPresent(), "TYPE.3");
            Optional<List<AnyInstr>> written = image.programs().getOrDefault(role, Optional.empty());
            if (written.isEmpty()) {
                LocalTypes.rulesOfCompiling(type).forEach(trace::decides);
                trace.decidesIf(!(type instanceof LocalType.End), "COMPILE.11");
            }
            written.ifPresent(this::loaded);
        });
    }

    /** A VM must not mind a bad operand before it comes to it. */
    private void loaded(List<AnyInstr> code) {
        for (AnyInstr instr : code) {
            IntStream registers = Operands.registers(instr).values().stream()
                    .flatMap(List::stream)
                    .mapToInt(index -> index);
            trace.decidesIf(
                    registers.anyMatch(index -> index >= reference.vm().config().numRegisters()), "REGISTER.1");
            if (Operands.targets(instr).anyMatch(target -> target >= code.size())) {
                Stream.of("LOAD.3", "FAULT.2").forEach(trace::trusts);
            }
        }
    }

    /** Any case may rely on the host, and on the least value of a setting, as far as it needs them. */
    private void hosted(Data.Fields arguments, String fault) {
        Commands.IMAGE.in(arguments).ifPresent(image -> loaded(image, fault.equals("InvalidCodeImage")));
        Commands.WRITE.in(arguments).forEach(write -> trace.decidesIf(isForged(write.value()), "VALUE.2"));
        if (arguments.has("write") || arguments.has("inject")) {
            trace.trusts("HOST.1");
        }
        if (arguments.has("inject") && commands.dialect().hasTypedEdgesOnly()) {
            trace.trusts("BUFFER.6");
        }
        if (arguments
                .fields("config")
                .without("buffer_capacity", "initial_cost_budget")
                .map()
                .containsValue(new Data.Int(1))) {
            trace.trusts("CONFIG.2");
        }
    }

    private void played(String command, Data.Fields arguments, Data.Fields reply) {
        Past past = observer.past;
        long rounds = reply.whole("tick") - past.tick;
        past.tick = reply.whole("tick");
        // A refusal of the host's request, and a fact that breaks an invariant of the real VM, are shrinking's damage.
        if ((reply.has(Protocol.FAULT) && rounds == 0) || knowsOfAStranger()) {
            trace.unfit();
        }
        observer.afterCommand(reply);
        boolean isCut = reply.text("result", "").equals("MaxRoundsExceeded");
        trace.decidesIf(rounds > 0 && !isCut && SLOWEST * rounds > arguments.number("rounds"), "SCHEDULE.1");
        boolean interleaves = rounds > 0 && (isCut || reference.vm().coroutineCount() > 1);
        List<Data.Fields> rivals =
                rivals(interleaves && !trace.trusts("SCHEDULE.1"), !past.isFixed(trace, "registers", "LOAD.2"));
        if (rivals.stream().anyMatch(rival -> !outcome(rival).equals(outcome(reply)))) {
            trace.decidesIf(interleaves, "SCHEDULE.1");
            trace.decides("LOAD.2");
        }
        Loosening loosening = new Loosening(commands, trace, past);
        trace.loosen(fixed ->
                loosening.of(fixed, rivals, commands.protocol().command(command).orElseThrow()));
    }

    private List<Data.Fields> rivals(boolean reorder, boolean scramble) {
        return Stream.of(true, false)
                .filter(unused -> (reorder || scramble) && !trace.isLost())
                .map(favoursLow -> new Rival(commands, trace, favoursLow, reorder, scramble).play(requests, mostSteps))
                .toList();
    }

    private static String outcome(Data.Fields reply) {
        return reply.text("result", "") + reply.fields(Protocol.FAULT).text("class", "");
    }

    private boolean knowsOfAStranger() {
        return IntStream.range(0, reference.vm().coroutineCount())
                .mapToObj(reference.vm()::coroutine)
                .anyMatch(
                        each -> each.facts().stream().map(State.Fact::endpoint).anyMatch(this::isForged));
    }

    /** Whether it holds an endpoint that no session has. */
    private boolean isForged(Value value) {
        return value instanceof Value.Prod pair
                ? isForged(pair.first()) || isForged(pair.second())
                : value instanceof Value.Endpoint it
                        && reference
                                .vm()
                                .snapshotOf(it.sid())
                                .filter(session -> session.roles().contains(it.role()))
                                .isEmpty();
    }
}
