package dev.chi.spark;

import java.io.IOException;
import java.net.URI;
import java.util.concurrent.atomic.AtomicInteger;
import org.apache.hadoop.fs.FSDataInputStream;
import org.apache.hadoop.fs.Path;
import org.apache.hadoop.fs.RawLocalFileSystem;

/** Local files under the scheme {@code flaky}, which fail to open a set number of times. */
public final class FlakyFileSystem extends RawLocalFileSystem {
    static final AtomicInteger FAILURES_LEFT = new AtomicInteger();

    @Override
    public URI getUri() {
        return URI.create("flaky:///");
    }

    @Override
    public FSDataInputStream open(Path path, int bufferSize) throws IOException {
        if (FAILURES_LEFT.getAndDecrement() > 0) {
            throw new IOException("the store is busy");
        }
        return super.open(path, bufferSize);
    }
}
