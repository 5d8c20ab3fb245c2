package org.vmtck.cli;

import java.io.File;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.stream.Stream;
import org.vmtck.base.text.BadInput;
import org.vmtck.base.text.Location;
import org.vmtck.base.text.Mistake;
import org.vmtck.base.text.Printable;
import org.vmtck.base.text.Resources;
import org.vmtck.base.text.Suggestion;
import org.vmtck.play.wire.AdapterUnusable;
import org.vmtck.play.wire.Threads;
import org.vmtck.spec.Machine;
import org.vmtck.tools.report.RunFiles;
import picocli.CommandLine;
import picocli.CommandLine.Command;

/** The command line. */
@Command(
        name = "vmtck",
        description = "A conformance kit for bytecode virtual machines.",
        synopsisSubcommandLabel = "COMMAND",
        footer = {
            "  vmtck run                          play the built-in cases on the reference",
            "  vmtck init python my-adapter       write a starter adapter",
            "  vmtck run -- python3 adapter.py    judge your own VM",
            "",
            "Exit status: 0 conforms, 1 does not, 2 bad usage or input, 3 the adapter could not start or greet, 4 a bug of the kit."
        })
public final class Main {
    private static final int MISTAKES_SHOWN = 200;
    private static final int SIGNS_OF_ANOTHER_MACHINE = 3;
    private static final List<Class<?>> COMMANDS = List.of(
            RunCommand.class,
            SmokeCommand.class,
            ServeCommand.class,
            InitCommand.class,
            CoverageCommand.class,
            CompareCommand.class,
            ReportCommand.class,
            FuzzCommand.class,
            RaceCommand.class,
            ExecCommand.class,
            AsmCommand.class,
            DisasmCommand.class,
            ListCommand.class,
            ExplainCommand.class,
            EditionsCommand.class,
            ExportCommand.class,
            CompletionCommand.class);
    private static final Set<String> TAKE_AN_ADAPTER = Set.of("run", "smoke", "fuzz", "race");

    private final Terminal terminal;
    private final List<String> adapterCommand;
    private final HeadStart headStart;

    private Main(Terminal terminal, List<String> adapterCommand, HeadStart headStart) {
        this.headStart = headStart;
        this.terminal = terminal;
        this.adapterCommand = adapterCommand;
    }

    public static void main(String[] args) {
        Locale.setDefault(Locale.ROOT);

        System.exit(
                CompletableFuture.supplyAsync(() -> run(List.of(args), Terminal.ofSystem()), Threads.starting("main"))
                        .join());
    }

    static int run(List<String> args, Terminal terminal) {
        try {
            int dashes = !args.isEmpty() && TAKE_AN_ADAPTER.contains(args.get(0)) ? args.indexOf("--") : -1;
            List<String> own = dashes < 0 ? args : args.subList(0, dashes);
            forgetTheLastRun(own);
            if (dashes >= 0 && dashes == args.size() - 1) {
                throw new BadInput("nothing follows --; give the command that starts your adapter");
            }
            return new Main(
                            terminal,
                            dashes < 0 ? List.of() : args.subList(dashes + 1, args.size()),
                            new HeadStart(own))
                    .execute(own);
        } catch (RuntimeException | VirtualMachineError | LinkageError | AssertionError thrown) {
            return explain(thrown, terminal);
        } finally {
            terminal.out().flush();
        }
    }

    /** Before the arguments are parsed, since a run that is refused for them must leave no green result either. */
    private static void forgetTheLastRun(List<String> args) {
        if (args.isEmpty()
                || !Set.of("run", "race").contains(args.get(0))
                || args.stream().anyMatch(arg -> arg.matches("-\\w*[hV]|--help|--version"))) {
            return;
        }
        String out = RunFiles.DEFAULT_FOLDER.toString();
        for (int i = 1; i < args.size(); i++) {
            if (args.get(i).equals("--out") || args.get(i).startsWith("--out=")) {
                out = args.get(i).contains("=")
                        ? args.get(i).substring("--out=".length())
                        : i + 1 < args.size() ? args.get(i + 1) : "\0";
            }
        }
        if (new File(out).isDirectory()) {
            RunFiles.clear(Path.of(out));
        }
    }

    Terminal terminal() {
        return terminal;
    }

    List<String> adapterCommand() {
        return adapterCommand;
    }

    HeadStart headStart() {
        return headStart;
    }

