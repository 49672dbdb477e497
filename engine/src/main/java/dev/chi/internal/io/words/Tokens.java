package dev.chi.internal.io.words;

import dev.chi.format.Entry;
import dev.chi.format.OutputFormat;
import dev.chi.internal.io.bytes.BadInput;
import dev.chi.internal.io.bytes.LineInput;
import dev.chi.internal.io.bytes.RecordText;
import dev.chi.internal.io.bytes.Text;
import java.util.HexFormat;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A cursor over the words, strings and symbols of a language in which line ends are only space. It reads no line before
 * a token of it is asked for, so a graph on a pipe is answered at once.
 */
public final class Tokens {
    /** The languages differ in their comments, strings and words. */
    public enum Syntax {
        DOT,
        GML,
        LITERAL
    }

    private enum Kind {
        WORD,
        STRING,
        SYMBOL,
        END
    }

    private static final List<String> LONG_SYMBOLS =
            List.of("<->", "->", "--", "\\[UndirectedEdge]", "\\[DirectedEdge]");

    /** What Python, Sage, IPython and Mathematica print before a line. */
    public static final Pattern PROMPT =
            Pattern.compile("\\s*+(sage:|>>>|\\.{4}:|\\.{3}[: ]|(In|Out) ?\\[\\d++](:=|[:=]))");

    private final LineInput input;
    private final Syntax syntax;
    private String line = "";
    private int at;
    private @Nullable Kind kind;
    private String text = "";
    private boolean startedMidLine;

    public Tokens(LineInput input, Syntax syntax) {
        this.input = input;
        this.syntax = syntax;
    }

    public boolean atEnd() {
        return peek() == Kind.END;
    }

    /** Whether the current line has no further token. */
    public boolean atLineEnd() {
        return kind == null ? !skipSpace(false) : kind == Kind.END;
    }

    /** Passes over the rest of the current line. */
    public void skipLine() {
        kind = null;
        at = line.length();
    }

    public boolean isString() {
        return peek() == Kind.STRING;
    }

    /** Whether a word or a string comes next. */
    public boolean isValue() {
        return peek() == Kind.WORD || peek() == Kind.STRING;
    }

    /** Whether this symbol, or this word in any letter case, comes next. */
    public boolean is(String expected) {
        return peek() != Kind.STRING && text.equalsIgnoreCase(expected);
    }

    /** Consumes the symbol or word if it comes next. */
    public boolean accept(String expected) {
        boolean found = is(expected);
        kind = found ? null : kind;
        return found;
    }

    public void expect(String expected) {
        if (!accept(expected)) {
            throw unexpected(BadInput.quote(expected));
        }
    }

    /** Consumes a word or a string. */
    public String value(String what) {
        if (!isValue()) {
            throw unexpected(what);
        }
        kind = null;
        return text;
    }

    public BadInput unexpected(String expected) {
        return new BadInput("expected " + expected + ", found "
                + (atEnd() ? "the end of the file; is it truncated?" : BadInput.quote(text)));
    }

    public void startRecord() {
        startedMidLine = !atLineEnd();
        input.startRecord();
    }

    /** The lines of the record if they are kept, or GraphML in their place if it shares a line with another. */
    public Entry.Parsed withText(Entry.Parsed parsed, boolean ownsItsLines) {
        return withText(input, parsed, input.options.keepText() && ownsItsLines && !startedMidLine && atLineEnd());
    }

    public static Entry.Parsed withText(LineInput input, Entry.Parsed parsed, boolean ownsItsLines) {
        if (!input.options.keepText()) {
            return parsed;
        }
        String own = ownsItsLines
                ? input.recordText()
                : RecordText.of(parsed.graph(), parsed.labels(), OutputFormat.GRAPHML);
        return new Entry.Parsed(parsed.line(), parsed.graph(), parsed.labels(), own);
    }

    private Kind peek() {
        if (kind == null) {
            text = "";
            kind = skipSpace(true) ? scan() : Kind.END;
        }
        return kind;
    }

    private boolean nextLine() {
        if (!input.nextLine()) {
            return false;
        }
        line = Text.decode(input.bytes, input.start, input.end);
        at = 0;
        if (syntax == Syntax.LITERAL) {
            Matcher prompt = PROMPT.matcher(line);
            at = prompt.lookingAt() ? prompt.end() : line.startsWith("```") ? line.length() : 0;
        }
        return true;
    }

