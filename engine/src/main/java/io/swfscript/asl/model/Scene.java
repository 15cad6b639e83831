package io.swfscript.asl.model;

import io.swfscript.asl.geometry.Point3;
import io.swfscript.asl.internal.an8.Chunk;
import io.swfscript.asl.internal.an8.Codec;
import io.swfscript.asl.internal.an8.Slot;
import io.swfscript.asl.internal.an8.Strings;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Elements that move through a number of frames, counted from 0. */
public final class Scene extends Named {
    /** The background of a scene that names none, and of an object. */
    public static final Point3 DEFAULT_BACKGROUND = new Point3(0.4f, 0.4f, 0.6f);

    private final Element.Cast cast;
    private final Slot<Integer> frames;
    private final Slot<Point3> background;
    private final float near;
    private final List<Element> elements = new ArrayList<>();
    private final Map<String, Element> byName = new HashMap<>();

    Scene(Chunk chunk, Element.Cast cast) {
        super(chunk);
        this.cast = cast;
        frames = place.in("frames").slot(Codec.INT, 72);
        background = place.in("background").slot(Codec.COLOR, DEFAULT_BACKGROUND);
        near = place.in("znear").slot(Codec.FLOAT, 1f).get();
        readElements(chunk, null);
    }

    private void readElements(Chunk holder, @Nullable Element parent) {
        for (Chunk child : holder.children()) {
            for (Element.Kind kind : Element.Kind.values()) {
                if (kind.chunk.equals(child.name())) {
                    readElements(child, register(child, kind, parent));
                }
            }
        }
    }

    public int frames() {
        return Math.max(1, frames.get());
    }

    public void setFrames(int count) {
        frames.set(Math.max(1, count));
    }

    /** With parts from 0 to 1. */
    public Point3 background() {
        return background.get();
    }

    public void setBackground(Point3 color) {
        background.set(color);
    }

    /** What is closer than this to a camera is cut away. */
    public float nearDistance() {
        return Math.max(1e-3f, near);
    }

    /** All of them, each after its parent. */
    public List<Element> elements() {
        return Collections.unmodifiableList(elements);
    }

    public @Nullable Element find(String name) {
        return byName.get(name);
    }

    public Element addObject(String name, Object3D object) {
        return add(name, Element.Kind.OBJECT, object, null);
    }

    public Element addCamera(String name) {
        return add(name, Element.Kind.CAMERA, null, null);
    }

    public Element addLight(String name, Element.Spread spread) {
        Element light = add(name, Element.Kind.LIGHT, null, null);
        light.place.setFlag(true, spread.name().toLowerCase(Locale.ROOT));
        return light;
    }

    /**
     * Adds an element of any kind. Throws {@link IllegalArgumentException} if the name is taken.
     *
     * @param subject the object or figure that it shows
     * @param parent the element that it moves with
     */
    public Element add(String name, Element.Kind kind, @Nullable Named subject, @Nullable Element parent) {
        if (byName.containsKey(name)) {
            throw new IllegalArgumentException(this + " already has an element \"" + name + "\"");
        }
        Chunk added = Chunk.of(
                kind.chunk, Strings.encode(name) + (subject == null ? "" : " " + Strings.encode(subject.name())));
        return register((parent == null ? chunk : parent.chunk).add(added), kind, parent);
    }

    private Element register(Chunk source, Element.Kind kind, @Nullable Element parent) {
        Element element = new Element(source, kind, this, parent, cast);
        elements.add(element);
        byName.putIfAbsent(element.name(), element);
        return element;
    }
}
