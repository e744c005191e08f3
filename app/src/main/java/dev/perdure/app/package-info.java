/** The {@code perdure} command. Its interface is the command line; no type here is for other programs. */
@NullMarked
package dev.perdure.app;

import org.jspecify.annotations.NullMarked;
