package dev.chi.cli.verify;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import dev.chi.cli.Programs;
import dev.chi.graph.Families;
import dev.chi.graph.Graph;
import dev.chi.internal.clique.GreedyClique;
import dev.chi.internal.corneilgraham.CorneilGraham;
import dev.chi.internal.proof.Certifier;
import dev.chi.internal.proof.Subject;
import dev.chi.internal.proof.text.ProofText;
import dev.chi.internal.proof.text.Scratch;
import dev.chi.internal.sat.ClauseProof;
import dev.chi.internal.sat.ColoringFormula;
import dev.chi.internal.sat.EmbeddedSolver;
import dev.chi.internal.sat.ExternalSolver;
import dev.chi.internal.sat.Lemmas;
import dev.chi.internal.sat.SatAnswer;
import dev.chi.internal.search.Budget;
import dev.chi.internal.search.ColoringEngine;
import dev.chi.internal.search.Counters;
import dev.chi.internal.search.LowerBound;
import dev.chi.internal.search.SharedBounds;
import dev.chi.internal.search.SolveContext;
import dev.chi.internal.search.Workers;
import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What is certified when a proof cannot be had. */
class CertifierTest {
    private static final Graph GRAPH = Families.mycielski(5);
    private static final ColoringFormula FORMULA = new ColoringFormula(GRAPH, 4, GreedyClique.of(GRAPH));

    @TempDir
    Path directory;

    private final Scratch scratch = new Scratch();
    private final Workers workers = new Workers(1);

    @AfterEach
    void close() {
        scratch.close();
        workers.close();
    }

    private int certify(Budget budget, ColoringEngine prover, LowerBound... bounds) throws Exception {
        Certifier certifier =
                new Certifier(new Subject(GRAPH, false, prover), scratch, Budget.UNLIMITED, System::nanoTime);
        Arrays.stream(bounds).forEach(certifier::note);
        SolveContext search =
                new SolveContext(new SharedBounds(GRAPH.order()), budget, workers, new Counters(), 1, false, scratch);
        Certifier.Certified certified = certifier.certify(bounds[bounds.length - 1], search);
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        certified.text().copyTo(bytes);
        String heading = "chi-certificate 1 - 1 23 71 vertices " + certified.bound() + " ";
        return Certificates.check(GRAPH, heading + bytes.toString(StandardCharsets.US_ASCII) + " end")
                .bound();
    }

    private LowerBound refutedBySat() {
        ProofText log = new ProofText(scratch);
        assertThat(new EmbeddedSolver(FORMULA, new Lemmas(log)).run(() -> false))
                .isInstanceOf(SatAnswer.Uncolorable.class);
        return LowerBound.of(5, "sat", new ClauseProof(FORMULA, log, "sat"));
    }

    @Test
    void aLimitFallsBackOnAnEarlierBound() throws Exception {
        LowerBound three = LowerBound.of(3, "odd-cycle");
        Budget spent = new Budget(0, new AtomicLong(Budget.UNLIMITED), () -> false);
        Budget tight = new Budget(Budget.UNLIMITED, new AtomicLong(100), () -> false);
        assertThat(certify(Budget.unlimited(), (graph, search) -> {}, three, refutedBySat()))
                .isEqualTo(5);
        assertThat(certify(spent, new CorneilGraham(), three, refutedBySat())).isEqualTo(3);
        assertThat(certify(tight, new CorneilGraham(), three, refutedBySat())).isEqualTo(3);
        assertThat(certify(spent, new CorneilGraham(), LowerBound.of(5, "thesis")))
                .isEqualTo(2);
        assertThat(certify(spent, new CorneilGraham(), LowerBound.of(1, "trivial"), LowerBound.of(5, "thesis")))
                .as("a greedy clique beats the earlier bound")
                .isEqualTo(2);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"", "0\n", "1 0\n-1 0\n0\n", "3 0\n-3 0\n", "a\u0004\0a\u0005\0a\0", "99999999999 0 d 1 0 c x"})
    void aWorthlessLogIsNotCertifiedAndTheBoundIsFoundAgain(String text) throws Exception {
        ProofText log = new ProofText(scratch);
        text.chars().forEach(log::put);
        LowerBound bound = LowerBound.of(5, "liar", new ClauseProof(FORMULA, log, "liar"));
        assertThat(certify(Budget.unlimited(), (graph, search) -> {}, bound)).isEqualTo(2);
        assertThat(certify(Budget.unlimited(), new CorneilGraham(), bound)).isEqualTo(5);
    }

    @Test
    void aFalseBoundIsAFault() {
        assertThatIllegalStateException()
                .isThrownBy(() -> certify(Budget.unlimited(), new CorneilGraham(), LowerBound.of(6, "liar")))
                .withMessageContaining("liar claims a lower bound of 6");
    }

    @Test
    void readsAProofInTextForm() throws Exception {
        Path script = Files.writeString(
                directory.resolve("solver"), "#!/bin/sh\nexec '" + Programs.find("cadical") + "' --no-binary \"$@\"\n");
        assertThat(script.toFile().setExecutable(true)).isTrue();
        ProofText log = new ProofText(scratch);
        new ExternalSolver(script).solve(FORMULA, () -> false, log);
        assertThat(certify(
                        Budget.unlimited(),
                        (graph, search) -> {},
                        LowerBound.of(5, "", new ClauseProof(FORMULA, log, ""))))
                .isEqualTo(5);
    }
}
