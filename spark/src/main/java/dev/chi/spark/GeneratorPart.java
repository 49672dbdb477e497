package dev.chi.spark;

import dev.chi.batch.Generator;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.hadoop.conf.Configuration;
import org.jspecify.annotations.Nullable;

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
    public SplitStream open(Configuration hadoop) {
        return new Output();
    }

    /** The command starts at the first read, so that a failure to start is a failed read too. */
    private final class Output extends SplitStream {
        private @Nullable InputStream output;
        private boolean closed;

        Output() {
            super(source());
        }

        private synchronized InputStream started() throws IOException {
            if (output == null) {
                output = closed ? InputStream.nullInputStream() : new Generator(template, parts).open(part);
            }
            return output;
        }

        @Override
        int fetch(byte[] into, int offset, int length) throws IOException {
            return started().read(into, offset, length);
        }

        @Override
        public int available() throws IOException {
            return started().available();
        }

        @Override
        public synchronized void close() {
            closed = true;
            try {
                if (output != null) {
                    output.close();
                }
            } catch (IOException ignored) {
                // Only a read can tell whether graphs are missing.
            }
        }
    }
}
