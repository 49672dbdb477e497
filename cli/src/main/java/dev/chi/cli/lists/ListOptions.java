package dev.chi.cli.lists;

import dev.chi.cli.console.Streams;
import dev.chi.format.ReadOptions;
import dev.chi.format.Source;
import dev.chi.internal.io.SourceRows;
import dev.chi.internal.io.cells.Doubt;
import dev.chi.internal.record.Refusal;
import java.io.File;
import java.io.IOException;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Option;
import picocli.CommandLine.TypeConversionException;

/** The colors, and the tables that say who may take them. */
public final class ListOptions {
    @Option(
            names = "--colors",
            paramLabel = "K|NAMES",
            converter = ColorNames.class,
            description = "A number, or names such as Mon-am,Mon-pm. Default: those in the lists, or else the fewest.")
    @Nullable
    Names colors;

    @Option(
            names = "--allowed",
            paramLabel = "FILE",
            description = "A table of a vertex and the only colors that it may take; one color fixes it."
                    + " FILE#SHEET picks a workbook's sheet, and FILE@1,3 the columns.")
    List<String> allowed = new ArrayList<>();

    @Option(
            names = "--forbidden",
            paramLabel = "FILE",
            description = "A table of a vertex and colors that it may not take.")
    List<String> forbidden = new ArrayList<>();

    public boolean given() {
        return colors != null || !allowed.isEmpty() || !forbidden.isEmpty();
    }

    public boolean colorsGiven() {
        return colors != null;
    }

    /** The sources of the graphs, followed by those of the tables. */
    public List<Source> besides(List<Source> graphs) {
        List<Source> all = new ArrayList<>(graphs);
        Stream.concat(allowed.stream(), forbidden.stream()).forEach(name -> all.addAll(sources(withoutColumns(name))));
        if (all.size() > graphs.size()
                && all.stream().filter(source -> source.name().equals("-")).count() > 1) {
            throw new Refusal("standard input can hold the graphs or one table, not both; name a file");
        }
        return all;
    }

    /** Reads the tables. The graphs' layout options say nothing about them, but the code page is likely to be the same. */
    public Rules rules(ReadOptions graphs, Streams streams) throws IOException {
        Charset encoding = graphs.encoding();
        ReadOptions plain = ReadOptions.defaults().withWarnings(streams::warn);
        ReadOptions options = encoding == null ? plain : plain.withEncoding(encoding);
        return new Rules(colors, tables("--allowed", allowed, options), tables("--forbidden", forbidden, options));
    }

    private static List<ListTable> tables(String option, List<String> names, ReadOptions options) throws IOException {
        List<ListTable> tables = new ArrayList<>();
        for (String given : names) {
            String name = withoutColumns(given);
            String columns = given.substring(Math.min(given.length(), name.length() + 1));
            String sheet = name.substring(fileEnd(name));
            for (Source source : sources(name)) {
                ReadOptions reading = sheet.length() > 1 ? options.withSheet(sheet.substring(1)) : options;
                try {
                    tables.add(new ListTable(source.name() + sheet, option, columns, SourceRows.read(source, reading)));
                } catch (IOException e) {
                    throw new IOException(withSheetsOf(source, String.valueOf(e.getMessage())), e);
                }
            }
        }
        return tables;
    }

    /** The reader suggests the option that picks the graph's sheet, which does not apply to a table of lists. */
    private static String withSheetsOf(Source source, String message) {
        return message.replaceAll("--sheet (?!NAME)", Matcher.quoteReplacement(Doubt.word(source.name()) + "#"));
    }

    /** An "@" starts the columns if a comma follows it, and the whole is no file. */
    private static String withoutColumns(String name) {
        int at = name.lastIndexOf('@');
        return at > 0 && name.indexOf(',', at) > 0 && !new File(name).exists() ? name.substring(0, at) : name;
    }

    private static List<Source> sources(String name) {
        return Source.expand(List.of(name.substring(0, fileEnd(name))));
    }

    /** A "#" starts the name of a sheet if what stands before it is a file, and the whole is none. */
    private static int fileEnd(String name) {
        for (int at = name.indexOf('#'); at > 0 && !new File(name).exists(); at = name.indexOf('#', at + 1)) {
            if (new File(name.substring(0, at)).isFile()) {
                return at;
            }
        }
        return name.length();
    }

    static final class ColorNames implements ITypeConverter<Names> {
        @Override
        public Names convert(String text) {
            String count = text.strip();
            if (count.matches("[-+]?[\\d.]*|[,\\s]*")) {
                if (!count.matches("0*([1-9]\\d{0,5}|1000000)")) {
                    throw new TypeConversionException(
                            "expected a number from 1 to 1000000, or names, not '" + text + "'");
                }
                return new Names(Integer.parseInt(count), null);
            }
            List<String> names = Stream.of(text.split("[,\\n]"))
                    .map(String::strip)
                    .filter(name -> !name.isEmpty())
                    .toList();
            Set<String> seen = new HashSet<>();
            for (String name : names) {
                if (!seen.add(name)) {
                    throw new TypeConversionException("the color '" + name + "' is named twice");
                }
            }
            return new Names(names.size(), names);
        }
    }
}
