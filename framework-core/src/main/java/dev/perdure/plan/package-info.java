/**
 * Test plans. State an {@link dev.perdure.plan.Experiment} with its {@link dev.perdure.plan.Assumptions}, and get a
 * {@link dev.perdure.plan.Plan}.
 */
@NullMarked
package dev.perdure.plan;

import org.jspecify.annotations.NullMarked;
