package dev.chi.internal.io;

import dev.chi.format.Entry;
import dev.chi.format.ReadOptions;
import dev.chi.format.Source;
import dev.chi.internal.io.archive.Member;
import dev.chi.internal.io.bytes.BadInput;
import dev.chi.internal.io.bytes.Block;
import dev.chi.internal.io.bytes.EntryBlock;
import dev.chi.internal.io.bytes.EntryParser;
import dev.chi.internal.io.bytes.FileStamp;
import dev.chi.internal.io.bytes.Limits;
import dev.chi.internal.io.bytes.LineInput;
import dev.chi.internal.io.bytes.Lookahead;
import dev.chi.internal.io.bytes.Parser;
import dev.chi.internal.io.bytes.Warnings;
import dev.chi.internal.io.nauty.CleanLines;
import dev.chi.internal.io.nauty.NautyParser;
import java.io.Closeable;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Objects;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;

/**
 * Reads one source as numbered blocks: graph6 and sparse6 undecoded, many at a time, and anything else a graph at a time.
 * Bad input never throws, but becomes a block with an {@link Entry.Malformed}. One thread at a time uses it.
 */
public final class SourceReader implements AutoCloseable {
    /** A smaller file is read before other threads could help. */
    private static final long RANGED_BYTES = 1 << 20;

    /** Roughly the peak memory of parsing a text, over its length. */
    private static final int GROWTH = 4;

    private final Source source;

    /** The file of an enclosing archive that stands in for the source's bytes, and how many archives enclose it. */
    private final @Nullable Member member;

    private final int depth;
    private final ReadOptions options;
    private final Limits limits;
    private final Deque<Closeable> opened = new ArrayDeque<>();
    private volatile @Nullable Lookahead stored;
    private @Nullable LineInput input;
    private @Nullable Parser parser;
    private @Nullable FileRanges ranges;

    /** The file as it was when it was first opened. */
    private @Nullable FileStamp stamp;

    /** Why the source could not be opened, until that is reported. */
    private @Nullable Block refusal;

    /** Lines that the ranges have passed, until the parser has found the memory to adopt them. */
    private @Nullable CleanLines taken;

    /** Whether no decoder, whose state a lack of memory would spoil, stands between the source and its parser. */
    private boolean direct;

    private long footprint;
    private boolean rejected;
    private boolean finished;
    private boolean mayBeEmpty;
    private long records;

    /** How many records must be passed, because the file was opened again. */
    private long toPass;

    /** The source is opened on the first read. */
    public SourceReader(Source source, ReadOptions options, Limits limits) {
        this(source, null, options, limits, 0);
    }

    SourceReader(String name, Member member, ReadOptions options, Limits limits, int depth) {
        this(Source.of(name, InputStream.nullInputStream()), member, options, limits, depth);
    }

    private SourceReader(Source source, @Nullable Member member, ReadOptions options, Limits limits, int depth) {
        this.source = source;
        this.member = member;
        this.options = options;
        this.limits = limits;
        this.depth = depth;
    }

    /** Leaves out the warning for a source without records, as a part of a generator's output may well be. */
    public SourceReader allowEmpty() {
        mayBeEmpty = true;
        return this;
    }

    /** Whether the source is a regular file, which never makes its reader wait and can be read again. */
    public static boolean isFile(Source source) {
        Path path = source.path().orElse(null);
        return path != null && Files.isRegularFile(path);
    }

    /** Finds the format ahead of the first read, and returns roughly the memory that this read may take, if much. */
    public long open() {
        try {
            start();
        } catch (BadInput e) {
            refusal = reject(e);
        } catch (NoClassDefFoundError e) {
            refusal = reject(BadInput.missingLibrary(e));
        } catch (IOException e) {
            refusal = reject(unreadable(e));
        } catch (OutOfMemoryError e) {
            refusal = rewind() ? null : reject(BadInput.outOfMemory());
        }
        return footprint;
    }

    /** The ranges by which other threads can help, once this is known to be a large plain file of graph6 or sparse6. */
    public @Nullable FileRanges ranges() {
        return ranges;
    }

    /** The next records, or null at the end. It does not wait for more input while it has whole lines of graph6. */
    public @Nullable Block next() {
        return next(true);
    }

    /**
     * As {@link #next()}.
     *
     * @throws OutOfMemoryError only if this is not the last try, and another call would try the same record
     */
    public @Nullable Block next(boolean lastTry) {
        Block block = read(lastTry);
        while (block != null && toPass > 0 && !finished) {
            toPass -= block.count();
            block = read(lastTry);
        }
        if (toPass < 0 || (block == null && toPass > 0)) {
            block = reject(BadInput.fatal(0, "the file changed while it was read"));
        }
        toPass = 0;
        if (block != null) {
            block.placeInSource(source.name(), records + 1);
            records += block.count();
        }
        return block;
    }

