"""Times whole processes: `race` against R's survreg, `every-model` against a Weibull fit, `growth` at ten times a usual size,
and the engine's `features` against a plain fit."""
import math
import os
import random
import shutil
import statistics
import subprocess
import sys
import time
from pathlib import Path

DATA = Path("bench/target/data")
FIT = "--model weibull --stress celsius=arrhenius --use celsius=40 --quantile 0.1"


def seconds(command):
    start = time.perf_counter()
    subprocess.run(command, check=True, stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL)
    return time.perf_counter() - start


def medians(*commands, runs):
    """Takes turns, so that a busy machine slows every command alike."""
    rounds = [[seconds(command) for command in commands] for _ in range(runs)]
    return [statistics.median(times) for times in zip(*rounds)]


def perdure(file, flags):
    return ["./perdure", "fit", str(file), *flags.split()]


def life(draw):
    celsius = draw.uniform(50, 150)
    return celsius, draw.weibullvariate(3000 * math.exp((100 - celsius) / 20), 2), draw.uniform(1000, 5000)


def lives(count, draw):
    yield "hours,status,celsius"
    for celsius, fails, stops in (life(draw) for _ in range(count)):
        yield f"{min(fails, stops):.4f},{'failed' if fails < stops else 'censored'},{celsius:.2f}"


def intervals(count, draw):
    yield "start,end"
    for _ in range(count):
        fails = draw.weibullvariate(1000, 2)
        yield f"{max(0, fails - draw.uniform(1, 200)):.3f},{fails + draw.uniform(1, 200):.3f}"


