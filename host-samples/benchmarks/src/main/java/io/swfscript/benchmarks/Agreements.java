package io.swfscript.benchmarks;

import io.swfscript.swf.Movie;
import java.util.Locale;

/** The ways in which two results count as the same. */
final class Agreements {

    private Agreements() {}

    static String sameNumber(Object ours, Object theirs) {
        return within(0, ours, theirs);
    }

    /** ASL's floats have 32 bits, and those of JavaScript and Lua 64. */
    static String nearlySameNumber(Object ours, Object theirs) {
        return within(1e-3, ours, theirs);
    }

    private static String within(double share, Object ours, Object theirs) {
        double own = ((Number) ours).doubleValue();
        require(Math.abs(own - ((Number) theirs).doubleValue()) <= share * Math.abs(own), ours + " is not " + theirs);
        return "";
    }

    /** The same header and tags, in whichever of their forms. */
    static String sameMovie(Object ours, Object theirs) {
        byte[] own = (byte[]) ours;
        byte[] other = (byte[]) theirs;
        Movie ownMovie = Movie.read(own);
        Movie otherMovie = Movie.read(other);
        for (int i = 0; i < Math.min(ownMovie.tags().size(), otherMovie.tags().size()); i++) {
            if (!ownMovie.tags().get(i).equals(otherMovie.tags().get(i))) {
                throw new IllegalStateException(
                        ownMovie.tags().get(i) + " is not " + otherMovie.tags().get(i));
            }
        }
        require(ownMovie.equals(otherMovie), ownMovie + " is not " + otherMovie);
        return String.format(Locale.ROOT, "%,d bytes, %+.1f %%", own.length, 100.0 * own.length / other.length - 100);
    }

    static void require(boolean condition, String otherwise) {
        if (!condition) {
            throw new IllegalStateException(otherwise);
        }
    }
}
