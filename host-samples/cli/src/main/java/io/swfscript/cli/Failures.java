package io.swfscript.cli;

import io.swfscript.engine.SwfScriptException;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import javax.script.ScriptException;

/** Words a failure for a terminal, without a stack trace. */
final class Failures {
    private Failures() {}

    static String describe(Exception failure) {
        if (failure instanceof SwfScriptException fault) {
            return fault.getMessage();
        }
        boolean expected = failure instanceof ScriptException || failure instanceof IOException;
        return "swfscript: " + (expected ? failure.getMessage() : "internal error: " + failure);
    }

    /** An exception whose message names the file and the cause. The JDK's often name only the file. */
    static IOException cannot(String verb, Path file, IOException cause) {
        String reason = cause.getMessage();
        if (cause instanceof NoSuchFileException) {
            reason = verb.equals("read") ? "there is no such file" : "its folder does not exist";
        } else if (cause instanceof AccessDeniedException) {
            reason = "permission denied";
        } else if (cause instanceof FileSystemException system && system.getReason() != null) {
            reason = system.getReason();
        }
        return new IOException("cannot " + verb + " " + file + ": " + reason, cause);
    }
}
