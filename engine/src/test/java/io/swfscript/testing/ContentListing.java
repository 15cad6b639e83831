package io.swfscript.testing;

import com.flagstone.transform.DoAction;
import com.flagstone.transform.EventHandler;
import com.flagstone.transform.Export;
import com.flagstone.transform.Import;
import com.flagstone.transform.LimitScript;
import com.flagstone.transform.MovieMetaData;
import com.flagstone.transform.MovieTag;
import com.flagstone.transform.action.Action;
import com.flagstone.transform.action.ActionData;
import com.flagstone.transform.action.Push;
import com.flagstone.transform.button.ButtonShape;
import com.flagstone.transform.button.DefineButton;
import com.flagstone.transform.button.DefineButton2;
import com.flagstone.transform.font.DefineFont2;
import com.flagstone.transform.font.FontName;
import com.flagstone.transform.image.ImageTag;
import com.flagstone.transform.movieclip.InitializeMovieClip;
import com.flagstone.transform.shape.DefineMorphShape;
import com.flagstone.transform.sound.DefineSound;
import com.flagstone.transform.sound.SoundInfo;
import com.flagstone.transform.sound.StartSound;
import com.flagstone.transform.text.DefineText;
import com.flagstone.transform.text.DefineTextField;
import com.flagstone.transform.text.TextSettings;
import com.flagstone.transform.text.TextSpan;
import java.io.IOException;
import java.util.HexFormat;
import java.util.List;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Collectors;

/** The fields of text, media, buttons and actions in a {@link Listing}. */
final class ContentListing {
    private ContentListing() {}

    static String of(MovieTag tag) throws IOException {
        if (tag instanceof DoAction script) {
            return actions(script.getActions());
        } else if (tag instanceof InitializeMovieClip script) {
            return " #" + script.getIdentifier() + actions(script.getActions());
        } else if (tag instanceof DefineButton button) {
            return each(button.getShapes(), ContentListing::state) + actions(button.getActions());
        } else if (tag instanceof DefineButton2 button) {
            return " " + button.getType() + each(button.getShapes(), ContentListing::state)
                    + handlers(button.getEvents());
        } else if (tag instanceof DefineMorphShape morph) {
            return " " + Listing.bounds(morph.getBounds()) + " " + Listing.bounds(morph.getEndBounds())
                    + ShapeListing.records(morph.getShape()) + " to" + ShapeListing.records(morph.getEndShape());
        } else if (tag instanceof ImageTag image) {
            return " #" + image.getIdentifier() + " " + image.getWidth() + "x" + image.getHeight();
        } else if (tag instanceof DefineSound sound) {
            return " " + sound.getFormat() + " " + sound.getRate() + " Hz " + sound.getChannelCount() + "x"
                    + sound.getSampleSize() + " bytes " + sound.getSampleCount();
        } else if (tag instanceof StartSound start) {
            return sound(start.getSound());
        } else if (tag instanceof Export export) {
            return " " + new TreeMap<>(export.getObjects());
        } else if (tag instanceof Import library) {
            return " " + library.getUrl() + " " + new TreeMap<>(library.getObjects());
        } else if (tag instanceof LimitScript limits) {
            return " " + limits.getDepth() + " " + limits.getTimeout();
        } else if (tag instanceof MovieMetaData metadata) {
            return " " + metadata.getMetaData();
        }
        return text(tag);
    }

    private static String text(MovieTag tag) {
        if (tag instanceof DefineFont2 font) {
            return " '" + font.getName() + "'" + flag(font.isBold(), "bold") + flag(font.isItalic(), "italic") + " "
                    + font.getLanguage() + " ["
                    + font.getCodes().stream().map(Character::toString).collect(Collectors.joining()) + "]"
                    + flag(
                            !font.getAdvances().isEmpty(),
                            font.getAscent() + "," + font.getDescent() + "," + font.getLeading() + " "
                                    + font.getAdvances())
                    + each(
                            font.getKernings(),
                            pair -> "" + (char) pair.getLeftGlyph() + (char) pair.getRightGlyph()
                                    + pair.getAdjustment());
        } else if (tag instanceof FontName notice) {
            return " " + notice.getName() + "/" + notice.getCopyright();
        } else if (tag instanceof DefineText text) {
            return " " + Listing.bounds(text.getBounds()) + Listing.matrix(text.getTransform())
                    + each(text.getSpans(), ContentListing::span);
        } else if (tag instanceof TextSettings settings) {
            return flag(settings.useAdvanced(), "advanced") + " " + settings.getGrid();
        } else if (tag instanceof DefineTextField field) {
            return " " + Listing.bounds(field.getBounds()) + " height " + field.getFontHeight() + " "
                    + Listing.color(field.getColor())
                    + flag(field.isWordWrapped(), "wrap") + flag(field.isMultiline(), "multiline")
                    + flag(field.isPassword(), "password") + flag(field.isReadOnly(), "readonly")
                    + flag(field.isBordered(), "border") + flag(field.isHtml(), "html")
                    + flag(field.isAutoSize(), "autosize") + flag(field.isEmbedded(), "embedded")
                    + " max " + field.getMaxLength() + layout(field)
                    + " " + field.getVariableName() + "=" + field.getInitialText();
        }
        return "";
    }

    private static String span(TextSpan span) {
        return "("
                + (Listing.part("font", span.getIdentifier())
                                + Listing.part("height", span.getHeight())
                                + (span.getColor() == null ? "" : " " + Listing.color(span.getColor()))
                                + Listing.part("x", span.getOffsetX())
                                + Listing.part("y", span.getOffsetY())
                                + each(span.getCharacters(), glyph -> glyph.getGlyphIndex() + "+" + glyph.getAdvance()))
                        .strip()
                + ")";
    }

    private static String sound(SoundInfo info) {
        return " " + info.getMode() + Listing.part("in", info.getInPoint()) + Listing.part("out", info.getOutPoint())
                + Listing.part("loops", info.getLoopCount())
                + (info.getEnvelope() == null
                        ? ""
                        : each(
                                info.getEnvelope().getLevels(),
                                level -> level.getMark() + ":" + level.getLeft() + "," + level.getRight()));
    }

    private static String state(ButtonShape shape) {
        return new TreeSet<>(shape.getState()) + " @" + shape.getLayer() + " #" + shape.getIdentifier()
                + Listing.matrix(shape.getTransform());
    }

    static String handlers(List<EventHandler> handlers) {
        return each(
                handlers,
                handler -> "on 0x" + Integer.toHexString(handler.getEventCode())
                        + flag(handler.getKey() != 0, "key " + handler.getKey()) + actions(handler.getActions()));
    }

    private static String actions(List<Action> actions) {
        return each(
                actions,
                action -> action instanceof ActionData data
                        ? HexFormat.of().formatHex(data.getData())
                        : action instanceof Push push ? "Push" + push.getValues() : action.toString());
    }

    private static String flag(boolean set, String name) {
        return set ? " " + name : "";
    }

    private static <T> String each(List<T> items, Function<T, String> describe) {
        return items.stream().map(item -> " " + describe.apply(item)).collect(Collectors.joining());
    }

    private static String layout(DefineTextField field) {
        return " " + field.getAlignment() + " "
                + List.of(field.getLeftMargin(), field.getRightMargin(), field.getIndent(), field.getLeading());
    }
}
