/** The tests that every model inherits: extend {@link dev.perdure.testkit.ModelContract}. */
@NullMarked
package dev.perdure.testkit;

import org.jspecify.annotations.NullMarked;
