package dev.chi.format;

import com.sun.management.ThreadMXBean;
import dev.chi.internal.io.bytes.Limits;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;

/** What must hold for any bytes in any format: the target that {@code engine/fuzz} gives to Jazzer. */
public final class ParserFuzz {
    /** Low limits, so that whatever they allow is cheap and anything dear is a fault. */
    private static final Limits LIMITS = new Limits(2_000, 50_000, 1 << 18);

    private static final long BYTES_PER_RECORD = 16 << 20;
    private static final long BYTES_PER_INPUT_BYTE = 4_000;
    private static final ThreadMXBean THREADS = (ThreadMXBean) ManagementFactory.getThreadMXBean();

    private static InputFormat target = InputFormat.AUTO;

    /** "workbook" or "archive", which are found by their bytes and are no format; or the empty string. */
    private static String container = "";

    private ParserFuzz() {}

    /** Takes the format's name and the corpus directory, to which it adds the specimens. */
    public static void main(String[] args) throws IOException {
        fuzzerInitialize(args);
        Path corpus = Files.createDirectories(Path.of(args[1]));
        List<byte[]> specimens = container.isEmpty() ? Specimens.of(target) : Specimens.ofContainer(container);
        for (int i = 0; i < specimens.size(); i++) {
            Files.write(corpus.resolve("specimen-" + i), specimens.get(i));
        }
    }

    public static void fuzzerInitialize(String[] args) {
        container = args[0].matches("workbook|archive") ? args[0] : "";
        target = !container.isEmpty()
                ? InputFormat.AUTO
                : InputFormat.valueOf(args[0].toUpperCase(Locale.ROOT).replace('-', '_'));
    }

    public static void fuzzerTestOneInput(byte[] bytes) {
        check(container.equals("workbook") ? workbook(bytes) : bytes, target);
    }

    /** Mutation would only break a zip's checksums, so the input is a workbook's parts with tabs between them. */
    private static byte[] workbook(byte[] bytes) {
        String[] texts = new String(bytes, StandardCharsets.ISO_8859_1).split("\t", -1);
        Object[] parts = Packing.workbookParts("", "A", "", "B", "").toArray();
        for (int i = 0; i < Math.min(texts.length, parts.length / 2); i++) {
            parts[2 * i + 1] = texts[i].getBytes(StandardCharsets.ISO_8859_1);
        }
        return Packing.zip(parts);
    }

    static void check(byte[] bytes, InputFormat format) {
        // Loading a class allocates too, so only an excess that comes twice counts.
        if (!staysSmall(bytes, format)) {
            require(staysSmall(bytes, format), "one record allocated too much");
        }
    }

    private static boolean staysSmall(byte[] bytes, InputFormat format) {
        boolean small = true;
        ReadOptions options = options(format, bytes.length);
        List<Entry> entries = new ArrayList<>();
        // A decompressor's window is bounded by a limit of its own, and its output is not bounded by the input.
        boolean compressed = (bytes.length > 3 && bytes[0] == 'P' && bytes[1] == 'K' && bytes[2] == 3)
                || (bytes.length > 3 && "\u001F\u00FD(B".indexOf(bytes[0] & 0xFF) >= 0 && isCompressed(bytes));
        try (GraphReader reader = new GraphReader(Source.of("in", new ByteArrayInputStream(bytes)), options, LIMITS)) {
            while (true) {
                long before = THREADS.getCurrentThreadAllocatedBytes();
                Entry entry = reader.next();
                long allocated = THREADS.getCurrentThreadAllocatedBytes() - before;
                small &= compressed || allocated < BYTES_PER_RECORD + BYTES_PER_INPUT_BYTE * bytes.length;
                if (entry == null) {
                    break;
                }
                checkEntry(entry);
                entries.add(entry);
                require(compressed || entries.size() <= bytes.length + 1, "more records than bytes");
            }
        }
        if (!compressed
                && (format == InputFormat.GRAPH6 || format == InputFormat.SPARSE6 || format == InputFormat.PLANAR_CODE)
                && isAscii(bytes)) {
            Source slow = Source.of("in", Reading.trickle(bytes, 3));
            require(Reading.of(slow, options, LIMITS).entries().equals(entries), "a slow pipe reads differently");
        }
        return small;
    }

    /** The input's length picks the options, so that every byte of it stays input. */
    private static ReadOptions options(InputFormat format, int length) {
        ReadOptions options = ReadOptions.defaults()
                .withFormat(format)
                .withWarnings(warning -> require(namesFile(warning), "a warning names no file"));
        return switch (length % 8) {
            case 0 -> options.withKeepText(true);
            case 1 -> options.withMergeNames(true).withAcceptTruncated(true);
            case 2 -> options.withHeader(length % 16 < 8);
            case 3 -> length % 32 < 8 ? options.withColumns("2", length % 64 < 32 ? "1" : "exam") : options;
            default -> options;
        };
    }

    private static boolean isCompressed(byte[] bytes) {
        return bytes[1] == (byte) 0x8B || bytes[1] == (byte) 0xB5 || bytes[2] == 'z' || bytes[2] == 'h';
    }

    /** Where text in another encoding turns invalid depends on how it arrives. */
    private static boolean isAscii(byte[] bytes) {
        for (int i = 0; i < Math.min(2, bytes.length); i++) {
            if (bytes[i] <= 0) {
                return false;
            }
        }
        return true;
    }

    private static void checkEntry(Entry entry) {
        if (entry instanceof Entry.Malformed malformed) {
            require(namesFile(malformed.message()), "an error names no file");
            require(!malformed.message().endsWith("raise it with -Xmx"), "memory ran out");
            require(malformed.message().chars().noneMatch(Character::isISOControl), "an error has control characters");
        } else if (entry instanceof Entry.Parsed parsed) {
            int order = parsed.graph().order();
            require(order <= LIMITS.vertices(), "the vertex limit was passed");
            List<String> labels = parsed.labels();
            require(
                    labels == null || (labels.size() == order && new HashSet<>(labels).size() == order),
                    "vertices lack names of their own");
        }
    }

    private static boolean namesFile(String message) {
        return message.startsWith("in:") || message.startsWith("in/");
    }

    private static void require(boolean condition, String fault) {
        if (!condition) {
            throw new AssertionError(fault);
        }
    }
}
