package dev.chi.cli.draw;

import static org.assertj.core.api.Assertions.assertThat;

import dev.chi.cli.Chi;
import dev.chi.cli.Programs;
import dev.chi.format.Graph6;
import dev.chi.format.Sparse6;
import dev.chi.graph.Families;
import dev.chi.graph.Graph;
import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.jsoup.parser.Parser;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.xml.sax.InputSource;

class DrawTest {
    private static final List<String> NAMES = List.of("R&amp;D <b>", "say \"hi\"", "back\\N\\", "Français");
    private static final String NAMED = "from,to\nR&amp;D <b>,\"say \"\"hi\"\"\"\n\"say \"\"hi\"\"\",back\\N\\\n"
            + "back\\N\\,R&amp;D <b>\nback\\N\\,Français\n";

    @TempDir
    Path directory;

    @Test
    void theSvgShowsAProperOptimalColoring() throws Exception {
        Graph petersen = Families.kneser(5, 2);
        Document svg = xml(Chi.run("draw", write(petersen)).out());
        Map<Integer, String> fills = svg.select(".vertex").stream()
                .collect(Collectors.toMap(
                        vertex -> Integer.parseInt(vertex.selectFirst("text").text()) - 1,
                        vertex -> vertex.selectFirst("circle").attr("fill")));
        assertThat(fills).hasSize(10);
        assertThat(fills.values().stream().distinct()).hasSize(3);
        fills.forEach(
                (v, fill) -> assertThat(Arrays.stream(petersen.neighbors(v)).mapToObj(fills::get))
                        .doesNotContain(fill));
        assertThat(svg.select("path")).hasSize(15);
        assertThat(svg.select("text").eachText()).contains("χ = 3");
    }

    @Test
    void edgesThatMeetDifferInColor() throws Exception {
        Path input = write(Graph.of(8, 0, 2, 2, 4, 4, 0, 1, 3, 1, 5, 1, 7, 1, 6, 3, 5));
        Document svg = xml(Chi.run("draw", input, "--edges").out());
        assertThat(svg.select("text").eachText()).contains("χ′ = 4");
        assertThat(svg.select("path").stream().flatMap(path -> {
                    String[] ends = path.attr("d").substring(1).split("L|Q\\S+ \\S+ ", -1);
                    return Arrays.stream(ends).map(end -> path.parent().cssSelector() + end + path.attr("stroke"));
                }))
                .hasSize(16)
                .doesNotHaveDuplicates();
        Document graphml =
                xml(Chi.run("draw", input, "--edges", "--format", "graphml").out());
        assertThat(graphml.select("edge").stream()
                        .flatMap(edge -> Stream.of("source", "target").map(end -> edge.attr(end) + " " + edge.text())))
                .hasSize(16)
                .doesNotHaveDuplicates();
        assertThat(Chi.run("draw", input, "--edges", "--format", "dot").out()).contains("2 -- 8 [color_class=");
    }

    @Test
    void noTwoColorsLookAlike() throws Exception {
        for (int order : new int[] {9, 40, 45}) {
            Document svg = xml(Chi.run("draw", write(Families.random(order, order * (order - 1) / 2, 1)))
                    .out());
            assertThat(svg.select(".vertex").stream()
                            .map(vertex -> vertex.child(1).outerHtml()
                                    + (order > 40 ? vertex.child(2).text() : "")))
                    .hasSize(order)
                    .doesNotHaveDuplicates();
        }
    }

