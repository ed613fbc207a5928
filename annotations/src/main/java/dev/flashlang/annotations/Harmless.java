package dev.flashlang.annotations;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Vouches that many workers may run this code at once, and that no result depends on their order.
 * The race check then reports nothing in it, in its lambdas, or in what it calls.
 *
 * <p>On a class it covers every method. On an abstract method it covers every implementation.
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target({ElementType.METHOD, ElementType.CONSTRUCTOR, ElementType.TYPE})
public @interface Harmless {}
