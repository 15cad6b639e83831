package io.swfscript.cli;

import static java.util.Objects.requireNonNull;

import io.swfscript.swf.action.Action;
import io.swfscript.swf.action.ActionBlock;
import io.swfscript.swf.action.Opcode;
import io.swfscript.swf.action.Operand;
import io.swfscript.swf.shape.Shape;
import io.swfscript.swf.tag.Appearance;
import io.swfscript.swf.tag.DefineButton;
import io.swfscript.swf.tag.DefineFont;
import io.swfscript.swf.tag.DefineText;
import io.swfscript.swf.tag.EventHandler;
import io.swfscript.swf.tag.Filter;
import io.swfscript.swf.tag.NamedAsset;
import io.swfscript.swf.tag.SoundInfo;
import io.swfscript.swf.tag.Tag;
import io.swfscript.swf.tag.TagCode;
import io.swfscript.swf.tag.TextField;
import io.swfscript.swf.tag.UnknownTag;
import io.swfscript.swf.type.Color;
import io.swfscript.swf.type.Matrix;
import java.io.PrintWriter;
import java.lang.reflect.RecordComponent;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Prints tags as their names and fields. Lengths are twips, as in the file. */
final class TagListing {
    private static final String STEP = "  ";
    private static final int DEEPEST_INDENT = 40;

    private final PrintWriter out;

    TagListing(PrintWriter out) {
        this.out = out;
    }

    void tags(List<Tag> tags, String indent) {
        tags.forEach(tag -> item(tag, indent));
    }

    /** A line for the item, then those of the lists and actions within it. */
    private void item(Object item, String indent) {
        List<Object> nested = new ArrayList<>();
        TagCode code = item instanceof UnknownTag unknown ? TagCode.of(unknown.code()) : null;
        line(indent + item.getClass().getSimpleName() + (code == null ? "" : " " + code) + fields(item, nested));
        for (Object part : nested) {
            if (part instanceof ActionBlock block) {
                actions(block.disassemble(), indent + STEP);
            } else {
                item(part, indent + STEP);
            }
        }
    }

    private static String fields(Object record, List<Object> nested) {
        if (record instanceof Shape shape) {
            nested.addAll(shape.fillStyles());
            nested.addAll(shape.lineStyles());
            return " bounds=" + show(shape.bounds()) + " records="
                    + shape.records().size();
        }
        StringBuilder text = new StringBuilder();
        for (RecordComponent component : record.getClass().getRecordComponents()) {
            Object value = valueOf(component, record);
            if (value instanceof ActionBlock) {
                nested.add(value);
            } else if (value instanceof Shape
                    || value instanceof Appearance
                    || value instanceof TextField
                    || value instanceof SoundInfo) {
                text.append(fields(value, nested));
            } else if (value instanceof List<?> list && !list.isEmpty() && isListedByLine(list.get(0))) {
                nested.addAll(list);
            } else if (value != null && !value.equals(false) && !value.equals(List.of())) {
                text.append(' ').append(component.getName()).append(value.equals(true) ? "" : "=" + show(value));
            }
        }
        return text.toString();
    }

    private static boolean isListedByLine(Object element) {
        return element instanceof Tag
                || element instanceof EventHandler
                || element instanceof DefineButton.Part
                || element instanceof DefineText.Run
                || element instanceof Filter
                || element instanceof NamedAsset;
    }

    private static String show(@Nullable Object value) {
        if (value instanceof String text) {
            return '"' + text.replace("\\", "\\\\").replace("\"", "\\\"") + '"';
        } else if (value instanceof Color color) {
            return String.format(
                    Locale.ROOT, "#%02x%02x%02x%02x", color.red(), color.green(), color.blue(), color.alpha());
        } else if (value instanceof Matrix matrix) {
            return IntStream.of(matrix.scaleX(), matrix.rotateSkew0(), matrix.rotateSkew1(), matrix.scaleY())
                    .mapToObj(factor -> Float.toString((float) factor / Matrix.ONE))
                    .collect(Collectors.joining(",", "(", "," + matrix.translateX() + "," + matrix.translateY() + ")"));
        } else if (value instanceof DefineFont.Glyph glyph) {
            return Character.toString(glyph.code());
        } else if (value instanceof DefineFont.Layout layout) {
            return "(" + layout.ascent() + "," + layout.descent() + "," + layout.leading() + ","
                    + layout.kernings().size() + " kernings)";
        } else if (value instanceof List<?> list) {
            return !list.isEmpty() && list.get(0) instanceof List<?>
                    ? Integer.toString(list.size())
                    : list.stream().map(TagListing::show).collect(Collectors.joining(" ", "[", "]"));
        } else if (value instanceof Record && !(value instanceof Operand)) {
            return Arrays.stream(value.getClass().getRecordComponents())
                    .map(part -> show(valueOf(part, value)))
                    .collect(Collectors.joining(",", "(", ")"));
        }
        return String.valueOf(value);
    }

    private static @Nullable Object valueOf(RecordComponent component, Object record) {
        try {
            return component.getAccessor().invoke(record);
        } catch (ReflectiveOperationException e) {
            throw new LinkageError("the model's records are public", e);
        }
    }

    /** The bodies of functions and blocks are indented up to the labels that end them. */
    private void actions(List<Action> actions, String indent) {
        Deque<Object> ends = new ArrayDeque<>();
        for (Action action : actions) {
            while (action.equals(ends.peek())) {
                ends.pop();
            }
            StringBuilder text = new StringBuilder(indent + STEP.repeat(Math.min(ends.size(), DEEPEST_INDENT)));
            if (action instanceof Action.Label) {
                line(text + action.toString() + ":");
                continue;
            }
            text.append(action.opcode() == null ? "Unknown" : action.opcode());
            for (RecordComponent component : action.getClass().getRecordComponents()) {
                Object value = valueOf(component, action);
                if (component.getName().equals("end")) {
                    ends.push(requireNonNull(value));
                }
                text.append(value instanceof Opcode ? "" : " " + show(value));
            }
            line(text.toString());
        }
    }

    /** A file's strings must not reach the terminal as control codes. */
    private void line(String text) {
        StringBuilder shown = new StringBuilder();
        text.codePoints()
                .forEach(c -> shown.append(
                        c == '\n'
                                ? "\\n"
                                : Character.isISOControl(c)
                                        ? String.format(Locale.ROOT, "\\x%02x", c)
                                        : Character.toString(c)));
        out.println(shown);
    }
}
