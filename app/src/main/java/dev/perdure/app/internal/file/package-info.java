/** Reads and writes users' files as bytes and text. */
@NullMarked
package dev.perdure.app.internal.file;

import org.jspecify.annotations.NullMarked;
