package dev.perdure;

import dev.perdure.api.Notice;
import org.jspecify.annotations.Nullable;

/** A plugin's own code failed or gave no number. The message names the plugin. The command line exits with 1. */
public final class PluginException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    /** Makes one with a message for the user and, if there is one, what the plugin threw. */
    public PluginException(String message, @Nullable Throwable cause) {
        super(message, cause);
    }

    /** The same as data. */
    public Notice notice() {
        return Notice.of("plugin-failed", String.valueOf(getMessage()));
    }
}
