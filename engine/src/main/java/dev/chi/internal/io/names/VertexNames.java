package dev.chi.internal.io.names;

import dev.chi.internal.io.bytes.BadInput;
import dev.chi.internal.io.bytes.LineInput;
import dev.chi.internal.io.bytes.Text;
import dev.chi.internal.io.bytes.Warnings;
import dev.chi.internal.io.cells.Rows;
import dev.chi.internal.io.words.CellValue;
import java.nio.charset.StandardCharsets;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * Numbers the names of a table in order of appearance.
 *
 * <p>Spellings that look the same are one name: they differ in encoding, in Unicode composition or in invisible padding.
 * Those that differ in letter case, spacing, zeros or a full stop are two names and a warning, unless the options merge them.
 */
public final class VertexNames {
    private static final Pattern LIST_SEPARATOR = Pattern.compile("[,;|\\n]");
    private static final Pattern SPACES = Pattern.compile("\\s++");
    private static final Pattern PADDED_NUMBER = Pattern.compile("0*+(\\d*+)(?<=\\d)(?:[.,]0++)?");

    private final LineInput input;
    private final NameIndex index = new NameIndex();
    /** By their loose form, the names that differ from it. */
    private final NameIndex loose = new NameIndex();

    private final List<String> labels = new ArrayList<>();

    public VertexNames(LineInput input) {
        this.input = input;
    }

    /** The names as they were first typed, by vertex. */
    public List<String> labels() {
        return labels;
    }

    /** The vertex of a cell, which is added if it is new. */
    public int vertex(Rows rows, int cell) {
        int from = rows.from(cell);
        int to = rows.to(cell);
        int vertex = index.get(rows.bytes(), from, to);
        return vertex >= 0 ? vertex : add(Arrays.copyOfRange(rows.bytes(), from, to), input.line);
    }

    public int vertex(String name) {
        return vertex(name, input.line);
    }

    /** Likewise for a name that stands on an earlier line. */
    public int vertex(String name, long line) {
        int vertex = index.get(utf8(name));
        return vertex >= 0 ? vertex : add(utf8(name), line);
    }

    /** The vertex of a cell that has been seen in this very spelling, or -1. */
    public int find(Rows rows, int cell) {
        return index.get(rows.bytes(), rows.from(cell), rows.to(cell));
    }

    /** Whether two lists of names would have some in common, but for their case, spacing or zeros. */
    public boolean areSpelledApart(List<String> some, List<String> others) {
        Set<String> forms = some.stream()
                .filter(name -> name.length() != 1 || !Character.isLetter(name.charAt(0)))
                .map(VertexNames::looseForm)
                .collect(Collectors.toSet());
        return others.stream().filter(name -> forms.contains(looseForm(name))).count()
                > Math.min(some.size(), others.size()) / 4;
    }

    /** Refuses a name that is only other names with punctuation between them. */
    public void refuseLists(long line, String remedy) {
        for (String name : labels) {
            boolean list =
                    name.indexOf(',') > 0 || name.indexOf(';') > 0 || name.indexOf('|') > 0 || name.indexOf('\n') > 0;
            String[] parts = list ? LIST_SEPARATOR.split(name) : new String[0];
            if (parts.length > 1 && Arrays.stream(parts).allMatch(part -> find(part) >= 0)) {
                throw new BadInput(line, BadInput.quote(name) + " has several names in one cell; " + remedy);
            }
        }
    }

    /** The vertex of a name, or -1. */
    public int find(String name) {
        int vertex = index.get(utf8(name));
        return vertex >= 0 ? vertex : index.get(utf8(identity(trim(name))));
    }

    private int add(byte[] spelling, long line) {
        String label = Text.decode(spelling, 0, spelling.length);
        if (CellValue.isPlaceholder(spelling, 0, spelling.length)) {
            input.warnings.warn(
                    Warnings.Kind.PLACEHOLDER,
                    line,
                    BadInput.quote(label) + " is read as a name; if it stands for nothing, remove it");
        }
        if (label.startsWith("#") && label.matches("#(REF!|VALUE!|NAME\\?|DIV/0!|NUM!)")) {
            throw new BadInput(
                    line, BadInput.quote(label) + " is a spreadsheet's error, not a name; correct its formula");
        }
        int vertex;
        if (isPlain(spelling)) {
            vertex = append(label);
            warnIfAlike(loose.get(spelling), label, line);
        } else {
            if (!Text.isUtf8(spelling, 0, spelling.length)) {
                input.warnings.codePage(line, label);
            }
            vertex = addUnusual(trim(label), line);
        }
        if (index.get(spelling) < 0) {
            index.put(spelling, vertex);
        }
        return vertex;
    }

    private int addUnusual(String label, long line) {
        byte[] identity = utf8(identity(label));
        int vertex = index.get(identity);
        if (vertex >= 0) {
            return vertex;
        }
        vertex = append(label);
        if (input.warnings.wants(Warnings.Kind.SIMILAR_NAMES) && !input.options.mergeNames()) {
            byte[] form = utf8(looseForm(label));
            int alike = Math.max(index.get(form), loose.get(form));
            warnIfAlike(alike, label, line);
            if (alike < 0) {
                loose.put(form, vertex);
            }
        }
        index.put(identity, vertex);
        return vertex;
    }

    private int append(String label) {
        input.limits.checkVertices(labels.size() + 1L);
        labels.add(label);
        return labels.size() - 1;
    }

    private void warnIfAlike(int other, String label, long line) {
        if (other >= 0 && input.warnings.wants(Warnings.Kind.SIMILAR_NAMES)) {
            input.warnings.warn(
                    Warnings.Kind.SIMILAR_NAMES,
                    line,
                    BadInput.quote(label) + " and " + BadInput.quote(labels.get(other))
                            + " are read as two vertices; --merge-names makes them one");
        }
    }

    /** Whether the name is certainly its own loose form. */
    private static boolean isPlain(byte[] name) {
        for (byte b : name) {
            if ((b < '0' || b > '9') && (b < 'a' || b > 'z') && b != '_' && b != '-') {
                return false;
            }
        }
        return name.length < 2 || name[0] != '0';
    }

    private String identity(String label) {
        return input.options.mergeNames()
                ? looseForm(label)
                : Normalizer.normalize(label.replace('\u00A0', ' '), Normalizer.Form.NFC);
    }

    private static String looseForm(String label) {
        String form = Normalizer.normalize(label, Normalizer.Form.NFKC).toUpperCase(Locale.ROOT);
        var number = PADDED_NUMBER.matcher(form);
        if (number.matches()) {
            return number.group(1).isEmpty() ? "0" : number.group(1);
        }
        String withoutStop = form.length() > 1 && form.endsWith(".") ? form.substring(0, form.length() - 1) : form;
        return SPACES.matcher(withoutStop.toLowerCase(Locale.ROOT)).replaceAll(" ");
    }

    private static String trim(String name) {
        int from = 0;
        int to = name.length();
        while (from < to && isInvisible(name.charAt(from))) {
            from++;
        }
        while (from < to && isInvisible(name.charAt(to - 1))) {
            to--;
        }
        return name.substring(from, to);
    }

    private static boolean isInvisible(char c) {
        return Character.isWhitespace(c) || Character.isSpaceChar(c) || Character.getType(c) == Character.FORMAT;
    }

    private static byte[] utf8(String name) {
        return name.getBytes(StandardCharsets.UTF_8);
    }
}
