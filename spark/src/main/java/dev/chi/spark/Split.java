package dev.chi.spark;

import java.io.IOException;
import java.io.InputStream;
import java.io.Serializable;
import org.apache.hadoop.conf.Configuration;

/** A stretch of input that a task can read by itself. */
sealed interface Split extends Serializable permits FileRange, GeneratorPart {
    /** The name in records and messages, which no other file or part has. */
    String source();

    /** The offset in its source. */
    long start();

    /** For a {@link SplitStream}. */
    InputStream open(Configuration hadoop) throws IOException;
}
