/** Which of several groups lasts longer. */
@NullMarked
package dev.perdure.versus;

import org.jspecify.annotations.NullMarked;
