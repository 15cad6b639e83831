/**
 * Imports images, fonts and sounds from the bytes of their files. It opens no file itself, and asks an allowance before
 * it expands anything. It uses the model, the builders, ImageIO and FontBox.
 */
@NullMarked
package io.swfscript.swf.media;

import org.jspecify.annotations.NullMarked;
