package io.swfscript.asl.internal.builtin;

import io.swfscript.asl.internal.runtime.Type;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Makes a static method a built-in. Its Java types are the script's, with a boolean as an int.
 *
 * <p>The text is {@code name(parameters): help} for a function, {@code name: help} for a value, and {@code name =} for
 * the assignment of one. A member starts with a dot, and takes its owner first. Each {@code {a|b}} in the name declares
 * one built-in for each choice, which the method gets as the constant of an enum at that position. A {@code Session}
 * and the call's {@code Span} are passed to a method that asks for them.
 */
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.METHOD)
@interface Declared {
    String value();

    /** The types that have the member, if the class of its owner does not tell. */
    Type[] of() default {};

    Builtin.Role role() default Builtin.Role.ANY;
}
