/**
 * What the sample hosts share: finding a file's language, templates that follow their files, and JSON data. It uses
 * only the engines' public API.
 */
@NullMarked
package io.swfscript.host;

import org.jspecify.annotations.NullMarked;
