/**
 * Templates over HTTP on embedded Jetty: the server, its gallery and the live preview. It uses only the engines' public
 * API.
 */
@NullMarked
package io.swfscript.server;

import org.jspecify.annotations.NullMarked;
