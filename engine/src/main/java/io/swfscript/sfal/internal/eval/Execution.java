package io.swfscript.sfal.internal.eval;

import static java.util.Objects.requireNonNull;

import io.swfscript.engine.internal.run.Budget;
import io.swfscript.engine.internal.run.Flow;
import io.swfscript.engine.internal.run.LiveMemory;
import io.swfscript.engine.internal.run.Run;
import io.swfscript.engine.internal.source.ScriptError;
import io.swfscript.engine.internal.source.Span;
import io.swfscript.sfal.internal.syntax.Type;
import io.swfscript.swf.Movie;
import io.swfscript.swf.build.Animation;
import io.swfscript.swf.build.Controls;
import io.swfscript.swf.build.MovieBuilder;
import io.swfscript.swf.build.ShapeBuilder;
import io.swfscript.swf.type.Color;
import io.swfscript.swf.type.Rect;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Collections;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The state of one run: its variables and its stage, whose origin is the bottom left corner. */
final class Execution {
    private static final int WIDTH = 550;
    private static final int HEIGHT = 400;
    private static final int FRAME_RATE = 12;
    private static final int FRAMES_OF_TWEEN = 12;

    final Run run;
    final Budget budget;
    final LiveMemory memory;
    final @Nullable Object[] globals;

    /** Those of the function that is running. */
    @Nullable
    Object[] locals = {};

    @Nullable
    Object returned;

    private final Deque<Object[]> frames = new ArrayDeque<>(2);
    private final Animation animation;
    private boolean drew;

    Execution(Run run, int globalCount) {
        this.run = run;
        budget = run.budget();
        globals = new Object[globalCount];
        frames.push(globals);
        memory = new LiveMemory(
                budget, () -> bytesOf(frames.toArray(), Collections.newSetFromMap(new IdentityHashMap<>())));
        animation = new Animation(bytes -> {
                    budget.retain(bytes);
                    budget.scan(bytes);
                })
                .background(Color.ofRgb(0xFFFFFF));
    }

    static ScriptError noShape() {
        return new ScriptError("no shape has been assigned to this yet");
    }

    /** Runs a function's body with these locals, and returns what it returned. */
    @Nullable
    Object call(Statements.Step body, @Nullable Object[] frame) {
        Object[] outer = locals;
        budget.enter();
        budget.need(4L * frame.length * frames.size());
        frames.push(frame);
        locals = frame;
        Object result = body.run(this) == Flow.RETURN ? returned : null;
        locals = outer;
        frames.pop();
        budget.leave();
        return result;
    }

    /** What a variable of that type starts as. */
    @Nullable
    Object blank(Type type) {
        if (type.element() == null) {
            return type.is(Type.Kind.INT) ? (Object) 0 : type.is(Type.Kind.STRING) ? "" : null;
        }
        budget.need(20 * slotsOf(type));
        Object[] array = newArray(Math.max(0, type.size()));
        Arrays.setAll(array, i -> blank(requireNonNull(type.element())));
        return array;
    }

    @Nullable
    Object[] newArray(int size) {
        memory.allocate(16 + 20L * size);
        return new Object[size];
    }

    private static long slotsOf(Type type) {
        return type.element() == null
                ? 1
                : Math.min(
                        Integer.MAX_VALUE * 64L,
                        Math.max(0, type.size()) * Math.min(Integer.MAX_VALUE, slotsOf(type.element())));
    }

    private long bytesOf(@Nullable Object value, Set<Object> seen) {
        budget.step(1);
        if (value instanceof Object[] array && seen.add(array)) {
            return 16
                    + Arrays.stream(array)
                            .mapToLong(element -> 20 + bytesOf(element, seen))
                            .sum();
        }
        if (value instanceof String text && (text.length() < 64 || seen.add(text))) {
            return Budget.bytesOfText(text.length());
        }
        return value instanceof Group group && seen.add(group)
                ? 8L * group.members().size()
                : 0;
    }

    Figure circle(Color color, int radius) {
        return appear(
                Type.Kind.CIRCLE,
                animation.add(
                        new ShapeBuilder().fill(color).circle(0, 0, radius).build(), 0, HEIGHT));
    }

    Figure rect(Color color, int height, int width) {
        return appear(
                Type.Kind.RECT,
                animation.add(
                        new ShapeBuilder()
                                .fill(color)
                                .rectangle(0, -height, width, height)
                                .build(),
                        0,
                        HEIGHT));
    }

    Figure text(Color color, int size, String text) {
        budget.retain(2 * Budget.bytesOfText(text.length()));
        return appear(Type.Kind.TEXTFIELD, animation.add(Controls.label(text, size, color), 0, HEIGHT));
    }

    private Figure appear(Type.Kind kind, Animation.Actor actor) {
        drew = true;
        return new Figure(kind, actor);
    }

    void move(Group group, int x, int y, boolean tween) {
        budget.step(group.members().size());
        group.members().forEach(figure -> figure.actor.moveTo(x, (double) HEIGHT - y));
        animation.tween(tween ? FRAMES_OF_TWEEN : 1);
    }

    Movie movie(Span script) {
        if (!drew) {
            run.warnings().add(script, "the script makes no shape, so the movie is blank", null);
        }
        return new MovieBuilder()
                .stage(Rect.ofPixels(0, 0, WIDTH, HEIGHT))
                .frameRate(FRAME_RATE)
                .compression(run.settings().compression())
                .build(animation.build());
    }
}
