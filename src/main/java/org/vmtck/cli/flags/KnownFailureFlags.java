package org.vmtck.cli.flags;

import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.vmtck.base.text.BadInput;
import org.vmtck.base.text.OutputFiles;
import org.vmtck.base.text.Printable;
import org.vmtck.base.text.TextFile;
import org.vmtck.play.Plan;
import org.vmtck.play.causes.Traces;
import org.vmtck.play.known.KnownFailures;
import org.vmtck.play.known.Update;
import org.vmtck.play.results.Results;
import org.vmtck.play.results.Verdict;
import org.vmtck.spec.suite.Suite;
import picocli.CommandLine.Option;

/** {@code --known-failures} and its update. */
public final class KnownFailureFlags {
    @Option(
            names = "--known-failures",
            paramLabel = "FILE",
            description = "The list of known failures. A line that is out of date fails the run.")
    private @Nullable Path file;

    @Option(
            names = "--update-known-failures",
            description = "Rewrite that file from this run, with about a line for each cause.")
    private boolean update;

    /** The reference passes every built-in case, so an update from {@code onlyTheKit} would empty the list. */
    public KnownFailures read(Suite suite, boolean onlyTheKit) {
        if (update && onlyTheKit) {
            throw new BadInput("--update-known-failures needs your adapter: a command after --, or --adapter CLASS");
        }
        Traces traces = new Traces(suite);
        if (file == null) {
            if (update) {
                throw new BadInput("--update-known-failures needs --known-failures FILE");
            }
            return KnownFailures.none(traces);
        }
        if (update) {
            OutputFiles.prepare(OutputFiles.folderOf(file));
        }
        return update && Files.notExists(file)
                ? KnownFailures.none(traces)
                : KnownFailures.read(TextFile.read(file), suite, traces);
    }

    /** Answers whether the file was rewritten. A run that is cut short would lose entries, so it rewrites nothing. */
    public boolean update(Plan plan, Results results, PrintWriter out) {
        if (!update || file == null) {
            return false;
        }
        if (results.count(Verdict.NOT_RUN) > 0) {
            out.println(Printable.line("Left " + file + " as it was, since the run is incomplete"));
            return false;
        }
        Update updated = plan.update(results);
        OutputFiles.rewrite(file, updated.text());
        out.println(Printable.line(
                "Updated " + file + ": " + updated.added() + " added, " + updated.removed() + " removed"));
        return true;
    }
}
