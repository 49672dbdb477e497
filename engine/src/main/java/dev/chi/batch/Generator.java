package dev.chi.batch;

import dev.chi.internal.pipeline.PartProcess;
import java.io.IOException;
import java.io.InputStream;
import java.util.Objects;

/**
 * A shell command that prints graphs, and can be asked for any one of its parts, as {@code geng -q 11 {r}/{n}} can.
 *
 * @param template the command, with {@code {r}} for the number of the part, from 0, and {@code {n}} for the number of parts
 */
public record Generator(String template, int parts) {
    /** Enough for a large server, and few enough that geng's work for each part hardly shows. */
    private static final int DEFAULT_PARTS = 128;

    /** @throws IllegalArgumentException if the command is blank, or its parts would all be the same */
    public Generator {
        if (template.isBlank()) {
            throw new IllegalArgumentException("the generator's command is empty");
        }
        if (parts < 1) {
            throw new IllegalArgumentException("a generator needs at least 1 part, not " + parts);
        }
        if (!template.contains("{r}") && (parts > 1 || template.contains("{n}"))) {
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
        if (template.contains("{r}") && !template.contains("{n}")) {
            throw new IllegalArgumentException(
                    "the generator's command has {r} but no {n}, so the number of parts must be given");
        }
        return new Generator(template, template.contains("{r}") ? DEFAULT_PARTS : 1);
    }

    /** The command for a part, from 0. It is the source of that part's records. */
    public String command(int part) {
        return template.replace("{r}", Integer.toString(Objects.checkIndex(part, parts)))
                .replace("{n}", Integer.toString(parts));
    }

    /**
     * Starts a part's command, and returns its output. If the command fails or is killed, the stream throws where it would
     * have ended. Closing the stream kills the command, as does the end of the JVM.
     */
    public InputStream open(int part) throws IOException {
        return new PartProcess(command(part));
    }
}
