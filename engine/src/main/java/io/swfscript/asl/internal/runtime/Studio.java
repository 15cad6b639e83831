package io.swfscript.asl.internal.runtime;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import io.swfscript.asl.geometry.Effort;
import io.swfscript.asl.internal.render.Film;
import io.swfscript.asl.internal.render.SceneFrame;
import io.swfscript.asl.internal.render.View;
import io.swfscript.asl.model.Mesh;
import io.swfscript.asl.model.Project;
import io.swfscript.asl.model.Scene;
import io.swfscript.asl.model.Shape3D;
import io.swfscript.bindings.NumericText;
import io.swfscript.engine.Attributes;
import io.swfscript.engine.ScriptSource;
import io.swfscript.engine.internal.run.Run;
import io.swfscript.engine.internal.source.ScriptError;
import io.swfscript.engine.internal.source.Span;
import io.swfscript.swf.Movie;
import io.swfscript.swf.type.Limit;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;

/** What all scripts of one run share: the project, the view and the frames that were rendered. */
public final class Studio implements Effort {
    private final Run run;
    private final Function<Studio, SceneFrame.Scripts> controllers;
    private final boolean traced;
    private SceneFrame.@Nullable Scripts scripts;
    private @Nullable Project project;
    private @Nullable Mesh pluginMesh;
    private boolean meshIsNew;
    private @Nullable View focus;
    private boolean fourViews;
    private @Nullable Film film;
    private @Nullable Map<ScriptSource, int[]> lineEnds;

    public Studio(Run run, Function<Studio, SceneFrame.Scripts> controllers) {
        this.run = run;
        this.controllers = controllers;
        traced = run.flag(Attributes.TRACE);
    }

    public Run run() {
        return run;
    }

    public boolean isTraced() {
        return traced;
    }

    @Override
    public void spend(long steps, long bytes) {
        run.budget().need(bytes);
        run.budget().step(steps);
    }

    /** The binding, if it is a project. Ant binds something else under that name. */
    public Project project() {
        if (project == null) {
            project = run.scopes().find("project") instanceof Project bound ? bound : new Project();
        }
        return project;
    }

    int frameRate() {
        return project != null || run.scopes().find("project") instanceof Project
                ? project().frameRate()
                : Project.DEFAULT_FRAME_RATE;
    }

    /**
     * The empty mesh that a plug-in fills: the one that the host wants built again, or a new one in the current
     * object.
     */
    public Mesh startMesh() {
        Object earlier = run.attribute(Attributes.MESH);
        if (earlier != null && !(earlier instanceof Mesh)) {
            throw Run.invalid(Attributes.MESH, earlier, "a Mesh");
        }
        meshIsNew = earlier == null;
        pluginMesh = earlier instanceof Mesh mesh
                ? mesh
                : project().currentObject().shapes().addMesh();
        pluginMesh.clear();
        return pluginMesh;
    }

    public boolean isNew(Shape3D shape) {
        return meshIsNew && shape == pluginMesh;
    }

    SceneFrame sceneFrame(int number) {
        Scene scene = project().currentScene();
        if (scene == null) {
            throw new ScriptError("the project has no scene");
        }
        if (scripts == null) {
            scripts = controllers.apply(this);
        }
        return new SceneFrame(scene, number, scripts, run.budget());
    }

    /** Null goes back from four views to the one that has the focus. */
    public void show(@Nullable View view) {
        fourViews = view == View.ALL;
        focus = view == null || fourViews ? focus : view;
    }

    /** Adds a frame of the object, or through the camera of the scene. */
    public void render(int frame) {
        if (focus == View.CAMERA && project().currentScene() != null) {
            film().add(sceneFrame(frame), viewOr(View.CAMERA));
        } else {
            film().add(subject(), viewOr(View.FRONT));
        }
    }

    /**
     * The movie of what was rendered. If that is nothing and {@code needed}, one of what there is to show. Else
     * null.
     */
    public @Nullable Movie movie(boolean needed, Span script) {
        if (film == null && needed) {
            renderByDefault();
            if (film().isBlank() && !showsScene()) {
                return null;
            }
        }
        if (film == null) {
            return null;
        }
        if (!film.leftOut().isEmpty()) {
            run.warnings()
                    .add(
                            script,
                            "the movie lacks " + StringUtils.abbreviate(String.join(", ", film.leftOut()), 200),
                            "text, modifiers and plug-in shapes must be converted to meshes in Anim8or");
        }
        return film.toMovie(run.settings().compression());
    }

    private void renderByDefault() {
        Object turntable = run.attribute(Attributes.TURNTABLE);
        if (turntable != null) {
            if (!(NumericText.parse(turntable.toString().strip()) instanceof NumericText count
                    && count.value() instanceof Integer frames
                    && frames > 0)) {
                throw Run.invalid(Attributes.TURNTABLE, turntable, "a number of frames");
            }
            film().addTurntable(subject(), frames, viewOr(View.PERSPECTIVE));
        } else if (showsScene()) {
            int frames = Limit.FRAME_COUNT.check(
                    requireNonNull(project().currentScene()).frames());
            for (int frame = 0; frame < frames; frame++) {
                film().add(sceneFrame(frame), viewOr(View.CAMERA));
            }
        } else {
            film().add(subject(), viewOr(View.FRONT));
        }
    }

    private boolean showsScene() {
        return pluginMesh == null && project().currentScene() != null && run.attribute(Attributes.TURNTABLE) == null;
    }

    private List<? extends Shape3D> subject() {
        return pluginMesh != null
                ? List.of(pluginMesh)
                : project().currentObject().shapes();
    }

    private View viewOr(View fallback) {
        return fourViews ? View.ALL : requireNonNullElse(focus, fallback);
    }

    private Film film() {
        if (film == null) {
            film = new Film(project(), run.budget(), this);
        }
        return film;
    }

    int lineOf(Span span) {
        if (lineEnds == null) {
            lineEnds = new HashMap<>();
        }
        int[] ends = lineEnds.computeIfAbsent(
                span.source(),
                source -> IntStream.range(0, source.text().length())
                        .filter(i -> source.text().charAt(i) == '\n')
                        .toArray());
        return -Arrays.binarySearch(ends, span.start());
    }
}
