package dev.chi.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.chi.cli.console.Streams;
import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** The packaged archive, unpacked in a path with spaces and run through links. {@code -Dchi.java=HOME} picks a JDK. */
@DisabledOnOs(value = OS.WINDOWS, disabledReason = "needs bash and tar")
class InstallationIT {
    private static final String ARCHIVE = System.getProperty("chi.archive");
    private static final String JAVA_HOME = System.getProperty("chi.java", System.getProperty("java.home"));
    private static final String TOP = Path.of(ARCHIVE).getFileName().toString();

    @TempDir
    static Path directory;

    private static Path home;
    private static String chi;

    @BeforeAll
    static void install() throws Exception {
        Path apps = Files.createDirectories(directory.resolve("my apps"));
        assertThat(run(Map.of(), "tar", "xzf", ARCHIVE + ".tar.gz", "-C", apps.toString())
                        .code())
                .isZero();
        assertThat(apps.toFile().list()).containsExactly(TOP);
        home = apps.resolve(TOP);
        Path relative =
                Files.createSymbolicLink(directory.resolve("link"), directory.relativize(home.resolve("bin/chi")));
        chi = Files.createSymbolicLink(
                        Files.createDirectory(directory.resolve("bin")).resolve("chi"), relative)
                .toString();
        Samples.write(directory, "two graphs.g6", Samples.PENTAGON, Samples.GROETZSCH);
    }

    @Test
    void theZipHoldsTheSameFiles() throws IOException {
        try (ZipFile zip = new ZipFile(ARCHIVE + ".zip");
                Stream<Path> files = Files.walk(home)) {
            assertThat(zip.stream().filter(entry -> !entry.isDirectory()).map(ZipEntry::getName))
                    .contains(TOP + "/bin/chi", TOP + "/share/man/man1/chi.1")
                    .containsExactlyInAnyOrderElementsOf(files.filter(Files::isRegularFile)
                            .map(file -> TOP + "/" + home.relativize(file))
                            .toList());
        }
        assertThat(Files.readString(home.resolve("bin/chi.cmd"))).contains("libexec\\chi.jar\" %*\r\n");
    }

    @Test
    void commandsRunWithoutWarnings() throws Exception {
        String graphs = "two graphs.g6";
        assertThat(quietly("count", graphs, "--format", "csv")).isEqualTo("chi,graphs\n3,1\n4,1\n");
        assertThat(quietly("filter", graphs, "--chi", "4")).isEqualTo(Samples.GROETZSCH);
        quietly("solve", graphs, "--engine", "christofides", "--coloring", "--format", "csv", "-o", "saved.csv");
        assertThat(quietly("verify", "saved.csv", graphs)).contains("2 records, 0 failed");
        assertThat(quietly("compare", graphs, "--warm-up", "0")).contains("christofides");
        assertThat(quietly("convert", graphs, "--to", "sparse6")).startsWith(":");
        assertThat(quietly("generate", "cycle", "5")).isEqualTo(Samples.PENTAGON);
        assertThat(quietly(
                        "draw", Samples.write(directory, "one.g6", Samples.K4).toString()))
                .contains("<svg");
        quietly("count", graphs, "--report", "report.html");
        assertThat(directory.resolve("report.html")).isNotEmptyFile();
        assertThat(quietly("polynomial", graphs)).isNotEmpty();
        assertThat(quietly("--version")).isEqualTo(TOP.replaceFirst("-", " ") + "\n");
    }

    /** Java 17 archives no class of a jar whose path has a space, so this needs an installation of its own. */
    @Test
    void theStartUpArchiveIsKeptInTheUsersCacheAndFollowsTheJar(@TempDir Path apps) throws Exception {
        assertThat(run(Map.of(), "tar", "xzf", ARCHIVE + ".tar.gz", "-C", apps.toString())
                        .code())
                .isZero();
        String launcher = apps.resolve(TOP + "/bin/chi").toString();
        String cache = apps.resolve("cache").toString();
        assertThat(run(Map.of("XDG_CACHE_HOME", cache), launcher, "--version").err())
                .isEmpty();
        File[] archives = apps.resolve("cache/chi").toFile().listFiles((parent, name) -> name.endsWith(".jsa"));
        assertThat(archives).hasSize(1);
        assumeTrue(archives[0].length() > 0, "skipped: this JVM cannot make a class-data archive");
        Map<String, String> logged = Map.of("XDG_CACHE_HOME", cache, "JAVA_OPTS", "-Xshare:on -Xlog:class+load:stdout");
        assertThat(run(logged, launcher, "--version").out())
                .contains("dev.chi.cli.QuickStart source: shared objects file");

        Files.setLastModifiedTime(apps.resolve(TOP + "/libexec/chi.jar"), FileTime.fromMillis(1_000_000_000_000L));
        assertThat(run(logged, launcher, "--version").out())
                .contains("dev.chi.cli.QuickStart source: shared objects file");
    }

