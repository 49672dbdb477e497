package dev.chi.cli.report;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Locale;

/** The data of a chart, which report.js draws. A category axis makes it a bar chart. */
public record Chart(Axis x, Axis y, List<Series> series) {
    private static final MathContext DIGITS = new MathContext(6);

    /** How an axis is divided and labelled. */
    public enum Scale {
        CATEGORY,
        COUNT,
        INTEGER,
        RATIO,
        /** Logarithmic. */
        SECONDS,
        /** Logarithmic, with percentile p given as 1 / (1 - p). */
        PERCENTILE
    }

    /** How the points of a series are joined. */
    public enum Shape {
        LINE,
        STEPS,
        MARKS
    }

    public record Axis(String label, Scale scale) {}

    /** A bar is drawn from {@code low} to {@code high}, if they differ. */
    public record Point(double x, double y, double low, double high) {
        public Point(double x, double y) {
            this(x, y, y, y);
        }
    }

    /** Both count from 0 through the page's colors and dash patterns. */
    public record Pen(int color, int dash) {
        public static final Pen FIRST = new Pen(0, 0);

        /** Thin and gray, for a line to compare with. */
        public static final Pen GUIDE = new Pen(-1, 1);
    }

    public record Series(String name, Pen pen, Shape shape, List<Point> points) {}

    boolean isEmpty() {
        return series.stream().allMatch(one -> one.points().isEmpty());
    }

    String json() {
        StringWriter text = new StringWriter();
        try (JsonGenerator json = new JsonFactory().createGenerator(text)) {
            json.writeStartObject();
            write(json, "x", x);
            write(json, "y", y);
            json.writeArrayFieldStart("series");
            for (Series one : series) {
                write(json, one);
            }
            json.writeEndArray();
            json.writeEndObject();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return text.toString();
    }

    private static void write(JsonGenerator json, String name, Axis axis) throws IOException {
        json.writeObjectFieldStart(name);
        json.writeStringField("label", axis.label());
        json.writeStringField("scale", axis.scale().name().toLowerCase(Locale.ROOT));
        json.writeEndObject();
    }

    private static void write(JsonGenerator json, Series series) throws IOException {
        json.writeStartObject();
        json.writeStringField("name", series.name());
        json.writeNumberField("color", series.pen().color());
        json.writeNumberField("dash", series.pen().dash());
        json.writeStringField("shape", series.shape().name().toLowerCase(Locale.ROOT));
        json.writeArrayFieldStart("points");
        for (Point point : series.points()) {
            json.writeStartArray();
            json.writeNumber(rounded(point.x()));
            json.writeNumber(rounded(point.y()));
            if (point.low() < point.high()) {
                json.writeNumber(rounded(point.low()));
                json.writeNumber(rounded(point.high()));
            }
            json.writeEndArray();
        }
        json.writeEndArray();
        json.writeEndObject();
    }

    /** A count keeps all its digits. */
    private static BigDecimal rounded(double value) {
        return value == Math.rint(value) ? BigDecimal.valueOf((long) value) : new BigDecimal(value, DIGITS);
    }
}
