package dev.chi.internal.io.archive;

import dev.chi.internal.io.bytes.Decompression;
import dev.chi.internal.io.bytes.FileStamp;
import dev.chi.internal.io.bytes.Lookahead;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;

/**
 * An archive on disk, whose files any thread may open in any order for as long as it does not change. It stays open from
 * its first file to its last: a zip archive once, and a tar archive once for each thread, and not for each file.
 */
public final class ArchiveFile {
    private static final int MOST_IDLE = 8;

    private final Path file;
    private final FileStamp stamp;
    private final List<Member> members = new ArrayList<>();

    // Guarded by this.
    private final List<Cursor> cursors = new ArrayList<>();
    private boolean finished;

    private static final class Cursor {
        final Archive archive;
        int index = -1;
        int users;

        Cursor(Archive archive) {
            this.archive = archive;
        }
    }

    private ArchiveFile(Path file, FileStamp stamp) throws IOException {
        this.file = file;
        this.stamp = stamp;
        try (Archive archive = openArchive()) {
            boolean document = archive instanceof Zip zip && zip.isDocument();
            for (Member member; !document && (member = archive.member(members.size())) != null; ) {
                int index = members.size();
                members.add(new Member(member.name(), () -> open(index)));
            }
        }
    }

    /** The files of an archive; none if the file is no sound archive. */
    public static List<Member> list(Path file) {
        try {
            FileStamp stamp = FileStamp.of(file);
            return stamp == null ? List.of() : new ArchiveFile(file, stamp).members;
        } catch (IOException | RuntimeException | NoClassDefFoundError e) {
            // Reading it as a stream gives the members before the fault, and then the fault.
            return List.of();
        }
    }

    private Archive openArchive() throws IOException {
        InputStream stored = new FileStamp.Watched(Files.newInputStream(file), stamp);
        try {
            Lookahead raw = new Lookahead(stored);
            if (Signatures.isZip(raw)) {
                stored.close();
                return new Zip(Files.newByteChannel(file));
            }
            InputStream unpacked = Decompression.open(raw);
            return new Tar(unpacked, raw, () -> {
                unpacked.close();
                stored.close();
            });
        } catch (IOException | NoClassDefFoundError e) {
            stored.close();
            throw e;
        }
    }

    private Member.Content open(int index) throws IOException {
        stamp.check();
        Cursor cursor = take(index);
        try {
            Member.Content content = Objects.requireNonNull(cursor.archive.member(index))
                    .opener()
                    .open();
            return new Member.Content(new FileStamp.Watched(content, stamp), content, () -> {
                content.close();
                release(cursor);
            });
        } catch (IOException e) {
            release(cursor);
            throw e;
        }
    }

    private synchronized Cursor take(int index) throws IOException {
        finished = index == members.size() - 1 || (finished && index > 0);
        Cursor nearest = cursors.stream()
                .filter(cursor -> cursor.archive instanceof Zip || (cursor.users == 0 && cursor.index < index))
                .max(Comparator.comparingInt(cursor -> cursor.index))
                .orElse(null);
        if (nearest == null) {
            nearest = new Cursor(openArchive());
            cursors.add(nearest);
        }
        nearest.index = index;
        nearest.users++;
        return nearest;
    }

    private synchronized void release(Cursor used) throws IOException {
        used.users--;
        List<Cursor> idle = cursors.stream().filter(cursor -> cursor.users == 0).toList();
        for (Cursor spare : idle.subList(0, Math.max(0, idle.size() - (finished ? 0 : MOST_IDLE)))) {
            cursors.remove(spare);
            spare.archive.close();
        }
    }
}
