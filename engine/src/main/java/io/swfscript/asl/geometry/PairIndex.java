package io.swfscript.asl.geometry;

/** Numbers pairs of ints from 0, in the order in which they are first seen. */
final class PairIndex {
    private final Column pairs;

    /** Open addressing. A slot holds a pair's number plus 1. */
    private int[] slots = new int[0];

    PairIndex() {
        this(new Column());
    }

    private PairIndex(Column pairs) {
        this.pairs = pairs;
    }

    int size() {
        return pairs.size() / 2;
    }

    int first(int number) {
        return pairs.get(2 * number);
    }

    int second(int number) {
        return pairs.get(2 * number + 1);
    }

    /** The pair's number, which is new if the pair is. */
    int numberOf(int first, int second) {
        if (3L * size() >= 2L * slots.length) {
            slots = new int[4 * Integer.highestOneBit(size() + 2)];
            for (int number = 0; number < size(); number++) {
                slots[slotOf(first(number), second(number))] = number + 1;
            }
        }
        int slot = slotOf(first, second);
        if (slots[slot] == 0) {
            pairs.add(first);
            pairs.add(second);
            slots[slot] = size();
        }
        return slots[slot] - 1;
    }

    PairIndex snapshot() {
        return new PairIndex(pairs.snapshot());
    }

    private int slotOf(int first, int second) {
        int mask = slots.length - 1;
        int slot = (int) (((first * 0x9E3779B97F4A7C15L + second) * 0xC2B2AE3D27D4EB4FL) >>> 32) & mask;
        while (slots[slot] != 0 && (first(slots[slot] - 1) != first || second(slots[slot] - 1) != second)) {
            slot = (slot + 1) & mask;
        }
        return slot;
    }
}
