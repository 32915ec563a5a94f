package hep.caliburn.kinematics;

import hep.caliburn.lanes.Real;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;

/** Random momenta at rest in the sum, by RAMBO. They are flat in phase space as far as the masses are small. */
public final class FlatPoints {
    private static final int BISECTIONS = 60;

    private FlatPoints() {}

    /** Constant momenta with these masses, which must add up to less than the energy. */
    public static List<Momentum> draw(UniformRandomProvider random, double energy, List<Double> masses) {
        double[][] p = new double[masses.size()][];
        double[] sum = new double[4];
        for (int i = 0; i < p.length; i++) {
            double size = -StrictMath.log((1 - random.nextDouble()) * (1 - random.nextDouble()));
            double cos = random.nextDouble(-1, 1);
            double pt = size * Math.sqrt(1 - cos * cos);
            double azimuth = random.nextDouble(2 * Math.PI);
            double[] own = {pt * StrictMath.cos(azimuth), pt * StrictMath.sin(azimuth), size * cos, size};
            Arrays.setAll(sum, k -> sum[k] + own[k]);
            p[i] = own;
        }
        double mass = Math.sqrt(sum[3] * sum[3] - dot(sum, sum));
        for (double[] own : p) {
            double along = (dot(sum, own) / (sum[3] + mass) - own[3]) / mass;
            Arrays.setAll(own, k -> own[k] + along * sum[k]);
        }
        double low = 0;
        double high = energy / mass;
        for (int step = 0; step < BISECTIONS; step++) {
            double middle = (low + high) / 2;
            double total = 0;
            for (int i = 0; i < p.length; i++) {
                total += energy(p[i], middle, masses.get(i));
            }
            low = total < energy ? middle : low;
            high = total < energy ? high : middle;
        }
        double scale = high;
        return IntStream.range(0, p.length)
                .mapToObj(i -> Momentum.onShell(
                        Real.of(masses.get(i) * masses.get(i)),
                        Real.of(energy(p[i], scale, masses.get(i))),
                        Real.of(scale * p[i][0]),
                        Real.of(scale * p[i][1]),
                        Real.of(scale * p[i][2])))
                .toList();
    }

    private static double energy(double[] p, double scale, double mass) {
        return Math.sqrt(scale * scale * dot(p, p) + mass * mass);
    }

    private static double dot(double[] a, double[] b) {
        return a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
    }
}
