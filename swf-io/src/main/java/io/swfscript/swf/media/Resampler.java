package io.swfscript.swf.media;

import java.util.stream.IntStream;

/** Changes a sample rate through a windowed sinc filter, which removes what the lower of the two rates cannot hold. */
final class Resampler {
    private static final int LOBES = 12;
    private static final int STEPS_PER_LOBE = 512;
    private static final double[] KERNEL = IntStream.rangeClosed(0, LOBES * STEPS_PER_LOBE)
            .mapToDouble(i -> sinc((double) i / STEPS_PER_LOBE) * sinc((double) i / STEPS_PER_LOBE / LOBES))
            .toArray();

    private final double ratio;
    private final double cutoff;

    /** {@code ratio} is the new rate divided by the old. */
    Resampler(double ratio) {
        this.ratio = ratio;
        this.cutoff = Math.min(1, ratio);
    }

    private static double sinc(double x) {
        return x == 0 ? 1 : StrictMath.sin(Math.PI * x) / (Math.PI * x);
    }

    double sample(float[] source, int index) {
        if (ratio == 1) {
            return source[index];
        }
        double center = index / ratio;
        double reach = LOBES / cutoff;
        double sum = 0;
        double weights = 0;
        for (int i = (int) Math.max(0, Math.ceil(center - reach)); i <= center + reach && i < source.length; i++) {
            double weight = KERNEL[(int) Math.round(Math.abs(i - center) * cutoff * STEPS_PER_LOBE)];
            sum += weight * source[i];
            weights += weight;
        }
        return sum / weights;
    }
}
