/** Study files and flags, as one tree that remembers where each value came from. */
@NullMarked
package dev.perdure.app.internal.study;

import org.jspecify.annotations.NullMarked;
