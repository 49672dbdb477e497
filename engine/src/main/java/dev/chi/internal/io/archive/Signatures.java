package dev.chi.internal.io.archive;

import dev.chi.internal.io.bytes.Lookahead;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Tells archives by their bytes and files by their names. It loads no library, since every input passes here. */
public final class Signatures {
    private static final int TAR_MAGIC = 257;

    private Signatures() {}

    public static boolean isZip(Lookahead in) throws IOException {
        return in.startsWith('P', 'K', 3, 4) || in.startsWith('P', 'K', 5, 6);
    }

    /** It waits on a pipe for no byte after a line end or the start of nauty's header. */
    public static boolean isTar(Lookahead in) throws IOException {
        for (int i = 0; i < TAR_MAGIC; i++) {
            int b = in.peek(i);
            if (b < 0 || b == '\n' || b == '\r' || (i == 0 && b == '>')) {
                return false;
            }
        }
        for (int i = 0; i < "ustar".length(); i++) {
            if (in.peek(TAR_MAGIC + i) != "ustar".charAt(i)) {
                return false;
            }
        }
        return in.peek(TAR_MAGIC - 1) == 0;
    }

    public static boolean isNamedArchive(String name) {
        String lower = name.toLowerCase(Locale.ROOT);
        for (String extension : new String[] {".zip", ".tar", ".tgz", ".tbz2", ".txz", ".tzst"}) {
            if (lower.endsWith(extension)) {
                return true;
            }
        }
        return lower.contains(".tar.");
    }

    /** Dot files, and what Windows, Excel and macOS leave beside the user's own files. */
    public static boolean isHidden(String name) {
        return name.startsWith(".")
                || name.startsWith("~$")
                || name.equals("__MACOSX")
                || name.equalsIgnoreCase("Thumbs.db")
                || name.equalsIgnoreCase("desktop.ini");
    }

    /** A member's path as it is shown, or null if it is hidden. */
    static @Nullable String visibleName(String path) {
        List<String> parts = Arrays.stream(path.split("[/\\\\]"))
                .filter(part -> !part.isEmpty() && !part.equals(".") && !part.equals(".."))
                .toList();
        return parts.isEmpty() || parts.stream().anyMatch(Signatures::isHidden)
                ? null
                : String.join("/", parts).replaceAll("\\p{Cc}", "?");
    }
}
