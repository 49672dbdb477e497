package dev.chi.internal.io.cells;

import dev.chi.internal.io.bytes.BadInput;
import java.util.List;

/** A row's cells up to the last that is not empty. */
public record Row(long line, List<String> cells) {
    /** The cells that are not empty. */
    public List<String> filled() {
        return cells.stream().filter(cell -> !cell.isEmpty()).toList();
    }

    public String cell(int column) {
        return column < cells.size() ? cells.get(column) : "";
    }

    public String quoted() {
        return BadInput.quote(String.join(" ", filled()));
    }
}
