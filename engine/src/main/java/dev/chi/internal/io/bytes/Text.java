package dev.chi.internal.io.bytes;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.StandardCharsets;

/** The bytes of a line as text. A {@link LineInput} gives all lines in UTF-8. */
public final class Text {
    /** The byte-order mark, one character for each byte of its UTF-8. */
    public static final String BOM = "\u00EF\u00BB\u00BF";

    private Text() {}

    public static String decode(byte[] bytes, int from, int to) {
        return new String(bytes, from, to - from, StandardCharsets.UTF_8);
    }

    public static boolean isUtf8(byte[] bytes, int from, int to) {
        return endOfUtf8(bytes, from, to) == to;
    }

    /** The offset of the first byte that is not valid UTF-8, or {@code to}. */
    static int endOfUtf8(byte[] bytes, int from, int to) {
        ByteBuffer text = ByteBuffer.wrap(bytes, from, to - from);
        CharBuffer chars = CharBuffer.allocate(Math.min(to - from + 1, 1 << 12));
        CharsetDecoder decoder = StandardCharsets.UTF_8.newDecoder();
        while (decoder.decode(text, chars, true).isOverflow()) {
            chars.clear();
        }
        return text.position();
    }

    /** Whether the bytes start with {@code prefix}, each of whose characters stands for one byte. */
    public static boolean startsWith(byte[] bytes, int from, int to, String prefix) {
        if (to - from < prefix.length()) {
            return false;
        }
        for (int i = 0; i < prefix.length(); i++) {
            if (bytes[from + i] != (byte) prefix.charAt(i)) {
                return false;
            }
        }
        return true;
    }
}
