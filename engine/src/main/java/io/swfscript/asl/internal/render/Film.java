package io.swfscript.asl.internal.render;

import io.swfscript.asl.geometry.Box;
import io.swfscript.asl.geometry.Effort;
import io.swfscript.asl.geometry.Quaternion;
import io.swfscript.asl.geometry.Transform;
import io.swfscript.asl.model.Project;
import io.swfscript.asl.model.Shape3D;
import io.swfscript.engine.internal.run.Budget;
import io.swfscript.swf.Movie;
import io.swfscript.swf.build.MovieBuilder;
import io.swfscript.swf.build.Symbol;
import io.swfscript.swf.build.TimelineBuilder;
import io.swfscript.swf.shape.Shape;
import io.swfscript.swf.tag.Appearance;
import io.swfscript.swf.type.Color;
import io.swfscript.swf.type.Compression;
import io.swfscript.swf.type.Limit;
import io.swfscript.swf.type.Rect;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The frames that a run has rendered. They are drawn at the end, when it is known what must fit on the stage. */
public final class Film {
    private static final int BYTES_PER_FRAME = 200;

    private final Project project;
    private final Budget budget;
    private final Effort effort;
    private final Shots camera;
    private final List<Shot> shots = new ArrayList<>();

    public Film(Project project, Budget budget, Effort effort) {
        this.project = project;
        this.budget = budget;
        this.effort = effort;
        camera = new Shots(budget, effort);
    }

    /** Adds a frame of some shapes. */
    public void add(List<? extends Shape3D> shapes, View view) {
        add(camera.of(shapes, Transform.IDENTITY, view));
    }

    public void add(SceneFrame frame, View view) {
        add(camera.of(frame, view));
    }

    /** Adds one turn of the shapes about the upright axis through their middle. */
    public void addTurntable(List<? extends Shape3D> shapes, int frames, View view) {
        Limit.FRAME_COUNT.check(frames);
        Box box = Box.EMPTY;
        for (Shot.Solid solid : camera.of(shapes, Transform.IDENTITY, view).solids()) {
            box = box.around(solid.geometry(), solid.placement());
        }
        Transform centered = Transform.of(box.center().times(-1), Quaternion.IDENTITY, 1);
        for (int frame = 0; frame < frames; frame++) {
            add(camera.of(
                    shapes,
                    Transform.of(Quaternion.ofRollPitchYaw(0, 0, 360.0 * frame / frames))
                            .times(centered),
                    view));
        }
    }

    private void add(Shot shot) {
        Limit.FRAME_COUNT.check(shots.size() + 1L);
        budget.retain(BYTES_PER_FRAME);
        shots.add(shot);
    }

    /** Whether no frame has a face. */
    public boolean isBlank() {
        return shots.stream().allMatch(shot -> shot.solids().isEmpty());
    }

    /** The shapes and elements that were met and cannot be drawn. */
    public Set<String> leftOut() {
        return camera.leftOut();
    }

    public Movie toMovie(Compression compression) {
        Projection.Pane stage = new Projection.Pane(0, 0, project.filmWidth(), project.filmHeight());
        Framing framing = new Framing(shots, project.gui(), effort);
        TimelineBuilder timeline = new TimelineBuilder();
        Map<Shape, Symbol> symbols = new HashMap<>();
        Color background = null;
        for (Shot shot : shots) {
            if (!shot.background().equals(background)) {
                background = shot.background();
                timeline.background(background);
            }
            int depth = 1;
            for (Projection projection : framing.of(shot, stage)) {
                long mark = budget.mark();
                for (Shape shape :
                        Painter.paint(Facets.of(shot, projection, budget, effort), projection.pane(), budget)) {
                    timeline.place(depth++, symbols.computeIfAbsent(shape, Symbol::of), Appearance.NONE);
                }
                budget.release(mark);
            }
            while (timeline.symbolAt(depth) != null) {
                timeline.remove(depth++);
            }
            timeline.showFrame();
        }
        return new MovieBuilder()
                .stage(Rect.ofPixels(0, 0, stage.width(), stage.height()))
                .frameRate(project.frameRate())
                .compression(compression)
                .build(timeline.build());
    }
}
