package dev.chi.internal.io.bytes;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;

/** Text in another encoding, passed on as UTF-8 so that every parser can work on bytes. */
public final class Utf8Stream extends BulkStream {
    private final Reader reader;
    private final Charset charset;
    private final char[] chars = new char[(1 << 13) + 1];
    private byte[] bytes = {};
    private int position;

    private Utf8Stream(InputStream in, Charset charset) {
        this.reader = new InputStreamReader(in, charset.newDecoder());
        this.charset = charset;
    }

    /**
     * The text without its byte-order mark. That mark decides the encoding, then {@code declared}, then the zero bytes
     * of UTF-16. Anything else passes unchanged.
     */
    public static InputStream open(Lookahead in, @Nullable Charset declared) throws IOException {
        if (in.startsWith(0xEF, 0xBB, 0xBF)) {
            in.drop(3);
            return in;
        }
        if (in.startsWith(0xFF, 0xFE, 0, 0) || in.startsWith(0, 0, 0xFE, 0xFF)) {
            return new Utf8Stream(in, Charset.forName("UTF-32"));
        }
        if (in.startsWith(0xFF, 0xFE) || in.startsWith(0xFE, 0xFF)) {
            return new Utf8Stream(in, StandardCharsets.UTF_16);
        }
        if (declared != null) {
            return new Utf8Stream(in, declared);
        }
        if (in.peek(0) > 0 && in.peek(1) == 0 && in.peek(2) > 0) {
            return new Utf8Stream(in, StandardCharsets.UTF_16LE);
        }
        if (in.peek(0) == 0 && in.peek(1) > 0 && in.peek(3) > 0) {
            return new Utf8Stream(in, StandardCharsets.UTF_16BE);
        }
        return in;
    }

    @Override
    public int read(byte[] into, int offset, int length) throws IOException {
        if (position == bytes.length && !refill()) {
            return -1;
        }
        int count = Math.min(length, bytes.length - position);
        System.arraycopy(bytes, position, into, offset, count);
        position += count;
        return count;
    }

    private boolean refill() throws IOException {
        try {
            int count = reader.read(chars, 0, chars.length - 1);
            if (count < 0) {
                return false;
            }
            if (Character.isHighSurrogate(chars[count - 1])) {
                count += Math.max(0, reader.read(chars, count, 1));
            }
            bytes = new String(chars, 0, count).getBytes(StandardCharsets.UTF_8);
            position = 0;
            return true;
        } catch (CharacterCodingException e) {
            throw new IOException(
                    "the text from here on is truncated or not valid " + charset + "; --encoding names another", e);
        }
    }

    @Override
    public int available() throws IOException {
        return position < bytes.length ? bytes.length - position : reader.ready() ? 1 : 0;
    }
}
