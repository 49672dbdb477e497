package dev.chi.spark;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.lang.reflect.Modifier;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import picocli.CommandLine;

/** The classes, options and columns that the docs of the releases show. Nothing here may be taken out or changed. */
class ReleasedTest {
    @Test
    void publicClasses() {
        List<Class<?>> types = List.of(ChiFunctions.class, ChiJob.class, ChromaticNumber.class, ColorGraph.class);
        assertThat(types).allMatch(type -> Modifier.isPublic(type.getModifiers()));
        assertThat(types.stream()
                        .flatMap(type ->
                                Stream.of(type.getMethods(), type.getConstructors(), type.getGenericInterfaces()))
                        .flatMap(Arrays::stream)
                        .map(member -> member.toString().replaceAll("\\b([a-z]+\\.)+", "")))
                .contains(
                        "public static void ChiFunctions.register(SparkSession)",
                        "public static void ChiJob.main(String[])",
                        "UDF1<String, Integer>",
                        "public ChromaticNumber()",
                        "UDF1<String, Row>",
                        "public ColorGraph()");
    }

    @Test
    void options() {
        PrintWriter nowhere = new PrintWriter(new StringWriter());
        CommandLine job = new CommandLine(new Commands(() -> null, nowhere, nowhere));
        String shared = "-h --help --output --format --first-limit --time-limit --memory-limit --split-size --engine"
                + " --preset --seed --generator --parts";
        assertThat(job.getSubcommands().get("count").getCommandSpec().optionsMap())
                .containsKeys(shared.split(" "));
        assertThat(job.getSubcommands().get("solve").getCommandSpec().optionsMap())
                .containsKeys((shared + " --coloring --stats").split(" "));
        assertThat(Arrays.stream(StorageFormat.values()).map(String::valueOf)).contains("parquet", "csv", "json");
    }

    @Test
    void columns() {
        String first = "source string, index bigint, n int, m bigint, status string, chi int, lower int, upper int,"
                + " engine string, seconds double, ";
        String last = "message string, graph6 string";
        assertThat(columns(false, StorageFormat.CSV)).startsWith(first + last);
        assertThat(columns(true, StorageFormat.PARQUET))
                .startsWith(first + "nodes bigint, max_depth int, tasks bigint, storage_words bigint, lower_by string,"
                        + " upper_by string, clique array<int>, coloring array<int>, " + last);
        assertThat(ColorGraph.TYPE)
                .isEqualTo("n INT, m BIGINT, status STRING, chi INT, lower INT, upper INT, coloring ARRAY<INT>,"
                        + " message STRING");
    }

    private static String columns(boolean extras, StorageFormat format) {
        return Arrays.stream(LocalSpark.solveColumns(extras, format).fields())
                .map(field -> field.name() + " " + field.dataType().simpleString())
                .collect(Collectors.joining(", "));
    }
}
