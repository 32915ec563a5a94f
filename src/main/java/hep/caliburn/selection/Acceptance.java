package hep.caliburn.selection;

import hep.caliburn.beam.Beams;
import hep.caliburn.kinematics.FlatPoints;
import hep.caliburn.kinematics.Kinematics;
import hep.caliburn.kinematics.Legs;
import hep.caliburn.kinematics.Momentum;
import hep.caliburn.kinematics.Point;
import hep.caliburn.kinematics.Recoil;
import hep.caliburn.lanes.Real;
import hep.caliburn.model.MassScheme;
import hep.caliburn.model.Masses;
import hep.caliburn.model.Species;
import hep.caliburn.parallel.Streams;
import hep.caliburn.process.FinalState;
import hep.caliburn.process.Line;
import hep.caliburn.process.Mirror;
import hep.caliburn.process.Sender;
import hep.caliburn.process.Subprocess;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.rng.UniformRandomProvider;

/** The cuts on one subprocess, which act on the momenta as they are written. */
public final class Acceptance {
    private final Subprocess process;
    private final Beams beams;
    private final double sqrtS;
    private final MassScheme scheme;
    private final int forward;
    private final List<List<Line>> pairings;
    private final boolean dependsOnPairing;
    private final List<Condition> conditions = new ArrayList<>();
    private final List<Condition> asked;
    private final List<Condition> thresholds;
    private final Limits limits;
    private final List<Zone> zones;
    private final Folding folding;
    private final Limits masslessLimits;

    /**
     * Binds cuts to a subprocess.
     *
     * @param untagged the flavours, e- or e+, that angular cuts on classes pass over; without their mass in the
     *     amplitudes, they go down to the angle that mimics it
     */
    public Acceptance(Subprocess process, Beams beams, List<Cut> cuts, MassScheme scheme, Set<Species> untagged) {
        this.process = process;
        sqrtS = beams.sqrtS();
        this.scheme = scheme;
        forward = process.state().legs(untagged::contains);
        pairings = scheme.shifts()
                ? process.flows().stream()
                        .map(flow -> flow.pairs(process.state()))
                        .toList()
                : List.of();
        dependsOnPairing = pairings.size() > 1 && masses().stream().anyMatch(mass -> mass > 0);
        thresholds = bind(Thresholds.cuts(process, scheme).stream().map(Cut::new));
        asked = bind(cuts.stream());
        Stream.concat(asked.stream(), thresholds.stream()).distinct().forEach(conditions::add);
        limits = new Limits(conditions, process.state().masses(scheme.written()));
        zones = Zones.of(conditions, process.state(), sqrtS);
        folding = new Folding(process, zones, !scheme.shifts() && cuts.stream().noneMatch(Cut::namesPlaces));
        masslessLimits = new Limits(thresholds, process.state().masses(Masses.NONE));
        int outgoing = process.state().outgoing();
        this.beams = beams.aimedAt(Math.max(
                limits.lowestMass(outgoing),
                Arrays.stream(Legs.of(outgoing))
                        .mapToDouble(leg -> Math.hypot(limits.pt(leg), mass(leg)))
                        .sum()));
    }

    List<Condition> bind(Stream<Cut> cuts) {
        return cuts.flatMap(cut -> cut.on(process.state(), untagged()).stream()).toList();
    }

    Untagged untagged() {
        return new Untagged(process.state(), forward, sqrtS);
    }

    /** What a cut asks of this state. */
    public String meaning(Cut cut) {
        List<Condition> parts = bind(Stream.of(cut));
        return (parts.size() == 1 ? parts.get(0) : Condition.all(parts)).text(process.state());
    }

    /** Whether a cut asks for a particle that the state lacks, or cuts contradict each other. */
    public boolean isImpossible() {
        return zones.isEmpty();
    }

    /** The narrow parts of phase space that together hold the cuts. They are about the written momenta. */
    public List<Zone> zones() {
        return zones;
    }

    public Folding folding() {
        return folding;
    }

    /** Positive where a point lies in a zone as it is drawn, before any shift or recoil. */
    public Real margin(Zone zone, Point point) {
        return zone.margin(new Laboratory(process.state(), point.outgoing(), beams, scheme.dynamic()));
    }

    /**
     * Positive where a point has the masses of a zone, or may get them. It is the cheapest cut, since no recoil
     * matters.
     */
    public Real marginOfMasses(Point point, boolean folded) {
        return (folded ? folding.zones() : zones)
                .stream()
                        .map(zone -> zone.keeping(bound -> bound.observable() == Observable.MASS && !scheme.shifts()))
                        .map(zone -> margin(zone, point))
                        .reduce(Real::max)
                        .orElse(Real.ZERO);
    }

