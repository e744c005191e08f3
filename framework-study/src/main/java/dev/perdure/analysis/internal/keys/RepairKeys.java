package dev.perdure.analysis.internal.keys;

import dev.perdure.analysis.Key;

/** What is asked of a log of repairs alone. */
public final class RepairKeys {
    public static final Key TARGET_MTBF = Key.of(
                    "targetMtbf",
                    Key.Type.NUMBER,
                    "T",
                    "Repairs: give the age at which the mean time between failures gets to this")
            .titled("Age for an MTBF of");

    private RepairKeys() {}
}
