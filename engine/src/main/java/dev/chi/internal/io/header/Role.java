package dev.chi.internal.io.header;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** What the name of a column says that it holds. */
public enum Role {
    SOURCE("(FILLER)(source|src|from|origin|von|quelle|origen)(FILLER)"),
    TARGET("(FILLER)(target|tgt|dst|dest|destination|to|nach|ziel|destino|cible)(FILLER)"),

    /** Tells one student from another, as a name may not. */
    PERSON_ID(
            "(PERSON)(ID|email)|(reg|regn|regd|register|registration|roll|matric|matriculation|matrikel|admission|adm|hallticket|stud?)(ID)"
                    + "|sid|prn|usn|upn|uln|netid|email(address)?|roll|matric|matr[ií]cula|matricule|matricola|matrikel"),

    /** A student's name, or a part of it. */
    PERSON("(nameof(the)?)?(PERSON)(s?(full)?name)?|(PERSON)?(PART)|(PERSON)(first|last)"),

    /** Several students in one cell, or their number. */
    PERSONS("(PERSON)(s|en)"),

    /** The name of whatever the table is about. */
    NAME("(full)?name|nom|nombre|nome|naam"),

    /** Identifies whatever the table is about, or only its row. */
    KEY(
            "(group|edge|row|enroll?ment|seat|index|serial|sl?|sr)?(ID)|(conflict|clash|pair)(ID)|group|edge|row|index|unnamed0|"),

    /** An exam, a course, or whatever else a student attends. */
    EVENT("((name|title|code)of(the)?|TAKEN)?(EVENT|test)(e?s|en)?(ID|name|title|titel|TAKEN)?|crn"),

    /** The other end of an edge, by how it relates to the first. */
    NEIGHBOR(
            ".*(neighbou?r|conflict|clash|adjacen|border|friend|enem[yi]|rival|partner|opponent|against|versus|requi[rs]"
                    + "|prereq|depend|overlap|incompatib|interfer|connect|linked|follow|cite[sd]|konflikt|nachbar|vecino|voisin).*"
                    + "|target.*|adj|vs|with|other.*|avoids?"),

    /** A measure or a label, which is no vertex. */
    VALUE(
            "(weights?|count|cost|distance|dist|length|capacity|size|degree|colou?r|score|marks?|grade|rating|value|year|date"
                    + "|time|timestamp|duration|total|freq|frequency|graphs|label|type|credits?|remarks?|notes?|comments?)"),
    OTHER(".*");

    static final String EVENT_WORDS =
            "exam|examination|assessment|course|subject|module|unit|class|paper|event|lecture|seminar"
                    + "|workshop|elective|fach|kurs|klausur|pr[uü]fung|modul|veranstaltung|examen|asignatura|curso|materia|cours"
                    + "|mati[eè]re|[eé]preuve|esame|corso|disciplina|exame|prova|vak|tentamen";

    static final String PARTS_OF_NAME =
            "(first|last|middle|given|family|sur|fore|vor|nach|\\b[fl])name|(middle)?initials?|pr[eé]nom|apellidos?|cognome";

    private static final int LONGEST_NAME = 60;

    /** Every recogniser asks about every column, and matching a wide header each time would cost many times its size. */
    private static final Map<String, Role> KNOWN = new ConcurrentHashMap<>();

    private static final int MOST_KNOWN = 1 << 14;

    @SuppressWarnings("ImmutableEnumChecker")
    private final Pattern pattern;

    Role(String words) {
        pattern = Pattern.compile(words.replace("FILLER", "(node|vertex|exam|course)?(id|name|label|code)?")
                .replace(
                        "PERSON",
                        "student|pupil|candidate|person|learner|participant|attendee|examinee|delegate|trainee"
                                + "|estudiante|alumno|aluno|estudante|studente|[eé]tudiant|[eé]l[eè]ve|candidat|sch[uü]ler|teilnehmer|leerling")
                .replace("PART", PARTS_OF_NAME)
                .replace("TAKEN", "taken|registered|enroll?ed|chosen|selected")
                .replace("EVENT", EVENT_WORDS)
                .replace("ID", "id|no|nr|num|number|nummer|code|ref|key"));
    }

    public static Role of(String cell) {
        if (cell.length() > LONGEST_NAME) {
            return OTHER;
        }
        if (KNOWN.size() > MOST_KNOWN) {
            KNOWN.clear();
        }
        return KNOWN.computeIfAbsent(cell, Role::match);
    }

    private static Role match(String cell) {
        String bare = ColumnNames.bare(cell);
        if (!bare.isEmpty() && Character.isDigit(bare.charAt(0))) {
            return OTHER;
        }
        for (Role role : values()) {
            if (role.pattern.matcher(bare).matches()) {
                return role == KEY && bare.isEmpty() && !cell.matches("#?") ? OTHER : role;
            }
        }
        return OTHER;
    }

    /** The columns of a header that have any of these roles, in order. */
    public static List<Integer> columns(List<String> header, Role... roles) {
        List<Role> wanted = List.of(roles);
        // "First" and "Last" are parts of a name only together.
        List<String> parts = List.of("first", "last");
        List<String> bare = header.stream().map(ColumnNames::bare).toList();
        boolean both = bare.containsAll(parts);
        return IntStream.range(0, header.size())
                .filter(column ->
                        wanted.contains(both && parts.contains(bare.get(column)) ? PERSON : of(header.get(column))))
                .boxed()
                .toList();
    }

    public boolean isPerson() {
        return this == PERSON_ID || this == PERSON;
    }
}
