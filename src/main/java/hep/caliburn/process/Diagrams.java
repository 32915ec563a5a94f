package hep.caliburn.process;

import hep.caliburn.kinematics.Legs;
import hep.caliburn.model.Boson;
import hep.caliburn.model.Flavour;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/** Enumerates diagrams by assigning the legs to the generic graphs in every way that the charges allow. */
public final class Diagrams {
    private static final int[][] PERMUTATIONS = {{0, 1, 2}, {0, 2, 1}, {1, 0, 2}, {1, 2, 0}, {2, 0, 1}, {2, 1, 0}};

    private final FinalState state;
    private final boolean qcd;

    private Diagrams(FinalState state, boolean qcd) {
        this.state = state;
        this.qcd = qcd;
    }

    /** The diagrams without a Higgs boson; with {@code qcd}, those with gluons too. */
    public static List<Diagram> of(FinalState state, boolean qcd) {
        Diagrams diagrams = new Diagrams(state, qcd);
        if (state.hasGluons()) {
            return qcd ? diagrams.twoGluons() : List.of();
        }
        List<Diagram> found = new ArrayList<>();
        for (Line[] lines : diagrams.assignments()) {
            diagrams.addAbelian(lines[0], lines[1], lines[2], found);
            diagrams.addNonAbelian(lines[0], lines[1], lines[2], found);
        }
        found.sort(Comparator.comparing(Diagram::topology));
        return List.copyOf(found);
    }

    /** Higgsstrahlung and W and Z fusion, with the decay to b quarks. */
    public static List<Diagram> higgs(FinalState state) {
        Diagrams diagrams = new Diagrams(state, false);
        List<Diagram> found = new ArrayList<>();
        for (Line[] lines : diagrams.assignments()) {
            boolean decay = state.flavour(lines[2].fermion()).equals(Flavour.BOTTOM) && diagrams.charge(lines[2]) == 0;
            if (decay && lines[0].fermion() < lines[1].fermion()) {
                found.add(new Diagram.Higgs(
                        lines[0], lines[1], diagrams.charge(lines[0]) == 0 ? Boson.Z : Boson.W, lines[2]));
            }
        }
        found.removeIf(diagram -> !diagram.lines().stream().allMatch(diagrams::isCurrent));
        return List.copyOf(found);
    }

    private List<Line[]> assignments() {
        int[] fermions = Legs.of(state.legs(Flavour::isFermion) | Legs.set(Legs.POSITRON));
        int[] antifermions = Legs.of(state.legs(Flavour::isAntifermion) | Legs.set(Legs.ELECTRON));
        List<Line[]> assignments = new ArrayList<>();
        if (fermions.length != 3
                || antifermions.length != 3
                || state.particles().stream().mapToInt(Flavour::thirds).sum() != 0) {
            return assignments;
        }
        for (int[] f : PERMUTATIONS) {
            for (int[] a : PERMUTATIONS) {
                Line[] lines = new Line[3];
                Arrays.setAll(lines, i -> new Line(fermions[f[i]], antifermions[a[i]]));
                assignments.add(lines);
            }
        }
        return assignments;
    }

    private void addAbelian(Line first, Line middle, Line second, List<Diagram> found) {
        if (!isCurrent(first) || !isCurrent(second) || !isCurrent(middle)) {
            return;
        }
        Flavour start = state.flavour(middle.fermion());
        Flavour end = state.flavour(middle.antifermion()).anti();
        Flavour inner = charge(first) == 0 ? start : start.partner();
        if (inner.thirds() != start.thirds() + charge(first)) {
            return;
        }
        for (Boson firstBoson : bosons(first, start)) {
            for (Boson secondBoson : bosons(second, end)) {
                found.add(new Diagram.Abelian(first, firstBoson, middle, inner, secondBoson, second));
            }
        }
    }

    private void addNonAbelian(Line neutral, Line positive, Line negative, List<Diagram> found) {
        if (isCurrent(neutral)
                && isCurrent(positive)
                && isCurrent(negative)
                && charge(positive) > 0
                && charge(negative) < 0) {
            // The neutral boson couples to a W wherever it would couple to an electron.
            for (Boson boson : bosons(neutral, Flavour.ELECTRON)) {
                found.add(new Diagram.NonAbelian(neutral, boson, positive, negative));
            }
        }
    }

    private List<Diagram> twoGluons() {
        int[] gluons = Legs.of(state.legs(Flavour::isGluon));
        int quark = Legs.first(state.legs(Flavour::isFermion));
        if (gluons.length != 2
                || state.count(Flavour::isQuark) != 2
                || state.count(Flavour::isFermion) != 1
                || state.count(state.flavour(quark).anti()::equals) != 1) {
            return List.of();
        }
        Line quarks = new Line(quark, Legs.first(state.legs(Flavour::isAntifermion)));
        int[] vertices = {Legs.BEAMS, Legs.set(gluons[0]), Legs.set(gluons[1])};
        List<Diagram> found = new ArrayList<>();
        for (Boson boson : List.of(Boson.PHOTON, Boson.Z)) {
            for (int[] order : PERMUTATIONS) {
                found.add(new Diagram.TwoGluons(
                        boson, quarks, List.of(vertices[order[0]], vertices[order[1]], vertices[order[2]])));
            }
            found.add(new Diagram.TwoGluons(boson, quarks, List.of(Legs.BEAMS, Legs.set(gluons))));
            found.add(new Diagram.TwoGluons(boson, quarks, List.of(Legs.set(gluons), Legs.BEAMS)));
        }
        return List.copyOf(found);
    }

    /** The bosons that can join a line to a fermion of another. */
    private List<Boson> bosons(Line line, Flavour other) {
        if (charge(line) != 0) {
            return List.of(Boson.W);
        }
        Flavour own = state.flavour(line.fermion());
        if (own.isNeutrino() || other.isNeutrino()) {
            return List.of(Boson.Z);
        }
        return qcd && own.isQuark() && other.isQuark()
                ? List.of(Boson.PHOTON, Boson.Z, Boson.GLUON)
                : List.of(Boson.PHOTON, Boson.Z);
    }

    /** Whether both ends lie in one weak doublet. */
    private boolean isCurrent(Line line) {
        Flavour fermion = state.flavour(line.fermion());
        Flavour other = state.flavour(line.antifermion()).anti();
        return other.equals(fermion) || other.equals(fermion.partner());
    }

    private int charge(Line line) {
        return state.flavour(line.fermion()).thirds()
                + state.flavour(line.antifermion()).thirds();
    }
}
