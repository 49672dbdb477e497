package dev.chi.internal.condition;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** A part of a condition. A set of keys has a bit for each. */
sealed interface Term {
    Interval value(List<Range> keys);

    /** The keys whose values could still change this one's. */
    int openKeys(List<Range> keys);

    default boolean isNumber() {
        return true;
    }

    record Constant(Fraction number) implements Term {
        @Override
        public Interval value(List<Range> keys) {
            return new Interval(number, number);
        }

        @Override
        public int openKeys(List<Range> keys) {
            return 0;
        }
    }

    record Key(int index) implements Term {
        @Override
        public Interval value(List<Range> keys) {
            return Interval.of(keys.get(index));
        }

        @Override
        public int openKeys(List<Range> keys) {
            return keys.get(index).isExact() ? 0 : 1 << index;
        }
    }

    record Operation(Operator operator, Term left, @Nullable Term right) implements Term {
        @Override
        public Interval value(List<Range> keys) {
            Interval first = left.value(keys);
            return operator.apply(first, right == null ? first : right.value(keys));
        }

        @Override
        public int openKeys(List<Range> keys) {
            return value(keys).isSettled() ? 0 : left.openKeys(keys) | (right == null ? 0 : right.openKeys(keys));
        }

        @Override
        public boolean isNumber() {
            return operator.givesNumber();
        }
    }
}
