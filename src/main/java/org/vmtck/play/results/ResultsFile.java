package org.vmtck.play.results;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.vmtck.base.data.Data;
import org.vmtck.base.data.Json;
import org.vmtck.base.data.YamlText;
import org.vmtck.base.shape.Field;
import org.vmtck.base.shape.Reading;
import org.vmtck.base.shape.Shape;
import org.vmtck.base.text.BadInput;
import org.vmtck.base.text.Location;
import org.vmtck.base.text.Mistakes;
import org.vmtck.base.text.TextFile;
import org.vmtck.spec.Catalogue;
import org.vmtck.spec.Edition;
import org.vmtck.spec.Greeting;
import org.vmtck.spec.Machine;
import org.vmtck.spec.OpcodeInfo;
import org.vmtck.spec.Rule;

/** {@code results.json}. Only the fields that the format promises are required, and unknown ones are ignored. */
public final class ResultsFile {
    public static final String NAME = "results.json";

    private static final int FORMAT = 1;
    private static final int MAX_BYTES = 96 << 20;
    private static final Shape.Struct SHAPE = new Shape.Struct(
            Field.required("machine", Shape.TEXT),
            Field.optional(Edition.KEY, Shape.TEXT),
            Field.required("adapter", Greeting.SHAPE),
            Field.optional("strict", Shape.FLAG),
            Field.optional("shard", Shard.SHAPE),
            Field.optional("terms", Terms.SHAPE),
            Field.optional("causes", new Shape.ListOf(Cause.SHAPE)),
            Field.optional("coarse", Shape.FLAG),
            Field.optional("explainedBy", new Shape.MapOf(Shape.COUNT)),
            Field.optional("stderr", Shape.TEXT),
            Field.optional("knownFailures", new Shape.ListOf(KnownLine.SHAPE)),
            Field.optional("rules", new Shape.ListOf(Rule.SHAPE)),
            Field.optional("opcodes", new Shape.ListOf(OpcodeInfo.SHAPE)),
            Field.required("cases", new Shape.ListOf(CaseResult.SHAPE)));

    private ResultsFile() {}

    /** Throws the mistakes of all files at once. */
    public static List<Results> readAll(List<Path> paths) {
        Mistakes mistakes = new Mistakes();
        List<Results> all = paths.stream()
                .flatMap(path -> mistakes.attempt(() -> read(path)).stream())
                .toList();
        mistakes.throwIfAny();
        return all;
    }

    /** A folder stands for the results in it. */
    public static Results read(Path path) {
        Path file = Files.isDirectory(path) ? path.resolve(NAME) : path;
        Location at = new Location(file.toString(), 0);
        if (!(Json.read(at.file(), TextFile.bytes(file, at.file(), MAX_BYTES)) instanceof Data.Fields given)
                || !given.has("format")) {
            throw new BadInput(at, "is not the results.json of a run, since it has no \"format\"");
        }
        if (!given.get("format").equals(new Data.Int(FORMAT))) {
            throw new BadInput(
                    at,
                    "has format " + YamlText.flow(given.get("format"), 20) + ", and this vmtck reads format " + FORMAT
                            + "; use a later one");
        }
        Data.Fields data = Reading.ofWire(at.file()).read(SHAPE, given);
        if (data.items("cases").isEmpty()) {
            throw new BadInput(at, "holds no cases, which no run leaves behind; play the run again");
        }
        Map<String, Integer> explainedBy = new LinkedHashMap<>();
        data.fields("explainedBy")
                .map()
                .keySet()
                .forEach(edition ->
                        explainedBy.put(edition, data.fields("explainedBy").number(edition)));
        return new Results(
                data.text("machine"),
                data.findText(Edition.KEY).orElseGet(() -> defaultEdition(data.text("machine"))),
                Greeting.from(data.fields("adapter")),
                data.flag("strict"),
                Shard.from(data.fields("shard")),
                Terms.from(data.fields("terms")),
                Catalogue.from(data),
                data.records("knownFailures", KnownLine::from),
                data.records("cases", CaseResult::from),
                new Results.Causes(data.records("causes", Cause::from), data.flag("coarse"), explainedBy),
                data.text("stderr", ""));
    }

    private static String defaultEdition(String machine) {
        return Machine.all().stream()
                .filter(each -> each.name().equals(machine))
                .map(each -> each.edition().name())
                .findFirst()
                .orElse("");
    }

    public static void write(Results results, OutputStream out) throws IOException {
        Map<String, Data> explainedBy = new LinkedHashMap<>();
        results.causes().explainedBy().forEach((edition, count) -> explainedBy.put(edition, new Data.Int(count)));
        Json.writeRows(
                Data.field("format", new Data.Int(FORMAT))
                        .with("machine", results.machine())
                        .with(Edition.KEY, Edition.toData(results.edition()))
                        .with("adapter", results.adapter().toData())
                        .with("conforms", results.conforms())
                        .with("strict", results.strict())
                        .with("shard", results.shard().toData())
                        .with("terms", results.terms().toData())
                        .with("coarse", results.causes().areCoarse())
                        .with("explainedBy", new Data.Fields(explainedBy))
                        .with("causes", Data.items(results.causes().all(), Cause::toData))
                        .with("stderr", results.stderr())
                        .with("knownFailures", Data.items(results.knownFailures(), KnownLine::toData))
                        .with("cases", Data.lazily(results.cases(), CaseResult::toData))
                        .withAll(results.catalogue().toData()),
                out);
    }
}
