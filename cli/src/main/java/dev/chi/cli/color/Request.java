package dev.chi.cli.color;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import dev.chi.Constraints;
import dev.chi.cli.lists.Names;
import dev.chi.cli.lists.Terms;
import dev.chi.format.Graph6;
import dev.chi.format.Sparse6;
import dev.chi.graph.Graph;
import java.io.CharConversionException;
import java.io.IOException;
import java.io.InputStream;
import java.time.Duration;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** One line of {@code --requests}: a graph with constraints of its own. It numbers vertices from 1, as records do. */
record Request(
        Graph graph,
        Terms terms,
        Constraints constraints,
        @Nullable Duration timeLimit) {
    private static final int MAX_ORDER = 100_000_000;
    private static final JsonFactory JSON = JsonFactory.builder()
            .streamReadConstraints(StreamReadConstraints.builder()
                    .maxStringLength(Integer.MAX_VALUE)
                    .build())
            .build();

    /** Throws {@link IllegalArgumentException} with the cause if the line is no request. */
    static Request parse(InputStream line) throws IOException {
        try (JsonParser json = JSON.createParser(line)) {
            require(json.nextToken() == JsonToken.START_OBJECT, "expected a JSON object");
            Fields fields = new Fields();
            for (String name = json.nextFieldName(); name != null; name = json.nextFieldName()) {
                if (json.nextToken() != JsonToken.VALUE_NULL) {
                    fields.read(name, json);
                }
            }
            require(json.nextToken() == null, "expected one JSON object on a line");
            return fields.request();
        } catch (JsonProcessingException e) {
            throw new IllegalArgumentException(e.getOriginalMessage(), e);
        } catch (CharConversionException e) {
            throw new IllegalArgumentException("expected text in UTF-8", e);
        }
    }

    private static void require(boolean condition, String cause) {
        if (!condition) {
            throw new IllegalArgumentException(cause);
        }
    }

    private static final class Fields {
        private @Nullable String text;
        private int order = -1;
        private int[] ends = {};
        private @Nullable Integer colors;
        private Map<Integer, Set<Integer>> allowed = Map.of();
        private Map<Integer, Set<Integer>> forbidden = Map.of();
        private boolean balance;
        private @Nullable Duration timeLimit;

        void read(String name, JsonParser json) throws IOException {
            switch (name) {
                case "graph" -> {
                    require(json.hasToken(JsonToken.VALUE_STRING), "\"graph\" must be a string");
                    text = json.getText();
                }
                case "n" -> order = number(json, name);
                case "edges" -> ends = numbers(json, name);
                case "colors" -> colors = number(json, name);
                case "allowed" -> allowed = lists(json, name);
                case "forbidden" -> forbidden = lists(json, name);
                case "balance" -> balance = json.getBooleanValue();
                case "time_limit" -> {
                    require(json.getDoubleValue() >= 0, "\"time_limit\" must not be negative");
                    timeLimit = Duration.ofNanos(Math.round(json.getDoubleValue() * 1e9));
                }
                default -> throw new IllegalArgumentException("a request has no field \"" + name + "\"");
            }
        }

        private static int number(JsonParser json, String name) throws IOException {
            if (!json.hasToken(JsonToken.VALUE_NUMBER_INT) || json.getIntValue() < 0) {
                throw new IllegalArgumentException("\"" + name + "\" takes whole numbers, not " + json.getText());
            }
            return json.getIntValue();
        }

        private static int[] numbers(JsonParser json, String name) throws IOException {
            require(json.hasToken(JsonToken.START_ARRAY), "expected an array in \"" + name + "\"");
            IntStream.Builder numbers = IntStream.builder();
            while (json.nextToken() != JsonToken.END_ARRAY) {
                numbers.add(number(json, name));
            }
            return numbers.build().toArray();
        }

        private static Map<Integer, Set<Integer>> lists(JsonParser json, String name) throws IOException {
            require(json.hasToken(JsonToken.START_OBJECT), "\"" + name + "\" must be an object");
            Map<Integer, Set<Integer>> lists = new HashMap<>();
            for (String vertex = json.nextFieldName(); vertex != null; vertex = json.nextFieldName()) {
                require(Names.isNumber(vertex), "the keys of \"" + name + "\" must be vertex numbers");
                json.nextToken();
                lists.put(
                        Integer.parseInt(vertex) - 1,
                        IntStream.of(numbers(json, name)).boxed().collect(Collectors.toSet()));
            }
            return lists;
        }

        Request request() {
            Graph graph = graph();
            allowed.keySet().forEach(vertex -> checkVertex(vertex + 1, graph.order()));
            forbidden.keySet().forEach(vertex -> checkVertex(vertex + 1, graph.order()));
            Names named = colors == null ? null : new Names(colors, null);
            Terms terms = new Terms(new Names(graph.order(), null), named, allowed, forbidden);
            return new Request(graph, terms, ColorJob.constraints(terms, balance), timeLimit);
        }

        private Graph graph() {
            if (text != null) {
                require(order < 0 && ends.length == 0, "give \"graph\", or \"n\" and \"edges\", but not both");
                return text.contains(":") ? Sparse6.decode(text) : Graph6.decode(text);
            }
            require(order >= 0, "a request needs \"graph\" or \"n\"");
            require(order <= MAX_ORDER, "a graph has at most 100,000,000 vertices");
            for (int i = 0; i < ends.length; i++) {
                checkVertex(ends[i], order);
                if (i % 2 == 1 && ends[i] == ends[i - 1]) {
                    throw new IllegalArgumentException(
                            "vertex " + ends[i] + " has a loop, which no coloring satisfies");
                }
            }
            return Graph.of(order, Arrays.stream(ends).map(end -> end - 1).toArray());
        }

        private static void checkVertex(int vertex, int order) {
            if (vertex < 1 || vertex > order) {
                throw new IllegalArgumentException("vertex " + vertex + " is outside 1 to " + order);
            }
        }
    }
}