    public Subprocess process() {
        return process;
    }

    public Beams beams() {
        return beams;
    }

    public Limits limits() {
        return limits;
    }

    /** The bounds that hold before the recoil against resolved photons. */
    public Limits samplingLimits() {
        return beams.resolved() ? limits.invariant() : limits;
    }

    /** The least mass of some legs before they are put on shell; 0 unless they have a threshold. */
    public double threshold(int legs) {
        return masslessLimits.lowestMass(legs);
    }

    /** For each flow, the pairs that are put on shell together; none unless the masses are physical. */
    public List<List<Line>> pairings() {
        return pairings;
    }

    public boolean isForward(int leg) {
        return Legs.contains(forward, leg);
    }

    /** Whether an untagged electron is free to come near its beam. */
    public boolean reachesBeam() {
        return Arrays.stream(Legs.of(forward))
                .anyMatch(leg ->
                        !limits.keepsFromBeam(leg, process.state().species(leg).isFermion() ? 1 : -1));
    }

    public MassScheme scheme() {
        return scheme;
    }

    /** The mass with which a leg is written. */
    public double mass(int leg) {
        return scheme.written().of(process.state().species(leg));
    }

    /** The mass of each leg in amplitudes and phase space. */
    public List<Double> dynamicMasses() {
        return process.state().masses(scheme.dynamic());
    }

    /** Always the same random points, with no radiation and a flat spread; none if the masses leave no room. */
    Stream<Laboratory> probes(int count) {
        UniformRandomProvider random = new Streams(0).under("probes").open();
        return Stream.generate(() -> beams.sqrtS() * (1 + beams.spread() * random.nextDouble(-3, 3)))
                .limit(count)
                .filter(energy ->
                        energy > masses().stream().mapToDouble(mass -> mass).sum())
                .map(energy -> new Laboratory(
                        process.state(),
                        FlatPoints.draw(random, energy, masses()).stream()
                                .map(p -> new Momentum(
                                        p.plus().times(beams.asymmetry()),
                                        p.minus().times(1 / beams.asymmetry()),
                                        p.px(),
                                        p.py()))
                                .toList(),
                        beams,
                        scheme.written()));
    }

    /** A point whose numbers come from these columns. */
    public Point read(Supplier<Real> columns) {
        return Point.read(beams, dynamicMasses(), columns);
    }

    /** Whether the written momenta depend on the pairing, which must then be drawn before the cuts decide. */
    public boolean dependsOnPairing() {
        return dependsOnPairing;
    }

    /** A value that is equal for two acceptances that do the same, leg by leg. */
    public List<Object> key() {
        return List.of(
                Set.copyOf(conditions), masses(), forward, process.state().legs(Species::isNeutrino), pairings);
    }
    /** The same, apart from the masses and their thresholds. */
    public List<Object> keyWithoutMasses() {
        return List.of(Set.copyOf(asked), forward, process.state().legs(Species::isNeutrino));
    }

    /** Whether the beams, the diagrams and the cuts of another are the mirror image of these. */
    public boolean isMirrored(Mirror mirror, Acceptance image) {
        return beams.areSymmetric()
                && !dependsOnPairing
                // A point carries the momentum transfer of each particle, and that of a boson is always to the first
                // beam.
                && !(beams.resolved() && process.state().has(Species::isBoson))
                && mirror.sourceOf(image.forward) == forward
                && MirroredCuts.agree(process.state(), conditions, mirror, image.process.state(), image.conditions)
                && mirror.relates(process, image.process);
    }

    /** Positive where a point passes with one pairing at least. */
    public Real margin(Point point) {
        Real margin = marginOfCuts(point);
        for (int leg : Legs.of(point.massSquared(Legs.FIRST_BEAM) == 0 ? forward : 0)) {
            margin = margin.min(forwardMargin(point, leg));
        }
        for (int leg : Legs.of(scheme.shifts() ? (scattered(1) | scattered(-1)) & ~forward : 0)) {
            margin = margin.min(transferMargin(point, leg));
        }
        return margin;
    }

