package dev.chi.internal.pipeline;

import org.jspecify.annotations.Nullable;

/**
 * A chain of slots that many threads fill in any order and one thread empties in order.
 *
 * <p>An open slot has one owner, who may split it and must then fill it. Only the owner writes its link, and does so
 * before the volatile write that fills it, so the consumer, which follows the links of filled slots only, needs no lock.
 * Ownership passes between threads by any action with a happens-before edge, such as submitting a task.
 */
public final class OrderedSlots<T> {
    private Slot<T> head;

    /** Starts a chain at {@code first}. The chain does not keep slots that it has passed. */
    public OrderedSlots(Slot<T> first) {
        head = first;
    }

    /** Takes the next value, or returns null while its slot is open. For the consumer alone. */
    public @Nullable T poll() {
        Slot<T> taken = head;
        T value = taken.value;
        if (value != null) {
            head = taken.next == null ? new Slot<>() : taken.next;
            // A dead slot in the old generation must not keep its successors alive.
            taken.next = null;
            taken.value = null;
        }
        return value;
    }

    /** Whether this is the slot that {@link #poll} waits for. For the consumer alone. */
    @SuppressWarnings("ReferenceEquality")
    boolean isNext(Slot<T> slot) {
        return head == slot;
    }

    /** One place in the order. */
    public static final class Slot<T> {
        private @Nullable Slot<T> next;
        private volatile @Nullable T value;

        /** Opens a new slot directly after this one. The caller owns both. */
        public Slot<T> split() {
            Slot<T> after = new Slot<>();
            after.next = next;
            next = after;
            return after;
        }

        /** Publishes the value and gives the slot up. */
        public void fill(T value) {
            this.value = value;
        }
    }
}
