package dev.chi.cli.stress;

import dev.chi.batch.Generator;
import dev.chi.format.Graph6;
import dev.chi.format.ReadOptions;
import dev.chi.format.Source;
import dev.chi.format.Sparse6;
import dev.chi.internal.pipeline.Inputs;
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
    private static final int LARGEST_GRAPH6 = 500;

    /** What each record is, in order. */
    final List<Specimen> records = new ArrayList<>();

    private final Path directory = Files.createTempDirectory("chi-soak");
    private final List<Path> files = new ArrayList<>();
    private final List<Integer> starts = new ArrayList<>();
    private final Map<String, Integer> startOfSource = new HashMap<>();

    /** Writes at least one and about {@code count} records, each drawn from {@code specimens}. */
    BatchInput(List<Specimen> specimens, int count, SplittableRandom random) throws IOException {
        boolean sparse = random.nextInt(4) == 0;
        List<String> lines = specimens.stream()
                .map(Specimen::graph)
                .map(graph -> sparse || graph.order() > LARGEST_GRAPH6 ? Sparse6.encode(graph) : Graph6.encode(graph))
                .toList();
        int parts = random.nextInt(1, Math.min(count, MAX_PARTS) + 1);
        for (int part = 0; part < parts; part++) {
            starts.add(records.size());
            StringBuilder text = new StringBuilder();
            for (int left = 1 + random.nextInt(2 * count / parts); left > 0; left--) {
                int drawn = random.nextInt(specimens.size());
                records.add(specimens.get(drawn));
                text.append(lines.get(drawn)).append('\n');
            }
            files.add(Files.writeString(directory.resolve(part + ".g6"), text));
        }
    }

    Inputs open(SplittableRandom random) throws IOException {
        int way = random.nextInt(3);
        String quoted = "'" + directory.toString().replace("'", "'\\''") + "'";
        // A cancelled batch does not wait for the killing of its commands, which may then miss their files.
        Generator generator = new Generator("cat " + quoted + "/{r}.g6 2>/dev/null", files.size());
        List<Source> sources = new ArrayList<>();
        for (int part = 0; part < files.size(); part++) {
            Path file = files.get(part);
            sources.add(
                    way == 1
                            ? Source.of("stream " + part, new ByteArrayInputStream(Files.readAllBytes(file)))
                            : Source.of(file));
            startOfSource.put(sources.get(part).name(), starts.get(part));
            startOfSource.put(generator.command(part), starts.get(part));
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
    public void close() throws IOException {
        for (Path file : files) {
            Files.delete(file);
        }
        Files.delete(directory);
    }
}
