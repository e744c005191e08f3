package dev.perdure.analysis.internal.data;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.perdure.analysis.Run;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class StressUnitsTest {
    @TempDir
    Path folder;

    private Run fit(byte[] bytes, String settings) throws IOException {
        return Run.on("fit", Files.write(folder.resolve("data.csv"), bytes), "model=exponential " + settings);
    }

    private Run fit(String rows, String settings) throws IOException {
        return fit(rows.replace("//", "\n").getBytes(StandardCharsets.UTF_8), settings == null ? "" : settings);
    }

    @Test
    void temperaturesAndHumiditiesAreReadInTheUnitOfTheirHeader() throws IOException {
        double celsius = fit("hours,temp//900,50//100,100", "stresses.temp=arrhenius use.temp=25")
                .number("meanLife/estimate");
        assertThat(fit("hours,Temp (K)//900,323.15//100,373.15", "stresses.temp=arrhenius use.temp=298.15")
                        .number("meanLife/estimate"))
                .isCloseTo(celsius, withinPercentage(1e-7));
        assertThat(fit("hours,temp °F//900,122//100,212", "stresses.2=arrhenius use.2=77")
                        .number("meanLife/estimate"))
                .isCloseTo(celsius, withinPercentage(1e-7));
        assertThat(fit("hours,temp//900,323.15//100,373.15", "stresses.temp=arrhenius")
                        .warnings())
                .contains("temperature-unit");
        double share = fit("hours,rh//900,0.6//100,0.85", "stresses.rh=logit use.rh=0.4")
                .number("meanLife/estimate");
        assertThat(fit("hours,RH (%)//900,60//100,85", "stresses.rh=logit use.rh=40")
                        .number("meanLife/estimate"))
                .isCloseTo(share, withinPercentage(1e-7));
        assertThat(fit("hours,rh//900,60%//100,85 %", "stresses.rh=logit use.rh=40%")
                        .number("meanLife/estimate"))
                .isCloseTo(share, withinPercentage(1e-7));
    }
}
