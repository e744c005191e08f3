/** Results as text and JSON. */
@NullMarked
package dev.perdure.app.internal.output;

import org.jspecify.annotations.NullMarked;