def readings(count, draw):
    yield "unit,hours,wear"
    for unit in range(count // 50):
        wear = 0
        for step in range(1, 51):
            wear += draw.gammavariate(3, 0.01)
            yield f"{unit},{100 * step},{wear:.7f}"


def paths(count, draw):
    """Like Meeker and Escobar's Device-B, with its estimates."""
    yield "unit,hours,wear,celsius"
    for unit in range(count):
        celsius, hours = [(150, 4000), (195, 2000), (237, 1000)][unit % 3]
        fast = draw.gauss(0, 1)
        rate = 5.1e-4 * math.exp(0.39 * fast - 7737 * (1 / (celsius + 273.15) - 1 / 468.15))
        span = 1.43 * math.exp(0.13 * (0.83 * draw.gauss(0, 1) - 0.56 * fast))
        for age in range(125, hours + 1, 125):
            yield f"{unit},{age},{span * -math.expm1(-rate * age) + draw.gauss(0, 0.024):.4f},{celsius}"


def ovens(count, draw):
    """Like Meeker and Escobar's Device-A, with its estimates."""
    yield "hours,status,celsius"
    for unit in range(count):
        celsius = ([10] * 30 + [40] * 100 + [60] * 20 + [80] * 15)[unit % 165]
        fails = draw.lognormvariate(-13.47 + 0.628 * 11604.5 / (celsius + 273.15), 0.98)
        yield f"{min(fails, 5000):.0f},{'failed' if fails < 5000 else 'censored'},{celsius}"


def lots(count, draw):
    yield "hours,lot"
    for lot in range(count):
        scale = draw.lognormvariate(7, 0.4)
        yield from (f"{draw.weibullvariate(scale, 2):.3f},L{lot}" for _ in range(8))


def inspections(count, draw):
    """Two causes, found at one of four inspections; some units enter late."""
    yield "start,end,cause,entry,celsius,lot"
    for _ in range(count):
        celsius, lot, entry, frailty = draw.choice([80, 100, 130]), draw.choice("xy"), draw.choice([0, 0.15]), draw.gammavariate(2, 0.5)
        rate = frailty * math.exp((celsius - 100) / 40) * (1.3 if lot == "x" else 1)
        fails = entry + draw.expovariate(rate)
        start = max(entry, math.floor(2 * fails) / 2)
        cause = draw.choice(["A", "A", "B", "B", "B"])
        yield ("2,,," if fails > 2 else f"{start},{min(2, start + draw.uniform(0.5, 0.51)):.4f},{cause},") + f"{entry},{celsius},{lot}"


def claims(count, draw):
    yield "start,end,cause,harsh"
    for unit in range(count):
        harsh, age = unit % 2, draw.randint(1, 18)
        fails, cause = min((draw.weibullvariate(150 - 60 * harsh, 0.8), "A"), (draw.weibullvariate(60 - 20 * harsh, 2), "B"))
        yield (f"{math.floor(fails)},{math.floor(fails) + 1},{cause}" if fails < age else f"{age},,") + f",{harsh}"


def logged(count, draw):
    """Units whose load is logged every 100 hours."""
    DATA.mkdir(parents=True, exist_ok=True)
    with open(DATA / "log.csv", "w") as log:
        log.write("profile,for,load\n")
        yield "profile,hours,status"
        for unit in range(count):
            left, fails, usual = draw.weibullvariate(1, 2), None, draw.uniform(30, 70)
            for step in range(100):
                load = round(usual * draw.uniform(0.7, 1.3), 1)
                log.write(f"U{unit},100,{load}\n")
                worn = 100 * (load / 50) ** 3 / 9000
                fails = fails or (100 * (step + left / worn) if left <= worn else None)
                left -= worn
            yield f"U{unit},{fails:.3f},failed" if fails else f"U{unit},10000,censored"


def data(kind, count):
    path = DATA / f"{kind.__name__}-{count}.csv"
    if not path.exists():
        DATA.mkdir(parents=True, exist_ok=True)
        with open(path.with_suffix(".part"), "w") as file:
            file.writelines(line + "\n" for line in kind(count, random.Random(count)))
        path.with_suffix(".part").rename(path)
    return path


def race():
    fit = "x <- 11604.518 / (d$celsius + 273.15); failed <- d$status == 'failed'; f <- survreg(Surv(d$hours, failed) ~ x)"
    refits = ("; m <- cbind(1, x); y <- cbind(log(d$hours), failed); s <- c(coef(f), log(f$scale)); k <- survreg.control();"
              " for (r in 1:10000) survreg.fit(m, y, rexp(nrow(d)), NULL, s, k, survreg.distributions$extreme, 0, 1, 0)")
    for name, rows, reader, more, flags in [("small fit", 40, "read.csv", "", ""), ("a million rows", 10**6, "data.table::fread", "", ""),
                                            ("10,000 refits", 40, "read.csv", refits, " --intervals bootstrap --resamples 10000")]:
        file = data(lives, rows)
        script = f"library(survival); d <- {reader}('{file}'); {fit}{more}"
        theirs, ours = medians(["Rscript", "-e", script], perdure(file, FIT + flags), runs=5)
        print(f"{name}: survreg {theirs:.2f} s, perdure {ours:.2f} s, {theirs / ours:.1f} times faster", flush=True)


def every_model(plugins=None, model=None):
    large, small = data(lives, 10**5), data(lives, 40)
    flags = FIT.replace("--model weibull", "")
    study = DATA / "forecast.yaml"
    study.write_text(f"""model: competing-weibull
estimator: {{name: pseudo-ml, followUp: 0.4, warranty: {{time: 18}}}}
data: {{file: {data(claims, 4000).name}}}
stresses: {{harsh: linear}}
use: {{harsh: 1}}
forecast: {{periods: 8, length: 1.5, shipments: [500, 0, 700]}}
intervals: bootstrap
""")
    tasks = [(name, large, perdure(large, f"{flags} --model {name}")) for name in ("gamma", "weibull-limited", "frailty-gamma", "frailty-stable")]
    tasks += [(model, large, perdure(large, f"{flags} --model {model} --plugins {plugins}"))] if model else []
    tasks += [("compare", large, ["./perdure", "compare", str(large), *flags.split()]),
              ("likelihood bounds", large, perdure(large, FIT + " --intervals likelihood")),
              ("degradation bootstrap", small, perdure(data(readings, 100), "--model gamma-process,time=power --threshold 3 --intervals bootstrap")),
              ("likelihood bounds with causes in intervals", small, perdure(data(inspections, 170), (
                  "--model frailty-gamma --entry entry --stress celsius=eyring --stress lot=category --use celsius=50 --use lot=y --intervals likelihood"))),
              ("bootstrap forecast", small, ["./perdure", "forecast", str(study)])]
    for name, base, command in tasks:
        weibull, own = medians(perdure(base, FIT), command, runs=3)
        print(f"{name}: {own:.2f} s, {own / weibull:.1f} times a Weibull fit of {weibull:.2f} s", flush=True)


def beside(name, base, what, command, runs=5):
    theirs, own = medians(base, command, runs=runs)
    print(f"{name}: {own:.2f} s, {own / theirs:.1f} times {what} of {theirs:.2f} s", flush=True)


def features():
    logs = perdure(data(logged, 10**4), f"--model weibull --stress load=power --use load=30 --profiles {DATA / 'log.csv'}")
    beside("10,000 units with 100 logged steps", perdure(data(lives, 10**6), FIT), "a million plain rows", logs)
    cycles = {}
    for hours in (24, 0.000024):
        cycles[hours] = DATA / f"cycle-{hours}.csv"
        cycles[hours].write_text(f"profile,for,celsius,repeat\nday,{hours / 3:.8f},60,yes\nday,{2 * hours / 3:.8f},30,yes\n")
    slow, fast = (perdure(data(lives, 40), f"--model weibull --stress celsius=arrhenius --use profile=day --profiles {file}") for file in cycles.values())
    beside("a million times as many duty cycles", slow, "a daily cycle", fast)
    small = perdure(data(lives, 40), FIT)
    two_effects = "--model saturating-path --fixed start=0 --random rate,span --threshold 0.5 --stress celsius=arrhenius --use celsius=80"
    beside("34 saturating paths with two random effects", small, "a small fit", perdure(data(paths, 34), two_effects))
    if shutil.which("Rscript"):
        beside("the same by R's nlme", perdure(data(paths, 34), two_effects), "Perdure", ["Rscript", "bench/nlme.R", str(data(paths, 34))])
    prior = "--model lognormal --stress celsius=arrhenius --use celsius=10 --quantile 0.1 --at-time 30000 --prior mu:celsius=0.5,0.8"
    beside("a prior on 165 units at four levels", small, "a small fit", perdure(data(ovens, 165), prior))
    few, many = (perdure(data(lots, count), "--model weibull --random-by lot") for count in (1000, 10000))
    beside("10,000 lots", few, "1,000 lots", many)


def growth():
    os.environ["PERDURE_JAVA_OPTS"] = "-Xmx1g"
    report = f" --report {DATA / 'report.html'}"
    for name, kind, rows, flags in [("fit", lives, 10**6, FIT), ("degradation fit", readings, 10**4, "--model gamma-process --threshold 3"),
                                    ("likelihood bounds", lives, 10**4, FIT + " --intervals likelihood"),
                                    ("Turnbull points", intervals, 10**4, "--model weibull" + report), ("report", lives, 10**5, FIT + report)]:
        small, large = medians(perdure(data(kind, rows), flags), perdure(data(kind, 10 * rows), flags), runs=3)
        print(f"{name}: {rows:,} rows {small:.2f} s, ten times as many {large:.2f} s, ratio {large / small:.1f}", flush=True)


if __name__ == "__main__":
    seconds(["./perdure", "--version"])
    {"race": race, "growth": growth, "every-model": every_model, "features": features}[sys.argv[1]](*sys.argv[2:])
