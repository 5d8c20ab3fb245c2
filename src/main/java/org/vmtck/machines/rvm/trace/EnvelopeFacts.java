package org.vmtck.machines.rvm.trace;

import java.util.stream.Stream;
import org.vmtck.base.data.Data;
import org.vmtck.machines.rvm.protocol.AdapterSession;
import org.vmtck.machines.rvm.vm.Dialect;
import org.vmtck.machines.rvm.vm.Program;
import org.vmtck.machines.rvm.vm.RuleTree;

/** What the commands of one case have to do with the binary form. */
final class EnvelopeFacts {
    private static final String MAGIC = "5245474f";
    static final int VERSION_AT = 4;
    private static final int LENGTHS_AT = 8;
    static final int FLAG_AT = 24;

    private final boolean isOfVersion3;
    private final AdapterSession reference;
    private boolean hasDeserialized;

    EnvelopeFacts(Dialect dialect, AdapterSession reference) {
        this.isOfVersion3 = dialect == Dialect.V0_9;
        this.reference = reference;
    }

    /** Call it once the command is answered, with the program that was loaded before. */
    void note(String command, Data.Fields arguments, Program before, Facts facts) {
        String hex = arguments.text("bytes", "");
        Data.Fields overwrite = arguments.fields("overwrite");
        int at = overwrite.has("at") ? overwrite.number("at") : Integer.MIN_VALUE;
        String version =
                at == VERSION_AT ? overwrite.text("bytes") : hex.startsWith(MAGIC) ? hex.substring(MAGIC.length()) : "";
        facts.is("version-1", hex.startsWith(MAGIC + "01"));
        facts.is("version-2", version.startsWith("02"));
        facts.is("header-written", at >= 0 && at <= VERSION_AT);
        facts.is(
                "layout",
                (hex.startsWith(MAGIC) && hex.length() > 2 * LENGTHS_AT) || (at > VERSION_AT && at < LENGTHS_AT));
        facts.is("flag-written", at == FLAG_AT);
        facts.is("core-cut", arguments.number("length") < 0);
        facts.is(
                "bytes-left-over",
                facts.words().contains("answers:complete")
                        && hex.length()
                                > reference
                                        .answer("serialize", Data.Fields.NONE)
                                        .text("bytes", hex)
                                        .length());
        facts.is("deserialized", hasDeserialized);
        hasDeserialized |= command.equals("deserialize");
        if (command.equals("serialize")) {
            facts.trace().decidesField("bytes", isOfVersion3 ? "BINARY.6" : "BINARY.14");
        }
        if (!isOfVersion3) {
            ofVersion6(command, version, before, facts);
        }
    }

    private void ofVersion6(String command, String version, Program before, Facts facts) {
        if (version.matches("0[1-5].*") && facts.words().contains("answers:partial")) {
            facts.is("earlier-version");
            Stream.of("entry_points", "sources", "rego_v0")
                    .forEach(field -> facts.trace().decidesField(field, "BINARY.17"));
        }
        facts.is(
                "deep-values",
                Stream.concat(before.literals().stream(), before.metadata().annotations().values().stream())
                        .anyMatch(value -> value.depth() >= RuleTree.MOST_LEVELS));
        facts.allowsEither(
                "BINARY.19",
                command.equals("reload")
                        && !before.metadata().equals(reference.program().metadata()));
    }
}
