package io.swfscript.asl.geometry;

/** An axis of space. */
public enum Axis {
    X,
    Y,
    Z
}
