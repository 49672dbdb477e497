package dev.chi.internal.io.xml;

import dev.chi.format.Entry;
import dev.chi.format.OutputFormat;
import dev.chi.internal.io.bytes.BadInput;
import dev.chi.internal.io.bytes.EntryParser;
import dev.chi.internal.io.bytes.LineInput;
import dev.chi.internal.io.bytes.ParallelEdges;
import dev.chi.internal.io.bytes.RecordText;
import dev.chi.internal.io.names.DeclaredGraph;
import dev.chi.internal.io.words.CellValue;
import dev.chi.internal.io.words.Words;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.jspecify.annotations.Nullable;

/** GraphML, and GEXF, whose nodes and edges are written alike, through the JDK's streaming parser, with document types and external entities off. */
public final class GraphmlParser implements EntryParser {
    private final LineInput input;
    private final XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    /** The {@code attr.name} of each key, in lower case. */
    private final Map<String, String> keys = new HashMap<>();

    private @Nullable XMLStreamReader document;
    private long linesBefore;
    private int graphsInDocument;
    private @Nullable BadInput faultAfterGraph;

    public GraphmlParser(LineInput input) {
        this.input = input;
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        // With no document type the only entities are the likes of &amp;, which newer JDKs count against these limits.
        factory.setProperty("jdk.xml.maxGeneralEntitySizeLimit", 0);
        factory.setProperty("jdk.xml.totalEntitySizeLimit", 0);
    }

    @Override
    public @Nullable Entry next() {
        if (faultAfterGraph != null) {
            throw faultAfterGraph;
        }
        try {
            XMLStreamReader xml = document == null ? openDocument() : document;
            if (xml == null) {
                return null;
            }
            long line = line(xml);
            DeclaredGraph content = new DeclaredGraph(input);
            ParallelEdges parallel = new ParallelEdges(input.limits);
            readContent(xml, content, parallel);
            input.markProgress();
            Entry.Parsed parsed = content.build(line);
            graphsInDocument++;
            boolean alone = !seekFollowingGraph(xml) && graphsInDocument == 1;
            try {
                parallel.check(line, Objects.requireNonNull(parsed.labels())::get);
            } catch (BadInput e) {
                return e.toEntry(input.name, line);
            }
            String text = alone || !input.options.keepText()
                    ? input.recordText()
                    : RecordText.of(parsed.graph(), parsed.labels(), OutputFormat.GRAPHML);
            return new Entry.Parsed(line, parsed.graph(), parsed.labels(), text);
        } catch (XMLStreamException e) {
            throw notXml(e);
        }
    }

    /** Starts the next document, and moves to its first graph. */
    private @Nullable XMLStreamReader openDocument() throws XMLStreamException {
        input.startRecord();
        XmlText.readDeclaration(input);
        if (!new Words(input).nextLine()) {
            return null;
        }
        input.unread();
        linesBefore = input.line;
        graphsInDocument = 0;
        keys.clear();
        XmlText text = new XmlText(input);
        XMLStreamReader xml = factory.createXMLStreamReader(text);
        int event = advance(xml);
        while (event != XMLStreamConstants.START_ELEMENT) {
            event = advance(xml);
        }
        text.markRootOpened();
        if (!name(xml).equals("graphml") && !name(xml).equals("gexf")) {
            throw new BadInput(
                    line(xml), "this XML is not GraphML or GEXF: its root is " + BadInput.quote(xml.getLocalName()));
        }
        if (!seekGraph(xml)) {
            throw new BadInput("the document has no graph element");
        }
        return xml;
    }

    private boolean seekGraph(XMLStreamReader xml) throws XMLStreamException {
        document = null;
        while (xml.hasNext()) {
            if (advance(xml) != XMLStreamConstants.START_ELEMENT) {
                continue;
            }
            if (name(xml).equals("graph")) {
                document = xml;
                return true;
            }
            if (name(xml).equals("key")) {
                // The only text in yEd's drawing of a node is its label.
                boolean drawing = optional(xml, "yfiles.type").equals("nodegraphics");
                keys.put(
                        optional(xml, "id"),
                        drawing ? "label" : optional(xml, "attr.name").toLowerCase(Locale.ROOT));
            }
            text(xml);
        }
        return false;
    }

    /** Whether the document goes on. A fault there must not cost the graph that was just read. */
    private boolean seekFollowingGraph(XMLStreamReader xml) {
        try {
            return seekGraph(xml);
        } catch (XMLStreamException e) {
            faultAfterGraph = notXml(e);
        } catch (BadInput e) {
            faultAfterGraph = e;
        }
        return true;
    }

