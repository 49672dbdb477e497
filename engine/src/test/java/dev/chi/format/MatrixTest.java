package dev.chi.format;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class MatrixTest {
    private static final String BANNER = "%%MatrixMarket matrix ";

    @ParameterizedTest
    @ValueSource(
            strings = {
                "0 1 0/1 0 1/0 1 0",
                "0, 1, 0, //1, 0, 1, //0, 1, 0, ",
                "3/0 1 0/1 0 1/0 1 0",
                "My matrix/0;1;0/1;0;1/0;1;0",
                "0 1 0/0 0 1/0 0 0",
                "1 1 0/1 1 1/0 1 1",
                "0 5 0/5 0 2.5/0 2.5 0",
                "0.0e+00 1.0e+00 0.0e+00/1.0e+00 0.0e+00 1.0e+00/0.0e+00 1.0e+00 0.0e+00",
                "[[0 1 0]/ [1 0 1]/ [0 1 0]]",
                "[[0, 1, 0],/ [1, 0, 1],/ [0, 1, 0]]",
                "Graph 1, order 3./010/101/010",
                "FALSE,TRUE,FALSE/TRUE,FALSE,TRUE/FALSE,TRUE,FALSE",
                ",0,1,0/,1,0,1/,0,1,0",
                ",1,2,3/1,0,1,0/2,1,0,1/3,0,1,0",
                "node,1,2,3/1,0,1,0/2,1,0,1/3,0,1,0",
                "  1 2 3/1 0 1 0/2 1 0 1/3 0 1 0",
                "1,2,3/0,1,0/1,0,1/0,1,0",
                BANNER + "coordinate pattern symmetric/% note/3 3 2/2 1/3 2",
                BANNER + "coordinate real general/3 3 5/1 2 -1.5/2 1 1e3/3 2 1/1 3 0.0/2 2 4",
                "%%MATRIXMARKET MATRIX COORDINATE COMPLEX HERMITIAN//3 3 2/2 1 0 1/3 2 1 0",
                BANNER + "array integer general/3 3/0/1/0/1/0/1/0/1/0",
                BANNER + "array integer symmetric/3 3/0/1/0/0/1/0",
                BANNER + "array real skew/3 3/1/0/-1",
                BANNER + "array real skew-symmetric/3 3/1/0/-1"
            })
    void layoutsReadAlike(String text) {
        assertThat(Reading.of(text.replace('/', '\n')).edges()).isEqualTo("1-2 2-3");
    }

    @Test
    void theFirstNamedRowIsJudgedAsTheOthersAre() {
        assertThat(Reading.of(",a,b,c\na,#DIV/0!,1,1\nb,1,0,0\nc,1,0,0\n").edges())
                .isEqualTo("a-b a-c");
        assertThat(Reading.of(",a,b,c\na,0,#REF!,1\nb,1,0,0\nc,1,0,0\n").errors())
                .contains("in:2:", "#REF!");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                ",a,b,c/a,0,1,0/b,1,0,1/c,0,1,0",
                "Exam;a;b;c/c;0;1;0/a;0;1;0/b;1;0;1",
                "Clashes,,,/,,,/,a,b,c/a,-,x,/b,X,-,x/c,,x,NA",
                ",a,b,c/a,,1,/b,,,1/c,,,",
                "a b c/a 0 1 0/b 1 0 1/c 0 1 0",
                "a,b,c/0,1,0/1,0,1/0,1,0",
                "a,0,1,0/b,1,0,1/c,0,1,0",
                ",a,b,c/1,0,1,0/2,1,0,1/3,0,1,0",
                "a b c/1 0 1 0/2 1 0 1/3 0 1 0",
                ",a,b,c/a,0/b,1,0/c,0,1,0",
                ",a,b,c/a,,Y,N/b,Y,,Y/c,N,Y,",
                ",a,b,c,Total/a,0,1,0,1/b,1,0,1,2/c,0,1,0,1/Total,1,2,1,4",
                ",,a,b,c/,a,0,1,0/,b,1,0,1/,c,0,1,0"
            })
    void namedLayoutsReadAlike(String text) {
        assertThat(Reading.of(text.replace('/', '\n')).edges()).isEqualTo("a-b b-c");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "0 1 0 0 1/1 0 1 0 0/0 1 0 1 0 | truncated, not square",
                ",a,b,c,d/a,0,1,?,0/b,1,0,1,0/c,0,1,0,0/d,0,0,0,0 | in:2: \"?\" may stand for nothing",
                "0 1 0/1 0/0 1 0 | in:2: expected 3 entries",
                "0 1 0/1 0 1/0 1 0/1 1 0 | truncated, not square",
                ",a,b,c/a,0,1,0/b,1,0,1/d,0,1,0             | has no partner",
                ",a,b,c/p,1,1,0/q,0,0,1/r,1,1,0             | --input-format groups",
                BANNER + "coordinate pattern general/2 3 1/1 2 | is 2 by 3",
                BANNER + "coordinate pattern general/3 3 2/1 2 | in:2: truncated",
                BANNER + "coordinate pattern general/3 3 1/0 2 | in:3: expected a row and a column from 1 to 3",
                BANNER + "array real general/2 2/0/1/1         | truncated",
                BANNER + "coordinate pattern general           | truncated"
            })
    void faultsNameTheirCause(String text, String error) {
        assertThat(Reading.of(text.replace('/', '\n')).errors()).contains(error);
    }

    @Test
    void loopsWeightsAndDirectionsWarn() {
        assertThat(Reading.of("1 2 0\n0 0 1\n1 0 0\n", InputFormat.ADJACENCY_MATRIX)
                        .warning())
                .contains("loops", "weights", "directions");
    }

    @Test
    void aDistanceRowThatCountsUpIsNoHeader() {
        assertThat(Reading.of("0 1 2\n1 0 3\n2 3 0\n").edges()).isEqualTo("1-2 1-3 2-3");
    }

    @Test
    void theSmallestMatricesAreRead() {
        assertThat(Reading.of("0 1\n1 0\n").sizes()).isEqualTo("2/1");
        assertThat(Reading.of("0\n").sizes()).isEqualTo("1/0");
        assertThat(Reading.of("0 0\n0 0\n0\n0 1\n1 0\n", InputFormat.ADJACENCY_MATRIX)
                        .sizes())
                .isEqualTo("2/0 1/0 2/1");
    }
}
