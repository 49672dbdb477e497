package dev.chi.format;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.net.URL;
import java.net.URLClassLoader;
import java.util.function.Function;
import java.util.stream.Stream;
import org.agrona.BitUtil;
import org.junit.jupiter.api.Test;

class MissingLibraryTest {
    /** Runs where no library of a file format can be found. */
    public static final class Reader implements Function<byte[], String> {
        @Override
        public String apply(byte[] bytes) {
            Reading reading = Reading.of(bytes);
            return reading.sizes() + " " + reading.errors();
        }
    }

    @Test
    @SuppressWarnings("unchecked")
    void graph6NeedsNoneAndOtherFilesNameTheirs() throws Exception {
        URL[] path = Stream.of(Source.class, Reader.class, BitUtil.class)
                .map(type -> type.getProtectionDomain().getCodeSource().getLocation())
                .toArray(URL[]::new);
        try (URLClassLoader bare = new URLClassLoader(path, ClassLoader.getPlatformClassLoader())) {
            Function<byte[], String> reader = (Function<byte[], String>)
                    bare.loadClass(Reader.class.getName()).getConstructor().newInstance();
            byte[] graph6 = "Bw\n".getBytes(ISO_8859_1);
            assertThat(reader.apply(graph6)).isEqualTo("3/3 ");
            assertThat(reader.apply(Packing.gzip(graph6))).isEqualTo("3/3 ");
            assertThat(reader.apply("p edge 2 1\ne 1 2\n".getBytes(ISO_8859_1))).isEqualTo("2/1 ");
            assertThat(reader.apply(Packing.zip("a", graph6))).contains("takes org.apache.commons:commons-compress");
            assertThat(reader.apply("BZh9".getBytes(ISO_8859_1))).contains("commons-compress");
            assertThat(reader.apply("ä,b\n".getBytes(ISO_8859_1))).contains("juniversalchardet");
        }
    }
}
