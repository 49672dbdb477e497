package dev.chi.internal.search;

/** Reserved search memory that can grow and shrink. One thread at a time uses it. */
public final class Allowance {
    private final Budget budget;
    private long bytes;

    public Allowance(Budget budget) {
        this.budget = budget;
    }

    /** Holds exactly {@code wanted} bytes from now on, if the limit allows; otherwise nothing changes. */
    public boolean resize(long wanted) {
        if (wanted > bytes && !(budget.canSpare(wanted - bytes) && budget.reserve(wanted - bytes))) {
            return false;
        }
        if (wanted < bytes) {
            budget.release(bytes - wanted);
        }
        bytes = wanted;
        return true;
    }

    /** As {@link #resize}, to so many bytes more. */
    public boolean grow(long more) {
        return resize(bytes + more);
    }

    public void release() {
        resize(0);
    }
}
