package dev.chi.internal.io.cells;

import dev.chi.format.InputFormat;
import dev.chi.format.ReadOptions;
import dev.chi.internal.io.bytes.BadInput;
import dev.chi.internal.io.bytes.LineInput;
import dev.chi.internal.io.bytes.Warnings;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A question that the input leaves open, with the options that give each answer. It ends as a {@link #refusal}. */
public final class Doubt extends RuntimeException {
    private static final long serialVersionUID = 1;

    /** One reading, in words and as a change of the options. */
    public record Answer(String meaning, UnaryOperator<ReadOptions> change) {
        public Answer and(Answer next) {
            return new Answer(meaning + ", and " + next.meaning, given -> next.change.apply(change.apply(given)));
        }
    }

    private final long line;
    private final transient List<Answer> answers;

    public Doubt(long line, String question, List<Answer> answers) {
        super(question, null, false, false);
        this.line = line;
        this.answers = answers;
    }

    public Doubt(long line, String question, Answer... answers) {
        this(line, question, List.of(answers));
    }

    public List<Answer> answers() {
        return answers;
    }

    /** A list with more at its end. */
    public static <T> List<T> plus(List<T> given, List<T> more) {
        return Stream.concat(given.stream(), more.stream()).toList();
    }

    /**
     * The error, on one line for the record. A note shows people the first rows, and a command for each answer.
     *
     * @param preview whole lines, each after a line feed
     */
    public BadInput refusal(LineInput input, List<Answer> offered, String preview) {
        StringBuilder note = new StringBuilder("the reading is not settled:").append(preview);
        List<String> choices = new ArrayList<>();
        List<String> given = arguments(input.name, input.options);
        for (Answer answer : offered) {
            List<String> arguments = arguments(input.name, answer.change().apply(input.options));
            String file = word(input.name.matches("-.+") ? "./" + input.name : input.name);
            note.append("\n  ").append(answer.meaning()).append(":\n    chi solve ");
            note.append(String.join(" ", plus(List.of(file), arguments)));
            choices.add(arguments.stream().filter(one -> !given.contains(one)).collect(Collectors.joining(" ")) + " ("
                    + answer.meaning() + ")");
        }
        if (!preview.isEmpty() || !offered.isEmpty()) {
            Warnings.note(input.options, input.name, note.toString());
        }
        return BadInput.fatal(
                line, getMessage() + (choices.isEmpty() ? "" : "; give " + String.join(", or ", choices)));
    }

    /** The options as the command takes them, each with its value. */
    private static List<String> arguments(String file, ReadOptions options) {
        List<String> all = new ArrayList<>();
        add(all, "--sheet", options.sheet());
        add(all, "--encoding", options.encoding());
        // A workbook's cells come with a separator that the user has not given.
        add(all, "--separator", file.matches("(?is).*\\.xls[xm]") ? null : options.separator());
        add(all, "--skip-lines", options.skipLines() > 0 ? options.skipLines() : null);
        all.add(options.transpose() ? "--transpose" : "");
        all.add(options.header() == null ? "" : options.header() ? "--header" : "--no-header");
        add(all, "--input-format", options.format() == InputFormat.AUTO ? null : options.format());
        add(all, "--columns", options.columns().isEmpty() ? null : String.join(",", options.columns()));
        options.rows().forEach(condition -> add(all, "--rows", condition));
        options.empty().forEach(value -> add(all, "--empty", value));
        options.split().forEach(separator -> add(all, "--split-cells", separator));
        all.add(options.mergeNames() ? "--merge-names" : options.keepNamesApart() ? "--no-merge-names" : "");
        all.add(options.acceptTruncated() ? "--accept-truncated" : "");
        all.removeIf(String::isEmpty);
        return all;
    }

    private static void add(List<String> all, String option, @Nullable Object value) {
        if (value != null) {
            // After "=", a value is never taken for an option or for a file of arguments.
            String text = value.toString();
            all.add(option + (text.startsWith("-") || text.startsWith("@") ? "=" : " ") + word(text));
        }
    }

    /** Text as one word of a shell's command, in which nothing is run and nothing steers the terminal. */
    public static String word(String text) {
        if (text.matches("[\\p{L}\\p{N}_+,./:=@-]++") && !text.startsWith("=")) {
            return text;
        }
        if (text.chars().noneMatch(Character::isISOControl)) {
            return "'" + text.replace("'", "'\\''") + "'";
        }
        return text.chars()
                .mapToObj(c -> Character.isISOControl(c) || c == '\'' || c == '\\'
                        ? "\\u%04x".formatted(c)
                        : String.valueOf((char) c))
                .collect(Collectors.joining("", "$'", "'"));
    }
}
