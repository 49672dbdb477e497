package dev.chi.checker;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Compares the rule's verdicts with those of the format's own words, on true trees and on damaged ones. */
class TreeRuleTest {
    @ParameterizedTest
    @ValueSource(ints = {14, 63, 64, 65, 129})
    void acceptsJustTheTreesThatAPlainWalkDoes(int order) throws IOException {
        Random random = new Random(order);
        int accepted = 0;
        int rejected = 0;
        for (int round = 0; round < 40; round++) {
            List<Integer> busy =
                    new ArrayList<>(IntStream.range(0, order).boxed().toList());
            Collections.shuffle(busy, random);
            Walk walk = new Walk(order, busy.subList(0, 14), 3 + random.nextInt(3), random);
            List<int[]> tree = walk.grow();
            for (int damage = 0; damage < 8; damage++) {
                List<int[]> text = new ArrayList<>(tree);
                if (damage > 0) {
                    int[] stranger = {busy.get(random.nextInt(14)), random.nextInt(2) * (1 + random.nextInt(4))};
                    int at = random.nextInt(text.size());
                    switch (damage % 3) {
                        case 0 -> text.remove(at);
                        case 1 -> text.set(at, stranger);
                        default -> text.add(at, stranger);
                    }
                }
                boolean holds = walk.accepts(text);
                assertThat(walk.judge(text) == null).as("round %d", round).isEqualTo(holds);
                accepted += holds ? 1 : 0;
                rejected += holds ? 0 : 1;
            }
        }
        assertThat(accepted).isGreaterThan(10);
        assertThat(rejected).isGreaterThan(100);
    }

    /** Edges join only the busy vertices. A node's text is its vertex, and the color of {@code only} from 1, or else 0. */
    private record Walk(int order, List<Integer> busy, int colors, Random random, List<int[]> edges) {
        Walk(int order, List<Integer> busy, int colors, Random random) {
            this(order, busy, colors, random, new ArrayList<>());
            for (int u : busy) {
                busy.stream()
                        .filter(v -> u < v && random.nextInt(8) <= colors)
                        .forEach(v -> edges.add(new int[] {u, v}));
            }
        }

        /** Where the graph has a coloring, the text ends there. */
        List<int[]> grow() {
            List<int[]> text = new ArrayList<>();
            refutes(new int[order], node -> {
                List<Integer> open = busy.stream().filter(v -> node[v] == 0).toList();
                if (open.isEmpty()) {
                    return null;
                }
                int vertex = open.get(random.nextInt(Math.min(2, open.size())));
                int only = Arrays.stream(options(node, vertex))
                        .filter(color -> harmless(node, vertex, color))
                        .findFirst()
                        .orElse(0);
                text.add(new int[] {vertex, only});
                return text.get(text.size() - 1);
            });
            return text;
        }

        boolean accepts(List<int[]> text) {
            Deque<int[]> rest = new ArrayDeque<>(text);
            return refutes(new int[order], node -> rest.poll()) && rest.isEmpty();
        }

        private boolean refutes(int[] node, Function<int[], int[]> text) {
            for (int v : busy) {
                int[] options = options(node, v);
                if (node[v] == 0 && options.length < 2) {
                    return options.length == 0 || refutes(with(node, v, options[0]), text);
                }
            }
            int[] named = text.apply(node);
            if (named == null || node[named[0]] > 0) {
                return false;
            } else if (named[1] > 0) {
                return harmless(node, named[0], named[1]) && refutes(with(node, named[0], named[1]), text);
            }
            return Arrays.stream(options(node, named[0]))
                    .filter(color -> color <= highest(node) + 1)
                    .allMatch(color -> refutes(with(node, named[0], color), text));
        }

        private boolean harmless(int[] node, int vertex, int color) {
            return color <= highest(node)
                    && isOption(node, vertex, color)
                    && neighbors(vertex).noneMatch(u -> node[u] == 0 && isOption(node, u, color));
        }

        private int[] options(int[] node, int vertex) {
            return IntStream.rangeClosed(1, colors)
                    .filter(color -> isOption(node, vertex, color))
                    .toArray();
        }

        private boolean isOption(int[] node, int vertex, int color) {
            for (int[] edge : edges) {
                if ((edge[0] == vertex && node[edge[1]] == color) || (edge[1] == vertex && node[edge[0]] == color)) {
                    return false;
                }
            }
            return true;
        }

        private IntStream neighbors(int vertex) {
            return edges.stream()
                    .filter(edge -> edge[0] == vertex || edge[1] == vertex)
                    .mapToInt(edge -> edge[0] + edge[1] - vertex);
        }

        private static int highest(int[] node) {
            return Arrays.stream(node).max().orElseThrow();
        }

        private static int[] with(int[] node, int vertex, int color) {
            int[] child = node.clone();
            child[vertex] = color;
            return child;
        }

        Rejection judge(List<int[]> text) throws IOException {
            int[] ends = edges.stream().flatMapToInt(IntStream::of).toArray();
            String vertices =
                    IntStream.rangeClosed(1, order).mapToObj(v -> v + " ").collect(Collectors.joining());
            String nodes = text.stream()
                    .map(node -> node[1] == 0 ? " " + (node[0] + 1) : " only " + (node[0] + 1) + " " + node[1])
                    .collect(Collectors.joining());
            String proof = "subgraph " + vertices + "0 needs " + (colors + 1) + " tree 0" + nodes;
            return Example.judge(new Adjacency(order, ends, ends.length), "vertices", colors + 1, proof);
        }
    }
}
