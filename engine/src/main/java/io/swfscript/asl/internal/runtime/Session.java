package io.swfscript.asl.internal.runtime;

import static java.util.Objects.requireNonNull;

import io.swfscript.asl.geometry.Effort;
import io.swfscript.asl.info.ScriptInfo;
import io.swfscript.asl.internal.render.SceneFrame;
import io.swfscript.bindings.internal.HostValues;
import io.swfscript.engine.internal.host.HostObjects;
import io.swfscript.engine.internal.run.Budget;
import io.swfscript.engine.internal.run.HostScopes;
import io.swfscript.engine.internal.run.Run;
import io.swfscript.engine.internal.source.Span;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The state of one run of one script. The scripts of a scene's controllers each get their own, on the same {@link
 * Studio}.
 */
public final class Session {
    private final Studio studio;
    private final Budget budget;
    private final ScriptInfo info;
    private final @Nullable SceneFrame sceneFrame;

    private @Nullable OpenFiles files;
    private @Nullable MeshEdits edits;
    private final List<@Nullable Object> arguments;
    private int seed = 1;
    private int traceLevel;

    /**
     * Starts a run.
     *
     * @param sceneFrame what a controller's script is asked about, if a scene is asking
     * @param arguments those of an invoked function, or what a controller's variable starts as
     */
    public Session(Studio studio, ScriptInfo info, @Nullable SceneFrame sceneFrame, List<@Nullable Object> arguments) {
        this.arguments = arguments;
        this.studio = studio;
        this.budget = studio.run().budget();
        this.info = info;
        this.sceneFrame = sceneFrame;
        traceLevel = studio.isTraced() ? 1 : 0;
    }

    public Studio studio() {
        return studio;
    }

    public Run run() {
        return studio.run();
    }

    public Budget budget() {
        return budget;
    }

    public Effort effort() {
        return studio;
    }

    public ScriptInfo info() {
        return info;
    }

    public OpenFiles files() {
        if (files == null) {
            files = new OpenFiles(run(), info);
        }
        return files;
    }

    public MeshEdits edits() {
        if (edits == null) {
            edits = new MeshEdits(run().warnings(), budget);
        }
        return edits;
    }

    public boolean isInScene() {
        return sceneFrame != null;
    }

    /** The frame of the scene that is asking, or of the current one. */
    public SceneFrame sceneFrame() {
        return sceneFrame != null ? sceneFrame : studio.sceneFrame(frame());
    }

    public int frame() {
        if (sceneFrame != null) {
            return sceneFrame.number();
        }
        if (run().scopes().find("frame") instanceof Number frame) {
            return HostObjects.toInt(frame);
        }
        // A time that was worked out from a frame must lead back to it.
        return run().scopes().find("time") instanceof Number time
                ? (int) Math.floor(time.doubleValue() * studio.frameRate() + 1e-3)
                : 0;
    }

    public float time() {
        return sceneFrame == null && run().scopes().find("time") instanceof Number time
                ? time.floatValue()
                : (float) frame() / studio.frameRate();
    }

    /** The binding of a parameter, within its range; or its default. */
    public Object parameter(ScriptInfo.Parameter parameter) {
        Object bound = run().scopes().find(parameter.name());
        if (bound == null || bound == HostScopes.NULL) {
            return parameter.initial();
        }
        double value =
                HostObjects.toNumber(HostValues.toScript(bound), "a number").doubleValue();
        return value > parameter.maximum().doubleValue()
                ? parameter.maximum()
                : value >= parameter.minimum().doubleValue()
                        ? requireNonNull(HostValues.toScript(bound))
                        : parameter.minimum();
    }

    public int seed() {
        return seed;
    }

    public void setSeed(int value) {
        seed = value;
    }

    /** Returns the level that it had. */
    public int setTraceLevel(int level) {
        int former = traceLevel;
        traceLevel = level;
        return former;
    }

    public void trace(Span statement) {
        if (traceLevel > 0) {
            run().print("line " + studio.lineOf(statement) + "\n");
        }
    }

    /** Counts a string that goes into the project, and returns it. */
    public String keep(String text) {
        budget.retain(2 * Budget.bytesOfText(text.length()));
        budget.scan(text.length());
        return text;
    }

    public @Nullable Object argument(int index) {
        return HostValues.toScript(arguments.get(index));
    }

    /** Whether an earlier run, or the host, left a value for a top-level variable. */
    public boolean isBound(String name) {
        return run().scopes().find(name) != null;
    }

    public void export(String name, @Nullable Object value) {
        if (sceneFrame == null) {
            run().scopes().export(name, value);
        }
    }

    /** Ends a run that had no error. The files that are still open are kept only if it {@code succeeded}. */
    public void finish(boolean succeeded) {
        if (edits != null) {
            edits.warnOfOpenMeshes();
        }
        if (files != null) {
            files.closeAll(succeeded);
        }
    }

    /** Drops the drafts of files that were not finished. */
    public void abandon() {
        if (files != null) {
            files.discardAll();
        }
    }
}
