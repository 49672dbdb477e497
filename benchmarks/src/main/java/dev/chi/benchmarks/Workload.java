package dev.chi.benchmarks;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/**
 * A collection of graphs. A name that ends in {@code -edges} asks for edge colorings.
 *
 * @param generator nauty's commands without their prefix, joined by {@code |}, or {@link #SNARKS}
 */
record Workload(String name, String generator) {
    /** Stands for the list that {@code --snarks} names, which no generator makes in reasonable time. */
    static final String SNARKS = "snarks";

    static final List<Workload> RANDOM = List.of(
            new Workload("all-10", "geng -q 10"),
            new Workload("random-20", "genrang -q -g -S1 -P5/10 20 2000000"),
            new Workload("random-40", "genrang -q -g -S1 -P5/10 40 50000"),
            new Workload("random-60", "genrang -q -g -S1 -P5/10 60 200"),
            new Workload("sparse-80", "genrang -q -g -S1 -P3/10 80 10"),
            new Workload("dense-70", "genrang -q -g -S1 -P9/10 70 100"),
            new Workload("regular-100", "genrang -q -g -S1 -r5 100 1000"));

    static final List<Workload> EVERYDAY = List.of(
            new Workload("canonical-10", "geng -q 10 | labelg -q"),
            new Workload("incremental-10", "geng -q 10 | copyg -q -i"),
            new Workload("random-14", "genrang -q -g -S1 -P5/10 14 5000000"),
            new Workload("random-20-sparse6", "genrang -q -s -S1 -P5/10 20 2000000"),
            new Workload("trees-22", "gentreeg -q 22"),
            new Workload("trees-100", "genrang -q -s -S1 -t 100 300000"),
            new Workload("cubic-30", "genrang -q -s -S1 -r3 30 2000000"),
            new Workload("sparse-70", "genrang -q -g -S1 -P1/10 70 100000"),
            new Workload("cubic-40-edges", "genrang -q -s -S1 -r3 40 400000"),
            new Workload("snarks-30-edges", SNARKS));

    /** Small enough for each engine alone. They run only when they are named. */
    static final List<Workload> ENGINES = List.of(
            new Workload("connected-10", "geng -q -c -d2 10"),
            new Workload("random-19", "genrang -q -g -S1 -P5/10 19 1000000"),
            new Workload("dense-48", "genrang -q -g -S1 -P9/10 48 20000"));

    /** The workloads that are given as NAME or NAME=GENERATOR, or with none all that can be made. */
    static List<Workload> chosen(List<String> arguments, Bench bench) {
        if (!arguments.isEmpty()) {
            return arguments.stream().map(Workload::parse).toList();
        } else if (bench.snarks == null) {
            System.err.println("benchmarks: without --snarks, the snarks are left out");
        }
        return standard()
                .filter(workload -> bench.snarks != null || !workload.generator.equals(SNARKS))
                .toList();
    }

    private static Stream<Workload> standard() {
        return Stream.concat(RANDOM.stream(), EVERYDAY.stream());
    }

    private static Workload parse(String argument) {
        String[] parts = argument.split("=", 2);
        return parts.length == 2
                ? new Workload(parts[0], parts[1])
                : Stream.concat(standard(), ENGINES.stream())
                        .filter(workload -> workload.name.equals(argument))
                        .findFirst()
                        .orElseThrow(() -> new IllegalArgumentException("no workload is named " + argument));
    }

    boolean edges() {
        return name.endsWith("-edges");
    }

    Path file(Bench bench) throws IOException, InterruptedException {
        return generator.equals(SNARKS) ? bench.repeatedSnarks() : bench.generated(generator);
    }
}
