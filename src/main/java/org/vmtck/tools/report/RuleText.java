package org.vmtck.tools.report;

import java.util.List;
import java.util.stream.Stream;
import org.vmtck.base.text.Words;
import org.vmtck.spec.Rule;

/**
 * A rule as every page words it.
 *
 * @param standing what a vendor owes it, and where it comes from
 */
record RuleText(String id, String level, String text, String standing, List<String> remarks) {
    static RuleText of(Rule rule) {
        return new RuleText(
                rule.id(),
                Words.of(rule.level()),
                rule.text(),
                rule.standing()
                        + rule.basis().map(basis -> ": " + basis.meaning()).orElse("")
                        + (rule.section().isEmpty() ? "" : " · " + rule.section()),
                Stream.of(rule.argument(), rule.note(), rule.untestable())
                        .filter(remark -> !remark.isEmpty())
                        .toList());
    }

    /** For a cause without a rule, or a rule that the results do not describe. */
    static RuleText bare(String id, String text) {
        return new RuleText(id, "", text, "", List.of());
    }
}
