package dev.chi.internal.io.literal;

import dev.chi.format.Entry;
import dev.chi.internal.io.bytes.BadInput;
import dev.chi.internal.io.bytes.EntryParser;
import dev.chi.internal.io.bytes.LineInput;
import dev.chi.internal.io.cells.Doubt;
import dev.chi.internal.io.cells.Sample;
import dev.chi.internal.io.nauty.NautySniffer;
import dev.chi.internal.io.words.Tokens;
import java.nio.charset.StandardCharsets;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** JSON and pasted code: a graph for each literal that stands alone, or the graphs of a {@link Script}. */
public final class LiteralParser implements EntryParser {
    private static final String CALL = "[\\w.]{0,40}?\\b(" + Script.CONSTRUCTORS + "|" + Script.WRAPPERS + ")[(\\[]";
    private static final Pattern PRELUDE = Pattern.compile(
            "import [\\w.]++( as \\w++)?|from [\\w.]++ import .*|\\w++ ?= ?(\\d++|[Rr]ange[(\\[][\\w, ]++[)\\]]);?|```\\w*+|\\(\\*.*\\*\\)");
    private static final Pattern START = Pattern.compile("(?s)"
            + String.join(
                    "|",
                    "(\\w++\\s*+=\\s*+)?" + CALL + ".*",
                    "\\w++\\s*+=\\s*+[\\[({].*",
                    "\\w++\\s*+:=.*",
                    "(?i:nodes|vertices|edges):\\s*+((?i:list|set)\\[[^=]*+=\\s*+)?[\\[{].*",
                    "\\w++\\.add_\\w++\\(.*",
                    // Nested brackets, a dictionary, arrows, and pairs with commas between them.
                    "[\\[({]\\s*+((frozenset)?[\\[({].*|[\\[\\]{}]*+)",
                    "\\{\\s*+(\"[^\"]*+\"|'[^']*+'|[\\w.-]++)\\s*+:.*",
                    "[\\[{][^\\]}]*?(->|irectedEdge|\uF3D4|\uF3D5).*",
                    "[\\[({][^\\])}]*+[\\])}]\\s*+,\\s*+[\\[({].*"));
    private static final Pattern JSON_START = Pattern.compile("[\\[{][\\[{\\s]*+\"");
    private static final Pattern STRINGS = Pattern.compile("(?s)(?:\\w++ ?= ?)?(\\[\\s*+)?b?(['\"])([^'\"]++)\\2(.*)");

    private final LineInput input;
    private final Statements syntax;
    private final Deque<Supplier<Entry.Parsed>> ready = new ArrayDeque<>();
    private boolean alone;

    public LiteralParser(LineInput input, Sample sample) {
        this.input = input;
        String start = String.join("", sample.content().stream().limit(3).toList());
        boolean json = JSON_START.matcher(start).lookingAt() && JsonSyntax.accepts(sample.replay());
        this.syntax = json ? new JsonSyntax(input) : new LiteralSyntax(new Tokens(input, Tokens.Syntax.LITERAL));
    }

    /** Whether these first lines, without comments, open a literal that is more than a row of a table. */
    public static boolean recognises(List<String> lines) {
        for (String written : lines) {
            Matcher prompt = Tokens.PROMPT.matcher(written);
            String line =
                    written.substring(prompt.lookingAt() ? prompt.end() : 0).strip();
            boolean opens = START.matcher(line).matches() || startsWithGraph6(line);
            // After a prompt may stand the question to which the next line is the answer.
            if (!PRELUDE.matcher(line).matches() && (opens || !prompt.lookingAt())) {
                return opens;
            }
        }
        return false;
    }

    private static boolean startsWithGraph6(String line) {
        Matcher strings = STRINGS.matcher(line);
        if (!strings.matches() || (strings.group(1) == null && !strings.group(4).matches("[,;]?"))) {
            return false;
        }
        String string = strings.group(3).replaceAll("^>>\\w++<<|\\\\n$", "").replace("\\\\", "\\");
        byte[] bytes = string.getBytes(StandardCharsets.UTF_8);
        return bytes.length > 0 && NautySniffer.isRecord(bytes, 0, bytes.length);
    }

    @Override
    public @Nullable Entry next() {
        try {
            if (ready.isEmpty()) {
                readStatements();
            }
            return ready.isEmpty() ? null : syntax.withText(ready.remove().get(), alone);
        } catch (Doubt doubt) {
            throw doubt.refusal(input, doubt.answers(), "");
        }
    }

    private void readStatements() {
        syntax.startRecord();
        Script script = new Script(input);
        for (boolean first = true; syntax.hasNext(); first = false) {
            long line = input.line;
            Literal statement = syntax.next();
            // Such a line may as well be one edge between two tuples.
            if (statement.isList() && ((Literal.Group) statement).bracket() == '(' && syntax.hasNext()) {
                throw new BadInput(line, "a tuple is followed by more; put all the edges of a graph in one list");
            }
            if (script.onlyLooks(statement)) {
                continue;
            }
            script.read(statement, line);
            if (first && Script.standsAlone(statement)) {
                break;
            }
        }
        ready.addAll(script.finish());
        alone = ready.size() == 1;
    }
}
