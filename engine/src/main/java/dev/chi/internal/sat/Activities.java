package dev.chi.internal.sat;

import java.util.Arrays;

/** Variables in a heap by their part in recent conflicts: each conflict counts for a little more than the one before. */
final class Activities {
    private static final double DECAY = 0.95;
    private static final double RESCALE_AT = 1e100;
    private static final int ABSENT = -1;

    private final double[] scores;
    private final int[] heap;
    private final int[] places;
    private int size;
    private double gain = 1;

    Activities(int variables) {
        scores = new double[variables];
        heap = new int[variables];
        Arrays.setAll(heap, v -> v);
        places = heap.clone();
        size = variables;
    }

    double of(int variable) {
        return scores[variable];
    }

    void bump(int variable) {
        scores[variable] += gain;
        if (places[variable] != ABSENT) {
            rise(variable, places[variable]);
        }
    }

    void endConflict() {
        gain /= DECAY;
        if (gain > RESCALE_AT) {
            Arrays.setAll(scores, v -> scores[v] / RESCALE_AT);
            gain /= RESCALE_AT;
        }
    }

    void putBack(int variable) {
        if (places[variable] == ABSENT) {
            rise(variable, size++);
        }
    }

    /** The most active variable whose literals have no value, or -1. Those above it leave the heap. */
    int firstFree(byte[] values) {
        while (size > 0 && values[2 * heap[0]] != 0) {
            int gone = heap[0];
            sink(heap[--size]);
            places[gone] = ABSENT;
        }
        return size > 0 ? heap[0] : -1;
    }

    private void rise(int variable, int from) {
        int place = from;
        for (; place > 0 && scores[heap[(place - 1) / 2]] < scores[variable]; place = (place - 1) / 2) {
            put(heap[(place - 1) / 2], place);
        }
        put(variable, place);
    }

    private void sink(int variable) {
        int place = 0;
        for (int child = 1; child < size; place = child, child = 2 * child + 1) {
            child += child + 1 < size && scores[heap[child + 1]] > scores[heap[child]] ? 1 : 0;
            if (scores[heap[child]] <= scores[variable]) {
                break;
            }
            put(heap[child], place);
        }
        put(variable, place);
    }

    private void put(int variable, int place) {
        heap[place] = variable;
        places[variable] = place;
    }
}
