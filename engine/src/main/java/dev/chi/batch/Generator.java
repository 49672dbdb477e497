package dev.chi.batch;

import dev.chi.internal.process.CommandOutput;
import java.io.IOException;
import java.io.InputStream;
import java.util.Objects;
import java.util.regex.Pattern;

/**
 * A shell command that prints graphs, and can be asked for any one of its parts, as {@code geng -q 11 {r}/{n}} can.
 *
 * @param template the command, with {@code {r}} for the number of the part, from 0, and {@code {n}} for the number of parts.
 *     After a dollar sign, these are the shell's variables, and stay as they are
 */
public record Generator(String template, int parts) {
    /** Enough for a large server, and few enough that geng's work for each part hardly shows. */
    private static final int DEFAULT_PARTS = 128;

    private static final Pattern PART = Pattern.compile("(?<!\\$)\\{r}");
    private static final Pattern PARTS = Pattern.compile("(?<!\\$)\\{n}");

    /** @throws IllegalArgumentException if the command is blank, or its parts would all be the same */
    public Generator {
        if (template.isBlank()) {
            throw new IllegalArgumentException("the generator's command is empty");
        }
        if (parts < 1) {
            throw new IllegalArgumentException("a generator needs at least 1 part, not " + parts);
        }
        if (!PART.matcher(template).find()
                && (parts > 1 || PARTS.matcher(template).find())) {
            throw new IllegalArgumentException("the generator's command has no {r}, so every part would be the same;"
                    + " write it as in 'geng -q 11 {r}/{n}'");
        }
    }

    /**
     * A generator with the default number of parts, which is the same on every machine: 128, or 1 without {@code {r}}.
     *
     * @throws IllegalArgumentException also if the command has {@code {r}} but no {@code {n}}, since it may then expect
     *     another number, and graphs would be missing or repeated
     */
    public static Generator of(String template) {
        if (PART.matcher(template).find() && !PARTS.matcher(template).find()) {
            throw new IllegalArgumentException(
                    "the generator's command has {r} but no {n}, so the number of parts must be given");
        }
        return new Generator(template, PART.matcher(template).find() ? DEFAULT_PARTS : 1);
    }

    /** The command for a part, from 0. It is the source of that part's records. */
    public String command(int part) {
        String numbered = PART.matcher(template).replaceAll(Integer.toString(Objects.checkIndex(part, parts)));
        return PARTS.matcher(numbered).replaceAll(Integer.toString(parts));
    }

    /**
     * Starts a part's command, and returns its output. If the command fails or is killed, the stream throws where it would
     * have ended. Closing the stream kills the command, as does the end of the JVM.
     */
    public InputStream open(int part) throws IOException {
        return new CommandOutput(command(part));
    }
}
