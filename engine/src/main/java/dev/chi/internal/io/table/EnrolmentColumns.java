package dev.chi.internal.io.table;

import dev.chi.internal.io.header.ColumnNames;
import dev.chi.internal.io.header.Role;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Recognises a table of enrolments by its header, and says which columns may hold the student and which the exam. The
 * parser chooses among them when it has seen every row.
 *
 * @param owners in order of preference, the columns that together tell one student from another
 * @param items the columns that may hold the exam
 */
record EnrolmentColumns(List<List<Integer>> owners, List<Integer> items) {
    private static final int MOST_COLUMNS = 12;

    static Optional<Candidate> recognise(Table table) {
        EnrolmentColumns columns = of(table);
        if (columns == null
                || GroupLayout.hasSeries(table)
                || (ColumnNames.namesBothEnds(table.names()) && !columns.isCertain(table))) {
            return Optional.empty();
        }
        // Where only "Name" or "ID" stands for the student, two columns with vertices in common are the better
        // evidence.
        int item = columns.items().get(0);
        boolean runsOn = ColumnNames.isPlural(table.name(item)) && ColumnNames.repeatsToEnd(table.names(), item);
        boolean related = !runsOn
                && EdgeColumns.pairsSharingWords(table).stream()
                        .anyMatch(pair -> (pair[0] == item || pair[1] == item)
                                && table.chosen().isEmpty()
                                && !table.name(pair[0]).equals(table.name(pair[1]))
                                && 10 * table.shared(pair[0], pair[1]).size()
                                        > new HashSet<>(table.cells(item)).size());
        boolean neighbors = table.chosen().isEmpty()
                && !Role.columns(table.names(), Role.NEIGHBOR).isEmpty();
        if ((related || neighbors) && !columns.isCertain(table)) {
            return Optional.empty();
        }
        return Optional.of(new Candidate(
                Candidate.Evidence.HEADER,
                "enrolments (--input-format groups "
                        + Table.columnsOption(columns.owners().get(0).get(0), item) + ")",
                () -> new EnrolmentsParser(table, columns)));
    }

    private boolean isCertain(Table table) {
        return Role.of(table.name(owners.get(0).get(0))).isPerson();
    }

    /** The columns that the header points to, or null. */
    static @Nullable EnrolmentColumns of(Table table) {
        List<Integer> chosen = table.chosen();
        if (!chosen.isEmpty()) {
            return ofChosen(table, chosen.get(0), chosen.get(1));
        }
        List<String> names = table.names();
        List<Integer> items = Role.columns(names, Role.EVENT);
        List<List<Integer>> owners = new ArrayList<>();
        Role.columns(names, Role.PERSON_ID).forEach(column -> owners.add(List.of(column)));
        if (owners.isEmpty()) {
            List<Integer> name = nameColumns(table);
            boolean student = name.stream()
                    .anyMatch(column -> !ColumnNames.bare(names.get(column)).contains("name"));
            Role.columns(names, Role.KEY).stream()
                    .filter(column -> !ColumnNames.bare(names.get(column)).matches("|group.*")
                            || (name.isEmpty() && !names.get(column).isEmpty()))
                    .forEach(column -> owners.add(List.of(column)));
            Role.columns(names, Role.PERSONS).stream()
                    .filter(column -> !table.isNumeric(column))
                    .forEach(column -> owners.add(List.of(column)));
            if (!name.isEmpty()) {
                owners.add(student && name.size() == 1 && table.isNumeric(name.get(0)) ? 0 : owners.size(), name);
            }
        }
        return items.isEmpty()
                        || owners.isEmpty()
                        || (items.size() + owners.size() > MOST_COLUMNS
                                && !ColumnNames.repeatsToEnd(names, items.get(0)))
                ? null
                : new EnrolmentColumns(
                        owners, ColumnNames.repeatsToEnd(names, items.get(0)) ? items.subList(0, 1) : items);
    }

    /** The columns whose names say nothing, so that only their cells can show them to be the student or the exam. */
    static List<Integer> unknown(Table table) {
        return table.isGuessed() && table.chosen().isEmpty()
                ? Role.columns(table.names(), Role.OTHER).stream()
                        .filter(column -> !table.name(column).isEmpty())
                        .limit(MOST_COLUMNS)
                        .toList()
                : List.of();
    }

    /** The parts of a student's name. A bare "Name" beside "Student" may be the exam's. */
    private static List<Integer> nameColumns(Table table) {
        List<Integer> parts = Role.columns(table.names(), Role.PERSON);
        boolean whole = parts.stream().anyMatch(column -> !ColumnNames.isPartOfName(table.name(column)));
        return whole ? parts : Role.columns(table.names(), Role.PERSON, Role.NAME);
    }

    /** One known column is enough if the user has said which two matter, and they have no word in common. */
    private static @Nullable EnrolmentColumns ofChosen(Table table, int first, int second) {
        Role a = Role.of(table.name(first));
        Role b = Role.of(table.name(second));
        boolean both = (a.isPerson() && b == Role.EVENT) || (b.isPerson() && a == Role.EVENT);
        if (!both
                && (table.names().isEmpty()
                        || table.sharesWords(first, second)
                        || ColumnNames.areEnds(table.name(first), table.name(second)))) {
            return null;
        }
        if (a != b && (b == Role.EVENT || (a.isPerson() && b == Role.OTHER))) {
            return owning(table, first, second);
        }
        return a != b && (a == Role.EVENT || (b.isPerson() && a == Role.OTHER)) ? owning(table, second, first) : null;
    }

    /** A part of a name stands for all of it. */
    static EnrolmentColumns owning(Table table, int owner, int item) {
        List<Integer> name = nameColumns(table);
        return new EnrolmentColumns(
                List.of(name.contains(owner) && !name.contains(item) ? name : List.of(owner)), List.of(item));
    }
}
