package io.swfscript.swf.tag;

import org.jspecify.annotations.Nullable;

/** The numbers of the tags, by the specification's names. */
public enum TagCode {
    END(0),
    SHOW_FRAME(1),
    DEFINE_SHAPE(2),
    PLACE_OBJECT(4),
    REMOVE_OBJECT(5),
    DEFINE_BITS(6),
    DEFINE_BUTTON(7),
    JPEG_TABLES(8),
    SET_BACKGROUND_COLOR(9),
    DEFINE_FONT(10),
    DEFINE_TEXT(11),
    DO_ACTION(12),
    DEFINE_FONT_INFO(13),
    DEFINE_SOUND(14),
    START_SOUND(15),
    DEFINE_BUTTON_SOUND(17),
    SOUND_STREAM_HEAD(18),
    SOUND_STREAM_BLOCK(19),
    DEFINE_BITS_LOSSLESS(20),
    DEFINE_BITS_JPEG_2(21),
    DEFINE_SHAPE_2(22),
    DEFINE_BUTTON_CXFORM(23),
    PROTECT(24),
    PLACE_OBJECT_2(26),
    REMOVE_OBJECT_2(28),
    DEFINE_SHAPE_3(32),
    DEFINE_TEXT_2(33),
    DEFINE_BUTTON_2(34),
    DEFINE_BITS_JPEG_3(35),
    DEFINE_BITS_LOSSLESS_2(36),
    DEFINE_EDIT_TEXT(37),
    DEFINE_SPRITE(39),
    FRAME_LABEL(43),
    SOUND_STREAM_HEAD_2(45),
    DEFINE_MORPH_SHAPE(46),
    DEFINE_FONT_2(48),
    EXPORT_ASSETS(56),
    IMPORT_ASSETS(57),
    DO_INIT_ACTION(59),
    DEFINE_VIDEO_STREAM(60),
    VIDEO_FRAME(61),
    DEFINE_FONT_INFO_2(62),
    ENABLE_DEBUGGER_2(64),
    SCRIPT_LIMITS(65),
    SET_TAB_INDEX(66),
    FILE_ATTRIBUTES(69),
    PLACE_OBJECT_3(70),
    IMPORT_ASSETS_2(71),
    DEFINE_FONT_ALIGN_ZONES(73),
    CSM_TEXT_SETTINGS(74),
    DEFINE_FONT_3(75),
    SYMBOL_CLASS(76),
    METADATA(77),
    DEFINE_SCALING_GRID(78),
    DO_ABC(82),
    DEFINE_SHAPE_4(83),
    DEFINE_MORPH_SHAPE_2(84),
    DEFINE_SCENE_AND_FRAME_LABEL_DATA(86),
    DEFINE_BINARY_DATA(87),
    DEFINE_FONT_NAME(88),
    START_SOUND_2(89),
    DEFINE_BITS_JPEG_4(90),
    DEFINE_FONT_4(91);

    private static final @Nullable TagCode[] BY_NUMBER = new TagCode[DEFINE_FONT_4.number + 1];

    static {
        for (TagCode code : values()) {
            BY_NUMBER[code.number] = code;
        }
    }

    private final int number;

    TagCode(int number) {
        this.number = number;
    }

    public static @Nullable TagCode of(int number) {
        return number >= 0 && number < BY_NUMBER.length ? BY_NUMBER[number] : null;
    }

    public int number() {
        return number;
    }

    /** Flash Player ignores a bitmap or a block of sound that has the short header. */
    public boolean needsLongHeader() {
        return switch (this) {
            case DEFINE_BITS,
                    DEFINE_BITS_JPEG_2,
                    DEFINE_BITS_JPEG_3,
                    DEFINE_BITS_JPEG_4,
                    DEFINE_BITS_LOSSLESS,
                    DEFINE_BITS_LOSSLESS_2,
                    SOUND_STREAM_BLOCK -> true;
            default -> false;
        };
    }
}
