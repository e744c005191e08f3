/**
 * Shared frailty: series systems after Lee, Park and Kang, and laboratory against field after Park. Chosen by name;
 * not part of the public API.
 */
@NullMarked
package dev.perdure.model.frailty.internal;

import org.jspecify.annotations.NullMarked;
