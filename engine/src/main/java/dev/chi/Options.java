package dev.chi;

import com.sun.management.OperatingSystemMXBean;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Immutable settings of a {@link Solver}. Start from {@link #defaults()}; each {@code with} method makes a copy. */
public final class Options {
    private static final int MAX_THREADS = 4096;
    private static final long DEFAULT_MEMORY =
            defaultMemory(Runtime.getRuntime().maxMemory(), machineMemory());

    private final Values values;

    private Options(Values values) {
        this.values = values;
    }

    /** The auto engine on all cores, with no time limit. */
    public static Options defaults() {
        return new Options(new Values());
    }

    /** The algorithm; {@link Engine#AUTO} by default. */
    public Engine engine() {
        return values.engine;
    }

    /** Sets {@link #engine()}. */
    public Options withEngine(Engine engine) {
        return with(copy -> copy.engine = Objects.requireNonNull(engine));
    }

    /** The heuristics of the two thesis engines; {@link Preset#TUNED} by default. */
    public Preset preset() {
        return values.preset;
    }

    /** Sets {@link #preset()}. With the thesis preset, {@link Engine#AUTO} runs Corneil-Graham. */
    public Options withPreset(Preset preset) {
        return with(copy -> copy.preset = Objects.requireNonNull(preset));
    }

    /**
     * Whether edges are colored in place of vertices; false by default. Results then bound the chromatic index, and
     * their colorings number the edges from 0, by their lower end and then by their higher one.
     */
    public boolean edges() {
        return values.edges;
    }

    /** Sets {@link #edges()}. The engine then runs only on the line graphs of hard cases. */
    public Options withEdges(boolean edges) {
        return with(copy -> copy.edges = edges);
    }

    /** How many threads may work at once, an external SAT solver included; all cores by default. */
    public int threads() {
        return values.threads;
    }

    /** Sets {@link #threads()}, from 1 to 4096. */
    public Options withThreads(int threads) {
        require(threads >= 1 && threads <= MAX_THREADS, "threads must be from 1 to " + MAX_THREADS, threads);
        return with(copy -> copy.threads = threads);
    }

    /** The time for each graph, after which its result is bounded; none by default. */
    public Optional<Duration> timeLimit() {
        return Optional.ofNullable(values.timeLimit);
    }

    /** Sets {@link #timeLimit()}. */
    public Options withTimeLimit(Duration limit) {
        require(!limit.isNegative(), "the time limit must not be negative", limit);
        return with(copy -> copy.timeLimit = limit);
    }

    /**
     * The bytes of search memory, off-heap included, for all of a solver's graphs at any one time. By default it is
     * what the JVM's largest heap leaves of 90% of the machine's memory, but at least 5% of that memory, and at most the heap.
     */
    public long memoryLimit() {
        return values.memoryLimit;
    }

    /** Sets {@link #memoryLimit()}. */
    public Options withMemoryLimit(long bytes) {
        require(bytes > 0, "the memory limit must be positive", bytes);
        return with(copy -> copy.memoryLimit = bytes);
    }

    /** The seed of the randomized heuristics; 1 by default. */
    public long seed() {
        return values.seed;
    }

    /** Sets {@link #seed()}. */
    public Options withSeed(long seed) {
        return with(copy -> copy.seed = seed);
    }

    /**
     * Whether the same graph, options and number of threads always give the same result, unless a limit is reached; false by
     * default. Threads then exchange bounds at fixed points, and no SAT program is run. One thread needs only the latter.
     */
    public boolean deterministic() {
        return values.deterministic;
    }

    /** Sets {@link #deterministic()}. */
    public Options withDeterministic(boolean deterministic) {
        return with(copy -> copy.deterministic = deterministic);
    }

    /** The thesis preset's choice of pair; {@link PairChoice#SWITCH} by default. */
    public PairChoice pairChoice() {
        return values.pairChoice;
    }

    /** Sets {@link #pairChoice()}. */
    public Options withPairChoice(PairChoice choice) {
        return with(copy -> copy.pairChoice = Objects.requireNonNull(choice));
    }

    /** The thesis preset's cluster heuristic; {@link ClusterHeuristic#THRESHOLD} by default. */
    public ClusterHeuristic clusterHeuristic() {
        return values.clusterHeuristic;
    }

    /** Sets {@link #clusterHeuristic()}. */
    public Options withClusterHeuristic(ClusterHeuristic heuristic) {
        return with(copy -> copy.clusterHeuristic = Objects.requireNonNull(heuristic));
    }

    /** The thesis preset's first upper bound; {@link FirstBound#COALESCENCE} by default. */
    public FirstBound firstBound() {
        return values.firstBound;
    }

    /** Sets {@link #firstBound()}. */
    public Options withFirstBound(FirstBound bound) {
        return with(copy -> copy.firstBound = Objects.requireNonNull(bound));
    }

    /** The SAT program that the auto engine runs on hard graphs; by default none, which means the embedded library. */
    public Optional<Path> satSolver() {
        return Optional.ofNullable(values.satSolver);
    }

    /** Sets {@link #satSolver()}: CaDiCaL, Kissat, or another program with the SAT competition's input, output and proofs. */
    public Options withSatSolver(Path program) {
        return with(copy -> copy.satSolver = Objects.requireNonNull(program));
    }

    /**
     * Whether each result has a {@linkplain Result#certificate certificate} of its lower bound; false by default. Writing
     * it counts against the time and memory limits.
     */
    public boolean certificates() {
        return values.certificates;
    }

    /** Sets {@link #certificates()}. */
    public Options withCertificates(boolean certificates) {
        return with(copy -> copy.certificates = certificates);
    }

    /**
     * Whether each result has an {@linkplain Result#explanation explanation} of its lower bound; false by default. Making
     * it small may take a second, or as long again as the solve, within the time limit.
     */
    public boolean explanations() {
        return values.explanations;
    }

    /** Sets {@link #explanations()}. */
    public Options withExplanations(boolean explanations) {
        return with(copy -> copy.explanations = explanations);
    }

    /** Search memory may lie in the heap or outside it, so it must fit in the heap, and also beside a full one. */
    static long defaultMemory(long heap, long machine) {
        return Math.min(heap, Math.max(machine / 10 * 9 - heap, machine / 20));
    }

    /** The launcher passes it in MiB, since asking Java would lengthen a short run by a third. */
    private static long machineMemory() {
        long given = Long.getLong("chi.memory", 0);
        return given > 0
                ? given << 20
                : ((OperatingSystemMXBean) ManagementFactory.getOperatingSystemMXBean()).getTotalMemorySize();
    }

    private Options with(Consumer<Values> change) {
        Values copy = values.clone();
        change.accept(copy);
        return new Options(copy);
    }

    private static void require(boolean condition, String rule, Object value) {
        if (!condition) {
            throw new IllegalArgumentException(rule + ", not " + value);
        }
    }

    /** Changed only before it reaches an Options, whose final field then publishes it. */
    private static final class Values implements Cloneable {
        Engine engine = Engine.AUTO;
        Preset preset = Preset.TUNED;
        boolean edges;
        boolean deterministic;
        boolean certificates;
        boolean explanations;
        int threads = Runtime.getRuntime().availableProcessors();

        @Nullable
        Duration timeLimit;

        long memoryLimit = DEFAULT_MEMORY;
        long seed = 1;
        PairChoice pairChoice = PairChoice.SWITCH;
        ClusterHeuristic clusterHeuristic = ClusterHeuristic.THRESHOLD;
        FirstBound firstBound = FirstBound.COALESCENCE;

        @Nullable
        Path satSolver;

        @Override
        public Values clone() {
            try {
                return (Values) super.clone();
            } catch (CloneNotSupportedException e) {
                throw new AssertionError(e);
            }
        }
    }
}
