package org.vmtck.machines.covm.trace;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.vmtck.spec.Trace;

/** The rules of the DSL that decide how lines make up blocks. It reads any text, whether that parses or not. */
final class LayoutRules {
    private static final int INDENT = 4;
    private static final Pattern END_OF_A_WORD = Pattern.compile("[\\s:]");

    private final Trace trace;
    private final Deque<Line> open = new ArrayDeque<>();
    private final Deque<Line> ifsWithoutAnElse = new ArrayDeque<>();
    private final List<Line> skipped = new ArrayList<>();
    private final Set<String> functions = new HashSet<>();
    private Line previous = new Line(0, "", "");

    /** @param word the first, up to a space or a colon */
    private record Line(int indent, String text, String word) {
        static Line of(String source) {
            String text = source.strip();
            return new Line(
                    source.length() - source.stripLeading().length(),
                    text,
                    END_OF_A_WORD.split(text, 2)[0]);
        }

        boolean isHeader() {
            return text.endsWith(":");
        }

        boolean is(String... words) {
            return List.of(words).contains(word);
        }
    }

    LayoutRules(Trace trace) {
        this.trace = trace;
    }

    void read(List<String> sources) {
        for (String source : sources) {
            Line line = Line.of(source);
            trace.decidesIf(line.is("def") && !source.endsWith(":"), "DSL.14");
            if (line.text().isEmpty() || line.text().startsWith("#")) {
                trace.decides("DSL.1");
                trace.decidesIf(line.isHeader(), "DSL.5");
                skipped.add(line);
            } else {
                statement(line);
                previous = line;
                skipped.clear();
            }
        }
        trace.decidesIf(previous.isHeader(), "DSL.7");
    }

    private void statement(Line line) {
        Deque<Line> closed = new ArrayDeque<>();
        while (!open.isEmpty() && open.element().indent() >= line.indent()) {
            closed.push(open.pop());
        }
        boolean isFirst = previous.isHeader() && line.indent() > previous.indent();
        int least = line.is("else", "end") ? line.indent() + 1 : line.indent();
        int most = Math.max(line.indent(), previous.indent());
        trace.decidesIf(skipped.stream().anyMatch(each -> each.indent() < least || each.indent() > most), "DSL.5");
        trace.decidesIf(line.indent() != INDENT * open.size() || previous.isHeader() != isFirst, "DSL.7");
        trace.decidesIf(functions.contains(line.word()), "DEF.4");
        if (line.is("end")) {
            end(line, !closed.isEmpty() && closed.element().is("if", "else"));
        } else if (line.is("else")) {
            otherwise(line, closed);
        }
        if (!open.isEmpty() && open.element().is("while")) {
            trace.decidesIf(isFirst != line.is("condition") || line.is("def"), "DSL.12");
        } else if (!open.isEmpty() && open.element().is("match")) {
            trace.decidesIf(isFirst ? !line.is("value") : !line.is("case", "default", "end"), "DSL.13");
        }
        if (line.isHeader()) {
            header(line);
        }
    }

    private void end(Line line, boolean closesAnIf) {
        trace.decidesIf(line.text().contains("#"), "DSL.1");
        trace.decidesIf(line.indent() == 0, "DSL.3");
        trace.decidesIf(line.indent() > 0 || !line.text().equals("end") || !closesAnIf, "DSL.4");
    }

    /** Without DSL.6, an else may go to the latest if that has none, or to one that has just ended. */
    private void otherwise(Line line, Deque<Line> closed) {
        Line latest = ifsWithoutAnElse.poll();
        boolean isPlain = latest != null && latest.indent() == line.indent() && latest.equals(closed.poll());
        trace.decidesIf(!isPlain || closed.stream().anyMatch(inner -> inner.is("if", "else")), "DSL.6");
        if (open.stream().anyMatch(outer -> outer.is("if"))) {
            trace.trusts("DSL.6"); // the nearest if is also the right one
        }
    }

    private void header(Line line) {
        String rest = line.text().replaceFirst("^[^\\s:]*+ ?(.*):$", "$1");
        open.push(line);
        trace.decides("DSL.2");
        switch (line.word()) {
            case "if" -> ifsWithoutAnElse.push(line);
            case "loop" -> trace.decidesIf(!TextRules.COUNT.test(rest), "DSL.9");
            case "case" -> trace.decidesIf(!TextRules.NUMBER.test(rest), "DSL.9");
            case "def" -> {
                List<String> names = List.of(rest.strip().split("[(),\\s]++", -1));
                functions.add(names.get(0));
                trace.decidesIf(!rest.matches("[^\\s(]++\\((\\w++(, \\w++)*+)?\\)"), "DSL.14");
                trace.decidesIf(!names.stream().allMatch(TextRules.NAME.or(String::isEmpty)), "DSL.10");
            }
            default -> {}
        }
    }
}
