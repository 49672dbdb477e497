package dev.chi.format;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Small valid files of each format, from which mutation and fuzzing start. */
final class Specimens {
    private Specimens() {}

    /** A triangle on 1, 2, 3 with 4 attached to 3, in DIMACS's binary form. */
    static byte[] binaryDimacs() {
        return "17\nc paw\np edge 4 4\n\u0000\u0080\u00C0 ".getBytes(ISO_8859_1);
    }

    static List<byte[]> of(InputFormat format) {
        Stream<byte[]> binary = format == InputFormat.DIMACS ? Stream.of(binaryDimacs()) : Stream.empty();
        return format == InputFormat.AUTO
                ? Stream.of(InputFormat.values())
                        .filter(other -> other != InputFormat.AUTO)
                        .flatMap(other -> of(other).stream())
                        .toList()
                : Stream.concat(texts(format).stream().map(text -> text.getBytes(UTF_8)), binary)
                        .toList();
    }

    static List<byte[]> ofContainer(String kind) {
        if (kind.equals("archive")) {
            byte[] zip = Packing.zip("a/b.g6", "Bw\n", "README", "x", "c", "a,b\n");
            return List.of(
                    zip,
                    Packing.tar("z.zip", zip),
                    Packing.tar("a".repeat(120), "Bw\n"),
                    Packing.gzip(Packing.tar("a", "Bw\n")));
        }
        String sheet = Packing.rows("Student,Exam", "Ann,1.5", ",45000")
                + "<mergeCells><mergeCell ref=\"A2:A3\"/></mergeCells>";
        return Stream.of("\"CS\"#,##0.0%;@", "00\\-000", "[Red]d/m/yy h:mm")
                .map(format -> Packing.workbookParts(format, "A", sheet, "B", Packing.rows("note")))
                .map(parts -> IntStream.range(0, parts.size() / 2)
                        .mapToObj(i -> parts.get(2 * i + 1))
                        .collect(Collectors.joining("\t"))
                        .getBytes(UTF_8))
                .toList();
    }

