package dev.chi.internal.process;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.chi.batch.Generator;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@EnabledOnOs(value = OS.LINUX, disabledReason = "needs /proc and timeout")
@Timeout(60)
class ChildProcessTest {
    private static final String SLEEPER = "sh -c 'echo $$; exec sleep 600'";

    @TempDir
    Path directory;

    @Test
    void theShellKeepsItsVariables() throws IOException {
        Generator generator = new Generator("r=x; for n in 4 5; do echo ${n}${r} {r}/{n}; done", 16);
        try (InputStream output = generator.open(3)) {
            assertThat(output).hasContent("4x 3/16\n5x 3/16\n");
        }
        assertThat(Generator.of("for n in 4 5; do geng ${n}; done").parts()).isOne();
        assertThat(Generator.of("for r in 0 1; do geng 5 ${r}/2; done").parts()).isOne();
        assertThatIllegalArgumentException().isThrownBy(() -> new Generator("geng 5 ${r}/{n}", 2));
        assertThatIllegalArgumentException().isThrownBy(() -> Generator.of("geng ${n} {r}/8"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "timeout 600 SLEEPER",
                "timeout 600 timeout 600 SLEEPER 9<&- | cat",
                "set -m; SLEEPER & wait",
                "(timeout 600 SLEEPER &)",
                "setsid SLEEPER"
            })
    void closingKillsWhatHasLeftTheGroup(String command) throws Exception {
        long pid;
        try (InputStream output =
                Generator.of(command.replace("SLEEPER", SLEEPER)).open(0)) {
            pid = Long.parseLong(new BufferedReader(new InputStreamReader(output, UTF_8)).readLine());
            assertThat(state(pid)).isIn("R", "S", "D");
        }
        await(() -> List.of("gone", "Z").contains(state(pid)));
    }

    @ParameterizedTest
    @ValueSource(strings = {"for n in 3 0; do sh -c \"exit $n\"; done", "(sh -c 'exit 3'; echo a) | cat; echo b"})
    void aLaterStepHidesNoFailure(String command) throws IOException {
        try (InputStream output = Generator.of(command).open(0)) {
            assertThatIOException().isThrownBy(output::readAllBytes).withMessageContaining("status 3");
        }
    }

    @Test
    void aStepMayBeTestedOrCutShort() throws IOException {
        try (InputStream output =
                Generator.of("false || true; yes a | head -n 1; echo b").open(0)) {
            assertThat(output).hasContent("a\nb\n");
        }
    }

    @Test
    void aProgramIsSuspendedWithThoseThatItStartsAndKilledSo() throws Exception {
        Path output = directory.resolve("with space");
        long pid;
        try (ChildProcess child = ChildProcess.program(List.of("sh", "-c", "timeout 600 " + SLEEPER + "; :"), output)) {
            await(() -> Files.exists(output) && Files.readString(output).endsWith("\n"));
            pid = Long.parseLong(Files.readString(output).strip());
            child.suspend();
            await(() -> state(pid).equals("T"));
            child.resume();
            await(() -> state(pid).equals("S"));
            child.suspend();
            assertThat(child.await(() -> true)).isFalse();
        }
        await(() -> List.of("gone", "Z").contains(state(pid)));
    }

    /** A signal to the JVM's group then cannot come between the start of the command and that of its watcher. */
    @Test
    void theShellThatStartsACommandHasLeftTheGroup() throws IOException {
        try (InputStream output = Generator.of("cut -d ' ' -f 5 /proc/$$/stat /proc/"
                        + ProcessHandle.current().pid() + "/stat")
                .open(0)) {
            assertThat(new String(output.readAllBytes(), UTF_8).lines())
                    .hasSize(2)
                    .doesNotHaveDuplicates();
        }
    }

    @Test
    void aChildThatCannotStartSaysWhy() {
        assertThatIOException()
                .isThrownBy(() -> Generator.of("#".repeat(1 << 22)).open(0))
                .withMessageMatching("cannot start bash: [^=]*, so graphs are missing");
    }

    private static String state(long pid) {
        try {
            String stat = Files.readString(Path.of("/proc/" + pid + "/stat"));
            return stat.substring(stat.lastIndexOf(')')).split(" ", -1)[1];
        } catch (IOException e) {
            return "gone";
        }
    }

    private static void await(Callable<Boolean> condition) throws Exception {
        while (!condition.call()) {
            Thread.sleep(5);
        }
    }
}
