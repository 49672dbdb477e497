package dev.chi.internal.io.cells;

/** The apostrophe that keeps a spreadsheet from running a name such as {@code =1+1} as a formula. */
public final class Guard {
    private Guard() {}

    /** A name that already looks guarded gets a second apostrophe, so that {@link #remove} restores every name. */
    public static String add(String name) {
        return isFormula(name) ? "'" + name : name;
    }

    public static String remove(String cell) {
        return cell.startsWith("'") && isFormula(cell) ? cell.substring(1) : cell;
    }

    private static boolean isFormula(String text) {
        int at = 0;
        while (at < text.length() && (text.charAt(at) == '\'' || Character.isWhitespace(text.charAt(at)))) {
            at++;
        }
        return at + 1 < text.length() && "=+-@".indexOf(text.charAt(at)) >= 0;
    }
}
