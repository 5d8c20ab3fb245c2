package org.vmtck.cli;

import picocli.AutoComplete;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(
        name = "completion",
        description = "Print a completion script for bash and zsh.",
        footer = "  source <(vmtck completion)")
@SuppressWarnings("NullAway.Init") // picocli fills the fields
final class CompletionCommand extends Subcommand {
    @Spec
    private CommandSpec spec;

    @Option(names = "--edition", hidden = true) // every command takes it, and one script serves all editions
    @SuppressWarnings("unused")
    private String edition;

    @Override
    public Integer call() {
        terminal().out().print(AutoComplete.bash("vmtck", spec.root().commandLine()));
        return Exit.OK;
    }
}
