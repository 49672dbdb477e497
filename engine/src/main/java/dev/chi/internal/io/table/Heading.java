package dev.chi.internal.io.table;

import dev.chi.internal.io.cells.Cell;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** What the name of a column says that it holds. It only confirms what the cells show. The first match counts. */
public enum Heading {
    SOURCE("(END)(source|src|from|origin|von|quelle|origen)(END)"),
    TARGET("(END)(target|tgt|dst|dest|destination|to|nach|ziel|destino|cible)s?(END)"),

    /** Tells one student from another, as a name may not. */
    PERSON_ID("(PERSON)(ID|email)|(reg|regn|regd|register|registration|roll|matric|matriculation|matrikel|admission|adm"
            + "|hallticket|stud?|index)(no|nr|num|number|nummer)|(reg|registration|stud?)id|sid|prn|usn|upn|uln|netid"
            + "|email(address)?|roll|matric|matr[ií]cula|matricule|matricola|matrikel"),

    /** A student, several, or a part of a name. */
    PERSON("(nameof(the)?|TAKEN)?(PERSON)(s|en|innen)?((full)?names?|ids|list|TAKEN)?|(PERSON)?((first|last)(name)?"
            + "|(middle|given|family|sur|fore|vor|nach|[fl])name|(middle)?initials?|pr[eé]nom|apellidos?|cognome)"),

    /** The name of whatever the table is about. */
    NAME("(your)?(full)?name|nom|nombre|nome|naam"),

    /** Identifies whatever the table is about, or only its row. */
    KEY(
            "(group|edge|row|record|enroll?ment|seat|index|serial|sl?|sr|conflict|clash|pair)?(ID)|group|edge|row|index|unnamed0"),

    /** May take a row back. */
    STATUS(".*(status|active|registered|enroll?ed|included?|excluded?)|.*(withdraw|drop|cancel|delete|exempt).*"),

    /** A measure, a place or a comment, which is no vertex. */
    REMARK(
            "(numberof|noof|num|total).*|.*(weight|count|cost|distance|dist|length|capacity|size|degree|colou?r|score|mark"
                    + "|grade|rating|value|date|time|timestamp|duration|total|frequency|label|credit|remark|note|comment|reason"
                    + "|description|room|venue|campus|building|teacher|lecturer|instructor|tutor|department|dept|faculty|school"
                    + "|program(me)?|gender|phone|datum|raum|bemerkung|anzahl|gewicht)s?|sex|age|dob|day|why|freq|ects|hall"),

    /** The other end of an edge, by how it relates to the first. */
    NEIGHBOR(".*(neighbou?r|conflict|clash|adjacen|border|friend|enem[yi]|rival|partner|opponent|against|versus|requis"
            + "|requires|prereq|depend|overlap|incompatib|interfer|connect|linked|follow|cite[sd]|konflikt|nachbar|vecino"
            + "|voisin|cannot).*|.*with|adj|vs|other.*|avoids?"),

    /** An exam, a course, or whatever else a student attends. */
    EVENT(
            ".*(exam|examination|assessment|course|subject|module|unit|class|paper|event|lecture|seminar|workshop|elective"
                    + "|fach|kurs|klausur|pr[uü]fung|modul|veranstaltung|examen|asignatura|curso|materia|cours|mati[eè]re"
                    + "|[eé]preuve|esame|corso|disciplina|exame|prova|vak|tentamen|choice|option)(e?s|en|e)?"
                    + "((ID)s?|names?|titles?|titel|list|TAKEN)?|crn|tests?|core|compulsory|(which|what|select).*(exam|course|subject|module|class).*"),

    /** When or of what kind a row is. */
    PERIOD(".*(year|month|term|semester|session|type|level|section|form|stream|batch|cohort)"),
    VERTEX("(node|vertex|vertices|item|member|knoten|nodo|sommet|endpoint|task|cell)s?(ID|name)?"),
    OTHER(".*");

    private static final int LONGEST = 60;
    private static final int MOST_KNOWN = 1 << 14;

    /** Every trial of a reading asks about every column, and matching a wide header each time would be slow. */
    private static final Map<String, Heading> KNOWN = new ConcurrentHashMap<>();

