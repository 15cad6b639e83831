package io.swfscript.asl.internal.runtime;

import io.swfscript.engine.internal.source.ScriptError;
import org.jspecify.annotations.Nullable;

/** A variable of the type {@code file}. */
public final class ScriptFile {
    @Nullable
    Channel channel;

    private ScriptFile() {}

    /** One that is not open. */
    public static ScriptFile create() {
        return new ScriptFile();
    }

    public boolean isOpen() {
        return channel != null;
    }

    /** Empty if it is not open. */
    public String name() {
        return channel == null ? "" : channel.name();
    }

    public void print(String text) {
        channel().print(text);
    }

    Channel channel() {
        if (channel == null) {
            throw new ScriptError("the file is not open");
        }
        return channel;
    }
}
