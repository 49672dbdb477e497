package dev.chi.format;

import static org.assertj.core.api.Assertions.assertThat;

import dev.chi.internal.io.bytes.Limits;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** DOT, GML, GEXF, Pajek, JSON and pasted code, each found without being named. A tilde stands for a line end. */
class LanguagesTest {
    @ParameterizedTest
    @CsvSource(delimiter = '§', quoteCharacter = '^', textBlock = """
            graph { a -- b -- c; d }                                      § a-b b-c d
            graph{a; b; x -- {a b}; y -- {a; {b}}}                        § a-x a-y b-x b-y
            graph{subgraph s {x y} z -- subgraph s {}}                    § x-z y-z
            /* a~b */ strict digraph "G"~{ a,b -> c:n:w [w=1][x=2] }      § a-c b-c
            graph G { node [label=x]; k=v; 数学 -- "x" + "y" // c~}        § xy-数学
            graph { 0 [name=a]; 1 [label="b c"]; 0--1 [label=e] }         § a-b c
            graph { 0 [label=a]; 1 [label=a]; 0--1; -1.5--0 }             § -1.5-0 0-1
            Creator "x"~graph [ node [ id 1 label "&#233;" g [ x 1.5e+3 ] ] node [ id 2 name "b" ] edge [ source 1 target 2 ] ] § b-é
            graph~[~edge [ source "a" target "b" ] node [ id "a" ] node [ id "b" ] node [ id "c" ] ] § a-b c
            <gexf><graph><nodes><node id="0" label="a"/><node id="1" label="b"/></nodes><edges><edge source="0" target="1"/></edges></graph></gexf> § a-b
            *Vertices 3~1 "a b" 0.1~2 c~3 d~*Arcs~1 2 3~*Edges~2 3        § a b-c c-d
            *Network x~*Vertices 4~*Edgeslist~1 2 3~*Partition p~*Vertices 4~1~1~2~2 § 1-2 1-3 4
            % c~*vertices 3 1~*matrix~1 1                                 § 1-2 1-3
            *Vertices 3~*Matrix~0 1 0 1~0 0~0 0 0                         § 1-2 3
            [(0, 1), (1, 2)]                                              § 0-1 1-2
            (0, 1), (1, 2),~(2, 3)                                        § 0-1 1-2 2-3
            [('a', 'b', None),~ ('b', "c", {'w': 1e-3})]                  § a-b b-c
            [((0, 0), (0, 1))]                                            § (0, 0)-(0, 1)
            EdgeView([(np.int64(1), np.int64(2))])                        § 1-2
            {0: [1, 2], 3: []}                                            § 0-1 0-2 3
            {"a": {"b": {}}, "b": {"a": {}, "c": {"w": 2}}}               § a-b b-c
            graph = {'a': [('b', 4)], 'b': {'c'}}                         § a-b b-c
            [[1, 2], [0], [0], []]                                        § 0-1 0-2 3
            A = np.array([[0, 1, 0], [1, 0, 1], [0, 1, 0]], dtype=int)    § 1-2 2-3
            n = 4~edges = [[0, 1], [1, 2]]                                § 0-1 1-2 3
            V = ['a', 'b', 'c']~E = [('a', 'b')]                          § a-b c
            import networkx as nx~G = nx.Graph()~e = [(1, 2)]~f = [(2, 3)]~G.add_edges_from(e)~G.add_edges_from(f)~G.add_node(7) § 1-2 2-3 7
            sage: G = Graph([[1, 2, 3], [(1, 2)]])                        § 1-2 3
            g = ig.Graph(n=3, edges=[(0, 1)], directed=False)             § 0-1 2
            Graph('Bg')                                                   § 1-2 2-3
            b'>>graph6<<Bg\\n'                                            § 1-2 2-3
            Out[1]= {a \\[UndirectedEdge] b, b -> c}                       § a-b b-c
            Graph[{1, 2, 3}, {UndirectedEdge[1, 2]}, VertexLabels -> {1 -> "x"}] § 1-2 3
            Graph[{{1, 2}, {2, 3}}]                                       § 1-2 2-3
            {"nodes": [{"name": "a"}, {"name": "b"}], "links": [{"source": 0, "target": 1}]} § a-b
            {~"nodes": [{"id": 1}, {"id": 0}, {"id": 2}],~"edges": [{"from": 0, "to": 2}]~} § 0-2 1
            {"elements": {"nodes": [{"data": {"id": "a"}}, {"data": {"id": "b"}}], "edges": [{"data": {"source": "a", "target": "b"}}]}} § a-b
            {"nodes": [{"id": "a"}, {"id": "b"}], "adjacency": [[{"id": "b"}], []]} § a-b
            {"source": {"0": "a", "1": "b"}, "target": {"0": "b", "1": "c"}} § a-b b-c
            [{"source": "a", "target": "b"}]                              § a-b
            {"source": 0, "target": 1}~{"source": 1, "target": 2}         § 0-1 1-2
            [["source", "target"], ["a", "b"], ["b", "c"]]                § a-b b-c
            {"vertices": 3, "edges": [[0, 1]]}                            § 0-1 2
            sage: G = Graph([(0, 1)]); G~sage: G.chromatic_number()~2     § 0-1
            G = nx.Graph([(0, 1)])~nx.draw(G, with_labels=True)~plt.show() § 0-1
            In [3]: list(G.edges)~Out[3]: [(0, 1), (1, 2)]                § 0-1 1-2
            G = nx.Graph()~G.add_nodes_from(range(1, 4))~G.add_edge(1, 2) § 1-2 3
            Graph[Range[3], {1 <-> 2}]                                    § 1-2 3
            {1 -> {2, 3}, 2 -> {1}}                                       § 1-2 1-3
            g = {'a': set(['b']), 'b': {'c'}}                             § a-b b-c
            G = nx.from_edgelist(edgelist=[(0, 1)])                       § 0-1
            A = [0 1 0; 1 0 1; 0 1 0];                                    § 1-2 2-3
            {"nNodes": 3, "seed": 7, "edges": [[0, 1]]}                   § 0-1 2
            {"nodes": [{"ID": 7, "id": 0}, {"ID": 8, "id": 1}], "edges": [{"source": 0, "target": 1}]} § 0-1
            graph G // c~{~a -- b~}                                       § a-b
            My network~~*Vertices 2~*Edges~1 2                            § 1-2
            defaultdict(<class 'list'>, {0: [1], 1: [0]})                 § 0-1
            Nodes: [0, 1, 2]~Edges: [(0, 1)]                              § 0-1 2
            ```python~edges: list[tuple] = [(0, 1)]~k = 2~```             § 0-1
            """)
    void theGraphIsRead(String text, String edges) {
        assertThat(Reading.of(text.replace('~', '\n')).edges()).isEqualTo(edges);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '§', quoteCharacter = '^', textBlock = """
            graph { a -- b~                                   § truncated
            graph { a -- b-c }                                § needs quotes
            graph [ node [ id 1 ]~edge [ source 1 target 3 ] ] § in:2: an edge ends at "3"
            graph [ node [ id 1 ] edge [ source 1 ] ]         § no target
            *Vertices 2~*Edges~1 3                            § in:3: expected a vertex from 1 to 2
            *Vertices 2~*Matrix~0 1                           § truncated
            [(0, 1),~(1, 2),                                  § truncated
            edges = [(i, i + 1) for i in range(5)]            § nothing is evaluated
            G = nx.Graph([(0, 1)])~G.remove_edge(0, 1)        § nothing is evaluated
            G = Graph({0: [1]}).complement()                  § nothing is evaluated
            G = Graph('Bg')~G.add_edge(0, 2)                  § cannot be extended
            [('a', 'b', 'c'), ('c', 'd', 'e')]                § --input-format groups
            {'Ann': ['Art', 'Law'], 'Bo': ['Law']}            § --input-format groups
            [[1, 3], [0, 2], [1, 3], [2, 0]]                  § --input-format adjacency-list
            ((0, 0), (0, 1))~((0, 0), (1, 0))                 § in one list
            n = 2~edges = [(0, 1), (1, 2)]                    § states 2 vertices
            ['AB', 'BC']                                      § expected an edge
            G = nx.from_numpy_array([[0]], nodelist=['a'])    § an argument of the call
            Graph(matrix([[1, 0], [1, 1], [0, 1]]))           § incidence matrix
            D := Digraph([[2], [1]]);                         § GAP
            {"places": 5, "edges": [[0, 1]]}                  § number of vertices
            {"edge_count": 3, "edges": [[0, 1]]}              § truncated
            {"n": 3, "nodes": [0, 1], "edges": [[0, 1]]}      § states 3 vertices
            {"nodes": [0, 1], "edges": [[0, 1                 § truncated
            G = Graph([range(0, 9, 2), [(0, 2)]])             § without a step
            e = [(0, 1)]~f = [(1, 2)]                         § not clear
            {"name": "chi", "version": 1}                     § expected a vertex with a list
            [[0 1 ... 0]~ ...~ [1 0 ... 0]]                   § expected
            """)
    void whatIsNoPlainGraphIsRefused(String text, String error) {
        assertThat(Reading.of(text.replace('~', '\n')).errors()).contains(error);
    }

