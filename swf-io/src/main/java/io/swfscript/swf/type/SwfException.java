package io.swfscript.swf.type;

/** Something was asked for that a SWF file cannot hold. The message names the value and the limit. */
public class SwfException extends IllegalArgumentException {
    private static final long serialVersionUID = 1L;

    public SwfException(String message) {
        super(message);
    }
}
