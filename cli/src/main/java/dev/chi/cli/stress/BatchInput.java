package dev.chi.cli.stress;

import dev.chi.batch.Generator;
import dev.chi.cli.text.Quoting;
import dev.chi.format.Graph6;
import dev.chi.format.ReadOptions;
import dev.chi.format.Source;
import dev.chi.format.Sparse6;
import dev.chi.internal.pipeline.Inputs;
import dev.chi.internal.process.TemporaryDirectory;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SplittableRandom;

/** Some graphs in a few temporary files, which a batch reads as files, as streams, or from a generator. */
final class BatchInput implements AutoCloseable {
    private static final int MAX_PARTS = 6;

    /** What each record is, in order. */
    final List<Specimen> records;

    final TemporaryDirectory directory = new TemporaryDirectory();
    final List<Path> files = new ArrayList<>();
    private final Map<String, Integer> startOfSource = new HashMap<>();

    /** There is at least one record. */
    BatchInput(List<Specimen> records, SplittableRandom random) throws IOException {
        this.records = records;
        boolean sparse = random.nextInt(4) == 0;
        int parts = random.nextInt(1, Math.min(records.size(), MAX_PARTS) + 1);
        for (int part = 0; part < parts; part++) {
            List<String> lines = records.subList(start(part, parts), start(part + 1, parts)).stream()
                    .map(Specimen::graph)
                    .map(graph -> sparse ? Sparse6.encode(graph) : Graph6.encode(graph))
                    .toList();
            files.add(Files.write(directory.file(part + ".g6"), lines));
        }
    }

    private int start(int part, int parts) {
        return records.size() * part / parts;
    }

    Inputs open(SplittableRandom random) throws IOException {
        int way = random.nextInt(3);
        String quoted = Quoting.command(List.of(directory.file("").toString()));
        // A cancelled batch does not wait for the killing of its commands, which may then miss their files.
        Generator generator = new Generator("cat " + quoted + "/{r}.g6 2>/dev/null", files.size());
        List<Source> sources = new ArrayList<>();
        for (int part = 0; part < files.size(); part++) {
            Path file = files.get(part);
            sources.add(
                    way == 1
                            ? Source.of("stream " + part, new ByteArrayInputStream(Files.readAllBytes(file)))
                            : Source.of(file));
            startOfSource.put(sources.get(part).name(), start(part, files.size()));
            startOfSource.put(generator.command(part), start(part, files.size()));
        }
        return way == 0
                ? Inputs.generated(generator.parts(), generator::command, ReadOptions.defaults())
                : Inputs.of(sources, ReadOptions.defaults());
    }

    /** The place in {@link #records} of a source's record, whose index is from 1. */
    int place(String source, long index) {
        return Objects.requireNonNull(startOfSource.get(source), source) + (int) index - 1;
    }

    @Override
    public void close() {
        directory.close();
    }
}
