/**
 * The judge of answers: studies that cover every pair of features, run through the public library and held against
 * units that are simulated here. It shares no code with the engine.
 *
 * <p>{@code Level} and {@code CoveringDesign} choose the studies, a {@code Mechanism} draws data and lives, {@code
 * Scenario} writes the study, {@code Trial} runs the checks, and {@code Ledger} counts what they leave out. A new feature
 * is a {@code Level}, its keys in {@code Scenario}, and its effect in a {@code Mechanism}.
 */
package dev.perdure.bench.answers;
