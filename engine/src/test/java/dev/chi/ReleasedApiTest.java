package dev.chi;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;

/**
 * Programs that follow a release's docs keep compiling and linking. The listing has the names that those docs show, and
 * what it takes to use them.
 */
class ReleasedApiTest {
    @Test
    void everyReleasedFactStillHolds() throws IOException, IllegalAccessException {
        List<String> listing = Files.readAllLines(Path.of("src/test/resources/released-api.txt"));
        List<String> broken = new ArrayList<>();
        String name = "";
        Set<String> facts = Set.of();
        for (String line : listing) {
            if (!line.startsWith(" ")) {
                name = line;
                facts = factsNow(name);
            } else if (!facts.contains(line.strip())) {
                broken.add(name + ": " + line.strip());
            }
        }
        assertThat(listing).contains("dev.chi.Solver");
        assertThat(broken).as("released API that is gone or changed").isEmpty();
    }

    private static Set<String> factsNow(String name) throws IllegalAccessException {
        try {
            Class<?> type = Class.forName(name);
            return ApiListing.isVisible(type) ? ApiListing.facts(type) : Set.of();
        } catch (ClassNotFoundException gone) {
            return Set.of();
        }
    }
}
