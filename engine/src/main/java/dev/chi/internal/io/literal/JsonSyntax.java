package dev.chi.internal.io.literal;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.io.JsonEOFException;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import dev.chi.format.Entry;
import dev.chi.internal.io.bytes.BadInput;
import dev.chi.internal.io.bytes.Limits;
import dev.chi.internal.io.bytes.LineInput;
import dev.chi.internal.io.cells.LineReader;
import dev.chi.internal.io.literal.Literal.Atom;
import dev.chi.internal.io.literal.Literal.Group;
import dev.chi.internal.io.literal.Literal.Link;
import dev.chi.internal.io.words.Tokens;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Has Jackson read JSON, with each value at the top as a statement. */
final class JsonSyntax implements Statements {
    private static final JsonFactory FACTORY = JsonFactory.builder()
            .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS, JsonReadFeature.ALLOW_TRAILING_COMMA)
            .enable(JsonReadFeature.ALLOW_JAVA_COMMENTS)
            .disable(JsonFactory.Feature.CANONICALIZE_FIELD_NAMES)
            .build();

    private final LineInput input;
    private final LineReader lines;
    private final JsonParser parser;

    /** Equal atoms are one object, which more than halves the memory of a long list. */
    private final Map<Atom, Atom> atoms = new HashMap<>();

    private boolean startedMidLine;

    JsonSyntax(LineInput input) {
        this.input = input;
        this.lines = new LineReader(input);
        try {
            this.parser = FACTORY.createParser(lines);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Whether a sample is JSON as far as it goes, and not Python that starts like it. */
    static boolean accepts(LineInput sample) {
        try (JsonParser parser = FACTORY.createParser(new LineReader(sample))) {
            while (parser.nextToken() != null) {
                parser.skipChildren();
            }
            return true;
        } catch (IOException e) {
            return e instanceof JsonEOFException
                    || String.valueOf(e.getMessage()).contains("end-of-input");
        }
    }

    @Override
    public void startRecord() {
        startedMidLine = !atLineEnd();
        input.startRecord();
    }

    private boolean atLineEnd() {
        return parser.currentLocation().getColumnNr() > lines.lineLength();
    }

    @Override
    public boolean hasNext() {
        return parser.hasCurrentToken() || advance();
    }

    @Override
    public Literal next() {
        Literal value = value(0);
        parser.clearCurrentToken();
        return value;
    }

    private Literal value(int depth) {
        Limits.checkDepth(depth);
        JsonToken token = parser.currentToken();
        if (!token.isStructStart()) {
            Atom atom = atoms.computeIfAbsent(
                    new Atom(text(), !token.isScalarValue() || token == JsonToken.VALUE_STRING), same -> same);
            return token == JsonToken.FIELD_NAME && advance() ? new Link(atom, ":", value(depth)) : atom;
        }
        List<Literal> items = new ArrayList<>();
        while (advance() && !parser.currentToken().isStructEnd()) {
            items.add(value(depth + 1));
        }
        return new Group("", token == JsonToken.START_OBJECT ? '{' : '[', List.copyOf(items));
    }

    private boolean advance() {
        try {
            return parser.nextToken() != null;
        } catch (IOException e) {
            throw fault(e);
        }
    }

    private String text() {
        try {
            return parser.getText();
        } catch (IOException e) {
            throw fault(e);
        }
    }

    private static BadInput fault(IOException e) {
        String cause = String.valueOf(e instanceof JsonProcessingException json ? json.getOriginalMessage() : e);
        return new BadInput("the JSON is truncated or damaged: "
                + cause.replaceAll("\\p{Cc}", " ").replaceFirst(" \\((for|start) .*", ""));
    }

    @Override
    public Entry.Parsed withText(Entry.Parsed parsed, boolean ownsItsLines) {
        atoms.clear();
        return Tokens.withText(input, parsed, ownsItsLines && !startedMidLine && atLineEnd());
    }
}
