package dev.chi;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.File;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Compiles the Java blocks of docs/library.md and runs them with no JVM flags. A text block directly after one is what
 * it must print. Its import lines hold for the later blocks too.
 */
class LibraryExamplesTest {
    private static final Pattern BLOCK = Pattern.compile("```java\n(.*?)```\n(?:\n```text\n(.*?)```)?", Pattern.DOTALL);
    private static final String CLASS_PATH = System.getProperty("java.class.path");

    private static List<Example> examples;
    private static int firstWithJGraphT;

    @TempDir
    Path directory;

    private record Example(String code, String printed) {}

    @BeforeAll
    static void readThePage() throws Exception {
        examples = BLOCK.matcher(Files.readString(Path.of("../docs/library.md")).replace("\r\n", "\n"))
                .results()
                .map(block -> new Example(block.group(1), Objects.requireNonNullElse(block.group(2), "")))
                .toList();
        firstWithJGraphT = (int) examples.stream()
                .takeWhile(example -> !example.code().contains("jgrapht"))
                .count();
    }

    @Test
    void theCoreExamplesNeedNoJGraphT() throws Exception {
        String classPath = Arrays.stream(CLASS_PATH.split(File.pathSeparator))
                .filter(entry -> !entry.contains("jgrapht-core"))
                .collect(Collectors.joining(File.pathSeparator));
        assertThat(classPath).isNotEqualTo(CLASS_PATH);
        check(0, firstWithJGraphT, classPath);
    }

    @Test
    void theJGraphTExamplesRun() throws Exception {
        check(firstWithJGraphT, examples.size(), CLASS_PATH);
    }

    private void check(int from, int to, String classPath) throws Exception {
        StringBuilder source = new StringBuilder();
        examples.subList(0, to).forEach(example -> source.append(lines(example, true)));
        source.append("class Examples { public static void main(String[] args) throws Exception {\n");
        StringBuilder expected = new StringBuilder();
        for (Example example : examples.subList(from, to)) {
            source.append("{\n").append(lines(example, false)).append("}\n");
            expected.append(example.printed());
        }
        Path file = Files.writeString(directory.resolve("Examples.java"), source.append("}}"));
        Files.writeString(directory.resolve("graphs.g6"), "Dhc\nC~\nCr\n");
        Files.writeString(directory.resolve("exams.csv"), "Algebra,Biology\nBiology,Chemistry\n");

        ByteArrayOutputStream errors = new ByteArrayOutputStream();
        int code = ToolProvider.getSystemJavaCompiler()
                .run(null, errors, errors, "-proc:none", "-cp", classPath, file.toString());
        assertThat(code).as(errors.toString(StandardCharsets.UTF_8)).isZero();
        assertThat(ChildJvm.run(directory, classPath + File.pathSeparator + directory, "Examples"))
                .isNotEmpty()
                .isEqualTo(expected.toString());
    }

    private static String lines(Example example, boolean imports) {
        return example.code()
                .lines()
                .filter(line -> line.startsWith("import ") == imports)
                .collect(Collectors.joining("\n", "", "\n"));
    }
}
