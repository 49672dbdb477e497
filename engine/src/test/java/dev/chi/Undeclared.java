package dev.chi;

/** Throws a checked exception from a callback that declares none, as Kotlin and Scala code may. */
public final class Undeclared {
    private Undeclared() {}

    @SuppressWarnings({"unchecked", "DoNotCallSuggester"}) // Throwing is its purpose.
    public static <T extends Throwable> void raise(Throwable thrown) throws T {
        throw (T) thrown;
    }
}
