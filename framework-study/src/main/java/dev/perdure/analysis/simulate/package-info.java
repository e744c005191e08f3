/** Shows what a test would really deliver, over many simulated runs. */
@NullMarked
package dev.perdure.analysis.simulate;

import org.jspecify.annotations.NullMarked;
