package dev.chi.spark;

import dev.chi.Result;
import dev.chi.Stats;
import dev.chi.batch.Outcome;
import dev.chi.internal.record.RecordFields;
import org.jspecify.annotations.Nullable;

/** What became of one graph6 or sparse6 record, whichever pass or function solved it. */
sealed interface Answer {
    /** {@code optimal}, {@code bounded} or {@code error}. */
    String status();

    /** The chromatic number, if it is proven. */
    default @Nullable Integer chi() {
        return null;
    }

    /** Two proven bounds. The coloring and the proof are there if they were asked for. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    record Bounds(
            int order,
            long size,
            int lower,
            int upper,
            long nanos,
            int @Nullable [] coloring,
            @Nullable Proof proof) implements Answer {

        static Bounds of(Outcome outcome, RecordFields fields) {
            return new Bounds(
                    outcome.order(),
                    outcome.size(),
                    outcome.lower(),
                    outcome.upper(),
                    outcome.nanos(),
                    fields.coloring() ? outcome.coloring() : null,
                    fields.stats() ? Proof.of(outcome) : null);
        }

        @Override
        public String status() {
            return lower == upper ? "optimal" : "bounded";
        }

        @Override
        public @Nullable Integer chi() {
            return lower == upper ? upper : null;
        }
    }

    /** How the bounds were reached. The clique's vertices are numbered from 0. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    record Proof(Stats stats, String lowerBy, String upperBy, int @Nullable [] clique) {
        static Proof of(Outcome outcome) {
            return new Proof(
                    outcome.stats(),
                    outcome.lowerBy(),
                    outcome.upperBy(),
                    outcome.clique().orElse(null));
        }

        static Proof of(Result result) {
            return new Proof(
                    result.stats(),
                    result.lowerBy(),
                    result.upperBy(),
                    result.clique().orElse(null));
        }
    }

    /**
     * No result.
     *
     * @param fault whether Chi failed, and not the input
     */
    record Failure(String message, boolean fault) implements Answer {
        @Override
        public String status() {
            return "error";
        }

        Failure at(String place) {
            return new Failure(place + ": " + message, fault);
        }
    }
}
