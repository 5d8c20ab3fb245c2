package org.vmtck.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.vmtck.base.text.BadInput;
import org.vmtck.base.text.Location;
import org.vmtck.cli.flags.MachineFlag;
import org.vmtck.spec.Catalogue;
import org.vmtck.spec.Machine;
import org.vmtck.spec.OpcodeInfo;
import org.vmtck.spec.suite.Choice;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
        name = "editions",
        customSynopsis = "vmtck editions [OPTIONS] [OLD NEW]",
        description = "List a machine's editions, or what changed between two of them.",
        footer = {"  vmtck editions", "  vmtck editions --machine rvm 0.9 0.15"})
final class EditionsCommand extends Subcommand {
    @Parameters(arity = "0..2", paramLabel = "OLD NEW", description = "The two editions to compare.")
    private List<String> names = new ArrayList<>();

    @Mixin
    private MachineFlag machine = new MachineFlag();

    private record Change(OpcodeInfo before, OpcodeInfo after) {
        boolean isOfTheCodeAlone() {
            return before.toData().without("code").equals(after.toData().without("code"));
        }
    }

    @Override
    public Integer call() {
        Choice choice = machine.choice();
        if (names.size() == 1) {
            throw new BadInput("give two editions, the older first; 'vmtck editions' lists them");
        }
        if (names.isEmpty()) {
            boolean isOfOne = choice.machine().isPresent() || choice.edition().isPresent();
            (isOfOne ? List.of(choice.orDefault()) : Machine.all()).forEach(this::list);
        } else {
            Machine older = new Choice(choice.machine(), Optional.of(names.get(0)), choice.greeted()).orDefault();
            changes(older, older.inEdition(names.get(1), Location.NONE));
        }
        return Exit.OK;
    }

    private void list(Machine each) {
        List<String> all = each.edition().all();
        println(String.format(
                "%-10s %s",
                each.name(),
                all.isEmpty()
                        ? "no editions"
                        : String.join(", ", all) + " ('"
                                + each.editions()
                                        .get(0)
                                        .command("editions " + all.get(0) + " " + all.get(all.size() - 1))
                                + "' shows what changed)"));
    }

    private void changes(Machine older, Machine newer) {
        Catalogue old = older.catalogue();
        Catalogue now = newer.catalogue();
        println("From " + older.title() + " to " + newer.edition().name());
        section("Opcodes that are gone", ListCommand.opcodes(old.opcodesBeyond(now)));
        section("New opcodes", ListCommand.opcodes(now.opcodesBeyond(old)));
        Map<Boolean, List<Change>> renumbered = now.opcodes().values().stream()
                .flatMap(after -> Stream.ofNullable(old.opcodes().get(after.name()))
                        .filter(before -> !before.equals(after))
                        .map(before -> new Change(before, after)))
                .collect(Collectors.partitioningBy(Change::isOfTheCodeAlone));
        section(
                "Changed opcodes",
                renumbered.getOrDefault(false, List.of()).stream()
                        .map(change ->
                                change.after().name() + ": " + change.before().differenceTo(change.after())));
        section(
                "Opcodes that only have a new code",
                Stream.of(renumbered.getOrDefault(true, List.of()).stream()
                        .map(change ->
                                change.after().name() + " " + change.after().code())
                        .collect(Collectors.joining(", "))));
        section(
                "Changed rules",
                old.rulesBeyond(now)
                        .filter(rule -> now.inPlaceOf(rule).findAny().isPresent())
                        .map(rule -> "was " + ListCommand.rule(rule)
                                + now.inPlaceOf(rule)
                                        .map(successor -> "\nnow " + ListCommand.rule(successor))
                                        .collect(Collectors.joining())));
        section(
                "Rules that only have a new level",
                now.rules().values().stream()
                        .filter(rule -> old.known(List.of(rule.id())).anyMatch(was -> was.level() != rule.level()))
                        .map(ListCommand::rule));
        section("Rules that are gone", unmatched(old, now));
        section("New rules", unmatched(now, old));
        section("Features that are gone", beyond(older, newer));
        section("New features", beyond(newer, older));
    }

    private static Stream<String> unmatched(Catalogue own, Catalogue other) {
        return own.rulesBeyond(other)
                .filter(rule -> other.inPlaceOf(rule).findAny().isEmpty())
                .map(ListCommand::rule);
    }

    private static Stream<String> beyond(Machine own, Machine other) {
        return own.protocol().features().stream()
                .filter(feature -> !other.protocol().features().contains(feature));
    }

    private void section(String title, Stream<String> lines) {
        String text = lines.collect(Collectors.joining("\n"));
        if (!text.isEmpty()) {
            println("\n" + title + ":\n" + text.indent(2).stripTrailing());
        }
    }
}
