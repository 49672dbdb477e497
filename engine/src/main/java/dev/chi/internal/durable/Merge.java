package dev.chi.internal.durable;

import dev.chi.internal.pipeline.Tally;
import dev.chi.internal.process.TemporaryDirectory;
import dev.chi.internal.record.Page;
import dev.chi.internal.record.RecordFormat;
import dev.chi.internal.record.RecordReader;
import dev.chi.internal.record.RecordWriter;
import dev.chi.internal.record.Refusal;
import dev.chi.internal.record.SavedRecord;
import dev.chi.internal.record.Schema;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Makes one result of the outputs of a run's shards. Whatever cannot be merged is refused before anything is written. */
public final class Merge {
    private final List<Path> given;
    private final ShardSet set;
    private final boolean ordered;
    private final @Nullable RecordMerge records;
    private final List<String> warnings = new ArrayList<>();

    /** The files may include those that lie beside the outputs, and those of certificates. */
    public Merge(List<Path> files) throws IOException {
        given = files;
        List<Path> outputs = new ArrayList<>();
        for (Path file : files) {
            if (!CertificateMerge.holdsCertificates(file)) {
                outputs.add(file);
            }
        }
        if (outputs.isEmpty()) {
            throw new Refusal("name the shards' --output files; --certificate FILE then merges their certificates too");
        }
        set = ShardSet.of(outputs);
        ordered = TextMerge.isOrdered(set);
        boolean numbered = holdsRecords() && !ordered && !run().mayExclude();
        records = numbered ? new RecordMerge(set) : null;
        if (!set.checked()) {
            warnings.add(
                    "without a .resume file beside each shard, a missing, repeated, unfinished or foreign one may go"
                            + " unnoticed");
        }
        if (set.layout() != ShardLayout.SUM
                && !numbered
                && !ordered
                && set.shards().size() > 1) {
            warnings.add("the output is shard by shard, not in input order, since not every shard has its .order file");
        }
    }

    public ShardLayout layout() {
        return set.layout();
    }

    /** Whether the shards are CSV or JSON Lines with records of graphs. */
    public boolean holdsRecords() {
        return set.layout() == ShardLayout.CSV || set.layout() == ShardLayout.JSONL;
    }

    /** The command that wrote the shards, which is empty if they have no states. */
    public RunIdentity run() {
        ResumeState state = set.shards().get(0).state();
        return state == null ? new RunIdentity("", "") : state.identity();
    }

    /** The value of {@code --format} with which the first shard was written. */
    public String format() throws IOException {
        return set.shards().get(0).format();
    }

    public Tally tally() {
        return set.tally();
    }

    public List<String> warnings() {
        return warnings;
    }

    /** The files that hold the pieces of the job's fold. */
    public List<Path> folded() throws IOException {
        return logs(RunFiles.FOLDED);
    }

    /** The files that hold the pieces of a certificate that is yet to be joined. */
    public List<Path> attachments() throws IOException {
        return logs(RunFiles.PROOFS);
    }

    private List<Path> logs(String name) throws IOException {
        List<Path> files = new ArrayList<>();
        for (ShardOutput shard : set.shards()) {
            Path file = shard.whole(name);
            if (file != null) {
                files.add(file);
            } else if (shard.state() == null || shard.extent(name) != null) {
                throw new Refusal("cannot merge " + shard.path() + " without its .resume and ." + name
                        + " files, as its run left them");
            }
        }
        return files;
    }

    /** Writes the header and all records in the shards' own format. */
    public void writeRecords(Output out) throws IOException {
        if (records != null) {
            records.writeTo(out);
        } else {
            TextMerge.write(set, ordered, out);
        }
    }

    /** Writes what follows the records in the first shard. */
    public void copyFooter(OutputStream out) throws IOException {
        ShardOutput first = set.shards().get(0);
        try (InputStream in = Files.newInputStream(first.path())) {
            in.skipNBytes(first.bodyEnd());
            in.transferTo(out);
        }
    }

    /**
     * Writes the records in the other format.
     *
     * @param schemas finds the schema of records that have these keys among them
     */
    public void convert(RecordFormat format, Function<Set<String>, Schema<?>> schemas, Output out) throws IOException {
        try (TemporaryDirectory scratch = new TemporaryDirectory()) {
            Path merged = scratch.file("records");
            try (Output file = Output.open(merged)) {
                writeRecords(file);
            }
            Set<String> keys = new LinkedHashSet<>();
            try (RecordReader reader = RecordReader.open(merged)) {
                keys.addAll(reader.columns());
                for (; reader.format() == RecordFormat.JSONL && reader.hasRecord(); reader.advance()) {
                    // An error has no other fields, so its message says nothing of their order.
                    keys.addAll(RecordMerge.read(reader, SavedRecord::keys));
                    keys.remove("message");
                }
            }
            RecordWriter<SavedRecord> writer =
                    new RecordWriter<>(schemas.apply(keys).rereading(), format);
            out.write(Page.utf8(writer.header()));
            Page page = new Page();
            try (RecordReader reader = RecordReader.open(merged)) {
                for (; reader.hasRecord(); reader.advance(), page.clear()) {
                    writer.write(RecordMerge.read(reader, record -> record), page);
                    out.write(page.bytes(), 0, page.length());
                    out.endRecord();
                }
            }
        }
    }

    /** The shards' own files of certificates. */
    public List<Path> certificates() throws IOException {
        return new CertificateMerge(set, given).files();
    }

    /** In the order of the records, where those tell their places. */
    public void writeCertificates(Output out) throws IOException {
        new CertificateMerge(set, given).writeTo(out, records);
    }
}
