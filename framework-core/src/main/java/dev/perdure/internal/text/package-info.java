/** Words and numbers for messages. Not part of the public API. */
@NullMarked
package dev.perdure.internal.text;

import org.jspecify.annotations.NullMarked;
