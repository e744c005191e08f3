/** The extensions that belong to no model. */
@NullMarked
package dev.perdure.internal.host;

import org.jspecify.annotations.NullMarked;
