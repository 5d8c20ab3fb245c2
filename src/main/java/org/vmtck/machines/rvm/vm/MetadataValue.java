package org.vmtck.machines.rvm.vm;

import java.util.Map;
import org.vmtck.machines.rvm.api.Value;

/** What LoadMetadata writes. */
final class MetadataValue {
    private MetadataValue() {}

    static Value of(Program.Metadata metadata) {
        Value.Obj always = object(Map.of(
                "compiler_version", new Value.Str(metadata.compilerVersion()),
                "compiled_at", new Value.Str(metadata.compiledAt()),
                "source_info", new Value.Str(metadata.sourceInfo()),
                "optimization_level", new Value.Int(metadata.optimizationLevel()),
                "language", new Value.Str(metadata.language())));
        return metadata.annotations().isEmpty()
                ? always
                : Containers.put(always, new Value.Str("annotations"), object(metadata.annotations()));
    }

    private static Value.Obj object(Map<String, Value> fields) {
        return new Value.Obj(fields.entrySet().stream()
                .map(field -> new Value.Pair(new Value.Str(field.getKey()), field.getValue()))
                .toList());
    }
}
