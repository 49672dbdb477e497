package dev.chi.internal.condition;

import java.util.ArrayList;
import java.util.List;

/** The names, numbers and signs of a condition, and a cursor at one of them. The last is empty. */
final class Tokens {
    /** This bounds the depth of every recursion over a condition. */
    private static final int MAX_TOKENS = 1000;
    /** The characters that a message shows on each side of a place. */
    private static final int CONTEXT = 60;

    private final String text;
    private final List<String> tokens = new ArrayList<>();
    private final List<Integer> starts = new ArrayList<>();
    private int cursor;

    Tokens(String typed) {
        StringBuilder plain = new StringBuilder(typed);
        for (int at = 0; at < typed.length(); at++) {
            if (Character.isSpaceChar(typed.charAt(at)) || Character.isISOControl(typed.charAt(at))) {
                plain.setCharAt(at, ' ');
            }
        }
        text = plain.toString();
        for (int at = 0, end; at < text.length(); at = end) {
            end = endOfToken(at);
            if (text.charAt(at) != ' ') {
                tokens.add(text.substring(at, end));
                starts.add(at);
            }
            if (tokens.size() > MAX_TOKENS) {
                throw fault(MAX_TOKENS, "a condition has at most " + MAX_TOKENS + " names, numbers and signs");
            }
        }
        tokens.add("");
        starts.add(text.length());
    }

    private int endOfToken(int at) {
        int end = text.offsetByCodePoints(at, 1);
        while (isInWord(text.charAt(at)) && end < text.length() && isInWord(text.charAt(end))) {
            end++;
        }
        return "=!<>".indexOf(text.charAt(at)) >= 0 && text.startsWith("=", end) ? end + 1 : end;
    }

    private static boolean isInWord(char c) {
        return Character.isLetterOrDigit(c) || c == '_' || c == '.';
    }

    int position() {
        return cursor;
    }

    String peek() {
        return tokens.get(cursor);
    }

    void skip() {
        cursor++;
    }

    /** Skips the token if it is this one. */
    boolean take(String token) {
        boolean found = peek().equals(token);
        cursor += found ? 1 : 0;
        return found;
    }

    IllegalArgumentException fault(int position, String cause) {
        int at = starts.get(position);
        String before = at > CONTEXT ? "..." + text.substring(at - CONTEXT, at) : text.substring(0, at);
        String after = text.length() - at > CONTEXT ? text.substring(at, at + CONTEXT) + "..." : text.substring(at);
        return new IllegalArgumentException(
                cause + "\n  " + before + after + "\n  " + " ".repeat(before.length()) + "^");
    }

    @Override
    public String toString() {
        return String.join(" ", tokens).strip();
    }
}
