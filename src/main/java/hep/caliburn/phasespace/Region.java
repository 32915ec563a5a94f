package hep.caliburn.phasespace;

import hep.caliburn.beam.Beams;
import hep.caliburn.beam.Spectrum;
import hep.caliburn.kinematics.Legs;
import hep.caliburn.kinematics.Momentum;
import hep.caliburn.lanes.Real;
import hep.caliburn.model.Model;
import hep.caliburn.model.Species;
import hep.caliburn.process.Line;
import hep.caliburn.selection.Acceptance;
import hep.caliburn.selection.Limits;
import hep.caliburn.selection.MassShift;
import hep.caliburn.selection.Zone;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/**
 * Where the mappings must reach: bounds that hold at every point within the cuts. Cuts act on the written momenta, so
 * where those are shifted on shell, each bound is loosened by the most that a mass can move a particle.
 */
public final class Region {
    /**
     * Where neither a cut nor a mass says how close a point may come to a pole, a peak levels off at this share of s.
     */
    static final double SMALL_SHARE = 1e-6;

    /** Other states keep x1 x2 above this, even where no cut demands it. */
    private static final double LEAST_ENERGY_FRACTION = 1e-6;

    private final Acceptance acceptance;
    private final Limits limits;
    private final Windows windows;
    private final Map<Zone, Region> parts = new ConcurrentHashMap<>();
    private final Model model;
    private final double photonExponent;

    /** No energy and no light-cone component is larger; for equal beams it is the collision energy. */
    private final double sqrtS;

    private final List<Double> masses;
    private final boolean massive;
    private final double[] admixture;
    private final double[] shrink;
    private final List<Line> pairs;

    /** By set of legs, since every mapping asks for them many times. */
    private final Map<Integer, Double> lowestMassesSquared = new ConcurrentHashMap<>();

    /**
     * The region of an acceptance.
     *
     * @param photonExponent the power of 1/t with which the angle of a t-channel photon is drawn
     */
    public Region(Acceptance acceptance, Model model, double photonExponent) {
        this(acceptance, model, photonExponent, Zone.EVERYWHERE);
    }

    private Region(Acceptance acceptance, Model model, double photonExponent, Zone zone) {
        this.acceptance = acceptance;
        this.model = model;
        this.photonExponent = photonExponent;
        limits = zone.isEverywhere()
                ? acceptance.samplingLimits()
                : acceptance.samplingLimits().within(zone);
        sqrtS = beams().highestEnergy() * Math.max(beams().asymmetry(), 1 / beams().asymmetry());
        masses = acceptance.dynamicMasses();
        windows = new Windows(zone, beams().sqrtS(), sqrtS, masses);
        massive = masses.stream().anyMatch(mass -> mass > 0);
        pairs = acceptance.pairings().stream().flatMap(List::stream).toList();
        admixture = new double[masses.size()];
        shrink = new double[masses.size()];
        Arrays.fill(shrink, 1);
        for (Line pair : pairs) {
            for (int leg : Legs.of(pair.legs())) {
                double lightest = limits.lowestMass(pair.legs());
                if (lightest > 0) {
                    MassShift shift = shift(leg, pair.legs(), Real.of(lightest * lightest));
                    admixture[leg] = Math.max(admixture[leg], shift.admixture().constant());
                    shrink[leg] = Math.min(shrink[leg], shift.shrink().constant());
                }
            }
        }
    }

    public Beams beams() {
        return acceptance.beams();
    }

    /** Its part within a zone. */
    Region within(Zone zone) {
        return zone.isEverywhere()
                ? this
                : parts.computeIfAbsent(zone, unused -> new Region(acceptance, model, photonExponent, zone));
    }

    Acceptance acceptance() {
        return acceptance;
    }

    Windows windows() {
        return windows;
    }

    /** Whether the bounds alone show that no point can pass. */
    public boolean isEmpty() {
        return acceptance.isImpossible()
                || lowestS() >= Math.pow(beams().highestEnergy(), 2)
                || energy(outgoing()) >= sqrtS;
    }

    /** Whether any leg has a mass in the phase space. */
    public boolean isMassive() {
        return massive;
    }

    List<Double> masses() {
        return masses;
    }

    int outgoing() {
        return acceptance.process().state().outgoing();
    }

    /** The set of the radiated photons. */
    int photons() {
        return acceptance.process().photons();
    }

    boolean isHeavy(int legs) {
        return (legs & acceptance.process().state().legs(Species::isHeavy)) != 0;
    }

    /** Whether some legs are just photons and gluons. */
    boolean areMasslessBosons(int legs) {
        return (legs & ~acceptance.process().state().legs(Species::isMasslessBoson)) == 0;
    }

