package io.swfscript.benchmarks;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;

/**
 * Five loops in ASL, JavaScript, Lua and Java. The peers' variables are locals of a function, which is their
 * fastest form.
 */
final class Kernels {
    private static final Engines.Data SEED = (bindings, round) -> bindings.put("seed", seedIn(round));

    private Kernels() {}

    private static int seedIn(int round) {
        return round % 1000;
    }

    static List<Comparison> comparisons() {
        return List.of(integers(), floats(), vectors(), arrays(), calls());
    }

    private static Comparison kernel(
            String name,
            String asl,
            String javaScript,
            String lua,
            IntFunction<Number> java,
            Comparison.Agreement agreement) {
        List<Side> peers = new ArrayList<>(
                Engines.peers("(function (seed) {" + javaScript + "})(seed)", "local seed = seed\n" + lua, SEED));
        peers.add(Side.plain("Java", round -> java.apply(seedIn(round))));
        return new Comparison("ASL " + name, Engines.ours("asl", asl, SEED), peers, agreement);
    }

    private static Comparison integers() {
        return kernel(
                "integer loops",
                """
                int $i, $j, $result;
                $result = $seed;
                for $i = 1 to 300 do for $j = 1 to 300 do {
                    if (($i + $j) % 3 == 0) $result = ($result + $i * $j) % 1000003; else $result = $result + 1;
                }""",
                """
                var r = seed | 0;
                for (var i = 1; i <= 300; i++) for (var j = 1; j <= 300; j++) {
                    if ((i + j) % 3 === 0) r = (r + i * j) % 1000003; else r = r + 1;
                }
                return r;""",
                """
                local r = seed
                for i = 1, 300 do for j = 1, 300 do
                    if (i + j) % 3 == 0 then r = (r + i * j) % 1000003 else r = r + 1 end
                end end
                return r""",
                seed -> {
                    int r = seed;
                    for (int i = 1; i <= 300; i++) {
                        for (int j = 1; j <= 300; j++) {
                            r = (i + j) % 3 == 0 ? (r + i * j) % 1_000_003 : r + 1;
                        }
                    }
                    return r;
                },
                Agreements::sameNumber);
    }

    private static Comparison floats() {
        return kernel(
                "float maths",
                """
                int $i;
                float $start, $x, $result;
                $start = $seed;
                for $i = 1 to 20000 do {
                    $x = $start + $i * 0.25;
                    $result = $result + sqrt($x) / (1 + $x * 0.001) + sin($i * 0.01);
                }""",
                """
                var r = 0.0, sqrt = Math.sqrt, sin = Math.sin;
                for (var i = 1; i <= 20000; i++) { var x = seed + i * 0.25; r = r + sqrt(x) / (1 + x * 0.001) + sin(i * 0.01); }
                return r;""",
                """
                local r, sqrt, sin = 0.0, math.sqrt, math.sin
                for i = 1, 20000 do local x = seed + i * 0.25; r = r + sqrt(x) / (1 + x * 0.001) + sin(i * 0.01) end
                return r""",
                seed -> {
                    float r = 0;
                    for (int i = 1; i <= 20_000; i++) {
                        float x = seed + i * 0.25f;
                        r = r + (float) Math.sqrt(x) / (1 + x * 0.001f) + (float) Math.sin(i * 0.01f);
                    }
                    return r;
                },
                Agreements::nearlySameNumber);
    }

