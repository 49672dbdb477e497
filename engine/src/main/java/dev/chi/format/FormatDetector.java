package dev.chi.format;

/** Chooses the parser for a source from its first lines. */
final class FormatDetector {
    private FormatDetector() {}

    static Parser parserFor(LineInput input) {
        InputFormat format = input.options.format();
        if (format == InputFormat.AUTO) {
            format = InputFormat.GRAPH6;
            if (input.nextLine()) {
                input.unread();
                int first = input.bytes[input.start];
                if ((first == 'c' || first == 'p')
                        && (input.end - input.start == 1 || input.bytes[input.start + 1] < 63)) {
                    format = InputFormat.DIMACS;
                }
            }
        }
        return format == InputFormat.DIMACS ? new DimacsParser(input) : new NautyParser(input);
    }
}
