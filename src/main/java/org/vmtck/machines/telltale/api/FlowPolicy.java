package org.vmtck.machines.telltale.api;

import java.util.List;

/** To which targets a fact may flow. */
public sealed interface FlowPolicy {
    record AllowAll() implements FlowPolicy {}

    record DenyAll() implements FlowPolicy {}

    record AllowRoles(List<String> value) implements FlowPolicy {}

    record DenyRoles(List<String> value) implements FlowPolicy {}

    record PredicateExpr(Expr value) implements FlowPolicy {}

    /** A question about a fact and its target. */
    sealed interface Expr {}

    record TargetRolePrefix(String value) implements Expr {}

    record FactContains(String value) implements Expr {}

    record EndpointRoleMatchesTarget() implements Expr {}

    record All(List<Expr> value) implements Expr {}

    record Any(List<Expr> value) implements Expr {}
}