    /** A damped body spirals outwards. The peers keep each coordinate in a variable, and so make no objects. */
    private static Comparison vectors() {
        return kernel("vector maths", """
                int $i;
                float $result;
                point3 $p, $v;
                $p = (10 + $seed * 0.01, 0, 1);
                $v = (0, 1, 0);
                for $i = 1 to 20000 do {
                    $v = ($v + normalize($p) * 0.25) * 0.75 + cross($p, (0, 0, 0.0001220703125));
                    $p = $p + $v * 0.0625;
                    $result = $result + dot($v, $v);
                }""", """
                var px = 10 + seed * 0.01, py = 0, pz = 1, vx = 0, vy = 1, vz = 0, r = 0, sqrt = Math.sqrt;
                for (var i = 1; i <= 20000; i++) {
                    var n = sqrt(px * px + py * py + pz * pz);
                    vx = (vx + px / n * 0.25) * 0.75 + py * 0.0001220703125;
                    vy = (vy + py / n * 0.25) * 0.75 - px * 0.0001220703125;
                    vz = (vz + pz / n * 0.25) * 0.75;
                    px += vx * 0.0625; py += vy * 0.0625; pz += vz * 0.0625;
                    r += vx * vx + vy * vy + vz * vz;
                }
                return r;""", """
                local px, py, pz, vx, vy, vz, r, sqrt = 10 + seed * 0.01, 0, 1, 0, 1, 0, 0, math.sqrt
                for i = 1, 20000 do
                    local n = sqrt(px * px + py * py + pz * pz)
                    vx = (vx + px / n * 0.25) * 0.75 + py * 0.0001220703125
                    vy = (vy + py / n * 0.25) * 0.75 - px * 0.0001220703125
                    vz = (vz + pz / n * 0.25) * 0.75
                    px = px + vx * 0.0625; py = py + vy * 0.0625; pz = pz + vz * 0.0625
                    r = r + vx * vx + vy * vy + vz * vz
                end
                return r""", Kernels::orbit, Agreements::nearlySameNumber);
    }

    private static float orbit(int seed) {
        float px = 10 + seed * 0.01f;
        float py = 0;
        float pz = 1;
        float vx = 0;
        float vy = 1;
        float vz = 0;
        float r = 0;
        for (int i = 1; i <= 20_000; i++) {
            float n = (float) Math.sqrt(px * px + py * py + pz * pz);
            vx = (vx + px / n * 0.25f) * 0.75f + py * 0x1p-13f;
            vy = (vy + py / n * 0.25f) * 0.75f - px * 0x1p-13f;
            vz = (vz + pz / n * 0.25f) * 0.75f;
            px += vx * 0.0625f;
            py += vy * 0.0625f;
            pz += vz * 0.0625f;
            r += vx * vx + vy * vy + vz * vz;
        }
        return r;
    }

    /** The sieve of Eratosthenes. */
    private static Comparison arrays() {
        return kernel(
                "arrays",
                """
                int $struck[0], $n, $i, $j, $result;
                $n = 50000 + $seed;
                $struck.size = $n + 1;
                for $i = 2 to $n do if ($struck[$i] == 0) {
                    $result = $result + 1;
                    for ($j = 2 * $i; $j <= $n; $j = $j + $i) $struck[$j] = 1;
                }""",
                """
                var n = 50000 + seed | 0, struck = new Int32Array(n + 1), r = 0;
                for (var i = 2; i <= n; i++) if (struck[i] === 0) { r++; for (var j = 2 * i; j <= n; j += i) struck[j] = 1; }
                return r;""",
                """
                local n, struck, r = 50000 + seed, {}, 0
                for i = 1, n do struck[i] = false end
                for i = 2, n do if not struck[i] then r = r + 1; for j = 2 * i, n, i do struck[j] = true end end end
                return r""",
                seed -> {
                    int n = 50_000 + seed;
                    int[] struck = new int[n + 1];
                    int r = 0;
                    for (int i = 2; i <= n; i++) {
                        if (struck[i] == 0) {
                            r++;
                            for (int j = 2 * i; j <= n; j += i) {
                                struck[j] = 1;
                            }
                        }
                    }
                    return r;
                },
                Agreements::sameNumber);
    }

    private static Comparison calls() {
        return kernel("calls", """
                int $result;
                int $series(int $n, int $first) {
                    if ($n < 2) return $first + $n;
                    return $series($n - 1, $first) + $series($n - 2, $first);
                }
                $result = $series(22, $seed);""", """
                function series(n, first) { return n < 2 ? first + n : series(n - 1, first) + series(n - 2, first); }
                return series(22, seed | 0);""", """
                local function series(n, first)
                    if n < 2 then return first + n end
                    return series(n - 1, first) + series(n - 2, first)
                end
                local r = series(22, seed)
                return r""", seed -> series(22, seed), Agreements::sameNumber);
    }

    private static int series(int n, int first) {
        return n < 2 ? first + n : series(n - 1, first) + series(n - 2, first);
    }
}
