package dev.chi.internal.io.cells;

import dev.chi.format.ReadOptions;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * How the lines of a table split into cells. It is what holds for the sampled lines that are surely below any title.
 *
 * @param separator {@link #BLANKS} stands for any run of spaces and tabs, {@link #GAPS} for two or more spaces, and
 *     {@link #DIGITS} for nothing at all
 * @param link what follows the first cell of a row in place of the separator, if anything does
 * @param dress what stands around each row and is no cell, such as brackets or a closing mark, if anything does
 * @param hashNames whether names start with {@code #}, so that only "# " opens a comment
 * @param tuples whether names stand in round brackets, with separators inside
 */
public record Dialect(
        char separator, @Nullable Pattern link, @Nullable Pattern dress, boolean hashNames, boolean tuples) {
    static final char BLANKS = ' ';
    static final char GAPS = '\r';
    static final char DIGITS = '\n';

    /** The most rows that may stand above the data. */
    public static final int MOST_TITLES = 12;

    /** In order of preference: a name is likelier to hold a comma than a tab. */
    private static final String DELIMITERS = "\t;|,";

    private static final String FIRST_CELL = "^((?:\"[^\"]*+\")++|[^\",;|]+?)";
    private static final Pattern COLON = Pattern.compile(FIRST_CELL + "\\s*+(:)");
    private static final Pattern ARROW = Pattern.compile(FIRST_CELL + "\\s*+([-=]{1,2}>|\u2192)");
    private static final Pattern DASH = Pattern.compile(FIRST_CELL + "(\\s*+(?:<-{1,2}>|--)| [-\u2013\u2014] )");
    private static final Pattern QUOTED = Pattern.compile("(?<![^\\s,;|:])(?:\"[^\"]*+\"){1,99}+");
    private static final Pattern NOT_SEPARATING =
            Pattern.compile("(?m) \\{.*|\\s#\\s.*|(?<=^[\\w.]{1,99}[ \t][\\w.]{1,99}[ \t]\\d{1,9}),(?=\\d++$)|[,;]$");
    private static final Pattern NO_DELIMITER = Pattern.compile("[^,;|\t]++|;$");
    private static final Pattern DECLARATION = Pattern.compile("(?i)\"?sep=(.?)\"?[,;\t]*+");
    private static final Pattern TUPLES = Pattern.compile("\\([^()]*+\\)([\\s,;|]++)\\(");
    private static final Pattern BRACKETED = Pattern.compile("[\\[({][^\\])}]*+[\\])},;\\s]*+|[\\])};]++");
    private static final Pattern BULLET = Pattern.compile("^([-*\u2022]|\\d++[.)]) (?=\\p{L})");
    private static final Pattern CLOSING_MARK = Pattern.compile(
            "(?:(?<=[\\s,;:])(?:[^\\p{L}\\p{N}\\s,;:|\"'()\\[\\]{}]{1,3}|-1)|(?<= )(?:EOL|END|STOP)|[.!$\\\\/]{1,3})$");
    private static final Pattern HASH_NAME = Pattern.compile("[,;|\t ]\"?#[^\\s#]");
    private static final Pattern GRAPH_TITLE =
            Pattern.compile("(?is)[#%/ ]*+graph[ #_]*+\\d++\\s*+(:|[,.(] .*|[,;.]*+)");

    public static Dialect detect(Sample sample, ReadOptions options) {
        boolean hashNames = sample.lines().stream()
                .anyMatch(line -> !line.startsWith("# ")
                        && !line.matches("[\\d\\s.]++#.*")
                        && !line.contains(" # ")
                        && HASH_NAME.matcher(line).find());
        List<String> content = sample.lines().stream()
                .filter(line -> !Sample.isComment(line) || (hashNames && line.matches("#[^\\s#].*")))
                .filter(line -> !isGraphTitle(line) && !line.matches("[,;|\\s{}]*+"))
                .toList();
        boolean tuples = hasTupleNames(content);
        Pattern dress = tuples ? null : dress(content);
        List<String> lines = QUOTED.matcher(String.join("\n", content))
                .replaceAll("q")
                .lines()
                .map(line -> dress == null ? line : dress.matcher(line).replaceAll(""))
                .map(line -> tuples ? line.replaceAll("\\([^()]*+\\)", "t") : line)
                .toList();
        Matcher declared = DECLARATION.matcher(content.isEmpty() ? "" : content.get(0));
        Pattern link = isEven(lines) ? null : link(body(lines));
        Character chosen = options.separator();
        char separator = chosen != null
                ? chosen
                : declared.matches() ? (declared.group(1) + "\t").charAt(0) : separator(lines, link);
        return new Dialect(separator, chosen != null && chosen == ':' ? null : link, dress, hashNames, tuples);
    }

    /** Whether a line such as "Graph 2" starts a graph. */
    public static boolean isGraphTitle(String line) {
        return GRAPH_TITLE.matcher(line).matches();
    }

    /** Excel's first line {@code sep=;}. */
    static boolean isDeclaration(String line) {
        return DECLARATION.matcher(line).matches();
    }

    /** Whether names are tuples, as in {@code (0, 0) (0, 1)}. Commas between the tuples of a lone line make it a list. */
    public static boolean hasTupleNames(List<String> content) {
        return content.stream().allMatch(line -> line.startsWith("(") && !line.endsWith(","))
                && content.stream()
                        .map(TUPLES::matcher)
                        .anyMatch(tuples -> tuples.lookingAt()
                                && (content.size() > 1 || !tuples.group(1).contains(",")));
    }

    /** Whether the link says that several names may follow, as neighbors follow their vertex. */
    boolean labels(int cells) {
        return COLON.equals(link) || (link != null && cells > 2) || (ARROW.equals(link) && cells < 2);
    }

    /** The brackets in which Python prints rows, the bullets of a list, or what ends every row and no other cell. */
    private static @Nullable Pattern dress(List<String> content) {
        if (!content.isEmpty() && content.stream().allMatch(BRACKETED.asMatchPredicate())) {
            return Pattern.compile("^[\\[({\\s]++|(?<![\\])},;\\s])[\\])},;\\s]++$|(?<!\\w)'|'(?!\\w)");
        }
        if (content.size() > 1 && body(content).stream().allMatch(BULLET.asPredicate())) {
            return BULLET;
        }
        String last = content.size() < 2 ? "" : content.get(content.size() - 1);
        Matcher found = CLOSING_MARK.matcher(last).region(Math.max(0, last.length() - 4), last.length());
        if (!found.useTransparentBounds(true).find()) {
            return null;
        }
        String mark = found.group();
        Pattern inside = Pattern.compile(Pattern.quote(mark) + "[\\s,;:|]++\\S");
        // dreadnaut ends all rows but the last with a semicolon.
        boolean everyRow = body(content).stream()
                .allMatch(line -> (line.endsWith(mark) || (mark.equals(".") && line.endsWith(";")))
                        && !inside.matcher(line).find());
        // Under a header without it, the mark is a cell like any other.
        boolean named = content.stream()
                .anyMatch(line -> !line.endsWith(mark)
                        && !delimiters(line).isEmpty()
                        && delimiters(line).equals(delimiters(last)));
        return everyRow && !named && (body(content).size() > 1 || content.get(0).endsWith(mark))
                ? Pattern.compile(Pattern.quote(mark) + "\\s*+$")
                : null;
    }

    /** Whether a line without any link has as many delimiters as all below it, so that colons and dashes are in names. */
    private static boolean isEven(List<String> lines) {
        List<String> delimiters = lines.stream().map(Dialect::delimiters).toList();
        List<String> below = body(delimiters).stream().distinct().toList();
        int top = below.size() == 1 && !below.get(0).isEmpty() ? delimiters.indexOf(below.get(0)) : -1;
        return top >= 0
                && Stream.of(DASH, ARROW, COLON)
                        .noneMatch(link -> link.matcher(lines.get(top)).lookingAt());
    }

    private static String delimiters(String line) {
        return NO_DELIMITER.matcher(line).replaceAll("");
    }

    /** A link stands once in most rows. A time of day has none. */
    private static @Nullable Pattern link(List<String> lines) {
        for (Pattern link : List.of(DASH, ARROW, COLON)) {
            long linked = lines.stream()
                    .filter(line -> !line.matches(
                            "\\d\\d?:\\d\\d[,;\t-].*|[^:]*[ T]\\d\\d?:\\d\\d.*|\\w++://.*|[^\t]*+\t[^\t]*[^\\s]:.*"))
                    .filter(line -> {
                        Matcher found = link.matcher(line);
                        return found.lookingAt()
                                && !found.group(1).contains("{")
                                && line.indexOf(found.group(2), found.end()) < 0;
                    })
                    .count();
            if (linked == lines.size() ? linked > 0 : link.equals(COLON) && 2 * linked >= lines.size()) {
                return link;
            }
        }
        return null;
    }

    /** The delimiter that the most lines have, of those that the body has. */
    private static char separator(List<String> all, @Nullable Pattern link) {
        List<String> lines = all.stream()
                .filter(line -> link == null || link.matcher(line).lookingAt())
                .map(line -> link == null
                        ? line
                        : link.matcher(line).replaceFirst("").strip())
                .map(line -> NOT_SEPARATING.matcher(line).replaceAll(""))
                .toList();
        List<String> body = body(lines);
        char best = BLANKS;
        long most = 0;
        for (int i = 0; i < DELIMITERS.length(); i++) {
            char delimiter = DELIMITERS.charAt(i);
            long count =
                    lines.stream().filter(line -> line.indexOf(delimiter) >= 0).count();
            boolean inBody = body(all).stream().anyMatch(line -> line.endsWith(String.valueOf(delimiter)))
                    || body.stream().anyMatch(line -> line.indexOf(delimiter) >= 0)
                    || body.stream().noneMatch(line -> line.contains(" "))
                    || (link != null && !link.equals(DASH));
            if (count > most && inBody) {
                best = delimiter;
                most = count;
            }
        }
        if (best == '\t' && mixesBlanks(lines)) {
            return BLANKS;
        }
        if (best != BLANKS || body.isEmpty()) {
            return best;
        }
        if (link != null) {
            // One name follows a dash, and names with blanks before a link have them after it too.
            boolean spaced = all.stream()
                    .map(link::matcher)
                    .anyMatch(
                            found -> found.lookingAt() && found.group(1).strip().contains(" "));
            return link.equals(DASH) || (spaced && !String.join("", body).matches("[\\d\\s]*+")) ? ',' : BLANKS;
        }
        if (body.stream().allMatch(line -> line.matches("[01]++"))
                && body.stream().anyMatch(line -> line.length() > 1)) {
            return DIGITS;
        }
        if (widths(body, " {2,}+") == 1
                && widths(lines, " ++") > 1
                && body.stream().allMatch(line -> line.contains("  "))
                && body.stream().anyMatch(line -> line.matches(".*\\p{L} \\w.*"))) {
            return GAPS;
        }
        return body.stream().allMatch(line -> line.matches("\\w++-\\w++")) ? '-' : BLANKS;
    }

    /** Whether tabs only stand among spaces: the lines are numbers, or even only when both separate. */
    private static boolean mixesBlanks(List<String> lines) {
        List<String> body = body(lines);
        return body.stream().anyMatch(line -> line.matches("[\\d.\\s]*\\d \\d[\\d.\\s]*+"))
                || (widths(lines, "\\s++") == 1 && widths(lines.size() > 4 ? body : lines, "\t") > 1);
    }

    /** How many different numbers of cells a separator gives the lines. */
    private static long widths(List<String> lines, String separator) {
        Pattern pattern = Pattern.compile(separator);
        return lines.stream()
                .map(line -> pattern.split(line, -1).length)
                .distinct()
                .count();
    }

    private static List<String> body(List<String> lines) {
        return lines.subList(Math.min(lines.size() / 2, MOST_TITLES), lines.size());
    }
}
