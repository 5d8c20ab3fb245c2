package org.vmtck.machines.telltale.api;

import java.util.List;
import java.util.Optional;

/** What one role may do next in a session. */
public sealed interface LocalType {
    record End() implements LocalType {}

    record Send(String partner, List<Branch> branches) implements LocalType {}

    record Recv(String partner, List<Branch> branches) implements LocalType {}

    record Mu(String var, LocalType body) implements LocalType {}

    record Var(String value) implements LocalType {}

    record Branch(Label label, Optional<ValType> annotation, LocalType continuation) {}

    record Label(String name) {}
}
