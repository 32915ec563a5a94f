package hep.caliburn.model;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;

/**
 * The partial widths of a narrow Higgs boson, in GeV, and the couplings that give them. Those of the table are from
 * Yellow Report 4 of the LHC Higgs working group, and follow the tree level to another mass or other couplings.
 */
public final class HiggsWidths {
    /** A decay to a pair. Two W or Z bosons stand for their four fermions. */
    public record Channel(Species first, Species second) {
        static Channel of(int first, int second) {
            return new Channel(Species.of(first), Species.of(second));
        }

        /** With the particle before its antiparticle, and the photon last. */
        public static Channel sorted(Species one, Species other) {
            return Species.ALL.indexOf(one) < Species.ALL.indexOf(other)
                    ? new Channel(one, other)
                    : new Channel(other, one);
        }

        public boolean isBosonPair() {
            return first.isHeavy() && second.isHeavy();
        }

        @Override
        public String toString() {
            return first + " " + second;
        }
    }

    /** Above this range a pair of W bosons is open and the Higgs boson grows wide; below it, the table is no guide. */
    public static final double LIGHTEST = 50;

    public static final double HEAVIEST = 155;

    private static final double TABLE_MASS = 125;
    private static final double TABLE_WIDTH = 4.09e-3;
    private static final Channel WW = Channel.of(24, -24);
    private static final Channel ZZ = Channel.of(23, 23);
    private static final Map<Channel, Double> TABLE = new LinkedHashMap<>();

    static {
        TABLE.put(Channel.of(5, -5), 0.5824);
        TABLE.put(WW, 0.2137);
        TABLE.put(Channel.of(21, 21), 0.0819);
        TABLE.put(Channel.of(15, -15), 0.06272);
        TABLE.put(Channel.of(4, -4), 0.02891);
        TABLE.put(ZZ, 0.02619);
        TABLE.put(Channel.of(22, 22), 0.002270);
        TABLE.put(Channel.of(23, 22), 0.001533);
        TABLE.put(Channel.of(3, -3), 0.000248);
        TABLE.put(Channel.of(13, -13), 0.0002176);
    }

    /** All decays with a fraction above 1e-5. */
    public static final List<Channel> CHANNELS = List.copyOf(TABLE.keySet());

    /** With the lightest fermions too. */
    public static final List<Channel> EVERY_CHANNEL = Stream.concat(
                    CHANNELS.stream(), Stream.of(11, 2, 1).map(pdg -> Channel.of(pdg, -pdg)))
            .toList();

    private static final int MOST_KEPT = 256;

    /** Every recording of an amplitude asks again, and the quadratures take a tenth of a second. */
    private static final Map<Model, HiggsWidths> KEPT = new ConcurrentHashMap<>();

    private final Model model;
    private final BosonPairs pairs;
    private final Map<Channel, Double> units = new ConcurrentHashMap<>();
    private final Map<Channel, Double> widths = new ConcurrentHashMap<>();
    private double interference = Double.NaN;

    private HiggsWidths(Model model) {
        this.model = model;
        pairs = new BosonPairs(model);
    }

    public static HiggsWidths of(Model model) {
        if (KEPT.size() > MOST_KEPT) {
            KEPT.clear();
        }
        return KEPT.computeIfAbsent(
                model.with(Species.HIGGS, new Model.Resonance(model.higgs().mass(), 0)), HiggsWidths::new);
    }

    public static boolean holdFor(Model model) {
        return model.higgs().mass() >= LIGHTEST && model.higgs().mass() <= HEAVIEST;
    }

    public double width(Channel channel) {
        return widths.computeIfAbsent(channel, unused -> {
            if (!model.higgsSector().table() || !TABLE.containsKey(channel)) {
                return tree(channel, model.yukawa());
            }
            // The mass in a fermion's coupling drops out of the ratio, and may be 0.
            Masses any = Masses.NONE.with(channel.first, 1);
            Model standard =
                    model.with(model.higgsSector().standard()).with(Species.HIGGS, new Model.Resonance(TABLE_MASS, 0));
            return TABLE_WIDTH
                    * TABLE.getOrDefault(channel, 0.0)
                    * tree(channel, any)
                    / of(standard).tree(channel, any);
        });
    }

    public double total() {
        return CHANNELS.stream().mapToDouble(this::width).sum();
    }

    /** The total over that of the Standard Model at this mass. */
    public double growth() {
        return total() / of(model.with(model.higgsSector().standard())).total();
    }

    /** What the interference of W and Z pairs adds to the sum of the fractions, about -0.1%. */
    public synchronized double interference() {
        if (Double.isNaN(interference)) {
            interference = pairs.interference() * coupling(WW) * coupling(ZZ) / total();
        }
        return interference;
    }

    /** The factor on the rate with which its W or Z boson decays to a pair. */
    public double pairFactor(Species boson, Species one, Species other) {
        return pairs.factor(boson, one, other);
    }

    /** That of the vertex which gives a channel its width. */
    double coupling(Channel channel) {
        return unit(channel) == 0
                ? 0
                : Math.copySign(
                        Math.sqrt(width(channel) / unit(channel)),
                        model.higgsSector().kappa(channel.first));
    }

    private double tree(Channel channel, Masses yukawa) {
        Couplings couplings = new Couplings(model);
        if (channel.isBosonPair()) {
            return couplings.toVectors(channel.first, 1).absSquared().constant() * unit(channel);
        }
        if (!channel.first.isBoson()) {
            double mass = yukawa.of(channel.first) * model.higgsSector().kappa(channel.first);
            return mass * mass / couplings.vacuum.absSquared().constant() * unit(channel);
        }
        HiggsLoops loops = new HiggsLoops(model);
        return channel.first.isGluon()
                ? loops.gluons()
                : channel.first.isPhoton() ? loops.photons() : loops.zAndPhoton();
    }

    /** The width for a coupling of 1. */
    private double unit(Channel channel) {
        return units.computeIfAbsent(channel, unused -> {
            if (channel.isBosonPair()) {
                return pairs.width(channel.first);
            }
            double s = model.higgs().mass() * model.higgs().mass();
            double first = model.mass(channel.first) * model.mass(channel.first);
            double space = BosonPairs.volume(s, first, model.mass(channel.second) * model.mass(channel.second))
                    / (2 * Math.sqrt(s));
            if (!channel.first.isBoson()) {
                return space * channel.first.colour() * 2 * (s - 4 * first);
            }
            // The trace of two generators gives gluons a factor of 2, and identical bosons have 1/2.
            return space * (s - first) * (s - first) / 2 * (channel.first.isPhoton() ? 0.5 : 1);
        });
    }
}
