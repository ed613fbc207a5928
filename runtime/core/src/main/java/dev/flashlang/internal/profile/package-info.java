/**
 * Records where the time of some runs goes, for {@link dev.flashlang.RunProfile}. Uses nothing but
 * the kernel interface.
 */
@NullMarked
package dev.flashlang.internal.profile;

import org.jspecify.annotations.NullMarked;
