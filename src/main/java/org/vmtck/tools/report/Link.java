package org.vmtck.tools.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URLEncoder;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A link on a page, or just its text if {@code href} is empty. */
record Link(String text, String href) {
    /** The address of a place on the same page, narrowed to what has all the facets. */
    static String to(String place, Facet... facets) {
        return Stream.of(facets)
                .map(facet -> "&" + facet.name() + "=" + URLEncoder.encode(facet.value(), UTF_8))
                .collect(Collectors.joining("", "#" + place, ""));
    }

    static String toCases(Facet... facets) {
        return to("cases", facets);
    }
}
