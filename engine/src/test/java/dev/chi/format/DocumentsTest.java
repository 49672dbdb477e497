package dev.chi.format;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DocumentsTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "citation.col  | c This is a graph of the papers.~p edge 2 1~e 1 2~      | 2/1",
                "citation.txt  | c This is a graph of the papers.~p edge 2 1~e 1 2~      | 2/1",
                "notice.g6     | Bw~                                                     | 3/3",
                "README        | Bw~                                                     | 3/3",
                "paper.pdf     | Bw~                                                     | 3/3",
                "license.txt   | 1 2~2 3~3 1~                                            | 3/3",
                "meta.gml      | graph [ node [ id 1 ] ]~                                | 1/0",
                "citation.txt  | from,to~On the colors of maps.,A reply~A reply,Errata~  | 3/2",
                "citation.col  | p edge 2 3~e 1 2~                                       | error",
                "a.col         | The file was not found on this server.~                 | error",
                "README.md     | # Graphs~These are the graphs, one in each file.~p edge 2 1~ | ''",
                "README.md     | 'The files are listed below.~| a | b |~| c | d |~'       | ''",
                "README        | See README.md~                                          | ''",
                "LICENSE       | MIT License~~You may copy these files as you wish.~     | ''",
                "meta.zebra    | name: Zebra~description: An edge joins two animals.~    | ''",
                "readme.html   | <html>about</html>                                      | ''",
                "paper.pdf     | %PDF-1.4~                                               | ''"
            })
    void onlyContentSaysThatAFileIsNoGraph(String name, String lines, String sizes) throws IOException {
        String text = lines.replace('~', '\n');
        Files.writeString(folder.resolve(name), text);
        Files.write(folder.resolve("x.zip"), Packing.zip(name, text));
        Files.write(folder.resolve("y.tar"), Packing.tar(name, text));
        Files.write(folder.resolve("z-streamed"), Packing.tar(name, text));
        assertThat(Source.expand(List.of(folder.toString()))).hasSize(4).allSatisfy(source -> {
            Reading reading = Reading.of(source, ReadOptions.defaults());
            assertThat(reading.sizes()).isEqualTo(sizes);
            assertThat(reading.note().contains("passed over")).isEqualTo(sizes.isEmpty());
        });
    }
}
