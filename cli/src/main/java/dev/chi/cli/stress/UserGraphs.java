package dev.chi.cli.stress;

import dev.chi.Options;
import dev.chi.Result;
import dev.chi.Solver;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Consumer;

/**
 * The graphs of a user's files. When one is first drawn it is solved on one thread, and what is then known of it is only
 * what can be checked: the colors of a proper coloring, and the bound of a certificate that the checker accepts.
 */
final class UserGraphs implements Specimens {
    private final List<Specimen> specimens = new ArrayList<>();
    private final BitSet solved = new BitSet();
    private final Options options;

    /** @throws IOException naming the file, the line and the cause, for a bad record */
    UserGraphs(List<String> inputs, Duration limit, Consumer<String> warnings) throws IOException {
        options = Options.defaults().withThreads(1).withTimeLimit(limit).withCertificates(true);
        GraphFiles.read(inputs, warnings)
                .forEach(named -> specimens.add(new Specimen(
                        named.graph(), 1, named.graph().order(), named.graph().order(), named.name())));
    }

    @Override
    public Specimen draw(Contender contender, SplittableRandom random) {
        int index = random.nextInt(specimens.size());
        if (!solved.get(index)) {
            specimens.set(index, solve(specimens.get(index)));
            solved.set(index);
        }
        return specimens.get(index);
    }

    private Specimen solve(Specimen unknown) {
        try (Solver solver = new Solver(options)) {
            Result result = solver.solve(unknown.graph());
            unknown.checkColoring(result.coloring(), result.upper());
            int low = unknown.checkCertificate(result.certificate().orElseThrow());
            return new Specimen(unknown.graph(), low, result.upper(), unknown.core(), unknown.origin());
        } catch (Fault fault) {
            throw new Fault(unknown.origin() + ", on one thread: " + fault.getMessage());
        }
    }
}
