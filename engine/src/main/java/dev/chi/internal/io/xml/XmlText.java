package dev.chi.internal.io.xml;

import dev.chi.internal.io.bytes.BadInput;
import dev.chi.internal.io.bytes.LineInput;
import dev.chi.internal.io.bytes.Text;
import java.io.Reader;
import java.nio.charset.Charset;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * One XML document of a source as characters, read through {@link LineInput} so that its limits apply.
 *
 * <p>Files are often saved again in an encoding that their declaration does not name, so the declaration counts only for
 * lines that are not valid UTF-8.
 */
final class XmlText extends Reader {
    private static final Pattern ENCODING = Pattern.compile("<\\?xml[^>]*?encoding=[\"']([A-Za-z][\\w.-]*+)");

    private static final Pattern DOCUMENT_START = Pattern.compile("\\s*+<(\\?xml\\s|!DOCTYPE|graphml|gexf)");

    private final LineInput input;
    private @Nullable Charset declared;
    private String line = "";
    private int position;
    private boolean started;
    private boolean typeDeclared;
    private boolean rootOpened;
    private boolean rootClosed;
    private boolean ended;

    XmlText(LineInput input) {
        this.input = input;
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
        if (!started) {
            started = true;
            text = text.stripLeading();
            Matcher encoding = ENCODING.matcher(text);
            if (encoding.lookingAt() && Charset.isSupported(encoding.group(1))) {
                Charset charset = Charset.forName(encoding.group(1));
                declared = charset.name().contains("UTF") || charset.name().contains("ASCII") ? null : charset;
            }
        }
        if (!Text.isUtf8(input.bytes, input.start, input.end)) {
            if (declared == null) {
                input.warnings.codePage(input.line, text.strip());
            } else {
                text = new String(input.bytes, input.start, input.end - input.start, declared);
            }
        }
        typeDeclared |= !rootOpened && text.contains("<!DOCTYPE");
        rootClosed |= text.contains("</graphml>") || text.contains("</gexf>");
        line = text + "\n";
        position = 0;
        return true;
    }

    @Override
    public void close() {}
}