    private static final Pattern SIGNS = Pattern.compile("[^\\p{L}\\p{N}]++");
    private static final Pattern WORD_GAP = Pattern.compile("\\P{L}++|(?<=\\p{Ll})(?=\\p{Lu})");
    private static final Pattern NUMBERING =
            Pattern.compile(".|first|second|third|fourth|fifth|one|two|st|nd|rd|th|i++|iv|vi++|left|right");
    private static final Pattern OPPOSITES = Pattern.compile("(.*)(?:start(.+) \\1end\\2|head \\1tail|tail \\1head"
            + "|parent(.*) \\1child\\3|child(.*) \\1parent\\4|a \\1b|x \\1y|u \\1v|i \\1j)"
            + "|s t|v w|row col(umn)?|ego alter|first second|left right|[a-uwyz]1 [a-uwyz]2");

    /** What R, pandas and spreadsheets call columns that have no names. */
    private static final Pattern GENERATED = Pattern.compile("(v|x|var|col|column|field|unnamed)?\\d++|");

    private static final Pattern PLURAL =
            Pattern.compile(".*[^s]s(taken|registered|enroll?ed|with)?|.*list|.*(exams|courses|subjects|modules).*");
    private static final Pattern TOTAL =
            Pattern.compile("(?i)(grand |sub|row |column )?totals?:?|sum|all|summe|gesamt(ergebnis)?|.* (total|count)");

    @SuppressWarnings("ImmutableEnumChecker")
    private final Pattern pattern;

    Heading(String words) {
        pattern = Pattern.compile(words.replace("END", "(node|vertex|exam|course)?(id|name|label|code)?")
                .replace(
                        "PERSON",
                        "student|pupil|candidate|person|learner|participant|attendee|examinee|delegate|trainee|estudiante"
                                + "|alumno|aluno|estudante|studente|[eé]tudiant|[eé]l[eè]ve|candidat|sch[uü]ler|teilnehmer|leerling")
                .replace("TAKEN", "taken|registered|enroll?ed|chosen|selected")
                .replace("ID", "id|no|nr|num|number|nummer|code|ref|key"));
    }

    public static Heading of(String name) {
        if (KNOWN.size() > MOST_KNOWN) {
            KNOWN.clear();
        }
        return name.isEmpty() || name.length() > LONGEST ? OTHER : KNOWN.computeIfAbsent(name, Heading::match);
    }

    private static Heading match(String name) {
        String bare = bare(name);
        String stem = stem(name);
        for (Heading heading : values()) {
            // "Courses enrolled" is no status.
            boolean yields = heading == STATUS && EVENT.pattern.matcher(stem).matches();
            if (!yields
                    && (heading.pattern.matcher(bare).matches()
                            || heading.pattern.matcher(stem).matches())) {
                return heading;
            }
        }
        return OTHER;
    }

    public boolean isPerson() {
        return this == PERSON_ID || this == PERSON;
    }

    /** The letters and digits of a name, in lower case. */
    static String bare(String name) {
        return SIGNS.matcher(name.toLowerCase(Locale.ROOT)).replaceAll("");
    }

    /** The "exam" of "Exam 1", "examB" and "Second exam". */
    public static String stem(String name) {
        return Arrays.stream(WORD_GAP.split(name, -1))
                .map(word -> word.toLowerCase(Locale.ROOT))
                .filter(word -> !NUMBERING.matcher(word).matches())
                .collect(Collectors.joining());
    }

    /** Whether two names say that their columns hold one kind of thing, as "u" and "v" or "Exam 1" and "Exam 2" do. */
    static boolean areAlike(String first, String second) {
        return !isGenerated(first)
                && first.length() + second.length() < 2 * LONGEST
                && (OPPOSITES.matcher(bare(first) + " " + bare(second)).matches()
                        || (!stem(first).isEmpty() && stem(first).equals(stem(second))));
    }

    static boolean namesBothEnds(List<String> names) {
        List<Heading> headings = names.stream().limit(LONGEST).map(Heading::of).toList();
        return headings.contains(SOURCE) && headings.contains(TARGET);
    }

    /** Whether names announce both ends of an edge, or students and their exams. */
    public static boolean relate(List<String> names) {
        List<Heading> headings = names.stream().limit(LONGEST).map(Heading::of).toList();
        boolean owner = headings.stream().anyMatch(heading -> heading.isPerson() || heading == NAME);
        return namesBothEnds(names) || (owner && headings.contains(EVENT));
    }

    static boolean isGenerated(String name) {
        return name.isEmpty() || GENERATED.matcher(bare(name)).matches();
    }

    /** Whether a row or column of this name only adds up others. */
    static boolean isTotal(String name) {
        return name.length() <= LONGEST
                && !Cell.endsWithDigit(name)
                && TOTAL.matcher(name).matches();
    }

    public static boolean isPlural(String name) {
        return PLURAL.matcher(bare(name)).matches();
    }
}
