/** The keys of a test that is yet to run, which planning and simulating share. */
@NullMarked
package dev.perdure.analysis.internal.experiment;

import org.jspecify.annotations.NullMarked;
