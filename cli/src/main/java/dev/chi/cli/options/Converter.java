package dev.chi.cli.options;

import dev.chi.internal.record.Units;
import java.util.function.Function;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;

/** Lends Picocli a parser that knows nothing of it, so that a quick start without Picocli can use the same one. */
public class Converter<T> implements ITypeConverter<T> {
    private final Function<String, T> parser;

    /** The parser explains bad text in an IllegalArgumentException. */
    public Converter(Function<String, T> parser) {
        this.parser = parser;
    }

    @Override
    public T convert(String text) {
        try {
            return parser.apply(text);
        } catch (IllegalArgumentException e) {
            throw new TypeConversionException(e.getMessage());
        }
    }

    public static final class Bytes extends Converter<Long> {
        Bytes() {
            super(Units::bytes);
        }
    }

    static final class Shards extends Converter<Shard> {
        Shards() {
            super(Shard::parse);
        }
    }
}
