package dev.chi.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.chi.graph.Families;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.StringJoiner;
import java.util.concurrent.Callable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** A real process among its children, its temporary files and its limits. */
@EnabledOnOs(value = OS.LINUX, disabledReason = "needs /proc and setsid")
@Timeout(120)
class ChildrenTest {
    @TempDir
    Path directory;

    @Test
    void aSatProgramHasItsOwnGroupAndEndsWithItsFilesWhenChisGroupIsKilled() throws Exception {
        Path temporary = Files.createDirectory(directory.resolve("temporary"));
        Path note = directory.resolve("note");
        Path solver = Samples.write(
                directory, "solver", "#!/bin/sh\necho $$ >\"$0.new\"; mv \"$0.new\" '" + note + "'; exec sleep 600\n");
        assertThat(solver.toFile().setExecutable(true)).isTrue();
        Path graph = Samples.write(directory, "g.g6", Samples.line(Families.random(300, 4500, 1)));
        ProcessBuilder builder = Chi.process("solve", graph, "--threads=1", "--sat-solver", solver);
        builder.command().add(0, "setsid");
        builder.environment().put("TMPDIR", temporary.toString());
        Process chi = builder.start();
        try {
            await(() -> Files.exists(note));
            long child = Long.parseLong(Files.readString(note).strip());
            String stat = Files.readString(Path.of("/proc/" + child + "/stat"));
            assertThat(stat.substring(stat.lastIndexOf(')')).split(" ", -1)[3]).isEqualTo(Long.toString(child));
            assertThat(temporary).isNotEmptyDirectory();

            new ProcessBuilder("bash", "-c", "kill -KILL -- -" + chi.pid())
                    .start()
                    .waitFor();
            await(() -> ProcessHandle.of(child)
                    .flatMap(alive -> alive.info().command())
                    .isEmpty());
            await(() -> temporary.toFile().list().length == 0);
        } finally {
            chi.destroyForcibly();
        }
    }

    @Test
    void manyThreadsRunAGeneratorWithFewOpenFiles() throws Exception {
        ProcessBuilder limited =
                Chi.process("count", "--format=csv", "--threads=64", "--generator", "sleep 0.1; echo Dhc # {r}/{n}");
        limited.command().addAll(0, List.of("sh", "-c", "ulimit -n 128; exec \"$@\"", "sh"));
        Process chi = limited.redirectErrorStream(true).start();
        assertThat(chi.getInputStream()).hasContent("chi,graphs\n3,128\n");
        assertThat(chi.waitFor()).isZero();
    }

    @Test
    void anOversizedRequestCostsNoLaterOne() throws IOException, InterruptedException {
        String pentagon = "{\"graph\":\"Dhc\"}\n";
        Path requests = Samples.write(
                directory,
                "requests",
                "{\"graph\":\"" + "~".repeat(40 << 20) + "\"}\n",
                pentagon,
                "{\"n\":90000000}\n",
                "\0\0\0{\u007f\u007f\u007f\u007f\n",
                pentagon.strip());
        Process chi = Chi.process("-Xmx32m", "color", "--requests")
                .redirectInput(requests.toFile())
                .start();
        List<String> records =
                new String(chi.getInputStream().readAllBytes(), UTF_8).lines().toList();
        assertThat(records).hasSize(5);
        assertThat(records.get(0)).contains("-:1: the request does not fit in memory");
        assertThat(records.get(2)).contains("\"error\"", "memory");
        assertThat(records.get(3)).contains("-:4: expected text in UTF-8");
        assertThat(List.of(records.get(1), records.get(4))).allMatch(record -> record.contains("\"colors\":3"));
        assertThat(chi.waitFor()).isZero();
    }

    @Test
    void listsTakeNoMemoryForColorsThatTheyDoNotName() throws Exception {
        StringJoiner edges = new StringJoiner(",");
        StringJoiner fixed = new StringJoiner(",");
        StringJoiner forbidden = new StringJoiner(",");
        for (int v = 1; v <= 3000; v++) {
            edges.add(v + "," + (3000 + v));
            fixed.add("\"" + v + "\":[" + (1_000_000 - v) + "]");
            forbidden.add("\"" + (3000 + v) + "\":[1,1000000]");
        }
        String request = "{\"n\":6000,\"edges\":[%s],\"colors\":1000000,\"allowed\":{%s},\"forbidden\":{%s}}"
                .formatted(edges, fixed, forbidden);
        Process chi = Chi.process("-Xmx32m", "color", "--requests", "--memory-limit=16m")
                .redirectInput(Samples.write(directory, "request", request).toFile())
                .start();
        assertThat(new String(chi.getInputStream().readAllBytes(), UTF_8))
                .contains("\"status\":\"colored\"", "[999999,999998,", ",2,2]");
    }

    private static void await(Callable<Boolean> condition) throws Exception {
        while (!condition.call()) {
            Thread.sleep(10);
        }
    }
}
