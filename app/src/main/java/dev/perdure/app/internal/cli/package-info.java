/** The command line: flags in, a result or a clear refusal out. */
@NullMarked
package dev.perdure.app.internal.cli;

import org.jspecify.annotations.NullMarked;
