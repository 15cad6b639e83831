package io.swfscript.swf.internal.write;

import io.swfscript.swf.shape.Shape;
import io.swfscript.swf.tag.TagCode;

/** The four tags that define a shape. Each holds all that the earlier ones do, in more bytes. */
enum ShapeForm {
    DEFINE_SHAPE(TagCode.DEFINE_SHAPE),
    DEFINE_SHAPE_2(TagCode.DEFINE_SHAPE_2),
    DEFINE_SHAPE_3(TagCode.DEFINE_SHAPE_3),
    DEFINE_SHAPE_4(TagCode.DEFINE_SHAPE_4);

    final TagCode tagCode;

    ShapeForm(TagCode tagCode) {
        this.tagCode = tagCode;
    }

    static ShapeForm smallestFor(Shape shape) {
        return switch (shape.requiredFeature().version()) {
            case 1 -> DEFINE_SHAPE;
            case 2 -> DEFINE_SHAPE_2;
            case 3, 4, 5, 6, 7 -> DEFINE_SHAPE_3;
            default -> DEFINE_SHAPE_4;
        };
    }

    boolean hasAlpha() {
        return compareTo(DEFINE_SHAPE_3) >= 0;
    }
}
