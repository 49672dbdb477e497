package dev.chi.cli.verify;

import org.jspecify.annotations.Nullable;

/**
 * What became of a claim that was not found false. The summary counts those with the same noun and outcome.
 *
 * @param gap if it is left unchecked, the line that names it
 */
record Finding(String noun, String outcome, @Nullable String gap) {
    static Finding confirmed(String noun, String how) {
        return new Finding(noun, "confirmed " + how, null);
    }

    /** @param detail follows the noun where the claim is named, such as its value */
    static Finding unchecked(String noun, String detail, String why) {
        return new Finding(noun, "not rechecked: " + why, noun + detail + " not rechecked: " + why);
    }
}
