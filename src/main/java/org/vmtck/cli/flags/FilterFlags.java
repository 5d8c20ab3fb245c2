package org.vmtck.cli.flags;

import java.util.ArrayList;
import java.util.List;
import org.vmtck.base.text.Location;
import org.vmtck.spec.suite.Selection;
import picocli.CommandLine.Option;

/** The filters that choose among cases. */
public final class FilterFlags {
    @Option(
            names = "--id",
            paramLabel = "GLOB",
            description = "Only cases with this id or name; * and ? are wildcards.")
    private List<String> ids = new ArrayList<>();

    @Option(names = "--rule", paramLabel = "ID", split = ",", description = "Only cases of this rule, family or glob.")
    private List<String> rules = new ArrayList<>();

    @Option(
            names = "--opcode",
            paramLabel = "NAME",
            split = ",",
            description = "Only cases whose code holds this opcode.")
    private List<String> opcodes = new ArrayList<>();

    @Option(names = "--tag", paramLabel = "EXPR", description = "Only cases that meet this Cucumber tag expression.")
    private List<String> tags = new ArrayList<>();

    @Option(
            names = "--skip",
            paramLabel = "GLOB",
            description = "Leave out the cases with this id or name, matched as for --id.")
    private List<String> skipped = new ArrayList<>();

    public Selection selection() {
        return selection(List.of());
    }

    public Selection selection(List<Location> places) {
        return new Selection(ids, rules, opcodes, tags, places, skipped);
    }
}
