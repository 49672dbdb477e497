package dev.chi.stress;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.chi.stress.races.AlphaLosesNoUpdate;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.openjdk.jcstress.infra.Status;
import org.openjdk.jcstress.infra.collectors.TestResult;
import org.openjdk.jcstress.infra.runners.TestList;

class RacesTest {
    private static final String REAL = AlphaLosesNoUpdate.class.getName();

    @Test
    void theQuickRunSeesNoForbiddenOutcomeAndCatchesTheControl() throws Exception {
        if (Runtime.getRuntime().availableProcessors() < 2) {
            System.out.println("SKIPPED: jcstress needs two processors");
        }
        assumeTrue(Runtime.getRuntime().availableProcessors() >= 2);
        ByteArrayOutputStream text = new ByteArrayOutputStream();
        Races races = new Races(new PrintStream(text, true, UTF_8));
        races.quick = true;
        int code = races.call();
        String report = text.toString(UTF_8);
        System.out.print(report);
        assertThat(code).as("%s", report).isZero();
    }

    @Test
    void everyTestInTheSourcesIsListedAndHasTwoActors() throws IOException {
        List<String> written = new ArrayList<>();
        try (var files = Files.newDirectoryStream(Path.of("src/main/java/dev/chi/stress/races"))) {
            for (Path file : files) {
                if (Files.readString(file).contains("@Actor")) {
                    written.add("dev.chi.stress.races."
                            + file.getFileName().toString().replace(".java", ""));
                }
            }
        }
        assertThat(TestList.tests())
                .contains(REAL, Evidence.CONTROL)
                .containsExactlyInAnyOrderElementsOf(written)
                .allMatch(test -> TestList.getInfo(test).threads() == 2);
    }

    @Test
    void aTestThatDidNotRunFails() {
        assertThat(evidence(REAL).fault()).get().asString().contains("skipped");
        assertThat(evidence(REAL, result(REAL, Status.API_MISMATCH)).fault()).isPresent();
        assertThat(evidence(REAL, result(REAL, Status.TIMEOUT_ERROR), result(REAL, Status.NORMAL, "true, true, 2"))
                        .fault())
                .hasValue("timed out");
    }

    @Test
    void aLostUpdateFailsTheRealBoundForGoodAndPassesTheControl() {
        Evidence real = evidence(REAL, result(REAL, Status.NORMAL, "true, true, 3"));
        real.add(List.of(result(REAL, Status.NORMAL, "true, true, 2")));
        assertThat(real.fault()).get().asString().contains("forbidden");
        assertThat(real.inconclusive()).isFalse();

        Evidence control = evidence(Evidence.CONTROL, result(Evidence.CONTROL, Status.NORMAL, "true, true, 2"));
        assertThat(control.inconclusive()).isTrue();
        control.add(List.of(result(Evidence.CONTROL, Status.NORMAL, "true, true, 3")));
        assertThat(control.fault()).isEmpty();
    }

    private static Evidence evidence(String test, TestResult... results) {
        Evidence evidence = new Evidence(test);
        evidence.add(List.of(results));
        return evidence;
    }

    private static TestResult result(String test, Status status, String... outcomes) {
        TestResult result = new TestResult(status) {
            @Override
            public String getName() {
                return test;
            }
        };
        for (String outcome : outcomes) {
            result.addState(outcome, 1_000_000);
        }
        return result;
    }
}
