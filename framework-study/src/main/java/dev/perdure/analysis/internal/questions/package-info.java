/** What is asked of a model, and under which condition. */
@NullMarked
package dev.perdure.analysis.internal.questions;

import org.jspecify.annotations.NullMarked;
