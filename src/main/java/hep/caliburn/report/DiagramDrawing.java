package hep.caliburn.report;

import hep.caliburn.kinematics.Legs;
import hep.caliburn.model.Species;
import hep.caliburn.process.Diagram;
import hep.caliburn.process.DiagramSet;
import hep.caliburn.process.FinalState;
import hep.caliburn.process.Propagator;
import hep.caliburn.process.Subprocess;
import hep.caliburn.report.Figure.Anchor;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * Draws Feynman diagrams from their propagators alone. The beams enter on the left, the t-channel lines join them from
 * top to bottom, and everything that they emit fans out to the right.
 */
public final class DiagramDrawing {
    private static final double WIDTH = 250;

    private static final double LEFT = 34;
    private static final double RIGHT = 204;
    private static final double TOP = 42;
    private static final double ROW = 43;

    private final FinalState state;
    private final Diagram diagram;
    private final Figure figure;
    private int rows;

    private record Vertex(double x, double y) {}

    private DiagramDrawing(FinalState state, Diagram diagram) {
        this.state = state;
        this.diagram = diagram;
        figure = new Figure(WIDTH, TOP + ROW * (state.particles().size() - 0.55));
    }

    /** All diagrams of a subprocess, numbered as {@code caliburn diagrams} lists them. */
    public static Figure of(Subprocess process) {
        List<Figure> figures = new ArrayList<>();
        for (Diagram diagram : process.drawn()) {
            DiagramDrawing drawing = new DiagramDrawing(process.state(), diagram);
            drawing.figure.marks.add(new Figure.Label(
                    (figures.size() + 1) + "  " + diagram.topology() + ", "
                            + DiagramSet.containing(process.state(), diagram),
                    12,
                    20,
                    12,
                    Anchor.START,
                    false,
                    0x666666));
            drawing.draw();
            figures.add(drawing.figure);
        }
        return Figure.grid(figures, Math.max(3, (int) Math.ceil(Math.sqrt(figures.size() * 0.7))));
    }

    private void draw() {
        List<Propagator> chain = diagram.propagators().stream()
                .filter(Propagator::isSpacelike)
                .sorted(Comparator.comparingInt(line -> Legs.size(line.legs())))
                .toList();
        List<Vertex> joints = new ArrayList<>();
        double x = chain.isEmpty() ? LEFT + 30 : LEFT + 56;
        int emitted = 0;
        for (int i = 0; i <= chain.size(); i++) {
            int legs = (i < chain.size() ? chain.get(i).outgoing() : state.outgoing()) & ~emitted;
            double y = TOP + ROW * (rows + (Legs.size(legs) - 1) / 2.0);
            // The outer joints move inwards, so that the lines of the beams bend at them.
            Vertex joint = new Vertex(x, y + (chain.isEmpty() ? 0 : i == 0 ? 9 : i == chain.size() ? -9 : 0));
            fan(joint, legs, 0);
            joints.add(joint);
            emitted |= legs;
        }
        for (int i = 0; i < chain.size(); i++) {
            propagate(joints.get(i + 1), joints.get(i), chain.get(i));
        }
        for (int beam = 0; beam < 2; beam++) {
            Vertex start = new Vertex(LEFT, TOP + (state.particles().size() - 1) * ROW * beam);
            line(joints.get(beam == 0 ? 0 : joints.size() - 1), start, state.species(beam));
            figure.text(state.species(beam).anti().toString(), LEFT - 4, start.y + 5, 14, Anchor.END);
        }
        joints.forEach(joint -> figure.dot(Figure.INK, joint.x, joint.y, 2.2));
    }

