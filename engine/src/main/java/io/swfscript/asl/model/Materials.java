package io.swfscript.asl.model;

import io.swfscript.asl.internal.an8.Chunk;
import io.swfscript.asl.internal.an8.Codec;
import io.swfscript.asl.internal.an8.Place;
import io.swfscript.asl.internal.an8.Slot;
import io.swfscript.asl.internal.an8.Strings;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The materials that a name can mean in one place: those defined there, then the project's. */
final class Materials {

    final Catalog<Material> own;
    private final Catalog<Texture> textures;
    private final @Nullable Materials outer;

    /** The default material, and stand-ins for the names that the file does not define. */
    private final Map<String, Material> undefined = new LinkedHashMap<>();

    private final Map<Material, Material> copies = new HashMap<>();

    Materials(Chunk project, Catalog<Texture> textures) {
        this(project, textures, null);
    }

    private Materials(Chunk parent, Catalog<Texture> textures, @Nullable Materials outer) {
        this.textures = textures;
        this.outer = outer;
        own = new Catalog<>(parent, "material", chunk -> new Material(chunk, textures));
    }

    Materials within(Chunk parent) {
        return new Materials(parent, textures, this);
    }

    Slot<String> slotIn(Place place) {
        return place.slot(Codec.STRING, Material.DEFAULT);
    }

    Material named(String name) {
        Material found = find(name);
        if (found != null) {
            return found;
        }
        return outer != null
                ? outer.named(name)
                : undefined.computeIfAbsent(
                        name, missing -> new Material(Chunk.of("material", Strings.encode(name)), textures));
    }

    /**
     * The name under which {@code material} is saved here. One that no name leads to, such as another object's, is
     * copied.
     */
    String nameFor(Material material) {
        if (find(material.name()) == material) {
            return material.name();
        }
        return copies.computeIfAbsent(material, this::copy).name();
    }

    /** Defines the stand-ins that were given properties. */
    void store() {
        for (Material material : undefined.values()) {
            if (!material.chunk.children().isEmpty() && own.find(material.name()) == null) {
                own.adopt(material.chunk);
            }
        }
    }

    private Material copy(Material material) {
        String name = material.name();
        for (int number = 2; find(name) != null; number++) {
            name = material.name() + " " + number;
        }
        Chunk copy = Chunk.of("material", Strings.encode(name));
        material.chunk.children().forEach(copy::add);
        return own.adopt(copy);
    }

    private @Nullable Material find(String name) {
        Material found =
                undefined.containsKey(name) && undefined.get(name).name().equals(name)
                        ? undefined.get(name)
                        : own.find(name);
        return found != null || outer == null ? found : outer.find(name);
    }
}
