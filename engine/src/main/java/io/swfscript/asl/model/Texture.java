package io.swfscript.asl.model;

import io.swfscript.asl.internal.an8.Chunk;
import io.swfscript.asl.internal.an8.Codec;
import io.swfscript.asl.internal.an8.Place;
import io.swfscript.asl.internal.an8.Slot;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** An image file, or the six of a cube map, that materials can use. */
public final class Texture extends Named {
    public static final int CUBE_FACES = 6;

    private final List<Slot<String>> files = new ArrayList<>();

    Texture(Chunk chunk) {
        super(chunk);
        chunk.children("file").forEach(file -> files.add(Place.of(file).slot(Codec.STRING, "")));
    }

    public boolean isCubeMap() {
        return place.flag("cubemap");
    }

    /** Gives it six files. */
    public void makeCubeMap() {
        place.setFlag(true, "cubemap");
        setFile(CUBE_FACES - 1, file(CUBE_FACES - 1));
    }

    public boolean isInverted() {
        return place.flag("invert");
    }

    public void setInverted(boolean value) {
        place.setFlag(value, "invert");
    }

    /** The name of a file; empty if there is none. Only a cube map has more than face 0. */
    public String file(int face) {
        return face < files.size() ? files.get(face).get() : "";
    }

    public void setFile(int face, String name) {
        Objects.checkIndex(face, isCubeMap() ? CUBE_FACES : 1);
        while (files.size() <= face) {
            files.add(Place.of(chunk.add(Chunk.of("file", "\"\""))).slot(Codec.STRING, ""));
        }
        files.get(face).set(name);
    }
}
