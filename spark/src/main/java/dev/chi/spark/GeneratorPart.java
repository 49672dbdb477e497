package dev.chi.spark;

import dev.chi.batch.Generator;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.hadoop.conf.Configuration;

/** One part of a generator, whose command runs on the executor. */
record GeneratorPart(String template, int parts, int part) implements Split {
    /** A task for each part. */
    static List<List<Split>> tasks(Generator generator) {
        return IntStream.range(0, generator.parts())
                .mapToObj(part -> List.<Split>of(new GeneratorPart(generator.template(), generator.parts(), part)))
                .toList();
    }

    @Override
    public String source() {
        return new Generator(template, parts).command(part);
    }

    @Override
    public long start() {
        return 0;
    }

    @Override
    public InputStream open(Configuration hadoop) throws IOException {
        return new Generator(template, parts).open(part);
    }
}
