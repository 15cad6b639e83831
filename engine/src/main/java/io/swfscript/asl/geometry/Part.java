package io.swfscript.asl.geometry;

/** What a mesh is made of. */
public enum Part {
    POINT,
    EDGE,
    FACE
}
