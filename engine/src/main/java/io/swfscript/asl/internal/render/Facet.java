package io.swfscript.asl.internal.render;

import io.swfscript.swf.type.Color;

/**
 * A flat, convex piece of a face as it appears on the stage.
 *
 * @param nearness its {@linkplain Projection#nearness nearness} at any point of the stage
 * @param farthest the lowest nearness within it
 */
record Facet(Outline outline, Outline.Border nearness, double farthest, double nearest, Color color) {}