    /** Whether the beams' spectrum alone can return to the Z. */
    boolean spectrumReachesZ() {
        return beams().spectrum().filter(Spectrum::reachesZ).isPresent()
                && lowestS() < model.z().mass() * model.z().mass();
    }

    double smallScale() {
        return SMALL_SHARE * beams().sqrtS() * beams().sqrtS();
    }

    Model model() {
        return model;
    }

    double photonExponent() {
        return photonExponent;
    }

    boolean isForward(int legs) {
        return Legs.size(legs) == 1 && acceptance.isForward(Legs.first(legs));
    }

    boolean hasForward() {
        return acceptance.reachesBeam();
    }

    boolean canReturnTo(Peak peak) {
        Model.Resonance pole = peak.resonance(model);
        double reach = beams().sqrtS() * (1 + 3 * beams().spread());
        return beams().radiates(0)
                && beams().radiates(1)
                && reach > pole.mass() + 2 * pole.width()
                && lowestS() < pole.mass() * pole.mass();
    }

    /**
     * The mass and width with which a peak is drawn. A line with no width gets some, for where cuts keep it from its
     * pole.
     */
    Model.Resonance drawn(Peak peak) {
        Model.Resonance pole = peak.resonance(model);
        return pole.width() > 0 ? pole : new Model.Resonance(pole.mass(), 1e-3 * pole.mass());
    }

    /** The energy that two resonances need when each is the given number of widths above its mass. */
    double threshold(Peak first, Peak second, double widths) {
        Model.Resonance a = first.resonance(model);
        Model.Resonance b = second.resonance(model);
        return a.mass() + b.mass() + widths * (a.width() + b.width());
    }

    /**
     * Radiation goes down to the threshold of a state of two or three particles, if that lies well above the beams'
     * own.
     */
    public double lowestS() {
        double threshold = lowestMassSquared(outgoing());
        if (acceptance.process().state().beams().contains(Species.PHOTON)) {
            // Soft photons are the most frequent, and may make anything down to its threshold.
            return Math.max(
                    Math.max(threshold, softestPair()), Math.max(Math.pow(masses.get(0) + masses.get(1), 2), 1e-8));
        }
        double beams = beams().radiation() ? Math.pow(2 * (beams().radiatingMass(0) + beams().radiatingMass(1)), 2) : 0;
        return Legs.size(outgoing()) <= 3 && threshold > beams
                ? threshold
                : Math.max(Math.max(threshold, beams), LEAST_ENERGY_FRACTION * beams().sqrtS() * beams().sqrtS());
    }

    /** The squared mass that the cuts on transverse momenta need, unless the whole can recoil. */
    private double softestPair() {
        return Math.pow(
                Arrays.stream(Legs.of(outgoing()))
                        .mapToDouble(leg -> Math.hypot(limits.pt(leg), masses.get(leg)))
                        .sum(),
                2);
    }

    double lowestMassSquared(int legs) {
        Double known = lowestMassesSquared.get(legs);
        if (known == null) {
            known = findLowestMassSquared(legs);
            lowestMassesSquared.put(legs, known);
        }
        return known;
    }

    private double findLowestMassSquared(int legs) {
        double moved = isKept(legs)
                ? 0
                : Arrays.stream(Legs.of(legs))
                        .mapToDouble(leg -> admixture[leg])
                        .sum();
        double written = limits.lowestMass(legs) * limits.lowestMass(legs);
        int[] leg = Legs.of(legs);
        double threshold = Math.max(
                acceptance.threshold(legs),
                Arrays.stream(leg).mapToDouble(masses::get).sum());
        double direct = Math.max(threshold * threshold, written - moved * (2 + moved) * sqrtS * sqrtS);
        if (leg.length == 2) {
            boolean straight = admixture[leg[0]] == 0 && admixture[leg[1]] == 0;
            double cosine = masses.get(leg[0]) + masses.get(leg[1]) > 0
                    ? Math.max(0, limits.openingCosine(legs))
                    : limits.openingCosine(legs);
            return Math.max(
                    direct, straight ? 2 * energy(Legs.set(leg[0])) * energy(Legs.set(leg[1])) * (1 - cosine) : 0);
        }
        double sum = 0;
        for (int one : leg) {
            sum += leastAddition(Legs.set(one), legs & (Legs.set(one) - 1));
        }
        return Math.max(direct, sum);
    }

    /** The least that one leg adds to the squared mass of others. */
    double leastAddition(int single, int others) {
        double own = masses.get(Legs.first(single)) * masses.get(Legs.first(single));
        return own
                + Arrays.stream(Legs.of(others))
                        .mapToDouble(leg ->
                                lowestMassSquared(single | Legs.set(leg)) - own - masses.get(leg) * masses.get(leg))
                        .sum();
    }

