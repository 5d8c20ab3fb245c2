package org.vmtck.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.vmtck.base.text.BadInput;
import org.vmtck.base.text.Suggestion;
import org.vmtck.base.text.Words;
import org.vmtck.cli.flags.FilterFlags;
import org.vmtck.cli.flags.MachineFlag;
import org.vmtck.spec.Case;
import org.vmtck.spec.Catalogue;
import org.vmtck.spec.Machine;
import org.vmtck.spec.OpcodeInfo;
import org.vmtck.spec.Rule;
import org.vmtck.spec.suite.Suite;
import org.vmtck.spec.suite.Suites;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
        name = "list",
        customSynopsis = "vmtck list [OPTIONS] [cases [PATH...] | rules | opcodes | machines]",
        description = "List the ids of cases (the default), or rules, opcodes or machines.",
        footer = {"  vmtck list --opcode DIV", "  vmtck list rules --rule KIND", "  vmtck list cases my-suites"})
final class ListCommand extends Subcommand {
    private static final List<String> KINDS = List.of("cases", "rules", "opcodes", "machines");

    @Parameters(paramLabel = "WHAT", description = "What to list; for cases, then any files and folders.")
    private List<String> words = new ArrayList<>();

    @Mixin
    private MachineFlag machine = new MachineFlag();

    @Mixin
    private FilterFlags filters = new FilterFlags();

    @Override
    public Integer call() {
        boolean named = !words.isEmpty() && KINDS.contains(words.get(0));
        List<Path> paths = words.stream().skip(named ? 1 : 0).map(Path::of).toList();
        if (!named && words.size() == 1 && words.get(0).matches("\\w+") && Files.notExists(paths.get(0))) {
            throw new BadInput(Suggestion.unknown("list", words.get(0), KINDS));
        }
        Optional<Suite> own = paths.isEmpty() ? Optional.empty() : Optional.of(Suites.load(paths, machine.choice()));
        Supplier<List<Case>> cases =
                () -> filters.selection().of(own.orElseGet(() -> Suites.builtIn(machine.orDefault())));
        boolean narrowed = !paths.isEmpty() || !filters.selection().isEverything();
        Catalogue catalogue =
                own.map(Suite::machine).orElseGet(machine::orDefault).catalogue();
        Stream<String> lines = switch (named ? words.get(0) : "cases") {
            case "rules" ->
                rows(
                                catalogue.rules(),
                                narrowed ? used(cases.get(), Case::rules).and(filters.selection()::names) : any -> true)
                        .map(ListCommand::rule);
            case "opcodes" ->
                opcodes(rows(catalogue.opcodes(), narrowed ? used(cases.get(), Case::opcodes) : any -> true));
            case "machines" -> Machine.all().stream().map(Machine::name);
            default -> cases.get().stream().map(Case::id);
        };
        lines.forEach(this::println);
        return Exit.OK;
    }

    private static Predicate<String> used(List<Case> cases, Function<Case, List<String>> names) {
        return cases.stream().flatMap(each -> names.apply(each).stream()).collect(Collectors.toSet())::contains;
    }

    private static <T> Stream<T> rows(Map<String, T> table, Predicate<String> wanted) {
        return table.entrySet().stream()
                .filter(row -> wanted.test(row.getKey()))
                .map(Map.Entry::getValue);
    }

    static String rule(Rule rule) {
        return String.format(
                "%-19s %-10s %s%s",
                rule.id(),
                Words.of(rule.level()),
                rule.text(),
                rule.isTestable() ? "" : " (Untestable: " + rule.untestable() + ")");
    }

    /** In columns as wide as these rows need. */
    static Stream<String> opcodes(Stream<OpcodeInfo> chosen) {
        List<OpcodeInfo> rows = chosen.toList();
        String format = Stream.<Function<OpcodeInfo, String>>of(
                        OpcodeInfo::code,
                        OpcodeInfo::name,
                        OpcodeInfo::category,
                        OpcodeInfo::status,
                        OpcodeInfo::operands)
                .map(column ->
                        rows.stream().map(column).mapToInt(String::length).reduce(1, Math::max))
                .map(width -> "%-" + width + "s ")
                .collect(Collectors.joining("", "", "%s"));
        return rows.stream()
                .map(row -> String.format(
                                format,
                                row.code(),
                                row.name(),
                                row.category(),
                                row.status(),
                                row.operands(),
                                row.effect())
                        .strip());
    }
}
