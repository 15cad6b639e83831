package io.swfscript.swf.media;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** At most 256 colors for a picture: its own if it has no more, else the averages of a median cut. */
final class Palette {
    static final int MOST_COLORS = 256;

    private final Map<Integer, Integer> indexes = new HashMap<>();
    private final int[] colors;

    Palette(int[] distinctColors) {
        List<int[]> boxes = new ArrayList<>(List.of(distinctColors));
        List<Integer> spreads = new ArrayList<>(List.of(widestChannel(distinctColors)));
        while (boxes.size() < Math.min(MOST_COLORS, distinctColors.length)) {
            int widest = spreads.indexOf(Collections.max(spreads));
            int shift = spreads.remove(widest) & 0xFF;
            int[] sorted = Arrays.stream(boxes.remove(widest))
                    .mapToLong(color -> (long) (color >> shift & 0xFF) << 32 | Integer.toUnsignedLong(color))
                    .sorted()
                    .mapToInt(key -> (int) key)
                    .toArray();
            for (int[] half : List.of(
                    Arrays.copyOf(sorted, sorted.length / 2),
                    Arrays.copyOfRange(sorted, sorted.length / 2, sorted.length))) {
                boxes.add(half);
                spreads.add(widestChannel(half));
            }
        }
        colors = boxes.stream().mapToInt(Palette::average).toArray();
        for (int i = 0; i < boxes.size(); i++) {
            for (int color : boxes.get(i)) {
                indexes.put(color, i);
            }
        }
    }

    /** The largest range of any channel, above a byte that holds that channel's shift. */
    private static int widestChannel(int[] box) {
        return IntStream.of(0, 8, 16, 24)
                .map(shift -> {
                    var levels = Arrays.stream(box)
                            .map(color -> color >> shift & 0xFF)
                            .summaryStatistics();
                    return (levels.getMax() - levels.getMin()) << 8 | shift;
                })
                .max()
                .orElseThrow();
    }

    private static int average(int[] box) {
        return IntStream.of(0, 8, 16, 24)
                .map(shift -> (int) Math.round(Arrays.stream(box)
                                .map(color -> color >> shift & 0xFF)
                                .average()
                                .orElseThrow())
                        << shift)
                .sum();
    }

    int[] colors() {
        return colors;
    }

    int indexOf(int color) {
        return requireNonNull(indexes.get(color));
    }
}
