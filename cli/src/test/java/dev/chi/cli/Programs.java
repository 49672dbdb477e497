package dev.chi.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Runs the optional programs that check pages and pictures. A test that needs a missing one is skipped. */
public final class Programs {
    private Programs() {}

    /** What it printed on standard output and on standard error. */
    public record Printed(String out, String err) {}

    /** The page's DOM after its scripts have run, and the browser's log. */
    public static Printed chromium(Path page, int width) throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(List.of(
                find("chromium", "chromium-browser", "google-chrome"),
                "--headless",
                "--disable-gpu",
                "--disable-quic",
                "--disable-background-networking",
                "--disable-component-update",
                "--disable-sync",
                "--no-first-run",
                "--enable-logging=stderr",
                "--user-data-dir=" + page.resolveSibling("profile"),
                "--window-size=" + width + ",900",
                "--dump-dom",
                page.toUri().toString()));
        if (System.getProperty("user.name").equals("root")) {
            command.add(1, "--no-sandbox");
        }
        return run(command, page.resolveSibling("chromium.log"));
    }

    public static Printed graphviz(Path dot) throws IOException, InterruptedException {
        return run(List.of(find("neato"), "-Tsvg", dot.toString()), dot.resolveSibling("neato.log"));
    }

    private static Printed run(List<String> command, Path log) throws IOException, InterruptedException {
        Process process =
                new ProcessBuilder(command).redirectError(log.toFile()).start();
        String out = new String(process.getInputStream().readAllBytes(), UTF_8);
        int code = process.waitFor();
        String err = new String(Files.readAllBytes(log), UTF_8);
        assertThat(code).as(err).isZero();
        return new Printed(out, err);
    }

    /** The path of the first of these programs that is installed. */
    public static String find(String... names) {
        Optional<Path> found = Arrays.stream(
                        System.getenv().getOrDefault("PATH", "").split(File.pathSeparator, -1))
                .flatMap(directory -> Stream.of(names).map(name -> Path.of(directory, name)))
                .filter(Files::isExecutable)
                .findFirst();
        if (found.isEmpty()) {
            System.err.println("Skipped a test: " + names[0] + " is not on the PATH.");
        }
        assumeTrue(found.isPresent(), names[0] + " is not on the PATH");
        return found.orElseThrow().toString();
    }
}
