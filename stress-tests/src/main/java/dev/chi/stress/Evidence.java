package dev.chi.stress;

import dev.chi.stress.races.RacyBoundControl;
import java.util.Collection;
import java.util.Locale;
import java.util.Optional;
import java.util.SortedSet;
import java.util.TreeSet;
import org.openjdk.jcstress.infra.Status;
import org.openjdk.jcstress.infra.collectors.TestResult;

/** What all runs of one jcstress test have shown. jcstress itself passes a test that it skipped or never scheduled. */
final class Evidence {
    static final String CONTROL = RacyBoundControl.class.getName();

    private static final long ENOUGH_SAMPLES = 1_000;

    private final String test;
    private final SortedSet<String> forbidden = new TreeSet<>();
    private final SortedSet<String> errors = new TreeSet<>();
    private long samples;
    private boolean timedOut;

    Evidence(String test) {
        this.test = test;
    }

    String test() {
        return test;
    }

    long samples() {
        return samples;
    }

    /** Adds one round's results, of which it takes those of its own test. */
    void add(Collection<TestResult> round) {
        timedOut = false;
        for (TestResult result : round) {
            if (!result.getName().equals(test)) {
                continue;
            }
            if (result.status() == Status.NORMAL) {
                samples += result.getTotalCount();
                forbidden.addAll(result.grading().failureMessages);
            } else if (result.status() == Status.TIMEOUT_ERROR) {
                timedOut = true;
            } else {
                errors.add(result.status() + " " + result.getMessages() + " " + result.getVmErr());
            }
        }
    }

    /** Whether more running could still change the verdict: a busy or suspended machine may be all that is wrong. */
    boolean inconclusive() {
        return errors.isEmpty() && forbidden.isEmpty() && fault().isPresent();
    }

    Optional<String> fault() {
        if (!errors.isEmpty()) {
            return Optional.of(String.join("; ", errors));
        } else if (test.equals(CONTROL)) {
            return forbidden.isEmpty() ? Optional.of("the racy bound was not caught") : Optional.empty();
        } else if (!forbidden.isEmpty()) {
            return Optional.of(String.join("; ", forbidden));
        } else if (timedOut) {
            return Optional.of("timed out");
        }
        return samples < ENOUGH_SAMPLES ? Optional.of("skipped, or too few samples") : Optional.empty();
    }

    @Override
    public String toString() {
        return String.format(
                Locale.ROOT,
                "%-28s %,15d samples  %s",
                test.substring(test.lastIndexOf('.') + 1),
                samples,
                fault().map(fault -> "FAILED: " + fault).orElse(test.equals(CONTROL) ? "caught, as it must be" : "ok"));
    }
}
