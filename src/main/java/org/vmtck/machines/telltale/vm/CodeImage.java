package org.vmtck.machines.telltale.vm;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.vmtck.machines.telltale.api.AnyInstr;
import org.vmtck.machines.telltale.api.Image;
import org.vmtck.machines.telltale.api.Instr;
import org.vmtck.machines.telltale.api.LocalType;

/** An {@link Image} of any edition. */
public record CodeImage(Map<String, LocalType> localTypes, Map<String, Optional<List<AnyInstr>>> programs) {
    public static CodeImage of(Image image) {
        return new CodeImage(image.localTypes(), each(image.programs(), AnyInstr.class));
    }

    /** Only for one of the first edition. */
    public Image released() {
        return new Image(localTypes, each(programs, Instr.class));
    }

    private static <A, B> Map<String, Optional<List<B>>> each(Map<String, Optional<List<A>>> programs, Class<B> type) {
        Map<String, Optional<List<B>>> cast = new LinkedHashMap<>();
        programs.forEach((role, program) ->
                cast.put(role, program.map(code -> code.stream().map(type::cast).toList())));
        return cast;
    }
}
