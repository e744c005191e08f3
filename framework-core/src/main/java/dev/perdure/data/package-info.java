/** Data for a fit: {@link dev.perdure.data.Lifetimes} collects lives, {@link dev.perdure.data.Readings} wear. */
@NullMarked
package dev.perdure.data;

import org.jspecify.annotations.NullMarked;