    static List<String> texts(InputFormat format) {
        return switch (format) {
            case AUTO -> List.of();
            case GRAPH6 -> List.of("Cx\nDQc\n?\n", ">>graph6<<Cx\r\n\r\n# note\r\n~??@\r\n");
            case SPARSE6 -> List.of(":Fa@x^\n;o@\n:An\n", ">>sparse6<<:~?@?_?\nCx\n;_\n");
            case PLANAR_CODE ->
                List.of(
                        ">>planar_code<<\3\2\3\0\3\1\0\1\2\0\2\2\0\1\0\0\0\2\0\2\0\0\0\1\0\0",
                        ">>planar_code le<<\0\2\0\2\0\0\0\1\0\0\0\0\0\0\1\0\0\0\0\0\0\0");
            case DIMACS ->
                List.of(
                        "c paw\np edge 4 4\ne 1 2\ne 1 3\ne 2 3\ne 3 4\np col 2 2\ne 1 2 7\nn 1 3\n",
                        "p tw 3 2\n1 2\n2 3\n");
            case MATRIX_MARKET ->
                List.of(
                        "%%MatrixMarket matrix coordinate real general\n% c\n3 3 3\n2 1 1.5e0\n3 1 -2\n3 3 0\n",
                        "%%MatrixMarket matrix array complex skew-symmetric\n3 3\n1 0\n0 0\n0 2\n");
            case GRAPHML -> List.of("""
                    <?xml version="1.0" encoding="ISO-8859-1"?>
                    <!DOCTYPE graphml SYSTEM "graphml.dtd">
                    <graphml><key id="d" for="node" attr.name="label"/>
                    <graph edgedefault="directed"><node id="a"><data key="d">A &amp; B</data></node>
                    <edge source="a" target="b"/><node id="b"><graph><node id="c"/></graph></node></graph>
                    <graph><node id="x"/></graph>
                    </graphml>
                    """);
            case EDGE_LIST ->
                List.of(
                        "Conflicts;\n;\nExam 1;Exam 2\nArt;\"Law; Civil\"\nArt;Física\n",
                        "id,source,target,weight\n1,a,b,2\n2,b,\"c\nd\",0.5\n",
                        "# made\n3 4\n1 2 {'w': 1}\n2 3 {}\n1 3 {}\n2 1 {}\n",
                        "(1, 2)\n(2, 3)\n",
                        "a -- b\nb -- c\n",
                        "% bip\n% 2 2 1\n1 1\n2 1\n",
                        "N = 4\nedges: 2\n1 2.\n2 3.\n",
                        "(0, 0) (0, 1) {}\n(0, 1) (1, 1) {}\n",
                        "Land,Borders\na,b\n,c\nd,\ne,NA\n",
                        "Month,Exam,Against\nMay,Art,Law\nJune,Law,Math\n");
            case ADJACENCY_MATRIX ->
                List.of(
                        "0 1 1\n1 0 0\n1 0 0\n\n2\n0 1\n1 0\n",
                        "Title\n,a,b,c\nb,x,,x\na,-,1,0\nc,0,2,NA\n",
                        "Graph 1, order 3.\n011\n100\n100\n",
                        "0,1,2\n0,1,0\n1,0,1\n0,1,0\n",
                        ",a,b,c,Total\n1,0,1,0,1\n2,1,0,1,2\n3,0,1,0,1\nTotal,1,2,1,4\n");
            case ADJACENCY_LIST ->
                List.of(
                        "1: 2 3\n2: 1\n3: 1\n\n1: 2\n2: 1\n",
                        "Graph 1, order 3.\n  0 : 1\n   2;\n  1 : 0;\n  2 : 0;\n",
                        "Civil Law: Art, \"a:b\"\nArt: Civil Law\n",
                        "Exam;Conflicts with\nArt;Law, Math\nLaw;Art\n",
                        "N=3\n1: 2 3 0\n2: 1 0\n3: 1 0\n",
                        "1 -> 2, 3\n2 -> 1\n3 -> 1\n");
            case METIS ->
                List.of("% paw\n5 4\n2 3\n1 3\n1 2 4\n3\n\n", "3 2 111 2\n1 4 5 2 7 3 8\n1 4 5 1 7\n1 4 5 1 8\n");
            case PAJEK ->
                List.of(
                        "*Network a\n*Vertices 3\n1 \"A \\\"b\" 0.1\n2 c\n3 d\n*Arcs\n1 2 2.5\n*Edgeslist\n3 1 2\n*Partition p\n*Vertices 3\n1\n",
                        "% two modes\n*Vertices 3 1\n*Matrix\n1 2\n*vertices 2\n*edges\n1 2\n");
            case DOT ->
                List.of(
                        "/* c */ strict graph \"G\" { node [a=b]; x=y; a:p -- {b c} -- \"d\" + \"e\" [weight=2] // c\n a [label=<<b>A</b>>] }\n",
                        "digraph { subgraph s { 1, -2.5 -> é }\n z -> subgraph s {} } graph {}\n");
            case GML ->
                List.of(
                        "Creator \"x\"\ngraph [ directed 1\n node [ id 1 label \"&#233;&amp;&#x41;\" g [ x 1e+3 ] ]\n node [ id \"b\" name \"B\" ] edge [ source 1 target \"b\" weight 2 ] ] # c\ngraph [ ]\n");
            case GEXF -> List.of("""
                    <gexf><meta><creator>x</creator></meta><graph defaultedgetype="directed"><attributes/>
                    <nodes><node id="0" label="A"><attvalues/><nodes><node id="1" label="B"/></nodes></node></nodes>
                    <edges><edge source="0" target="1" weight="2"/></edges></graph></gexf>
                    """);
            case LITERAL ->
                List.of(
                        "[(0, 1, None), (1, 2, {'w': 1e-3})]\n{'a': ['b'], 'b': {'a': 2}}\n[[0, 1], [1, 0]]\n[[1, 2], [0], [0]]\n",
                        "import networkx as nx\nn = 4\nE = [(0, np.int64(1))]\n>>> G = nx.Graph(E)\nG.add_edge(1, 2); G.add_nodes_from([3])\n",
                        "Graph[{1, 2, 3}, {1 <-> 2, DirectedEdge[2, 3]}, VertexLabels -> \"Name\"] (* c *)\nGraph([[1, 2], [(1, 2)]])\n",
                        "{\"nodes\": [{\"id\": \"\\u00e9\"}, {\"name\": \"b\"}], \"links\": [{\"source\": 0, \"target\": \"b\"}]}\n",
                        "{\"nodes\": [{\"id\": 1}], \"adjacency\": [[{\"id\": 1}]]}\n{\"source\": {\"0\": 1}, \"target\": {\"0\": 2}}\n{\"n\": 3, \"edges\": [[0, 1]]}",
                        ">>> G.edges\nG = Graph([range(1, 4), [(1, 2)]])\nprint(G)\n2\ndefaultdict(<class 'set'>, {0: set([1])})\n",
                        "{\"source\": 0, \"target\": 1}\n{1 -> {2, 3}}\n[['from', 'to'], ['a', 'b']]\n",
                        "['Cx', b':An\\n']\narray([[0. 2.]\n [2. 0.]], dtype=float)\n");
            case GROUPS ->
                List.of(
                        "0001 0002 0003\n0003 0004\n0005\n",
                        "Student,Exam 1,Exam 2,Exam 3\nAnn,Art,Law,\nBo,Law,Math,Art\n",
                        "student,exam\nAnn,Art\nBo,Law\nAnn,Law\n",
                        ",Art,Law,Math\nAnn,x,x,\nBo,,x,x\nCy,x,0,x\n",
                        "ID,First name,Surname,Course code,Course title,Class\n1,A,L,A1,Art,x\n,,,L1,Law,x\n2,B,L,L1,Law,y\n",
                        "Ann: Art, Law\nBo: Law\n");
        };
    }
}
