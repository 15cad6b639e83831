package io.swfscript.swf.tag;

import io.swfscript.swf.type.BlendMode;
import io.swfscript.swf.type.ColorTransform;
import io.swfscript.swf.type.Feature;
import io.swfscript.swf.type.Limit;
import io.swfscript.swf.type.Matrix;
import java.util.List;

/**
 * A button. It is written as DefineButton if that can hold it, else as DefineButton2.
 *
 * @param menu whether it reacts to a press that began on another button
 */
public record DefineButton(int id, boolean menu, List<Part> parts, List<EventHandler> handlers) implements Tag {
    /**
     * What the button shows at one depth in some of its states.
     *
     * @param states up 1, over 2, down 4 and hit test 8
     */
    public record Part(
            int states,
            int characterId,
            int depth,
            Matrix matrix,
            ColorTransform colorTransform,
            List<Filter> filters,
            BlendMode blendMode) {
        public Part {
            Limit.BUTTON_STATES.check(states);
            Limit.CHARACTER_ID.check(characterId);
            Limit.DEPTH.check(depth);
            Limit.FILTER_COUNT.check(filters.size());
            filters = List.copyOf(filters);
        }

        public Feature requiredFeature() {
            return Feature.BASIC
                    .andIf(!colorTransform.equals(ColorTransform.IDENTITY), Feature.BUTTON_COLOR)
                    .andIf(!filters.isEmpty(), Feature.FILTER)
                    .andIf(blendMode != BlendMode.NORMAL, Feature.BLEND_MODE);
        }
    }

    public DefineButton {
        Limit.CHARACTER_ID.check(id);
        parts = List.copyOf(parts);
        handlers = List.copyOf(handlers);
        handlers.forEach(handler -> Limit.BUTTON_EVENTS.check(handler.events()));
    }

    /** What it needs apart from its actions. If that is nothing, the first form holds it. */
    public Feature formFeature() {
        boolean justClick = handlers.isEmpty()
                || (handlers.size() == 1
                        && handlers.get(0).events() == EventHandler.BUTTON_RELEASE
                        && handlers.get(0).actions().code().size() > 1);
        Feature feature = Feature.BASIC
                .andIf(menu, Feature.BUTTON_MENU)
                .andIf(!justClick, Feature.BUTTON_EVENTS)
                .andIf(handlers.stream().anyMatch(handler -> handler.key() != 0), Feature.BUTTON_KEYS);
        return parts.stream().map(Part::requiredFeature).reduce(feature, Feature::and);
    }

    @Override
    public Feature requiredFeature() {
        return handlers.stream()
                .map(handler -> handler.actions().requiredFeature())
                .reduce(formFeature(), Feature::and);
    }
}
