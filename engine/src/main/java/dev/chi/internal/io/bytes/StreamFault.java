package dev.chi.internal.io.bytes;

import java.io.EOFException;
import java.io.IOException;
import java.util.Locale;

/** A fault whose message is ready for the user, so that the streams above it pass it on as it is. */
public final class StreamFault extends IOException {
    private static final long serialVersionUID = 1;

    public StreamFault(String message) {
        super(message);
    }

    /** Says what a library's exception means for data of this kind, such as gzip or tar. */
    public static StreamFault of(String kind, Throwable fault) {
        Throwable cause = fault;
        while (!(cause instanceof StreamFault) && cause.getCause() != null) {
            cause = cause.getCause();
        }
        if (cause instanceof StreamFault explained) {
            return explained;
        }
        String detail = String.valueOf(cause.getMessage()).replaceAll("\\p{Cc}", "?");
        String words = detail.toLowerCase(Locale.ROOT);
        if (cause instanceof EOFException || words.contains("truncated") || words.contains("unexpected end")) {
            return new StreamFault("the " + kind + " data is truncated: the file was cut off here");
        }
        if (words.contains("memory")) {
            return new StreamFault(
                    "the " + kind + " window is over the limit of 128 MiB; decompress the file into a pipe");
        }
        return new StreamFault(
                "the " + kind + " data is damaged (" + detail + "); distrust the records before this one");
    }
}
