/**
 * Draws objects and scenes as vector movies: it takes shots of the model, projects and shades their faces, and orders
 * them by depth. It uses the model and swf-io's builders, and reaches controller scripts only through an interface.
 */
@NullMarked
package io.swfscript.asl.internal.render;

import org.jspecify.annotations.NullMarked;
