package dev.chi.cli.verify;

/** Says what is wrong with a record. */
final class FalseClaim extends Exception {
    private static final long serialVersionUID = 1;

    FalseClaim(String fault) {
        super(fault, null, false, false);
    }

    static void unless(boolean holds, String fault) throws FalseClaim {
        if (!holds) {
            throw new FalseClaim(fault);
        }
    }
}
