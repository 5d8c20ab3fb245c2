package org.vmtck.cli;

import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.vmtck.base.text.BadInput;
import org.vmtck.base.text.Suggestion;
import org.vmtck.base.text.Words;
import org.vmtck.cli.flags.MachineFlag;
import org.vmtck.spec.Case;
import org.vmtck.spec.Catalogue;
import org.vmtck.spec.Level;
import org.vmtck.spec.Machine;
import org.vmtck.spec.OpcodeInfo;
import org.vmtck.spec.Rule;
import org.vmtck.spec.suite.Choice;
import org.vmtck.spec.suite.Suite;
import org.vmtck.spec.suite.SuiteWriter;
import org.vmtck.spec.suite.Suites;
import org.vmtck.tools.document.Ledger;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
        name = "explain",
        description = "Explain a rule, a family of rules, an opcode or a case, with an example.",
        footer = {"  vmtck explain FIFO.1", "  vmtck explain DIV"})
@SuppressWarnings("NullAway.Init") // picocli fills the fields
final class ExplainCommand extends Subcommand {
    @Parameters(
            index = "0",
            paramLabel = "ID",
            description = "A rule id, a family, an opcode, or the id or name of a case.")
    private String id;

    @Parameters(
            index = "1..*",
            paramLabel = "PATH",
            description = "Where to look for cases. Default: the built-in ones.")
    private List<Path> paths = new ArrayList<>();

    @Mixin
    private MachineFlag machine = new MachineFlag();

    @Override
    public Integer call() {
        String file = id.replaceFirst("(?s)" + Case.ID_SEPARATOR + ".*", "");
        boolean ownFile = paths.isEmpty() && !file.equals(id) && new File(file).isFile();
        Choice choice = machine.choice()
                .asking(named -> named.editionWith(Catalogue::rules, id.toUpperCase(Locale.ROOT))
                        .or(() -> named.editionWith(Catalogue::opcodes, id))
                        .orElse(named));
        Suite suite = Suites.load(ownFile ? List.of(Path.of(file)) : paths, choice);
        Catalogue catalogue = suite.machine().catalogue();
        Optional<Rule> rule = catalogue.rules().values().stream()
                .filter(each -> each.id().equalsIgnoreCase(id))
                .findFirst();
        Optional<OpcodeInfo> opcode = catalogue.opcodes().values().stream()
                .filter(each -> each.name().equalsIgnoreCase(id))
                .findFirst();
        List<Rule> family = catalogue.rules().values().stream()
                .filter(each -> Rule.familyOf(each.id()).equalsIgnoreCase(id)
                        || each.opcodes().stream().anyMatch(id::equalsIgnoreCase))
                .toList();
        if (rule.isPresent()) {
            rule(rule.get(), suite);
        } else if (opcode.isPresent() || !family.isEmpty()) {
            opcode.ifPresent(each -> opcode(each, suite.machine()));
            family.forEach(each -> println(ListCommand.rule(each)));
            family.stream()
                    .min(Comparator.comparing((Rule each) ->
                            !Rule.familyOf(each.id()).replace("_", "").equalsIgnoreCase(id.replace("_", ""))))
                    .ifPresent(first -> example(
                            casesOf(first, suite).stream()
                                    .filter(each -> opcode.map(
                                                    it -> each.opcodes().contains(it.name()))
                                            .orElse(true))
                                    .toList(),
                            suite));
        } else {
            explain(find(suite), suite);
        }
        return Exit.OK;
    }

