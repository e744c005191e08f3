/** Numbers, phrases and checks that the engine and the studies word alike. */
@NullMarked
package dev.perdure.internal.shared.text;

import org.jspecify.annotations.NullMarked;
