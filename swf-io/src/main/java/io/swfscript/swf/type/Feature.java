package io.swfscript.swf.type;

/** What a movie may use, with the first SWF version that has it. */
public enum Feature {
    BASIC(1, "a movie"),
    MANY_STYLES(2, "a shape with 255 or more styles"),
    PROTECT(2, "the protect flag"),
    TRANSPARENCY(3, "transparency"),
    SPRITE(3, "a sprite"),
    FRAME_LABEL(3, "a frame label"),
    INSTANCE_NAME(3, "an instance name"),
    CLIPPING(3, "clipping"),
    MORPH_POSITION(3, "a morph position"),
    INSTANCE_CHANGE(3, "changing a placed instance"),
    REMOVAL_BY_DEPTH(3, "removal by depth alone"),
    COMPRESSION(6, "compression"),
    NAMED_ANCHOR(6, "a named anchor"),
    UNICODE_TEXT(6, "text outside ASCII"),
    TAB_INDEX(7, "a tab index"),
    FILE_ATTRIBUTES(8, "file attributes"),
    BLEND_MODE(8, "a blend mode"),
    BITMAP_CACHE(8, "bitmap caching"),
    FOCAL_GRADIENT(8, "a focal gradient"),
    GRADIENT_SPREAD(8, "gradient spread"),
    GRADIENT_INTERPOLATION(8, "linear gradient interpolation"),
    MANY_GRADIENT_STOPS(8, "a gradient with more than 8 stops"),
    LINE_CAPS(8, "a line cap other than round"),
    LINE_JOIN(8, "a line join other than round"),
    LINE_SCALING(8, "a line that does not scale"),
    LINE_PIXEL_HINTING(8, "pixel hinting"),
    LINE_NO_CLOSE(8, "a line that is kept open"),
    LINE_FILL(8, "a line painted with a fill style"),
    WINDING_RULE(8, "the non-zero winding rule"),
    STYLE_LAYERS(2, "a shape in several layers"),
    IMAGE(2, "an image"),
    HARD_EDGE_BITMAP(7, "a hard-edge bitmap fill"),
    MORPH(3, "a morph shape"),
    FILTER(8, "a filter"),
    SOUND_FORMAT(4, "a sound in MP3 or uncompressed format"),
    NAMED_FONT(3, "a font with a name, bounds or a layout"),
    FONT_LANGUAGE(6, "a font's language"),
    HIGH_RESOLUTION_FONT(8, "a font of high resolution"),
    FONT_NOTICE(9, "a font's display name or copyright"),
    TEXT_FIELD(4, "a text field"),
    HTML_TEXT(5, "HTML in a text field"),
    AUTO_SIZE(6, "a text field that sizes itself"),
    TEXT_RENDERER(8, "a text's renderer setting"),
    BUTTON_COLOR(3, "a color transform in a button"),
    BUTTON_MENU(3, "a menu button"),
    BUTTON_EVENTS(3, "a button event other than one click"),
    BUTTON_KEYS(4, "a button's key"),
    CLIP_EVENTS(5, "an event of a sprite"),
    CLIP_BUTTON_EVENTS(6, "this event of a sprite"),
    CLIP_CONSTRUCT_EVENT(7, "the construct event"),
    ACTIONS_2(2, "this action"),
    ACTIONS_3(3, "this action"),
    ACTIONS_4(4, "this action"),
    ACTIONS_5(5, "this action"),
    ACTIONS_6(6, "this action"),
    ACTIONS_7(7, "this action"),
    INIT_ACTIONS(6, "a sprite's init action"),
    SHARING(5, "an export or import"),
    SCRIPT_LIMITS(7, "setting script limits"),
    SCENE_DATA(9, "scene data");

    private final int version;
    private final String description;

    Feature(int version, String description) {
        this.version = version;
        this.description = description;
    }

    public int version() {
        return version;
    }

    /** A noun phrase for messages. */
    public String description() {
        return description;
    }

    /** The newer of the two features, or this one if they came with the same version. */
    public Feature and(Feature other) {
        return other.version > version ? other : this;
    }

    /** As {@link #and}, where {@code other} only counts if it is {@code used}. */
    public Feature andIf(boolean used, Feature other) {
        return used ? and(other) : this;
    }
}
