package dev.chi.internal.proof.text;

import java.nio.charset.StandardCharsets;
import java.util.HexFormat;

/** How a certificate's first line names its graph. */
public final class Headings {
    private Headings() {}

    /** The start of the line, up to the graph's place in its source. */
    public static String of(String source, long index) {
        StringBuilder heading = new StringBuilder("chi-certificate 1 ");
        for (byte letter : (source.isEmpty() ? "-" : source).getBytes(StandardCharsets.UTF_8)) {
            if (letter > ' ' && letter < 0x7F && letter != '%') {
                heading.append((char) letter);
            } else {
                heading.append('%').append(HexFormat.of().withUpperCase().toHexDigits(letter));
            }
        }
        return heading.append(' ').append(index).toString();
    }
}
