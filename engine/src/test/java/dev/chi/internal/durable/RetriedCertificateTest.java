package dev.chi.internal.durable;

import static org.assertj.core.api.Assertions.assertThat;

import dev.chi.Options;
import dev.chi.format.Entry;
import dev.chi.graph.Families;
import dev.chi.graph.Graph;
import dev.chi.internal.io.bytes.Block;
import dev.chi.internal.io.bytes.EntryBlock;
import dev.chi.internal.pipeline.Attachment;
import dev.chi.internal.pipeline.Ending;
import dev.chi.internal.pipeline.Inputs;
import dev.chi.internal.pipeline.Job;
import dev.chi.internal.pipeline.Plan;
import dev.chi.internal.pipeline.Printer;
import dev.chi.internal.pipeline.Reply;
import dev.chi.internal.pipeline.Solving;
import dev.chi.internal.record.Page;
import dev.chi.internal.search.Coloring;
import dev.chi.internal.search.SharedBounds;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RetriedCertificateTest {
    @TempDir
    Path directory;

    /** Leaves every graph open, with a coloring of so many colors and a certificate of that bound. */
    private record Scripted(int colors, int bound) implements Job<Reply> {
        @Override
        public Reply newReply() {
            return new Reply() {
                @Override
                protected int proven() {
                    return bound;
                }

                @Override
                public Attachment attachment() {
                    return Attachment.of(8, out -> out.write(Page.utf8(index() + " needs " + bound + "\n")), () -> {});
                }
            };
        }

        @Override
        public void answer(Reply reply, Graph graph, Solving solving) {
            SharedBounds bounds = new SharedBounds(graph.order());
            solving.remember(graph, bounds);
            bounds.offer(
                    new Coloring(IntStream.range(0, 30).map(v -> v % colors).toArray(), "test"));
            reply.end(Ending.BOUNDED);
        }
    }

    @Test
    void aRetryKeepsTheCertificateThatProvesMore() throws IOException {
        assertRetry(15, 10, 10);
        assertRetry(14, 9, 10);
        assertRetry(13, 8, 10);
        assertRetry(12, 11, 11);
    }

    private void assertRetry(int colors, int bound, int kept) throws IOException {
        Path output = directory.resolve("out");
        Path proofs = directory.resolve("proofs");
        Entry.Parsed entry = new Entry.Parsed(0, Families.cycle(30), null, null);
        List<Block> blocks = List.of(new EntryBlock(entry), new EntryBlock(entry));
        blocks.get(0).placeInSource("g", 1);
        blocks.get(1).placeInSource("g", 2);
        Printer<Reply> printer = (reply, page) -> page.put(reply.certified() + ".." + colors + "\n");
        Plan plan = new Plan(Options.defaults());
        new Run<>(new Scripted(colors, bound), printer, plan, Inputs.of(blocks, false), message -> {})
                .toFile(new Run.Saving(
                        output, proofs, new RunIdentity("solve", "g"), List.of(), Run.Start.RETRY, true));
        assertThat(output).hasContent((kept + ".." + colors + "\n").repeat(2));
        assertThat(proofs).hasContent("1 needs " + kept + "\n2 needs " + kept + "\n");
    }
}
