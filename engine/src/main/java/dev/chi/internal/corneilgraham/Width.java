package dev.chi.internal.corneilgraham;

/**
 * The words in a set of vertices. As long as a run meets only one kind of width, the JIT inlines it, and for two words
 * then removes every loop over them. That nearly doubles the speed from 65 to 128 vertices without another kernel.
 */
abstract sealed class Width {
    abstract int words();

    /** Each kind makes its own instance, so that the JVM loads neither before it is needed. */
    static Width of(int words) {
        return words == 2 ? Two.create() : Any.create(words);
    }

    private static final class Two extends Width {
        static Width create() {
            return new Two();
        }

        @Override
        int words() {
            return 2;
        }
    }

    private static final class Any extends Width {
        private final int words;

        private Any(int words) {
            this.words = words;
        }

        static Width create(int words) {
            return new Any(words);
        }

        @Override
        int words() {
            return words;
        }
    }
}
