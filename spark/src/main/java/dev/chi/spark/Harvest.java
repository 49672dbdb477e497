package dev.chi.spark;

import dev.chi.internal.pipeline.Account;
import dev.chi.internal.pipeline.Ending;
import dev.chi.internal.pipeline.Fold;
import dev.chi.internal.pipeline.Footer;
import dev.chi.internal.pipeline.Job;
import dev.chi.internal.pipeline.Printer;
import dev.chi.internal.pipeline.Reply;
import dev.chi.internal.pipeline.Tally;
import dev.chi.internal.record.Page;
import java.io.ByteArrayInputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;

/** What a task, or several, tell the driver. Survivors of the first pass have no part in the tally. */
final class Harvest implements Serializable {
    private static final long serialVersionUID = 1;
    private static final int NOTES_SHOWN = 20;

    /** Pieces for the job's fold. */
    final ArrayList<byte[]> folded = new ArrayList<>();

    final ArrayList<Note> notes = new ArrayList<>();
    transient Tally tally = new Tally();

    /** A line for standard error, whose numbers count from the start of the split that is number {@code input}. */
    record Note(int input, String text) implements Serializable {}

    void note(List<Note> more) {
        more.stream().limit(NOTES_SHOWN - notes.size()).forEach(notes::add);
    }

    void add(Harvest other) {
        tally.add(other.tally);
        folded.addAll(other.folded);
        note(other.notes);
    }

    /** How many graphs have their answers, which are optimal if all are chromatic numbers. */
    String answered() {
        return tally.answered() + (tally.of(Ending.DECIDED) == 0 ? " optimal" : " answered");
    }

    /** Takes the records that ended so out of the tally. */
    void forget(Ending ending) {
        tally.add(ending, -tally.of(ending));
    }

    void addTo(Fold fold) throws IOException {
        for (byte[] pieces : folded) {
            fold.add(new DataInputStream(new ByteArrayInputStream(pieces)));
        }
    }

    /** What the printer gives for the sum of the job's tasks. */
    <R extends Reply> String footer(Job<R> job, Printer<R> printer) throws IOException {
        try (Fold fold = job.newFold()) {
            if (fold != null) {
                addTo(fold);
            }
            Page text = new Page();
            printer.footer(new Footer(Account.of(tally), fold, text, List.of(), null));
            return text.toString();
        }
    }

    private void writeObject(ObjectOutputStream out) throws IOException {
        out.defaultWriteObject();
        tally.writeTo(out);
    }

    private void readObject(ObjectInputStream in) throws IOException, ClassNotFoundException {
        in.defaultReadObject();
        tally = Tally.readFrom(in);
    }
}
