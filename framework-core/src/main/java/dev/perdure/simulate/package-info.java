/** What a test would really deliver: many simulated runs of it, each analysed as the real one would be. */
@NullMarked
package dev.perdure.simulate;

import org.jspecify.annotations.NullMarked;
