package org.vmtck.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import org.vmtck.base.text.Printable;
import org.vmtck.base.text.TextFile;
import org.vmtck.play.results.Results;
import org.vmtck.tools.report.RunFiles;
import picocli.CommandLine.ParentCommand;

/** What all commands share. */
@SuppressWarnings("NullAway.Init") // picocli fills the fields
abstract class Subcommand implements Callable<Integer> {
    @ParentCommand
    private Main main;

    /** Answers the exit status. */
    @Override
    public abstract Integer call();

    /** The bytes of a file, or of stdin for a dash. */
    byte[] bytesOf(Path file) {
        return file.toString().equals("-")
                ? TextFile.bytes(terminal().in(), "-", TextFile.MAX_BYTES)
                : TextFile.bytes(file, file.toString(), TextFile.MAX_BYTES);
    }

    Terminal terminal() {
        return main.terminal();
    }

    HeadStart headStart() {
        return main.headStart();
    }

    /** The words after {@code --}. */
    List<String> adapterCommand() {
        return main.adapterCommand();
    }

    /** The verdict stands, and so does the exit status, even if its files cannot be written. */
    void writeReports(Results results, Path folder) {
        RunFiles.write(results, folder)
                .forEach(mistake -> terminal().err().println(Printable.line(mistake.toString())));
        terminal().err().flush();
    }

    void pointToThePage(Path folder) {
        println("Report: " + folder.resolve(RunFiles.PAGE));
    }

    void println(String line) {
        terminal().out().println(Printable.block(line));
    }
}
