package io.swfscript.asl.internal.builtin;

import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.lessThan;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Random;
import org.junit.jupiter.api.Test;

class SineTest {
    @Test
    void itIsWithinARoundingOfTheJdks() {
        Random random = new Random(1);
        int different = 0;
        for (int i = 0; i < 200_000; i++) {
            float x = switch (i % 3) {
                case 0 -> Float.intBitsToFloat(random.nextInt());
                case 1 -> (float) (random.nextInt(300_000) * Math.PI / 2);
                default -> (float) (random.nextGaussian() * 20);
            };
            float sin = (float) StrictMath.sin(x);
            float cos = (float) StrictMath.cos(x);
            assertEquals(sin, Sine.sin(x), Float.isNaN(sin) ? 0 : Math.ulp(sin), "sin " + x);
            assertEquals(cos, Sine.cos(x), Float.isNaN(cos) ? 0 : Math.ulp(cos), "cos " + x);
            different += Float.compare(sin, Sine.sin(x)) != 0 || Float.compare(cos, Sine.cos(x)) != 0 ? 1 : 0;
        }
        assertThat(different, lessThan(20));
        assertEquals(-0f, Sine.sin(-0f));
    }
}
