package dev.chi.internal.io.bytes;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;

/** Reads the bytes of a line as text: UTF-8 where they are valid as that, and Windows-1252 otherwise. */
public final class Text {
    /** The byte-order mark, one character for each byte of its UTF-8. */
    public static final String BOM = "\u00EF\u00BB\u00BF";

    private Text() {}

    public static String decode(byte[] bytes, int from, int to) {
        Charset charset = isUtf8(bytes, from, to) ? StandardCharsets.UTF_8 : Charset.forName("windows-1252");
        String text = new String(bytes, from, to - from, charset);
        if (text.indexOf('\uFFFD') < 0 || charset.equals(StandardCharsets.UTF_8)) {
            return text;
        }
        // Five bytes have no character in Windows-1252. Names that differ in them must stay different.
        char[] chars = text.toCharArray();
        for (int i = 0; i < chars.length; i++) {
            chars[i] = chars[i] == '\uFFFD' ? (char) (bytes[from + i] & 0xFF) : chars[i];
        }
        return new String(chars);
    }

    public static boolean isUtf8(byte[] bytes, int from, int to) {
        int at = from;
        while (at < to) {
            int lead = bytes[at++] & 0xFF;
            if (lead < 0x80) {
                continue;
            }
            int following = lead >= 0xF0 ? 3 : lead >= 0xE0 ? 2 : 1;
            if (lead < 0xC2 || lead > 0xF4 || following > to - at) {
                return false;
            }
            int second = bytes[at] & 0xFF;
            if (second < (lead == 0xE0 ? 0xA0 : lead == 0xF0 ? 0x90 : 0x80)
                    || second > (lead == 0xED ? 0x9F : lead == 0xF4 ? 0x8F : 0xBF)) {
                return false;
            }
            for (int i = 0; i < following; i++) {
                if ((bytes[at++] & 0xC0) != 0x80) {
                    return false;
                }
            }
        }
        return true;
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
