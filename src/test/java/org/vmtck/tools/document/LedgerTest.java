package org.vmtck.tools.document;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.vmtck.Kit;
import org.vmtck.spec.Basis;
import org.vmtck.spec.Rule;

/** Holds each machine's rules and the entries for its documents to each other. */
class LedgerTest {
    private static List<Entry> entries(String machine) {
        return Ledger.of(Kit.machine(machine)).stream()
                .flatMap(ledger -> ledger.entries().stream())
                .toList();
    }

    @ParameterizedTest
    @MethodSource("org.vmtck.CatalogueTest#machines")
    void everyStatementHasRulesOrAReason(String machine) {
        assertThat(entries(machine))
                .isNotEmpty()
                .allMatch(entry -> entry.rules().isEmpty() == entry.reason().isPresent(), "has just one of the two")
                .allMatch(
                        entry -> entry.why().isEmpty() != entry.reason().equals(Optional.of(Reason.UNOBSERVABLE)),
                        "says why if no adapter can show it");
    }

    @ParameterizedTest
    @MethodSource("org.vmtck.CatalogueTest#machines")
    void everyStatedOrInferredRuleHasAStatementAndNoUnknownOneHas(String machine) {
        Set<String> named = entries(machine).stream()
                .flatMap(entry -> entry.rules().stream())
                .collect(Collectors.toSet());
        assertThat(Kit.machine(machine).catalogue().rules().values().stream()
                        .filter(rule -> Set.of(Basis.STATED, Basis.INFERRED)
                                .contains(rule.basis().orElseThrow()))
                        .map(Rule::id)
                        .filter(id -> !named.contains(id)))
                .isEmpty();
        assertThat(named)
                .allMatch(id -> Kit.machine(machine).editions().stream()
                        .anyMatch(edition -> edition.catalogue().rules().containsKey(id)));
    }
}
