package io.swfscript.swf.internal.write;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;
import java.util.zip.CRC32C;
import org.jspecify.annotations.Nullable;

/**
 * The deflated form of pieces that have come twice, found by their content. It has two generations: when the young one
 * is full, the old one is dropped, and a piece that is found in the old one moves to the young one. Threads share it
 * without a lock.
 */
final class DeflatedPieces {
    /** Of the two generations together, a sixteenth of the heap and at most 32 MiB. */
    private static final long BYTES_PER_GENERATION =
            Math.min(16 << 20, Runtime.getRuntime().maxMemory() / 32);

    private static final int BYTES_PER_ENTRY = 128;
    private static final int SIGHTINGS = 1 << 12;

    static final DeflatedPieces SHARED = new DeflatedPieces(BYTES_PER_GENERATION);

    /** A stretch of a file, and the level at which it is compressed. */
    static final class Piece {
        final byte[] bytes;
        final int from;
        final int to;
        final int level;
        private final int hash;

        private Piece(byte[] bytes, int from, int to, int level, int hash) {
            this.bytes = bytes;
            this.from = from;
            this.to = to;
            this.level = level;
            this.hash = hash;
        }

        static Piece of(byte[] bytes, int from, int to, int level) {
            CRC32C sum = new CRC32C();
            sum.update(bytes, from, to - from);
            return new Piece(bytes, from, to, level, (int) sum.getValue() + level);
        }

        private Piece copy() {
            return new Piece(Arrays.copyOfRange(bytes, from, to), 0, to - from, level, hash);
        }

        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Piece that
                    && level == that.level
                    && Arrays.equals(bytes, from, to, that.bytes, that.from, that.to);
        }

        @Override
        public int hashCode() {
            return hash;
        }
    }

    /** A piece's deflated bytes, which nobody may change, and the length and the Adler-32 sum of its plain ones. */
    static final class Deflated {
        final byte[] bytes;
        final int plainLength;
        final int sum;

        Deflated(byte[] bytes, int plainLength, int sum) {
            this.bytes = bytes;
            this.plainLength = plainLength;
            this.sum = sum;
        }
    }

    private record Generations(Map<Piece, Deflated> young, AtomicLong youngBytes, Map<Piece, Deflated> old) {
        Generations(Map<Piece, Deflated> old) {
            this(new ConcurrentHashMap<>(), new AtomicLong(), old);
        }
    }

    private final long bytesPerGeneration;
    private final AtomicReference<Generations> generations = new AtomicReference<>(new Generations(Map.of()));

    /**
     * The hashes of recent misses. A piece with a customer's name comes once, and must not push out the artwork. A
     * lost update costs only time.
     */
    private final int[] sighted = new int[SIGHTINGS];

    DeflatedPieces(long bytesPerGeneration) {
        this.bytesPerGeneration = bytesPerGeneration;
    }

    /** What {@code deflater} makes of the piece. */
    Deflated get(Piece piece, Function<Piece, Deflated> deflater) {
        Generations now = requireNonNull(generations.get());
        Deflated deflated = now.young().get(piece);
        if (deflated != null) {
            return deflated;
        }
        deflated = now.old().get(piece);
        boolean recurs = deflated != null || sighted[piece.hash & SIGHTINGS - 1] == piece.hash;
        sighted[piece.hash & SIGHTINGS - 1] = piece.hash;
        deflated = deflated != null ? deflated : deflater.apply(piece);
        if (recurs) {
            keep(piece, deflated, now);
        }
        return deflated;
    }

    private void keep(Piece piece, Deflated deflated, Generations now) {
        long size = (long) BYTES_PER_ENTRY + piece.to - piece.from + deflated.bytes.length;
        if (size > bytesPerGeneration) {
            return;
        }
        if (now.youngBytes().addAndGet(size) <= bytesPerGeneration) {
            now.young().put(piece.copy(), deflated);
        } else {
            generations.compareAndSet(now, new Generations(now.young()));
        }
    }
}
