package org.vmtck.cli.flags;

import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.vmtck.base.text.BadInput;
import org.vmtck.base.text.OutputFiles;
import org.vmtck.base.text.Printable;
import org.vmtck.base.text.TextFile;
import org.vmtck.play.KnownFailures;
import org.vmtck.play.results.Results;
import org.vmtck.play.results.Verdict;
import org.vmtck.spec.suite.OtherCases;
import org.vmtck.spec.suite.Suite;
import picocli.CommandLine.Option;

/** {@code --known-failures} and its update. */
public final class KnownFailureFlags {
    @Option(
            names = "--known-failures",
            paramLabel = "FILE",
            description = "Case ids, rule ids or globs that may fail. A stale line fails the run.")
    private @Nullable Path file;

    @Option(names = "--update-known-failures", description = "Rewrite that file from this run, keeping its comments.")
    private boolean update;

    /** The reference passes every built-in case, so an update from {@code onlyTheKit} would empty the list. */
    public KnownFailures read(Suite suite, boolean onlyTheKit) {
        if (update && onlyTheKit) {
            throw new BadInput("--update-known-failures needs your adapter: a command after --, or --adapter CLASS");
        }
        if (file == null) {
            if (update) {
                throw new BadInput("--update-known-failures needs --known-failures FILE");
            }
            return KnownFailures.none();
        }
        if (update) {
            OutputFiles.prepare(OutputFiles.folderOf(file));
        }
        return update && Files.notExists(file)
                ? KnownFailures.none()
                : KnownFailures.read(TextFile.read(file), suite.cases(), new OtherCases(suite)::forEntry);
    }

    /** Answers whether the file was rewritten. A run that is cut short would lose entries, so it rewrites nothing. */
    public boolean update(KnownFailures known, Results results, PrintWriter out) {
        if (!update || file == null) {
            return false;
        }
        boolean complete = results.count(Verdict.NOT_RUN) == 0;
        if (complete) {
            OutputFiles.write(file, known.updated(results));
        }
        out.println(Printable.line(
                complete
                        ? "Updated " + file + ": "
                                + results.unexcused().size()
                                + " added, " + results.staleLines().size() + " removed"
                        : "Left " + file + " as it was, since the run is incomplete"));
        return complete;
    }
}
