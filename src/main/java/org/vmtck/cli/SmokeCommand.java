package org.vmtck.cli;

import java.util.List;
import java.util.stream.Stream;
import org.vmtck.base.text.BadInput;
import org.vmtck.base.text.Printable;
import org.vmtck.cli.flags.MachineFlag;
import org.vmtck.play.Smoke;
import org.vmtck.spec.Machine;
import org.vmtck.spec.suite.Choice;
import org.vmtck.tools.report.Style;
import org.vmtck.tools.report.Summary;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
        name = "smoke",
        customSynopsis = "vmtck smoke [OPTIONS] -- COMMAND...",
        description = "Check that an adapter speaks the protocol, and say what is wrong.",
        footer = {
            "  vmtck smoke -- python3 adapter.py",
            "  vmtck smoke --adapter com.example.MyVm --classpath target/classes"
        })
final class SmokeCommand extends Subcommand {
    @Mixin
    private MachineFlag machine = new MachineFlag();

    @Mixin
    private AdapterFlags adapter = new AdapterFlags();

    private int problems;

    @Override
    public Integer call() {
        try (AdapterFlags closing = adapter) {
            return call(closing.asking(machine.choice(), adapterCommand()));
        }
    }

    private int call(Choice choice) {
        Machine chosen = choice.orDefault();
        List<String> command = adapter.childCommand(chosen, adapterCommand())
                .orElseThrow(() -> new BadInput("name the adapter to check: a command after --, or --adapter CLASS"));
        new Smoke(chosen, () -> adapter.start(command, chosen, adapter.timeouts()), this::print).run();
        println(
                problems == 0
                        ? "The plumbing is sound. Next: "
                                + terminal()
                                        .command(
                                                "run",
                                                Stream.concat(
                                                                chosen.flag().stream(),
                                                                adapter.words(adapterCommand()).stream())
                                                        .toList())
                        : Printable.count(problems, "problem") + " found.");
        return problems == 0 ? Exit.OK : Exit.FAILED;
    }

    private void print(Smoke.Check check) {
        Style style = terminal().style();
        terminal()
                .out()
                .println((check.problem().isEmpty() ? style.good("ok  ") : style.bad("FAIL")) + " "
                        + Printable.line(check.what()));
        if (!check.problem().isEmpty()) {
            problems++;
            println(check.result()
                    .map(Summary::failure)
                    .orElse(check.problem())
                    .indent(5)
                    .stripTrailing());
        }
        terminal().out().flush();
    }
}
