package org.vmtck.machines.rvm.fuzz;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import org.vmtck.base.data.Data;
import org.vmtck.base.data.Origins;
import org.vmtck.base.shape.Reading;
import org.vmtck.base.text.Mistakes;
import org.vmtck.base.text.Words;
import org.vmtck.machines.rvm.api.Settings;
import org.vmtck.machines.rvm.api.Value;
import org.vmtck.machines.rvm.protocol.Commands;
import org.vmtck.machines.rvm.protocol.Values;
import org.vmtck.machines.rvm.syntax.Instructions;
import org.vmtck.machines.rvm.syntax.Operand;
import org.vmtck.machines.rvm.vm.Change;
import org.vmtck.machines.rvm.vm.Dialect;
import org.vmtck.machines.rvm.vm.Kind;
import org.vmtck.machines.rvm.vm.Opcode;
import org.vmtck.spec.Cell;
import org.vmtck.spec.Command;
import org.vmtck.spec.Step;
import org.vmtck.tools.fuzz.Damage;
import org.vmtck.tools.fuzz.Dice;

/** The commands of one generated case. */
final class Dialogue {
    private static final String SOURCE = ".source app.rego, package app\n";

    private final Dice dice;
    private final Dialect dialect;
    private final Samples samples;
    private final List<Step> steps = new ArrayList<>();

    Dialogue(Dice dice, Dialect dialect) {
        this.dialect = dialect;
        this.dice = dice;
        this.samples = new Samples(dice);
    }

    List<Step> write(Optional<Cell> aim) {
        Policy policy = new Policy(dice, samples, dialect, aim.isPresent() || dice.percent(40) ? 0 : 3);
        String code = policy.write(
                block -> aim.map(cell -> aimedAt(cell, block, policy)).orElseGet(() -> answer(block, policy)));
        Data.Fields damage = dice.percent(3) ? damage() : Data.Fields.NONE;
        Data.Fields run = Data.field("code", damage.map().isEmpty() ? code : code + SOURCE)
                .withAll(documents(code));
        run = dice.boldly(25) ? run.with("strict", true) : run;
        run = dice.percent(5) ? run.with("max_instructions", dice.between(0, 20)) : run;
        if (dice.isWild() || !damage.map().isEmpty()) { // it may loop, and the default limit is a convention
            run = Data.field(
                            "max_instructions",
                            new Data.Int(policy.isEndless() ? Settings.DEFAULT.maxInstructions() : 300))
                    .withAll(run);
        }
        Data.Fields answered =
                policy.responses().isEmpty() ? run : run.with("responses", Values.PAIRS.write(policy.responses()));
        boolean awaits = code.contains("HostAwait");
        if (!run.has("max_instructions") && dice.percent(aim.isPresent() ? 4 : policy.hasSeveralRules() ? 30 : 10)) {
            twice(answered, awaits);
            return steps;
        }
        if (dice.percent(60)) {
            add("run", answered);
        } else if (policy.isEndless()) { // a few steps of it would show nothing of its end
            add("run", run.with("mode", Commands.SUSPENDABLE));
        } else {
            suspendably(run.with("mode", Commands.SUSPENDABLE), awaits);
        }
        if (!damage.map().isEmpty() || dice.percent(14)) {
            add(!damage.map().isEmpty() || dice.percent(75) ? "reload" : "configure", damage);
            add("execute", Data.Fields.NONE);
        }
        return steps;
    }

    /** In both modes, or with and without steps. Only {@code run_each} resumes for as long as a VM pauses. */
    private void twice(Data.Fields run, boolean awaits) {
        boolean canResume = dice.declares(Commands.UPSTREAM_SUITES);
        Data.Fields suspendable = Data.field("mode", Commands.SUSPENDABLE);
        boolean pauses = canResume && dice.percent(50);
        if (pauses || (canResume && awaits)) {
            add("run_each", (pauses ? run.withAll(suspendable) : run).with("runs", Data.items(Data.Fields.NONE)));
        } else {
            add("run", run);
        }
        Step first = steps.get(0);
        steps.add(new Step(
                first.command(),
                pauses
                        ? first.arguments().with("step", true)
                        : first.arguments().withAll(suspendable),
                Data.Fields.NONE,
                0));
    }

    /** In the header, the first sections or the core: a cut, or a byte that is a small number or starts a long one. */
    private Data.Fields damage() {
        int at = dice.of(
                List.of(dice.between(0, 24), dice.between(25, 40), dice.between(25, 120), -dice.between(1, 80)));
        return dice.percent(25)
                ? Data.field("length", new Data.Int(at))
                : Data.field(
                        "overwrite",
                        Data.field("at", new Data.Int(at))
                                .with("bytes", HexFormat.of().toHexDigits((byte)
                                        (dice.percent(50) ? dice.between(0, 5) : dice.between(0xFC, 0xFF)))));
    }

