package hep.caliburn.aida;

import hep.aida.ITuple;
import hep.aida.ITupleFactory;
import hep.caliburn.event.Event;
import hep.caliburn.event.Fermions;
import hep.caliburn.event.Particle;
import hep.caliburn.event.Sample;
import hep.caliburn.process.Catalogue;
import hep.caliburn.request.RequestException;
import java.util.function.Consumer;

/** The tuple {@code /events}, with a row for each event. Each column of weights sums to a cross section. */
final class EventTuple implements Consumer<Event> {
    private final ITuple tuple;
    private final double events;
    private final int points;
    private final int particles;

    /** @param variations whether the events have the weights of the sample's parameter points */
    EventTuple(Sample sample, boolean variations, ITupleFactory factory) {
        points = variations ? sample.variations().size() : 0;
        events = (double) sample.events();
        particles = sample.crossSection().processes().stream()
                .mapToInt(process -> Catalogue.size(process.number()))
                .max()
                .orElseThrow();
        StringBuilder columns = new StringBuilder("int process, double weight");
        for (int point = 1; point <= points; point++) {
            columns.append(", double weight").append(point);
        }
        columns.append(", double m34, double m56");
        for (int number = 3; number < 3 + particles; number++) {
            columns.append(", int pdg#, int helicity#, double e#, double px#, double py#, double pz#, double costheta#"
                    .replace("#", Integer.toString(number)));
        }
        tuple = factory.create("/events", "Events, with weights in pb", columns.toString());
    }

    @Override
    public void accept(Event event) {
        if (event.variations().size() != points) {
            throw new RequestException(
                    "the tuple was booked for " + points + " parameter points, and an event has the weights of "
                            + event.variations().size() + ".");
        }
        Fermions fermions = event.fermions();
        int column = 0;
        tuple.fill(column++, event.process());
        tuple.fill(column++, event.weight() / events);
        for (double weight : event.variations()) {
            tuple.fill(column++, weight / events);
        }
        tuple.fill(column++, fermions.mass(3, 4));
        tuple.fill(column++, fermions.list().size() < 4 ? 0 : fermions.mass(5, 6));
        for (Particle particle : fermions.list()) {
            tuple.fill(column++, particle.pdg());
            tuple.fill(column++, particle.helicity());
            for (double value :
                    new double[] {particle.energy(), particle.px(), particle.py(), particle.pz(), particle.cosTheta()
                    }) {
                tuple.fill(column++, value);
            }
        }
        // A state with fewer particles must not keep the values of the row before.
        for (int missing = fermions.list().size(); missing < particles; missing++) {
            tuple.fill(column++, 0);
            tuple.fill(column++, 0);
            for (int i = 0; i < 5; i++) {
                tuple.fill(column++, 0.0);
            }
        }
        tuple.addRow();
    }
}
