package dev.chi.internal.io.xml;

import dev.chi.internal.io.bytes.BadInput;
import dev.chi.internal.io.bytes.LineInput;
import dev.chi.internal.io.bytes.Text;
import java.io.Reader;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * One XML document of a source as characters, read through {@link LineInput} so that its limits apply.
 *
 * <p>Files are often saved again in an encoding that their declaration does not name, so the declaration counts only for
 * text that is not valid UTF-8.
 */
final class XmlText extends Reader {
    private static final Pattern ENCODING =
            Pattern.compile("<\\?xml[^>]*?encoding=[\"'](?!(?i)UTF|US-ASCII|ASCII)([A-Za-z][\\w.-]*+)");

    private static final Pattern DOCUMENT_START = Pattern.compile("\\s*+<(\\?xml\\s|!DOCTYPE|graphml|gexf)");

    private static final int DECLARATION_BYTES = 256;

    private final LineInput input;
    private String line = "";
    private int position;
    private boolean typeDeclared;
    private boolean rootOpened;
    private boolean rootClosed;
    private boolean ended;

    XmlText(LineInput input) {
        this.input = input;
    }

    /** Takes note of the encoding that the next document declares, before any of its lines is read. */
    static void readDeclaration(LineInput input) {
        int length = Math.min(DECLARATION_BYTES, input.limit - input.position);
        Matcher encoding = ENCODING.matcher(new String(input.bytes, input.position, length, StandardCharsets.US_ASCII));
        if (encoding.find() && Charset.isSupported(encoding.group(1))) {
            input.codePage.declare(Charset.forName(encoding.group(1)));
        }
    }

    void markRootOpened() {
        rootOpened = true;
    }

    @Override
    public int read(char[] into, int offset, int length) {
        if (position == line.length() && !nextLine()) {
            if (typeDeclared && !rootOpened) {
                // The JDK's parser would print its exception to standard error.
                throw new BadInput("the XML is truncated or malformed: it ends in its document type");
            }
            return -1;
        }
        int count = Math.min(length, line.length() - position);
        line.getChars(position, position + count, into, offset);
        position += count;
        return count;
    }

    private boolean nextLine() {
        if (ended || !input.nextLine()) {
            return false;
        }
        String text = Text.decode(input.bytes, input.start, input.end);
        // Another document may follow, as when files are joined.
        if (rootClosed && DOCUMENT_START.matcher(text).lookingAt()) {
            input.unread();
            ended = true;
            return false;
        }
        text = line.isEmpty() ? text.stripLeading() : text;
        typeDeclared |= !rootOpened && text.contains("<!DOCTYPE");
        rootClosed |= text.contains("</graphml>") || text.contains("</gexf>");
        line = text + "\n";
        position = 0;
        return true;
    }

    @Override
    public void close() {}
}
