package org.vmtck.spec.suite;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.vmtck.base.data.Data;
import org.vmtck.base.data.YamlText;
import org.vmtck.base.text.Printable;
import org.vmtck.spec.Case;
import org.vmtck.spec.Machine;
import org.vmtck.spec.Step;

/** Spells cases as YAML that {@link SuiteReader} reads back. */
public final class SuiteWriter {
    private static final int MOST_TEXT = 2_000;

    private SuiteWriter() {}

    /** Its {@link #steps}, as far as a report keeps them. */
    public static String shortened(Machine machine, Case written) {
        return Printable.shorten(steps(machine, written), MOST_TEXT);
    }

    public static String file(Machine machine, Case written) {
        return YamlText.block(machine.heading().with("cases", Data.items(spell(machine, written)))) + "\n";
    }

    public static String text(Machine machine, Case written) {
        return YamlText.block(spell(machine, written));
    }

    /** All of a case but its heading. A scenario keeps its own words. */
    static String steps(Machine machine, Case written) {
        return written.wording().sentences().isEmpty()
                ? YamlText.block(body(machine, written.steps()))
                : written.wording().sentences().stream()
                        .map(sentence -> sentence.text().replace("\n", "\n  "))
                        .collect(Collectors.joining("\n"));
    }

    /** The steps alone. The last one's expectation is left out, since a failure shows it beside the reply. */
    public static String program(Machine machine, List<Step> steps) {
        Step last = steps.get(steps.size() - 1);
        List<Step> shown = new ArrayList<>(steps);
        shown.set(steps.size() - 1, new Step(last.command(), last.arguments(), Data.Fields.NONE, last.line()));
        Data.Fields body = body(machine, shown);
        return YamlText.block(body.find(CaseReader.STEPS).orElse(body));
    }

    private static Data.Fields spell(Machine machine, Case written) {
        Data.Fields heading = Data.field("name", written.name());
        heading = written.rules().isEmpty() ? heading : heading.with("rules", Data.texts(written.rules()));
        heading = written.tags().contains(Case.ANY_ANSWER)
                ? heading.with("tags", Data.texts(List.of(Case.ANY_ANSWER)))
                : heading;
        return heading.withAll(body(machine, written.steps()));
    }

    private static Data.Fields body(Machine machine, List<Step> steps) {
        boolean isShort = steps.size() == 1
                && !machine.spell(steps.get(0).arguments()).map().isEmpty()
                && steps.get(0)
                        .command()
                        .name()
                        .equals(machine.protocol().commands().get(0).name());
        return isShort
                ? spell(machine, steps.get(0))
                : Data.field(
                        CaseReader.STEPS,
                        Data.items(
                                steps,
                                step -> Data.field("do", step.command().name()).withAll(spell(machine, step))));
    }

    private static Data.Fields spell(Machine machine, Step step) {
        Data.Fields arguments = machine.spell(step.arguments());
        return step.expect().map().isEmpty() ? arguments : arguments.with(CaseReader.EXPECT, step.expect());
    }
}
