package io.swfscript.actionscript.internal.emit;

import io.swfscript.actionscript.internal.syntax.Expr;
import io.swfscript.engine.internal.source.ScriptError;
import io.swfscript.engine.internal.source.Span;
import io.swfscript.engine.internal.source.Suggestions;
import io.swfscript.swf.action.Action;
import io.swfscript.swf.action.Opcode;
import java.util.List;
import java.util.Locale;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;

/** One call of an {@link Intrinsic}, with the ways of emitting that several of them share. */
public final class IntrinsicCall {
    /** The flags of GetURL2. */
    static final int INTO_CLIP = 0x40;

    static final int VARIABLES = 0x80;

    /** In the order of their numbers. */
    private static final List<String> PROPERTIES = List.of(StringUtils.split(
            "_x _y _xscale _yscale _currentframe _totalframes _alpha _visible _width _height _rotation _target _framesloaded _name"
                    + " _droptarget _url _highquality _focusrect _soundbuftime _quality _xmouse _ymouse"));

    /** Depths below this belong to the timeline. */
    private static final int FIRST_SCRIPT_DEPTH = 16384;

    private static final int MOST_FRAMES = 16000;

    final Emitter out;
    private final Generator generator;
    private final List<Expr> arguments;
    private final Span span;

    IntrinsicCall(Generator generator, Expr.Call call) {
        this.generator = generator;
        this.out = generator.out;
        this.arguments = call.arguments();
        this.span = call.span();
    }

    static int propertyNumber(String name) {
        return PROPERTIES.indexOf(name.toLowerCase(Locale.ROOT));
    }

    /** Pushes all arguments in order, for {@code opcode}. */
    void apply(Opcode opcode) {
        arguments.forEach(generator::value);
        out.op(opcode);
    }

    void applyReversed(Opcode opcode) {
        generator.expressions.pushReversed(arguments);
        out.op(opcode);
    }

    /** Pushes an argument, or the empty string if the call has none there. */
    void push(int index) {
        generator.value(index < arguments.size() ? arguments.get(index) : new Expr.Literal("", span));
    }

    void pushPrefixed(String prefix, int index) {
        if (constant(index) instanceof String text) {
            out.push(prefix + text);
        } else {
            out.push(prefix);
            push(index);
            out.op(Opcode.STRING_ADD);
        }
    }

    private @Nullable Object constant(int index) {
        Expr argument = arguments.get(index);
        Expr known = argument instanceof Expr.Template template ? generator.script.templateValue(template) : argument;
        return known instanceof Expr.Literal literal ? literal.value() : null;
    }

    void property(Opcode opcode) {
        Object named = arguments.get(1) instanceof Expr.Name name ? name.text() : constant(1);
        push(0);
        if (named instanceof String name && (name.startsWith("_") || constant(1) != null)) {
            if (propertyNumber(name) < 0) {
                throw new ScriptError(arguments.get(1).span(), "there is no property '" + name + "'")
                        .hint(Suggestions.among(name, PROPERTIES));
            }
            out.push(propertyNumber(name));
        } else {
            push(1);
        }
        arguments.subList(2, arguments.size()).forEach(generator::value);
        out.op(opcode);
    }

    void duplicate() {
        push(0);
        push(1);
        out.push(FIRST_SCRIPT_DEPTH);
        push(2);
        out.op(Opcode.ADD, Opcode.CLONE_SPRITE);
    }

    void startDrag() {
        boolean confined = arguments.size() > 2;
        if (confined) {
            arguments.subList(2, arguments.size()).forEach(generator::value);
        }
        out.push(confined ? 1 : 0);
        generator.value(arguments.size() > 1 ? arguments.get(1) : new Expr.Literal(0.0, span));
        push(0);
        out.op(Opcode.START_DRAG);
    }

    void goTo(boolean plays) {
        int last = arguments.size() - 1;
        Object frame = constant(last);
        boolean labelled = frame instanceof String label
                && !label.isEmpty()
                && !StringUtils.isNumeric(label)
                && !label.contains(":");
        if (last > 0 && !labelled && !"Scene 1".equals(constant(0))) {
            warnOfScenes("the frame counts from its start");
        }
        if (labelled) {
            out.add(new Action.WithStrings(Opcode.GO_TO_LABEL, List.of(String.valueOf(frame))));
        } else if (frame instanceof Double number
                && number == Math.rint(number)
                && number >= 1
                && number <= MOST_FRAMES) {
            out.add(new Action.WithNumber(Opcode.GOTO_FRAME, number.intValue() - 1));
        } else {
            push(last);
            out.add(new Action.WithNumber(Opcode.GOTO_FRAME_2, plays ? 1 : 0));
            return;
        }
        if (plays) {
            out.op(Opcode.PLAY);
        }
    }

    void warnOfScenes(String consequence) {
        generator.warnings.add(span, "a movie has only one scene, so " + consequence, "go to a frame label");
    }

    /**
     * Ends with the URL and the target on the stack. The third argument, if there is one, says how to send variables.
     */
    void getUrl(int flags) {
        int method = arguments.size() < 3
                ? 0
                : List.of("", "GET", "POST").indexOf(String.valueOf(constant(2)).toUpperCase(Locale.ROOT));
        if (method < 0) {
            throw new ScriptError(arguments.get(2).span(), "the method must be written as \"GET\" or \"POST\"");
        }
        out.add(new Action.WithNumber(Opcode.GET_URL_2, flags | method));
    }

    void load(int flags, boolean intoLevel) {
        push(0);
        pushTarget(1, intoLevel);
        getUrl(flags);
    }

    void unload(boolean level) {
        out.push("");
        pushTarget(0, level);
        getUrl(level ? 0 : INTO_CLIP);
    }

    void print(String command, boolean level) {
        pushPrefixed(command + ":#", 1);
        pushTarget(0, level);
        getUrl(0);
    }

    private void pushTarget(int index, boolean level) {
        if (level) {
            pushPrefixed("_level", index);
        } else {
            push(index);
        }
    }
}