    /** The JDK's parser throws unchecked exceptions for some faults in a document type. */
    private static int advance(XMLStreamReader xml) throws XMLStreamException {
        try {
            return xml.next();
        } catch (BadInput e) {
            throw e;
        } catch (RuntimeException e) {
            throw new XMLStreamException("it has a character or declaration that XML does not allow", e);
        }
    }

    private BadInput notXml(XMLStreamException e) {
        String message = String.valueOf(e.getMessage());
        int detail = message.indexOf("Message: ");
        String cause = message.substring(detail < 0 ? 0 : detail + "Message: ".length());
        long line = e.getLocation() == null
                ? input.line
                : linesBefore + e.getLocation().getLineNumber();
        return new BadInput(
                Math.min(line, input.line), "the XML is truncated or malformed: " + cause.replaceAll("\\p{Cc}", " "));
    }

    private long line(XMLStreamReader xml) {
        return linesBefore + xml.getLocation().getLineNumber();
    }

    private static String name(XMLStreamReader xml) {
        return xml.getLocalName().toLowerCase(Locale.ROOT);
    }

    private static String optional(XMLStreamReader xml, String attribute) {
        for (int i = 0; i < xml.getAttributeCount(); i++) {
            if (xml.getAttributeLocalName(i).equalsIgnoreCase(attribute)) {
                return xml.getAttributeValue(i).strip();
            }
        }
        return "";
    }

    /** Reads to the end of the current element, and returns the start of its text. */
    private static String text(XMLStreamReader xml) throws XMLStreamException {
        StringBuilder text = new StringBuilder();
        for (int depth = 1; depth > 0; ) {
            int event = advance(xml);
            depth += event == XMLStreamConstants.START_ELEMENT ? 1 : event == XMLStreamConstants.END_ELEMENT ? -1 : 0;
            if (event == XMLStreamConstants.CHARACTERS && text.length() < LineInput.CHUNK) {
                text.append(xml.getText());
            }
        }
        return text.toString().strip();
    }

    /** Reads the nodes and edges of one top-level graph and the graphs nested in it. */
    private void readContent(XMLStreamReader xml, DeclaredGraph graph, ParallelEdges parallel)
            throws XMLStreamException {
        boolean directed = optional(xml, "edgedefault").equalsIgnoreCase("directed")
                || optional(xml, "defaultedgetype").equalsIgnoreCase("directed");
        int node = -1;
        for (int depth = 1; depth > 0; ) {
            int event = advance(xml);
            if (event == XMLStreamConstants.END_ELEMENT) {
                depth--;
                node = -1;
            } else if (event == XMLStreamConstants.START_ELEMENT) {
                depth++;
                switch (name(xml)) {
                    case "node" -> {
                        node = graph.declare(required(xml, "id"), line(xml));
                        graph.label(node, optional(xml, "label"));
                    }
                    case "edge" -> readEdge(xml, graph, parallel, directed);
                    case "graph", "nodes", "edges" -> node = -1;
                    case "hyperedge" ->
                        throw new BadInput(line(xml), "a hyperedge is not an edge; list its ends as a conflict group");
                    case "locator" -> throw new BadInput(line(xml), "a locator points at a graph in another file");
                    default -> {
                        readData(xml, graph, node);
                        depth--;
                    }
                }
            }
        }
    }

    private void readEdge(XMLStreamReader xml, DeclaredGraph graph, ParallelEdges parallel, boolean directed) {
        long line = line(xml);
        int u = graph.end(required(xml, "source"), line);
        int v = graph.end(required(xml, "target"), line);
        boolean excepted = optional(xml, "directed").equalsIgnoreCase("false")
                || optional(xml, "type").equals("undirected");
        if ((directed && !excepted)
                || optional(xml, "directed").equalsIgnoreCase("true")
                || optional(xml, "type").equals("directed")) {
            input.warnings.direction(line);
            parallel.arc(u, v);
        } else {
            parallel.edge(u, v, false);
        }
        if (CellValue.of(optional(xml, "weight")) == CellValue.WEIGHT) {
            input.warnings.weight(line);
        }
        graph.join(u, v, line);
    }

    private void readData(XMLStreamReader xml, DeclaredGraph graph, int node) throws XMLStreamException {
        String key = keys.getOrDefault(optional(xml, "key"), "");
        if (key.equals("weight")) {
            input.warnings.weight(line(xml));
        }
        String text = text(xml);
        if (node >= 0 && (key.equals("name") || key.equals("label"))) {
            graph.label(node, text);
        }
    }

    private String required(XMLStreamReader xml, String attribute) {
        String value = optional(xml, attribute);
        if (value.isEmpty()) {
            throw new BadInput(line(xml), "the " + name(xml) + " has no " + attribute);
        }
        return value;
    }
}
