package dev.chi.format;

import dev.chi.TestGraphs;
import dev.chi.graph.Graph;
import dev.chi.graph.GraphBuilder;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A random graph as people and programs write it, in known and unknown words, with titles, sizes, terminators and further
 * columns.
 */
final class RandomTable {
    enum Layout {
        EDGES,
        HEADED_EDGES,
        TWO_MODES,
        MATRIX,
        BARE_MATRIX,
        LISTS,
        LISTS_WITHOUT_COLONS,
        METIS,
        ENROLMENTS,
        GROUPS
    }

    private static final List<String> WORDS = List.of(
            "Algebra", "Law", "Física", "Art", "Zoology", "Music", "Latin", "Drama", "Logic", "Ethics", "Botany",
            "Greek", "Optics", "Welsh");
    private static final List<String> PEOPLE =
            List.of("Ann", "Bob", "Cy", "Di", "Eve", "Flo", "Gus", "Hal", "Ida", "Jo");

    final Graph graph;
    final List<String> names;
    final String text;

    /** Whether it uses only words and marks that Chi documents, so that it should be read. */
    boolean usual = true;

    private final Random random;
    private final String separator;
    private final List<List<String>> rows = new ArrayList<>();

    RandomTable(Layout layout, Random random) {
        this.random = random;
        int order = 5 + random.nextInt(10);
        separator = layout == Layout.METIS
                ? " "
                : either(pick(",", ",", ";", "\t", " ", ", ", "|"), 25, "~", " & ", "::", "/");
        int style = layout == Layout.BARE_MATRIX || layout == Layout.METIS
                ? 1
                : random.nextInt(separator.equals(" ") || !usual ? 6 : 8);
        graph = layout == Layout.TWO_MODES ? twoModes(order) : connected(order);
        names = IntStream.range(0, order)
                .mapToObj(v -> layout == Layout.TWO_MODES ? mode(v, order) : name(v, style))
                .toList();
        switch (layout) {
            case EDGES, HEADED_EDGES, TWO_MODES -> edges(layout);
            case MATRIX, BARE_MATRIX -> matrix(layout == Layout.MATRIX);
            case LISTS, LISTS_WITHOUT_COLONS -> lists(layout == Layout.LISTS, style);
            case METIS -> metis();
            case ENROLMENTS -> enrolments();
            case GROUPS -> groups();
        }
        String terminator =
                layout == Layout.METIS ? "" : either(pick("", "", "", "", "", ";", ".", " $"), 20, " EOL", " <", " ¶");
        String end = pick("\n", "\r\n");
        text = top(layout).replace("\n", end)
                + rows.stream()
                        .map(row -> (layout == Layout.LISTS
                                        ? row.get(0) + ": " + String.join(separator, row.subList(1, row.size()))
                                        : String.join(separator, row))
                                + terminator
                                + end)
                        .collect(Collectors.joining());
    }

    private String top(Layout layout) {
        if (layout == Layout.METIS || layout == Layout.TWO_MODES) {
            return layout == Layout.METIS ? pick("", "% made\n") : "% bip unweighted\n";
        }
        int n = graph.order();
        String size = pick(
                "n = " + n, "Vertices: " + n + "\nEdges: " + graph.size(), n + " nodes, " + graph.size() + " edges");
        return pick(
                "",
                "",
                "",
                "# exported\n",
                "Conflicts\n\n",
                "My adjacency data\n",
                "Graph 1\n",
                "These are the exams that some student has to sit in spring of the year 2024\n",
                layout == Layout.ENROLMENTS || layout == Layout.GROUPS ? "" : size + "\n");
    }

    private Graph connected(int order) {
        Graph extra = TestGraphs.random(order, 0.15 + random.nextDouble() * random.nextDouble(), random);
        GraphBuilder builder = Graph.builder(order);
        for (int v = 1; v < order; v++) {
            builder.addEdge(v, random.nextInt(v));
            for (int neighbor : extra.neighbors(v)) {
                builder.addEdge(v, neighbor);
            }
        }
        return builder.addEdge(0, 1)
                .addEdge(1, 2)
                .addEdge(0, 2)
                .addEdge(2, 3)
                .addEdge(3, 4)
                .addEdge(2, 4)
                .build();
    }

    private Graph twoModes(int order) {
        GraphBuilder builder = Graph.builder(order);
        for (int v = 0; v < order; v++) {
            builder.addEdge(
                    v, v < order / 2 ? order / 2 + random.nextInt(order - order / 2) : random.nextInt(order / 2));
        }
        return builder.build();
    }

    private static String mode(int v, int order) {
        return v < order / 2 ? "left " + (v + 1) : "right " + (v + 1 - order / 2);
    }

    private static String name(int v, int style) {
        return switch (style) {
            case 0 -> Integer.toString(v);
            case 1 -> Integer.toString(v + 1);
            case 2 -> Character.toString('A' + v);
            case 3 -> "v" + v;
            case 4 -> "CS" + (101 + 7 * v);
            case 5 -> WORDS.get(v);
            case 6 -> "Exam " + (v + 1);
            default -> WORDS.get(v / 2) + (v % 2 == 0 ? "" : " II");
        };
    }

    private List<int[]> edgeList() {
        List<int[]> edges = new ArrayList<>();
        for (int u = 0; u < graph.order(); u++) {
            for (int v : graph.neighbors(u)) {
                if (u < v) {
                    edges.add(new int[] {u, v});
                }
            }
        }
        if (random.nextBoolean()) {
            Collections.shuffle(edges, random);
        }
        return edges;
    }

