package org.vmtck.spec.suite;

import java.nio.file.Path;
import org.vmtck.base.data.Data;
import org.vmtck.base.data.Packed;
import org.vmtck.base.text.Mistakes;
import org.vmtck.base.text.OutputFiles;
import org.vmtck.spec.Catalogue;
import org.vmtck.spec.CatalogueFiles;
import org.vmtck.spec.Machine;

/** The step of the build that packs each machine's catalogue, its built-in cases and the notes on them. */
public final class Packer {
    private Packer() {}

    /** Takes the folder of the kit's resources. */
    public static void main(String[] args) {
        Machine.inEveryEdition().toList().parallelStream().forEach(machine -> pack(machine, Path.of(args[0])));
    }

    // What has mistakes stays unpacked, so the run that wants it reads its files and reports them.
    private static void pack(Machine machine, Path resources) {
        Mistakes mistakes = new Mistakes();
        mistakes.attempt(() -> CatalogueFiles.read(machine).toPacked())
                .ifPresent(data -> write(resources.resolve(Catalogue.packedResource(machine)), data));
        mistakes.attempt(() -> Suites.readBuiltIn(machine)).ifPresent(cases -> {
            write(resources.resolve(PackedCases.resource(machine)), PackedCases.toData(cases));
            PackedNotes.of(Suites.builtIn(machine, cases))
                    .forEach((name, data) -> write(resources.resolve(name), data));
        });
    }

    private static void write(Path file, Data data) {
        OutputFiles.prepare(OutputFiles.folderOf(file));
        OutputFiles.write(file, out -> out.write(Packed.pack(data)));
    }
}
