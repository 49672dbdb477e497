package dev.chi.format;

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
                } else {
                    sources.add(Source.of(child));
                }
            }
            ancestors.remove(real);
        } catch (AccessDeniedException e) {
            sources.add(Source.unreadable(directory.toString(), "permission denied"));
        } catch (IOException | DirectoryIteratorException e) {
            sources.add(Source.unreadable(directory.toString(), "cannot list the directory (" + e.getMessage() + ")"));
        }
    }

    private static List<Path> children(Path directory) throws IOException {
        List<Path> children = new ArrayList<>();
        try (DirectoryStream<Path> listing = Files.newDirectoryStream(directory)) {
            for (Path child : listing) {
                if (!isHidden(String.valueOf(child.getFileName()))) {
                    children.add(child);
                }
            }
        }
        Collections.sort(children);
        return children;
    }

    /** Dot files, and what Windows, Excel and macOS leave beside the user's own files. */
    private static boolean isHidden(String name) {
        return name.startsWith(".")
                || name.startsWith("~$")
                || name.equals("__MACOSX")
                || name.equalsIgnoreCase("Thumbs.db")
                || name.equalsIgnoreCase("desktop.ini");
    }
}
