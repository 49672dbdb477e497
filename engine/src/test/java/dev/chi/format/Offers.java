package dev.chi.format;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Runs the commands that a refusal offers. */
final class Offers {
    private static final String START = "    chi solve in ";
    private static final Pattern WORD = Pattern.compile("('[^']*'|\\\\'|[^ '])+");

    private Offers() {}

    /** What each offered command reads. */
    static List<Reading> tried(String text) {
        return Reading.of(text)
                .note()
                .lines()
                .filter(line -> line.startsWith(START))
                .map(line -> Reading.of(text, options(line.substring(START.length()))))
                .toList();
    }

    static ReadOptions options(String line) {
        ReadOptions options = ReadOptions.defaults();
        List<String> all = new ArrayList<>();
        for (MatchResult word :
                WORD.matcher(line.replace("--empty=", "--empty ")).results().toList()) {
            all.add(word.group().replaceAll("\\\\(')|'", "$1"));
        }
        for (Iterator<String> words = all.iterator(); words.hasNext(); ) {
            String option = words.next();
            options = switch (option) {
                case "--header", "--no-header" -> options.withHeader(option.equals("--header"));
                case "--merge-names", "--no-merge-names" -> options.withMergeNames(option.equals("--merge-names"));
                case "--transpose" -> options.withTranspose(true);
                case "--accept-truncated" -> options.withAcceptTruncated(true);
                case "--rows" -> options.withRows(plus(options.rows(), words.next()));
                case "--empty" -> options.withEmpty(plus(options.empty(), words.next()));
                case "--split-cells" -> options.withSplit(plus(options.split(), words.next()));
                case "--input-format" ->
                    options.withFormat(InputFormat.valueOf(
                            words.next().toUpperCase(Locale.ROOT).replace('-', '_')));
                case "--columns" -> {
                    String[] sides = words.next().split(",", -1);
                    yield sides.length == 1 ? options.withColumns(sides[0]) : options.withColumns(sides[0], sides[1]);
                }
                default -> throw new AssertionError(option);
            };
        }
        return options;
    }

    private static List<String> plus(List<String> given, String more) {
        return Stream.concat(given.stream(), Stream.of(more)).toList();
    }
}