    private void rule(Rule rule, Suite suite) {
        List<Case> cases = casesOf(rule, suite);
        println(rule.id() + "  " + rule.text() + "\n");
        println("level:    " + Words.of(rule.level())
                + (rule.level() == Level.CONVENTION ? " (fails a run only under --strict)" : ""));
        rule.basis().ifPresent(basis -> println("basis:    " + Words.of(basis) + " (" + basis.meaning() + ")"));
        if (!rule.argument().isEmpty()) {
            println("argument: " + rule.argument());
        }
        println("section:  " + rule.section());
        for (Ledger ledger : Ledger.of(suite.machine())) {
            List<String> lines =
                    ledger.linesOf(rule.id()).stream().map(String::valueOf).toList();
            if (!lines.isEmpty()) {
                println("document: " + ledger.title() + (lines.size() == 1 ? ", line " : ", lines ")
                        + String.join(", ", lines));
            }
        }
        inOtherEditions(
                suite.machine(),
                other -> Optional.ofNullable(other.rules().get(rule.id()))
                        .map(there ->
                                there.basis().equals(rule.basis()) ? "the same" : "the same, but " + there.standing())
                        .or(() -> other.inPlaceOf(rule)
                                .map(each ->
                                        "instead " + each.id() + " (" + Words.of(each.level()) + ") " + each.text())
                                .reduce((one, next) -> one + "\n" + " ".repeat(10) + next))
                        .orElse("no such rule"));
        if (!rule.note().isEmpty()) {
            println("note:     " + rule.note());
        }
        println("cases:    "
                + (rule.isTestable()
                        ? cases.size() + " (" + suite.machine().command("list --rule " + rule.id()) + ")"
                        : "none, as it is untestable. " + rule.untestable()));
        example(cases, suite);
    }

    private void inOtherEditions(Machine own, Function<Catalogue, String> standing) {
        if (!own.edition().all().isEmpty()) {
            println("edition:  " + own.edition().name());
        }
        own.editions().stream()
                .filter(other -> !other.equals(own))
                .forEach(other -> println(String.format(
                        "%-9s %s", "in " + other.edition().name() + ":", standing.apply(other.catalogue()))));
    }

    private void opcode(OpcodeInfo opcode, Machine own) {
        println(opcode.name() + "  " + opcode.code() + "\n");
        println("category: " + opcode.category());
        inOtherEditions(
                own,
                other -> Optional.ofNullable(other.opcodes().get(opcode.name()))
                        .map(there -> there.equals(opcode) ? "the same" : opcode.differenceTo(there))
                        .orElse("no such opcode"));
        println("status:   " + opcode.status() + (opcode.feature().isEmpty() ? "" : " (" + opcode.feature() + ")"));
        println(
                opcode.hasMeaning()
                        ? "operands: " + opcode.operands() + "\neffect:   " + opcode.effect() + "\n"
                        : "It has no meaning yet, so no case uses it and no implementation is failed for giving it one.");
    }

    private void explain(Case found, Suite suite) {
        println(found.id() + "\n");
        println("level:    " + Words.of(found.level()));
        println("features: " + (found.features().isEmpty() ? "none needed" : String.join(", ", found.features()))
                + "\n");
        suite.machine().catalogue().known(found.rules()).forEach(rule -> println(ListCommand.rule(rule)));
        show("From " + found.at(), found, suite);
    }

    private Case find(Suite suite) {
        return suite.cases().stream()
                .filter(each -> each.id().equals(id) || each.name().equals(id))
                .findFirst()
                .orElseThrow(() -> {
                    Catalogue catalogue = suite.machine().catalogue();
                    List<String> known = Stream.concat(
                                    catalogue.rules().keySet().stream(), catalogue.opcodes().keySet().stream())
                            .toList();
                    return new BadInput(Suggestion.unknown("rule, opcode or case", id, known) + " ('"
                            + suite.machine().command("list") + "' shows those of "
                            + suite.machine().title() + ")");
                });
    }

    // Suites put the plainest case first.
    private void example(List<Case> cases, Suite suite) {
        cases.stream()
                .min(Comparator.comparingInt(each -> each.rules().size()))
                .ifPresent(each -> show("Example, from " + each.at(), each, suite));
    }

    private void show(String title, Case shown, Suite suite) {
        println("\n" + title + ":\n\n"
                + SuiteWriter.text(suite.machine(), shown).indent(2).stripTrailing());
    }

    private static List<Case> casesOf(Rule rule, Suite suite) {
        return suite.cases().stream()
                .filter(each -> each.rules().contains(rule.id()))
                .toList();
    }
}
