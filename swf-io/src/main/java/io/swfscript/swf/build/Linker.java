package io.swfscript.swf.build;

import io.swfscript.swf.tag.DefineShape;
import io.swfscript.swf.tag.DefineSprite;
import io.swfscript.swf.tag.PlaceObject;
import io.swfscript.swf.tag.Tag;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Numbers the symbols that a timeline uses, and defines each once, before the first tag that needs it. */
final class Linker {
    private final Map<Symbol, Integer> ids = new HashMap<>();
    private final List<Tag> movieTags;

    private Linker(int expectedTags) {
        movieTags = new ArrayList<>(expectedTags);
    }

    static List<Tag> link(Timeline timeline) {
        Linker linker = new Linker(timeline.tags().size() + timeline.uses().size());
        linker.copy(timeline, linker.movieTags);
        return linker.movieTags;
    }

    private void copy(Timeline timeline, List<Tag> target) {
        List<Tag> tags = timeline.tags();
        int copied = 0;
        for (Timeline.Use use : timeline.uses()) {
            // A definition after the last frame stays inside that frame, since players stop reading there.
            int position = Math.min(use.position(), tags.size() - 1);
            target.addAll(tags.subList(copied, position));
            copied = position;
            int id = define(use.symbol());
            if (use.placed()) {
                PlaceObject place = (PlaceObject) tags.get(copied++);
                target.add(new PlaceObject(place.depth(), place.move(), id, place.appearance()));
            }
        }
        target.addAll(tags.subList(copied, tags.size()));
    }

    /** A sprite cannot hold definitions, so those of its symbols go into the movie before its own. */
    private int define(Symbol symbol) {
        Integer known = ids.get(symbol);
        if (known != null) {
            return known;
        }
        if (symbol instanceof Symbol.Sprite sprite) {
            List<Tag> spriteTags = new ArrayList<>();
            copy(sprite.timeline, spriteTags);
            movieTags.add(new DefineSprite(nextId(), spriteTags));
        } else {
            movieTags.add(new DefineShape(nextId(), ((Symbol.Graphic) symbol).shape));
        }
        int id = nextId();
        ids.put(symbol, id);
        return id;
    }

    private int nextId() {
        return ids.size() + 1;
    }
}