    @Test
    void aCacheThatCannotBeMadeIsDoneWithout() throws Exception {
        for (String cache : List.of("", "two graphs.g6/cache")) {
            assertThat(run(Map.of("CHI_CACHE", cache), chi, "filter", "two graphs.g6", "--chi", "3"))
                    .isEqualTo(new Chi(0, Samples.PENTAGON, ""));
        }
    }

    @Test
    void javaHomeAndJavaOptsAreHonored() throws Exception {
        Chi lost = run(Map.of("JAVA_HOME", directory.toString()), chi, "--version");
        assertThat(lost.code()).isOne();
        assertThat(lost.err()).contains(directory + "/bin/java", "JAVA_HOME").hasLineCount(1);
        Chi tuned = run(Map.of("JAVA_OPTS", "-XX:+UseParallelGC -Xmx40m -XshowSettings:vm"), chi, "--version");
        assertThat(tuned.code()).isZero();
        assertThat(tuned.err()).contains("40.00M");
    }

    /** The shell makes the names, since this JVM's locale may not have their letters. */
    @Test
    void aLocaleThatIsNotInstalledGarblesNothing() throws Exception {
        String script = """
                name=$'gr\\303\\274\\303\\237e.g6'; echo A_ >"$name"; unset ${!LC_*} LANG
                env $1 "$0" color "$name" --colors $'M\\303\\244rz,Mai'; rm "$name"
                """;
        for (String variables : List.of("LANG=xx_XX.UTF-8", "LC_CTYPE=UTF-8", "LANG=C.UTF-8 LC_TIME=xx_XX", "LANG=")) {
            assertThat(run(Map.of(), "bash", "-c", script, chi, variables).out())
                    .as(variables)
                    .contains("gr\u00fc\u00dfe.g6", "M\u00e4rz");
        }
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void manyCoresStartUnderALimitOnAddresses() throws Exception {
        String script = "ulimit -v 8000000; exec \"$0\" filter 'two graphs.g6' --chi 3";
        assertThat(run(Map.of("JAVA_OPTS", "-XX:ActiveProcessorCount=64"), "bash", "-c", script, chi))
                .isEqualTo(new Chi(0, Samples.PENTAGON, ""));
    }

    @Test
    void tmpdirIsJavasTemporaryDirectory() throws Exception {
        Map<String, String> variables = Map.of("TMPDIR", home.toString(), "JAVA_OPTS", "-XshowSettings:properties");
        assertThat(run(variables, chi, "--version").err()).contains("java.io.tmpdir = " + home);
    }

    @Test
    void everyCommandHasAManPage() throws IOException {
        Streams silent = new Streams(OutputStream.nullOutputStream(), OutputStream.nullOutputStream(), false);
        Set<String> commands = Main.commandLine(silent, "").getSubcommands().keySet();
        assertThat(commands).isNotEmpty();
        for (String command : commands) {
            assertThat(Files.readString(home.resolve("share/man/man1/chi.1"))).contains("chi\\-" + command + " (1)");
            assertThat(Files.readString(home.resolve("share/man/man1/chi-" + command + ".1")))
                    .contains("\\-\\-help", "chi " + command);
        }
    }

    @Test
    void completionOffersCommandsOptionsAndValues() throws Exception {
        assertThat(complete("cou")).containsExactly("count");
        assertThat(complete("solve --col")).containsExactly("--coloring", "--columns");
        assertThat(complete("solve --engine c")).containsExactlyInAnyOrder("corneil-graham", "christofides");
        assertThat(complete("solve --format c")).containsExactly("csv");
        assertThat(complete("generate pow")).containsExactly("power-law");
        assertThat(complete("solve --stats two")).containsExactly("two graphs.g6");
    }

    private static List<String> complete(String typed) throws Exception {
        String script = """
                source "$1"
                COMP_LINE="chi $2"; COMP_WORDS=($COMP_LINE); COMP_CWORD=$((${#COMP_WORDS[@]} - 1))
                _complete_chi; printf '%s\\n' "${COMPREPLY[@]}"
                """;
        String completion =
                home.resolve("share/bash-completion/completions/chi").toString();
        return run(Map.of(), "bash", "-c", script, "bash", completion, typed).lines();
    }

    private static String quietly(String... args) throws Exception {
        List<String> command = new ArrayList<>(List.of(args));
        command.add(0, chi);
        Chi run = run(Map.of(), command.toArray(String[]::new));
        assertThat(run.err()).isEmpty();
        assertThat(run.code()).isZero();
        return run.out();
    }

    private static Chi run(Map<String, String> variables, String... command) throws Exception {
        Path err = directory.resolve("err");
        ProcessBuilder builder =
                new ProcessBuilder(command).directory(directory.toFile()).redirectError(err.toFile());
        Map<String, String> environment = builder.environment();
        environment.keySet().removeAll(List.of("JAVA_OPTS", "JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "CHI_CACHE"));
        environment.put("JAVA_HOME", JAVA_HOME);
        environment.put("XDG_CACHE_HOME", directory.resolve("cache").toString());
        environment.putAll(variables);
        Process process = builder.start();
        process.getOutputStream().close();
        String out = new String(process.getInputStream().readAllBytes(), UTF_8);
        return new Chi(process.waitFor(), out, Files.readString(err));
    }
}
