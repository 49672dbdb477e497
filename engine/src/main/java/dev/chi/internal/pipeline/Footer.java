package dev.chi.internal.pipeline;

import dev.chi.internal.record.Page;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a {@link Printer} has once all records are written, by a run or by a merge of runs.
 *
 * @param fold the sum over all records, if the job has one
 * @param attachments the files that hold the pieces of a printer that {@linkplain Printer#joinsAttachments joins} them
 * @param certificates where it then writes the certificate
 */
public record Footer(
        Account account,
        @Nullable Fold fold,
        OutputStream out,
        List<Path> attachments,
        @Nullable OutputStream certificates) {
    public void print(String text) throws IOException {
        out.write(Page.utf8(text));
    }
}