    private int execute(List<String> args) {
        if (args.stream().anyMatch(arg -> arg.indexOf('\uFFFD') >= 0)) {
            throw new BadInput("Java could not read an argument in this locale; set LC_ALL=C.UTF-8");
        }
        if (args.indexOf("help") == 0) {
            return execute(
                    Stream.concat(args.stream().skip(1), Stream.of("--help")).toList());
        }
        CommandLine line = commandLine(args.isEmpty() ? "" : args.get(0));
        if (!args.isEmpty()
                && !args.get(0).startsWith("-")
                && !line.getSubcommands().containsKey(args.get(0))) {
            throw new BadInput(Suggestion.unknown(
                    "command", args.get(0), commandLine("").getSubcommands().keySet()));
        }
        CommandLine.ParseResult parsed = line.parseArgs(args.toArray(String[]::new));
        if (CommandLine.printHelpIfRequested(parsed)) {
            return Exit.OK;
        }
        if (!parsed.hasSubcommand()) {
            line.usage(terminal.err());
            return Exit.BAD_INPUT;
        }
        return call(parsed.subcommand());
    }

    private static int call(CommandLine.ParseResult parsed) {
        try {
            return parsed.commandSpec().commandLine().<Subcommand>getCommand().call();
        } catch (BadInput bad) {
            List<Mistake.Kind> kinds =
                    bad.mistakes().stream().map(Mistake::kind).toList();
            boolean mayBeAnother = kinds.contains(Mistake.Kind.STRANGE_INPUT)
                    || Collections.frequency(kinds, Mistake.Kind.STRANGE_WORD) >= SIGNS_OF_ANOTHER_MACHINE;
            if (!mayBeAnother || parsed.hasMatchedOption("--machine")) {
                throw bad;
            }
            Mistake hint = new Mistake(
                    Location.NONE,
                    "whatever names no machine is taken for " + Machine.DEFAULT + "; for another, give --machine NAME");
            throw new BadInput(
                    Stream.concat(bad.mistakes().stream(), Stream.of(hint)).toList());
        }
    }

    // Reading a command's annotations is slow, so only the one that is named is read.
    private CommandLine commandLine(String named) {
        CommandLine line = new CommandLine(this);
        List<Class<?>> chosen = COMMANDS.stream()
                .filter(type -> type.getSimpleName().equalsIgnoreCase(named + "Command") && !named.equals("completion"))
                .toList();
        (chosen.isEmpty() ? COMMANDS : chosen).forEach(line::addSubcommand);

        Stream.concat(Stream.of(line), line.getSubcommands().values().stream())
                .forEach(each -> each.getCommandSpec()
                        .mixinStandardHelpOptions(true)
                        .version("vmtck " + Resources.version())
                        .usageMessage()
                        .footerHeading("%nExamples:%n")
                        .sortOptions(false)
                        .abbreviateSynopsis(true)
                        .longOptionsMaxWidth(26));
        return line.setOut(terminal.out())
                .setErr(terminal.err())
                .setExpandAtFiles(false)
                .setColorScheme(CommandLine.Help.defaultColorScheme(CommandLine.Help.Ansi.OFF));
    }

    private static int explain(Throwable thrown, Terminal terminal) {
        terminal.out().flush();
        PrintWriter err = terminal.err();
        if (thrown instanceof CompletionException && thrown.getCause() != null) {
            return explain(thrown.getCause(), terminal);
        }
        if (thrown instanceof BadInput bad) {
            bad.mistakes().stream()
                    .limit(MISTAKES_SHOWN)
                    .forEach(mistake ->
                            err.println(Printable.line((mistake.at().file().isEmpty() ? "vmtck: " : "") + mistake)));
            if (bad.mistakes().size() > MISTAKES_SHOWN) {
                err.println("... and " + Printable.count(bad.mistakes().size() - MISTAKES_SHOWN, "more mistake"));
            }
        } else if (thrown instanceof CommandLine.ParameterException usage) {
            err.println("vmtck: "
                    + Printable.line(String.valueOf(usage.getMessage())
                            .replace("option option", "option")
                            .replaceFirst("positional parameter at index \\S+ \\((\\w+)\\)", "$1")
                            .replaceFirst("is not (a double|an int|a long)$", "is not a number of the right kind")
                            .replaceFirst("^Unmatched (arguments?) (at|from) index \\d+", "unexpected $1")));
            CommandLine.UnmatchedArgumentException.printSuggestions(usage, err);
            err.println("See '" + usage.getCommandLine().getCommandSpec().qualifiedName() + " --help'.");
        } else if (thrown instanceof AdapterUnusable) {
            err.println("vmtck: " + Printable.block(String.valueOf(thrown.getMessage())));
            return Exit.ADAPTER_UNUSABLE;
        } else if (thrown instanceof OutOfMemoryError) {
            err.println("vmtck: out of memory; play fewer files at once, or set JAVA_TOOL_OPTIONS=-Xmx1g");
        } else {
            err.println("vmtck: internal error: "
                    + Printable.line(thrown + " in "
                            + Arrays.stream(thrown.getStackTrace()).limit(3).toList()));
            err.println(
                    "This is a bug of vmtck " + Resources.version()
                            + ", and not your mistake. Please report it in the issue tracker of the repository that you have vmtck from, with your command and these two lines.");
            err.flush();
            return Exit.BUG_OF_THE_KIT;
        }
        err.flush();
        return Exit.BAD_INPUT;
    }
}
