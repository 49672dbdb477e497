package dev.chi.format;

import static org.assertj.core.api.Assertions.assertThat;

import dev.chi.internal.io.SourceRows;
import dev.chi.internal.io.bytes.Limits;
import dev.chi.internal.io.cells.Row;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WorkbookTest {
    private static final String EDGES = Packing.rows("from,to", "a,b");

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            General      | 101.0               | 101
            General      | 0.30000000000000004 | 0.3
            General      | 1E11                | 100000000000
            0000         | 42                  | 0042
            0.00         | 18.1                | 18.10
            #,##0        | 1234                | 1,234
            "CS"000;@    | 7                   | CS007
            00\\-000     | 1203                | 01-203
            0            | 0.4                 | 0.4
            [Red]0%      | 0.25                | 25%
            dd/mm/yyyy   | 45778               | 2025-05-01
            h:mm         | 0.375               | 09:00
            """)
    void numbersAreNamedAsTheyAreShown(String format, String value, String shown) {
        assertThat(Reading.of(Packing.workbook(format, "S", Packing.rows("from,to", "a," + value)))
                        .only()
                        .labels())
                .containsExactly("a", shown);
    }

    @Test
    void mergedCellsStandInEachOfTheirRows() {
        String rows = Packing.rows("Spring", "", "Student,Exam", "Ann,Art", ",Law", "Bo,", "Bo,Zoo", "Cy,Bio");
        String merges =
                "<mergeCells><mergeCell ref=\"A1:B1\"/><mergeCell ref=\"A4:A5\"/><mergeCell ref=\"B5:B6\"/></mergeCells>";
        Reading reading = Reading.of(Packing.workbook("General", "S", rows + merges));
        assertThat(reading.edges()).isEqualTo("Art-Law Bio Law-Zoo");
        assertThat(reading.warnings()).isEmpty();
    }

    @Test
    void theOnlyTableIsReadAndSeveralAreAQuestion() {
        Reading one = Reading.of(
                Packing.workbook("General", "Cover", Packing.rows("Spring"), "Empty", Packing.rows(), "Data", EDGES));
        assertThat(one.edges()).isEqualTo("a-b");
        assertThat(one.note()).contains("the sheet \"Data\"");

        byte[] two = Packing.workbook("General", "Spring", EDGES, "Fall", Packing.rows("from,to", "c,d"));
        assertThat(Reading.of(two).errors()).contains("--sheet Spring or --sheet Fall");
        assertThat(Reading.of(two, ReadOptions.defaults().withSheet("fall")).edges())
                .isEqualTo("c-d");
        assertThat(Reading.of(two, ReadOptions.defaults().withSheet("1")).edges())
                .isEqualTo("a-b");
        assertThat(Reading.of(two, ReadOptions.defaults().withSheet("x")).errors())
                .contains("no sheet is named \"x\"");
    }

    @Test
    void oneColumnIsTheTextThatWasPastedIntoIt() {
        assertThat(Reading.of(Packing.workbook("General", "S", Packing.rows("a b", "b c")))
                        .edges())
                .isEqualTo("a-b b-c");
    }

    @Test
    void faultsNameTheirRow() {
        assertThat(Reading.of(Packing.workbook("General", "S", Packing.rows("from,to", "", "a,b", "b,#REF!")))
                        .errors())
                .startsWith("in:4: \"#REF!\"");
        assertThat(Reading.of(Packing.workbook(
                                "General", "S", EDGES.replace("</row></", "<c r=\"C2\"><f>A1</f></c></row></")))
                        .errors())
                .contains("in:2:", "no saved value");
        assertThat(Reading.of(Packing.workbook("General", "S", "<sheetData><row"))
                        .errors())
                .contains("damaged");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            <c r="B2" t="str"><f>IF(1,"","")</f><v></v></c>                   | a
            <c r="B2"><f t="shared" ref="B2:B9" si="0">EXAMS24!A2</f><v>7</v></c> | 7-a
            <c r="B2" t="d"><v>2024-01-02T00:00:00</v></c>                    | 2024-01-02-a
            <c t="inlineStr"><is><r><t>b</t></r><r><t>c</t></r><rPh><t>x</t></rPh></is></c> | a-bc
            """)
    void aCellGivesItsSavedValue(String cell, String edges) {
        String rows = Packing.rows("from,to", "a").replace("</row></", cell + "</row></");
        assertThat(Reading.of(Packing.workbook("General", "S", rows)).edges()).isEqualTo(edges);
    }

    @Test
    void formulasThatWereNeverCalculatedOrHaveFailedAreRefused() {
        String zero = Packing.rows("from,to", "a").replace("</row></", "<c><f>A1</f><v>0</v></c></row></");
        Object[] parts = Packing.workbookParts("General", "S", zero).stream()
                .map(part -> part.replace("</sheets>", "</sheets><calcPr fullCalcOnLoad=\"1\"/>"))
                .toArray();
        assertThat(Reading.of(Packing.zip(parts)).errors()).contains("in:2:", "no saved value");
        String failed = Packing.rows("Student,Exam,Room", "Ann,Art,#N/A", "Ann,Law,H");
        assertThat(Reading.of(Packing.workbook("General", "S", failed)).edges()).isEqualTo("Art-Law");
        assertThat(Reading.of(Packing.workbook("General", "S", failed.replace("Law", "#REF!")))
                        .errors())
                .contains("in:3: \"#REF!\"");
    }

    @Test
    void anImpossibleAddressIsRefused() {
        String far = "<sheetData><row r=\"1\"><c r=\"studentB1\"><v>1</v></c></row></sheetData>";
        assertThat(Reading.of(Packing.workbook("General", "S", far)).errors()).contains("damaged");
    }

    @Test
    void whatUnpacksTooFarIsRefused() {
        Limits small = new Limits(1000, 1000, 1 << 16);
        byte[] padded = Packing.workbook("General", "S", EDGES + " ".repeat(4 << 20));
        assertThat(Reading.of(padded, ReadOptions.defaults(), small).errors()).contains("unpacks past the limit");
        byte[] sparse = Packing.workbook("General", "S", EDGES.replace("r=\"2\"", "r=\"2000000000\""));
        assertThat(Reading.of(sparse, ReadOptions.defaults(), small).errors()).contains("unpacks past the limit");
    }

    @Test
    void theRowsOfASheetCanBeReadAsTheyAre() throws IOException {
        Source source = Source.of(
                "in",
                new ByteArrayInputStream(Packing.workbook("General", "S", Packing.rows("Art,Mon: am,Tue", "Law,Wed"))));
        assertThat(SourceRows.read(source, ReadOptions.defaults()).rows().stream()
                        .map(Row::cells))
                .containsExactly(List.of("Art", "Mon: am", "Tue"), List.of("Law", "Wed"));
    }
}