    /** Passes over space and comments. False if nothing is left. */
    private boolean skipSpace(boolean acrossLines) {
        while (at < line.length() || (acrossLines && nextLine())) {
            char c = at < line.length() ? line.charAt(at) : '#';
            if (c <= ' ' || c == '\u00A0') {
                at++;
            } else if (c == '#' || (syntax == Syntax.DOT && line.startsWith("//", at))) {
                at = line.length();
            } else if (syntax != Syntax.GML && line.startsWith(syntax == Syntax.DOT ? "/*" : "(*", at)) {
                skipPast(syntax == Syntax.DOT ? "*/" : "*)");
            } else {
                return true;
            }
        }
        return false;
    }

    private void skipPast(String closing) {
        long opened = input.line;
        int found = line.indexOf(closing, at + 2);
        while (found < 0) {
            if (!nextLine()) {
                throw new BadInput(opened, "a comment opens here and is not closed");
            }
            found = line.indexOf(closing);
        }
        at = found + closing.length();
    }

    private Kind scan() {
        char c = line.charAt(at);
        boolean prefixed = syntax == Syntax.LITERAL
                && "bru".indexOf(c) >= 0
                && (line.startsWith("'", at + 1) || line.startsWith("\"", at + 1));
        if (prefixed || c == '"' || c == (syntax == Syntax.DOT ? '<' : syntax == Syntax.LITERAL ? '\'' : '"')) {
            at += prefixed ? 1 : 0;
            text = string(syntax != Syntax.GML && c != 'r' && c != '<');
            return Kind.STRING;
        }
        int from = at;
        while (at < line.length() && isWordPart(from)) {
            at++;
        }
        if (at > from) {
            text = line.substring(from, at);
            return Kind.WORD;
        }
        text = String.valueOf(c);
        for (int i = 0; (c == '<' || c == '-' || c == '\\') && i < LONG_SYMBOLS.size(); i++) {
            text = line.startsWith(LONG_SYMBOLS.get(i), at) ? LONG_SYMBOLS.get(i) : text;
        }
        at += text.length();
        return Kind.SYMBOL;
    }

    private boolean isWordPart(int wordStart) {
        char c = line.charAt(at);
        if (syntax == Syntax.GML) {
            return c > ' ' && c != '[' && c != ']' && c != '"';
        }
        if (c == '-' || c == '+') {
            char next = at + 1 < line.length() ? line.charAt(at + 1) : ' ';
            boolean exponent = at > wordStart + 1
                    && (line.charAt(at - 1) | ' ') == 'e'
                    && line.charAt(at - 2) <= '9'
                    && line.charAt(wordStart) <= '9';
            return (exponent || (at == wordStart && c == '-')) && (Character.isLetterOrDigit(next) || next == '.');
        }
        return c > '\u00A0'
                ? Character.getType(c) != Character.PRIVATE_USE
                : Character.isLetterOrDigit(c) || c == '_' || c == '.';
    }

    /** Reads a string, which may span lines. DOT's strings of HTML stand in angle brackets that nest. */
    private String string(boolean escapes) {
        long opened = input.line;
        char opening = line.charAt(at++);
        char closing = opening == '<' ? '>' : opening;
        StringBuilder string = new StringBuilder();
        for (int depth = 1; ; ) {
            if (at == line.length()) {
                continueString(string, opened);
                string.append('\n');
                continue;
            }
            char c = line.charAt(at++);
            depth += c == closing ? -1 : c == opening ? 1 : 0;
            if (depth == 0) {
                return string.toString();
            }
            if (c != '\\' || !escapes) {
                string.append(c);
            } else if (at == line.length()) {
                continueString(string, opened);
            } else {
                unescape(string);
            }
        }
    }

    private void continueString(StringBuilder string, long opened) {
        if (string.length() > input.limits.lineBytes() || !nextLine()) {
            throw new BadInput(opened, "a string opens here and is not closed");
        }
    }

    private void unescape(StringBuilder string) {
        char c = line.charAt(at++);
        int digits = c == 'u' ? 4 : c == 'x' ? 2 : 0;
        int simple = "\"'\\/ntr".indexOf(c);
        if (syntax == Syntax.DOT) {
            string.append(c == '"' ? "" : "\\").append(c);
        } else if (simple >= 0) {
            string.append("\"'\\/\n\t\r".charAt(simple));
        } else if (digits > 0
                && at + digits <= line.length()
                && line.substring(at, at + digits).chars().allMatch(HexFormat::isHexDigit)) {
            string.append((char) HexFormat.fromHexDigits(line, at, at + digits));
            at += digits;
        } else {
            string.append('\\').append(c);
        }
    }
}
