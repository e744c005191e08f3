package dev.perdure.app.internal.cli;

/** What a word after {@code perdure} does. */
interface Command {
    /** Returns the exit code. */
    int run(Arguments arguments);
}
