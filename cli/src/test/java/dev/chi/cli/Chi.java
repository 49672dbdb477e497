package dev.chi.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.chi.cli.console.Streams;
import java.io.ByteArrayOutputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** One finished run of the command. Arguments may be of any type, such as paths. */
public record Chi(int code, String out, String err) {
    /** Runs in this JVM. */
    public static Chi run(Object... args) {
        var out = new ByteArrayOutputStream();
        var err = new ByteArrayOutputStream();
        int code = QuickStart.run(new Streams(out, err, false), words(args));
        return new Chi(code, out.toString(UTF_8), err.toString(UTF_8));
    }

    /** A real process. Arguments that start with -X or -D go to its JVM. */
    public static ProcessBuilder process(Object... args) {
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-XX:+UseSerialGC",
                "-XX:-UsePerfData",
                "--add-opens=java.base/jdk.internal.misc=ALL-UNNAMED",
                "-cp",
                System.getProperty("java.class.path"),
                QuickStart.class.getName()));
        for (String word : words(args)) {
            command.add(word.startsWith("-X") || word.startsWith("-D") ? 1 : command.size(), word);
        }
        return new ProcessBuilder(command);
    }

    public List<String> lines() {
        return out.lines().toList();
    }

    private static String[] words(Object... args) {
        return Arrays.stream(args).map(String::valueOf).toArray(String[]::new);
    }
}
