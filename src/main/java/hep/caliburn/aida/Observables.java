package hep.caliburn.aida;

import hep.caliburn.beam.Beams;
import hep.caliburn.event.Fermions;
import hep.caliburn.event.Particle;
import hep.caliburn.histogram.Booking;
import hep.caliburn.kinematics.Momentum;
import hep.caliburn.lanes.Graph;
import hep.caliburn.lanes.Machine;
import hep.caliburn.lanes.Program;
import hep.caliburn.lanes.Real;
import hep.caliburn.model.Masses;
import hep.caliburn.process.FinalState;
import hep.caliburn.selection.Entry;
import hep.caliburn.selection.Laboratory;
import java.util.ArrayList;
import java.util.List;

/** The values that an event of one final state enters into the booked histograms. */
final class Observables {
    private final Program program;
    private final List<Place> entries = new ArrayList<>();

    /** One entry into the histogram of a booking, and where it is among the program's outputs. */
    private record Place(int booking, int gate, int x, int y) {}

    /** Takes the values of one entry; y repeats x where there is one axis. */
    interface Sink {
        void fill(int booking, double x, double y);
    }

    Observables(List<Booking> bookings, FinalState state, Beams beams, Masses masses) {
        Graph graph = new Graph();
        List<Momentum> outgoing = state.particles().stream()
                .map(masses::of)
                .map(mass -> Momentum.onShell(
                        Real.of(mass * mass), graph.input(), graph.input(), graph.input(), graph.input()))
                .toList();
        Laboratory lab = new Laboratory(state, outgoing, beams, masses);
        List<Real> outputs = new ArrayList<>();
        for (int i = 0; i < bookings.size(); i++) {
            for (Entry entry :
                    ((Booking.Compiled) bookings.get(i).variables()).entries().apply(lab)) {
                entries.add(new Place(
                        i,
                        outputs.size(),
                        outputs.size() + 1,
                        outputs.size() + entry.values().size()));
                outputs.addAll(entry.columns());
            }
        }
        program = graph.compile(outputs);
    }

    void measure(Fermions fermions, Machine machine, Sink sink) {
        double[] memory = machine.memoryFor(program);
        int input = 0;
        for (Particle particle : fermions.list()) {
            memory[Program.input(input++)] = particle.energy();
            memory[Program.input(input++)] = particle.px();
            memory[Program.input(input++)] = particle.py();
            memory[Program.input(input++)] = particle.pz();
        }
        machine.run(program, 1);
        for (Place entry : entries) {
            if (memory[program.output(entry.gate)] > 0) {
                sink.fill(entry.booking, memory[program.output(entry.x)], memory[program.output(entry.y)]);
            }
        }
    }
}
