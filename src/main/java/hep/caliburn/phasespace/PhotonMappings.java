package hep.caliburn.phasespace;

import hep.caliburn.kinematics.Legs;
import hep.caliburn.process.FinalState;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntUnaryOperator;

/** Adds a photon to the mappings of four fermions: from each beam, and from each charged particle. */
final class PhotonMappings {
    private PhotonMappings() {}

    static List<Mapping> of(List<Mapping> cores, FinalState state) {
        if (state.photon() == 0) {
            return cores;
        }
        List<Mapping> mappings = new ArrayList<>();
        for (Mapping core : cores) {
            for (Mapping.Axis beam : List.of(Mapping.Axis.ELECTRON, Mapping.Axis.POSITRON)) {
                mappings.add(fromBeam(core, state, beam, Mapping.Peak.SOFT));
                if (core.masses().stream().noneMatch(mass -> mass.peak().isResonance())) {
                    mappings.add(fromBeam(core, state, beam, Mapping.Peak.Z));
                }
            }
            for (int leg : Legs.of(state.legs(flavour -> flavour.thirds() != 0))) {
                mappings.add(fromFermion(core, Legs.set(leg), state.photon()));
            }
        }
        return mappings;
    }

    /** The fermions' mass is drawn last, so that resonances have room; a return to the Z comes first. */
    private static Mapping fromBeam(Mapping core, FinalState state, Mapping.Axis beam, Mapping.Peak recoil) {
        int fermions = state.core().outgoing();
        List<Mapping.Mass> masses = new ArrayList<>(core.masses());
        boolean last = core.masses().stream().allMatch(mass -> mass.peak().isResonance());
        masses.add(last ? masses.size() : 0, new Mapping.Mass(fermions, recoil));
        List<Mapping.Split> splits = new ArrayList<>(core.splits());
        splits.add(0, new Mapping.Split(state.photon(), fermions, beam, Mapping.Peak.FERMION));
        return new Mapping(core.radiation(), masses, splits);
    }

    /** The fermion and the photon take the place of the fermion alone, and part at the end. */
    private static Mapping fromFermion(Mapping core, int fermion, int photon) {
        IntUnaryOperator dressed = legs -> (legs & fermion) == 0 ? legs : legs | photon;
        List<Mapping.Mass> masses = new ArrayList<>();
        core.masses().forEach(mass -> masses.add(new Mapping.Mass(dressed.applyAsInt(mass.legs()), mass.peak())));
        masses.add(new Mapping.Mass(fermion | photon, Mapping.Peak.FERMION));
        List<Mapping.Split> splits = new ArrayList<>();
        core.splits()
                .forEach(split -> splits.add(new Mapping.Split(
                        dressed.applyAsInt(split.first()),
                        dressed.applyAsInt(split.second()),
                        split.axis(),
                        split.exchange())));
        splits.add(new Mapping.Split(fermion, photon, Mapping.Axis.FLIGHT, Mapping.Peak.SOFT));
        return new Mapping(core.radiation(), masses, splits);
    }
}
