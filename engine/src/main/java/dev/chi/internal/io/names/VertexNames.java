package dev.chi.internal.io.names;

import dev.chi.internal.io.bytes.BadInput;
import dev.chi.internal.io.bytes.LineInput;
import dev.chi.internal.io.cells.Doubt;
import dev.chi.internal.io.cells.Doubt.Answer;
import dev.chi.internal.io.cells.Grid;
import dev.chi.internal.io.words.NameIndex;
import java.nio.charset.StandardCharsets;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Numbers names in order of appearance. Those that differ only in letter case, spacing, zeros or a final full stop are a
 * {@link Doubt}, unless the options merge them or keep them apart.
 */
public final class VertexNames {
    private static final Pattern SPACES = Pattern.compile("\\s++");
    private static final Pattern PADDED_NUMBER = Pattern.compile("0*+(\\d*+)(?<=\\d)(?:[.,]0++)?");

    private final LineInput input;
    private final NameIndex vertices = new NameIndex();
    private final List<String> labels = new ArrayList<>();

    public VertexNames(LineInput input) {
        this.input = input;
    }

    /** The names as they were first typed, by vertex. */
    public List<String> labels() {
        return labels;
    }

    /** The vertex of a name, which is added if it is new. */
    public int vertex(String name) {
        return vertex(name, input.line);
    }

    /** Likewise for a name that stands on an earlier line. */
    public int vertex(String typed, long line) {
        String name = Grid.trim(typed);
        byte[] key = (input.options.keepNamesApart() ? Grid.exact(name) : loose(name)).getBytes(StandardCharsets.UTF_8);
        int known = vertices.get(key);
        if (known < 0) {
            input.limits.checkVertices(labels.size() + 1L);
            vertices.put(key, labels.size());
            labels.add(name);
            return labels.size() - 1;
        }
        String first = labels.get(known);
        if (!first.equals(name)
                && !input.options.mergeNames()
                && !Grid.exact(first).equals(Grid.exact(name))) {
            throw new Doubt(
                    line,
                    BadInput.quote(name) + " and " + BadInput.quote(first) + " differ only in case, spacing or zeros",
                    new Answer("such names are one", options -> options.withMergeNames(true)),
                    new Answer("such names are two", options -> options.withMergeNames(false)));
        }
        return known;
    }

    /** Equal for names that differ only in case, spacing, zeros or a final full stop. */
    public static String loose(String name) {
        if (isPlain(name)) {
            return name.toLowerCase(Locale.ROOT);
        }
        String form = Normalizer.normalize(name, Normalizer.Form.NFKC).toUpperCase(Locale.ROOT);
        Matcher number = PADDED_NUMBER.matcher(form);
        if (number.matches()) {
            return number.group(1).isEmpty() ? "0" : number.group(1);
        }
        String withoutStop = form.length() > 1 && form.endsWith(".") ? form.substring(0, form.length() - 1) : form;
        return SPACES.matcher(withoutStop.toLowerCase(Locale.ROOT)).replaceAll(" ");
    }

    /** Whether only its case can set the name apart from its loose form. */
    private static boolean isPlain(String name) {
        for (int i = 0; i < name.length(); i++) {
            char c = name.charAt(i);
            boolean gap = c == ' ' && i > 0 && name.charAt(i - 1) != ' ';
            if ((c <= ' ' && !gap) || c > '~' || c == '.' || c == ',' || (c == '0' && i == 0)) {
                return false;
            }
        }
        return true;
    }
}