    double highestMassSquared(int legs) {
        boolean unmoved = isKept(legs) || Arrays.stream(Legs.of(legs)).allMatch(leg -> shrink[leg] == 1);
        return unmoved ? limits.highestMass(legs) * limits.highestMass(legs) : Double.POSITIVE_INFINITY;
    }

    /** The squared mass at which the cuts set in, roughly; 0 if they do not say. */
    double typicalMassSquared(int legs) {
        int[] leg = Legs.of(legs);
        Limits cuts = acceptance.limits();
        double angular =
                2 * cuts.energy(leg[0]) * cuts.energy(leg[1]) * (1 - cuts.openingCosine(Legs.set(leg[0], leg[1])));
        return Math.max(angular, limits.lowestMass(legs) * limits.lowestMass(legs));
    }

    /** The momentum transfer from a beam to a leg at which the cuts set in, roughly; 0 if they do not say. */
    double typicalTransfer(int leg, int direction) {
        Limits cuts = acceptance.limits();
        double angular = sqrtS * Math.max(cuts.energy(leg), 0.05 * sqrtS) * (1 - cuts.cosine(leg, direction));
        // A cut on the transfer from a lepton does not keep a particle from the photon that meets it.
        boolean photon =
                acceptance.process().state().beams().get(direction > 0 ? 0 : 1).isPhoton();
        return Math.max(angular, Math.max(photon ? 0 : cuts.transfer(leg), cuts.pt(leg) * cuts.pt(leg)));
    }

    double energy(int legs) {
        return Arrays.stream(Legs.of(legs))
                .mapToDouble(leg -> Math.max(0, limits.energy(leg) - admixture[leg] * sqrtS))
                .sum();
    }

    /** The least E - pz (direction +1) or E + pz (direction -1) of a set of legs. */
    double leastLightCone(int legs, int direction) {
        double sum = 0;
        for (int leg : Legs.of(legs)) {
            double angular = energy(Legs.set(leg)) * (1 - cosine(leg, direction)) - slack(leg);
            sum += Math.max(0, Math.max(angular, limits.pt(leg) * limits.pt(leg) / sqrtS - 2 * admixture[leg] * sqrtS));
        }
        return sum;
    }

    /** The cuts on the energy and polar angle of a daughter, which may be a set of legs. */
    List<Wall> walls(int legs, int parentLegs, Momentum parent, Real parentMassSquared) {
        boolean known = Legs.size(parentLegs) == 2 && (pairs.isEmpty() || isKept(parentLegs));
        int[] leg = Legs.of(legs);
        List<Wall> walls = new ArrayList<>();
        double energy = known ? limits.energy(leg[0]) : energy(legs);
        if (energy > 0) {
            walls.add(new Wall(1, 0, Real.of(energy)));
        }
        double slack = known ? 0 : Arrays.stream(leg).mapToDouble(this::slack).sum();
        for (int direction : new int[] {1, -1}) {
            double cosine = Arrays.stream(leg)
                    .mapToDouble(one -> cosine(one, direction))
                    .max()
                    .orElseThrow();
            if (Math.abs(cosine) < 1 && slack < sqrtS) {
                walls.add(new Wall(cosine, -direction, Real.of(-slack)));
            }
        }
        if (known && !pairs.isEmpty()) {
            // Within the very pair that is shifted, the shift is known at each point.
            MassShift shift = shift(leg[0], parentLegs, parentMassSquared);
            walls.replaceAll(wall -> new Wall(
                    wall.energy(),
                    wall.pz(),
                    wall.least().minus(wall.of(parent).times(shift.admixture())).over(shift.shrink())));
        }
        walls.addAll(windows.walls(legs));
        return walls;
    }

    /** A bound on pz/E. For a massive particle only a positive bound on the cosine gives one. */
    private double cosine(int leg, int direction) {
        return admixture[leg] > 0 || masses.get(leg) > 0
                ? Math.max(0, limits.cosine(leg, direction))
                : limits.cosine(leg, direction);
    }

    private double slack(int leg) {
        return admixture[leg] == 0 ? 0 : 2 * sqrtS * admixture[leg] / shrink[leg];
    }

    private MassShift shift(int leg, int pair, Real massSquared) {
        return MassShift.of(massSquared, acceptance.mass(leg), acceptance.mass(Legs.first(pair & ~Legs.set(leg))));
    }

    /** Whether the shift keeps the momentum of these legs, whatever the pairing. */
    private boolean isKept(int legs) {
        return legs == outgoing()
                || (acceptance.pairings().size() == 1 && pairs.stream().anyMatch(pair -> pair.legs() == legs));
    }
}
