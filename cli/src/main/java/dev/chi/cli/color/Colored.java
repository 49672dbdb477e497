package dev.chi.cli.color;

import dev.chi.Assignment;
import dev.chi.Certificate;
import dev.chi.Clash;
import dev.chi.cli.lists.Names;
import dev.chi.cli.lists.Terms;
import dev.chi.graph.Graph;
import dev.chi.internal.pipeline.Attachment;
import dev.chi.internal.pipeline.Ending;
import dev.chi.internal.pipeline.Reply;
import dev.chi.internal.record.Spelling;
import java.util.Arrays;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What became of one graph that was to be colored. But for its status and its message, it must be no error. */
public final class Colored extends Reply {
    private final boolean certifies;
    private @Nullable Graph graph;
    private @Nullable Terms terms;
    private @Nullable Assignment answer;

    /** With {@code certifies}, a certificate is wanted of it. */
    Colored(boolean certifies) {
        this.certifies = certifies;
    }

    void set(Graph colored, Terms asked, Assignment found) {
        graph = colored;
        terms = asked;
        answer = found;
        end(
                switch (found.feasibility()) {
                    case COLORED -> Ending.DECIDED;
                    case IMPOSSIBLE -> Ending.IMPOSSIBLE;
                    case UNKNOWN -> Ending.BOUNDED;
                });
    }

    Graph subject() {
        return Objects.requireNonNull(graph);
    }

    Terms terms() {
        return Objects.requireNonNull(terms);
    }

    Assignment answer() {
        return Objects.requireNonNull(answer);
    }

    String status() {
        return failed() ? "error" : Spelling.of(answer().feasibility());
    }

    /** The error, or why there is no coloring. */
    @Nullable
    String message() {
        return failed()
                ? error()
                : answer().clash()
                        .map(clash -> new Reason(this, clash).sentence())
                        .orElse(null);
    }

    /** Whether the fewest colors were wanted, and are not proven. */
    boolean unproven() {
        return terms().colors() == null && !answered();
    }

    Names vertices() {
        return terms().vertices();
    }

    Names colors() {
        Names named = terms().colors();
        return named != null ? named : new Names(answer().colors(), null);
    }

    /** The colors, from 1, that some vertex of the clash may take. */
    int[] usable(Clash clash) {
        return terms().usable(answer().colors(), clash.vertices(), Set.copyOf(clash.constrained()));
    }

    /** The number of vertices of each color, which is 0 for all if there is no coloring. */
    int[] sizes() {
        int[] sizes = new int[answer().colors()];
        answer().coloring().ifPresent(coloring -> Arrays.stream(coloring).forEach(color -> sizes[color - 1]++));
        return sizes;
    }

    @Override
    protected int proven() {
        return answer == null || terms().colors() != null
                ? -1
                : answer.certificate().map(Certificate::bound).orElse(-1);
    }

    @Override
    public boolean uncertified() {
        if (!certifies || answer == null) {
            return false;
        }
        int claimed = answer.clash()
                .map(clash -> usable(clash).length + 1)
                .orElse(terms().colors() == null ? answer.lower() : 0);
        return Math.max(
                        certified(),
                        answer.certificate().map(Certificate::bound).orElse(0))
                < claimed;
    }

    @Override
    public @Nullable Attachment attachment() {
        return answer == null
                ? null
                : answer.certificate()
                        .map(certificate -> Attachment.of(certificate, source(), index()))
                        .orElse(null);
    }
}
