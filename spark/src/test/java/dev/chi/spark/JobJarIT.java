package dev.chi.spark;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Checks the packaged jar. */
class JobJarIT {
    private static final String JAR = System.getProperty("job.jar");

    @Test
    void noClassCanClashWithOneOfSparks() throws IOException {
        try (JarFile jar = new JarFile(JAR)) {
            assertThat(jar.stream().map(JarEntry::getName).filter(name -> name.endsWith(".class")))
                    .isNotEmpty()
                    .filteredOn(name -> !name.startsWith("dev/chi/"))
                    .isEmpty();
        }
    }

    @Test
    void sparkSubmitRunsItWithNothingButSpark(@TempDir Path directory) throws Exception {
        List<String> lines = new ArrayList<>(Samples.ALL_7);
        lines.add(Samples.HOPELESS);
        Path file = Files.write(directory.resolve("graphs.g6"), lines);
        List<String> command = new ArrayList<>();
        command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
        command.addAll(ManagementFactory.getRuntimeMXBean().getInputArguments());
        command.addAll(List.of("-cp", sparkClassPath(), "org.apache.spark.deploy.SparkSubmit", "--master", "local[2]"));
        command.addAll(List.of("--conf", "spark.ui.enabled=false", "--conf", "spark.task.cpus=2"));
        command.addAll(List.of(JAR, "count", file.toString(), "--first-limit=100ms", "--time-limit=500ms"));
        Path log = directory.resolve("log");
        Process submit = new ProcessBuilder(command).redirectError(log.toFile()).start();

        String out = new String(submit.getInputStream().readAllBytes(), UTF_8);
        assertThat(out).as(Files.readString(log)).isEqualTo(Samples.ROW_7 + "bounded,1\n");
        assertThat(submit.waitFor()).isEqualTo(3);
    }

    private static String sparkClassPath() {
        return Arrays.stream(System.getProperty("java.class.path").split(File.pathSeparator))
                .filter(entry -> new File(entry).getName().matches("(?!chi-|agrona|HdrHistogram|picocli).*\\.jar"))
                .collect(Collectors.joining(File.pathSeparator));
    }
}
