package org.vmtck.spec.suite;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.vmtck.base.text.Location;
import org.vmtck.base.text.Mistakes;
import org.vmtck.base.text.Printable;
import org.vmtck.base.text.Suggestion;
import org.vmtck.base.text.TextFile;

/** Finds steps and scenarios that Gherkin would pass over as free text, because their keyword is misspelt. */
final class Descriptions {
    private static final List<String> STEP_WORDS = List.of("Given", "When", "Then", "And", "But");
    private static final Pattern SCENARIO = Pattern.compile("(Scenario( Outline| Template)?|Example|Background):.*");
    private static final Pattern OTHER_HEADING = Pattern.compile("(Feature|Rule|Examples|Scenarios):.*");

    private Descriptions() {}

    /** Free text can stand only between a heading and the first step, table or heading after it. */
    static void check(List<String> lines, TextFile file, Mistakes mistakes) {
        boolean underScenario = false;
        boolean underHeading = false;
        for (int i = 0; i < lines.size(); i++) {
            String line = lines.get(i).strip();
            String word = line.split("\\s", 2)[0];
            if (SCENARIO.matcher(line).matches() || OTHER_HEADING.matcher(line).matches()) {
                underHeading = true;
                underScenario = SCENARIO.matcher(line).matches();
            } else if (underScenario && (STEP_WORDS.contains(word) || word.equals("*"))) {
                underHeading = false;
                underScenario = false;
            } else if (underHeading && !line.startsWith("#")) {
                Location at = file.at(i + 1);
                meant(word, line, underScenario)
                        .ifPresent(keyword -> mistakes.add(
                                at,
                                "Gherkin would pass over the line '" + Printable.shorten(line, 80)
                                        + "' as a description; did you mean '" + keyword + "'?"));
            }
        }
    }

    private static Optional<String> meant(String word, String line, boolean underScenario) {
        if (underScenario) {
            // "The" and "They" start ordinary sentences, and a scenario seldom starts with Then.
            return Stream.of("Given", "When")
                    .filter(keyword -> Suggestion.isSlipOf(word, keyword))
                    .findFirst();
        }
        boolean heading = line.contains(":") || word.equals("Scenario");
        return heading
                ? Stream.of("Scenario:", "Background:")
                        .filter(keyword -> Suggestion.isSlipOf(word, keyword))
                        .findFirst()
                : Optional.empty();
    }
}
