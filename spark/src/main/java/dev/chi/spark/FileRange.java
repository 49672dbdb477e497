package dev.chi.spark;

import org.apache.hadoop.conf.Configuration;

/**
 * A byte range of a file. {@link RangeStream} says which lines belong to it.
 *
 * @param uri the file's qualified Hadoop path
 * @param length the size of the whole file when it was listed
 */
record FileRange(String source, String uri, long start, long end, long length) implements Split {
    @Override
    public SplitStream open(Configuration hadoop) {
        return new RangeStream(this, hadoop);
    }
}
