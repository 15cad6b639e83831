package io.swfscript.swf.internal.read;

/** The file is damaged or too large. Unlike a value that the model lacks, this ends the reading. */
final class Malformed extends RuntimeException {
    private static final long serialVersionUID = 1L;

    Malformed(String message) {
        super(message, null, false, false);
    }
}