    @ParameterizedTest
    @ValueSource(ints = {100, 100_000})
    void dotIsFoundAfterALongComment(int lines) {
        assertThat(Reading.of("/*\n" + " * a, b\n".repeat(lines) + "*/ graph { a -- b }")
                        .edges())
                .isEqualTo("a-b");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '§', quoteCharacter = '^', textBlock = """
            a b~b c~a b                                        § true
            a b~b c~b a                                        § true
            a b~b c~b a~c b                                    § false
            a: b b~b: a a                                      § true
            a: b~b: a                                          § false
            0 2 1~2 0 0~1 0 0                                  § true
            0 1 1~1 0 0~1 0 0                                  § false
            Student,Exam~Ann,a~Ann,b~Bo,a~Bo,b                 § false
            graph { a -- b; b -- a }                           § true
            strict graph { a -- b; b -- a }                    § false
            digraph { a -> b; b -> a }                         § false
            graph [ node [ id 1 ] node [ id 2 ] edge [ source 1 target 2 ] edge [ source 2 target 1 ] ] § true
            *Vertices 2~*Edges~1 2~2 1                         § true
            *Vertices 2~*Arcs~1 2~2 1                          § false
            %%MatrixMarket matrix coordinate pattern symmetric~2 2 2~2 1~2 1 § true
            %%MatrixMarket matrix coordinate pattern general~2 2 2~2 1~1 2   § false
            Graph([(1, 2), (2, 1)], multiedges=True)           § true
            [(1, 2), (2, 3), (1, 2)]                           § true
            {1: [2], 2: [1]}                                   § false
            {"nodes": [0, 1], "edges": [[0, 1], [0, 1]]}       § true
            """)
    void parallelEdgesAreRefusedOnRequest(String text, boolean parallel) {
        String lines = text.replace('~', '\n');
        assertThat(Reading.of(lines).errors()).isEmpty();
        Reading reading = Reading.of(lines, ReadOptions.defaults(), Limits.STANDARD.refusingParallelEdges());
        assertThat(reading.errors().contains("multigraph")).as(reading.errors()).isEqualTo(parallel);
    }

