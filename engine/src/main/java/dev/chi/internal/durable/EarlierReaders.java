package dev.chi.internal.durable;

import dev.chi.format.Source;
import dev.chi.internal.durable.ResumeState.Point;
import dev.chi.internal.pipeline.ChangedInput;
import dev.chi.internal.pipeline.Mark;
import dev.chi.internal.record.RecordReader;
import dev.chi.internal.record.Refusal;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;

/**
 * The state has a checksum of the graphs as they were parsed, and a later release may parse a file otherwise. The run can still
 * go on if the files are known to be the same, and its last record stands where this release counts it.
 */
final class EarlierReaders {
    private EarlierReaders() {}

    /** Gives the state of an earlier release the checksum of this one, or else refuses to resume. */
    static void mend(GrowingFiles files, Run.Saving saving, ChangedInput changed) throws IOException {
        String refusal = "cannot resume " + saving.output() + ": the input has changed (" + changed.getMessage() + ")";
        ResumeState state = ResumeState.load(files.names.state());
        ChangedInput.Parsed now = changed.parsed;
        if (now == null || state.isCurrent()) {
            throw new Refusal(refusal);
        } else if (!sameFiles(saving.sources(), state, files.names.state()) || !endsAt(files, state, now)) {
            throw new Refusal(
                    refusal + ", or this release of Chi reads a file otherwise than the one that began the run;"
                            + " finish it with that release, or solve the remaining files into another output");
        }
        Mark old = state.latest().mark();
        Point point = new Point(
                new Mark(old.position(), now.digest(), old.tally()),
                state.latest().extents());
        new ResumeState(saving.identity(), files.names, state.header(), point, point, null).save(files.names.state());
    }

    /** Version 1 has checked their contents, and a later one their names and sizes. */
    private static boolean sameFiles(List<Source> sources, ResumeState state, Path saved) throws IOException {
        FileTime time = Files.getLastModifiedTime(saved);
        for (Source source : sources) {
            Path file = source.path().filter(Files::isRegularFile).orElse(null);
            if (file == null
                    || (state.version() > 1 && Files.getLastModifiedTime(file).compareTo(time) > 0)) {
                return false;
            }
        }
        return true;
    }

    private static boolean endsAt(GrowingFiles files, ResumeState state, ChangedInput.Parsed now) throws IOException {
        ShardLayout layout = ShardLayout.of(state.identity());
        boolean last = false;
        if (layout == ShardLayout.CSV || layout == ShardLayout.JSONL) {
            try (RecordReader reader = new RecordReader(files.names.output().toString(), files.read(RunFiles.OUTPUT))) {
                for (; reader.hasRecord(); reader.advance()) {
                    last = RecordMerge.index(reader) == now.index()
                            && RecordMerge.source(reader).equals(now.source());
                }
            }
        }
        return last;
    }
}
