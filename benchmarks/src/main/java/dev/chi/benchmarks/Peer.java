package dev.chi.benchmarks;

import java.nio.file.Path;
import java.util.List;
import picocli.CommandLine.Option;

/** nauty's countg. */
final class Peer {
    @Option(
            names = "--peer",
            paramLabel = "PATH",
            description = "countg, from nauty 2.8.7 or later. Default: ${DEFAULT-VALUE}")
    Path peer = Path.of("nauty-countg");

    @Option(
            names = "--peer-timeout",
            paramLabel = "SECONDS",
            description = "Ends the benchmark if countg takes longer. Default: ${DEFAULT-VALUE}")
    int peerTimeout = 300;

    List<String> count(String keys, Path file) {
        return TimedProcess.within(peerTimeout, Bench.command(peer.toString(), "-q -1 " + keys, file));
    }
}
