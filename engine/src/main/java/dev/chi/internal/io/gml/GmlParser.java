package dev.chi.internal.io.gml;

import dev.chi.format.Entry;
import dev.chi.internal.io.bytes.BadInput;
import dev.chi.internal.io.bytes.EntryParser;
import dev.chi.internal.io.bytes.Limits;
import dev.chi.internal.io.bytes.LineInput;
import dev.chi.internal.io.names.DeclaredGraph;
import dev.chi.internal.io.words.Tokens;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * GML, one graph for each top-level {@code graph} list.
 *
 * <p>JGraphT's importer (1.5.3) is not used because it refuses {@code 1.5e+3} and ids that are strings, drops an edge that
 * lacks an end, and joins the graphs of a file.
 */
public final class GmlParser implements EntryParser {
    private static final Pattern ENTITY =
            Pattern.compile("&(?:#(\\d{1,6})|#x(\\p{XDigit}{1,5})|(amp|quot|lt|gt|apos));");
    private static final Map<String, String> ENTITIES =
            Map.of("amp", "&", "quot", "\"", "lt", "<", "gt", ">", "apos", "'");
    private static final Set<String> USED_KEYS = Set.of("id", "label", "name", "source", "target", "weight");

    private final LineInput input;
    private final Tokens tokens;
    private boolean directed;

    public GmlParser(LineInput input) {
        this.input = input;
        this.tokens = new Tokens(input, Tokens.Syntax.GML);
    }

    @Override
    public @Nullable Entry next() {
        tokens.startRecord();
        boolean other = false;
        while (!tokens.accept("graph")) {
            if (tokens.atEnd() && !other) {
                return null;
            }
            tokens.value("\"graph\"");
            skipValue();
            other = true;
        }
        long line = input.line;
        DeclaredGraph graph = new DeclaredGraph(input);
        directed = false;
        tokens.expect("[");
        while (!tokens.accept("]")) {
            switch (key()) {
                case "node" -> readNode(graph, input.line, fields());
                case "edge" -> readEdge(graph, input.line, fields());
                case "directed" -> {
                    directed = tokens.value("0 or 1").equals("1");
                    if (directed) {
                        input.warnings.direction(input.line);
                    }
                }
                default -> skipValue();
            }
        }
        return tokens.withText(graph.build(line), true);
    }

    private static void readNode(DeclaredGraph graph, long line, Map<String, String> fields) {
        int vertex = graph.declare(required(fields, "id", line), line);
        String label = fields.getOrDefault("label", fields.getOrDefault("name", ""));
        graph.label(vertex, ENTITY.matcher(label).replaceAll(match -> Matcher.quoteReplacement(character(match))));
    }

    private static String character(MatchResult entity) {
        if (entity.group(3) != null) {
            return ENTITIES.getOrDefault(entity.group(3), "");
        }
        return Character.toString(
                entity.group(1) != null ? Integer.parseInt(entity.group(1)) : Integer.parseInt(entity.group(2), 16));
    }

    private void readEdge(DeclaredGraph graph, long line, Map<String, String> fields) {
        graph.join(
                graph.end(required(fields, "source", line), line),
                graph.end(required(fields, "target", line), line),
                line,
                directed);
        if (fields.containsKey("weight")) {
            input.warnings.weight(line);
        }
    }

    private static String required(Map<String, String> fields, String key, long line) {
        String value = fields.get(key);
        if (value == null) {
            throw new BadInput(line, "the " + (key.equals("id") ? "node" : "edge") + " has no " + key);
        }
        return value;
    }

    /** Reads the list of a node or an edge. */
    private Map<String, String> fields() {
        Map<String, String> fields = new HashMap<>();
        tokens.expect("[");
        while (!tokens.accept("]")) {
            String key = key();
            if (USED_KEYS.contains(key) && tokens.isValue()) {
                fields.putIfAbsent(key, tokens.value("a value"));
            } else {
                skipValue();
            }
        }
        return fields;
    }

    private String key() {
        return tokens.value("a key or \"]\"").toLowerCase(Locale.ROOT);
    }

    private void skipValue() {
        int depth = 0;
        do {
            if (tokens.accept("[")) {
                Limits.checkDepth(++depth);
            } else if (depth > 0 && tokens.accept("]")) {
                depth--;
            } else {
                tokens.value("a value");
            }
        } while (depth > 0);
    }
}
