package dev.chi.format;

import dev.chi.internal.io.archive.ArchiveFile;
import dev.chi.internal.io.archive.Member;
import dev.chi.internal.io.archive.Signatures;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Lists the files under a directory in order of name, following links except those that lead back up. */
final class DirectoryWalk {
    private final List<Source> sources;
    private final Set<Path> ancestors = new HashSet<>();

    DirectoryWalk(List<Source> sources) {
        this.sources = sources;
    }

    void visit(Path directory) {
        try {
            Path real = directory.toRealPath();
            List<Path> children = children(directory);
            if (!ancestors.add(real)) {
                return;
            }
            for (Path child : children) {
                if (Files.isDirectory(child)) {
                    visit(child);
                } else if (Signatures.isNamedArchive(String.valueOf(child.getFileName()))) {
                    visitArchive(child);
                } else {
                    sources.add(Source.within(child, child.toString(), Source.of(child)::open));
                }
            }
            ancestors.remove(real);
        } catch (AccessDeniedException e) {
            sources.add(Source.unreadable(directory.toString(), "permission denied"));
        } catch (IOException | DirectoryIteratorException e) {
            sources.add(Source.unreadable(directory.toString(), "cannot list the directory (" + e.getMessage() + ")"));
        }
    }

    /** An archive is a directory too. A file that cannot be listed as one stays a source, whose reader says why. */
    void visitArchive(Path file) {
        List<Member> members = ArchiveFile.list(file);
        if (members.isEmpty()) {
            sources.add(Source.of(file));
            return;
        }
        for (Member member : members) {
            sources.add(Source.within(file, file + "/" + member.name(), member.opener()::open));
        }
    }

    private static List<Path> children(Path directory) throws IOException {
        List<Path> children = new ArrayList<>();
        try (DirectoryStream<Path> listing = Files.newDirectoryStream(directory)) {
            for (Path child : listing) {
                if (!Signatures.isHidden(String.valueOf(child.getFileName()))) {
                    children.add(child);
                }
            }
        }
        Collections.sort(children);
        return children;
    }
}
