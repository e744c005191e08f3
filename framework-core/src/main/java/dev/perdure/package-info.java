/**
 * Perdure as a Java library. Start at {@link dev.perdure.Perdure}. Packages under {@code dev.perdure.internal} are
 * not part of the public API, and change without notice.
 */
@NullMarked
package dev.perdure;

import org.jspecify.annotations.NullMarked;
