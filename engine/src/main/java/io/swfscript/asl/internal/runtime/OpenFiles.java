package io.swfscript.asl.internal.runtime;

import static java.util.Objects.requireNonNull;

import io.swfscript.asl.info.ScriptInfo;
import io.swfscript.engine.Attributes;
import io.swfscript.engine.internal.run.Run;
import io.swfscript.engine.internal.source.ScriptError;
import io.swfscript.engine.internal.source.Span;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;

/** Opens the files of one script within the allowed folders, and sees that none is left half written. */
public final class OpenFiles {
    private static final String CONSOLE = "$console";
    private static final int MOST = 64;

    private final Run run;
    private final ScriptInfo info;
    private final Set<Channel> open = new LinkedHashSet<>();
    private @Nullable Channel export;
    private int handles;

    OpenFiles(Run run, ScriptInfo info) {
        this.run = run;
        this.info = info;
    }

    /** Returns a positive handle, or 0 if the file is not there or cannot be made. */
    public int open(ScriptFile file, String name, String mode, Span call) {
        if (file.channel != null) {
            throw new ScriptError("the file is open already").hint("call close() first");
        }
        if (!List.of("r", "rb", "w", "a").contains(mode)) {
            throw new ScriptError(
                    "the mode is \"r\", \"rb\", \"w\" or \"a\", not \"" + StringUtils.abbreviate(mode, 20) + "\"");
        }
        if (name.equals(CONSOLE)) {
            file.channel = new Channel.Console(run, CONSOLE);
            return ++handles;
        }
        if (info.kind() == ScriptInfo.Kind.MESH || info.kind() == ScriptInfo.Kind.CONTROLLER) {
            throw new ScriptError(info.kind().description() + " can open no file but \"" + CONSOLE + "\"");
        }
        if (open.size() == MOST) {
            throw new ScriptError("a script can have at most " + MOST + " files open");
        }
        run.budget().checkClock();
        try {
            file.channel = mode.startsWith("r")
                    ? run.files()
                            .permitted(name, call.source())
                            .map(path -> new Channel.Input(path, mode.equals("rb")))
                            .orElse(null)
                    : startOutput(run.files().writable(name), mode.equals("a"));
        } catch (IOException cannotBeMade) {
            return 0;
        }
        return file.channel == null ? 0 : ++handles;
    }

    /**
     * Opens what {@code #file} stands for. The host names it in an attribute, or in a binding within the allowed
     * folders.
     */
    public void openRequested(ScriptFile file, Span directive) {
        ScriptInfo.FileRequest request = requireNonNull(info.file());
        Object chosen = run.attribute(Attributes.FILE);
        String bound = run.scopes().find(request.variable()) instanceof String name ? name : null;
        Path path = chosen != null ? Path.of(chosen.toString()).toAbsolutePath() : null;
        if (path == null && bound != null) {
            path = request.input()
                    ? run.files().readable(bound, directive.source())
                    : run.files().writable(bound);
        }
        if (request.input()) {
            if (path == null || !Files.isRegularFile(path)) {
                throw new ScriptError(
                                path == null
                                        ? "the script needs a file to read"
                                        : "there is no file \"" + chosen + "\"")
                        .hint("name it with --file, or in the attribute " + Attributes.FILE);
            }
            file.channel = new Channel.Input(path, request.binary());
        } else {
            try {
                export =
                        path == null ? new Channel.Console(run, "export" + info.extension()) : startOutput(path, false);
            } catch (IOException e) {
                throw Channel.failure(requireNonNull(path), e);
            }
            file.channel = export;
        }
    }

    private Channel startOutput(Path path, boolean append) throws IOException {
        Channel channel = new Channel.Output(path, append, run.budget());
        open.add(channel);
        return channel;
    }

    /** An export stays a draft until the script has told of its success. */
    public void close(ScriptFile file) {
        Channel channel = file.channel();
        file.channel = null;
        if (channel != export) {
            channel.commit();
            open.remove(channel);
        }
    }

    void closeAll(boolean keep) {
        if (keep) {
            open.forEach(Channel::commit);
        }
        discardAll();
    }

    void discardAll() {
        open.forEach(Channel::discard);
        open.clear();
    }
}
