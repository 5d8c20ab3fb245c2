package org.vmtck.machines.rvm.fuzz;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.vmtck.base.data.YamlText;
import org.vmtck.base.text.Words;
import org.vmtck.machines.rvm.api.RuleInfo;
import org.vmtck.machines.rvm.api.Value;
import org.vmtck.machines.rvm.protocol.Values;
import org.vmtck.machines.rvm.syntax.Spelling;
import org.vmtck.machines.rvm.vm.Dialect;
import org.vmtck.machines.rvm.vm.Kind;
import org.vmtck.machines.rvm.vm.Opcode;
import org.vmtck.tools.fuzz.Dice;

/** A whole program as it is being written. A rule calls only rules defined after it, or one that counts down. In a wild one only the limit may end the calls. */
final class Policy {
    private final Dice dice;
    private final Samples samples;
    private final Dialect dialect;
    private final StringBuilder text = new StringBuilder();
    private final List<Rule> rules;
    private final List<Value.Pair> responses = new ArrayList<>();
    private final boolean isEndless;

    private int callable;
    private int labels;
    private boolean recurses;

    private record Rule(String name, RuleInfo.Type type, int params) {}

    Policy(Dice dice, Samples samples, Dialect dialect, int mostRules) {
        this.dialect = dialect;
        this.dice = dice;
        this.samples = samples;
        this.rules = IntStream.range(0, dice.between(0, mostRules))
                .mapToObj(this::rule)
                .toList();
        this.isEndless = !rules.isEmpty() && dice.isWild() && dice.percent(10);
    }

    boolean isEndless() {
        return isEndless;
    }

    static String spell(Value value) {
        return YamlText.flow(Spelling.spell(Values.write(value)), Integer.MAX_VALUE);
    }

    /** The top level answers what it is given the register of. */
    String write(Function<Block, String> top) {
        Block block = new Block(dice, samples, this, 0);
        emit("Return", isEndless ? call(block) : top.apply(block));
        emit(".window", String.valueOf(block.window()));
        int pastTheTopLevel = text.length();
        boolean calleesFirst = dice.percent(70);
        for (Rule rule : rules) {
            callable += isEndless ? 0 : 1;
            int start = text.length();
            define(rule);
            if (calleesFirst) {
                String defined = text.substring(start);
                text.delete(start, text.length()).insert(pastTheTopLevel, defined);
            }
        }

        if (isLater()) {
            text.append(new Additions(dice, samples, this, block).metadata(text.toString()))
                    .append(recurses ? Additions.COUNTDOWN : "");
        }
        return text.toString();
    }

    /** Whether it may use what the edition 0.15 has added. */
    boolean isLater() {
        return dialect.has(Opcode.GUARD);
    }

    /** The name of a function that calls itself as often as its argument says. */
    String countdown() {
        recurses = true;
        return "countdown";
    }

    List<Value.Pair> responses() {
        return responses;
    }

    void emit(String mnemonic, String... operands) {
        text.append(mnemonic).append(' ').append(String.join(", ", operands)).append('\n');
    }

    String label() {
        return "at" + labels++;
    }

    void place(String label) {
        text.append(label).append(":\n");
    }

    /** Queues the response a few times, or now and then not at all. */
    Value identifier(Value response) {
        Value identifier = new Value.Str(dice.of(Samples.KEYS));
        responses.addAll(dice.several(
                0,
                4,
                () -> new Value.Pair(identifier, dice.percent(50) ? response : new Value.Int(dice.between(0, 9)))));
        return identifier;
    }

    /** Base data, a later rule, or, from the top level, all rules. */
    String path() {
        List<String> paths = new ArrayList<>(List.of("[a, b]", "[b, 0, a]"));
        if (isLater()) {
            paths.addAll(List.of("[1]", "[1, a]"));
        }
        rules.stream().skip(callable).filter(rule -> rule.params() == 0).forEach(rule -> {
            paths.addAll(List.of("[app, " + rule.name() + "]", "[app, " + rule.name() + ", a]"));
            paths.add(callable == 0 ? "[app]" : "[a, c]");
        });
        return dice.of(paths);
    }

    boolean hasSeveralRules() {
        return rules.size() > 1;
    }

    boolean canCall() {
        return callable < rules.size();
    }

    String call(Block block) {
        if (!canCall()) {
            return block.put("Move", block.any(0));
        }
        Rule rule = rules.get(dice.between(callable, rules.size() - 1));
        if (rule.params() == 0 && dice.percent(30)) {
            return block.put("VirtualDataDocumentLookup", "[app, " + rule.name() + "]");
        }
        return rule.params() == 0
                ? block.put("CallRule", fullName(rule))
                : block.put(
                        "FunctionCall",
                        fullName(rule),
                        dice.several(rule.params(), rule.params(), () -> block.any(0))
                                .toString());
    }

    private Rule rule(int index) {
        RuleInfo.Type type = dice.percent(60) ? RuleInfo.Type.COMPLETE : dice.of(List.of(RuleInfo.Type.values()));
        return new Rule(
                "rule" + index, type, type == RuleInfo.Type.COMPLETE && dice.percent(35) ? dice.between(1, 2) : 0);
    }

    private void define(Rule rule) {
        boolean isComplete = rule.type() == RuleInfo.Type.COMPLETE;
        Value agreed = samples.of(samples.kind());
        boolean destructures = rule.params() > 0 && dice.percent(40);
        List<String> blocks = new ArrayList<>();
        List<List<String>> definitions = dice.several(1, 2, () -> {
            blocks.add(destructures && dice.percent(70) ? destructuring(rule) : "null");
            return dice.several(1, !destructures && (isComplete || dice.isBold()) ? 2 : 1, () -> body(rule, agreed));
        });
        String options = (rule.params() > 0 ? ", params: " + rule.params() : "")
                + (isComplete && dice.percent(40) ? ", default: " + spell(samples.of(samples.kind())) : "")
                + (isLater() ? flags(definitions) : "");
        emit(
                ".rule",
                fullName(rule),
                Words.camel(rule.type()),
                definitions.toString(),
                "{registers: 255, destructuring: " + blocks + options + "}");
    }

    private String flags(List<List<String>> definitions) {
        List<List<Boolean>> areElse = definitions.stream()
                .map(bodies -> IntStream.range(0, bodies.size())
                        .mapToObj(body -> body > 0 && dice.percent(60))
                        .toList())
                .toList();
        return ", else: " + areElse + ", early_exit: " + dice.boldly(25);
    }

    private String destructuring(Rule rule) {
        String start = label();
        place(start);
        new Block(dice, samples, this, rule.params()).guard(1);
        emit("DestructuringSuccess");
        return start;
    }

    private String body(Rule rule, Value agreed) {
        String start = label();
        Block block = new Block(dice, samples, this, rule.params());
        place(start);
        emit("RuleInit", "r0", fullName(rule));
        if (isEndless && dice.percent(70)) {
            call(block);
        }
        dice.several(0, 1, () -> 1).forEach(block::guard);
        switch (rule.type()) {
            case COMPLETE ->
                emit(
                        "Move",
                        "r0",
                        canCall() && dice.percent(50)
                                ? call(block)
                                : dice.percent(40) ? block.constant(agreed) : block.any(dice.between(0, 1)));
            case PARTIAL_SET -> emit("SetAdd", "r0", block.any(1));
            case PARTIAL_OBJECT -> emit("ObjectSet", "r0", block.of(Kind.STRING, 0), block.any(1));
        }
        emit("RuleReturn");
        return start;
    }

    private static String fullName(Rule rule) {
        return (rule.params() == 0 ? "data.app." : "") + rule.name();
    }
}
