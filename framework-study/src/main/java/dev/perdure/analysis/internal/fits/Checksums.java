package dev.perdure.analysis.internal.fits;

import dev.perdure.fit.Fit;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.zip.CRC32;

/** Shows that a saved fit was edited. The sums are over values and not their text, so reformatting does no harm. */
final class Checksums {
    private Checksums() {}

    static String ofEstimates(Fit fit) {
        CRC32 sum = new CRC32();
        DoubleStream.concat(
                        fit.coefficients().values().stream().mapToDouble(value -> value),
                        Arrays.stream(fit.covariance()).flatMapToDouble(Arrays::stream))
                .filter(Double::isFinite)
                .forEach(value -> sum.update(
                        ByteBuffer.allocate(Double.BYTES).putDouble(value + 0.0).array()));
        return "crc32:" + Long.toHexString(sum.getValue());
    }
}
