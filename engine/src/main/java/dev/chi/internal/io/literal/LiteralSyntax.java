package dev.chi.internal.io.literal;

import dev.chi.format.Entry;
import dev.chi.internal.io.bytes.BadInput;
import dev.chi.internal.io.bytes.Limits;
import dev.chi.internal.io.literal.Literal.Atom;
import dev.chi.internal.io.literal.Literal.Group;
import dev.chi.internal.io.literal.Literal.Link;
import dev.chi.internal.io.words.Tokens;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/** Turns tokens into statements, each of which is one {@link Literal} and ends with its line or a semicolon. */
final class LiteralSyntax implements Statements {
    private static final String OPENING = "([{";

    /** The operators, each with its plain spelling. Mathematica's own arrows are characters for private use. */
    private static final String[][] OPERATORS = {
        {":", ":"},
        {"=", "="},
        {"<->", "<->"},
        {"->", "->"},
        {"--", "<->"},
        {"\\[UndirectedEdge]", "<->"},
        {"\\[DirectedEdge]", "->"},
        {"\uF3D4", "<->"},
        {"\uF3D5", "->"}
    };

    /** What NumPy and Sage print around a plain value, and Python around a list. */
    private static final Pattern SCALAR = Pattern.compile("u?int\\d*+|float\\d*+|str_|Integer|(frozen)?set");

    private final Tokens tokens;

    /** Equal atoms are one object, which more than halves the memory of a long list. */
    private final Map<Atom, Atom> atoms = new HashMap<>();

    private int brackets;

    LiteralSyntax(Tokens tokens) {
        this.tokens = tokens;
    }

    static String closing(char bracket) {
        return bracket == '(' ? ")" : bracket == '[' ? "]" : "}";
    }

    @Override
    public void startRecord() {
        tokens.startRecord();
    }

    @Override
    public Entry.Parsed withText(Entry.Parsed parsed, boolean ownsItsLines) {
        return tokens.withText(parsed, ownsItsLines);
    }

    /** Whether a statement follows, once imports are passed over. */
    @Override
    public boolean hasNext() {
        while (tokens.is("import") || tokens.is("from")) {
            tokens.skipLine();
        }
        return !tokens.atEnd();
    }

    /** The next statement. Values with commas between them are a tuple. */
    @Override
    public Literal next() {
        atoms.clear();
        List<Literal> values = new ArrayList<>(List.of(value(0)));
        while (!tokens.atLineEnd() && tokens.accept(",") && !tokens.atEnd()) {
            values.add(value(0));
        }
        if (!tokens.atLineEnd() && !tokens.accept(";")) {
            throw tokens.unexpected("the end of the line (only literals are read, and nothing is evaluated)");
        }
        return values.size() == 1 ? values.get(0) : new Group("", '(', values);
    }

    private Literal value(int depth) {
        Literal left = primary(depth);
        for (int i = 0; i < OPERATORS.length && continues() && !tokens.is(","); i++) {
            if (tokens.accept(OPERATORS[i][0])) {
                if (i == 0 && tokens.is("=")) {
                    throw new BadInput("a call after := is GAP or Maple, which Chi does not read; write the edges");
                }
                return new Link(left, OPERATORS[i][1], value(depth + 1));
            }
        }
        return left;
    }

    /** Whether the next token can belong to the same value. */
    private boolean continues() {
        return brackets > 0 || !tokens.atLineEnd();
    }

    private Literal primary(int depth) {
        Limits.checkDepth(depth);
        String head = "";
        if (tokens.isValue()) {
            boolean quoted = tokens.isString();
            head = tokens.value("a value");
            if (quoted || !Character.isLetter(head.charAt(0)) || !continues() || !(tokens.is("(") || tokens.is("["))) {
                return atoms.computeIfAbsent(new Atom(head, quoted), atom -> atom);
            }
        }
        if (head.isEmpty() && tokens.accept("<")) {
            // The <class 'list'> with which a defaultdict is printed.
            tokens.expect("class");
            Atom type = new Atom(tokens.value("a type"), false);
            tokens.expect(">");
            return type;
        }
        for (int i = 0; i < OPENING.length(); i++) {
            if (tokens.accept(OPENING.substring(i, i + 1))) {
                Group group = new Group(head, OPENING.charAt(i), items(OPENING.charAt(i), depth + 1));
                return !head.isEmpty()
                                && group.items().size() == 1
                                && SCALAR.matcher(group.function()).matches()
                        ? group.items().get(0)
                        : group;
            }
        }
        throw tokens.unexpected("a value (only literals are read, and nothing is evaluated)");
    }

    /** NumPy prints no commas in its square brackets, and MATLAB ends each row of a matrix with a semicolon. */
    private List<Literal> items(char bracket, int depth) {
        List<Literal> items = new ArrayList<>();
        List<Literal> rows = new ArrayList<>();
        String closing = closing(bracket);
        brackets++;
        while (!tokens.accept(closing)) {
            items.add(value(depth));
            if (!tokens.accept(",") && bracket != '[' && !tokens.is(closing)) {
                throw tokens.unexpected("a comma or \"" + closing + "\" (nothing is evaluated)");
            }
            if (bracket == '[' && (tokens.accept(";") || (!rows.isEmpty() && tokens.is(closing)))) {
                rows.add(new Group("", bracket, List.copyOf(items)));
                items.clear();
            }
        }
        brackets--;
        return List.copyOf(rows.isEmpty() ? items : rows);
    }
}
