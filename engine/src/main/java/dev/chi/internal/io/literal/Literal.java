package dev.chi.internal.io.literal;

import dev.chi.internal.io.bytes.BadInput;
import dev.chi.internal.io.words.CellValue;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** A value as it is written in JSON, Python or Mathematica. Nothing is evaluated: a call is only a list with a name. */
sealed interface Literal {
    /** A number, an identifier or a string. */
    record Atom(String text, boolean quoted) implements Literal {
        /** A missing value, or the dots for what was left out. */
        boolean isNothing() {
            return text.equals("None") || text.equals("null") || (text.startsWith(".") && text.matches("\\.++"));
        }
    }

    /** Values in brackets. {@code head} is the name before a call, or empty. */
    record Group(String head, char bracket, List<Literal> items) implements Literal {}

    /** Two values around {@code :}, {@code =}, {@code ->} or {@code <->}. */
    record Link(Literal left, String operator, Literal right) implements Literal {}

    /** The values in its brackets, if it has any. */
    default List<Literal> items() {
        return List.of();
    }

    /** The text of an atom, or else the empty string. */
    default String text() {
        return "";
    }

    /** The name of a call, without the module or object before it, or else the empty string. */
    default String function() {
        return this instanceof Group group ? group.head().substring(group.head().lastIndexOf('.') + 1) : "";
    }

    default boolean isNumber() {
        return this instanceof Atom atom
                && !atom.quoted()
                && CellValue.of(atom.text()).isNumber();
    }

    default boolean isList() {
        return this instanceof Group group && group.head().isEmpty() && !isDictionary();
    }

    default boolean isDictionary() {
        return !items().isEmpty()
                && items().get(0) instanceof Link link
                && link.operator().equals(":");
    }

    /** The value of the first of these keys that a dictionary has. Another letter case counts only if that one is missing. */
    default @Nullable Literal get(String... keys) {
        for (String key : keys) {
            Literal found = null;
            for (Literal item : items()) {
                if (item instanceof Link link
                        && (found == null
                                ? link.left().text().equalsIgnoreCase(key)
                                : link.left().text().equals(key))) {
                    found = link.right();
                }
            }
            if (found != null) {
                return found;
            }
        }
        return null;
    }

    /** The name of the vertex that this stands for: an atom, or a tuple of them such as {@code (0, 1)}. */
    default String name() {
        if (this instanceof Atom atom && (atom.quoted() || !atom.isNothing())) {
            return atom.text();
        }
        if (isList() && !items().isEmpty()) {
            return items().stream().map(Literal::name).collect(Collectors.joining(", ", "(", ")"));
        }
        throw unexpected("a vertex");
    }

    default BadInput unexpected(String expected) {
        return new BadInput("expected " + expected + ", found " + BadInput.quote(outline(2)));
    }

    private String outline(int depth) {
        if (this instanceof Group group) {
            String inner = depth == 0
                    ? "..."
                    : items().stream()
                            .limit(8)
                            .map(item -> item.outline(depth - 1))
                            .collect(Collectors.joining(", "));
            return group.head() + group.bracket() + inner + LiteralSyntax.closing(group.bracket());
        }
        return this instanceof Link link
                ? link.left().outline(depth) + " " + link.operator() + " "
                        + link.right().outline(depth)
                : text();
    }
}
