package org.vmtck.spec.suite;

import java.util.List;
import java.util.Optional;
import org.vmtck.base.data.Data;
import org.vmtck.base.text.Location;
import org.vmtck.base.text.Words;
import org.vmtck.spec.Case;
import org.vmtck.spec.Level;
import org.vmtck.spec.Machine;
import org.vmtck.spec.Protocol;
import org.vmtck.spec.Step;
import org.vmtck.spec.Wording;

/** A machine's built-in cases as the build has read them, so that a run need parse no YAML and start no Cucumber. */
final class PackedCases {
    private PackedCases() {}

    static String resource(Machine machine) {
        return "packed/" + machine.slug() + "-cases";
    }

    static Data.Fields toData(List<Case> cases) {
        return Data.field("cases", Data.items(cases, PackedCases::toData));
    }

    static List<Case> from(Data.Fields data, Protocol protocol) {
        return data.records("cases", each -> caseFrom(each, protocol));
    }

    private static Data.Fields toData(Case each) {
        return each.toData()
                .without("id")
                .with("file", each.at().file())
                .with("name", each.name())
                .with("from", each.wording().from())
                .with(
                        "sentences",
                        Data.items(
                                each.wording().sentences(),
                                sentence -> Data.field("text", sentence.text())
                                        .with("line", sentence.line())
                                        .with("step", sentence.step())
                                        .with("expects", Data.texts(sentence.expects()))))
                .with("steps", Data.items(each.steps(), PackedCases::toData));
    }

    private static Data.Fields toData(Step step) {
        return Data.field("do", step.command().name())
                .with("arguments", step.arguments())
                .with("expect", step.expect())
                .with("line", step.line());
    }

    private static Case caseFrom(Data.Fields data, Protocol protocol) {
        return new Case(
                data.text("name"),
                new Location(data.text("file"), data.number("line")),
                Words.parse(Case.Source.class, "source", data.text("source")),
                Words.parse(Level.class, "level", data.text("level")),
                data.texts("rules"),
                data.texts("tags"),
                data.records("steps", step -> stepFrom(step, protocol)),
                data.texts("opcodes"),
                data.texts("features"),
                new Wording(
                        data.number("from"),
                        data.records(
                                "sentences",
                                each -> new Wording.Sentence(
                                        each.number("line"),
                                        each.text("text"),
                                        each.number("step"),
                                        each.texts("expects")))),
                Optional.empty());
    }

    private static Step stepFrom(Data.Fields data, Protocol protocol) {
        return new Step(
                protocol.command(data.text("do")).orElseThrow(),
                data.fields("arguments"),
                data.fields("expect"),
                data.number("line"));
    }
}