    /** The same without the limits that stand in for masses near the beams. */
    public Real marginOfCuts(Point point) {
        Real margin = IntStream.range(0, Math.max(1, pairings.size()))
                .mapToObj(pairing -> margin(written(point, pairing)))
                .distinct()
                .reduce(Real::max)
                .orElseThrow();
        if (scheme.shifts() && !thresholds.isEmpty()) {
            // Below its threshold a pair's shift is meaningless, and may look as if it passed. The shift can also lift
            // a pair of the other pairing above its threshold, while the amplitude sits on its pole.
            Laboratory massless = new Laboratory(process.state(), point.outgoing(), beams, Masses.NONE);
            margin = margin.min(Condition.all(thresholds).margin(massless));
        }

        return margin;
    }

    /** The same for the user's cuts alone, without the thresholds. */
    public Real marginOfAsked(Point point) {
        return Condition.all(asked).margin(written(point, 0));
    }

    /** Positive where written momenta pass. */
    public Real margin(Laboratory written) {
        return Condition.all(conditions).margin(written);
    }

    /** Positive where written momenta pass some further cuts. */
    public Real margin(List<Cut> cuts, Laboratory written) {
        return Condition.all(bind(cuts.stream())).margin(written);
    }

    /** A point as it is written: on shell, and after the recoil against its photons. */
    public Laboratory written(Point point, int pairing) {
        FinalState state = process.state();
        Laboratory hard = new Laboratory(state, onShell(point, pairing), beams, scheme.written());
        if (point.first().tilt().isZero()) {
            return hard;
        }
        Recoil recoil = new Recoil(point);
        int[] legs = Legs.of(state.outgoing());
        return new Laboratory(
                state,
                Arrays.stream(legs)
                        .mapToObj(leg -> recoil.of(hard.sum(Legs.set(leg)), mass(leg)))
                        .toList(),
                beams,
                scheme.written(),
                Arrays.stream(legs).mapToObj(hard::hardTransfer).toList());
    }

    /** A point with the directions of its photons drawn from four random numbers, if they are resolved. */
    public Point tilted(Point point, List<Real> random) {
        return beams.resolved() ? Recoil.tilt(point, beams, List.of(scattered(1), scattered(-1)), random) : point;
    }

    private List<Momentum> onShell(Point point, int pairing) {
        if (pairings.isEmpty()) {
            return point.outgoing();
        }
        List<Momentum> written = new ArrayList<>(point.outgoing());
        Kinematics kinematics = new Kinematics(point);
        for (Line pair : pairings.get(pairing)) {
            for (int leg : Legs.of(pair.legs())) {
                MassShift shift = MassShift.of(
                        kinematics.invariant(pair.legs()), mass(leg), mass(Legs.first(pair.legs() & ~Legs.set(leg))));
                written.set(
                        leg - Legs.FIRST_OUTGOING,
                        point.momentum(leg)
                                .times(shift.shrink())
                                .add(point.sum(pair.legs()).times(shift.admixture())));
            }
        }
        return written;
    }

    /** theta > me (p0 - q0) / (p0 q0), in the form -t > me^2 (p0 - q0)^2 / (p0 q0) that it stands for. */
    private Real forwardMargin(Point point, int leg) {
        int beam = process.state().species(leg).isFermion() ? Legs.FIRST_BEAM : Legs.SECOND_BEAM;
        Real before = point.momentum(beam).energy();
        Real after = point.momentum(leg).energy();
        Real least = before.minus(after)
                .times(Masses.PHYSICAL.of(Species.ELECTRON))
                .squared()
                .over(before.times(after));
        return new Kinematics(point).invariant(Legs.set(beam, leg)).negate().minus(least);
    }

    /** The leptons that can send a photon from the beam of a direction. */
    private int scattered(int direction) {
        return Legs.set(process.senders().stream()
                .filter(sender -> sender.direction() == direction)
                .mapToInt(Sender::leg)
                .toArray());
    }

    /**
     * The shift can turn an electron of a light pair away from the beam, past the cuts, while the amplitude sits on the
     * photon's pole. So it may at most double the momentum transfer.
     */
    private Real transferMargin(Point point, int leg) {
        Function<Momentum, Real> transfer = Legs.contains(scattered(1), leg) ? Momentum::minus : Momentum::plus;
        return IntStream.range(0, pairings.size())
                .mapToObj(pairing -> transfer.apply(point.momentum(leg))
                        .times(2)
                        .minus(transfer.apply(onShell(point, pairing).get(leg - Legs.FIRST_OUTGOING))))
                .reduce(Real::min)
                .orElseThrow();
    }

    private List<Double> masses() {
        return Arrays.stream(Legs.of(process.state().outgoing()))
                .mapToObj(this::mass)
                .toList();
    }
}
