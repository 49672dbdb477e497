package dev.chi.internal.pipeline;

import static org.assertj.core.api.Assertions.assertThat;

import dev.chi.internal.pipeline.OrderedSlots.Slot;
import org.junit.jupiter.api.Test;

class OrderedSlotsTest {
    @Test
    void valuesComeOutInSlotOrderAndWaitForOpenSlots() {
        Slot<String> first = new Slot<>();
        OrderedSlots<String> slots = new OrderedSlots<>(first);
        Slot<String> third = first.split();
        Slot<String> second = first.split();
        third.fill("c");
        assertThat(slots.poll()).isNull();
        first.fill("a");
        assertThat(slots.poll()).isEqualTo("a");
        assertThat(slots.poll()).isNull();
        second.fill("b");
        assertThat(slots.poll()).isEqualTo("b");
        assertThat(slots.poll()).isEqualTo("c");
        assertThat(slots.poll()).isNull();
    }
}
