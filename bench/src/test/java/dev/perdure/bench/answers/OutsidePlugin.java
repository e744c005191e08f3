package dev.perdure.bench.answers;

import dev.perdure.api.Derivatives;
import dev.perdure.api.Extension;
import dev.perdure.api.Guess;
import dev.perdure.api.Jet;
import dev.perdure.api.LifeModel;
import dev.perdure.api.Link;
import dev.perdure.api.Parameter;
import dev.perdure.api.Plugin;
import dev.perdure.api.Point;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;

/** A model that the engine has never met: a power generalized Weibull law, H = (1 + (t/scale)^shape)² − 1. */
public final class OutsidePlugin implements Plugin {
    public static final String MODEL = "squared-weibull";

    /** As a third party's jar, so that the other studies of this module do not meet it. */
    public static Path install(Path scratch) throws IOException {
        Path folder = Files.createTempDirectory(Files.createDirectories(scratch), "plugins");
        try (JarOutputStream jar = new JarOutputStream(Files.newOutputStream(folder.resolve("outside.jar")))) {
            jar.putNextEntry(new JarEntry("META-INF/services/" + Plugin.class.getName()));
            jar.write(OutsidePlugin.class.getName().getBytes(StandardCharsets.UTF_8));
            for (Class<?> type : OutsidePlugin.class.getNestMembers()) {
                String name = type.getName().replace('.', '/') + ".class";
                jar.putNextEntry(new JarEntry(name));
                try (InputStream bytes = type.getResourceAsStream("/" + name)) {
                    bytes.transferTo(jar);
                }
            }
        }
        return folder;
    }

    @Override
    public String name() {
        return "outside";
    }

    @Override
    public int apiVersion() {
        return API_VERSION;
    }

    @Override
    public List<Extension<LifeModel>> models() {
        return List.of(Extension.of(MODEL, "A power generalized Weibull law", new Law()));
    }

    private static final class Law implements LifeModel {
        @Override
        public List<Parameter> parameters() {
            return List.of(
                    Parameter.of("scale", Link.LOG, Parameter.Acceleration.LOG_LIFE), Parameter.of("shape", Link.LOG));
        }

        private static Jet logPower(double time, Point at) {
            return at.linkedJet(0).negate().plus(Math.log(time)).times(at.jet(1));
        }

        private static Jet hazard(Jet power) {
            return power.times(power.plus(2));
        }

        @Override
        public void logSurvival(double time, Point at, Derivatives out) {
            out.set(hazard(logPower(time, at).exp()).negate());
        }

        @Override
        public void logDensity(double time, Point at, Derivatives out) {
            Jet logPower = logPower(time, at);
            Jet power = logPower.exp();
            Jet logRate =
                    logPower.plus(at.linkedJet(1)).plus(power.plus(1).log()).plus(Math.log(2 / time));
            out.set(logRate.minus(hazard(power)));
        }

        @Override
        public double[] start(Guess guess) {
            return new double[] {Math.log(guess.life()), -Math.log(guess.spread())};
        }
    }
}
