package dev.chi.cli.polynomial;

import dev.chi.ChromaticPolynomial;
import dev.chi.cli.text.Quoting;
import dev.chi.cli.text.ResultFormat;
import dev.chi.graph.Graph;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.StringJoiner;
import java.util.function.IntFunction;

/**
 * Formats the records of {@code chi polynomial}.
 *
 * @param points the values of x at which to evaluate
 */
record PolynomialText(ResultFormat format, List<BigInteger> points) {
    String header() {
        if (format != ResultFormat.CSV) {
            return "";
        }
        StringBuilder header = new StringBuilder("source,index,n,m,status,chi,powers,falling_factorials");
        points.forEach(x -> header.append(",at_").append(x));
        return header + ",message\n";
    }

    String of(PolynomialRecord record) {
        return switch (format) {
            case TABLE -> readable(record);
            case CSV -> csv(record);
            case JSONL -> json(record);
        };
    }

    private String readable(PolynomialRecord record) {
        Graph graph = record.graph();
        ChromaticPolynomial polynomial = record.polynomial();
        StringBuilder text = new StringBuilder(Quoting.plain(record.source()) + " #" + record.index());
        if (graph != null) {
            text.append("  n=" + graph.order() + " m=" + graph.size());
        }
        if (polynomial == null) {
            return text + "  " + record.status() + ": " + Quoting.plain(record.message()) + "\n";
        }
        text.append(" chi=" + polynomial.chromaticNumber());
        text.append("\n  P(x) = " + sum(polynomial.powers(), i -> i == 1 ? "x" : "x^" + i));
        text.append("\n       = " + sum(polynomial.fallingFactorials(), i -> "(x)_" + i));
        points.forEach(x -> text.append("\n  P(" + x + ") = " + polynomial.at(x)));
        return text + "\n";
    }

    /** The terms from the highest down. The leading coefficient of a chromatic polynomial is 1. */
    private static String sum(List<BigInteger> coefficients, IntFunction<String> basis) {
        StringBuilder sum = new StringBuilder();
        for (int i = coefficients.size() - 1; i >= 0; i--) {
            BigInteger size = coefficients.get(i).abs();
            if (size.signum() != 0) {
                sum.append(sum.isEmpty() ? "" : coefficients.get(i).signum() < 0 ? " - " : " + ");
                sum.append(i > 0 && size.equals(BigInteger.ONE) ? "" : size).append(i > 0 ? basis.apply(i) : "");
            }
        }
        return sum.toString();
    }

    private String csv(PolynomialRecord record) {
        Graph graph = record.graph();
        ChromaticPolynomial polynomial = record.polynomial();
        List<String> cells = new ArrayList<>(List.of(Quoting.csv(record.source()), "" + record.index()));
        cells.add(graph == null ? "," : graph.order() + "," + graph.size());
        cells.add(record.status());
        if (polynomial == null) {
            cells.addAll(Collections.nCopies(3 + points.size(), ""));
        } else {
            cells.add("" + polynomial.chromaticNumber());
            cells.add(String.join(" ", digits(polynomial.powers())));
            cells.add(String.join(" ", digits(polynomial.fallingFactorials())));
            points.forEach(x -> cells.add(polynomial.at(x).toString()));
        }
        cells.add(Quoting.csvMessage(record.message()));
        return String.join(",", cells) + "\n";
    }

    /** Big integers are strings, because many JSON readers would round them. */
    private String json(PolynomialRecord record) {
        Graph graph = record.graph();
        ChromaticPolynomial polynomial = record.polynomial();
        StringJoiner object = new StringJoiner(",", "{", "}\n");
        object.add("\"source\":" + Quoting.json(record.source())).add("\"index\":" + record.index());
        object.add(graph == null ? "\"n\":null,\"m\":null" : "\"n\":" + graph.order() + ",\"m\":" + graph.size());
        object.add("\"status\":" + Quoting.json(record.status()));
        if (polynomial == null) {
            return object.add("\"chi\":null,\"message\":" + Quoting.json(record.message()))
                    .toString();
        }
        object.add("\"chi\":" + polynomial.chromaticNumber());
        object.add("\"powers\":" + Quoting.json(digits(polynomial.powers())));
        object.add("\"falling_factorials\":" + Quoting.json(digits(polynomial.fallingFactorials())));
        points.forEach(x -> object.add("\"at_" + x + "\":\"" + polynomial.at(x) + "\""));
        return object.toString();
    }

    private static List<String> digits(List<BigInteger> numbers) {
        return numbers.stream().map(BigInteger::toString).toList();
    }
}
