package dev.chi.internal.io.names;

import java.util.regex.Pattern;

/** What the names of one kind of thing tend to have in common, so that a name of another kind stands out. */
public final class NameShape {
    /** The shape of whatever has no digit and is more than a letter, which says little. */
    public static final String WORDS = "words";

    private static final Pattern PAIR = Pattern.compile("\\d++[-, ]\\d++");

    private NameShape() {}

    /** Equal for 7 and 12, for A and B, for CS101 and MATH20, and for v1 and v22. */
    public static String of(String name) {
        return shape(name, false);
    }

    /** Finer than the shape: equal for CS101 and CS20, but not for S01 and E01. */
    public static String kind(String name) {
        return shape(name, true);
    }

    public static boolean isWords(String name) {
        return !isLetter(name) && !hasDigit(name);
    }

    private static String shape(String name, boolean keepsLetters) {
        if (!hasDigit(name)) {
            return !isLetter(name) ? WORDS : Character.isUpperCase(name.charAt(0)) ? "A" : "a";
        }
        StringBuilder shape = new StringBuilder();
        for (int i = 0; i < name.length(); i++) {
            char c = name.charAt(i);
            boolean kept = keepsLetters && !Character.isDigit(c);
            char sign = Character.isDigit(c)
                    ? '9'
                    : kept || !Character.isLetter(c) ? c : Character.isUpperCase(c) ? 'A' : 'a';
            if (i == 0 || kept || shape.charAt(shape.length() - 1) != sign) {
                shape.append(sign);
            }
        }
        return shape.toString();
    }

    private static boolean isLetter(String name) {
        return name.length() == 1 && Character.isLetter(name.charAt(0));
    }

    private static boolean hasDigit(String name) {
        for (int i = 0; i < name.length(); i++) {
            if (Character.isDigit(name.charAt(i))) {
                return true;
            }
        }
        return false;
    }

    /** Whether a name is or holds a piece of syntax, which shows that its row was split in the wrong way. */
    public static boolean isSyntax(String name) {
        int depth = 0;
        boolean plain = false;
        for (int i = 0; i < name.length(); i++) {
            char c = name.charAt(i);
            depth += "([{".indexOf(c) >= 0 ? 1 : ")]}".indexOf(c) >= 0 ? -1 : 0;
            plain |= c > '~' || Character.isLetterOrDigit(c);
        }
        return !plain
                || depth != 0
                || ";,:=".indexOf(name.charAt(name.length() - 1)) >= 0
                || (name.startsWith("[") && name.endsWith("]"))
                || (name.startsWith("{") && name.endsWith("}"))
                || name.contains("->")
                || name.contains("=>")
                || name.contains(" -- ")
                || name.contains(" = ")
                || name.startsWith("<") != name.endsWith(">")
                || (name.charAt(0) <= '9' && PAIR.matcher(name).matches());
    }
}