    @Test
    void namesStayTextInSvgAndGraphml() throws Exception {
        Path input = Files.writeString(directory.resolve("named.csv"), NAMED);
        assertThat(xml(Chi.run("draw", input).out()).select("text").eachText()).containsAll(NAMES);

        Path graphml = directory.resolve("named.graphml");
        assertThat(Chi.run("draw", input, "-o", graphml).code()).isZero();
        Document document = xml(Files.readString(graphml));
        assertThat(document.select("node").eachAttr("id")).isEqualTo(NAMES);
        Map<String, String> colors = document.select("node").stream()
                .collect(Collectors.toMap(
                        Element::id,
                        node -> node.select("[key=r], [key=g], [key=b]").text()));
        assertThat(document.select("edge"))
                .hasSize(4)
                .noneMatch(edge -> colors.get(edge.attr("source")).equals(colors.get(edge.attr("target"))));
        assertThat(Chi.run("convert", "--to", "csv", graphml).out())
                .isEqualTo(Chi.run("convert", "--to", "csv", input).out());
    }

    @Test
    void graphvizShowsTheNamesAndColors() throws Exception {
        Path dot = directory.resolve("named.dot");
        Chi.run("draw", Files.writeString(directory.resolve("named.csv"), NAMED), "-o", dot);
        Document svg = Jsoup.parse(Programs.graphviz(dot).out(), Parser.xmlParser());
        assertThat(svg.select(".node text").eachText()).containsExactlyInAnyOrderElementsOf(NAMES);
        assertThat(svg.select(".node ellipse").eachAttr("fill").stream().distinct())
                .hasSize(3);
        assertThat(svg.select(".edge")).hasSize(4);
    }

    @Test
    void anUnprovenColoringSaysSoInEveryFormat() throws IOException {
        Path input = write(Families.random(150, 5_600, 1));
        for (String format : List.of("svg", "dot", "graphml")) {
            Chi run = Chi.run("draw", input, "--time-limit", "0", "--layout", "grid", "--format", format);
            assertThat(run.code()).isEqualTo(3);
            assertThat(run.err()).contains("not proven optimal");
            assertThat(run.out()).doesNotContain("χ = ").contains(format.equals("graphml") ? "bounded" : "not proven");
        }
    }

    @Test
    void severalGraphsShareAPageUpToTheLimit() throws Exception {
        Path input = Files.writeString(directory.resolve("some.g6"), "?\n@\nDh\nB?\nC~\n");
        Chi all = Chi.run("draw", input);
        assertThat(all.code()).isEqualTo(1);
        assertThat(all.err()).contains("some.g6:3");
        assertThat(xml(all.out()).select("text[font-weight]").eachText())
                .containsExactly("χ = 0", "χ = 1", "χ = 1", "χ = 4");
        assertThat(Chi.run("draw", input, "--limit", 1).err()).contains("only the first 1 graph");
        Chi last = Chi.run("draw", input, "--index", 5);
        assertThat(last.code()).isZero();
        assertThat(last.out()).contains("some.g6 #5: χ = 4");
        assertThat(Chi.run("draw", input, "--index", 6).err()).contains("no graph 6");
    }

    @Test
    void refusesBeforeItWrites() throws IOException {
        Path large = Files.writeString(directory.resolve("large.s6"), Sparse6.encode(Families.cycle(3_000)) + "\n");
        assertThat(Chi.run("draw", large).err()).contains("too large for svg", "--format dot");
        assertThat(Chi.run("draw", large, "--format", "dot").out()).contains("2999 -- 3000;");
        assertThat(Chi.run("draw", large, "-o", directory.resolve("a.png")).code())
                .isEqualTo(2);
        Path mine = Files.writeString(directory.resolve("mine.svg"), "mine");
        assertThat(Chi.run("draw", write(Families.cycle(5)), "-o", mine).err()).contains("--force");
        assertThat(mine).hasContent("mine");
    }

    private Path write(Graph graph) throws IOException {
        return Files.writeString(directory.resolve("graph.g6"), Graph6.encode(graph) + "\n");
    }

    /** The JDK's parser is the strict one. */
    private static Document xml(String text) throws Exception {
        DocumentBuilderFactory.newInstance().newDocumentBuilder().parse(new InputSource(new StringReader(text)));
        assertThat(text).doesNotContain("NaN", "Infinity");
        return Jsoup.parse(text, Parser.xmlParser());
    }
}
