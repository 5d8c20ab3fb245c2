package org.vmtck.tools.document;

/** Why a statement needs no rule. */
public enum Reason {
    HEADING("a heading, the head of a table, or the words that lead into a list"),
    EXAMPLE("an example or a picture of what other statements say"),
    PLAN("a goal, or what is planned or out of scope"),
    LAYOUT("how the implementation's source, types and tests are laid out"),
    REMARK("an introduction, a reference or advice, which asks nothing of a VM"),
    UNOBSERVABLE("something that no adapter can show");

    private final String meaning;

    Reason(String meaning) {
        this.meaning = meaning;
    }

    public String meaning() {
        return meaning;
    }
}
