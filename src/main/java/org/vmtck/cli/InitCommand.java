package org.vmtck.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.vmtck.base.text.BadInput;
import org.vmtck.base.text.Location;
import org.vmtck.base.text.Mistakes;
import org.vmtck.base.text.OutputFiles;
import org.vmtck.base.text.Printable;
import org.vmtck.base.text.Resources;
import org.vmtck.base.text.Suggestion;
import org.vmtck.cli.flags.MachineFlag;
import org.vmtck.spec.Machine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
        name = "init",
        description = "Write a starter adapter that runs as it is.",
        footer = {"  vmtck init python my-adapter", "  vmtck init rust my-adapter --machine rvm"})
@SuppressWarnings("NullAway.Init") // picocli fills the fields
final class InitCommand extends Subcommand {
    @Parameters(
            index = "0",
            paramLabel = "LANGUAGE",
            description =
                    "python or rust; for rholang also java, and for robosharp csharp. Or machine, for a machine of your own.")
    private String language;

    @Parameters(index = "1", paramLabel = "DIR", description = "Where to write it. No file is overwritten.")
    private Path folder;

    @Mixin
    private MachineFlag machine = new MachineFlag();

    @Override
    public Integer call() {
        Map<Path, String> files = language.equalsIgnoreCase("machine") ? ownMachine() : starter(machine.orDefault());
        Mistakes mistakes = new Mistakes();
        files.keySet().stream()
                .filter(Files::exists)
                .forEach(file ->
                        mistakes.add(new Location(file.toString(), 0), "exists already; choose an empty folder"));
        mistakes.throwIfAny();
        files.forEach((file, text) -> {
            OutputFiles.prepare(OutputFiles.folderOf(file));
            OutputFiles.write(file, text);
        });
        Path library = folder.resolve("vmtck-adapter");
        files.keySet().stream()
                .map(file -> file.startsWith(library) ? library : file)
                .distinct()
                .forEach(file -> println("wrote " + file));
        println("\nNext, as its README.md says:\n\n  cd " + Printable.shellWord(folder.toString()));
        files.getOrDefault(folder.resolve("README.md"), "")
                .lines()
                .dropWhile(line -> !line.equals("```sh"))
                .skip(1)
                .takeWhile(line -> !line.equals("```"))
                .forEach(line -> println("  " + line));
        return Exit.OK;
    }

    /** Its adapter names no machine, so that the user can rename theirs in one place. */
    private Map<Path, String> ownMachine() {
        Map<Path, String> files = copies("starters/machine", text -> text.replace("@VMTCK@", Launcher.fromAnyFolder()));
        files.put(
                folder.resolve("adapter.py"),
                Resources.read("starters/python/adapter.py").text().replaceFirst(".*@MACHINE@.*\n", ""));
        return files;
    }

    private Map<Path, String> starter(Machine chosen) {
        String root = "machines/" + chosen.name() + "/starters";
        List<String> all = Resources.list(root);
        List<String> languages = all.stream()
                .map(name -> name.substring(root.length() + 1).replaceFirst("/.*", ""))
                .distinct()
                .toList();
        String wanted = language.toLowerCase(Locale.ROOT);
        if (!languages.contains(wanted)) {
            throw new BadInput("there is no starter in '" + Printable.shorten(language, 80) + "' for " + chosen.name()
                    + Suggestion.hint(language, languages));
        }
        Map<Path, String> files = copies("starters/" + wanted, text -> fill(text, chosen));
        files.putAll(copies(root + "/" + wanted, text -> fill(text, chosen))); // they replace the shared ones
        return files;
    }

    private Map<Path, String> copies(String source, UnaryOperator<String> filler) {
        Map<Path, String> files = new LinkedHashMap<>();
        Resources.list(source)
                .forEach(name -> files.put(
                        folder.resolve(name.substring(source.length() + 1)),
                        filler.apply(Resources.read(name).text())));
        return files;
    }

    private static String fill(String template, Machine chosen) {
        String edition = chosen.edition().name();
        String greeting = "\"machine\": \"@MACHINE@\"";
        return template.replace(
                        greeting, greeting + (edition.isEmpty() ? "" : ",\n    \"edition\": \"" + edition + "\""))
                .replace("@MACHINE@", chosen.name())
                .replace("@EDITION@", edition)
                .replace(
                        "@RULE@",
                        Resources.read("machines/" + chosen.name() + "/first-rule.txt")
                                .text()
                                .strip())
                .replace("@KIT@", '"' + Launcher.file().replace("\\", "\\\\").replace("\"", "\\\"") + '"')
                .replace("@VMTCK@", Launcher.fromAnyFolder())
                .replace("@JAR@", Printable.shellWord(Launcher.classPath()))
                .replace("@VERSION@", Resources.version());
    }
}