    private void edges(Layout layout) {
        boolean headed = layout == Layout.HEADED_EDGES;
        if (headed) {
            row(either(
                            pick("Source,Target", "from,to", "course_a,course_b", "node1,node2", "Exam,Clashes"),
                            3,
                            "Links,Rechts",
                            "Kiri,Kanan",
                            "who,whom")
                    .split(","));
        }
        edgeList()
                .forEach(edge -> row(IntStream.of(edge)
                        .mapToObj(v -> names.get(v).replaceFirst("left |right ", ""))
                        .toArray(String[]::new)));
        if (random.nextInt(3) == 0) {
            column(
                    2,
                    headed ? either("weight", 3, "Stärke") : null,
                    i -> pick("2", "7", "1", "4") + (separator.contains(",") || !headed ? "" : ".5"));
        }
        if (headed && random.nextInt(3) == 0) {
            column(
                    random.nextBoolean() ? 0 : 2,
                    either(pick("Year", "Type"), 3, "Lukuvuosi"),
                    i -> pick("2024", "2025"));
        }
        if (headed && random.nextInt(3) == 0) {
            column(0, pick("id", separator.equals(" ") ? "No" : ""), Integer::toString);
        }
    }

    private void matrix(boolean named) {
        String no = separator.equals(" ") || !named || !usual ? "0" : pick("0", "0", "");
        String yes = named ? pick("1", "1", "x", "3") : "1";
        if (named) {
            rows.add(new ArrayList<>(names));
        }
        for (int u = 0; u < graph.order(); u++) {
            int from = u;
            row(IntStream.range(0, graph.order())
                    .mapToObj(v -> graph.adjacent(from, v) ? yes : no)
                    .toArray(String[]::new));
        }
        if (named) {
            column(0, pick("", "Exam"), i -> names.get(i - 1));
            if (random.nextInt(4) == 0) {
                column(graph.order() + 1, either("Remarks", 2, "Huomautus"), i -> "checked");
            }
        }
    }

    private void lists(boolean colons, int style) {
        boolean triangular = colons && random.nextInt(3) == 0;
        String mark = style > 1 ? "" : either(pick("", "", "-1", style == 1 ? "0" : ""), 10, "999");
        for (int u = 0; u < graph.order(); u++) {
            int from = u;
            row(Stream.concat(
                            IntStream.concat(
                                            IntStream.of(u),
                                            IntStream.of(graph.neighbors(u)).filter(v -> !triangular || v > from))
                                    .mapToObj(names::get),
                            Stream.of(mark).filter(cell -> !cell.isEmpty()))
                    .toArray(String[]::new));
        }
    }

    private void metis() {
        String flags = pick("", "", "1", "10", "011", "100");
        int value = Integer.parseInt("0" + flags);
        row((graph.order() + " " + graph.size() + " " + flags).strip());
        for (int u = 0; u < graph.order(); u++) {
            row((value >= 10 ? "3 " : "")
                    + IntStream.of(graph.neighbors(u))
                            .mapToObj(v -> (v + 1) + (value % 10 == 1 ? " 2" : ""))
                            .collect(Collectors.joining(" ")));
        }
    }

    /** Each student sits the two exams of an edge. */
    private void enrolments() {
        row(
                either(pick("Student", "Name", "Reg_No", "CandidateID", "Matrikelnummer"), 5, "Opiskelija"),
                either(pick("Exam", "Module", "course_code", "Subject"), 5, "Tentti"));
        int style = random.nextInt(3);
        List<int[]> edges = edgeList();
        for (int i = 0; i < edges.size(); i++) {
            String student = style == 0
                    ? "R" + (100 + i)
                    : style == 1 ? Integer.toString(2001 + i) : PEOPLE.get(i % 10) + "son".repeat(i / 10);
            row(student, names.get(edges.get(i)[0]));
            row(student, names.get(edges.get(i)[1]));
        }
        int arrangement = random.nextInt(4);
        if (arrangement == 0) {
            Collections.shuffle(rows.subList(1, rows.size()), random);
        } else if (arrangement == 1) {
            rows.forEach(Collections::reverse);
        } else if (arrangement == 2 && separator.matches("[,;\t]")) {
            IntStream.rangeClosed(1, edges.size()).forEach(i -> rows.get(2 * i).set(0, ""));
        }
        if (random.nextBoolean()) {
            column(random.nextInt(3), either(pick("Room", "Campus"), 3, "Sali"), i -> pick("North", "South", "East"));
        }
    }

    private void groups() {
        row("Paper1", "Paper2", "Paper3");
        row(names.get(0), names.get(1), names.get(2));
        edgeList().forEach(edge -> row(names.get(edge[0]), names.get(edge[1])));
        if (random.nextBoolean()) {
            column(0, either("Student", 4, "Opiskelija"), i -> "S" + i);
        }
    }

    private void row(String... cells) {
        rows.add(new ArrayList<>(List.of(cells)));
    }

    private void column(int at, String header, IntFunction<String> cell) {
        for (int i = 0; i < rows.size(); i++) {
            rows.get(i).add(at, i == 0 && header != null ? header : cell.apply(i));
        }
    }

    /** The usual choice, or once in so many times an unknown one. */
    private String either(String known, int oneIn, String... unknown) {
        boolean rare = random.nextInt(oneIn) == 0;
        usual &= !rare;
        return rare ? pick(unknown) : known;
    }

    private String pick(String... choices) {
        return choices[random.nextInt(choices.length)];
    }
}
