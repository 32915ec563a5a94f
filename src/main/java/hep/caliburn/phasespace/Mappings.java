package hep.caliburn.phasespace;

import hep.caliburn.beam.Beams;
import hep.caliburn.kinematics.Legs;
import hep.caliburn.model.Couplings;
import hep.caliburn.model.Model;
import hep.caliburn.model.Vertex;
import hep.caliburn.phasespace.Mapping.Radiation;
import hep.caliburn.process.Diagram;
import hep.caliburn.process.Propagator;
import hep.caliburn.process.Subprocess;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** Gathers the mappings of a subprocess from its diagrams, and gives each its way to draw the beams' radiation. */
public final class Mappings {
    /**
     * Graphs in which a beam has a smaller squared coupling, as an electron has to the Higgs boson, make no peak that
     * counts.
     */
    private static final double FEEBLE = 1e-9;

    private Mappings() {}

    /** Aimed at the zones of the cuts. */
    public static List<Mapping> of(Subprocess process, Region region) {
        return Aiming.of(everywhere(process, region), region);
    }

    /** Each of these reaches every point within the cuts. */
    public static List<Mapping> everywhere(Subprocess process, Region region) {
        List<Diagram> diagrams = some(peaking(process, region.model()), DiagramMappings::hasOuterPhotons);
        Set<Integer> photons = process.propagators().stream()
                .filter(Propagator::isSpacelikePhoton)
                .map(Propagator::legs)
                .collect(Collectors.toSet());
        // Where a Z always makes a pair, as beside two neutrinos, it does so far off its peak after a return to the Z.
        boolean alwaysResonant = diagrams.stream()
                        .noneMatch(diagram -> diagram.resonances().stream()
                                        .filter(line -> line.species().thirds() != 0)
                                        .count()
                                > 1)
                && diagrams.stream()
                        .filter(diagram -> annihilation(diagram).isPresent())
                        .allMatch(diagram -> diagram.resonances().stream().anyMatch(line -> !line.isAnnihilation()));
        Beams beams = region.beams();
        boolean radiation = beams.radiates(0) && beams.radiates(1);
        Radiation usual = radiation
                ? Radiation.AFTER_BOSONS
                : beams.splits(0) && beams.splits(1)
                        ? Radiation.TWO_SPLITS
                        : beams.splits() ? Radiation.ONE_SPLIT : Radiation.NONE;
        Set<Mapping> mappings = new LinkedHashSet<>();
        for (Diagram diagram : diagrams) {
            for (Mapping mapping : new DiagramMappings(diagram, region, photons, alwaysResonant).all()) {
                mappings.add(mapping.with(usual));
                Optional<Peak> target = annihilation(diagram)
                        .filter(unused -> diagram.narrowLegs() == 0 && (alwaysResonant || !mapping.hasResonance()));
                if (target.isPresent() && region.canReturnTo(target.get())) {
                    mappings.add(mapping.withoutResonances().returningTo(target.get()));
                }
                if (target.isPresent() && region.spectrumReachesZ()) {
                    mappings.add(mapping.withoutResonances().with(radiation ? Radiation.SOFT_TAIL : Radiation.TAIL));
                }
            }
        }
        return List.copyOf(mappings);
    }

    /** The diagrams whose poles count. */
    public static List<Diagram> peaking(Subprocess process, Model model) {
        Couplings couplings = new Couplings(model);
        return some(process.diagrams(), diagram -> !isFeeble(diagram, couplings));
    }

    /** The resonance into which the beams annihilate. */
    private static Optional<Peak> annihilation(Diagram diagram) {
        return diagram.propagators().stream()
                .filter(line -> line.isAnnihilation() && line.canResonate())
                .map(line -> Peak.of(line.species()))
                .findFirst();
    }

    private static boolean isFeeble(Diagram diagram, Couplings couplings) {
        return diagram.tree().all().stream()
                .anyMatch(branch -> !branch.isExternal()
                        && Legs.contains(branch.legs(), Legs.FIRST_BEAM)
                        && branch.vertex().lorentz() == Vertex.Lorentz.YUKAWA
                        && couplings.of(branch.vertex()).get(0).absSquared().constant() < FEEBLE);
    }

    /** Those that pass a test, or all if none does. */
    private static List<Diagram> some(List<Diagram> diagrams, Predicate<Diagram> test) {
        List<Diagram> passing = diagrams.stream().filter(test).toList();
        return passing.isEmpty() ? diagrams : passing;
    }
}
