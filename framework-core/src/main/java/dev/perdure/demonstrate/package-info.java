/** Tests that show that a product meets a goal. */
@NullMarked
package dev.perdure.demonstrate;

import org.jspecify.annotations.NullMarked;
