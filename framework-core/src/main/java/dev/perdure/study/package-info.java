/** What an analysis is about: the model, its stresses and the conditions. Every type here is immutable. */
@NullMarked
package dev.perdure.study;

import org.jspecify.annotations.NullMarked;
