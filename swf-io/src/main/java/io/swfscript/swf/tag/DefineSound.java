package io.swfscript.swf.tag;

import io.swfscript.swf.type.Bytes;
import io.swfscript.swf.type.Feature;
import io.swfscript.swf.type.Limit;
import io.swfscript.swf.type.SwfException;
import java.util.List;

/**
 * A sound that is loaded whole before it plays.
 *
 * @param format one of the constants here, or another of the specification's numbers
 * @param rate one of {@link #RATES}
 * @param sampleCount for stereo, the number of pairs
 */
public record DefineSound(
        @Override int id, int format, int rate, boolean sixteenBits, boolean stereo, int sampleCount, Bytes data)
        implements Asset {
    /** Samples in the byte order of the machine that plays them. */
    public static final int RAW = 0;

    public static final int MP3 = 2;

    /** Little-endian samples. */
    public static final int UNCOMPRESSED = 3;

    /** The sample rates that SWF has, in the order of their numbers in a file. The first is really 5,512.5. */
    public static final List<Integer> RATES = List.of(5512, 11025, 22050, 44100);

    public DefineSound {
        Limit.CHARACTER_ID.check(id);
        Limit.SOUND_FORMAT.check(format);
        if (!RATES.contains(rate)) {
            throw new SwfException("SWF has no sample rate of " + rate + " Hz");
        }
    }

    @Override
    public Asset withId(int newId) {
        return new DefineSound(newId, format, rate, sixteenBits, stereo, sampleCount, data);
    }

    @Override
    public Feature requiredFeature() {
        return Feature.BASIC.andIf(format >= MP3, Feature.SOUND_FORMAT);
    }
}
