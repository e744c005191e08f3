/** Runs work beside the caller, or so that a plugin's fault bears its name. */
@NullMarked
package dev.perdure.internal.shared.guard;

import org.jspecify.annotations.NullMarked;
