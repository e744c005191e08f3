/** The extensions that belong to no model, and the class loader that plugins see. */
@NullMarked
package dev.perdure.internal.host;

import org.jspecify.annotations.NullMarked;