    private String answer(Block block, Policy policy) {
        if (dialect.has(Opcode.RETURN_UNDEFINED_IF_NOT_TRUE) && dice.percent(4)) {
            policy.emit("ReturnUndefinedIfNotTrue", block.of(Kind.BOOLEAN, 1));
        }
        if (dice.percent(5)) {
            block.guard(0);
        }
        if (policy.canCall() && dice.percent(20)) {
            return block.callsInALoop();
        }
        List<String> values =
                dice.several(1, 2, () -> dice.percent(35) ? policy.call(block) : block.any(dice.between(1, 3)));
        return values.size() == 1 ? values.get(0) : block.put("ArrayCreate", values.toString());
    }

    private String aimedAt(Cell cell, Block block, Policy policy) {
        Opcode opcode = Instructions.opcode(cell.opcode()).orElseThrow();
        if (!Dialect.V0_9.has(opcode)) {
            return new Additions(dice, samples, policy, block).aimedAt(opcode, cell);
        }
        if (cell.kind() != Cell.Kind.TYPES) {
            if (opcode == Opcode.COMPREHENSION_YIELD || opcode == Opcode.HALT) {
                policy.emit("Move", "r0", block.any(0));
            }
            Optional<String> broken = broken(opcode, cell.label());
            broken.ifPresent(operands -> policy.emit(cell.opcode(), operands));
            return answer(block, policy);
        }
        String[] operands = cell.labels().stream()
                .map(label -> block.constant(samples.of(Words.parse(Kind.class, "kind", label))))
                .toArray(String[]::new);
        switch (opcode) {
            case LOOP_START -> operands[0] = block.loop(operands[0], 0);
            case COMPREHENSION_BEGIN -> operands[0] = block.comprehension(samples.collection(), operands[0], 0);
            case INDEX_LITERAL -> operands[0] = block.put(cell.opcode(), operands[0], "0");
            case ARRAY_PUSH, SET_ADD -> policy.emit(cell.opcode(), operands[0], block.any(0));
            case OBJECT_SET -> policy.emit(cell.opcode(), operands[0], block.any(0), block.any(0));
            case ASSERT_CONDITION, ASSERT_NOT_UNDEFINED, RETURN -> policy.emit(cell.opcode(), operands[0]);
            default -> operands[0] = block.put(cell.opcode(), operands);
        }
        return operands[0];
    }

    /** Operands that an instruction must refuse whatever the registers hold. */
    private static Optional<String> broken(Opcode opcode, String fault) {
        if (fault.contains("Params")) {
            return Optional.of("{index: 999}");
        }
        if (fault.equals("RegisterIndexOutOfBounds")
                && opcode.operands().stream().allMatch(name -> Operand.of(opcode, name) == Operand.REGISTER)) {
            return Optional.of(
                    String.join(", ", Collections.nCopies(opcode.operands().size(), "r255")));
        }
        return Optional.ofNullable(
                switch (opcode) {
                    case LOAD -> "r0, {index: 999}";
                    case CALL_RULE, RULE_INIT -> "r0, 999";
                    case COMPREHENSION_YIELD -> "r0";
                    case COMPREHENSION_END, HALT -> "";
                    default -> null;
                });
    }

    private Data.Fields documents(String code) {
        Data.Fields documents = code.contains("LoadInput")
                ? Data.field("input", Values.write(samples.of(samples.collection())))
                : Data.Fields.NONE;
        if (code.contains("LoadContext") && dice.percent(85)) {
            documents = documents.with("context", Values.write(samples.of(samples.kind())));
        }
        return code.contains("Data") ? documents.with("data", Values.write(data())) : documents;
    }

    private Value data() {
        Value data = samples.of(Kind.OBJECT);
        return dialect.has(Change.NUMBERS_FIND_STRING_KEYS) && dice.boldly(40)
                ? new Value.Obj(List.of(new Value.Pair(new Value.Str("1"), data)))
                : data;
    }

    private void suspendably(Data.Fields run, boolean awaits) {
        boolean pauses = !awaits && dice.percent(30);
        if (pauses && dice.declares(Commands.BREAKPOINTS) && dice.percent(40)) {
            add("run", run.with("breakpoints", Data.items(new Data.Int(dice.between(0, 5)))));
        } else {
            add("run", pauses ? run.with("step", true) : run);
        }
        for (int left = pauses || awaits ? dice.between(1, 5) : 0; left > 0; left--) {
            add("resume", awaits ? Data.field("value", Values.write(samples.of(samples.kind()))) : Data.Fields.NONE);
        }
    }

    private void add(String name, Data.Fields given) {
        Command command = Commands.protocol(dialect).command(name).orElseThrow();
        Mistakes mistakes = new Mistakes();
        Data.Fields arguments = new Reading(Reading.Mode.SUITE, new Origins("generated"), mistakes, new Reading.Needs())
                .read(command.arguments(), given);
        mistakes.throwIfAny();
        Step step = new Step(command, arguments, Data.Fields.NONE, 0);
        steps.add(dice.isWild() && arguments.has("code") ? Damage.to(step, "code", dice) : step);
    }
}
