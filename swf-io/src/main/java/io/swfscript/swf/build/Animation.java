package io.swfscript.swf.build;

import io.swfscript.swf.shape.Shape;
import io.swfscript.swf.tag.Appearance;
import io.swfscript.swf.type.Allowance;
import io.swfscript.swf.type.Color;
import io.swfscript.swf.type.ColorTransform;
import io.swfscript.swf.type.Limit;
import io.swfscript.swf.type.Matrix;
import io.swfscript.swf.type.SwfException;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.DoubleBinaryOperator;

/**
 * Things on a stage that change from frame to frame. Change the actors, and then show a frame or tween to their new poses.
 *
 * <pre>{@code
 * Animation animation = new Animation();
 * Animation.Actor ball = animation.add(new ShapeBuilder().fill(Color.ofRgb(0xFF0000)).circle(0, 0, 10).build(), 20, 20);
 * ball.moveTo(200, 20);
 * Movie movie = new MovieBuilder().build(animation.tween(30).build());
 * }</pre>
 */
public final class Animation {
    private static final int BYTES_PER_CHANGE = 320;
    private static final int BYTES_PER_RECORD = 32;

    private record Pose(double x, double y, double degrees, double scaleX, double scaleY, double alpha) {
        Pose towards(Pose end, double share) {
            DoubleBinaryOperator mix = (from, to) -> from + share * (to - from);
            return new Pose(
                    mix.applyAsDouble(x, end.x),
                    mix.applyAsDouble(y, end.y),
                    mix.applyAsDouble(degrees, end.degrees),
                    mix.applyAsDouble(scaleX, end.scaleX),
                    mix.applyAsDouble(scaleY, end.scaleY),
                    mix.applyAsDouble(alpha, end.alpha));
        }

        Appearance toAppearance() {
            int one = ColorTransform.ONE;
            return Appearance.of(Matrix.of(scaleX, scaleY, degrees, x, y))
                    .withColorTransform(
                            alpha == 1
                                    ? ColorTransform.IDENTITY
                                    : new ColorTransform(one, one, one, Limit.COLOR_FACTOR.encode(alpha), 0, 0, 0, 0));
        }
    }

    /** One instance of a symbol. It stands above those that were added before it. */
    public final class Actor {
        private final Symbol symbol;
        private final int depth;
        private Pose shown;
        private Pose pose;
        private boolean removed;

        private Actor(Symbol symbol, int depth, Pose start) {
            this.symbol = symbol;
            this.depth = depth;
            shown = start;
            pose = start;
        }

        public double x() {
            return pose.x;
        }

        public double y() {
            return pose.y;
        }

        public Actor moveTo(double x, double y) {
            return take(new Pose(x, y, pose.degrees, pose.scaleX, pose.scaleY, pose.alpha));
        }

        /** Clockwise. A tween to 720 makes two turns. */
        public Actor turnTo(double degrees) {
            return take(new Pose(pose.x, pose.y, degrees, pose.scaleX, pose.scaleY, pose.alpha));
        }

        public Actor scaleTo(double scaleX, double scaleY) {
            return take(new Pose(pose.x, pose.y, pose.degrees, scaleX, scaleY, pose.alpha));
        }

        /** From 0 for invisible to 1. */
        public Actor fadeTo(double alpha) {
            return take(
                    new Pose(pose.x, pose.y, pose.degrees, pose.scaleX, pose.scaleY, Math.max(0, Math.min(alpha, 1))));
        }

        /** Takes it off the stage for good. */
        public void remove() {
            if (!removed) {
                removed = true;
                changed.remove(this);
                depths.remove(depth);
                timeline.remove(depth);
                unshown = true;
            }
        }

        private Actor take(Pose next) {
            if (removed) {
                throw new SwfException("the shape was removed from the stage");
            }
            // A pose that no file can hold is refused now, not when it is shown.
            next.toAppearance();
            pose = next;
            changed.add(this);
            unshown = true;
            return this;
        }
    }

    private final TimelineBuilder timeline = new TimelineBuilder();
    private final Set<Actor> changed = new LinkedHashSet<>();
    private final NavigableSet<Integer> depths = new TreeSet<>();
    private final Map<Shape, Symbol> symbols = new HashMap<>();
    private final Allowance allowance;
    private boolean unshown;

    /** An empty stage. */
    public Animation() {
        this(bytes -> {});
    }

    /** As {@link #Animation()}, telling {@code allowance} of the memory that the timeline takes. */
    public Animation(Allowance allowance) {
        this.allowance = allowance;
    }

    public Animation background(Color color) {
        allowance.take(BYTES_PER_RECORD);
        timeline.background(color);
        return this;
    }

    /** Equal shapes are defined once. */
    public Actor add(Shape shape, double x, double y) {
        return add(
                symbols.computeIfAbsent(shape, added -> {
                    allowance.take(BYTES_PER_CHANGE
                            + (long) BYTES_PER_RECORD * shape.records().size());
                    return Symbol.of(shape);
                }),
                x,
                y);
    }

    /** Puts the symbol's origin at that point, from the next frame on. */
    public Actor add(Symbol symbol, double x, double y) {
        allowance.take(BYTES_PER_CHANGE);
        Pose start = new Pose(x, y, 0, 1, 1, 1);
        Actor actor =
                new Actor(symbol, Limit.DEPTH.check(depths.isEmpty() ? 1 : depths.last() + 1L), start).take(start);
        depths.add(actor.depth);
        return actor;
    }

    /** Shows the actors as they are now, for so many frames. */
    public Animation showFrames(int count) {
        show(1);
        timeline.showFrames(count);
        return settle();
    }

    /** Takes the actors at constant speed from how they were last shown, or added, to how they are now. */
    public Animation tween(int frames) {
        if (frames < 1) {
            throw new SwfException("a tween takes at least 1 frame, not " + frames);
        }
        for (int frame = 1; frame <= frames; frame++) {
            show((double) frame / frames);
            timeline.showFrame();
        }
        return settle();
    }

    /** The timeline, whose last frame shows the actors as they are now. */
    public Timeline build() {
        return (unshown ? showFrames(1) : this).timeline.build();
    }

    private void show(double share) {
        allowance.take((long) BYTES_PER_CHANGE * changed.size());
        for (Actor actor : changed) {
            timeline.place(
                    actor.depth,
                    actor.symbol,
                    (share == 1 ? actor.pose : actor.shown.towards(actor.pose, share)).toAppearance());
        }
    }

    private Animation settle() {
        changed.forEach(actor -> actor.shown = actor.pose);
        changed.clear();
        unshown = false;
        return this;
    }
}