    /** Draws the line that leaves a vertex and ends in these outgoing legs, and all that follows it. */
    private void branch(Vertex from, int legs) {
        if (Legs.size(legs) == 1) {
            Vertex end = new Vertex(RIGHT, TOP + ROW * rows++);
            Species flavour = state.species(Legs.first(legs));
            line(from, end, flavour);
            figure.text(flavour + " " + Legs.name(legs), RIGHT + 4, end.y + 5, 14, Anchor.START);
            return;
        }
        Vertex to = new Vertex(
                from.x + (RIGHT - from.x) / (Legs.size(legs) == 2 ? 1.8 : Legs.size(legs)),
                TOP + ROW * (rows + (Legs.size(legs) - 1) / 2.0));
        propagate(
                from,
                to,
                diagram.propagators().stream()
                        .filter(line -> line.legs() == legs)
                        .findFirst()
                        .orElseThrow());
        fan(to, legs, legs);
        figure.dot(Figure.INK, to.x, to.y, 2.2);
    }

    /** Draws the lines from a vertex that together end in some legs; that of the legs {@code behind} leads to it. */
    private void fan(Vertex from, int legs, int behind) {
        for (int left = legs; left != 0; ) {
            int within = left;
            int next = diagram.propagators().stream()
                    .map(Propagator::legs)
                    .filter(inner -> inner != behind && (inner & ~within) == 0)
                    .max(Comparator.comparingInt(Legs::size))
                    .orElse(Integer.lowestOneBit(left));
            branch(from, next);
            left &= ~next;
        }
    }

    /** The end {@code to} is the one on the side of the propagator's legs. */
    private void propagate(Vertex from, Vertex to, Propagator line) {
        int colour = line(from, to, line.species());
        if (line.species().isLightFermion()) {
            return;
        }
        String name = line.species().isPhoton() ? "\u03b3" : line.species().label();
        boolean vertical = line.isSpacelike();
        double y = (from.y + to.y) / 2 + (vertical ? 5 : to.y > from.y + 1 ? 19 : -9);
        figure.marks.add(
                new Figure.Label(name, (from.x + to.x) / 2 - (vertical ? 14 : 2), y, 14, Anchor.MIDDLE, false, colour));
    }

    /** Draws a particle that runs towards {@code to}, and gives its colour. */
    private int line(Vertex from, Vertex to, Species species) {
        if (!species.isBoson()) {
            fermion(from, to, Integer.signum(species.pdg()));
            return Figure.INK;
        }
        boolean scalar = species.spin() == Species.Spin.SCALAR;
        int colour = HistogramPlot.COLOURS[
                scalar || species.isGluon() ? 3 : species.isPhoton() ? 2 : species.thirds() != 0 ? 1 : 0];
        double length = Math.hypot(to.x - from.x, to.y - from.y);
        int steps = scalar ? 1 : 12 * (int) Math.max(2, Math.round(length / 10));
        List<Double> points = new ArrayList<>();
        for (int i = 0; i <= steps; i++) {
            double phase = 2 * Math.PI * i / Math.min(steps, 12);
            double along = (double) i / steps + (species.isGluon() ? 3.5 * (1 - Math.cos(phase)) / length : 0);
            double across = 3 * Math.sin(phase) / length;
            points.add(from.x + along * (to.x - from.x) - across * (to.y - from.y));
            points.add(from.y + along * (to.y - from.y) + across * (to.x - from.x));
        }
        figure.marks.add(new Figure.Trace(points, colour, 1.4, scalar ? 4 : 0));
        return colour;
    }

    /** The arrow points forwards for the fermion number +1. */
    private void fermion(Vertex from, Vertex to, int number) {
        double scale = 4 * number / Math.hypot(to.x - from.x, to.y - from.y);
        double dx = (to.x - from.x) * scale;
        double dy = (to.y - from.y) * scale;
        double x = (from.x + to.x) / 2;
        double y = (from.y + to.y) / 2;
        figure.line(Figure.INK, 1.3, from.x, from.y, to.x, to.y);
        figure.area(
                Figure.INK, x + dx, y + dy, x - dx - 0.8 * dy, y - dy + 0.8 * dx, x - dx + 0.8 * dy, y - dy - 0.8 * dx);
    }
}
