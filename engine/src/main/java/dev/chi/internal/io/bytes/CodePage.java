package dev.chi.internal.io.bytes;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;
import org.mozilla.universalchardet.UniversalDetector;

/**
 * The encoding of whatever in one source is not UTF-8, as juniversalchardet names it.
 *
 * <p>The library is not asked about UTF-8, which it can take for Chinese. Each word is decoded alone, so a name reads the
 * same wherever it stands, and a wrong guess can misspell the vertices but not change the graph.
 */
public final class CodePage {
    private @Nullable Charset charset;
    private boolean declared;

    /** Takes the word of the source itself. */
    public void declare(Charset named) {
        charset = named;
        declared = true;
    }

    /** Turns whole lines into UTF-8, and warns of a guess. The first of them has the number {@code line}. */
    byte[] toUtf8(byte[] bytes, int from, int to, Warnings warnings, long line) {
        if (charset == null) {
            charset = guess(bytes, Math.max(0, from - LineInput.CHUNK), Math.min(to, from + LineInput.CHUNK));
        }
        if (!declared) {
            warnings.warn(
                    Warnings.Kind.ENCODING,
                    line,
                    "not UTF-8, so read as " + charset + "; --encoding names another code page");
        }
        CharsetDecoder decoder = charset.newDecoder();
        ByteArrayOutputStream text = new ByteArrayOutputStream(to - from);
        for (int at = from, end; at < to; at = end) {
            int bits = bytes[at];
            for (end = at + 1; end < to && isInWord(bytes[at]) && isInWord(bytes[end]); end++) {
                bits |= bytes[end];
            }
            if (bits >= 0 || Text.isUtf8(bytes, at, end)) {
                text.write(bytes, at, end - at);
            } else {
                text.writeBytes(decode(ByteBuffer.wrap(bytes, at, end - at), decoder));
            }
        }
        return text.toByteArray();
    }

    private static Charset guess(byte[] bytes, int from, int to) {
        UniversalDetector detector = new UniversalDetector();
        detector.handleData(bytes, from, to - from);
        detector.dataEnd();
        String name = detector.getDetectedCharset();
        boolean codePage = name != null && !name.matches("UTF.*|.*ASCII|ISO-2022.*") && Charset.isSupported(name);
        return Charset.forName(codePage ? name : "windows-1252");
    }

    /** The second byte of an East Asian character may look like a letter, but not like a digit or a blank. */
    private static boolean isInWord(byte b) {
        return b < 0 || (b >= '@' && b != '|');
    }

    /** A byte that the code page lacks stands for itself, since names that differ in it must stay different. */
    private static byte[] decode(ByteBuffer word, CharsetDecoder decoder) {
        CharBuffer chars = CharBuffer.allocate(2 * word.remaining());
        while (decoder.reset().decode(word, chars, true).isError()) {
            chars.put((char) (word.get() & 0xFF));
        }
        return chars.flip().toString().getBytes(StandardCharsets.UTF_8);
    }
}
