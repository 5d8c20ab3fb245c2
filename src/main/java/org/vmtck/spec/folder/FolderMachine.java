package org.vmtck.spec.folder;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.vmtck.base.data.Data;
import org.vmtck.base.shape.JsonSchema;
import org.vmtck.base.shape.Reading;
import org.vmtck.base.text.BadInput;
import org.vmtck.base.text.Location;
import org.vmtck.base.text.TextFile;
import org.vmtck.spec.CatalogueFiles;
import org.vmtck.spec.Cell;
import org.vmtck.spec.Fuzzing;
import org.vmtck.spec.Implementation;
import org.vmtck.spec.Machine;
import org.vmtck.spec.NamedMachine;
import org.vmtck.spec.Protocol;
import org.vmtck.spec.ReferenceOptions;
import org.vmtck.spec.Tools;
import org.vmtck.spec.Tracing;
import org.vmtck.spec.VendorClass;
import org.vmtck.spec.suite.SuiteFiles;

/** A user's machine, which is a folder of data. It has no reference, and refuses in a sentence whatever needs one. */
public final class FolderMachine extends NamedMachine {
    public static final String FILE = "machine.yaml";

    private final Path folder;
    private final Protocol protocol;

    private FolderMachine(Path folder, Data.Fields declared) {
        super(declared.text("name"));
        this.folder = folder;
        this.protocol = Declaration.protocol(declared, this::catalogue);
    }

    /** Throws the mistakes of its declaration, or else of its catalogue. */
    public static Machine read(Path folder) {
        if (!Files.exists(folder.resolve(FILE))) {
            throw new BadInput(
                    new Location(folder.toString(), 0),
                    "holds no " + FILE + "; 'vmtck init machine DIR' writes a machine to start from");
        }
        Machine machine =
                new FolderMachine(folder, Reading.document(TextFile.read(folder.resolve(FILE)), Declaration.SHAPE));
        machine.catalogue();
        return machine;
    }

    /** Of {@link #FILE}, and of the files of a catalogue. */
    public static Data.Fields schema() {
        JsonSchema schema = new JsonSchema();
        return schema.document(
                "A file of a vmtck machine's folder",
                JsonSchema.anyOf(Stream.of(Declaration.SHAPE, CatalogueFiles.OPCODES, CatalogueFiles.RULES)
                        .map(shape -> schema.object(shape, Reading.Mode.SUITE, Data.Fields.NONE))
                        .toList()));
    }

    @Override
    public Optional<Path> folder() {
        return Optional.of(folder);
    }

    @Override
    public List<String> files(String within) {
        Path root = Path.of(within);
        return Files.isDirectory(root) ? SuiteFiles.beneath(root) : List.of();
    }

    @Override
    public TextFile file(String name) {
        return TextFile.read(Path.of(name));
    }

    @Override
    public Protocol protocol() {
        return protocol;
    }

    @Override
    public Class<?> steps() {
        return GeneralSteps.class;
    }

    @Override
    public Data.Fields spell(Data.Fields arguments) {
        return arguments;
    }

    @Override
    public List<Cell> cells() {
        return catalogue().opcodes().keySet().stream()
                .map(opcode -> Cell.of(opcode, Optional.empty()))
                .toList();
    }

    @Override
    public List<String> flag() {
        return List.of("--machine", folder.toString());
    }

    @Override
    protected List<VendorClass<?>> vendorClasses(ReferenceOptions options) {
        return List.of(new VendorClass<>(LineSession.type(), lines -> new LineSession(this, lines.get())));
    }

    @Override
    public Implementation reference(ReferenceOptions options) {
        throw lacksAReference("play the cases on; give the command that starts your adapter after --");
    }

    @Override
    public Tools tools() {
        throw lacksAReference("run or assemble a program with");
    }

    @Override
    public Tracing tracing() {
        throw lacksAReference("trace");
    }

    @Override
    public Fuzzing fuzzing() {
        throw lacksAReference("fuzz against");
    }

    @Override
    public void requireAReference(String purpose) {
        throw lacksAReference(purpose);
    }

    private BadInput lacksAReference(String purpose) {
        return new BadInput(name() + " is a machine in a folder, and so has no reference to " + purpose);
    }
}
