package dev.chi.format;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.Charset;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CodePageTest {
    @ParameterizedTest
    @CsvSource({
        "windows-1252, Física, Œuvre",
        "windows-1251, Право, Физика",
        "Shift_JIS, えいごのしけん, ソフトウェア",
        "EUC-KR, 한국어, 물리학",
        "UTF-8, Łódź, Gdańsk"
    })
    void namesAreSpelledRightlyEvenFarIntoAFile(String encoding, String first, String second) {
        for (int plainRows : new int[] {1, 30_000}) {
            String text =
                    "from,to\n" + "a,b\n".repeat(plainRows) + (first + "," + second + "\na," + first + "\n").repeat(30);
            Reading reading = Reading.of(text.getBytes(Charset.forName(encoding)));
            assertThat(reading.only().labels()).containsExactly("a", "b", first, second);
            assertThat(reading.warning().contains("--encoding")).isEqualTo(!encoding.equals("UTF-8"));
        }
    }

    @Test
    void aGuessNeitherSplitsNorMergesVertices() {
        String joined = "from,to\nMÃ¼ller,Law\nMüller,Art\nLaw,Art\n";
        assertThat(Reading.of(joined.getBytes(ISO_8859_1)).edges()).isEqualTo("Art-Law Art-Müller Law-Müller");
        String undefinedBytes = "from,to\nLaw,Art\nLaw,a\u008Db\nArt,a\u008Fb\n";
        assertThat(Reading.of(undefinedBytes.getBytes(ISO_8859_1)).sizes()).isEqualTo("4/3");
        // The first name is valid UTF-8 by chance.
        String chinese = "from,to\n医学,药学\n医学,历史\n历史,药学\n";
        assertThat(Reading.of(chinese.getBytes(Charset.forName("GBK"))).sizes()).isEqualTo("3/3");
    }
}