    @Test
    void theRemediesGiveTheGraph() {
        assertThat(Reading.of("{'Ann': ['Art', 'Law'], 'Bo': ['Zoo']}", InputFormat.GROUPS)
                        .edges())
                .isEqualTo("Art-Law Zoo");
        assertThat(Reading.of("[[1, 3], [0, 2], [1, 3], [2, 0]]", InputFormat.ADJACENCY_LIST)
                        .edges())
                .isEqualTo("0-1 0-3 1-2 2-3");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "graph {a--b} graph {a--b--c}",
                "[(0, 1)]\n[(0, 1), (1, 2)]",
                "['A_', 'Bg']",
                "G = Graph([(0, 1)])\nH = Graph('Bg')"
            })
    void severalGraphsKeepATextEach(String text) {
        Reading reading = Reading.of(text, ReadOptions.defaults().withKeepText(true));
        assertThat(reading.sizes()).isEqualTo("2/1 3/2");
        assertThat(Reading.of(reading.parsed().get(0).text()).sizes()).isEqualTo("2/1");
        assertThat(Reading.of(reading.parsed().get(1).text()).sizes()).isEqualTo("3/2");
    }

    @ParameterizedTest
    @CsvSource({"graph {, {", "graph [ a, ' [ a'", "[, [", "x = [, a ->"})
    void nestingIsLimited(String start, String level) {
        assertThat(Reading.of(start + level.repeat(100_000)).errors()).contains("nesting is over the limit");
    }
}
