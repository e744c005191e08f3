/** How often bounds hold the truth, in simulated tests whose truth is known in closed form or by its own integral. */
package dev.perdure.bench.coverage;