    private @Nullable Block read(boolean lastTry) {
        if (finished) {
            Block last = refusal;
            refusal = null;
            return last;
        }
        try {
            Parser current = parser == null ? start() : parser;
            boolean more = !rejected || current.recover();
            rejected = false;
            Block block = more ? parse(current) : null;
            finished = block == null;
            if (finished && records == 0 && !mayBeEmpty) {
                new Warnings(source.name(), options.warnings())
                        .warn(Warnings.Kind.READING, 0, "the input is empty, or has no graph");
            }
            return block;
        } catch (BadInput e) {
            return reject(e);
        } catch (NoClassDefFoundError e) {
            return reject(BadInput.missingLibrary(e));
        } catch (IOException e) {
            return reject(unreadable(e));
        } catch (OutOfMemoryError e) {
            if (!lastTry && ((parser instanceof NautyParser && (direct || !isFile(source))) || rewind())) {
                throw e;
            }
            return giveUp();
        }
    }

    private @Nullable Block parse(Parser current) {
        if (ranges != null && current instanceof NautyParser nauty) {
            taken = taken != null ? taken : ranges.take(nauty.isAtRest());
            if (taken != null) {
                Block block = nauty.adopt(taken);
                taken = null;
                return block;
            }
        }
        return current.nextBlock();
    }

    /** Refuses the record that does not fit. Reading ends only if there is no way past it. */
    private Block giveUp() {
        boolean stuck = rejected || taken != null;
        try {
            if (parser instanceof NautyParser nauty) {
                nauty.dropLine();
            }
        } catch (BadInput e) {
            return reject(e);
        }
        Block block = reject(BadInput.outOfMemory());
        finished |= stuck;
        return block;
    }

    /** Arranges to come back to the present record by reading the file again, if it is one. */
    private boolean rewind() {
        if (!isFile(source)) {
            return false;
        }
        close();
        finished = false;
        rejected = false;
        toPass = records;
        return true;
    }

    /** A last record that reports a fault which the caller has met in the source. */
    public Block failure(IOException cause) {
        Block block = reject(unreadable(cause));
        block.placeInSource(source.name(), ++records);
        return block;
    }

    private static BadInput unreadable(IOException cause) {
        return BadInput.fatal(0, String.valueOf(cause.getMessage()));
    }

    private Block reject(BadInput fault) {
        rejected = true;
        finished = fault.isFatal() || parser == null;
        return new EntryBlock(fault.toEntry(source.name(), input == null ? 0 : input.line));
    }

    private Parser start() throws IOException {
        InputStream stream = member == null ? source.open() : member.opener().open();
        opened.push(stream);
        if (stamp != null) {
            stamp.check();
        }
        FileRanges large = null;
        if (stream instanceof FileStamp.Watched watched) {
            stamp = watched.stamp;
            if (stamp.size() >= RANGED_BYTES && watched.unwatched() instanceof FileInputStream file) {
                large = new FileRanges(file, stamp);
            }
        }
        long size = isFile(source) ? Files.size(source.path().orElseThrow()) : 0;
        Lookahead raw = new Lookahead(large == null ? stream : large);
        stored = raw;
        LongSupplier packed = stream instanceof LongSupplier inArchive ? inArchive : null;
        Unwrapped content = Unwrapped.of(source.name(), raw, packed, options, limits, opened);
        input = content.lines();
        if (input != null && (member != null || source.cameWithOthers()) && Documents.isDocument(input)) {
            Warnings.note(options, source.name(), "passed over, as it is a document and no graph");
            mayBeEmpty = true;
            parser = () -> null;
            return parser;
        }
        Parser chosen = input != null ? FormatDetector.parserFor(input) : archiveParser(content, packed != null);
        direct = content.untouched() && packed == null;
        ranges = direct && chosen instanceof NautyParser ? large : null;
        long text = size * (packed == null ? content.growth() : Unwrapped.PACKING);
        footprint = chosen instanceof EntryParser || input == null ? GROWTH * text : 0;
        parser = chosen;
        return chosen;
    }

    private Parser archiveParser(Unwrapped content, boolean inArchive) {
        ArchiveParser files = new ArchiveParser(
                source.name(),
                Objects.requireNonNull(content.archive()),
                options,
                limits,
                Math.max(depth, inArchive ? 1 : 0));
        opened.push(files);
        return files;
    }

    /** Makes a long parse fail at its next read. Any thread may call this. */
    public void abort() {
        Lookahead raw = stored;
        if (raw != null) {
            raw.abort();
        }
    }

    /** Closes the file. A stream that the caller supplied stays open. */
    @Override
    public void close() {
        finished = true;
        parser = null;
        input = null;
        ranges = null;
        taken = null;
        while (!opened.isEmpty()) {
            try {
                opened.pop().close();
            } catch (IOException ignored) {
                // Nothing is lost when a file that was only read fails to close.
            }
        }
    }
}
