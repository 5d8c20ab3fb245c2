package org.vmtck.tools.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URLEncoder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.vmtck.base.data.Data;
import org.vmtck.base.data.Json;
import org.vmtck.base.text.Printable;
import org.vmtck.base.text.Words;
import org.vmtck.play.results.CaseResult;
import org.vmtck.play.results.Detail;
import org.vmtck.play.results.Results;
import org.vmtck.play.results.Tally;
import org.vmtck.play.results.Verdict;
import org.vmtck.spec.Rule;

/** The view behind a run's {@code index.html}. The list of cases is drawn by the page's script, from {@code json}. */
record RunPage(
        String title,
        String adapter,
        String machine,
        String facts,
        Mark verdict,
        List<Count> counts,
        List<String> notes,
        List<Matrix> matrix,
        List<CauseRow> causes,
        List<RuleRow> rules,
        String stderr,
        String json) {
    private static final int CAUSES_SHOWN = 200;
    private static final int CAUSES_OPEN = 2;

    record Count(Mark mark, long count) {}

    record CauseRow(
            String rule,
            String text,
            String about,
            String note,
            String symptom,
            String reach,
            String command,
            Mark mark,
            boolean open,
            String link,
            String name,
            String at,
            String caseLink,
            Detail detail) {}

    record RuleRow(String id, String text, String level, Mark mark, String link) {}

    static RunPage of(Results results) {
        Map<String, Tally> opcodes = Tally.byOpcode(results);
        Map<String, Tally> rules = Tally.byRule(results);
        List<String> features = results.adapter().features();
        return new RunPage(
                Summary.headline(results),
                results.adapter().title(),
                results.subject(),
                Printable.count(results.cases().size(), "case")
                        + (results.shard().count() > 1 ? " in shard " + results.shard() : "")
                        + (results.strict() ? " · conventions enforced" : " · conventions reported, not enforced")
                        + " · "
                        + (features.isEmpty() ? "no optional features" : "features: " + String.join(", ", features))
                        + (results.terms().undeclared().isEmpty()
                                ? ""
                                : " · not declared: "
                                        + String.join(", ", results.terms().undeclared()))
                        + (results.terms().filter().isEmpty()
                                ? ""
                                : " · filter: " + results.terms().filter()),
                Mark.of(results),
                Arrays.stream(Verdict.values())
                        .map(verdict -> new Count(Mark.of(verdict), results.count(verdict)))
                        .filter(count -> count.count() > 0)
                        .toList(),
                Summary.notes(results),
                Matrix.of(
                        results.catalogue(),
                        name -> Mark.of(opcodes.getOrDefault(name, Tally.NONE)),
                        name -> link("opcode", name)),
                causes(results),
                ruleRows(results, rules),
                results.stderr().strip(),
                json(results));
    }

    List<CauseRow> likeliest() {
        return verdict.tone().equals("fail") ? causes.stream().limit(1).toList() : List.of();
    }

    boolean hasCauses() {
        return !causes.isEmpty();
    }

    private static List<CauseRow> causes(Results results) {
        List<CauseRow> causes = new ArrayList<>();
        for (Explained cause :
                Explained.of(results).stream().limit(CAUSES_SHOWN).toList()) {
            CaseResult example = cause.example();
            String count = Printable.count(cause.cause().cases().size(), "case");
            causes.add(new CauseRow(
                    cause.id(),
                    cause.statement(),
                    cause.about(),
                    cause.note(),
                    cause.symptom(),
                    cause.reach(),
                    cause.command(),
                    cause.weight() == Explained.Weight.FAILS
                            ? new Mark("fail", "✗", count)
                            : new Mark("warn", "!", count + ", " + Words.of(cause.weight())),
                    causes.size() < CAUSES_OPEN,
                    cause.cause().rule().map(rule -> link("rule", rule)).orElse(link("case", example.id())),
                    example.name(),
                    example.at().toString(),
                    link("case", example.id()),
                    example.detail()));
        }
        return causes;
    }

    private static List<RuleRow> ruleRows(Results results, Map<String, Tally> tallies) {
        Function<Rule, Tally> tally = rule -> tallies.getOrDefault(rule.id(), Tally.NONE);
        return results.catalogue().rules().values().stream()
                .filter(rule -> tallies.containsKey(rule.id()))
                .sorted(Comparator.comparing((Rule rule) -> tally.apply(rule).failed() == 0)
                        .thenComparing(rule -> tally.apply(rule).excused() == 0))
                .map(rule -> new RuleRow(
                        rule.id(),
                        rule.text(),
                        Words.of(rule.level()),
                        Mark.of(tally.apply(rule)),
                        link("rule", rule.id())))
                .toList();
    }

    private static String link(String key, String value) {
        return "#" + key + "=" + URLEncoder.encode(value, UTF_8);
    }

    // With every < escaped, no text can close the script element that holds this.
    private static String json(Results results) {
        Data rows = Data.lazily(results.cases(), each -> {
            Detail detail = each.detail();
            List<String> row = new ArrayList<>(List.of(
                    each.id(),
                    Integer.toString(each.line()),
                    Words.of(each.verdict()),
                    Words.of(each.level()),
                    Words.of(each.source()),
                    String.join(" ", each.rules()),
                    String.join(" ", results.subjectsOf(each))));
            if (each.verdict() != Verdict.PASSED) {
                Stream.of(
                                each.excuse(results.strict()).orElse(""),
                                detail.message(),
                                detail.program(),
                                detail.expected(),
                                detail.actual(),
                                detail.stderr())
                        .map(Printable::block)
                        .forEach(row::add);
            }
            return Data.texts(row);
        });
        return new String(Json.line(rows), UTF_8).replace("<", "\\u003c");
    }
}
