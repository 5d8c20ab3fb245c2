package org.vmtck.machines.covm.trace;

import java.util.List;
import java.util.function.Predicate;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.vmtck.machines.covm.api.Program;
import org.vmtck.machines.covm.syntax.Listing;
import org.vmtck.machines.covm.syntax.Operand;
import org.vmtck.machines.covm.syntax.Trees;
import org.vmtck.machines.covm.vm.Op;
import org.vmtck.machines.covm.vm.Opcode;
import org.vmtck.spec.Trace;

/** The rules of the DSL and of the JSON form that decide how a text is read: those by which it departs from the plainest. */
record TextRules(Trace trace) {
    static final Predicate<String> NUMBER = plainest("(?!-0$)-?(0|[1-9]\\d*+)(\\.\\d++)?");
    static final Predicate<String> COUNT = plainest("0|[1-9]\\d{0,8}");
    static final Predicate<String> NAME = plainest("[a-z_][a-z0-9_/]*+");
    private static final Predicate<String> TEXT = plainest("\"(?!\\s)[^\"#\\\\]++(?<![\\s:])\"");
    private static final Pattern ODD_SPACE = Pattern.compile("(?U)[\\s&&[^ \n]]");
    private static final Pattern TOKEN = Pattern.compile("\"[^\"]*+\"(?!\\S)|\\S++");
    private static final Pattern KEY = Pattern.compile("(\"\\w++\")\\s*+:");

    /** The operations are those of the text, and none if it does not parse. */
    void read(Program program, List<Op> ops) {
        if (program.syntax() == Program.Syntax.JSON) {
            json(program.text(), ops);
            return;
        }
        List<String> lines = List.of(program.text().replaceFirst("\n\\z", "").split("\n", -1));
        trace.decidesIf(ODD_SPACE.matcher(program.text()).find(), "DSL.7");
        trace.decidesIf(
                Trees.all(ops)
                        .anyMatch(
                                op -> op instanceof Op.While loop && loop.body().isEmpty()),
                "DSL.7");
        new LayoutRules(trace).read(lines);
        Trees.all(ops)
                .filter(Op.Plain.class::isInstance)
                .forEach(op -> operands(op.opcode(), lines.get(op.line() - 1).strip()));
    }

    private static Predicate<String> plainest(String spelling) {
        return Pattern.compile(spelling).asMatchPredicate();
    }

    private void json(String text, List<Op> ops) {
        String plainest = Listing.json(ops).orElse("");
        KEY.matcher(ops.isEmpty() ? "" : text)
                .results()
                .collect(Collectors.groupingBy(key -> key.group(1), Collectors.counting()))
                .forEach((key, count) -> {
                    int known = plainest.split(key, -1).length - 1;
                    trace.decidesIf(count > known, known == 0 ? "JSON.2" : "JSON.3");
                });
        trace.decidesIf(plainest.contains("\"else_\":") || plainest.contains("\"default\":"), "JSON.2");
        trace.decidesIf(plainest.contains("\"If\":"), "IF.3");
    }

    private void operands(Opcode opcode, String line) {
        List<Operand> operands = Operand.of(opcode);
        List<String> tokens =
                TOKEN.matcher(line).results().map(MatchResult::group).toList();
        int count = Math.min(tokens.size(), 1 + operands.size());
        boolean isEvenlySpaced = line.startsWith(String.join(" ", tokens.subList(0, count)));
        boolean hasText = operands.stream().anyMatch(operand -> operand.kind() == Operand.Kind.TEXT);
        boolean quotesFollow = tokens.stream().skip(count).anyMatch(token -> token.contains("\""));
        trace.decidesIf(!isEvenlySpaced, "DSL.7");
        trace.decidesIf(hasText && (quotesFollow || !isEvenlySpaced), "DSL.11");
        if (count < tokens.size()) {
            trace.decides(tokens.get(count).startsWith("#") ? "DSL.1" : "DSL.8");
        }
        for (int i = 0; i < operands.size(); i++) {
            String token = i + 1 < count ? tokens.get(i + 1) : "";
            switch (operands.get(i).kind()) {
                case NUMBER -> trace.decidesIf(!NUMBER.test(token), "DSL.9");
                case COUNT -> trace.decidesIf(!COUNT.test(token), "DSL.9");
                case NAME -> trace.decidesIf(!NAME.test(token), "DSL.10");
                case TEXT -> trace.decidesIf(!TEXT.test(token), "DSL.11");
            }
        }
    }
}
