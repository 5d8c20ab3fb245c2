package org.vmtck.machines.rholang.syntax;

import java.util.ArrayList;
import java.util.List;

/**
 * One line of assembly, cut into its parts.
 *
 * @param mnemonic empty if the line holds no instruction
 * @param operands a quoted text keeps its quotes
 */
record Line(int number, List<String> labels, String mnemonic, List<String> operands) {
    static Line parse(int number, String text) {
        List<String> labels = new ArrayList<>(0);
        List<String> words = new ArrayList<>(3);
        int at = 0;
        while (at < text.length() && text.charAt(at) != ';') {
            if (isSeparator(text.charAt(at))) {
                at++;
                continue;
            }
            int end = text.charAt(at) == '"' ? endOfText(text, at) : endOfWord(text, at);
            String word = text.substring(at, end);
            if (words.isEmpty() && word.endsWith(":")) {
                labels.add(word.substring(0, word.length() - 1));
            } else {
                words.add(word);
            }
            at = end;
        }
        return words.isEmpty()
                ? new Line(number, labels, "", List.of())
                : new Line(number, labels, words.get(0), words.subList(1, words.size()));
    }

    private static int endOfWord(String text, int start) {
        int at = start;
        while (at < text.length() && !isSeparator(text.charAt(at)) && text.charAt(at) != ';') {
            if (text.charAt(at++) == ':') {
                break;
            }
        }
        return at;
    }

    private static int endOfText(String text, int start) {
        int at = start + 1;
        while (at < text.length() && text.charAt(at) != '"') {
            at += text.charAt(at) == '\\' ? 2 : 1;
        }
        return Math.min(at + 1, text.length());
    }

    private static boolean isSeparator(char c) {
        return c == ',' || Character.isWhitespace(c) || Character.isSpaceChar(c);
    }
}
