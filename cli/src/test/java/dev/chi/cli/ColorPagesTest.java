package dev.chi.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Types a page's console blocks into one shell, among the example files. In what they print, "..." is any lines. */
@DisabledOnOs(value = OS.WINDOWS, disabledReason = "needs bash")
class ColorPagesTest {
    private static final Path DOCS = Path.of("../docs");
    private static final Pattern BLOCK = Pattern.compile("```console\n(.*?)```", Pattern.DOTALL);

    /** Times, and the choice among equally good timetables or cliques. */
    private static final Pattern FREE = Pattern.compile(
            "[\\d.]+ [mµ]?s\\)|\"seconds\":[\\d.]+|(?<=-[ap]m) \\(\\d\\):.*|(?<=, not 8):.*|,\\w+-[ap]m(?=,exams)|\uFEFF");

    @TempDir
    Path directory;

    @Test
    void theReferenceSolvesItsSudokuAndChecksItsCertificate() throws Exception {
        follow("color.md");
    }

    @Test
    void theWorkbookBecomesABalancedTimetableOrAReason() throws Exception {
        follow("timetable.md");
        Map<String, String> sittings = Files.readAllLines(directory.resolve("timetable.csv")).stream()
                .skip(1)
                .map(row -> row.split(",", -1))
                .collect(Collectors.toMap(row -> row[0], row -> row[1]));
        assertThat(sittings).hasSize(35).containsEntry("Algebra", "Mon-am").containsEntry("Law", "Wed-pm");
        assertThat(Stream.of("Anatomy", "Biochemistry", "Organic Chemistry").map(sittings::get))
                .noneMatch(sitting -> sitting.startsWith("Tue"));
    }

    private void follow(String page) throws Exception {
        for (File example : DOCS.resolve("examples").toFile().listFiles()) {
            Files.copy(example.toPath(), directory.resolve(example.getName()));
        }
        StringBuilder script = new StringBuilder("java=(\"$@\"); chi() { \"${java[@]}\" \"$@\"; }\n");
        StringBuilder expected = new StringBuilder();
        boolean continued = false;
        for (String line : BLOCK.matcher(Files.readString(DOCS.resolve(page)))
                .results()
                .flatMap(block -> block.group(1).lines())
                .toList()) {
            if (continued || line.startsWith("$ ")) {
                script.append(line.substring(2)).append('\n');
                continued = line.endsWith("\\");
            } else {
                expected.append(line.equals("...") ? "(.*\n)*?" : Pattern.quote(settled(line) + "\n"));
            }
        }
        List<String> command = new ArrayList<>(List.of("bash", "-c", script.toString(), "bash"));
        command.addAll(Chi.process().command());
        Process shell = new ProcessBuilder(command)
                .directory(directory.toFile())
                .redirectErrorStream(true)
                .start();
        shell.getOutputStream().close();
        String printed = new String(shell.getInputStream().readAllBytes(), UTF_8);
        shell.waitFor();
        assertThat(settled(printed)).isNotEmpty().matches(expected.toString());
    }

    private static String settled(String text) {
        return FREE.matcher(text).replaceAll("");
    }
}
