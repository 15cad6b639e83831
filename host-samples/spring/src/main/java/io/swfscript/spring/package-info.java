/**
 * Templates as views of Spring MVC, and a small application that uses them. It uses only the engines' public API.
 */
@NullMarked
package io.swfscript.spring;

import org.jspecify.annotations.NullMarked;
