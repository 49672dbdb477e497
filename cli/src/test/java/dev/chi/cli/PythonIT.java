package dev.chi.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.abort;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** The Python module, with the packaged archive. If PYTHON names an interpreter, nothing is skipped. */
@DisabledOnOs(value = OS.WINDOWS, disabledReason = "needs bash and tar")
class PythonIT {
    private static final String ARCHIVE = System.getProperty("chi.archive");
    private static final String PENTAGON = "import chi; print(chi.chromatic_number('Dhc'), chi.__file__)";

    @TempDir
    static Path directory;

    private static Path home;

    @BeforeAll
    static void unpack() throws Exception {
        succeed(Map.of(), "tar", "xzf", ARCHIVE + ".tar.gz");
        home = directory.resolve(Path.of(ARCHIVE).getFileName());
    }

    @Test
    void passesItsLintTypeCheckAndTests() throws Exception {
        String python = pythonWith("flake8, mypy, networkx");
        String check = Path.of("../python/check").toAbsolutePath().toString();
        assertThat(succeed(Map.of("PYTHON", python, "CHI_COMMAND", home + "/bin/chi"), check))
                .containsPattern("Ran [1-9]\\d* tests");
    }

    @Test
    void runsFromTheArchiveAndFindsItsCommand() throws Exception {
        assertThat(succeed(Map.of("PYTHONPATH", home + "/python"), pythonWith("subprocess"), "-c", PENTAGON))
                .startsWith("3 " + home);
    }

    @Test
    void pipInstallsItAndItFindsTheArchivesCommand() throws Exception {
        String python = pythonWith("pip, setuptools, wheel");
        Path site = directory.resolve("site");
        succeed(
                Map.of(),
                python,
                "-m",
                "pip",
                "install",
                "--no-index",
                "--no-build-isolation",
                "--target=" + site,
                home + "/python");
        assertThat(site.resolve("chi/py.typed")).exists();
        assertThat(succeed(Map.of("PYTHONPATH", site.toString()), python, "-c", PENTAGON))
                .startsWith("3 " + site);
    }

    private static String pythonWith(String modules) throws InterruptedException {
        String named = System.getenv("PYTHON");
        if (named != null && !named.isEmpty()) {
            return named;
        }
        for (String python : List.of("python3", "/usr/bin/python3")) {
            if (imports(python, modules)) {
                return python;
            }
        }
        String reason = "skipped: a test of the Python module needs Python 3.9 or later with " + modules;
        System.err.println(reason);
        return abort(reason);
    }

    private static boolean imports(String python, String modules) throws InterruptedException {
        try {
            return run(Map.of(), python, "-c", "import sys, " + modules + "; assert sys.version_info >= (3, 9)")
                            .code()
                    == 0;
        } catch (IOException e) {
            return false;
        }
    }

    private static String succeed(Map<String, String> variables, String... command) throws Exception {
        Chi run = run(variables, command);
        assertThat(run.code()).as(run.out()).isZero();
        return run.out();
    }

    private static Chi run(Map<String, String> variables, String... command) throws IOException, InterruptedException {
        ProcessBuilder builder =
                new ProcessBuilder(command).directory(directory.toFile()).redirectErrorStream(true);
        builder.environment().remove("CHI_COMMAND");
        builder.environment().put("JAVA_HOME", System.getProperty("java.home"));
        builder.environment().put("CHI_CACHE", directory.resolve("cache").toString());
        builder.environment().putAll(variables);
        Process process = builder.start();
        process.getOutputStream().close();
        String out = new String(process.getInputStream().readAllBytes(), UTF_8);
        return new Chi(process.waitFor(), out, "");
    }
}
